"""Keywords that build single management commands, for a suite to send in a script."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from robot.api.deco import keyword

from uicctest.bench.management import signer_for
from uicctest.codec.apdu import Command
from uicctest.codec.cap import Cap
from uicctest.codec.gp import commands
from uicctest.codec.gp.commands import NO_PRIVILEGES, Install, Purpose
from uicctest.errors import UsageError
from uicctest.keywords.management import package_from, tag_number, with_daps
from uicctest.keywords.topic import Topic
from uicctest.terminal.management.key_sets import KeySet
from uicctest.terminal.management.manager import BLOCK_SIZE, announcement, load_blocks


class ManagementCommandKeywords(Topic):
    @keyword("Build Install For Load")
    def build_install_for_load(
        self,
        package: Path | Cap,
        *,
        domain: bytes = b"",
        parameters: bytes = b"",
        dap: KeySet | None = None,
    ) -> Command:
        """Returns INSTALL [for load] for a CAP file. The arguments are those of `Load Package`.

        With ``dap`` it holds the load file's hash; give `Build Load` the same key.

        Example:
        | ${install} = | `Build Install For Load` | ${CAP} | parameters=EF 04 C6 02 10 00 |
        """
        signer = signer_for(self._bench, dap, domain)
        cap = package_from(package)
        return announcement(cap, domain=domain, parameters=parameters, signer=signer)

    @keyword("Build Load")
    def build_load(
        self,
        package: Path | Cap,
        *,
        domain: bytes = b"",
        dap: KeySet | None = None,
        block_size: int = BLOCK_SIZE,
    ) -> list[Command]:
        """Returns the LOAD commands for a CAP file, as a list.

        With ``dap`` the first holds a DAP block for ``domain``, by default the profile's ``isd``.

        Example:
        | @{load} = | `Build Load` | ${CAP} | dap=${dap} |
        """
        if domain and dap is None:
            raise UsageError(
                "LOAD names a domain only in a DAP block. Give dap= too, or give domain= to "
                "Build Install For Load alone."
            )
        signer = signer_for(self._bench, dap, domain)
        return load_blocks(package_from(package), signer=signer, block_size=block_size)

    @keyword("Build Install For Install")
    def build_install_for_install(
        self,
        package: bytes,
        applet: bytes,
        instance: bytes,
        *parameters: bytes,
        privileges: bytes = NO_PRIVILEGES,
        toolkit_dap: KeySet | None = None,
        access_dap: KeySet | None = None,
        selectable: bool = False,
        memory_if_needed: bool = False,
    ) -> Command:
        """Returns INSTALL [for install] or, with ``selectable=True``, [... and make selectable].

        The cells of ``parameters`` are joined, and are the whole field, C9 included. They are
        sent as they are, unless a DAP by a key from `Provide DAP Key` is to be added.
        ``memory_if_needed=True`` adds C7 and C8, if an earlier `Install Applet` or probe has shown
        that the card needs them.

        Example:
        | ${install} = | `Build Install For Install` | ${package} | ${class} | ${aid} |
        | ... | C9 00 | EA 0A 80 08 01 00 00 00 00 00 00 00 |
        """
        purpose = Purpose.INSTALL_AND_MAKE_SELECTABLE if selectable else Purpose.INSTALL
        field = with_daps(b"".join(parameters), instance, toolkit_dap, access_dap)
        if memory_if_needed:
            field = self._bench.manager.memory_amounts.added_to(field)
        return Install(purpose, package, applet, instance, b"", privileges, b"", field).command

    @keyword("Build Install For Make Selectable")
    def build_install_for_make_selectable(
        self, aid: bytes, *, privileges: bytes = NO_PRIVILEGES
    ) -> Command:
        """Returns INSTALL [for make selectable].

        Example:
        | ${make_selectable} = | `Build Install For Make Selectable` | ${aid} |
        """
        return Install(Purpose.MAKE_SELECTABLE, application=aid, privileges=privileges).command

    @keyword("Build Install For Extradition")
    def build_install_for_extradition(self, aid: bytes, domain: bytes) -> Command:
        """Returns the INSTALL that moves an instance or a package to another security domain.

        Example:
        | ${extradite} = | `Build Install For Extradition` | ${aid} | ${PROVIDER} |
        """
        return Install(Purpose.EXTRADITION, application=aid, domain=domain).command

    @keyword("Build Install For Registry Update")
    def build_install_for_registry_update(
        self, aid: bytes, *, domain: bytes = b"", privileges: bytes = b"", parameters: bytes = b""
    ) -> Command:
        """Returns the INSTALL that changes an instance's security domain or privileges.

        Example:
        | ${update} = | `Build Install For Registry Update` | ${aid} | privileges=02 00 00 |
        """
        request = Install(Purpose.REGISTRY_UPDATE, application=aid, domain=domain)
        return replace(request, privileges=privileges, parameters=parameters).command

    @keyword("Build Install For Personalization")
    def build_install_for_personalization(self, aid: bytes) -> Command:
        """Returns the INSTALL that sends the following STORE DATA on to an application.

        Example:
        | ${personalize} = | `Build Install For Personalization` | ${PROVIDER} |
        """
        return Install(Purpose.PERSONALIZATION, application=aid).command

    @keyword("Build Store Data")
    def build_store_data(self, *data: bytes, block_size: int = BLOCK_SIZE) -> list[Command]:
        """Returns the STORE DATA commands for unciphered BER-TLV data, as a list.

        Example:
        | @{store} = | `Build Store Data` | 42 04 12 34 56 78 |
        """
        return commands.store_data(b"".join(data), block_size)

    @keyword("Build Delete")
    def build_delete(self, aid: bytes, *, related: bool = False) -> Command:
        """Returns DELETE for an instance, or for a package and, if ``related``, its instances.

        Example:
        | ${delete} = | `Build Delete` | ${package} | related=True |
        """
        return commands.delete(aid, related=related)

    @keyword("Build Set Status")
    def build_set_status(self, aid: bytes, state: bytes) -> Command:
        """Returns SET STATUS for an application. A ``state`` of 80 or more locks it.

        Example:
        | ${lock} = | `Build Set Status` | ${aid} | FF |
        """
        return replace(commands.set_lock(aid, locked=True), p2=_byte("state", state))

    @keyword("Build Get Status")
    def build_get_status(self, p1: bytes, aid: bytes = b"", *, following: bool = False) -> Command:
        """Returns GET STATUS, in the tagged format, for the entries whose AID starts with ``aid``.

        ``p1`` adds up 80 (the issuer security domain), 40 (applications), 20 (packages) and
        10 (packages with their classes). ``following=True`` asks for what ``63 10`` announced.

        Example:
        | ${get_status} = | `Build Get Status` | 40 | ${aid} |
        """
        return commands.get_status(_byte("p1", p1), aid, following=following)

    @keyword("Build Get Data")
    def build_get_data(self, tag: bytes) -> Command:
        """Returns GET DATA for a security domain's data object.

        Example:
        | ${get_data} = | `Build Get Data` | FF 21 |
        """
        return commands.get_data(tag_number(tag))


def _byte(name: str, value: bytes) -> int:
    if len(value) != 1:
        raise UsageError(f"{name} is one byte, not {len(value)}.")
    return value[0]
