using SolarTracker.Core.Aiming;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Storage;

namespace SolarTracker.Core.Control;

/// <summary>The whole life of the tracker. It picks a goal by priority, works towards it, and names the state.</summary>
internal sealed class StateMachine
{
    private static readonly string Reaches = "regained|lost,the sun is beyond the travel: keeping the focus off it"
        + "|lost,the sun is in line with the axis: keeping the focus off it";

    public TrackerState State;

    private readonly RecordsLayer _records;
    private readonly Safety _safety;
    private readonly SunPath _path;
    private readonly KeepOut _keepOut;
    private readonly Axes _axes;
    private readonly Homing _homing;
    private readonly Pursuit _pursuit;
    private readonly SunCheck _sunCheck;
    private readonly Rehearsal _rehearsal;
    private readonly Shelter _shelter;
    private readonly CheckSchedule _checks;
    private readonly RestMemory _rests;
    private TrackerState _goal;
    private TrackerState _announced;
    private bool _standsBy;
    private bool _announcedStandBy;
    private bool _manual;

    /// <summary>The last pass found the sun out of reach and left the steering to this one, lest a burst run out.</summary>
    private bool _hasConsidered;

    public StateMachine(RecordsLayer records, PartsLayer parts, AimingLayer aiming, ControlLayer control)
    {
        _records = records;
        _safety = control.Safety;
        _path = aiming.Path;
        _keepOut = aiming.KeepOut;
        _axes = parts.Axes;
        _homing = control.Homing;
        _pursuit = control.Pursuit;
        _sunCheck = control.SunCheck;
        _rehearsal = control.Rehearsal;
        _shelter = new Shelter(records, parts, aiming, control);
        _checks = new CheckSchedule(aiming.Path, parts.Axes, control.Homing);
        _rests = new RestMemory(records.Journal);
    }

    /// <summary>
    /// After a power cut, a dish that was parked or under manual control parks: it does not go back to the sun.
    /// </summary>
    public Order Order
    {
        get => _manual ? Order.Manual : _records.Journal.Has(Latch.Parked) ? Order.Park : Order.Track;
        set
        {
            _manual = value == Order.Manual;
            _records.Journal.Set(Latch.Parked, value != Order.Track);
            _records.Journal[Memo.HeldPosition] = 0;
            _rehearsal.End();
            _goal = _goal == TrackerState.Tracking && value == Order.Track ? _goal : TrackerState.Boot;
        }
    }

    public bool IsPursuing => _goal == TrackerState.Tracking && !_rehearsal.IsRunning;

    /// <summary>Whether the axes are where the aim has them, right or wrong.</summary>
    public bool IsOnTarget => IsPursuing && _pursuit.IsLocked;

    /// <summary>Whether it is idle in the dark, with nothing left to do until morning.</summary>
    public bool IsAsleep => State == TrackerState.Parked && !_axes.IsPowered && !_path.MayShine;

    /// <summary>Call it once the axes have their settings.</summary>
    public void RecallRest()
    {
        _rests.Recall(_axes.First);
        _rests.Recall(_axes.Second);
    }

    /// <summary>
    /// The sun counts as having moved once a second, and whenever it has just been solved. True if it did more than look.
    /// </summary>
    public bool Run(bool sunMoved)
    {
        long now = _records.Clock.Now;
        bool threatened = _safety.MustShelter;
        bool stopped = _safety.IsStopped;
        if (threatened || stopped)
        {
            // Afterwards it stays sheltered: whoever was steering by hand does not expect it to move back.
            _manual &= !threatened;
            _rehearsal.End();
            _homing.AbandonCheck();
        }

        _axes.First.IsUrgent = _axes.Second.IsUrgent = threatened;
        bool ordered = Order == Order.Track;
        if (sunMoved && ordered)
        {
            _checks.Poll(now, !threatened && !stopped, _pursuit.IsUnwinding);
        }

        Axis? homing = stopped || (_axes.AreHomed && !_homing.IsRequested && !_homing.IsBusy)
            || !(_homing.IsRequested || _homing.IsBusy || (_records.Settings.HasSite && !_manual))
            ? null : _homing.Next(threatened);
        bool mustSteer = _hasConsidered || (_goal == TrackerState.Tracking && _pursuit.HasWork);
        TrackerState goal = ChooseGoal(stopped, homing != null, threatened, ordered, sunMoved);
        bool newGoal = goal != _goal;
        _goal = goal;
        TrackerState before = State;
        State = goal switch
        {
            TrackerState.Manual => goal,
            TrackerState.Tracking => Pursue(newGoal, newGoal || sunMoved),
            _ => Retreat(goal, homing, newGoal, (newGoal || sunMoved || mustSteer) && !_hasConsidered, before),
        };

        if (sunMoved || newGoal || State != before || _manual)
        {
            _rests.Update(_axes.First, _standsBy || goal == TrackerState.Tracking, now);
            _rests.Update(_axes.Second, _standsBy || goal == TrackerState.Tracking, now);
        }

        bool atRest = State is TrackerState.Parked or TrackerState.Fault || (_manual && !_axes.AreHomed && homing == null);
        _axes.Power(hold: !atRest, now);
        return newGoal || State != before || mustSteer || _hasConsidered || (goal == TrackerState.Tracking && _pursuit.HasWork);
    }

