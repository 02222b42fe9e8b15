package uicctest.bare;

import javacard.framework.APDU;
import javacard.framework.Applet;
import javacard.framework.ISO7816;
import javacard.framework.ISOException;

/** Can be selected, and no more. It needs no toolkit parameters, and loads in one secured packet. */
public final class Bare extends Applet {
    public static void install(byte[] parameters, short at, byte length) {
        new Bare().register(parameters, (short) (at + 1), parameters[at]);
    }

    public void process(APDU apdu) {
        if (!selectingApplet()) {
            ISOException.throwIt(ISO7816.SW_INS_NOT_SUPPORTED);
        }
    }
}
