package test.tenant;

import javacard.framework.*;

/** Allocates as many bytes as its install data say, or fails after registering if that is -1. */
public class Tenant extends Applet {
    private byte[] room;

    public static void install(byte[] data, short offset, byte length) {
        Tenant tenant = new Tenant();
        short at = (short) (offset + 1 + data[offset]);
        at += (short) (1 + data[at]);
        short size = data[at] == 2 ? Util.getShort(data, (short) (at + 1)) : 0;
        tenant.register(data, (short) (offset + 1), data[offset]);
        tenant.room = new byte[size];
    }

    /** Answers any command with its own AID. */
    public void process(APDU apdu) {
        if (!selectingApplet()) {
            apdu.setOutgoingAndSend((short) 0, JCSystem.getAID().getBytes(apdu.getBuffer(), (short) 0));
        }
    }
}
