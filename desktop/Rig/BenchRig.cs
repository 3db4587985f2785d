using SolarTracker.Core.Board;
using SolarTracker.Core.Control;
using SolarTracker.Rig.Electronics;
using SolarTracker.Rig.Mechanics;
using SolarTracker.Rig.Scoring;
using SolarTracker.Rig.Scripts;

namespace SolarTracker.Rig;

/// <summary>
/// The firmware, on a simulated board, mount and sky. Time stands still between calls that run it.
/// Its memory does not grow with the length of a run. It is for one thread at a time.
/// </summary>
public sealed class BenchRig
{
    // Just off a second, so that the samples do not keep time with anything that the firmware does each second.
    private const long SampleSpacing = 997_003;

    // A pass that sends bursts waits for their time. It is not begun so near the end of a run that it might outlast it.
    private const long LongestSpin = 60_000;

    private readonly World _world;
    private readonly TrueClock _clock;
    private readonly Board _board;
    private readonly ConsoleRecord _record;
    private readonly Timeline _timeline;
    private Score _score = new();
    private long _runUntil;
    private bool _running;

    /// <summary>Builds the rig, configures the board and switches it on. The firmware starts 0.65 s later.</summary>
    /// <exception cref="RigInputException">A setting is refused.</exception>
    public BenchRig(RigOptions options)
    {
        _world = new World(options);
        (_clock, _timeline) = (_world.Clock, _world.Timeline);
        _runUntil = _clock.Now;
        _board = new Board(_world);
        _record = new ConsoleRecord(_clock, options.LogLinesKept);
        _world.Usb.BoardSent += _record.Add;
        _world.UpdateWeather();
        _timeline.Every(SampleSpacing, _clock.Now + (SampleSpacing / 2), TakeSample);
    }

    /// <summary>
    /// Each line that the firmware writes to its console, without the line end, once the pass that wrote it is over.
    /// </summary>
    public event Action<string>? LineLogged;

    public RigSite Site => _world.Site;

    /// <summary>The firmware's settings before its first boot, by key. The mount was built to them.</summary>
    public IReadOnlyDictionary<string, string> FirstSettings => _world.FirstSettings;

    public DateTimeOffset Start => _world.Start;

    /// <summary>The true time.</summary>
    public DateTimeOffset Now => TrueClock.ToTime(_running ? Math.Min(_clock.Now, _runUntil) : _runUntil);

    /// <summary>The controller's state as its log names it, or <c>off</c> without power.</summary>
    public string State => _board.Powered ? StateNames.Of(_board.State) : "off";

    /// <summary>The far end of the console cable. Bytes travel at the baud rate, and the latest 64 KB wait to be read.</summary>
    public ISerialLink Console => _world.Console;

    /// <summary>The far end of the second port's cable.</summary>
    public ISerialLink AuxPort => _world.AuxPort;

    /// <summary>The far end of the USB cable. It carries every line, and commands if <c>usb_commands</c> says so.</summary>
    public ISerialLink Usb => _world.Usb;

    /// <summary>The board's files. A write between runs is like a deployment, or like damage.</summary>
    public IFlash Flash => _world.Flash;

    /// <summary>A copy of the latest console lines, with their checksums.</summary>
    public IReadOnlyList<string> Log => _record.Lines;

    /// <summary>The latest exception that made the firmware reboot.</summary>
    public Exception? LastException => _board.LastException;

    /// <summary>When the firmware's latest pass ended, which may be after <see cref="Now"/>.</summary>
    internal DateTimeOffset PassEnd => TrueClock.ToTime(_board.PassEnd);

    public void RunFor(TimeSpan duration) => RunUntil(Now + duration);

    /// <summary>
    /// Runs up to a time. Events scheduled for that very time have happened when it returns. A pass of the firmware is never
    /// cut short, so the world may be up to one pass out of step with <see cref="Now"/>.
    /// </summary>
    /// <exception cref="RigInputException">The state directory cannot be read or written.</exception>
    public void RunUntil(DateTimeOffset time)
    {
        long end = _runUntil = Math.Max(_runUntil, TrueClock.ToMicroseconds(time));
        _running = true;
        while (_board.NextPass < end - (_timeline.PlayPulses is null ? 0 : LongestSpin) || _timeline.Next <= end)
        {
            if (_timeline.Next <= _board.NextPass)
            {
                _timeline.DoNext();
            }
            else
            {
                RunPass();
            }
        }

        _timeline.MoveTo(Math.Min(end, _board.NextPass));
        _running = false;
        _world.Flash.Sync();
    }

    /// <summary>Makes an event happen now. One for a part that this mount lacks does nothing.</summary>
    public void Apply(RigEvent happening)
    {
        if (HasPartFor(happening))
        {
            happening.ApplyTo(_world, _board);
            _world.UpdateWeather();
        }
    }

    /// <summary>Makes an event happen now, written as in a script but without the time.</summary>
    public void Apply(string happening) => Apply(RigEvent.Parse(happening));

    /// <summary>False for an event on axis 2 of a single-axis mount, or on a part that its drive lacks.</summary>
    public bool HasPartFor(RigEvent happening) => happening.HasPartOn(_world.Mount);

    /// <summary>Makes events happen when their times come. Those already past happen as soon as the rig runs.</summary>
    public void Schedule(IEnumerable<ScriptEntry> script)
    {
        foreach (ScriptEntry entry in script)
        {
            _timeline.At(TrueClock.ToMicroseconds(entry.Time), () => Apply(entry.Event));
        }
    }

