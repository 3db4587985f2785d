namespace SolarTracker.OnDevice;

/// <summary>
/// The log of the scripted day on desktop .NET. To record it again:
/// RECORD_DAY=1 dotnet test tests/Device.Tests --filter ScriptedDayRecording
/// </summary>
internal static class RecordedDay
{
    public const int Length = 180289;
    public const long Checksum = 0x91A57486;
}
