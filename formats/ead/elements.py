"""The mapping between EAD 2002 and ISAD(G), for reading and for writing.

Where several EAD words share one of ours, the first is the usual one. A record that came from another
names it in its attribute `ead`.
"""

import re
from collections.abc import Mapping

from formats.isad import OTHER_LEVEL
from formats.records import Kind
from formats.xisadg.elements import ACCESS

NAMESPACE = "urn:isbn:1-931666-22-9"
EAD3_NAMESPACES = ("http://ead3.archivists.org/schema/", "http://ead3.archivists.org/schema/undeprecated/")
NAMESPACES = ("", NAMESPACE, *EAD3_NAMESPACES)
ORIGIN = "ead"

COMPONENTS = frozenset({"c", *[f"c{depth:02}" for depth in range(1, 13)]})

DID_FIELDS = {
    "unitid": "reference_code",
    "unittitle": "title",
    "unitdate": "dates",
    "physdesc": "extent_description",
    "materialspec": "extent_description",
    "container": "container",
    "origination": "creator",
    "langmaterial": "language",
    "abstract": "content",
}
PROSE_FIELDS = {
    "bioghist": "history",
    "custodhist": "archival_history",
    "acqinfo": "acquisition",
    "scopecontent": "content",
    "appraisal": "appraisal",
    "accruals": "accruals",
    "arrangement": "arrangement",
    "fileplan": "arrangement",
    "accessrestrict": "access_conditions",
    "userestrict": "reproduction",
    "phystech": "physical",
    "otherfindaid": "finding_aids",
    "originalsloc": "originals",
    "altformavail": "copies",
    "relatedmaterial": "related_units",
    "separatedmaterial": "related_units",
    "bibliography": "publications",
    "odd": "note",
    "note": "note",
    "descgrp": "note",
    "processinfo": "archivist_note",
}
FIELDS = {
    **PROSE_FIELDS,
    **DID_FIELDS,
    "extent": "extent",
    "legalstatus": "access_conditions",
    "descrules": "rules",
    "dao": "primary_locator",
    "daoloc": "primary_locator",
}
"""The key in `formats.isad` for each element that has one."""

NUMBER = re.compile(r"[0-9]+([.,][0-9]{1,2}|\.[0-9]+)?")
"""In "1,500" the comma may as well part thousands."""
"""An `extent` like this, with a `unit`, can be added up."""
DATE_NOTES = "creationPeriodNotes"
"""The `label` of a `unitdate` that is a note on the one before it, in KOST's crosswalk."""
ACCESS_LABELS = {tag.key: tag.name for tag in ACCESS.children} | {"closure_end": "retentionPeriodEnd"}
"""KOST writes xIsadg's conditions of access as a list, with their names as labels. The last is ours."""

LEVELS = {
    "fonds": "fonds",
    "collection": "fonds",
    "recordgrp": "fonds",
    "subfonds": "sub-fonds",
    "subgrp": "sub-fonds",
    "series": "series",
    "subseries": "sub-series",
    "file": "file",
    "item": "item",
    "otherlevel": OTHER_LEVEL,
    "class": OTHER_LEVEL,
}
# Within a finding aid, "recordgrp" is used for any group of files. That is no fonds.
COMPONENT_LEVELS = LEVELS | {"recordgrp": OTHER_LEVEL}
LEVEL_NAMES = {"recordgrp": "record group", "class": "class"}

KINDS = {
    "persname": Kind.PERSON,
    "famname": Kind.FAMILY,
    "corpname": Kind.CORPORATE_BODY,
    "name": Kind.AGENT,
    "geogname": Kind.PLACE,
    "subject": Kind.SUBJECT,
    "genreform": Kind.SUBJECT,
    "occupation": Kind.SUBJECT,
    "title": Kind.SUBJECT,
    "function": Kind.ACTIVITY,
}


def usual_words(table: Mapping[str, str]) -> dict[str, str]:
    """One of the tables above turned round: the usual EAD word for each of ours."""
    return {ours: word for word, ours in reversed(list(table.items()))}
