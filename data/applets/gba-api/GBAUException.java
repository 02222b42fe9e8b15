package uicc.usim.gba_u;

import javacard.framework.CardRuntimeException;

public class GBAUException extends CardRuntimeException {
    public GBAUException(short reason) {
        super(reason);
    }

    public static void throwIt(short reason) {}
}
