"""Which values the attributes and coded elements of EAC-CPF 2010 may have."""

import re
from functools import cache, lru_cache
from urllib.parse import quote

from lxml import etree

WORDS = {
    name: words.split()
    for name, words in {
        "agentType": "human machine",
        "cpfRelationType": "identity hierarchical hierarchical-parent hierarchical-child"
        " temporal temporal-earlier temporal-later family associative",
        "entityType": "person corporateBody family",
        "eventType": "created revised deleted cancelled derived updated",
        "functionRelationType": "controls owns performs",
        "identityType": "given acquired",
        "maintenanceStatus": "new revised derived cancelled deleted deletedSplit deletedReplaced",
        "publicationStatus": "inProcess approved",
        "resourceRelationType": "creatorOf subjectOf other",
    }.items()
}

_PATTERNS = {
    name: re.compile(pattern, re.ASCII)
    for name, pattern in {
        "actuate": "onLoad|onRequest|other|none",
        "country code": "[A-Z]{2}|[A-Z]{4}",
        "ISIL": r"\s*([A-Z]{2}|[a-zA-Z]|[a-zA-Z]{3,4})-[a-zA-Z0-9:/-]{1,11}\s*",
        "language code": "[a-z]{3}",
        "language tag": r"|\s*[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*\s*",
        "link type": "simple",
        "script code": "[A-Z][a-z]{3}",
        "show": "new|replace|embed|other|none",
    }.items()
}

# XML Schema's own types have too many corners for a pattern, so a validator judges them.
# Each is a list of built-in types, with the highest value allowed.
_DATES = [("date", "2099-12-31"), ("gYearMonth", "2099-12"), ("gYear", "2099")]
_BUILT_IN = {
    "base64": [("base64Binary", "")],
    "date": _DATES,
    "time": [*_DATES, ("dateTime", "2099-12-31T23:59:59")],
    "id": [("NCName", "")],
    "token": [("NMTOKEN", "")],
    "URI": [("anyURI", "")],
}

_EXPECTED = {
    "date": "an ISO date up to 2099, such as 1848-03-12",
    "time": "an ISO date or time up to 2099, such as 1848-03-12T14:30:00",
    "id": "an XML name",
    "token": "one word of letters, digits and . - _ :",
    "ISIL": "an ISIL, such as CH-000001-5",
    "xml": "one XML element",
}


def allows(datatype: str, value: str) -> bool:
    if datatype == "text":
        return True
    if datatype in WORDS:
        return value.strip(" \t\r\n") in WORDS[datatype]
    if datatype in _PATTERNS:
        return bool(_PATTERNS[datatype].fullmatch(value))
    return _validator_allows(datatype, value)


def expected(datatype: str) -> str:
    """What a value must be, for a warning."""
    if datatype in WORDS:
        return f"one of {', '.join(WORDS[datatype])}"
    return _EXPECTED.get(datatype, f"a valid {datatype}")


def as_uri(value: str) -> str:
    return value if allows("URI", value) else quote(value, safe="")


def as_token(value: str) -> str:
    return "".join(letter if letter.strip() and allows("token", letter) else "_" for letter in value)


@lru_cache(maxsize=1 << 12)
def _validator_allows(datatype: str, value: str) -> bool:
    node = etree.Element(datatype)
    node.text = value
    return _validator().validate(node)


@cache
def _validator() -> etree.XMLSchema:
    declarations = []
    for name, members in _BUILT_IN.items():
        union = "".join(
            f'<simpleType><restriction base="{base}">'
            + (f'<maxInclusive value="{highest}"/>' if highest else "")
            + "</restriction></simpleType>"
            for base, highest in members
        )
        declarations.append(
            f'<element name="{name}"><simpleType><union>{union}</union></simpleType></element>'
        )
    return etree.XMLSchema(
        etree.fromstring(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{"".join(declarations)}</schema>')
    )
