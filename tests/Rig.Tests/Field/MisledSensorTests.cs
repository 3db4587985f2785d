namespace SolarTracker.Rig.Tests.Field;

/// <summary>To the sun sensor a slip or a wrong clock is a base that has moved. Neither may spoil a good model.</summary>
public class MisledSensorTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_model_that_a_wrong_clock_overruled_comes_back_when_the_clock_is_set(bool rebootsFirst)
    {
        BenchRig rig = Taught("2027-04-16T09:00:00Z");
        rig.Apply("power off");
        rig.Apply("rtc offset 600");
        rig.Apply("power on");
        rig.RunUntil("2027-04-16T12:00:00Z");
        Assert.InRange(rig.Sample().PointingError, 0, 0.1);
        if (rebootsFirst)
        {
            rig.PowerCycle();
            rig.RunMinutes(10);
        }

        rig.Apply("cloud on");
        rig.Ask($"time {rig.Now.UtcDateTime:s}Z");

        AssertHoldsUnderCloud(rig);
        Assert.Single(rig.Events("settings"), fields => fields[0].StartsWith("the clock was wrong", StringComparison.Ordinal));
    }

    // The power cut takes away what the nightly check would have measured.
    [Theory]
    [InlineData("slip 2 0.2")]
    [InlineData("slip 2 0.4")]
    [InlineData("slip 1 -0.35")]
    public void A_slip_small_enough_to_trim_away_is_not_learnt(string slip)
    {
        BenchRig rig = Taught("2027-04-16T09:00:00Z");
        rig.Apply(slip);
        rig.RunUntil("2027-04-16T17:00:00Z");
        Assert.InRange(rig.Sample().PointingError, 0, 0.03);
        rig.PowerCycle();

        AssertHoldsUnderCloud(rig);
    }

    [Fact]
    public void What_was_seen_after_a_slip_at_dawn_is_dropped_when_homing_finds_it()
    {
        BenchRig rig = Taught("2027-04-16T05:50:00Z");
        rig.Apply("slip 2 0.4");
        rig.RunUntil("2027-04-16T07:30:00Z");
        rig.Apply("cloud on");
        rig.RunMinutes(30);
        int seen = rig.Ask("sightings").Count;

        rig.RunUntil("2027-04-17T06:00:00Z");

        Assert.InRange(seen - rig.Ask("sightings").Count, 2, 4);
        AssertHoldsUnderCloud(rig);
    }

    // By evening it has replaced nearly every sighting, so those that are left cannot be fitted.
    [Theory]
    [InlineData("slip 2 0.4")]
    [InlineData("slip 2 -0.3")]
    public void A_slip_at_dawn_that_was_learnt_all_day_is_unlearnt_when_homing_finds_it(string slip)
    {
        BenchRig rig = Taught("2027-04-16T05:50:00Z");
        rig.Apply(slip);
        rig.RunUntil("2027-04-16T19:30:00Z");

        AssertHoldsUnderCloud(rig);
    }

    private static BenchRig Taught(string until)
    {
        BenchRig rig = Rigs.Build("2027-04-15T05:00:00Z", truths: "build=workshop sun_sensor=true seed=3", site: Rigs.Seville);
        rig.RunUntil(until);
        Assert.Equal(3, rig.Events("fit")[^1].Length);
        return rig;
    }

    private static void AssertHoldsUnderCloud(BenchRig rig)
    {
        rig.Apply("cloud on");
        rig.RunUntil("2027-04-17T06:00:00Z");
        rig.ResetScore();
        rig.RunUntil("2027-04-17T19:00:00Z");
        Assert.InRange(rig.Summarise().PointingError.P95, 0, 0.05);
    }
}
