"""Reading the items of a component in order."""

from uicctest.codec.errors import CodecError


class Reader:
    def __init__(self, data: bytes, subject: str, position: int = 0) -> None:
        self.data = data
        self.subject = subject
        self.position = position

    @property
    def at_end(self) -> bool:
        return self.position >= len(self.data)

    def take(self, count: int) -> bytes:
        start, self.position = self.position, self.position + count
        if start < 0 or self.position > len(self.data):
            raise CodecError(f"{self.subject} is cut short")
        return self.data[start : self.position]

    def u1(self) -> int:
        return self.take(1)[0]

    def u2(self) -> int:
        return int.from_bytes(self.take(2))

    def signed(self, count: int) -> int:
        return int.from_bytes(self.take(count), signed=True)

    def u2s(self, count: int) -> tuple[int, ...]:
        return tuple(self.u2() for _ in range(count))

    def aid(self) -> bytes:
        aid = self.take(self.u1())
        if not 5 <= len(aid) <= 16:
            raise CodecError(f"an AID has 5 to 16 bytes, but one in {self.subject} has {len(aid)}")
        return aid

    def finish(self) -> None:
        if not self.at_end:
            raise CodecError(f"{self.subject} has {len(self.data) - self.position} bytes too many")
