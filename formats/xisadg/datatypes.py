"""Which texts xIsadg allows in an element or attribute."""

import re
from enum import StrEnum
from functools import lru_cache

from lxml import etree


class Datatype(StrEnum):
    ANY = "any"
    TEXT = "text"
    WORD = "word"
    URI = "uri"
    POINTER = "pointer"
    BOOLEAN = "boolean"
    INTEGER = "integer"
    SIZE = "size"
    DAY = "day"
    YEAR = "year"
    POINT = "point"
    CAPITALS = "capitals"
    ARCHIVAL = "archival"


def _restricted(base: str, facet: str = "") -> str:
    return f'<restriction base="{base}">{facet}</restriction>'


_POINT_OR_CENTURY = (
    '<union memberTypes="gYear gYearMonth date dateTime"><simpleType>'
    + _restricted(
        "string",
        r'<pattern value="\s*unknown\s*|0[1-9]|[1-9][0-9]'
        r'|[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])T([01][0-9]|2[0-3]):[0-5][0-9]"/>',
    )
    + "</simpleType></union>"
)

# What a warning calls each type, and its definition. libxml2 judges, because the rules of XML Schema
# for addresses and dates have more corners than a pattern would get right.
_DEFINITIONS = {
    Datatype.WORD: ("a word", _restricted("token", '<minLength value="1"/>')),
    Datatype.URI: ("a URI", _restricted("anyURI", '<minLength value="1"/>')),
    Datatype.POINTER: ("a URI", _restricted("anyURI")),
    Datatype.BOOLEAN: ("true or false", _restricted("boolean")),
    Datatype.INTEGER: ("a whole number", _restricted("integer")),
    Datatype.SIZE: (
        "a number of at most three decimals",
        _restricted("decimal", '<fractionDigits value="3"/>'),
    ),
    Datatype.DAY: ("a date such as 1848-09-12", _restricted("date")),
    Datatype.YEAR: ("a year of four digits", _restricted("gYear")),
    Datatype.POINT: ("a date such as 1848, 1848-09 or 1848-09-12", _POINT_OR_CENTURY),
    Datatype.CAPITALS: ("a word in capitals", _restricted("string", '<pattern value="[A-Z]+"/>')),
    Datatype.ARCHIVAL: ('"archival"', _restricted("string", '<enumeration value="archival"/>')),
}
_SCHEMA = etree.XMLSchema(
    etree.fromstring(
        '<schema xmlns="http://www.w3.org/2001/XMLSchema">'
        + "".join(
            f'<element name="{datatype}"><simpleType>{definition}</simpleType></element>'
            for datatype, (_, definition) in _DEFINITIONS.items()
        )
        + "</schema>"
    )
)
_PLAIN_CODE = re.compile(r"\w[\w .,-]*(?:/[\w .,-]+)*")


def fits(datatype: Datatype, text: str) -> bool:
    """Whether a text, which must be one that XML can hold, is of this type."""
    if datatype is Datatype.ANY:
        return True
    if datatype is Datatype.TEXT:
        return bool(text)
    if datatype is Datatype.POINTER and text.isspace():
        return False
    # Reference codes hardly ever repeat, so the cache would not spare them the validator.
    if datatype is Datatype.URI and _PLAIN_CODE.fullmatch(text):
        return True
    return _validates(datatype, text)


def expectation(datatype: Datatype) -> str:
    return _DEFINITIONS[datatype][0]


@lru_cache(maxsize=1 << 16)
def _validates(datatype: Datatype, text: str) -> bool:
    node = etree.Element(datatype.value)
    node.text = text
    return _SCHEMA.validate(node)
