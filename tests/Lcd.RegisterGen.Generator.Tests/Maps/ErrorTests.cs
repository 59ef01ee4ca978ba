namespace Lcd.RegisterGen.Generator.Tests;

/// <summary>In these maps ' stands for ", and » marks where each error must point.</summary>
public class ErrorTests
{
    private const string Mode = "'enums': [{'name': 'Mode', 'values': [{'name': 'Off', 'code': 0}, {'name': 'Fast', 'code': 4}]}], ";

    [Theory]
    [InlineData("LCD0001", "'summary': 'a' »'datasheet': 'b'", "Expected ',' or '}'")]
    [InlineData("LCD0001", "'addressBits': »0x10", "Put it in double quotes")]
    [InlineData("LCD0001", "'summary': 'C:»\\maps'", "backslash")]
    [InlineData("LCD0003", "»'registerbits': 8", "Did you mean 'registerBits'?")]
    [InlineData("LCD0004", "'summary': 'a',\r\n »'summary': 'b'", "already stands at line 2, column 1")]
    [InlineData("LCD0005", "'registers': [»{'name': 'A'}]", "'address' is missing")]
    [InlineData("LCD0006", "'registers': »{}", "Expected a list")]
    [InlineData("LCD0006", "'byteOrder': »'middle'", "\"big\" or \"little\"")]
    [InlineData("LCD0006", "'registerBits': »12", "a multiple of 8")]
    [InlineData("LCD0008", "'namespace': »'System.Chips'", "State another 'namespace'")]
    [InlineData("LCD0008", "'registers': [{'name': »'2nd', 'address': 0}]", "Start with a letter")]
    [InlineData("LCD0009", "'registers': [{'name': 'front_porch', 'address': 0}, {'name': »'FrontPorch', 'address': 1}]", "collides with 'FrontPorch' at line 2, column 24")]
    [InlineData("LCD0009", "'registers': [{'name': »'ChipSequence', 'address': 0}]", "already uses the name")]
    [InlineData("LCD0009", Mode + "'registers': [{'name': »'mode', 'address': 0}]", "collides with 'Mode'")]
    [InlineData("LCD0009", "'commands': [{'name': »'Wait', 'encoding': '00000000'}]", "already uses the name 'Wait'")]
    [InlineData("LCD0009", "'enums': [{'name': 'E', 'values': [{'name': 'A', 'code': 1}, {'name': 'B', 'code': »1}]}]", "already has a meaning")]
    [InlineData("LCD0009", "'enums': [{'name': 'E', 'values': [{'name': 'A', 'code': 0}, {'name': »'A', 'code': 1}]}]", "use 'aliases'")]
    [InlineData("LCD0010", "'variants': [{'name': 'Pro'}], 'constants': [{'name': 'N', 'value': {'Pro': 1, »'Max': 2}}]", "no variant 'Max'")]
    [InlineData("LCD0010", "'macros': [{'name': 'M', 'steps': [{'command': »'Nop'}]}]", "no command 'Nop'")]
    [InlineData("LCD0012", "'registers': [{'name': 'A', 'address': 1, 'access': 'write'}, {'name': 'B', 'address': »'0x01'}]", "B overlaps A")]
    [InlineData("LCD0012", "'registers': [{'name': 'A', 'address': 0, 'width': 32}, {'name': 'B', 'address': »3}]", "\"addressing\": \"single\"")]
    [InlineData("LCD0012", "'registers': [{'name': 'A', 'address': 0, 'count': 4, 'stride': 2}, {'name': 'B', 'address': »6}]", "in R06h")]
    [InlineData("LCD0014", "'registers': [{'name': 'A', 'address': »256}]", "does not fit in 8 bits")]
    [InlineData("LCD0014", "'registers': [{'name': 'A', 'address': 0, 'reset': »'0x100'}]", "reset value 0x100")]
    [InlineData("LCD0014", "'registers': [{'name': 'A', 'address': 254, 'count': »3}]", "last repeat")]
    [InlineData("LCD0015", "'commands': [{'name': 'A', 'encoding': '1010_xxxx'}, {'name': 'B', 'encoding': »'1010_0001 0000_0000'}]", "both B and A")]
    [InlineData("LCD0015", "'commands': [{'name': 'A', 'encoding': '0000_xxxx'}], 'registers': [{'name': 'B', 'address': »5}]", "both B and A")]
    [InlineData("LCD0016", "'commands': [{'name': 'A', 'encoding': »'1010_000'}]", "7 bits")]
    [InlineData("LCD0016", "'commands': [{'name': 'A', 'encoding': '1010_000»*'}]", "not '*'")]
    [InlineData("LCD0017", "'commands': [{'name': 'A', 'encoding': '1011_»pppp'}]", "No field has the letter 'p'")]
    [InlineData("LCD0017", "'commands': [{'name': 'A', 'encoding': '1011_0000', 'fields': [{'name': 'P', 'letter': »'p'}]}]", "not in the command's row")]
    [InlineData("LCD0019", "'registers': [{'name': 'A', 'address': 0, »'stride': 2}]", "without 'count'")]
    public void A_fault_in_the_map_is_one_error_at_its_place(string id, string body, string message) => AssertError(id, body, message);

