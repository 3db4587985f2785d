using SolarTracker.Core.Aiming;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Settings;

namespace SolarTracker.Core.Calibration;

/// <summary>
/// Fits the pointing model to the sightings by Gauss-Newton, one row or pivot to a slice. Each term is pulled towards what it
/// usually is, as strongly as mounts agree on it. That settles the terms that one day's arc cannot tell apart.
/// </summary>
internal sealed class ModelFit
{
    private const int Terms = PointingModel.Count;
    private const int MostIterations = 12;
    private const double Converged = 0.0003;
    private const double LargestScatter = 0.1;

    /// <summary>
    /// How much each term varies among workshop-built mounts, in hundredths of a degree, by <see cref="Term"/>.
    /// </summary>
    private static readonly short[] Spreads = { 300, 300, 300, 1000, 1000, 10, 25, 50, 12, 5, 5, 5, 200, 200 };

    /// <summary>The sightings used.</summary>
    public int Count;

    /// <summary>The worst pointing error to expect along today's path, in degrees.</summary>
    public double ExpectedError;

    public double WorstMiss;
    public int WorstSlot;

    /// <summary>A bit for each sighting to leave out.</summary>
    public long Excluded;

    /// <summary>A bit for each term that is being fitted.</summary>
    public int Free;

    private readonly Sightings _sightings;
    private readonly SettingValues _settings;
    private readonly AimingLayer _aiming;
    private readonly SightingRows _rows;
    private readonly NormalEquations _equations = new(Terms);

    /// <summary>By slot, in thousandths of a degree.</summary>
    private readonly ushort[] _misses = new ushort[Sightings.Capacity];
    private Phase _phase;
    private int _index;
    private int _axis;
    private int _iteration;
    private double _sumOfSquares;

    /// <summary>The square of the sighting in hand's miss, or the variance of the pose in hand.</summary>
    private double _square;

    /// <summary>How unlikely the terms are, in their spreads squared.</summary>
    private double _strain;
    private double _sightingError;
    private double _scatter;

    /// <summary>How well the play was known when it came out negative, and was held at zero.</summary>
    private double _heldPlayDeviation;

    public ModelFit(Sightings sightings, SettingValues settings, AimingLayer aiming)
    {
        _sightings = sightings;
        _settings = settings;
        _aiming = aiming;
        _rows = new SightingRows(aiming.Aimer);
    }

    private enum Phase
    {
        Prepare,
        Pull,
        Gather,
        Solve,
        Judge,
    }

    /// <summary>The sightings' root-mean-square miss on the sky, in degrees.</summary>
    public double Residual => Count == 0 ? 0 : Real.Sqrt(_sumOfSquares / Count);

    /// <summary>The residual, with what the terms have absorbed by taking unlikely values.</summary>
    public double Misfit => Count == 0 ? 0 : Real.Sqrt((_sumOfSquares + (_strain * _scatter * _scatter)) / Count);

    public double this[Term term] => _rows.Model[term];

    /// <summary>Once a fit has ended: a term's standard deviation, in degrees, or 0 if it was not fitted.</summary>
    public double Deviation(Term term) => IsFree((int)term)
        ? Real.Max(1e-6, _scatter * Real.Sqrt(_equations.Variance((int)term)))
        : term == Term.Backlash ? _heldPlayDeviation : 0;

    /// <summary>Once a fit has ended: how far a sighting lies from it on the sky, in degrees.</summary>
    public double Miss(int slot) => _misses[slot] / 1000.0;

    public bool IsLeftOut(int slot) => (Excluded & (1L << slot)) != 0;

