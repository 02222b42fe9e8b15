package uicctest.probe;

import javacard.framework.JCSystem;
import javacard.framework.Util;

/**
 * The script, the record and the arrays that all instances of this package share.
 *
 * Script and record are persistent, so that they outlive a reset, and are never written
 * atomically, so that they outlive an aborted transaction.
 */
final class Store {
    static final short SCRIPT_SIZE = 3072;
    static final short RECORD_SIZE = 4096;
    static final short MAX_ARRAYS = 127;
    /** The record starts with its own length, which is OVERFLOWED once an entry did not fit. */
    static final short RECORD_START = 2;
    static final short OVERFLOWED = -1;

    static Store it;

    final byte[] script = new byte[SCRIPT_SIZE];
    final byte[] record = new byte[RECORD_SIZE];
    final Object[] arrays = new Object[MAX_ARRAYS];
    final byte[] scratch = JCSystem.makeTransientByteArray((short) 256, JCSystem.CLEAR_ON_RESET);
    final short[] numbers = JCSystem.makeTransientShortArray((short) 10, JCSystem.CLEAR_ON_RESET);
    short scriptLength;
    byte controlTag;
    short number;
    Object reference;

    /** Allocates from: a first index, then two-byte lengths, with the top bit set for short[]. */
    void allocateArrays(byte[] list, short at, short end) {
        short index = list[at++];
        for (; at < end; at += 2) {
            short length = Util.getShort(list, at);
            if (length < 0) {
                arrays[index++] = new short[(short) (length & 0x7FFF)];
            } else {
                arrays[index++] = new byte[length];
            }
        }
    }

    void append(byte[] source, short length) {
        short at = Util.getShort(record, (short) 0);
        short end = (short) (at + length);
        if (at == OVERFLOWED || end > RECORD_SIZE) {
            end = OVERFLOWED;
        } else {
            Util.arrayCopyNonAtomic(source, (short) 0, record, at, length);
        }
        put(record, (short) 0, end);
    }

    void put(byte[] target, short at, short value) {
        Util.setShort(scratch, (short) 0, value);
        Util.arrayCopyNonAtomic(scratch, (short) 0, target, at, (short) 2);
    }
}
