import io
import random
import zipfile

import pytest

from support import javacard as jc
from support.management import ManagedCard
from uicctest.codec.cap import Cap, Component
from uicctest.codec.errors import CodecError
from uicctest.errors import CommandRefused
from uicctest.simulator.api.catalogue import new_java_card


def archive(files, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as target:
        for name, data in files.items():
            target.writestr(name, data)
    return content.getvalue()


def members(name):
    with zipfile.ZipFile(io.BytesIO(jc.cap_bytes(name))) as source:
        return {path.rpartition("/")[2][:-4]: source.read(path) for path in source.namelist()}


def test_the_aids_and_versions_are_read():
    cap = jc.cap("vm_server")
    assert (cap.aid, cap.version, cap.applet_aids) == (jc.SERVER_PACKAGE, (1, 0), (jc.SERVER,))
    assert {str(need) for need in cap.imports} >= {
        "F0766D746501 version 1.2",
        "A0000000620101 version 1.2",
    }


def test_the_load_file_has_the_components_in_load_order_without_the_descriptor():
    parts = members("vm_server")
    order = "Header Directory Import Applet Class Method StaticField ConstantPool RefLocation"
    expected = b"".join(parts[name] for name in order.split())
    assert jc.cap("vm_server").load_file() == expected
    assert Cap.parse(expected + parts["Descriptor"]).load_file() == expected


def format_2_3(flags, long_sizes):
    """A file with an applet and a static resource, laid out as JCVM 3.1 6.4 and 6.5 say."""
    one = "00000001" if long_sizes else "0001"
    applet = "01 05 F000000002 00 0007" if long_sizes else "01 05 F000000002 0007"
    sizes = f"000F {'0024' if long_sizes else '001C'} {'000A' if long_sizes else '0009'}"
    sizes += f"0001 0001 0001 {one} 0001 {one} 0000 {'00000000' if long_sizes else '0000'}"
    sizes += f"{'00000000' if long_sizes else '0000'} 00000002"
    ending = "capx" if long_sizes else "cap"
    parts = {
        "Header.cap": f"01 000F DECAFFED 0302 {flags} 0001 05 F000000001",
        "Directory.cap": f"02 {'0024' if long_sizes else '001C'} {sizes}",
        "Import.cap": "04 0001 00",
        "Applet.cap": f"03 {'000A' if long_sizes else '0009'} {applet}",
        "Class.cap": "06 0001 C1",
        f"Method.{ending}": f"07 {one} 7A",
        "StaticField.cap": "08 0001 00",
        "ConstantPool.cap": "05 0001 00",
        f"RefLocation.{ending}": f"09 {one} 00",
        "StaticResources.capx": "0D 00000002 AABB",
    }
    return {name: bytes.fromhex(text) for name, text in parts.items()}


@pytest.mark.parametrize(("flags", "long_sizes"), [("04", False), ("0C", True)])
def test_format_2_3_is_loaded_whole_in_its_compact_and_its_extended_form(flags, long_sizes):
    parts = format_2_3(flags, long_sizes)
    block = b"".join(parts.values())
    for cap in (Cap.parse(archive(dict(sorted(parts.items())))), Cap.parse(block)):
        assert (cap.aid.hex(), cap.load_file()) == ("f000000001", block)
        assert cap.install_methods == {bytes.fromhex("F000000002"): 7}


def test_the_simulator_refuses_format_2_3_and_the_cure_is_named():
    cap = Cap.parse(archive(format_2_3("04", long_sizes=False)))
    with pytest.raises(CommandRefused, match=r"(?s)LOAD of .* 6A 80.* -target 3\.0\.5"):
        ManagedCard().manager.load(cap)


def test_other_aids_change_the_sizes_and_can_be_changed_back():
    cap = jc.cap("vm_server")
    aids = {jc.LIBRARY: bytes(16), jc.SERVER_PACKAGE: b"short", jc.SERVER: b"short and long"}
    renamed = Cap.parse(cap.with_aids(aids).load_file())
    assert (renamed.aid, renamed.applet_aids) == (b"short", (b"short and long",))
    assert bytes(16) in [need.aid for need in renamed.imports]
    back = {new: old for old, new in aids.items()}
    assert renamed.with_aids(back).load_file() == cap.load_file()


@pytest.mark.parametrize(
    ("aids", "reason"), [({jc.CLIENT: b"four"}, "not 4"), ({jc.CLIENT: jc.LANGUAGE}, "same AID")]
)
def test_unusable_aids_are_refused(aids, reason):
    with pytest.raises(CodecError, match=reason):
        jc.cap("vm_client").with_aids(aids)


def test_format_2_2_has_a_package_name_and_a_signature_pool():
    parts = dict(Cap.parse(jc.assemble("7A")).components)
    parts[Component.Header] = bytes.fromhex("DECAFFED 0202 00 0001 05 F000000001") + b"\4demo"
    parts[Component.Class] = bytes.fromhex("0002 0110") + parts[Component.Class]
    parts[Component.ConstantPool] = bytes.fromhex("0001 01000400")
    parts[Component.Directory] = bytes(33)
    sizes = b"".join(len(parts.get(tag, b"")).to_bytes(2) for tag in range(1, 13))
    parts[Component.Directory] = sizes + bytes(9)
    renamed = Cap(parts).with_aids({bytes.fromhex("F000000001"): b"renamed"})
    assert renamed.components[Component.Header].endswith(b"\7renamed\4demo")
    assert new_java_card().load(renamed.load_file()).classes[0].blank_fields == [None, 0, 0, 0]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda parts: parts.pop("Method"), "lacks its Method component"),
        (lambda parts: parts.pop("Applet"), "lacks its Applet component"),
        (lambda parts: parts.update(Method=b"\7\0\1\0"), "has 1 bytes, but the Directory says"),
        (lambda parts: parts.update(Method=parts["Class"]), "does not hold just the Method"),
        (lambda parts: parts.update(Method=bytes(5_000_000)), "expands to more than 65538"),
        (lambda parts: parts.update({"other/Method": parts["Method"]}), "Method.cap twice"),
        (lambda parts: parts.update(Header=bytes.fromhex("010007DECAFFED040200")), "format 2.4"),
        (lambda parts: parts.update(Header=bytes.fromhex("010004CAFEBABE")), "magic number"),
    ],
)
def test_a_bad_archive_is_explained(change, reason):
    parts = members("vm_server")
    change(parts)
    with pytest.raises(CodecError, match=reason):
        Cap.parse(archive({f"{name}.cap": data for name, data in parts.items()}))


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"", "no CAP file"),
        (b"some text", "no CAP file"),
        (b"PK" + bytes(9_000_000), "larger than 8 MiB"),
        (jc.cap_bytes("vm_server")[:900], "cut or corrupt archive"),
        (archive({"Header.cap": b"\1"}, zipfile.ZIP_BZIP2), "other than deflate"),
    ],
    ids=range(5),
)
def test_other_files_are_explained(data, reason):
    with pytest.raises(CodecError, match=reason):
        Cap.parse(data)


def test_a_corrupt_archive_is_refused_or_gives_the_same_code():
    chance = random.Random(1)
    good = archive({f"{name}.cap": data for name, data in members("vm_server").items()})
    refused = 0
    for _ in range(1000):
        data = bytearray(good)
        data[chance.randrange(len(data))] = chance.randrange(256)
        try:
            assert Cap.parse(bytes(data)).load_file() == jc.cap("vm_server").load_file()
        except CodecError:
            refused += 1
    assert refused > 300
