"""The terminal and the simulator in live sessions, with mutations between them.

Each session follows from its seed alone, and must end in a verdict on the card or a refusal.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from functools import cache, partial
from pathlib import Path
from random import Random
from time import process_time
from typing import Any
from unittest.mock import patch

from fuzzing import mutation
from fuzzing.applet_apis import call_cryptography, talk_to_vault
from fuzzing.decoders import changed_pdu
from fuzzing.direct import managed_directly
from fuzzing.findings import Findings
from fuzzing.traffic import changed_script
from uicctest.bench.bench import Bench
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.codec.apdu import Command
from uicctest.codec.bip import Route
from uicctest.codec.cap import Cap
from uicctest.codec.cat import Envelope, EnvelopeTag, Tag, required
from uicctest.codec.cattp.pdu import Pdu
from uicctest.codec.gp.commands import Install, LoadFile, Purpose
from uicctest.codec.gp.parameters import (
    FileAccess,
    InstallParameters,
    MenuEntry,
    ToolkitParameters,
    UiccParameters,
)
from uicctest.codec.gp.registry import Subset
from uicctest.codec.scp81.messages import HttpStream
from uicctest.codec.scp81.trigger import Trigger
from uicctest.config.profile import profile_for
from uicctest.errors import CardFault, CardUnavailable, NoAnswer, UsageError
from uicctest.keywords.steps import read_steps
from uicctest.simulator import SimulatedCard
from uicctest.simulator.vm import limits
from uicctest.simulator.vm.errors import Unsupported
from uicctest.terminal.files import FilePath, SelectedFile
from uicctest.terminal.journal import Journal
from uicctest.terminal.ota.script import Script
from uicctest.terminal.pins import Pin

Session = Callable[[Random], None]

REFUSALS = (CardFault, NoAnswer, UsageError, CardUnavailable, Unsupported)

_APPLETS = Path(__file__).resolve().parents[2] / "tests" / "applets"
_PACKAGE_SETS = (["hello"], ["tenant"], ["vm_library", "vm_server", "vm_client"])
_SCRIPTS = (
    ["SELECT DF_TEST", "SELECT EF_TARU", "READ BINARY length=100"],
    [*["SELECT MF", "SELECT DF_TEST"] * 20, "SELECT EF_TARU return=FCP"],
)

_profile = cache(partial(profile_for, "simulator", None))


def _bench(bearer: str | None = None) -> Bench:
    bench = Bench(Settings(bearer=bearer), Journal(lambda line, _: _log(line)), [Scope()])
    bench.profile = _profile()
    bench.session.make_usable()
    return bench


def _log(line: str) -> None:
    line.encode()  # as writing it would


def _changing(
    chance: Random, owner: type, method: str, change: mutation.Mutation, rate: float
) -> AbstractContextManager[object]:
    """Have a method's result mutated now and then."""
    sound = getattr(owner, method)

    def changed(*arguments: Any) -> bytes:
        result: bytes = sound(*arguments)
        return change(chance, result) if chance.random() < rate else result

    return patch.object(owner, method, changed)


def _run_scripts(bench: Bench, chance: Random) -> None:
    server = bench.ota_server
    for _ in range(6):
        is_expanded = chance.random() < 0.5
        steps = read_steps(chance.choice(_SCRIPTS), bench.profile, is_expanded)
        with suppress(CardFault, NoAnswer):
            server.send_script(
                Script.expanded(steps) if is_expanded else Script.compact(steps), "rfm"
            )
            server.examine().outcome()
    bench.take_loose_ends()


def _changed_route(chance: Random, objects: bytes) -> bytes:
    return mutation.structured(chance, objects)[:0xFF]  # they are one command's data


@contextmanager
def _bearer_faults(chance: Random) -> Iterator[None]:
    """Both ends use these codecs, so both get mutated input, inside TLS and checksums."""
    faults = [
        (Pdu, "__bytes__", changed_pdu, 0.15),
        (HttpStream, "send", mutation.text, 0.2),
        (Route, "__bytes__", _changed_route, 0.2),
        (Trigger, "__bytes__", mutation.structured, 0.3),
        (Script, "__bytes__", changed_script, 0.1),
    ]
    with ExitStack() as stack:
        for owner, method, change, rate in chance.sample(faults, 3):
            stack.enter_context(_changing(chance, owner, method, change, rate))
        yield


