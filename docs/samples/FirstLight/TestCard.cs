using System.Drawing;

namespace FirstLight;

/// <summary>
/// A picture in which any mistake shows: a frame on the outermost pixels, a wedge in the top left corner, text that reads
/// one way only, bars labelled R, G and B, and a ramp from black to white.
/// </summary>
internal sealed class TestCard
{
    private const int GlyphWidth = 3;
    private const int GlyphHeight = 5;

    // Five rows of three dots, an octal digit a row.
    private static readonly Dictionary<char, string> Glyphs = new()
    {
        ['0'] = "75557",
        ['1'] = "26227",
        ['4'] = "55711",
        ['5'] = "74616",
        ['6'] = "74757",
        ['7'] = "71222",
        ['8'] = "75757",
        ['B'] = "65656",
        ['C'] = "34443",
        ['D'] = "65556",
        ['G'] = "34553",
        ['R'] = "65655",
        ['S'] = "34216",
    };

    private readonly int _width;
    private readonly uint[] _pixels;

    private TestCard(int width, int height) => (_width, _pixels) = (width, new uint[width * height]);

    public static uint[] Draw(string title, int width, int height)
    {
        var card = new TestCard(width, height);
        card.Fill(new Rectangle(0, 0, width, height), Color.Black);
        card.Fill(new Rectangle(1, 1, width - 2, height - 2), Color.White);
        for (int y = 0; y < 20; y++)
        {
            card.Fill(new Rectangle(0, y, 20 - y, 1), Color.Black);
        }

        card.Write(title, new Point(24, 5), scale: 3, Color.Black);

        var bars = new Rectangle(4, 24, width - 8, (height - 28) * 2 / 3);
        (string Label, Color Color)[] colors = [("R", Color.Red), ("G", Color.Lime), ("B", Color.Blue)];
        for (int i = 0; i < colors.Length; i++)
        {
            var bar = Rectangle.FromLTRB(bars.X + (bars.Width * i / 3), bars.Top, bars.X + (bars.Width * (i + 1) / 3), bars.Bottom);
            card.Fill(bar, colors[i].Color);
            card.Fill(new Rectangle(bar.X + 3, bar.Y + 3, 12, 16), Color.White);
            card.Write(colors[i].Label, new Point(bar.X + 6, bar.Y + 6), scale: 2, Color.Black);
        }

        for (int x = 0; x < bars.Width; x++)
        {
            int level = 255 * x / (bars.Width - 1);
            card.Fill(Rectangle.FromLTRB(bars.X + x, bars.Bottom + 2, bars.X + x + 1, height - 4), Color.FromArgb(level, level, level));
        }

        return card._pixels;
    }

    private void Write(string text, Point at, int scale, Color color)
    {
        for (int i = 0; i < text.Length; i++)
        {
            for (int dot = 0; dot < GlyphWidth * GlyphHeight; dot++)
            {
                var (row, column) = Math.DivRem(dot, GlyphWidth);
                if (((Glyphs[text[i]][row] - '0') & (0b100 >> column)) != 0)
                {
                    Fill(new Rectangle(at.X + (((i * (GlyphWidth + 1)) + column) * scale), at.Y + (row * scale), scale, scale), color);
                }
            }
        }
    }

    private void Fill(Rectangle area, Color color)
    {
        for (int y = area.Top; y < area.Bottom; y++)
        {
            _pixels.AsSpan((y * _width) + area.X, area.Width).Fill((uint)color.ToArgb());
        }
    }
}
