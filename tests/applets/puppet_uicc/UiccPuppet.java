package puppet;

import javacard.framework.*;
import uicc.system.*;
import uicc.toolkit.*;

public class UiccPuppet extends Puppet implements ToolkitInterface {
    public static void install(byte[] parameters, short offset, byte length) {
        new UiccPuppet().start(parameters, offset);
    }

    public Shareable getShareableInterfaceObject(AID client, byte parameter) {
        return client == null && parameter == 1 ? this : null;
    }

    public void processToolkit(short event) {
        follow(event);
    }

    void perform(byte operation, short offset, short length) {
        ToolkitRegistry registry = ToolkitRegistrySystem.getEntry();
        short number = length == 2 ? Util.getShort(script, offset) : 0;
        switch (operation) {
        case SET_EVENT:
            registry.setEvent(number);
            break;
        case CLEAR_EVENT:
            registry.clearEvent(number);
            break;
        case IS_SET:
            note((byte) (registry.isEventSet(number) ? 1 : 0));
            break;
        case ADD_ITEM:
            boolean help = script[offset] == '?';
            note(registry.initMenuEntry(script, offset, length, (byte) 0, help, (byte) 0, (short) 0));
            break;
        case DISABLE_ITEM:
            registry.disableMenuEntry((byte) number);
            break;
        case TAKE_TIMER:
            note(registry.allocateTimer());
            break;
        case TAKE_SERVICE:
            note(registry.allocateServiceIdentifier());
            break;
        case POLL:
            registry.requestPollInterval(number);
            break;
        case GET_POLL:
            noteShort(registry.getPollInterval());
            break;
        case WATCH:
            short list = (short) (offset + 1);
            registry.registerFileEvent(script[offset], script, list, --length, null, (short) 0, (byte) 0);
            break;
        case KEEP_VOLATILE:
            noteShort((short) UICCPlatform.getTheVolatileByteArray().length);
            try {
                script = UICCPlatform.getTheVolatileByteArray();
            } catch (SecurityException refused) {
                note(FAILED);
            }
            break;
        case SEND:
            ProactiveHandler command = ProactiveHandlerSystem.getTheHandler();
            command.init(script[offset], script[(short) (offset + 1)], script[(short) (offset + 2)]);
            command.appendArray(script, (short) (offset + 3), (short) (length - 3));
            note(command.send());
            break;
        case POST:
        case REFUSE:
            EnvelopeResponseHandler response = EnvelopeResponseHandlerSystem.getTheHandler();
            response.appendArray(script, offset, length);
            response.post(operation == POST);
            break;
        case COPY_ENVELOPE:
            EnvelopeHandler envelope = EnvelopeHandlerSystem.getTheHandler();
            note(envelope.getTag());
            logged = envelope.copy(log, logged, envelope.getLength());
            break;
        case HANDLERS:
            note(availableHandlers());
            break;
        case CHECK:
            note((byte) (TerminalProfile.check(number) ? 1 : 0));
            break;
        case BUILD:
            BERTLVEditHandler built = (BERTLVEditHandler) HandlerBuilder.buildTLVHandler(
                    HandlerBuilder.BER_EDIT_HANDLER, number);
            built.appendTLV((byte) 1, (byte) 2);
            noteShort(built.getSize());
            break;
        }
    }

    private byte availableHandlers() {
        byte found = 0;
        for (byte bit = 1; bit <= 8; bit <<= 1) {
            try {
                if (bit == 1) EnvelopeHandlerSystem.getTheHandler();
                if (bit == 2) EnvelopeResponseHandlerSystem.getTheHandler();
                if (bit == 4) ProactiveHandlerSystem.getTheHandler();
                if (bit == 8) ProactiveResponseHandlerSystem.getTheHandler();
                found |= bit;
            } catch (ToolkitException unavailable) {
            }
        }
        return found;
    }
}
