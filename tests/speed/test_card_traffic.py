"""What the library's own work costs a card. docs/speed.md explains each command."""

from collections import Counter

from support.suites import run_suite
from uicctest.codec.apdu import instruction_name
from uicctest.simulator import SimulatedCard

API_TEST = """
Test {}
    Start Card Session    application=SIM
    Applet Calls    EnvelopeHandler.findTLV    tag=0x03    occurrence=1
    Send Envelope SMS-PP
    Expect Result    TLV_NOT_FOUND
    [Teardown]    Restore Card
"""
FILE_TEST = """
Test {}
    Start Card Session    application=SIM
    Skip Unless Card Has Service    SMS
"""


class CountingCard(SimulatedCard):
    def __init__(self):
        self.counts = Counter()
        self.apdus = []
        super().__init__()

    def reset(self):
        self.counts["reset"] += 1
        return super().reset()

    def transmit(self, apdu):
        self.counts[instruction_name(apdu[1])] += 1
        self.apdus.append(apdu)
        return super().transmit(apdu)


def cost_of_a_further(test):
    def cost(count):
        card, tests = CountingCard(), "".join(map(test.format, range(count)))
        run = run_suite(f"*** Test Cases ***{tests}", card=card, variables={"PROFILE": "simulator"})
        assert run.failures == {}
        return card.counts

    return cost(2) - cost(1)


def test_a_further_api_test_loads_nothing():
    assert cost_of_a_further(API_TEST) == {
        "reset": 1,
        "SELECT": 1,
        "TERMINAL PROFILE": 1,
        "ENVELOPE": 7,  # INSTALL and the stimulus, each with an arming and a reading; DELETE
        "GET RESPONSE": 2,  # the readings
        "FETCH": 2,  # the PoRs of INSTALL and DELETE
        "TERMINAL RESPONSE": 2,
    }


def test_a_sim_is_asked_to_describe_only_the_file_at_the_end_of_a_path():
    counts = cost_of_a_further(FILE_TEST)
    assert (counts["SELECT"], counts["GET RESPONSE"]) == (4, 1)


def test_a_file_is_put_back_by_writing_only_the_part_that_changed():
    card = CountingCard()
    text = """
        *** Test Cases ***
        Change
            Start Card Session
            Update File    DF_TEST/EF_TARU    01 FF 03    offset=7
            [Teardown]    Restore Card
        Check
            Expect File    DF_TEST/EF_TARU    FF*120
    """
    assert run_suite(text, card=card, variables={"PROFILE": "simulator"}).failures == {}
    writes = [apdu.hex(" ") for apdu in card.apdus if apdu[1] == 0xD6]
    assert writes == ["00 d6 00 07 03 01 ff 03", "00 d6 00 07 03 ff ff ff"]


def test_a_further_api_test_with_reuse_costs_one_reset_and_six_commands():
    test = API_TEST.replace("    Start", "    Reuse Probes\n    Start")
    commands = {"SELECT": 1, "TERMINAL PROFILE": 1, "ENVELOPE": 3, "GET RESPONSE": 1}
    assert cost_of_a_further(test) == {"reset": 1, **commands}
