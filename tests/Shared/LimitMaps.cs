namespace Lcd.RegisterGen;

/// <summary>For each limit in docs/map-format.md: its edge, and a way to make a map of any size in that respect.</summary>
internal static class LimitMaps
{
    public static Dictionary<string, (int Edge, Func<int, string> Make)> All { get; } = new()
    {
        ["file"] = (16 * 1024 * 1024, n => Map("").PadRight(n)),
        ["JSON nesting"] = (32, n => Map($"'tables': {new string('[', n - 1)}{new string(']', n - 1)}")),
        ["list items"] = (10_000, n => Map($"'tables': [{{'name': 'T', 'values': [{Join(n, i => $"{i}")}]}}]")),
        ["commands"] = (2048, n => Map($"'commands': [{Join(n, i => $"{{'name': 'C{i}', 'encoding': '{i:B16}'}}")}]")),
        ["repeat count"] = (4096, n => Map($"'addressBits': 16, 'registers': [{{'name': 'R', 'address': 0, 'count': {n}}}]")),
        ["addresses"] = (262_144, n => Map(
            $"'addressBits': 24, 'registers': [{Join((n + 4095) / 4096, i => Repeated(i, n))}]")),
        ["row"] = (256, n => Map($"'commands': [{{'name': 'C', 'encoding': '00000000', 'parameters': '{new string('0', 8 * (n - 1))}'}}]")),
        ["values"] = (500_000, n => Map($"'tables': [{Join(50, t => Table(t, t < 49 ? 10_000 : n - 490_154))}]")),
        ["command fields"] = (256, n => Map(
            $"'commands': [{{'name': 'C', 'encoding': '00000000', 'parameters': '{Letters(n).PadRight(264, 'x')}', "
            + $"'fields': [{Join(n, i => $"{{'name': 'F{i}', 'letter': '{Letters(n)[i]}'}}")}]}}]")),
        ["macro steps"] = (1024, n => Map(
            "'commands': [{'name': 'C', 'encoding': '00000000'}], "
            + $"'macros': [{{'name': 'M', 'steps': [{Join(n, _ => "{'command': 'C'}")}]}}]")),
        ["rules of an entry"] = (10_000, n => Map($"'words': [{Word(0, n)}]")),
        ["rules of a map"] = (250_000, n => Map($"'words': [{Join(26, i => Word(i, (n + i) / 26))}]")),
        ["name"] = (128, n => Map($"'variants': [{{'name': '{new string('A', n)}'}}]")),
        ["number"] = (128, n => Map($"'constants': [{{'name': 'N', 'value': 0.{new string('1', n - 2)}}}]")),
        ["string"] = (10_000, n => Map($"'summary': '{new string('s', n)}'")),
        ["rule length"] = (1000, n => Rule((string.Join("+", Enumerable.Repeat("A", 498)) + ">0").PadRight(n))),
        ["rule nesting"] = (32, n => Rule($"{new string('(', n)}A > 0{new string(')', n)}")),
    };

    private static string Join(int count, Func<int, string> item) => string.Join(",", Enumerable.Range(0, count).Select(item));

    private static string Table(int number, int length) => $"{{'name': 'T{number}', 'values': [{Join(length, _ => "0")}]}}";

    private static string Letters(int count) => string.Concat(Enumerable.Range(0x4E00, count).Select(letter => (char)letter));

    /// <summary>A pin word whose conditions have <paramref name="length"/> characters in all.</summary>
    private static string Word(int number, int length)
    {
        int count = (length + 999) / 1000;
        string rules = Join(count, i => $"{{'require': '{"A > 0".PadRight((length + i) / count)}', 'message': 'm'}}");
        return $"{{'name': 'W{number}', 'fields': [{{'name': 'A', 'bits': '7:0'}}], 'rules': [{rules}]}}";
    }

    private static string Rule(string text) =>
        Map($"'words': [{{'name': 'Word', 'fields': [{{'name': 'A', 'bits': '7:0'}}], "
            + $"'rules': [{{'require': '{text}', 'message': 'm'}}]}}]");

    private static string Map(string body) => $"{{'formatVersion': 1, 'device': 'Chip', {body}}}".Replace('\'', '"');

    private static string Repeated(int i, int addresses) =>
        $"{{'name': 'R{i}', 'address': {i * 4096}, 'count': {Math.Min(4096, addresses - (i * 4096))}}}";
}