def _over(bearer: str, chance: Random) -> None:
    bench = _bench(bearer)
    with _bearer_faults(chance):
        _run_scripts(bench, chance)


def _changed_answer(chance: Random, raw: bytes) -> bytes:
    if len(raw) > 2 and chance.random() < 0.8:
        return mutation.structured(chance, raw[:-2]) + raw[-2:]
    return raw[:-2] + chance.choice((b"\x61", b"\x6c", b"\x91", b"\x62", b"\x90")) + raw[-1:]


def _wrong_answers(chance: Random) -> None:
    """A faulty card must fail a step with a message, not with a Python error."""
    bench = _bench(chance.choice(("sms", "sms", "cat_tp", "https")))
    link, path = bench.link, FilePath("EF_ICCID", (b"\x3f\x00", b"\x2f\xe2"), None)
    actions = (
        lambda: SelectedFile(link, path).read(),
        lambda: Pin(link, "pin1", bench.profile.pins).state(),
        lambda: bench.manager.entries(Subset.APPLICATIONS),
        lambda: _run_scripts(bench, chance),
        bench.session.open_channel,
        bench.session.make_usable,
    )
    with _changing(chance, SimulatedCard, "transmit", _changed_answer, chance.choice((0.03, 0.2))):
        for action in chance.choices(actions, k=8):
            with suppress(CardFault, NoAnswer):
                action()


@cache
def _package(name: str) -> Cap:
    return Cap.parse((_APPLETS / name / f"{name}.cap").read_bytes())


def _with_menu_item(identifier: int) -> InstallParameters:
    toolkit = ToolkitParameters(text_length=20, menu=(MenuEntry(0, identifier),))
    return InstallParameters(uicc=UiccParameters(toolkit, (FileAccess(),)))


def _corrupt_applets(chance: Random) -> None:
    """Load, install, run and delete packages of which one is corrupt."""
    bench, packages = _bench(), list(map(_package, chance.choice(_PACKAGE_SETS)))
    manager, session = bench.manager, bench.session
    (victim,) = chance.choices(packages, [len(each.load_file()) for each in packages])
    for package in packages:
        block = package.load_file()
        blocks = LoadFile(mutation.load_file(chance, block) if package is victim else block)
        bench.ota_server.run([Install(Purpose.LOAD, package.aid).command], "ram")
        for command in blocks.commands(0xFF):
            bench.ota_server.run([command], "ram")
    with patch.object(limits, "BYTECODES", 5000):
        applets = [(each, aid) for each in packages for aid in each.applet_aids]
        for number, (package, aid) in enumerate(applets, 1):
            with suppress(CardFault, NoAnswer):
                manager.install(package.aid, aid, aid, _with_menu_item(number))
                item = required(Tag.ITEM_IDENTIFIER, number)
                session.terminal.send_envelope(Envelope.build(EnvelopeTag.MENU_SELECTION, item))
                session.terminal.answer_all()
                session.select(aid)
                for question in range(1, 18):
                    data = bytes((0, chance.randrange(4), 0, chance.randrange(4)))
                    bench.link.send(Command(0x80, question, data=data))
            session.make_usable()
        manager.delete(*(package.aid for package in reversed(packages)), related=True)


SESSIONS: dict[str, Session] = {
    "applets": _corrupt_applets,
    "cat_tp": partial(_over, "cat_tp"),
    "https": partial(_over, "https"),
    "answers": _wrong_answers,
    "direct": managed_directly,
    "api cryptography": call_cryptography,
    "api globalplatform": talk_to_vault,
}


def hold(session: Session, chance: Random, seconds: float, findings: Findings) -> int:
    """Return the number of sessions. A finding's input is the session's seed."""
    count, end = 0, process_time() + seconds
    while process_time() < end:
        seed, count = b"%d" % chance.getrandbits(32), count + 1
        findings.attempt(partial(session, Random(seed)), REFUSALS, partial(bytes, seed))
    return count
