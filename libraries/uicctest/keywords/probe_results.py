"""Keywords that check what the probe applet's calls gave, and when it was triggered."""

from __future__ import annotations

from robot.api.deco import keyword

from uicctest.errors import CardFault, UsageError
from uicctest.keywords.arguments import Cell, Expected
from uicctest.keywords.topic import Topic
from uicctest.probe.outcomes import NO_EXCEPTION, Accepted


class ProbeResultKeywords(Topic):
    @keyword("Expect Result")
    def expect_result(self, outcome: str | int) -> int:
        """Fails unless the next call under test ended so, and returns its result.

        It checks a Java Card method inside the probe, not an APDU or a PoR: see `Which expectation`.
        Expectations take the calls of `Applet Calls` one each, in the order in which they
        were queued. ``or`` separates alternatives.

        | =Outcome= | =Meaning= |
        | ``12``, ``0x0C``, ``-1``, ``true``, ``TLV_NOT_FOUND`` | this value |
        | ``15..20``, ``>= 22``, ``not 0`` | a value in this range |
        | ``null``, ``not null`` | what a method that gives an object returned |
        | ``same``, ``instance`` | the object is the one obtained before; it is of its declared type |
        | ``no exception`` | any normal ending |
        | ``NullPointerException``, ``ToolkitException.HANDLER_OVERFLOW`` | this exception |

        A ``void`` call that ended normally needs no expectation. But once a ``void`` call's
        exception has been expected, every later call needs its own.

        Example:
        | `Applet Calls` | EnvelopeHandler.findTLV | tag=0x02 | occurrence=1 |
        | `Send Envelope SMS-PP` |
        | `Expect Result` | TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET |
        """
        return self._expect_outcome(outcome)

    @keyword("Expect No Exception")
    def expect_no_exception(self) -> int:
        """Fails unless the next call under test ended normally, and returns its result.

        Example:
        | `Install Probe` | timers=1 |
        | `Applet Calls` | ToolkitRegistry.allocateTimer |
        | `Send Envelope SMS-PP` |
        | ${timer} = | `Expect No Exception` |
        """
        return self._expect_outcome(NO_EXCEPTION)

    @keyword("Expect ToolkitException")
    def expect_toolkit_exception(self, reason: str | int) -> None:
        """Fails unless the next call under test threw a ToolkitException with this reason.

        Example:
        | `Applet Calls` | EnvelopeHandler.getValueLength |
        | `Send Envelope SMS-PP` |
        | `Expect ToolkitException` | UNAVAILABLE_ELEMENT |
        """
        self._expect_reason("ToolkitException", reason)

    @keyword("Expect SIMViewException")
    def expect_sim_view_exception(self, reason: str | int) -> None:
        """Fails unless the next call under test threw a SIMViewException with this reason.

        Example:
        | `Start Card Session` | application=SIM |
        | `Applet Calls` | SIMView.select | (short)0x1234 |
        | `Send Envelope SMS-PP` |
        | `Expect SIMViewException` | FILE_NOT_FOUND |
        """
        self._expect_reason("SIMViewException", reason)

    @keyword("Expect UICCException")
    def expect_uicc_exception(self, reason: str | int) -> None:
        """Fails unless the next call under test threw a UICCException with this reason.

        Example:
        | `Applet Calls And Checks` | UICCSystem.getTheUICCView | NOT_A_TRANSIENT_OBJECT |
        | `Applet Calls` | FileView.select | (short)0x1234 |
        | `Send Envelope SMS-PP` |
        | `Expect UICCException` | FILE_NOT_FOUND |
        """
        self._expect_reason("UICCException", reason)

    @keyword("Expect NullPointerException")
    def expect_null_pointer_exception(self) -> None:
        """Fails unless the next call under test threw a NullPointerException.

        Example:
        | `Applet Calls` | EnvelopeHandler.copy | dstBuffer=null | dstOffset=0 | dstLength=1 |
        | `Send Envelope SMS-PP` |
        | `Expect NullPointerException` |
        """
        self._expect_outcome("NullPointerException")

    @keyword("Expect ArrayIndexOutOfBoundsException")
    def expect_array_index_out_of_bounds_exception(self) -> None:
        """Fails unless the next call under test threw an ArrayIndexOutOfBoundsException.

        Example:
        | `Applet Calls` | EnvelopeHandler.copy | dstBuffer=byte[5] | dstOffset=5 | dstLength=1 |
        | `Send Envelope SMS-PP` |
        | `Expect ArrayIndexOutOfBoundsException` |
        """
        self._expect_outcome("ArrayIndexOutOfBoundsException")

    @keyword("Expect SecurityException")
    def expect_security_exception(self) -> None:
        """Fails unless the next call under test threw a SecurityException.

        `Expect Result` takes any other exception.

        Example:
        | `Applet Calls` | Probe.storeInField | EnvelopeHandler |
        | `Send Envelope SMS-PP` |
        | `Expect SecurityException` |
        """
        self._expect_outcome("SecurityException")

    @keyword("Expect Buffer")
    def expect_buffer(self, *content: Cell) -> bytes:
        """Fails unless the array that the call just checked writes to holds this; returns it.

        The cells are joined, and stand for the whole array. See `Byte strings`.

        Example:
        | `Applet Calls` | EnvelopeHandler.copy | dstBuffer=55*4 | dstOffset=1 | dstLength=2 |
        | `Send Envelope SMS-PP` |
        | `Expect Result` | 3 |
        | `Expect Buffer` | 55 X2 02 55 |
        """
        call, buffer = self._bench.probe.checks.latest_buffer()
        self._compare(f"The buffer of {call}", Expected.joined(content), buffer)
        return buffer

    @keyword("Expect Triggered")
    def expect_triggered(self, *applets: str, event: str | None = None) -> None:
        """Fails unless exactly these triggerings came, in this order, since the last such check.

        Without a name it is the default applet, once. ``event`` is the event of them all;
        ``Applet2 by EVENT_STATUS_COMMAND`` gives one its own. A test starts with no triggerings.

        Example:
        | `Install Probe` | Applet1 | events=EVENT_UNFORMATTED_SMS_PP_ENV | priority=2 |
        | `Install Probe` | Applet2 | events=EVENT_UNFORMATTED_SMS_PP_ENV | priority=1 |
        | `Send Envelope SMS-PP` | formatted=False |
        | `Expect Triggered` | Applet2 | Applet1 | event=EVENT_UNFORMATTED_SMS_PP_ENV |
        """
        probe = self._bench.probe
        parts = [cell.partition(" by ") for cell in applets or [probe.default_applet().name]]
        expected = [(name.strip(), own.strip() or event) for name, _, own in parts]
        if event is not None and all(own for _, _, own in parts):
            raise UsageError("Each triggering names its own event, so drop event=.")
        self._bench.refusals.note_effect_checked()
        probe.checks.expect_triggered(expected)

    @keyword("Expect Not Triggered")
    def expect_not_triggered(self, *applets: str, may_be_absent: bool = False) -> None:
        """Fails if one of these applets, or without names any, was triggered since the last check.

        The triggerings of other applets are left for `Expect Triggered`.

        An applet that was only declared cannot be triggered, so checking it is an error. Give
        ``may_be_absent=True`` where the test's own INSTALL was refused or undone on purpose.

        Example:
        | `Install Probe` |
        | `Send Envelope SMS-PP` | to=12 34 56 |
        | `Expect Not Triggered` |
        """
        probe = self._bench.probe
        if not probe.client.instances:
            raise UsageError("No probe applet is installed, so none could have been triggered.")
        self._require_stimulus()
        self._bench.refusals.note_effect_checked()
        watched = [probe.client.instance(name) for name in applets or probe.client.instances]
        probe.checks.read()
        if found := [t for t in probe.client.triggerings if t.applet in watched]:
            actual = ", ".join(map(str, found))
            raise CardFault.of_values("An applet was triggered.", "The triggerings", "none", actual)
        if may_be_absent:
            return
        for group in [[applet] for applet in watched] if applets else [watched]:
            if not probe.client.could_be_triggered(group):
                names = ", ".join(applet.name for applet in group)
                raise UsageError(
                    f"Declared but not installed, so it could not have been triggered: {names}. "
                    "If that is meant, add may_be_absent=True."
                )

    @keyword("Forget Triggerings")
    def forget_triggerings(self) -> None:
        """Drops the triggerings so far, such as those of a test's set-up.

        Example:
        | `Start Card Session` |
        | `Forget Triggerings` |
        """
        probe = self._bench.probe
        probe.checks.read()
        probe.client.triggerings.clear()

    def _expect_outcome(self, outcome: str | int) -> int:
        self._bench.refusals.note_effect_checked()
        return self._bench.probe.checks.expect(Accepted(outcome)).value

    def _expect_reason(self, exception: str, reason: str | int) -> None:
        reasons = (text.strip().removeprefix(f"{exception}.") for text in str(reason).split(" or "))
        self._expect_outcome(" or ".join(f"{exception}.{text}" for text in reasons))
