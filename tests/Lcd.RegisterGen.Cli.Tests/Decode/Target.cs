using Lcd.RegisterGen.Cli.Input;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Tests.Decode;

/// <summary>A shipped chip, or one of the maps in tests/Maps.</summary>
internal sealed record Target(string Name)
{
    public string? MapPath => Name is "Dcs" or "Sensor" ? Repository.PathOf("tests", "Maps", Name + ".regmap.json") : null;

    public ChipMap Map => MapPath is null ? MapFiles.Shipped(Name) : MapFiles.Load(MapPath)[0];

    public Lcdreg Decode(string trace, string format = "text") =>
        Lcdreg.WithInput(trace, "decode", MapPath is null ? "--chip" : "--map", MapPath ?? Name, "-", "--format", format);
}
