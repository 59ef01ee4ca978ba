namespace Lcd.RegisterGen.Chips.Tests.S6D;

internal static class MapCheck
{
    /// <summary>Holds a register against its row of the instruction table.</summary>
    public static void Row<T>(int address, int reset, int reserved)
        where T : struct, IRegister<T>
    {
        int refused = Enumerable.Range(0, 16).Select(bit => 1 << bit).Where(bit => BreaksReservedBits<T>(reset ^ bit)).Sum();

        Assert.Equal((typeof(T).Name, address, reset, reserved), (typeof(T).Name, (int)T.Operation.Address, (int)new T().Bits, refused));
    }

    /// <summary>The number behind each code, lowest code first.</summary>
    public static double[] Numbers<T>(Func<T, double> number)
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(number)];

    private static bool BreaksReservedBits<T>(int word)
        where T : struct, IRegister<T> =>
        T.Decode([(byte)(word >> 8), (byte)word]).GetFaults().Any(fault => fault.Kind == FaultKind.ReservedBits);
}
