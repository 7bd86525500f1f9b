"""Records of every shape, with texts and dates that no standard allows."""

from hypothesis import strategies as st

from formats.dates import Span
from formats.isad import DESCRIPTION_ELEMENTS, LEVELS
from formats.records import Kept, Kind, LinkRecord, Mention, UnitRecord, Value

AWKWARD = [
    "Müller & Söhne <AG>",
    "]]>",
    "a\x0bb\x00c",
    "one\n\ntwo\nthree",
    "tab\tand\r\nreturn",
    "  padded  ",
    "Zu\u0308rich",
    "A 1 [2] %zz",
    "12:3",
    "-",
    "true",
    "80",
    "1848-09-12",
    "new",
    "ger",
    "https://example.org/a b?c=d&e#f",
    "repertorium:publishable",
    "repertorium:source-id",
    '[scope:block key="a"]b[/scope:block]',
]
POINTS = ["", "18", "00", "0000", "0800", "1848", "1848-02", "1848-02-30", "1848-09-12", "2150", "9999-12-31"]
POINTS += ["-0044", "1848Z", "1848-09-12T14:30", "1848-09-12T25:00:00", "1848-09-12T14:30:00+01:00", "Ostern"]
ATTRIBUTES = [
    "uri",
    "unit",
    "key",
    "origin",
    "type",
    "mdtype",
    "xpointer",
    "contentQualifier",
    "a b",
    "circa",
]
ATTRIBUTES += ["date/@localType", "fromDate/@notBefore", "dateRange/@xml:id"]
DATE_TEXTS = ["", "um 1850", "1848 – 1850", "o. D.", "–", "zur Zeit <Karls>\x0b"]

texts = st.one_of(st.sampled_from(AWKWARD), st.just(""), st.text(max_size=8))
flags = st.sampled_from([False, False, True])


def few(strategy, most=2):
    return st.lists(strategy, max_size=most)


def spans(texts=texts, date_texts=DATE_TEXTS):
    return st.builds(
        Span,
        text=st.sampled_from(date_texts),
        start=st.sampled_from(POINTS),
        end=st.sampled_from(POINTS),
        start_circa=flags,
        end_circa=flags,
        single=flags,
        undated=flags,
        note=texts,
        attributes=attributes(texts),
        internal=flags,
    )


def attributes(texts=texts):
    return st.dictionaries(st.sampled_from(ATTRIBUTES), texts, max_size=2)


def values(texts=texts, spans=None):
    fields = {"text": texts, "attributes": attributes(texts), "dates": few(spans), "internal": flags}
    return st.builds(Value, parts=few(st.builds(Value, **fields)), **fields)


def mentions(texts=texts):
    return st.builds(Mention, st.sampled_from(Kind), texts, texts, texts)


units = st.builds(
    UnitRecord,
    source_id=texts,
    reference_code=texts,
    title=texts,
    level=st.sampled_from(list(LEVELS)),
    level_name=texts,
    dates=few(spans()),
    description=st.dictionaries(
        st.sampled_from(list(DESCRIPTION_ELEMENTS)),
        st.lists(values(texts, spans()), min_size=1, max_size=2),
        max_size=5,
    ),
    links=few(
        st.builds(
            LinkRecord, mentions(), st.just("creator") | texts, texts, few(spans()), attributes(), flags
        )
    ),
    attributes=st.dictionaries(st.sampled_from(["reference_code", "title", "level"]), attributes()),
    kept=few(st.builds(Kept, texts, texts, flags)),
    publishable=st.booleans(),
)
