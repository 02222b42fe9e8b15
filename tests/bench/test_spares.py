"""A probe is used again only when it is as new, and is gone before anything could see it."""

from collections import Counter
from contextlib import ExitStack
from unittest.mock import patch

import pytest

from card_state import differences, state_of
from support.suites import run_suite
from uicctest.bench.bench import Bench
from uicctest.probe.package import AppletClass
from uicctest.simulator import SimulatedCard
from uicctest.simulator.api.access.views import View
from uicctest.simulator.platform.installation import Installer
from uicctest.simulator.vm import interpreter

SETTINGS = """
*** Settings ***
Suite Setup    Run Keywords    Reuse Probes    ${WHICH}
...    AND    Start Card Session    application=${APPLICATION}
Suite Teardown    Restore Card
Test Setup    Start Card Session
Test Teardown    Restore Card
*** Keywords ***
Trigger
    Send Envelope SMS-PP
    Answer All Proactive Commands
Plain Steps
    Install Probe
    Applet Calls    EnvelopeHandler.findTLV    0x03    1
    Trigger
    Expect Result    TLV_NOT_FOUND
    Expect Triggered    Applet1
Does
    [Arguments]    @{call}    &{named}
    Install Probe
    Applet Calls And Checks    @{call}    &{named}
    Trigger
Sends
    [Arguments]    ${type}    ${objects}    ${length}
    Applet Calls And Checks    ProactiveHandler.init    ${type}    1    0x82
    Applet Calls And Checks    ProactiveHandler.appendArray    ${objects}    0    ${length}
    Applet Calls And Checks    ProactiveHandler.send
    Trigger
*** Test Cases ***
"""
PLAIN = "Plain Steps"
PROBES = (AppletClass.PROBE, AppletClass.SECOND_PROBE)


def probes_on(card):
    aids = card._parts.applications.registry.applications
    return [aid for aid in aids if len(aid) == 16 and aid[12] >> 4 == 7 and aid[13] in PROBES]


class Watch:
    """Counts in the simulator the probes that each test installs, and notes which it leaves."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, card):
        self.card, self.test = card, None
        self.installed, self.left = Counter(), {}

    def start_test(self, data, _result):
        self.test = data.name

    def end_test(self, data, _result):
        self.left[data.name], self.test = len(probes_on(self.card)), None

    def counting(self):
        original = Installer.install

        def install(*arguments):
            before = len(probes_on(self.card))
            result = original(*arguments)
            self.installed[self.test] += len(probes_on(self.card)) - before
            return result

        return patch.object(Installer, "install", install)


def watch(tests, *, which="PLAIN", application="SIM", card=None, faults=(), failing=()):
    """`tests` has each test's steps by its name, with ` | ` between them."""
    card = card or SimulatedCard()
    seen, before = Watch(getattr(card, "inner", card)), state_of(getattr(card, "inner", card))
    text = "".join(
        f"{name}\n    " + steps.replace(" | ", "\n    ") + "\n" for name, steps in tests.items()
    )
    with ExitStack() as stack:
        for each in (seen.counting(), *faults):
            stack.enter_context(each)
        variables = {"WHICH": which, "APPLICATION": application}
        seen.run = run_suite(SETTINGS + text, card=card, variables=variables, listener=seen)
    assert list(seen.run.failures) == list(failing), seen.run.failures
    assert seen.run.errors == []
    assert differences(before, state_of(seen.card)) == [], "nothing outlasts the run"
    return seen


def between_plain_tests(cases):
    tests = {"First": PLAIN}
    for name, steps in cases.items():
        tests |= {name: steps, f"After {name}": PLAIN}
    return tests


TRACELESS = {
    "A handler": "Does    EnvelopeResponseHandler.appendArray    01 02    0    2",
    "A caught exception": "Does    EnvelopeHandler.getValueLength    outcome=ToolkitException",
    "A proactive command": "Install Probe | Applet Sends Display Text | Trigger",
    "An implicit probe": "Applet Calls And Checks    EnvelopeHandler.getLength | Trigger",
    "An unread triggering": "Install Probe | Trigger",
    "A further session": "Install Probe | Start Card Session    profile=none",
    "A file put back": "Update File    DF_TEST/EF_TARU    85 | Plain Steps",
    "No probe at all": "Read File    EF_ICCID",
}


