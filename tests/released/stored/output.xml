<?xml version="1.0" encoding="UTF-8"?>
<robot generator="Robot 7.5.1 (Python 3.11.7 on linux)" generated="2026-12-24T23:53:34.371917" rpa="false" schemaversion="5">
<suite id="s1" name="Ts103481" source="/opt/uicctest/suites/ts103481">
<suite id="s1-s1" name="6.4.1 Shared File System Rfm" source="/opt/uicctest/suites/ts103481/6.4.1_shared_file_system_rfm.robot">
<kw name="Prepare OTA Suite" owner="ota" type="SETUP">
<kw name="Start Card Session" owner="uicctest">
<msg time="2026-12-24T23:53:35.608291" level="INFO">Reset, ATR 3B 97 96 80 1F C7 80 31 E0 73 FE 21 17 B3</msg>
<msg time="2026-12-24T23:53:35.608529" level="INFO">SELECT
&gt; 00 A4 04 0C 10 A0 00 00 00 09 00 05 FF FF FF FF 89 E0 00 00 02
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.608684" level="INFO">TERMINAL PROFILE
&gt; 80 10 00 00 1F FF FF FF FF FF FF 1F FF FF 03 02 FF FF 8D 94 0F FF FF 00 00 0F FF FF 04 FF 03 00 3F 7F FF 7F
&lt; 90 00 (normal ending)</msg>
<arg>application=USIM</arg>
<doc>Switches the phone on: reset, SELECT, TERMINAL PROFILE and the commands that follow.</doc>
<status status="PASS" start="2026-12-24T23:53:35.607554" elapsed="0.001246"/>
</kw>
<kw name="Set PIN State" owner="uicctest">
<msg time="2026-12-24T23:53:35.614582" level="INFO">ENABLE PIN
&gt; 00 28 00 01 08 &lt;hidden&gt;
&lt; 90 00 (normal ending)</msg>
<arg>pin1</arg>
<arg>enabled</arg>
<doc>Brings a PIN to a state from whichever it is in. `Restore Card` undoes it.</doc>
<status status="PASS" start="2026-12-24T23:53:35.609026" elapsed="0.005780"/>
</kw>
<doc>Brings the card to the default conditions of 4.5.2: PIN1 is enabled.</doc>
<status status="PASS" start="2026-12-24T23:53:35.606503" elapsed="0.008451"/>
</kw>
<test id="s1-s1-t1" name="6.4.1.1 The Shared File System Is In Reach, And No ADF" line="15">
<kw name="Prepare OTA Test" owner="ota" type="SETUP">
<kw name="Choose Bearer For Case" owner="uicctest">
<arg>${TEST_NAME}</arg>
<doc>Applies the bearer conditions of TS 103 481 4.1.2 to the case whose clause starts ``name``.</doc>
<status status="PASS" start="2026-12-24T23:53:35.616566" elapsed="0.000659"/>
</kw>
<kw name="Start Card Session" owner="uicctest">
<msg time="2026-12-24T23:53:35.617791" level="INFO">Reset, ATR 3B 97 96 80 1F C7 80 31 E0 73 FE 21 17 B3</msg>
<msg time="2026-12-24T23:53:35.617951" level="INFO">SELECT
&gt; 00 A4 04 0C 10 A0 00 00 00 09 00 05 FF FF FF FF 89 E0 00 00 02
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.618079" level="INFO">TERMINAL PROFILE
&gt; 80 10 00 00 1F FF FF FF FF FF FF 1F FF FF 03 02 FF FF 8D 94 0F FF FF 00 00 0F FF FF 04 FF 03 00 3F 7F FF 7F
&lt; 90 00 (normal ending)</msg>
<doc>Switches the phone on: reset, SELECT, TERMINAL PROFILE and the commands that follow.</doc>
<status status="PASS" start="2026-12-24T23:53:35.617426" elapsed="0.000757"/>
</kw>
<doc>Resets the card and downloads the terminal profile (4.4.1), unless
the bearer rules the case out (4.1.2).</doc>
<status status="PASS" start="2026-12-24T23:53:35.616225" elapsed="0.002046"/>
</kw>
<group name="Step 1: EF_DIR returns its FCP">
<kw name="Send Compact Script" owner="uicctest">
<msg time="2026-12-24T23:53:35.620736" level="INFO">Command packet: TAR B0 00 00, SPI 16 21 (CC, ciphered, counter higher; PoR, by SMS-SUBMIT), KIc 15, KID 15, CNTR 0000000001
Secured data: 00 A4 00 04 02 2F 00 00 C0 00 00 00
  1. SELECT: 00 A4 00 04 02 2F 00
  2. GET RESPONSE: 00 C0 00 00 00</msg>
