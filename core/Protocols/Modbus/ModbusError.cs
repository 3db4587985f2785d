namespace SolarTracker.Core.Protocols.Modbus;

/// <summary>The code in an exception reply.</summary>
internal enum ModbusError
{
    None,
    IllegalFunction,
    IllegalAddress,
    IllegalValue,
    DeviceFailure,
    Busy = 6,
}
