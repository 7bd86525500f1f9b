"""What each element of EAC-CPF 2010 may contain, and in which order."""

from dataclasses import dataclass
from functools import lru_cache

from formats.eac.tree import qualified, tag
from formats.xmlfile import Node

PARALLEL_NAME = "parallelName"
"""Not of the standard: one name of a `nameEntryParallel`, with what the group says about all its names."""

_DATES = "date|dateRange|dateSet"
_PROSE = "p|outline|list|citation*"
_FORMS = "authorizedForm|alternativeForm*"
_OBJECT = "objectXMLWrap|objectBinWrap?"
_TERM = f"term? placeEntry* {_DATES}? citation? descriptiveNote?"
_RELATION = f"relationEntry* {_OBJECT} {_DATES}? placeEntry? descriptiveNote?"
_DESCRIPTIONS = (
    "place|places|localDescription|localDescriptions|legalStatus|legalStatuses|function|functions"
    "|languageUsed|languagesUsed|occupation|occupations|mandate|mandates|structureOrGenealogy|generalContext*"
)

_AREA = "xml:lang xml:base"
_TYPED = "xml:lang localType"
_WRITING = "xml:lang scriptCode transliteration"
_POINT = "xml:lang standardDate notBefore notAfter"
_LINK = (
    "xlink:type xlink:href xlink:role xlink:arcrole xlink:title xlink:show xlink:actuate lastDateTimeVerified"
)

# Elements: (content, attributes). Content is a sequence of children, marked ? * + as in a DTD, with " / "
# between alternatives, and "=" leads the datatype of a text. "!" marks a required attribute. Every
# element may have an xml:id.
_TABLE = {
    "eac-cpf": ("control cpfDescription|multipleIdentities", _AREA),
    "multipleIdentities": ("cpfDescription cpfDescription+", _AREA),
    "cpfDescription": ("identity description? relations? alternativeSet?", _AREA),
    "control": (
        "recordId otherRecordId* maintenanceStatus publicationStatus? maintenanceAgency languageDeclaration?"
        " conventionDeclaration* localTypeDeclaration* localControl* maintenanceHistory sources?",
        _AREA,
    ),
    "recordId preferredForm authorizedForm alternativeForm": ("=token", ""),
    "otherRecordId entityId": ("=text", "localType"),
    "maintenanceStatus": ("=maintenanceStatus", ""),
    "publicationStatus": ("=publicationStatus", ""),
    "maintenanceAgency": ("agencyCode? otherAgencyCode* agencyName descriptiveNote?", ""),
    "agencyCode": ("=ISIL", ""),
    "otherAgencyCode": ("=token", "localType!"),
    "agencyName agent eventDescription": ("=text", "xml:lang"),
    "languageDeclaration": ("language script descriptiveNote?", "xml:lang"),
    "language": ("=text", "xml:lang languageCode!"),
    "script": ("=text", "xml:lang scriptCode!"),
    "conventionDeclaration localTypeDeclaration": ("abbreviation? citation descriptiveNote?", "xml:lang"),
    "abbreviation": ("=text", ""),
    "localControl": ("term? date|dateRange?", f"{_TYPED}!"),
    "maintenanceHistory": ("maintenanceEvent+", "xml:lang"),
    "maintenanceEvent": ("eventType eventDateTime agentType agent eventDescription?", "xml:lang"),
    "eventType": ("=eventType", ""),
    "eventDateTime": ("=text", "xml:lang standardDateTime"),
    "agentType": ("=agentType", ""),
    "sources": ("source+", _AREA),
    "source": (f"sourceEntry? {_OBJECT} descriptiveNote?", _LINK),
    "sourceEntry": ("=text", _WRITING),
    "identity": (
        "entityId* entityType nameEntry|nameEntryParallel+ descriptiveNote?",
        f"{_AREA} localType identityType",
    ),
    "entityType": ("=entityType", ""),
    "nameEntry": (f"part+ useDates? {_FORMS}", f"{_WRITING} localType"),
    "nameEntryParallel": (f"nameEntry nameEntry+ useDates? {_FORMS}", "localType"),
    PARALLEL_NAME: (f"nameEntry useDates? {_FORMS}", "localType group"),
    "parallel/nameEntry": ("part+ preferredForm*", f"{_WRITING} localType"),
    "part addressLine event": ("=text", _TYPED),
    "useDates": (_DATES, "xml:lang"),
    "description": (f"existDates? {_DESCRIPTIONS} biogHist*", _AREA),
    "existDates": (f"{_DATES} descriptiveNote?", _TYPED),
    "places": (f"place+ descriptiveNote? / {_PROSE}", _TYPED),
    "legalStatuses": (f"legalStatus+ descriptiveNote? / {_PROSE}", _TYPED),
    "functions": (f"function+ descriptiveNote? / {_PROSE}", _TYPED),
    "occupations": (f"occupation+ descriptiveNote? / {_PROSE}", _TYPED),
    "mandates": (f"mandate+ descriptiveNote? / {_PROSE}", _TYPED),
    "localDescriptions": (f"localDescription+ descriptiveNote? / {_PROSE}", f"{_TYPED}!"),
    "languagesUsed": ("languageUsed+ descriptiveNote?", _TYPED),
    "place": (f"placeRole? placeEntry* address? {_DATES}? citation? descriptiveNote?", _TYPED),
    "placeEntry": (
        "=text",
        # "accuarcy" is how the schema spells it.
        f"{_WRITING} localType countryCode vocabularySource accuarcy longitude latitude altitude",
    ),
    "address": ("addressLine+", _TYPED),
    "legalStatus function occupation mandate": (_TERM, _TYPED),
    "localDescription": (_TERM, f"{_TYPED}!"),
    "languageUsed": ("language script descriptiveNote?", _TYPED),
    "term placeRole": ("=text", f"{_WRITING} vocabularySource lastDateTimeVerified"),
    "structureOrGenealogy generalContext": (_PROSE, _TYPED),
    "biogHist": (f"abstract? chronList|{_PROSE}", _TYPED),
    "relations": ("cpfRelation* resourceRelation* functionRelation*", _AREA),
    "cpfRelation": (_RELATION, f"xml:lang {_LINK} cpfRelationType"),
    "resourceRelation": (_RELATION, f"xml:lang {_LINK} resourceRelationType"),
    "functionRelation": (_RELATION, f"xml:lang {_LINK} functionRelationType"),
    "relationEntry componentEntry": ("=text", f"{_WRITING} localType"),
    "alternativeSet": ("setComponent+", _AREA),
    "setComponent": (f"componentEntry* {_OBJECT} descriptiveNote?", f"xml:lang {_LINK}"),
    "objectXMLWrap": ("=xml", ""),
    "objectBinWrap": ("=base64", ""),
    "date": ("=text", f"{_POINT} localType"),
    "fromDate toDate": ("=text", _POINT),
    "dateRange": ("fromDate? toDate?", _TYPED),
    "dateSet": ("date|dateRange date|dateRange+", _TYPED),
    "descriptiveNote": ("p+", "xml:lang"),
    "p": ("=text span*", "xml:lang"),
    "abstract item": ("=text span*", _TYPED),
    "citation": ("=text span*", f"xml:lang {_LINK}"),
    "span": ("=text", f"{_TYPED} style"),
    "list": ("item+", _TYPED),
    "outline": ("level+", _TYPED),
    "level": ("item level*", _TYPED),
    "chronList": ("chronItem+", _TYPED),
    "chronItem": ("date|dateRange placeEntry? event", _TYPED),
}

