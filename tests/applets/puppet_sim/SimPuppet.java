package puppet;

import javacard.framework.*;
import sim.toolkit.*;

public class SimPuppet extends Puppet implements ToolkitInterface {
    // As is usual with this API, the entry is taken before the applet registers.
    private final ToolkitRegistry registry = ToolkitRegistry.getEntry();

    public static void install(byte[] parameters, short offset, byte length) {
        new SimPuppet().start(parameters, offset);
    }

    public void processToolkit(byte event) {
        follow(event);
    }

    void perform(byte operation, short offset, short length) {
        short number = length == 2 ? Util.getShort(script, offset) : 0;
        switch (operation) {
        case SET_EVENT:
            registry.setEventList(script, (short) (offset + 1), (short) 1);
            break;
        case ADD_ITEM:
            note(registry.initMenuEntry(script, offset, length, (byte) 0, false, (byte) 0, (short) 0));
            break;
        case SEND:
            ProactiveHandler command = ProactiveHandler.getTheHandler();
            command.init(script[offset], script[(short) (offset + 1)], script[(short) (offset + 2)]);
            command.appendArray(script, (short) (offset + 3), (short) (length - 3));
            command.send();
            note(ProactiveResponseHandler.getTheHandler().getGeneralResult());
            break;
        case POST:
        case REFUSE:
            EnvelopeResponseHandler response = EnvelopeResponseHandler.getTheHandler();
            response.appendArray(script, offset, length);
            response.post(operation == POST ? ToolkitConstants.SW1_RP_ACK : ToolkitConstants.SW1_RP_ERROR);
            break;
        case CHECK:
            note((byte) (MEProfile.check(number) ? 1 : 0));
            break;
        case MESSAGE:
            EnvelopeHandler envelope = EnvelopeHandler.getTheHandler();
            note(envelope.getEnvelopeTag());
            noteShort(envelope.getTPUDLOffset());
            noteShort(envelope.getUserDataLength());
            break;
        }
    }
}
