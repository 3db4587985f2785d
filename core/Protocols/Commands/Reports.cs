using SolarTracker.Core.Aiming;
using SolarTracker.Core.Calibration;
using SolarTracker.Core.Control;
using SolarTracker.Core.Motion;
using SolarTracker.Core.Records;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Storage;
using SolarTracker.Core.Text;

namespace SolarTracker.Core.Protocols.Commands;

/// <summary>The replies that only read: the status line, and the lists.</summary>
internal sealed class Reports
{
    private static readonly string Labels = " state=| utc=| sun_az=| sun_el=| axis1=| axis2=| switches=| irr=| wind=| alarms="
        + "| position=| sightings=| residual=";
    private static readonly string SwitchNames = "1low|1high|2low|2high";
    private static readonly string SightingWords = "hand,|sensor,|,|,left out";

    private readonly TrackerView _tracker;
    private readonly SettingValues _settings;
    private readonly Calibrator _calibrator;
    private readonly Journal _journal;
    private readonly LogWriter _log;
    private Command _list;
    private int _row = -1;

    public Reports(RecordsLayer records, TrackerView tracker, Calibrator calibrator)
    {
        _calibrator = calibrator;
        _tracker = tracker;
        _settings = records.Settings;
        _journal = records.Journal;
        _log = records.Log;
    }

    private enum Label
    {
        State,
        Utc,
        SunAzimuth,
        SunElevation,
        Axis1,
        Axis2,
        Switches,
        Irradiance,
        Wind,
        Alarms,
        Position,
        Sightings,
        Residual,
    }

    public bool IsListing => _row >= 0;

    public void BeginList(Command list)
    {
        _list = list;
        _row = 0;
    }

    /// <summary>The end of <c>model</c>'s reply, without its rows. Gives null, as the reply comes later.</summary>
    public TextBuffer? BeginModelLine()
    {
        _list = Command.Model;
        _row = PointingModel.Count;
        return null;
    }

    /// <summary>Does one slice of the reply. False if that must wait.</summary>
    public bool Continue()
    {
        if (_list == Command.Status)
        {
            return (_row > 0 || _log.TryBeginDraft()) && ContinueStatus(_log.Draft);
        }

        if (_list == Command.Model && _row >= PointingModel.Count)
        {
            return (_row > PointingModel.Count || _log.TryBeginDraft()) && ContinueModelLine(_log.Draft);
        }

        TextBuffer? line = Row(_row++);
        if (line == null)
        {
            _row = -1;
            line = Reply.Ok(_log);
            line = _list == Command.Alarms ? AddSet(Add(line, Label.Alarms), _tracker.ActiveAlarms, null) : line;
        }

        _log.Send(line);
        return true;
    }

    private static TextBuffer Add(TextBuffer line, Label label) => line.AddEntry(Labels, (int)label);

    /// <summary>Lists the set bits by name, or by number if they have none.</summary>
    private static TextBuffer AddSet(TextBuffer line, int bits, string? names)
    {
        if (bits == 0)
        {
            return line.AddEntry(AlarmNames.All, (int)Alarm.None);
        }

        for (int bit = 0; bits != 0; bit++, bits >>= 1)
        {
            if ((bits & 1) != 0)
            {
                line = names == null ? line.AddInteger(bit) : line.AddEntry(names, bit);
                line = bits > 1 ? line.Add('+') : line;
            }
        }

        return line;
    }

