"""`Library  uicctest`: every topic's keywords over one bench."""

from __future__ import annotations

from importlib.metadata import version
from typing import ClassVar
from weakref import WeakKeyDictionary

from robot.api.deco import library
from robot.running import EXECUTION_CONTEXTS

from uicctest.keyword_tags import with_tags
from uicctest.keywords.apdu import ApduKeywords
from uicctest.keywords.arguments import CONVERTERS
from uicctest.keywords.authentication import AuthenticationKeywords
from uicctest.keywords.bearers import BearerKeywords
from uicctest.keywords.contactless import ContactlessKeywords
from uicctest.keywords.events import EventKeywords
from uicctest.keywords.file_meaning import FileMeaningKeywords
from uicctest.keywords.files import FileKeywords
from uicctest.keywords.gba import GbaKeywords
from uicctest.keywords.keys import KeyKeywords
from uicctest.keywords.management import ManagementKeywords
from uicctest.keywords.management_commands import ManagementCommandKeywords
from uicctest.keywords.options import with_strict_arguments
from uicctest.keywords.packets import PacketKeywords
from uicctest.keywords.pins import PinKeywords
from uicctest.keywords.proactive import ProactiveKeywords
from uicctest.keywords.probe_results import ProbeResultKeywords
from uicctest.keywords.probe_steps import ProbeStepKeywords
from uicctest.keywords.profile_entries import ProfileEntryKeywords
from uicctest.keywords.residents import ResidentKeywords
from uicctest.keywords.script_files import ScriptFileKeywords
from uicctest.keywords.scripts import ScriptKeywords
from uicctest.keywords.security import SecurityKeywords
from uicctest.keywords.services import ServiceKeywords
from uicctest.listeners.applicability import Applicability
from uicctest.listeners.campaign_record import CampaignRecord
from uicctest.listeners.card_record import CardRecord
from uicctest.listeners.cost_record import CostRecord
from uicctest.listeners.destructive import DestructiveTests
from uicctest.listeners.import_arguments import ImportArguments
from uicctest.listeners.kept_converters import KeptConverters
from uicctest.listeners.lifecycle import Lifecycle
from uicctest.listeners.outcomes import Outcomes
from uicctest.listeners.recorder import Recorder
from uicctest.listeners.repeated_arguments import RepeatedArguments
from uicctest.listeners.secrecy import Secrecy
from uicctest.listeners.sheet_suites import UnreadSheet
from uicctest.listeners.tracing import Tracing
from uicctest.listeners.waiver_record import WaiverRecord


