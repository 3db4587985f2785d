using SolarTracker.Core.Aiming;
using SolarTracker.Core.Calibration;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;
using SolarTracker.Core.Sensors;
using SolarTracker.Core.Settings;

namespace SolarTracker.Core.Control;

/// <summary>What one reading of the sun sensor adds to the knowledge of where the sun is.</summary>
internal enum Evidence
{
    None,

    /// <summary>The sky is cloudy, or the sun could not be on the sensor anyway.</summary>
    Hidden,

    /// <summary>The pyranometer has the sun and the sensor has not.</summary>
    Dark,
    Centred,
    FarOff,
}

/// <summary>
/// Trims the aim and makes sightings from the sun sensor. It believes only ten seconds of one full spot of light that stayed in
/// one place: a cloud dims the sensor, and its bright edge or a glint makes the reading jump.
/// </summary>
internal sealed class SunWatch
{
    /// <summary>The most that the sensor may move the aim of a good model, on the sky. More is a slip or a reflection.</summary>
    private const double LargestTrim = 0.5;

    /// <summary>This far out along each axis, the focus is at the edge of the receiver.</summary>
    private const double AsideDegrees = 0.7;

    /// <summary>The first reading after a slew was begun on the way, and a glint may spoil the next.</summary>
    private const int ReadingsToArrive = 3;

    private const int ReadingsPerWindow = 10;
    private const int WindowsPerSighting = 5;
    private const int ReadingsUntilDirty = 600;
    private const double LargestSpread = 0.12;

    /// <summary>Through thin cloud the sun still shows, but the bright sky beside it drags the reading.</summary>
    private const double LeastShareOfClearBeam = 0.8;

    // The sun is out when the pyranometer reads this share of a clear sky's W/m², and that is at least so many.
    private const double BrightShare = 0.8;
    private const double LeastBright = 40;

    /// <summary>Further off centre than this, the sensor's gain counts.</summary>
    private const double LargestFineError = 0.15;

    /// <summary>A smaller change is noise, and could turn an axis back through its play.</summary>
    private const double LeastTrimChange = 0.002;

    /// <summary>
    /// A good model's error changes slowly, and a hazy sun's bright patch quickly, so each window counts for a part.
    /// </summary>
    private const double TrimGain = 0.25;

    /// <summary>
    /// With no sun the trim fades in a quarter of an hour, as what it corrected belongs to one part of the sky.
    /// </summary>
    private const double TrimFade = 0.997;

    // Refraction is uncertain near the horizon, and azimuth near the zenith.
    private const double LowestElevation = 5;
    private const double HighestElevation = 82;

    private readonly SettingValues _settings;
    private readonly Instruments _instruments;
    private readonly SunPath _path;
    private readonly Aimer _aimer;
    private readonly Axes _axes;
    private readonly Pursuit _pursuit;
    private readonly Calibrator _calibrator;

    // Where the sensor has the sun, from where the model puts it, along each axis.
    private readonly Tally _error1 = new();
    private readonly Tally _error2 = new();
    private int _windows;
    private int _disagreements;
    private int _readingsOwed;

    public SunWatch(RecordsLayer records, PartsLayer parts, AimingLayer aiming, ControlLayer control)
    {
        _settings = records.Settings;
        _instruments = parts.Instruments;
        _path = aiming.Path;
        _aimer = aiming.Aimer;
        _axes = parts.Axes;
        _pursuit = control.Pursuit;
        _calibrator = control.Calibrator;
    }

    /// <summary>Whether the last reading was of the full sun.</summary>
    public bool SeesSun { get; private set; }

    /// <summary>
    /// Arriving is not yet tracking. Then, and with no good model, one far-off reading casts doubt; otherwise it may be a glint.
    /// </summary>
    public bool CastsDoubt { get; private set; }

