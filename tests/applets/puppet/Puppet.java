package puppet;

import javacard.framework.*;

/**
 * A toolkit applet that follows a script, given as its install parameter, and keeps a log.
 *
 * A step is an operation, a length and an argument. The steps before the first ON run during
 * installation; those after an ON run whenever its event comes. All instances share the log,
 * which selecting one of them returns and empties.
 */
public abstract class Puppet extends Applet {
    static final byte ON = 0, SET_EVENT = 1, CLEAR_EVENT = 2, IS_SET = 3, ADD_ITEM = 4;
    static final byte DISABLE_ITEM = 5, TAKE_TIMER = 6, POLL = 7, GET_POLL = 8, SEND = 9;
    static final byte POST = 10, REFUSE = 11, COPY_ENVELOPE = 12, HANDLERS = 13, CHECK = 14;
    static final byte THROW = 15, BEGIN = 16, NOTE = 17, SPIN = 18, TAKE_SERVICE = 19, WATCH = 20;
    static final byte MESSAGE = 21, BUILD = 22, KEEP_VOLATILE = 23;
    static final byte FAILED = (byte) 0xEE;

    static byte[] log = {
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
    };
    static short logged;
    byte[] script;

    /** Does the steps that differ between the two APIs. */
    abstract void perform(byte operation, short offset, short length);

    void start(byte[] parameters, short offset) {
        register(parameters, (short) (offset + 1), parameters[offset]);
        offset += (short) (parameters[offset] + 1);
        offset += (short) (parameters[offset] + 1);
        script = new byte[(short) (parameters[offset] & 0xFF)];
        Util.arrayCopy(parameters, (short) (offset + 1), script, (short) 0, (short) script.length);
        follow((short) 0);
    }

    void follow(short event) {
        boolean due = event == 0;
        for (short at = 0; at < (short) script.length; at += (short) (script[(short) (at + 1)] + 2)) {
            short offset = (short) (at + 2);
            if (script[at] == ON) {
                due = event == Util.getShort(script, offset);
            } else if (due) {
                step(script[at], offset, script[(short) (at + 1)]);
            }
        }
    }

    private void step(byte operation, short offset, short length) {
        if (operation == THROW) {
            ISOException.throwIt(Util.getShort(script, offset));
        } else if (operation == BEGIN) {
            JCSystem.beginTransaction();
        } else if (operation == NOTE) {
            note(script[offset]);
        } else if (operation == SPIN) {
            while (length == 0) {
                offset++;
            }
        } else {
            try {
                perform(operation, offset, length);
            } catch (CardRuntimeException error) {
                note(FAILED);
                note((byte) error.getReason());
            }
        }
    }

    static void note(byte value) {
        log[logged++] = value;
    }

    static void noteShort(short value) {
        logged = Util.setShort(log, logged, value);
    }

    public void process(APDU apdu) {
        apdu.setOutgoing();
        apdu.setOutgoingLength(logged);
        apdu.sendBytesLong(log, (short) 0, logged);
        logged = 0;
    }
}
