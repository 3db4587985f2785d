using SolarTracker.Rig.Scoring;

namespace SolarTracker.Rig.Tests.Field;

public class DcDriveTests
{
    [Theory]
    [InlineData("slew", 1, 0.06, 4000)]
    [InlineData("panel", 2, 1.5, 60)]
    [InlineData("panel", 3, 1.5, 60)]
    [InlineData("timed", 4, 5, 60)]
    public void A_second_day_at_a_drawn_site_is_tracked_with_few_starts(string machine, int seed, double error, int starts)
    {
        var random = new Random(seed);
        var site = new RigSite((random.NextDouble() * 100) - 50, 0);
        BenchRig rig =
            Rigs.Build($"2027-{random.Next(1, 13):00}-10T00:00:00Z", truths: $"seed={seed}", site: site, machine: machine);
        rig.RunFor(TimeSpan.FromDays(1));
        long before = rig.Summarise().Moves;
        rig.ResetScore();

        rig.RunFor(TimeSpan.FromDays(1));

        RigSummary day = rig.Summarise();
        Assert.InRange(day.PointingError.P95, 0, error);
        Assert.InRange(day.Moves - before, 20, starts);
        Assert.InRange(day.TrackingShare.Value, 0.95, 1);
        Assert.Empty(day.Alarms);
        Assert.Equal(0, day.HardStopHits);
    }

    [Fact]
    public void With_no_feedback_the_night_undoes_a_jam_of_any_size()
    {
        BenchRig rig = Rigs.Build("2027-03-20T16:00:00Z", site: new RigSite(10, 0), machine: "timed");
        rig.RunUntil("2027-03-20T17:30:00Z");
        rig.Apply("jam 1 on");
        rig.RunUntil("2027-03-20T20:00:00Z");
        rig.Apply("jam 1 off");
        rig.RunUntil("2027-03-21T07:00:00Z");

        Assert.InRange(rig.Sample().PointingError, 0, 5);
    }

    // It comes from its end against the sun's travel, so its first step with the sun is a reversal.
    [Theory]
    [InlineData(48.38, -38.9, "2027-09-17T14:38:00Z")]
    [InlineData(59.31, 159.61, "2027-12-17T01:24:00Z")] // A low sun at noon turns the axis by over a degree a minute.
    public void After_homing_a_panel_sets_off_as_promptly_as_it_goes_on(double latitude, double longitude, string start)
    {
        BenchRig rig = Rigs.Build(start, "rotation_travel=48", site: new RigSite(latitude, longitude), machine: "panel");

        IEnumerable<Truth> tracking = rig.SampleMinutes(30, seconds: 5).Where(truth => truth.State == "tracking");

        Assert.InRange(tracking.Max(truth => truth.PointingError), 0, 1.5);
    }

    [Theory]
    [InlineData("panel", 2)]
    [InlineData("timed", 10)] // Each run by time alone adds to the error, until the night sets it right.
    public void Gust_after_gust_keeps_the_duty_limit_and_the_pause_before_reversing(string machine, double fromFlat)
    {
        BenchRig rig = Rigs.Build("2026-06-21T06:00:00Z", "wind_hold=1", machine: machine);
        rig.RunMinutes(30);
        for (int gust = 0; gust < 12; gust++)
        {
            rig.Apply("wind 25");
            rig.RunMinutes(1.2);
            Assert.InRange(rig.Sample().Axis1, -fromFlat, fromFlat);
            rig.Apply("wind 3");
            rig.RunMinutes(1.8);
        }

        Assert.InRange(rig.Summarise().LargestDuty, 0.12, 0.2);
        Assert.Equal(0, rig.Summarise().HastyReversals);
    }

    [Theory]
    [InlineData("slew", "jam 1 on", "stall")]
    [InlineData("slew", "encoder 1 dead", "encoder")]
    [InlineData("slew", "motor 1 welded", "runaway")]
    [InlineData("panel", "jam 1 on", "stall")]
    [InlineData("panel", "encoder 1 dead", "encoder")]
    public void A_fault_in_a_move_is_named_within_three_seconds_and_the_motor_stops(string machine, string fault, string alarm)
    {
        BenchRig rig = Rigs.Build("2026-06-21T09:00:00Z", machine: machine);
        rig.RunMinutes(30);
        rig.Ask("stop");
        rig.RunMinutes(0.1);
        if (alarm != "runaway")
        {
            rig.Ask("jog 1 10");
            rig.RunFor(TimeSpan.FromSeconds(1));
        }

        rig.Apply(fault);
        rig.RunFor(TimeSpan.FromSeconds(3));
        Assert.Equal(alarm, Assert.Single(rig.Summarise().Alarms).Name);

        rig.RunFor(TimeSpan.FromSeconds(0.5));
        (double angle, double energy) = (rig.Sample().Axis1, rig.Summarise().DriveWattHours);
        rig.RunFor(TimeSpan.FromSeconds(20));
        Assert.Equal(angle, rig.Sample().Axis1);
        Assert.Equal(energy, rig.Summarise().DriveWattHours);
    }

    [Theory]
    [InlineData("slew", "estop on")]
    [InlineData("slew", "exception")]
    [InlineData("panel", "estop on")]
    [InlineData("panel", "exception")]
    public void A_stop_or_a_crash_switches_a_running_motor_off(string machine, string happening)
    {
        BenchRig rig = Rigs.Build("2026-06-21T09:00:00Z", machine: machine);
        rig.RunMinutes(30);
        rig.Ask("stop");
        rig.RunMinutes(0.1);
        rig.Ask("jog 1 10");
        rig.RunFor(TimeSpan.FromSeconds(1));
        Assert.True(rig.Sample().DriveEnabled);

        rig.Apply(happening);
        rig.RunFor(TimeSpan.FromSeconds(0.3));
        double angle = rig.Sample().Axis1;
        rig.RunFor(TimeSpan.FromSeconds(0.3));

        Assert.False(rig.Sample().DriveEnabled);
        Assert.Equal(angle, rig.Sample().Axis1, 0.01);
    }

    [Fact]
    public void A_stepper_on_a_lead_screw_follows_the_triangle()
    {
        string[] screw =
            ["mode=eo", "rotation_travel=50", "axis1_arm=250", "axis1_base=900", "axis1_link_angle=80", "axis1_per_mm=100"];
        var rig = new BenchRig(new RigOptions { Machine = new Machine("screw", [.. screw, "concentrator=false"]) });

        rig.RunFor(TimeSpan.FromDays(1));

        Assert.InRange(rig.Summarise().PointingError.P95, 0, 0.01);
        Assert.Empty(rig.Summarise().Alarms);
    }

    [Fact]
    public void Sentences_that_waited_through_a_slew_do_not_set_the_clock_back()
    {
        BenchRig rig = Rigs.Build("2027-03-01T10:06:00Z", truths: "ips=100000 gps=true", machine: "dish");
        rig.RunUntil("2027-03-01T10:10:00Z");

        rig.Apply("send goto 190 5");
        rig.RunMinutes(0.5);

        Assert.Single(rig.Events("clock"));
        Assert.Equal(0, rig.Summarise().LostSteps);
    }
}
