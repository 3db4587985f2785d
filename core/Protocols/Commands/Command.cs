namespace SolarTracker.Core.Protocols.Commands;

internal enum Command
{
    Help,
    Status,
    Header,
    Get,
    Set,
    Time,
    Track,
    Park,
    Stow,
    Defocus,
    Position,
    Rehearse,
    Goto,
    Stop,
    Jog,
    Home,
    Mark,
    Model,
    Sightings,
    Alarms,
    Totals,
    History,
    Clear,
    Reboot,
}

/// <summary>The console's commands. Both lists run in step with <see cref="Command"/>.</summary>
internal static class CommandTable
{
    public const int Count = (int)Command.Reboot + 1;

    public static readonly string Names =
        "help|status|header|get|set|time|track|park|stow|defocus|position|rehearse"
        + "|goto|stop|jog|home|mark|model|sightings|alarms|totals|history|clear|reboot";

    public static readonly string Usage =
        "help [KEY]: this list, or a setting's bounds"
        + "|status: state, time, sun, axes and alarms"
        + "|header: repeat the log's header"
        + "|get [KEY]: show the settings, or one"
        + "|set KEY VALUE: change and save a setting"
        + "|time [2026-06-21T10:00:00Z]: show or set the clock"
        + "|track: follow the sun"
        + "|park: leave the sun until track"
        + "|stow: the same as park"
        + "|defocus [off]: park further from the sun, and hold that until off"
        + "|position night, snow or clean: hold that position until track"
        + "|rehearse 2026-06-21 [covered]: drive that day's path in minutes, then park"
        + "|goto AZIMUTH ELEVATION, or goto ROTATION: hold there"
        + "|stop: hold still"
        + "|jog AXIS DEGREES: move axis 1 or 2 by up to 10 degrees"
        + "|home: find the switches again"
        + "|mark: the sun is centred now"
        + "|model [clear]: show or forget the pointing model"
        + "|sightings: each one, with its distance from the last fit"
        + "|alarms: recent alarms"
        + "|totals: recent days"
        + "|history [2026-06-21 [10:00 10:59]]: the span of the stored minutes, or those of a UTC day"
        + "|clear: clear latched alarms"
        + "|reboot: restart";
}
