using SolarTracker.Core.Aiming;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Mounts;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;
using SolarTracker.Core.Settings;

namespace SolarTracker.Core.Control;

/// <summary>Follows the sun: plans the day's azimuth, keeps it continuous, and unwinds when a limit leaves no choice.</summary>
internal sealed class Pursuit
{
    private const double PlanStepDegrees = 5;
    private const int PlanSteps = (int)(360 / PlanStepDegrees);

    /// <summary>
    /// The mount rests on a limit until that costs this much on the sky, so a sun that grazes it causes no swing.
    /// </summary>
    private const double LimitToleranceDegrees = 0.03;

    /// <summary>
    /// With the sun out of reach either way, the other limit must be this much nearer to it to be worth the trip.
    /// </summary>
    private const double WorthCrossingDegrees = 10;

    private const double LostDegrees = 1;

    /// <summary>A concentrator gives up an aim that is this far beyond its travel, on the sky.</summary>
    private const double OutOfReachDegrees = 0.035;

    /// <summary>
    /// The sine of 4°. With the sun nearer than that to the line of a trough's axis, 0.07° of error in the model is over 1° of
    /// rotation, and the aperture has under 7 % of the beam.
    /// </summary>
    private const double LeastAcrossAxis = 0.07;

    /// <summary>The sun's height is known by the minute, so an aim that was given up stays so through two such steps.</summary>
    private const double HorizonHysteresis = 0.75;

    /// <summary>A dish with further than this to turn keeps out of the sun on the way.</summary>
    private const double LongTurnDegrees = 10;

    /// <summary>Above this, the focus stays on the receiver whatever the azimuth.</summary>
    private const double OverheadDegrees = 89.5;

    /// <summary>More play than a mount is likely to have beyond its backlash setting.</summary>
    private const double ApproachDegrees = 0.35;
    private const int LongestHoldSeconds = 16;

    /// <summary>Whether the axes have caught up, as far as their limits let them.</summary>
    public bool IsLocked;

    /// <summary>Whether the present slew was forced by the end of the azimuth's travel.</summary>
    public bool IsUnwinding;

    /// <summary>A concentrator's focus is beyond its travel, so that following would burn beside the receiver.</summary>
    public bool IsOutOfReach;

    /// <summary>The sun is so near the line of a single axis that the rotation cannot be known.</summary>
    public bool IsEndOn;

    /// <summary>The angles that the model puts in focus, in the pose that is being followed.</summary>
    public double Ideal1;
    public double Ideal2;

    /// <summary>The size on the sky of a degree of axis 1, kept away from zero.</summary>
    public double Scale1 = 1;

    /// <summary>A single axis's goal, within its limit and after backtracking.</summary>
    public double NearestRotation;

    private readonly SettingValues _settings;
    private readonly AimingLayer _aiming;
    private readonly Aimer _aimer;
    private readonly Axes _axes;
    private readonly AzimuthPlan _plan;
    private int _planStep;
    private double _azimuth;
    private bool _tippedOver;
    private bool _isDetouring;
    private double _backOff;
    private int _holdSeconds;

    public Pursuit(RecordsLayer records, PartsLayer parts, AimingLayer aiming)
    {
        _settings = records.Settings;
        _aiming = aiming;
        _aimer = aiming.Aimer;
        _axes = parts.Axes;
        _plan = new AzimuthPlan(parts.Axes);
    }

    public bool HasWork => _planStep > 0 || _aimer.HasNewShift;

    /// <summary>Whether an <see cref="Approach"/> is under way, its hold included.</summary>
    public bool IsApproaching => _holdSeconds > 0;

    public bool IsHolding => _holdSeconds > 0 && _backOff == 0 && !_axes.AreMoving;

