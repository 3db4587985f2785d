using SolarTracker.Rig.Outdoors;
using SolarTracker.Rig.Scoring;
using Xunit.Abstractions;

namespace SolarTracker.Rig.Tests.Field;

public class CalibrationTests(ITestOutputHelper output)
{
    /// <summary>2 degrees out of level, 3 of zero error on each axis, 0.1 of backlash.</summary>
    private const string Crooked = "tilt_north=1.6 tilt_east=-1.2 zero1=3 zero2=-3 backlash=0.1";

    [Theory]
    [InlineData("2026-06-21", 32.23, "backlash=0.1", Crooked)]
    [InlineData("2026-12-21", 32.23, "backlash=0.1", "tilt_north=2 zero1=-3 zero2=3 backlash=0.1")]
    [InlineData("2026-06-07", 22.79, "backlash=0.1", "tilt_east=2 zero1=3 zero2=3 backlash=0.1")]
    [InlineData("2026-03-20", -33.9, "", Crooked)]
    [InlineData("2026-09-23", 1.35, "backlash=0.1", "tilt_north=-1.43 tilt_east=-1.4 zero1=3 zero2=3 backlash=0.1 seed=40")]
    [InlineData("2026-06-21", 32.23, "", "tilt_north=-2 zero1=-3 backlash=0.1")]
    [InlineData("2026-06-21", 32.23, "mode=eo backlash=0.1", Crooked)]
    [InlineData("2026-06-21", 32.23, "mode=eo backlash=0.1", "tilt_east=2 zero1=-3.5 backlash=0.1")]
    [InlineData("2026-12-21", 32.23, "mode=eo backlash=0.1", "tilt_east=2 zero1=-3 backlash=0.1 seed=60")]
    [InlineData("2026-12-21", 32.23, "mode=ns backlash=0.1", Crooked)]
    [InlineData("2026-06-21", 52.4, "mode=polar backlash=0.1 concentrator=false", "tilt_north=2 zero1=3 backlash=0.1")]
    [InlineData("2026-03-20", 32.23, "mode=polar backlash=0.1", Crooked)]
    public void One_sunny_day_with_the_sensor_holds_a_fiftieth_of_a_degree_under_cloud_after_a_reboot(
        string date, double latitude, string settings, string truths)
    {
        BenchRig rig = Rigs.Build(date + "T03:00:00Z", settings, truths + " sun_sensor=true", new RigSite(latitude, 0));
        rig.RunFor(TimeSpan.FromHours(24));
        rig.PowerCycle();
        rig.Apply("cloud on");
        rig.ResetScore();
        rig.RunFor(TimeSpan.FromHours(17));

        AssertHolds(rig, 0.02);
        Assert.DoesNotContain(rig.Events("alarm"), fields => fields[1] != "drift" || settings.Contains("backlash"));
    }

    [Fact]
    public void Broken_cloud_still_gives_the_true_terms_and_they_hold_in_another_season()
    {
        BenchRig rig = Rigs.Build("2026-06-21T04:00:00Z", "backlash=0.1", Crooked + " sun_sensor=true");
        var random = new Random(5);
        for (bool cloud = false; rig.Now.Hour < 20; cloud = !cloud)
        {
            rig.Apply(cloud ? "cloud on" : "cloud off");
            rig.RunFor(TimeSpan.FromSeconds(random.Next(10, 900)));
        }

        Dictionary<string, string> learnt = rig.Settings();
        Assert.Equal(1.6, Rigs.Number(learnt["tilt_north"]), 0.02);
        Assert.Equal(-1.2, Rigs.Number(learnt["tilt_east"]), 0.02);
        Assert.Equal(3, Rigs.Number(learnt["zero1"]), 0.02);
        Assert.Equal(-3, Rigs.Number(learnt["zero2"]), 0.02);

        BenchRig winter = Rigs.Build("2026-12-21T06:00:00Z", string.Join(' ', learnt.Select(p => $"{p.Key}={p.Value}")), Crooked);
        winter.RunFor(TimeSpan.FromHours(11));
        AssertHolds(winter, 0.02);
    }

    [Fact]
    public void An_overcast_day_teaches_it_nothing()
    {
        BenchRig rig = Rigs.Build("2026-06-21T08:00:00Z", truths: "sun_sensor=true");
        rig.Apply("cloud on");
        rig.RunFor(TimeSpan.FromHours(6));

        Assert.StartsWith("ok sightings=0 ", rig.Ask("model")[^1], StringComparison.Ordinal);
        AssertHolds(rig, 0.01);
    }

