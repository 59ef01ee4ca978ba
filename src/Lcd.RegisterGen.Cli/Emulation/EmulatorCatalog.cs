using Lcd.RegisterGen.Chips.S1D15605;
using Lcd.RegisterGen.Cli.Input;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Cli.Emulation;

/// <summary>A chip that plays traces. <c>--board</c> reaches every property of its board record with no code here.</summary>
internal sealed record EmulatedChip(string Name, Func<object> NewBoard, Func<object, BusEmulator> NewEmulator)
{
    public BusEmulator Start(string[] settings)
    {
        object board = NewBoard();
        BoardOption.Apply(board, settings);
        return InputException.InCall(() => NewEmulator(board));
    }
}

internal static class EmulatorCatalog
{
    /// <summary>The one chip with no command bus. Its gamma comes from pins, not from a trace.</summary>
    public const string SourceDriver = "S6C0668";

    private static readonly EmulatedChip[] Chips =
    [
        .. Enum.GetValues<S1D15605Variant>()
            .Select(v => Chip($"{v}", () => new S1D15605Board { Variant = v }, board => new S1D15605Emulator(board))),
        Chip("S6B0741", () => new S6B0741Board(), board => new S6B0741Emulator(board)),
        Chip("S6D0114", () => new S6D0114Board(), board => new S6D0114Emulator(board)),
        Chip("S6D0144", () => new S6D0144Board(), board => new S6D0144Emulator(board)),
    ];

    public static EmulatedChip Find(string name) =>
        Array.Find(Chips, chip => chip.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw (name.Equals(SourceDriver, StringComparison.OrdinalIgnoreCase)
            ? InputException.InCall(
                $"The {SourceDriver} has no command bus, so it has no traces. Use gamma --vgma, or S6C0668Emulator from C#.")
            : MapFiles.UnknownChip(name));

    private static EmulatedChip Chip<TBoard>(string name, Func<TBoard> board, Func<TBoard, BusEmulator> emulator)
        where TBoard : class => new(name, board, b => emulator((TBoard)b));
}
