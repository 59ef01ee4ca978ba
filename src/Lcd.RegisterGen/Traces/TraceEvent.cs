namespace Lcd.RegisterGen;

/// <summary>The events of a trace.</summary>
public enum TraceEvent
{
    /// <summary><c>reset</c>: a pulse on the reset pin.</summary>
    Reset,

    /// <summary><c>delay</c>: time passes.</summary>
    Delay,

    /// <summary><c>cmd</c>: words written with register-select low.</summary>
    Command,

    /// <summary><c>data</c>: words written with register-select high.</summary>
    Data,

    /// <summary><c>status</c>: words read with register-select low.</summary>
    Status,

    /// <summary><c>read</c>: words read with register-select high.</summary>
    Read,
}
