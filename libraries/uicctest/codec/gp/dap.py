"""The signatures over a load file, toolkit parameters and an access domain."""

from __future__ import annotations

import hashlib
from dataclasses import replace
from operator import xor

from uicctest.codec.errors import CodecError
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.parameters import FileAccess, UiccParameters
from uicctest.codec.ota.algorithms import Checksum, checksum, encrypt
from uicctest.codec.tlv import lv

PARAMETERS_KEY = (0x11, 0x02)
"""Version and identifier of the key for toolkit and access domain DAPs (TS 102 226 8.2.1.3.2)."""
LOAD_FILE_KEY = (0x73, 0x01)
"""Those of the key for load file DAPs, as the GlobalPlatform UICC Configuration has them."""

_HASHES = {20: "sha1", 32: "sha256", 48: "sha384", 64: "sha512"}
_DES_MACS = {8: Checksum.DES_MAC, 16: Checksum.DES2_MAC, 24: Checksum.DES3_MAC}


def load_file_hash(code: bytes, size: int) -> bytes:
    """Return the digest of a load file data block. Its size names the algorithm (annex C.2)."""
    if size not in _HASHES:
        raise CodecError(f"no load file hash has {size} bytes")
    return hashlib.new(_HASHES[size], code).digest()


def hash_size_for(key: Key) -> int:
    """Return the size of the shortest hash that is as strong as the DAP key (table C-3)."""
    return 2 * len(key.value) if key.is_aes else 20


def load_file_dap(key: Key, digest: bytes) -> bytes:
    """GlobalPlatform C.3: a whole CMAC, or single DES with a final triple DES."""
    if key.is_aes:
        return checksum(Checksum.AES_CMAC, key.value, digest, 16)
    padded = _padded(digest)
    chained = checksum(Checksum.DES_MAC, key.value[:8], padded[:-8])
    return encrypt(key.cipher, key.value, bytes(map(xor, chained, padded[-8:])))


def toolkit_dap(key: Key, instance: bytes, toolkit_field: bytes) -> bytes:
    """TS 102 226 8.2.1.3.2.2.3."""
    return _parameters_mac(key, lv(instance) + lv(toolkit_field))


def access_dap(key: Key, instance: bytes, access: FileAccess) -> bytes:
    """TS 102 226 8.2.1.3.2.5.3."""
    return _parameters_mac(key, lv(instance) + lv(access.adf) + lv(access.domain))


def with_toolkit_dap(uicc: UiccParameters, key: Key, instance: bytes) -> UiccParameters:
    if uicc.toolkit_field is None:
        raise CodecError("there are no toolkit parameters to sign")
    return replace(uicc, toolkit_dap=toolkit_dap(key, instance, uicc.toolkit_field))


def with_access_daps(uicc: UiccParameters, key: Key, instance: bytes) -> UiccParameters:
    if not uicc.access and not uicc.admin_access:
        raise CodecError("there is no access domain to sign")
    access, admin_access = (
        tuple(replace(entry, dap=access_dap(key, instance, entry)) for entry in entries)
        for entries in (uicc.access, uicc.admin_access)
    )
    return replace(uicc, access=access, admin_access=admin_access)


def _parameters_mac(key: Key, data: bytes) -> bytes:
    if key.is_aes:
        return checksum(Checksum.AES_CMAC, key.value, data, key.mac_length or 8)
    return checksum(_DES_MACS[len(key.value)], key.value, _padded(data))


def _padded(data: bytes) -> bytes:
    return data + b"\x80" + bytes(-(len(data) + 1) % 8)
