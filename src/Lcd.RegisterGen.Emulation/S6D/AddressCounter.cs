using System.Drawing;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The address counter: it steps along one axis to the window's edge, returns, and steps the other.</summary>
internal sealed class AddressCounter
{
    private GramSettings _settings;
    private int _x;
    private int _y;

    public Point Address
    {
        get => new(_x, _y);
        set => (_x, _y) = (value.X, value.Y);
    }

    /// <summary>The window's columns, widened to whole groups. A burst's dummy words fall in the difference.</summary>
    public Band Columns { get; private set; }

    public void Configure(in GramSettings settings)
    {
        _settings = settings;
        var (start, end) = settings.Columns;
        Columns = new Band(start - (start % settings.Group), end - (end % settings.Group) + settings.Group - 1);
    }

    /// <summary>Moves on by <paramref name="pixels"/>, all but the last of which lie before the window's edge.</summary>
    public void Advance(int pixels)
    {
        if (_settings.Vertical)
        {
            if (Step(ref _y, _settings.Rows, _settings.IncrementY, pixels))
            {
                Step(ref _x, Columns, _settings.IncrementX, 1);
            }
        }
        else if (Step(ref _x, Columns, _settings.IncrementX, pixels))
        {
            Step(ref _y, _settings.Rows, _settings.IncrementY, 1);
        }
    }

    /// <summary>Moves down by whole rows, all but the last of which lie above the window's edge.</summary>
    public void AdvanceRows(int rows) => Step(ref _y, _settings.Rows, increment: true, rows);

    private static bool Step(ref int position, Band band, bool increment, int steps)
    {
        position += increment ? steps : -steps;
        bool wraps = increment ? position > band.End : position < band.Start;
        if (wraps)
        {
            position = increment ? band.Start : band.End;
        }

        return wraps;
    }
}