    [Fact]
    public void A_sun_that_the_mornings_fit_loses_at_the_zenith_is_found_again()
    {
        // On the equator at the equinox, no morning can tell zero2 from tilt_east. The difference shows, doubled, after noon.
        const string Truths = "tilt_north=-1.43 tilt_east=-1.4 zero1=3 zero2=3 backlash=0.1 seed=40 sun_sensor=true";
        BenchRig rig = Rigs.Build("2026-09-23T00:00:00Z", truths: Truths, site: new RigSite(1.35, 0));
        rig.RunUntil(Rigs.Time("2026-09-23T13:00:00Z"));

        Assert.All(rig.SampleUntil(Rigs.Time("2026-09-23T17:00:00Z"), 60), truth => Assert.InRange(truth.AngleToSun, 0, 0.1));
        Assert.Equal("saved", rig.Events("fit")[^1][0]);
    }

    [Fact]
    public void A_sun_that_cannot_be_found_is_looked_for_once_and_then_it_parks_with_an_alarm()
    {
        BenchRig rig = Rigs.Build("2026-06-21T08:48:00Z", truths: "sun_sensor=true zero2=15");
        rig.RunFor(TimeSpan.FromMinutes(30));
        Assert.Equal("16", rig.Status()["alarms"]);

        Assert.All(
            rig.SampleMinutes(60, seconds: 30), truth => Assert.Equal(("parked", true), (truth.State, truth.AngleToSun > 5)));
    }

    [Fact]
    public void Days_of_thin_cloud_do_not_spoil_a_good_model()
    {
        var rig = new BenchRig(new RigOptions
        {
            Settings = ["backlash=0.1"],
            Truths = new HiddenTruths().With([.. Crooked.Split(' '), "sun_sensor=true"]),
            Weather = new Haze(),
        });
        rig.RunFor(TimeSpan.FromDays(1));
        rig.ResetScore();
        rig.RunFor(TimeSpan.FromDays(2));

        AssertHolds(rig, 0.02);
    }

    [Fact]
    public void When_the_base_has_moved_the_sensor_fits_a_new_model()
    {
        BenchRig rig = Rigs.Build(
            "2026-06-21T04:00:00Z", "backlash=0.1 tilt_north=1 zero1=2 zero2=-2", Crooked + " sun_sensor=true");
        rig.RunFor(TimeSpan.FromHours(24));
        rig.ResetScore();
        rig.RunFor(TimeSpan.FromHours(15));

        Assert.Single(rig.Events("alarm"), fields => fields[1] == "pointing");
        AssertHolds(rig, 0.02);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("", 2)]
    [InlineData("", 3)]
    [InlineData("mode=eo", 4)]
    public void Five_sightings_good_to_a_fiftieth_of_a_degree_hold_a_twentieth(string mode, int seed)
    {
        BenchRig rig = Rigs.Build("2026-04-20T06:00:00Z", mode + " backlash=0.1", Crooked);
        var random = new Random(seed);
        foreach (int hour in (int[])[8, 10, 12, 14, 16])
        {
            rig.RunUntil(Rigs.Time($"2026-04-20T{hour:00}:00:00Z"));
            double bearing = random.NextDouble() * 2 * Math.PI;
            Sight(rig, 0.02 * Math.Cos(bearing), 0.02 * Math.Sin(bearing));

            // Sightings are hours apart, so they must outlast a power cut.
            rig.PowerCycle();
        }

        Assert.Equal(["saved", "5"], rig.Events("fit")[^1][..2]);
        Assert.InRange(Rigs.Number(rig.Events("fit")[^1][2]), 0.001, 0.025);
        rig.RunUntil(Rigs.Time("2026-04-21T03:00:00Z"));
        rig.ResetScore();
        rig.RunFor(TimeSpan.FromHours(17));
        AssertHolds(rig, 0.05);
    }

