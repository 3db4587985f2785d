using SolarTracker.Rig.Scoring;

namespace SolarTracker.Rig.Tests.Field;

/// <summary>Mounts that are not square, and a sun sensor that cannot always be believed.</summary>
public class WorkshopMountTests
{
    private const string Crooked = "tilt_north=1.2 tilt_east=-0.7 zero1=2 zero2=-1 sun_sensor=true ";

    [Theory]
    [InlineData(32.23, 3, Crooked + "collimation=0.3")]
    [InlineData(32.23, 3, Crooked + "collimation=0.3 skew=0.2 sag=0.2 runout=0.05")]
    [InlineData(-28, 1, "build=workshop sun_sensor=true seed=21")]
    public void Sunny_days_teach_it_a_mount_that_is_not_square(double latitude, int days, string truths)
    {
        BenchRig rig = Rigs.Build("2026-06-20T04:00:00Z", truths: truths, site: new RigSite(latitude, 3.49));
        rig.RunFor(TimeSpan.FromHours((24 * days) - 8));
        Assert.Equal("saved", rig.Events("fit")[^1][0]);
        Assert.Empty(rig.Summarise().Alarms);

        rig.PowerCycle();
        rig.Apply("cloud on");
        rig.ResetScore();
        rig.RunFor(TimeSpan.FromHours(23));
        Assert.InRange(rig.Summarise().PointingError.P95, 0, 0.05);
    }

    [Fact]
    public void Each_fit_is_logged_with_its_residual_and_the_best_so_far_outlasts_a_power_cut()
    {
        BenchRig rig = Rigs.Build("2026-06-20T08:00:00Z", truths: Crooked + "collimation=0.3");
        rig.RunMinutes(75);
        List<string[]> fits = rig.Events("fit");
        Assert.InRange(fits.Count, 2, 10);
        Assert.Equal(Enumerable.Range(1, fits.Count), fits.Select(fields => (int)Rigs.Number(fields[1])));
        Assert.All(fits, fields => Assert.InRange(Rigs.Number(fields[2]), 0, 0.1));
        Assert.All(fits, fields => Assert.Equal(("saved", "the best so far"), (fields[0], fields[3])));

        rig.Apply("cloud on");
        Dictionary<string, string> learnt = rig.Settings();
        rig.PowerCycle();
        rig.RunMinutes(10);

        Assert.Equal(learnt, rig.Settings());
        Assert.InRange(rig.Sample().PointingError, 0, 0.1);
    }

    [Fact]
    public void A_narrow_travel_gets_a_model_for_the_sky_that_it_can_reach_and_no_alarm()
    {
        BenchRig rig = Rigs.Build(
            "2027-06-15T09:00:00Z", "azimuth_travel=60", "sun_sensor=true tilt_north=1 zero1=1", Rigs.Seville);
        rig.RunUntil("2027-06-21T20:00:00Z");
        Assert.Equal("saved", rig.Events("fit")[^1][0]);

        rig.Apply("cloud on");
        rig.ResetScore();
        rig.RunUntil("2027-06-22T15:00:00Z");
        RigSummary underCloud = rig.Summarise();
        Assert.InRange(underCloud.PointingError.P95, 0, 0.05);
        Assert.Empty(underCloud.Alarms);
    }

    [Theory]
    [InlineData(37.4, 180, 20)]
    [InlineData(-30, 20, 30)]
    public void Six_sightings_find_a_heliostats_target_that_was_entered_a_degree_wrong(
        double latitude, int azimuth, int elevation)
    {
        BenchRig rig = Rigs.Build(
            "2027-03-25T06:40:00Z",
            $"mode=heliostat target_azimuth={azimuth} target_elevation={elevation}",
            site: new(latitude, 0));
        rig.Ask($"set target_azimuth {azimuth + 1}");
        rig.Ask($"set target_elevation {elevation + 1}");
        for (int hour = 7; hour <= 17; hour += 2)
        {
            rig.RunUntil($"2027-03-25T{hour:00}:00:00Z");
            Assert.True(Sighter.TrySight(rig, 0, 0));
        }

        Assert.Equal(["saved", "6"], rig.Events("fit")[^1][..2]);
        rig.RunUntil("2027-03-26T05:00:00Z");
        rig.ResetScore();
        rig.RunUntil("2027-03-26T18:00:00Z");
        Assert.InRange(rig.Summarise().PointingError.P95, 0, 0.1);
    }

    [Fact]
    public void A_mistaken_mark_is_undone_by_clearing_the_model()
    {
        BenchRig rig = Rigs.Tracking(truths: "sun_sensor=true");
        rig.Ask("jog 2 2");
        rig.RunMinutes(1);
        Assert.Equal(["ok"], rig.Ask("mark"));
        rig.RunMinutes(1);
        rig.Ask("model clear");
        rig.Ask("track");
        rig.RunMinutes(20);

        Assert.InRange(rig.Sample().PointingError, 0, 0.02);
    }

    [Fact]
    public void A_sighting_by_hand_tells_the_sensors_own_skew()
    {
        BenchRig rig = Rigs.Tracking(truths: "sun_sensor=true sensor_skew=0.3");
        Assert.Equal(0.3, rig.Sample().PointingError, 0.03);

        Assert.True(Sighter.TrySight(rig, 0, 0));
        rig.Ask("track");
        rig.RunMinutes(40);

        Assert.InRange(rig.Sample().PointingError, 0, 0.03);
    }

    // The rig's sensor catches a glint about once in ten minutes, which reads as a quarter of a degree or more.
    [Theory]
    [InlineData("seed=1")]
    [InlineData("seed=2")]
    public void Glints_do_not_lead_the_dish_away(string seed)
    {
        BenchRig rig = Rigs.Tracking(truths: "sun_sensor=true " + seed);

        // It backs off for a few seconds before some sightings, to measure its play.
        List<Truth> hours = rig.SampleMinutes(120);
        Assert.InRange(hours.Count(truth => truth.PointingError > 0.02), 0, 5 * rig.Events("fit").Count);
        Assert.Empty(rig.Summarise().Alarms);
    }

    [Fact]
    public void A_dish_that_sways_is_not_trimmed_to_the_mean_of_its_swings()
    {
        BenchRig rig = Rigs.Tracking("zero1=2", "sun_sensor=true zero1=2");
        rig.RunMinutes(5);
        for (int gust = 0; gust < 30; gust++)
        {
            rig.Apply("slip 2 0.4");
            rig.RunFor(TimeSpan.FromSeconds(3));
            rig.Apply("slip 2 -0.4");
            rig.RunFor(TimeSpan.FromSeconds(5));
        }

        Assert.InRange(rig.Sample().PointingError, 0, 0.02);
    }

    [Fact]
    public void A_dirty_sensor_is_reported_and_does_not_lead_the_dish_away()
    {
        BenchRig rig = Rigs.Tracking("zero1=2", "sun_sensor=true zero1=2");
        rig.Apply("dirt on");

        Assert.All(rig.SampleMinutes(40, seconds: 5), truth => Assert.InRange(truth.PointingError, 0, 0.02));
        Assert.Equal(("tracking", "13"), (rig.State, rig.Status()["alarms"]));

        rig.Apply("dirt off");
        rig.RunMinutes(1);
        Assert.Equal("none", rig.Status()["alarms"]);
    }
}
