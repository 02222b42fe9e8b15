package uicctest.probe;

/** The probe as another class, for the tests that tell classes from instances. */
public final class SecondProbe extends Probe {
    private SecondProbe(byte[] parameters, short at) {
        super(parameters, at);
    }

    public static void install(byte[] parameters, short at, byte length) {
        new SecondProbe(parameters, at);
    }
}
