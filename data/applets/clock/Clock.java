package uicctest.clock;

/** Puts the triggerings of several packages in one order. No firewall guards a static number. */
public final class Clock {
    public static short ticks;

    private Clock() {}
}