# An attribute that is not named here holds any text.
_ATTRIBUTE_TYPES = {
    name: datatype
    for datatype, names in {
        "id": "xml:id",
        "language tag": "xml:lang",
        "URI": "xml:base xlink:href localType vocabularySource",
        "token": "transliteration longitude latitude altitude",
        "date": "standardDate notBefore notAfter",
        "time": "standardDateTime lastDateTimeVerified",
        "country code": "countryCode",
        "language code": "languageCode",
        "script code": "scriptCode",
        "link type": "xlink:type",
        "show": "xlink:show",
        "actuate": "xlink:actuate",
        "identityType": "identityType",
        "cpfRelationType": "cpfRelationType",
        "resourceRelationType": "resourceRelationType",
        "functionRelationType": "functionRelationType",
    }.items()
    for name in names.split()
}


@dataclass(frozen=True, slots=True)
class Step:
    """One place in a sequence of children."""

    names: tuple[str, ...]
    required: bool
    repeats: bool


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    text: str
    """The datatype of the element's text. Empty if it may have none."""
    sequences: list[list[Step]]
    ranks: dict[str, int]
    """The children it may have, with their place in the order."""
    attributes: dict[str, str]
    required: list[str]


def _rule(content: str, attributes: str) -> Rule:
    text = ""
    if content.startswith("="):
        text, _, content = content[1:].partition(" ")
    sequences = [
        [Step(tuple(step.rstrip("?*+").split("|")), step[-1] not in "?*", step[-1] in "*+") for step in steps]
        for steps in map(str.split, content.split(" / "))
    ]
    names = ["xml:id", *attributes.replace("!", "").split()]
    return Rule(
        text,
        sequences,
        {name: rank for steps in sequences for rank, step in enumerate(steps) for name in step.names},
        {qualified(name): _ATTRIBUTE_TYPES.get(name, "text") for name in names},
        [name[:-1] for name in attributes.split() if name.endswith("!")],
    )


RULES = {name: _rule(*row) for names, row in _TABLE.items() for name in names.split()}


def rule_of(name: str, parent: str = "") -> Rule:
    if name == "nameEntry" and parent in ("nameEntryParallel", PARALLEL_NAME):
        return RULES["parallel/nameEntry"]
    return RULES[name]


def arrange(node: Node, rule: Rule | None = None) -> Node:
    """Put the children in the standard's order."""
    ranks = (rule or RULES[tag(node)]).ranks
    node[:] = sorted(node, key=lambda child: ranks[tag(child)])
    return node


@lru_cache(maxsize=1 << 10)
def sequence_fault(rule: Rule, children: tuple[str, ...]) -> tuple[int | None, str] | None:
    """The first thing wrong with these children, and the position of the child that it concerns."""
    fitting = [steps for steps in rule.sequences if children and children[0] in steps[0].names]
    steps = fitting[0] if fitting else rule.sequences[-1]
    position = 0
    for step in steps:
        start = position
        while position < len(children) and children[position] in step.names:
            position += 1
            if not step.repeats:
                break
        if step.required and position == start:
            if not set(step.names).isdisjoint(children[position:]):
                break
            wanted = " or ".join(f"<{name}>" for name in step.names)
            return None, f"needs {'a second ' if set(step.names) & set(children) else ''}{wanted}"
    if position == len(children):
        return None
    name = children[position]
    if position and rule.ranks[children[position - 1]] == rule.ranks[name]:
        return position, f"may not have <{name}> after <{children[position - 1]}>"
    return position, f"has <{name}> out of order"
