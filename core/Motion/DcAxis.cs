using SolarTracker.Core.Board;
using SolarTracker.Core.Control;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Settings;

namespace SolarTracker.Core.Motion;

/// <summary>
/// An axis with a DC motor, which moves seldom, may stop by itself at its ends, and may have only time to go by.
/// </summary>
internal sealed class DcAxis : MotorAxis
{
    /// <summary>How much of one night's difference in run time is taken to last.</summary>
    private const double LearningRate = 0.5;

    private readonly DcMotor _motor;
    private double _lead;

    /// <summary>While timing the runs: how many ends are still to be met, and the count at the last.</summary>
    private int _endsLeft;
    private int _lastEnd;
    private bool _hasLearnt;

    private DcAxis(int number, SettingValues settings, AxisHardware wiring, DcMotor motor)
        : base(number, settings, wiring, motor, wiring.LowSwitch == null ? new OwnEndSearch(motor) : null)
    {
        _motor = motor;
    }

    /// <summary>By time alone, the error grows with the run: a twentieth of the travel is usual by evening.</summary>
    public override double Uncertainty => Resolution * (_motor.Feedback.HasPulses ? 2 : Scale.Span / 20.0);

    public static DcAxis Create(int number, SettingValues settings, AxisHardware wiring)
    {
        int duty = settings[AxisSettings.KeyOf(number, Key.Axis1Duty)];
        DutyLimit? limit = duty < 100 ? new DutyLimit(duty, settings[Key.DutyPeriod]) : null;
        return new DcAxis(number, settings, wiring, new DcMotor(wiring, AxisSettings.FeedbackOf(settings, number), limit));
    }

    public override void Configure(AxisRole role)
    {
        base.Configure(role);
        if (!IsHomed || !_motor.Feedback.HasPulses)
        {
            RecallSpeeds();
        }

        if (_motor.Duty != null)
        {
            double stow = Settings.Value(
                role == AxisRole.Rotation ? Key.StowRotation
                : role == AxisRole.Elevation ? Key.StowElevation : Key.AzimuthCentre);
            _motor.Duty.Refuge = Scale.Counts(Real.Clamp(stow, LowestReading, HighestReading));
        }
    }

    /// <summary>It leads the sun by half the dead band, which halves the error for the same number of starts.</summary>
    public override double Follow(double angle, double deadBand, double skyPerDegree)
    {
        double shortest = _motor.ShortestMove * Resolution;
        double half = Real.Max(shortest, deadBand / (2 * Real.Max(0.2, skyPerDegree)));
        double error = Real.Clamp(angle - Zero, LowestReading, HighestReading) - Reading;

        // Turning back waits until the lead and any overshoot are past, or it would hunt.
        double back = error * _motor.Direction < 0 ? Real.Abs(_lead) + shortest + (half / 2) : 0;
        double outside = Real.Abs(error) - Real.Max(half, back);
        if (IsMoving ? Real.Abs(angle + _lead - Target) > half : outside > 0 || deadBand == 0)
        {
            _lead = deadBand == 0 || outside > half ? 0 : error > 0 ? half : -half;
            MoveTo(angle + _lead);
        }

        return outside;
    }

    public override void BeginHoming(bool bothEnds)
    {
        // Timing takes a run each way, from an end.
        bool times = !_motor.Feedback.HasPulses && Search.Measures && (bothEnds || RunTime(1) == 0);
        _endsLeft = times ? 3 : 0;
        base.BeginHoming(bothEnds && !times);
    }

    public override Alarm Supervise()
    {
        if (_motor.Duty != null)
        {
            _motor.Duty.KeepsReserve = IsPlaced && !IsUrgent;
        }

        if (!IsHoming && Search is OwnEndSearch)
        {
            // An end met in an ordinary move sets the count right.
            if (_motor.HasMetEnd && IsPlaced)
            {
                _motor.Rebase(Scale.End(_motor.Direction));
            }

            _motor.HasMetEnd = false;
            _motor.EndBelow = IsPlaced ? Scale.Low + (Scale.Span / 16) : int.MaxValue;
            _motor.EndAbove = IsPlaced ? Scale.High - (Scale.Span / 16) : int.MinValue;
        }

        return base.Supervise();
    }

    public override bool KeepWhatWasLearnt()
    {
        bool hasLearnt = _hasLearnt;
        _hasLearnt = false;
        return hasLearnt;
    }

    protected override void MeetEnd()
    {
        int side = Search.Side;
        _motor.HasMetEnd = false;
        if (_endsLeft is 1 or 2)
        {
            double seconds = (Search.Found - _lastEnd) * side / (side > 0 ? _motor.SpeedUp : _motor.SpeedDown);
            double known = RunTime(side);
            Settings.Assign(RunKey(side), known == 0 ? seconds : known + (LearningRate * (seconds - known)));
            _hasLearnt = true;
        }

        _lastEnd = Search.Found;
        if (--_endsLeft > 0)
        {
            Seek(-side);
            return;
        }

        base.MeetEnd();
        HasDrift &= _motor.Feedback.HasPulses;
        if (_hasLearnt)
        {
            RecallSpeeds();
        }
    }

    private Key RunKey(int side) => AxisSettings.KeyOf(Number, side > 0 ? Key.Axis1RunUp : Key.Axis1RunDown);

    private double RunTime(int side) => _motor.Feedback.HasPulses ? 0 : Settings.Value(RunKey(side));

    private void RecallSpeeds()
    {
        double stated = Scale.CountsPerUnit * AxisSettings.Value(Settings, Number, Key.Axis1Speed);
        _motor.SpeedUp = RunTime(1) > 0 ? Scale.Span / RunTime(1) : stated;
        _motor.SpeedDown = RunTime(-1) > 0 ? Scale.Span / RunTime(-1) : _motor.SpeedUp;
    }
}
