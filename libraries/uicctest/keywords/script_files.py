"""Keywords for the script and parameter files of TS 51.013, and for its test applets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from robot.api import logger
from robot.api.deco import keyword

from uicctest.bench.bench import Bench
from uicctest.bench.management import adding
from uicctest.codec.apdu import Command
from uicctest.codec.area_files.parameters import ParameterFile, parse_parameters
from uicctest.codec.area_files.results import AppletResults
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.status import is_success
from uicctest.config.directory import ISSUER_TARGET, ProfileDirectory
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.keywords.topic import Topic
from uicctest.retrying import when_file_is_free
from uicctest.script_files.area_run import Round, Step, run_rounds
from uicctest.script_files.load_scripts import Delivery, deletion_order
from uicctest.script_files.placeholders import FreshPackets
from uicctest.script_files.script_runner import ScriptFile, ScriptRunner, read_file
from uicctest.script_files.script_suite import rounds_of
from uicctest.terminal.ota.messages import USUAL_WRAPPING, Composer
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Security, Sender
from uicctest.terminal.session import SIM_SESSION

_LOADING_SECURITY = Security(spi=b"\x0a\x00", counter=1)  # TS 51.013 4.7.3.1


def _fresh_packets(bench: Bench) -> FreshPackets:
    return FreshPackets(lambda: bench.bearers.server.sender)


def _run_script(bench: Bench, script: ScriptFile, packets: FreshPackets) -> None:
    ScriptRunner(bench.session, packets).run(script)


def _install(bench: Bench, delivery: Delivery) -> None:
    manager, package = bench.manager, delivery.cap.aid
    with adding(bench, package):
        delivery.load(manager)
    for each in delivery.parameters.instances:
        with manager.system_commands(), adding(bench, each.aid):
            manager.install(
                each.package, each.applet, each.aid, each.parameters, answer_proactive=False
            )


def _delete(bench: Bench, parameters: ParameterFile, *, if_present: bool) -> None:
    bench.manager.delete(*deletion_order(parameters), if_present=if_present)


def _start_sim_session(bench: Bench) -> None:
    """A script may have left the card in any state, and the card may be a SIM and no more."""
    session = bench.session
    bench.set_for_scope(session, "kind", SIM_SESSION)
    with bench.link.housekeeping():
        session.make_usable()


def _numbers(cases: Sequence[int]) -> str:
    return f"case{'s' * (len(cases) > 1)} {', '.join(map(str, cases))}"


class ScriptFileKeywords(Topic):
    @keyword("Run Script File")
    def run_script_file(self, path: Path) -> None:
        """Runs a .scr, .ldr or .clr file of TS 51.013 annex B, up to its first difference.

        The whole file is read before any command is sent. Each command goes as it is written, with
        no GET RESPONSE or FETCH added. `Restore Card` does not undo what a script does.
        A name such as ``<adm1>`` in a command stands for that code of the profile.

        Example:
        | `Run Script File` | ${CURDIR}/API_2_TKR_SEVTB_1.scr |
        """
        script = ScriptFile.read(path, lambda: self._bench.profile.pins)
        _run_script(self._bench, script, _fresh_packets(self._bench))

    @keyword("Run Test Area")
    def run_test_area(self, folder: Path, area: str) -> None:
        """Runs an area's .ldr, .scr and .clr files, number by number (TS 51.013 4.3.1.2).

        All are read before any command is sent. After a failure only clean-up scripts run. Where a
        number has no .ldr, its .par and CAP file are installed and, if it has no .clr, deleted.

        Example:
        | `Run Test Area` | ${CURDIR}/areas | API_2_TKR_SEVTB |
        """
        rounds = [
            Round.read(files, lambda: self._bench.profile.pins) for files in rounds_of(folder, area)
        ]
        if not any(each.checks_anything for each in rounds):
            logger.warn(f"No script of {area} expects any data or status, so it checks nothing.")
        bench, packets = self._bench, _fresh_packets(self._bench)

        def run(step: Step) -> None:
            if isinstance(step, ScriptFile):
                _run_script(bench, step, packets)
            else:
                _start_sim_session(bench)
                _install(bench, step)

        def clean_up(step: Step) -> None:
            if isinstance(step, ScriptFile):
                _run_script(bench, step, packets)
            else:
                _start_sim_session(bench)
                _delete(bench, step.parameters, if_present=True)

        with self._lifecycle.warnings.quiet():  # the test applets throw on purpose
            run_rounds(rounds, run, clean_up)

    @keyword("Install From Parameter File")
    def install_from_parameter_file(self, path: Path, cap: Path | None = None) -> list[bytes]:
        """Loads a package and installs its applets as a .par file of TS 51.013 annex G says.

        It returns the instances' AIDs. `Restore Card` deletes them and the package. Without ``cap``
        the CAP file is the one beside the .par that has its name or the package's.

        Example:
        | ${instances} = | `Install From Parameter File` | ${CURDIR}/API_2_TKR_SEVTB_1.par |
        """
        delivery = Delivery.read(path, cap)
        _install(self._bench, delivery)
        return [instance.aid for instance in delivery.parameters.instances]

    @keyword("Delete From Parameter File")
    def delete_from_parameter_file(self, path: Path, *, if_present: bool = False) -> None:
        """Deletes the instances that a .par file names, last first, and then its package.

        With ``if_present=True`` they need not be there.

        Example:
        | `Delete From Parameter File` | ${CURDIR}/API_2_TKR_SEVTB_1.par | if_present=True |
        """
        parameters = read_file(path, parse_parameters)
        _delete(self._bench, parameters, if_present=if_present)

    @keyword("Write Load Scripts")
    def write_load_scripts(
        self,
        path: Path,
        cap: Path | None = None,
        *,
        folder: Path | None = None,
        key_set: str | None = None,
        overwrite: bool = False,
    ) -> list[Path]:
        """Writes the .ldr and the .clr of a .par file, and returns their paths. It needs no card.

        They take the .par file's name, and go beside it or into ``folder``. A file that is there
        already is replaced only with ``overwrite=True``. The packets have SPI ``0A 00`` and counter
        1 (TS 51.013 4.7.3.1), and the TAR and, by default, the key set of the profile's ``ram``.

        Example:
        | ${ldr} | ${clr} = | `Write Load Scripts` | ${CURDIR}/API_2_TKR_SEVTB_1.par | folder=${OUTPUT DIR} |
        """
        delivery, bench = Delivery.read(path, cap), self._bench
        sender = Sender(bench.journal, ProfileDirectory(bench.profile), {})
        composer = Composer(bench.profile.sms.header_in_every_part)
        security = replace(_LOADING_SECURITY, key_set=key_set)

        def envelopes(command: Command) -> list[bytes]:
            packet = sender.build(Script.compact([command]), ISSUER_TARGET, security)
            return [USUAL_WRAPPING.envelope(part.tpdu) for part in composer.formatted(packet)]

        folder = folder or path.parent
        texts = {
            folder / f"{path.stem}.ldr": delivery.load_script(envelopes),
            folder / f"{path.stem}.clr": delivery.clean_up_script(envelopes),
        }
        if not overwrite and (taken := [target for target in texts if target.exists()]):
            raise UsageError(f"{taken[0]} exists already; overwrite=True replaces it.")
        try:
            folder.mkdir(parents=True, exist_ok=True)
            for target, text in texts.items():
                when_file_is_free(partial(target.write_text, text, encoding="ascii"))
        except OSError as error:
            raise UsageError(f"{error.filename} cannot be written: {error.strerror}.") from None
        return list(texts)

    @keyword("Expect Test Applet Results")
    def expect_test_applet_results(self, aid: bytes, cases: int) -> None:
        """Selects one of the specifications' own test applets, and fails unless all its cases passed.

        Such an applet answers SELECT with its AID, a count, and ``CC`` for each case that passed.
        ``cases`` is the count that it must give. A failure names the cases. The applet stays selected.

        Example:
        | `Expect Test Applet Results` | A0 00 00 00 09 00 02 FF FF FF FF 89 28 A4 05 02 | cases=13 |
        """
        if not 0 <= cases <= 0xFF:
            raise UsageError(f"cases is 0 to 255, not {cases}.")
        reply = self._bench.session.select(aid)
        if not is_success(reply.sw):
            raise CommandRefused(f"SELECT of {show(aid)}", reply.sw)
        try:
            results = AppletResults.parse(reply.data)
        except CodecError as error:
            shown = show(reply.data) or "nothing"
            raise CardFault(f"SELECT returned {shown}, not an AID and results: {error}.") from None
        if results.aid != aid:
            raise CardFault(f"The results are those of {show(results.aid)}, not of {show(aid)}.")
        faults, count = [], len(results.verdicts)
        if results.failed:
            faults.append(f"failed {_numbers(results.failed)}")
        if count < cases:
            faults.append(f"has no result for {_numbers(range(count + 1, cases + 1))}")
        if count > cases:
            faults.append(f"reports {count} cases, not {cases}")
        if faults:
            raise CardFault(f"The applet {show(aid)} {' and '.join(faults)}.")
