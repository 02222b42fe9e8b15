"""What the probe can do, in both families."""

import pytest

from support.suites import run_suite
from uicctest.probe.api import api_of, families
from uicctest.simulator import SimulatedCard

SUITE = """
*** Settings ***
Test Setup    Start Card Session    application=${APPLICATION}
Test Teardown    Restore Card

*** Test Cases ***
Calls During Installation
    On Installation    Applet1
    ${timer} =    Applet Calls    ToolkitRegistry.allocateTimer
    Applet Also Calls    ToolkitRegistry.releaseTimer    ${timer}
    Applet Calls    EnvelopeHandler.getTheHandler
    Install Probe    Applet1    timers=1
    Expect Result    1..8
    Expect ToolkitException    HANDLER_NOT_AVAILABLE

Calls Per Event And Per Triggering
    Install Probe    menu_texts=One
    On Triggering    event=EVENT_MENU_SELECTION
    Applet Calls    EnvelopeHandler.getItemIdentifier
    On Triggering    event=EVENT_FORMATTED_SMS_PP_ENV
    Applet Calls    EnvelopeHandler.findAndCopyValue    0x33    byte[3]    0
    On Triggering    event=EVENT_FORMATTED_SMS_PP_ENV
    Applet Calls    EnvelopeHandler.findAndCopyValue    0x33    byte[3]    0
    Send Envelope SMS-PP    extra_tlvs=33 02 00 00
    Send Envelope SMS-PP    extra_tlvs=33 03 00 00 00
    Send Envelope Menu Selection    1
    Expect Result    1
    Expect Result    2
    Expect Result    3

A Handler In A Field Or A Static
    Applet Calls    Probe.storeInField    EnvelopeHandler
    Applet Calls    Probe.storeInStatic    ProactiveHandler
    Applet Calls    Probe.storeInField    ToolkitRegistry
    Send Envelope SMS-PP
    Expect SecurityException
    Expect SecurityException
    Expect No Exception

Order Across Packages Without A TAR
    Install Probe    A    events=EVENT_UNFORMATTED_SMS_PP_ENV    priority=3    package=2
    Install Probe    B    events=EVENT_UNFORMATTED_SMS_PP_ENV    priority=2    tar=none
    Install Probe    C    events=EVENT_UNFORMATTED_SMS_PP_ENV    priority=1    package=2
    Send Envelope SMS-PP    00    formatted=False
    Expect Triggered    C    B    A

Arming And Reading Are Not Triggerings
    Install Probe    events=EVENT_UNRECOGNIZED_ENVELOPE
    Applet Calls    Probe.getNumber
    Expect Not Triggered
    Send Envelope Unrecognized
    Expect No Exception
    Expect Triggered

Entered Again While It Waits
    Install Probe    events=EVENT_FORMATTED_SMS_PP_ENV, EVENT_MO_SHORT_MESSAGE_CONTROL_BY_${WHO}
    On Triggering    event=EVENT_FORMATTED_SMS_PP_ENV
    Applet Also Calls    ProactiveHandler.initDisplayText    0    4    "Hi"    0    2
    Applet Calls    ProactiveHandler.send
    On Triggering
    Applet Calls    ProactiveHandler.getTheHandler
    Send Envelope SMS-PP
    Expect Proactive Command    DISPLAY TEXT
    Send Envelope MO Short Message Control
    Send Terminal Response    result=0x12
    Expect Result    0x12
    Expect ToolkitException    HANDLER_NOT_AVAILABLE

An Escaping Exception Aborts The Transaction
    Applet Also Calls    Probe.setNumber    1
    Applet Also Calls    JCSystem.beginTransaction
    Applet Also Calls    Probe.setNumber    2
    Applet Calls    Probe.dereferenceNull    uncaught=True
    On Triggering
    Applet Calls    Probe.getNumber
    Send Envelope SMS-PP
    Send Envelope SMS-PP
    Expect NullPointerException
    Expect Result    1

Arrays Of Any Exact Length
    FOR    ${length}    IN RANGE    300    310
        Applet Calls    EnvelopeHandler.copy    55*${length}    ${length - 1}    1
        Applet Calls    EnvelopeHandler.copy    55*${length}    ${length}    1
        Send Envelope SMS-PP
        Expect Result    ${length}
        Expect Buffer    55*${length - 1}    82
        Expect ArrayIndexOutOfBoundsException
    END
"""
NAMES = [line for line in SUITE.splitlines()[6:] if line[:1].isalpha()]
LISTING = "*** Test Cases ***\nList\n    Start Card Session\n    List Applets\n    List Packages"


