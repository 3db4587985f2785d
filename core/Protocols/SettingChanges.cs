using SolarTracker.Core.Aiming;
using SolarTracker.Core.Calibration;
using SolarTracker.Core.Control;
using SolarTracker.Core.Logging;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;
using SolarTracker.Core.Sensors;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Storage;
using SolarTracker.Core.Text;

namespace SolarTracker.Core.Protocols;

/// <summary>Saves a changed setting and brings the running tracker into line with it.</summary>
internal sealed class SettingChanges
{
    private static readonly string StoredDamaged = "the stored settings are damaged: running on the defaults";
    private static readonly string FileApplied = "settings.txt applied";
    private static readonly string FileRefused = "settings.txt refused: ";

    private readonly SettingsStore _store;
    private readonly SunPath _path;
    private readonly Aimer _aimer;
    private readonly Axes _axes;
    private readonly Pyranometer _pyranometer;
    private readonly Homing _homing;
    private readonly Calibrator _calibrator;
    private readonly LogSchedule _schedule;
    private readonly AlarmBoard _alarms;

    public SettingChanges(RecordsLayer records, PartsLayer parts, AimingLayer aiming, ControlLayer control, LogSchedule schedule)
    {
        _store = records.Store;
        _path = aiming.Path;
        _aimer = aiming.Aimer;
        _axes = parts.Axes;
        _pyranometer = parts.Instruments.Pyranometer;
        _homing = control.Homing;
        _calibrator = control.Calibrator;
        _schedule = schedule;
        _alarms = records.Alarms;
    }

    public SettingValues Settings => _store.Values;

    public bool IsSaving => _store.Record.IsSaving;

    /// <summary>Applies what was loaded at boot, and says what became of it.</summary>
    public void Start(LogWriter log)
    {
        if (_store.Stored == LoadResult.Damaged && !_store.FileApplied)
        {
            log.Send(log.BeginEvent(EventKind.Settings).Add(StoredDamaged));
            _alarms.Raise(Alarm.Storage);
        }

        if (_store.FileError != null)
        {
            log.Send(log.BeginEvent(EventKind.Settings).Add(FileRefused).Add(_store.FileError));
            _alarms.Raise(Alarm.Storage);
        }
        else if (_store.FileApplied)
        {
            log.Send(log.BeginEvent(EventKind.Settings).Add(FileApplied));
        }

        TextBuffer line = log.BeginEvent(EventKind.Settings);
        if (!PinRules.CheckAll(Settings, line))
        {
            log.Send(line);
            _alarms.Raise(Alarm.Storage);
        }

        Apply();
        _calibrator.Adopt(given: _store.FileApplied);
    }

    /// <summary>Call it after the value has changed.</summary>
    public void Changed(Key key)
    {
        bool rehome = Settings.Row(key).Effect == SettingEffect.Rehome;
        if (rehome)
        {
            _axes.Kill();
        }

        bool siteChanged = key is Key.Lat or Key.Lon;
        bool targetChanged = key is Key.TargetAzimuth or Key.TargetElevation && !_aimer.FacesSun;
        if (targetChanged)
        {
            Settings.Restore(Key.TargetShift1, 0);
            Settings.Restore(Key.TargetShift2, 0);
        }

        if (siteChanged || targetChanged || rehome)
        {
            // They were taken with another sun, another target, or another scale on the axes.
            _calibrator.DropSightings();
        }

        Apply();
        if (siteChanged || rehome || key is (>= Key.TiltNorth and <= Key.Zero2) or (>= Key.Skew and <= Key.TargetShift2))
        {
            _calibrator.Adopt(given: true);
        }

        if (rehome)
        {
            _homing.MountChanged();
        }

        if (siteChanged)
        {
            _schedule.SiteChanged();
        }

        _schedule.Header.RequestIfShown(key);
        _store.SaveSoon();
    }

    /// <summary>Tries again if the last save failed.</summary>
    public bool SaveIfUnsaved()
    {
        bool unsaved = _alarms.IsActive(Alarm.Storage);
        if (unsaved)
        {
            _store.SaveSoon();
        }

        return unsaved;
    }

    /// <summary>Once the save has ended: false if the flash refused it. The values then hold until a reboot.</summary>
    public bool WasSaved()
    {
        _alarms.Set(Alarm.Storage, _store.Record.HasFailed);
        return !_store.Record.HasFailed;
    }

    private void Apply()
    {
        _aimer.Configure(Settings);
        _axes.Configure(_aimer.Mount.AxisCount);
        _calibrator.Configure();
        _path.Configure();
        _pyranometer.Configure(Settings);
        _alarms.Set(Alarm.NoSite, !Settings.HasSite);
    }
}
