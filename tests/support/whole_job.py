"""A lab's whole job, by the manual's commands. It runs beside an empty virtual reader."""

import json
import shlex
import socket
import subprocess
import sys
import threading
from contextlib import contextmanager, suppress
from pathlib import Path

from support.manual import blocks
from uicctest.adapters import vpcd
from uicctest.errors import CardUnavailable
from uicctest.simulator import SimulatedCard
from virtual_reader import holds_card, wait_until

FEW_TESTS = ["--test=6.4.1.1 *", "--test=6.4.1.2 *", "--test=6.5.7.1 *"]
FAULTS = {"03 90 00 01 01 01": "03 90 00 01 01 00", "01 90 00 66": "01 90 00 67"}
ONLY_IN_THE_SECOND_TEST = bytes.fromhex("03 90 00 01 01 01")


class Sample(SimulatedCard):
    faults = ()
    run_to_kill = None

    def transmit(self, apdu):
        response = super().transmit(apdu)
        if self.run_to_kill and ONLY_IN_THE_SECOND_TEST in response:
            self.run_to_kill.kill()
            self.run_to_kill = None
        for right in self.faults:
            response = response.replace(bytes.fromhex(right), bytes.fromhex(FAULTS[right]))
        return response


@contextmanager
def inserted(number, slot=0):
    card = Sample([f"sample{number}.toml"])

    def serve():
        with suppress(OSError, CardUnavailable):
            vpcd.serve(card, connection)

    with vpcd.connect(vpcd.DEFAULT_PORT + slot) as connection:
        threading.Thread(target=serve, daemon=True).start()
        wait_until(lambda: holds_card(str(slot)), "the card")
        yield card
        connection.shutdown(socket.SHUT_RDWR)
    wait_until(lambda: not holds_card(str(slot)), "the empty reader")


def main():
    said = {}

    def type_in(name, line, killed_by=None):
        words = shlex.split(line)
        words[-1:] = [*FEW_TESTS * (words[-1] == "ts103481"), words[-1]]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        with subprocess.Popen(words, **pipes) as process:
            if killed_by:
                killed_by.run_to_kill = process
            text = process.communicate()[0]
        said[name] = process.returncode, text

    lines = "".join(blocks("docs/running.md", "sh")).splitlines()
    run, resume, report, defect, play, rack, join, report_all = lines
    with inserted(1) as card:
        card.faults = FAULTS
        type_in("killed", run, killed_by=card)
        type_in("resumed", resume)
        type_in("report", report)
        type_in("defect", defect)
        type_in("played", play)
    with inserted(2):
        type_in("played on a sound card", play)
        with inserted(3, slot=1):
            type_in("pair1", rack)
    with inserted(4), inserted(5, slot=1):
        type_in("pair2", rack.replace("pair1", "pair2"))
    type_in("joined", join)
    type_in("batch", report_all)
    Path(sys.argv[1]).write_text(json.dumps(said))


if __name__ == "__main__":
    main()
