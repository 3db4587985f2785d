using System.Collections.Concurrent;
using System.Diagnostics;
using SolarTracker.Cli.Link;
using SolarTracker.Cli.Monitoring;
using SolarTracker.Resource;
using SolarTracker.Rig;

namespace SolarTracker.Cli.Serving.Trackers;

/// <summary>What someone standing at the demo's mount would see, and the firmware does not know.</summary>
/// <param name="Faults">The names of the faults that are on.</param>
/// <param name="Speed">Simulated seconds to a real one.</param>
/// <param name="Site">Where it really stands.</param>
/// <param name="Sight">The sun's angle from the aperture's centre along each axis; null in cloud or at night.</param>
/// <param name="Moved">Each axis's latest unbroken move, in degrees.</param>
internal sealed record DemoState(string[] Faults, double Speed, RigSite Site, double[]? Sight, double[] Moved)
{
    public string Zone { get; } = DemoLink.Zone;
}

/// <summary>The real firmware on the simulated rig, paced by the computer's clock, with faults that a browser switches.</summary>
internal sealed class DemoLink : IBoardLink
{
    public const int DefaultSpeed = 30, TopSpeed = 600;
    public const string Zone = "Africa/Algiers";

    private static readonly TimeSpan Step = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan SkipStep = TimeSpan.FromMinutes(30);
    private static readonly HiddenTruths Crooked =
        new HiddenTruths().With("site_set=false", "tilt_north=1.5", "tilt_east=-1", "zero1=2", "zero2=-0.7", "reverse1=true");

    private static readonly Dictionary<string, (string On, string Off)> Faults = new()
    {
        ["wind"] = ("wind 20", "wind 3"),
        ["cloud"] = ("cloud on", "cloud off"),
        ["jam"] = ("jam 1 on", "jam 1 off"),
        ["power"] = ("power off", "power on"),
    };

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly ConcurrentQueue<Action> _wishes = [];
    private readonly SortedSet<string> _faults = [];
    private readonly (double From, double To, TimeSpan When)[] _moves = new (double, double, TimeSpan)[2];
    private BenchRig _rig;
    private DateTimeOffset _skipTo;
    private TimeSpan _lastStep;
    private double _speed;
    private bool _owesAnswer;

    /// <summary>Starts in mid-morning.</summary>
    /// <param name="speed">Simulated seconds to a real one.</param>
    /// <param name="withYesterday">First runs the day before, so that there is something to look back on.</param>
    public DemoLink(double speed, bool withYesterday)
    {
        _skipTo = DemoRig.Midnight.AddDays(1).AddHours(9);
        var truths = new HiddenTruths { SunSensor = true };
        _rig = withYesterday ? DemoRig.Build(truths) : Build(_skipTo.AddMinutes(-10), truths);
        _speed = speed;
        State = Observe();
    }

    public DemoState State { get; private set; }

    /// <summary>Time then runs at its true rate, except in a long move: the clock is set, and the sun centred, by hand.</summary>
    public bool IsBeingSetUp { get; set; }

    public bool IsSkipping => UtcNow < _skipTo;

    public TimeSpan Elapsed => _clock.Elapsed;

    public DateTime UtcNow => _rig.Now.UtcDateTime;

    public int Baud { get; set; } = SerialBoardLink.CommandBaud;

    /// <summary>Takes `FAULT on|off`, `speed X`, `skip` or `crooked`. Any thread may call it.</summary>
    public void Wish(string wish) => _wishes.Enqueue(wish.Split(' ') switch
    {
        [var name, var state and ("on" or "off")] when Faults.ContainsKey(name) => () => Switch(name, state == "on"),
        ["speed", var text] when int.TryParse(text, out int speed) && speed is >= 1 and <= TopSpeed => () => _speed = speed,
        ["skip"] => () => _skipTo = _rig.Now.AddHours(2),
        ["crooked"] => StartAgainCrooked,
        _ => throw new InputException(
            $"the demo takes {string.Join('|', Faults.Keys)} on|off, speed 1 to {TopSpeed}, skip, or crooked."),
    });

    public int Read(byte[] buffer)
    {
        int count = _rig.Console.Read(buffer, 0, buffer.Length);
        if (count > 0)
        {
            return count;
        }

        // A new mount would never answer what was just sent to the old one, and the commands behind that would be dropped.
        while (!_owesAnswer && _wishes.TryDequeue(out Action? wish))
        {
            wish();
        }

        _owesAnswer = false;
        _rig.RunFor(IsSkipping ? TimeSpan.FromTicks(Math.Min(SkipStep.Ticks, (_skipTo - _rig.Now).Ticks)) : WaitForStep());
        State = Observe();
        return _rig.Console.Read(buffer, 0, buffer.Length);
    }

    public void Write(byte[] bytes)
    {
        _owesAnswer = true;
        _rig.Console.Write(bytes, 0, bytes.Length);
    }

    public void Dispose()
    {
    }

    private static BenchRig Build(DateTimeOffset start, HiddenTruths truths)
    {
        var rig = new BenchRig(new RigOptions { Start = start, Truths = truths, LogLinesKept = 10 });
        rig.Apply(Faults["wind"].Off);
        return rig;
    }

    // A slow computer makes the rig run slow, rather than the page.
    private TimeSpan WaitForStep()
    {
        if (_lastStep + Step - Elapsed is { Ticks: > 0 } early)
        {
            Thread.Sleep(early);
        }

        _lastStep = Elapsed;
        return Step * (IsBeingSetUp && _rig.State is not ("homing" or "slewing") ? 1 : _speed);
    }

    private void Switch(string fault, bool on)
    {
        _rig.Apply(on ? Faults[fault].On : Faults[fault].Off);
        _ = on ? _faults.Add(fault) : _faults.Remove(fault);
    }

    // The next morning, so that the log runs on and there is a day for the sightings.
    private void StartAgainCrooked()
    {
        _rig = Build(new DateTimeOffset(UtcNow.Date.AddDays(1).AddHours(7.5)), Crooked);
        _faults.Clear();
        Array.Clear(_moves);
    }

    private DemoState Observe()
    {
        Truth truth = _rig.Sample();
        foreach ((int axis, double angle) in new[] { truth.Axis1, truth.Axis2 ?? 0 }.Index())
        {
            (double from, double to, TimeSpan when) = _moves[axis];
            if (when == default || angle != to)
            {
                _moves[axis] = (when == default ? angle : _lastStep - when > 5 * Step ? to : from, angle, Elapsed);
            }
        }

        double[]? sight = truth.Weather.Dni > 0 ? [Math.Round(truth.SunOffset1, 3), Math.Round(truth.SunOffset2, 3)] : null;
        return new([.. _faults], _speed, _rig.Site, sight, [.. _moves.Select(move => Math.Round(move.To - move.From, 1))]);
    }
}
