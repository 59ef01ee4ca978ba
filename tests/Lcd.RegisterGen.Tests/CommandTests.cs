using TestChips.Dcs;

namespace Lcd.RegisterGen.Tests;

public class CommandTests
{
    [Fact]
    public void Parameters_go_on_the_data_channel_most_significant_byte_first() =>
        Assert.Equal("cmd 0x2A\ndata 0x00 0x02 0x00 0xEF\n", new DcsSequence().SetColumns(start: 2, end: 239).ToTrace());

    [Fact]
    public void A_macro_sends_its_steps_with_reserved_bits_at_their_values_and_dont_care_bits_at_0() =>
        Assert.Equal("cmd 0x11\ncmd 0x3A\ndata 0x55\n", new DcsSequence().Start().ToTrace());

    [Fact]
    public void A_command_may_be_longer_than_64_bits() => Assert.Equal(
        "cmd 0xE0\ndata 0x3F 0x10 0x00 0x00 0x00 0x00 0x00 0x01 0xFE\n",
        new DcsSequence().SetGamma(top: 0x3F1, @default: -2).ToTrace());

    [Fact]
    public void Raw_bytes_are_split_into_commands_parameters_and_payload() => Assert.Equal(
        new DcsSequence().SleepOut().SetColumns(0, 9).WriteMemory([1, 2]).ToTrace(),
        new DcsSequence().CommandRaw(0x11, 0x2A, 0, 0, 0, 9, 0x2C, 1, 2).ToTrace());

    [Fact]
    public void A_raw_dont_care_bit_or_second_spelling_is_sent_as_it_is() =>
        Assert.Equal("cmd 0x3A\ndata 0xD7\n", new DcsSequence().CommandRaw(0x3A, 0xD7).ToTrace());

    [Theory]
    [InlineData(new byte[] { 0x11, 0x12 }, "The Dcs has no command 0x12.")]
    [InlineData(new byte[] { 0x11, 0x2A, 0, 0 }, "SetColumns takes 5 bytes and was cut short after 3.")]
    [InlineData(new byte[] { 0x11, 0xF3 }, "FactoryTest (0xF0) is a command that the datasheet forbids. Do not send it.")]
    [InlineData(new byte[] { 0x3A, 0x5D }, "SetPixelFormat: bit 3 of parameter 1 is reserved and must be 0.")]
    [InlineData(
        new byte[] { 0x2A, 0, 9, 0, 1 },
        "SetColumns: The window is empty. It takes Start <= End, and here Start = 9 and End = 1 (Table {1}).")]
    public void A_fault_anywhere_in_raw_bytes_throws_before_any_is_sent(byte[] bytes, string message)
    {
        var sequence = new DcsSequence();

        Assert.Equal(message, Assert.Throws<DatasheetException>(() => sequence.CommandRaw(bytes)).Message);
        Assert.Empty(sequence.ToTrace());
    }

    [Fact]
    public void A_sequence_can_be_appended_to_itself()
    {
        var sequence = new DcsSequence().SleepOut().Wait(SleepOutCommand.WaitAfter);

        Assert.Equal("cmd 0x11\ndelay 120ms\ncmd 0x11\ndelay 120ms\n", sequence.Send(sequence).ToTrace());
    }

    [Fact]
    public void The_decoder_gives_a_command_at_its_last_parameter_and_an_alias_as_its_meaning()
    {
        var decoder = new DcsDecoder();
        var state = new DcsState();

        Assert.Equal(DecodedKind.Pending, decoder.Command(0x3A).Kind);
        Assert.True(state.Apply(decoder.Data(0x57)));
        var format = state.SetPixelFormat;
        Assert.Equal((ColorDepth.Bits18, 18.0, 0x3A57), (format.Depth, format.Depth.Bits(), format.Raw));
    }

    [Fact]
    public void A_command_that_interrupts_another_is_decoded_and_the_first_is_reported()
    {
        var decoder = new DcsDecoder();
        decoder.Command(0x2A);
        decoder.Data(0);

        var decoded = decoder.Command(0x11);

        Assert.True(decoded.Is<SleepOutCommand>());
        Assert.Equal(FaultKind.Truncated, Assert.Single(decoded.Faults).Kind);
        Assert.Null(decoder.Unfinished);
    }

    [Fact]
    public void Data_is_payload_only_after_a_command_that_takes_one()
    {
        var decoder = new DcsDecoder();

        decoder.Command(0x2C);
        Assert.True(decoder.ExpectsPayload);
        Assert.Equal(DecodedKind.Payload, decoder.Data(1).Kind);

        decoder.Command(0x11);
        Assert.Equal("SleepOut takes no more data.", Assert.Single(decoder.Data(1).Faults).Message);
    }

    [Fact]
    public void Any_words_in_any_order_decode_and_leave_a_decoder_that_still_works() => Seeded.Sample(200, random =>
    {
        ChipDecoder dcs = new DcsDecoder(), sensor = new TestChips.Sensor.SensorDecoder();
        ushort[] likely = [0x00, 0x02, 0x10, 0x20, 0x2A, 0x2C, 0x30, 0xE0];
        for (int i = 0; i < 200; i++)
        {
            var decoder = i % 2 == 0 ? dcs : sensor;
            ushort word = random.Next(2) == 0 ? likely[random.Next(likely.Length)] : (ushort)random.Next(256);
            _ = random.Next(8) switch
            {
                0 or 1 => decoder.Command(word),
                2 => decoder.Read(word),
                3 => decoder.Status(word),
                _ => decoder.Data(word),
            };
        }

        Assert.True(dcs.Command(0x11).Is<SleepOutCommand>());
        sensor.Command(0x04);
        Assert.True(sensor.Data(0x10).Is<TestChips.Sensor.Interrupts>());
    });
}
