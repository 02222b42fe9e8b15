"""The one guard that each PIN, unblock code and ADM key passes on its way to the card."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field

from uicctest.codec.apdu import Ins
from uicctest.codec.frozen import frozen
from uicctest.errors import Kind, UsageError
from uicctest.terminal.codes.presentations import UNBLOCK_CODES, Answer, Presentation, attempts_told

TYPED = "a typed value"
"""Stands for a value that is no entry of the profile."""

_USUAL_ATTEMPTS = 3


class CodeWithheld(UsageError):
    """A command was not sent, because it could cost the card an attempt or a code."""

    kind = Kind.PROFILE


@frozen
class Refusal:
    """The card refused the profile's `entry` as its `code`. It holds no value."""

    code: str
    entry: str
    is_certain: bool = True
    """If not, the value was sent and the answer was not seen."""
    attempts_before: int | None = None


class CodeStore:
    """What is remembered of a card's codes. This one forgets when the run ends."""

    def __init__(self) -> None:
        self._refusals: list[Refusal] = []

    @property
    def refusals(self) -> list[Refusal]:
        return self._refusals

    def replace(self, old: Iterable[Refusal], new: Iterable[Refusal] = ()) -> None:
        gone = set(old)
        refusals = list(dict.fromkeys([*(r for r in self.refusals if r not in gone), *new]))
        if refusals != self.refusals:
            self._keep(refusals)

    def note_accepted(self, code: str) -> None:
        pass

    def was_accepted(self, code: str) -> bool:
        """Say whether the card accepted, in an earlier run, the value that the profile has now."""
        return False

    def _keep(self, refusals: list[Refusal]) -> None:
        self._refusals = refusals


@dataclass(slots=True)
class CodeState:
    """What this run has learnt of one code."""

    attempts: int | None = None
    most_attempts: int = _USUAL_ATTEMPTS
    value: bytes | None = field(default=None, repr=False)
    """The right value, if the card has shown it."""
    is_proved: bool = False
    """Whether the card has accepted the profile's value, which may have been changed since."""
    wrong_values: set[bytes] = field(default_factory=set, repr=False)
    is_spent_by_earlier_test: bool = False

    def set_right(self, value: bytes) -> None:
        if value != self.value:
            self.wrong_values.clear()
        self.value, self.attempts = value, self.most_attempts
        self.is_spent_by_earlier_test = False

    def spend(self, value: bytes) -> None:
        self.wrong_values.add(value)
        self.value = None if value == self.value else self.value
        self.attempts = None if self.attempts is None else max(self.attempts - 1, 0)


def new_states() -> dict[str, CodeState]:
    return defaultdict(CodeState)


