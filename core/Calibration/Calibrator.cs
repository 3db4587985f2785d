using SolarTracker.Core.Aiming;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;
using SolarTracker.Core.Sensors;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Storage;
using SolarTracker.Core.Text;

namespace SolarTracker.Core.Calibration;

/// <summary>
/// Keeps the pointing model: takes sightings, has them fitted, and decides whether the fit can be believed. The tilts and
/// zeros are tried alone first, as the other terms would only follow the noise on a mount that is true.
/// </summary>
internal sealed class Calibrator
{
    private const double LargestResidual = 0.1;
    private const double OutlierMiss = 0.15;
    private const double LargestTilt = 15;
    private const double LargestZero = 45;
    private const int MostByHand = 16;

    /// <summary>A sensor further than this from a mark says that the mark is mistaken, and must not learn it.</summary>
    private const double LargestSkew = 1;

    /// <summary>The backlash counts as known to this, in thousandths of a degree.</summary>
    private const int KnownPlay = 6;

    private static readonly string Outcomes = "saved|refused";
    private static readonly string Reasons = "|too few sightings"
        + "|sightings too close together: add one earlier or later in the day"
        + "|sightings disagree: send model clear and start again|mount too far out of line|the best so far";
    private static readonly string Restored = "the clock was wrong: back to the pointing model from before";

    /// <summary>
    /// Whether the model is well supported. Until it is, the sensor's every fit is kept, and a far-off sun is no surprise.
    /// </summary>
    public bool IsEstablished;

    /// <summary>The residual of the last fit, or a negative number.</summary>
    public double Residual = -1;

    public readonly Sightings Sightings;
    public readonly ModelFit Fit;

    private readonly RecordsLayer _records;
    private readonly AimingLayer _aiming;
    private readonly Axes _axes;
    private readonly SunSensor _sensor;

    /// <summary>
    /// Each term's standard deviation by the last fit, in thousandths of a degree; 0 for one that was not fitted.
    /// </summary>
    private readonly ushort[] _deviations = new ushort[PointingModel.Count];
    private Source _source;
    private Verdict _verdict;
    private Step _step;
    private bool _crooked;
    private int _outliersLeft;
    private int _suspect;
    private int _nextMark;
    private int _halfHour = -1;

    /// <summary>The sensor has borne out a good model since the axes last homed.</summary>
    private bool _hasHeld;

    /// <summary>A good model has since yielded to a far-off sighting, which may have been a slip, and was noted first.</summary>
    private bool _hasYielded;

    public Calibrator(RecordsLayer records, PartsLayer parts, AimingLayer aiming)
    {
        _records = records;
        _aiming = aiming;
        _axes = parts.Axes;
        _sensor = parts.Instruments.SunSensor;
        Sightings = new Sightings(records.Store.OpenRecord("sightings.0", "sightings.1"), records.Settings.IsOn(Key.SunSensor));
        Fit = new ModelFit(Sightings, records.Settings, aiming);
        _step = Sightings.Count > 0 ? Step.Review : Step.Idle;
    }

    private enum Source
    {
        Hand,
        Sensor,

        /// <summary>No new sighting: the fit after a boot, which only finds out how well the stored model is known.</summary>
        Review,
    }

    private enum Step
    {
        Idle,
        Review,
        Begin,
        Fit,
        Keep,
        Use = Keep + PointingModel.Count,
        Report,
    }

    private enum Verdict
    {
        Supported,
        TooFew,
        TooClose,
        Inconsistent,
        OutOfRange,
        BestSoFar,
    }

    public bool IsFitting => _step != Step.Idle;

    /// <summary>Whether <see cref="Fit"/> has ended on the sightings as they are now.</summary>
    public bool HasFitted => _step == Step.Idle && Residual >= 0;

    /// <summary>A coarse drive cannot be centred more finely than it knows where it is.</summary>
    public double Resolution => Real.Max(_axes.First.Uncertainty, _axes.Tilt.Uncertainty);

    /// <summary>On a coarse drive the play is lost in the rest.</summary>
    public bool KnowsPlay => _deviations[(int)Term.Backlash] is > 0 and <= KnownPlay || Resolution > 0.05;

    /// <summary>Of solar time. A season keeps one of the sensor's sightings for each.</summary>
    public int HalfHour => (int)((_aiming.Path.AtMinute.HourAngle + 180) / 7.5);

