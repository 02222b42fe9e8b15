"""Card management, laid out by hand from GlobalPlatform 2.3.1 clause 11 and TS 102 226 clause 8.

OpenSSL 3.0 made what is ciphered or signed, with the command that each test names, -nopad and an
initial value of zero. The keys are 10 11 12 ... (KIc), 40 41 42 ... (KID) and 70 71 72 ... (DEK).
"""

from dataclasses import replace

from support.code_tables import codes, members
from uicctest.codec.apdu import Command
from uicctest.codec.cap import Cap
from uicctest.codec.cap.constant_pool import Constant, read_constants
from uicctest.codec.cap.file import Component, PackageId
from uicctest.codec.cap.reader import Reader
from uicctest.codec.gp import commands, dap
from uicctest.codec.gp.commands import DapBlock, Install, LoadFile, Purpose
from uicctest.codec.gp.keys import DEK, KIC, KID, Key, KeyData, KeyType, PutKey
from uicctest.codec.gp.parameters import (
    ContactlessParameters,
    FileAccess,
    InstallParameters,
    LoadParameters,
    MenuEntry,
    ReaderTypeB,
    SimParameters,
    ToolkitParameters,
    UiccParameters,
    tar_in,
)
from uicctest.codec.gp.registry import CardState, Entry, MenuState, Privilege, State, Subset

H = bytes.fromhex
ONE, TWO, THREE = H("F000000001"), H("F000000002"), H("F000000003")


def des(first, size):
    return Key(KeyType.DES, bytes(range(first, first + size)))


def aes(first, size, mac_length=None):
    return Key(KeyType.AES, bytes(range(first, first + size)), mac_length)


def test_each_form_of_install():
    """11.5.2.3."""
    instance = {"load_file": ONE, "module": TWO, "application": THREE, "privileges": b"\x04"}
    for install, apdu in (
        (
            Install(Purpose.LOAD, ONE, domain=TWO, load_file_hash=b"\xaa", token=b"\xbb"),
            "80E60200 11 05F000000001 05F000000002 01AA 00 01BB",
        ),
        (
            Install(Purpose.INSTALL, **instance, parameters=H("C900")),
            "80E60400 18 05F000000001 05F000000002 05F000000003 0104 02C900 00",
        ),
        (
            Install(Purpose.INSTALL_AND_MAKE_SELECTABLE, **instance),
            "80E60C00 16 05F000000001 05F000000002 05F000000003 0104 00 00",
        ),
        (
            Install(Purpose.MAKE_SELECTABLE, application=ONE, privileges=commands.NO_PRIVILEGES),
            "80E60800 0C 00 00 05F000000001 0100 00 00",
        ),
        (
            Install(Purpose.EXTRADITION, application=ONE, domain=TWO),
            "80E61000 10 05F000000002 00 05F000000001 00 00 00",
        ),
        (Install(Purpose.PERSONALIZATION, application=ONE), "80E62000 0B 0000 05F000000001 000000"),
        (
            Install(Purpose.REGISTRY_UPDATE, application=ONE, domain=TWO),
            "80E64000 10 05F000000002 00 05F000000001 00 00 00",
        ),
    ):
        assert bytes(install.command) == H(f"{apdu} 00")
        assert Install.parse(Command.parse(H(apdu))) == install
    data = H("05F000000001 00 00 80") + bytes(128 + 1)  # 11.1.5 lets 80 stand for 128
    assert Install.parse(Command(0x80, 0xE6, 0x02, 0, data)).parameters == bytes(128)


def test_load():
    """11.6.2."""
    load_file = LoadFile(H("0102"), (DapBlock(ONE, H("AA")),))
    assert LoadFile.parse(H("E2 0A 4F05F000000001 C301AA  C4 02 0102")) == load_file
    assert list(map(bytes, load_file.commands(10))) == [
        H("80E80000 0A E20A4F05F000000001C3 00"),
        H("80E88001 06 01AAC4020102 00"),
    ]