    [Fact]
    public void Sightings_that_are_few_or_close_together_are_refused_and_change_nothing()
    {
        BenchRig rig = Rigs.Tracking("backlash=0.1", Crooked);
        for (int sighting = 0; sighting < 5; sighting++)
        {
            Sight(rig, 0, 0);
            rig.RunFor(TimeSpan.FromMinutes(5));
        }

        Assert.All(rig.Events("fit"), fields => Assert.Equal("refused", fields[0]));
        Assert.Equal("too few sightings", rig.Events("fit")[0][3]);
        Assert.StartsWith("sightings too close", rig.Events("fit")[4][3], StringComparison.Ordinal);
        Assert.EndsWith("tilt_north=0 tilt_east=0 twist=0 zero1=0 zero2=0", rig.Ask("model")[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void An_east_west_axis_needs_sightings_with_the_sun_near_its_line()
    {
        BenchRig rig = Rigs.Build("2026-04-20T09:00:00Z", "mode=ns backlash=0.1", Crooked);
        foreach (int hour in (int[])[10, 11, 12, 13, 14])
        {
            rig.RunUntil(Rigs.Time($"2026-04-20T{hour:00}:00:00Z"));
            Sight(rig, 0, 0);
        }

        Assert.EndsWith("earlier or later in the day", rig.Events("fit")[^1][3], StringComparison.Ordinal);
    }

    [Fact]
    public void A_bad_sighting_is_refused_until_there_are_enough_good_ones_to_outvote_it()
    {
        BenchRig rig = Rigs.Build("2026-04-20T07:00:00Z", "backlash=0.1", Crooked);
        foreach (int hour in (int[])[8, 10, 12, 14, 16])
        {
            rig.RunUntil(Rigs.Time($"2026-04-20T{hour:00}:00:00Z"));
            Sight(rig, 0, hour == 10 ? 1 : 0);
        }

        Assert.StartsWith("sightings disagree", rig.Events("fit")[3][3], StringComparison.Ordinal);
        Assert.Equal(["saved", "4"], rig.Events("fit")[4][..2]);
        Assert.InRange(rig.Sample().PointingError, 0, 0.02);

        // Each sighting's own residual: the bad one was made a degree out. At noon the sun is 69 degrees up, near the south.
        string[][] rows = [.. rig.Ask("sightings").SkipLast(1).Select(row => row.Split(',')[1..])];
        Assert.Equal(["hand", "hand left out", "hand", "hand", "hand"], rows.Select(row => $"{row[0]} {row[4]}".Trim()));
        Assert.All(rows, row => Assert.Equal(row == rows[1] ? 1 : 0, Rigs.Number(row[3]), 0.02));
        Assert.Equal(190, Rigs.Number(rows[2][1]), 3.0);
        Assert.Equal(69, Rigs.Number(rows[2][2]), 1.0);

        Assert.StartsWith("ok sightings=0 residual= tilt_north=0 ", rig.Ask("model clear").Single(), StringComparison.Ordinal);
        Assert.Equal(["ok"], rig.Ask("sightings"));
    }

    [Theory]
    [InlineData("backlash=0.5", 0, 0.01)]
    [InlineData("backlash=0", 0.45, 0.55)]
    public void Half_a_degree_of_play_costs_that_much_after_noon_unless_it_is_set(string setting, double least, double most)
    {
        BenchRig rig = Rigs.Build("2026-04-20T10:00:00Z", setting, "backlash=0.5");
        rig.RunFor(TimeSpan.FromHours(4));

        Assert.InRange(rig.Sample().PointingError, least, most);
        Assert.Empty(rig.Events("alarm"));
    }

    [Fact]
    public void The_nightly_homing_reports_lost_steps_and_clears_them()
    {
        BenchRig rig = Rigs.Build("2026-06-21T12:00:00Z", "backlash=0.5", "backlash=0.5 step_loss=0.01");
        rig.RunUntil(Rigs.Time("2026-06-21T18:50:00Z"));
        Truth evening = rig.Sample();
        double believed = Rigs.Number(rig.Status()["axis1"]);
        rig.Ask("stop");
        rig.Ask("home");
        rig.RunFor(TimeSpan.FromMinutes(5));

        // Another 1 % is lost on the way to the switch.
        double expected = evening.Axis1 - believed - (0.01 * (280.5 - evening.Axis1));
        Assert.InRange(Math.Abs(evening.Axis1 - believed), 0.5, 5);
        Assert.Equal(expected, Rigs.Number(rig.Events("home")[^1][1]), 0.3);
        Assert.Equal(rig.Sample().Axis1, Rigs.Number(rig.Status()["axis1"]), 0.03);

        rig.Ask("clear");
        rig.Ask("track");
        rig.RunFor(TimeSpan.FromHours(25));
        Assert.Equal("8", rig.Status()["alarms"]);
        Assert.Equal(0, rig.Summarise().HardStopHits);
    }

    private static void Sight(BenchRig rig, double miss1, double miss2) => Assert.True(Sighter.TrySight(rig, miss1, miss2));

    private void AssertHolds(BenchRig rig, double degrees)
    {
        RigSummary summary = rig.Summarise();
        output.WriteLine($"p95 {summary.PointingError.P95:F4}");
        Assert.InRange(summary.PointingError.P95, 0, degrees);
        Assert.InRange(summary.TrackingShare.Value, 0.97, 1);
        Assert.Equal(0, summary.HardStopHits);
    }

    /// <summary>A clear first day. Then the beam comes and goes over the hours, and the sky brightens as it fades.</summary>
    private sealed class Haze : IWeather
    {
        public Conditions At(DateTimeOffset utc)
        {
            double beam = utc.Day <= 21 ? 900 : 450 + (400 * Math.Sin(utc.ToUnixTimeSeconds() / 2000.0));
            return new Conditions(700, beam, 550 - (beam / 2), 0);
        }
    }
}
