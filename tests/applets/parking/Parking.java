package example.parking;

import javacard.framework.*;
import uicc.toolkit.*;

public class Parking extends Applet implements ToolkitInterface, ToolkitConstants {
    private static final byte SEND_SHORT_MESSAGE = 0x13, SMS_TPDU = (byte) 0x8B, PACK = 0x01;
    private static final byte DCS_8_BIT_DATA = 0x04;
    private static final byte[] ENTRY = {'P', 'a', 'r', 'k'};
    private static final byte[] ASK = {'Z', 'o', 'n', 'e', '?'};
    private static final byte[] OVER = {'T', 'i', 'm', 'e', ' ', 'i', 's', ' ', 'u', 'p'};
    private static final byte[] HALF_AN_HOUR = {0x00, 0x03, 0x00}; // digits are swapped

    // An SMS-SUBMIT to +1234 with 9 characters, of which the user gives the last 4.
    private final byte[] message = {0x01, 0x00, 0x04, (byte) 0x91, 0x21, 0x43, 0x00, 0x04, 9,
            'P', 'A', 'R', 'K', ' ', '?', '?', '?', '?'};
    private byte timer;

    public static void install(byte[] data, short offset, byte length) {
        Parking applet = new Parking();
        applet.register(data, (short) (offset + 1), data[offset]);
        ToolkitRegistry registry = ToolkitRegistrySystem.getEntry();
        registry.initMenuEntry(
                ENTRY, (short) 0, (short) ENTRY.length, (byte) 0, false, (byte) 0, (short) 0);
        applet.timer = registry.allocateTimer();
    }

    public Shareable getShareableInterfaceObject(AID client, byte parameter) {
        return client == null ? this : null;
    }

    public void process(APDU apdu) {}

    public void processToolkit(short event) {
        ProactiveHandler handler = ProactiveHandlerSystem.getTheHandler();
        if (event == EVENT_TIMER_EXPIRATION) {
            handler.initDisplayText((byte) 0, DCS_8_BIT_DATA, OVER, (short) 0, (short) OVER.length);
            handler.send();
            return;
        }
        handler.initGetInput(
                (byte) 0, DCS_8_BIT_DATA, ASK, (short) 0, (short) ASK.length, (short) 4, (short) 4);
        if (handler.send() != RES_CMD_PERF) return;
        ProactiveResponseHandlerSystem.getTheHandler()
                .copyTextString(message, (short) (message.length - 4));

        handler.init(SEND_SHORT_MESSAGE, PACK, DEV_ID_NETWORK);
        handler.appendTLV(SMS_TPDU, message, (short) 0, (short) message.length);
        if (handler.send() != RES_CMD_PERF) return;

        handler.init(PRO_CMD_TIMER_MANAGEMENT, (byte) 0, DEV_ID_TERMINAL);
        handler.appendTLV(TAG_TIMER_IDENTIFIER, timer);
        handler.appendTLV(TAG_TIMER_VALUE, HALF_AN_HOUR, (short) 0, (short) 3);
        handler.send();
    }
}