    // The usual error of one sighting along one axis, in degrees. A crooked mount's gears add their own.
    private double SightingError => (_source == Source.Hand ? 0.01 : 0.003) + (_crooked ? 0.004 : 0);

    /// <summary>In degrees, or 0 for a term that was not fitted.</summary>
    public double Deviation(Term term) => _deviations[(int)term] / 1000.0;

    /// <summary>Call it when the aimer has taken the model from the settings.</summary>
    public void Configure()
    {
        PointingModel model = _aiming.Aimer.Model;
        _axes.First.Zero = model[Term.Zero1];
        _axes.Second.Zero = model[Term.Zero2];
    }

    /// <summary>Call it at boot, and when a term was <paramref name="given"/>: such a model is taken to be good.</summary>
    public void Adopt(bool given)
    {
        FinishKeeping();
        Journal journal = _records.Journal;
        if (given)
        {
            journal[Memo.IsProvisional] = journal[Memo.HasFormerModel] = 0;
        }

        IsEstablished = _hasYielded = false;
        for (Term term = 0; term < Term.Backlash; term++)
        {
            IsEstablished |= _records.Settings[PointingModel.KeyOf(term)] != 0 && journal[Memo.IsProvisional] == 0;
        }

        Residual = _step is Step.Begin or Step.Fit ? -1 : Residual;
        _step = _step == Step.Review ? _step : Step.Idle;
    }

    /// <summary>Records that the aperture is centred now. What a sensor that has the sun reads then is its own skew.</summary>
    public void Mark(bool sensorSeesSun)
    {
        // A free cell if there is one; otherwise each in turn.
        _nextMark = Sightings.CountOf(Sightings.ByHand) < MostByHand ? Sightings.CountOf(Sightings.ByHand) : _nextMark;

        if (sensorSeesSun && Real.Abs(_sensor.Offset1) + Real.Abs(_sensor.Offset2) < LargestSkew)
        {
            _records.Settings.Assign(Key.SensorSkew1, _sensor.Offset1);
            _records.Settings.Assign(Key.SensorSkew2, _axes.Turn == null ? 0 : _sensor.Offset2);
            _records.Store.SaveSoon();
        }

        _hasYielded = false;
        Record(Sightings.ByHand, _nextMark++ % MostByHand, _axes.First.Angle, _axes.Second.Angle);
        Sightings.SaveSoon();
    }

    /// <summary>
    /// The sensor gives one in each half hour, and another if a poor model has gone far out meanwhile. A good model that held
    /// and now misses by <paramref name="error"/> has more likely met a slip, which the next homing will undo.
    /// </summary>
    public bool WantsSighting(double error, bool isFarOut)
    {
        _hasHeld = IsEstablished && (_hasHeld || error < OutlierMiss);
        bool wants = !IsFitting && (isFarOut || HalfHour != _halfHour) && (error < OutlierMiss || !_hasHeld);
        _hasYielded = _hasYielded || (wants && IsEstablished && error >= OutlierMiss && FormerModel.Note(_records));
        return wants;
    }

    /// <summary>Takes the angles at which the sensor would be centred.</summary>
    public void Offer(double angle1, double angle2)
    {
        Record(Sightings.SeasonOf(_aiming.Path.AtMinute.Declination), _halfHour = HalfHour, angle1, angle2);
    }

    /// <summary>Drops the sightings, and lets the sensor start on a new model.</summary>
    public void DropSightings()
    {
        FinishKeeping();
        _step = Step.Idle;
        IsEstablished = _hasYielded = false;
        Residual = -1;
        _nextMark = 0;
        _halfHour = -1;
        System.Array.Clear(_deviations, 0, _deviations.Length);
        if (Sightings.Count > 0)
        {
            Sightings.Clear();
            Sightings.SaveSoon();
        }
    }

    /// <summary>If an axis was found out of place, what the sensor has seen since the last homing may be out as far.</summary>
    public void NoteHoming(bool slipped, bool isLastAxis)
    {
        _hasHeld = false;
        if (slipped)
        {
            FinishKeeping();
        }

        // Too few sightings may be left for a new fit to undo what it learnt.
        if (slipped && _hasYielded)
        {
            FormerModel.Restore(_records);
            Use();
        }

        _hasYielded &= !slipped && !isLastAxis;
        if (slipped && Sightings.DropUnproven())
        {
            Sightings.SaveSoon();
            Request(Source.Sensor);
            _step = Sightings.Count > 0 ? _step : Step.Idle;
        }
        else if (isLastAxis)
        {
            Sightings.Prove();
        }
    }