<msg time="2026-12-24T23:53:35.621435" level="INFO">ENVELOPE
&gt; 80 C2 00 00 49 D1 47 82 02 83 81 86 03 91 21 43 8B 3C 44 04 81 21 43 7F F6 00 10 10 00 00 00 00 2D 02 70 00 00 28 15 16 21 15 15 B0 00 00 8F 61 38 B4 93 65 A1 D7 B1 9F E8 80 24 4E 4A 15 08 45 B1 DD 1B 5F EB E7 96 D0 B8 E3 A0 01 07 19
&lt; 91 6F (normal ending, a proactive command of 111 bytes waits)</msg>
<msg time="2026-12-24T23:53:35.621605" level="INFO">FETCH
&gt; 80 12 00 00 6F
&lt; D0 6D 81 03 01 13 00 82 02 81 83 05 00 86 03 91 21 43 8B 5B 41 00 04 81 21 43 00 F6 52 02 71 00 00 4D 0A B0 00 00 00 00 00 00 01 00 00 02 90 00 62 3D 82 05 42 21 00 20 03 83 02 2F 00 8A 01 05 AB 26 80 01 01 90 00 80 01 7E A4 06 83 01 0A 95 01 08 84 01 32 A4 06 83 01 0A 95 01 08 84 01 D4 A4 06 83 01 0A 95 01 08 80 02 00 60 88 01 F0 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.621820" level="INFO">Proactive command SEND SHORT MESSAGE
  COMMAND DETAILS: 01 13 00
  DEVICE IDENTITIES: 81 83 (UICC to NETWORK)
  ALPHA IDENTIFIER: empty
  ADDRESS: 91 21 43
  SMS TPDU: 41 00 04 81 21 43 00 F6 52 02 71 00 00 4D 0A B0 00 00 00 00 00 00 01 00 00 02 90 00 62 3D 82 05 42 21 00 20 03 83 02 2F 00 8A 01 05 AB 26 80 01 01 90 00 80 01 7E A4 06 83 01 0A 95 01 08 84 01 32 A4 06 83 01 0A 95 01 08 84 01 D4 A4 06 83 01 0A 95 01 08 80 02 00 60 88 01 F0</msg>
<msg time="2026-12-24T23:53:35.622006" level="INFO">TERMINAL RESPONSE
&gt; 80 14 00 00 0C 81 03 01 13 00 82 02 82 81 83 01 00
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.622162" level="INFO">PoR: status 00 (OK), TAR B0 00 00, CNTR 0000000001
Response data: 02 90 00 62 3D 82 05 42 21 00 20 03 83 02 2F 00 8A 01 05 AB 26 80 01 01 90 00 80 01 7E A4 06 83 01 0A 95 01 08 84 01 32 A4 06 83 01 0A 95 01 08 84 01 D4 A4 06 83 01 0A 95 01 08 80 02 00 60 88 01 F0 (2 executed; 63 bytes and 90 00 (normal ending))</msg>
<arg>${SHARED_RFM}</arg>
<arg>SELECT EF_DIR return=FCP</arg>
<arg>GET RESPONSE</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="PASS" start="2026-12-24T23:53:35.618516" elapsed="0.003747"/>
</kw>
<kw name="Expect Remote Status" owner="uicctest">
<arg>90 00</arg>
<arg>executed=2</arg>
<doc>Fails unless the latest script's last command ended with this status word.</doc>
<status status="PASS" start="2026-12-24T23:53:35.622444" elapsed="0.000588"/>
</kw>
<kw name="Expect Remote Data" owner="uicctest">
<arg>2F 00</arg>
<arg>inside=62 83</arg>
<doc>Fails unless the latest script's last command succeeded with this data. Returns the data.</doc>
<status status="PASS" start="2026-12-24T23:53:35.623182" elapsed="0.000377"/>
</kw>
<status status="PASS" start="2026-12-24T23:53:35.618362" elapsed="0.005238"/>
</group>
<group name="Step 2: A DF under the MF">
<kw name="Send Compact Script" owner="uicctest">
<msg time="2026-12-24T23:53:35.624349" level="INFO">Command packet: TAR B0 00 00, SPI 16 21 (CC, ciphered, counter higher; PoR, by SMS-SUBMIT), KIc 15, KID 15, CNTR 0000000002
Secured data: 00 A4 00 0C 02 7F 5A
  1. SELECT: 00 A4 00 0C 02 7F 5A</msg>
<msg time="2026-12-24T23:53:35.624872" level="INFO">ENVELOPE
&gt; 80 C2 00 00 41 D1 3F 82 02 83 81 86 03 91 21 43 8B 34 44 04 81 21 43 7F F6 00 10 10 00 00 00 00 25 02 70 00 00 20 15 16 21 15 15 B0 00 00 18 55 14 3C DA DE C0 4D 7B 71 3A FF 40 C3 6A 94 02 BC AF 8C 70 F7 60 5D
&lt; 91 30 (normal ending, a proactive command of 48 bytes waits)</msg>
<msg time="2026-12-24T23:53:35.625003" level="INFO">FETCH
&gt; 80 12 00 00 30
&lt; D0 2E 81 03 01 13 00 82 02 81 83 05 00 86 03 91 21 43 8B 1C 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 02 00 00 01 90 00 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.625178" level="INFO">Proactive command SEND SHORT MESSAGE
  COMMAND DETAILS: 01 13 00
  DEVICE IDENTITIES: 81 83 (UICC to NETWORK)
  ALPHA IDENTIFIER: empty
  ADDRESS: 91 21 43
  SMS TPDU: 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 02 00 00 01 90 00</msg>
