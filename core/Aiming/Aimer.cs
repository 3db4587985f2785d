using SolarTracker.Core.Maths;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Mounts;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Time;

namespace SolarTracker.Core.Aiming;

/// <summary>Translates between directions in the sky and the angles of this mount, as it really stands.</summary>
internal sealed class Aimer
{
    /// <summary>The angles that put a true mount on this base in focus, whatever its limits.</summary>
    public double Focus1;
    public double Focus2;

    /// <summary>The operator's shift of the aim along each axis, for taking a sighting.</summary>
    public double Shift1;
    public double Shift2;

    /// <summary>Whether a shift has been asked for and not yet passed to the axes.</summary>
    public bool HasNewShift;

    /// <summary>The sun sensor's correction to the aim along each axis, in degrees on the sky.</summary>
    public double Trim1;
    public double Trim2;

    /// <summary>Which look round for the sun is under way, or 0. The trim is then a guess.</summary>
    public int Look;

    /// <summary>While this is set, the sun is taken to be at the next two angles and not where it is.</summary>
    public bool IsPretending;
    public double PretendedDeclination;
    public double PretendedHourAngle;

    private const double LargestShift = 45;

    private readonly SunPath _path;
    private readonly Axes _axes;
    private readonly MountCatalog _catalog = new();
    private readonly MountOptions _options = new();
    private readonly Direction _scratch = new();

    public Aimer(SunPath path, Axes axes)
    {
        _path = path;
        _axes = axes;
        Mount = _catalog.Select(_options);
    }

    public Mount Mount;

    public readonly PointingModel Model = new();

    /// <summary>The direction in the sky that the focus angles were solved for.</summary>
    public readonly Direction Facing = new();

    /// <summary>A heliostat's receiver, as stated and without the model's correction.</summary>
    public readonly Direction Target = new();

    /// <summary>False for a mirror, whose aperture does not face the sun.</summary>
    public bool FacesSun => _options.Mode != TrackingMode.Heliostat;

    public double HourAngle => IsPretending ? PretendedHourAngle : _path.AtMinute.HourAngle;

    /// <summary>Shifts the aim along axis 1 or 2. False, with no change, if that would take it too far from the sun.</summary>
    public bool Shift(int axis, double degrees)
    {
        double shift = (axis == 1 ? Shift1 : Shift2) + degrees;
        if (Real.Abs(shift) > LargestShift)
        {
            return false;
        }

        Shift1 = axis == 1 ? shift : Shift1;
        Shift2 = axis == 2 ? shift : Shift2;
        HasNewShift = true;
        return true;
    }

    public void ClearShift()
    {
        Shift1 = Shift2 = 0;
    }

    public void Configure(SettingValues settings)
    {
        settings.CopyTo(_options);

        // The limit belongs to the axis's own reading, which only the pursuit knows.
        _options.RotationLimit = 180;
        Target.SetAngles(_options.TargetAzimuth, _options.TargetElevation);
        Model.Load(settings);
        _options.TargetAzimuth += Model[Term.TargetShift1];
        _options.TargetElevation += Model[Term.TargetShift2];
        Mount = _catalog.Select(_options);
    }

    /// <summary>Aims at the middle of the coming second, so that the mount leads the sun as much as it trails it.</summary>
    public void Update()
    {
        if (IsPretending)
        {
            _path.At(PretendedDeclination, PretendedHourAngle, Facing);
        }
        else
        {
            _path.Interpolate(Micros.Second / 2, Facing);
        }

        Mount.Focus(Facing, Facing);
        Solve(Facing, out Focus1, out Focus2);
    }

    public void Solve(Direction facing, out double axis1, out double axis2)
    {
        Model.Tilt.ToMount(facing, _scratch);
        Mount.Solve(_scratch, out axis1, out axis2);
    }

    /// <summary>The sine of the angle from the line of axis 1 to the facing: a single axis's share of the beam.</summary>
    public double AcrossAxis()
    {
        Model.Tilt.ToMount(Facing, _scratch);
        double along = _scratch.Dot(Mount.Axis);
        return Real.Sqrt(Real.Max(0, 1 - (along * along)));
    }

    /// <summary>Axis 1's focus angle at another hour of today. False if the sun has set by then.</summary>
    public bool Foresee(double hourAngle, out double axis1)
    {
        Direction sun = IsPretending
            ? _path.At(PretendedDeclination, hourAngle, _scratch) : _path.AtHourAngle(hourAngle, _scratch);
        bool beforeSunset = sun.East > 0 || _path.IsHighEnough(sun);
        Mount.Focus(sun, sun);
        Solve(sun, out axis1, out _);
        return beforeSunset;
    }

    /// <summary>Where in the sky the aperture faces, or is being sent. False until the axes are homed.</summary>
    public bool TryGetNormal(Direction normal, bool target)
    {
        Axis first = _axes.First;
        Axis second = _axes.Second;
        Normal(target ? first.Target : first.Angle, target ? second.Target : second.Angle, normal);
        return _axes.AreHomed;
    }

    private void Normal(double axis1, double axis2, Direction normal)
    {
        Model.Straighten(Mount.AxisCount == 2, ref axis1, ref axis2);
        Mount.Normal(axis1, axis2, normal);
        Model.Tilt.ToSky(normal, normal);
    }
}
