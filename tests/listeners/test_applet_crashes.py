"""An applet's uncaught exception is a warning with its source line, or a failure."""

import io
import logging
import shutil
import textwrap
import zipfile

import pytest
from robot import run as robot

from support.javacard import APPLETS, cap_bytes
from support.manual import blocks
from support.suites import run_suite
from uicctest.codec.cap.crash import LOGGER
from uicctest.locations import SUITES

CAP = (APPLETS / "crasher" / "crasher.cap").as_posix()
SOURCE = (APPLETS / "crasher" / "Crasher.java").read_text().splitlines()
APPLET = "Applet F0 43 72 61 73 68 01"
INDEX = "java.lang.ArrayIndexOutOfBoundsException"
SELECT, MENU = "Select Application    ${aid}", "Send Envelope Menu Selection    01"
METHODS = {  # the applet's number for each, and the steps that reach it
    "install": (1, ""),
    "select": (2, f"{SELECT}    status=69 99"),
    "process": (3, f"{SELECT}\n    Send APDU    80 50 00 00 00\n    Expect Status    6X XX"),
    "deselect": (4, f"{SELECT}\n    Select Application    ADF1"),
    "processToolkit": (5, f"{MENU}\n    Expect Status    9X 00"),
    "getShareableInterfaceObject": (6, MENU),
    "uninstall": (7, "No Operation"),
    "after a command": (8, f"{MENU}\n    Answer Proactive Command    DISPLAY TEXT"),
}


def at(method, comment):
    [line] = [n for n, text in enumerate(SOURCE, 1) if text.endswith(f"// {comment}")]
    return f"\n    at crasher.Crasher.{method}(Crasher.java:{line})"


def case(method="processToolkit", how=1, cap=CAP, name="Test", first="No Operation"):
    where, steps = METHODS[method]
    install = f"Install Applet    ${{package}}    menu=1:1    data={where:02X} {how:02X}"
    if method == "install":
        install = f"Run Keyword And Expect Error    *was refused*    {install}"
    return f"""
{name}
    {first}
    Start Card Session
    ${{package}} =    Load Package    {cap}
    ${{aid}} =    {install}
    {steps}
    [Teardown]    Restore Card
"""


def run(*tests, **options):
    return run_suite("*** Test Cases ***" + "".join(tests), **options)


@pytest.mark.parametrize("method", METHODS)
def test_a_crash_in_any_method_is_one_warning_with_its_lines(method):
    result, called = run(case(method)), method.replace("after a command", "processToolkit")
    trace = at("failIn", "index") + at(called, method)
    assert result.errors == [f"{APPLET} did not catch {INDEX} in {called}().{trace}"]
    assert result.failures == {}


@pytest.mark.parametrize(
    ("how", "exception", "trace"),
    [
        (2, "javacard.framework.ISOException (reason 69 85)", at("failIn", "status")),
        (4, "uicc.toolkit.ToolkitException (reason NO_TIMER_AVAILABLE)", at("failIn", "api")),
        (5, "crasher.Trouble", at("failIn", "own")),
        (6, "crasher.Trouble", at("raise", "raise") + at("failIn", "try")),
        (7, "crasher.Trouble", at("failIn", "again")),
        (10, INDEX, at("failIn", "rethrown")),
    ],
)
def test_the_exception_is_named_and_traced_to_where_it_was_thrown(how, exception, trace):
    [warning] = run(case(how=how)).errors
    api = {
        2: "\n    at javacard.framework.ISOException.throwIt(short)",
        4: "\n    at uicc.toolkit.ToolkitRegistry.allocateTimer()",
    }
    trace = api.get(how, "") + trace + at("processToolkit", "processToolkit")
    assert warning == f"{APPLET} did not catch {exception} in processToolkit().{trace}"


def test_what_the_simulator_lacks_is_said_in_words():
    [warning] = run(case(how=11)).errors
    assert "CryptoException (reason NO_SUCH_ALGORITHM: the simulator lacks " in warning


def test_the_log_says_why_an_applet_without_its_interface_is_not_triggered():
    log = run(case("getShareableInterfaceObject"))["Test"].log
    assert f"{APPLET} is not triggered: its getShareableInterfaceObject(null, 1) gives no" in log


def test_a_server_that_crashes_for_its_client_is_warned_of():
    asks = f"{SELECT}\n    Send APDU    80 50 00 00 00"
    [warning] = run(case("getShareableInterfaceObject").replace(MENU, asks)).errors
    assert warning.endswith(at("getShareableInterfaceObject", "getShareableInterfaceObject"))


def test_the_manual_shows_a_true_warning():
    assert run(case(how=4)).errors == [blocks("docs/own-applet.md", "text")[1].strip()]


def test_an_applet_that_the_machine_stops_has_crashed_too():
    [warning] = run(case(how=8)).errors
    assert warning.startswith(f"{APPLET} was stopped in processToolkit(): ")
    assert warning.count(at("failIn", "recursion")) == 10
    assert warning.endswith(" more")


