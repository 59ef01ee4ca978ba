namespace Lcd.RegisterGen.Analyzer.Tests;

public class RawCallTests
{
    [Theory]
    [InlineData("DriverOutput.FromRaw(«1001:0x0194»);")]
    [InlineData("tft.WriteRaw(0xB3, «1001:0x0000»);")]
    [InlineData("tft.WriteRaw(word: «1002:0x0102», address: BlankPeriod.Address);")]
    [InlineData("const int Front = 10; tft.WriteRaw(8, «1003:Front << 8 | 9»);")]
    [InlineData("tft.WriteRaw(«1004:0x05», n).WriteRaw(«1004:-1», 0);")]
    [InlineData("mixed.WriteRaw(«1004:0», 0).WriteRaw(«1004:3», 0).WriteRaw(6, «1002:101»);")]
    [InlineData("tft.WriteRaw(8, «1008:0x10305»).WriteRaw(0x22, «1008:-1»); BlankPeriod.FromRaw(«1008:-1»);")]
    [InlineData("tft.WriteUnchecked(«1008:0x10000», 0).WriteUnchecked(5, «1008:0x10000»).Write(BlankPeriod.Unchecked(«1008:0x10000»));")]
    [InlineData("Lcd.RegisterGen.Chips.S6C0668.ControlPins.FromRaw(«1003:0x20»);")]
    [InlineData("new S6D0144Device(null)?.WriteRaw(1, «1001:0x0194»);")]
    [InlineData("static T Init<T>(T chip) where T : S6D0144Builder<T> => chip.WriteRaw(1, «1001:0x0194»);")]
    public Task A_bad_word_or_address_is_an_error(string code) => UserCode.CheckAsync(code);

    [Theory]
    [InlineData("stn.CommandRaw(0xAF, «1002:0xB9», «1006:0xF0», «1007:0x81»);")]
    [InlineData("stn.CommandRaw(«1005:0x99», 0xB9);")]
    [InlineData("stn.CommandRaw(new byte[] { 0xAF, «1002:0xB9» }).CommandRaw(new[] { «1002:(byte)0xB9» });")]
    [InlineData("stn.CommandRaw([0xAF, «1002:0xB9»]).CommandRaw(bytes: [«1007:0xAD»]);")]
    [InlineData("stn.CommandRaw(stackalloc byte[2] { 0xAF, «1002:0xB9» }).CommandRaw(stackalloc[] { «1007:(byte)0x81» });")]
    [InlineData("""stn.CommandRaw(«1002:"\u0019"u8»).CommandRaw("@"u8 + «1005:"0"u8»);""")]
    [InlineData("stn.CommandRaw(0x81, b, «1002:0xB9»);")]
    [InlineData("stn.CommandRaw([«1002:0xB9», 0x81, .. new byte[n], 0xF0]);")]
    [InlineData("mixed.CommandRaw(0x2A, b, b, «1002:0x01, 0x40»).CommandRaw(«1003:0x2A, 0, 9, 0, 8»).CommandRaw(«1007:0x2A, b, b»);")]
    [InlineData("mixed.CommandRaw(0x3A, b, «1001:0x00»).CommandRaw(«1005:0x7D, 0x13»).CommandRaw(«1007:0x7D»);")]
    public Task A_bad_command_is_an_error_in_any_form_of_list(string code) => UserCode.CheckAsync(code);

    [Theory]
    [InlineData("stn.CommandRaw(0x81, 0xF0, 0xAD, 0x99);")]
    [InlineData("stn.CommandRaw(0xC7).CommandRaw().CommandRaw(null); mixed.WriteRaw(1, 0xC0);")]
    [InlineData("stn.CommandRaw(b, 0xF0).CommandRaw([.. new byte[n], 0xF0]).CommandRaw(new byte[n]);")]
    [InlineData("mixed.CommandRaw(0x2C, 0xFF, 0x2A).CommandRaw(0x7D, b, 0xFF).CommandRaw(0x2A, 0, 9, b, 8);")]
    [InlineData("tft.WriteRaw(0x13, 0x0800).WriteRaw(0x14, 0).WriteRaw(0x00, 1).WriteRaw(0x22, 0xFFFF);")]
    [InlineData("tft.WriteRaw(n, 0xFFFF).WriteRaw(8, n); BlankPeriod.Decode(0xFFFF);")]
    [InlineData("tft.Write(BlankPeriod.Unchecked(0xFFFF)).WriteUnchecked(5, 0xFFFF); stn.CommandUnchecked(0xF0, 0x81);")]
    [InlineData("const int Word = 0x0194; if (Word < 0x80) { tft.WriteRaw(1, Word); }")]
    public Task Operands_reset_codes_dont_care_bits_and_unknown_values_are_legal(string code) => UserCode.CheckAsync(code);

    [Theory]
    [InlineData("mixed.Write(«1009:3», new Channel()).Write(value: Channel.Unchecked(0), index: «1009:-1»).Write(2, new Channel());")]
    [InlineData("var device = new MixedDevice(null); device.Read<Channel>(«1009:3»); device.Modify<Channel>(«1009:3», r => r);")]
    [InlineData("Channel.AddressOf(c ? 0 : «1009:3»); Channel.AddressOf(n);")]
    public Task An_index_must_be_that_of_a_repeat(string code) => UserCode.CheckAsync(code);

    [Fact]
    public Task A_foreign_type_with_the_same_names_is_left_alone() => UserCode.CheckAsync(
        "Other.FromRaw(-1); ((Builder<int>)null).WriteRaw(5, -1); _ = new Other { FrontPorch = 1 };",
        """
        struct Other { public int FrontPorch { get; init; } public static void FromRaw(int raw) { } }
        abstract class Builder<T> { public void WriteRaw(int address, int word) { } }
        """);
}
