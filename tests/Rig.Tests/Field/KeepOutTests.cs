using SolarTracker.Rig.Mechanics;

namespace SolarTracker.Rig.Tests.Field;

/// <summary>On its way anywhere a dish keeps clear of the sun, and a heliostat keeps its beam off the ground.</summary>
public class KeepOutTests
{
    /// <summary>At noon that day the sun stands 34.3 degrees high.</summary>
    private const string BeforeAWinterNoon = "2026-12-21T11:30:00Z";

    /// <summary>Its elevation turns at a quarter of the azimuth's speed, so the azimuth would get ahead.</summary>
    private static readonly Machine SlowToTilt = new("slow to tilt", ["axis2_steps=320000"]);

    [Theory]
    [InlineData(-14, 34)]
    [InlineData(14, 31)]
    [InlineData(-25, 28)]
    public void From_beside_the_sun_a_dish_parks_without_passing_through_it(int aside, int elevation)
    {
        BenchRig rig = new(new RigOptions { Machine = SlowToTilt, Start = Rigs.Time(BeforeAWinterNoon) });
        rig.RunMinutes(12);
        Assert.Equal(["ok"], rig.Ask($"goto {180 + aside} {elevation}"));
        rig.RunMinutes(2);
        rig.Ask("park");

        Assert.InRange(rig.SampleMinutes(4, seconds: 0.5).Min(truth => truth.AngleToSun), 5, 180);
        Assert.Equal(90, rig.Sample().NormalElevation, 0.02);
    }

    [Fact]
    public void While_its_azimuth_homes_a_dish_keeps_from_the_suns_height_whatever_it_believes()
    {
        BenchRig rig = Rigs.Build(BeforeAWinterNoon, "stow_elevation=34");
        rig.RunMinutes(10);
        rig.Ask("goto 90 34");
        rig.RunMinutes(2);
        rig.Apply("slip 1 40");
        rig.Ask("park");
        rig.Ask("home");

        Assert.InRange(rig.SampleMinutes(8, seconds: 0.5).Min(truth => truth.AngleToSun), 5, 180);
        Assert.Equal(4, rig.Events("home").Count);
    }

    [Fact]
    public void With_its_elevation_jammed_a_dish_turns_well_aside()
    {
        BenchRig rig = Rigs.Tracking();
        rig.Apply("jam 2 on");
        rig.Ask("home");
        rig.RunMinutes(3);

        Assert.InRange(rig.SampleMinutes(20, seconds: 5).Min(truth => truth.AngleToSun), 20, 180);
    }

    [Theory]
    [InlineData(48.1, "2027-02-20T09:00:00Z", 180, 10)]
    [InlineData(48.1, "2027-06-20T15:00:00Z", 150, 25)]
    [InlineData(-30, "2027-08-01T07:00:00Z", 0, 15)]
    public void After_a_power_cut_a_heliostats_beam_goes_no_lower_than_the_sun_or_the_target(
        double latitude, string moment, int targetAzimuth, int targetElevation)
    {
        BenchRig rig = Rigs.Build(
            Rigs.Time(moment).AddMinutes(-12).ToString("O"),
            $"mode=heliostat target_azimuth={targetAzimuth} target_elevation={targetElevation}",
            site: new RigSite(latitude, 11.6));
        rig.RunUntil(moment);
        rig.PowerCycle();

        AssertBeamStaysUp(rig, targetElevation);
        Assert.Equal("tracking", rig.State);
    }

    [Fact]
    public void A_heliostat_that_parks_raises_its_mirror_before_it_turns_from_the_sun()
    {
        BenchRig rig = new(new RigOptions
        {
            Machine = SlowToTilt,
            Start = Rigs.Time("2026-06-21T06:30:00Z"),
            Settings = ["mode=heliostat", "target_azimuth=110", "target_elevation=20"],
        });
        rig.RunMinutes(15);
        rig.Ask("park");

        AssertBeamStaysUp(rig, targetElevation: 20);
        Assert.Equal("parked", rig.State);
    }

    [Fact]
    public void Wind_outranks_the_beam()
    {
        BenchRig rig = Rigs.Tracking("mode=heliostat stow_elevation=10");
        rig.Apply("wind 30");
        rig.RunMinutes(3);

        Assert.Equal(10, rig.Sample().NormalElevation, 0.02);
    }

    private static void AssertBeamStaysUp(BenchRig rig, double targetElevation) =>
        Assert.All(rig.SampleMinutes(10, seconds: 0.5), truth =>
        {
            Vector normal = Vector.Towards(truth.NormalAzimuth, truth.NormalElevation);
            Vector sun = Vector.Towards(truth.SunAzimuth, truth.SunElevation);
            double beam = ((normal * (2 * normal.Dot(sun))) + (sun * -1)).Elevation;

            // A tenth of a degree is for the sun's own motion while the power is off. The elevation's switch lies past the
            // vertical, and each degree that homing must go there puts the beam two below the sun.
            double lowest = Math.Min(truth.SunElevation - (2 * Math.Max(0, truth.Axis2.Value - 90)), targetElevation) - 0.1;
            Assert.True(normal.Dot(sun) <= 0 || beam >= lowest, $"{beam:F2} at {truth.Utc:T}, {truth.State}");
        });
}
