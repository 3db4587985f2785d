using SolarTracker.Rig.Scoring;

namespace SolarTracker.Rig.Tests.Field;

/// <summary>The state <c>tracking</c> is a promise: a tracker that can know it is off the sun says so.</summary>
public class PromiseTests
{
    [Theory]
    [InlineData(37.4, "elevation_min=10 elevation_max=70")]
    [InlineData(37.4, "azimuth_travel=60")]
    [InlineData(37.4, "mode=eo rotation_limit=60")]
    [InlineData(37.4, "mode=heliostat target_elevation=-30")]
    [InlineData(-24, "azimuth_travel=45 azimuth_centre=20 elevation_min=15")]
    public void A_concentrator_shelters_while_its_aim_is_out_of_reach_and_says_why(double latitude, string settings)
    {
        BenchRig rig = Rigs.Build("2027-06-15T04:00:00Z", settings, site: new RigSite(latitude, -6));
        rig.RunUntil("2027-06-15T20:00:00Z");

        RigSummary day = rig.Summarise();
        Assert.InRange(day.StrayFocusSeconds, 0, 120);
        Assert.Equal(0, day.SilentErrorSeconds);
        Assert.InRange(day.TrackingShare.Value, 0.15, 0.95);
        Assert.Empty(day.Alarms);
        Assert.Contains(rig.Events("reach"), fields => fields is ["lost", var why] && why.Contains("beyond the travel"));
        Assert.Contains(rig.Events("reach"), fields => fields is ["regained"]);
    }

    // With a day to learn the mount in; with a model that was typed in; and with none.
    [Theory]
    [InlineData("jam 1 on", 27, 37.4, "")]
    [InlineData("slip 2 -7", 27, 37.4, "")]
    [InlineData("jam 2 on", 0.5, -30, "zero1=1")]
    [InlineData("slip 1 20", 0.5, -30, "")]
    [InlineData("slip 1 -3", 0.5, 20, "mode=eo zero1=1")]
    public void A_jam_or_a_slip_raises_an_alarm_in_15_minutes_and_tracking_waits_until_it_is_right(
        string fault, double hoursBefore, double latitude, string settings)
    {
        DateTimeOffset moment = Rigs.Time("2027-04-16T09:00:00Z");
        BenchRig rig = Rigs.Build(
            moment.AddHours(-hoursBefore).ToString("O"), settings, "sun_sensor=true zero1=1", new RigSite(latitude, -6));
        rig.RunUntil(moment);
        Assert.Equal(("tracking", 0), (rig.State, rig.Summarise().Alarms.Count));

        rig.Apply(fault);
        List<Truth> after = rig.SampleMinutes(90, seconds: 5);

        DateTimeOffset raised = rig.Summarise().Alarms.Min(alarm => alarm.First);
        Assert.InRange(raised, moment, moment.AddMinutes(15));
        Assert.DoesNotContain(after, truth => truth.Utc > raised && truth is { State: "tracking", PointingError: > 1 });
        Assert.Equal(fault.StartsWith("slip", StringComparison.Ordinal), rig.State == "tracking");
    }

    [Theory]
    [InlineData(52, "zero1=23", "zero1=30")]
    [InlineData(-35, "zero2=4", "zero2=-4")]
    [InlineData(30, "mode=eo zero1=2", "zero1=-6")]
    public void A_sun_just_outside_the_sensors_field_is_found(double latitude, string settings, string truths)
    {
        BenchRig rig = Rigs.Build("2027-10-15T06:00:00Z", settings, truths + " sun_sensor=true", new RigSite(latitude, -6));

        // Under a lower sun than this, the pyranometer has too little light to say that the sensor should see it.
        while (rig.Sample().SunElevation < 5)
        {
            rig.RunMinutes(1);
        }

        rig.ResetScore();
        rig.RunUntil("2027-10-15T11:00:00Z");

        Assert.Equal("tracking", rig.State);
        Assert.InRange(rig.Sample().PointingError, 0, 0.1);
        Assert.InRange(rig.Summarise().SilentErrorSeconds, 0, 900);
    }

