"""APDUs as GSMTAP packets in a pcap file, which Wireshark decodes as `gsm_sim`."""

from __future__ import annotations

import struct
import time
from pathlib import Path

from uicctest.errors import CardUnavailable
from uicctest.retrying import when_file_is_free

_MAGIC = struct.pack("<I", 0xA1B2C3D4)
_RAW_IP = 101
_FILE_HEADER = _MAGIC + struct.pack("<HHiIII", 2, 4, 0, 0, 0xFFFF, _RAW_IP)
_GSMTAP = bytes((2, 4, 4)).ljust(16, b"\x00")  # version 2, four words, type SIM, subtype APDU
_GSMTAP_PORT = 4729
_SYSLOG_PORT = 514
_NOTICE = b"<13>"  # RFC 5424 6.2.1: user level, notice
_PACKET_HEADER_SIZE = 16
_LOOPBACK = bytes((127, 0, 0, 1))
_UDP = 17
_MAX_PAYLOAD = 0xFFFF - 20 - 8 - len(_GSMTAP)


class TraceUnwritable(CardUnavailable):
    """It ends the run: a trace with a gap would mislead."""


class PcapFile:
    """Each packet is on disk when `write` returns, so a killed run leaves a trace to read."""

    def __init__(self, path: Path, *, goes_on: bool = False) -> None:
        """With `goes_on`, the packets that the file has are kept."""
        self.path = path
        try:
            if path.is_file():
                with path.open("rb") as file:
                    if file.read(len(_MAGIC)) not in (b"", _MAGIC):
                        raise TraceUnwritable(
                            f"PCAP names {path}, which is not a trace and is left as it is. "
                            "Choose another name."
                        )
            path.parent.mkdir(parents=True, exist_ok=True)
            kept = _size_of_whole_packets(path.read_bytes()) if goes_on and path.is_file() else 0
            self._file = when_file_is_free(lambda: path.open("ab" if kept else "wb", buffering=0))
            if kept:
                self._file.truncate(kept)
        except OSError as error:
            raise self._unwritable(error) from None
        if not kept:
            self._append(_FILE_HEADER)

    def write(self, command: bytes, response: bytes) -> None:
        """Write the command, the response data and the status word as one packet."""
        payload = (_as_t0(command) + response[:-2])[: _MAX_PAYLOAD - 2] + response[-2:]
        self._append_packet(_datagram(_GSMTAP + payload, _GSMTAP_PORT))

    def mark(self, text: str) -> None:
        """Write a syslog message, which Wireshark shows in its list of packets."""
        message = _NOTICE + text.encode("ascii", "replace")[:_MAX_PAYLOAD]
        self._append_packet(_datagram(message, _SYSLOG_PORT))

    def _append_packet(self, packet: bytes) -> None:
        seconds, microseconds = divmod(time.time_ns() // 1000, 1_000_000)
        self._append(struct.pack("<IIII", seconds, microseconds, len(packet), len(packet)) + packet)

    def close(self) -> None:
        self._file.close()

    def _append(self, data: bytes) -> None:
        if self._file.closed:  # the run is ending, and must still put the card back
            return
        try:
            self._file.write(data)
        except OSError as error:
            self.close()
            raise self._unwritable(error) from None

    def _unwritable(self, error: OSError) -> TraceUnwritable:
        return TraceUnwritable(f"The trace {self.path} cannot be written: {error.strerror}.")


def _as_t0(command: bytes) -> bytes:
    """GSMTAP knows only T=0: there is always a P3, and no Le after data."""
    has_le_after_data = len(command) > 6 and len(command) == 6 + command[4]
    return command[:-1] if has_le_after_data else command.ljust(5, b"\x00")


def _size_of_whole_packets(trace: bytes) -> int:
    """A power cut may leave half a packet, or zeros."""
    end = len(_FILE_HEADER)
    if len(trace) < end:
        return 0
    while size := int.from_bytes(trace[end + 8 : end + 12], "little"):
        if end + _PACKET_HEADER_SIZE + size > len(trace):
            break
        end += _PACKET_HEADER_SIZE + size
    return end


def _datagram(payload: bytes, port: int) -> bytes:
    udp = struct.pack("!HHHH", port, port, 8 + len(payload), 0) + payload
    start, addresses = struct.pack("!BBHIBB", 0x45, 0, 20 + len(udp), 0, 64, _UDP), 2 * _LOOPBACK
    checksum = -sum(struct.unpack("!9H", start + addresses)) % 0xFFFF  # RFC 1071
    return start + checksum.to_bytes(2) + addresses + udp