def test_the_other_commands():
    """11.2 to 11.4, 11.10 and 11.11."""
    for command, apdu in (
        (commands.delete(ONE), "80E40000 07 4F05F000000001 00"),
        (commands.delete(ONE, related=True), "80E40080 07 4F05F000000001 00"),
        (commands.delete_keys(5, 2), "80E40000 06 D00102 D20105 00"),
        (commands.get_data(0xFF21), "80CAFF21 00"),
        (commands.get_status(Subset.APPLICATIONS, ONE), "80F24002 07 4F05F000000001 00"),
        (commands.get_status(Subset.MODULES, following=True), "80F21003 02 4F00 00"),
        (commands.get_status(Subset.LOAD_FILES, tagged=False), "80F22000 02 4F00 00"),
        (commands.get_status(Subset.ISSUER_DOMAIN), "80F28002 02 4F00 00"),
        (commands.set_lock(ONE, locked=True), "80F04083 05 F000000001"),
        (commands.set_lock(ONE, locked=False), "80F04007 05 F000000001"),
        (*commands.store_data(H("4201AA")), "80E29000 03 4201AA"),
    ):
        assert bytes(command) == H(apdu)


def test_install_parameters():
    """TS 102 226 8.2.1.3.2. Each field has a value of its own, so that a swap shows."""
    toolkit = ToolkitParameters(1, 2, 16, (MenuEntry(3, 4),), 5, H("0116"), (H("AABBCC"),))
    fields = "01 02 10 01 0304 05 020116 03AABBCC"
    uicc = UiccParameters(
        replace(toolkit, services=6),
        access=(FileAccess(ONE, b"\xff", b"\xdd"),),
        admin_access=(FileAccess(),),
        toolkit_dap=b"\xee",
    )
    contactless = ContactlessParameters(1, ReaderTypeB(2, b"\x03"), 4)
    for parameters, coded in (
        (
            InstallParameters(b"\x99", SimParameters(toolkit=toolkit), None, 0x0102, 0x0304),
            f"C90199 EF1A C8020102 C7020304 CA10 01FF {fields}",
        ),
        (
            InstallParameters(uicc=uicc),
            f"C900 EA26 800F {fields} 06 C301EE 810A 05F000000001 01FF 01DD 8204 00 0100 00",
        ),
        (InstallParameters(contactless=contactless), "C900 EF0D B00B 860101 8703020103 880104"),
        (InstallParameters(non_volatile_quota=0x8000), "C900 EF06 C80400008000"),
        (InstallParameters(b"", None, None, 0x7FFF, 0xFFFF), "C900 EF08 C8027FFF C702FFFF"),
        (
            InstallParameters(uicc=UiccParameters(toolkit, toolkit_extension=b"\x77")),
            f"C900 EA12 8010 {fields} 00 77",
        ),
        (
            InstallParameters(sim=SimParameters(fields_left_out=3)),
            "C900 EF08 CA06 01FF 01 00 00 00",
        ),
        (
            InstallParameters(contactless=ContactlessParameters(type_b=ReaderTypeB(2))),
            "C900 EF06 B004 87020200",
        ),
    ):
        assert bytes(parameters) == H(coded)
        assert InstallParameters.parse(H(coded)) == parameters
    assert toolkit.minimum_spi1 == 0x16
    assert tar_in(H("A000000009 0005 FFFFFFFF 89 AABBCC 02")) == H("AABBCC")  # TS 101 220 4.2


def test_parameters_of_load_and_of_release_5():
    """Table 11-48, and TS 23.048 A.1.1.4.2."""
    coded = H("EF0C C6020102 C7020304 C8020506")
    assert bytes(LoadParameters(0x0102, 0x0304, 0x0506)) == coded
    assert LoadParameters.parse(coded) == LoadParameters(0x0102, 0x0304, 0x0506)
    early = InstallParameters(sim=SimParameters()).for_release_5()
    assert early == H("EF12 C8020000 C7020000 CA08 01FF 01 00 00 00 00 00 C900")


