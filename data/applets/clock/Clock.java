package uicctest.clock;

/** Puts the triggerings of several packages in one order. No firewall guards a static number. */
public final class Clock {
    public static short ticks;
    /** The package that was triggered last. Only a change of package is worth a write. */
    public static byte lastPackage;

    private Clock() {}
}
