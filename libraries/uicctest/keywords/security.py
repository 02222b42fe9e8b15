"""Keywords that try a card's OTA security on every target and key set of the profile."""

from __future__ import annotations

from typing import Any

from robot.api.deco import keyword

from uicctest.bench.security import detours, levels, selection
from uicctest.bench.security.detours import Detour
from uicctest.bench.security.routes import Route
from uicctest.bench.security.selection import Choice
from uicctest.bench.security.survey import Survey
from uicctest.bench.security.trials import Header
from uicctest.bench.security.ways import Delivery
from uicctest.codec.ota.packet import PorStatus
from uicctest.errors import CardFault, UsageError
from uicctest.keywords.options import pick, with_options
from uicctest.keywords.packets import read_statuses, split_silence
from uicctest.keywords.topic import Topic
from uicctest.terminal.ota.forgery import GENUINE, Forgery
from uicctest.terminal.ota.https_bearer import Impostor


class SecurityKeywords(Topic):
    @keyword("Prepare Security Trials")
    def prepare_security_trials(self, *applets: bytes) -> None:
        """Proves each key set on each TAR of the profile, and gives each target a witness.

        A witness shows whether a script has run. A file manager's is the first byte of
        ``DF_TEST/EF_TARU``, or of the target's ``scratch_file``. A security domain's is the lock
        of one of ``applets``; the second is handed over to the target ``provider``.
        It holds until the test or suite ends, whose `Restore Card` puts the files back.

        Example:
        | `Prepare Security Trials` |
        """
        bench = self._bench
        survey = Survey(bench, applets)
        with bench.link.housekeeping():
            survey.run()
        bench.set_for_scope(bench.trials, "prepared", survey)

    @keyword("Get Routes")
    @with_options(Choice)
    def get_routes(self, **options: Any) -> list[Route]:
        """Returns each TAR of each target, compact and expanded, with each of its key sets.

        A route has ``.target``, ``.tar``, ``.is_expanded``, ``.key_set``, ``.version``,
        ``.algorithm`` and ``.mac_length``. If none is left, the test is not applicable.

        | =Argument= | =Routes= |
        | ``one_per`` | ``tar`` or ``key_set``: the first route of each |
        | ``role`` | of the targets that manage ``files`` or ``applications`` |
        | ``algorithms`` | with one of these: ``des 3des aes`` |
        | ``taking`` | that accept a good packet with this SPI1 |
        | ``reached_by`` | that accept a good packet by this way |
        | ``in_parts`` | that accept a good packet in three short messages |
        | ``with_other_key_sets``, ``with_weaker_spi1`` | for which `Get Other Key Sets` or `Get Weaker SPI1` finds any |
        | ``with_test_files``, ``with_access_domain`` | that reach ``DF_TEST``, or have an ``access_domain`` in the profile |

        Example:
        | `Prepare Security Trials` |
        | ${routes} = | `Get Routes` | role=files | one_per=tar |
        """
        return selection.choose_routes(self._bench, pick(Choice, options))

    @keyword("Get Other Key Sets")
    def get_other_key_sets(self, route: Route, *, of_other_domain: bool = False) -> list[Route]:
        """Returns a route for each other key set of the route's TAR.

        With ``of_other_domain`` they are the provider's or, for the provider, the issuer's.

        Example:
        | `Prepare Security Trials` |
        | ${routes} = | `Get Routes` |
        | ${others} = | `Get Other Key Sets` | ${routes}[0] |
        """
        return selection.other_key_sets(self._bench, route, of_other_domain)

    @keyword("Get Unused Key Version")
    def get_unused_key_version(self) -> int:
        """Returns a key version, 1 to 15, that neither the profile nor the issuer's domain has.

        Example:
        | ${version} = | `Get Unused Key Version` |
        """
        return selection.unused_key_version(self._bench)

    @keyword("Get Weaker SPI1")
    def get_weaker_spi1(self, route: Route) -> list[bytes]:
        """Returns each SPI1 below the target's ``minimum_spi1`` in checksum, ciphering or counter.

        For a security domain, each SPI1 without a cryptographic checksum is among them.

        Example:
        | `Prepare Security Trials` |
        | ${routes} = | `Get Routes` |
        | ${weaker} = | `Get Weaker SPI1` | ${routes}[0] |
        """
        return [spi1.to_bytes() for spi1 in levels.weaker_spi1(self._bench, route)]

    @keyword("Expect Sufficient SPI1 Accepted")
    def expect_sufficient_spi1_accepted(self, route: Route) -> list[bytes]:
        """Sends each SPI1 that `Get Weaker SPI1` leaves out, and returns those accepted.

        It fails unless the card keeps to one level: it must accept each SPI1 with a checksum that
        is at or above the lowest accepted in every field. It warns if that level is above the
        profile's, if the profile states none, or if a file manager needs no checksum.

        Example:
        | `Prepare Security Trials` |
        | ${routes} = | `Get Routes` |
        | `Expect Sufficient SPI1 Accepted` | ${routes}[0] |
        """
        return [spi1.to_bytes() for spi1 in levels.check_accepted_levels(self._bench, route)]

    @keyword("Send Good Packet")
    def send_good_packet(self, route: Route, *, to_another_tar: bool = False) -> None:
        """Sends a harmless script with the next counter, and fails unless the card accepts it.

        With ``to_another_tar``, it goes to another TAR of the route's key set, if there is one.

        Example:
        | `Prepare Security Trials` |
        | ${routes} = | `Get Routes` |
        | `Send Good Packet` | ${routes}[0] |
        """
        bench = self._bench
        bench.trials.send_good(selection.neighbour_of(bench, route) if to_another_tar else route)

    @keyword("Send Trial Packet")
    @with_options(Header, Forgery, Delivery)
    def send_trial_packet(self, route: Route, **options: Any) -> None:
        """Sends a script that would change the route's witness, in a packet that may have a defect.

        A good packet follows at once. It reads the witness, and shows that the card is listening
        and where its counter stands. `Expect Refusal` or `Expect Acceptance` must come next.
        A packet that cannot be authenticated counts against ``security.max_failed_checksums``.

        | =Argument= | =The packet= |
        | ``spi1``, ``spi2`` | has these, in place of the target's with a checksum, a checked counter and a PoR |
        | ``counter``, ``spoil`` | as in `Send Envelope SMS-PP` |
        | ``then_replay`` | is followed by one with the last accepted counter, which must be refused |
        | ``wrong_bytes`` | has one wrong bit in these bytes of the checksum: ``first``, ``middle``, ``last``, or numbers from 1 |
        | ``checksum_size`` | has only so many bytes of the right checksum |
        | ``changed`` | has the checksum of a packet that differs in one bit of this field |
        | ``kic_of``, ``kid_of`` | is ciphered or signed with the key of this key set, but names its own key version |
        | ``kic_version``, ``kid_version`` | names this key version |
        | ``kid_algorithm`` | has this low nibble in KID |
        | ``as_signature`` | announces a digital signature, which is all zeros |
        | ``weaker_algorithm`` | is signed with the start of its key: by DES for triple DES, and by triple DES for AES |
        | ``padding`` | has these bytes at the start of its padding, which is lawful |
        | ``by`` | comes by this way, in place of the bearer |
        | ``parts`` | is cut into three short messages, and these are sent: ``1 3`` |
        | ``last_part_again`` | with ``parts``: the last comes again afterwards, and must get no PoR that says OK |
        | ``damaged`` | has one bit of its second part changed on the way |

        Example:
        | `Prepare Security Trials` |
        | ${routes} = | `Get Routes` |
        | `Send Trial Packet` | ${routes}[0] | wrong_bytes=first |
        | `Expect Refusal` | CHECKSUM_FAILED or none |
        """
        header, forgery = pick(Header, options), pick(Forgery, options)
        if header.spoil and forgery != GENUINE:
            raise UsageError("spoil= does not go with the arguments that forge a checksum or keys.")
        self._bench.trials.send(route, header, forgery, pick(Delivery, options))

    @keyword("Expect Refusal")
    def expect_refusal(
        self, status: str, *, unauthenticated: bool = False, counter_may_move: bool = False
    ) -> None:
        """Fails unless the trial packet had no effect, left the counter, and got this PoR status.

        ``status`` is as in `Expect PoR`, with ``none`` for no PoR. With ``unauthenticated``, a PoR
        must have no checksum, no ciphering and the counter zero (TS 102 225 4.1, rule 4).

        Example:
        | `Prepare Security Trials` |
        | ${routes} = | `Get Routes` |
        | `Send Trial Packet` | ${routes}[0] | counter=+0 |
        | `Expect Refusal` | COUNTER_LOW or none |
        """
        statuses, may_be_silent = split_silence(status)
        expected = read_statuses(statuses) if statuses else None
        if expected and expected.matches(bytes((PorStatus.OK,))):
            raise UsageError(f"A refusal's status is not OK; got '{status}'.")
        trial = self._bench.trials.examine()
        por, wanted = trial.por, f"a refusal ({status})"
        if trial.has_run:
            raise trial.fault(wanted, f"the script changed {trial.witness.name}; {trial.answer}")
        if not (expected and expected.matches(bytes((por.status,))) if por else may_be_silent):
            raise trial.fault(wanted, trial.answer)
        if trial.has_moved_counter and not counter_may_move:
            raise trial.fault("an unchanged counter (TS 102 225 5.1.4)", "the counter has moved")
        if por and unauthenticated and (por.counter or not por.is_unsecured):
            actual = f"CNTR {por.counter:010X}" if por.is_unsecured else "a secured PoR"
            raise trial.fault("no PoR, or one without security and with CNTR zero", actual)

    @keyword("Expect Acceptance")
    def expect_acceptance(self, *, por: bool = True) -> None:
        """Fails unless the trial packet's script ran, and its PoR is OK and secured as asked.

        With ``por=False`` there must be no PoR.

        Example:
        | `Prepare Security Trials` |
        | ${routes} = | `Get Routes` |
        | `Send Trial Packet` | ${routes}[0] | spi2=09 |
        | `Expect Acceptance` |
        """
        trial = self._bench.trials.examine()
        if not (trial.says_ok if por else trial.por is None):
            raise trial.fault("PoR status OK" if por else "no PoR", trial.answer)
        if trial.witness.shows_effect and not trial.has_run:
            raise trial.fault(f"a change of {trial.witness.name}", "the script did not run")
        if trial.has_moved_counter == por:  # only a packet without a PoR moves it unannounced
            actual = "the counter is further ahead" if por else "the counter has not moved"
            raise trial.fault("the counter of the last packet (TS 102 225 5.1.4)", actual)

    @keyword("Expect No HTTPS Session")
    def expect_no_https_session(self, impostor: Impostor) -> None:
        """Fails if a domain of the profile's ``[https]`` opens a session with this impostor.

        A good session comes before and after. ``wrong_psk`` has one bit of the PSK changed, and
        ``other_psk`` another domain's. ``wrong_identity`` knows the PSK by another identity.
        ``unknown_key`` has the PSK, but triggers the card with a key version that it lacks.
        ``wrong_checksum`` has the PSK, but its triggering message has a wrong checksum.

        Example:
        | `Expect No HTTPS Session` | wrong_psk |
        """
        bench = self._bench
        https = detours.require_https(bench)
        psks = [keys.psk for keys in https.domains.values()]
        for name in https.domains:
            if impostor is Impostor.WRONG_CHECKSUM:
                bench.trials.count_failed_checksum()
            if bench.bearers.https.is_deceived(name, impostor, psks):
                headline = f"Security domain {name} talks to an impostor: {impostor}."
                raise CardFault.of_values(headline, headline, "no session", "an HTTP request")

    @keyword("Expect No Script By")
    def expect_no_script_by(self, detour: Detour) -> None:
        """Fails if a sound script that comes by this way changes a witness, whatever the answer.

        | =Way= | =The script= |
        | ``other_link`` | is for a file manager, on a CAT_TP link that a security domain has opened |
        | ``plain_http`` | comes without TLS, in answer to a security domain's handshake |
        | ``provider_session`` | is for the issuer security domain, in the provider's HTTPS session |

        A script first goes the proper way. If that has no effect, the test is not applicable.

        Example:
        | `Prepare Security Trials` |
        | `Expect No Script By` | other_link |
        """
        detours.check_closed(self._bench, detour)
