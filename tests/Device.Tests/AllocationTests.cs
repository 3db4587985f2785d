using Mono.Cecil;

namespace SolarTracker.Device.Tests;

public class AllocationTests
{
    /// <summary>The only methods that allocate once the app is running, and the package API that leaves each no choice.</summary>
    private static readonly Dictionary<string, string> ForcedByPackages = new()
    {
        ["Contact.get_IsActive"] = "GpioController.Read returns a struct",
        ["I2cLink.TryWrite"] = "I2cDevice takes and returns structs",
        ["I2cLink.TryRead"] = "I2cDevice takes and returns structs",
        ["MirroredConsole.Write"] = "Console.Write takes only a string",
        ["PulseCounter.TakePulses"] = "GpioPulseCounter.Read returns a struct",
        ["BurstBuffer.Grow"] = "max_rate has been raised since the boot",
        ["InternalFlash.Open"] = "a file is opened by its path",
        ["InternalFlash.Write"] = "a file is written and closed by native calls",
        ["InternalFlash.Read"] = "a file is read and closed by native calls",
        ["InternalFlash.Empty"] = "a file is read into an array",
        ["InternalFlash.NameOf"] = "a file is opened by its name",
    };

    [Fact]
    public void Nothing_that_the_controller_reaches_in_core_allocates()
    {
        ModuleDefinition[] core = DeviceAssemblies.OpenApp()[..2];

        Allocation[] found = [.. AllocationRules.ReachableFrom(new CallGraph(core), core[1].Method("Controller.Poll"))];

        Assert.True(found.Length == 0, string.Join('\n', found.AsEnumerable()));
    }

    [Fact]
    public void The_drivers_allocate_only_where_a_package_forces_it()
    {
        ModuleDefinition[] app = DeviceAssemblies.OpenApp();
        CallGraph graph = new(app) { StopsAt = [app[2].Method("TrackerApp.Boot"), app[2].Method("TrackerApp.ShutDown")] };

        Allocation[] found = [.. AllocationRules.ReachableFrom(graph, app[2].Method("TrackerApp.RunOnce"))];

        Allocation[] unforced = [.. found.Where(allocation => !ForcedByPackages.ContainsKey(allocation.Method))];
        Assert.True(unforced.Length == 0, string.Join('\n', unforced.AsEnumerable()));
        Assert.Empty(ForcedByPackages.Keys.Except(found.Select(allocation => allocation.Method)));
    }

    [Theory]
    [InlineData("NewObject", "new Object")]
    [InlineData("NewArray", "new Byte[]")]
    [InlineData("Box", "boxes Int32")]
    [InlineData("Literal", "the literal \"text\"")]
    [InlineData("Concatenation", "calls String.Concat")]
    [InlineData("NativeCall", "calls String.Substring")]
    [InlineData("StructLocal", "a local SpanByte")]
    [InlineData("ThroughInterface", "new Object")]
    [InlineData("ThroughDelegate", "new Allocating")]
    public void An_allocation_is_caught(string method, string cause) =>
        Assert.Contains(cause, AllocationsOf(method).Select(allocation => allocation.Cause));

    [Fact]
    public void Held_strings_reused_arrays_and_throwing_are_free() => Assert.Empty(AllocationsOf("Frugal"));

    private static IEnumerable<Allocation> AllocationsOf(string method)
    {
        ModuleDefinition mistakes = DeviceAssemblies.Open("Mistakes");
        return AllocationRules.ReachableFrom(new CallGraph(mistakes), mistakes.Method("Allocating." + method));
    }
}
