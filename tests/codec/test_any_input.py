"""Whatever a codec is given to read, it gives a value or its own error."""

from contextlib import suppress
from pathlib import Path
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fuzzing.decoders import DECODERS
from uicctest import codec
from uicctest.codec.errors import CodecError

READ_NO_BYTES = {
    *("aka", "bip", "errors", "concatenation", "cat.constants", "cat.profile"),
    *("cap.crash", "frozen", "gp.dap", "ota.algorithms", "package_names", "selection"),
}
REACHED_THROUGH_OTHERS = {
    "area_files.lines",
    "cap.constant_pool",
    "cap.reader",
    "cat.render",
    "gp.scp.session",
    "ota.sealing",
}
OPENSSL_READS = {"scp81.tls"}


def test_each_codec_is_tried():
    root = Path(codec.__file__).parent
    modules = {
        ".".join(path.relative_to(root).with_suffix("").parts)
        for path in root.rglob("*.py")
        if path.stem != "__init__"
    }
    tried = {name.split()[0] for name in DECODERS}
    assert modules - READ_NO_BYTES - REACHED_THROUGH_OTHERS - OPENSSL_READS == tried


@pytest.mark.parametrize("name", DECODERS)
def test_the_samples_are_sound_and_their_mutants_give_a_value_or_a_codec_error(name):
    decoder, chance = DECODERS[name], Random(name)
    for seed in decoder.seeds:
        decoder.read(seed)
    for _ in range(300):
        with suppress(CodecError):
            decoder.read(decoder.mutant(chance))


@pytest.mark.parametrize("name", DECODERS)
@settings(max_examples=60)
@given(noise=st.binary(max_size=60), start=st.integers(0, 60), is_spliced=st.booleans())
def test_any_bytes_give_a_value_or_a_codec_error(name, noise, start, is_spliced):
    seed = DECODERS[name].seeds[0]
    with suppress(CodecError):
        DECODERS[name].read(seed[:start] + noise + seed[start + len(noise) :] * is_spliced)