def test_registry_entries():
    """Tables 11-36 and 11-37, and TS 102 226 8.2.1.6."""
    menu = (MenuState(1, 2, True), MenuState(3, 4, False))
    for entry, coded in (
        (
            Entry(ONE, 0x87, H("800000"), TWO, domain=THREE, menu=menu),
            "E328 4F05F000000001 9F700187 C503800000 C405F000000002 CC05F000000003"
            "EA08 8006 010201 030400",
        ),
        (
            Entry(ONE, 0x01, version=H("0102"), modules=(TWO,)),
            "E316 4F05F000000001 9F700101 CE020102 8405F000000002",
        ),
    ):
        assert (bytes(entry), Entry.parse_all(H(coded))) == (H(coded), [entry])
        assert entry.is_locked == (entry.state == 0x87)


def test_life_cycles_and_privileges():
    """11.1.1, and tables 11-7 to 11-9 from the highest bit down."""
    assert members(State) == codes("01: LOADED 03: INSTALLED 07: SELECTABLE 0F: PERSONALIZED")
    assert members(CardState) == codes(
        "01: OP_READY 07: INITIALIZED 0F: SECURED 7F: CARD_LOCKED FF: TERMINATED"
    )
    numbers = codes("""
        SECURITY_DOMAIN DAP_VERIFICATION DELEGATED_MANAGEMENT CARD_LOCK CARD_TERMINATE CARD_RESET
        CVM_MANAGEMENT MANDATED_DAP TRUSTED_PATH AUTHORIZED_MANAGEMENT TOKEN_VERIFICATION
        GLOBAL_DELETE GLOBAL_LOCK GLOBAL_REGISTRY FINAL_APPLICATION GLOBAL_SERVICE
        RECEIPT_GENERATION CIPHERED_LOAD CONTACTLESS_ACTIVATION CONTACTLESS_SELF_ACTIVATION""")
    assert members(Privilege) == {name: 0x800000 >> number for name, number in numbers.items()}
    assert Privilege.parse(b"\x80") == Privilege.parse(H("800000")) == Privilege.SECURITY_DOMAIN


def test_put_key_under_triple_des():
    """`openssl enc -des-ede` of each key under the DEK, and of eight zeros under each key."""
    dek, keys = des(0x70, 16), [des(0x10, 16), des(0x40, 16)]
    apdu = H(
        "80 D8 04 81 2D 05  80 10 84164B58542D3429345C438FCB7B6D5F 03 FE8A09"
        "80 10 1C56AC4476713AE81D27A5D4F7593C34 03 8BAF47 00"
    )
    request = PutKey(5, tuple(KeyData.wrapping(key, dek) for key in keys), replaces=4)
    assert (bytes(request.command), request.receipt) == (apdu, H("05 FE8A09 8BAF47"))
    assert PutKey.parse(Command.parse(apdu)) == request
    assert [data.unwrap(dek) for data in request.keys] == keys


def test_keys_under_other_deks():
    """-des-ecb; for HTTPS (Amendment B 3.9.3) -des-ede-cbc and -des-ede3-cbc."""
    for key, dek, coded in (
        (des(0x10, 8), des(0x70, 8), "80 08 09AD0615B146F798 03 05A362"),
        (
            des(0x10, 16),
            replace(des(0x70, 16), is_for_tls=True),
            "80 10 84164B58542D34293829F979B6B34EFB 03 FE8A09",
        ),
        (
            des(0x10, 16),
            replace(des(0x70, 24), is_for_tls=True),
            "80 10 14945D2E5E1C1DB4F304F25769DF4A19 03 FE8A09",
        ),
    ):
        assert bytes(KeyData.wrapping(key, dek)) == H(coded)


def test_put_key_under_aes():
    """-aes-256-cbc of the key and 80 00 ..., and -aes-192-ecb of sixteen times 01."""
    key, dek = aes(0x40, 24, mac_length=4), aes(0x70, 32)
    basic = "88 22 18 105AF11FA8DEB8980FA5EE11988E6A9B3EC83FC85404F43C2B9DC5323345AE6E 04 03 FFCD73"
    apdu = H(f"80 D8 00 02 29 05 {basic} 00")
    assert bytes(PutKey(5, (KeyData.wrapping(key, dek),), KID).command) == apdu
    assert PutKey.parse(Command.parse(apdu)).keys[0].unwrap(dek) == key
    for identifier, usage in ((KIC, "18"), (KID, "14"), (DEK, "48")):  # table 11-17
        data = KeyData.wrapping(key, dek, extended_as=identifier)
        assert bytes(data) == H(f"FF {basic} 01 {usage} 01 00")
        assert PutKey.parse(PutKey(5, (data,)).command).keys == (data,)
    assert (KIC, KID, DEK) == (1, 2, 3)
    assert members(KeyType) == codes("80: DES 82: TRIPLE_DES_CBC DES_ECB DES_CBC TLS_PSK 88: AES")


