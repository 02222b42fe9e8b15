"""Gives `--rerunfailed` the first run's card, profile and paths."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from robot.conf import RobotSettings
from robot.errors import DataError
from robot.utils import glob_escape, normalize
from robot.variables import Variables

from uicctest.adapters.choice import open_card
from uicctest.config.profile import BUILT_IN, locate_profile, profile_for
from uicctest.listeners.tracing import RESUMED
from uicctest.locations import typed_path
from uicctest.report.card_facts import CardFacts
from uicctest.report.output import Output, read_output
from uicctest.report.result import Result
from uicctest.report.run_record import CardUse, Command
from uicctest.report.text import for_console
from uicctest.terminal.iccid import identify
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.toml_file import BadFile

Options = dict[str, Any]

_OF_THE_CARD = ("CARD", "PROFILE", "ICS", "BEARER", "MANAGED_BY")
_NO_SECRETS = (
    *("SHEET", "WAIVERS", "KEY_SET", "AES_KEY_SET", "PROVIDER", "TEST_RULE", "TESTB_RULE"),
    *("TAR007", "TAR009", "TAR026", "TAR028", "RFM_DETECTS_FORMAT"),
    *("ON_APPLET_CRASH", "ON_ODD_REPLY"),
)
PUBLIC_VARIABLES = (*_OF_THE_CARD, *_NO_SECRETS, "PCAP")


def _key(name: str) -> str:
    return str(normalize(name, ignore="_"))


def _typed_variables(options: Options) -> dict[str, str]:
    return dict(each.partition(":")[::2] for each in options.get("variable", ()))


def _absolute(path: str) -> str:
    return str(typed_path(path).absolute()) if typed_path(path).exists() else path


def command_of(sources: Sequence[str], options: Options) -> Command:
    """Return what a later rerun needs to know of this command line."""
    typed = _typed_variables(options)
    public = {_key(name): name for name in _NO_SECRETS}
    kept = {public[_key(name)]: value for name, value in typed.items() if _key(name) in public}
    for name in filter(kept.get, ("SHEET", "WAIVERS")):
        kept[name] = _absolute(kept[name])
    files = _settings(options).variable_files
    recorded = set(map(_key, (*PUBLIC_VARIABLES, RESUMED)))
    return Command(
        paths=[_absolute(source) for source in sources],
        pythonpath=_settings(options).pythonpath,
        variable_files=[_absolute(name) for name, arguments in files if not arguments],
        variables=kept,
        withheld=[name for name in typed if _key(name) not in recorded]
        + [name for name, arguments in files if arguments],
    )


def _settings(options: Options) -> Any:
    return RobotSettings({name: options.get(name, []) for name in ("variablefile", "pythonpath")})


def _given_variables(options: Options) -> dict[str, str]:
    variables = Variables()
    for name, arguments in _settings(options).variable_files:
        with suppress(DataError):  # robot reports it
            variables.set_from_file(name, arguments)
    given = {**variables.as_dict(decoration=False), **_typed_variables(options)}
    return {_key(name): str(value) for name, value in given.items()}


def as_first_run(sources: Sequence[str], options: Options) -> tuple[list[str], Options]:
    """Add to a rerun's command line what it leaves out. What it states prevails."""
    named = (options.get(name, "NONE") for name in ("rerunfailed", "rerunfailedsuites"))
    path = next((name for name in named if name.upper() != "NONE"), None)
    if path is None:
        return list(sources), options
    sys.path[:0] = _settings(options).pythonpath  # a variable file may be there
    given = _given_variables(options)
    try:
        first = read_output(Path(path))
    except BadFile as error:
        if "card" in given:  # robot reads JSON too
            return list(sources), options
        raise BadFile(f"{error} So its card is not known: add --variable CARD.") from None
    command = first.command or Command(paths=first.sources)
    options = {**options, "pythonpath": [*options.get("pythonpath", []), *command.pythonpath]}
    failures = [result for result in first.results if result.has_failed]
    uses = _card_uses(first, failures)
    taken = dict(command.variables)
    if chosen := _chosen(uses, given, first):
        if len(uses) > 1:
            options = _only_failures_of(chosen, failures, options)
        if not {"card", "profile"} <= given.keys():
            sys.path[:0] = command.pythonpath
            _refuse_another_card(chosen.facts)
        taken |= _card_variables(chosen, given, first)
        options["variablefile"] = [*options.get("variablefile", []), *command.variable_files]
    elif uses:  # the first card's keys and PINs must not go to this one
        _say(f"This is not the card of {path}, so its results will not replace the failures.")
    added = [f"{name}:{value}" for name, value in taken.items() if _key(name) not in given]
    options["variable"] = [*added, *options.get("variable", [])]
    if not sources:
        sources = command.paths
        options.setdefault("name", first.name)  # robot finds the failed tests by their full names
    if added:
        _say(f"As in the first run: {', '.join(added)}")
    stated = {*given, *(_key(name) for name, _ in _settings(options).variable_files)}
    if missing := [name for name in command.withheld if _key(name) not in stated]:
        _say(f"The first run also had {', '.join(missing)}. Give again what the tests need.")
    return list(sources), options


