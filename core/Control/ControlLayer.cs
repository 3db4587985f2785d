using SolarTracker.Core.Aiming;
using SolarTracker.Core.Board;
using SolarTracker.Core.Calibration;
using SolarTracker.Core.Parts;
using SolarTracker.Core.Records;

namespace SolarTracker.Core.Control;

/// <summary>The parts that decide. Each takes from this class only those that are built before it.</summary>
internal sealed class ControlLayer
{
    public readonly Calibrator Calibrator;
    public readonly Safety Safety;
    public readonly Homing Homing;
    public readonly Pursuit Pursuit;
    public readonly Rehearsal Rehearsal;
    public readonly SunWatch SunWatch;
    public readonly SunCheck SunCheck;
    public readonly StateMachine Machine;
    public readonly Orders Orders;
    public readonly TrackerView View;

    public ControlLayer(Hardware hardware, RecordsLayer records, PartsLayer parts, AimingLayer aiming)
    {
        Calibrator = new Calibrator(records, parts, aiming);
        Safety = new Safety(hardware, records, parts);
        Homing = new Homing(records, parts, Calibrator);
        Pursuit = new Pursuit(records, parts, aiming);
        Rehearsal = new Rehearsal(aiming);
        SunWatch = new SunWatch(records, parts, aiming, this);
        SunCheck = new SunCheck(records, parts, aiming, this);
        Machine = new StateMachine(records, parts, aiming, this);
        Orders = new Orders(records, parts, aiming, this);
        View = new TrackerView(records, parts, aiming, this);
    }
}
