package vmtest.library;

import javacard.framework.*;

/** An applet that answers INS and two shorts with one short, or with 6Fxx for an exception. */
public abstract class Questioned extends Applet {
    protected abstract short answer(byte question, short a, short b, APDU apdu) throws Exception;

    public void process(APDU apdu) {
        if (selectingApplet()) {
            return;
        }
        byte[] buffer = apdu.getBuffer();
        apdu.setIncomingAndReceive();
        short a = Util.getShort(buffer, (short) 5);
        short b = Util.getShort(buffer, (short) 7);
        short fault;
        try {
            Util.setShort(buffer, (short) 0, answer(buffer[1], a, b, apdu));
            apdu.setOutgoingAndSend((short) 0, (short) 2);
            return;
        } catch (ISOException e) {
            throw e;
        } catch (NullPointerException e) {
            fault = 1;
        } catch (ArrayIndexOutOfBoundsException e) {
            fault = 2;
        } catch (NegativeArraySizeException e) {
            fault = 3;
        } catch (ClassCastException e) {
            fault = 4;
        } catch (ArithmeticException e) {
            fault = 5;
        } catch (SecurityException e) {
            fault = 6;
        } catch (ArrayStoreException e) {
            fault = 7;
        } catch (SystemException e) {
            fault = (short) (0x10 + e.getReason());
        } catch (TransactionException e) {
            fault = (short) (0x20 + e.getReason());
        } catch (APDUException e) {
            fault = (short) (0x30 + e.getReason());
        } catch (Exception e) {
            fault = 0xFF;
        }
        ISOException.throwIt((short) (0x6F00 + fault));
    }
}
