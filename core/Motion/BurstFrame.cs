using SolarTracker.Core.Board;
using SolarTracker.Core.Storage;
using SolarTracker.Core.Time;

namespace SolarTracker.Core.Motion;

/// <summary>
/// The beat that fast steppers share. One burst must follow another within about a full step, so each frame has a slot for each
/// axis, and then one stretch that is long enough for a slice of other work. The times suit 100,000 instructions a second.
/// </summary>
internal sealed class BurstFrame
{
    /// <summary>Short enough that the last pulse comes within 100 ms of the last look at the emergency stop.</summary>
    public const int Period = 90_000;

    /// <summary>The time allowed for making a burst on a ramp. One at a steady rate takes a third of it.</summary>
    public const int Slot = 25_000;

    /// <summary>How long before a frame its first burst falls due.</summary>
    public const long Lead = Slot + Micros.Tick;

    /// <summary>A slice that starts this far into a frame leaves time for a steady burst.</summary>
    private const int LastStart = Slot + 13_000;

    /// <summary>A look that samples the sensors leaves its frame no time for a slice.</summary>
    private const int MostLateFrames = 2;

    /// <summary>A ramp leaves no time for slices, but one that goes on longer than this must pause for one.</summary>
    private const long LongestWait = Micros.Second;

    public readonly IInputPin EmergencyStop;
    public readonly FlashGate Gate;

    /// <summary>A burst was held back by the emergency stop, which may have closed again since.</summary>
    public bool SawStop;

    /// <summary>Set by each burst. The pass that made it should do no more.</summary>
    public bool HasSent;

    /// <summary>When this pass began, until its first burst is made.</summary>
    public long BeganAt;

    private long _lastStart = Micros.Never;
    private long _slicedAt;
    private int _lateFrames;

    // A bit for each axis.
    private int _fastAxes;
    private int _rampingAxes;
    private bool _isFresh;

    public BurstFrame(IInputPin emergencyStop, FlashGate gate)
    {
        EmergencyStop = emergencyStop;
        Gate = gate;
    }

    /// <summary>The start of the latest frame whose bursts are due to be made.</summary>
    public static long At(long now) => (now + Lead) / Period * Period;

    /// <summary>Whether a slice of work may start. A board that is always too late must still do one now and then.</summary>
    public bool TryStartSlice(long now)
    {
        bool isDue = _rampingAxes == 0 || Gate.IsQuick || now - _slicedAt > LongestWait;
        bool may = isDue && (now <= _lastStart || (_isFresh && ++_lateFrames > MostLateFrames));
        if (may)
        {
            _slicedAt = now;
            _lateFrames = 0;
        }

        _isFresh = false;
        return may;
    }

    public void NoteBurst(int axis, long frame, bool mayRamp)
    {
        _slicedAt = _fastAxes == 0 ? frame : _slicedAt;
        _fastAxes |= axis;
        _rampingAxes = mayRamp ? _rampingAxes | axis : _rampingAxes & ~axis;
        _lastStart = frame + LastStart;
        Gate.IsShut = _isFresh = true;
    }

    public void NoteReady(long now)
    {
        Gate.IsQuick |= BeganAt != 0 && now - BeganAt < Slot / 9;
        BeganAt = 0;
    }

    public void NoteSlow(int axis)
    {
        _fastAxes &= ~axis;
        _rampingAxes &= ~axis;
        Gate.IsShut = _fastAxes != 0;
        _lastStart = Gate.IsShut ? _lastStart : Micros.Never;
    }
}
