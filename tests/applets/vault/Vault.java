package example.vault;

import javacard.framework.APDU;
import javacard.framework.Applet;
import javacard.framework.ISO7816;
import javacard.framework.ISOException;
import javacard.framework.JCSystem;
import javacard.framework.Util;
import javacard.security.ECPublicKey;
import javacard.security.KeyPair;
import javacard.security.RSAPublicKey;
import javacard.security.Signature;
import javacardx.crypto.Cipher;
import org.globalplatform.CVM;
import org.globalplatform.GPRegistryEntry;
import org.globalplatform.GPSystem;
import org.globalplatform.Personalization;
import org.globalplatform.SecureChannel;

/** Calls org.globalplatform and the public-key classes as each command says. */
public class Vault extends Applet implements Personalization {
    private static final short DATA = ISO7816.OFFSET_CDATA;

    private final SecureChannel channel = GPSystem.getSecureChannel();
    private final CVM pin = GPSystem.getCVM(GPSystem.CVM_GLOBAL_PIN);
    private final byte stateAtInstall = GPSystem.getCardContentState();

    public static void install(byte[] parameters, short offset, byte length) {
        new Vault().register(parameters, (short) (offset + 1), parameters[offset]);
    }

    /** Answers with the security level and the command, deciphered if P1 says that it is ciphered. */
    public short processData(byte[] in, short offset, short length, byte[] out, short at) {
        if (in[(short) (offset + ISO7816.OFFSET_P2)] == -1) {
            ISOException.throwIt(ISO7816.SW_INCORRECT_P1P2);
        }
        if ((in[(short) (offset + ISO7816.OFFSET_P1)] & 0x60) != 0) {
            channel.decryptData(in, (short) (offset + DATA), (short) (length - DATA));
        }
        out[at] = channel.getSecurityLevel();
        return (short) (Util.arrayCopy(in, offset, out, (short) (at + 1), length) - at);
    }

    public void process(APDU apdu) {
        if (selectingApplet()) {
            return;
        }
        byte[] buffer = apdu.getBuffer();
        byte ins = buffer[ISO7816.OFFSET_INS];
        if (ins < 0x10 || ins > 0x46) {
            apdu.setOutgoingAndSend(DATA, channel.processSecurity(apdu));
            return;
        }
        short length = channel.unwrap(buffer, (short) 0, (short) (DATA + apdu.setIncomingAndReceive()));
        apdu.setOutgoingAndSend(DATA, run(ins, buffer, (short) (length - DATA)));
    }

    private short run(byte ins, byte[] buffer, short length) {
        byte p1 = buffer[ISO7816.OFFSET_P1];
        switch (ins) {
        case 0x18:
            buffer[(short) (DATA + length)] = channel.getSecurityLevel();
            return channel.wrap(buffer, DATA, (short) (length + 3));
        case 0x1A:
            return channel.decryptData(buffer, DATA, length);
        case 0x1C:
            return channel.encryptData(buffer, DATA, length);
        case 0x1E:
            channel.resetSecurity();
            return 0;
        case 0x20:
            return describe(buffer, p1);
        case 0x22:
            return flag(buffer, DATA, GPSystem.setCardContentState(p1));
        case 0x24:
            return flag(buffer, DATA, p1 == 0 ? GPSystem.lockCard() : GPSystem.terminateCard());
        case 0x26:
            GPRegistryEntry other = GPSystem.getRegistryEntry(JCSystem.lookupAID(buffer, DATA, (byte) length));
            if (other == null) {
                ISOException.throwIt(ISO7816.SW_FILE_NOT_FOUND);
            }
            return flag(buffer, DATA, other.setState(p1));
        case 0x30:
            flag(buffer, DATA, usePin(p1, buffer, (byte) length, buffer[ISO7816.OFFSET_P2]));
            flag(buffer, (short) (DATA + 1), pin.isActive());
            flag(buffer, (short) (DATA + 2), pin.isSubmitted());
            flag(buffer, (short) (DATA + 3), pin.isVerified());
            flag(buffer, (short) (DATA + 4), pin.isBlocked());
            buffer[(short) (DATA + 5)] = pin.getTriesRemaining();
            return 6;
        case 0x40:
            return signByRsa(buffer, length);
        case 0x42:
            return signOnCurve(buffer, length);
        default:
            Cipher.getInstance(p1, false);
            return 0;
        }
    }

    private short describe(byte[] buffer, byte privilege) {
        GPRegistryEntry entry = GPSystem.getRegistryEntry(null);
        buffer[DATA] = stateAtInstall;
        buffer[(short) (DATA + 1)] = GPSystem.getCardContentState();
        buffer[(short) (DATA + 2)] = entry.getState();
        buffer[(short) (DATA + 3)] = GPSystem.getCardState();
        flag(buffer, (short) (DATA + 4), entry.isPrivileged(privilege));
        flag(buffer, (short) (DATA + 5), entry.getAID() == JCSystem.getAID());
        return (short) (entry.getPrivileges(buffer, (short) (DATA + 6)) - DATA);
    }

    private boolean usePin(byte action, byte[] buffer, byte length, byte format) {
        switch (action) {
        case 1:
            return pin.verify(buffer, DATA, length, format) == CVM.CVM_SUCCESS;
        case 2:
            return pin.update(buffer, DATA, length, format);
        case 3:
            return pin.setTryLimit(format);
        case 4:
            return pin.resetState();
        case 5:
            return pin.blockState();
        case 6:
            return pin.resetAndUnblockState();
        case 7:
            return pin.verify(new byte[4], (short) 0, (byte) 4, format) == CVM.CVM_SUCCESS;
        default:
            return GPSystem.getCVM((byte) 0x55) == null;
        }
    }

    /** Answers with the signature, and then the modulus. */
    private static short signByRsa(byte[] buffer, short length) {
        KeyPair pair = new KeyPair(KeyPair.ALG_RSA_CRT, (short) 768);
        short size = sign(pair, Signature.ALG_RSA_SHA_PKCS1, buffer, length);
        return (short) (size + ((RSAPublicKey) pair.getPublic()).getModulus(buffer, (short) (DATA + size)));
    }

    /** Answers with the signature, and then the public point. */
    private static short signOnCurve(byte[] buffer, short length) {
        KeyPair pair = new KeyPair(KeyPair.ALG_EC_FP, (short) 192);
        short size = sign(pair, Signature.ALG_ECDSA_SHA, buffer, length);
        return (short) (size + ((ECPublicKey) pair.getPublic()).getW(buffer, (short) (DATA + size)));
    }

    private static short sign(KeyPair pair, byte algorithm, byte[] buffer, short length) {
        pair.genKeyPair();
        Signature signature = Signature.getInstance(algorithm, false);
        signature.init(pair.getPrivate(), Signature.MODE_SIGN);
        return signature.sign(buffer, DATA, length, buffer, DATA);
    }

    private static short flag(byte[] buffer, short at, boolean value) {
        buffer[at] = value ? (byte) 1 : 0;
        return 1;
    }
}
