package reader;

import javacard.framework.*;
import uicc.toolkit.*;
import uicc.usim.toolkit.USATEnvelopeHandler;
import uicc.usim.toolkit.USATEnvelopeHandlerSystem;

/**
 * Notes what USATEnvelopeHandler says of the latest message: the event, whether the two envelope
 * handlers are distinct, six measures, and the TLV list. A measure is followed by the length of
 * the element that it selected, or is FF FF and an exception's reason. Any command returns the
 * next bytes of the note.
 */
public class MessageReader extends Applet implements ToolkitInterface {
    private static final short[] EVENTS = {2, 3, 4, 5, 6, 24, 121, 122, -1};
    private final byte[] note = new byte[600];
    private short written;
    private short read;

    public static void install(byte[] parameters, short offset, byte length) {
        new MessageReader().register(parameters, (short) (offset + 1), parameters[offset]);
        ToolkitRegistrySystem.getEntry().setEventList(EVENTS, (short) 0, (short) EVENTS.length);
    }

    public Shareable getShareableInterfaceObject(AID client, byte parameter) {
        return this;
    }

    public void processToolkit(short event) {
        USATEnvelopeHandler envelope = USATEnvelopeHandlerSystem.getTheHandler();
        note[0] = (byte) event;
        note[1] = (byte) (envelope == EnvelopeHandlerSystem.getTheHandler() ? 0 : 1);
        read = 0;
        written = 2;
        for (byte which = 0; which < 6; which++) {
            envelope.findTLV(ToolkitConstants.TAG_DEVICE_IDENTITIES, (byte) 1);
            try {
                add(measure(envelope, which));
                add(envelope.getValueLength());
            } catch (ToolkitException error) {
                add((short) -1);
                add(error.getReason());
            }
        }
        written = envelope.copy(note, written, envelope.getLength());
    }

    private static short measure(USATEnvelopeHandler envelope, byte which) {
        switch (which) {
        case 0:
            return envelope.getTPUDLOffset();
        case 1:
            return envelope.getUserDataLength();
        case 2:
            return envelope.getShortMessageOffset();
        case 3:
            return envelope.getShortMessageLength();
        case 4:
            return envelope.getSecuredDataOffset();
        default:
            return envelope.getSecuredDataLength();
        }
    }

    private void add(short value) {
        written = Util.setShort(note, written, value);
    }

    public void process(APDU apdu) {
        if (selectingApplet()) {
            return;
        }
        short count = (short) (written - read);
        if (count > 200) {
            count = 200;
        }
        apdu.setOutgoing();
        apdu.setOutgoingLength(count);
        apdu.sendBytesLong(note, read, count);
        read += count;
    }
}
