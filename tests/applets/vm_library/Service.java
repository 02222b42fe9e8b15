package vmtest.library;

import javacard.framework.Shareable;

public interface Service extends Shareable {
    /** The last byte of the previous context's AID, then that of the active one. */
    short identities();

    short first(byte[] array);

    byte[] secret();

    void fail(short reason);

    void count();
}