    // From switch to switch the azimuth turns 561 degrees. Steps that are 2 % short, or 1.5 % lost, stretch that as much.
    [Theory]
    [InlineData("axis1_steps=78400", "", 11.45)]
    [InlineData("", "backlash=0.7 step_loss=0.015 seed=9", 8.54)]
    [InlineData("mode=eo", "gear_error1=0.02", 3.62)]
    public void The_nightly_check_finds_an_error_that_cancels_on_the_way_back_to_one_switch(
        string settings, string truths, double stretch)
    {
        BenchRig rig = Rigs.Build("2027-09-09T04:15:00Z", settings, truths, Rigs.Seville);
        rig.RunUntil("2027-09-09T05:30:00Z");

        Assert.Equal(stretch, Rigs.Number(rig.Events("span").Last(fields => fields[0] == "1")[1]), 1.0);
        Assert.Equal("8", rig.Status()["alarms"]);
    }

    [Fact]
    public void A_backlash_setting_larger_than_the_play_is_no_drift()
    {
        BenchRig rig = Rigs.Build("2027-09-09T04:15:00Z", "backlash=0.45", "backlash=0.02", Rigs.Seville);
        rig.RunUntil("2027-09-09T05:30:00Z");

        Assert.All(rig.Events("home")[2..4], fields => Assert.Equal(0, Rigs.Number(fields[1]), 0.02));
        Assert.All(rig.Events("span"), fields => Assert.Equal(0.02 - 0.45, Rigs.Number(fields[1]), 0.03));
        Assert.Empty(rig.Summarise().Alarms);
    }

    [Theory]
    [InlineData(37.4, "2027-06-15")]
    [InlineData(-45, "2027-12-01")]
    public void A_slip_in_the_night_is_put_right_before_dawn(double latitude, string date)
    {
        BenchRig rig = Rigs.Build(date + "T22:45:00Z", site: new RigSite(latitude, -6));
        rig.RunMinutes(15);
        rig.Apply("slip 1 3");
        rig.RunFor(TimeSpan.FromHours(7));

        Assert.InRange(rig.Summarise().PointingError.Max, 0, 0.02);
        Assert.Equal("8", rig.Status()["alarms"]);
    }

    [Theory]
    [InlineData("send set sun_sensor false")]
    [InlineData("i2c fail")]
    public void A_look_round_ends_when_the_sensor_goes(string loss)
    {
        BenchRig rig = Rigs.Build("2026-06-21T08:30:00Z", truths: "sun_sensor=true zero2=25");
        while (rig.Events("home").Count < 4 || rig.State != "tracking")
        {
            Assert.InRange(rig.Now, rig.Start, rig.Start.AddMinutes(30));
            rig.RunFor(TimeSpan.FromSeconds(1));
        }

        // After 90 seconds of darkness it begins to look.
        rig.RunFor(TimeSpan.FromSeconds(110));
        Assert.Equal("slewing", rig.State);
        rig.Apply(loss);
        rig.RunMinutes(5);

        Assert.Equal("tracking", rig.State);
        Assert.Equal(25, rig.Sample().AngleToSun, 0.05);
    }

    [Fact]
    public void While_it_looks_round_it_is_not_tracking_and_having_given_up_it_tries_again_next_day()
    {
        BenchRig rig = Rigs.Build("2026-06-21T17:00:00Z", truths: "sun_sensor=true zero2=-15");
        List<Truth> search = rig.SampleMinutes(30);
        Assert.Equal(("parked", "16"), (rig.State, rig.Status()["alarms"]));

        // Where the model aims it is 15 degrees off. Each look is 7 aside of that.
        Assert.All(search.Where(truth => truth.State == "tracking"), truth => Assert.Equal(15, truth.AngleToSun, 1.0));

        rig.RunUntil("2026-06-22T04:30:00Z");
        Assert.Contains(rig.SampleMinutes(120, seconds: 10), truth => truth.AngleToSun < 16);
    }

    [Fact]
    public void A_row_that_backtracks_is_tracking()
    {
        BenchRig rig = Rigs.Build("2026-06-21T05:30:00Z", "mode=single gcr=0.5");
        rig.RunMinutes(10);

        Assert.Equal("tracking", rig.State);
    }

    [Fact]
    public void A_spike_on_a_switchs_cable_costs_no_position()
    {
        BenchRig rig = Rigs.Tracking();

        // Out of step with the second, so that some spikes fall on a look at the switches.
        for (int spike = 0; spike < 300; spike++)
        {
            rig.Apply("switch 1 stuck");
            rig.RunFor(TimeSpan.FromMilliseconds(20));
            rig.Apply("switch 1 ok");
            rig.RunFor(TimeSpan.FromMilliseconds(993));
        }

        Assert.Empty(rig.Summarise().Alarms);
        Assert.Equal("tracking", rig.State);
    }
}
