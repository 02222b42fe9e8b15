"""Keywords that put keys on the card without showing them."""

from __future__ import annotations

from enum import Enum, IntEnum

from robot.api.deco import keyword

from uicctest.codec.apdu import Command
from uicctest.codec.gp import dap
from uicctest.codec.gp.keys import DEK, KIC, KID
from uicctest.keywords.topic import Topic
from uicctest.terminal.management.key_sets import KeySet


class KeyKind(Enum):
    """An algorithm and its key length."""

    DES = ("des", 8)
    TRIPLE_DES_2_KEYS = ("3des", 16)
    TRIPLE_DES_3_KEYS = ("3des", 24)
    AES_128 = ("aes", 16)
    AES_192 = ("aes", 24)
    AES_256 = ("aes", 32)


class KeyRole(IntEnum):
    """One key of a key set."""

    KIC = KIC
    KID = KID
    DEK = DEK


class DapUse(Enum):
    """What a DAP signs: a load file, or toolkit parameters and access domains."""

    LOAD_FILE = dap.LOAD_FILE_KEY
    PARAMETERS = dap.PARAMETERS_KEY


class KeyKeywords(Topic):
    @keyword("Generate Key Set")
    def generate_key_set(
        self, kind: KeyKind, *, version: int | None = None, only: KeyRole | None = None
    ) -> KeySet:
        """Returns random keys (KIc, KID and DEK, or ``only`` one) for `Put Key` or `Build Put Key`.

        The result has ``.version``, ``.check_values`` and ``.receipt``, which is both together,
        as PUT KEY answers. ``version`` defaults to the lowest that the card does not use.
        If the card has no such version now, `Restore Card` deletes it.

        Example:
        | ${keys} = | `Generate Key Set` | AES_128 |
        | `Put Key` | ${keys} | key_set=aes |
        """
        return self._bench.keys.generate(kind.value, version, (only,) if only else tuple(KeyRole))

    @keyword("Put Key")
    def put_key(
        self,
        keys: KeySet | str,
        *,
        replace: KeySet | str | None = None,
        key_set: str | None = None,
    ) -> None:
        """Adds a key set to the issuer security domain, and checks the key check values.

        ``keys`` and ``replace`` come from `Generate Key Set`, or name key sets of the profile.
        ``key_set`` secures the packet, and its DEK ciphers new keys; by default it is that of
        the target ``ram``. Over HTTPS it is the session's DEK that does. So it is on a card that is
        managed directly, unless ``key_set`` is named and the card takes the packet.
        In a packet, replacements are ciphered with the DEK of the set that they replace.
        `Restore Card` deletes the added keys, or puts the replaced ones back.

        Examples:
        | ${keys} = | `Generate Key Set` | AES_128 |
        | `Put Key` | ${keys} | key_set=aes |
        | ${new} = | `Generate Key Set` | AES_128 | version=${keys.version} |
        | `Put Key` | ${new} | replace=${keys} |
        """
        self._bench.keys.put(keys, replace, key_set)

    @keyword("Build Put Key")
    def build_put_key(
        self,
        keys: KeySet | str,
        *,
        replace: KeySet | str | None = None,
        key_set: str | None = None,
        extended: bool = False,
    ) -> Command:
        """Returns PUT KEY for a script. The arguments are those of `Put Key`.

        Send it under the same ``key_set``. ``extended=True`` adds each key's usage and access,
        as TS 103 481 annex C does.

        Example:
        | ${keys} = | `Generate Key Set` | TRIPLE_DES_2_KEYS |
        | ${put_key} = | `Build Put Key` | ${keys} | extended=True |
        """
        return self._bench.keys.request_for_script(keys, replace, key_set, extended).command

    @keyword("Provide DAP Key")
    def provide_dap_key(self, use: DapUse, kind: KeyKind, *, key_set: str | None = None) -> KeySet:
        """Returns the issuer security domain's key for DAPs, to sign with.

        It is the ``kid`` of the profile's key set of version 0x73 (``LOAD_FILE``) or 0x11
        (``PARAMETERS``). If the profile has none, a random key is put on the card as by
        `Put Key`, and `Restore Card` deletes it.

        Example:
        | ${dap} = | `Provide DAP Key` | LOAD_FILE | TRIPLE_DES_2_KEYS |
        | `Load Package` | ${CURDIR}/hello.cap | dap=${dap} |
        """
        return self._bench.keys.provide_for_daps(*use.value, kind.value, key_set)
