using System.Xml.Linq;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Cli.Emulation;

/// <summary>Volts against gray level for both polarities, as SVG.</summary>
internal static class GammaPlot
{
    private const double Width = 720, Height = 440, Left = 64, Right = 696, Top = 56, Bottom = 384;
    private const int LevelsPerTick = 8;
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Draw(string chip, GammaCurve curve)
    {
        var all = curve.Positive.Concat(curve.Negative).ToList();
        double low = Math.Min(0, Math.Floor(all.Min())), span = Math.Max(1, Math.Ceiling(all.Max()) - low);
        double step = Math.Ceiling(span / 10);
        int last = curve.Positive.Count - 1;
        double X(int level) => Math.Round(Left + ((Right - Left) * level / last), 1);
        double Y(double volts) => Math.Round(Bottom - ((Bottom - Top) * (volts - low) / span), 1);

        var svg = Element(
            "svg", new { viewBox = $"0 0 {Width} {Height}", width = Width, height = Height, font_family = "sans-serif", font_size = 13 });
        svg.Add(
            new XElement(Svg + "title", $"{chip} gamma"),
            Element("rect", new { width = Width, height = Height, fill = "white" }),
            Element("text", new { x = Left, y = 32, font_size = 17 }, $"{chip} output voltage"),
            Element("text", new { x = (Left + Right) / 2, y = Height - 12, text_anchor = "middle" }, "gray level"));
        foreach (double volts in Enumerable.Range(0, (int)(span / step) + 1).Select(tick => low + (tick * step)))
        {
            svg.Add(
                Element("line", new { x1 = Left, x2 = Right, y1 = Y(volts), y2 = Y(volts), stroke = "#ddd" }),
                Element("text", new { x = Left - 8, y = Y(volts) + 4, text_anchor = "end" }, $"{volts} V"));
        }

        foreach (int level in Enumerable.Range(0, last + 1).Where(level => level % LevelsPerTick == 0 || level == last))
        {
            svg.Add(
                Element("line", new { x1 = X(level), x2 = X(level), y1 = Top, y2 = Bottom, stroke = "#eee" }),
                Element("text", new { x = X(level), y = Bottom + 20, text_anchor = "middle" }, $"V{level}"));
        }

        // The first is drawn wider, so that it still shows where the two are the same.
        var polarities = new[]
        {
            ("positive", curve.Positive, "#f59e0b", 5.0, Right - 190),
            ("negative", curve.Negative, "#1d4ed8", 1.5, Right - 85),
        };
        foreach (var (name, levels, color, width, x) in polarities)
        {
            string points = string.Join(" ", levels.Select((v, level) => $"{X(level)},{Y(v)}"));
            svg.Add(
                Element("polyline", new { points, fill = "none", stroke = color, stroke_width = width }),
                levels.Select((v, level) => Element(
                    "circle",
                    new { cx = X(level), cy = Y(v), r = (width / 2) + 1.5, fill = color },
                    new XElement(Svg + "title", $"{name} V{level}: {v:F3} V"))),
                Element("line", new { x1 = x, x2 = x + 22, y1 = 28, y2 = 28, stroke = color, stroke_width = width }),
                Element("text", new { x = x + 28, y = 32 }, name));
        }

        return svg + "\n";
    }

    private static XElement Element(string name, object attributes, object? content = null) => new(
        Svg + name,
        attributes.GetType().GetProperties().Select(p => new XAttribute(p.Name.Replace('_', '-'), p.GetValue(attributes)!)),
        content);
}
