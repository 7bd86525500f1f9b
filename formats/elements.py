"""What is declared about an element of a description standard."""

from dataclasses import dataclass
from enum import StrEnum

from formats.records import Kind


def gettext_noop(message: str) -> str:
    """Mark a label for translation. Whoever shows it translates it."""
    return message


class FieldType(StrEnum):
    TEXT = "text"
    LONG_TEXT = "long-text"
    WHOLE_NUMBER = "whole-number"
    DECIMAL = "decimal"
    DATE = "date"
    YES_NO = "yes-no"
    CHOICE = "choice"
    ADDRESS = "address"


@dataclass(frozen=True, slots=True)
class Element:
    key: str
    number: str
    """Its number in the standard, which also tells its area. An addition has the area's number alone."""
    label: str
    column: bool = False
    """It has an attribute of its own on the record, and does not stand in `description`."""
    inherited: bool = False
    searched: bool = True
    shown: bool = True
    choices: dict[str, str] | None = None
    """Labels for the code words of a value list. Other words are allowed, and shown as they are."""
    kinds: frozenset[Kind] = frozenset(Kind)
    """The kinds of descriptor whose form has it."""
    wordings: dict[str, list[str]] | None = None
    """For each code word, its words in every language. Each is taken for it, and finds it."""
    optional: bool = False
    """Inherited as context only: it was written about the higher unit, so pages fold it away."""
    type: FieldType | None = None
    """Only a thesaurus's own field has one. Its label and choices are in the reader's language already."""
    internal: bool = False
    """An own field that only archivists see."""
