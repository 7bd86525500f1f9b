"""MARC 21 authority fields and codes with their place in our model: tables for both directions.

Where several codes have one meaning, the first is the one to write.
"""

import re
from dataclasses import dataclass
from typing import TypeVar

from formats.records import AUTHORITY_KINDS, Kind, ReferenceKind

_Meaning = TypeVar("_Meaning")


def _by_code(table: dict[_Meaning, str]) -> dict[str, _Meaning]:
    return {code: meaning for meaning, codes in table.items() for code in codes.split()}


# By position 5 and 6 of the leader.
DELETIONS = {"d": "deleted", "s": "deleted and split", "x": "deleted and replaced"}
OTHER_FORMATS = _by_code({"holdings": "u v x y", "classification": "w", "community information": "q"})

# By position 33 and 9 of field 008.
DETAIL = {"a": "fully established", "b": "memorandum", "c": "provisional", "d": "preliminary"}
DETAIL_WORDS = _by_code(
    {
        "a": "full complete completa vollstandig extended",
        "c": "partial moyenne intermedia mittel basic",
        "d": "minimal elementaire minima",
    }
)
"""The levels of ISAAR(CPF) 5.4.5 and of EAC-CPF 2.0, by a word in them."""
MERE_REFERENCES = frozenset("bceg")

HEADINGS = _by_code(
    {
        Kind.PERSON: "00",
        Kind.CORPORATE_BODY: "10 11",
        Kind.PLACE: "51",
        Kind.SUBJECT: "50 30 47 48 55 62 80 81 82 85",
    }
)
"""By the last two digits of a 1XX, 4XX, 5XX or 7XX."""
FAMILY_INDICATOR = "3"

ENTITY_TYPES = _by_code(
    {Kind.FAMILY: "pif", Kind.PERSON: "p n", Kind.CORPORATE_BODY: "b f", Kind.PLACE: "g", Kind.SUBJECT: "s u"}
)
"""The GND's, in 075 or 079."""


@dataclass(frozen=True, slots=True)
class Note:
    tag: str
    key: str
    """Of an element in `formats.isaar`."""
    codes: str
    listed: bool = False
    """Each subfield is a value of its own, not a part of one text."""
    kinds: frozenset[Kind] = frozenset(Kind)
    needs: str = ""
    written: bool = True
    """Whether any value of its key may go there, in the first of `codes`."""


_TERMS = frozenset(Kind) - AUTHORITY_KINDS

# Each row that fits a field takes its subfields, and leaves the rest to those below it.
NOTES = [
    Note("670", "sources", "ab", kinds=AUTHORITY_KINDS),
    Note("019", "sources", "a"),
    Note("040", "institution", "a", listed=True, written=False),
    Note("040", "record_language", "b", listed=True, written=False),
    Note("040", "rules", "ef", listed=True, written=False),
    Note("368", "legal_status", "a", listed=True, kinds=frozenset({Kind.CORPORATE_BODY})),
    Note("368", "other_description", "abcd", listed=True, written=False),
    Note("370", "places", "fabceg", listed=True, kinds=AUTHORITY_KINDS),
    Note("372", "functions", "a", listed=True, kinds=AUTHORITY_KINDS),
    Note("374", "occupations", "a", listed=True, kinds=AUTHORITY_KINDS),
    Note("376", "other_description", "abc", listed=True, written=False),
    Note("377", "languages_used", "al", listed=True, written=False, kinds=AUTHORITY_KINDS),
    Note("665", "history", "a"),
    Note("678", "history", "ab"),
    Note("667", "maintenance_notes", "a"),
    Note("688", "maintenance_notes", "a"),
    # The user group's forms for subjects and places have 670 as link and bibliography.
    Note("670", "external_links", "ab", kinds=_TERMS, needs="u"),
    Note("670", "bibliography", "ab", kinds=_TERMS),
    Note("672", "bibliography", "abf"),
    *(Note(tag, "definition", "ia", kinds=_TERMS) for tag in ("680", "677", "679")),
    *(
        Note(tag, "other_description", "iabt", written=False)
        for tag in ("680", "677", "679", "260", "360", "663", "664", "666")
    ),
    Note("856", "external_links", "y3z"),
]
NOTES_WITH_ADDRESS = frozenset({"670", "678", "856"})
NOTES_IN_PARAGRAPHS = frozenset({"665", "678", "680"})
"""Their subfield may be repeated."""
OTHER_NOTES = {False: ("680", "i"), True: ("667", "a")}
"""Tag and subfield for a value that has no field of its own, by whether it is internal."""
# The target of a 5XX may be hidden, and nobody can tell for whom a local field was written.
NONPUBLIC_FIELDS = re.compile(r"667|5..|9..|.9.|.*\D.*")
NONPUBLIC_SUBFIELDS = {"856": "x"}

