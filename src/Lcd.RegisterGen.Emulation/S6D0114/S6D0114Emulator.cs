using Lcd.RegisterGen.Chips.S6D0114;
using Lcd.RegisterGen.Emulation.S6D;

namespace Lcd.RegisterGen.Emulation;

/// <summary>The Samsung S6D0114: a 132 x 176 TFT driver with graphics RAM.</summary>
/// <param name="board">What the board decides. The default has a 16-bit bus and uses the chip's own supplies.</param>
/// <exception cref="ArgumentException">The board cannot be built.</exception>
public sealed class S6D0114Emulator(S6D0114Board? board = null)
    : S6DEmulator(log => new S6D0114Model((board ?? new()).Validated(), log))
{
    /// <summary>The board that the chip is on.</summary>
    public S6D0114Board Board => (S6D0114Board)Model.Board;

    /// <summary>The value that each register holds now.</summary>
    public S6D0114State Registers => ((S6D0114Model)Model).Registers;

    /// <summary>The level of the VLD pin. While it is high, a pixel from any interface moves the address on and is not stored.</summary>
    public bool Vld
    {
        get => Controller.Port.DataInvalid;
        set => Controller.Port.DataInvalid = value;
    }
}