    /// <summary>Fits the tilts and zeros, and a <paramref name="crooked"/> mount's other terms too.</summary>
    public void Begin(double sightingError, bool crooked, bool fitBacklash)
    {
        // A turn of the base about axis 1 is the same thing as that axis's zero.
        Direction axis = _aiming.Aimer.Mount.Axis;
        double east = Real.Abs(axis.East);
        double north = Real.Abs(axis.North);
        Term redundant = Real.Abs(axis.Up) > Real.Max(east, north) ? Term.Twist : east > north ? Term.TiltNorth : Term.TiltEast;
        const int SecondAxis = (1 << (int)Term.Zero2) | (1 << (int)Term.Skew) | (1 << (int)Term.Collimation)
            | (1 << (int)Term.Sag) | (1 << (int)Term.Runout2);
        Term end = !crooked ? Term.Skew : _aiming.Aimer.FacesSun ? Term.TargetShift1 : (Term)Terms;
        Free = ((1 << (int)end) - 1) & ~(1 << (int)redundant) & ~(_aiming.Aimer.Mount.AxisCount == 1 ? SecondAxis : 0)
            & ~(fitBacklash ? 0 : 1 << (int)Term.Backlash);
        System.Array.Clear(_rows.Model.Terms, 0, Terms);
        _rows.Model.Terms[(int)Term.Backlash] = _settings.Value(Key.Backlash);
        _scatter = _sightingError = sightingError;
        _heldPlayDeviation = _iteration = 0;
        _phase = Phase.Prepare;
    }

    /// <summary>True when the fit has just ended.</summary>
    public bool Advance()
    {
        switch (_phase)
        {
            case Phase.Prepare:
                _rows.Prepare();
                _phase = Phase.Pull;
                break;
            case Phase.Pull:
                Pull();
                break;
            case Phase.Gather when _index < Sightings.Capacity:
                Gather();
                break;
            case Phase.Gather:
                _phase = Phase.Solve;
                _index = 0;
                break;
            case Phase.Solve when _index < Terms:
                if (IsFree(_index++))
                {
                    _equations.Pivot(_index - 1);
                }

                break;
            case Phase.Solve:
                Step();
                break;
            case Phase.Judge when _index <= 1:
                Judge();
                break;
            case Phase.Judge:
                return true;
        }

        return false;
    }

    private bool IsFree(int term) => (Free & (1 << term)) != 0;

    private void Pull()
    {
        bool single = _aiming.Aimer.Mount.AxisCount == 1;
        _equations.Clear();
        _sumOfSquares = _strain = WorstMiss = ExpectedError = 0;
        for (int term = 0; term < Terms; term++)
        {
            // Things droop downwards. A single axis's droop goes as its sine.
            bool droop = term == (int)(single ? Term.Runout1Sin : Term.Sag);
            double usual = droop ? 0.1 : term == (int)Term.Backlash ? _settings.Value(Key.Backlash) : 0;
            double spread = Spreads[droop ? (int)Term.Sag : term] / 100.0;
            double off = IsFree(term) ? usual - _rows.Model.Terms[term] : 0;
            _equations.Pull(term, _scatter * _scatter / (spread * spread), off);
            _strain += off * off / (spread * spread);
        }

        Count = _index = _axis = 0;
        _phase = Phase.Gather;
    }

    private void Gather()
    {
        int slot = _index;
        if (!_sightings.Has(slot))
        {
            _index++;
            return;
        }

        int axes = _aiming.Aimer.Mount.AxisCount;
        if (_axis == 0)
        {
            _rows.Facing.SetAngles(_sightings.Azimuth(slot), _sightings.Elevation(slot));
            _rows.Predict(tippedOver: axes == 2 && Seen(slot, 2) > 90);
            _square = 0;
        }
        else
        {
            double scale = _axis == 1 ? _rows.Scale1 : 1;
            double skew = _sightings.IsSensed(slot) ? _settings.Value(Key.SensorSkew1 + (_axis - 1)) : 0;
            double miss = (scale * Angle.Wrap180(Seen(slot, _axis) - (_axis == 1 ? _rows.Axis1 : _rows.Axis2))) - skew;
            _square += miss * miss;
            if (!IsLeftOut(slot))
            {
                FillRow(_sightings.MovedDown(slot, _axis) ? -scale : 0, miss);
                _equations.AddRow();
            }
        }

        if (++_axis > axes)
        {
            Tally(slot, Real.Sqrt(_square));
            _index++;
            _axis = 0;
        }
    }

