package test.singleton;

import javacard.framework.*;

/** A static field refers to its latest instance, which so cannot be deleted alone. */
public class Singleton extends Applet {
    private static Singleton latest;

    public static void install(byte[] data, short offset, byte length) {
        latest = new Singleton();
        latest.register(data, (short) (offset + 1), data[offset]);
    }

    public void process(APDU apdu) {}
}