    /// <summary>The sensor has shown a good model wrong, and homing did not help.</summary>
    public void Overrule()
    {
        FinishKeeping();
        FormerModel.Keep(_records);
        DropSightings();
        _records.Journal[Memo.IsProvisional] = 1;
    }

    /// <summary>Goes back to the model that was overruled, if the clock was at fault.</summary>
    public void NoteClock(ClockVerdict verdict)
    {
        bool goesBack = _records.Journal[Memo.HasFormerModel] != 0
            && (verdict == ClockVerdict.WasWrong || (verdict == ClockVerdict.WasUnset && !IsEstablished));
        _records.Journal[Memo.HasFormerModel] = 0;
        if (goesBack)
        {
            DropSightings();
            FormerModel.Restore(_records);
            Adopt(given: true);
            Use();
            _records.Log.Send(_records.Log.BeginEvent(EventKind.Settings).Add(Restored));
        }
    }

    public void ClearModel()
    {
        DropSightings();
        _records.Journal[Memo.HasFormerModel] = 0;
        _records.Settings.Restore(Key.SensorSkew1, 0);
        _records.Settings.Restore(Key.SensorSkew2, 0);
        for (Term term = 0; term <= Term.TargetShift2; term++)
        {
            _records.Settings.Restore(PointingModel.KeyOf(term), term == Term.Backlash ? _records.Settings[Key.Backlash] : 0);
        }

        Use();
    }

    /// <summary>True if it did a slice of a fit.</summary>
    public bool Poll()
    {
        switch (_step)
        {
            case Step.Idle:
            case Step.Review when !_aiming.Path.IsKnown:
                return false;
            case Step.Review:
                Request(Source.Review);
                break;
            case Step.Begin:
                Fit.Begin(SightingError, _crooked, _crooked || (_source != Source.Hand && ShowsBacklash()));
                _step = Step.Fit;
                break;
            case Step.Fit:
                if (Fit.Advance())
                {
                    Weigh();
                }

                break;
            case < Step.Use:
                Keep((Term)(_step++ - Step.Keep));
                break;
            case Step.Use:
                _step++;
                if (_source != Source.Review && _verdict is Verdict.Supported or Verdict.BestSoFar)
                {
                    Use();
                }

                break;
            default:
                _step = Step.Idle;
                Report();
                break;
        }

        return true;
    }

    private void Record(int group, int place, double angle1, double angle2)
    {
        Aimer aimer = _aiming.Aimer;
        Axis first = _axes.First;
        Axis second = _axes.Second;
        if (!aimer.FacesSun)
        {
            // Stored for the stated target, so that a sighting does not depend on the model of its day.
            _aiming.Path.Interpolate(0, aimer.Facing);
            Direction sun = aimer.Facing;
            sun.Set(sun.East + aimer.Target.East, sun.North + aimer.Target.North, sun.Up + aimer.Target.Up);
            aimer.Facing.Normalize();
        }

        Sightings.Put(
            group,
            place,
            aimer.Facing,
            first.MotorReading + angle1 - first.Angle,
            second.MotorReading + angle2 - second.Angle,
            (first.LastMovedDown ? 2 : 0) | (second.LastMovedDown ? 4 : 0),
            sensed: group != Sightings.ByHand);
        Request(group == Sightings.ByHand ? Source.Hand : Source.Sensor);
    }

    // The terms make up for one another, so half of one model with half of another would be worse than either.
    private void FinishKeeping()
    {
        while (_step is > Step.Keep and <= Step.Use)
        {
            Poll();
        }
    }

    private void Request(Source source)
    {
        FinishKeeping();
        _source = source;
        _outliersLeft = source == Source.Hand ? 1 : 3;
        Fit.Excluded = 0;
        _crooked = _aiming.Aimer.Model.IsCrooked;
        _suspect = -1;
        _step = Step.Begin;
    }

    // Backlash shows only where an axis was seen both rising and falling.
    private bool ShowsBacklash()
    {
        int falling = 0;
        for (int slot = 0; slot < Sightings.Capacity; slot++)
        {
            falling += Sightings.MovedDown(slot, _axes.Tilt.Number) ? 1 : 0;
        }

        return falling > 0 && falling < Sightings.Count;
    }

