"""What an item holds beyond its EAC-CPF element: an internal mark, a century, a line break.

The writer reads its own document, and adds an amendment for each item that would not come back as it
is. So no field needs a rule of its own, and a field that is added to the records travels at once.
"""

from typing import Any

import msgspec

from formats.eac.items import Found, Item, fingerprint
from formats.eac.local import local_control
from formats.xmlfile import Node

ENTRY = "amendment"


class Amendment(msgspec.Struct):
    of: str
    """The xml:id of the element."""
    fingerprint: str
    fields: dict[str, Any]


def amendment(element_id: str, found: Found, meant: Item) -> Node | None:
    """The entry that turns what was found into what is meant, if they differ."""
    fields = {
        name: getattr(meant, name)
        for name in meant.__struct_fields__
        if name != "xml" and getattr(meant, name) != getattr(found.item, name)
    }
    if not fields:
        return None
    text = msgspec.json.encode(Amendment(element_id, fingerprint(found.node), fields), order="sorted")
    return local_control(ENTRY, text.decode())


def amend(text: str, found_by_id: dict[str, Found]) -> None:
    """Apply an amendment. Raises ValueError, with the cause, if all of it cannot be applied."""
    try:
        entry = msgspec.json.decode(text, type=Amendment)
        found = found_by_id.get(entry.of)
        if found is None:
            raise ValueError(f'no element has the xml:id "{entry.of}"')
        is_edited = entry.fingerprint != fingerprint(found.node)
        # An edit in the file outranks the amendment, but does not make public what was internal.
        fields = {
            name: value
            for name, value in entry.fields.items()
            if name == "internal" or (name != "xml" and not is_edited)
        }
        found.item = msgspec.convert(msgspec.to_builtins(found.item) | fields, type(found.item))
    except (msgspec.MsgspecError, RecursionError) as error:
        raise ValueError(f"it is damaged ({error})") from None
    if is_edited and fields != entry.fields:
        raise ValueError(f"<{found.node.tag!s}> in line {found.node.sourceline} was edited after the export")
