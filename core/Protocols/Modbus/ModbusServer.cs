using System;
using SolarTracker.Core.Board;
using SolarTracker.Core.Control;
using SolarTracker.Core.Settings;
using SolarTracker.Core.Storage;

namespace SolarTracker.Core.Protocols.Modbus;

/// <summary>A Modbus RTU server for functions 3, 4, 6 and 16. docs/modbus.md has its registers.</summary>
internal sealed class ModbusServer
{
    public const int Broadcast = 0;

    private const int ReadHolding = 3;
    private const int ReadInput = 4;
    private const int WriteOne = 6;
    private const int WriteMany = 16;
    private const int MostRead = 125;

    // Requests and replies take turns on the bus, so one buffer serves both.
    private readonly byte[] _frame = new byte[256];
    private readonly SettingValues _settings;
    private readonly ITrackerOrders _orders;
    private readonly FlashGate _gate;
    private readonly RequestReader _requests;
    private readonly ReplySender _replies;
    private readonly RegisterWindow _window;
    private readonly SunSpecModels _sunSpec;
    private readonly TrackerRegisters _extras;
    private bool _hasNews;
    private bool _unanswered;
    private ModbusError _error;

    public ModbusServer(ISerialLink port, SettingsStore store, ITrackerView tracker, ITrackerOrders orders)
    {
        SettingValues settings = store.Values;
        int byteMicros = (settings.IsOn(Key.AuxParity) ? 11000000 : 10000000) / settings[Key.AuxBaud] + 1;
        _settings = settings;
        _orders = orders;
        _gate = store.Saver.Gate;
        _requests = new RequestReader(port, _frame, byteMicros);
        _replies = new ReplySender(port, _frame, byteMicros);
        _window = new RegisterWindow(_frame);
        _sunSpec = new SunSpecModels(store, tracker, orders);
        _extras = new TrackerRegisters(settings, tracker, orders);
    }

    /// <summary>How long the controller may leave a reply before it must top it up.</summary>
    public long Patience => _replies.Patience;

    // SunSpec's models take a slow board longer than the time between two fast bursts. To slow the motors for each poll, as
    // the console does for a listing, would hold up a stow.
    private bool IsTooBusy => _gate.IsTight && _window.Within(SunSpecModels.First, SunSpecModels.Size);

    /// <summary>Tops up a long reply, or takes in what has arrived. True while an exchange is under way.</summary>
    public bool Listen(long nowMicros)
    {
        _hasNews |= !_replies.IsSending && !_unanswered && _requests.Receive(nowMicros);
        _replies.TopUp(nowMicros);
        return _hasNews || _unanswered || _replies.IsSending;
    }

    /// <summary>Does one slice of an exchange. False when there was none.</summary>
    public bool Poll(long nowMicros)
    {
        if (_replies.IsSending)
        {
            return _replies.Continue(nowMicros);
        }

        if (_unanswered)
        {
            return Answer();
        }

        if (!_hasNews)
        {
            return false;
        }

        _hasNews = false;
        for (int start; (start = _requests.Next(_settings[Key.ModbusAddress])) >= 0;)
        {
            Serve(start);
        }

        return true;
    }

    private void Serve(int start)
    {
        _orders.MasterSpoke();
        byte[] frame = _frame;
        bool broadcast = frame[start] == Broadcast;
        _unanswered = !broadcast && _requests.NothingFollows;
        if (_unanswered)
        {
            Array.Copy(frame, start, frame, 0, frame.Length - start);
            _requests.Clear();
            start = 0;
        }

        int function = frame[start + 1];
        _error = function is WriteOne or WriteMany && _settings.IsOn(Key.ModbusWrites) ? Write(start, broadcast)
            : _unanswered && function is ReadHolding or ReadInput ? BeginRead()
            : ModbusError.IllegalFunction;
    }

    private bool Answer()
    {
        if (_sunSpec.IsSaving)
        {
            return false;
        }

        byte[] frame = _frame;
        bool write = frame[1] is WriteOne or WriteMany;
        ModbusError saved = _sunSpec.EndWrite();
        ModbusError error = _error != ModbusError.None ? _error
            : write ? saved
            : IsTooBusy ? ModbusError.Busy
            : _sunSpec.TryRead(_window) || _extras.TryRead(_window) ? ModbusError.None
            : ModbusError.IllegalAddress;
        if (error != ModbusError.None)
        {
            frame[1] |= 0x80;
            frame[2] = (byte)error;
        }

        // A write is answered with the start of its own request.
        _replies.Begin(error != ModbusError.None ? 3 : write ? 6 : 3 + frame[2]);
        _unanswered = false;
        return true;
    }

    private ModbusError BeginRead()
    {
        int count = Word(4);
        if (count is < 1 or > MostRead)
        {
            return ModbusError.IllegalValue;
        }

        _window.Open(Word(2), count, 3);
        if (IsTooBusy)
        {
            return ModbusError.Busy;
        }

        _frame[2] = (byte)(2 * count);
        Array.Clear(_frame, 3, 2 * count);
        _sunSpec.ReadCommon(_window);
        return ModbusError.None;
    }

    private ModbusError Write(int start, bool broadcast)
    {
        bool many = _frame[start + 1] == WriteMany;
        int count = many ? Word(start + 4) : 1;
        if (many && (count < 1 || _frame[start + 6] != 2 * count))
        {
            return ModbusError.IllegalValue;
        }

        _window.Open(Word(start + 2), count, start + (many ? 7 : 4));
        return _window.Within(SunSpecModels.First, SunSpecModels.Size)
            ? _sunSpec.Write(_window, broadcast)
            : _extras.Write(_window);
    }

    private int Word(int at) => _frame[at] << 8 | _frame[at + 1];
}
