"""Ends the proactive session that a test has left open."""

from __future__ import annotations

from uicctest.errors import CardFault, CardUnavailable, NotRestored, Problem, UsageError, reworded
from uicctest.terminal.session import CardSession
from uicctest.terminal.toolkit.proactive import ProactiveTerminal


def end_session(session: CardSession) -> list[Problem]:
    """Name the command that a test left, and clear it so that the next test does not meet it."""
    terminal = session.terminal
    problems = [] if terminal.may_stay_open else _left_open(terminal)
    terminal.passing_time.stop()
    if problems or terminal.in_session:
        try:
            with session.link.housekeeping():
                session.make_usable()
        except (CardFault, CardUnavailable, UsageError) as error:
            problems.append(NotRestored(f"The card could not be put back: {error}"))
    terminal.may_stay_open = False
    terminal.answered.clear()
    return problems


def _left_open(terminal: ProactiveTerminal) -> list[Problem]:
    try:
        terminal.settle()
        if terminal.unanswered:
            return [f"The proactive command {terminal.unanswered.name} was not answered."]
        if terminal.is_waiting:
            with terminal.link.housekeeping():
                return [f"The proactive command {terminal.fetch().name} was left pending."]
    except CardFault as fault:
        return [reworded(fault, f"A proactive command was left pending. {fault}")]
    except CardUnavailable as error:
        return [error]
    return []
