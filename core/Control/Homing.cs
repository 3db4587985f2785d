using SolarTracker.Core.Calibration;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Storage;
using SolarTracker.Core.Text;
using SolarTracker.Core.Time;

namespace SolarTracker.Core.Control;

/// <summary>
/// Wins back a trusted position: homes the axes in turn, reports drift and faults, and retries a bounded number of times.
/// The tilt axis goes first, so that a dish turns in azimuth only once it can be kept off the sun and out of the wind.
/// </summary>
internal sealed class Homing
{
    /// <summary>
    /// The waits double from a minute, so the last try comes some 17 hours after the first: after a night's frost.
    /// </summary>
    private const int MostRetries = 10;
    private const long HealthyAfter = Micros.Hour;

    /// <summary>While the mount ought to be sheltering, its tilt axis waits no longer than this for another try.</summary>
    private const long UrgentWait = 10 * Micros.Minute;

    private readonly SettingValues _settings;
    private readonly SettingsStore _store;
    private readonly Journal _journal;
    private readonly WallClock _clock;
    private readonly Axes _axes;
    private readonly AlarmBoard _alarms;
    private readonly LogWriter _log;
    private readonly Calibrator _calibrator;

    /// <summary>Bit n is set while axis n is to be homed though its position is trusted.</summary>
    private int _checksWanted;
    private int _failures;
    private long _failedAt;
    private long _retryAt;
    private long _recoveredAt;
    private bool _drifted;
    private bool _bothEnds;

    public Homing(RecordsLayer records, PartsLayer parts, Calibrator calibrator)
    {
        _calibrator = calibrator;
        _settings = records.Settings;
        _store = records.Store;
        _journal = records.Journal;
        _clock = records.Clock;
        _axes = parts.Axes;
        _alarms = records.Alarms;
        _log = records.Log;
    }

    public bool IsBusy => _axes.First.IsHoming || _axes.Second.IsHoming;

    /// <summary>Whether a check has been asked for and is not over.</summary>
    public bool IsRequested => _checksWanted != 0;

    /// <summary>When axis 1, the last in the sequence, was last homed.</summary>
    public long HomedAt;

    /// <summary>When it last went to both its ends for that.</summary>
    public long MeasuredAt;

    /// <summary>Homes even the axes that are trusted, and reports their drift.</summary>
    public void RequestCheck(bool bothEnds)
    {
        _bothEnds = bothEnds;
        _checksWanted = (1 << 1) | (1 << _axes.Tilt.Number);
    }

    /// <summary>Drops a check, where that can be done without losing the position.</summary>
    public void AbandonCheck()
    {
        _checksWanted = 0;
        Axis axis = _axes.Tilt.IsHoming ? _axes.Tilt : _axes.First;
        if (axis.IsHoming && axis.IsHomed)
        {
            axis.Stop();
        }
    }

    /// <summary>Starts the retries afresh, after someone has seen to the cause.</summary>
    public void Forgive()
    {
        _failures = 0;
        _retryAt = 0;
    }

    public void Supervise()
    {
        if (_axes.IsPowered)
        {
            Supervise(_axes.First);
            if (_axes.Turn != null)
            {
                Supervise(_axes.Second);
            }
        }
    }

    /// <summary>The axis that is homing, or that should be now. Under a threat, one that can shelter as it is waits.</summary>
    public Axis? Next(bool threatened)
    {
        Axis tilt = _axes.Tilt;
        Axis axis = tilt.IsHoming || (!_axes.First.IsHoming && Needs(tilt, threatened)) ? tilt : _axes.First;
        bool urgent = threatened && axis == tilt && _retryAt != Micros.Never && _clock.Now - _failedAt > UrgentWait;
        return axis.IsHoming || (Needs(axis, threatened) && (axis.Fault == Alarm.None || _clock.Now >= _retryAt || urgent))
            ? axis : null;
    }

    /// <summary>Starts an axis, once it has come to rest.</summary>
    public void Start(Axis axis)
    {
        if (axis == _axes.Tilt)
        {
            _axes.Stop();
        }

        axis.Stop();
        if (!axis.IsMoving)
        {
            axis.BeginHoming(_bothEnds && axis.IsHomed);
        }
    }

