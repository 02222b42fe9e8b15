package vmtest.client;

import javacard.framework.*;
import javacard.security.*;
import javacardx.crypto.Cipher;
import vmtest.library.*;

/** The language as the converter translates it, and code that runs into the machine's limits. */
public class Language extends Questioned {
    private static final byte[] BYTES = {1, -2, 3};
    private static final short[] SHORTS = {300, -400};
    private static final int[] INTS = {0x12345678, -2};
    private static final boolean[] FLAGS = {false, true};
    private static byte tiny = -5;
    private static int wide = -70000;

    public static void install(byte[] data, short offset, byte length) {
        new Language().register(data, (short) (offset + 1), data[offset]);
    }

    private static short depth(short n) {
        return n == 0 ? 0 : (short) (depth((short) (n - 1)) + 1);
    }

    private static short guarded(short a) {
        short path = 0;
        try {
            try {
                if (a == 1) {
                    UserException.throwIt((short) 20);
                }
                if (a == 2) {
                    throw new UserException((short) 30);
                }
                path = (short) (300 / a);
            } finally {
                path += 1;
            }
        } catch (CardException e) {
            path += e.getReason();
        }
        return path;
    }

    private static Object thing(short kind) {
        switch (kind) {
            case 0: return null;
            case 1: return BYTES;
            case 2: return FLAGS;
            case 3: return new Square((short) 1);
            case 4: return new Square[1];
            default: return new Object[1];
        }
    }

    private static short kinds(Object o) {
        return (short) ((o instanceof byte[] ? 1 : 0) | (o instanceof Shape ? 2 : 0)
                | (o instanceof Measured ? 4 : 0) | (o instanceof Shape[] ? 8 : 0)
                | (o instanceof Object[] ? 16 : 0));
    }

    private static short encipher() {
        byte[] block = new byte[16];
        AESKey key = (AESKey) KeyBuilder.buildKey(KeyBuilder.TYPE_AES, (short) 128, false);
        key.setKey(block, (short) 0);
        Cipher cipher = Cipher.getInstance(Cipher.ALG_AES_BLOCK_128_ECB_NOPAD, false);
        cipher.init(key, Cipher.MODE_ENCRYPT);
        cipher.doFinal(block, (short) 0, (short) 16, block, (short) 0);
        return Util.getShort(block, (short) 0);
    }

    private static short tries() {
        PIN pin = new CountingPin();
        pin.check(BYTES, (short) 0, (byte) 1);
        return pin.getTriesRemaining();
    }

    protected short answer(byte question, short a, short b, APDU apdu) {
        switch (question) {
            case 1: return BYTES[a];
            case 2: return SHORTS[a];
            case 3: return (short) (INTS[a] >> b);
            case 4: return (short) (FLAGS[a] ? 1 : 0);
            case 5: return tiny += (byte) a;
            case 6: return (short) ((wide += a) / 1000);
            case 7: return new Square(a).describe();
            case 8: return Shape.made;
            case 9: return (short) (((Measured) new Square(a)).measure(a, b) % 10007);
            case 10: return guarded(a);
            case 11: return kinds(thing(a));
            case 12: return ((Shape) thing(a)).area();
            case 13: ((Object[]) thing(a))[0] = thing(b); return 0;
            case 14: return (short) new short[a].length;
            case 15: return depth(a);
            case 16: return encipher();
            case 17: return tries();
            case 18: new KeyPair(KeyPair.ALG_RSA, (short) 512); return 0;
            case 19: while (true) { a++; }
            case 20: while (true) { Util.getShort(BYTES, (short) 0); }
            case 21: while (true) { thing((short) 5); }
            case 22: while (true) { try { a = (short) new int[32767].length; } catch (Throwable t) { a++; } }
            case 23: JCSystem.requestObjectDeletion(); return 0;
            case 24: return apdu.setIncomingAndReceive();
            default: ISOException.throwIt(a); return 0;
        }
    }
}
