package example.hello;

import javacard.framework.*;
import uicc.toolkit.*;

public class Hello extends Applet implements ToolkitInterface {
    private static final byte DCS_8_BIT_DATA = 0x04;
    private static final byte[] ENTRY = {'G', 'r', 'e', 'e', 't'};
    private static final byte[] TEXT = {'H', 'e', 'l', 'l', 'o'};

    public static void install(byte[] data, short offset, byte length) {
        new Hello().register(data, (short) (offset + 1), data[offset]);
        ToolkitRegistrySystem.getEntry().initMenuEntry(
                ENTRY, (short) 0, (short) ENTRY.length, (byte) 0, false, (byte) 0, (short) 0);
    }

    public Shareable getShareableInterfaceObject(AID client, byte parameter) {
        return client == null ? this : null;
    }

    public void process(APDU apdu) {}

    public void processToolkit(short event) {
        ProactiveHandler handler = ProactiveHandlerSystem.getTheHandler();
        handler.initDisplayText((byte) 0, DCS_8_BIT_DATA, TEXT, (short) 0, (short) TEXT.length);
        handler.send();
    }
}