    private void Tally(int slot, double miss)
    {
        _misses[slot] = (ushort)Real.Min((1000 * miss) + 0.5, ushort.MaxValue);
        if (!IsLeftOut(slot))
        {
            _sumOfSquares += _square;
            WorstSlot = miss >= WorstMiss ? slot : WorstSlot;
            WorstMiss = WorstSlot == slot ? miss : WorstMiss;
            Count++;
        }
    }

    /// <summary>The axis's true angle in a sighting, by the present terms.</summary>
    private double Seen(int slot, int axis) => _sightings.MotorReading(slot, axis) + this[axis == 1 ? Term.Zero1 : Term.Zero2]
        + (_sightings.MovedDown(slot, axis) ? this[Term.Backlash] : 0);

    private void FillRow(double backlashSlope, double miss)
    {
        double[] row = _equations.Row;
        _rows.Fill(_axis, row);
        row[(int)Term.Backlash] = backlashSlope;
        row[Terms] = miss;
        for (int term = 0, held = ~Free; term < Terms; term++, held >>= 1)
        {
            if ((held & 1) != 0)
            {
                row[term] = 0;
            }
        }
    }

    private void Step()
    {
        double[] terms = _rows.Model.Terms;
        double largest = 0;
        for (int term = 0; term < Terms; term++)
        {
            // The clamp keeps nonsense sightings from running the terms off to infinity.
            double change = _equations.Solution(term);
            terms[term] = term < (int)Term.Backlash
                ? Real.Clamp(terms[term] + change, -180, 180) : Real.Clamp(terms[term] + change, -30, 30);
            largest = Real.Max(largest, Real.Abs(change));
        }

        // Play cannot be negative, and the other terms must not be left to make up for a value that will not be stored.
        if (_iteration > 1 && terms[(int)Term.Backlash] < 0)
        {
            _heldPlayDeviation = Deviation(Term.Backlash);
            terms[(int)Term.Backlash] = 0;
            Free &= ~(1 << (int)Term.Backlash);
            largest = 1;
        }

        // Sightings that fit worse than they should are trusted less, or their scatter would drive the weak terms wild.
        // The first iterations' residuals say nothing about that.
        bool goesOn = ++_iteration < MostIterations && (largest > Converged || _iteration < 4);
        _scatter = goesOn && _iteration > 2
            ? Real.Clamp(Misfit / Real.Sqrt(_aiming.Aimer.Mount.AxisCount), _sightingError, LargestScatter) : _scatter;
        _phase = goesOn ? Phase.Prepare : Phase.Judge;
        _index = -1;
    }

    /// <summary>Tries the fit in the morning, at noon and in the afternoon, with the sun at least 15° up.</summary>
    private void Judge()
    {
        const double SinFifteenDegrees = 0.26;
        const double SinEightyDegrees = 0.985;
        Aimer aimer = _aiming.Aimer;
        if (_axis == 0)
        {
            // A single axis is at its most sensitive when the sun nears the line of the axis, early and late.
            int hours = aimer.Mount.AxisCount == 1 ? 6 : 4;
            while (_aiming.Path.AtHourAngle(_index * hours * 15, _rows.Facing).Up < SinFifteenDegrees && hours > 1)
            {
                hours--;
            }

            // Overhead, the azimuth swings through bearings that it holds for only a few minutes.
            _ = _rows.Facing.Up > SinEightyDegrees ? _aiming.Path.AtHourAngle(15, _rows.Facing) : null;
            aimer.Mount.Focus(_rows.Facing, _rows.Facing);
            _rows.Predict(tippedOver: false);
            _square = 0;
        }
        else
        {
            FillRow(0, 0);
            _square += _equations.Variance();
        }

        if (++_axis > aimer.Mount.AxisCount)
        {
            ExpectedError = Real.Max(ExpectedError, _scatter * Real.Sqrt(_square));
            _index++;
            _axis = 0;
        }
    }
}
