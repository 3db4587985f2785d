using SolarTracker.Rig.Scoring;
using SolarTracker.Rig.Scripts;

namespace SolarTracker.Rig.Tests.Field;

/// <summary>The pulse transmitter and the RS-485 driver carry on by themselves, whatever becomes of the firmware.</summary>
public class PeripheralTests
{
    private const string Morning = "2026-06-21T09:00:00Z";

    [Theory]
    [InlineData("send reboot")]
    [InlineData("exception")]
    public void A_restart_lets_go_of_the_RS485_bus(string cause)
    {
        BenchRig rig = Rigs.Build(Morning, "aux_port=modbus");
        rig.RunFor(TimeSpan.FromSeconds(5));
        rig.Apply(cause);
        rig.RunFor(TimeSpan.FromSeconds(5));

        Assert.Equal((2, 0), (rig.Summarise().Boots, rig.Summarise().BusJammedSeconds));
    }

    [Theory]
    [InlineData("reference")]
    [InlineData("dish")]
    public void A_hang_stops_the_steppers_within_a_burst(string machine)
    {
        BenchRig rig = Rigs.Build(Morning, machine: machine);
        rig.RunMinutes(8);
        rig.Ask("goto 300 10");
        for (int trial = 0; trial < 10; trial++)
        {
            DateTimeOffset hung = rig.Now.AddSeconds(2.013);
            rig.Schedule([new ScriptEntry(hung, RigEvent.Parse("hang 2"), Line: 1)]);
            rig.RunUntil(hung.AddSeconds(1.9));

            // The rig lets the pass in hand end, so that is when the hang begins.
            Assert.InRange((rig.Sample().LastStep.Value - rig.PassEnd).TotalMilliseconds, 0, 95);
        }
    }

    [Theory]
    [InlineData("", 9)]
    [InlineData("ips=100000 gps=true", 9)]
    [InlineData("ips=100000 gps=true", 10)]
    [InlineData("ips=100000 gps=true", 11)]
    [InlineData("ips=100000 sun_sensor=true", 12)]
    public void No_burst_is_sent_while_the_last_still_runs_and_no_step_is_lost(string truths, int seed)
    {
        BenchRig rig = Rigs.Build(Morning, truths: truths, machine: "dish");
        rig.RunMinutes(6);
        string[] interruptions =
            ["goto 300 10", "status", "set wind_limit 16", "goto 100 80", "time", "stop", "jog 1 -3", "park"];
        var random = new Random(seed);
        foreach (string command in interruptions.Concat(interruptions).Append("track"))
        {
            Assert.StartsWith("ok", rig.Ask(command)[^1], StringComparison.Ordinal);
            rig.RunFor(TimeSpan.FromSeconds(3 * random.NextDouble()));
        }

        rig.RunMinutes(1);
        RigSummary summary = rig.Summarise();
        Assert.Equal((0, 0), (summary.SendsWhileBusy, summary.LostSteps));
        Assert.InRange(rig.Sample().PointingError, 0, 0.005);
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(138, true)]
    [InlineData(142, true)]
    public void A_slow_crooked_dish_keeps_its_beat_through_gusts_and_defocus(int seed, bool gps)
    {
        var random = new Random(seed);
        var site = new RigSite((random.Next(2) == 0 ? 1 : -1) * random.Next(30, 50), 0);
        string truths = $"ips=100000 build=workshop sun_sensor=true seed={seed} gps={gps}";
        BenchRig rig = Rigs.Build($"2027-{1 + random.Next(12):00}-10T09:00:00Z", truths: truths, site: site, machine: "dish");
        rig.RunMinutes(20);
        for (int trial = 0; trial < 8; trial++)
        {
            rig.Apply(trial % 2 == 0 ? "wind 25" : "defocus on");
            rig.RunMinutes(3 * random.NextDouble());
            rig.Apply(trial % 2 == 0 ? "wind 3" : "defocus off");
            rig.RunMinutes(14 + random.NextDouble());
        }

        Assert.Equal(("tracking", 0), (rig.State, rig.Summarise().LostSteps));
    }

    [Theory]
    [InlineData(100_000, 40000, 125, true)]
    [InlineData(100_000, 41000, 21, false)]
    [InlineData(400_000, 40000, 125, false)]
    public void A_master_that_polls_through_a_slew_costs_no_step(int ips, int first, int count, bool isRefused)
    {
        BenchRig rig = Rigs.Build(Morning, "aux_port=modbus", $"ips={ips}", machine: "dish");
        byte[] request = Frames.Read(first, count);
        byte[] buffer = new byte[512];
        List<byte[]> replies = [];
        for (int poll = 0; poll < 120; poll++)
        {
            rig.AuxPort.Write(request, 0, request.Length);
            rig.RunFor(TimeSpan.FromSeconds(3.013));
            replies.Add(buffer[..rig.AuxPort.Read(buffer, 0, buffer.Length)]);
        }

        Assert.Equal(isRefused, replies.Any(reply => reply.SequenceEqual(Frames.Seal(1, 0x83, 6))));
        Assert.Equal(count, Frames.Registers(replies[^1]).Length);
        Assert.Equal(("tracking", 0), (rig.State, rig.Summarise().LostSteps));
    }
}
