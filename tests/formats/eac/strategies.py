"""Authority records of every shape."""

from hypothesis import strategies as st

from formats.isaar import DESCRIPTION_ELEMENTS
from formats.records import (
    AUTHORITY_KINDS,
    DescriptorRecord,
    IdentifierRecord,
    Kept,
    Kind,
    NameForm,
    NameRecord,
    ReferenceKind,
    ReferenceRecord,
    RelationRecord,
    ResourceRecord,
)
from formats.roles import ROLES
from formats.text import composed
from formats.xmlfile import writable
from tests.formats.xisadg.strategies import DATE_TEXTS, few, flags, mentions, spans, texts, values


def _tidy(text):
    return composed(writable(text.replace("\r\n", "\n")))


def _records(texts, words, dates):
    """`words` are for the fields without which an item says nothing."""
    languages = st.sampled_from(["", "de", "fre", "Rätoromanisch"])
    other_forms = st.sampled_from([form for form in NameForm if form is not NameForm.PREFERRED])
    targets = mentions(words).filter(lambda target: target.kind is not Kind.ANY)  # That is only for links.
    standard = st.sampled_from(list(ROLES.values()))
    relations = st.builds(
        RelationRecord, words.filter(lambda role: role not in ROLES), targets, texts, few(dates), texts
    )
    return st.builds(
        DescriptorRecord,
        kind=st.sampled_from(sorted(AUTHORITY_KINDS)),
        names=st.builds(
            lambda first, others: [first, *others],
            st.builds(NameRecord, words, st.just(NameForm.PREFERRED), languages),
            few(st.builds(NameRecord, words, other_forms, languages), 3),
        ),
        source_id=st.sampled_from(["P1", "https://example.org/a#b"]),
        agency=st.sampled_from(["", "Burgerarchiv"]),
        identifiers=few(st.builds(IdentifierRecord, words, texts)),
        dates=few(dates),
        description=st.dictionaries(
            st.sampled_from(list(DESCRIPTION_ELEMENTS)),
            st.lists(values(words, dates), min_size=1, max_size=2),
            max_size=4,
        ),
        references=few(st.builds(ReferenceRecord, st.sampled_from(ReferenceKind), targets), 1),
        relations=few(
            relations
            | st.builds(
                lambda role, target: RelationRecord(role.key, target, category=role.category.value),
                standard,
                targets,
            )
        ),
        resources=few(st.builds(ResourceRecord, texts, texts, words, texts, few(dates))),
        latitude=st.none() | st.floats(-90, 90),
        kept=few(st.builds(Kept, texts, texts, flags)),
        publishable=st.booleans(),
        controlled=st.booleans(),
        linkable=st.booleans(),
    )


_tidy_texts = texts.map(_tidy)

any_records = _records(texts, texts, spans())
tidy_records = _records(
    _tidy_texts, _tidy_texts.map(lambda text: text or "Wort"), spans(_tidy_texts, [*map(_tidy, DATE_TEXTS)])
)
"""With texts as every reader gives them: trimmed, composed and without control characters."""
