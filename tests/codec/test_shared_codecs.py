"""A mistake in a codec that both sides use passes on both, unless known answers catch it."""

import os
import subprocess
import sys

import pytest

import shared_codecs
from shared_codecs import CODEC, KNOWN_ANSWERS, codec_imports, misreadings, shared_modules

SHARED = shared_modules()


def test_what_only_one_side_imports_is_not_shared():
    assert {"ota/sealing.py", "cap/reader.py", "tlv.py"} < set(SHARED)
    assert not {"cap/contents.py", "file_info.py"} & set(SHARED)


@pytest.mark.parametrize("module", SHARED)
def test_a_shared_module_has_known_answers_and_a_misreading_to_try_them(module):
    files = KNOWN_ANSWERS.glob("test_*.py")
    assert any(CODEC / module in codec_imports(file) for file in files)
    assert list(misreadings(module))


@pytest.mark.skipif(not hasattr(os, "fork"), reason="the mistakes are made in forked processes")
def test_the_known_answers_catch_02_71_00_dropped_from_the_response_checksum():
    command = [sys.executable, shared_codecs.__file__, "ota/packet.py"]
    said = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "misreading: 2 of 2 caught" in said.stdout
