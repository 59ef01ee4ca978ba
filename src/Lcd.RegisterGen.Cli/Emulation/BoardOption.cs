using System.CommandLine;
using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Cli.Emulation;

/// <summary><c>--board NAME=VALUE</c>: sets any property of a chip's board record, so that tool and library never differ.</summary>
internal sealed class BoardOption : Option<string[]>
{
    public BoardOption()
        : base("--board")
    {
        Description = "A fact about the board, such as a supply voltage or the interface. Repeatable; --board help lists a chip's.";
        HelpName = "NAME=VALUE";
    }

    /// <summary>Applies the settings to a board that nothing else holds yet.</summary>
    public static void Apply(object board, string[] settings)
    {
        foreach (string setting in settings)
        {
            string[] parts = setting.Split('=', 2, StringSplitOptions.TrimEntries);
            var property = Properties(board).FirstOrDefault(p => Same(p.Name, parts[0]));
            if (property is null || parts.Length < 2)
            {
                throw InputException.InCall($"--board takes NAME=VALUE, not '{setting}'. This chip has:\n{Describe(board)}");
            }

            try
            {
                property.SetValue(board, Parse(parts[1], TypeOf(property)));
            }
            catch (TargetInvocationException error) when (error.InnerException is ArgumentException refusal)
            {
                throw InputException.InCall(refusal);
            }
            catch (Exception error) when (error is ArgumentException or FormatException)
            {
                throw InputException.InCall($"--board {setting}: {Kebab(property.Name)} takes {Choices(TypeOf(property))}.");
            }
        }
    }

    public static string Describe(object board) => string.Join('\n', Properties(board).Select(p =>
        $"  {Kebab(p.Name),-28} {Choices(TypeOf(p))}; default: {(p.GetValue(board) is { } value ? Kebab($"{value}") : "none")}"));

    // --chip chooses the family's member.
    private static IEnumerable<PropertyInfo> Properties(object board) =>
        board.GetType().GetProperties().Where(p => p.SetMethod is { IsPublic: true } && p.Name != nameof(S1D15605Board.Variant));

    private static Type TypeOf(PropertyInfo property) => Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;

    // A part number such as D11B has no words to split.
    private static string Kebab(string name) => name.Any(char.IsLower) ? JsonNamingPolicy.KebabCaseLower.ConvertName(name) : name;

    private static bool Same(string name, string typed) =>
        name.Replace("_", "").Equals(typed.Replace("-", "").Replace("_", ""), StringComparison.OrdinalIgnoreCase);

    private static string Choices(Type type) =>
        type.IsEnum ? string.Join(" | ", Enum.GetNames(type).Select(Kebab))
        : type == typeof(bool) ? "true | false"
        : type == typeof(RegulatorResistors) ? "RA,RB in ohms"
        : type == typeof(double) ? "a number" : "a whole number";

    private static object? Parse(string text, Type type)
    {
        if (type == typeof(RegulatorResistors))
        {
            return text.Split(',').Select(part => Parse(part, typeof(double))).ToList() is [double ra, double rb]
                ? new RegulatorResistors(ra, rb)
                : throw new FormatException();
        }

        object? value = type.IsEnum
            ? Enum.Parse(type, Enum.GetNames(type).FirstOrDefault(name => Same(name, text)) ?? throw new FormatException())
            : TypeDescriptor.GetConverter(type).ConvertFromString(null, CultureInfo.InvariantCulture, text);
        return value is double number && !double.IsFinite(number) ? throw new FormatException() : value;
    }
}
