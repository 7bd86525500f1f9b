"""Values that are added with care, because conditions of access among them decide what the public sees."""

from formats.dates import iso_days
from formats.datetext import read_date_text
from formats.problems import Warn
from formats.records import Description, Value
from formats.text import word_key
from formats.valuelists import closure_years, code_word, denies_closure

_SCOPE_ARCHIV_PROPERTIES = {"schutzfrist": "closure_period", "schutzfristenkategorie": "closure_category"}


def add_value(description: Description, key: str, value: Value, line: int | None, warn: Warn) -> None:
    """Add a value as its code word. A closure that cannot be read stays as it is, and then never ends."""
    text: str | None = code_word(key, value.text)
    if key == "closure_period":
        text = closure_years(value.text)
    elif key == "closure_end" and (len(value.text) < 4 or iso_days(value.text) is None):
        text = max((span.end for span in read_date_text(value.text)), default="") or None
    if text is None and denies_closure(value.text):
        key = "closure_notes"
    elif text is None:
        what = "closure period" if key == "closure_period" else "end of closure"
        warn(line, f'the {what} "{value.text}" cannot be read; the unit stays closed until it is corrected')
    else:
        value.text = text
    description.setdefault(key, []).append(value)


def add_scope_archiv_terms(description: Description, line: int | None, warn: Warn) -> None:
    """scopeArchiv gives the closure period as a property, since xIsadg 1.6 has no element for it."""
    for wrap in description.get("properties", []) + description.get("vendor_properties", []):
        for part in wrap.parts:
            name = part.attributes.get("key", "")
            key = _SCOPE_ARCHIV_PROPERTIES.get(word_key(name)) if "chutz" in name.lower() else None
            if not (key and part.text):
                continue
            # An export holds both the property and the element that was made from it.
            stated = description.get(key, []) + description.get("closure_notes", [])
            if not any(value.text in (part.text, closure_years(part.text)) for value in stated):
                add_value(description, key, Value(part.text), line, warn)