@library(scope="GLOBAL", version=version("robotframework-uicctest"), converters=CONVERTERS)
@with_strict_arguments
@with_tags
class uicctest(  # noqa: N801
    ApduKeywords,
    AuthenticationKeywords,
    BearerKeywords,
    ContactlessKeywords,
    EventKeywords,  # with the keywords for envelopes, messages and sessions that it builds on
    GbaKeywords,
    FileKeywords,
    FileMeaningKeywords,
    KeyKeywords,
    ManagementCommandKeywords,
    ManagementKeywords,
    PacketKeywords,
    PinKeywords,
    ProactiveKeywords,
    ProbeResultKeywords,
    ProbeStepKeywords,  # with the keywords that install the probe and queue its calls
    ProfileEntryKeywords,
    ResidentKeywords,
    ScriptFileKeywords,
    ScriptKeywords,
    SecurityKeywords,
    ServiceKeywords,
):
    """Keywords for SIM and UICC conformance tests, on the built-in simulator or a real card.

    %TOC%

    = Where to start =

    A test starts a session, sends a stimulus, says what it expects, and restores the card.

    | [Setup] | `Start Card Session` |
    | `Send APDU` | SELECT MF |
    | `Expect Status` | 90 00 |
    | [Teardown] | `Restore Card` |

    Each keyword has the tag of its topic. Choose a tag under the search box to see one topic.
    The tag ``start`` has those of this table.

    | =To= | =Start with= | =Tag= |
    | start and end a test | `Start Card Session`, `Restore Card` | ``session`` |
    | send a command | `Send APDU`, `Expect Status`, `Expect Data` | ``apdu`` |
    | read and change files | `Read File`, `Expect File`, `Update File`, `Expect File Value` | ``files`` |
    | present a PIN or an ADM key | `Verify PIN`, `Set PIN State` | ``pins`` |
    | authenticate as the network | `Authenticate` | ``authentication`` |
    | play the phone for a toolkit applet (STK, CAT, USAT) | `Send Envelope Menu Selection`, `Answer Proactive Command` | ``toolkit`` |
    | send a secured SMS or a remote script (OTA, SCP80, GSM 03.48) | `Send Compact Script`, `Send Envelope SMS-PP`, `Expect PoR`, `Expect Response` | ``ota`` |
    | load and install an applet | `Load Package`, `Install Applet` | ``management`` |
    | call the Java Card API without writing Java | `Applet Calls`, `Expect Result` | ``probe`` |
    | run the script files of TS 51.013 | `Run Script File` | ``script files`` |
    | skip a test that a card cannot run | `Skip Unless Card Has Service` | ``applicability`` |

    Keywords with the tag ``plumbing`` serve the shipped campaigns. A first suite needs none of them.

    = Which expectation =

    An answer has layers, and each has its own keyword. When an expectation fails but another
    layer has those bytes, the message names that layer's keyword.

    | =Layer= | =Status= | =Data= |
    | the latest APDU; after a secured SMS, the ENVELOPE that carried it | `Expect Status` | `Expect Data` |
    | the proof of receipt (PoR) of the latest secured packet | `Expect PoR` | `Expect Response` |
    | the last command of the remote script in that packet | `Expect Remote Status` | `Expect Remote Data` |
    | a method that the probe called on the card | `Expect Result` | `Expect Buffer` |

    These all hold after one script:

    | `Send Compact Script` | rfm | SELECT DF_TEST | SELECT EF_TARU | READ BINARY length=2 |
    | `Expect PoR` | OK |
    | `Expect Response` | 03 90 00 FF FF |
    | `Expect Remote Status` | 90 00 |
    | `Expect Remote Data` | FF FF |

    = Choosing the card =

    | =Variable= | =Value= |
    | ``CARD`` | ``simulator`` (the default), ``pcsc``, ``pcsc:<index or part of a reader's name>``, ``python:<module>.<Class>``, or ``rack`` under pabot. A reader may end in ``:T=0`` or ``:T=1``. |
    | ``PROFILE`` | a TOML file with the card's keys, PINs, TARs, file identifiers and AIDs; ``simulator`` names the built-in one |
    | ``ICS`` | the supplier's options statement, in TOML or a spreadsheet; conformance tests that do not apply are skipped |
    | ``BEARER`` | what carries scripts and, by default, application management: ``sms`` (the default), ``cat_tp`` or ``https`` |
    | ``MANAGED_BY`` | how applets are loaded and deleted, in place of the profile's ``managed_by``: ``sms``, ``cat_tp``, ``https``, ``scp02`` or ``scp03`` |
    | ``PCAP`` | a file to which every APDU is written, for Wireshark |
    | ``WAIVERS`` | a sheet of agreed deviations; the conformance report shows those failures as waived |
    | ``ON_APPLET_CRASH``, ``ON_ODD_REPLY`` | what follows an applet's uncaught exception on the simulator, or a reply that no phone would send: ``WARN`` (the default), ``FAIL`` or ``IGNORE`` |

    The first four can also be given when `importing`. That helps where a suite has a variable
    of its own with such a name.

    = Byte strings =

    Bytes are hex in any case, with or without spaces, colons or ``0x``. ``FF*3`` stands for
    ``FF FF FF``, ``01..03`` for ``01 02 03``, and quoted text for its ASCII bytes: ``04 "Hi"`` is
    ``04 48 69``. In an expectation ``X`` matches any nibble,
    a closing ``...`` matches any further bytes, and ``or`` separates alternatives.
    In an expectation or a data object, a number that a keyword returned is one byte.

    = Files =

    A path is names of the profile's ``[files]``, or identifiers, between slashes. It starts at
    the MF (``DF_TEST/EF_TARU``, ``3F00/7F10/6F3C``) or at an application of the profile's
    ``[aids]`` (``ADF1/DF_TESTB``). File and PIN keywords use class A0 in a SIM session, and
    change the current file of the basic channel.

    The files of TS 102 221, TS 31.102 and TS 51.011 are known by name, and need no directory.
    ``EF_IMSI`` is the USIM's in a USIM session, and DF_GSM's in a SIM session. A directory picks
    another: ``DF_TELECOM/EF_SMS``, ``ADF_USIM/EF_SMS``. A name in the profile comes first.

    = Refusals =

    A keyword with the argument ``refused`` then fails unless the card refuses its command with
    that status: ``refused=69 82``, or ``refused=69 82 or 98 04``. An offset, a record or a
    structure that does not suit the file is then left for the card to judge.

    = Access conditions =

    | =Words= | =Meaning= |
    | ``ALWAYS``, ``NEVER`` | |
    | ``PIN1``, ``PIN2``, ``UPIN``, ``ADM1`` to ``ADM10`` | that code. ``CHV1`` and ``CHV2`` are the first two. |
    | ``PIN``, ``ADM`` | any application PIN; any ADM key |
    | ``PIN1|ADM1``, ``PIN1&ADM1`` | one rule that takes either code, or needs both |
    | ``PIN or PIN2`` | the card's rule has either code, or takes both |

    A SIM's ADM levels are all ``ADM``. A compact rule does not name its code: it shows as ``KEY``,
    and passes for any code.

    = File values =

    | =Files= | =Value= | =coding= |
    | EF_ICCID, EF_IMSI | digits | ``iccid``, ``imsi`` |
    | EF_SPN | the name | ``spn`` |
    | EF_PL, EF_LI | a list: ``en`` | ``languages`` |
    | EF_FPLMN, EF_EHPLMN, EF_PLMNsel | a list: ``001-01`` | ``plmns`` |
    | EF_PLMNwAcT and its kin | a list: ``001-01 UTRAN E-UTRAN GSM`` | ``plmns_with_technology`` |
    | EF_UST, EF_EST; EF_SST | a list of the services that are on | ``services``; ``sim_services`` |
    | EF_ACC | a list of classes | ``acc`` |
    | EF_AD | ``mode``, such as ``normal``, and ``mnc_length`` | ``ad`` |
    | EF_ADN, EF_FDN, EF_MSISDN and their kin; EF_BDN | ``name``, and ``number`` without its extension | ``dialling_number``; ``barred_number`` |
    | EF_DIR | ``aid`` and ``name`` | ``application`` |
    | any other, with ``coding=`` | text in the GSM alphabet or UCS2 | ``text`` |

    = Authentication =

    K and OPc come from the profile's ``[authentication]``. Before each 3G challenge, a stale one
    asks the card for its sequence number. The challenge is one step beyond that, so the card's
    network can always resynchronise. If the card refuses the keys, they are not tried again.

    = Secret codes =

    Every PIN, unblock code and ADM key passes one guard, in a keyword, an APDU or a script.
    A value that the card has refused is not presented again, in this run or a later one, and the
    last attempt is not spent. ``uicctest doctor --clear-refusal`` lifts a refusal.

    To present a wrong value on purpose, present the right one first. `Keep PIN`,
    `Present Wrong PIN` and `Block PIN` do that themselves, once in a run, and `Keep File` does it
    for the codes that put the file back. If that verifies a PIN, they start the session again.

    = Nothing passes by silence =

    A test fails when it ends with a proactive command unanswered, a required proof of receipt
    missing, or an applet's call that never ran or whose result or exception nobody expected.
    So does an error or a warning, from a command or in a script, that no step looked at.
    What a suite's set-up leaves so fails all its tests.

    An expectation looks only at what its own test has sent. One that cannot fail, such as
    ``XX XX`` for a status word or ``...`` alone, is an error. `Expect Status` and `Expect Data`
    pass over the commands with which `Expect File` and its kin read the card.
    """

    def __init__(
        self,
        card: str | None = None,
        profile: str | None = None,
        *,
        bearer: str | None = None,
        ics: str | None = None,
    ) -> None:
        """Each argument takes the place of the variable with its name. See `Choosing the card`.

        They hold for the importing suite and the suites within it.

        Examples:
        | Library | uicctest |
        | Library | uicctest | card=pcsc | profile=${CURDIR}/card.toml |
        """
        run = _Run.current(self)
        chosen = {"card": card, "profile": profile, "bearer": bearer, "ics": ics}
        self._lifecycle = run.lifecycle
        self._arguments = ImportArguments(run.lifecycle, chosen)
        self.ROBOT_LIBRARY_LISTENER = [run.lifecycle, self._arguments, *run.followers]


