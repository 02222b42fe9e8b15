"""Keywords that install the probe applet and queue its calls."""

from __future__ import annotations

from enum import Enum, auto
from typing import Any

from robot.api.deco import keyword

from uicctest.bench.probe import FIRST_APPLET, USUAL_EVENT, fields_for
from uicctest.errors import UsageError
from uicctest.keywords.arguments import to_bytes
from uicctest.keywords.topic import Topic
from uicctest.probe.calls import Call
from uicctest.probe.client import Instance
from uicctest.probe.outcomes import NO_EXCEPTION, Accepted
from uicctest.probe.traces import Reuse
from uicctest.probe.wire import Moment


class ProbeApi(Enum):
    """The API that a probe calls. ``GBA`` is ``UICC`` with ``uicc.usim.gba_u``."""

    UICC = auto()
    SIM = auto()
    GBA = auto()


def _family(api: ProbeApi | str | None) -> str | None:
    """A Python program may pass the name as text."""
    return api.name if isinstance(api, ProbeApi) else api


def _listed(text: str) -> list[str]:
    items = [item.strip() for item in text.split(",") if item.strip()]
    return [] if [item.lower() for item in items] == ["none"] else items


def _tar_from(text: str | None) -> bytes | None:
    return None if text is None else b"" if text.lower() == "none" else to_bytes(text)


