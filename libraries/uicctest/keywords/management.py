"""Keywords that load, install and manage applets."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from robot.api.deco import keyword

from uicctest.bench.management import adding, set_locked, signer_for
from uicctest.codec.cap import Cap
from uicctest.codec.gp import dap
from uicctest.codec.gp.commands import NO_PRIVILEGES
from uicctest.codec.gp.keys import KID
from uicctest.codec.gp.parameters import InstallParameters, UiccParameters
from uicctest.codec.gp.registry import Entry, Subset
from uicctest.codec.hexstring import show
from uicctest.errors import UsageError
from uicctest.keywords.topic import Topic
from uicctest.terminal.management.install_fields import Api, InstallFields
from uicctest.terminal.management.key_sets import KeySet
from uicctest.terminal.management.manager import CardManager, read_package


def package_from(source: Path | Cap) -> Cap:
    return source if isinstance(source, Cap) else read_package(source)


def with_daps(
    field: bytes, instance: bytes, toolkit_dap: KeySet | None, access_dap: KeySet | None
) -> bytes:
    """Return the install parameters with the DAPs that are asked for."""
    if toolkit_dap is None and access_dap is None:
        return field
    parameters = InstallParameters.parse(field)
    uicc = parameters.uicc or UiccParameters()
    if toolkit_dap:
        uicc = dap.with_toolkit_dap(uicc, toolkit_dap.key(KID), instance)
    if access_dap:
        uicc = dap.with_access_daps(uicc, access_dap.key(KID), instance)
    return bytes(replace(parameters, uicc=uicc))


class ManagementKeywords(Topic):
    @keyword("Manage Card Over The Air")
    def manage_card_over_the_air(self) -> None:
        """Has applets loaded and deleted over the bearer in use, until the test or the suite ends.

        It is for tests whose subject is remote application management (RAM). Other tests go the
        way that ``MANAGED_BY`` or the profile chooses, which may be SCP02 or SCP03. On a card that
        can only be managed directly, the test is not applicable.

        Example:
        | `Manage Card Over The Air` |
        | `List Applets` |
        """
        ways = self._bench.ways
        ways.require_remote()
        self._bench.set_for_scope(ways, "is_remote_required", True)

    @keyword("Load Package")
    def load_package(
        self,
        package: Path | Cap,
        *,
        domain: bytes = b"",
        parameters: bytes = b"",
        dap: KeySet | None = None,
    ) -> bytes:
        """Loads a .cap or .ijc file and returns the package's AID. `Restore Card` deletes it.

        ``domain`` is the security domain to associate it with, ``parameters`` the load
        parameters field, and ``dap`` a key from `Provide DAP Key` to sign it with.

        Example:
        | ${package} = | `Load Package` | ${CURDIR}/hello.cap |
        | `Install Applet` | ${package} |
        """
        cap = package_from(package)
        signer = signer_for(self._bench, dap, domain)
        if self._bench.has_built("probe"):
            self._bench.probe.client.make_room(len(cap.load_file()))
        with adding(self._bench, cap.aid, related=True):
            self._manager.load(cap, domain=domain, parameters=parameters, signer=signer)
        return cap.aid

    @keyword("Install Applet")
    def install_applet(
        self,
        package: bytes,
        applet: bytes | None = None,
        instance: bytes | None = None,
        *,
        api: Api | None = None,
        priority: int | None = None,
        timers: int | None = None,
        menu: str | None = None,
        text_length: int | None = None,
        channels: int | None = None,
        services: int | None = None,
        msl: bytes | None = None,
        tar: bytes | None = None,
        access: str | None = None,
        admin_access: str | None = None,
        non_volatile_quota: int | None = None,
        volatile_quota: int | None = None,
        data: bytes | None = None,
        parameters: bytes | None = None,
        privileges: bytes = NO_PRIVILEGES,
        toolkit_dap: KeySet | None = None,
        access_dap: KeySet | None = None,
        selectable: bool = True,
        answer_proactive: bool = True,
    ) -> bytes:
        """Installs an applet and returns the instance's AID. `Restore Card` deletes it.

        ``package``, ``applet`` and ``instance`` are AIDs. The applet class defaults to the
        package's only one, and the instance's AID to the class's.

        | =Field= | =Meaning= | =Default= |
        | ``api`` | ``UICC`` (tag EA), ``SIM`` (tag CA) or ``NONE``, for a plain Java Card applet | ``SIM`` if the package was loaded here and imports ``sim.*``, else ``UICC`` |
        | ``priority`` | 1 is the highest, 255 the lowest | 1 |
        | ``timers``, ``channels``, ``services`` | how many the applet may hold | 0 |
        | ``menu`` | a number of entries, or each as ``position:identifier``: ``1:1 2:0x20`` | none |
        | ``text_length`` | the longest menu text | 32 with a menu |
        | ``msl`` | the minimum security level: ``01``, then the lowest SPI1 | none |
        | ``tar`` | one or more TARs | that in the AID, if any |
        | ``access``, ``admin_access`` | ``full``, ``none`` or an access domain in hex; for an ADF ``ADF1: full``, with its AID or its name in the profile; several with commas | none |
        | ``non_volatile_quota``, ``volatile_quota`` | memory, in bytes | no limit |
        | ``data`` | what the ``install`` method receives (tag C9) | nothing |

        ``parameters`` is the whole parameters field, C9 included, in place of all those.
        ``toolkit_dap`` and ``access_dap`` take a key from `Provide DAP Key`.
        With ``answer_proactive=False`` the SET UP MENU that may follow is left to the suite.

        Examples:
        | ${aid} = | `Install Applet` | ${package} | menu=1 | tar=12 34 56 | access=full, ADF1: full |
        | `Install Applet` | ${package} | parameters=C9 00 EA 0A 80 08 01 00 00 00 00 00 00 00 |
        """
        fields = InstallFields(
            api=api,
            priority=priority,
            timers=timers,
            menu=menu,
            text_length=text_length,
            channels=channels,
            services=services,
            msl=msl,
            tar=tar,
            access=access,
            admin_access=admin_access,
            non_volatile_quota=non_volatile_quota,
            volatile_quota=volatile_quota,
            data=data,
        )
        field: InstallParameters | bytes
        if parameters is None:
            loaded = self._manager.loaded.get(package)
            field = fields.parameters(loaded, self._bench.profile.aids)
            bytes(field)  # what cannot be coded must show before any APDU
        elif given := fields.given():
            raise UsageError(f"parameters= is the whole field, so drop {', '.join(given)}.")
        else:
            field = parameters
        applet = applet or self._only_class(package)
        instance = instance or applet
        if toolkit_dap or access_dap:
            signed = with_daps(bytes(field), instance, toolkit_dap, access_dap)
            field = InstallParameters.parse(signed) if parameters is None else signed
        with self._manager.system_commands(answer_proactive), adding(self._bench, instance):
            self._manager.install(
                package,
                applet,
                instance,
                field,
                selectable=selectable,
                privileges=privileges,
                answer_proactive=False,
            )
        return instance

    @keyword("Make Applet Selectable")
    def make_applet_selectable(self, aid: bytes, *, answer_proactive: bool = True) -> None:
        """Makes an instance selectable that was installed with ``selectable=False``.

        Example:
        | `Make Applet Selectable` | ${aid} | answer_proactive=False |
        | `Expect Status` | 91 XX |
        """
        self._manager.make_selectable(aid, answer_proactive=answer_proactive)

    @keyword("Lock Applet")
    def lock_applet(self, aid: bytes, *, answer_proactive: bool = True) -> None:
        """Locks an instance, so that nothing selects or triggers it. `Restore Card` unlocks it.

        Example:
        | `Lock Applet` | ${aid} |
        """
        set_locked(self._bench, aid, True, answer_proactive)

    @keyword("Unlock Applet")
    def unlock_applet(self, aid: bytes, *, answer_proactive: bool = True) -> None:
        """Unlocks an instance. `Restore Card` locks it again.

        Example:
        | `Unlock Applet` | ${aid} |
        """
        set_locked(self._bench, aid, False, answer_proactive)

    @keyword("Delete Applet")
    def delete_applet(
        self, aid: bytes, *, if_present: bool = False, answer_proactive: bool = True
    ) -> None:
        """Deletes an instance. With ``if_present=True`` it need not be there.

        `Restore Card` cannot bring it back.

        Example:
        | `Delete Applet` | ${aid} |
        """
        self._manager.delete(aid, if_present=if_present, answer_proactive=answer_proactive)

    @keyword("Delete Package")
    def delete_package(
        self,
        aid: bytes,
        *,
        related: bool = False,
        if_present: bool = False,
        answer_proactive: bool = True,
    ) -> None:
        """Deletes a package and, with ``related=True``, its instances.

        With ``if_present=True`` it need not be there. `Restore Card` cannot bring it back.

        Example:
        | `Delete Package` | D0 70 02 CA 44 | related=True | if_present=True |
        """
        self._manager.delete(
            aid, related=related, if_present=if_present, answer_proactive=answer_proactive
        )

    @keyword("Delete On Restore")
    def delete_on_restore(self, *aids: bytes) -> None:
        """Has `Restore Card` delete these packages or instances, if they are on the card by then.

        Use it before a script that loads or installs. The last named is deleted first, and a
        package takes its instances with it.

        Example:
        | `Delete On Restore` | ${aid} |
        | ${install} = | `Build Install For Install` | ${package} | ${class} | ${aid} | C9 00 |
        """
        for aid in aids:
            self._bench.content.expect(aid)

    @keyword("List Applets")
    def list_applets(self, aid: bytes = b"") -> list[Entry]:
        """Returns the instances and provider security domains whose AID starts with ``aid``.

        Each has ``.aid``, ``.state``, ``.is_locked``, ``.privileges``, ``.load_file`` and
        ``.menu``, whose entries have ``.position``, ``.identifier`` and ``.enabled``.

        Example:
        | ${found} = | `List Applets` | ${aid} |
        | Should Be True | ${found}[0].is_locked |
        """
        return self._manager.entries(Subset.APPLICATIONS, aid)

    @keyword("List Packages")
    def list_packages(self, aid: bytes = b"") -> list[Entry]:
        """Returns the packages whose AID starts with ``aid``.

        Each has ``.aid``, ``.version`` and ``.modules``, the AIDs of its applet classes.
        A card that knows only the untagged GET STATUS gives no version, and perhaps no modules.

        Example:
        | ${found} = | `List Packages` | ${package} |
        | Length Should Be | ${found} | 1 |
        """
        return self._manager.entries(Subset.MODULES, aid)

    @keyword("Get Card Data")
    def get_card_data(self, tag: bytes) -> bytes:
        """Returns a data object of the issuer security domain, with its tag and length.

        Examples:
        | ${key_information} = | `Get Card Data` | E0 |
        | ${free_memory} = | `Get Card Data` | FF 21 |
        """
        return self._manager.get_data(tag_number(tag))

    @property
    def _manager(self) -> CardManager:
        return self._bench.manager

    def _only_class(self, package: bytes) -> bytes:
        classes = self._manager.classes_of(package)
        if len(classes) != 1:
            known = ", ".join(map(show, classes)) or "none"
            raise UsageError(f"Name the applet class to install; {show(package)} has {known}.")
        return classes[0]


def tag_number(tag: bytes) -> int:
    if len(tag) not in (1, 2):
        raise UsageError(f"GET DATA takes a tag of one or two bytes, not '{show(tag)}'.")
    return int.from_bytes(tag)
