"""Cards that answer from a script."""

from uicctest.codec.hexstring import Pattern, parse, show

ATR = bytes.fromhex("3B 80 80 1F C7 D8")


class ScriptedCard:
    """Answers each command with the next step: `"90 00"`, or `"00 B0 ... -> 01 90 00"`.

    A step with an arrow also says which command must come. An exception is raised.
    `sent` holds the commands as spaced hex.
    """

    def __init__(self, *steps, uses_t1=False, is_volatile=False):
        self.steps = list(steps)
        self.uses_t1 = uses_t1
        self.is_volatile = is_volatile
        self.sent = []
        self.resets = 0
        self.is_closed = False

    def reset(self):
        self.resets += 1
        return ATR

    def transmit(self, apdu):
        self.sent.append(show(apdu))
        assert self.steps, f"the script has no answer to {show(apdu)}"
        step = self.steps.pop(0)
        if isinstance(step, Exception):
            raise step
        command, arrow, response = step.rpartition("->")
        assert not arrow or Pattern.parse(command).matches(apdu), (
            f"the script expects {command.strip()}, not {show(apdu)}"
        )
        return parse(response)

    def close(self):
        self.is_closed = True
