using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SolarTracker.Device.Tests;

/// <summary>
/// nanoCLR fails to make a FileStream when only a collection would leave room for its finalizer (CreateInstance in
/// CLR_RT_HeapBlock_Finalizer.cpp). Desktop .NET cannot be made to do that, so these read the IL.
/// </summary>
public class FileOpeningTests
{
    private const string NewStream = "FileStream..ctor";

    [Fact]
    public void One_method_opens_every_file()
    {
        IEnumerable<string> opening = DeviceAssemblies.OpenApp()
            .SelectMany(module => module.GetTypes()).SelectMany(type => type.Methods)
            .Where(method => method.HasBody && Calls(method.Body.Instructions[0], null).Contains(NewStream))
            .Select(method => method.ShortName());

        Assert.Equal(["InternalFlash.Open"], opening);
    }

    [Fact]
    public void Any_failure_to_open_is_followed_by_a_collection_and_a_second_try()
    {
        MethodDefinition open = DeviceAssemblies.Open("Esp32").Method("InternalFlash.Open");

        ExceptionHandler handler = Assert.Single(open.Body.ExceptionHandlers);

        Assert.Equal("Exception", handler.CatchType.Name);
        Assert.Equal([NewStream, "GC.SuppressFinalize"], Calls(handler.TryStart, handler.TryEnd));
        Assert.Equal(["GC.Run"], Calls(handler.HandlerStart, handler.HandlerEnd));
        Assert.Contains(
            open.Body.Instructions,
            jump => jump.Offset >= handler.HandlerStart.Offset
                && jump.Operand is Instruction target && target.Offset <= handler.TryStart.Offset);
    }

    private static IEnumerable<string> Calls(Instruction first, Instruction end)
    {
        for (Instruction instruction = first; instruction != end; instruction = instruction.Next)
        {
            if (instruction.Operand is MethodReference called)
            {
                yield return called.ShortName();
            }
        }
    }
}
