package uicctest.probe;

import javacard.framework.APDU;
import javacard.framework.Applet;

/** Brings arrays of further lengths, since the probe allocates only while something is installed. */
public final class Shelf extends Applet {
    private Shelf() {}

    public static void install(byte[] parameters, short at, byte length) {
        short own = findOwnParameters(parameters, at);
        Store.it.allocateArrays(parameters, (short) (own + 1), endOf(parameters, own));
        new Shelf().register(parameters, (short) (at + 1), parameters[at]);
    }

    public void process(APDU apdu) {}

    /** Returns the offset of the length of the applet's own parameters, past AID and privileges. */
    static short findOwnParameters(byte[] parameters, short at) {
        return endOf(parameters, endOf(parameters, at));
    }

    static short endOf(byte[] parameters, short lengthAt) {
        return (short) (lengthAt + 1 + parameters[lengthAt]);
    }
}
