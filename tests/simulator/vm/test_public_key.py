"""RSA, EC and HMAC, against published examples and against the `cryptography` library."""

import hashlib
import subprocess
import sys

import pytest
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa, utils

from support.algorithms import (
    BUILD_KEY,
    call,
    card_with_cryptography,
    component,
    engine,
    key_with,
    output,
    reason_of,
    verifies,
)
from support.javacard import native
from uicctest.simulator.api.security.package import KEY_PAIR
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.errors import VmFault
from uicctest.simulator.vm.memory import Transaction

H = bytes.fromhex
DECRYPT, ENCRYPT, SIGN, VERIFY = 1, 2, 1, 2
ILLEGAL_VALUE, UNINITIALIZED_KEY, NO_SUCH_ALGORITHM, INVALID_INIT, ILLEGAL_USE = range(1, 6)
RSA_PUBLIC, RSA_PRIVATE, RSA_CRT, EC_PUBLIC, EC_PRIVATE = 4, 5, 6, 11, 12
PKCS1, NOPAD, OAEP = 10, 12, 15
SHA2 = (hashes.SHA224(), hashes.SHA256(), hashes.SHA384(), hashes.SHA512())
BY_PARTS = "Signature.getInstance(byte,byte"

# RSA Laboratories' vectors for PKCS #1 v2.1: the primes of example 1 in oaep-vect.txt, and of
# example 1 in both pss-vect.txt and pkcs1v15sign-vectors.txt.
OAEP_PRIMES = (
    "D32737E7267FFE1341B2D5C0D150A81B586FB3132BED2F8D5262864A9CB9F30A"
    "F38BE448598D413A172EFB802C21ACF1C11C520C2F26A471DCAD212EAC7CA39D",
    "CC8853D1D54DA630FAC004F471F281C7B8982D8224A490EDBEB33D3E3D5CC93C"
    "4765703D1DD791642F1F116A0DD852BE2419B2AF72BFE9A030E860B0288B5D77",
)
SIGNING_PRIMES = (
    "E7E8942720A877517273A356053EA2A1BC0C94AA72D55C6E86296B2DFC967948"
    "C0A72CBCCCA7EACB35706E09A1DF55A1535BD9B3CC34160B3B6DCD3EDA8E6443",
    "B69DCA1CF7D4D7EC81E75B90FCCA874ABCDE123FD2700180AA90479B6E48DE8D"
    "67ED24F9F19D85BA275874F542CD20DC723E6963364A1F9425452B269A6799FD",
)
MESSAGE_1_2 = H(
    "851384CDFE819C22ED6C4CCB30DAEB5CF059BC8E1166B7E3530C4C233E2B5F8F"
    "71A1CCA582D43ECC72B1BCA16DFC7013226B9E"
)
SECP160R1 = {
    "FieldFP": H("FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF7FFFFFFF"),
    "A": H("FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF7FFFFFFC"),
    "B": H("1C97BEFC54BD7A8B65ACF89F81D4D4ADC565FA45"),
    "G": H("04 4A96B5688EF573284664698968C38BB913CBFC82 23A628553168947D59DCC912042351377AC5FB32"),
    "R": H("0100000000000000000001F4C8F927AED3CA752257"),
}
BRAINPOOL_P256 = {  # RFC 5639 3.4
    "FieldFP": H("A9FB57DBA1EEA9BC3E660A909D838D726E3BF623D52620282013481D1F6E5377"),
    "A": H("7D5A0975FC2C3057EEF67530417AFFE7FB8055C126DC5C6CE94A4B44F330B5D9"),
    "B": H("26DC5C6CE94A4B44F330B5D9BBD77CBF958416295CF7E1CE6BCCDC18FF8C07B6"),
    "G": H(
        "04 8BD2AEB9CB7E57CB2C4B482FFC81B7AFB9DE27E1E3BD23C23A4453BD9ACE3262"
        "547EF835C3DAC4FD97F8461A14611DC9C27745132DED8E545C1D54C72F046997"
    ),
    "R": H("A9FB57DBA1EEA9BC3E660A909D838D718C397AA3B561A6F7901E0E82974856A7"),
}
# The parties U and V of Certicom's GEC 2, on secp160r1.
U_SECRET = H("AA374FFC3CE144E6B073307972CB6D57B2A4E982")
U_POINT = H("04 51B4496FECC406ED0E75A24A3C03206251419DC0 C28DCB4B73A514B468D793894F381CCC1756AA6C")
V_POINT = H("04 49B41E0E9C0369C2328739D90F63D56707C6E5BC 26E008B567015ED96D232A03111C3EDC0E9C8F83")


