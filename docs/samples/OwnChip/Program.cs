// snippet: own-chip-code
using OwnChip.Oled;

var init = new OledSequence()
    .PulseReset()
    .SetRows(32)
    .SetPump(Pump.On)
    .SetDisplay(on: true);
Console.Write(init.ToTrace());
// end-snippet