@pytest.mark.parametrize("application", ["SIM", "USIM"])
def test_one_instance_serves_tests_that_leave_no_trace(application):
    seen = watch(between_plain_tests(TRACELESS), application=application)
    assert +seen.installed == {"First": 1}


def test_restore_card_deletes_the_probe_of_a_suite_that_has_not_asked_for_reuse():
    seen = watch({"One": PLAIN, "Two": PLAIN}, which="NONE")
    assert (seen.installed, seen.left) == ({"One": 1, "Two": 1}, {"One": 0, "Two": 0})


REGISTRY = "Does    ToolkitRegistry"
DOUBTS = {
    "An event set": f"{REGISTRY}.setEvent    EVENT_UNFORMATTED_SMS_PP_ENV",
    "An event cleared": f"{REGISTRY}.clearEvent    EVENT_UNFORMATTED_SMS_PP_ENV",
    "A timer": f"{REGISTRY}.allocateTimer    outcome=ToolkitException",
    "Polling": f"{REGISTRY}.requestPollInterval    30",
    "A menu entry": f"{REGISTRY}.disableMenuEntry    1    outcome=ToolkitException",
    "A new object": "Does    ToolkitException.new    1",
    "A stored object": "Does    Probe.replaceKept    null",
    "A transaction": "Does    JCSystem.beginTransaction",
    "An uncaught exception": "Install Probe | Applet Calls    ToolkitException.throwIt    1"
    "    uncaught=True | Trigger | Expect Result    ToolkitException",
    "A proactive command that lasts": "Install Probe | Sends    0x28    8D 02 04 41    4",
    "A selection": "Install Probe | Select Application    Applet1",
    "A lock": "${p} =    Install Probe | Lock Applet    ${p.aid} | Unlock Applet    ${p.aid}",
    "A deletion": "Install Probe | Delete Probe",
    "A script": "Install Probe | Send Compact Script    rfm    SELECT 3F00 | Expect PoR    OK",
    "An unlisted command": "Install Probe | Send APDU    A0 FA 00 00 00 | Expect Status    XX 00",
    "Calls before the installation": "Declare Probe | On Triggering | Applet Calls And Checks"
    "    ToolkitRegistry.setEvent    4 | Read File    EF_ICCID | Install Probe | Trigger",
    "Calls at the installation": "On Installation | Applet Calls And Checks"
    "    ToolkitRegistry.setEvent    4 | Install Probe",
    "Calls before register": "On Installation    registered=False | Applet Calls And Checks"
    "    Probe.setNumber    4 | Install Probe",
    "A menu": "Install Probe    menu_texts=One",
    "A second probe with a trace": "Install Probe | Install Probe    Applet2 | On Triggering"
    "    Applet2 | Applet Calls And Checks    ToolkitRegistry.clearEvent    4"
    " | Send Envelope SMS-PP    to=Applet2",
    "A failed test": "Plain Steps | Fail",
    "A skipped test": "Plain Steps | Skip",
    "A call that never ran": "Install Probe | Applet Calls    EnvelopeHandler.getLength",
    "A reset while it waits": "Install Probe | Applet Sends Display Text | Send Envelope SMS-PP"
    " | Start Card Session",
}


def test_after_each_doubt_restore_card_deletes_the_probe_and_the_next_test_installs_one():
    seen = watch(between_plain_tests(DOUBTS), failing=list(DOUBTS)[-4:])
    assert [name for name in DOUBTS if seen.left[name]] == []
    assert [name for name in DOUBTS if seen.installed[f"After {name}"] != 1] == []


def test_a_file_view_of_the_uicc_api_is_a_doubt():
    cases = {"View": "Does    UICCSystem.getTheUICCView    CLEAR_ON_RESET"}
    assert watch(between_plain_tests(cases), application="USIM").left["View"] == 0


def test_a_test_that_fails_in_or_after_restore_card_leaves_nothing_to_the_next():
    late = "Plain Steps | [Teardown]    Run Keywords    Restore Card    AND    Fail"
    unanswered = "Install Probe | Applet Sends Display Text | Send Envelope SMS-PP"
    cases = {"Late": late, "Unanswered": unanswered}
    seen = watch(between_plain_tests(cases), failing=cases)
    assert seen.installed["After Late"] == seen.installed["After Unanswered"] == 1


