"""Short messages, cell broadcast and USSD, laid out by hand from the clause that a test names."""

from uicctest.codec import cell_broadcast, sms, ussd
from uicctest.codec.concatenation import Part, Reassembly

H = bytes.fromhex


def test_sms_deliver():
    """TS 23.040 9.2.2.1, with the header of TS 23.048 6.2."""
    tpdu = H("44 05 91 2143F5 7F F6 00101000000000 05 02 70 00 AA BB")
    message = sms.Deliver(sms.UserData(H("AABB"), (sms.COMMAND_PACKET,)), sms.Address.of("+12345"))
    assert (bytes(message), sms.Deliver.parse(tpdu)) == (tpdu, message)


def test_sms_submit():
    """TS 23.040 9.2.2.2, with the header of TS 23.048 6.4, and each format of TP-VP."""
    data, address = sms.UserData(H("AA"), (sms.RESPONSE_PACKET,)), sms.Address.of("12*#")
    assert bytes(sms.Submit(data, address)) == H("41 00 04 81 21BA 00 F6 04 02 71 00 AA")
    for first, validity in ((0x11, "A7"), (0x09, "01020304050607"), (0x19, "01020304050607")):
        tpdu = H(f"{first:02X} 09 04 81 21BA 7F 04 {validity} 01 AA")
        message = sms.Submit(sms.UserData(H("AA")), address, 0x7F, 0x04, 9, H(validity), first)
        assert (bytes(message), sms.Submit.parse(tpdu)) == (tpdu, message)


def test_tp_udl_counts_septets_of_the_default_alphabet():
    """TS 23.040 9.2.3.16, and TS 23.038 clause 4."""
    assert sms.UserData(bytes(7)).with_length(0x00) == H("08") + bytes(7)
    assert [sms.user_data_size(udl, 0x00) for udl in (1, 7, 8, 9, 160)] == [1, 7, 7, 8, 140]
    assert all(map(sms.counts_septets, H("00 01 0C 11 80 C0 D0 F0 F1 F2")))
    assert not any(map(sms.counts_septets, H("04 08 16 20 E0 F4 F6")))


def test_concatenated_short_messages():
    """TS 23.040 9.2.3.24.1 and 9.2.3.24.8; TS 23.048 6.3 puts 70 00 in the first part alone."""
    body = bytes(range(138))
    assert len(sms.split(body[:137], 7, [sms.COMMAND_PACKET])) == 1
    parts = [H("07 00 03 07 02 01 70 00") + body[:132], H("05 00 03 07 02 02") + body[132:]]
    assert list(map(bytes, sms.split(body, 7, [sms.COMMAND_PACKET]))) == parts
    read = [sms.UserData.parse(part, has_header=True) for part in parts]
    assert (read[0].part, bytes(sms.join(read))) == (Part(7, 2, 1), H("02 70 00") + body)
    long = sms.Element.concatenation(Part(0x0102, 4, 3), is_16_bit=True)
    assert bytes(long) == H("08 04 0102 04 03")
    assert sms.UserData(b"", (long,)).part == Part(0x0102, 4, 3)


def test_parts_count_from_one_and_belong_together_by_reference_and_total():
    """TS 23.040 9.2.3.24.1."""
    parts = Reassembly()
    assert parts.add(Part(7, 2, 2), "second") is None
    assert parts.add(Part(8, 2, 1), "other") is parts.add(Part(7, 3, 1), "other") is None
    assert parts.add(Part(7, 2, 0), "alone") == parts.add(Part(7, 2, 3), "alone") == ["alone"]
    assert parts.add(Part(7, 2, 1), "first") == ["first", "second"]


def test_cell_broadcast_pages():
    """TS 23.041 9.4.1.2, and TS 23.048 7.2."""
    body = bytes(range(1, 84))
    coded = [H("0102 1080 F6 12") + body[:82], H("0102 1080 F6 22 53") + bytes(81)]
    pages = cell_broadcast.paginate(body, serial=0x0102, identifier=0x1080)
    assert (list(map(bytes, pages)), list(map(cell_broadcast.Page.parse, coded))) == (coded, pages)
    assert (pages[0].sequence, pages[0].total) == (1, 2)
    assert cell_broadcast.join_pages(pages[::-1]).content == body + bytes(81)
    assert range(0x1080, 0x109F + 1) == cell_broadcast.SECURED_IDENTIFIERS
    assert (cell_broadcast.UNSECURED_IDENTIFIER, cell_broadcast.HEADER_SIZE) == (0x1000, 6)


def test_ussd_strings():
    """TS 31.115 clause 6 and annex A: a string has 160 bytes after its coding scheme."""
    body = bytes(range(160))
    for message, formatted, coded in (
        (body[:159], False, [H("96 00") + body[:159]]),
        (body[:159], True, [H("96 01") + body[:159]]),
        (body, True, [H("96 05 07 02 01") + body[:156], H("96 05 07 02 02") + body[156:]]),
    ):
        assert list(map(bytes, ussd.segment(message, formatted=formatted, reference=7))) == coded
        whole = ussd.join_segments(list(map(ussd.UssdString.parse, coded)))
        assert (whole.data, whole.is_formatted) == (message, formatted)
    assert ussd.UssdString.parse(H("96 04 07 02 01")).data == H("07 02 01")
