package uicctest.probe;

import javacard.framework.JCSystem;
import javacard.framework.Util;

/**
 * The script, the record and the arrays that all instances of this package share.
 *
 * Script and record are persistent, so that they outlive a reset, and are never written
 * atomically, so that they outlive an aborted transaction. Neither has a persistent length, which
 * would wear out its page. The script ends in two zeros; the record ends in END_MARK, and has
 * only zeros after that.
 */
final class Store {
    static final short SCRIPT_SIZE = 3072;
    static final short RECORD_SIZE = 4096;
    static final short MAX_ARRAYS = 127;
    /** Where the record ends once an entry did not fit. */
    private static final short OVERFLOWED = RECORD_SIZE;
    /** No entry starts with it. */
    private static final byte END_MARK = (byte) 0xFF;

    static Store it;

    final byte[] script = new byte[SCRIPT_SIZE + 2];
    final byte[] record = new byte[RECORD_SIZE + 2];
    final Object[] arrays = new Object[MAX_ARRAYS];
    final byte[] scratch = JCSystem.makeTransientByteArray((short) 256, JCSystem.CLEAR_ON_RESET);
    final short[] numbers = JCSystem.makeTransientShortArray((short) 10, JCSystem.CLEAR_ON_RESET);
    private final short[] knownEnd =
            JCSystem.makeTransientShortArray((short) 1, JCSystem.CLEAR_ON_RESET);
    byte packageNumber;
    byte controlTag;
    short number;
    Object reference;

    Store() {
        markEnd((short) 0);
    }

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

    short scriptLength() {
        short at = 0;
        for (short end; (end = Util.getShort(script, at)) > at; ) {
            at = end;
        }
        return at;
    }

    /** After a reset, it finds the last byte that is not zero by a binary search. */
    short recordLength() {
        if (record[knownEnd[0]] != END_MARK) {
            short mark = 0;
            short zeros = RECORD_SIZE + 1;
            while ((short) (zeros - mark) > 1) {
                short middle = (short) ((short) (mark + zeros) >> 1);
                // Each byte equals the next, up to one that is known to be zero.
                short count = (short) (zeros - middle);
                if (Util.arrayCompare(record, middle, record, (short) (middle + 1), count) == 0) {
                    zeros = middle;
                } else {
                    mark = middle;
                }
            }
            knownEnd[0] = mark;
        }
        return knownEnd[0];
    }

    /** Drops what the record has beyond this length. */
    void cutRecord(short length) {
        short count = (short) (recordLength() - length);
        if (count > 0) {
            Util.arrayFillNonAtomic(record, (short) (length + 1), count, (byte) 0);
            markEnd(length);
        }
    }

    void append(byte[] source, short length) {
        short at = recordLength();
        short end = (short) (at + length);
        if (end >= OVERFLOWED) {
            if (at != OVERFLOWED) {
                markEnd(OVERFLOWED);
            }
        } else if (source == scratch) {
            scratch[length] = END_MARK;
            Util.arrayCopyNonAtomic(scratch, (short) 0, record, at, (short) (length + 1));
            knownEnd[0] = end;
        } else if (length > 0) {
            Util.arrayCopyNonAtomic(source, (short) 0, record, at, length);
            markEnd(end);
        }
    }

    private void markEnd(short at) {
        Util.arrayFillNonAtomic(record, at, (short) 1, END_MARK);
        knownEnd[0] = at;
    }

    void put(byte[] target, short at, short value) {
        Util.setShort(scratch, (short) 0, value);
        Util.arrayCopyNonAtomic(scratch, (short) 0, target, at, (short) 2);
    }
}
