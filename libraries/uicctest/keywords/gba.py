"""Keywords for GBA_U (TS 33.220, TS 31.102 7.1.1.4 and 7.1.1.5)."""

from __future__ import annotations

from robot.api.deco import keyword

from uicctest.codec.hexstring import show
from uicctest.codec.tlv import lv
from uicctest.errors import CardFault, UsageError
from uicctest.keywords.files import FileKeywords
from uicctest.terminal.gba import decipherments

_B_TID = b"probe@bsf.invalid"
_KEY_LIFETIME = b"2099-12-31T23:59:59Z"


class GbaKeywords(FileKeywords):
    @keyword("Run GBA Procedure")
    def run_gba_procedure(self, naf_id: bytes) -> None:
        """Runs GBA_U's bootstrapping and NAF derivation on the USIM, and checks both answers.

        The keys come from the profile's ``[gba]``. `Restore Card` puts EF_GBABP and EF_GBANL back.

        Example:
        | `Run GBA Procedure` | 05 "naf01" 01 00 00 00 00 |
        """
        gba = self._bench.gba
        self.keep_file("ADF1/EF_GBANL", "ADF1/EF_GBABP")
        with self._bench.link.housekeeping():  # asking for a PIN's state has selected the MF
            self._bench.files.select("ADF1/EF_GBABP")
        key = gba.server.bootstrap()
        self.update_file("ADF1/EF_GBABP", lv(_B_TID), lv(_KEY_LIFETIME), offset=1 + len(key.rand))
        gba.internal_key = gba.server.derive(key, naf_id)

    @keyword("Expect GBA Ciphertext")
    def expect_gba_ciphertext(self, ciphertext: bytes, plaintext: bytes) -> None:
        """Fails unless ``ciphertext`` is ``plaintext``, padding included, under this test's Ks_int_NAF.

        The cipher is AES in CBC mode from a zero vector.
        Its key may be the whole of Ks_int_NAF or either half.

        Example:
        | ${ciphertext} = | `Expect Buffer` | XX*16 |
        | `Expect GBA Ciphertext` | ${ciphertext} | 01 80 00*14 |
        """
        key = self._bench.gba.internal_key
        if key is None:
            raise UsageError("There is no NAF key yet: use `Run GBA Procedure` first.")
        if not plaintext or len(plaintext) % 16:
            raise UsageError(f"The plaintext has {len(plaintext)} bytes, not whole blocks of 16.")
        found = decipherments(key, ciphertext)
        if len(ciphertext) != len(plaintext) or plaintext not in found:
            raise CardFault.of_values(
                f"{show(ciphertext)} deciphers to something else.",
                "The plain text",
                show(plaintext),
                show(found[0]),
            )