    /// <summary>Sends a console line and runs until it is answered.</summary>
    /// <returns>The reply's rows, then its <c>ok</c> or <c>error:</c> line, without checksums.</returns>
    /// <exception cref="TimeoutException">Ten simulated seconds passed with no line of the answer.</exception>
    public IReadOnlyList<string> Ask(string command)
    {
        List<string> reply = [];
        bool answered = false;
        DateTimeOffset heard = Now;
        void Collect(string line)
        {
            answered |= line.StartsWith("ok", StringComparison.Ordinal) || line.StartsWith("error:", StringComparison.Ordinal);
            if (line is not ['H' or 'S' or 'D' or 'E', ',', ..])
            {
                reply.Add(line is [not '#', .., '*', _, _, _, _] ? line[..^5] : line);
                heard = Now;
            }
        }

        Apply("send " + command);
        LineLogged += Collect;
        while (!answered && Now < heard.AddSeconds(10))
        {
            RunFor(TimeSpan.FromMilliseconds(10));
        }

        LineLogged -= Collect;
        return answered ? reply : throw new TimeoutException($"The firmware did not answer '{command}'.");
    }

    public Truth Sample()
    {
        Mount mount = _world.Mount;
        (Pose pose, Vector sun) = (mount.Pose, _world.Sky.Sun);
        Vector focus = mount.Axis2 is null ? sun : mount.Geometry.Focus(sun);
        return new Truth
        {
            Utc = Now,
            State = State,
            NormalAzimuth = pose.Normal.Azimuth,
            NormalElevation = pose.Normal.Elevation,
            Axis1 = mount.Axis1.Angle + _world.Truths.Zero1,
            Axis2 = mount.Axis2?.Angle + _world.Truths.Zero2,
            SunAzimuth = sun.Azimuth,
            SunElevation = sun.Elevation,
            AngleToSun = pose.Normal.AngleTo(sun),
            PointingError = pose.Normal.AngleTo(mount.Ideal(sun)),
            SunOffset1 = sun.AngleIn(pose.Normal, pose.Along1),
            SunOffset2 = sun.AngleIn(pose.Normal, pose.Along2),
            FocusOffset = (focus.AngleIn(pose.Normal, pose.Along1), focus.AngleIn(pose.Normal, pose.Along2)),
            Weather = _world.Sky.Conditions,
            DriveEnabled = mount.DriveEnabled,
            Steps = mount.Steps,
            HardStopHits = mount.HardStopHits,
            StepsUnderEmergencyStop = mount.StepsUnderEmergencyStop,
            LastStep = mount.LastStep is { } last ? TrueClock.ToTime(last) : null,
            HeartbeatEdges = _world.Panel.HeartbeatEdges,
        };
    }

    public RigSummary Summarise() => new()
    {
        PointingError = _score.PointingError,
        TrackingShare = _score.TrackingShare,
        BeamKwhPerM2 = _score.BeamKwhPerM2,
        BestBeamKwhPerM2 = _score.BestBeamKwhPerM2,
        StrayFocusSeconds = _score.StrayFocusSeconds,
        SilentErrorSeconds = _score.SilentErrorSeconds,
        StowSeconds = _world.StowTimer.Longest,
        Processor = _world.Processor.IsTimed ? LoadOf(_world.Processor.Workload) : null,
        BusJammedSeconds = (double)_world.Rs485.JammedMicroseconds / TrueClock.Second,
        SendsWhileBusy = _world.Panel.SendsWhileBusy,
        Moves = _world.Mount.Axes.OfType<DcAxis>().Sum(motor => motor.Starts),
        DriveWattHours = _world.Mount.Axes.Sum(axis => axis.WattHours),
        LargestDuty = _world.Mount.Axes.Max(axis => (axis as DcAxis)?.LargestDuty ?? 0),
        HastyReversals = _world.Mount.Axes.OfType<DcAxis>().Sum(motor => motor.HastyReversals),
        Steps = _world.Mount.Steps,
        LostSteps = _world.Mount.LostSteps,
        HardStopHits = _world.Mount.HardStopHits,
        StepsUnderEmergencyStop = _world.Mount.StepsUnderEmergencyStop,
        Boots = _board.Boots,
        Exceptions = _board.Exceptions,
        FlashWrites = _world.Flash.Writes,
        Alarms = _record.Alarms,
    };

    /// <summary>Starts the figures of pointing, energy and time afresh, as after a day of calibration.</summary>
    public void ResetScore()
    {
        _score = new Score();
        _world.StowTimer.Reset();
        _world.Processor.Workload = new Workload(_clock.Now);
    }

    private ProcessorLoad LoadOf(Workload work)
    {
        double elapsed = Math.Max(_clock.Now - work.Since, 1);
        return new ProcessorLoad(
            work.Working / elapsed,
            work.LongestBetweenContactReads / 1000.0,
            work.Instructions / elapsed * TrueClock.Second,
            work.LongestPass);
    }

    private void TakeSample()
    {
        _world.UpdateWeather();
        var board = new Activity(_board.Powered, _board.State == TrackerState.Tracking, _record.AlarmStands);
        _score.Add(_world.Mount, _world.Sky.Sun, _world.Sky.Conditions.Dni, board, (double)SampleSpacing / TrueClock.Second);
        _world.StowTimer.Sample(board);
    }

    private void RunPass()
    {
        _timeline.MoveTo(_board.NextPass);
        _board.RunPass();
        while (_record.HasNews)
        {
            string line = _record.TakeNews();
            LineLogged?.Invoke(line);
        }
    }
}