<msg time="2026-12-24T23:53:35.625342" level="INFO">TERMINAL RESPONSE
&gt; 80 14 00 00 0C 81 03 01 13 00 82 02 82 81 83 01 00
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.625451" level="INFO">PoR: status 00 (OK), TAR B0 00 00, CNTR 0000000002
Response data: 01 90 00 (1 executed; 90 00 (normal ending))</msg>
<arg>${SHARED_RFM}</arg>
<arg>SELECT DF_TEST</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="PASS" start="2026-12-24T23:53:35.623783" elapsed="0.001727"/>
</kw>
<kw name="Expect Response" owner="uicctest">
<arg>01 90 00</arg>
<doc>Fails unless the latest packet's PoR says OK and has this additional response data.</doc>
<status status="PASS" start="2026-12-24T23:53:35.625622" elapsed="0.000346"/>
</kw>
<status status="PASS" start="2026-12-24T23:53:35.623664" elapsed="0.002338"/>
</group>
<group name="Step 3: A DF under the ADF">
<kw name="Send Compact Script" owner="uicctest">
<msg time="2026-12-24T23:53:35.626911" level="INFO">Command packet: TAR B0 00 00, SPI 16 21 (CC, ciphered, counter higher; PoR, by SMS-SUBMIT), KIc 15, KID 15, CNTR 0000000003
Secured data: 00 A4 00 0C 02 7F 4B
  1. SELECT: 00 A4 00 0C 02 7F 4B</msg>
<msg time="2026-12-24T23:53:35.627407" level="INFO">Remote SELECT refused: 6A 82 (file or application not found): file not found</msg>
<msg time="2026-12-24T23:53:35.627559" level="INFO">ENVELOPE
&gt; 80 C2 00 00 41 D1 3F 82 02 83 81 86 03 91 21 43 8B 34 44 04 81 21 43 7F F6 00 10 10 00 00 00 00 25 02 70 00 00 20 15 16 21 15 15 B0 00 00 D9 E8 B9 CB 10 85 77 75 48 58 E5 D8 FB 09 63 7C 59 CE 43 49 90 9E 00 64
&lt; 91 30 (normal ending, a proactive command of 48 bytes waits)</msg>
<msg time="2026-12-24T23:53:35.627686" level="INFO">FETCH
&gt; 80 12 00 00 30
&lt; D0 2E 81 03 01 13 00 82 02 81 83 05 00 86 03 91 21 43 8B 1C 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 03 00 00 01 6A 82 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.627848" level="INFO">Proactive command SEND SHORT MESSAGE
  COMMAND DETAILS: 01 13 00
  DEVICE IDENTITIES: 81 83 (UICC to NETWORK)
  ALPHA IDENTIFIER: empty
  ADDRESS: 91 21 43
  SMS TPDU: 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 03 00 00 01 6A 82</msg>
<msg time="2026-12-24T23:53:35.628003" level="INFO">TERMINAL RESPONSE
&gt; 80 14 00 00 0C 81 03 01 13 00 82 02 82 81 83 01 00
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.628107" level="INFO">PoR: status 00 (OK), TAR B0 00 00, CNTR 0000000003
Response data: 01 6A 82 (1 executed; 6A 82 (file or application not found))</msg>
<arg>${SHARED_RFM}</arg>
<arg>SELECT DF_TESTB</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="PASS" start="2026-12-24T23:53:35.626328" elapsed="0.001834"/>
</kw>
<kw name="Expect Remote Error" owner="uicctest">
<arg>executed=1</arg>
<doc>Fails unless the latest script halted at an error, whichever, and returned no data with it.</doc>
<status status="PASS" start="2026-12-24T23:53:35.628266" elapsed="0.000287"/>
</kw>
<status status="PASS" start="2026-12-24T23:53:35.626160" elapsed="0.002425"/>
</group>
<group name="Step 4: The ADF by its name">
<kw name="Send Compact Script" owner="uicctest">
<msg time="2026-12-24T23:53:35.629124" level="INFO">Command packet: TAR B0 00 00, SPI 16 21 (CC, ciphered, counter higher; PoR, by SMS-SUBMIT), KIc 15, KID 15, CNTR 0000000004
Secured data: 00 A4 04 0C 10 A0 00 00 00 09 00 05 FF FF FF FF 89 E0 00 00 02
  1. SELECT: 00 A4 04 0C 10 A0 00 00 00 09 00 05 FF FF FF FF 89 E0 00 00 02</msg>
<msg time="2026-12-24T23:53:35.633305" level="INFO">Remote SELECT refused: 69 85 (conditions of use not satisfied): a script cannot select by DF name</msg>
<msg time="2026-12-24T23:53:35.633569" level="INFO">ENVELOPE
&gt; 80 C2 00 00 51 D1 4F 82 02 83 81 86 03 91 21 43 8B 44 44 04 81 21 43 7F F6 00 10 10 00 00 00 00 35 02 70 00 00 30 15 16 21 15 15 B0 00 00 7A 06 85 B7 1E 4E 03 E3 F8 44 6D DC 4B 84 4A ED 6E 89 FA D3 E8 08 34 73 27 8E 13 6B B1 1C 1D AD 2F 75 96 88 38 C2 66 4F
&lt; 91 30 (normal ending, a proactive command of 48 bytes waits)</msg>
<msg time="2026-12-24T23:53:35.633729" level="INFO">FETCH
&gt; 80 12 00 00 30
&lt; D0 2E 81 03 01 13 00 82 02 81 83 05 00 86 03 91 21 43 8B 1C 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 04 00 00 01 69 85 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.633922" level="INFO">Proactive command SEND SHORT MESSAGE
  COMMAND DETAILS: 01 13 00
  DEVICE IDENTITIES: 81 83 (UICC to NETWORK)
  ALPHA IDENTIFIER: empty
  ADDRESS: 91 21 43
  SMS TPDU: 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 04 00 00 01 69 85</msg>
