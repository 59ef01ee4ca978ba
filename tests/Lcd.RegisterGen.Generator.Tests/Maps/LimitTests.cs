namespace Lcd.RegisterGen.Generator.Tests;

public class LimitTests
{
    public static TheoryData<string> Limits => [.. LimitMaps.All.Keys];

    [Theory]
    [MemberData(nameof(Limits))]
    public void A_map_at_a_limit_is_within_it_and_one_just_past_it_is_refused(string limit)
    {
        var (edge, make) = LimitMaps.All[limit];

        Assert.DoesNotContain(MapReader.Read(make(edge)).Errors, error => error.Kind == MapErrorKind.Limit);
        Assert.Contains(MapReader.Read(make(edge + 1)).Errors, error => error.Kind == MapErrorKind.Limit);
    }

    [Fact]
    public void The_longest_rule_compiles() =>
        Assert.NotNull(Project.Of(LimitMaps.All["rule length"].Make(1000)).Build().GetType("Chip.Word"));
}
