import socket
import threading

import pytest

from support.cards import ATR, ScriptedCard
from support.processes import UICCTEST, execute
from uicctest.adapters import vpcd

POWER_OFF, POWER_ON, RESET, GET_ATR = (b"\0\1" + bytes((code,)) for code in (0, 1, 2, 4))


@pytest.fixture
def slot():
    """A card that is being served, and the reader's end of its connection."""
    card = ScriptedCard("00 B0 00 00 01 -> AA 90 00")
    with socket.create_server((vpcd.LOOPBACK, 0)) as reader:
        inserted = vpcd.connect(reader.getsockname()[1])
        connection, _ = reader.accept()
    server = threading.Thread(target=vpcd.serve, args=(card, inserted), daemon=True)
    server.start()
    with connection, connection.makefile("rwb", buffering=0) as stream:
        connection.settimeout(30)
        yield card, stream
    server.join(30)
    inserted.close()
    assert not server.is_alive()


def test_the_poll_for_the_atr_does_not_reset_the_card(slot):
    card, reader = slot
    for frames, resets in [(GET_ATR, 1), (GET_ATR, 1), (POWER_OFF + POWER_ON + RESET + GET_ATR, 3)]:
        reader.write(frames)
        assert reader.read(99) == len(ATR).to_bytes(2) + ATR
        assert card.resets == resets


def test_a_command_may_come_in_pieces(slot):
    _, reader = slot
    for byte in bytes.fromhex("00 05 00 B0 00 00 01"):
        reader.write(bytes((byte,)))
    assert reader.read(99) == bytes.fromhex("00 03 AA 90 00")


@pytest.mark.parametrize(
    ("option", "message"),
    [("--port=70000", "a number from 1 to 65535"), ("--variant=none", "has no variant 'none'")],
)
def test_serve_refuses_a_bad_option(tmp_path, option, message):
    process = execute(*UICCTEST, "serve", option, cwd=tmp_path)
    assert process.returncode != 0
    assert message in process.stderr
    assert "Traceback" not in process.stderr
