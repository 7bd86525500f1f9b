"""What EAD 2002 allows in each element, in a short notation of our own.

A content model reads as in a DTD, with blanks for commas. "#" allows text.
"""

import re
from dataclasses import dataclass

from formats.ead.elements import LEVELS


@dataclass(frozen=True, slots=True, eq=False)
class Grammar:
    name: str
    content: dict[str, str]
    attributes: dict[str, frozenset[str]]
    required: dict[str, str]
    choices: dict[str, tuple[str, ...]]
    """By the attribute's name, or by element and attribute."""


def by_name(table: dict[str, str]) -> dict[str, str]:
    """For a table in which one row serves several elements."""
    return {name: row for names, row in table.items() for name in names.split()}


_BARE = "ptr|extptr|emph|lb"
_REFS = "ref|extref|linkgrp|bibref|title|archref"
_BASIC = f"{_BARE}|abbr|expan|{_REFS}"
NAMES = "corpname|famname|geogname|name|occupation|persname|subject|genreform|function"
_DATA = f"{_BARE}|abbr|expan|{NAMES}|date|num|origination|repository|unitdate|unittitle"
_INSERTS = "address|chronlist|list|note|table|blockquote"
_BLOCKS = f"{_INSERTS}|p"
_LOCATORS = "ptrloc|extptrloc|refloc|extrefloc|arc|resource"
_DID = (
    "abstract|container|dao|daogrp|langmaterial|materialspec|note|origination|physdesc|physloc|repository"
    "|unitdate|unitid|unittitle"
)
_SECTIONS = (
    "accessrestrict|accruals|acqinfo|altformavail|appraisal|arrangement|bibliography|bioghist|controlaccess"
    "|custodhist|descgrp|fileplan|index|odd|originalsloc|otherfindaid|phystech|prefercite|processinfo"
    "|relatedmaterial|scopecontent|separatedmaterial|userestrict"
)
_DESCRIPTION = f"did ({_SECTIONS}|dsc|dao|daogrp|note)*"
# What a section may hold besides blocks of text and sections of its own kind.
_IN_SECTION = {
    "accessrestrict": "|legalstatus",
    "custodhist": "|acqinfo",
    "scopecontent": "|arrangement|dao|daogrp",
    "controlaccess": f"|{NAMES}|title",
    "descgrp": f"|{_SECTIONS}",
    **dict.fromkeys(["bioghist", "odd"], "|dao|daogrp"),
    **dict.fromkeys(["bibliography", "otherfindaid", "relatedmaterial", "separatedmaterial"], f"|{_REFS}"),
}