class _Run:
    """Robot makes a library for each set of arguments. They share the run's card and listeners."""

    _by_top_suite: ClassVar[WeakKeyDictionary[object, _Run]] = WeakKeyDictionary()

    def __init__(self, keywords: uicctest) -> None:
        tracing = Tracing()
        self.lifecycle = Lifecycle(on_arrival=tracing.begin)
        secrecy = Secrecy(self.lifecycle.journal, keywords)
        self.followers = [
            DestructiveTests(self.lifecycle),
            Applicability(self.lifecycle),  # later, so that its reason for a skip prevails
            CampaignRecord(),
            WaiverRecord(),
            CardRecord(self.lifecycle),
            CostRecord(self.lifecycle.journal),
            secrecy,
            Recorder(self.lifecycle, secrecy.redact),
            RepeatedArguments(keywords),
            KeptConverters(keywords),
            UnreadSheet(),
            Outcomes(self.lifecycle, secrecy.redact),
            tracing,  # it closes after the lifecycle, which sends the run's last commands
        ]

    @classmethod
    def current(cls, keywords: uicctest) -> _Run:
        if (top := EXECUTION_CONTEXTS.top) is None:
            return cls(keywords)
        if top not in cls._by_top_suite:
            cls._by_top_suite[top] = cls(keywords)
        return cls._by_top_suite[top]
