package vmtest.server;

import javacard.framework.*;
import vmtest.library.*;

/** Shares itself, is multiselectable, and keeps a trace of what the runtime told it. */
public class Server extends Questioned implements Service, MultiSelectable, AppletEvent {
    private static short trace;
    private final byte[] secret = {42};
    private final byte[] session =
            JCSystem.makeTransientByteArray((short) 1, JCSystem.CLEAR_ON_DESELECT);
    private short counter;
    private boolean declines;

    public static void install(byte[] data, short offset, byte length) {
        new Server().register();
    }

    private static void note(short event) {
        trace = (short) (trace << 4 | event);
    }

    public boolean select() {
        note((short) 1);
        return !declines;
    }

    public void deselect() {
        note((short) 2);
    }

    public boolean select(boolean alreadyActive) {
        note((short) (alreadyActive ? 4 : 3));
        return true;
    }

    public void deselect(boolean stillActive) {
        note((short) (stillActive ? 6 : 5));
    }

    public void uninstall() {
        if (Shape.kept == this) {
            Shape.kept = null;
        }
    }

    public Shareable getShareableInterfaceObject(AID client, byte parameter) {
        return parameter == 0 ? this : null;
    }

    private short lastByte(AID aid) {
        byte[] bytes = new byte[16];
        return bytes[(short) (aid.getBytes(bytes, (short) 0) - 1)];
    }

    public short identities() {
        return (short) (lastByte(JCSystem.getPreviousContextAID()) << 8
                | lastByte(JCSystem.getAID()));
    }

    public short first(byte[] array) {
        return array == null ? session[0] : array[0];
    }

    public byte[] secret() {
        return secret;
    }

    public void fail(short reason) {
        ISOException.throwIt(reason);
    }

    public void count() {
        counter++;
    }

    protected short answer(byte question, short a, short b, APDU apdu) {
        switch (question) {
            case 1: return trace;
            case 2: return counter;
            case 3: return session[0] += (byte) a;
            case 4: Shape.kept = this; return 0;
            case 5: declines = true; return 0;
            default: return JCSystem.getAssignedChannel();
        }
    }
}