def test_the_dap_of_a_load_file():
    """`openssl dgst` of "abc". Then, with 80 00 ..., -des-cbc and for the last block -des-ede-cbc.

    With AES it is `openssl mac CMAC`.
    """
    starts = {20: "A9993E36", 32: "BA7816BF", 48: "CB00753F", 64: "DDAF35A1"}
    assert {size: dap.load_file_hash(b"abc", size)[:4].hex().upper() for size in starts} == starts
    for key, signature in (
        (des(0x40, 16), "72B3E2A99D897795"),
        (aes(0x40, 16), "174202F53C6CBF23E5BF113AAFAD20D1"),
    ):
        digest = dap.load_file_hash(b"abc", dap.hash_size_for(key))
        assert dap.load_file_dap(key, digest) == H(signature)


def test_the_daps_of_parameters():
    """The last block of -des-cbc, -des-ede-cbc or -des-ede3-cbc, with 80 00 ...; or a CMAC.

    Signed are 05 F000000001 08 0100000000000000, and 05 F000000001 05 F000000002 01 FF.
    """
    for key, signature in (
        (des(0x40, 8), "B1BE11453D64C09D"),
        (des(0x40, 16), "619FC1BFECDA3892"),
        (des(0x40, 24), "31259BCBA940D7BD"),
        (aes(0x40, 16), "3CFAD5797FB0E1AC"),
    ):
        signed = dap.with_toolkit_dap(UiccParameters(ToolkitParameters()), key, ONE)
        assert signed.toolkit_dap == H(signature)
    assert dap.access_dap(des(0x40, 16), ONE, FileAccess(TWO, b"\xff")) == H("108AAECBF0C8CD4C")
    assert (dap.PARAMETERS_KEY, dap.LOAD_FILE_KEY) == ((0x11, 0x02), (0x73, 0x01))


def test_a_cap_file():
    """The Java Card VM specification, chapter 6. Only the sizes of the other components count."""
    block = H(
        "01 000F DECAFFED 0102 04 0203 05F000000001"
        "02 0016 000F 0016 0009 0009 0001 0002 0003 0004 0005 0006 0000"
        "04 0009 01 0405 05F000000003  03 0009 01 05F000000002 0102"
        "06 0002 6666  07 0003 777777  08 0004 88888888  0A 0006 AAAAAAAAAAAA"
        "05 0001 55  09 0005 9999999999"
    )
    cap = Cap.parse(block + H("0B 0001 BB  0C 0001 CC  80 0001 DD"))
    assert (cap.load_file(), cap.format, cap.aid, cap.version) == (block, (2, 1), ONE, (3, 2))
    assert (cap.imports, cap.install_methods) == ((PackageId(THREE, (5, 4)),), {TWO: 0x0102})
    assert cap.with_aids({ONE: THREE}).load_file() == block.replace(ONE, THREE)
    assert members(Component) == codes("""
        01: Header Directory Applet Import ConstantPool Class Method StaticField RefLocation Export
        Descriptor Debug StaticResources""")
    reader = Reader(H("FF FE 01 02 03 04"), "a component")
    assert (reader.signed(2), reader.u2s(2)) == (-2, (0x0102, 0x0304))
    pool = block.replace(H("05 0001 55"), H("05 000A 0002 03800102 06000304"))
    assert read_constants(Cap.parse(pool.replace(H("0009 0001 0002"), H("0009 000A 0002")))) == (
        (Constant.VIRTUAL_METHOD, H("800102")),
        (Constant.STATIC_METHOD, H("000304")),
    )