    private void Weigh()
    {
        double resolution = Resolution;
        double misfit = Fit.Misfit;
        _step = Step.Begin;
        if (!_crooked && Fit.Count > 4 && Fit.Residual > (_source == Source.Hand ? 0.025 : 0.004) + (resolution / 2))
        {
            // The terms to come could absorb a bad sighting, so the worst is noted now.
            _suspect = Fit.WorstSlot;
            _crooked = true;
        }
        else if ((Fit.WorstMiss > OutlierMiss + resolution || misfit > LargestResidual + resolution)
            && Fit.Count > (_axes.Turn == null || _source != Source.Hand ? 5 : 4) && _outliersLeft-- > 0)
        {
            Fit.Excluded |= 1L << (_suspect < 0 ? Fit.WorstSlot : _suspect);
            _crooked = _aiming.Aimer.Model.IsCrooked;
            _suspect = -1;
        }
        else
        {
            Residual = Fit.Residual;
            _verdict = Judge(misfit - resolution);
            IsEstablished |= _verdict == Verdict.Supported;
            _records.Journal[Memo.IsProvisional] = IsEstablished ? 0 : 1;
            bool beatsNothing = _source == Source.Sensor
                || (_source == Source.Hand && Fit.Count > 5 && Fit.ExpectedError < 0.5);
            _verdict = beatsNothing && !IsEstablished && _verdict <= Verdict.TooClose ? Verdict.BestSoFar : _verdict;
            _step = Step.Keep;
        }
    }

    private Verdict Judge(double misfit)
    {
        // Two more measurements than tilts and zeros, or nothing would show a bad sighting.
        int fewest = _axes.Turn == null || _source != Source.Hand ? 5 : 3;
        double tilt = Real.Max(Real.Abs(Fit[Term.TiltNorth]), Real.Abs(Fit[Term.TiltEast]));
        double zero = Real.Max(Real.Abs(Fit[Term.Twist]), Real.Max(Real.Abs(Fit[Term.Zero1]), Real.Abs(Fit[Term.Zero2])));
        return misfit > LargestResidual ? Verdict.Inconsistent
            : tilt > LargestTilt || zero > LargestZero ? Verdict.OutOfRange
            : Fit.Count < fewest ? Verdict.TooFew
            : Fit.ExpectedError > (_crooked && _source == Source.Hand ? 0.1 : 0.03) + Resolution - _axes.Tilt.Resolution
                ? Verdict.TooClose
            : Verdict.Supported;
    }

    private void Keep(Term term)
    {
        bool kept = _verdict is Verdict.Supported or Verdict.BestSoFar;
        if (kept || _source == Source.Review)
        {
            double deviation = Fit.Deviation(term);
            _deviations[(int)term] = (ushort)(deviation > 0 ? Real.Clamp(1000 * deviation, 1, ushort.MaxValue) : 0);
        }

        if (kept && _source != Source.Review)
        {
            _records.Settings.Assign(PointingModel.KeyOf(term), Fit[term]);
        }
    }

    private void Use()
    {
        Aimer aimer = _aiming.Aimer;
        aimer.Configure(_records.Settings);
        _axes.SetBacklash(aimer.Model[Term.Backlash]);
        Configure();
        aimer.Update();
        aimer.ClearShift();
        aimer.Trim1 = aimer.Trim2 = 0;
        aimer.HasNewShift = true;
        _records.Store.SaveSoon();
    }

    private void Report()
    {
        if (_source == Source.Review)
        {
            return;
        }

        LogWriter log = _records.Log;
        TextBuffer line =
            log.BeginEvent(EventKind.Fit).AddEntry(Outcomes, _verdict is Verdict.Supported or Verdict.BestSoFar ? 0 : 1);
        line.Add(',').AddInteger(Fit.Count).Add(',').AddFixed(Residual, 1000);
        log.Send(_verdict == Verdict.Supported ? line : line.Add(',').AddEntry(Reasons, (int)_verdict));
        if (_source == Source.Sensor && _verdict is Verdict.Inconsistent or Verdict.OutOfRange)
        {
            // The mount has shifted since the older ones. A well-supported model stays until this season's can better it.
            Sightings.KeepOnly(IsEstablished ? Sightings.SeasonOf(_aiming.Path.AtMinute.Declination) : -1);
        }

        if (_source == Source.Sensor && _halfHour % 2 == 0)
        {
            Sightings.SaveSoon();
        }
    }
}
