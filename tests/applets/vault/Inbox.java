package example.vault;

import javacard.framework.APDU;
import javacard.framework.Applet;
import javacard.framework.Util;
import org.globalplatform.Application;

/** Takes STORE DATA by the older interface, and answers any command with the last that it took. */
public class Inbox extends Applet implements Application {
    private final byte[] last = new byte[32];
    private short length;

    public static void install(byte[] parameters, short offset, byte length) {
        new Inbox().register(parameters, (short) (offset + 1), parameters[offset]);
    }

    public void processData(byte[] buffer, short offset, short count) {
        length = Util.arrayCopy(buffer, offset, last, (short) 0, count);
    }

    public void process(APDU apdu) {
        if (!selectingApplet()) {
            Util.arrayCopy(last, (short) 0, apdu.getBuffer(), (short) 0, length);
            apdu.setOutgoingAndSend((short) 0, length);
        }
    }
}