    /// <summary>
    /// Backs off, returns moving up or down, and holds still for a moment, so that the play lies on a known side.
    /// </summary>
    public void Approach(bool movingDown)
    {
        _backOff = movingDown ? ApproachDegrees : -ApproachDegrees;
        _holdSeconds = LongestHoldSeconds;
        _aimer.HasNewShift = true;
    }

    public void EndHold()
    {
        _backOff = _holdSeconds = 0;
    }

    public void Restart()
    {
        EndHold();
        _axes.Stop();
        IsLocked = false;
        IsUnwinding = false;
        _planStep = _axes.Turn == null ? 0 : 1;
        _aimer.HasNewShift = true;
        _plan.Begin(_aimer.Focus1);
    }

    /// <summary>While not following: sees whether the best pose would reach the sun.</summary>
    public void Consider()
    {
        _plan.Begin(_aimer.Focus1);
        _azimuth = _plan.Azimuth;
        _tippedOver = _plan.IsTippedOver;
        Aim();
    }

    /// <summary><paramref name="newAim"/> says that the aimer has moved on.</summary>
    public void Follow(bool newAim)
    {
        if (_planStep > 0)
        {
            Plan();
            return;
        }

        if (newAim && IsApproaching && !_aimer.HasNewShift)
        {
            Hold();
        }
        else if (newAim || _aimer.HasNewShift)
        {
            double deadBand = _aimer.HasNewShift ? 0 : _settings.Value(Key.Deadband);
            _aimer.HasNewShift = false;
            Steer(deadBand);
        }

        if (!IsLocked && _planStep == 0 && !_isDetouring && !_axes.AreMoving)
        {
            IsLocked = true;
            IsUnwinding = false;
        }
    }

    private void Hold()
    {
        _azimuth += Angle.Wrap180(_aimer.Focus1 + (_tippedOver ? 180 : 0) - _azimuth);
        if (_backOff != 0 && (!_axes.AreMoving || _holdSeconds == 1))
        {
            _backOff = 0;
            Steer(0);
        }
        else
        {
            Aim();
            _holdSeconds--;
        }
    }

    // One point of the path each pass: the whole day at once would hold up the safety inputs.
    private void Plan()
    {
        bool beforeSunset = _aimer.Foresee(_aimer.HourAngle + (_planStep * PlanStepDegrees), out double azimuth);
        if (!_plan.Extend(azimuth) || !beforeSunset || ++_planStep > PlanSteps)
        {
            _planStep = 0;
            _azimuth = _plan.Azimuth;
            _tippedOver = _plan.IsTippedOver;
        }
    }

    private void Aim()
    {
        Axis first = _axes.First;
        bool twoAxes = _axes.Turn != null;
        double axis1 = twoAxes ? _azimuth : _aimer.Focus1;
        double axis2 = _tippedOver ? 180 - _aimer.Focus2 : _aimer.Focus2;
        _aimer.Model.Bend(twoAxes, ref axis1, ref axis2);
        Ideal1 = axis1;
        Ideal2 = axis2;

        // Until there is a model, only the sensor knows that the focus lies beyond a limit.
        double trim1 = _aimer.Look == 0 ? _aimer.Trim1 : 0;
        double shortfall;
        IsEndOn = !twoAxes && _aimer.AcrossAxis() < LeastAcrossAxis;
        if (twoAxes)
        {
            double scale = Real.Max(0.02, Angle.Cos(_aimer.Focus2));
            Scale1 = _tippedOver ? -scale : scale;
            shortfall = (first.Beyond(axis1 + (trim1 / Scale1)) * scale) + _aimer.Model.BlindBy
                + _axes.Second.Beyond(_aimer.Look == 0 ? axis2 + _aimer.Trim2 : axis2);
        }
        else
        {
            double limit = _settings.Value(Key.RotationLimit);
            Scale1 = 1;
            NearestRotation = Real.Clamp(
                _aimer.Mount.Restrict(_aimer.Focus1) + axis1 - _aimer.Focus1, first.Zero - limit, first.Zero + limit);
            double wanted = axis1 + trim1;
            shortfall = Real.Max(Real.Abs(wanted - first.Zero) - limit, first.Beyond(wanted)) + (IsEndOn ? LostDegrees : 0);
        }

        // Below the horizon the sun burns nothing, and a mount that reaches the horizon may wait for it there.
        // Rows that backtrack leave the sun on purpose.
        IsOutOfReach = shortfall > 0 && _settings.IsOn(Key.Concentrator) && !_aimer.IsPretending
            && !(_settings[Key.Mode] == (int)TrackingMode.SingleAxis && _settings[Key.Gcr] > 0)
            && shortfall + Real.Min(0, Height()) > (IsOutOfReach ? 0 : OutOfReachDegrees);
    }