<msg time="2026-12-24T23:53:35.634093" level="INFO">TERMINAL RESPONSE
&gt; 80 14 00 00 0C 81 03 01 13 00 82 02 82 81 83 01 00
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.634218" level="INFO">PoR: status 00 (OK), TAR B0 00 00, CNTR 0000000004
Response data: 01 69 85 (1 executed; 69 85 (conditions of use not satisfied))</msg>
<arg>${SHARED_RFM}</arg>
<arg>SELECT ADF1</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="PASS" start="2026-12-24T23:53:35.628725" elapsed="0.005651"/>
</kw>
<kw name="Expect Remote Error" owner="uicctest">
<arg>executed=1</arg>
<doc>Fails unless the latest script halted at an error, whichever, and returned no data with it.</doc>
<status status="PASS" start="2026-12-24T23:53:35.634598" elapsed="0.000510"/>
</kw>
<status status="PASS" start="2026-12-24T23:53:35.628633" elapsed="0.006520"/>
</group>
<group name="Step 5: An EF in the DF">
<kw name="Send Compact Script" owner="uicctest">
<msg time="2026-12-24T23:53:35.636289" level="INFO">Command packet: TAR B0 00 00, SPI 16 21 (CC, ciphered, counter higher; PoR, by SMS-SUBMIT), KIc 15, KID 15, CNTR 0000000005
Secured data: 00 A4 00 0C 02 7F 5A 00 A4 00 0C 02 6F 03
  1. SELECT: 00 A4 00 0C 02 7F 5A
  2. SELECT: 00 A4 00 0C 02 6F 03</msg>
<msg time="2026-12-24T23:53:35.636798" level="INFO">ENVELOPE
&gt; 80 C2 00 00 49 D1 47 82 02 83 81 86 03 91 21 43 8B 3C 44 04 81 21 43 7F F6 00 10 10 00 00 00 00 2D 02 70 00 00 28 15 16 21 15 15 B0 00 00 C7 C3 3D 67 84 74 0F AF DE 97 35 6C 7A CC D8 C5 33 83 69 EC 5B E6 B4 FD F4 61 EA D5 CC E1 05 EF
&lt; 91 30 (normal ending, a proactive command of 48 bytes waits)</msg>
<msg time="2026-12-24T23:53:35.636929" level="INFO">FETCH
&gt; 80 12 00 00 30
&lt; D0 2E 81 03 01 13 00 82 02 81 83 05 00 86 03 91 21 43 8B 1C 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 05 00 00 02 90 00 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.637089" level="INFO">Proactive command SEND SHORT MESSAGE
  COMMAND DETAILS: 01 13 00
  DEVICE IDENTITIES: 81 83 (UICC to NETWORK)
  ALPHA IDENTIFIER: empty
  ADDRESS: 91 21 43
  SMS TPDU: 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 05 00 00 02 90 00</msg>