    /// <summary>Withdraws the fault of an axis that the mount no longer has.</summary>
    public void MountChanged()
    {
        _checksWanted = 0;
        Forgive();
        if (_axes.Turn == null)
        {
            SetFault(_axes.Second, Alarm.None);
        }
    }

    // After one switch has opened by itself, the position may be far out.
    private bool Needs(Axis axis, bool threatened) => axis.IsHomed
        ? (_checksWanted & (1 << axis.Number)) != 0
        : !(threatened && axis.IsPlaced && axis.Fault != Alarm.UnexpectedLimit);

    private void Supervise(Axis axis)
    {
        bool wasHoming = axis.IsHoming;
        Alarm fault = axis.Supervise();
        if (fault != Alarm.None)
        {
            Fail(axis, fault, wasHoming);
        }
        else if (wasHoming && !axis.IsHoming)
        {
            Succeed(axis);
        }
    }

    private void Fail(Axis axis, Alarm fault, bool wasHoming)
    {
        bool wasHealthy = _axes.AreHomed && _clock.Now - _recoveredAt > HealthyAfter;
        axis.Distrust();
        axis.IsPlaced &= fault is Alarm.SwitchStuck or Alarm.UnexpectedLimit;
        _checksWanted = 0;
        _failedAt = _clock.Now;

        // An urgent try comes ahead of the schedule, and does not use it up.
        if (_clock.Now >= _retryAt || !wasHoming)
        {
            _failures = wasHealthy ? 1 : _failures + 1;
            _retryAt = _failures > MostRetries ? Micros.Never : _clock.Now + (Micros.Minute << (_failures - 1));
        }

        if (fault == Alarm.Runaway)
        {
            _axes.Kill();
            _journal.Set(Latch.Runaway, true);
        }

        // Wiring does not mend itself.
        _retryAt = fault == Alarm.WrongSwitch ? Micros.Never : _retryAt;
        SetFault(axis, fault);
    }

    private void Succeed(Axis axis)
    {
        _checksWanted &= ~(1 << axis.Number);
        _recoveredAt = axis.Fault == Alarm.None ? _recoveredAt : _clock.Now;
        HomedAt = axis == _axes.First ? _clock.Now : HomedAt;
        bool measured = axis.HasDrift;
        double drift = axis.Drift;
        TextBuffer line = _log.BeginEvent(EventKind.Home).AddInteger(axis.Number);
        _log.Send(measured ? line.Add(',').AddFixed(drift, 1000) : line);
        MeasuredAt = axis == _axes.First && _bothEnds ? _clock.Now : MeasuredAt;
        if (axis.KeepWhatWasLearnt())
        {
            _store.SaveSoon();
        }

        if (axis.HasSpanError)
        {
            _log.Send(_log.BeginEvent(EventKind.Span).AddInteger(axis.Number).Add(',').AddFixed(axis.SpanError, 1000));
        }

        bool slipped = measured && Real.Abs(drift) > _settings.Value(Key.DriftLimit);
        _calibrator.NoteHoming(slipped || axis.Fault == Alarm.UnexpectedLimit, isLastAxis: axis == _axes.First);
        SetFault(axis, Alarm.None);
        _drifted &= axis != _axes.Tilt;
        if (slipped || (axis.HasSpanError && Real.Abs(axis.SpanError) > _settings.Value(Key.SpanLimit)))
        {
            // Each find is news, even if the alarm still stands from the night before.
            _alarms.Clear(Alarm.Drift);
            _alarms.Raise(Alarm.Drift, axis.Number);
            _drifted = true;
        }
        else if (measured && _bothEnds && !_drifted && axis == _axes.First)
        {
            _alarms.Clear(Alarm.Drift);
        }
    }

    private void SetFault(Axis axis, Alarm fault)
    {
        Alarm previous = axis.Fault;
        axis.Fault = fault;
        if (fault != Alarm.None)
        {
            _alarms.Raise(fault, axis.Number);
        }

        if (previous != _axes.First.Fault && previous != _axes.Second.Fault)
        {
            _alarms.Clear(previous);
        }
    }
}
