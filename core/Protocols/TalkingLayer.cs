using SolarTracker.Core.Aiming;
using SolarTracker.Core.Board;
using SolarTracker.Core.Control;
using SolarTracker.Core.Logging;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Protocols.Commands;
using SolarTracker.Core.Protocols.Modbus;
using SolarTracker.Core.Records;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Time;

namespace SolarTracker.Core.Protocols;

/// <summary>The log, the console, and whichever of a GPS and Modbus has the second port.</summary>
internal sealed class TalkingLayer
{
    /// <summary>In this time 9600 baud fills half of the smallest receive buffer.</summary>
    private const long AuxPortWait = 125 * Micros.Millisecond;

    public readonly LogSchedule Schedule;
    public readonly SettingChanges Changes;
    public readonly NmeaReader Nmea;
    public readonly CommandConsole Console;
    public readonly SentenceReceiver? Gps;
    public readonly ModbusServer? Modbus;

    private long _attentiveUntil;
    private bool _consoleWentLast;

    public TalkingLayer(Hardware hardware, RecordsLayer records, PartsLayer parts, AimingLayer aiming, ControlLayer control)
    {
        Schedule = new LogSchedule(records, parts, aiming, control.View);
        Changes = new SettingChanges(records, parts, aiming, control, Schedule);
        Nmea = new NmeaReader(Changes, parts.Time, records.Clock);
        Console = new CommandConsole(hardware.Console, records, parts, control, this);
        if (hardware.AuxPort != null && records.Settings[Key.AuxPort] == (int)AuxPortUse.Gps)
        {
            Gps = new SentenceReceiver(hardware.AuxPort, Nmea, records.Store.Saver.Gate);
        }
        else if (hardware.AuxPort != null && records.Settings[Key.AuxPort] == (int)AuxPortUse.Modbus)
        {
            Modbus = new ModbusServer(hardware.AuxPort, records.Store, control.View, control.Orders);
        }
    }

    /// <summary>
    /// Takes in what has arrived, and gives the longest wait for the next call: a pass or less while there is talk.
    /// </summary>
    public long Listen(long now)
    {
        if (Console.Listen() | (Modbus != null && Modbus.Listen(now)))
        {
            _attentiveUntil = now + (Micros.Second / 2);
        }

        bool attentive = (Gps != null && Gps.Listen()) || now < _attentiveUntil;
        return Modbus == null ? (attentive ? Micros.Pass : Gps == null ? Micros.Second : AuxPortWait)
            : Modbus.Patience < Micros.Pass ? Modbus.Patience
            : attentive ? Micros.Pass : AuxPortWait;
    }

    /// <summary>Does one slice for either port, in turn. False when neither had any.</summary>
    public bool Answer(long now)
    {
        if (_consoleWentLast && AnswerAuxPort(now))
        {
            _consoleWentLast = false;
            return true;
        }

        _consoleWentLast = Console.Poll(now);
        return _consoleWentLast || AnswerAuxPort(now);
    }

    private bool AnswerAuxPort(long now) => Modbus != null ? Modbus.Poll(now) : Gps != null && Gps.Poll();
}
