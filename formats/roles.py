"""The standard roles of relations between descriptors, each with its inverse.

A role reads from the descriptor to the target: Anna is `parent-of` Berta. The first sixteen pairs are
those that the scopeArchiv User Group recommends. The rest are what EAC-CPF's relation types say when a
file names no role, the report's relations to places, and the founders that authority files name.
"""

from dataclasses import dataclass
from enum import StrEnum

from formats.text import word_key


class Category(StrEnum):
    HIERARCHICAL = "hierarchical"
    TEMPORAL = "temporal"
    FAMILY = "family"
    ASSOCIATIVE = "associative"


@dataclass(frozen=True, slots=True)
class StandardRole:
    key: str
    inverse: str
    category: Category
    labels: dict[str, str]


# Each role is "key | English | German | French | Italian". One that stands alone is its own inverse.
_PAIRS: dict[Category, list[tuple[str, ...]]] = {
    Category.HIERARCHICAL: [
        (
            "superior-of | superior of | übergeordnet zu | supérieur de | superiore di",
            "subordinate-of | subordinate of | untergeordnet zu | subordonné à | subordinato a",
        ),
        (
            "controller-of | controls | kontrolliert | contrôleur de | controlla",
            "controlled-by | controlled by | kontrolliert von | contrôlé par | controllato da",
        ),
        (
            "owner-of | owner of | Eigentümer/in von | propriétaire de | proprietario/a di",
            "owned-by | owned by | gehört | appartient à | appartiene a",
        ),
        (
            "in-hierarchy-with | in a hierarchy with | in hierarchischer Beziehung zu"
            " | en relation hiérarchique avec | in relazione gerarchica con",
        ),
    ],
    Category.TEMPORAL: [
        (
            "predecessor-of | predecessor of | Vorgänger/in von | prédécesseur de | predecessore di",
            "successor-of | successor of | Nachfolger/in von | successeur de | successore di",
        ),
        (
            "in-sequence-with | earlier or later than | in zeitlicher Beziehung zu"
            " | en relation chronologique avec | in relazione cronologica con",
        ),
    ],
    Category.FAMILY: [
        (
            "parent-of | parent of | Vater oder Mutter von | père ou mère de | padre o madre di",
            "child-of | child of | Kind von | fils ou fille de | figlio o figlia di",
        ),
        (
            "husband-of | husband of | Ehemann von | époux de | marito di",
            "wife-of | wife of | Ehefrau von | épouse de | moglie di",
        ),
        ("sibling-of | sibling of | Bruder oder Schwester von | frère ou sœur de | fratello o sorella di",),
        ("cousin-of | cousin of | Cousin/e von | cousin ou cousine de | cugino o cugina di",),
        (
            "uncle-or-aunt-of | uncle or aunt of | Onkel oder Tante von | oncle ou tante de | zio o zia di",
            "nephew-or-niece-of | nephew or niece of | Neffe oder Nichte von | neveu ou nièce de | nipote di",
        ),
        (
            "grandparent-of | grandparent of | Grossvater oder Grossmutter von"
            " | grand-père ou grand-mère de | nonno o nonna di",
            "grandchild-of | grandchild of | Enkel/in von | petit-fils ou petite-fille de | abiatico/a di",
        ),
        ("spouse-of | spouse of | verheiratet mit | conjoint de | coniuge di",),
        ("relative-of | relative of | verwandt mit | apparenté à | parente di",),
    ],
    Category.ASSOCIATIVE: [
        (
            "client-of | client of | Kunde/Kundin von | client de | cliente di",
            "supplier-of | supplier of | Lieferant/in von | fournisseur de | fornitore di",
        ),
        (
            "member-of | member or part of | Mitglied oder Teil von"
            " | membre ou partie de | membro o parte di",
            "has-member | has as member or part | hat als Mitglied oder Teil | constitué de | costituito da",
        ),
        (
            "business-partner-of | business partner of | Geschäftspartner/in von"
            " | partenaire professionnel de | partner professionale di",
        ),
        (
            "employee-of | employee of | angestellt bei | employé de | dipendente di",
            "employer-of | employer of | Arbeitgeber/in von | employeur de | datore di lavoro di",
        ),
        (
            "teacher-of | teacher of | Lehrer/in von | professeur de | insegnante di",
            "pupil-of | pupil of | Schüler/in von | élève de | allievo/a di",
        ),
        ("colleague-of | colleague of | Kollege/Kollegin von | collègue de | collega di",),
        (
            "founder-of | founder of | Gründer/in von | fondateur de | fondatore di",
            "founded-by | founded by | gegründet von | fondé par | fondato da",
        ),
        ("associated-with | associated with | verbunden mit | associé à | associato a",),
        ("same-as | the same as | identisch mit | identique à | identico a",),
        (
            "born-in | born in | geboren in | né/e à | nato/a a",
            "birthplace-of | birthplace of | Geburtsort von | lieu de naissance de | luogo di nascita di",
        ),
        (
            "died-in | died in | gestorben in | mort/e à | morto/a a",
            "deathplace-of | place of death of | Sterbeort von | lieu de mort de | luogo di morte di",
        ),
        (
            "citizen-of | citizen of | Bürger/in von | originaire de | attinente di",
            "hometown-of | place of origin of | Heimatort von | lieu d'origine de | luogo d'origine di",
        ),
        (
            "performs | performs | übt aus | exerce | svolge",
            "performed-by | performed by | ausgeübt von | exercé par | svolto da",
        ),
    ],
}

