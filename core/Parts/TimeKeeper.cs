using SolarTracker.Core.Board;
using SolarTracker.Core.Control;
using SolarTracker.Core.Records;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Storage;
using SolarTracker.Core.Text;
using SolarTracker.Core.Time;

namespace SolarTracker.Core.Parts;

internal enum TimeSource
{
    Chip,
    Console,
    Gps,
    Modbus,
}

/// <summary>What a time from outside said about the clock, from the least news to the most.</summary>
internal enum ClockVerdict
{
    None,
    WasRight,
    WasUnset,
    WasWrong,
}

/// <summary>Sets the wall clock from its sources, and unsets it when it can no longer be trusted.</summary>
internal sealed class TimeKeeper
{
    private const long CheckPeriod = 2 * Micros.Minute;

    /// <summary>Seldom, because on a stuck bus each try can hold the interpreter for a second.</summary>
    private const long RetryPeriod = 20 * Micros.Second;
    private const long ChipTolerance = 2 * Micros.Second;
    private const long NotSearching = -1;

    /// <summary>Half a degree of the sun's travel: the least that the sun sensor does not just trim away.</summary>
    private const long WrongBy = 2 * Micros.Minute;

    /// <summary>The processor's crystal is taken to be good to one part in this many: 200 ppm.</summary>
    private const long CrystalParts = 5000;

    private static readonly string Sources = "rtc|console|gps|modbus";

    /// <summary>Whoever acts on it clears it.</summary>
    public ClockVerdict Verdict;

    private readonly IClockChip? _chip;
    private readonly WallClock _clock;
    private readonly SettingValues _settings;
    private readonly AlarmBoard _alarms;
    private readonly Journal _journal;
    private readonly LogWriter _log;
    private readonly FlashGate _gate;
    private long _confirmedAt;
    private long _nextCheck;
    private long _searchStart;
    private long _lookedAt;
    private long _searchSecond = NotSearching;
    private bool _chipNeedsTime;
    private bool _chipMissedLast;

    public TimeKeeper(IClockChip? chip, RecordsLayer records)
    {
        _chip = chip;
        _clock = records.Clock;
        _settings = records.Settings;
        _alarms = records.Alarms;
        _journal = records.Journal;
        _log = records.Log;
        _gate = records.Store.Saver.Gate;
    }

    /// <summary>True for the second or so after boot in which the chip has not yet given its verdict.</summary>
    public bool IsSettling => !_clock.IsSet && !_alarms.IsActive(Alarm.ClockInvalid);

    /// <summary>Whether the time would be known again after a reboot.</summary>
    public bool SurvivesReboot => _chip != null && _clock.IsSet && !_chipNeedsTime && !_alarms.IsActive(Alarm.ClockChip);

    public bool IsAboutToSetChip => _chipNeedsTime && !_chipMissedLast;

    /// <summary>True while it wants a call in every pass.</summary>
    public bool Poll()
    {
        long now = _clock.Now;
        if (_gate.IsShut)
        {
            // The chip's transfers would not fit between a fast slew's bursts.
            _searchSecond = NotSearching;
            _nextCheck = _nextCheck > now ? _nextCheck : now;
            return false;
        }

        if (now < _nextCheck)
        {
            return false;
        }

        if (_clock.IsSet && now - _confirmedAt > _settings[Key.ClockHoldover] * Micros.Hour)
        {
            _clock.Forget();
            _chipNeedsTime = false;
            _alarms.Raise(Alarm.ClockInvalid);
        }

        if (_chip == null)
        {
            EndCheck(CheckPeriod);
        }
        else if (_chipNeedsTime)
        {
            WriteChip(_chip);
        }
        else
        {
            SearchForEdge(_chip, now);
        }

        _lookedAt = now;
        return true;
    }

