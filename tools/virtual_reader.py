"""Runs a command beside a private pcscd whose virtual reader holds `uicctest serve`.

    virtual_reader.py robot --variable CARD:pcsc --variable PROFILE:simulator suites

vpcd listens on every interface, so all of it runs in network and mount namespaces of its own.
Nothing outside can reach it, it sees no real reader, and several can run at once. Linux only.
Each call has a new card, and a temporary UICCTEST_DATA. For several steps, run a shell.
"""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from importlib.util import find_spec
from pathlib import Path

from uicctest.adapters.pcsc import PcscCard
from uicctest.adapters.vpcd import DEFAULT_PORT
from uicctest.errors import CardUnavailable

DRIVER = Path("/usr/lib/pcsc/drivers/serial/libifdvpcd.so")
_SOCKET = Path("/run/pcscd/pcscd.comm")
_PATH = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"], "/usr/sbin:/sbin"])
_UNSHARE = [
    "unshare",
    "--net",
    "--mount",
    *(["--map-root-user"] if os.name == "posix" and os.geteuid() else []),
]
_PATIENCE = 60


def missing() -> str | None:
    """Say what this machine lacks for a virtual reader."""
    for program in ("pcscd", "unshare", "ip", "mount"):
        if not shutil.which(program, path=_PATH):
            return f"{program} is not installed"
    if not DRIVER.exists():
        return "vpcd is not installed (Debian: vsmartcard-vpcd)"
    if not find_spec("smartcard"):
        return "pyscard is not installed"
    if subprocess.run([*_UNSHARE, "true"], capture_output=True).returncode:
        return "this user may not create namespaces"
    return None


def wait_until(is_ready: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + _PATIENCE
    while not is_ready():
        if time.monotonic() > deadline:
            raise SystemExit(f"Gave up waiting for {what}.")
        time.sleep(0.05)


def holds_card(reader: str = "") -> bool:
    try:
        PcscCard(reader).close()
    except CardUnavailable:
        return False
    return True


@contextmanager
def _running(command: list[str], *, is_heard: bool = False) -> Iterator[subprocess.Popen[bytes]]:
    output = sys.stderr if is_heard else subprocess.DEVNULL
    with subprocess.Popen(command, stdout=output) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def pcscd(*, with_reader: bool = True) -> Iterator[None]:
    """Run pcscd. Only for use inside the namespaces."""
    usage = subprocess.run(["pcscd", "--help"], capture_output=True, text=True).stdout
    no_polkit = ["--disable-polkit"] if "--disable-polkit" in usage else []
    with tempfile.TemporaryDirectory() as folder:
        if with_reader:
            Path(folder, "vpcd").write_text(
                f'FRIENDLYNAME "Virtual PCD"\nDEVICENAME /dev/null:{DEFAULT_PORT}\n'
                f"LIBPATH {DRIVER}\n"
            )
        try:
            with _running(["pcscd", "--foreground", "--config", folder, *no_polkit]):
                wait_until(_SOCKET.exists, "pcscd")
                yield
        finally:
            shutil.rmtree(_SOCKET.parent, ignore_errors=True)


def _insert_card(stack: ExitStack, slot: int, variants: list[str], is_heard: bool) -> int | None:
    """Return the exit status of a card that did not start."""
    options = [f"--port={DEFAULT_PORT + slot}", *(f"--variant={name}" for name in variants)]
    serve = [sys.executable, "-m", "uicctest", "serve", *options]
    card = stack.enter_context(_running(serve, is_heard=is_heard))
    wait_until(lambda: card.poll() is not None or holds_card(str(slot)), "the card")
    return card.returncode


def _run_inside(arguments: argparse.Namespace) -> int:
    subprocess.run(["ip", "link", "set", "lo", "up"], check=True)
    for hidden in ("/run", "/dev/bus/usb"):
        if Path(hidden).exists():
            subprocess.run(["mount", "-t", "tmpfs", "tmpfs", hidden], check=True)
    with ExitStack() as stack:
        # The card is new, so counters that were stored for an earlier one do not apply.
        os.environ["UICCTEST_DATA"] = stack.enter_context(tempfile.TemporaryDirectory())
        if arguments.start != "nothing":
            stack.enter_context(pcscd())
        for slot in range(arguments.cards if arguments.start == "card" else 0):
            if (
                status := _insert_card(stack, slot, arguments.variant, arguments.verbose)
            ) is not None:
                return status
        return subprocess.run(arguments.command).returncode


def main() -> int:
    parser = argparse.ArgumentParser(description=str(__doc__).splitlines()[0])
    parser.add_argument("--variant", action="append", default=[], help="of the simulated card")
    parser.add_argument("--cards", type=int, choices=(1, 2), default=1, help="one in each reader")
    parser.add_argument(
        "--start",
        choices=("card", "reader", "nothing"),
        default="card",
        help="how much to start; the command starts the rest",
    )
    parser.add_argument("--verbose", action="store_true", help="show what the card prints")
    parser.add_argument("--inside", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("command", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()
    if not arguments.command:
        parser.error("give the command to run")
    os.environ["PATH"] = _PATH
    if arguments.inside:
        return _run_inside(arguments)
    if lack := missing():
        raise SystemExit(f"There can be no virtual reader: {lack}.")
    return os.execvp("unshare", [*_UNSHARE, sys.executable, __file__, "--inside", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