LANGUAGES = ("en", "de", "fr", "it")

# Other words that files use for a standard role.
_ALIASES = {
    "parent-of": "father of, mother of, Vater von, Mutter von, père de, mère de, padre di, madre di",
    "child-of": "son of, daughter of, Sohn von, Tochter von, fils de, fille de, figlio di, figlia di",
    "sibling-of": "brother of, sister of, Bruder von, Schwester von, frère de, sœur de",
    "member-of": "Mitglied von, membre de",
    "spouse-of": "married to, Ehepartner/-in",
}

# MARC and EAC-CPF 2.0 say what the target is instead. These words give the target's role.
_NOUNS = {
    "superior-of": "superior, hierarchical superior, parent body, Überordnung",
    "subordinate-of": "subordinate, hierarchical subordinate, Unterordnung",
    "controller-of": "controller",
    "owner-of": "owner, Eigentümer, Eigentümerin, Besitzer, Besitzerin, propriétaire, proprietario",
    "predecessor-of": "predecessor, Vorgänger, Vorgängerin, prédécesseur, predecessore",
    "successor-of": "successor, Nachfolger, Nachfolgerin, successeur, successore",
    "parent-of": "parent, father, mother, Vater, Mutter, père, mère, padre, madre",
    "child-of": "child, son, daughter, Kind, Sohn, Tochter, enfant, fils, fille, figlio, figlia",
    "husband-of": "husband, Ehemann, époux, mari, marito",
    "wife-of": "wife, Ehefrau, épouse, moglie",
    "spouse-of": "spouse, Ehepartner, Ehepartnerin, conjoint, conjointe, coniuge",
    "sibling-of": "sibling, brother, sister, Bruder, Schwester, frère, sœur, fratello, sorella",
    "cousin-of": "cousin, Cousine, Vetter, cugino, cugina",
    "uncle-or-aunt-of": "uncle, aunt, Onkel, Tante, oncle, zio, zia",
    "nephew-or-niece-of": "nephew, niece, Neffe, Nichte, neveu",
    "grandparent-of": "grandparent, grandfather, grandmother, Grossvater, Grossmutter, grand-père,"
    " grand-mère, nonno, nonna",
    "grandchild-of": "grandchild, grandson, granddaughter, Enkel, Enkelin, petit-fils, petite-fille",
    "relative-of": "relative, family association with, progenitor, descendant",
    "member-of": "member, family member, Mitglied, membre, membro",
    "employee-of": "employee, Angestellter, Angestellte, employé, employée, dipendente",
    "employer-of": "employer, Arbeitgeber, Arbeitgeberin, employeur, datore di lavoro",
    "teacher-of": "teacher, Lehrer, Lehrerin, professeur, insegnante",
    "pupil-of": "pupil, student, Schüler, Schülerin, élève, allievo, allieva",
    "colleague-of": "colleague, Kollege, Kollegin, collègue, collega",
    "founder-of": "founder, Gründer, Gründerin, fondateur, fondatrice, fondatore",
    "founded-by": "founded corporate body, founded corporate body of person",
    "same-as": "real identity, alternate identity, pseudonym",
}


def _roles() -> dict[str, StandardRole]:
    roles = {}
    for category, pairs in _PAIRS.items():
        for pair in pairs:
            rows = [row.split(" | ") for row in pair]
            for (key, *labels), (inverse, *_) in zip(rows, reversed(rows), strict=True):
                roles[key] = StandardRole(key, inverse, category, dict(zip(LANGUAGES, labels, strict=True)))
    return roles


ROLES = _roles()


def _spelling(words: str) -> str:
    return word_key(words).replace(" ", "")


_BY_WORDS = {
    _spelling(words): key
    for key, role in ROLES.items()
    for words in [key, *role.labels.values(), *filter(None, _ALIASES.get(key, "").split(", "))]
}
_BY_NOUN = {_spelling(noun): key for key, nouns in _NOUNS.items() for noun in nouns.split(", ")}


def standard_role(words: str) -> StandardRole | None:
    """The role that has this key or label, however it is spaced: "parentOf" too."""
    return ROLES.get(_BY_WORDS.get(_spelling(words), ""))


def role_towards(noun: str) -> StandardRole | None:
    """The role of a record whose target is this: towards a "Vater" or a "2. Ehefrau". "hasChild" too."""
    spelling = _spelling(noun).lstrip("0123456789").removeprefix("has").removeprefix("orhad")
    return ROLES[ROLES[_BY_NOUN[spelling]].inverse] if spelling in _BY_NOUN else None
