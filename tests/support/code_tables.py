"""A standard's table of codes, written short."""


def codes(table):
    """Read `01: A B  10: C` as A = 01, B = 02 and C = 10: a name without a code has the next."""
    found, code = {}, 0
    for word in table.split():
        if word.endswith(":"):
            code = int(word[:-1], 16)
        else:
            found[word], code = code, code + 1
    return found


def members(enum):
    return {name: member.value for name, member in enum.__members__.items()}