<msg time="2026-12-24T23:53:35.637245" level="INFO">TERMINAL RESPONSE
&gt; 80 14 00 00 0C 81 03 01 13 00 82 02 82 81 83 01 00
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.637348" level="INFO">PoR: status 00 (OK), TAR B0 00 00, CNTR 0000000005
Response data: 02 90 00 (2 executed; 90 00 (normal ending))</msg>
<arg>${SHARED_RFM}</arg>
<arg>SELECT DF_TEST</arg>
<arg>SELECT EF_TARU</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="PASS" start="2026-12-24T23:53:35.635353" elapsed="0.002053"/>
</kw>
<kw name="Expect Response" owner="uicctest">
<arg>02 90 00</arg>
<doc>Fails unless the latest packet's PoR says OK and has this additional response data.</doc>
<status status="PASS" start="2026-12-24T23:53:35.637557" elapsed="0.000346"/>
</kw>
<status status="PASS" start="2026-12-24T23:53:35.635228" elapsed="0.002709"/>
</group>
<kw name="Restore Card" owner="uicctest" type="TEARDOWN">
<doc>Undoes what the keywords of this test, or this suite, changed on the card.</doc>
<status status="PASS" start="2026-12-24T23:53:35.638135" elapsed="0.000232"/>
</kw>
<meta name="ATR">3B 97 96 80 1F C7 80 31 E0 73 FE 21 17 B3</meta>
<meta name="Bearer">sms</meta>
<meta name="Card">python:odd.Card</meta>
<meta name="ICCID">F0</meta>
<meta name="Profile">uicctest simulator (card.toml)</meta>
<meta name="Release">17</meta>
<meta name="Tool">uicctest 0.1.0</meta>
<tag>RQ01_0001</tag>
<tag>RQ01_0002</tag>
<tag>RQ01_0003</tag>
<tag>RQ02_0101</tag>
<tag>RQ02_0103</tag>
<tag>RQ02_0104</tag>
<tag>RQ02_0201</tag>
<tag>RQ04_0201</tag>
<tag>RQ04_0301</tag>
<tag>RQ04_0302</tag>
<tag>RQ04_0303</tag>
<tag>RQ04_0304</tag>
<tag>shared-rfm</tag>
<tag>TS103481</tag>
<status status="PASS" start="2026-12-24T23:53:35.615089" elapsed="0.023316"/>
</test>
<test id="s1-s1-t2" name="6.4.1.2 UPDATE BINARY And READ BINARY" line="40">
<kw name="Prepare OTA Test" owner="ota" type="SETUP">
<kw name="Choose Bearer For Case" owner="uicctest">
<arg>${TEST_NAME}</arg>
<doc>Applies the bearer conditions of TS 103 481 4.1.2 to the case whose clause starts ``name``.</doc>
<status status="PASS" start="2026-12-24T23:53:35.644936" elapsed="0.000315"/>
</kw>
<kw name="Start Card Session" owner="uicctest">
<msg time="2026-12-24T23:53:35.645830" level="INFO">Reset, ATR 3B 97 96 80 1F C7 80 31 E0 73 FE 21 17 B3</msg>
<msg time="2026-12-24T23:53:35.646018" level="INFO">SELECT
&gt; 00 A4 04 0C 10 A0 00 00 00 09 00 05 FF FF FF FF 89 E0 00 00 02
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.646142" level="INFO">TERMINAL PROFILE
&gt; 80 10 00 00 1F FF FF FF FF FF FF 1F FF FF 03 02 FF FF 8D 94 0F FF FF 00 00 0F FF FF 04 FF 03 00 3F 7F FF 7F
&lt; 90 00 (normal ending)</msg>
<doc>Switches the phone on: reset, SELECT, TERMINAL PROFILE and the commands that follow.</doc>
<status status="PASS" start="2026-12-24T23:53:35.645434" elapsed="0.000780"/>
</kw>
<doc>Resets the card and downloads the terminal profile (4.4.1), unless
the bearer rules the case out (4.1.2).</doc>
<status status="PASS" start="2026-12-24T23:53:35.644628" elapsed="0.001686"/>
</kw>
<kw name="Use Blank File" owner="ota">
<kw name="Update File" owner="uicctest">
<msg time="2026-12-24T23:53:35.649940" level="INFO">SELECT
&gt; 00 A4 00 0C 02 3F 00
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.650067" level="INFO">SELECT
&gt; 00 A4 00 0C 02 7F 5A
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.650173" level="INFO">SELECT
&gt; 00 A4 00 04 02 6F 03
&lt; 61 24 (36 bytes of response data wait)</msg>
<msg time="2026-12-24T23:53:35.650244" level="INFO">GET RESPONSE
&gt; 00 C0 00 00 24
&lt; 62 22 82 02 41 21 83 02 6F 03 8A 01 05 AB 0F 80 01 7F 90 00 84 01 32 90 00 84 01 D4 90 00 80 02 00 78 88 00 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.650511" level="INFO">UPDATE BINARY
&gt; 00 D6 00 00 78 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF
&lt; 90 00 (normal ending)</msg>
<arg>${path}</arg>
<arg>FF*120</arg>
<doc>Writes to a transparent file. The cells are joined. `Restore Card` undoes it.</doc>
<status status="PASS" start="2026-12-24T23:53:35.646833" elapsed="0.003775"/>
</kw>
<kw name="Leave Files To The Scripts" owner="ota">
<kw name="Select File" owner="uicctest">
<msg time="2026-12-24T23:53:35.651655" level="INFO">SELECT
&gt; 00 A4 00 04 02 3F 00
&lt; 61 2B (43 bytes of response data wait)</msg>
<msg time="2026-12-24T23:53:35.651741" level="INFO">GET RESPONSE
&gt; 00 C0 00 00 2B
&lt; 62 29 82 02 78 21 83 02 3F 00 A5 06 80 01 71 87 01 01 8A 01 05 8B 03 2F 06 06 C6 0F 90 01 F0 83 01 01 83 01 81 83 01 0A 83 01 0B 90 00 (normal ending)</msg>
<arg>MF</arg>
<doc>Selects a file and returns the reply. See `Files` for paths.</doc>
<status status="PASS" start="2026-12-24T23:53:35.651187" elapsed="0.000676"/>
</kw>
<doc>A script cannot select a file that is not shareable while the terminal has it.</doc>
<status status="PASS" start="2026-12-24T23:53:35.650893" elapsed="0.001048"/>
</kw>
<arg>DF_TEST/EF_TARU</arg>
<doc>Gives a transparent test file its 120 bytes of FF (annex B) until `Restore Card`.</doc>
<status status="PASS" start="2026-12-24T23:53:35.646517" elapsed="0.005471"/>
</kw>
<group name="Step 1: Three bytes are written">
<kw name="Send Compact Script" owner="uicctest">
<msg time="2026-12-24T23:53:35.652890" level="INFO">Command packet: TAR B0 00 00, SPI 16 21 (CC, ciphered, counter higher; PoR, by SMS-SUBMIT), KIc 15, KID 15, CNTR 0000000006
Secured data: 00 A4 00 0C 02 7F 5A 00 A4 00 0C 02 6F 03 00 D6 00 00 03 01 01 01
  1. SELECT: 00 A4 00 0C 02 7F 5A
  2. SELECT: 00 A4 00 0C 02 6F 03
  3. UPDATE BINARY: 00 D6 00 00 03 01 01 01</msg>
