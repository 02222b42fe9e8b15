"""The names of the API packages that CAP files import, by AID, as their export files give them."""

_JAVA_CARD = {
    "0001": "java.lang",
    "0002": "java.io",
    "0003": "java.rmi",
    "0101": "javacard.framework",
    "010101": "javacard.framework.service",
    "0102": "javacard.security",
    "0201": "javacardx.crypto",
    "0202": "javacardx.biometry",
    "0203": "javacardx.external",
    "0204": "javacardx.biometry1toN",
    "0205": "javacardx.security",
    "020501": "javacardx.security.cert",
    "020502": "javacardx.security.derivation",
    "020503": "javacardx.security.util",
    "020801": "javacardx.framework.util",
    "02080101": "javacardx.framework.util.intx",
    "020802": "javacardx.framework.math",
    "020803": "javacardx.framework.tlv",
    "020804": "javacardx.framework.string",
    "020805": "javacardx.framework.event",
    "020806": "javacardx.framework.nio",
    "020807": "javacardx.framework.time",
    "0209": "javacardx.apdu",
    "020901": "javacardx.apdu.util",
}
_GLOBAL_PLATFORM = {
    "00": "org.globalplatform",
    "02": "org.globalplatform.contactless",
    "03": "org.globalplatform.securechannel",
    "04": "org.globalplatform.securechannel.provider",
    "05": "org.globalplatform.privacy",
    "06": "org.globalplatform.filesystem",
    "07": "org.globalplatform.upgrade",
}
_SIM = {"10710001": "sim.access", "10710002": "sim.toolkit"}
_UICC = {
    "11000000": "uicc.access",
    "11010000": "uicc.access.fileadministration",
    "11020000": "uicc.access.bertlvfile",
    "12000000": "uicc.toolkit",
    "13000000": "uicc.system",
    "18010000": "uicc.services.highupdatearray",
}
_USIM = {
    "13100000": "uicc.usim.access",
    "13200000": "uicc.usim.toolkit",
    "13300000": "uicc.usim.geolocation",
    "13400000": "uicc.usim.suci",
    "13500000": "uicc.usim.gba_u",
    "14100000": "uicc.isim.access",
}
_NAMES = {
    bytes.fromhex(start + end): name
    for start, names in (
        ("A000000062", _JAVA_CARD),
        ("A000000151", _GLOBAL_PLATFORM),
        ("A0000000090003FFFFFFFF89", _SIM),
        ("A0000000090005FFFFFFFF89", _UICC),
        ("A0000000871005FFFFFFFF89", _USIM),
    )
    for end, name in names.items()
}


def package_name(aid: bytes) -> str | None:
    return _NAMES.get(aid)