_CONTENT = {
    **{name: f"head? ({_BLOCKS}|{name}{_IN_SECTION.get(name, '')})+" for name in _SECTIONS.split("|")},
    **{f"c{depth:02}": f"head? {_DESCRIPTION} (thead? c{depth + 1:02})*" for depth in range(1, 12)},
    "c12": f"head? {_DESCRIPTION}",
    "c": f"head? {_DESCRIPTION} (thead? c)*",
    "ead": "eadheader frontmatter? archdesc",
    "eadheader": "eadid filedesc profiledesc? revisiondesc?",
    "filedesc": "titlestmt editionstmt? publicationstmt? seriesstmt? notestmt?",
    "titlestmt": "titleproper+ subtitle* author? sponsor?",
    "editionstmt": "(edition|p)+",
    "publicationstmt": "(publisher|date|address|num|p)+",
    "seriesstmt": "(titleproper|num|p)+",
    "notestmt": "note+",
    "profiledesc": "creation? langusage? descrules?",
    "revisiondesc": "list|change+",
    "change": "date item+",
    "frontmatter": "titlepage? div*",
    "titlepage": f"({_BLOCKS}|author|date|edition|num|publisher|bibseries|sponsor|titleproper|subtitle)+",
    "div": f"head? ({_BLOCKS})* div*",
    "archdesc": f"runner* {_DESCRIPTION}",
    "did": f"head? ({_DID})+",
    "dsc": f"head? ({_BLOCKS})* (thead? ((c thead?)+|(c01 thead?)+)|dsc*)",
    "index": f"head? ({_BLOCKS})* (listhead? indexentry+|index+)",
    "indexentry": f"(namegrp|{NAMES}|title) (ptrgrp|ptr|ref)? indexentry*",
    "namegrp": f"({NAMES}|title|note)+",
    "ptrgrp": "(ptr|ref)+",
    "dao daoloc": "daodesc?",
    "daodesc": f"head? ({_BLOCKS})+",
    "daogrp": f"daodesc? (daoloc|{_LOCATORS})+",
    "linkgrp": f"({_LOCATORS})+",
    "address": "addressline+",
    "chronlist": "head? listhead? chronitem+",
    "chronitem": "date (event|eventgrp)",
    "eventgrp": "event+",
    "list": "head? (item+|listhead? defitem+)",
    "listhead": "head01? head02?",
    "defitem": "label item",
    "blockquote": "(address|chronlist|list|note|table|p)+",
    "note": "(address|chronlist|list|note|table|blockquote|p)+",
    "table": "head? tgroup+",
    "tgroup": "colspec* thead? tbody",
    "thead tbody": "row+",
    "row": "entry+",
    "lb arc ptr ptrloc extptr extptrloc colspec": "",
    "eadid abbr expan": "#",
    "author sponsor runner subarea language head head01 head02 edition publisher addressline": f"#{_BARE}",
    "famname geogname genreform name occupation function persname subject date num": f"#{_BARE}",
    "titleproper subtitle": f"#{_BARE}|abbr|date|expan|num",
    "corpname": f"#{_BARE}|subarea",
    "legalstatus": f"#{_BARE}|date",
    "title": f"#{_BARE}|date|num",
    "bibseries": f"#{_BARE}|title|num",
    "imprint": f"#{_BARE}|publisher|geogname|date",
    "resource": "#emph|lb",
    "descrules extent unitdate unitid container physloc abstract emph": f"#{_BASIC}",
    "creation": f"#{_BASIC}|date",
    "langusage langmaterial": f"#{_BASIC}|language",
    "physdesc": f"#{_BASIC}|dimensions|physfacet|extent|date|{NAMES}",
    "dimensions": f"#{_BASIC}|dimensions",
    "physfacet": f"#{_BASIC}|{NAMES}|date",
    "origination": f"#{_BASIC}|corpname|famname|name|persname",
    "repository": f"#{_BASIC}|address|corpname|name|subarea",
    "unittitle": f"#{_BASIC}|{NAMES}|unitdate|num|date|bibseries|edition|imprint",
    "materialspec": f"#{_BASIC}|num|materialspec",
    "p event item": f"#{_DATA}|{_REFS}|{_INSERTS}",
    "label": f"#{_DATA}|{_REFS}",
    "entry": f"#{_DATA}|{_REFS}|address|list|note",
    "ref": f"#{_DATA}|{_INSERTS}|bibref|title|extref|archref",
    "extref": f"#{_DATA}|{_INSERTS}|bibref|title|ref|archref",
    "refloc extrefloc": f"#{_DATA}|{_INSERTS}",
    "archref": f"#{_BARE}|abbr|expan|bibref|ref|title|extref|{_DID}",
    "bibref": (
        f"#{_BARE}|abbr|expan|edition|imprint|name|num|bibseries|ref|title|famname|persname|corpname"
        "|extref|archref"
    ),
}

_ID = "id altrender audience"
_FIELD = f"{_ID} encodinganalog"
_TERM = f"{_FIELD} authfilenumber normal rules source"
_LOCATOR = f"{_ID} linktype href role title xpointer"
_LINK = f"{_LOCATOR} actuate arcrole show"

