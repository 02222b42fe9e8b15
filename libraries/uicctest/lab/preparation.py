"""Makes the files that a card lacks (TS 102 222 6.3)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate

from uicctest.bench.bench import Bench
from uicctest.codec.access_rules import NEVER, Operation, encode_expanded
from uicctest.codec.apdu import Command, Ins
from uicctest.codec.file_control import (
    EXPANDED_RULE,
    FCP_TEMPLATE,
    SHAREABLE,
    LifeCycle,
    Structure,
)
from uicctest.codec.file_set import Location
from uicctest.codec.frozen import frozen
from uicctest.codec.status import Sw, is_normal_ending
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault, CommandRefused, NotApplicable
from uicctest.lab.file_ways import FileWays
from uicctest.lab.needs import NeededFile, path_to
from uicctest.lab.rule_files import RuleFiles
from uicctest.lab.survey import Condition, FileFinding, shape
from uicctest.terminal.files import FilePath, SelectedFile, tag_bytes
from uicctest.terminal.kept_files import exists

_DATA_CODING = 0x21
_REPEAT_PATTERN = 0xC2
_PREVIOUS, _ABSOLUTE = 0x03, 0x04
_BLOCK = 0x40
"""It fits one short message."""
_SELECT_SIZE = 7
_ANY_SIZE = 0xFFFF
_FILE_ALLOWANCE = 64
"""What a DF reserves for each of its files besides the content, where a card reserves at all."""
_ROOM_FOR_RULES = 1024
_HINTS: dict[int, str] = {
    Sw.SECURITY_NOT_SATISFIED: "The rights of {way} do not allow it.",
    Sw.NOT_ENOUGH_MEMORY: "The card has too little free memory.",
    Sw.INS_NOT_SUPPORTED: "The card has no TS 102 222 commands: ask its supplier for the files.",
}


@frozen
class Job:
    file: NeededFile
    is_new: bool
    is_active: bool

    def __str__(self) -> str:
        file = self.file
        kind = shape(file.structure, file.size, file.record_length)
        return f"create {file}: {kind}" if self.is_new else f"rewrite {file}"


def plan(findings: Sequence[FileFinding], *, overwrite: bool) -> list[Job]:
    """Nothing is ever deleted, and only with `overwrite` is a file that exists written."""
    wanted = (Condition.ABSENT, Condition.ALTERED) if overwrite else (Condition.ABSENT,)
    return [
        Job(each.file, each.condition is Condition.ABSENT, each.is_active)
        for each in findings
        if each.condition in wanted
    ]


def ways_for(bench: Bench, jobs: Sequence[Job]) -> list[str]:
    """Name the ways that the jobs take. One that the profile lacks stops it before any change."""
    ways = FileWays(bench)
    return list(dict.fromkeys(ways.name(path_to(job.file.location, bench.profile)) for job in jobs))


class Preparation:
    """Carries out jobs, and goes on after one that fails."""

    def __init__(self, bench: Bench, files: Sequence[NeededFile]) -> None:
        self.failures: dict[Location, str] = {}
        self._bench = bench
        self._files = files
        self._ways = FileWays(bench)
        self._rules = RuleFiles(bench, files, self._create, self._ways.send)
        self._takes_inline_rules: bool | None = None

    def carry_out(self, job: Job) -> None:
        file = job.file
        if Location(file.location.root, file.location.fids[:-1]) in self.failures:
            self.failures[file.location] = f"{file} has no directory to be in."
            return
        try:
            if job.is_new:
                self._create_with_rule(file)
            else:
                self._run(file, list(_rewriting(self._bench, job)), is_new=False)
        except (CardFault, NotApplicable) as fault:
            self.failures[file.location] = f"{file}: {fault}"

    def _create_with_rule(self, file: NeededFile) -> None:
        """A card need take a rule only as a record of an EF_ARR (Stepping Stones 6.4.2)."""
        if reference := self._rules.on_card(file):
            self._create(file, reference)
            return
        if self._takes_inline_rules is not False:
            try:
                self._create(file, tlv(EXPANDED_RULE, encode_expanded(file.rule)))
            except CommandRefused as refusal:
                has_other_cause = self._takes_inline_rules or refusal.sw in _HINTS
                if has_other_cause or exists(self._bench.link, self._path(file)):
                    raise
            else:
                self._takes_inline_rules = True
                return
        self._create(file, self._rules.provide(file))
        self._takes_inline_rules = False

    def _create(self, file: NeededFile, security: bytes) -> None:
        room = sum(
            each.size + _FILE_ALLOWANCE
            for each in self._files
            if str(each.location).startswith(f"{file.location}/")
        )
        template = _template(file, security, room + _ROOM_FOR_RULES)
        commands = [Command(0x00, Ins.CREATE_FILE, data=template)]
        is_blank = set(b"".join(file.definition.content)) <= {0xFF}  # as every new file is (6.3.1)
        if _is_writable(file) and not is_blank:
            commands += _updates(file, is_new=True)
        self._run(file, [*commands, *_deactivation(file)], is_new=True)

    def _run(self, file: NeededFile, commands: list[Command], *, is_new: bool) -> None:
        """One script if the card takes it, so that an interruption leaves no file half made."""
        ways, path = self._ways, self._path(file)
        start = path.parent if is_new else path
        while commands:
            size = self._script_size(path)
            script = _fitting(commands, size - _SELECT_SIZE * len(start.ids))
            try:
                last, response = ways.run(start, script)
            except (CardFault, NotApplicable):
                if len(script) > 1 and self._script_size(path) < size:
                    continue
                raise
            if not is_normal_ending(last, response.sw):
                hint = _HINTS.get(response.sw, "").format(way=ways.name(path))
                raise CommandRefused(last.name, response.sw, hint)
            commands, start = commands[len(script) :], path

    def _script_size(self, path: FilePath) -> int:
        return self._bench.ota_server.script_size() if self._ways.is_remote(path) else _ANY_SIZE

    def _path(self, file: NeededFile) -> FilePath:
        return path_to(file.location, self._bench.profile)


def _fitting(commands: Sequence[Command], size: int) -> Sequence[Command]:
    ends = accumulate(len(command.for_t0()) for command in commands)
    return commands[: max(sum(end <= size for end in ends), 1)]


def _is_writable(file: NeededFile) -> bool:
    return file.rule.get(Operation.UPDATE, NEVER) != NEVER


def _template(file: NeededFile, security: bytes, room: int) -> bytes:
    control, content = file.definition.control, file.definition.content
    descriptor = bytes((file.structure | (SHAREABLE if control.shareable else 0), _DATA_CODING))
    if file.structure.has_records:
        descriptor += file.record_length.to_bytes(2)
    objects = [
        tlv(0x82, descriptor),
        tlv(0x83, file.location.fids[-1].to_bytes(2)),
        tlv(0x8A, bytes((LifeCycle.ACTIVATED,))),
        security,
    ]
    if file.structure is Structure.DF:
        pin1_status = tlv(0xC6, tlv(0x90, b"\x80"), tlv(0x83, b"\x01"))
        return tlv(FCP_TEMPLATE, *objects, tlv(0x81, room.to_bytes(2)), pin1_status)
    sfi = bytes((control.sfi << 3,)) if control.sfi else b""
    objects += [tlv(0x80, file.size.to_bytes(2)), tlv(0x88, sfi)]
    if file.structure is Structure.BER_TLV:
        objects.append(tlv(0xA5, tlv(0x86, file.size.to_bytes(2))))
    elif not _is_writable(file):  # it can get its content only now
        objects.append(tlv(0xA5, tlv(_REPEAT_PATTERN, content[0])))
    return tlv(FCP_TEMPLATE, *objects)


def _updates(file: NeededFile, *, is_new: bool) -> Iterator[Command]:
    content = file.definition.content
    if file.structure is Structure.CYCLIC:
        for record in reversed(content):
            yield Command(0x00, Ins.UPDATE_RECORD, 0, _PREVIOUS, record)
    elif file.structure is Structure.LINEAR:
        for number, record in enumerate(content, 1):
            if not (is_new and set(record) == {0xFF}):
                yield Command(0x00, Ins.UPDATE_RECORD, number, _ABSOLUTE, record)
    elif file.structure is Structure.TRANSPARENT:
        for at in range(0, file.size, _BLOCK):
            yield Command(0x00, Ins.UPDATE_BINARY, *divmod(at, 256), content[0][at : at + _BLOCK])


def _deactivation(file: NeededFile) -> Iterator[Command]:
    if file.definition.control.life_cycle is LifeCycle.DEACTIVATED:
        yield Command(0x00, Ins.DEACTIVATE_FILE)


def _rewriting(bench: Bench, job: Job) -> Iterator[Command]:
    file = job.file
    if not job.is_active:
        yield Command(0x00, Ins.ACTIVATE_FILE)
    elif file.structure is Structure.BER_TLV:
        for tag in SelectedFile(bench.link, path_to(file.location, bench.profile)).tags():
            yield Command(0x80, Ins.SET_DATA, 0, 0x80, tag_bytes(tag))  # a tag alone deletes
    yield from _updates(file, is_new=False)
    yield from _deactivation(file)
