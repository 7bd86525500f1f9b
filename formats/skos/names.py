"""The names of a concept, from its plain and its SKOS-XL labels."""

import re
from collections.abc import Sequence
from urllib.parse import unquote

from formats.languages import language_code
from formats.problems import Warn
from formats.records import NameForm, NameRecord
from formats.skos.graph import Graph, Statement, Term, Text, is_blank
from formats.skos.vocabulary import CODES, LABELS, OTHER_NAMES
from formats.text import one_line


def label_texts(graph: Graph, value: Term) -> list[Text]:
    return [value] if isinstance(value, Text) else graph.texts(value, "skosxl:literalForm")


def read_names(
    graph: Graph, subject: str, statements: list[Statement], languages: Sequence[str], warn: Warn
) -> list[NameRecord]:
    """The preferred name first, then the parallel ones, then the variants."""
    preferred: dict[str, NameRecord] = {}
    others: list[NameRecord] = []
    variants: list[NameRecord] = []
    for said in statements:
        if said.predicate not in LABELS and said.predicate not in OTHER_NAMES:
            continue
        for label in label_texts(graph, said.value):
            name = NameRecord(one_line(label.text), NameForm.VARIANT, label.language)
            if not name.text:
                continue
            if LABELS.get(said.predicate) != NameForm.PREFERRED:
                (variants if said.predicate in LABELS else others).append(name)
            elif (first := preferred.setdefault(name.language.lower(), name)).text != name.text:
                warn(
                    said.line,
                    f'two preferred labels in one language: "{name.text}" is a variant of "{first.text}"',
                )
                variants.append(name)
    for name in preferred.values():
        name.form = NameForm.PARALLEL
    chosen = _choose(list(preferred.values()) or others or variants, languages) or _stand_in(
        subject, statements
    )
    chosen.form = NameForm.PREFERRED
    if not preferred:
        warn(
            graph.line(subject), f'{graph.name(subject)} has no preferred label and is named "{chosen.text}"'
        )
    distinct: dict[tuple[str, str], NameRecord] = {}
    for name in [chosen, *preferred.values(), *others, *variants]:
        distinct.setdefault((name.text, name.language.lower()), name)
    return list(distinct.values())


def _choose(names: list[NameRecord], languages: Sequence[str]) -> NameRecord | None:
    """The first in the most wanted language, else one without a language, else the first."""
    ranks = [*map(language_code, languages), ""]

    def rank(name: NameRecord) -> int:
        code = language_code(name.language)
        return ranks.index(code) if code in ranks else len(ranks)

    return min(names, key=rank, default=None)


def _stand_in(subject: str, statements: list[Statement]) -> NameRecord:
    """For a concept without any label, which must stay because others may hang below it."""
    codes = [
        said.value.text for said in statements if said.predicate in CODES and isinstance(said.value, Text)
    ]
    ending = "" if is_blank(subject) else unquote(re.split("[/#]", subject.rstrip("/#"))[-1])
    return NameRecord(next(filter(None, map(one_line, [*codes, ending])), "?"))