    /// <summary>Call it after each whole reading of the sensor.</summary>
    public Evidence Observe(bool onTarget)
    {
        SunSensor sensor = _instruments.SunSensor;
        CastsDoubt = false;
        if (!_path.MayShine || !_aimer.FacesSun)
        {
            return Evidence.Hidden;
        }

        // A slit is dim, and its angle stands for little on the sky, when the sun nears the line of its axis.
        bool twoAxes = _axes.Turn != null;
        double share = twoAxes ? 1 : _aimer.AcrossAxis();
        double clearBeam = _path.ClearSky().Dni * share;
        bool lit = sensor.IsLit && sensor.Beam >= LeastShareOfClearBeam * clearBeam && _path.AtMinute.ApparentElevation > 1
            && !IsSkyBright(sensor.Beam / Real.Max(share, 0.01));
        SeesSun = lit && sensor.IsOneSpot;
        if (lit && onTarget)
        {
            _disagreements = SeesSun ? 0 : _disagreements + 1;
            sensor.IsDirty = _disagreements > ReadingsUntilDirty || (sensor.IsDirty && !SeesSun);
        }

        double lag1 = (_axes.First.Angle - _pursuit.Ideal1) * _pursuit.Scale1;
        double lag2 = twoAxes ? _axes.Second.Angle - _pursuit.Ideal2 : 0;

        bool jogged = _aimer.Shift1 != 0 || _aimer.Shift2 != 0;
        bool aside = (_readingsOwed > 0 || !_calibrator.IsEstablished) && SeesSun && !jogged
            && (Real.Abs(sensor.Offset1 + lag1 - _aimer.Trim1) > AsideDegrees
                || (twoAxes && Real.Abs(sensor.Offset2 + lag2 - _aimer.Trim2) > AsideDegrees));

        // A large lag is a limit, backtracking or the operator's jog, where the reading would lean on the sensor's gain.
        bool aimed = onTarget && !jogged
            && Real.Abs(lag1 - _aimer.Trim1) + Real.Abs(lag2 - _aimer.Trim2) < 1 + _settings.Value(Key.Deadband);
        _readingsOwed = !onTarget || (_readingsOwed > 0 && aside && aimed) ? ReadingsToArrive
            : _readingsOwed > 0 ? _readingsOwed - 1 : 0;
        CastsDoubt = _readingsOwed > 0 || (aside && !_calibrator.IsEstablished);
        if (!aimed || !SeesSun)
        {
            _pursuit.EndHold();
            Restart();
            return !onTarget ? Evidence.None : aimed && IsDark(clearBeam) ? Evidence.Dark : Fade();
        }

        if (_pursuit.IsApproaching && !_pursuit.IsHolding)
        {
            return Evidence.None;
        }

        _error1.Add(sensor.Offset1 + lag1);
        _error2.Add(twoAxes ? sensor.Offset2 + lag2 : 0);
        double spread = Real.Max((_error1.Maximum - _error1.Minimum) * share, _error2.Maximum - _error2.Minimum);
        if (spread > LargestSpread + _calibrator.Resolution)
        {
            Restart();
        }

        return _error1.Count == ReadingsPerWindow ? Conclude(share) : Evidence.None;
    }

    // What a level pyranometer has beyond the beam comes from the sky. Far more than a clear one's is a cloud near the sun.
    private bool IsSkyBright(double beam) =>
        _instruments.Pyranometer.SilentSeconds == 0 && _settings[Key.SensorPlane] == (int)SensorPlane.Level
        && _instruments.Pyranometer.Irradiance - (beam * _path.AtMinute.Apparent.Up) > _path.ClearSky().Dhi + (beam / 4);

    // Under an evenly bright sky the sensor's own share of it is larger than this.
    private bool IsDark(double clearBeam)
    {
        Pyranometer pyranometer = _instruments.Pyranometer;
        double clear = _path.ClearSky().Ghi;
        return pyranometer.SilentSeconds == 0 && clear > LeastBright && pyranometer.Irradiance > BrightShare * clear
            && _instruments.SunSensor.Beam < Real.Min(clearBeam, pyranometer.Irradiance) / 4;
    }

    private Evidence Fade()
    {
        _aimer.Trim1 *= TrimFade;
        _aimer.Trim2 *= TrimFade;
        return Evidence.Hidden;
    }

    private void Restart()
    {
        _error1.Reset();
        _error2.Reset();
        _windows = 0;
    }

    private Evidence Conclude(double share)
    {
        double centre1 = _pursuit.Ideal1 + (_error1.Mean / _pursuit.Scale1);
        double centre2 = _pursuit.Ideal2 + _error2.Mean;
        double error1 = _error1.Mean - _settings.Value(Key.SensorSkew1);
        double error2 = _error2.Mean - _settings.Value(Key.SensorSkew2);
        double error = (Real.Sqrt((error1 * error1) + (error2 * error2)) * share) - _calibrator.Resolution;
        bool isLarge = error > LargestTrim;
        _error1.Reset();
        _error2.Reset();
        if (isLarge && _calibrator.IsEstablished)
        {
            _windows = 0;
            return Evidence.FarOff;
        }

        if (_pursuit.IsHolding)
        {
            _pursuit.EndHold();
            _calibrator.Offer(centre1, centre2);
            return Evidence.Centred;
        }

        // What the aim was still out by says whether the sensor was near enough to its centre.
        double change = ((Real.Abs(error1 - _aimer.Trim1) + Real.Abs(error2 - _aimer.Trim2)) * share) - _calibrator.Resolution;
        double gain = _calibrator.IsEstablished ? TrimGain : 1;
        _aimer.Trim1 += Real.Abs(error1 - _aimer.Trim1) > LeastTrimChange ? gain * (error1 - _aimer.Trim1) : 0;
        _aimer.Trim2 += Real.Abs(error2 - _aimer.Trim2) > LeastTrimChange ? gain * (error2 - _aimer.Trim2) : 0;
        _windows = change < LargestFineError ? _windows + 1 : 0;
        double elevation = _path.AtMinute.ApparentElevation;
        bool isAwkward = elevation < LowestElevation || (_axes.Turn != null && elevation > HighestElevation);
        if (_windows < WindowsPerSighting || isAwkward || !_calibrator.WantsSighting(error, isLarge))
        {
            return change < LargestTrim ? Evidence.Centred : isAwkward ? Evidence.None : Evidence.FarOff;
        }

        // Until the play is known, the motor's angle tells the aperture's only just after a move. Coming from each side in
        // turn measures it.
        _windows = 0;
        if (_calibrator.KnowsPlay)
        {
            _calibrator.Offer(centre1, centre2);
        }
        else
        {
            _pursuit.Approach(movingDown: _calibrator.HalfHour % 2 == 1);
        }

        return Evidence.Centred;
    }
}