OTHER_PROBES = {
    "Priority": "Install Probe    priority=2",
    "Events": "Install Probe    events=EVENT_UNFORMATTED_SMS_PP_ENV",
    "Access": "Install Probe    access=none",
    "TAR": "Install Probe    tar=11 22 33",
    "Class": "Install Probe    applet_class=2",
    "Package": "Install Probe    package=2",
    "Family": "Install Probe    api=uicc",
    "No reset": "[Setup]    NONE | Install Probe",
}


def test_only_the_same_installation_after_a_reset_gets_the_instance():
    seen = watch(between_plain_tests(OTHER_PROBES))
    assert [
        name for name in OTHER_PROBES if (seen.installed[name], seen.left[name]) != (1, 1)
    ] == []


OBSERVERS = {
    "A list": "List Applets",
    "Free memory": "Get Card Data    FF21",
    "Its TAR": "Send Envelope SMS-PP    to=74 01 01",
    "Its AID": "Select Application    A0000000090005FFFFFFFF8974010101    status=6X XX",
    "Any envelope": "Send Envelope Unrecognized",
    "A poll": "Send Status",
    "Another profile": "Start Card Session    without=SET UP MENU",
    "A second profile": "Send Terminal Profile",
    "Another application": "Start Card Session    application=USIM",
    "A script": "Send Compact Script    rfm    SELECT 3F00 | Expect PoR    OK",
    "No reuse": "[Setup]    Reuse Probes    NONE | Read File    EF_ICCID",
}


def test_it_is_gone_before_any_command_that_could_show_it():
    card, found = SimulatedCard(), {}
    transmit, begin_test = card.transmit, Bench.begin_test

    def watched(apdu):
        found["last"] = bool(probes_on(card))
        return transmit(apdu)

    met = []

    def note_last_command(bench):
        met.append(found["last"])
        begin_test(bench)

    card.transmit = watched
    tests = between_plain_tests({n: f"{s} | [Teardown]    NONE" for n, s in OBSERVERS.items()})
    watch(tests, card=card, faults=[patch.object(Bench, "begin_test", note_last_command)])
    by_test = dict(zip(tests, met[1:], strict=False))
    assert by_test["First"], "it was there for them to meet"
    assert [name for name in OBSERVERS if by_test[name]] == []


def test_a_bare_reset_finds_no_probe():
    assert watch({"First": PLAIN, "Reset": "Reset Card"}).left == {"First": 1, "Reset": 0}


PREPARED = (
    "On Installation | Applet Calls    ToolkitRegistry.allocateTimer"
    " | Install Probe    events=EVENT_PROFILE_DOWNLOAD, 12    menu_texts=One    timers=1"
    " | ${timer} =    Expect Result    1..8 | Install Probe    Applet2    priority=2"
    " | Cause Event    EVENT_TIMER_EXPIRATION    timer=${timer}"
    " | Expect Triggered    Applet1    event=EVENT_TIMER_EXPIRATION"
)


def test_prepared_probes_are_kept_only_for_a_test_that_allows_them():
    quiet = (
        "[Setup]    Reuse Probes    PLAIN | ${commands} =    Start Card Session"
        " | Should Be Empty    ${commands}"
    )
    of_a_channel = "Install Probe    events=EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS"
    tests = {"One": PREPARED, "Two": PREPARED, "Quiet": quiet, "Channel": of_a_channel}
    seen = watch(tests, which="PREPARED")
    assert +seen.installed == {"One": 2, "Channel": 1}
    assert seen.left == {"One": 2, "Two": 2, "Quiet": 0, "Channel": 0}


def test_a_probe_that_the_next_test_does_not_ask_for_is_not_triggered():
    event = "events=EVENT_UNFORMATTED_SMS_PP_ENV"
    cause = "Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV"
    seen = watch(
        {
            "Both": f"Install Probes    Applet1    Applet2    {event} | {cause}",
            "One": f"Install Probes    Applet1    {event} | {cause} | Expect Triggered    Applet1",
        }
    )
    assert (+seen.installed, seen.left) == ({"Both": 2}, {"Both": 2, "One": 1})


def test_a_kept_probe_without_a_stimulus_passes_no_check_of_silence():
    seen = watch({"First": PLAIN, "Idle": "Install Probe | Expect Not Triggered"}, failing=["Idle"])
    assert seen.run["Idle"].message.startswith("There is nothing to check")


