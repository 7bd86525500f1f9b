"""Codes from an authenticator app (TOTP, RFC 6238), and recovery codes for when the phone is lost."""

import hashlib
import re
import time
from datetime import timedelta
from typing import Any

import pyotp
import segno
from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.crypto import constant_time_compare, get_random_string
from django.utils.translation import gettext as _

from portal.desk.accounts import attempts, memos
from portal.desk.accounts.impatience import waiting_at_most
from portal.desk.accounts.models import SecondFactor

_STEP = 30
_RECOVERY_CODES = 10
_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"  # None that is mistaken for another.


class WrongCode(ValidationError):
    def __init__(self) -> None:
        super().__init__(_("This code is wrong, has expired or has been used."), "wrong_code")


def of(user: Any) -> SecondFactor | None:
    return SecondFactor.objects.filter(user=user).first()


def new_secret() -> str:
    return pyotp.random_base32()


def qr_code(user: Any, secret: str) -> str:
    """As an SVG element. A colon would part the archive's name from the account's."""
    issuer = settings.ARCHIVE_NAME.replace(":", " ")
    address = pyotp.TOTP(secret).provisioning_uri(user.username, issuer_name=issuer)
    return segno.make(address, micro=False).svg_inline(scale=4, light="#fff", title=_("QR code"))


def set_up(user: Any, secret: str, code: str) -> list[str]:
    """Returns the recovery codes. Raises `ValidationError`."""
    if not _use_timed_code(secret, _bare(code)):
        raise WrongCode
    return _store(user, secret)


def renew_recovery_codes(user: Any) -> list[str]:
    return _store(user, SecondFactor.objects.get(user=user).secret)


def remove(user: Any) -> bool:
    deleted, _models = SecondFactor.objects.filter(user=user).delete()
    return bool(deleted)


def check(user: Any, code: str) -> None:
    """Either kind of code, each good for one use. Raises `ValidationError`."""
    attempt, code, factor = attempts.at_code(user), _bare(code), of(user)
    attempt.count()
    if not (factor and (_use_timed_code(factor.secret, code) or _use_recovery_code(factor, code))):
        raise WrongCode
    attempt.succeeded()


def _store(user: Any, secret: str) -> list[str]:
    codes = [get_random_string(16, _LETTERS) for _code in range(_RECOVERY_CODES)]
    values = {"secret": secret, "recovery_digests": [*map(_digest, codes)]}
    with waiting_at_most():
        SecondFactor.objects.update_or_create(values, user=user)
    return [in_fours(code) for code in codes]


def in_fours(code: str) -> str:
    return " ".join(re.findall(".{1,4}", code))


def _use_timed_code(secret: str, code: str) -> bool:
    """The phone's clock may be off by one step."""
    key, now, codes = memos.key_of(f"last step of {secret}"), int(time.time() // _STEP), pyotp.HOTP(secret)
    with memos.alone():
        for step in range(max(now - 1, (memos.read(key) or 0) + 1), now + 2):
            if constant_time_compare(codes.at(step), code):
                memos.write(key, step, timedelta(seconds=4 * _STEP))
                return True
    return False


def _use_recovery_code(factor: SecondFactor, code: str) -> bool:
    with memos.alone():
        factor.refresh_from_db()
        if _digest(code) not in factor.recovery_digests:
            return False
        factor.recovery_digests.remove(_digest(code))
        with waiting_at_most():
            factor.save(update_fields=["recovery_digests"])
    return True


def _bare(code: str) -> str:
    return re.sub(r"[\s-]", "", code).lower()


def _digest(code: str) -> str:
    """79 random bits need no salt. Under the secret key, the codes would not survive a restore elsewhere."""
    return hashlib.sha256(code.encode()).hexdigest()
