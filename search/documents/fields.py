"""What the documents of units and of descriptors have in common."""

from collections.abc import Collection, Iterable, Iterator

from formats.records import Description, Value
from holdings.visibility import public_description
from search.analysis import analysed, field_values
from search.layout import LONGEST_SORT_VALUE, element_field

_LONGEST_SORT_KEY = LONGEST_SORT_VALUE - 15


def element_fields(description: Description, searched: Collection[str]) -> dict[str, list[str]]:
    return {
        element_field(key): field_values(map(analysed, texts_of(values)))
        for key, values in public_description(description).items()
        if key in searched
    }


def texts_of(values: Iterable[Value]) -> Iterator[str]:
    for value in values:
        if value.text:
            yield value.text
        yield from texts_of(value.parts)


def sort_value(key: str, id: int) -> str:
    """Records without the key come last. The id breaks ties, alike on every engine."""
    return f"0{key[:_LONGEST_SORT_KEY]}  {id:012}" if key else f"1{id:012}"
