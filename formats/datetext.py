"""Dates as archivists write them."""

from formats.dates import Span, iso_days


def read_date_text(text: str) -> list[Span]:
    """The spans that a text names. One that cannot be read is one span with the text alone."""
    return [
        Span(text=text, start=text, end=text, single=True)
        if len(text) > 2 and iso_days(text)
        else Span(text=text)
    ]
