using System;
using SolarTracker.Core.Time;

namespace SolarTracker.Core.Storage;

/// <summary>What a power cut must not undo. The values are stored.</summary>
[Flags]
internal enum Latch
{
    EmergencyStop = 1,
    Parked = 2,
    ChipDistrusted = 4,
    Wind = 8,
    RemoteStow = 16,
    RemoteDefocus = 32,

    /// <summary>A motor has run away, so the drives must not be enabled again until someone has seen to it.</summary>
    Runaway = 64,
}

/// <summary>What else a power cut must not undo, in the order stored. Each is 0 in a record of the first release.</summary>
internal enum Memo
{
    /// <summary>Where axis 1 rests, or 0 if it does not.</summary>
    Rest1,
    Rest2,

    /// <summary>The boots since the board last ran steadily.</summary>
    Boots,
    HeldPosition,

    /// <summary>1 while the pointing model is only the best so far.</summary>
    IsProvisional,
    HasFormerModel,

    /// <summary>The first of the former model's 14 terms.</summary>
    FormerTerms,
    End = FormerTerms + 14,
}

/// <summary>Keeps the latches, daily totals, recent alarms and memos in flash, with a budget on how often it writes.</summary>
internal sealed class Journal : IRecord
{
    public const int Days = 31;
    public const int Alarms = 16;

    private const long TotalsPeriod = 30 * Micros.Minute;

    // A flapping input may spend a burst of saves at once, and then gets one for each period.
    private const long SavePeriod = 30 * Micros.Minute;
    private const int SaveBurst = 12;

    private const int MinuteBits = 11;
    private const int MinuteMask = (1 << MinuteBits) - 1;

    private readonly RecordFile _record;

    // Pairs, newest first: (day number and minutes tracked, J/m²) and (Unix seconds or 0, alarm number).
    private readonly int[] _days = new int[2 * Days];
    private readonly int[] _alarms = new int[2 * Alarms];
    private readonly int[] _memos = new int[(int)Memo.End];
    private bool _memoChanged;
    private Latch _latches;
    private Latch _savedLatches;
    private bool _alarmsChanged;
    private bool _totalsChanged;
    private long _savedAt;
    private long _budgetSpentUntil;

    public Journal(RecordFile record)
    {
        _record = record;
        record.Load();
        _latches = _savedLatches = (Latch)record.Take();
        record.Take(_days);
        record.Take(_alarms);
        record.Take(_memos);
    }

    /// <summary>A change is saved at once: its owner sees that there are few.</summary>
    public int this[Memo memo]
    {
        get => _memos[(int)memo];
        set
        {
            _memoChanged |= value != _memos[(int)memo];
            _memos[(int)memo] = value;
        }
    }

    /// <summary>Whether a memo has changed, a latch been set or the emergency stop been cleared, since the last save.</summary>
    private bool IsUrgent => _memoChanged || ((_latches ^ _savedLatches) & (_latches | Latch.EmergencyStop)) != 0;

    public bool Has(Latch latch) => (_latches & latch) != 0;

    public void Set(Latch latch, bool on)
    {
        _latches = on ? _latches | latch : _latches & ~latch;
    }

    /// <summary>Days since 1970 in local mean time, or 0 for an unused row. Row 0 is today.</summary>
    public int DayNumber(int row) => _days[2 * row] >> MinuteBits;

    public int MinutesTracked(int row) => _days[2 * row] & MinuteMask;

    public double KilowattHours(int row) => _days[(2 * row) + 1] / 3.6e6;

    public long AlarmTime(int row) => (uint)_alarms[2 * row];

    public int AlarmNumber(int row) => _alarms[(2 * row) + 1];

    public void OpenDay(int dayNumber)
    {
        if (DayNumber(0) != dayNumber)
        {
            Push(_days, dayNumber << MinuteBits, 0);
        }
    }

    public void AddMinute(int joulesPerSquareMetre, bool tracked)
    {
        _days[0] += tracked && MinutesTracked(0) < MinuteMask ? 1 : 0;
        _days[1] += joulesPerSquareMetre;
        _totalsChanged = true;
    }

    public void AddAlarm(long unixSeconds, int number)
    {
        Push(_alarms, (int)unixSeconds, number);
        _alarmsChanged = true;
    }

    public void SaveIfDue(long now)
    {
        // Alarms wait out the first minute, so that a board caught in a loop of reboots does not wear its flash.
        bool wanted = _latches != _savedLatches || (_alarmsChanged && now >= Micros.Minute);
        if (IsUrgent)
        {
            // Releases wait for the budget, which bounds how often a latch can be set anew.
            Save(now, _latches | (_savedLatches & ~Latch.EmergencyStop));
        }
        else if (now - _savedAt >= TotalsPeriod && (_totalsChanged || _record.HasFailed))
        {
            Save(now);
        }
        else if (wanted && TrySpend(now))
        {
            Save(now);
        }
    }

    /// <summary>Takes one save from the budget, which also pays for the save that undoes it.</summary>
    public bool TrySpend(long now)
    {
        bool affordable = _budgetSpentUntil - now < SaveBurst * SavePeriod;
        _budgetSpentUntil = affordable ? (_budgetSpentUntil > now ? _budgetSpentUntil : now) + SavePeriod : _budgetSpentUntil;
        return affordable;
    }

    public void Save(long now) => Save(now, _latches);

    public void PutValues(RecordSaver saver)
    {
        saver.Put((int)_savedLatches);
        saver.Put(_days);
        saver.Put(_alarms);
        saver.Put(_memos);
    }

    private void Save(long now, Latch latches)
    {
        _savedLatches = latches;
        _alarmsChanged = _memoChanged = false;
        _totalsChanged = false;
        _savedAt = now;
        _record.SaveSoon(this);
    }

    private static void Push(int[] pairs, int first, int second)
    {
        Array.Copy(pairs, 0, pairs, 2, pairs.Length - 2);
        pairs[0] = first;
        pairs[1] = second;
    }
}
