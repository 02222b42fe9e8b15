package vmtest.client;

import javacard.framework.*;
import vmtest.library.*;

/** Tries the firewall and transactions. Its install parameter makes the installation fail. */
public class Client extends Questioned {
    private static final byte[] SERVER = {(byte) 0xF0, 0x76, 0x6D, 0x74, 0x65, 0x02, 0x0A};
    private static short shared;
    private final byte[] stored = new byte[3];
    private final byte[] untilReset =
            JCSystem.makeTransientByteArray((short) 1, JCSystem.CLEAR_ON_RESET);
    private short field;
    private Object held;

    public static void install(byte[] data, short offset, byte length) {
        byte failure = data[(short) (offset + length - 1)];
        Client client = new Client();
        if (failure == 1) {
            return;
        }
        client.register(data, (short) (offset + 1), (byte) (data[offset] - (failure == 2 ? 1 : 0)));
        if (failure == 3) {
            Shape.kept = client;
            ISOException.throwIt(ISO7816.SW_DATA_INVALID);
        }
    }

    private static Service service(short parameter) {
        AID server = JCSystem.lookupAID(SERVER, (short) 0, (byte) SERVER.length);
        return (Service) JCSystem.getAppletShareableInterfaceObject(server, (byte) parameter);
    }

    private short update(short ending) {
        JCSystem.beginTransaction();
        field = shared = stored[0] = untilReset[0] = 1;
        Util.arrayCopy(stored, (short) 0, stored, (short) 1, (short) 1);
        Util.arrayCopyNonAtomic(stored, (short) 0, stored, (short) 2, (short) 1);
        Object made = held = new Object();
        service((short) 0).count();
        if (ending == 0) {
            JCSystem.commitTransaction();
        } else if (ending == 1) {
            JCSystem.abortTransaction();
        } else if (ending == 2) {
            JCSystem.beginTransaction();
        }
        return (short) (made == null ? 0 : 1);
    }

    private short updated() {
        return (short) (field | shared << 1 | stored[0] << 2 | stored[1] << 3
                | (held == null ? 0 : 16) | stored[2] << 5 | untilReset[0] << 6);
    }

    protected short answer(byte question, short a, short b, APDU apdu) {
        switch (question) {
            case 1: return service(a).identities();
            case 2: return service(a).first(apdu.getBuffer());
            case 3: return service(a).first(stored);
            case 4: return service(a).first(null);
            case 5: return service(a).secret()[0];
            case 6: return (short) service(a).secret().length;
            case 7: return Util.getShort(service(a).secret(), (short) 0);
            case 8: return (short) (((Object) service(a)).equals(null) ? 1 : 0);
            case 9: ((Applet) service(a)).deselect(); return 0;
            case 10: held = apdu; return 0;
            case 11: Shape.kept = apdu.getBuffer(); return 0;
            case 12: held = JCSystem.getAID(); return 0;
            case 13: held = a == 0 ? service(a) : null; return 0;
            case 14:
                try {
                    service((short) 0).fail(a);
                } catch (ISOException e) {
                    if (b == 1) {
                        held = e;
                    }
                    return (short) (e.getReason() + stored[0]);
                }
                return 0;
            case 15: return update(a);
            case 16: return updated();
            case 17: JCSystem.commitTransaction(); return 0;
            case 18:
                byte[] large = new byte[a];
                JCSystem.beginTransaction();
                return Util.arrayCopy(large, (short) 0, large, (short) 0, a);
            default: return (short) JCSystem.makeTransientShortArray(a, (byte) b).length;
        }
    }
}