@pytest.fixture(scope="module", params=[("SIM", "SIM"), ("USIM", "NAA")])
def run_and_card(request):
    card = SimulatedCard()
    variables = dict(zip(("APPLICATION", "WHO"), request.param, strict=True))
    return run_suite(SUITE, card=card, variables=variables), card


@pytest.mark.parametrize("name", NAMES)
def test_the_probe_can(run_and_card, name):
    outcome = run_and_card[0][name]
    assert outcome.status == "PASS", outcome.message


def test_nothing_of_the_probe_is_left_on_the_card(run_and_card):
    run, card = run_and_card
    assert run.errors == []
    steps = LISTING.replace("    List", "    ${found} =    List")
    after, fresh = (run_suite(steps, card=each)["List"] for each in (card, SimulatedCard()))
    assert after.status == "PASS"
    assert _found(after) == _found(fresh) != []


def _found(outcome):
    return [line for line in outcome.log.splitlines() if line.startswith("${found}")]


def _cell(parameter):
    cells = {"boolean": "false", "byte": "(byte)0", "short": "(short)0"}
    return cells.get(parameter.type, "null")


# Queued first, these give the applet an object that it cannot simply ask for.
MAKERS = {
    "ProactiveHandler": ["ProactiveHandler.initDisplayText    0    4    41    0    1"],
    "ProactiveResponseHandler": [
        "ProactiveHandler.initDisplayText    0    4    41    0    1",
        "ProactiveHandler.send",
    ],
    "ViewHandler": ["HandlerBuilder.buildTLVHandler    EDIT_HANDLER    10"],
    "FileView": ["UICCSystem.getTheUICCView    0"],
    "AdminFileView": ["AdminFileViewBuilder.getTheUICCAdminFileView    0"],
    "GBAUCipher": ["GBAUCipher.getInstance    ALG_AES_BLOCK_128_CBC_NOPAD    false"],
}


def _test_of(method, family):
    makers = MAKERS.get(method.owner, [])
    if method.owner.endswith("Exception") and not method.is_static:
        makers = [f"{method.owner}.new    1"]
    cells = "    ".join(map(_cell, method.parameters))
    access = "" if family == "sim" else "admin_access=full"
    steps = [
        str(method.number),
        f"Start Card Session    application={'SIM' if family == 'sim' else 'USIM'}",
        f"Install Probe    api={family}    {access}",
        *(f"Applet Also Calls    {maker}" for maker in makers),
        f"${{call}} =    Applet Calls    {method.owner}.{method.name}    {cells}",
        "Send Envelope SMS-PP",
        "Answer All Proactive Commands",
        "Run Keyword And Ignore Error    Expect No Exception",
        f"Should Be True    $call.method.number == {method.number}",
        # The probe throws this for a number that it does not know.
        "Should Be True    $call.outcome and $call.outcome.reason != 0x6D00",
    ]
    return "\n    ".join(steps)


@pytest.mark.parametrize("family", families())
def test_the_probe_reaches_every_method_of_its_table(family):
    methods = api_of(family).methods
    if family == "gba":  # the rest is the uicc family's
        methods = [method for method in methods if method.owner == "GBAUCipher"]
    head = "*** Settings ***\nTest Teardown    Restore Card\n*** Test Cases ***\n"
    run = run_suite(head + "\n".join(_test_of(method, family) for method in methods))
    assert run.failures == {}


def test_a_test_takes_off_what_it_installs_of_the_suites_declaration():
    run = run_suite("""
        *** Settings ***
        Suite Setup    Run Keywords    Start Card Session    AND    Declare Probe
        Suite Teardown    Restore Card
        Test Teardown    Restore Card

        *** Test Cases ***
        First
            Install Probe
        Second
            Install Probe
        """)
    assert run.failures == {}
