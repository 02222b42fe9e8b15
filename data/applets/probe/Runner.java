package uicctest.probe;

import javacard.framework.CardRuntimeException;
import javacard.framework.Util;
import uicctest.clock.Clock;

/** Makes the calls of the script and records their outcome. docs/probe.md gives both formats. */
final class Runner {
    static final short ON_SELECTION = 0x7FFC;
    static final short ON_CONSTRUCTION = 0x7FFD;
    static final short ON_INSTALLATION = 0x7FFE;
    private static final short ON_ANY_EVENT = 0x7FFF;

    private static final byte OBTAINS_OBJECT = 0x01;
    private static final byte LETS_ESCAPE = 0x02;
    private static final byte RECORDS_FIRST_ARRAY = 0x04;
    private static final byte RECORDS_SECOND_ARRAY = 0x08;

    private static final byte HAS_REASON = 0x40;
    private static final byte TRIGGERING = (byte) 0x80;

    private static final short NOT_NULL = 1;
    private static final short SAME_AS_BEFORE = 2;
    private static final short OF_ITS_TYPE = 4;

    private Runner() {}

    /** Records the triggering, then runs the first block that waits for it. */
    static void run(byte instance, short event) {
        Store store = Store.it;
        if (store == null) {
            return;
        }
        boolean isToolkitEvent = event < ON_SELECTION;
        if (isToolkitEvent) {
            if (Clock.lastPackage != store.packageNumber) {
                Clock.lastPackage = store.packageNumber;
                Clock.ticks++;
            }
            byte[] entry = store.scratch;
            entry[0] = TRIGGERING;
            entry[1] = instance;
            Util.setShort(entry, (short) 2, event);
            Util.setShort(entry, (short) 4, Clock.ticks);
            store.append(entry, (short) 6);
        }
        byte[] script = store.script;
        short end;
        for (short at = 0; (end = Util.getShort(script, at)) > at; at = end) {
            if (script[(short) (at + 2)] == instance) {
                short awaited = Util.getShort(script, (short) (at + 3));
                if (awaited == event || (awaited == ON_ANY_EVENT && isToolkitEvent)) {
                    Util.arrayFillNonAtomic(script, (short) (at + 2), (short) 1, (byte) 0);
                    runBlock(store, (short) (at + 5), end);
                    return;
                }
            }
        }
    }

    private static void runBlock(Store store, short at, short end) {
        // A handler may be held in a local variable only, hence no array of slots.
        Object slot0 = null, slot1 = null, slot2 = null, slot3 = null;
        Object slot4 = null, slot5 = null, slot6 = null, slot7 = null;
        byte[] script = store.script;
        short[] numbers = store.numbers;
        while (at < end) {
            short call = at;
            short method = Util.getShort(script, at);
            at += 2;
            byte flags = script[at++];
            byte slot = script[at++];
            Object object;
            switch (script[at++]) {
                case 0: object = slot0; break;
                case 1: object = slot1; break;
                case 2: object = slot2; break;
                case 3: object = slot3; break;
                case 4: object = slot4; break;
                case 5: object = slot5; break;
                case 6: object = slot6; break;
                case 7: object = slot7; break;
                default: object = null;
            }
            Object target;
            switch (slot) {
                case 0: target = slot0; break;
                case 1: target = slot1; break;
                case 2: target = slot2; break;
                case 3: target = slot3; break;
                case 4: target = slot4; break;
                case 5: target = slot5; break;
                case 6: target = slot6; break;
                case 7: target = slot7; break;
                default: target = null;
            }
            short count = script[at++];
            for (short index = 0; index < count; index++, at += 2) {
                numbers[index] = Util.getShort(script, at);
            }
            Object first = null, second = null;
            count = script[at++];
            for (short index = 0; index < count; index++) {
                short arrayIndex = script[at++];
                if (arrayIndex >= 0) {
                    Object array = store.arrays[arrayIndex];
                    at = fill(array, script, at);
                    if (index == 0) {
                        first = array;
                    } else {
                        second = array;
                    }
                }
            }

            byte outcome = 0;
            short value = 0;
            RuntimeException thrown = null;
            try {
                if ((flags & OBTAINS_OBJECT) == 0) {
                    value = Api.call(method, target, object, numbers, first, second);
                } else {
                    object = Api.obtain(method, object, numbers, first);
                    if (object != null) {
                        value = object == target ? (short) (NOT_NULL | SAME_AS_BEFORE) : NOT_NULL;
                        value |= Api.isOfItsType(method, object) ? OF_ITS_TYPE : 0;
                    }
                    switch (slot) {
                        case 0: slot0 = object; break;
                        case 1: slot1 = object; break;
                        case 2: slot2 = object; break;
                        case 3: slot3 = object; break;
                        case 4: slot4 = object; break;
                        case 5: slot5 = object; break;
                        case 6: slot6 = object; break;
                        default: slot7 = object;
                    }
                }
            } catch (RuntimeException exception) {
                thrown = exception;
                outcome = Api.kindOf(thrown);
                // The verifier of Java Card 2.2.2 rejects a cast of `exception` itself.
                if (thrown instanceof CardRuntimeException) {
                    outcome |= HAS_REASON;
                    value = ((CardRuntimeException) thrown).getReason();
                }
            }

            byte[] entry = store.scratch;
            entry[0] = outcome;
            Util.setShort(entry, (short) 1, call);
            Util.setShort(entry, (short) 3, value);
            store.append(entry, (short) 5);
            if ((flags & RECORDS_FIRST_ARRAY) != 0) {
                record(store, first);
            }
            if ((flags & RECORDS_SECOND_ARRAY) != 0) {
                record(store, second);
            }
            for (count = script[at++]; count > 0; count--, at += 2) {
                store.put(script, Util.getShort(script, at), value);
            }
            if (thrown != null && (flags & LETS_ESCAPE) != 0) {
                throw thrown;
            }
        }
    }

    /** Fills the array from: a byte count, a filler, the bytes. Returns the offset after them. */
    private static short fill(Object array, byte[] script, short at) {
        short count = Util.getShort(script, at);
        byte filler = script[(short) (at + 2)];
        at += 3;
        if (array instanceof byte[]) {
            byte[] bytes = (byte[]) array;
            // The array is persistent, so a part that is right already is not written. Nor is an
            // empty part touched: some cards take its offset for out of bounds.
            if (count > 0 && Util.arrayCompare(script, at, bytes, (short) 0, count) != 0) {
                Util.arrayCopyNonAtomic(script, at, bytes, (short) 0, count);
            }
            short rest = (short) (bytes.length - count);
            if (rest > 0 && !holdsOnly(filler, bytes, count, rest)) {
                Util.arrayFillNonAtomic(bytes, count, rest, filler);
            }
        } else {
            short[] shorts = (short[]) array;
            for (short index = 0; index < (short) shorts.length; index++) {
                shorts[index] = Util.getShort(script, (short) (at + index + index));
            }
        }
        return (short) (at + count);
    }

    private static boolean holdsOnly(byte value, byte[] bytes, short at, short count) {
        short next = (short) (at + 1);
        return bytes[at] == value
                && (count == 1 || Util.arrayCompare(bytes, at, bytes, next, --count) == 0);
    }

    private static void record(Store store, Object array) {
        if (array instanceof byte[]) {
            store.append((byte[]) array, (short) ((byte[]) array).length);
            return;
        }
        short[] shorts = (short[]) array;
        for (short index = 0; index < (short) shorts.length; index++) {
            Util.setShort(store.scratch, (short) 0, shorts[index]);
            store.append(store.scratch, (short) 2);
        }
    }
}
