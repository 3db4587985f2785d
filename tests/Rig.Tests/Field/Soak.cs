using System.Globalization;
using SolarTracker.Rig.Scoring;
using SolarTracker.Rig.Scripts;

namespace SolarTracker.Rig.Tests.Field;

/// <summary>
/// Runs one rig through seeded, overlapping faults, and counts each breach of what the firmware promises. Twice a day at
/// most, a caretaker does what the alarms ask for. The tests run it for days; the benchmark for thousands.
/// </summary>
internal sealed class Soak
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(10);

    /// <summary>The settings that a tracker learns, by how their names begin.</summary>
    private static readonly string[] Learnt =
        ["tilt_", "twist", "zero", "backlash", "skew", "collimation", "sag", "runout", "axis1_run_", "wind_hold"];

    private readonly BenchRig _rig;
    private readonly Random _random;
    private readonly double _tolerance;
    private readonly int _axes;
    private readonly bool _servos;
    private readonly bool _hasNoFeedback;

    /// <summary>When each fault in force ends, by the event that ends it.</summary>
    private readonly Dictionary<string, DateTimeOffset> _repairs = [];

    // What the log has said.
    private readonly HashSet<string> _homed = [];
    private bool _clockKnown;

    // What the firmware cannot know: an open-loop axis that jammed or slipped, and a chip that jumped just before a reboot.
    private readonly HashSet<string> _disturbed = [];
    private bool _chipWrongUnnoticed;
    private bool _clockWrong;

    /// <summary>With no feedback, a homing is a run by time, and one that began jammed falls short unseen.</summary>
    private bool _homingFellShort;

    private string _windHold = "10";
    private string _windHoldInDoubt = "10";
    private int _hitsSeen;
    private bool _isLearning;

    public Soak(SoakStation station, int seed)
    {
        _random = new Random(seed);
        _rig = new BenchRig(station.Options with { LogLinesKept = 200 });
        _tolerance = station.Tolerance;
        _axes = _rig.Sample().Axis2 == null ? 1 : 2;
        _servos = station.Options.Settings.Contains("drive=servo");
        _hasNoFeedback = station.Options.Machine?.Name == "timed";
        _rig.LineLogged += Read;
    }

    public int Faults { get; private set; }

    public string LatestFault { get; private set; } = "";

    /// <summary>Each broken promise, with its time.</summary>
    public List<string> Breaches { get; } = [];

    public RigSummary Summary => _rig.Summarise();

    /// <summary>A fault every two hours or so.</summary>
    public void RunDay() => RunDay(() => _random.Next(720) == 0);

    /// <summary>A first day, on which a crooked mount has yet to find out where it points.</summary>
    public void RunFirstDay()
    {
        _isLearning = true;
        RunDay(() => false);
        _isLearning = false;
    }

    /// <summary>Gives the day's own score, and how many alarms it raised.</summary>
    public (RigSummary Score, int Alarms) RunScoredDay(bool withOneFault)
    {
        int Alarms() => Summary.Alarms.Sum(alarm => alarm.Count);
        int before = Alarms();
        int ticksToFault = withOneFault ? _random.Next(6 * 360, 17 * 360) : -1;
        _rig.ResetScore();
        RunDay(() => ticksToFault-- == 0);
        return (Summary, Alarms() - before);
    }

    private void RunDay(Func<bool> faultIsDue)
    {
        for (int half = 0; half < 2; half++)
        {
            for (DateTimeOffset end = _rig.Now.AddHours(12); _rig.Now < end;)
            {
                if (faultIsDue())
                {
                    Faults++;
                    StartFault();
                }

                _rig.RunFor(Tick);
                Inspect();
                Repair();
            }

            Visit();
        }
    }

    private void StartFault()
    {
        string axis = (1 + _random.Next(_axes)).ToString(CultureInfo.InvariantCulture);
        switch (_random.Next(15))
        {
            case 0: Lasting($"wind {_random.Next(12, 35)}", "wind 3"); break;
            case 1: Lasting("cloud on", "cloud off"); break;
            case 2 or 3: Lasting("power off", "power on"); break;
            case 4: Lasting("estop on", "estop off"); break;
            case 5: Lasting("defocus on", "defocus off"); break;
            case 6: Disturb(axis); Lasting($"jam {axis} on", $"jam {axis} off"); break;
            case 7 when !_servos && (_random.NextDouble() - 0.5) * 4 is var slip:
                Disturb(axis);
                Once(Invariant($"slip {axis} {slip:F2}"));
                break;
            case 8: Lasting($"switch {axis} {(_random.Next(2) == 0 ? "stuck" : "dead")}", $"switch {axis} ok"); break;
            case 9: Once("rtc stopped"); break;
            case 10: _chipWrongUnnoticed = true; Once($"rtc offset {_random.Next(60, 90000)}"); break;
            case 11: Lasting("i2c fail", "i2c ok"); break;
            case 12: Lasting("sensor unplugged", "sensor ok"); break;
            case 13: SaveThroughPowerCut(); break;
            default: _rig.Apply("bytes console " + _random.GetHexString(2 * _random.Next(1, 300)) + "0A"); break;
        }
    }

    private static string Invariant(FormattableString text) => FormattableString.Invariant(text);

    private void Disturb(string axis) => _disturbed.Add(axis);

    private void Once(string fault)
    {
        LatestFault = $"{_rig.Now:u} {fault}";
        _rig.Apply(fault);
    }

    /// <summary>From ten seconds to three hours, mostly short.</summary>
    private void Lasting(string fault, string repair)
    {
        if (!_rig.HasPartFor(RigEvent.Parse(fault)))
        {
            return;
        }

        Once(fault);
        _repairs[repair] = _rig.Now.AddSeconds(10 * Math.Pow(1000, _random.NextDouble()));
    }

    private void SaveThroughPowerCut()
    {
        if (_rig.State is "off" or "boot" || !SettingsAreWhole())
        {
            return;
        }

        _windHoldInDoubt = Invariant($"{5 + ((int.Parse(_windHold, CultureInfo.InvariantCulture) + 1) % 10)}");
        _rig.Apply($"flash cut {_random.Next(300)}");
        _rig.Apply("send set wind_hold " + _windHoldInDoubt);
        _rig.RunFor(TimeSpan.FromSeconds(1));
        Lasting("power off", "power on");
    }

    private void Repair()
    {
        foreach ((string repair, _) in _repairs.Where(pending => pending.Value <= _rig.Now).ToList())
        {
            _rig.Apply(repair);
            _repairs.Remove(repair);
            _homingFellShort |= _hasNoFeedback && repair.StartsWith("jam", StringComparison.Ordinal);
            if (_servos && repair.StartsWith("jam", StringComparison.Ordinal))
            {
                // A servo finds its own way back.
                _rig.RunFor(Tick);
                _disturbed.Remove(repair[4..5]);
            }
            else if (repair.StartsWith("switch", StringComparison.Ordinal))
            {
                // An axis that was already past its dead switch may still meet the stop.
                _rig.RunFor(TimeSpan.FromSeconds(1));
                _hitsSeen = _rig.Sample().HardStopHits;
            }
        }
    }

    private void Visit()
    {
        if (_rig.State is not ("off" or "boot") && SettingsAreWhole())
        {
            _rig.Ask("clear");
            _rig.Ask(Invariant($"time {_rig.Now.UtcDateTime:yyyy-MM-ddTHH:mm:ss.fffZ}"));
            _rig.RunFor(Tick);
            _clockWrong = false;
            _chipWrongUnnoticed &= _repairs.ContainsKey("i2c ok");
        }
    }

    private bool SettingsAreWhole()
    {
        // Noise can run into the first line, which the board then asks for again.
        IReadOnlyList<string> reply = _rig.Ask("get");
        reply = reply[^1].EndsWith("send it again", StringComparison.Ordinal) ? _rig.Ask("get") : reply;
        var now = reply.SkipLast(1).Select(row => row[2..].Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        bool whole = _rig.FirstSettings.All(first => now[first.Key] == first.Value || Learnt.Any(first.Key.StartsWith))
            && (now["wind_hold"] == _windHold || now["wind_hold"] == _windHoldInDoubt);
        _windHold = _windHoldInDoubt = now["wind_hold"];
        Expect(whole, "a setting was lost");
        return whole;
    }

    private void Inspect()
    {
        Truth truth = _rig.Sample();
        bool switchesWork = !_repairs.ContainsKey("switch 1 ok") && !_repairs.ContainsKey("switch 2 ok");
        Expect(truth.HardStopHits == _hitsSeen || !switchesWork, "a hard stop was hit while the switches worked");
        _hitsSeen = truth.HardStopHits;
        Expect(truth.StepsUnderEmergencyStop == 0, "an axis moved under an emergency stop");
        Expect(_rig.LastException == null, "the firmware threw");
        if (truth.State == "tracking")
        {
            Expect(_clockKnown && _homed.Count == _axes, "it tracked on an untrusted clock or position");

            // Near the zenith the azimuth may lag by up to a degree before the state changes.
            Expect(
                _disturbed.Count > 0 || _clockWrong || _isLearning || truth.SunElevation < 5 || truth.PointingError < _tolerance,
                "it tracked, but not the sun",
                truth.PointingError);
        }
    }

    private void Read(string line)
    {
        string[] fields = line.StartsWith("E,", StringComparison.Ordinal) ? line.Split('*')[0].Split(',')[2..] : [];
        switch (fields)
        {
            case ["boot", ..]:
                _clockKnown = false;
                _homed.Clear();
                break;
            case ["clock", string source, ..]:
                _clockKnown = true;
                _clockWrong = source == "rtc" && _chipWrongUnnoticed;
                break;
            case ["state", "homing"]:
                _homingFellShort = false;
                break;
            case ["home", string axis, ..]:
                _homed.Add(axis);
                if (!_repairs.ContainsKey($"jam {axis} off") && !_homingFellShort)
                {
                    _disturbed.Remove(axis);
                }

                break;
            case ["alarm", _, "estop", ..]:
                _homed.Clear();
                break;
            case ["alarm", _, "clock-invalid", ..]:
                _clockKnown = false;
                break;
            case ["alarm", _, "homing-timeout" or "switch-stuck" or "wrong-switch" or "limit" or "stall" or "encoder",
                string axis]:
                _homed.Remove(axis[^1..]);
                break;
        }
    }

    private void Expect(bool kept, string breach, double? degrees = null)
    {
        if (!kept && Breaches.Count < 100)
        {
            Breaches.Add($"{_rig.Now:u}: {breach} {degrees:F3}, after {LatestFault}");
        }
    }
}
