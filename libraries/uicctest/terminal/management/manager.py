"""Loads, installs and removes a card's content by any way (TS 102 226 8, GlobalPlatform 11)."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import field, replace
from functools import partial
from pathlib import Path

from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.cap import Cap
from uicctest.codec.cap.file import MAX_FILE_BYTES
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp import commands, dap
from uicctest.codec.gp.commands import NO_PRIVILEGES, DapBlock, Install, LoadFile, Purpose
from uicctest.codec.gp.keys import Key, PutKey
from uicctest.codec.gp.parameters import InstallParameters, LoadParameters
from uicctest.codec.gp.registry import Entry, Subset, is_untagged
from uicctest.codec.gp.rendering import describe_parameters
from uicctest.codec.hexstring import show
from uicctest.codec.package_names import package_name
from uicctest.codec.status import Sw, is_success
from uicctest.codec.tlv import find, parse_ber
from uicctest.errors import CardFault, CommandRefused, NotApplicable, UsageError
from uicctest.terminal.management.key_list import KEY_INFORMATION, KeyList
from uicctest.terminal.management.memory_amounts import MemoryAmounts, quota_hint
from uicctest.terminal.management.ways import Way
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

BLOCK_SIZE = 240
MAX_STATUS_PAGES = 200

_GET_RESPONSE = Command(0x00, Ins.GET_RESPONSE, le=0)
_RESOURCES, _FREE_PERSISTENT, _FREE_VOLATILE = 0xFF21, 0x82, 0x83
_HEADER_SIZE = 5
_UNUSED_IDENTIFIER = 0x7F  # so that a card which ignores the version deletes nothing either
_LAST_PLAIN_VERSION = 0x6F  # those from 70 on are for tokens, receipts and DAPs
_LAST_RELEASE_OF_23_048 = 5
_PRESENT = "It may be on the card already: delete it first."
_LOAD_HINTS: dict[int, str] = {
    Sw.CONDITIONS_NOT_SATISFIED: _PRESENT,
    Sw.NOT_ENOUGH_MEMORY: "The card has too little free memory.",
    Sw.SECURITY_NOT_SATISFIED: "The card wants a DAP, or another one.",
}
_INSTALL_HINTS: dict[int, str] = {
    Sw.DATA_NOT_FOUND: "Is the package loaded, and is the class one of its applets?",
    Sw.CONDITIONS_NOT_SATISFIED: _PRESENT,
    Sw.WRONG_DATA: "A parameter is wrong, a TAR or item identifier is taken, or the applet's "
    "install method failed.",
}
_STATUS_HINTS: dict[int, str] = {
    Sw.MORE_DATA_AVAILABLE: "The list does not fit the card's response buffer: name an AID."
}
_NO_INSTANCE = "No instance has this AID: is it that of a package or a class?"
_ABSENT = (Sw.DATA_NOT_FOUND, Sw.FILE_NOT_FOUND)  # GlobalPlatform table 11-26
_FORM_UNKNOWN = (Sw.INCORRECT_P1_P2, Sw.WRONG_P1_P2, Sw.FUNCTION_NOT_SUPPORTED)
_NEEDS_JAVA_CARD_3_1 = (
    "\nThe package has CAP format 2.3, which needs a card of Java Card 3.1. For an older card and "
    "for the simulator, convert it with -target 3.0.5."
)
_DELETE_HINTS: dict[int, str] = {
    **dict.fromkeys(
        _ABSENT,
        "Nothing on the card has this AID. A package and its instances each have their own.",
    ),
    Sw.CONDITIONS_NOT_SATISFIED: "It is in use: selected, waiting for the terminal, referred to by "
    "another applet or package, or a package that still has instances. An applet that a static "
    "field refers to can only be deleted with its package.",
}


@frozen
class Signer:
    """The key that signs a load file, and the security domain that holds it."""

    domain: bytes
    key: Key


@frozen
class _Step:
    title: str
    command: Command
    hints: dict[int, str] = field(default_factory=dict)
    details: str = ""

    def refusal(self, sw: int) -> CommandRefused:
        return CommandRefused(self.title, sw, f"{self.hints.get(sw, '')}{self.details}")


@frozen
class _Load:
    """The LOAD commands of one package."""

    name: str
    details: str
    size: int
    on_progress: Callable[[int, int], object]

    def note_left(self, steps: list[_Step]) -> None:
        self.on_progress(self.size - sum(len(step.command.data) for step in steps), self.size)

    def steps(self, blocks: list[Command]) -> list[_Step]:
        total = blocks[-1].p2 + 1
        return [
            _Step(
                f"LOAD of {self.name}, block {block.p2 + 1} of {total},",
                block,
                _LOAD_HINTS,
                self.details,
            )
            for block in blocks
        ]

    def fitted(self, steps: list[_Step], script_size: int) -> list[_Step]:
        """Cut what is left of the load file anew, if its next block does not fit a script."""
        first, size = steps[0].command, script_size - _HEADER_SIZE
        if first.ins != Ins.LOAD or len(first.data) <= size:
            return steps
        rest = b"".join(step.command.data for step in steps)
        return self.steps(commands.in_blocks(replace(first, p1=0), rest, size))


def read_package(path: Path) -> Cap:
    """Read a .cap or .ijc file."""
    try:
        with path.open("rb") as file:
            return Cap.parse(file.read(MAX_FILE_BYTES + 1))
    except OSError as error:
        raise UsageError(f"The package {path} cannot be read: {error.strerror}.") from None
    except CodecError as error:
        raise UsageError(f"{path} is not a sound CAP file: {error}.") from None


def announcement(
    package: Cap, *, domain: bytes = b"", parameters: bytes = b"", signer: Signer | None = None
) -> Command:
    """Return INSTALL [for load]. It holds the load file's hash when a DAP is to follow."""
    digest = _digest(package, signer) if signer else b""
    return Install(
        Purpose.LOAD, package.aid, domain=domain, load_file_hash=digest, parameters=parameters
    ).command