<msg time="2026-12-24T23:53:35.653644" level="INFO">ENVELOPE
&gt; 80 C2 00 00 51 D1 4F 82 02 83 81 86 03 91 21 43 8B 44 44 04 81 21 43 7F F6 00 10 10 00 00 00 00 35 02 70 00 00 30 15 16 21 15 15 B0 00 00 C3 7D CE 30 CF B2 07 3D 79 71 6F 45 24 F2 7A 3F E0 50 3F 5E C0 0D 08 CE 1D 44 86 33 C7 ED FF DB B2 4B 4E 39 57 56 1D C8
&lt; 91 30 (normal ending, a proactive command of 48 bytes waits)</msg>
<msg time="2026-12-24T23:53:35.653789" level="INFO">FETCH
&gt; 80 12 00 00 30
&lt; D0 2E 81 03 01 13 00 82 02 81 83 05 00 86 03 91 21 43 8B 1C 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 06 00 00 03 90 00 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.653969" level="INFO">Proactive command SEND SHORT MESSAGE
  COMMAND DETAILS: 01 13 00
  DEVICE IDENTITIES: 81 83 (UICC to NETWORK)
  ALPHA IDENTIFIER: empty
  ADDRESS: 91 21 43
  SMS TPDU: 41 00 04 81 21 43 00 F6 13 02 71 00 00 0E 0A B0 00 00 00 00 00 00 06 00 00 03 90 00</msg>
<msg time="2026-12-24T23:53:35.654129" level="INFO">TERMINAL RESPONSE
&gt; 80 14 00 00 0C 81 03 01 13 00 82 02 82 81 83 01 00
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.654244" level="INFO">PoR: status 00 (OK), TAR B0 00 00, CNTR 0000000006
Response data: 03 90 00 (3 executed; 90 00 (normal ending))</msg>
<arg>${SHARED_RFM}</arg>
<arg>SELECT DF_TEST</arg>
<arg>SELECT EF_TARU</arg>
<arg>UPDATE BINARY 01 01 01</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="PASS" start="2026-12-24T23:53:35.652176" elapsed="0.002181"/>
</kw>
<kw name="Expect Response" owner="uicctest">
<arg>03 90 00</arg>
<doc>Fails unless the latest packet's PoR says OK and has this additional response data.</doc>
<status status="PASS" start="2026-12-24T23:53:35.654493" elapsed="0.004565"/>
</kw>
<status status="PASS" start="2026-12-24T23:53:35.652050" elapsed="0.007081"/>
</group>
<group name="Step 2: P3 00 reads to the end of the file">
<kw name="Send Compact Script" owner="uicctest">
<msg time="2026-12-24T23:53:35.660086" level="INFO">Command packet: TAR B0 00 00, SPI 16 21 (CC, ciphered, counter higher; PoR, by SMS-SUBMIT), KIc 15, KID 15, CNTR 0000000007
Secured data: 00 A4 00 0C 02 7F 5A 00 A4 00 0C 02 6F 03 00 B0 00 00 00
  1. SELECT: 00 A4 00 0C 02 7F 5A
  2. SELECT: 00 A4 00 0C 02 6F 03
  3. READ BINARY: 00 B0 00 00 00</msg>
<msg time="2026-12-24T23:53:35.660722" level="INFO">ENVELOPE
&gt; 80 C2 00 00 51 D1 4F 82 02 83 81 86 03 91 21 43 8B 44 44 04 81 21 43 7F F6 00 10 10 00 00 00 00 35 02 70 00 00 30 15 16 21 15 15 B0 00 00 84 8D F6 8B B0 7D 41 87 99 DD 96 58 43 A1 EF EB 5A A8 56 01 46 9D F0 21 47 77 00 DB 26 3B 64 6F 22 2D 46 A4 40 C7 3A 4C
&lt; 91 AA (normal ending, a proactive command of 170 bytes waits)</msg>
<msg time="2026-12-24T23:53:35.660908" level="INFO">FETCH
&gt; 80 12 00 00 AA
&lt; D0 81 A7 81 03 01 13 00 82 02 81 83 05 00 86 03 91 21 43 8B 81 94 41 00 04 81 21 43 00 F6 8B 02 71 00 00 86 0A B0 00 00 00 00 00 00 07 00 00 03 90 00 01 01 02 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.661144" level="INFO">Proactive command SEND SHORT MESSAGE
  COMMAND DETAILS: 01 13 00
  DEVICE IDENTITIES: 81 83 (UICC to NETWORK)
  ALPHA IDENTIFIER: empty
  ADDRESS: 91 21 43
  SMS TPDU: 41 00 04 81 21 43 00 F6 8B 02 71 00 00 86 0A B0 00 00 00 00 00 00 07 00 00 03 90 00 01 01 02 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF</msg>