    /// <summary>Takes the time from an operator, a GPS or a plant. These outrank the chip, which is set to follow.</summary>
    public void Accept(long unixMicros, TimeSource source)
    {
        long behind = _clock.UnixMicros - unixMicros;
        ClockVerdict verdict = !_clock.IsSet ? ClockVerdict.WasUnset
            : behind is > WrongBy or < -WrongBy ? ClockVerdict.WasWrong : ClockVerdict.WasRight;
        Verdict = verdict > Verdict ? verdict : Verdict;

        // A sentence or a frame arrives up to a second late, so a closer match says nothing new.
        bool confirms = source != TimeSource.Console && _clock.IsSet && Gap(unixMicros) < 1500 * Micros.Millisecond;
        if (!confirms)
        {
            // Until it has been written the chip holds the old time, which a reboot must not bring back.
            if (_chip != null && (!_clock.IsSet || Gap(unixMicros) > ChipTolerance))
            {
                _journal.Set(Latch.ChipDistrusted, true);
            }

            Step(unixMicros, source);
        }

        _confirmedAt = _clock.Now;
        if (_chip != null && (!confirms || _alarms.IsActive(Alarm.ClockChip)) && !_chipNeedsTime)
        {
            _chipNeedsTime = true;
            _chipMissedLast = false;
            EndCheck(0);
        }
    }

    private long Gap(long unixMicros)
    {
        long gap = unixMicros - _clock.UnixMicros;
        return gap < 0 ? -gap : gap;
    }

    private void Step(long unixMicros, TimeSource source)
    {
        bool wasSet = _clock.IsSet;
        long step = unixMicros - _clock.UnixMicros;
        _clock.Set(unixMicros);
        TextBuffer line = _log.BeginEvent(EventKind.Clock).AddEntry(Sources, (int)source);
        if (wasSet)
        {
            line.Add(',').AddFixed((double)step / Micros.Second, 10);
        }

        _log.Send(line);
        _alarms.Clear(Alarm.ClockInvalid);
    }

    // The chip counts whole seconds, and a second is 0.004° of sun: read it each pass until the count changes.
    private void SearchForEdge(IClockChip chip, long now)
    {
        if (chip.Read(out long second) != ClockReading.Ok || !ClockRange.Contains(second))
        {
            ChipFailed();
        }
        else if (_searchSecond == NotSearching)
        {
            _searchSecond = second;
            _searchStart = now;
        }
        else if (second != _searchSecond)
        {
            // A count that runs ahead of the time spent waiting is a bad read, not an edge.
            if (second > _searchSecond && second - _searchSecond <= ((now - _searchStart) / Micros.Second) + 1)
            {
                CompareWithChip(
                    (second * Micros.Second) + ((now - _lookedAt < 4 * Micros.Pass ? now - _lookedAt : Micros.Pass) / 2));
            }
            else
            {
                ChipFailed();
            }
        }
        else if (now - _searchStart > 2 * Micros.Second)
        {
            ChipFailed();
        }
    }

    private void CompareWithChip(long chipMicros)
    {
        // Between checks the crystal cannot jump, so a chip that does is the one at fault, and stays so across a reboot.
        bool hadJumped = _journal.Has(Latch.ChipDistrusted);
        long crystalDrift = hadJumped ? 0 : (_clock.Now - _confirmedAt) / CrystalParts;
        bool trusted = _clock.IsSet ? Gap(chipMicros) < ChipTolerance + crystalDrift : !hadJumped;
        _journal.Set(Latch.ChipDistrusted, !trusted);
        _alarms.Set(Alarm.ClockChip, !trusted);
        _chipMissedLast = false;
        if (trusted)
        {
            if (!_clock.IsSet)
            {
                Step(chipMicros, TimeSource.Chip);
            }
            else if (Gap(chipMicros) > 2 * Micros.Pass)
            {
                _clock.Set(chipMicros);
            }

            _confirmedAt = _clock.Now;
        }

        EndCheck(CheckPeriod);
    }

    // Writing restarts the chip's second, so wait for the start of ours.
    private void WriteChip(IClockChip chip)
    {
        if (_clock.UnixMicros % Micros.Second > 2 * Micros.Pass && _clock.Now - _nextCheck < Micros.Second)
        {
            return;
        }

        _chipNeedsTime = !chip.Write(_clock.UnixSeconds);
        _journal.Set(Latch.ChipDistrusted, _chipNeedsTime);
        if (_chipNeedsTime)
        {
            ChipFailed();
        }
    }

    private void ChipFailed()
    {
        // One bad transfer is noise on the bus.
        if (_chipMissedLast)
        {
            _alarms.Raise(Alarm.ClockChip);
            EndCheck(RetryPeriod);
        }

        _chipMissedLast = true;
        _searchSecond = NotSearching;
    }

    private void EndCheck(long pause)
    {
        _searchSecond = NotSearching;
        _nextCheck = _clock.Now + pause;
        _alarms.Set(Alarm.ClockInvalid, !_clock.IsSet);
    }
}
