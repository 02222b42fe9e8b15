"""Whatever an applet gives the API, it gets a result or a Java exception."""

from __future__ import annotations

from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from random import Random
from typing import Any

from fuzzing import mutation
from uicctest.bench.bench import Bench
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.codec.apdu import Command, Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.commands import Install, Purpose
from uicctest.codec.gp.scp.handshake import CardHello, initialize_update
from uicctest.codec.gp.scp.scp02 import Scp02
from uicctest.codec.gp.scp.scp03 import Scp03
from uicctest.codec.gp.scp.session import Level, Session, StaticKeys
from uicctest.config.profile import profile_for
from uicctest.errors import CardFault, NoAnswer
from uicctest.simulator.api.catalogue import new_java_card
from uicctest.simulator.api.security.package import KEY_PAIR
from uicctest.simulator.vm.activation import Activation
from uicctest.simulator.vm.binding import NativeClass, NativeMethod
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.errors import VmFault
from uicctest.simulator.vm.heap import AppletInstance, Context, JavaObject
from uicctest.terminal.journal import Journal
from uicctest.terminal.management.manager import read_package

_VAULT = Path(__file__).resolve().parents[2] / "tests" / "applets" / "vault" / "vault.cap"
_VAULT_INSTRUCTIONS = (*range(0x18, 0x28, 2), 0x30, 0x30, 0x42, 0x46, 0x50, 0x82, Ins.STORE_DATA)
_TEST_KEYS = StaticKeys(*[bytes(range(0x40, 0x50))] * 3)
# A KeyPair's algorithm and length, and the ciphers, signatures and key agreements that take it.
_FAMILIES = (
    (1, 512, (10, 12, 15), (10, 21, 40, 46), ()),
    (2, 512, (10, 12, 15), (11, 44), ()),
    (5, 160, (), (17, 33), (1, 3, 6)),
    (5, 256, (), (17, 38), (2, 4, 6)),
)
_LENGTHS = (-1, 0, 1, 8, 16, 20, 32, 41, 64, 64, 65, 128, 160)

_profile = cache(partial(profile_for, "simulator", "operator"))
_package = cache(partial(read_package, _VAULT))


class _Applet:
    """Starts with keys and operations that work, and then calls their methods at random."""

    def __init__(self, chance: Random) -> None:
        self.chance, self.vm = chance, new_java_card()
        aid_object = JavaObject(KEY_PAIR)
        self.vm.running = Activation(AppletInstance(b"", Context(), aid_object), selected=True)
        packages = filter(None, map(self.vm.api, self.vm.api_aids()))
        self.statics = [
            method
            for package in packages
            if package.name in ("javacard.security", "javacardx.crypto")
            for cls in package.classes.values()
            for method in cls.statics.values()
            if not method.has_this and method.name in self.vm.natives
        ]
        self.objects: list[JavaObject] = []
        self.buffer = self.vm.new_bytes(chance.randbytes(300))

    def prepare(self) -> None:
        algorithm, bits, *numbers = self.chance.choice(_FAMILIES)
        pair = self.vm.new_object(KEY_PAIR)
        self._run(KEY_PAIR.statics[0], pair, algorithm, bits)
        self.objects.append(pair)
        _, public, private = (
            self._call(pair, n) for n in ("genKeyPair", "getPublic", "getPrivate")
        )
        for name, offered in zip(("Cipher", "Signature", "KeyAgreement"), numbers, strict=True):
            made = next(m for m in self.statics if f".{name}.getInstance(byte,bo" in m.name)
            for number in offered:
                if name == "KeyAgreement":
                    self._call(self._run(made, number, 0), "init", private)
                else:
                    self._call(self._run(made, number, 0), "init", private, 1)
                    self._call(self._run(made, number, 0), "init", public, 2)

    def step(self) -> None:
        if self.chance.random() < 0.15:
            method, this = self.chance.choice(self.statics), []
        else:
            this = [self.chance.choice(self.objects)]
            method = self.chance.choice(self._methods(this[0]))
        if method.name not in self.vm.natives:
            return
        self.vm.running.refill()
        result = self._run(method, *this, *self._arguments(method))
        # Give back a changed component, or else a result, as the next input.
        if method.signature.parameters == ("byte[]", "short") and this and result:
            value = mutation.reshaped(self.chance, bytes(self.buffer.data[:result]))[:300]
            setter = method.signature.name.replace("get", "set").replace("Field", "FieldFP")
            for each in self._methods(this[0]):
                if (each.signature.name, len(each.signature.parameters)) == (setter, 3):
                    self._run(each, *this, self.vm.new_bytes(value), 0, len(value))

    def _methods(self, this: JavaObject) -> list[NativeMethod]:
        cls = this.cls
        assert isinstance(cls, NativeClass)
        found = [cls.virtual(token) for token in cls.tokens if not cls.is_interface]
        for interface in sorted(cls.ancestors, key=lambda each: each.name):
            if isinstance(interface, NativeClass) and interface.is_interface:
                found += [cls.implementation(interface, token) for token in interface.tokens]
        return found

    def _arguments(self, method: NativeMethod) -> list[Any]:
        chance, arguments, before = self.chance, list[Any](), ""
        for name in method.signature.parameters:
            if name == "byte[]":
                arguments.append(self.buffer if chance.random() < 0.97 else None)
            elif name == "short":
                is_offset = before == "byte[]" and chance.random() < 0.9
                arguments.append(0 if is_offset else chance.choice(_LENGTHS))
            elif name == "byte":
                arguments.append(
                    chance.choice((1, 2, chance.randrange(10), chance.randrange(-2, 52)))
                )
            elif name == "boolean":
                arguments.append(chance.randrange(2))
            else:
                suffix = f".{name}"
                fitting = [
                    each
                    for each in self.objects
                    if any(cls.name.endswith(suffix) for cls in each.cls.ancestors)
                ]
                arguments.append(chance.choice([*fitting, *fitting, None]))
            before = name
        return arguments

    def _call(self, this: JavaObject, name: str, *arguments: Any) -> Any:
        method = next(each for each in self._methods(this) if each.signature.name == name)
        return self._run(method, this, *arguments)

    def _run(self, method: NativeMethod, *arguments: Any) -> Any:
        result = self.vm.natives[method.name](self.vm, *arguments)
        if isinstance(result, JavaObject) and result not in self.objects:
            self.objects.append(result)
        return result


