"""The arguments of a request, checked as the protocol prescribes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal

Code = Literal[
    "badArgument",
    "badResumptionToken",
    "badVerb",
    "cannotDisseminateFormat",
    "idDoesNotExist",
    "noMetadataFormats",
    "noRecordsMatch",
    "noSetHierarchy",
]

TOKEN = "resumptionToken"
_OF_LISTS = (("metadataPrefix",), ("from", "until", "set", TOKEN))
# For each verb, the required arguments and the optional ones.
_ARGUMENTS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "Identify": ((), ()),
    "ListMetadataFormats": ((), ("identifier",)),
    "ListSets": ((), (TOKEN,)),
    "GetRecord": (("identifier", "metadataPrefix"), ()),
    "ListIdentifiers": _OF_LISTS,
    "ListRecords": _OF_LISTS,
}

_WORD = r"[A-Za-z0-9\-_.!~*'()]+"
_IN_URI = r"(?:[\w\-.~/?@!$&'()*+,;=]|%[0-9A-Fa-f]{2})"
_AFTER_SCHEME = rf"(?://[\w.-]+(?::[0-9]{{1,4}})?(?=[/?#]|$)|(?!//))(?:{_IN_URI}|:)*(?:#{_IN_URI}*)?"
_TIME = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(T[01][0-9]:[0-9]{2}:[0-9]{2}Z|T2[0-3]:[0-9]{2}:[0-9]{2}Z)?"
_A_TIME = (_TIME, "a day as YYYY-MM-DD, or a time as YYYY-MM-DDThh:mm:ssZ")
# The reply repeats the arguments, and its schema takes no others.
_SYNTAX = {
    "metadataPrefix": (_WORD, "a prefix such as oai_dc"),
    "set": (rf"{_WORD}(:{_WORD})*", "a setSpec such as fonds:1"),
    "identifier": (rf"[A-Za-z][A-Za-z0-9+.-]*:{_AFTER_SCHEME}|(?!//){_IN_URI}+", "a URI"),
    "from": _A_TIME,
    "until": _A_TIME,
}
_SECONDS_OF_A_DAY = 86_400


class Refusal(Exception):
    """One of the protocol's errors."""

    def __init__(self, code: Code, message: str) -> None:
        super().__init__(message)
        self.code, self.message = code, message


@dataclass(frozen=True, slots=True)
class Request:
    verb: str
    arguments: dict[str, str]
    """Without the verb."""
    first_second: int | None
    last_second: int | None
    """Both count from 1970, and belong to the range."""


def read(given: Mapping[str, list[str]]) -> Request:
    """From all values of each name. Raises `Refusal`."""
    verbs = given.get("verb", [])
    if len(verbs) != 1 or verbs[0] not in _ARGUMENTS:
        raise Refusal("badVerb", f"Give verb once, as one of {', '.join(_ARGUMENTS)}.")
    verb, (required, optional) = verbs[0], _ARGUMENTS[verbs[0]]
    arguments = {name: values[0] for name, values in given.items() if name != "verb"}
    for name, value in arguments.items():
        if name not in (*required, *optional):
            raise Refusal("badArgument", f'{verb} does not take the argument "{name[:100]}".')
        if len(given[name]) > 1:
            raise Refusal("badArgument", f"{name} is given more than once.")
        if name in _SYNTAX and not re.fullmatch(_SYNTAX[name][0], value):
            raise Refusal("badArgument", f"{name} must be {_SYNTAX[name][1]}.")
    if TOKEN in arguments:
        if len(arguments) > 1:
            raise Refusal("badArgument", f"{TOKEN} must be the only argument beside the verb.")
    elif missing := [name for name in required if name not in arguments]:
        raise Refusal("badArgument", f"{verb} needs {' and '.join(missing)}.")
    return Request(verb, arguments, *_range(arguments.get("from", ""), arguments.get("until", "")))


def _range(start: str, end: str) -> tuple[int | None, int | None]:
    first = _second("from", start) if start else None
    last = _second("until", end) + (0 if "T" in end else _SECONDS_OF_A_DAY - 1) if end else None
    if first is not None and last is not None:
        if len(start) != len(end):
            raise Refusal("badArgument", "from and until must both be days, or both be times.")
        if first > last:
            raise Refusal("badArgument", "from is later than until.")
    return first, last


def _second(name: str, text: str) -> int:
    try:
        return int(datetime.fromisoformat(text).replace(tzinfo=UTC).timestamp())
    except ValueError:
        raise Refusal("badArgument", f"{name}: the calendar has no {text}.") from None
