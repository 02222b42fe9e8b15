package uicctest.probe;

import javacard.framework.AID;
import javacard.framework.Applet;
import javacard.framework.Shareable;
import sim.toolkit.EnvelopeHandler;
import sim.toolkit.EnvelopeResponseHandler;
import sim.toolkit.ToolkitConstants;
import sim.toolkit.ToolkitInterface;
import sim.toolkit.ToolkitRegistry;

/** What the probe itself needs of sim.toolkit. */
public abstract class Face extends Applet implements ToolkitInterface {
    protected abstract void onEvent(short event);

    public void processToolkit(byte event) {
        onEvent(event);
    }

    public Shareable getShareableInterfaceObject(AID client, byte parameter) {
        return this;
    }

    static void listenForUnrecognizedEnvelopes() {
        ToolkitRegistry.getEntry().setEvent(ToolkitConstants.EVENT_UNRECOGNIZED_ENVELOPE);
    }

    static boolean isControlEnvelope(short event) {
        return event == ToolkitConstants.EVENT_UNRECOGNIZED_ENVELOPE
                && Store.it != null
                && EnvelopeHandler.getTheHandler().getEnvelopeTag() == Store.it.controlTag;
    }

    static short copyEnvelope(byte[] target) {
        EnvelopeHandler envelope = EnvelopeHandler.getTheHandler();
        return envelope.copy(target, (short) 0, envelope.getLength());
    }

    static void post(byte[] answer, short length) {
        EnvelopeResponseHandler response = EnvelopeResponseHandler.getTheHandler();
        response.appendArray(answer, (short) 0, length);
        response.post(ToolkitConstants.SW1_RP_ACK);
    }
}
