package uicctest.probe;

import javacard.framework.APDU;
import javacard.framework.ISO7816;
import javacard.framework.ISOException;

/** An instance under test. The last byte of its AID is its number in the script and the record. */
public class Probe extends Face {
    private static Object staticReference;
    private static short selectionCalls;

    private final byte instance;

    Probe(byte[] parameters, short at) {
        byte aidLength = parameters[at];
        instance = parameters[(short) (at + aidLength)];
        Runner.run(instance, Runner.ON_CONSTRUCTION);
        register(parameters, (short) (at + 1), aidLength);
        Runner.run(instance, Runner.ON_INSTALLATION);
    }

    public static void install(byte[] parameters, short at, byte length) {
        new Probe(parameters, at);
    }

    public boolean select() {
        selectionCalls++;
        return true;
    }

    public void deselect() {
        selectionCalls++;
    }

    public void process(APDU apdu) {
        if (!selectingApplet()) {
            ISOException.throwIt(ISO7816.SW_INS_NOT_SUPPORTED);
        }
        Runner.run(instance, Runner.ON_SELECTION);
    }

    protected void onEvent(short event) {
        if (!isControlEnvelope(event)) {
            Runner.run(instance, event);
        }
    }

    // What a test needs of the Java language rather than of an API. A reference that was
    // stored is dropped at once, since it would keep its owner from being deleted.

    static void storeInStatic(Object object) {
        staticReference = object;
        staticReference = null;
    }

    static void storeInField(Object object) {
        Store.it.reference = object;
        Store.it.reference = null;
    }

    /** Unlike those, it keeps the reference, for a later triggering. Null drops it. */
    static boolean replaceKept(Object object) {
        boolean isSame = Store.it.reference == object;
        Store.it.reference = object;
        return isSame;
    }

    static void setNumber(short value) {
        Store.it.number = value;
    }

    static short getNumber() {
        return Store.it.number;
    }

    static short countSelectAndDeselect() {
        return selectionCalls;
    }

    static short dereferenceNull() {
        Store none = null;
        return none.number;
    }
}
