package vmtest.client;

import javacard.framework.OwnerPIN;

class CountingPin extends OwnerPIN {
    CountingPin() {
        super((byte) 3, (byte) 8);
    }

    public byte getTriesRemaining() {
        return (byte) (10 * super.getTriesRemaining());
    }
}