_ATTRIBUTES = {
    "ead": f"{_ID} relatedencoding",
    "eadheader": (
        f"{_FIELD} countryencoding dateencoding findaidstatus langencoding relatedencoding"
        " repositoryencoding scriptencoding"
    ),
    "eadid": "countrycode encodinganalog identifier mainagencycode publicid url urn",
    "frontmatter titlepage div indexentry namegrp ptrgrp p daodesc address addressline chronitem": _ID,
    "event eventgrp listhead head01 head02 item label defitem blockquote": _ID,
    "titleproper": f"{_FIELD} render type",
    "archdesc": f"{_FIELD} level otherlevel relatedencoding type",
    "c c01 c02 c03 c04 c05 c06 c07 c08 c09 c10 c11 c12": f"{_FIELD} level otherlevel tpattern",
    "dsc": f"{_FIELD} othertype tpattern type",
    "runner": f"{_ID} placement role",
    "physdesc": f"{_FIELD} label rules source",
    "dimensions extent": f"{_FIELD} label type unit",
    "physfacet": f"{_FIELD} label rules source type unit",
    "origination repository langmaterial": f"{_FIELD} label",
    "unitdate": f"{_FIELD} calendar certainty datechar era label normal type",
    "date": f"{_FIELD} calendar certainty era normal type",
    "unitid": f"{_FIELD} countrycode identifier label repositorycode type",
    "container physloc": f"{_FIELD} label parent type",
    "unittitle materialspec": f"{_FIELD} label type",
    "abstract": f"{_FIELD} label langcode type",
    "language": f"{_FIELD} langcode scriptcode",
    "descgrp accessrestrict altformavail originalsloc phystech processinfo userestrict": f"{_FIELD} type",
    "odd relatedmaterial separatedmaterial num": f"{_FIELD} type",
    "legalstatus": f"{_ID} type",
    "note": f"{_FIELD} actuate label show type",
    "head": f"{_ID} althead",
    "emph": "id altrender render",
    "lb": "",
    "abbr": f"{_ID} expan",
    "expan": f"{_ID} abbr",
    "corpname famname geogname name persname": f"{_TERM} role",
    "occupation function subject": _TERM,
    "genreform": f"{_TERM} type",
    "title": f"{_TERM} {_LINK} entityref render type",
    "bibref": f"{_LINK} encodinganalog entityref",
    "dao extptr extref archref": f"{_LINK} entityref",
    "ptr ref": f"{_LINK} target",
    "daoloc extptrloc extrefloc": f"{_LOCATOR} entityref label",
    "ptrloc refloc": f"{_LOCATOR} label target",
    "daogrp linkgrp": f"{_ID} linktype role title",
    "resource": f"{_ID} linktype label role title",
    "arc": f"{_ID} linktype actuate arcrole from show title to",
    "list": f"{_ID} continuation mark numeration type",
    "table": f"{_ID} colsep frame pgwide rowsep",
    "tgroup": f"{_ID} align cols colsep rowsep",
    "colspec": "align char charoff colname colnum colsep colwidth rowsep",
    "thead tbody": f"{_ID} valign",
    "row": f"{_ID} rowsep valign",
    "entry": f"{_ID} align char charoff colname colsep morerows nameend namest rowsep valign",
}

CONTENT = by_name(_CONTENT)
ATTRIBUTES = {
    name: frozenset(allowed.split())
    for name, allowed in (dict.fromkeys(CONTENT, _FIELD) | by_name(_ATTRIBUTES)).items()
}
REQUIRED = {"archdesc": "level", "tgroup": "cols"}
CHOICES = {
    "audience": ("external", "internal"),
    "level": tuple(sorted(LEVELS)),
    "numeration": ("arabic", "upperalpha", "loweralpha", "upperroman", "lowerroman"),
    "unitdate type": ("bulk", "inclusive"),
    "dsc type": ("analyticover", "combined", "in-depth", "othertype"),
    "list type": ("simple", "deflist", "marked", "ordered"),
}
EAD_2002 = Grammar("EAD 2002", CONTENT, ATTRIBUTES, REQUIRED, CHOICES)

_MONTH, _DAY = "(0[1-9]|1[0-2])", "(0[1-9]|[12][0-9]|3[01])"
_DATE = f"-?[0-2][0-9]{{3}}({_MONTH}{_DAY}|-{_MONTH}(-{_DAY})?)?"
NORMAL = re.compile(f"{_DATE}(/{_DATE})?")
"""What the schema of EAD 2002 allows as the `normal` of a date."""
