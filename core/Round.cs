using SolarTracker.Core.Aiming;
using SolarTracker.Core.Board;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Protocols;
using SolarTracker.Core.Records;
using SolarTracker.Core.Sensors;
using SolarTracker.Core.Storage;
using SolarTracker.Core.Time;

namespace SolarTracker.Core.Control;

/// <summary>
/// Gives each part its turn. A look is cheap and frequent, and opens a round if there is anything to do. A round takes as many
/// passes as it has slices of work, so no part can hold up the contacts or starve another.
/// </summary>
internal sealed class Round
{
    private const long SamplePeriod = Micros.Second / Instruments.SamplesPerSecond;

    /// <summary>The runtime's own timers wrap after 497 days, so a board that has run this long restarts one night.</summary>
    private const long LongestUptime = 365 * Micros.Day;

    public bool IsOpen;
    public bool HasShutDown;

    private readonly IOutputPin? _heartbeat;
    private readonly WallClock _clock;
    private readonly FlashGate _gate;
    private readonly RecordsLayer _records;
    private readonly PartsLayer _parts;
    private readonly AimingLayer _aiming;
    private readonly ControlLayer _control;
    private readonly TalkingLayer _talking;
    private Turn _turn;
    private bool _goesAgain;
    private bool _sunMoved;
    private bool _sensorHasNews;
    private long _nextSample;
    private long _nextSecond;
    private long _nextReminder = Micros.Minute;

    public Round(
        IOutputPin? heartbeat, RecordsLayer records, PartsLayer parts, AimingLayer aiming, ControlLayer control,
        TalkingLayer talking)
    {
        _heartbeat = heartbeat;
        _clock = records.Clock;
        _gate = parts.Axes.Frame.Gate;
        _records = records;
        _parts = parts;
        _aiming = aiming;
        _control = control;
        _talking = talking;
    }

    private enum Turn
    {
        Sun,
        Watch,
        Decide,
        Talk,
        Chores,
        Log,
    }

    /// <summary>
    /// Reads the ports, and whichever of the switches, the sensors and the clock are due. Gives the wait for the next.
    /// </summary>
    public long Look()
    {
        long now = _clock.Now;
        bool newSecond = now >= _nextSecond;
        bool moving = _parts.Axes.NeedWatching;
        if (moving || newSecond)
        {
            _control.Homing.Supervise();
            moving = moving || _parts.Axes.NeedWatching;
        }

        if (now >= _nextSample)
        {
            // From this loop and not a timer: a hung controller must starve the watchdog.
            _nextSample = Following(_nextSample, SamplePeriod, now);
            _heartbeat?.Set(now % Micros.Second < Micros.Second / 2);
            _sensorHasNews |= _parts.Instruments.Sample(_aiming.Path.MayShine);
        }

        long wait = _talking.Listen(now);
        if ((_parts.Time.Poll() || moving) && wait > Micros.Pass)
        {
            wait = Micros.Pass;
        }

        long untilMinute = _aiming.Path.StaleAt - _clock.UnixMicros;

        // The end of a slew must be seen before the next second's steps hide it.
        IsOpen |= wait <= Micros.Pass || newSecond || untilMinute <= 0 || _control.Machine.State == TrackerState.Slewing;

        // A look that falls just short of a sample waits for it.
        wait = _nextSample - now - Micros.Tick < wait ? _nextSample - now : wait;
        return untilMinute > 0 && untilMinute < wait ? untilMinute : wait;
    }

    /// <summary>Goes on until one slice of work is done, or the round is over.</summary>
    public void Advance()
    {
        switch (_turn)
        {
            case Turn.Sun:
                if (FollowTime())
                {
                    return;
                }

                goto case Turn.Watch;
            case Turn.Watch:
                if (_sensorHasNews)
                {
                    Watch();
                    _turn = Turn.Decide;
                    return;
                }

                goto case Turn.Decide;
            case Turn.Decide:
                if (Decide())
                {
                    _turn = Turn.Talk;
                    return;
                }

                goto case Turn.Talk;
            case Turn.Talk:
                if (_control.Machine.Announce() || _talking.Answer(_clock.Now))
                {
                    _turn = Turn.Chores;
                    _goesAgain = true;
                    return;
                }

                // A chore may need all of the time between two fast bursts.
                if (_gate.IsShut)
                {
                    _turn = Turn.Chores;
                    return;
                }

                goto case Turn.Chores;
            case Turn.Chores:
                if (Save() || _talking.Schedule.Poll(_clock, _control.Machine.State) || _control.Calibrator.Poll()
                    || _talking.Console.History.Poll())
                {
                    _turn = Turn.Log;
                    _goesAgain = true;
                    return;
                }

                goto default;
            default:
                IsOpen = (_records.Log.Poll() || _goesAgain) && !HasShutDown;
                _goesAgain = false;
                _turn = Turn.Sun;
                return;
        }
    }

    /// <summary>The next time on a schedule, which keeps its beat unless it has fallen a whole period behind.</summary>
    private static long Following(long due, long period, long now) => now - due < period ? due + period : now + period;

    private bool FollowTime()
    {
        SunPath path = _aiming.Path;
        if (path.Advance())
        {
            // Nothing else may run on half a sun.
            _sunMoved = true;
            return true;
        }

        long now = _clock.Now;
        if (now >= _nextSecond)
        {
            _nextSecond = Following(_nextSecond, Micros.Second, now);
            _sunMoved |= !_control.Machine.IsAsleep;
            _parts.Instruments.CloseSecond(now);
            _control.SunCheck.CheckSources();
            _control.Safety.NoteGust(_parts.Instruments.Anemometer.MetresPerSecond);
        }

        if (_sunMoved && path.MayShine)
        {
            _aiming.Aimer.Update();
            _turn = Turn.Watch;
            return true;
        }

        return false;
    }

    private void Watch()
    {
        _sensorHasNews = false;
        _control.SunCheck.Weigh(_control.SunWatch.Observe(_control.Machine.IsOnTarget));
    }

    private bool Decide()
    {
        int alarms = _records.Alarms.Active;
        _control.Safety.Report();
        if (_clock.Now >= _nextReminder)
        {
            _nextReminder = _clock.Now + Micros.Minute;
            _records.Alarms.Remind();
        }

        // An alarm's line is a slice by itself.
        if (_records.Alarms.Active != alarms)
        {
            _goesAgain = true;
            return true;
        }

        if (_parts.Time.IsSettling)
        {
            return false;
        }

        bool sunMoved = _sunMoved && (_aiming.Path.MayShine || _gate.IsShut);
        bool worked = _control.Machine.Run(_sunMoved);
        _goesAgain |= worked;
        _sunMoved = false;
        return worked || sunMoved;
    }

    private bool Save()
    {
        long now = _clock.Now;
        RecordSaver saver = _records.Store.Saver;
        if (_talking.Console.RebootAsked
            ? !_parts.Time.IsAboutToSetChip
            : now > LongestUptime && _control.Machine.IsAsleep && _parts.Time.SurvivesReboot)
        {
            _parts.Axes.Kill();
            _records.Journal[Memo.Boots] = 0;
            _records.Journal.Save(now);
            saver.Finish();
            _records.History?.Finish();
            _records.Log.Flush();
            return HasShutDown = true;
        }

        _records.Journal.SaveIfDue(now);
        bool worked = saver.Poll() || (_records.History != null && _records.History.Poll());
        if (saver.HasFailed)
        {
            saver.HasFailed = false;
            _records.Alarms.Raise(Alarm.Storage);
        }

        return worked;
    }
}
