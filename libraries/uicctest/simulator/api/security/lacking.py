"""What javacard.security and javacardx.crypto have and the simulator lacks.

It is declared, so that an applet links, and so that a call fails with the method's name.
"""

from uicctest.simulator.api.security import package as api
from uicctest.simulator.vm.binding import do_nothing

_SECURITY, _CRYPTO = api.SECURITY_PACKAGE, api.CRYPTO_PACKAGE
_SET, _GET = "void set{}(byte[], short, short)", "short get{}(byte[], short)"
_CLOSE = "void close()"

# An applet may write an algorithm of its own as a subclass.
for _class in (
    *(api.MESSAGE_DIGEST, api.RANDOM_DATA, api.SIGNATURE),
    *(api.CHECKSUM, api.KEY_AGREEMENT, api.CIPHER),
):
    _class.static(1, "void <init>()")(do_nothing)

api.KEY_BUILDER.declare(2, "Key buildKeyWithSharedDomain(byte, byte, Key, boolean)", static=True)
api.SIGNATURE.declare(8, "void setInitialDigest(byte[], short, short, byte[], short, short)")
api.MESSAGE_DIGEST.declare(
    2, "InitializedMessageDigest getInitializedMessageDigestInstance(byte, boolean)", static=True
)

_DSA = _SECURITY.interface("DSAKey", 1)
_DSA.declare_from(0, *map(_GET.format, "GPQ"), *map(_SET.format, "GPQ"))
_DH = _SECURITY.interface("DHKey", 27)
_DH.declare_from(0, *map(_SET.format, "PQG"), *map(_GET.format, "PQG"))
for _name, _token, _parents, _methods in (
    ("DSAPrivateKey", 5, (api.PRIVATE_KEY, _DSA), (_GET.format("X"), _SET.format("X"))),
    ("DSAPublicKey", 6, (api.PUBLIC_KEY, _DSA), (_GET.format("Y"), _SET.format("Y"))),
    ("DHPrivateKey", 28, (api.PRIVATE_KEY, _DH), (_SET.format("X"), _GET.format("X"))),
    ("DHPublicKey", 29, (api.PUBLIC_KEY, _DH), (_SET.format("Y"), _GET.format("Y"))),
):
    _SECURITY.interface(_name, _token, *_parents).declare_from(10, *_methods)
_SECURITY.interface("KoreanSEEDKey", 24, api.SECRET_KEY).declare_from(
    4, "void setKey(byte[], short)", "byte getKey(byte[], short)"
)
_SECURITY.interface("SignatureMessageRecovery", 25).declare_from(
    0,
    "void init(Key, byte)",
    "short beginVerify(byte[], short, short)",
    "short sign(byte[], short, short, byte[], short, short[], short)",
    "boolean verify(byte[], short, short)",
    "byte getAlgorithm()",
    "short getLength()",
    "void update(byte[], short, short)",
)

_INITIALIZED = _SECURITY.define("InitializedMessageDigest", 26, api.MESSAGE_DIGEST)
_INITIALIZED.declare(0, "void <init>()", static=True)
_INITIALIZED.declare(6, "void setInitialDigest(byte[], short, short, byte[], short, short)")

_AEAD = _CRYPTO.define("AEADCipher", 3, api.CIPHER)
_AEAD.declare(0, "void <init>()", static=True)
_AEAD.declare_from(
    8,
    "void init(Key, byte, byte[], short, short, short, short, short)",
    "void updateAAD(byte[], short, short)",
    "short retrieveTag(byte[], short, short)",
    "boolean verifyTag(byte[], short, short, short)",
)

for _parent, _token, _parameters, _close in (
    (api.MESSAGE_DIGEST, 30, "byte", 6),
    (_INITIALIZED, 31, "byte", 7),
    (api.RANDOM_DATA, 32, "byte", 5),
    (api.SIGNATURE, 33, "byte, byte, byte", 14),
    (api.CIPHER, 2, "byte, byte", 8),
):
    _name = f"{_parent.name.rpartition('.')[2]}$OneShot"
    _class = _parent.package.define(_name, _token, _parent)
    _class.declare(0, f"{_name} open({_parameters})", static=True)
    _class.declare(_close, _CLOSE)
