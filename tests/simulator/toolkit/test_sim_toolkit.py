"""Where sim.toolkit and the GSM class differ (TS 43.019, TS 51.014)."""

import pytest

from support import puppets as do
from support.puppets import DISPLAY, OK, UNKNOWN, H, failed
from uicctest.codec.hexstring import show
from uicctest.codec.tlv import lv, tlv
from uicctest.simulator.toolkit.errors import Reason
from uicctest.simulator.toolkit.events import Event

UNRECOGNIZED = Event.UNRECOGNIZED_ENVELOPE


@pytest.fixture
def gsm(phone):
    phone.cla = "A0"
    phone.start()
    return phone


def test_an_applet_answers_its_menu(gsm):
    reply = do.on(Event.MENU_SELECTION, do.send(DISPLAY), do.check(29))
    gsm.install(do.add_item("A"), reply, menu=[(0, 0)], sim=True)
    gsm.start(do.FULL_PROFILE)
    assert gsm.answer_all()[0].endswith("8F 02 80 41")
    assert gsm.envelope(do.menu_selection(0x80)) == "91 0B"
    assert gsm.answer_all("12") == [DISPLAY]
    assert gsm.log() == H("80 12 01")


@pytest.mark.parametrize("sim", [True, False])
@pytest.mark.parametrize(("step", "status"), [(do.post("AB"), "9F 01"), (do.refuse("AB"), "9E 01")])
def test_a_posted_response_has_a_gsm_status_and_comes_before_the_command(gsm, sim, step, status):
    gsm.install(do.when(UNRECOGNIZED, step, do.send(DISPLAY)), sim=sim)
    assert gsm.raw(do.envelope(UNKNOWN, "A0")) == status
    assert gsm.raw("A0 C0 00 00 01") == "AB 91 0B"


def test_no_exception_reaches_the_terminal(gsm):
    gsm.install(do.when(UNRECOGNIZED, do.note(1), do.throw("93 00")), sim=True)
    assert gsm.envelope(UNKNOWN) == OK
    assert gsm.log() == H("01")


@pytest.mark.parametrize(
    ("event", "reason"),
    [
        (Event.ACCESS_TECHNOLOGY_CHANGE, Reason.EVENT_NOT_SUPPORTED),
        (Event.PROACTIVE_HANDLER_AVAILABLE, Reason.EVENT_NOT_SUPPORTED),
        (Event.TIMER_EXPIRATION, Reason.EVENT_NOT_ALLOWED),
        (Event.FORMATTED_SMS_CB, 16),
    ],
)
def test_the_api_has_its_own_events_and_reasons(gsm, event, reason):
    gsm.install(do.set_event(event), sim=True)
    assert gsm.log() == failed(reason)


def test_an_envelope_of_a_later_release_is_unrecognized(gsm):
    gsm.install(do.when(UNRECOGNIZED, do.note(1)), sim=True)
    assert gsm.envelope("DC 00") == OK
    assert gsm.log() == H("01")


def test_a_bad_envelope_gets_a_gsm_status(gsm):
    assert gsm.envelope("D3 05 00") == "6F 00"


def test_the_envelope_handler_holds_a_concatenated_message(gsm):
    gsm.install(do.when(Event.UNFORMATTED_SMS_PP_ENV, do.MESSAGE), sim=True)
    for number in (1, 2, 3):
        user_data = bytes((5, 0, 3, 9, 3, number)) + bytes(100)
        tpdu = H("40 04 81 21 43 7F F6 62 10 10 00 00 00 00") + lv(user_data)
        assert gsm.envelope(show(tlv(0xD1, H("82 02 83 81"), tlv(0x8B, tpdu)))) == OK
    assert gsm.log() == H("D1 00 0E 01 2C")
