"""One question to an outside service, bounded in time and in size."""

import json
import logging
import threading
import time
from concurrent.futures import Future
from enum import Enum, auto
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

from django.conf import settings

logger = logging.getLogger(__name__)

MOST_BYTES = 5_000_000
_HEADERS = {"Accept": "application/json", "User-Agent": "Repertorium"}


class Cause(Enum):
    OFF = auto()
    SLOW = auto()
    AWAY = auto()
    NOT_FOUND = auto()
    ODD = auto()


class NoAnswer(Exception):
    def __init__(self, cause: Cause) -> None:
        super().__init__(cause.name)
        self.cause = cause


def ask(service: str, path: str, **parameters: str | int) -> dict[str, Any]:
    """The JSON object at this path of the service, whose address is empty while it is off."""
    if not service:
        raise NoAnswer(Cause.OFF)
    address = f"{service}{path}?{urlencode(parameters)}".removesuffix("?")
    answer: Future[dict[str, Any]] = Future()

    def fetch() -> None:
        try:
            answer.set_result(_fetched(address, settings.LOOKUP_TIMEOUT))
        except Exception as error:
            answer.set_exception(error)

    # A socket's time-out covers neither the search for the host nor an answer that trickles in.
    threading.Thread(target=fetch, name="lookup", daemon=True).start()
    try:
        return answer.result(settings.LOOKUP_TIMEOUT)
    except (OSError, HTTPException, ValueError, RecursionError) as error:
        if (cause := _cause_of(error)) != Cause.NOT_FOUND:
            logger.warning("No answer from %s: %r", urlsplit(service).hostname, error)
        raise NoAnswer(cause) from None


def _cause_of(error: Exception) -> Cause:
    if isinstance(error, HTTPError):
        error.close()
        return Cause.NOT_FOUND if error.code == 404 else Cause.AWAY if error.code >= 400 else Cause.ODD
    if isinstance(getattr(error, "reason", error), TimeoutError):
        return Cause.SLOW
    return Cause.AWAY if isinstance(error, OSError) else Cause.ODD


def _fetched(address: str, seconds: float) -> dict[str, Any]:
    end, body = time.monotonic() + seconds, bytearray()
    with build_opener(_OnTheSameServer).open(Request(address, headers=_HEADERS), timeout=seconds) as reply:
        while piece := reply.read1(1 << 16):
            body += piece
            if time.monotonic() > end:
                raise TimeoutError
            if len(body) > MOST_BYTES:
                raise ValueError("the answer is too large")
    if not isinstance(found := json.loads(body), dict):
        raise ValueError("the answer is no JSON object")
    return found


class _OnTheSameServer(HTTPRedirectHandler):
    """lobid redirects a merged record. Nothing may send the server to an address that nobody has set."""

    def redirect_request(
        self, req: Request, fp: Any, code: int, msg: str, headers: Any, newurl: str
    ) -> Request | None:
        fp.close()  # Else urllib would read the body of the redirect, however large.
        if urlsplit(newurl)[:2] != urlsplit(req.full_url)[:2]:
            return None
        return super().redirect_request(req, fp, code, msg, headers, newurl)