    /// <summary>Logs a change of state, which is a slice of work by itself. False if there was none.</summary>
    public bool Announce()
    {
        LogWriter log = _records.Log;
        if (_standsBy != _announcedStandBy)
        {
            _announcedStandBy = _standsBy;
            if (_standsBy || _goal == TrackerState.Tracking)
            {
                log.Send(log.BeginEvent(EventKind.Reach).AddEntry(Reaches, !_standsBy ? 0 : _pursuit.IsEndOn ? 2 : 1));
            }

            return true;
        }

        if (State == _announced)
        {
            return false;
        }

        log.Send(log.BeginEvent(EventKind.State).AddEntry(StateNames.All, (int)(_announced = State)));
        return true;
    }

    // The order of priority.
    private TrackerState ChooseGoal(bool stopped, bool homing, bool threatened, bool ordered, bool sunMoved)
    {
        TrackerState goal = stopped ? TrackerState.Fault
            : homing ? TrackerState.Homing
            : _manual ? TrackerState.Manual
            : !_axes.ArePlaced ? TrackerState.Fault
            : threatened && _safety.MustStow ? TrackerState.Stowed
            : threatened && _safety.MustDefocus ? TrackerState.Defocused
            : threatened ? TrackerState.Parked
            : !_axes.AreHomed || !_path.IsKnown ? TrackerState.Fault
            : _rehearsal.IsRunning || (ordered && (_path.IsUp || _path.IsDawn) && !_sunCheck.HasGivenUp) ? TrackerState.Tracking
            : TrackerState.Parked;
        bool considers = goal == TrackerState.Tracking && _goal != goal && ((sunMoved && !_hasConsidered) || !_standsBy);
        if (considers)
        {
            _pursuit.Consider();
        }

        _standsBy = goal == TrackerState.Tracking && _pursuit.IsOutOfReach;
        _hasConsidered = considers && _standsBy;
        return _standsBy ? TrackerState.Parked : goal;
    }

    private TrackerState Pursue(bool newGoal, bool newAim)
    {
        if (newGoal)
        {
            _pursuit.Restart();
            return TrackerState.Slewing;
        }

        if (_rehearsal.IsRunning)
        {
            newAim |= _rehearsal.Advance(_pursuit.IsLocked && !_axes.AreMoving);
            _pursuit.Follow(newAim && _rehearsal.IsRunning);
            return TrackerState.Slewing;
        }

        _pursuit.Follow(newAim);
        return !_pursuit.IsLocked || _sunCheck.IsInDoubt ? TrackerState.Slewing
            : _path.IsUp ? TrackerState.Tracking : TrackerState.Parked;
    }

    // Every other goal shelters with the axes that have a position. While the azimuth homes, that is the tilt.
    private TrackerState Retreat(TrackerState goal, Axis? homing, bool newGoal, bool newAim, TrackerState before)
    {
        if (newAim && homing != _axes.Tilt && !_safety.IsStopped)
        {
            _shelter.Steer(azimuthIsFree: homing == null, _standsBy ? _pursuit : null);
        }

        if (homing != null && !homing.IsHoming
            && (homing == _axes.Tilt || (newAim && (_keepOut.IsClear || !_axes.Tilt.IsMoving))))
        {
            _homing.Start(homing);
        }

        bool reached = goal switch
        {
            TrackerState.Defocused => _keepOut.IsClear,
            TrackerState.Stowed => _keepOut.IsClear && (before == goal || !_axes.Tilt.IsMoving),
            TrackerState.Parked => _keepOut.IsClear && ((before == goal && !newGoal) || _standsBy || !_axes.AreMoving),
            _ => true,
        };
        return reached ? goal : TrackerState.Slewing;
    }
}
