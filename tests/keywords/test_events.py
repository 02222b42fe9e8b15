"""`Cause Event` triggers the probe with each event of the APIs, and with no other."""

import tomllib

import pytest

from support.suites import run_steps, run_suite
from uicctest.locations import DATA

NEEDS = {
    "EVENT_MENU_SELECTION": ("Install Probe    events=none    menu_texts=One", ""),
    "EVENT_MENU_SELECTION_HELP_REQUEST": (
        """On Installation
    Applet Also Calls    ToolkitRegistry.initMenuEntry    "One"    0    3    0    true    0    0
    Install Probe    events=none    menu=1""",
        "",
    ),
    "EVENT_TIMER_EXPIRATION": (
        """On Installation
    Applet Also Calls    ToolkitRegistry.allocateTimer
    Install Probe    events=none    timers=1""",
        "",
    ),
    "EVENT_STATUS_COMMAND": (
        """On Installation
    Applet Also Calls    ToolkitRegistry.requestPollInterval    30
    Install Probe    events=none""",
        "",
    ),
}
OF_A_RESOURCE = (
    "DATA_AVAILABLE",
    "CHANNEL_STATUS",
    "LOCAL_CONNECTION",
    "FILE_UPDATE",
    "HANDLER_AVAILABLE",
)


def events_of(family):
    tables = tomllib.loads((DATA / f"applets/probe-{family}/constants.toml").read_text())
    names = {
        name
        for table in tables["constants"].values()
        for name in table
        if name.startswith("EVENT_")
    }
    return sorted(names - {"EVENT_NOT_SUPPORTED", "EVENT_ALREADY_REGISTERED", "EVENT_NOT_ALLOWED"})


@pytest.mark.parametrize(("family", "application"), [("uicc", "USIM"), ("sim", "SIM")])
def test_each_event_triggers_the_applet_that_is_registered_to_it(family, application):
    events = [event for event in events_of(family) if not event.endswith(OF_A_RESOURCE)]
    tests = "".join(
        f"""
{event}
    Start Card Session    application={application}
    {NEEDS[event][0] if event in NEEDS else f"Install Probe    events={event}"}
    Forget Triggerings
    Cause Event    {event}
    Expect Status    90 00
    Expect Triggered    Applet1    event={event}
    [Teardown]    Restore Card
"""
        for event in events
    )
    run = run_suite(f"*** Test Cases ***{tests}")
    assert run.failures == {}
    assert len(run.tests) == len(events) > 20


@pytest.mark.parametrize(
    ("steps", "sent"),
    [
        ("EVENT_EVENT_DOWNLOAD_DATA_AVAILABLE    channel=2", "99 01 09 82 02 82 81 B8 02 82 00"),
        ("EVENT_EVENT_DOWNLOAD_LOCAL_CONNECTION    service_record=01 05 00", "C1 03 01 05 00"),
        ("EVENT_TIMER_EXPIRATION    timer=3", "A4 01 03"),
        ("EVENT_MENU_SELECTION_HELP_REQUEST    item=07", "90 01 07 95 00"),
        ("EVENT_PROACTIVE_HANDLER_AVAILABLE", "> 80 F2 00 0C"),
        ("EVENT_TERMINAL_CAPABILITY", "> 80 AA 00 00 04 A9 02 81 00"),
        ("EVENT_TERMINAL_APPLICATIONS", "DC 04 82 02 82 81"),
        ("EVENT_EXTERNAL_FILE_UPDATE    file=DF_TEST/EF_TARU", "> 00 D6 00 00 01 FF"),
        ("EVENT_REMOTE_FILE_UPDATE    file=DF_TEST/EF_TARU", "00 D6 00 00 01 FF"),
    ],
)
def test_details_reach_the_card(steps, sent):
    outcome = run_steps(f"Start Card Session\nCause Event    {steps}\nExpect Status    90 00")
    assert outcome.status == "PASS", outcome.message
    assert sent in outcome.log


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        (
            "EVENT_FORMATED_USSD",
            "'EVENT_FORMATED_USSD' is not a toolkit event. Did you mean EVENT_FORMATTED_USSD?",
        ),
        ("EVENT_STATUS_COMMAND    timer=1", "EVENT_STATUS_COMMAND takes no timer=."),
        ("EVENT_EXTERNAL_FILE_UPDATE", "Name the file to update with file=."),
        (
            "EVENT_EXTERNAL_FILE_UPDATE    file=DF_TEST",
            "DF_TEST is neither transparent nor linear fixed.",
        ),
    ],
)
def test_mistakes_are_named(steps, message):
    assert run_steps(f"Start Card Session\nCause Event    {steps}").message == message
