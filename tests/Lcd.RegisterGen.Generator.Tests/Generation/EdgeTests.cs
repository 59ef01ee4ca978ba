using Microsoft.CodeAnalysis.CSharp;

namespace Lcd.RegisterGen.Generator.Tests;

/// <summary>Maps at the edges of the format. They are written with ' for ", which keeps them short.</summary>
public class EdgeTests
{
    private const string Prose = @"*/ ]]> {0} }{ {{ x }} \u0022 \\ <a &amp; \u202E \u2028 \u0085 \n \uD800 \uFFFF";
    private const string Words = $"'summary': '{Prose}', 'symbol': '{Prose}', 'source': '{Prose}'";
    private const string Aliased = "'enums': [ { 'name': 'Mode', 'values': [ { 'name': 'Only', 'code': 1, 'aliases': [0] } ] } ]";
    private const string SetMode =
        "'commands': [ { 'name': 'Set', 'encoding': '1000_000m', 'fields': [ { 'name': 'Mode', 'letter': 'm', 'enum': 'Mode' } ] } ]";

    private static readonly Dictionary<string, string> Maps = new()
    {
        ["a macro with a truth value for an enum"] = $"{Aliased}, {SetMode}, {Macro("'Mode': false")}",
        ["a macro with no steps"] = "'data': {}, 'macros': [ { 'name': 'Nothing', 'steps': [] } ]",
        ["one repeat with a huge stride"] = "'registers': [ { 'name': 'R', 'address': 1, 'count': 1, 'stride': '0x7FFFFFFF' } ]",
        ["a repeated port"] = "'registers': [ { 'name': 'R', 'address': 1, 'count': 2, 'payload': true } ]",
        ["the last address"] = "'addressBits': 32, 'registers': [ { 'name': 'R', 'address': '0xFFFFFFFE', 'count': 2 } ]",
        ["a one-bit signed field"] = Register("{ 'name': 'A', 'bits': '63', 'signed': true, 'scale': -1 }"),
        ["a signed 64-bit field"] = Register("{ 'name': 'A', 'bits': '63:0', 'signed': true, 'min': '-9223372036854775807' }"),
        ["the widest scale"] = Register("{ 'name': 'A', 'bits': '0', 'scale': '0xFFFFFFFFFFFFFFFF' }"),
        ["the lowest offset"] = Register("{ 'name': 'A', 'bits': '3:0', 'offset': '-9223372036854775808', 'scale': 2 }"),
        ["a quantity named like a field"] = Register("{ 'name': 'A', 'bits': '0', 'quantities': [ { 'name': 'A' } ] }"),
        ["a 64-bit enum that resets outside its table"] = """
            'enums': [ { 'name': 'E', 'quantities': [ { 'name': 'Q' } ],
              'values': [ { 'name': 'Top', 'code': '0xFFFFFFFFFFFFFFFF', 'aliases': [1], 'numbers': { 'Q': -1e308 } } ] } ],
            """ + Register(
                "{ 'name': 'A', 'bits': '63:0', 'enum': 'E' }",
                "'reset': 5, 'rules': [ { 'require': 'A == Top', 'message': '' } ]"),
        ["a rule that is true"] = Rule("true"),
        ["a rule that is false"] = Rule("1 > 2"),
        ["a rule with a true part"] = Rule("true || A > 0"),
        ["a rule with a false part"] = Rule("false && A > 0"),
        ["a rule that is true under a condition"] = Rule("1 < 2", when: "B"),
        ["a rule that never applies"] = Rule("A > 0", when: "false"),
        ["a rule that divides by zero"] = Rule("A / 0 + 1 % 0 == 2000000000 * 2000000000"),
        ["a rule past 64 bits"] = Rule("A * 0xFFFFFFFFFFFFFFFF > -0xFFFFFFFFFFFFFFFF"),
        ["a rule past 128 bits"] = Rule("A * 0xFFFFFFFFFFFFFFFF * 0xFFFFFFFFFFFFFFFF > 0"),
        ["a rule over several lines"] = Rule(@"A >\n 0 \u2028 && \r B == !B"),
        ["the longest rule"] = Rule(string.Join("+", Enumerable.Repeat("A", 498)) + ">0"),
        ["a command with no fixed bits"] = "'commands': [ { 'name': 'Any', 'encoding': 'xxxx_xxxx' } ]",
        ["commands in 16-bit words"] = """
            'wordBits': 16, 'commands': [ { 'name': 'Go', 'encoding': '00000000 1010aaaa', 'parameters': '1xxxxxxx aaaaaaaa',
              'fields': [ { 'name': 'A', 'letter': 'a', 'signed': true } ] } ]
            """,
        ["arguments that meet in lower case"] = """
            'commands': [ { 'name': 'Go', 'encoding': '1000_00ab',
              'fields': [ { 'name': '\u2126', 'letter': 'a' }, { 'name': '\u03A9', 'letter': 'b' } ] } ]
            """,
        ["names in other scripts"] = """
            'commands': [ { 'name': 'ضبط', 'encoding': '1000_0abc', 'payload': true,
              'fields': [ { 'name': 'स्तर', 'letter': 'a' }, { 'name': 'İı', 'letter': 'b' }, { 'name': 'ß', 'letter': 'c' } ] } ]
            """,
        ["prose full of syntax"] = Register(
            $"{{ 'name': 'A', 'bits': '3:0', 'max': 9, 'unit': '{Prose}', {Words} }}",
            $"{Words}, 'rules': [ {{ 'require': 'A < 3', 'message': '{Prose}' }} ]"),
        ["an empty table"] = "'tables': [ { 'name': 'T', 'values': [] } ]",
        ["a constant for no variants"] = "'constants': [ { 'name': 'C', 'value': {} } ]",
        ["a constant of mixed kinds"] = """
            'variants': [ { 'name': 'A' }, { 'name': 'B' } ], 'constants': [ { 'name': 'C', 'value': { 'A': '1ms', 'B': 2.5 } } ]
            """,
    };

