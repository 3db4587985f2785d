using System;
using SolarTracker.Core.Board;
using SolarTracker.Core.Storage;
using SolarTracker.Core.Text;

namespace SolarTracker.Core.Protocols;

/// <summary>
/// Picks the wanted sentences out of a GPS's stream. Nine tenths of it is not wanted, so the runtime's own search goes from
/// one dollar sign to the next, and only three letters of each sentence are looked at.
/// </summary>
internal sealed class SentenceReceiver
{
    /// <summary>NMEA allows 82 characters, which some receivers overstep.</summary>
    private const int Longest = LineAssembler.LongestLine;
    private const int MostReads = 3;

    // Boxed once, as the search takes an object.
    private static readonly object Dollar = (byte)'$';
    private static readonly object Star = (byte)'*';

    private readonly ISerialLink _port;
    private readonly NmeaReader _reader;
    private readonly FlashGate _gate;
    private readonly byte[] _bytes = new byte[2 * Longest];
    private readonly Scanner _sentence;
    private int _length;

    /// <summary>The length of the whole, wanted sentence at the start of the buffer, or 0.</summary>
    private int _waiting;
    private int _parity = -1;

    public SentenceReceiver(ISerialLink port, NmeaReader reader, FlashGate gate)
    {
        _port = port;
        _reader = reader;
        _gate = gate;
        _sentence = new Scanner(_bytes);
    }

    /// <summary>
    /// True when a sentence waits for <see cref="Poll"/>. What follows it is still sifted, so that none is lost.
    /// </summary>
    public bool Listen()
    {
        for (int reads = 0; reads < MostReads; reads++)
        {
            int room = _bytes.Length - _length;
            int count = _port.Read(_bytes, _length, room);
            _length += count;
            if (_gate.IsTight)
            {
                // A slow board cannot read a sentence between fast bursts, and afterwards its time would be stale.
                _length = _waiting = 0;
                _parity = -1;
            }
            else if (count > 0)
            {
                Sift();
            }

            if (count == 0 || count < room)
            {
                break;
            }
        }

        return _waiting > 0;
    }

    /// <summary>One slice sums the waiting sentence, and the next reads it. False when none waits.</summary>
    public bool Poll()
    {
        int length = _waiting;
        if (length == 0)
        {
            return false;
        }

        if (_parity < 0)
        {
            byte[] bytes = _bytes;
            int parity = 0;
            for (int at = length - 4; at >= 0; at--)
            {
                parity ^= bytes[at];
            }

            _parity = parity;
            return true;
        }

        _sentence.Reset(length);
        _reader.Read(_sentence, _parity);
        _parity = -1;
        _waiting = 0;
        Drop(0, length);
        Sift();
        return true;
    }

    // Leaves at most: one whole sentence, then the start of another that may be wanted and all that follows that.
    private void Sift()
    {
        byte[] bytes = _bytes;
        int end = _length;
        for (int from = _waiting; ; from++)
        {
            from = from < end ? Array.IndexOf(bytes, Dollar, from, end - from) : -1;
            if (from < 0 || end - from < 6)
            {
                Drop(_waiting, from < 0 ? end : from);
                return;
            }

            if (!_reader.Wants(bytes[from + 3], bytes[from + 4], bytes[from + 5]))
            {
                continue;
            }

            int span = end - from < Longest ? end - from : Longest;
            int star = Array.IndexOf(bytes, Star, from, span);
            bool cutShort = Array.IndexOf(bytes, Dollar, from + 1, star < 0 ? span - 1 : star - from) >= 0;
            if (cutShort || (star < 0 && span == Longest))
            {
                continue;
            }

            Drop(_waiting, from);
            if (_waiting > 0 || star < 0 || star + 3 > end)
            {
                return;
            }

            _waiting = star + 3 - from;
            from = _waiting - 1;
            end = _length;
        }
    }

    private void Drop(int from, int to)
    {
        Array.Copy(_bytes, to, _bytes, from, _length - to);
        _length -= to - from;
    }
}
