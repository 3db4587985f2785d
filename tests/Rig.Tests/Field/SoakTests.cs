using SolarTracker.Rig.Scoring;

namespace SolarTracker.Rig.Tests.Field;

public class SoakTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, SoakStation.FixedCount)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Three_days_of_random_faults_break_no_promise(int seed)
    {
        var soak = new Soak(SoakStation.Numbered(seed), seed);
        for (int day = 0; day < 3; day++)
        {
            soak.RunDay();
        }

        Assert.Empty(soak.Breaches);
        Assert.InRange(soak.Faults, 20, 60);
        Assert.InRange(soak.Summary.TrackingShare.Value, 0.2, 1);
    }

    [Theory]
    [InlineData(168)] // A trough whose axis points at the rising sun.
    [InlineData(221)] // A winter sun that only the sensor knows to be below the travel.
    [InlineData(332)] // A crooked dish that slews to its stand-by on a slow processor.
    [InlineData(353)] // A sun that never comes into reach, so that there is no model to stand by with.
    [InlineData(393)] // One that only seems to.
    [InlineData(459)] // A trough that stands by while a sun in line with its axis sweeps the focus past it.
    public void An_awkward_station_has_a_quiet_second_day(int seed)
    {
        var soak = new Soak(SoakStation.Drawn(seed), seed);
        soak.RunFirstDay();

        (RigSummary day, int alarms) = soak.RunScoredDay(withOneFault: false);

        Assert.Empty(soak.Breaches);
        Assert.InRange(day.StrayFocusSeconds, 0, 120);
        Assert.Equal((0, 0), (alarms, day.LostSteps));
    }

    // Its sightings replace older ones, so their number stands still. They must come from both sides all the same.
    [Fact]
    public void Sightings_from_before_and_after_a_slip_are_not_reconciled_as_play()
    {
        var soak = new Soak(SoakStation.Drawn(66), 66);
        soak.RunFirstDay();
        for (int day = 0; day < 4; day++)
        {
            soak.RunScoredDay(withOneFault: day % 2 == 1);
        }

        for (int day = 0; day < 3; day++)
        {
            soak.RunDay();
        }

        Assert.Empty(soak.Breaches);
    }
}
