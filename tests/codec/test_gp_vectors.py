"""Encodings from other projects and from card logs."""

import json
from dataclasses import replace

import pytest

from uicctest.codec.apdu import Command
from uicctest.codec.gp.keys import Key, KeyData, KeyType, PutKey
from uicctest.codec.gp.parameters import (
    FileAccess,
    InstallParameters,
    MenuEntry,
    SimParameters,
    ToolkitParameters,
    UiccParameters,
)
from uicctest.codec.tlv import tlv

H = bytes.fromhex


@pytest.fixture
def vectors(reference):
    lines = (reference / "vectors" / "secured-packets.jsonl").read_text().splitlines()

    def of_kind(kind):
        found = [vector for vector in map(json.loads, lines) if vector["kind"] == kind]
        assert found
        return found

    return of_kind


def toolkit_from(fields):
    return ToolkitParameters(
        priority=int(fields["priority"], 16),
        timers=int(fields["timers"], 16),
        text_length=int(fields["text_len"], 16),
        menu=tuple(MenuEntry(*H(entry)) for entry in fields["menu"]),
        channels=int(fields["channels"], 16),
        msl=H(fields["msl"]),
        tars=(H(fields["tars"]),) if fields["tars"] else (),
        services=int(fields.get("services", "0"), 16),
    )


def parameters_from(vector):
    """Return the vector's fields as a value, and its packet as a whole parameters field."""
    fields, packet = vector["fields"], H(vector["packet"])
    if vector["form"] == "C9+EF":
        system = {tag: H(value) for tag, value in fields["ef"]}
        sim = SimParameters.parse(system["ca"])
        quotas = (int.from_bytes(system[tag]) for tag in ("c8", "c7"))
        return InstallParameters(b"", sim, None, *quotas), packet
    if vector["form"] == "CA-value":
        sim = SimParameters(H(fields["access_domain"]), toolkit_from(fields))
        return InstallParameters(sim=sim), H("C900") + tlv(0xEF, tlv(0xCA, packet))
    access = tuple(FileAccess(H(adf), H(domain)) for adf, domain in fields["access"])
    template = packet if vector["form"] == "EA" else tlv(0xEA, packet)
    return InstallParameters(uicc=UiccParameters(toolkit_from(fields), access)), H(
        "C900"
    ) + template


def test_install_parameters_both_ways(vectors):
    for vector in vectors("install_params"):
        parameters, field = parameters_from(vector)
        assert bytes(parameters) == field, vector["id"]
        assert InstallParameters.parse(field) == parameters, vector["id"]


def test_put_key_both_ways(vectors):
    for vector in vectors("put_key"):
        dek = Key(KeyType.AES, H(vector["dek"]))
        keys = [Key(KeyType(int(vector["key_type"], 16)), H(value)) for value in vector["keys"]]
        # These were made for GlobalPlatform alone, which states no length before a DES key.
        wrapped = [KeyData.wrapping(key, dek) for key in keys]
        wrapped = tuple(d if d.type == KeyType.AES else replace(d, length=None) for d in wrapped)
        request = PutKey(int(vector["kvn"], 16), wrapped, replaces=int(vector["p1"], 16))
        assert bytes(request.command) == H(vector["packet"]), vector["id"]
        parsed = PutKey.parse(Command.parse(H(vector["packet"])))
        assert parsed == request
        assert [data.unwrap(dek) for data in parsed.keys] == keys


def test_key_wrapping(vectors):
    for vector in vectors("key_wrap"):
        assert Key(KeyType.DES, H(vector["dek"])).wrap(H(vector["data"])) == H(vector["packet"])


def test_key_check_values(vectors):
    for vector in vectors("kcv"):
        key = Key(KeyType(int(vector["key_type"], 16)), H(vector["data"]))
        assert key.check_value == H(vector["packet"]), vector["id"]
