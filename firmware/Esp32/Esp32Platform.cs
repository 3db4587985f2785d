using System;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Pwm;
using System.IO.Ports;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using nanoFramework.Runtime.Native;
using SolarTracker.Core.Board;
using SolarTracker.Drivers;

namespace SolarTracker.Esp32;

/// <summary>The classic ESP32.</summary>
internal sealed class Esp32Platform : IPulsePlatform, IRoutedPlatform, IUsbPlatform
{
    private const int I2cBus = 1;
    private const int UsbReceivePin = 3;

    // The runtime's scheduler counts time in FreeRTOS ticks.
    private const int TickMicroseconds = 10_000;

    // A pasted list of settings arrives faster than each is saved, and the runtime drops what overflows. Not managed heap.
    private const int ReceiveBufferBytes = 2048;

    private int _i2cData;
    private int _i2cClock;
    private int _auxDriverEnable;
    private int _auxTransmit;
    private int _auxReceive;
    private int _pwmChannels;
    private int _transmitters;

    public GpioController Gpio { get; } = new();

    public IFlash Flash { get; } = new InternalFlash();

    // Environment.TickCount64 moves in whole ticks, and wraps after 497 days.
    public long Microseconds => (long)HighResTimer.GetCurrent();

    public void Route(int i2cData, int i2cClock, int auxTransmit, int auxReceive, int auxDriverEnable)
    {
        // The pins and ports are opened next, and the runtime does not collect to make room for their finalizers.
        _ = nanoFramework.Runtime.Native.GC.Run(compactHeap: false);
        _i2cData = i2cData;
        _i2cClock = i2cClock;
        _auxTransmit = auxTransmit;
        _auxReceive = auxReceive;
        _auxDriverEnable = auxDriverEnable;
    }

    public I2cDevice OpenI2c(int address)
    {
        Configuration.SetPinFunction(_i2cData, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(_i2cClock, DeviceFunction.I2C1_CLOCK);

        // 100 kHz, because the bus may run up the mount to the sun sensor.
        return I2cDevice.Create(new I2cConnectionSettings(I2cBus, address, I2cBusSpeed.StandardMode));
    }

    public PwmChannel OpenPwm(int pin, int hertz)
    {
        // Every other channel: PWM2 would share its timer with PWM1, and opening it would set that timer up again.
        Configuration.SetPinFunction(pin, DeviceFunction.PWM1 + ((DeviceFunction.PWM3 - DeviceFunction.PWM1) * _pwmChannels++));
        return PwmChannel.CreateFromPin(pin, hertz, 0);
    }

    public IPulseTransmitter OpenTransmitter(TransmitterSettings settings) => new PulseTransmitter(_transmitters++, settings);

    public IRawAdc OpenAdc(int pin) => new RawAdc(pin);

    public IPulseCounter OpenPulseCounter(int pin) => new PulseCounter(pin);

    public ISerialLink OpenConsole(int baud)
    {
        // COM1 is the USB socket, which the runtime keeps for itself.
        Configuration.SetPinFunction(PinMap.ConsoleTransmit, DeviceFunction.COM2_TX);
        Configuration.SetPinFunction(PinMap.ConsoleReceive, DeviceFunction.COM2_RX);
        return Open(new SerialPort("COM2", baud));
    }

    public ISerialLink OpenAuxPort(int baud, Parity parity, bool rs485)
    {
        Configuration.SetPinFunction(_auxTransmit, DeviceFunction.COM3_TX);
        Configuration.SetPinFunction(_auxReceive, DeviceFunction.COM3_RX);
        SerialPort port = new("COM3", baud, parity);
        if (rs485 && _auxDriverEnable >= 0)
        {
            // The UART itself then raises RTS for exactly as long as it sends.
            Configuration.SetPinFunction(_auxDriverEnable, DeviceFunction.COM3_RTS);
            port.Mode = SerialMode.RS485;
        }

        return Open(port);
    }

    public ISerialLink OpenUsbReceiver(int baud, bool inPlaceOfConsole)
    {
        // The runtime opens no port without a transmit pin, so the UART keeps its own, which idles high. If the map gives it
        // none it borrows the command port's, which is opened next and takes the pin back.
        Configuration.SetPinFunction(
            inPlaceOfConsole || _auxTransmit < 0 ? PinMap.ConsoleTransmit : _auxTransmit,
            inPlaceOfConsole ? DeviceFunction.COM2_TX : DeviceFunction.COM3_TX);
        Configuration.SetPinFunction(UsbReceivePin, inPlaceOfConsole ? DeviceFunction.COM2_RX : DeviceFunction.COM3_RX);
        return Open(new SerialPort(inPlaceOfConsole ? "COM2" : "COM3", baud));
    }

    public void WriteToUsb(string text) => Console.Write(text);

    public void WaitUntil(long microseconds)
    {
        // A sleep of one tick ends at the next tick, so whole ticks are never overslept by more than one.
        for (long left; (left = microseconds - (long)HighResTimer.GetCurrent()) > 0;)
        {
            Thread.Sleep((int)((left + TickMicroseconds - 1) / TickMicroseconds) * (TickMicroseconds / 1000));
        }
    }

    public void SpinUntil(long microseconds)
    {
        while ((long)HighResTimer.GetCurrent() < microseconds)
        {
        }
    }

    public void Reboot() => Restart();

    /// <summary>Resets the chip, which lets go of every pin: the board's pull resistors then hold the drives off.</summary>
    public static void Restart()
    {
        // Long enough for the last line to leave the command port.
        Thread.Sleep(50);
        Power.RebootDevice();
    }

    private static SerialLink Open(SerialPort port)
    {
        port.ReadBufferSize = ReceiveBufferBytes;
        port.Open();

        // Out of reach: otherwise the runtime allocates and dispatches an event, which nobody hears, for each burst of bytes.
        port.ReceivedBytesThreshold = int.MaxValue;
        return new SerialLink(port);
    }
}