    [Theory]
    [InlineData("LCD0003", "{'name': 'A', 'bits': '0', »'mni': 1}", "Did you mean 'min'?")]
    [InlineData("LCD0006", "{'name': 'A', 'bits': »'0:3'}", "high bit first")]
    [InlineData("LCD0006", "{'name': 'A', 'bits': '3:0', 'scale': »0.5}", "quantities")]
    [InlineData("LCD0009", "{'name': »'raw', 'bits': '0'}", "already uses the name 'Raw'")]
    [InlineData("LCD0009", "{'name': »'Reg', 'bits': '0'}", "the name of its type")]
    [InlineData("LCD0009", "{'name': 'FP', 'bits': '0'}, {'name': »'Fp', 'bits': '1'}", "collides with 'FP'")]
    [InlineData("LCD0010", "{'name': 'A', 'bits': '2:0', 'enum': »'Mood'}", "Did you mean 'Mode'?")]
    [InlineData("LCD0011", "{'name': 'A', 'bits': '3:0'}, {'name': 'B', 'bits': »'5:2'}", "overlaps A at line 2")]
    [InlineData("LCD0013", "{'name': 'A', 'bits': »'8:0'}", "Bit 8 is past the 8 bits")]
    [InlineData("LCD0014", "{'name': 'A', 'bits': '1:0', 'enum': »'Mode'}", "code 4 of Mode.Fast")]
    [InlineData("LCD0014", "{'name': 'A', 'bits': '3:0', 'max': »16}", "hold 0 to 15")]
    [InlineData("LCD0014", "{'name': 'A', 'bits': '3:0', 'signed': true, 'max': »8}", "hold -8 to 7")]
    [InlineData("LCD0014", "{'name': 'A', 'bits': '3:0', 'min': »9, 'max': 3}", "no legal value")]
    [InlineData("LCD0019", "{'name': 'A', 'bits': '2:0', 'enum': 'Mode', »'scale': 2}", "with an enum")]
    public void A_fault_in_a_field_is_one_error_at_its_place(string id, string fields, string message) =>
        AssertError(id, Mode + $"'registers': [{{'name': 'Reg', 'address': 0, 'fields': [{fields}]}}]", message);

    [Theory]
    [InlineData("LCD0010", "Start <= »Ned", "Did you mean 'End'?")]
    [InlineData("LCD0018", "Start »= End", "not an operator")]
    [InlineData("LCD0018", "(Start < End»", "')' is missing")]
    [InlineData("LCD0018", "0 < Start »< End", "do not chain")]
    [InlineData("LCD0018", "Start »&& End > 1", "a condition on each side")]
    [InlineData("LCD0018", "Start < »1.5", "a whole number")]
    public void A_fault_in_a_rule_points_inside_its_text(string id, string rule, string message) => AssertError(
        id,
        $"'words': [{{'name': 'W', 'fields': [{{'name': 'Start', 'bits': '3:0'}}, {{'name': 'End', 'bits': '7:4'}}], 'rules': [{{'require': '{rule}', 'message': 'm'}}]}}]",
        message);

    [Fact]
    public void All_errors_come_in_one_run_in_file_order_and_none_follows_from_another()
    {
        var (errors, places) = Read("""
            'registers': [
              {'name': 'A', 'address': 0, »'acess': 'read', 'fields': [{'name': 'X', 'bits': »'9'}], 'rules': [{'require': 'X && »Y', 'message': 'm'}]},
              {'name': 'B', 'address': »0, 'reset': »-1}],
            'commands': [{'name': 'C', 'encoding': »'1'}]
            """);

        Assert.Equal(["LCD0003", "LCD0013", "LCD0010", "LCD0012", "LCD0014", "LCD0016"], errors.Select(e => e.Id));
        Assert.Equal(places, errors.Select(e => (e.Place.Line, e.Place.Column)));
    }

    [Fact]
    public void A_newer_format_is_one_error_whatever_keys_it_has()
    {
        var error = Assert.Single(MapReader.Read("""{ "future": 1, "formatVersion": 2 }""").Errors);

        Assert.Equal(("LCD0007", 33), (error.Id, error.Place.Column));
    }

    private static void AssertError(string id, string body, string message)
    {
        var (errors, places) = Read(body);
        var error = Assert.Single(errors);
        Assert.Equal((id, places.Single()), (error.Id, (error.Place.Line, error.Place.Column)));
        Assert.Contains(message, error.Message);
    }

    private static (EquatableArray<MapError> Errors, List<(int Line, int Column)> Places) Read(string body)
    {
        string marked = $"{{'formatVersion': 1, 'device': 'Chip',\n{body}}}".Replace('\'', '"');
        var places = marked.Split('\n').SelectMany((line, number) =>
            line.Index().Where(c => c.Item == '»').Select((c, before) => (number + 1, c.Index + 1 - before)));
        return (MapReader.Read(marked.Replace("»", "")).Errors, [.. places]);
    }
}