@dataclass(slots=True)
class CodeGuard:
    """Call `admit` before a command goes, then `note_answer` or `note_unseen`.

    A value is wrong on purpose when the card has shown another to be right. Any other value
    is tried once, and never with the last attempt.
    """

    profile_codes: Mapping[str, bytes]
    store: CodeStore
    states: dict[str, CodeState]
    is_lasting: bool
    """Whether the card outlasts the run, and so can be harmed."""
    is_trusted: bool
    """The simulator with its own profile: its codes need no proof and no guard."""
    ask_attempts: Callable[[str], object] = lambda _code: None
    prove: Callable[[str, bool], object] = lambda _pin, _is_for_script: None
    may_spend_last: bool = False
    on_trial: set[str] = field(default_factory=set)
    """The codes whose value in the profile this test has presented, and no run has proved."""
    found_wrong: set[str] = field(default_factory=set)
    """Those of them that the card has refused. The profile is then in doubt, not the card."""
    _unseen: list[Presentation] = field(default_factory=list)
    _hidden_refusals: list[str] = field(default_factory=list)

    def prepare(self, presented: Sequence[Presentation], *, is_script: bool) -> None:
        """Prove the PINs that these commands rely on, and raise if one may not be sent."""
        if self.is_trusted:
            return
        for code in dict.fromkeys(each.code for each in presented):
            self._settle(code)
            state = self.states[code]
            if state.value is None and (is_script or state.attempts is None):
                self.ask_attempts(code)  # a script's response may hide the answer
        for pin in self._pins_to_prove(presented):
            self.prove(pin, is_script)
        states = deepcopy(self.states)
        for each in presented:
            self._check(each, states[each.code])
            if each.value != states[each.code].value:
                states[each.code].spend(each.value)
            elif each.new_value:
                states[each.pin].set_right(each.new_value)

    def admit(self, presented: Sequence[Presentation], *, is_script: bool) -> None:
        """As `prepare`. A value in doubt is then written down first, in case of a kill."""
        self.prepare(presented, is_script=is_script)
        doubts = [
            Refusal(each.code, self._entry(each), False, self.states[each.code].attempts)
            for each in presented
            if self._is_on_trial(each)
        ]
        if doubts:
            self.store.replace((), doubts)
        own = {each.code for each in doubts if each.entry == each.code}
        self.on_trial |= {code for code in own if not self.store.was_accepted(code)}
        self._unseen += presented

    def require_right(self, presented: Presentation) -> None:
        """Raise unless a value that is meant to be right may be sent."""
        state = self.states[presented.code]
        if presented.value in state.wrong_values:
            raise self._refused_before(presented)
        if state.attempts == 1 and presented.value != state.value and not self.may_spend_last:
            raise self._last_attempt(presented)

    def note_answer(self, presented: Presentation, sw: int | None) -> None:
        """Take the card's status. None says that the command was not executed."""
        state, answer = self.states[presented.code], Answer.NOT_COMPARED
        if sw is not None and (state.attempts != 0 or Answer.of(sw) is Answer.ACCEPTED):
            answer = Answer.of(sw)
        self._note(presented, answer)
        if sw is not None:
            self.note_attempts(presented.code, attempts_told(sw))

    def note_unseen(self, presented: Presentation) -> None:
        """The command was executed, but only the script's last status came back."""
        if (right := self.states[presented.code].value) is not None:
            self._note(presented, Answer.ACCEPTED if presented.value == right else Answer.REFUSED)

    def note_attempts(self, code: str, attempts: int | None) -> None:
        if attempts is not None:
            state = self.states[code]
            state.attempts, state.most_attempts = attempts, max(attempts, state.most_attempts)

    def trust(self, code: str) -> None:
        """Take the profile's value for right, without asking the card."""
        if not (state := self.states[code]).is_proved:
            state.value, state.is_proved = self.profile_codes[code], True

    def may_restore(self, pin: str) -> bool:
        """Say whether the card has accepted the value that the profile has for this PIN."""
        return self.is_trusted or self.states[pin].is_proved or self.store.was_accepted(pin)

    def refusals(self, code: str) -> list[Refusal]:
        self._settle(code)
        return self._stored(code)

    def begin_test(self) -> None:
        self.on_trial.clear()
        self.found_wrong.clear()

    def end_test(self) -> list[str]:
        """Name the codes that the card refused in a script, where no response showed it."""
        for code in dict.fromkeys(each.code for each in self._unseen):
            self._settle(code)
        for state in self.states.values():
            state.is_spent_by_earlier_test = (state.attempts or 0) < state.most_attempts
        refused, self._hidden_refusals = self._hidden_refusals, []
        return [
            f"The card refused {code} in a script, and no step expected it." for code in refused
        ]

    def _pins_to_prove(self, presented: Sequence[Presentation]) -> list[str]:
        """A wrong PIN does not halt a script, and UNBLOCK PIN would store a mistyped one."""
        pins = []
        for at, each in enumerate(presented):
            own, state = self.profile_codes.get(each.pin), self.states[each.pin]
            if own is None or state.is_proved:
                continue
            if each.ins is Ins.UNBLOCK_PIN and each.new_value == own:
                self.ask_attempts(each.pin)
                pins += [each.pin] * (state.attempts != 0 and not self.may_restore(each.pin))
            elif each.value == own and any(each.pin == later.pin for later in presented[at + 1 :]):
                pins.append(each.pin)
        return list(dict.fromkeys(pins))

    def _check(self, presented: Presentation, state: CodeState) -> None:
        is_own = presented.value == self.profile_codes.get(presented.code)
        if presented.value == state.value or state.attempts == 0:
            return
        if not (self.is_lasting or (is_own and state.value is None)):
            return
        stored = self._stored(presented.code)
        is_last = (_USUAL_ATTEMPTS - len(stored) if state.attempts is None else state.attempts) <= 1
        if state.value is not None:
            if is_last and not self._may_block(presented.code, state):
                raise self._last_attempt(presented)
            return
        entry = self._entry(presented)
        # Typed values can be told apart only in the run that typed them.
        is_stored = any(each.entry == entry for each in stored)
        if presented.value in state.wrong_values or (
            is_stored and not (entry == TYPED and state.wrong_values)
        ):
            raise self._refused_before(presented)
        if is_last and not self.may_spend_last:
            raise self._last_attempt(presented)

    def _may_block(self, code: str, state: CodeState) -> bool:
        """A PIN that has a way back may be blocked, by a test that spends all its attempts."""
        unblock_code = UNBLOCK_CODES.get(code, "")
        if unblock_code not in self.profile_codes or self._stored(unblock_code):
            return False
        return self.states[unblock_code].is_proved or not state.is_spent_by_earlier_test

    def _is_on_trial(self, presented: Presentation) -> bool:
        state = self.states[presented.code]
        is_own = presented.value == self.profile_codes.get(presented.code)
        is_guarded = not self.is_trusted and (is_own or self.is_lasting)
        return is_guarded and not state.is_proved and state.value is None and state.attempts != 0

    def _note(self, presented: Presentation, answer: Answer) -> None:
        code, state, entry = presented.code, self.states[presented.code], self._entry(presented)
        if presented in self._unseen:
            self._unseen.remove(presented)
        if self._is_on_trial(presented):
            void = [r for r in self._stored(code) if r.entry == entry and not r.is_certain]
            if answer is Answer.ACCEPTED and entry == code:
                void = self._stored(code)  # the other values were wrong, as they were meant to be
            self.store.replace(void, [Refusal(code, entry)] * (answer is Answer.REFUSED))
            if answer is Answer.REFUSED and entry == code:
                self.found_wrong.add(code)
        if answer is Answer.REFUSED:
            state.spend(presented.value)
        elif answer is Answer.ACCEPTED:
            state.set_right(presented.value)
            self._note_proof(code)
            if presented.new_value:
                self.states[presented.pin].set_right(presented.new_value)
                self._note_proof(presented.pin)

    def _note_proof(self, code: str) -> None:
        state = self.states[code]
        if not state.is_proved and state.value == self.profile_codes.get(code):
            state.is_proved = True
            if not self.is_trusted:
                self.store.note_accepted(code)

    def _settle(self, code: str) -> None:
        """Judge the values whose answer was not seen, by the attempts that are left now."""
        unseen = [each for each in self._unseen if code in (each.code, each.pin)]
        self._unseen = [each for each in self._unseen if each not in unseen]
        for each in unseen:
            self.states[each.code].attempts = None
            if each.new_value:
                self.states[each.pin].value = self.states[each.pin].attempts = None
        for each_code in {code, *(each.code for each in unseen)}:
            self._judge_doubts(each_code, [each for each in unseen if each.code == each_code])

    def _judge_doubts(self, code: str, unseen: Sequence[Presentation]) -> None:
        state = self.states[code]
        doubts = [] if self.is_trusted else [r for r in self._stored(code) if not r.is_certain]
        if (doubts or unseen) and state.attempts is None and not self.is_trusted:
            self.ask_attempts(code)
        for doubt in doubts:
            if state.attempts is None:
                continue
            is_refused = state.attempts < (doubt.attempts_before or _USUAL_ATTEMPTS)
            self.store.replace([doubt], [Refusal(code, doubt.entry)] * is_refused)
            if is_refused and unseen:
                state.wrong_values |= {e.value for e in unseen if self._entry(e) == doubt.entry}
                self._hidden_refusals.append(code)
                self.found_wrong |= {code} & {doubt.entry}

    def _stored(self, code: str) -> list[Refusal]:
        return [each for each in self.store.refusals if each.code == code]

    def _entry(self, presented: Presentation) -> str:
        if presented.value == self.profile_codes.get(presented.code):
            return presented.code
        names = (name for name, value in self.profile_codes.items() if value == presented.value)
        return next(names, TYPED).casefold()

    def _refused_before(self, presented: Presentation) -> CodeWithheld:
        code, entry = presented.code, self._entry(presented)
        stored = [each for each in self._stored(code) if each.entry == entry]
        reason = "the card has called this value wrong"
        if stored and not any(each.is_certain for each in stored):
            reason = "this value was presented before, and the card's answer was not seen"
        cure = f"To present a wrong value on purpose, first present the right one for {code}."
        if entry == code:
            cure = f"Mend pins.{code} in the profile."
        if stored and self.is_lasting:
            cure += f" To have it tried again, run `uicctest doctor --clear-refusal {_word(code)}`."
        return CodeWithheld(f"{_step(presented)} was not sent: {reason}. {cure}")

    def _last_attempt(self, presented: Presentation) -> CodeWithheld:
        code = presented.code
        if self.states[code].value is None:
            cure = (
                "If you are sure of the profile's value, run "
                f"`uicctest doctor --check-codes {_word(code)} --spend-last-attempt`."
            )
        elif code in UNBLOCK_CODES:
            cure = f"This value is wrong. To block {code} on purpose, use `Keep PIN` first."
        else:
            cure = f"This value is wrong, and {code} cannot be unblocked."
        return CodeWithheld(f"{_step(presented)} was not sent: one attempt is left. {cure}")


def _step(presented: Presentation) -> str:
    return f"{presented.ins.name.replace('_', ' ')} for {presented.pin}"


def _word(code: str) -> str:
    return f'"{code}"' if " " in code else code
