using SolarTracker.Core.Control;
using SolarTracker.Drivers;
using SolarTracker.Rig.Counting;

namespace SolarTracker.Rig.Electronics;

/// <summary>The processor: its power, its resets, and the firmware that runs in between.</summary>
internal sealed class Board
{
    // Not a whole second, so that a firmware that does not look for the clock chip's tick shows it in its pointing.
    private const long BootMicroseconds = 650_000;

    private readonly World _world;
    private readonly Type _appType;
    private RigPlatform? _platform;
    private Firmware? _app;
    private long _hungUntil;
    private bool _rebooting;

    public Board(World world)
    {
        _world = world;
        _appType = world.Processor.IsTimed ? CountedFirmware.App(world.Truths.Profiled) : typeof(TrackerApp);
        world.Flash.PowerCut += () => SetPower(false);
        SetPower(true);
    }

    /// <summary>The true time of the firmware's next pass.</summary>
    public long NextPass { get; private set; }

    public long PassEnd { get; private set; }

    public bool Powered { get; private set; }

    public TrackerState State => _rebooting ? TrackerState.Boot : _app?.State() ?? TrackerState.Boot;

    public int Boots { get; private set; }

    public int Exceptions { get; private set; }

    public Exception? LastException { get; private set; }

    public void SetPower(bool on)
    {
        if (on != Powered)
        {
            Powered = _world.Flash.Powered = on;
            Reset();
        }
    }

    /// <summary>Stops the interpreter once its present pass is over. The peripherals carry on.</summary>
    public void Hang(long microseconds)
    {
        _hungUntil = Math.Max(_hungUntil, _world.Clock.Now + microseconds);
        NextPass = Math.Max(NextPass, _hungUntil);
    }

    /// <summary>Runs the pass that is due.</summary>
    public void RunPass()
    {
        if (_rebooting)
        {
            Reset();
        }
        else if (_app is null)
        {
            Boots++;
            _platform = new RigPlatform(_world);
            Run(_app = new Firmware(_appType, _platform), booting: true);
            _world.Console.CloseIfUnused();
            _world.AuxPort.CloseIfUnused();
            _world.Usb.CloseIfUnused();
        }
        else
        {
            Run(_app, booting: false);
        }
    }

    private void Run(Firmware app, bool booting)
    {
        Processor processor = _world.Processor;
        processor.BeginPass();
        bool goesOn = app.RunOnce();
        processor.EndPass(booting);
        PassEnd = _world.Clock.Now;
        if (!Powered)
        {
            return;
        }

        NextPass = Math.Max(Math.Max(processor.WakeTime, _hungUntil), _world.Clock.Now);
        if (!goesOn)
        {
            _rebooting = true;
            Exceptions += app.Failure is null ? 0 : 1;
            LastException = app.Failure ?? LastException;
        }
    }

    private void Reset()
    {
        _platform?.HoldInReset();
        (_platform, _app, _rebooting, _hungUntil) = (null, null, false, 0);
        if (Powered)
        {
            _world.Rs485.Restart();
        }
        else
        {
            _world.Rs485.LosePower();
        }

        _world.Console.Close(booting: Powered);
        _world.AuxPort.Close(booting: Powered);
        _world.Usb.Close(booting: Powered);
        NextPass = Powered ? _world.Clock.Now + BootMicroseconds : long.MaxValue;
    }
}
