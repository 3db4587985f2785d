using System;
using SolarTracker.Core.Maths;
using SolarTracker.Core.Storage;

namespace SolarTracker.Core.Calibration;

/// <summary>
/// Moments at which the aperture, or the sun sensor, was known to be centred: where it had to face, and where the motors stood.
/// Each has a cell, which holds one: the sensor's cells are a half hour of one season. So a new day's sightings take the place
/// of yesterday's, and those of other seasons stay. docs/storage.md gives the format.
/// </summary>
internal sealed class Sightings : IRecord
{
    public const int Capacity = 39;

    // The groups of cells after the five seasons.
    public const int ByHand = 6;
    private const int Inherited = 7;

    /// <summary>Format 1 began with a sighting's flags, which are never negative.</summary>
    private const int Format2 = -2;

    // A sighting is four integers. The low bits of the first two hold its flags and group, and its place in the group.
    private const int Size = 4;
    private const int LowBits = 7;
    private const int LowMask = (1 << LowBits) - 1;
    private const int GroupShift = 4;
    private const int Used = 1;
    private const int Sensed = 8;
    private const double Scale = 1e4;

    public int Count;

    private readonly RecordFile _record;
    private readonly int[] _values = new int[Capacity * Size];

    /// <summary>A bit for each of the sensor's that is newer than the last homing, and so may have come after a slip.</summary>
    private long _unproven;

    public Sightings(RecordFile record, bool hasSensor)
    {
        _record = record;
        record.Load();
        int first = record.Take();
        if (first == Format2)
        {
            record.Take(_values);
        }
        else
        {
            TakeFormat1(first, hasSensor);
        }

        for (int slot = 0; slot < Capacity; slot++)
        {
            Count += Has(slot) ? 1 : 0;
        }
    }

    /// <summary>One of five bands of the sun's declination.</summary>
    public static int SeasonOf(double declination) => (int)((declination + 23.5) / 9.4);

    public bool Has(int slot) => (_values[slot * Size] & Used) != 0;

    public bool IsSensed(int slot) => (_values[slot * Size] & Sensed) != 0;

    /// <summary>Whether axis 1 or 2 had last moved down, so that its backlash lay on the other side.</summary>
    public bool MovedDown(int slot, int axis) => (_values[slot * Size] & (Used << axis)) != 0;

    public double MotorReading(int slot, int axis) => _values[(slot * Size) + 1 + axis] / Scale;

    public double Azimuth(int slot) => (_values[slot * Size] >> LowBits) / Scale;

    public double Elevation(int slot) => (_values[(slot * Size) + 1] >> LowBits) / Scale;

    public int CountOf(int group)
    {
        int count = 0;
        for (int slot = 0; slot < Capacity; slot++)
        {
            count += GroupOf(slot) == group && Has(slot) ? 1 : 0;
        }

        return count;
    }

    /// <summary>The slot of a cell, or -1.</summary>
    private int Find(int group, int place)
    {
        int[] values = _values;
        int wanted = (group << GroupShift) | Used;
        for (int at = 0; at < values.Length; at += Size)
        {
            if ((values[at] & ((7 << GroupShift) | Used)) == wanted && (values[at + 1] & LowMask) == place)
            {
                return at / Size;
            }
        }

        return -1;
    }

    /// <summary><paramref name="down"/> has bit 1 or 2 set for an axis that last moved down.</summary>
    public void Put(int group, int place, Direction facing, double motor1, double motor2, int down, bool sensed)
    {
        int slot = Find(group, place);
        int at = (slot < 0 ? MakeRoom() : slot) * Size;
        Count += _values[at] == 0 ? 1 : 0;
        _unproven = sensed && group != Inherited ? _unproven | (1L << (at / Size)) : _unproven & ~(1L << (at / Size));
        _values[at] =
            ((int)Real.Round(facing.Azimuth * Scale) << LowBits) | (group << GroupShift) | (sensed ? Sensed : 0) | down | Used;
        _values[at + 1] = ((int)Real.Round(facing.Elevation * Scale) << LowBits) | place;
        _values[at + 2] = (int)Real.Round(motor1 * Scale);
        _values[at + 3] = (int)Real.Round(motor2 * Scale);
    }

    private void Remove(int slot)
    {
        if (slot >= 0 && Has(slot))
        {
            _values[slot * Size] = 0;
            Count--;
        }
    }

    public void KeepOnly(int group)
    {
        for (int slot = 0; slot < Capacity; slot++)
        {
            Remove(GroupOf(slot) == group ? -1 : slot);
        }
    }

    public void Prove() => _unproven = 0;

    /// <summary>False if there were none.</summary>
    public bool DropUnproven()
    {
        int before = Count;
        for (int slot = 0; _unproven != 0; slot++, _unproven >>= 1)
        {
            Remove((_unproven & 1) != 0 ? slot : -1);
        }

        return Count < before;
    }

    public void Clear()
    {
        Array.Clear(_values, 0, _values.Length);
        Count = 0;
    }

    public void SaveSoon() => _record.SaveSoon(this);

    public void PutValues(RecordSaver saver)
    {
        saver.Put(Format2);
        saver.Put(_values);
    }

    private int GroupOf(int slot) => (_values[slot * Size] >> GroupShift) & 7;

    // With no slot free, the fullest season is thinned evenly: its odd half hours go first, then its odd hours.
    private int MakeRoom()
    {
        int[] values = _values;
        long counts = 0;
        int fullest = 0;
        for (int at = 0; at < values.Length; at += Size)
        {
            if (values[at] == 0)
            {
                return at / Size;
            }

            int shift = 8 * ((values[at] >> GroupShift) & 7);
            counts += shift == 8 * ByHand ? 0 : 1L << shift;
            fullest = ((counts >> shift) & 255) > ((counts >> fullest) & 255) ? shift : fullest;
        }

        int chosen = 0;
        for (int at = 0, finest = int.MaxValue; at < values.Length; at += Size)
        {
            int place = values[at + 1] | (1 << LowBits);
            if (((values[at] >> GroupShift) & 7) == fullest / 8 && (place & -place) < finest)
            {
                finest = place & -place;
                chosen = at / Size;
            }
        }

        return chosen;
    }

    // Sixteen sightings of six integers: flags, the facing (east, north, up) in 1e-9, and the readings in 1e-5 degrees.
    private void TakeFormat1(int flags, bool sensed)
    {
        var facing = new Direction();
        for (; _record.HasMore; flags = _record.Take())
        {
            facing.Set(_record.Take() / 1e9, _record.Take() / 1e9, _record.Take() / 1e9);
            double motor1 = _record.Take() / 1e5;
            double motor2 = _record.Take() / 1e5;
            if ((flags & Used) != 0)
            {
                Put(sensed ? Inherited : ByHand, Count, facing, motor1, motor2, flags & 6, sensed);
            }
        }

        Count = 0;
    }
}
