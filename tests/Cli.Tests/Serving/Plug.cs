using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using SolarTracker.Cli.Link;
using SolarTracker.Cli.Tests.Link;
using SolarTracker.Resource;
using SolarTracker.Resource.Data.Log;
using SolarTracker.Rig;

namespace SolarTracker.Cli.Tests.Serving;

/// <summary>A tracking rig whose port keeps real time, as a server needs. A test reaches it from another thread.</summary>
internal sealed class Plug : IBoardLink
{
    private readonly BenchRig _rig;
    private readonly RigLink _link;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly ConcurrentQueue<string> _events = [], _extraLines = [], _commands = [];

    public Plug(double speed = 30, params string[] settings)
    {
        _rig = Cable.To(settings: settings).Rig;
        _rig.RunFor(TimeSpan.FromMinutes(10));
        _link = new RigLink(_rig, speed);
    }

    public bool IsPulled { get; set; }

    /// <summary>The board hears no command.</summary>
    public bool IsDeaf { get; set; }

    /// <summary>All that was sent, but for what the server asks by itself.</summary>
    public string[] Commands => [.. _commands.Where(command =>
        command is not ("status" or "header" or "get" or "totals" or "sightings")
        && !command.StartsWith("history", StringComparison.Ordinal))];

    public TimeSpan Elapsed => _clock.Elapsed;

    public DateTime UtcNow => _link.UtcNow;

    public int Baud { get; set; } = SerialBoardLink.CommandBaud;

    public IBoardLink Open() => IsPulled ? throw new InputException("there is no such port.") : this;

    public void Apply(string rigEvent) => _events.Enqueue(rigEvent);

    /// <summary>Adds a line, with a good checksum, to what the board says.</summary>
    public void Say(string line) => _extraLines.Enqueue(line);

    public int Read(byte[] buffer)
    {
        while (_events.TryDequeue(out string rigEvent))
        {
            _rig.Apply(rigEvent);
        }

        int count = IsPulled ? throw new IOException("pulled") : _link.Read(buffer);
        return count == 0 && _extraLines.TryDequeue(out string line)
            ? Encoding.ASCII.GetBytes(LogLine.Seal(line) + "\r\n", buffer)
            : count;
    }

    public void Write(byte[] bytes)
    {
        _commands.Enqueue(BoardConsole.Decode(bytes));
        if (!IsDeaf)
        {
            _link.Write(bytes);
        }
    }

    public void Dispose()
    {
    }
}