    private double Height() =>
        (1.5 * (_aiming.Path.AtMinute.ApparentElevation - 0.3)) + (IsOutOfReach ? HorizonHysteresis : 0);

    private void Steer(double deadBand)
    {
        Axis? turn = _axes.Turn;
        if (turn == null)
        {
            Aim();
            double limit = _settings.Value(Key.RotationLimit);
            double rotation = NearestRotation + _aimer.Shift1 + _aimer.Trim1 + _backOff;
            Drive(_axes.First, Real.Clamp(rotation, _axes.First.Zero - limit, _axes.First.Zero + limit), deadBand, 1);
            return;
        }

        _azimuth += Angle.Wrap180(_aimer.Focus1 + (_tippedOver ? 180 : 0) - _azimuth);
        if (MustUnwind(turn))
        {
            Restart();
            IsUnwinding = true;
            return;
        }

        Aim();
        double azimuth = Ideal1 + _aimer.Shift1 + (_aimer.Trim1 / Scale1) + _backOff;
        double elevation = Ideal2 + _aimer.Shift2 + _aimer.Trim2 + _backOff;
        _isDetouring = !IsLocked && Detour(turn, azimuth, elevation);
        if (!_isDetouring)
        {
            Drive(turn, azimuth, deadBand, Real.Abs(Scale1));
            Drive(_axes.Second, elevation, deadBand, 1);
        }
    }

    private bool Detour(Axis turn, double azimuth, double elevation)
    {
        double left = Real.Abs(Real.Clamp(azimuth, turn.Minimum, turn.Maximum) - turn.Angle);
        if (!_settings.IsOn(Key.Concentrator) || _aimer.Focus2 > OverheadDegrees
            || left < (_aimer.FacesSun ? LongTurnDegrees : KeepOut.Slack))
        {
            return false;
        }

        KeepOut keepOut = _aiming.KeepOut;
        keepOut.Margin = _settings.Value(Key.StowClearance);
        keepOut.IsWindy = false;

        // It waits on the side of the band where it is.
        double tilt = Real.Min(elevation, 180 - elevation) + (_axes.Second.Angle < elevation ? -KeepOut.Slack : KeepOut.Slack);
        keepOut.Steer(azimuth, tilt, azimuthIsFree: true, trails: false);
        return true;
    }

    private bool MustUnwind(Axis turn)
    {
        double excess = turn.Beyond(_azimuth);
        if (excess == 0 || excess * Angle.Cos(_aimer.Focus2) < LimitToleranceDegrees)
        {
            return false;
        }

        _plan.Begin(_aimer.Focus1);
        return _plan.Shortfall == 0 || _plan.Shortfall + WorthCrossingDegrees < excess;
    }

    private void Drive(Axis axis, double angle, double deadBand, double skyPerDegree)
    {
        // Near the zenith the azimuth leaps while the sun hardly moves. That is a slew only if the axis cannot keep up.
        bool wasMoving = axis.IsMoving;
        double pastDeadBand = axis.Follow(angle, deadBand, skyPerDegree);
        IsLocked &= pastDeadBand * (wasMoving ? 1 : skyPerDegree) < LostDegrees;
    }
}
