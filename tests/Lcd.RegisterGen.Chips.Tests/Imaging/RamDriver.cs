using System.Drawing;

namespace Lcd.RegisterGen.Chips.Tests.Imaging;

public enum RamFormat
{
    Rgb565,
    Rgb666,
    Mono,
    Gray,
}

internal sealed record TestPanel() : DisplayPanel(132, 64);

/// <summary>The least driver there can be: its chip is an array.</summary>
internal sealed class RamDriver : DisplayDriver
{
    public const int Columns = 132, Rows = 72;

    private readonly ShadowFrame _frame;

    public RamDriver(RamFormat format, TestPanel? panel = null, Dithering dithering = default)
        : this(panel ?? new TestPanel(), format, FrameOf(format, dithering))
    {
    }

    private RamDriver(TestPanel panel, RamFormat format, ShadowFrame frame)
        : base(panel, frame, panel.Offset)
    {
        _frame = frame;
        Addressing = AddressingOf(format);
        Ram = new byte[Columns * frame.CellsOf(new Rectangle(0, 0, Columns, Rows)).Height * frame.BytesPerCell];
        new Random(1).NextBytes(Ram);
    }

    public byte[] Ram { get; }

    public int Addressing { get; }

    public int BytesSent { get; set; }

    public List<string> Calls { get; } = [];

    public bool BusIsBroken { get; set; }

    public static RamDriver On(RamFormat format, TestPanel? panel = null, Dithering dithering = default)
    {
        var driver = new RamDriver(format, panel, dithering);
        driver.PowerOn();
        driver.BytesSent = 0;
        driver.Calls.Clear();
        return driver;
    }

    private protected override void SendCells(Rectangle cells, ReadOnlySpan<byte> bytes)
    {
        FailIfBroken();
        BytesSent += Addressing + bytes.Length;
        int length = bytes.Length / cells.Height;
        for (int y = 0; y < cells.Height; y++)
        {
            bytes.Slice(y * length, length).CopyTo(RowOf(cells, y));
        }
    }

    private protected override void ReceiveCells(Rectangle cells, Span<byte> bytes)
    {
        for (int y = 0; y < cells.Height; y++)
        {
            RowOf(cells, y).CopyTo(bytes[(y * bytes.Length / cells.Height)..]);
        }
    }

    private protected override void RequireReadable() => Calls.Add("read");

    private protected override void SendPowerOn()
    {
        Call($"on, inverted {Inverted}");
        Flush();
    }

    private protected override void SendPowerOff(DisplayState from) => Call($"off from {from}");

    private protected override void SendSleep() => Call("sleep");

    private protected override void SendWake() => Call("wake");

    private protected override void SendInverted(bool inverted) => Call($"inverted {inverted}");

    private static int AddressingOf(RamFormat format) => format is RamFormat.Mono or RamFormat.Gray ? 3 : 14;

    private static ShadowFrame FrameOf(RamFormat format, Dithering dithering) => format switch
    {
        RamFormat.Rgb565 => new Rgb565Frame(new Size(Columns, Rows), AddressingOf(format)),
        RamFormat.Rgb666 => new Rgb666Frame(new Size(Columns, Rows), AddressingOf(format)),
        RamFormat.Mono => new MonoPageFrame(new Size(Columns, Rows), AddressingOf(format)) { Dithering = dithering },
        _ => new GrayPageFrame(new Size(Columns, Rows), AddressingOf(format)) { Dithering = dithering },
    };

    private Span<byte> RowOf(Rectangle cells, int y) =>
        Ram.AsSpan((((cells.Y + y) * Columns) + cells.X) * _frame.BytesPerCell, cells.Width * _frame.BytesPerCell);

    private void Call(string name)
    {
        FailIfBroken();
        Calls.Add(name);
    }

    private void FailIfBroken()
    {
        if (BusIsBroken)
        {
            Array.Fill(Ram, (byte)0x5A);
            throw new IOException("The bus is broken.");
        }
    }
}
