using SolarTracker.Core.Board;
using SolarTracker.Core.Control;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Settings;

namespace SolarTracker.Core.Motion;

/// <summary>A motor that counts, between two ends. Each target is rounded from its angle afresh, so no error builds up.</summary>
internal class MotorAxis : Axis
{
    protected readonly EndSearch Search;
    protected readonly Scale Scale;

    private readonly IInputPin? _lowSwitch;
    private readonly IInputPin? _highSwitch;
    private readonly Motor _motor;
    private double _lowest;
    private double _highest;
    private Switches _wereOpen;

    /// <summary>The switch that a check was given up on. It may stay open until the axis has left it.</summary>
    private Switches _excused;
    private int _excusedAt;
    private int _lowEnd;
    private bool _hasLowEnd;

    public MotorAxis(int number, SettingValues settings, AxisHardware wiring, Motor motor, EndSearch? search = null)
        : base(number, settings)
    {
        _lowSwitch = wiring.LowSwitch;
        _highSwitch = wiring.HighSwitch;
        _motor = motor;
        Scale = new Scale(Linkage.Of(settings, number));
        Search = search ?? new SwitchSearch(motor, settings);
    }

    public override double Reading => Scale.Reading(_motor.Load);

    public override double MotorReading => Reading + ((_motor.Position - _motor.Load) * Resolution);

    public override bool LastMovedDown => _motor.Direction < 0;

    public override bool IsMoving => _motor.IsMoving;

    public override Switches OpenSwitches => _lowSwitch == null || _highSwitch == null
        ? Switches.None
        : (_lowSwitch.IsActive ? Switches.Low : Switches.None) | (_highSwitch.IsActive ? Switches.High : Switches.None);

    public override void Configure(AxisRole role)
    {
        SettingValues settings = Settings;
        _highest = settings.Value(
            role == AxisRole.Azimuth ? Key.AzimuthTravel : role == AxisRole.Rotation ? Key.RotationTravel : Key.ElevationMax);
        double centre = role == AxisRole.Azimuth ? settings.Value(Key.AzimuthCentre) : 0;
        _lowest = role == AxisRole.Elevation ? settings.Value(Key.ElevationMin) : centre - _highest;
        _highest += centre;
        Scale.Configure(settings, Number, _lowest, _highest);
        Resolution = 1 / Scale.CountsPerDegree;
        SetBacklash(settings.Value(Key.Backlash));
        _motor.Reversed = IsReversed;
        Fence(_wereOpen);
    }

    public override void SetBacklash(double degrees) => _motor.SetPlay((int)Real.Round(degrees * Scale.CountsPerDegree));

    public override bool Nudge(double degrees)
    {
        _wereOpen = OpenSwitches;
        if ((_wereOpen & (degrees < 0 ? Switches.Low : Switches.High)) != 0)
        {
            return false;
        }

        // With no position there are no soft limits, so go at a pace that can stop on a switch.
        _motor.SetPace(Pace.Slow, Settings, Scale.CountsPerDegree);
        _motor.Target = _motor.Position + (int)Real.Round(degrees * Scale.CountsPerDegree);
        return true;
    }

    public override void Stop()
    {
        if (IsHoming)
        {
            _excused = Search.Side > 0 ? Switches.High : Switches.Low;
            _excusedAt = _motor.Position;
            IsHoming = false;
        }

        _motor.Brake();
        Target = Angle;
    }

    public override void BeginHoming(bool bothEnds)
    {
        IsHoming = true;
        _hasLowEnd = false;
        _wereOpen = OpenSwitches;
        Seek(bothEnds ? -1 : 1);
    }

    public override Alarm Supervise()
    {
        // A switch must read open in two passes running, so that a spike on a long cable costs no position.
        Switches open = OpenSwitches;
        Switches steady = open & _wereOpen;
        IsRestless = open != steady;
        _wereOpen = open;
        if (_motor.Trouble != Alarm.None)
        {
            Alarm trouble = _motor.Trouble;
            _motor.Trouble = Alarm.None;
            return trouble;
        }

        if (IsHoming)
        {
            Alarm fault = Search.Advance(open, steady);
            if (Search.IsDone)
            {
                MeetEnd();
            }

            return fault;
        }

        MayHaveSlipped = _motor.MayHaveSlipped;
        if (_excused != Switches.None && Real.Abs(_motor.Position - _excusedAt) * Resolution > SwitchSearch.ReleaseDegrees)
        {
            _excused = Switches.None;
        }

        if (IsHomed && (steady & ~_excused) == Switches.None)
        {
            return Alarm.None;
        }

        Fence(open);
        if (IsHomed)
        {
            return open == Switches.Both ? Alarm.SwitchStuck : Alarm.UnexpectedLimit;
        }

        if (IsRestless && !(IsPlaced && open == Switches.Both))
        {
            _motor.Halt();
        }

        return Alarm.None;
    }

    public override void Place(double reading)
    {
        _motor.Rebase(Scale.Counts(reading));
        IsPlaced = true;
        Target = Angle;
    }

    public override long Run(long now) => _motor.Run(now);

    public override void SetPowered(bool powered)
    {
        if (!powered)
        {
            _motor.Unpower();
        }
    }

    protected override void MoveToReading(double reading)
    {
        int load = Scale.Counts(reading);
        if (load != _motor.Load || _motor.IsMoving)
        {
            _motor.SetPace(Pace.Full, Settings, Scale.CountsPerDegree);
            _motor.MoveLoadTo(load);
        }
    }

    protected override void Halt() => _motor.Halt();

    /// <summary>The search has come to its end. This goes on to the high one, or takes the position from there.</summary>
    protected virtual void MeetEnd()
    {
        int found = Search.Found;
        if (Search.Side < 0 && Search.Measures)
        {
            _lowEnd = found;
            _hasLowEnd = true;
            Seek(1);
            return;
        }

        int error = Scale.End(Search.Side) - found;
        HasDrift = IsHomed && Search.Measures;
        Drift = Scale.Reading(found + error) - Scale.Reading(found);
        HasSpanError = _hasLowEnd;
        SpanError = (found - _lowEnd - Scale.Span) * Resolution;
        _motor.Rebase(_motor.Load + error);
        IsHoming = MayHaveSlipped = _motor.MayHaveSlipped = false;
        IsHomed = IsPlaced = true;
        _excused = Switches.None;
        Fence(Switches.None);
        Target = Angle;
    }

    // A search that cannot tell when it gets there runs its whole length, so by day that is no longer than it must be.
    // Only the nightly check goes low, and it does not trust the count: a jam may have put that out by any amount.
    protected void Seek(int side) => Search.Begin(
        side,
        IsPlaced && !Search.Measures && side > 0 ? Scale.High - _motor.Load + (Scale.Span / 10) : Scale.Span,
        Scale.CountsPerDegree,
        _wereOpen);

    // One open switch may be the end of travel, so go no further that way. Two can only be a fault of the wiring.
    private void Fence(Switches open)
    {
        LowestReading = open == Switches.Low ? Real.Clamp(Reading, _lowest, _highest) : _lowest;
        HighestReading = open == Switches.High ? Real.Clamp(Reading, _lowest, _highest) : _highest;
    }
}
