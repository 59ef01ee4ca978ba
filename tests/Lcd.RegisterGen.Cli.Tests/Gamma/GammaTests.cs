using System.Xml.Linq;

namespace Lcd.RegisterGen.Cli.Tests.Gamma;

public class GammaTests
{
    private const string References = "6.76,5.7,5.2,4.9,3.9,3.1,2.1,1.8,1.3,0.24V";

    [Fact]
    public void The_ends_of_each_polarity_are_the_outer_and_inner_references()
    {
        var run = Lcdreg.Run("gamma", "--chip", "s6c0668", "--vgma", References, "--format", "json");
        double[] Levels(string polarity) => [.. run.Json.GetProperty(polarity).EnumerateArray().Select(volts => volts.GetDouble())];

        Assert.Equal((0, 64, 64), (run.Exit, Levels("positive").Length, Levels("negative").Length));
        Assert.Equal((6.76, 3.9), (Levels("positive")[0], Levels("positive")[63]));
        Assert.Equal((0.24, 3.1), (Levels("negative")[0], Levels("negative")[63]));
    }

    [Fact]
    public void The_plot_has_a_line_of_64_points_for_each_polarity()
    {
        using var folder = new TempFolder();

        Lcdreg.Run("gamma", "--chip", "S6C0668", "--vgma", References, "-o", folder.PathOf("plot.svg"));

        var lines = XDocument.Load(folder.PathOf("plot.svg")).Descendants("{http://www.w3.org/2000/svg}polyline");
        Assert.Equal([64, 64], lines.Select(line => line.Attribute("points").Value.Split(' ').Length));
    }

    [Fact]
    public void A_curve_with_no_voltage_says_why_apart_from_the_json()
    {
        var run = Lcdreg.WithInput("reset", "gamma", "--chip", "S6D0144", "-", "--format", "json");

        Assert.Equal(0, run.Json.GetProperty("positive")[0].GetDouble());
        Assert.Contains("the step-up circuits are stopped", run.Error);
    }
}
