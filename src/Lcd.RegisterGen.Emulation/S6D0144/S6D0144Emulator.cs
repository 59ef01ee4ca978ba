using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Emulation.S6D;

namespace Lcd.RegisterGen.Emulation;

/// <summary>The Samsung S6D0144: a 128 x 160 TFT driver with graphics RAM.</summary>
/// <param name="board">What the board decides. The default has a 16-bit bus and uses the chip's own supplies.</param>
/// <exception cref="ArgumentException">The board cannot be built.</exception>
public sealed class S6D0144Emulator(S6D0144Board? board = null)
    : S6DEmulator(log => new S6D0144Model((board ?? new()).Validated(), log))
{
    /// <summary>The board that the chip is on.</summary>
    public S6D0144Board Board => (S6D0144Board)Model.Board;

    /// <summary>The value that each register holds now.</summary>
    public S6D0144State Registers => ((S6D0144Model)Model).Registers;

    /// <summary>The VcomH code in the MTP cells, which no reset clears.</summary>
    public int MtpCells => ((S6D0144Model)Model).Mtp.Cells;
}