@pytest.fixture
def vm():
    return card_with_cryptography()


def coded(number):
    return number.to_bytes((number.bit_length() + 7) // 8)


class Rsa:
    """One key: on the card in its three forms, and in the library."""

    def __init__(self, vm, primes, e=65537):
        p, q = (int(prime, 16) for prime in primes)
        d = pow(e, -1, (p - 1) * (q - 1) // 2)
        crt = {"P": p, "Q": q, "DP1": d % (p - 1), "DQ1": d % (q - 1), "PQ": pow(q, -1, p)}
        self.modulus, self.crt = coded(p * q), {name: coded(n) for name, n in crt.items()}
        self.public = key_with(vm, RSA_PUBLIC, 1024, Modulus=self.modulus, Exponent=coded(e))
        self.private = {
            RSA_PRIVATE: key_with(vm, RSA_PRIVATE, 1024, Modulus=self.modulus, Exponent=coded(d)),
            RSA_CRT: key_with(vm, RSA_CRT, 1024, **self.crt),
        }
        public = rsa.RSAPublicNumbers(e, p * q)
        self.library = rsa.RSAPrivateNumbers(p, q, d, *[*crt.values()][2:], public).private_key()


either_form = pytest.mark.parametrize("form", [RSA_PRIVATE, RSA_CRT], ids=["plain", "CRT"])


def ciphered(vm, number, key, mode, data):
    cipher = engine(vm, "Cipher", number, key, mode)
    assert output(vm, "Cipher.update", cipher, data[:3]) == b""
    return output(vm, "Cipher.doFinal", cipher, data[3:])


def signed(vm, number, key, message):
    signer = engine(vm, "Signature", number, key, SIGN)
    native(vm, "Signature.update", signer, vm.new_bytes(message), 0, 1)
    signature = output(vm, "Signature.sign", signer, message[1:])
    assert len(signature) <= native(vm, "Signature.getLength", signer)
    return signature


def generated(vm, *arguments):
    pair = vm.new_object(KEY_PAIR)
    form = "byte" if isinstance(arguments[0], int) else "PublicKey"
    native(vm, f"KeyPair.<init>({form}", pair, *arguments)
    call(vm, pair, "genKeyPair")
    return call(vm, pair, "getPublic"), call(vm, pair, "getPrivate")


def agreed(vm, number, private, point):
    agreement = native(vm, "KeyAgreement.getInstance", number, 0)
    call(vm, agreement, "init", private)
    return output(vm, "KeyAgreement.generateSecret", agreement, point)


def reason_in(function, *arguments, **keywords):
    with pytest.raises(JavaError) as thrown:
        function(*arguments, **keywords)
    return thrown.value.reason


@either_form
def test_rsa_reproduces_the_published_examples(vm, form):
    block = H(
        "354FE67B4A126D5D35FE36C777791A3F7BA13DEF484E2D3908AFF722FAD468FB21696DE95D0BE911C2D3174F"
        "8AFCC201035F7B6D8E69402DE5451618C21A535FA9D7BFC5B8DD9FC243F8CF927DB31322D6E881EAA91A9961"
        "70E657A05A266426D98C88003F8477C1227094A0D9FA1E8C4024309CE1ECCCB5210035D47AC72E8A"
    )
    plain = ciphered(vm, OAEP, Rsa(vm, OAEP_PRIMES).private[form], DECRYPT, block)
    assert plain == H("6628194E12073DB03BA94CDA9EF9532397D50DBA79B987004AFEFE34")
    key = Rsa(vm, SIGNING_PRIMES)
    assert signed(vm, 10, key.private[form], MESSAGE_1_2) == H(
        "84FD2CE734EC1DA828D0F15BF49A8707C15D05948136DE537A3DB421384167C86FAE022587EE9E137DAEE754"
        "738262932D271C744C6D3A189AD4311BDB020492E322FBDDC40406EA860D4E8EA2A4084AA98B9622A446756F"
        "DB740DDB3D91DB7670E211661BBF8709B11C08A70771422D1A12DEF29F0688A192AEBD89E0F896F8"
    )
    pss = H(
        "3EF7F46E831BF92B32274142A585FFCEFBDCA7B32AE90D10FB0F0C729984F04EF29A9DF0780775CE43739B97"
        "838390DB0A5505E63DE927028D9D29B219CA2C4517832558A55D694A6D25B9DAB66003C4CCCD907802193BE5"
        "170D26147D37B93590241BE51C25055F47EF62752CFBE21418FAFE98C22C4D4D47724FDB5669E843"
    )
    verifier = engine(vm, "Signature", 21, key.public, VERIFY)
    tried = [(MESSAGE_1_2, pss), (MESSAGE_1_2[1:], pss), (MESSAGE_1_2, pss[1:])]
    assert [verifies(vm, verifier, *each) for each in tried] == [True, False, False]


@pytest.mark.parametrize(
    ("number", "algorithm", "is_pss"),
    [
        (11, hashes.MD5(), False),
        *((39 + index, each, False) for index, each in enumerate(SHA2)),
        *((43 + index, each, True) for index, each in enumerate(SHA2[:3])),
    ],
)
def test_the_library_verifies_each_rsa_signature(vm, number, algorithm, is_pss):
    key = Rsa(vm, SIGNING_PRIMES)
    pss = padding.PSS(padding.MGF1(algorithm), algorithm.digest_size)
    signature = signed(vm, number, key.private[RSA_CRT], b"abc")
    scheme = pss if is_pss else padding.PKCS1v15()
    key.library.public_key().verify(signature, b"abc", scheme, algorithm)
    assert verifies(vm, engine(vm, "Signature", number, key.public, VERIFY), b"abc", signature)


@either_form
@pytest.mark.parametrize("exponent", [17, 2**32 + 15])
def test_a_private_key_signs_whatever_its_public_exponent(vm, form, exponent):
    key = Rsa(vm, OAEP_PRIMES, exponent)
    expected = key.library.sign(b"abc", padding.PKCS1v15(), hashes.SHA1())
    assert signed(vm, 10, key.private[form], b"abc") == expected


@either_form
def test_rsa_ciphers_with_either_key(vm, form):
    key, scheme, message = Rsa(vm, OAEP_PRIMES), padding.PKCS1v15(), bytes(range(117))
    private, outside = key.private[form], key.library.public_key()
    assert key.library.decrypt(ciphered(vm, PKCS1, key.public, ENCRYPT, message), scheme) == message
    assert ciphered(vm, PKCS1, private, DECRYPT, outside.encrypt(message, scheme)) == message
    block = ciphered(vm, PKCS1, private, ENCRYPT, message)
    assert outside.recover_data_from_signature(block, scheme, None) == message
    assert ciphered(vm, PKCS1, key.public, DECRYPT, block) == message
    bare = ciphered(vm, NOPAD, key.public, DECRYPT, block)
    assert bare == H("0001 FFFFFFFFFFFFFFFF 00") + message
    assert ciphered(vm, NOPAD, private, ENCRYPT, bare) == block
    oaep = padding.OAEP(padding.MGF1(hashes.SHA1()), hashes.SHA1(), None)
    assert key.library.decrypt(ciphered(vm, OAEP, key.public, ENCRYPT, b"abcd"), oaep) == b"abcd"


def test_misuse_of_rsa_has_its_reasons(vm):
    key = Rsa(vm, OAEP_PRIMES)
    public, private = key.public, key.private[RSA_CRT]
    swapped = key_with(vm, RSA_CRT, 1024, **key.crt | {"P": key.crt["Q"], "Q": key.crt["P"]})
    for arguments in (
        (NOPAD, public, ENCRYPT, bytes(127)),
        (NOPAD, public, ENCRYPT, key.modulus),
        (PKCS1, public, ENCRYPT, bytes(118)),
        (PKCS1, private, DECRYPT, bytes(range(128))),
        (PKCS1, private, DECRYPT, ciphered(vm, PKCS1, private, ENCRYPT, b"abcd")),
        (OAEP, private, DECRYPT, bytes(range(128))),
        (OAEP, public, ENCRYPT, bytes(87)),
    ):
        assert reason_in(ciphered, vm, *arguments) == ILLEGAL_USE
    assert reason_in(signed, vm, 10, swapped, b"abc") == ILLEGAL_USE
    assert reason_in(engine, vm, "Signature", 10, public, SIGN) == ILLEGAL_VALUE
    assert reason_in(engine, vm, "Signature", 17, private, SIGN) == ILLEGAL_VALUE
    assert reason_in(engine, vm, "Cipher", PKCS1, public, ENCRYPT, bytes(8)) == ILLEGAL_VALUE
    assert reason_in(key_with, vm, RSA_PUBLIC, 1024, Modulus=bytes(129)) == ILLEGAL_VALUE
    verifier = engine(vm, "Signature", 10, public, VERIFY)
    assert reason_in(output, vm, "Signature.sign", verifier, b"") == INVALID_INIT
    half_set = key_with(vm, RSA_PUBLIC, 1024, Modulus=key.modulus)
    assert not call(vm, half_set, "isInitialized")
    assert reason_in(engine, vm, "Cipher", PKCS1, half_set, ENCRYPT) == UNINITIALIZED_KEY


@pytest.mark.parametrize(
    ("bits", "form", "exponent"),
    [(512, RSA_PRIVATE, 3), (736, RSA_CRT, 17), (1024, RSA_CRT, None), (1280, RSA_PRIVATE, 5)],
)
def test_a_generated_rsa_key_has_its_length_and_keeps_a_given_exponent(vm, bits, form, exponent):
    given = {"Exponent": coded(exponent)} if exponent else {}
    keys = key_with(vm, RSA_PUBLIC, bits, **given), key_with(vm, form, bits)
    public, private = generated(vm, *keys)
    n, e = (int.from_bytes(component(vm, public, name)) for name in ("Modulus", "Exponent"))
    assert (n.bit_length(), e) == (bits, exponent or 65537)
    outside = rsa.RSAPublicNumbers(e, n).public_key()
    outside.verify(signed(vm, 10, private, b"abc"), b"abc", padding.PKCS1v15(), hashes.SHA1())


def test_ecdsa_and_ecdh_reproduce_the_examples_of_gec_2(vm):
    private = key_with(vm, EC_PRIVATE, 160, **SECP160R1, S=U_SECRET)
    verifier = engine(vm, "Signature", 17, key_with(vm, EC_PUBLIC, 160, **SECP160R1, W=U_POINT), 2)
    published = utils.encode_dss_signature(
        0xCE2873E5BE449563391FEB47DDCBA2DC16379191, 0x3480EC1371A091A464B31CE47DF0CB8AA2D98B54
    )
    assert verifies(vm, verifier, b"abc", published)
    assert verifies(vm, verifier, b"abc", signed(vm, 17, private, b"abc"))
    for message, signature in ((b"abd", published), (b"abc", published[:-1]), (b"abc", b"")):
        assert not verifies(vm, verifier, message, signature)
    shared = H("CA7C0F8C3FFA87A96E1B74AC8E6AF594347BB40A")
    assert agreed(vm, 3, private, V_POINT) == shared
    assert agreed(vm, 1, private, V_POINT) == hashlib.sha1(shared).digest()
    assert agreed(vm, 6, private, SECP160R1["G"]) == U_POINT


def test_ecdh_reproduces_the_example_of_rfc_7027(vm):
    secret = H("81DB1EE100150FF2EA338D708271BE38300CB54241D79950F77B063039804F1D")
    peer = H(
        "04 8D2D688C6CF93E1160AD04CC4429117DC2C41825E1E9FCA0ADDD34E6F1B39F7B"
        "990C57520812BE512641E47034832106BC7D3E8DD0E4C7F1136D7006547CEC6A"
    )
    x = H("89AFC39D41D3B327814B80940B042590F96556EC91E6AE7939BCE31F3A18BF2B")
    y = H("49C27868F4ECA2179BFD7D59B1E3BF34C1DBDE61AE12931648F43E59632504DE")
    private = key_with(vm, EC_PRIVATE, 256, **BRAINPOOL_P256, S=secret)
    assert [agreed(vm, number, private, peer) for number in (3, 4, 6)] == [x, x, b"\4" + x + y]
    for wrong in (peer[:-1] + b"\0", peer[:33], b""):
        assert reason_in(agreed, vm, 3, private, wrong) == ILLEGAL_VALUE


@pytest.mark.parametrize(
    ("curve", "number", "algorithm"),
    [
        (ec.SECP192R1(), 33, hashes.SHA256()),
        (ec.SECP224R1(), 37, hashes.SHA224()),
        (ec.SECP256R1(), 17, hashes.SHA1()),
        (ec.SECP384R1(), 34, hashes.SHA384()),
        (ec.SECP521R1(), 38, hashes.SHA512()),
    ],
)
def test_a_pair_without_a_curve_gets_the_nist_curve_of_its_length(vm, curve, number, algorithm):
    public, private = generated(vm, 5, curve.key_size)
    outside = ec.derive_private_key(int.from_bytes(component(vm, private, "S")), curve)
    point = ec.EllipticCurvePublicKey.from_encoded_point(curve, component(vm, public, "W"))
    assert point == outside.public_key()
    point.verify(signed(vm, number, private, b"abc"), b"abc", ec.ECDSA(algorithm))
    verifier, theirs = engine(vm, "Signature", number, public, VERIFY), ec.ECDSA(algorithm)
    assert verifies(vm, verifier, b"abc", outside.sign(b"abc", theirs))
    assert not verifies(vm, verifier, b"abd", outside.sign(b"abc", theirs))


@pytest.mark.parametrize("bits", [112, 128, 160])
def test_on_a_short_curve_two_pairs_agree_and_a_long_digest_is_cut(vm, bits):
    (public, private), (other_public, other_private) = (generated(vm, 5, bits) for _ in range(2))
    one, other = component(vm, public, "W"), component(vm, other_public, "W")
    assert agreed(vm, 3, private, other) == agreed(vm, 3, other_private, one)
    verifier = engine(vm, "Signature", 33, public, VERIFY)
    digest, signature = hashlib.sha256(b"abc").digest(), signed(vm, 33, private, b"abc")

    def takes(given):
        parts = (vm.new_bytes(given), 0, 32, vm.new_bytes(signature), 0, len(signature))
        return native(vm, "Signature.verifyPreComputedHash", verifier, *parts)

    assert takes(digest[:21] + bytes(11))
    assert not takes(digest[:8] + bytes(24))


def test_a_pair_keeps_the_curve_of_its_public_key_and_signs_a_given_digest(vm):
    keys = key_with(vm, EC_PUBLIC, 256, **BRAINPOOL_P256), key_with(vm, EC_PRIVATE, 256)
    public, private = generated(vm, *keys)
    assert component(vm, private, "Field") == BRAINPOOL_P256["FieldFP"]
    signer = native(vm, BY_PARTS, 4, 9, 0, 0)  # SHA-256 with ECDSA_PLAIN
    native(vm, "Signature.init(Key,byte)", signer, private, SIGN)
    plain = output(vm, "Signature.signPreComputedHash", signer, hashlib.sha256(b"abc").digest())
    point = component(vm, public, "W")
    ec.EllipticCurvePublicKey.from_encoded_point(ec.BrainpoolP256R1(), point).verify(
        utils.encode_dss_signature(int.from_bytes(plain[:32]), int.from_bytes(plain[32:])),
        b"abc",
        ec.ECDSA(hashes.SHA256()),
    )
    assert reason_in(output, vm, "Signature.signPreComputedHash", signer, bytes(20)) == ILLEGAL_USE


@pytest.mark.parametrize("name", SECP160R1)
def test_a_curve_with_a_wrong_parameter_is_refused(vm, name):
    wrong = SECP160R1 | {name: SECP160R1[name][:-1] + b"\1"}
    keys = key_with(vm, EC_PUBLIC, 160, **wrong), key_with(vm, EC_PRIVATE, 160)
    assert reason_in(generated, vm, *keys) == ILLEGAL_VALUE


@pytest.mark.parametrize(
    ("number", "start"),
    [  # test case 2 of RFC 2202 and of RFC 4231
        (28, "750C783E6AB0B503EAA86E310A5DB738"),
        (24, "EFFCDF6AE5EB2FA2D27416D5F184DF9C259A7C79"),
        (25, "5BDCC146BF60754E6A042426089575C75A003F089D2739839DEC58B964EC3843"),
        (26, "AF45D2E376484031617F78D2B58A6B1B9C7EF464F5A01B47E42EC3736322445E"),
        (27, "164B7A7BFCF819E2E395FBE73B56E0A387BD64222E831FD610270CD7EA250554"),
    ],
)
def test_hmac(vm, number, start):
    key, message = key_with(vm, 21, 64, Key=b"Jefe"), b"what do ya want for nothing?"
    mac, verifier = signed(vm, number, key, message), engine(vm, "Signature", number, key, VERIFY)
    assert mac.startswith(H(start))
    assert [verifies(vm, verifier, message, each) for each in (mac, mac[:-1])] == [True, False]
    assert component(vm, key, "Key") == b"Jefe"


def test_keys_follow_transactions_and_resets(vm):
    lasting = key_with(vm, EC_PRIVATE, 160, **SECP160R1, S=U_SECRET)
    fleeting = native(vm, "KeyBuilder.buildKey(byte,byte", 8, 1, 160, 0)
    call(vm, fleeting, "copyDomainParametersFrom", lasting)
    call(vm, fleeting, "setS", vm.new_bytes(U_SECRET), 0, 20)
    assert (call(vm, fleeting, "getType"), call(vm, fleeting, "isInitialized")) == (30, True)
    vm.transaction = Transaction(4096)
    call(vm, lasting, "clearKey")
    assert not call(vm, lasting, "isInitialized")
    vm.abort_transaction()
    vm.reset()
    assert component(vm, lasting, "S") == U_SECRET
    assert not call(vm, fleeting, "isInitialized")


def test_an_applet_that_only_signs_is_stopped(vm):
    signer = engine(vm, "Cipher", NOPAD, Rsa(vm, OAEP_PRIMES).public, ENCRYPT)
    data = vm.new_bytes(128)
    with pytest.raises(VmFault, match="API calls"):
        for _ in range(200):
            native(vm, "Cipher.doFinal", signer, data, 0, 128, data, 0)


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        (("Cipher.getInstance(byte,boolean", 16, 0), "Cipher.ALG_KOREAN_SEED_ECB_NOPAD"),
        (("Cipher.getInstance(byte,byte", 7, 10, 0), "Cipher.CIPHER_RSA with Cipher.PAD_ISO9796"),
        (("Signature.getInstance(byte,boolean", 14, 0), "Signature.ALG_DSA_SHA"),
        ((BY_PARTS, 3, 7, 0, 0), "MessageDigest.ALG_RIPEMD160 with Signature.SIG_CIPHER_HMAC"),
        (("MessageDigest.getInstance", 9, 0), "MessageDigest.ALG_SHA3_256"),
        ((BUILD_KEY, 9, 163, 0), "KeyBuilder.TYPE_EC_F2M_PUBLIC"),
        ((BUILD_KEY, 4, 8192, 0), "KeyBuilder.TYPE_RSA_PUBLIC of 8192 bits"),
        (("KeyAgreement.getInstance", 0x41, 0), "a vendor's or a later KeyAgreement.ALG_*"),
    ],
)
def test_what_is_lacking_is_named_in_words(vm, caplog, asked, words):
    caplog.set_level("INFO")
    assert reason_of(vm, *asked) == NO_SUCH_ALGORITHM
    assert f"an applet asked for {words}" in caplog.text


def test_public_key_modules_are_imported_only_when_they_are_used():
    program = (
        "import sys; from uicctest.simulator.api.catalogue import new_java_card;"
        "vm = new_java_card(); [vm.api(aid) for aid in vm.api_aids()];"
        "print([name for name in sys.modules if 'asymmetric' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "[]"
