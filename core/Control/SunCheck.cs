using SolarTracker.Core.Aiming;
using SolarTracker.Core.Calibration;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;
using SolarTracker.Core.Settings;

namespace SolarTracker.Core.Control;

/// <summary>
/// Keeps the promise that <c>tracking</c> makes. When the sun is not where the aim has it, this tries each cure in turn: homing,
/// for a slipped axis; a look round and a new model, for a base that has moved. Then it gives up until the next day, rather than
/// go on waving the focus about.
/// </summary>
internal sealed class SunCheck
{
    private const int DarkReadingsToDoubt = 90;
    private const int DarkReadingsPerLook = 6;
    private const int FarWindowsToDoubt = 3;
    private const int FarWindowsToCentre = 8;

    /// <summary>Five minutes on the sun show that a cure has worked.</summary>
    private const int CentredWindowsToTrust = 30;

    /// <summary>The sensor sees 5° each way, so the looks overlap.</summary>
    private const double LookDegrees = 7;

    /// <summary>The sun could not be found, so the mount shelters.</summary>
    public bool HasGivenUp;

    private readonly SettingValues _settings;
    private readonly AlarmBoard _alarms;
    private readonly SunPath _path;
    private readonly Aimer _aimer;
    private readonly Axes _axes;
    private readonly TimeKeeper _time;
    private readonly ControlLayer _control;
    private bool _hasHeardSensor;
    private bool _hasHomed;
    private int _dark;
    private int _farOff;
    private int _centred;
    private bool _isFarOff;
    private bool _sensorDoubts;

    public SunCheck(RecordsLayer records, PartsLayer parts, AimingLayer aiming, ControlLayer control)
    {
        _settings = records.Settings;
        _alarms = records.Alarms;
        _path = aiming.Path;
        _aimer = aiming.Aimer;
        _axes = parts.Axes;
        _time = parts.Time;
        _control = control;
    }

    public bool IsInDoubt => _aimer.Look > 0 || _isFarOff || _sensorDoubts || _alarms.IsActive(Alarm.Pointing);

    /// <summary>Starts afresh, as on a new day or when someone has seen to the cause.</summary>
    public void Forgive()
    {
        HasGivenUp = _hasHomed = _isFarOff = _sensorDoubts = false;
        _dark = _farOff = 0;
        Look(0);
    }

    /// <summary>
    /// Call it once a second. What a sensor did to the aim must not outlast the sensor, or a clock that misled it.
    /// </summary>
    public void CheckSources()
    {
        if (_time.Verdict != ClockVerdict.None)
        {
            _control.Calibrator.NoteClock(_time.Verdict);
            if (_time.Verdict != ClockVerdict.WasRight)
            {
                Forgive();
            }

            _time.Verdict = ClockVerdict.None;
        }

        bool isOff = !_settings.IsOn(Key.SunSensor);
        if (_hasHeardSensor && (isOff || _alarms.IsActive(Alarm.SunSensor)))
        {
            // A verdict that the sun is lost stands, unless the operator has disowned the sensor.
            _hasHeardSensor = HasGivenUp && !isOff;
            _alarms.Set(Alarm.Pointing, _hasHeardSensor);
            if (!_hasHeardSensor)
            {
                Forgive();
            }
        }
    }

    public void Weigh(Evidence evidence)
    {
        _hasHeardSensor = true;
        if (!_path.IsUp)
        {
            Forgive();
            return;
        }

        _sensorDoubts = _control.SunWatch.CastsDoubt;
        switch (evidence)
        {
            case Evidence.Centred:
                _dark = _farOff = _aimer.Look = 0;
                _isFarOff = false;
                _hasHomed &= ++_centred < CentredWindowsToTrust;
                _alarms.Clear(Alarm.Pointing);
                break;
            case Evidence.FarOff:
                _dark = _centred = 0;
                SeeFarOff(_control.Calibrator);
                break;
            case Evidence.Dark when ++_dark >= (_aimer.Look > 0 ? DarkReadingsPerLook : DarkReadingsToDoubt):
                _dark = _centred = 0;
                SeeNothing();
                break;
            case Evidence.Hidden:
                // A look round needs the sun. A short gap, as at the edge of the sensor's field, does not end it.
                _dark = _aimer.Look > 0 ? _dark - 1 : 0;
                if (_dark < -DarkReadingsToDoubt)
                {
                    Look(0);
                }

                _isFarOff &= _control.SunWatch.SeesSun;

                break;
        }
    }

    // With no good model the sensor steers freely, and gets a few windows to bring the sun in.
    private void SeeFarOff(Calibrator calibrator)
    {
        _isFarOff = true;
        if (++_farOff < (calibrator.IsEstablished ? FarWindowsToDoubt : FarWindowsToCentre))
        {
            return;
        }

        _farOff = 0;
        _alarms.Raise(Alarm.Pointing);
        if (!_hasHomed)
        {
            Home();
        }
        else if (calibrator.IsEstablished)
        {
            // The error has outlived homing, so the base has moved, or the clock is wrong.
            calibrator.Overrule();
        }
        else
        {
            GiveUp();
        }
    }

    private void SeeNothing()
    {
        if (!_hasHomed)
        {
            Home();
        }
        else if (_aimer.Look < (_axes.Turn == null ? 2 : 8))
        {
            Look(_aimer.Look + 1);
        }
        else
        {
            GiveUp();
        }
    }

    private void Home()
    {
        _hasHomed = true;
        _isFarOff = false;
        Look(0);
        _control.Homing.RequestCheck(bothEnds: false);
    }

    private void GiveUp()
    {
        _alarms.Raise(Alarm.Pointing);
        Look(0);
        HasGivenUp = true;
    }

    // Along axis 1 each way, along axis 2 each way, and then the corners.
    private void Look(int look)
    {
        _aimer.Look = look;
        _aimer.Trim1 = look is 0 or 3 or 4 ? 0 : look % 2 == 1 ? LookDegrees : -LookDegrees;
        _aimer.Trim2 = look < 3 ? 0 : look is 3 or 5 or 6 ? LookDegrees : -LookDegrees;
    }
}