    private bool ContinueStatus(TextBuffer line)
    {
        switch (_row++)
        {
            case 0:
                Add(Reply.Ok(line), Label.State).AddEntry(StateNames.All, (int)_tracker.State);
                Add(line, Label.Utc);
                _ = _tracker.TryGetTime(out long unixSeconds) ? line.AddTime(unixSeconds) : line;
                break;
            case 1:
                bool sunKnown = _tracker.TryGetSun(out double azimuth, out double elevation);
                Add(line, Label.SunAzimuth).AddIf(sunKnown, azimuth, 1000);
                Add(line, Label.SunElevation).AddIf(sunKnown, elevation, 1000);
                break;
            case 2:
                _tracker.AddAxis(Add(line, Label.Axis1), 1);
                _tracker.AddAxis(Add(line, Label.Axis2), 2);
                Axes axes = _tracker.Axes;
                int switches = (int)axes.First.OpenSwitches | (axes.Turn == null ? 0 : (int)axes.Second.OpenSwitches << 2);
                AddSet(Add(line, Label.Switches), switches, SwitchNames);
                break;
            default:
                Add(line, Label.Irradiance).AddIf(_tracker.TryGetIrradiance(out double irradiance), irradiance, 10);
                Add(line, Label.Wind).AddFixed(_tracker.WindSpeed, 10);
                AddSet(Add(line, Label.Alarms), _tracker.ActiveAlarms, null);
                Position held = _tracker.HeldPosition;
                _log.Send(held == Position.None ? line : Add(line, Label.Position).AddEntry(StateNames.Positions, (int)held));
                _row = -1;
                break;
        }

        return true;
    }

    private bool ContinueModelLine(TextBuffer line)
    {
        var term = (Term)(_row++ - PointingModel.Count);
        if (term == 0)
        {
            Add(Reply.Ok(line), Label.Sightings).AddInteger(_calibrator.Sightings.Count);
            Add(line, Label.Residual).AddIf(_calibrator.Residual >= 0, _calibrator.Residual, 1000);
        }

        _settings.WritePair(PointingModel.KeyOf(term), line.Add(' '));
        if (term == Term.Zero2)
        {
            _log.Send(line);
            _row = -1;
        }

        return true;
    }

    /// <summary>Null past the last row.</summary>
    private TextBuffer? Row(int row)
    {
        Journal journal = _journal;
        switch (_list)
        {
            case Command.Help when row < CommandTable.Count:
                return _log.Begin().Add('#').Add(' ').AddEntry(CommandTable.Usage, row);
            case Command.Get when row < (int)Key.End:
                _row = (int)SettingValues.After((Key)row);
                return _settings.WritePair((Key)row, Reply.Row(_log));
            case Command.Model:
                double deviation = _calibrator.Deviation((Term)row);
                return _settings.WritePair(PointingModel.KeyOf((Term)row), Reply.Row(_log)).Add(',').AddIf(
                    deviation > 0, deviation, 1000);
            case Command.Sightings:
                return SightingRow(row);
            case Command.Totals when row < Journal.Days && journal.DayNumber(row) > 0:
                return Reply.Row(_log).AddDate(journal.DayNumber(row) * 86400L).Add(',')
                    .AddFixed(journal.KilowattHours(row), 1000).Add(',').AddInteger(journal.MinutesTracked(row));
            case Command.Alarms when row < Journal.Alarms && journal.AlarmNumber(row) > 0:
                TextBuffer line = Reply.Row(_log);
                line = journal.AlarmTime(row) > 0 ? line.AddTime(journal.AlarmTime(row)) : line;
                int number = journal.AlarmNumber(row);
                return line.Add(',').AddInteger(number).Add(',').AddEntry(AlarmNames.All, number);
            default:
                return null;
        }
    }

    private TextBuffer? SightingRow(int slot)
    {
        Sightings sightings = _calibrator.Sightings;
        while (slot < Sightings.Capacity && !sightings.Has(slot))
        {
            slot++;
        }

        if (slot == Sightings.Capacity)
        {
            return null;
        }

        _row = slot + 1;
        bool fitted = _calibrator.HasFitted;
        return Reply.Row(_log).AddEntry(SightingWords, sightings.IsSensed(slot) ? 1 : 0)
            .AddFixed(sightings.Azimuth(slot), 10).Add(',').AddFixed(sightings.Elevation(slot), 10).Add(',')
            .AddIf(fitted, _calibrator.Fit.Miss(slot), 1000)
            .AddEntry(SightingWords, fitted && _calibrator.Fit.IsLeftOut(slot) ? 3 : 2);
    }
}
