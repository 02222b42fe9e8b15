*** Settings ***
Documentation       TS 51.013 6.2.4.8: ``EnvelopeHandler.copy``.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_COPY_BSS


*** Variables ***
# The 47 bytes of an envelope with the secured data 01 02. The TAR is the probe's.
@{LIST}     82 02 83 81 86 03 91 21 43 8B 24
...         40 04 81 21 43 7F F6 00 10 10 00 00 00 00 15
...         02 70 00 00 10 0D 00 00 00 00 XX XX XX 00*6 01 02


*** Test Cases ***
6.2.4.8-1 A Null Buffer
    [Tags]    CRRP1
    Applet Calls    EnvelopeHandler.copy    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger Applet    01 02    first_octet=40
    Expect NullPointerException

6.2.4.8-2 An Offset At The End Of The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=5    dstLength=1
    Trigger Applet    01 02    first_octet=40
    Expect ArrayIndexOutOfBoundsException

6.2.4.8-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger Applet    01 02    first_octet=40
    Expect ArrayIndexOutOfBoundsException

6.2.4.8-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger Applet    01 02    first_octet=40
    Expect ArrayIndexOutOfBoundsException

6.2.4.8-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Calls    EnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger Applet    01 02    first_octet=40
    Expect ArrayIndexOutOfBoundsException

6.2.4.8-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger Applet    01 02    first_octet=40
    Expect ArrayIndexOutOfBoundsException

6.2.4.8-7 A Length Greater Than The List
    [Tags]    CRRP3    reconstructed
    Applet Calls    EnvelopeHandler.copy    dstBuffer=byte[48]    dstOffset=0    dstLength=48
    Trigger Applet    01 02    first_octet=40
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.8-8 Filling The Buffer Returns Its Length
    [Documentation]    Erratum. Printed: result ``0x0047``. Used: ``0x002F``. ``copy`` returns ``dstOffset +
    ...    dstLength``, which is 47 in decimal. Row 10 prints 3 + 47 as ``0x0032``.
    [Tags]    CRRN2    erratum
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*47    dstOffset=0    dstLength=47
    Trigger Applet    01 02    first_octet=40
    Expect Result    0x002F

6.2.4.8-9 The Buffer Holds The Whole List
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*47    dstOffset=0    dstLength=47
    Trigger Applet    01 02    first_octet=40
    Expect Result    0x002F
    Expect Buffer    @{LIST}

6.2.4.8-10 Copying To An Offset Returns The End
    [Tags]    CRRN2
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*50    dstOffset=3    dstLength=47
    Trigger Applet    01 02    first_octet=40
    Expect Result    0x0032

6.2.4.8-11 The List Follows The Untouched Bytes
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*50    dstOffset=3    dstLength=47
    Trigger Applet    01 02    first_octet=40
    Expect Result    0x0032
    Expect Buffer    55 55 55    @{LIST}

6.2.4.8-12 Copying Six Bytes Returns Their End
    [Tags]    CRRN2
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=6
    Trigger Applet    01 02    first_octet=40
    Expect Result    0x0009

6.2.4.8-13 Only Six Bytes Are Written
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=6
    Trigger Applet    01 02    first_octet=40
    Expect Result    0x0009
    Expect Buffer    55 55 55 82 02 83 81 86 03 55*6

6.2.4.8-14 An Offset Above 255 Returns The End
    [Tags]    CRRN2
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*260    dstOffset=257    dstLength=3
    Trigger Applet    01 02    first_octet=40
    Expect Result    0x0104

6.2.4.8-15 The Bytes Land Above Offset 255
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*260    dstOffset=257    dstLength=3
    Trigger Applet    01 02    first_octet=40
    Expect Result    0x0104
    Expect Buffer    55*257 82 02 83

6.2.4.8-16 Nothing Is Copied To The End Of The Buffer
    [Tags]    CRRN2
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*260    dstOffset=260    dstLength=0
    Trigger Applet    01 02    first_octet=40
    Expect Result    0x0104
    Expect Buffer    55*260

6.2.4.8-17 A List Of 299 Bytes From Two Parts
    [Tags]    CRRN1    CRRN2
    Applet Calls    EnvelopeHandler.copy    dstBuffer=55*299    dstOffset=0    dstLength=299
    Trigger With The Longest Message
    Expect Result    0x012B
    Expect Buffer    X2 02 83 81 X6 03 91 21 43 XB 82 01 1E    ${LONGEST_TPDU_HEADER}    ${LONGEST_USER_DATA}
