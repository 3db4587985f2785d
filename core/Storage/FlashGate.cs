namespace SolarTracker.Core.Storage;

/// <summary>
/// Keeps flash, and long commands, apart from fast stepping. A write stops the interpreter, and the interrupt that feeds a long
/// burst, for tens of milliseconds. So whoever wants one asks here, and the motors slow to their starting rate for it.
/// </summary>
internal sealed class FlashGate
{
    /// <summary>Set while a motor runs faster than it could stop.</summary>
    public bool IsShut;

    /// <summary>Set by a refusal, until the gate has been passed.</summary>
    public bool IsWanted;

    /// <summary>Whether this board makes a burst so quickly that any slice fits between two.</summary>
    public bool IsQuick;

    /// <summary>Only short slices fit now.</summary>
    public bool IsTight => IsShut && !IsQuick;

    /// <summary>True if the flash may be used in this pass. If not, ask again in each pass until it may.</summary>
    public bool TryEnter()
    {
        IsWanted = IsShut;
        return !IsShut;
    }
}