class ProbeKeywords(Topic):
    @keyword("Install Probe")
    def install_probe(
        self,
        name: str = FIRST_APPLET,
        *,
        events: str | None = None,
        menu_texts: str = "",
        tar: str = "",
        api: ProbeApi | None = None,
        package: int | None = None,
        applet_class: int | None = None,
        priority: int | None = None,
        timers: int | None = None,
        menu: str | None = None,
        text_length: int | None = None,
        channels: int | None = None,
        services: int | None = None,
        msl: bytes | None = None,
        access: str | None = None,
        admin_access: str | None = None,
        answer_proactive: bool = True,
    ) -> Instance:
        """Installs an instance of the probe applet under a name. `Restore Card` deletes it.

        It returns an object with ``.aid``, ``.class_aid``, ``.package_aid`` and ``.tar``.
        The name serves in `On Triggering`, in `Expect Triggered` and as ``to=`` of a message.
        The package is loaded when it is first needed, and deleted at the end of the run, or
        sooner if the card needs the memory.

        | =Argument= | =Meaning= | =Default= |
        | ``events`` | what it registers to with ``setEvent``, with commas; or ``none`` | ``EVENT_FORMATTED_SMS_PP_ENV`` if it has a TAR |
        | ``menu_texts`` | the entries that it makes with ``initMenuEntry``, with commas | none |
        | ``menu`` | as in `Install Applet` | an entry for each text, with identifiers 1, 2, ... for ``Applet1``, else the card's choice |
        | ``access`` | as in `Install Applet` | ``full`` |
        | ``tar``, ``api``, ``package``, ``applet_class`` | as in `Declare Probe`, if that was not used | |

        The other arguments are those of `Install Applet`. For further calls during the
        installation, see `On Installation`.

        Example:
        | `Install Probe` | Applet2 | events=EVENT_UNFORMATTED_SMS_PP_ENV | priority=2 | timers=1 |
        """
        if not menu_texts.isascii():
            raise UsageError("menu_texts= takes ASCII; for other bytes, queue initMenuEntry.")
        probe = self._bench.probe
        applet = declared = probe.client.instances.get(name)
        if applet is None or applet is probe.implicit_applet:
            numbers = 1 if package is None else package, 1 if applet_class is None else applet_class
            applet = probe.declare(name, _family(api), *numbers, _tar_from(tar or None))
        elif (tar, api, package, applet_class) != ("", None, None, None):
            raise UsageError(f"{name} is declared already, with its TAR, API, package and class.")
        texts = _listed(menu_texts)
        if menu is None and texts:
            numbered = " ".join(f"0:{number}" for number in range(1, len(texts) + 1))
            menu = numbered if name == FIRST_APPLET else str(len(texts))
        fields = fields_for(
            applet,
            priority=priority,
            timers=timers,
            menu=menu,
            text_length=text_length,
            channels=channels,
            services=services,
            msl=msl,
            access=access,
            admin_access=admin_access,
        )
        usual = USUAL_EVENT if applet.tar else ""
        listed = _listed(usual if events is None else events)
        probe.install(applet, fields, listed, texts, answer_proactive)
        if applet is declared:
            probe.undo_installation(applet)
        return applet

    @keyword("Declare Probe")
    def declare_probe(
        self,
        name: str = FIRST_APPLET,
        *,
        tar: str = "",
        api: ProbeApi | None = None,
        package: int = 1,
        applet_class: int = 1,
    ) -> Instance:
        """Names an instance of the probe without installing it, and returns it as `Install Probe` does.

        Follow it with `Install Probe`, or send an INSTALL of your own with the AIDs it gives.
        `Restore Card` deletes the instance if it is there.

        ``tar`` replaces the TAR that the AID holds; with ``none`` the applet has no TAR.
        ``api`` is ``UICC``, ``SIM`` or ``GBA``; by default ``SIM`` in a GSM session, else ``UICC``.
        ``package`` (1 to 4) and ``applet_class`` (1 or 2) set instances apart where a test asks.

        Example:
        | ${applet} = | `Declare Probe` | Applet2 | api=SIM |
        | `Install Applet` | ${applet.package_aid} | ${applet.class_aid} | ${applet.aid} | timers=4 |
        """
        probe = self._bench.probe
        return probe.declare(name, _family(api), package, applet_class, _tar_from(tar or None))

    @keyword("Delete Probe")
    def delete_probe(self, name: str = FIRST_APPLET, *, answer_proactive: bool = True) -> None:
        """Deletes an instance of the probe. It stays declared, so it can be installed again.

        Example:
        | `Install Probe` | Applet2 |
        | `Delete Probe` | Applet2 |
        """
        aid = self._bench.probe.client.instance(name).aid
        self._bench.manager.delete(aid, answer_proactive=answer_proactive)

    @keyword("Reuse Probes")
    def reuse_probes(self, which: Reuse = Reuse.PLAIN) -> None:
        """Spares the card an installation for each test, until this test or suite ends.

        `Restore Card` then leaves a probe on the card if it is known to be as new. The next test
        gets it if that starts a session and asks for the very same probe. Before any command that
        could show it, and after any doubt, it is deleted. ``NONE`` turns this off again.

        | =Which= | =Probes= |
        | ``PLAIN`` | those with no menu and no calls at installation, whose events are messages, call control or unrecognized envelopes |
        | ``PREPARED`` | also those with menus, timers, polling and other events, made by `On Installation` too |

        With ``PREPARED``, the commands at a session's start may be those of a kept probe, and the
        calls at installation give what they gave the first time. So do not use it in a test of
        either. Use this keyword before `Start Card Session`.

        Example:
        | `Reuse Probes` |
        | `Start Card Session` |
        | `Install Probe` |
        """
        self._bench.scopes[-1].reuse = which

    @keyword("On Triggering")
    def on_triggering(self, applet: str | None = None, *, event: str | None = None) -> None:
        """Has the calls that follow made when ``applet`` is next triggered, by ``event`` or by any.

        Each use stands for one triggering; those of one applet and event come in turn. An applet
        that waits in ``send()`` can be triggered again meanwhile. Without this keyword,
        calls are for the next triggering of the default applet: ``Applet1``, or the first.

        Example:
        | `Install Probe` | Applet2 | events=EVENT_UNRECOGNIZED_ENVELOPE |
        | `On Triggering` | Applet2 | event=EVENT_UNRECOGNIZED_ENVELOPE |
        | `Applet Calls` | ProactiveHandler.getTheHandler |
        | `Send Envelope Unrecognized` |
        | `Expect Result` | not null |
        """
        probe = self._bench.probe
        instance = probe.named(applet)
        awaited = Moment.ANY_EVENT if event is None else instance.values.number(event, "short")
        probe.client.open_block(instance, awaited)

    @keyword("On Installation")
    def on_installation(self, applet: str = FIRST_APPLET, *, registered: bool = True) -> None:
        """Has the calls that follow made while ``applet`` is installed. It declares it if need be.

        They come after ``Applet.register`` and after what `Install Probe` registers. With
        ``registered=False`` they come before ``Applet.register``.

        Example:
        | `On Installation` | Applet1 |
        | `Applet Calls` | ToolkitRegistry.allocateTimer |
        | `Install Probe` | Applet1 | timers=1 |
        | `Expect Result` | 1..8 |
        """
        probe = self._bench.probe
        instance = probe.client.instances.get(applet)
        if instance is None or instance is probe.implicit_applet:
            instance = probe.declare(applet)
        probe.client.open_block(
            instance, Moment.INSTALLATION if registered else Moment.CONSTRUCTION
        )

    @keyword("On Selection")
    def on_selection(self, applet: str | None = None) -> None:
        """Has the calls that follow made in ``process``, when ``applet`` is next selected by its AID.

        Example:
        | `Install Probe` | Applet1 |
        | `On Selection` | Applet1 |
        | `Applet Calls` | EnvelopeHandler.getTheHandler |
        | `Select Application` | Applet1 |
        | `Expect ToolkitException` | HANDLER_NOT_AVAILABLE |
        """
        probe = self._bench.probe
        probe.client.open_block(probe.named(applet), Moment.SELECTION)

    @keyword("Applet Calls")
    def applet_calls(
        self, method: str, /, *arguments: Any, uncaught: bool = False, **named: Any
    ) -> Call:
        """Queues a call under test. The probe makes it when it is next triggered.

        ``method`` is ``Class.method``. Arguments go by place or by the API's own names:

        | =Type= | =Written as= |
        | number | ``12``, ``0x0C``, ``-1``, ``true``, a constant, a file's name in the profile; ``(short)5`` picks an overload |
        | array | ``null``; ``byte[5]``; a byte string such as ``55*20`` or ``04 "Text"``; ``{EVENT_A, EVENT_B, 3}``; the name of the call's first array, for that very array |
        | object | ``null``, or the class of an object that the applet holds, such as ``EnvelopeHandler`` |

        An array has exactly the length written. What this keyword returns stands for the call's
        result in a later call. A handler is obtained before its first use and then kept for the
        triggering, also across ``send()`` and ``post()``. An exception is caught and recorded;
        with ``uncaught=True`` it is recorded and leaves the applet.

        These are the methods. A ``u`` marks one that only the ``UICC`` and ``GBA`` probes have, an
        ``s`` one of the ``SIM`` probe, and a ``g`` one of the ``GBA`` probe. A call with wrong
        arguments is answered with the method's forms and their argument names.

        | =Class= | =Methods= |
        | ViewHandler (u) | getLength, getCapacity, copy, findTLV, getValueLength, getValueByte, getValueShort (u), copyValue, compareValue, findAndCopyValue, findAndCompareValue |
        | EnvelopeHandler | those of ViewHandler, getTheHandler, getItemIdentifier, getChannelIdentifier, getEnvelopeTag (s), getTPUDLOffset (s), getSecuredDataOffset (s), getSecuredDataLength (s), getUserDataLength (s), getTag (u), getSize (u), getChannelStatus (u) |
        | USATEnvelopeHandler (u) | those of ViewHandler, getTheHandler, getItemIdentifier, getChannelIdentifier, getTag, getSize, getChannelStatus, getTPUDLOffset, getSecuredDataOffset, getSecuredDataLength, getUserDataLength, getShortMessageOffset, getShortMessageLength |
        | EnvelopeResponseHandler | those of ViewHandler, getTheHandler, clear, appendArray, appendTLV, post, postAsBERTLV |
        | ProactiveHandler | those of ViewHandler, getTheHandler, clear, appendArray, appendTLV, init, initDisplayText, initGetInkey, initGetInput, initCloseChannel, initMoreTime (u), send |
        | ProactiveResponseHandler | those of ViewHandler, getTheHandler, getGeneralResult, getAdditionalInformationLength, copyAdditionalInformation, getItemIdentifier, getTextStringLength, getTextStringCodingScheme, copyTextString, getChannelIdentifier, copyChannelData, getChannelStatus (u) |
        | EnvelopeHandlerSystem, USATEnvelopeHandlerSystem, EnvelopeResponseHandlerSystem, ProactiveHandlerSystem, ProactiveResponseHandlerSystem (u) | getTheHandler |
        | HandlerBuilder (u) | buildTLVHandler |
        | ToolkitRegistry | getEntry, setEvent, setEventList, clearEvent, isEventSet, initMenuEntry, changeMenuEntry, disableMenuEntry, enableMenuEntry, allocateTimer, releaseTimer, requestPollInterval, getPollInterval, setMenuEntryTextAttribute (u), allocateServiceIdentifier (u), releaseServiceIdentifier (u), registerFileEvent (u), deregisterFileEvent (u) |
        | ToolkitRegistrySystem (u) | getEntry |
        | MEProfile (s) | check, getValue, copy |
        | TerminalProfile (u) | check, getValue, copy |
        | SIMSystem (s) | getTheSIMView |
        | SIMView (s) | getTheSIMView, select, status, readBinary, updateBinary, readRecord, updateRecord, seek, increase, invalidate, rehabilitate |
        | UICCSystem (u) | getTheUICCView, getTheFileView |
        | FileView (u) | select, status, readBinary, updateBinary, readRecord, updateRecord, searchRecord, increase, deactivateFile, activateFile |
        | AdminFileViewBuilder (u) | getTheUICCAdminFileView, getTheAdminFileView |
        | AdminFileView (u) | those of FileView, createFile, deleteFile, resizeFile |
        | GBAUCipher (g) | getInstance, init, update, doFinal, getAlgorithm |
        | ToolkitException | new, throwIt, getReason, setReason |
        | SIMViewException (s) | new, throwIt, getReason, setReason |
        | UICCException (u) | new, throwIt, getReason, setReason |
        | ISOException | throwIt |
        | JCSystem | beginTransaction, commitTransaction, abortTransaction, getTransactionDepth, lookupAID |
        | AID | new |
        | Probe | setNumber, getNumber, storeInField, storeInStatic, replaceKept, countSelectAndDeselect, dereferenceNull |

        The class ``Probe`` is the applet itself. ``setNumber`` and ``getNumber`` write and read a
        persistent field that the package's instances share. ``storeInField`` and ``storeInStatic``
        store an object in a field. ``replaceKept`` keeps an object, and returns whether it is the
        one kept before. ``countSelectAndDeselect`` counts the calls of these two methods, and
        ``dereferenceNull`` throws a NullPointerException.

        Check the outcome with `Expect Result` or its kin once the proactive session is over. A call
        that never ran, or whose result or exception no step expected, fails the test. If no probe
        is installed, one is, and a TERMINAL PROFILE is sent if the card has had none.

        Example:
        | `Applet Calls` | EnvelopeHandler.findTLV | tag=0x03 | occurrence=1 |
        | `Applet Calls` | EnvelopeHandler.getValueLength |
        | `Send Envelope SMS-PP` |
        | `Expect Result` | TLV_NOT_FOUND |
        | `Expect ToolkitException` | UNAVAILABLE_ELEMENT |
        """
        call = self._bench.probe.queue(method, arguments, named)
        call.lets_escape = uncaught
        return call

    @keyword("Applet Calls And Checks")
    def applet_calls_and_checks(
        self, method: str, /, *arguments: Any, outcome: str | int = NO_EXCEPTION, **named: Any
    ) -> Call:
        """Queues a call as `Applet Calls` does, together with the outcome that it must have.

        ``outcome`` is as in `Expect Result`. It is checked when the probe is next read, as by
        `Expect Triggered`, and at the latest when the test ends. `Expect Result` and its kin pass
        over such a call.

        Example:
        | `Applet Calls And Checks` | EnvelopeHandler.findTLV | tag=0x02 | occurrence=1 | outcome=not TLV_NOT_FOUND |
        | `Applet Calls And Checks` | EnvelopeHandler.getValueLength | outcome=2 |
        | `Send Envelope SMS-PP` |
        | `Expect Triggered` | Applet1 |
        """
        return self._queue_checked(method, *arguments, outcome=outcome, **named)

    @keyword("Applet Also Calls")
    def applet_also_calls(
        self, method: str, /, *arguments: Any, outcome: str | int = NO_EXCEPTION, **named: Any
    ) -> Call:
        """The earlier name of `Applet Calls And Checks`.

        Example:
        | `Applet Also Calls` | EnvelopeHandler.getTheHandler | outcome=not null |
        | `Send Envelope SMS-PP` |
        """
        return self._queue_checked(method, *arguments, outcome=outcome, **named)

    def _queue_checked(
        self, method: str, /, *arguments: Any, outcome: str | int = NO_EXCEPTION, **named: Any
    ) -> Call:
        call = self._bench.probe.queue(method, arguments, named)
        call.require(Accepted(outcome))
        return call