def call_cryptography(chance: Random) -> None:
    applet = _Applet(chance)
    applet.prepare()
    for _ in range(150):
        with suppress(JavaError, VmFault):
            applet.step()


def talk_to_vault(chance: Random) -> None:
    """Send an applet that calls org.globalplatform its commands, in and out of a secure channel."""
    bench = Bench(Settings(profile="operator"), Journal(), [Scope()])
    bench.profile, package = _profile(), _package()
    bench.manager.load(package)
    for aid in package.applet_aids:
        privileges = bytes((chance.randrange(32) & 0x1A, chance.choice((0, 0x0C)), 0))
        names = (package.aid, aid, aid, b"", privileges)
        bench.ota_server.run([Install(Purpose(0x0C), *names, parameters=b"\xc9\0").command], "ram")
    session: Session | None = None
    for step in range(40):
        with suppress(CardFault, NoAnswer, CodecError):
            if step == 0 or chance.random() < 0.15:
                session = _select_and_open(bench, chance)
            data = chance.choice((*package.applet_aids, b"1234", bytes(16), chance.randbytes(7)))
            p1, p2 = (chance.choice((*range(9), 0x1F, 0x61, 0x80, 0xE1)) for _ in range(2))
            command = Command(0x80, chance.choice(_VAULT_INSTRUCTIONS), p1, p2, data)
            command = session.wrap(command) if session and chance.random() < 0.95 else command
            if chance.random() < 0.05:
                command = Command.parse(mutation.command(chance, command.for_t0()))
            bench.link.send(command)


def _select_and_open(bench: Bench, chance: Random) -> Session | None:
    """Select the applet, or else the security domain, which is to personalize one."""
    aids, send = _package().applet_aids, bench.link.send
    aid = chance.choice((aids[0], aids[0], b""))
    send(Command(0x00, Ins.SELECT, 0x04, 0x00, aid))
    if chance.random() < 0.2:
        return None
    version = chance.choice((0x20, 0x30))
    challenge = CardHello.parse(send(initialize_update(version, bytes(8))).data).challenge
    session = (Scp02 if version == 0x20 else Scp03)(_TEST_KEYS, bytes(8), challenge)
    send(session.external_authenticate(chance.choice(list(Level))))
    if not aid:
        send(
            session.wrap(Install(Purpose.PERSONALIZATION, application=chance.choice(aids)).command)
        )
    return session
