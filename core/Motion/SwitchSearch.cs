using SolarTracker.Core.Control;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Settings;

namespace SolarTracker.Core.Motion;

/// <summary>
/// Finds a limit switch quickly, measures it slowly, and pulls off. Every move has a bounded length, so a fault ends in an
/// alarm and not in endless grinding.
/// </summary>
internal sealed class SwitchSearch : EndSearch
{
    /// <summary>A switch must close within this: the 2° to the hard stop, the most backlash allowed, and hysteresis.</summary>
    public const double ReleaseDegrees = 5.5;

    private const double ClearanceDegrees = 0.15;

    private readonly Motor _motor;
    private readonly SettingValues _settings;
    private double _countsPerDegree;
    private int _startedAt;
    private bool _startedOnOther;
    private Phase _phase;

    public SwitchSearch(Motor motor, SettingValues settings)
    {
        _motor = motor;
        _settings = settings;
    }

    private enum Phase
    {
        Seek,
        Brake,
        Retreat,
        Clear,
        Creep,
        PullOff,
        Settle,
        Withdraw,
    }

    private Switches Sought => Side > 0 ? Switches.High : Switches.Low;

    private bool HasGoneTooFar => (_motor.Position - _startedAt) * Side > ReleaseDegrees * _countsPerDegree;

    public override void Begin(int side, int farthest, double countsPerDegree, Switches open)
    {
        Side = side;
        IsDone = false;
        _countsPerDegree = countsPerDegree;
        _startedOnOther = open == (Switches.Both ^ Sought);
        _motor.SetPace(Pace.Search, _settings, countsPerDegree);

        // The margin allows for a motor that is losing steps.
        Enter(Phase.Seek, (open & Sought) != 0 ? 0 : (1.05 * farthest / countsPerDegree) + ReleaseDegrees);
    }

    public override Alarm Advance(Switches open, Switches steady)
    {
        Switches other = Switches.Both ^ Sought;
        _startedOnOther &= (open & other) != 0;
        if (steady == Switches.Both || (_startedOnOther && HasGoneTooFar))
        {
            return Alarm.SwitchStuck;
        }

        // Left on that switch, the next attempt could not tell which way is off it, and would run into the stop.
        if (steady == other && !_startedOnOther && _phase != Phase.Withdraw)
        {
            Enter(Phase.Withdraw, -_motor.Direction * Side * ReleaseDegrees);
        }

        bool onSwitch = (open & Sought) != 0;
        bool stopped = !_motor.IsMoving;
        switch (_phase)
        {
            case Phase.Seek when onSwitch:
                _motor.Brake();
                _phase = Phase.Brake;
                break;
            case Phase.Seek when stopped:
                return Alarm.HomingTimeout;
            case Phase.Brake when stopped:
                _motor.SetPace(Pace.Slow, _settings, _countsPerDegree);
                Enter(Phase.Retreat, -ReleaseDegrees);
                break;
            case Phase.Retreat when !onSwitch:
                Enter(Phase.Clear, -ClearanceDegrees);
                break;
            case Phase.Clear when stopped:
                Enter(Phase.Creep, 0);
                break;
            case Phase.Creep when onSwitch:
                // The load has just moved, so the play is taken up, even if less of it than the setting says has been crossed.
                Found = _motor.Position + (Side < 0 ? _motor.Play : 0);
                Enter(Phase.PullOff, -ReleaseDegrees);
                break;
            case Phase.Creep:
                _motor.Creep(Side, _countsPerDegree);
                return HasGoneTooFar ? Alarm.HomingTimeout : Alarm.None;
            case Phase.PullOff when !onSwitch:
                Enter(Phase.Settle, -3 * ClearanceDegrees);
                break;
            case Phase.Retreat or Phase.PullOff when stopped:
                return Alarm.SwitchStuck;
            case Phase.Withdraw when stopped:
                return Alarm.WrongSwitch;
            case Phase.Settle when stopped:
                IsDone = true;
                break;
        }

        return Alarm.None;
    }

    private void Enter(Phase phase, double towardsSwitch)
    {
        _phase = phase;
        _startedAt = _motor.Position;
        _motor.Target = _motor.Position + (int)Real.Round(Side * towardsSwitch * _countsPerDegree);
    }
}