# Faulty cards


def after_call(name, effect):
    """The card does `effect` whenever an applet calls this method."""
    original = interpreter._call_native

    def call(vm, method, words):
        if method.signature.name == name:
            effect()
        return original(vm, method, words)

    return patch.object(interpreter, "_call_native", call)


def toolkit_entry(card):
    return card._parts.toolkit.registry.get(probes_on(card)[0])


CAPACITY = "Does    EnvelopeHandler.getCapacity"


def test_a_call_that_drops_an_event_fails_no_later_test():
    card = SimulatedCard()
    fault = after_call("getCapacity", lambda: toolkit_entry(card).events.clear())
    seen = watch(between_plain_tests({"Faulty": CAPACITY}), card=card, faults=[fault])
    assert (seen.left["Faulty"], seen.installed["After Faulty"]) == (0, 1)


def test_a_call_that_adds_a_downloaded_event_shows_at_the_next_start():
    card = SimulatedCard()
    fault = after_call("getCapacity", lambda: toolkit_entry(card).events.add(12))
    seen = watch(between_plain_tests({"Faulty": CAPACITY}), card=card, faults=[fault])
    assert seen.installed["After Faulty"] == 1


def test_a_probe_that_the_card_has_locked_gives_no_verdict():
    card = SimulatedCard()

    def lock():
        card._parts.applications.registry.applications[probes_on(card)[0]].is_locked = True

    silent = "Install Probe | Send Envelope Unrecognized | Expect Not Triggered"
    tests = {"Sound": PLAIN, "Passes": silent, "Faulty": CAPACITY, "Silent": silent, "Last": PLAIN}
    tests |= {"Again": CAPACITY, "Calls": PLAIN}
    failing = ["Silent", "Calls"]
    seen = watch(tests, card=card, faults=[after_call("getCapacity", lock)], failing=failing)
    assert all("is locked or gone" in seen.run[name].message for name in failing)


SELECTS = "Does    SIMView.select    0x7F10"
AT_THE_MF = "Does    SIMView.select    0x2FE2"


def test_files_are_no_doubt_once_the_card_has_shown_that_it_forgets_them():
    assert +watch({"One": SELECTS, "Two": AT_THE_MF}).installed == {"One": 1}


def test_a_card_that_keeps_an_applets_file_gets_a_new_applet():
    original, earlier = View.__init__, []

    def inherit(view, *arguments):
        original(view, *arguments)
        if last := next((it for it in earlier[::-1] if it._applet is view._applet), None):
            view.df, view.ef = last.df, last.ef
        earlier.append(view)

    tests = {"One": SELECTS, "Two": AT_THE_MF, "Three": AT_THE_MF}
    seen = watch(tests, faults=[patch.object(View, "__init__", inherit)])
    assert seen.installed == dict.fromkeys(tests, 1)


class Mute:
    """It loses the answer to one particular READ BINARY."""

    is_volatile = True

    def __init__(self):
        self.inner = SimulatedCard()
        self.reset, self.close = self.inner.reset, self.inner.close

    def transmit(self, apdu):
        answer = self.inner.transmit(apdu)
        return b"" if apdu == bytes.fromhex("A0B0000103") else answer


@pytest.mark.parametrize("before", ["Install Probe", "No Operation"], ids=["in use", "spare"])
def test_a_lost_answer_is_a_doubt(before):
    steps = f"{before} | Read File    EF_ICCID    offset=1    length=3"
    seen = watch(between_plain_tests({"Lost": steps}), card=Mute(), failing=["Lost"])
    assert seen.installed["After Lost"] == 1


def test_the_next_run_deletes_a_probe_that_a_killed_run_has_kept():
    card = SimulatedCard()
    card.is_volatile = False
    before, variables = state_of(card), {"WHICH": "PLAIN", "APPLICATION": "SIM"}
    variables["PROFILE"] = "simulator"
    with patch("uicctest.bench.probe.ProbeBench._remove_all", side_effect=RuntimeError("killed")):
        run_suite(f"{SETTINGS}One\n    {PLAIN}", card=card, variables=variables)
    assert probes_on(card)
    run = run_suite("*** Test Cases ***\nT\n    Start Card Session", card=card, variables=variables)
    assert "An earlier run was cut short" in run.errors[0]
    assert differences(before, state_of(card)) == []
