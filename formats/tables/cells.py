"""What several kinds of table have in a cell: dates, flags, kinds, and the names of descriptors."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from msgspec.structs import replace

from formats.dates import Span
from formats.datetext import read_date_text
from formats.records import Description, Kind, Mention
from formats.tables.day_order import with_dots
from formats.tables.names.descriptors import KIND_WORDS
from formats.tables.table import Row
from formats.text import one_line
from formats.valuelists import code_word, spelling

_KINDS = {spelling(word): kind for kind, words in KIND_WORDS.items() for word in words.split(",")}
_FLAGS = {"true": True, "x": True, "j": True, "y": True, "published": True}
_FLAGS |= {"false": False, "n": False, "draft": False}
_DAY_OR_MONTH = re.compile(r"\b(0?[1-9]|1[0-2])[/-](0?[1-9]|1[0-2])[/-]\d{4}\b")
_NO_CENTURY = re.compile(r"\b\d\d?[./-]\d\d?[./-]\d\d\b(?![./-]\d)")
# A spreadsheet counts days from here, and shows that number where a cell has lost its format.
_DAY_ZERO = date(1899, 12, 30)
_DAY_NUMBER = re.compile(r"[1-5]\d{4}|[3-8]\d{3}")
_URI = re.compile(r"(https?://|urn:|ark:)\S+")
_WORD_WITH_DIGIT = re.compile(r"[^\s\d]*\d\S*")
# Brackets alone would not do: archivists put what they have inferred in them.
_NAME_AND_IDENTIFIER = re.compile(r"(.*?) ?<([^<>]+)>")


def kind_named(word: str) -> Kind | None:
    return _KINDS.get(spelling(word))


def flag(row: Row, field: str, empty: bool, unreadable: bool) -> bool:
    if not (text := row[field]):
        return empty
    value = _FLAGS.get(code_word("privacy", text).lower())
    if value is None:
        row.warn(field, f'"{text}" is neither yes nor no, and is taken for {yes_or_no(unreadable)}')
    return unreadable if value is None else value


def is_publishable(row: Row) -> bool:
    return flag(row, "publishable", True, False) and not flag(row, "internal", False, True)


def yes_or_no(value: bool) -> str:
    return "yes" if value else "no"


def dates_in(row: Row) -> list[Span]:
    """Columns for start and end count where the dates' own column is empty or cannot be read."""
    text = row.plain("dates")
    spans = [span for line in text.split("\n") if line.strip() for span in _read_dates(row, line.strip())]
    if (row["start"] or row["end"]) and not any(span.days for span in spans):
        return [replace(span, text=text or span.text) for span in _from_start_to_end(row)]
    return _reported(row, "dates", spans)


def _read_dates(row: Row, text: str) -> list[Span]:
    spans = read_date_text(dotted := with_dots(text, row.table.day_order))
    return [replace(spans[0], text=text)] if dotted != text and len(spans) == 1 else spans


def _from_start_to_end(row: Row) -> list[Span]:
    start, end = row.plain("start"), row.plain("end")
    starts, ends = (
        _reported(row, f, _read_dates(row, row.plain(f))) if row[f] else [] for f in ("start", "end")
    )
    if start == end:
        return starts
    first, last = starts[0] if starts else Span(), ends[-1] if ends else Span()
    span = Span(f"{start or '…'} – {end or '…'}", first.start, last.end, first.start_circa, last.end_circa)
    if first.days and last.days and first.days[0] > last.days[1]:
        row.warn("end", f'the end "{end}" comes before the start "{start}". Both are kept as text')
        return [Span(span.text)]
    return [replace(span, undated=all(given.undated for given in starts + ends))]


def _reported(row: Row, field: str, spans: list[Span]) -> list[Span]:
    for span in spans:
        if not (span.days or span.undated):
            cause = ""
            if _DAY_OR_MONTH.search(span.text):
                cause = ": day and month could change places, so write it as 31.12.1850 or 1850-12-31"
            elif _NO_CENTURY.search(span.text):
                cause = ": the century is missing"
            elif _DAY_NUMBER.fullmatch(span.text):
                day = _DAY_ZERO + timedelta(int(span.text))
                cause = f": if it is a spreadsheet's number for {day}, format the column as dates"
            row.warn(field, f'the date "{span.text}" cannot be read{cause}. It is kept as text')
    return spans


def dates_cell(spans: list[Span]) -> str:
    """In the archivist's words, unless these would be read as other days."""
    return lines(
        span.label if read_date_text(span.label)[0].days == span.days else replace(span, text="").label
        for span in spans
        if not span.internal
    )


def description_cells(description: Description) -> dict[str, str]:
    """Internal values stay out of the cells, since an edited cell could not tell them apart."""
    return {
        key: "\n\n".join(value.text for value in values if value.text and not value.internal)
        for key, values in description.items()
    }


def mention_in(text: str, kind: Kind, may_be_id: bool = True) -> Mention:
    """A name, a URI or "Name <identifier>". One word with a digit in it is given as both name and id."""
    if both := _NAME_AND_IDENTIFIER.fullmatch(text):
        return Mention(kind, one_line(both[1]), both[2])
    if _URI.fullmatch(text):
        return Mention(kind, identifier=text)
    return Mention(kind, one_line(text), text if may_be_id and _WORD_WITH_DIGIT.fullmatch(text) else "")


def mention_cell(mention: Mention) -> str:
    return f"{mention.name} <{mention.identifier}>".lstrip() if mention.identifier else mention.name


def labelled(item: str) -> tuple[str, str]:
    """The role and the target in "child-of: Stettler, Samuel". An item may have no label."""
    label, colon, rest = item.partition(": ")
    return (label, rest.strip()) if colon else ("", item)


def lines(items: Iterable[str]) -> str:
    return "\n".join(map(one_line, items))
