"""A bare Java Card with the vm_* test applets, and CAP files made of hand-written bytecode."""

from pathlib import Path

from uicctest.codec.apdu import Command
from uicctest.codec.cap import Cap
from uicctest.simulator.api.catalogue import new_java_card
from uicctest.simulator.vm import interpreter
from uicctest.simulator.vm.activation import Activation
from uicctest.simulator.vm.heap import AppletInstance
from uicctest.simulator.vm.runtime import finish

APPLETS = Path(__file__).resolve().parents[1] / "applets"
LIBRARY, SERVER_PACKAGE, CLIENT_PACKAGE = (bytes.fromhex(f"F0766D74650{n}") for n in (1, 2, 3))
SERVER, LANGUAGE, CLIENT = (
    SERVER_PACKAGE + b"\x0a",
    CLIENT_PACKAGE + b"\x0b",
    CLIENT_PACKAGE + b"\x0c",
)

# What Questioned.java answers for each exception, and the runtime for a stopped applet.
STOPPED, NULL, BOUNDS, NEGATIVE, CAST, ARITHMETIC, SECURITY, STORE = (f"6F0{n}" for n in range(8))


def cap_bytes(name):
    return (APPLETS / name / f"{name}.cap").read_bytes()


def cap(name):
    return Cap.parse(cap_bytes(name))


def loaded_card():
    vm = new_java_card()
    for name in ("vm_library", "vm_server", "vm_client"):
        vm.load(cap(name).load_file())
    return vm


def card_with(selected):
    vm = loaded_card()
    for aid in (SERVER, LANGUAGE, CLIENT):
        vm.install(aid[:-1], aid, aid)
    vm.select(0, selected, None)
    return vm


def ask(vm, question, a=0, b=0, channel=0):
    """Return the selected applet's answer as a number, or its status word as text."""
    data = a.to_bytes(2, signed=True) + b.to_bytes(2, signed=True)
    response = vm.process(channel, Command(0x80, question, data=data))
    if response.sw != 0x9000:
        return f"{response.sw:04X}"
    return int.from_bytes(response.data, signed=True)


def assemble(code, *, imports=(), constants=(), header="0F 08"):
    """Return a load file with one class of 4 fields (the first a reference) and one method.

    Constants 0 to 4 are the class and its fields; 5 and 6 a static reference and 4 static bytes.
    """
    pool = ["01000000", *(f"020000{n:02X}" for n in range(4)), "05000000", "05000002", *constants]
    imports = ["0001 07 A0000000620001", *imports]
    texts = {
        1: "DECAFFED 0102 01 0001 05 F000000001",
        4: f"{len(imports):02X}" + "".join(imports),
        6: "00 8000 04 00 01 01 00 00 00",
        7: f"00 {header} {code}",
        8: "0006 0001 0000 0004 0000",
        5: f"{len(pool):04X}" + "".join(pool),
        9: "0000 0000",
    }
    parts = {tag: bytes.fromhex(text) for tag, text in texts.items()} | {2: bytes(31)}
    parts[2] = b"".join(len(parts.get(tag, b"")).to_bytes(2) for tag in range(1, 12)) + bytes(9)
    return Cap(parts).load_file()


def inside_an_applet(code="7A", **options):
    """Return a card on which an applet of an assembled package is running."""
    vm = new_java_card()
    package = vm.load(assemble(code, **options))
    vm.running = Activation(AppletInstance(package.aid, package, None), selected=True)
    return vm


def run(code, **options):
    """Run hand-written bytecode, and return the short or int that it returns."""
    vm = inside_an_applet(code, **options)
    return finish(interpreter.call(vm, vm.applet.package.method_at(1), []))[0]


def native(vm, name, *arguments):
    """Call an API method, named like `Util.getShort` or, if overloaded, with its parameters."""
    [function] = [
        function
        for key, function in vm.natives.items()
        if f".{name}" in key and ("(" in name or f".{name}(" in key)
    ]
    return function(vm, *arguments)
