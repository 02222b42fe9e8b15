package uicc.usim.gba_u;

/** The signatures that TS 31.213 A.3.1 lists. */
public abstract class GBAUCipher {
    protected GBAUCipher() {}

    public static GBAUCipher getInstance(byte algorithm, boolean externalAccess) {
        return null;
    }

    public abstract short doFinal(
            byte[] inBuff, short inOffset, short inLength, byte[] outBuff, short outOffset);

    public abstract byte getAlgorithm();

    public abstract void init(
            byte theMode, byte[] adfAID, short adfAIDOff, short adfAIDLen,
            byte[] nafID, short nafIDOff, short nafIDLen);

    public abstract void init(
            byte theMode, byte[] adfAID, short adfAIDOff, short adfAIDLen,
            byte[] nafID, short nafIDOff, short nafIDLen, byte[] bArray, short bOff, short bLen);

    public abstract short update(
            byte[] inBuff, short inOffset, short inLength, byte[] outBuff, short outOffset);
}
