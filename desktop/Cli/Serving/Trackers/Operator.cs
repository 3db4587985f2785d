using System.Net;
using System.Threading.RateLimiting;
using SolarTracker.Cli.Link;
using SolarTracker.Resource.Data.Log;

namespace SolarTracker.Cli.Serving.Trackers;

/// <summary>The rules for what browsers and the broker may ask of one tracker, and when.</summary>
internal sealed class Operator : IDisposable
{
    public const int CommandsPerSecond = 10;

    public static readonly string[] OffTheSun = ["park", "stow", "defocus"];

    private static readonly string[] Harmless =
        ["status", "header", "help", "get", "model", "sightings", "alarms", "totals", "time", "stop"];

    private readonly Lock _gate = new();
    private readonly TokenBucketRateLimiter _rate = new(new()
    {
        TokenLimit = 2 * CommandsPerSecond,
        TokensPerPeriod = CommandsPerSecond,
        ReplenishmentPeriod = TimeSpan.FromSeconds(1),
    });

    private IReadOnlyDictionary<string, string>? _known;
    private Task<Reply>? _settingsAsked;
    private bool _settingsOutdated = true;

    public Operator(ServedTracker tracker)
    {
        Tracker = tracker;
        tracker.LineReceived += line => _settingsOutdated |= MayChangeSettings(line);
    }

    public ServedTracker Tracker { get; }

    /// <summary>The latest run, which may have ended.</summary>
    public SetupRun? Setup { get; private set; }

    private bool IsSettingUp => Setup is { Dialogue.State.Running: true };

    /// <summary>An order to leave the sun passes every limit, and ends whatever might turn the mount back.</summary>
    public Task<Reply> Send(string line, CancellationToken withdrawn = default)
    {
        string plain = line.Trim(' ').ToLowerInvariant();
        lock (_gate)
        {
            if (OffTheSun.Contains(plain))
            {
                Setup?.Cancel(overruled: true);
                return Tracker.Send(plain, urgent: true, CancellationToken.None);
            }

            if (!Harmless.Contains(plain) && ServedTracker.Verb(line) is not ("get" or "help"))
            {
                RefuseDuringSetup();
            }

            Throttle();
            return Tracker.Send(line, withdrawn: withdrawn);
        }
    }

    public void Begin(Action<SetupRun> start)
    {
        lock (_gate)
        {
            RefuseDuringSetup();
            Throttle();
            start(Setup = new SetupRun(Tracker));
        }
    }

    /// <summary>Counts a request that will reach the board.</summary>
    public void Throttle()
    {
        using RateLimitLease lease = _rate.AttemptAcquire();
        if (!lease.IsAcquired)
        {
            throw new RefusedException(HttpStatusCode.TooManyRequests, $"a tracker takes {CommandsPerSecond} commands a second.");
        }
    }

    /// <summary>The settings as last read; null until then. It never waits, but has them read again if they may be old.</summary>
    public IReadOnlyDictionary<string, string>? KnownSettings()
    {
        lock (_gate)
        {
            if (_settingsAsked is { IsCompleted: true } asked)
            {
                _known = asked.IsCompletedSuccessfully ? asked.Result.RowPairs() : _known;
                _settingsOutdated |= !asked.IsCompletedSuccessfully;
                _settingsAsked = null;
            }

            if (_settingsAsked == null && _settingsOutdated && Tracker.TakesCommands && !IsSettingUp)
            {
                _settingsOutdated = false;
                _settingsAsked = Tracker.Ask("get");
            }

            return _known;
        }
    }

    public void Dispose()
    {
        Setup?.Dispose();
        Tracker.Dispose();
        _rate.Dispose();
    }

    // The reply to `set` is one pair, as is that to `get KEY`.
    private static bool MayChangeSettings(LogLine line) =>
        line is { Kind: LogLineKind.Event, Fields: [_, _, "boot" or "settings" or "fit", ..] }
        || (line.Kind == LogLineKind.Ok && line.Pairs().Count == 1);

    // Someone may have a hand on a limit switch.
    private void RefuseDuringSetup()
    {
        if (IsSettingUp)
        {
            throw new RefusedException(
                HttpStatusCode.Conflict, "this tracker is being commissioned. Finish or leave that first.");
        }
    }
}
