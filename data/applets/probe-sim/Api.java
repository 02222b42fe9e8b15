// Written from api.toml by `make applets`. Change that table, not this file.
package uicctest.probe;

import javacard.framework.AID;
import javacard.framework.CardRuntimeException;
import javacard.framework.ISOException;
import javacard.framework.JCSystem;
import javacard.framework.SystemException;
import javacard.framework.TransactionException;
import sim.access.SIMSystem;
import sim.access.SIMView;
import sim.access.SIMViewException;
import sim.toolkit.EnvelopeHandler;
import sim.toolkit.EnvelopeResponseHandler;
import sim.toolkit.MEProfile;
import sim.toolkit.ProactiveHandler;
import sim.toolkit.ProactiveResponseHandler;
import sim.toolkit.ToolkitException;
import sim.toolkit.ToolkitRegistry;

/** Turns a method's number into the call. */
final class Api {
    private Api() {}

    static short call(
            short method, Object target, Object object, short[] n, Object first, Object second) {
        switch (method) {
            case 0: return ((EnvelopeHandler) target).getLength();
            case 1: return ((EnvelopeHandler) target).getCapacity();
            case 2: return ((EnvelopeHandler) target).copy((byte[]) first, n[0], n[1]);
            case 3: return ((EnvelopeHandler) target).findTLV((byte) n[0], (byte) n[1]);
            case 4: return ((EnvelopeHandler) target).getValueLength();
            case 5: return ((EnvelopeHandler) target).getValueByte(n[0]);
            case 6: return ((EnvelopeHandler) target).copyValue(n[0], (byte[]) first, n[1], n[2]);
            case 7: return ((EnvelopeHandler) target).compareValue(n[0], (byte[]) first, n[1], n[2]);
            case 8: return ((EnvelopeHandler) target).findAndCopyValue((byte) n[0], (byte[]) first, n[1]);
            case 9: return ((EnvelopeHandler) target).findAndCopyValue((byte) n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]);
            case 10: return ((EnvelopeHandler) target).findAndCompareValue((byte) n[0], (byte[]) first, n[1]);
            case 11: return ((EnvelopeHandler) target).findAndCompareValue((byte) n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]);
            case 12: return ((EnvelopeHandler) target).getItemIdentifier();
            case 13: return ((EnvelopeHandler) target).getChannelIdentifier();
            case 14: return ((EnvelopeHandler) target).getTPUDLOffset();
            case 15: return ((EnvelopeHandler) target).getSecuredDataOffset();
            case 16: return ((EnvelopeHandler) target).getSecuredDataLength();
            case 17: return ((EnvelopeHandler) target).getUserDataLength();
            case 19: return ((EnvelopeHandler) target).getEnvelopeTag();
            case 20: return ((EnvelopeResponseHandler) target).getLength();
            case 21: return ((EnvelopeResponseHandler) target).getCapacity();
            case 22: return ((EnvelopeResponseHandler) target).copy((byte[]) first, n[0], n[1]);
            case 23: return ((EnvelopeResponseHandler) target).findTLV((byte) n[0], (byte) n[1]);
            case 24: return ((EnvelopeResponseHandler) target).getValueLength();
            case 25: return ((EnvelopeResponseHandler) target).getValueByte(n[0]);
            case 26: return ((EnvelopeResponseHandler) target).copyValue(n[0], (byte[]) first, n[1], n[2]);
            case 27: return ((EnvelopeResponseHandler) target).compareValue(n[0], (byte[]) first, n[1], n[2]);
            case 28: return ((EnvelopeResponseHandler) target).findAndCopyValue((byte) n[0], (byte[]) first, n[1]);
            case 29: return ((EnvelopeResponseHandler) target).findAndCopyValue((byte) n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]);
            case 30: return ((EnvelopeResponseHandler) target).findAndCompareValue((byte) n[0], (byte[]) first, n[1]);
            case 31: return ((EnvelopeResponseHandler) target).findAndCompareValue((byte) n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]);
            case 32: ((EnvelopeResponseHandler) target).clear(); return 0;
            case 33: ((EnvelopeResponseHandler) target).appendArray((byte[]) first, n[0], n[1]); return 0;
            case 34: ((EnvelopeResponseHandler) target).appendTLV((byte) n[0], (byte) n[1]); return 0;
            case 35: ((EnvelopeResponseHandler) target).appendTLV((byte) n[0], (byte) n[1], (byte) n[2]); return 0;
            case 36: ((EnvelopeResponseHandler) target).appendTLV((byte) n[0], (byte[]) first, n[1], n[2]); return 0;
            case 37: ((EnvelopeResponseHandler) target).appendTLV((byte) n[0], (byte) n[1], (byte[]) first, n[2], n[3]); return 0;
            case 39: ((EnvelopeResponseHandler) target).post((byte) n[0]); return 0;
            case 40: ((EnvelopeResponseHandler) target).postAsBERTLV((byte) n[0], (byte) n[1]); return 0;
            case 41: return ((ProactiveHandler) target).getLength();
            case 42: return ((ProactiveHandler) target).getCapacity();
            case 43: return ((ProactiveHandler) target).copy((byte[]) first, n[0], n[1]);
            case 44: return ((ProactiveHandler) target).findTLV((byte) n[0], (byte) n[1]);
            case 45: return ((ProactiveHandler) target).getValueLength();
            case 46: return ((ProactiveHandler) target).getValueByte(n[0]);
            case 47: return ((ProactiveHandler) target).copyValue(n[0], (byte[]) first, n[1], n[2]);
            case 48: return ((ProactiveHandler) target).compareValue(n[0], (byte[]) first, n[1], n[2]);
            case 49: return ((ProactiveHandler) target).findAndCopyValue((byte) n[0], (byte[]) first, n[1]);
            case 50: return ((ProactiveHandler) target).findAndCopyValue((byte) n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]);
            case 51: return ((ProactiveHandler) target).findAndCompareValue((byte) n[0], (byte[]) first, n[1]);
            case 52: return ((ProactiveHandler) target).findAndCompareValue((byte) n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]);
            case 53: ((ProactiveHandler) target).clear(); return 0;
            case 54: ((ProactiveHandler) target).appendArray((byte[]) first, n[0], n[1]); return 0;
            case 55: ((ProactiveHandler) target).appendTLV((byte) n[0], (byte) n[1]); return 0;
            case 56: ((ProactiveHandler) target).appendTLV((byte) n[0], (byte) n[1], (byte) n[2]); return 0;
            case 57: ((ProactiveHandler) target).appendTLV((byte) n[0], (byte[]) first, n[1], n[2]); return 0;
            case 58: ((ProactiveHandler) target).appendTLV((byte) n[0], (byte) n[1], (byte[]) first, n[2], n[3]); return 0;
            case 59: ((ProactiveHandler) target).init((byte) n[0], (byte) n[1], (byte) n[2]); return 0;
            case 60: return ((ProactiveHandler) target).send();
            case 61: ((ProactiveHandler) target).initDisplayText((byte) n[0], (byte) n[1], (byte[]) first, n[2], n[3]); return 0;
            case 62: ((ProactiveHandler) target).initGetInkey((byte) n[0], (byte) n[1], (byte[]) first, n[2], n[3]); return 0;
            case 63: ((ProactiveHandler) target).initGetInput((byte) n[0], (byte) n[1], (byte[]) first, n[2], n[3], n[4], n[5]); return 0;
            case 64: ((ProactiveHandler) target).initCloseChannel((byte) n[0]); return 0;
            case 66: return ((ProactiveResponseHandler) target).getLength();
            case 67: return ((ProactiveResponseHandler) target).getCapacity();
            case 68: return ((ProactiveResponseHandler) target).copy((byte[]) first, n[0], n[1]);
            case 69: return ((ProactiveResponseHandler) target).findTLV((byte) n[0], (byte) n[1]);
            case 70: return ((ProactiveResponseHandler) target).getValueLength();
            case 71: return ((ProactiveResponseHandler) target).getValueByte(n[0]);
            case 72: return ((ProactiveResponseHandler) target).copyValue(n[0], (byte[]) first, n[1], n[2]);
            case 73: return ((ProactiveResponseHandler) target).compareValue(n[0], (byte[]) first, n[1], n[2]);
            case 74: return ((ProactiveResponseHandler) target).findAndCopyValue((byte) n[0], (byte[]) first, n[1]);
            case 75: return ((ProactiveResponseHandler) target).findAndCopyValue((byte) n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]);
            case 76: return ((ProactiveResponseHandler) target).findAndCompareValue((byte) n[0], (byte[]) first, n[1]);
            case 77: return ((ProactiveResponseHandler) target).findAndCompareValue((byte) n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]);
            case 78: return ((ProactiveResponseHandler) target).getGeneralResult();
            case 79: return ((ProactiveResponseHandler) target).getAdditionalInformationLength();
            case 80: return ((ProactiveResponseHandler) target).copyAdditionalInformation((byte[]) first, n[0], n[1]);
            case 81: return ((ProactiveResponseHandler) target).getItemIdentifier();
            case 82: return ((ProactiveResponseHandler) target).getTextStringLength();
            case 83: return ((ProactiveResponseHandler) target).getTextStringCodingScheme();
            case 84: return ((ProactiveResponseHandler) target).copyTextString((byte[]) first, n[0]);
            case 85: return ((ProactiveResponseHandler) target).getChannelIdentifier();
            case 86: return ((ProactiveResponseHandler) target).copyChannelData((byte[]) first, n[0], n[1]);
            case 88: return ((ToolkitRegistry) target).initMenuEntry((byte[]) first, n[0], n[1], (byte) n[2], n[3] != 0, (byte) n[4], n[5]);
            case 89: ((ToolkitRegistry) target).changeMenuEntry((byte) n[0], (byte[]) first, n[1], n[2], (byte) n[3], n[4] != 0, (byte) n[5], n[6]); return 0;
            case 90: ((ToolkitRegistry) target).disableMenuEntry((byte) n[0]); return 0;
            case 91: ((ToolkitRegistry) target).enableMenuEntry((byte) n[0]); return 0;
            case 92: return ((ToolkitRegistry) target).allocateTimer();
            case 93: ((ToolkitRegistry) target).releaseTimer((byte) n[0]); return 0;
            case 94: ((ToolkitRegistry) target).requestPollInterval(n[0]); return 0;
            case 95: return ((ToolkitRegistry) target).getPollInterval();
            case 97: ((ToolkitRegistry) target).setEvent((byte) n[0]); return 0;
            case 98: ((ToolkitRegistry) target).setEventList((byte[]) first, n[0], n[1]); return 0;
            case 99: ((ToolkitRegistry) target).clearEvent((byte) n[0]); return 0;
            case 100: return ((ToolkitRegistry) target).isEventSet((byte) n[0]) ? (short) 1 : (short) 0;
            case 101: return MEProfile.check((byte) n[0]) ? (short) 1 : (short) 0;
            case 102: return MEProfile.check(n[0]) ? (short) 1 : (short) 0;
            case 103: return MEProfile.check((byte[]) first, n[0], n[1]) ? (short) 1 : (short) 0;
            case 104: return MEProfile.getValue(n[0], n[1]);
            case 105: return MEProfile.copy(n[0], (byte[]) first, n[1], n[2]);
            case 106: ToolkitException.throwIt(n[0]); return 0;
            case 107: return ((ToolkitException) target).getReason();
            case 108: ((ToolkitException) target).setReason(n[0]); return 0;
            case 111: ((SIMView) target).select(n[0]); return 0;
            case 112: return ((SIMView) target).readBinary(n[0], (byte[]) first, n[1], n[2]);
            case 113: ((SIMView) target).updateBinary(n[0], (byte[]) first, n[1], n[2]); return 0;
            case 114: return ((SIMView) target).readRecord(n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]);
            case 115: ((SIMView) target).updateRecord(n[0], (byte) n[1], n[2], (byte[]) first, n[3], n[4]); return 0;
            case 116: return ((SIMView) target).select(n[0], (byte[]) first, n[1], n[2]);
            case 117: return ((SIMView) target).status((byte[]) first, n[0], n[1]);
            case 118: return ((SIMView) target).seek((byte) n[0], (byte[]) first, n[1], n[2]);
            case 119: return ((SIMView) target).increase((byte[]) first, n[0], (byte[]) second, n[1]);
            case 120: ((SIMView) target).invalidate(); return 0;
            case 121: ((SIMView) target).rehabilitate(); return 0;
            case 122: SIMViewException.throwIt(n[0]); return 0;
            case 123: return ((SIMViewException) target).getReason();
            case 124: ((SIMViewException) target).setReason(n[0]); return 0;
            case 126: Probe.storeInStatic((Object) object); return 0;
            case 127: Probe.storeInField((Object) object); return 0;
            case 128: return Probe.replaceKept((Object) object) ? (short) 1 : (short) 0;
            case 129: Probe.setNumber(n[0]); return 0;
            case 130: return Probe.getNumber();
            case 131: return Probe.countSelectAndDeselect();
            case 132: return Probe.dereferenceNull();
            case 133: JCSystem.beginTransaction(); return 0;
            case 134: JCSystem.commitTransaction(); return 0;
            case 135: JCSystem.abortTransaction(); return 0;
            case 136: return JCSystem.getTransactionDepth();
            case 139: ISOException.throwIt(n[0]); return 0;
        }
        ISOException.throwIt((short) 0x6D00);
        return 0;
    }

    static Object obtain(short method, Object object, short[] n, Object first) {
        switch (method) {
            case 18: return EnvelopeHandler.getTheHandler();
            case 38: return EnvelopeResponseHandler.getTheHandler();
            case 65: return ProactiveHandler.getTheHandler();
            case 87: return ProactiveResponseHandler.getTheHandler();
            case 96: return ToolkitRegistry.getEntry();
            case 109: return new ToolkitException(n[0]);
            case 110: return SIMSystem.getTheSIMView();
            case 125: return new SIMViewException(n[0]);
            case 137: return JCSystem.lookupAID((byte[]) first, n[0], (byte) n[1]);
            case 138: return new AID((byte[]) first, n[0], (byte) n[1]);
        }
        return null;
    }

    static boolean isOfItsType(short method, Object object) {
        switch (method) {
            case 18: return object instanceof EnvelopeHandler;
            case 38: return object instanceof EnvelopeResponseHandler;
            case 65: return object instanceof ProactiveHandler;
            case 87: return object instanceof ProactiveResponseHandler;
            case 96: return object instanceof ToolkitRegistry;
            case 109: return object instanceof ToolkitException;
            case 110: return object instanceof SIMView;
            case 125: return object instanceof SIMViewException;
            case 137: return object instanceof AID;
            case 138: return object instanceof AID;
        }
        return false;
    }

    static byte kindOf(RuntimeException exception) {
        if (exception instanceof ToolkitException) return 1;
        if (exception instanceof SIMViewException) return 2;
        if (exception instanceof ISOException) return 3;
        if (exception instanceof SystemException) return 4;
        if (exception instanceof TransactionException) return 5;
        if (exception instanceof CardRuntimeException) return 6;
        if (exception instanceof NullPointerException) return 7;
        if (exception instanceof ArrayIndexOutOfBoundsException) return 8;
        if (exception instanceof SecurityException) return 9;
        if (exception instanceof ClassCastException) return 10;
        if (exception instanceof NegativeArraySizeException) return 11;
        if (exception instanceof ArithmeticException) return 12;
        return 0x3F;
    }
}
