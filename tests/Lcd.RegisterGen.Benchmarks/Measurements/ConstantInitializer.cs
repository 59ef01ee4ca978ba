using System.Runtime.CompilerServices;
using Lcd.RegisterGen.Chips.S6D0144;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Has the JIT compile a constant initializer. With DOTNET_JitDisasm=ConstantPorch set, it prints the machine code.</summary>
internal static class ConstantInitializer
{
    public static void Run() => Console.WriteLine($"ConstantPorch returned 0x{ConstantPorch():X4}.");

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static ushort ConstantPorch() => new BlankPeriod { FrontPorch = 3, BackPorch = 5 }.Raw;
}
