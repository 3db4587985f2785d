using SolarTracker.Core.Board;
using SolarTracker.Core.Control;
using SolarTracker.Core.Logging;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;
using SolarTracker.Core.Storage;
using SolarTracker.Core.Text;

namespace SolarTracker.Core.Protocols.Commands;

/// <summary>Reads command lines and sees that each gets one reply. The next line waits until that reply is over.</summary>
internal sealed class CommandConsole
{
    private const Command NoCommand = (Command)(-1);
    private const Command Sentence = (Command)(-2);

    private static readonly string TooLong = "the line is longer than 120 characters";
    private static readonly string Garbled = "the line has bytes that are not text; send it again";
    private static readonly string Unknown = "no command is called ";
    private static readonly string SeeHelp = "; help lists them";

    public readonly HistoryListing History;

    private readonly LineReceiver _receiver;
    private readonly NmeaReader _nmea;
    private readonly SettingCommands _settings;
    private readonly MotionCommands _motion;
    private readonly Reports _reports;
    private readonly LogHeader _header;
    private readonly LogWriter _log;
    private readonly FlashGate _gate;
    private Stage _stage;
    private Command _command;

    public CommandConsole(ISerialLink port, RecordsLayer records, PartsLayer parts, ControlLayer control, TalkingLayer talking)
    {
        _receiver = new LineReceiver(port);
        _nmea = talking.Nmea;
        _settings = new SettingCommands(records, parts, control.Calibrator, talking.Changes);
        _motion = new MotionCommands(control.Orders, parts.Axes, records.Log);
        _reports = new Reports(records, control.View, control.Calibrator);
        History = new HistoryListing(records);
        _header = talking.Schedule.Header;
        _log = records.Log;
        _gate = records.Store.Saver.Gate;
    }

    private enum Stage
    {
        Receive,
        Identify,
        Execute,
        Continue,
    }

    public bool RebootAsked;

    /// <summary>True while a command is arriving or being answered.</summary>
    public bool Listen() => _receiver.Listen() || _stage != Stage.Receive || History.IsListing;

    /// <summary>Does one slice. False when there was none to do.</summary>
    public bool Poll(long now)
    {
        if (_stage == Stage.Receive)
        {
            return _receiver.HasBytes && Receive(now);
        }

        if (!_log.IsEmpty)
        {
            return false;
        }

        Scanner line = _receiver.Assembler.Line;
        if (_stage == Stage.Identify)
        {
            _stage = Stage.Execute;
            _command = line.Next == '$' ? Sentence : line.TakeWord() ? (Command)line.WordIn(CommandTable.Names) : NoCommand;
            return true;
        }

        if (_stage == Stage.Execute)
        {
            if (IsLong(_command, line) && !_gate.TryEnter())
            {
                return false;
            }

            Send(line.AtEnd() ? ExecuteBare(_command) : Execute(_command, line));
            _stage = Stage.Continue;
            return true;
        }

        if (_command == Command.Header && line.AtEnd())
        {
            if (_header.IsDue)
            {
                return false;
            }

            _log.Send(Reply.Ok(_log));
        }

        bool worked = _reports.IsListing ? _reports.Continue() : _settings.IsSetting && _settings.ContinueSet();
        _stage = _reports.IsListing || _settings.IsSetting ? Stage.Continue : Stage.Receive;

        // Motors that sped up again now would only have to slow for the save.
        _gate.IsWanted = _command == Command.Set ? _settings.IsSetting : _gate.IsWanted;
        return worked || _stage == Stage.Receive;
    }

    // These can outlast a burst, so fast motors slow down for them. The others must not delay a stow.
    private static bool IsLong(Command command, Scanner line) =>
        command is Command.Mark
        || (command is not (Sentence or Command.Defocus or Command.Jog or Command.History) && !line.AtEnd());

    private bool Receive(long now)
    {
        LineStatus status = _receiver.Take(now);
        Scanner line = _receiver.Assembler.Line;
        if (status != LineStatus.Incomplete && line.Next != '$')
        {
            History.CutShort();
        }

        if (status is LineStatus.TooLong or LineStatus.Garbled)
        {
            _log.Send(Reply.Error(_log).Add(status == LineStatus.TooLong ? TooLong : Garbled));
        }
        else if (status == LineStatus.Whole)
        {
            _stage = Stage.Identify;
        }

        return true;
    }

    private void Send(TextBuffer? reply)
    {
        if (reply != null)
        {
            _log.Send(reply);
        }
    }

    /// <summary>Gives the reply, or null for one that comes later or not at all.</summary>
    private TextBuffer? Execute(Command command, Scanner line)
    {
        if (command == Sentence)
        {
            _nmea.Read(line, _receiver.Assembler.Parity);
            return null;
        }

        return command switch
        {
            NoCommand => RefuseUnknown(),
            Command.Help => _settings.Describe(line),
            Command.Get => _settings.Get(line),
            Command.Set => _settings.Set(line),
            Command.Time => _settings.SetTime(line),
            Command.Defocus => _motion.EndDefocus(line),
            Command.Position => _motion.Hold(line),
            Command.Rehearse => _motion.Rehearse(line),
            Command.Goto => _motion.Goto(line),
            Command.Jog => _motion.Jog(line),
            Command.Model => _settings.TryClearModel(line) ? _reports.BeginModelLine() : Reply.Misused(_log, command),
            Command.History => History.Begin(line),
            _ => Reply.Misused(_log, command),
        };
    }

    private TextBuffer RefuseUnknown()
    {
        TextBuffer error = Reply.Error(_log).Add(Unknown);
        _receiver.Assembler.Line.QuoteWord(error);
        return error.Add(SeeHelp);
    }

    private TextBuffer? ExecuteBare(Command command)
    {
        switch (command)
        {
            case NoCommand:
                return RefuseUnknown();
            case Command.Status or Command.Model or Command.Sightings or Command.Help or Command.Get or Command.Alarms
                or Command.Totals:
                _reports.BeginList(command);
                return null;
            case Command.Time:
                return _settings.ShowTime();
            case Command.History:
                return History.Begin(_receiver.Assembler.Line);
            case Command.Header:
                _header.Request();
                return null;
            case Command.Reboot:
                RebootAsked = true;
                return Reply.Ok(_log);
            default:
                return _motion.Order(command);
        }
    }
}
