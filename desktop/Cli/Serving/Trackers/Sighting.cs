using SolarTracker.Resource.Data.Log;

namespace SolarTracker.Cli.Serving.Trackers;

/// <summary>A row of the board's <c>sightings</c>. The residual is empty while the board is fitting.</summary>
internal sealed record Sighting(string By, string Azimuth, string Elevation, string Residual, bool LeftOut)
{
    public static Sighting? Of(LogLine row) => row.Fields is ["R", var by, var azimuth, var elevation, var residual, ..]
        ? new(by, azimuth, elevation, residual, row.Fields.ElementAtOrDefault(5) == "left out")
        : null;
}
