using SolarTracker.Core.Aiming;
using SolarTracker.Core.Calibration;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Storage;

namespace SolarTracker.Core.Control;

/// <summary>
/// Chooses where the mount should be when it is not tracking. <see cref="KeepOut"/> takes it as near as it may go.
/// </summary>
internal sealed class Shelter
{
    /// <summary>With no good model, or the sun near the line of a single axis, the focus may lie this far from its aim.</summary>
    private const double DoubtDegrees = 5;

    private readonly SettingValues _settings;
    private readonly Journal _journal;
    private readonly AimingLayer _aiming;
    private readonly Axes _axes;
    private readonly Safety _safety;
    private readonly Calibrator _calibrator;

    public Shelter(RecordsLayer records, PartsLayer parts, AimingLayer aiming, ControlLayer control)
    {
        _settings = records.Settings;
        _journal = records.Journal;
        _aiming = aiming;
        _axes = parts.Axes;
        _safety = control.Safety;
        _calibrator = control.Calibrator;
    }

    /// <summary>
    /// Call it once a second, after the aimer. Given a pursuit, it stands by as near to that one's aim as it may.
    /// </summary>
    public void Steer(bool azimuthIsFree, Pursuit? standBy)
    {
        SettingValues settings = _settings;
        SunPath path = _aiming.Path;
        KeepOut keepOut = _aiming.KeepOut;
        bool defocusing = _safety.MustDefocus;
        bool single = _axes.Turn == null;
        keepOut.IsWindy = _safety.MustStow;
        keepOut.Margin = !(settings.IsOn(Key.Concentrator) || defocusing) || !settings.HasSite ? 0
            : Real.Max(settings.Value(Key.StowClearance), defocusing ? settings.Value(Key.DefocusAngle) : 0);

        var position = (Position)_journal[Memo.HeldPosition];
        position = _safety.MustShelter ? Position.None
            : position == Position.None && path.IsKnown && !path.IsUp ? Position.Night
            : position;
        Key key = Key.NightElevation + (2 * (position - Position.Night)) + (single ? 1 : 0);
        double tilt = settings.Value(
            position != Position.None && settings.IsSet(key) ? key : single ? Key.StowRotation : Key.StowElevation);
        double azimuth = settings.Value(Key.AzimuthCentre);
        if (standBy != null)
        {
            keepOut.Margin += _calibrator.IsEstablished && !standBy.IsEndOn ? 0 : DoubtDegrees;
            azimuth = standBy.Ideal1;
            tilt = single ? standBy.NearestRotation : Real.Clamp(standBy.Ideal2, _axes.Tilt.Minimum, _axes.Tilt.Maximum);
        }
        else if (keepOut.Margin > 0 && (!path.IsKnown || _safety.SupplyMayFail))
        {
            HideFromAnySun(defocusing, ref azimuth, ref tilt);
        }

        keepOut.Steer(azimuth, tilt, azimuthIsFree, trails: defocusing && !keepOut.IsWindy);
    }

    private void HideFromAnySun(bool defocusing, ref double azimuth, ref double tilt)
    {
        double latitude = _settings.Value(Key.Lat);
        KeepOut keepOut = _aiming.KeepOut;
        if (_axes.Turn == null)
        {
            // No rotation of a trough is safe all day. At the end of its travel it meets only the lowest sun.
            tilt = keepOut.IsWindy && !defocusing ? tilt : latitude < 0 ? _axes.Tilt.Maximum : _axes.Tilt.Minimum;
        }
        else if (_aiming.Aimer.FacesSun)
        {
            Refuge.Find(_axes, latitude, keepOut.Margin, keepOut.IsWindy, ref azimuth, ref tilt);
        }
        else
        {
            // Face up, a mirror sends the beam as high as the sun.
            tilt = 90;
        }
    }
}