def test_a_status_word_and_a_caught_exception_are_no_crash():
    quiet = [("process", 2), ("install", 2), ("processToolkit", 3), ("processToolkit", 9)]
    result = run(*(case(method, how, name=f"{method} {how}") for method, how in quiet))
    assert (result.errors, result.failures) == ([], {})


def test_a_status_word_that_select_cannot_give_is_a_crash():
    [warning] = run(case("select", 2)).errors
    assert "ISOException (reason 69 85) in select()" in warning


@pytest.mark.parametrize("level", ["INFO", "ERROR", "NONE"])
def test_a_run_makes_it_a_failure_at_any_log_level(level):
    tests = case(), case("uninstall", name="In Teardown"), case(how=9, name="Sound")
    result = run(*tests, variables={"ON_APPLET_CRASH": "fail"}, loglevel=level)
    assert list(result.failures) == ["Test", "In Teardown"]
    assert result["Test"].message.startswith(f"{APPLET} did not catch {INDEX}")


def test_a_test_that_crashes_on_purpose_can_say_so():
    ignoring = case(name="On Purpose", first="VAR    ${ON_APPLET_CRASH}    IGNORE    scope=TEST")
    result = run_suite(
        f"*** Variables ***\n${{ON_APPLET_CRASH}}    FAIL\n*** Test Cases ***{ignoring}{case()}"
    )
    assert (list(result.failures), len(result.errors)) == (["Test"], 1)
    assert INDEX in result["On Purpose"].log


def test_the_same_crash_is_one_warning_in_each_test():
    twice = case().replace(MENU, f"{MENU}\n    {MENU}")
    assert len(run(twice, case(name="Next")).errors) == 2


def test_the_probe_throws_when_told_and_is_not_warned_of():
    steps = "Start Card Session\nInstall Probe\n"
    steps += "Applet Calls    ISOException.throwIt    0x6A80    uncaught=True\n"
    result = run(
        "\nTest\n"
        + textwrap.indent(
            f"{steps}Send Envelope SMS-PP\nExpect Result    ISOException.0x6A80",
            "    ",
        )
    )
    assert (result.errors, result.failures) == ([], {})
    assert "ended FORMATTED_SMS_PP_ENV with javacard.framework.ISO" in result["Test"].log


def test_a_mistyped_choice_does_not_pass():
    result = run(case(), variables={"ON_APPLET_CRASH": "FAILL"})
    assert result["Test"].message == "ON_APPLET_CRASH is 'FAILL'; expected WARN, FAIL or IGNORE."


def test_no_run_hears_of_a_later_ones_crashes():
    run(case())
    assert logging.getLogger(LOGGER).handlers == []


def repacked(folder, change):
    """`change` takes the Debug component's file, and returns another or None."""
    path = folder / "changed.cap"
    with (
        zipfile.ZipFile(io.BytesIO(cap_bytes("crasher"))) as old,
        zipfile.ZipFile(path, "w") as new,
    ):
        for name in old.namelist():
            content = change(old.read(name)) if name.endswith("Debug.cap") else old.read(name)
            if content is not None:
                new.writestr(name, content)
    return path.as_posix()


@pytest.mark.parametrize(
    ("change", "remark"),
    [
        (lambda _: None, "it has no Debug component. Compile with -g, and convert with -debug."),
        (lambda debug: debug[:200], "the Debug component is cut short."),
        (lambda debug: debug[:3] + b"\x00\x00" + debug[5:], "the Debug component names string"),
    ],
)
def test_without_a_sound_debug_component_the_offsets_are_given(tmp_path, change, remark):
    result = run(case(cap=repacked(tmp_path, change)))
    first, inner, outer, last = result.errors[0].splitlines()
    assert (first, result.failures) == (f"{APPLET} did not catch {INDEX} in processToolkit().", {})
    assert inner != outer
    assert inner.endswith(" in the methods of package F0 43 72 61 73 68")
    assert last.startswith(f"Package F0 43 72 61 73 68 shows no source lines: {remark}")


@pytest.mark.parametrize("is_copy", [False, True])
def test_the_conformance_suites_are_quiet_even_when_told_to_fail(tmp_path, is_copy):
    """These throw on purpose, and send responses without a result."""
    suites = [
        next(SUITES.glob("ts31213/5.3.3*/5.3.3.1*.robot")),
        next(SUITES.glob("ts51013/*/6.2.7.6_*.robot")),
    ]
    console = io.StringIO()
    status = robot(
        *(shutil.copy(suite, tmp_path) if is_copy else suite for suite in suites),
        variable=["ON_APPLET_CRASH:FAIL", "ON_ODD_REPLY:FAIL"],
        **dict.fromkeys(("output", "log", "report")),
        stdout=console,
        stderr=console,
    )
    assert (status, "WARN" in console.getvalue()) == (0, False), console.getvalue()


def test_a_run_is_told_once_that_another_card_shows_no_crash():
    tests = "\nA\n    No Operation\nB\n    No Operation\n"
    for choice, card, count in (("FAIL", True, 1), ("WARN", True, 0), ("FAIL", False, 0)):
        variables = {"ON_APPLET_CRASH": choice, "CARD": "pcsc" if card else "simulator"}
        assert run(tests, variables=variables).console.count("checks nothing") == count