    public static TheoryData<string> Cases => [.. Maps.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_map_is_refused_or_compiles_with_no_warning_and_agrees_with_the_model(string name)
    {
        string json = Json(Maps[name]);
        var project = Project.Of(json);

        if (MapReader.Read(json).Map is { } map)
        {
            Agreement.Check(project.Build(), map, new Random(1), words: 24);
        }
        else
        {
            Assert.NotEmpty(project.Result.Diagnostics);
            Assert.All(project.Result.Diagnostics, error => Assert.StartsWith("LCD0", error.Id));
        }
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.Preview)]
    public void A_namespace_may_be_a_contextual_keyword_or_the_name_of_a_generic_runtime_type(LanguageVersion language)
    {
        string[] spaces = ["var", "_", "field", "global", "record", "My.System", "Lcd.RegisterGen.Unchecked", "Lcd.RegisterGen.IRegister"];
        string content = $"{Aliased}, {SetMode}, " + Register("{ 'name': 'A', 'bits': '0', 'enum': 'Mode' }");
        var maps = spaces.Select((space, i) => new MapText($"{i}.regmap.json", Json($"'namespace': '{space}', {content}")));

        var assembly = new Project(language, [.. maps]).Build();

        Assert.All(spaces, space => Assert.NotNull(assembly.GetType(space + ".R")));
    }

    [Fact]
    public void A_macro_sends_the_default_code_of_a_field_that_it_leaves_out_even_if_that_is_an_alias()
    {
        var type = Project.Of(Json($"{Aliased}, {SetMode}, {Macro("")}")).Build().GetType("Chip.ChipSequence");
        object sequence = type.GetMethod("Run").Invoke(Activator.CreateInstance(type), null);

        Assert.Equal("cmd 0x80", ((string)type.GetMethod("ToTrace").Invoke(sequence, null)).Trim());
    }

    private static string Json(string content) => $"{{ 'formatVersion': 1, 'device': 'Chip', {content} }}".Replace('\'', '"');

    private static string Macro(string fields) =>
        $"'macros': [ {{ 'name': 'Run', 'steps': [ {{ 'command': 'Set', 'fields': {{ {fields} }} }} ] }} ]";

    private static string Register(string fields, string more = "") =>
        $"'registers': [ {{ 'name': 'R', 'address': 1, 'width': 64, 'fields': [ {fields} ], {more} }} ]";

    /// <summary>A map that has a rule both in its register and across registers.</summary>
    private static string Rule(string require, string when = null)
    {
        string rule = $"{{ 'message': 'No', 'require': '{require}'" + (when is null ? " }" : $", 'when': '{when}' }}");
        string across = rule.Replace("A", "R.A").Replace("B", "R.B");
        string register = Register("{ 'name': 'A', 'bits': '3:0' }, { 'name': 'B', 'bits': '4' }", $"'rules': [ {rule} ]");
        return across.Length > MapLimits.RuleLength ? register : $"{register}, 'rules': [ {across} ]";
    }
}
