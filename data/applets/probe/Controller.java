package uicctest.probe;

import javacard.framework.APDU;
import javacard.framework.Util;

/** Takes the script from the host and hands back the record, through unrecognized envelopes. */
public final class Controller extends Face {
    private static final byte WRITE_SCRIPT = 1;
    private static final byte READ_RECORD = 2;
    private static final byte RELEASE_ARRAYS = 3;
    private static final short LONGEST_ANSWER = 200;

    /** The applet's parameters: the package's number, the envelopes' tag, the arrays to make. */
    private Controller(byte[] parameters, short at) {
        short own = Shelf.findOwnParameters(parameters, at);
        Store store = new Store();
        store.packageNumber = parameters[(short) (own + 1)];
        store.controlTag = parameters[(short) (own + 2)];
        store.allocateArrays(parameters, (short) (own + 3), Shelf.endOf(parameters, own));
        register(parameters, (short) (at + 1), parameters[at]);
        listenForUnrecognizedEnvelopes();
        Store.it = store;
    }

    public static void install(byte[] parameters, short at, byte length) {
        new Controller(parameters, at);
    }

    public void process(APDU apdu) {}

    protected void onEvent(short event) {
        if (!isControlEnvelope(event)) {
            return;
        }
        Store store = Store.it;
        byte[] message = store.scratch;
        short end = copyEnvelope(message);
        short at = message[1] == (byte) 0x81 ? (short) 3 : (short) 2;
        if (message[at++] != store.packageNumber) {
            return;
        }
        byte command = message[at++];
        short offset = Util.getShort(message, at);
        at += 2;
        switch (command) {
            case WRITE_SCRIPT:
                store.cutRecord(Util.getShort(message, at));
                at += 2;
                Util.arrayCopyNonAtomic(message, at, store.script, offset, (short) (end - at));
                break;
            case READ_RECORD:
                answerWithRecord(store, offset);
                break;
            case RELEASE_ARRAYS:
                if (offset == 0) {
                    Store.it = null;
                }
                for (; offset < Store.MAX_ARRAYS; offset++) {
                    store.arrays[offset] = null;
                }
                break;
        }
    }

    private static void answerWithRecord(Store store, short offset) {
        byte[] answer = store.scratch;
        short recordLength = store.recordLength();
        short count = (short) (recordLength - offset);
        if (count > LONGEST_ANSWER) {
            count = LONGEST_ANSWER;
        }
        Util.setShort(answer, (short) 0, store.scriptLength());
        Util.setShort(answer, (short) 2, recordLength);
        short length = 4;
        if (count > 0) {
            length = Util.arrayCopyNonAtomic(store.record, offset, answer, length, count);
        }
        post(answer, length);
    }
}
