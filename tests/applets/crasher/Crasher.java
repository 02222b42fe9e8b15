package crasher;

import javacard.framework.*;
import uicc.toolkit.*;

/** Its install data says in which method it fails, and how. The tests find lines by their comments. */
public class Crasher extends Applet implements ToolkitInterface, AppletEvent {
    private static final byte INSTALL = 1, SELECT = 2, PROCESS = 3, DESELECT = 4, TOOLKIT = 5,
            SHARE = 6, UNINSTALL = 7, AFTER_COMMAND = 8;

    private final byte[] text = {'B', 'u', 'g'};
    private final Trouble trouble = new Trouble();
    private byte where, how;
    private short count;

    public static void install(byte[] data, short offset, byte length) {
        Crasher applet = new Crasher();
        applet.register(data, (short) (offset + 1), data[offset]);
        applet.where = data[(short) (offset + length - 2)];
        applet.how = data[(short) (offset + length - 1)];
        ToolkitRegistrySystem.getEntry().initMenuEntry(
                applet.text, (short) 0, (short) 3, (byte) 0, false, (byte) 0, (short) 0);
        applet.failIn(INSTALL); // install
    }

    public boolean select() {
        failIn(SELECT); // select
        return true;
    }

    public void process(APDU apdu) {
        if (!selectingApplet()) {
            failIn(PROCESS); // process
            JCSystem.getAppletShareableInterfaceObject(JCSystem.getAID(), (byte) 0);
        }
    }

    public void deselect() {
        failIn(DESELECT); // deselect
    }

    public void uninstall() {
        failIn(UNINSTALL); // uninstall
    }

    public Shareable getShareableInterfaceObject(AID client, byte parameter) {
        failIn(SHARE); // getShareableInterfaceObject
        return this;
    }

    public void processToolkit(short event) {
        failIn(TOOLKIT); // processToolkit
        if (where == AFTER_COMMAND) {
            ProactiveHandler handler = ProactiveHandlerSystem.getTheHandler();
            handler.initDisplayText((byte) 0, (byte) 4, text, (short) 0, (short) 3);
            handler.send();
            failIn(AFTER_COMMAND); // after a command
        }
    }

    private void failIn(byte method) {
        if (method != where) {
            return;
        }
        switch (how) {
        case 1:
            text[3] = 0; // index
            break;
        case 2:
            ISOException.throwIt(ISO7816.SW_CONDITIONS_NOT_SATISFIED); // status
            break;
        case 3:
            ISOException.throwIt((short) 0x9300); // busy
            break;
        case 4:
            ToolkitRegistrySystem.getEntry().allocateTimer(); // api
            break;
        case 5:
            throw trouble; // own
        case 6:
            try {
                raise(); // try
            } finally {
                count++;
            }
            break;
        case 7:
            try {
                raise();
            } catch (Trouble caught) {
                count++;
            }
            throw trouble; // again
        case 8:
            failIn(method); // recursion
            break;
        case 9:
            try {
                text[3] = 0;
            } catch (ArrayIndexOutOfBoundsException caught) {
                count++;
            }
            break;
        case 10:
            try {
                text[3] = 0; // rethrown
            } catch (RuntimeException caught) {
                count++;
                throw caught;
            }
            break;
        case 11:
            javacard.security.MessageDigest.getInstance((byte) 99, false);
            break;
        }
    }

    private void raise() {
        throw trouble; // raise
    }
}

class Trouble extends RuntimeException {}