NAMED_IN_ATTRIBUTES = {
    ("370", "a"): ("born-in", Kind.PLACE),
    ("370", "b"): ("died-in", Kind.PLACE),
    ("373", "a"): ("associated-with", Kind.CORPORATE_BODY),
}
"""Subfields outside 5XX that name another descriptor, with the role and its kind."""

# The next three go by the codes of a 5XX: "w:" and the first letter of $w, the GND's code in $4, or the
# end of the GND's URI there.
REFERENCES = _by_code(
    {
        ReferenceKind.BROADER: "w:g obal obge obin obpa broader broaderTerm broaderTermGeneral"
        " broaderTermGeneric broaderTermInstantial broaderTermPartitive",
        ReferenceKind.NARROWER: "w:h narrower",
        ReferenceKind.SEE_ALSO: "vbal related relatedTerm",
    }
)
ROLES = _by_code(
    {
        "successor-of": "w:a vorg precedingCorporateBody precedingPlaceOrGeographicName"
        " precedingConferenceOrEvent precedingSubject precedingWork",
        "predecessor-of": "w:b nach succeedingCorporateBody succeedingPlaceOrGeographicName"
        " succeedingConferenceOrEvent succeedingSubject succeedingWork",
        "in-sequence-with": "nazw temporaryName",
        "subordinate-of": "w:t adue hierarchicalSuperior hierarchicalSuperiorOfTheCorporateBody"
        " hierarchicalSuperiorOfPlaceOrGeographicName hierarchicalSuperiorOfTheConferenceOrEvent",
        "relative-of": "bezf familialRelationship",
        "has-member": "mitg member",
        "owned-by": "besi owner",
        "founded-by": "grue founder",
        "same-as": "pseu nawi pseudonym realIdentity",
        "born-in": "ortg placeOfBirth",
        "died-in": "orts placeOfDeath",
    }
)
"""The record's role. A code says what the target is: so "vorg" (Vorgänger) is "successor-of"."""
ATTRIBUTES = _by_code(
    {
        "occupations": "beru berc professionOrOccupation",
        "identity_note": "akad adel academicDegree titleOfNobility",
    }
)
"""These describe a person, family or corporate body, and are no relation."""
BETWEEN_PERSONS = frozenset(
    {
        "bezf",
        "beza",
        "bezb",
        "familialRelationship",
        "acquaintanceshipOrFriendship",
        "professionalRelationship",
    }
)
"""Only with these does the GND's remark say what the target is. With others it may speak of the record."""

EQUIVALENCES = frozenset({"EQ", "=EQ", "ftaa", "ftae", "equivalence", "exactEquivalence", "exactMatch"})
"""The codes of a 7XX that is the same entity."""

EXISTENCE_CODES = ("datx", "046", "datl", "datb", "datv", "dats", "datj")
"""Where the dates of existence stand, the most exact first: the GND's codes of 548, and field 046."""
EXISTENCE_SUBFIELDS = (("f", "g"), ("q", "r"), ("s", "t"), ("k", "l"))
"""Beginning and end in 046. For a person, only the first pair is the life."""
WRITTEN_EXISTENCE = {
    Kind.PERSON: EXISTENCE_SUBFIELDS[0],
    Kind.CORPORATE_BODY: EXISTENCE_SUBFIELDS[1],
    Kind.FAMILY: EXISTENCE_SUBFIELDS[2],
}
"""Any other kind has a period, as a family does."""

FLAGS = ("publishable", "controlled")
"""MARC has no place for these. Where one is false, a subfield of our own in the 1XX says so."""