def _say(text: str) -> None:
    print(for_console(text), flush=True)


def _card_uses(first: Output, failures: Iterable[Result]) -> list[CardUse]:
    """Return each card with a failure. A test that a stop kept from running may name none."""
    recorded = [use for suite in first.suites for use in suite.cards]
    uses: list[CardUse] = []
    cards = [r.facts for r in failures if r.facts.card] or [r.facts for r in first.results]
    for facts in sorted(dict.fromkeys(cards), key=lambda facts: not facts.iccid):
        if facts.card and not any(_is_of(use, facts) for use in uses):
            unrecorded = CardUse(facts=facts, variables={})
            uses.append(next((use for use in recorded if use.facts == facts), unrecorded))
    return uses


def _is_of(use: CardUse, facts: CardFacts) -> bool:
    return use.facts.card == facts.card and use.facts.is_same_set_up(facts)


def _chosen(uses: list[CardUse], given: Mapping[str, str], first: Output) -> CardUse | None:
    fitting = [use for use in uses if given.get("card", use.facts.card) == use.facts.card]
    if len(fitting) > 1 and "profile" in given:
        path = os.path.realpath(locate_profile(given["profile"], Path()))
        fitting = [
            use
            for use in fitting
            if os.path.realpath(locate_profile(use.variables.get("PROFILE", BUILT_IN), Path()))
            == path
        ]
    if len(fitting) > 1 and "bearer" in given:
        fitting = [use for use in fitting if use.facts.bearer == given["bearer"].lower()]
    if len(fitting) > 1 and "managedby" in given:
        way = given["managedby"].upper().replace("-", "_")
        fitting = [
            use for use in fitting if (use.facts.managed_by or use.facts.bearer.upper()) == way
        ]
    if len(fitting) > 1:
        choices = [
            " ".join(
                f"--variable {name}:{value}"
                for name, value in (use.variables or {"CARD": use.facts.card}).items()
            )
            for use in fitting
        ]
        lead = f"{first.path} has failures on {len(fitting)} cards or set-ups. Rerun each alone:"
        raise BadFile("\n  ".join([lead, *choices]))
    return fitting[0] if fitting else None


def _only_failures_of(use: CardUse, failures: Iterable[Result], options: Options) -> Options:
    own = [result for result in failures if _is_of(use, result.facts)]
    if options.get("rerunfailed", "NONE").upper() != "NONE":
        rerun, selection = "rerunfailed", "test"
        names = [f"{result.parent.full_name}.{result.name}" for result in own]
    else:
        rerun, selection = "rerunfailedsuites", "suite"
        names = [result.parent.full_name for result in own]
    kept = {name: value for name, value in options.items() if name != rerun}
    return {**kept, selection: [*options.get(selection, []), *map(glob_escape, names)]}


def _card_variables(use: CardUse, given: Mapping[str, str], first: Output) -> dict[str, str]:
    if use.variables:
        return use.variables
    # An early version kept only the files' names, and a guess could send another card's keys.
    facts, built_in = use.facts, profile_for(BUILT_IN, None).name
    for name, shown in (("PROFILE", facts.profile), ("ICS", facts.statement)):
        if shown not in ("", built_in) and _key(name) not in given:
            raise BadFile(f"{first.path} does not say where {shown} is: add --variable {name}.")
    has_built_in_profile = facts.profile == built_in and facts.card.lower().startswith("pcsc")
    known = {"CARD": facts.card, "PROFILE": BUILT_IN * has_built_in_profile, "BEARER": facts.bearer}
    return {name: value for name, value in known.items() if value}


def _refuse_another_card(first: CardFacts) -> None:
    """The reader may hold another card by now, which must not get the first one's keys."""
    if first.is_built_in or not first.iccid:
        return
    iccid = ""
    with suppress(Exception), closing(open_card(first.card)) as card:  # the run reports it
        iccid = identify(Link(card, Journal()))[1]
    if iccid not in ("", first.iccid):
        raise BadFile(
            f"The first run was on the card {first.iccid}, but {first.card} now has {iccid}. "
            "Put the first card back, or name this one with --variable CARD and PROFILE."
        )
