"""One search clause, checked: its index, its relation's meaning, its modifiers and its term."""

from dataclasses import dataclass, field

from descriptors.standard import CREATOR
from formats.cql.diagnostics import Diagnostic
from formats.cql.masks import ANCHOR, has_masks, pattern_of, written
from formats.cql.tree import Modifier, Search
from search.cql import indexes
from search.cql.indexes import Index, Meaning
from search.expressions import Field
from search.field_names import entry_named
from search.queries import LinkQuery

LINK_MODIFIERS = ("thesaurus", "function", "narrower", "descendants")
OF_DESCRIPTORS = (indexes.NAME, indexes.DESCRIPTOR_ID, indexes.IDENTIFIER)
PLAIN_MODIFIERS = ("masked", "unmasked", "literal", "relevant", "ignoreCase", "ignoreAccents", "isoDate")
"""Those after `literal` only say what is done anyway."""

_ANCHORED = (indexes.TITLE, indexes.REFERENCE, indexes.LEVEL, CREATOR, indexes.NAME)


@dataclass(frozen=True, slots=True)
class Condition:
    index: Index
    meaning: Meaning
    pattern: str
    """As in `formats.cql.masks`, but without anchors: `meaning` has taken them in."""
    literal: bool = False
    link: LinkQuery = field(default_factory=LinkQuery)

    @property
    def text(self) -> str:
        """For an index that takes no masks."""
        if has_masks(self.pattern):
            raise Diagnostic(28, written(self.pattern))
        return self.pattern.strip()


def condition_of(search: Search, may_be_empty: bool = False) -> Condition:
    index = indexes.index_named(search.index)
    meaning, given = index.meaning(search.relation), _modifiers(search.modifiers, index)
    if index.field == indexes.EVERYTHING:
        return Condition(index, meaning, "")
    meaning, pattern = _without_anchors(index, meaning, pattern_of(search.term, "unmasked" not in given))
    if not (pattern.strip() or may_be_empty or index.field == indexes.TEXT):
        raise Diagnostic(27, index)
    link = LinkQuery(
        thesaurus_id=_entry(given["thesaurus"]).thesaurus_id if "thesaurus" in given else None,
        function_id=_entry(given["function"]).function_id if "function" in given else None,
        narrower="narrower" in given,
        descendants="descendants" in given,
    )
    return Condition(index, meaning, pattern, "literal" in given, link)


def _modifiers(modifiers: tuple[Modifier, ...], index: Index) -> dict[str, Modifier]:
    known = {("cql", name.lower()) for name in PLAIN_MODIFIERS}
    if index.field in OF_DESCRIPTORS:
        known |= {("descriptor", name) for name in LINK_MODIFIERS}
    given: dict[str, Modifier] = {}
    for modifier in modifiers:
        prefix, name = indexes.prefix_of(modifier.name), modifier.name.name
        if not known & {(prefix or default, name) for default in ("cql", "descriptor")}:
            raise Diagnostic(20, modifier.name)
        if modifier.comparison != ("=" if name in ("thesaurus", "function") else ""):
            raise _unsupported(modifier)
        if given.setdefault(name, modifier) != modifier or {"masked", "unmasked"} <= given.keys():
            raise Diagnostic(21, "/".join(str(each.name) for each in modifiers))
    return given


def _entry(modifier: Modifier) -> Field:
    """A thesaurus or a function, by its key or its label in any language."""
    if entry := entry_named(modifier.value, thesaurus=modifier.name.name == "thesaurus"):
        return entry
    raise _unsupported(modifier)


def _unsupported(modifier: Modifier) -> Diagnostic:
    return Diagnostic(20, f"{modifier.name}{modifier.comparison}{modifier.value}")


def _without_anchors(index: Index, meaning: Meaning, pattern: str) -> tuple[Meaning, str]:
    if ANCHOR not in pattern:
        return meaning, pattern
    if index.field not in _ANCHORED:
        raise Diagnostic(31, written(pattern))
    at_start = pattern.startswith(ANCHOR) or meaning in (Meaning.BEGINS, Meaning.EQUALS)
    at_end = pattern.endswith(ANCHOR) or meaning is Meaning.EQUALS
    bare = pattern.removeprefix(ANCHOR).removesuffix(ANCHOR)
    is_list = meaning in (Meaning.ALL, Meaning.ANY) and len(bare.split()) > 1
    if ANCHOR in bare or not at_start or is_list:
        raise Diagnostic(32, written(pattern))
    if at_end:
        return Meaning.EQUALS, bare
    # Where the relation goes by words, the last one is whole too.
    return Meaning.BEGINS, bare if meaning in (Meaning.BEGINS, Meaning.CONTAINS) else f"{bare} "
