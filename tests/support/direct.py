"""A lasting card with SCP02 and SCP03, and profiles for it."""

from contextlib import closing, contextmanager

from support.lab import LastingCard, holding
from uicctest.bench.bench import Bench
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.terminal.journal import Journal

TEST_KEY = bytes(range(0x40, 0x50))
WRONG_KEY = "A0A2A4A6A8AAACAEB0B2B4B6B8BABCBE"
INITIALIZE_UPDATE, EXTERNAL_AUTHENTICATE, MANAGE_CHANNEL = 0x50, 0x82, 0x70


class DirectCard(LastingCard):
    """`answer` may answer a command in the card's place."""

    def __init__(self, *variants, answer=lambda apdu: None):
        super().__init__("operator", *map(str, variants))
        self.uses_t1 = self.simulated.uses_t1
        self.answer = answer
        self.resets = 0

    def reset(self):
        self.resets += 1
        return super().reset()

    def transmit(self, apdu):
        if (own := self.answer(apdu)) is not None:
            self.sent.append(apdu)
            return own
        return super().transmit(apdu)

    def count(self, ins):
        return sum(apdu[1] == ins for apdu in self.sent)


def without_channels(apdu):
    return b"\x68\x81" if apdu[1] == MANAGE_CHANNEL else None


def variant_with(folder, *, scp02=0x55, scp03=0x00, more=""):
    """Write a variant whose card recognition data names these parameters "i"."""
    oids = "".join(f"640B 0609 2A864886FC6B04 {n:02X}{i:02X} " for n, i in ((2, scp02), (3, scp03)))
    path = folder / "channels.toml"
    path.write_text(f'format = 1\n{more}\n[platform.issuer.data]\n66 = "731A {oids}"\n')
    return path


def operator_with(folder, changes="", way=None):
    path, chosen = folder / "card.toml", f'managed_by = "{way}"' if way else ""
    path.write_text(f'format = 1\nextends = "operator"\n{chosen}\n{changes}\n')
    return path


@contextmanager
def bench_on(card, profile, journal=None):
    """A run of its own: it shares only the data folder with others."""
    settings = Settings(holding(card), str(profile))
    with closing(Bench(settings, journal or Journal(), [Scope()])) as bench:
        yield bench
