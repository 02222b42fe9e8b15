package uicctest.probe;

import javacard.framework.AID;
import javacard.framework.Applet;
import javacard.framework.Shareable;
import uicc.toolkit.EnvelopeHandler;
import uicc.toolkit.EnvelopeHandlerSystem;
import uicc.toolkit.EnvelopeResponseHandler;
import uicc.toolkit.EnvelopeResponseHandlerSystem;
import uicc.toolkit.ToolkitConstants;
import uicc.toolkit.ToolkitInterface;
import uicc.toolkit.ToolkitRegistrySystem;

/** What the probe itself needs of uicc.toolkit. */
public abstract class Face extends Applet implements ToolkitInterface {
    protected abstract void onEvent(short event);

    public void processToolkit(short event) {
        onEvent(event);
    }

    public Shareable getShareableInterfaceObject(AID client, byte parameter) {
        return this;
    }

    static void listenForUnrecognizedEnvelopes() {
        ToolkitRegistrySystem.getEntry().setEvent(ToolkitConstants.EVENT_UNRECOGNIZED_ENVELOPE);
    }

    static boolean isControlEnvelope(short event) {
        return event == ToolkitConstants.EVENT_UNRECOGNIZED_ENVELOPE
                && Store.it != null
                && EnvelopeHandlerSystem.getTheHandler().getTag() == Store.it.controlTag;
    }

    static short copyEnvelope(byte[] target) {
        EnvelopeHandler envelope = EnvelopeHandlerSystem.getTheHandler();
        return envelope.copy(target, (short) 0, envelope.getLength());
    }

    static void post(byte[] answer, short length) {
        EnvelopeResponseHandler response = EnvelopeResponseHandlerSystem.getTheHandler();
        response.appendArray(answer, (short) 0, length);
        response.post(true);
    }
}