def load_blocks(
    package: Cap, *, signer: Signer | None = None, block_size: int = BLOCK_SIZE
) -> list[Command]:
    if signer is None:
        return LoadFile(package.load_file()).commands(block_size)
    block = DapBlock(signer.domain, dap.load_file_dap(signer.key, _digest(package, signer)))
    return LoadFile(package.load_file(), (block,)).commands(block_size)


def _digest(package: Cap, signer: Signer) -> bytes:
    return dap.load_file_hash(package.load_file(), dap.hash_size_for(signer.key))


class CardManager:
    """Each method raises `CommandRefused` for the first command that the card refuses.

    The proactive commands that a change brings, such as SET UP MENU, are answered, unless
    `answer_proactive` is false or a proactive session was under way before.
    """

    def __init__(self, way: Way, terminal: ProactiveTerminal, release: int | None = None) -> None:
        self.memory_amounts = MemoryAmounts()
        self.script_size = way.script_size
        self.before_script: Callable[[], object] = lambda: None
        """It may manage the card itself, so it runs before a script is secured."""
        self._follows_23_048 = release is not None and release <= _LAST_RELEASE_OF_23_048
        self._way = way
        self._terminal = terminal
        self._takes_tagged_status = True
        self._keys = KeyList()
        self._deletes_keys: bool | None = None
        self.loaded: dict[bytes, Cap] = {}
        """The packages that were loaded through this object, by AID."""
        self._made: dict[bytes, tuple[bytes, Callable[[], None]]] = {}
        """Each package and instance that was added: its package, and what adds it again."""

    @contextmanager
    def system_commands(self, answer: bool = True) -> Iterator[None]:
        """Answer the proactive commands that the changes within bring."""
        answer = answer and not self._terminal.in_session
        yield
        if answer:
            self._terminal.answer_all()

    def load(
        self,
        package: Cap,
        *,
        domain: bytes = b"",
        parameters: bytes = b"",
        signer: Signer | None = None,
        block_size: int = BLOCK_SIZE,
        on_progress: Callable[[int, int], object] = lambda _sent, _total: None,
    ) -> None:
        """`on_progress` is told how many of the load file's bytes the card has taken."""
        name = show(package.aid)
        if self._follows_23_048 and not parameters:  # A.1.1.4.1: the code's size is mandatory
            parameters = bytes(LoadParameters(code=min(len(package.load_file()), 0x7FFF)))
        first = announcement(package, domain=domain, parameters=parameters, signer=signer)
        steps = [_Step(f"{Purpose.LOAD.title} of {name}", first, _LOAD_HINTS)]
        blocks = load_blocks(package, signer=signer, block_size=block_size)
        imports = "".join(
            f"\n  {each} {package_name(each.aid) or ''}".rstrip() for each in package.imports
        )
        details = f"\nThe card must have each import, in this minor version or a later:{imports}"
        if package.format >= (2, 3):
            details += _NEEDS_JAVA_CARD_3_1
        load = _Load(name, details, sum(len(block.data) for block in blocks), on_progress)
        with self.system_commands(), self._visit():
            self._run_scripts(steps + load.steps(blocks), load=load)
        self.loaded[package.aid] = package
        again = partial(self.load, package, domain=domain, parameters=parameters, signer=signer)
        self._note_made(package.aid, package.aid, partial(again, block_size=block_size))
        self._terminal.link.journal.meter.loads += 1

    def install(
        self,
        package: bytes,
        applet: bytes,
        instance: bytes,
        parameters: InstallParameters | bytes,
        *,
        selectable: bool = True,
        privileges: bytes = NO_PRIVILEGES,
        answer_proactive: bool = True,
    ) -> None:
        """Bytes go as they are. Other parameters are coded as the card needs them."""
        purpose = Purpose.INSTALL_AND_MAKE_SELECTABLE if selectable else Purpose.INSTALL
        title = f"{purpose.title} of {show(instance)}"
        names = f"\nPackage {show(package)}, class {show(applet)}\n"

        def attempt(coded: bytes) -> None:
            request = Install(purpose, package, applet, instance, b"", privileges, parameters=coded)
            details = names + describe_parameters(coded)
            hints = _INSTALL_HINTS | {Sw.NOT_ENOUGH_MEMORY: quota_hint(coded)}
            self._run_scripts([_Step(title, request.command, hints, details)])
            self._terminal.link.journal.meter.installs += 1

        with self.system_commands(answer_proactive), self._visit():
            if isinstance(parameters, bytes):
                attempt(parameters)
            else:
                coded = parameters.for_release_5() if self._follows_23_048 else bytes(parameters)
                self.memory_amounts.install(coded, attempt)
        again = partial(self.install, package, applet, instance, parameters)
        self._note_made(
            instance, package, partial(again, selectable=selectable, privileges=privileges)
        )

    def _note_made(self, aid: bytes, package: bytes, again: Callable[[], None]) -> None:
        self._made.pop(aid, None)  # so that the order is that of the latest additions
        self._made[aid] = package, again

    def package_of(self, instance: bytes) -> bytes | None:
        """Return None unless the instance was installed through this object."""
        return self._made[instance][0] if instance in self._made else None

    def steps_to_repeat(self, aids: Container[bytes]) -> list[Callable[[], None]]:
        """Return what adds these packages and instances as they were added before."""
        return [again for aid, (_, again) in self._made.items() if aid in aids]

    def make_selectable(self, aid: bytes, *, answer_proactive: bool = True) -> None:
        request = Install(Purpose.MAKE_SELECTABLE, application=aid, privileges=NO_PRIVILEGES)
        hints: dict[int, str] = {
            Sw.DATA_NOT_FOUND: _NO_INSTANCE,
            Sw.CONDITIONS_NOT_SATISFIED: "It may be selectable already, or locked.",
        }
        title = f"{request.purpose.title} of {show(aid)}"
        self._run([_Step(title, request.command, hints)], answer_proactive)

    def set_locked(self, aid: bytes, locked: bool, *, answer_proactive: bool = True) -> None:
        verb = "lock" if locked else "unlock"
        hints: dict[int, str] = {
            Sw.DATA_NOT_FOUND: _NO_INSTANCE,
            Sw.CONDITIONS_NOT_SATISFIED: f"It may be {verb}ed already.",
        }
        command = commands.set_lock(aid, locked=locked)
        self._run([_Step(f"SET STATUS to {verb} {show(aid)}", command, hints)], answer_proactive)

    def is_locked(self, aid: bytes) -> bool | None:
        """Return None if there is no such instance."""
        entries = self.entries(Subset.APPLICATIONS, aid)
        return next((entry.is_locked for entry in entries if entry.aid == aid), None)

    def bring_lock_to(self, aid: bytes, locked: bool) -> None:
        if self.is_locked(aid) not in (None, locked):
            self.set_locked(aid, locked)

    def delete(
        self,
        *aids: bytes,
        related: bool = False,
        if_present: bool = False,
        answer_proactive: bool = True,
    ) -> None:
        """Delete instances or packages in this order; `related` takes a package's instances too."""
        steps = [
            _Step(f"DELETE of {show(aid)}", commands.delete(aid, related=related), _DELETE_HINTS)
            for aid in aids
        ]
        self._run(steps, answer_proactive, skip_absent=if_present)
        for aid in aids:
            self.loaded.pop(aid, None)
            self._made.pop(aid, None)

    def entries(self, subset: Subset, aid: bytes = b"") -> list[Entry]:
        """Return the registry entries whose AID starts with `aid`."""
        with self._visit():
            subset, data = self._status_in_any_form(subset, aid)
        try:
            found = (
                Entry.parse_untagged(data, subset) if is_untagged(data) else Entry.parse_all(data)
            )
        except CodecError as error:
            raise CardFault(f"GET STATUS returned {show(data)}: {error}.") from None
        # An old card may ignore the search criterion.
        return [e for e in found if e.aid.startswith(aid) or Subset.ISSUER_DOMAIN in subset]

    def _status_in_any_form(self, subset: Subset, aid: bytes) -> tuple[Subset, bytes]:
        """Ask in older forms while the card refuses P1 or P2. Return the subset that it gave.

        TS 23.048 A.1.1.3 prescribes Open Platform 2.0.1, which has no tags and lists no modules.
        """
        forms = [(subset, True)] if self._takes_tagged_status else []
        forms.append((subset, False))
        if subset == Subset.MODULES:
            forms.append((Subset.LOAD_FILES, False))
        refusals = []
        for asked, tagged in forms:
            try:
                data = self._status_pages(asked, aid, tagged)
            except CommandRefused as refusal:
                if refusal.sw not in _FORM_UNKNOWN:
                    raise
                refusals.append(refusal)
            else:
                if subset in (Subset.APPLICATIONS, Subset.LOAD_FILES):  # so P1 was not the cause
                    self._takes_tagged_status = tagged
                return asked, data
        raise refusals[0]

    def _status_pages(self, subset: Subset, aid: bytes, tagged: bool) -> bytes:
        """Return all pages as one, since a page may end inside an entry."""
        data = b""
        for page in range(MAX_STATUS_PAGES):
            command = commands.get_status(subset, aid, following=page > 0, tagged=tagged)
            response = self._ask(
                _Step("GET STATUS", command, _STATUS_HINTS),
                (Sw.DATA_NOT_FOUND, Sw.MORE_STATUS_AVAILABLE),
            )
            data += response.data
            if response.sw != Sw.MORE_STATUS_AVAILABLE:
                return data
        raise CardFault(f"GET STATUS has not ended after {MAX_STATUS_PAGES} answers.")

    def is_present(self, aid: bytes) -> bool:
        """Say whether a package or an instance has exactly this AID."""
        subsets = (Subset.LOAD_FILES, Subset.APPLICATIONS)
        with self._visit():
            return any(e.aid == aid for subset in subsets for e in self.entries(subset, aid))

    def classes_of(self, package: bytes) -> tuple[bytes, ...]:
        """Return the AIDs of the applet classes in a package on the card."""
        if package in self.loaded:
            return self.loaded[package].applet_aids
        for entry in self.entries(Subset.MODULES, package):
            if entry.aid == package:
                return entry.modules
        raise UsageError(f"The card has no package {show(package)}: load it first.")

    def get_data(self, tag: int) -> bytes:
        """Return a data object of the security domain, with its tag and length."""
        return self._ask(_Step(f"GET DATA for tag {tag:02X}", commands.get_data(tag))).data

    def free_memory(self) -> tuple[int | None, int | None]:
        """Return the free non-volatile and volatile bytes, where told (TS 102 226 8.2.1.7.2)."""
        data = self.get_data(_RESOURCES)
        try:
            objects = parse_ber(find(parse_ber(data), _RESOURCES) or b"")
        except CodecError as error:
            raise CardFault(f"GET DATA returned {show(data)}: {error}.") from None
        persistent, volatile = (
            int.from_bytes(value) if (value := find(objects, tag)) else None
            for tag in (_FREE_PERSISTENT, _FREE_VOLATILE)
        )
        return persistent, volatile

    def list_keys(self) -> KeyList:
        step = _Step(f"GET DATA for tag {KEY_INFORMATION:02X}", commands.get_data(KEY_INFORMATION))
        self._keys.take(self._ask(step, accepted=(Sw.MORE_DATA_AVAILABLE,)))
        return self._keys

    def put_key(self, request: PutKey, key_set: str | None = None) -> None:
        """Send keys in a packet under `key_set`, and check the card's receipt for them."""
        title = f"PUT KEY for version {request.version:02X}"
        hints: dict[int, str] = {
            Sw.SECURITY_NOT_SATISFIED: "The profile's DEK may not be the card's.",
            Sw.WRONG_DATA: "The version may be in use, or a replacement of another algorithm.",
            Sw.DATA_NOT_FOUND: "The card has no such key to replace.",
        }
        receipt = self._ask(_Step(title, request.command, hints), key_set=key_set).data
        self._keys.versions.add(request.version)
        if receipt != request.receipt:
            raise CardFault(
                f"{title} returned {show(receipt) or 'nothing'}, not the version and the key "
                f"check values {show(request.receipt)}."
            )

    def can_delete_keys(self) -> bool:
        """Ask by deleting a key that is not there. A card that could does not find it."""
        if self._deletes_keys is None:
            unused = max(set(range(1, _LAST_PLAIN_VERSION + 1)) - self.list_keys().versions)
            _, response = self._send([commands.delete_keys(unused, _UNUSED_IDENTIFIER)], None)
            self._deletes_keys = response.sw in _ABSENT or is_success(response.sw)
        return self._deletes_keys

    def delete_keys(self, version: int, identifiers: Iterable[int]) -> None:
        """Delete those of these keys that the card has."""
        steps = [
            _Step(
                f"DELETE of key {n:02X}, version {version:02X},", commands.delete_keys(version, n)
            )
            for n in identifiers
        ]
        self._run(steps, skip_absent=True)

    def _visit(self) -> AbstractContextManager[object]:
        self.before_script()
        return self._way.visit()

    def _send(self, commands: Sequence[Command], key_set: str | None) -> tuple[int, Response]:
        self.before_script()
        return self._way.send(commands, key_set)

    def _run(self, steps: list[_Step], answer: bool = True, *, skip_absent: bool = False) -> None:
        with self.system_commands(answer), self._visit():
            self._run_scripts(steps, skip_absent)

    def _run_scripts(
        self, steps: list[_Step], skip_absent: bool = False, load: _Load | None = None
    ) -> None:
        while steps:
            size = self.script_size()
            steps = load.fitted(steps, size) if load else steps
            batch = list(_one_script(steps, size))
            try:
                count, response = self._send([step.command for step in batch], None)
            except (CardFault, NotApplicable):
                can_shrink = len(batch) > 1 or batch[0].command.ins == Ins.LOAD
                if can_shrink and self.script_size() < size:
                    continue
                raise
            ended_well = is_success(response.sw)
            if not 0 < count <= len(batch) or (ended_well and count < len(batch)):
                raise CardFault(
                    f"{batch[0].title} was sent in a script of {len(batch)} commands, but the card "
                    f"reports {count} executed, with status {show(response.status)}."
                )
            if not ended_well and not (skip_absent and response.sw in _ABSENT):
                raise batch[count - 1].refusal(response.sw)
            steps = steps[count:]
            if load:
                load.note_left(steps)

    def _ask(
        self, step: _Step, accepted: tuple[int, ...] = (), key_set: str | None = None
    ) -> Response:
        # Only a command with data needs GET RESPONSE for its own (TS 102 226 5.1.1).
        script = [step.command, _GET_RESPONSE] if step.command.data else [step.command]
        _, response = self._send(script, key_set)
        if not is_success(response.sw) and response.sw not in accepted:
            raise step.refusal(response.sw)
        return response


def _one_script(steps: list[_Step], most: int) -> Iterator[_Step]:
    size = 0
    for number, step in enumerate(steps):
        size += len(step.command.for_t0())
        if number and size > most:
            return
        yield step
