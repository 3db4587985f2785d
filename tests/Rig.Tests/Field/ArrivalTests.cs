namespace SolarTracker.Rig.Tests.Field;

/// <summary>A slew becomes <c>tracking</c> as soon as the mount is on the sun, and no sooner.</summary>
public class ArrivalTests
{
    // The dish's gears are so fine that the sun gives it a few steps every second.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_finely_geared_mount_tracks_within_seconds_of_reaching_the_sun(int seed)
    {
        var random = new Random(seed);
        var site = new RigSite(random.Next(30, 45) * (seed % 2 == 0 ? 1 : -1), 0);
        BenchRig rig = Rigs.Build($"2027-{1 + random.Next(12):00}-10T10:00:00Z", site: site, machine: "dish");

        List<Truth> samples = rig.SampleMinutes(6);

        Assert.Equal("tracking", rig.State);
        Assert.InRange(samples.Count(truth => truth is { State: "slewing", AngleToSun: < 0.02 }), 0, 2);
    }

    // Each has had a day to learn in. For the trough the sun is 6° from the line of its axis, where 2° of rotation are 0.2°.
    [Theory]
    [InlineData("2027-04-16T10:15:00Z", 37.4, "", "slip 2 -1.5")]
    [InlineData("2027-03-20T17:40:00Z", 0.5, "mode=ns", "slip 1 2")]
    public void A_mount_that_comes_back_beside_the_sun_is_not_tracking(string when, double latitude, string settings, string slip)
    {
        string dayBefore = Rigs.Time(when).AddDays(-1).ToString("O");
        BenchRig rig = Rigs.Build(dayBefore, settings, "sun_sensor=true zero1=1", new RigSite(latitude, 0));
        rig.RunUntil(when);
        Assert.Equal("tracking", rig.State);
        rig.Apply("defocus on");
        rig.RunMinutes(1);
        rig.Apply(slip);
        rig.Apply("defocus off");

        List<Truth> after = rig.SampleMinutes(12);

        Assert.Contains(after, truth => truth.State == "tracking");
        Assert.DoesNotContain(after, truth => truth is { State: "tracking", PointingError: > 1 });
    }
}