<msg time="2026-12-24T23:53:35.661340" level="INFO">TERMINAL RESPONSE
&gt; 80 14 00 00 0C 81 03 01 13 00 82 02 82 81 83 01 00
&lt; 90 00 (normal ending)</msg>
<msg time="2026-12-24T23:53:35.661477" level="INFO">PoR: status 00 (OK), TAR B0 00 00, CNTR 0000000007
Response data: 03 90 00 01 01 02 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF (3 executed; 120 bytes and 90 00 (normal ending))</msg>
<arg>${SHARED_RFM}</arg>
<arg>SELECT DF_TEST</arg>
<arg>SELECT EF_TARU</arg>
<arg>READ BINARY</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="PASS" start="2026-12-24T23:53:35.659365" elapsed="0.002261"/>
</kw>
<kw name="Expect Response" owner="uicctest">
<msg time="2026-12-24T23:53:35.662336" level="FAIL">The response differs at byte 5: expected 01, got 02.
Expected: 03 90 00 01 01 01 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF
Actual:   03 90 00 01 01 02 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF (3 executed; 120 bytes and 90 00 (normal ending))</msg>
<arg>03 90 00 01 01 01 FF*117</arg>
<doc>Fails unless the latest packet's PoR says OK and has this additional response data.</doc>
<status status="FAIL" start="2026-12-24T23:53:35.661765" elapsed="0.001622">The response differs at byte 5: expected 01, got 02.
Expected: 03 90 00 01 01 01 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF
Actual:   03 90 00 01 01 02 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF (3 executed; 120 bytes and 90 00 (normal ending))</status>
</kw>
<status status="FAIL" start="2026-12-24T23:53:35.659221" elapsed="0.004347">The response differs at byte 5: expected 01, got 02.
Expected: 03 90 00 01 01 01 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF
Actual:   03 90 00 01 01 02 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF (3 executed; 120 bytes and 90 00 (normal ending))</status>
</group>
<group name="Step 3: The next session has no current EF">
<kw name="Send Compact Script" owner="uicctest">
<arg>${SHARED_RFM}</arg>
<arg>READ BINARY</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="NOT RUN" start="2026-12-24T23:53:35.663825" elapsed="0.000028"/>
</kw>
<kw name="Expect Remote Error" owner="uicctest">
<arg>executed=1</arg>
<doc>Fails unless the latest script halted at an error, whichever, and returned no data with it.</doc>
<status status="NOT RUN" start="2026-12-24T23:53:35.663925" elapsed="0.000018"/>
</kw>
<status status="NOT RUN" start="2026-12-24T23:53:35.663698" elapsed="0.000269"/>
</group>
<group name="An error halts the script">
<kw name="Send Compact Script" owner="uicctest">
<arg>${SHARED_RFM}</arg>
<arg>UPDATE BINARY 02 02 02</arg>
<arg>SELECT DF_TEST</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="NOT RUN" start="2026-12-24T23:53:35.664061" elapsed="0.000017"/>
</kw>
<kw name="Expect Remote Error" owner="uicctest">
<arg>executed=1</arg>
<doc>Fails unless the latest script halted at an error, whichever, and returned no data with it.</doc>
<status status="NOT RUN" start="2026-12-24T23:53:35.664141" elapsed="0.000016"/>
</kw>
<status status="NOT RUN" start="2026-12-24T23:53:35.663993" elapsed="0.000187"/>
</group>
<group name="No access domain opens a file that is never readable">
<kw name="Send Compact Script" owner="uicctest">
<arg>${SHARED_RFM}</arg>
<arg>SELECT DF_TEST</arg>
<arg>SELECT EF_TNR</arg>
<arg>READ BINARY</arg>
<doc>Sends a script in the compact format to a target of the profile, or to a TAR.</doc>
<status status="NOT RUN" start="2026-12-24T23:53:35.664312" elapsed="0.000021"/>
</kw>
<kw name="Expect Remote Error" owner="uicctest">
<arg>executed=3</arg>
<doc>Fails unless the latest script halted at an error, whichever, and returned no data with it.</doc>
<status status="NOT RUN" start="2026-12-24T23:53:35.664405" elapsed="0.000015"/>
</kw>
<status status="NOT RUN" start="2026-12-24T23:53:35.664202" elapsed="0.000240"/>
</group>
<kw name="Restore Card" owner="uicctest" type="TEARDOWN">
<doc>Undoes what the keywords of this test, or this suite, changed on the card.</doc>
<status status="PASS" start="2026-12-24T23:53:35.664658" elapsed="0.000862"/>
</kw>
<meta name="ATR">3B 97 96 80 1F C7 80 31 E0 73 FE 21 17 B3</meta>
<meta name="Bearer">sms</meta>
<meta name="Card">python:odd.Card</meta>
<meta name="ICCID">F0</meta>
<meta name="Profile">uicctest simulator (card.toml)</meta>
<meta name="Release">17</meta>
<meta name="Tool">uicctest 0.1.0</meta>
<tag>RQ01_0001</tag>
<tag>RQ01_0002</tag>
<tag>RQ01_0003</tag>
<tag>RQ01_0005</tag>
<tag>RQ01_0007</tag>
<tag>RQ01_0009</tag>
<tag>RQ02_0101</tag>
<tag>RQ02_0104</tag>
<tag>RQ02_0105</tag>
<tag>RQ02_0201</tag>
<tag>RQ04_0101</tag>
<tag>RQ04_0201</tag>
<tag>RQ04_0203</tag>
<tag>RQ04_0304</tag>
<tag>shared-rfm</tag>
<tag>TS103481</tag>
<status status="FAIL" start="2026-12-24T23:53:35.643846" elapsed="0.021730">The response differs at byte 5: expected 01, got 02.
Expected: 03 90 00 01 01 01 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF
Actual:   03 90 00 01 01 02 FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF FF (3 executed; 120 bytes and 90 00 (normal ending))</status>
</test>
<test id="s1-s1-t3" name="6.4.1.6 VERIFY PIN And CHANGE PIN" line="126">
<kw name="Skip" owner="BuiltIn" type="SETUP">
<msg time="2026-12-24T23:53:35.671136" level="SKIP">Destructive: it blocks or changes a PIN, or changes keys. To run it on this card, put allow_destructive = true in the profile.</msg>
<arg>Destructive: it blocks or changes a PIN, or changes keys. To run it on this card, put allow_destructive \= true in the profile.</arg>
<doc>Stops the current test or task and sets its status to SKIP.</doc>
<status status="SKIP" start="2026-12-24T23:53:35.666878" elapsed="0.004410">Destructive: it blocks or changes a PIN, or changes keys. To run it on this card, put allow_destructive = true in the profile.</status>
</kw>
<meta name="ATR">3B 97 96 80 1F C7 80 31 E0 73 FE 21 17 B3</meta>
<meta name="Bearer">sms</meta>
<meta name="Card">python:odd.Card</meta>
<meta name="ICCID">F0</meta>
<meta name="Profile">uicctest simulator (card.toml)</meta>
<meta name="Release">17</meta>
<meta name="Tool">uicctest 0.1.0</meta>
<tag>destructive</tag>
<tag>RQ04_0101</tag>
<tag>RQ04_0201</tag>
<tag>RQ04_0304</tag>
<tag>shared-rfm</tag>
<tag>TS103481</tag>
<status status="SKIP" start="2026-12-24T23:53:35.666201" elapsed="0.005367">Destructive: it blocks or changes a PIN, or changes keys. To run it on this card, put allow_destructive = true in the profile.</status>
</test>
<kw name="Restore Card" owner="uicctest" type="TEARDOWN">
<doc>Undoes what the keywords of this test, or this suite, changed on the card.</doc>
<status status="PASS" start="2026-12-24T23:53:35.672374" elapsed="0.000871"/>
</kw>
<doc>TS 103 481 6.4.1: remote management of the UICC shared file system.</doc>
<status status="FAIL" start="2026-12-24T23:53:34.402181" elapsed="1.271114"/>
</suite>
<status status="FAIL" start="2026-12-24T23:53:34.373231" elapsed="1.300766"/>
</suite>
<statistics>
<total>
<stat pass="1" fail="1" skip="1">All Tests</stat>
</total>
<tag>
<stat pass="0" fail="0" skip="1">destructive</stat>
<stat pass="1" fail="1" skip="0">RQ01_0001</stat>
<stat pass="1" fail="1" skip="0">RQ01_0002</stat>
<stat pass="1" fail="1" skip="0">RQ01_0003</stat>
<stat pass="0" fail="1" skip="0">RQ01_0005</stat>
<stat pass="0" fail="1" skip="0">RQ01_0007</stat>
<stat pass="0" fail="1" skip="0">RQ01_0009</stat>
<stat pass="1" fail="1" skip="0">RQ02_0101</stat>
<stat pass="1" fail="0" skip="0">RQ02_0103</stat>
<stat pass="1" fail="1" skip="0">RQ02_0104</stat>
<stat pass="0" fail="1" skip="0">RQ02_0105</stat>
<stat pass="1" fail="1" skip="0">RQ02_0201</stat>
<stat pass="0" fail="1" skip="1">RQ04_0101</stat>
<stat pass="1" fail="1" skip="1">RQ04_0201</stat>
<stat pass="0" fail="1" skip="0">RQ04_0203</stat>
<stat pass="1" fail="0" skip="0">RQ04_0301</stat>
<stat pass="1" fail="0" skip="0">RQ04_0302</stat>
<stat pass="1" fail="0" skip="0">RQ04_0303</stat>
<stat pass="1" fail="1" skip="1">RQ04_0304</stat>
<stat pass="1" fail="1" skip="1">shared-rfm</stat>
<stat pass="1" fail="1" skip="1">TS103481</stat>
</tag>
<suite>
<stat name="Ts103481" id="s1" pass="1" fail="1" skip="1">Ts103481</stat>
<stat name="6.4.1 Shared File System Rfm" id="s1-s1" pass="1" fail="1" skip="1">Ts103481.6.4.1 Shared File System Rfm</stat>
</suite>
</statistics>
<errors>
</errors>
</robot>
