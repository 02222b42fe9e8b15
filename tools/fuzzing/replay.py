"""Replays a campaign on the simulator, and branches off it with mutated steps.

Each branch is a forked copy of the card, so that it starts from a state which the campaign has
built, and the replay goes on unharmed. Only one process runs at a time.
"""

from __future__ import annotations

import gc
import os
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from random import Random

from fuzzing import mutation
from fuzzing.findings import Findings
from fuzzing.recording import NEW_CARD, RESET
from fuzzing.traffic import Step
from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.cat import ProactiveCommand, TerminalResponse
from uicctest.codec.errors import CodecError
from uicctest.simulator import SimulatedCard
from uicctest.simulator.vm import limits
from uicctest.simulator.vm.errors import Unsupported

_BRANCH_LENGTHS = (10, 30, 80)
_MOST_ANSWERED = 6
_BYTECODES = 500_000
"""Fewer than the card allows, or a few endless applets in one branch would look like a hang."""


class _Player:
    def __init__(self) -> None:
        self.card = SimulatedCard()
        self.sent: list[str] = []

    def play(self, events: Iterable[str]) -> Response:
        response = Response()
        for event in events:
            self.sent.append(event)
            if event == NEW_CARD:
                self.card = SimulatedCard()
            elif event == RESET:
                self.card.reset()
            else:
                response = Response.parse(self.card.transmit(bytes.fromhex(event)))
        return response

    def branch(self, steps: Sequence[Step], chance: Random) -> None:
        rate = chance.choice((0.03, 0.1, 0.3))
        for index, step in enumerate(steps):
            if step.is_command and (index == 0 or chance.random() < rate):
                response = self.play(step.mutated(chance))
                if chance.random() < 0.5:
                    self._answer(response, chance)
                if chance.random() < 0.5:
                    continue
            self.play(step.events)

    def _answer(self, response: Response, chance: Random) -> None:
        """Serve the proactive commands that a mutated step may have brought."""
        for _ in range(_MOST_ANSWERED):
            if response.sw1 != 0x91:
                return
            fetched = self.play([Command(0x80, Ins.FETCH, le=response.sw2).for_t0().hex()])
            answer = b"\0"
            with suppress(CodecError):
                answer = bytes(TerminalResponse.to(ProactiveCommand.parse(fetched.data)))
            if chance.random() < 0.3:
                answer = mutation.structured(chance, answer)
            apdu = Command(0x80, Ins.TERMINAL_RESPONSE, data=answer[:0xFF]).for_t0()
            response = self.play([apdu.hex()])


def _time_in_branches() -> float:
    times = os.times()
    return times.children_user + times.children_system


def replay(steps: Sequence[Step], chance: Random, seconds: float, findings: Findings) -> int:
    """Return the number of branches. A rare kind of step gets more of them than its share."""
    kinds = Counter(step.kind for step in steps if step.is_command)
    weights = [kinds[step.kind] ** -0.7 if step.is_command else 0 for step in steps]
    per_weight, due = seconds / sum(weights), _time_in_branches()
    player, count = _Player(), 0
    gc.freeze()  # or each branch would copy the pages of all steps
    for index, step in enumerate(steps):
        due += weights[index] * per_weight
        while step.is_command and _time_in_branches() < due:
            own, count = Random(chance.random()), count + 1
            ahead = steps[index : index + own.choice(_BRANCH_LENGTHS)]
            _in_a_copy(player, f"# after step {index}, in {step.suite}", ahead, own, findings)
        player.play(step.events)
        player.sent.clear()
    gc.unfreeze()
    return count


def _in_a_copy(
    player: _Player, place: str, steps: Sequence[Step], chance: Random, findings: Findings
) -> None:
    if child := os.fork():
        if status := os.waitpid(child, 0)[1]:
            raise ChildProcessError(f"a branch ended with wait status {status} {place}")
        return
    status = 1
    limits.BYTECODES = _BYTECODES
    try:
        findings.attempt(
            lambda: player.branch(steps, chance),
            (Unsupported,),
            lambda: "\n".join([place, *player.sent]).encode(),
        )
        status = 0
    finally:
        os._exit(status)
