"""How a description points to its files, and by which keys an object answers."""

import re
from urllib.parse import unquote

from msgspec import Struct
from msgspec.structs import replace

from formats.premis.records import ObjectRecord
from formats.records import Description, Value
from formats.text import bounded, composed

POINTING_ELEMENTS = ("arrangement", "secondary_locator", "primary_locator")

_UUID = "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"
_HEXADECIMAL = re.compile(f"(?:urn:)?(?:uuid:)?({_UUID}|[0-9a-f]{{32,}})", re.IGNORECASE)
_WORLDWIDE = re.compile(f".*{_UUID}.*|(https?://|urn:|ark:|hdl:|doi:|info:).+", re.IGNORECASE)
_QUOTED = re.compile(r"""['"]([^'"]+)['"]""")
_POINTER = re.compile(r"\S*(?:#xpointer\(|\.xml#)\S*", re.IGNORECASE)
# The keys of the properties that KOST's crosswalk makes of the attributes of `dateiRef`.
_PROPERTIES = {
    "version": "version",
    "repraesentation": "representation",
    "information": "information",
    "reihung": "order",
}


class FileReference(Struct, omit_defaults=True, gc=False):
    """One value of a description that means a file."""

    element: str
    index: int
    """Among the values of that element."""
    target: str = ""
    """The object's id. For `primary_locator`, the file's address."""
    document: str = ""
    path: str = ""
    original_path: str = ""
    version: str = ""
    representation: str = ""
    information: str = ""
    order: str = ""
    internal: bool = False

    @property
    def is_address(self) -> bool:
        return self.element == "primary_locator"

    @property
    def key(self) -> str:
        """One of the `keys_of` the object that it means."""
        return key_of(file_name(self.target) if self.is_address else self.target or file_name(self.path))


def references_in(description: Description) -> list[FileReference]:
    found = (
        _reference(element, index, value)
        for element in POINTING_ELEMENTS
        for index, value in enumerate(description.get(element, []))
    )
    return [reference for reference in found if reference and reference.key]


def _reference(element: str, index: int, value: Value) -> FileReference | None:
    pointer = value.attributes.get("xpointer", "").strip()
    if element == "secondary_locator":
        pointer = pointer or value.text
    elif element == "primary_locator":
        pointer = value.attributes.get("uri", "").strip() or value.text
    if not pointer:
        return None
    reference = FileReference(element, index, pointer, internal=value.internal)
    if not reference.is_address:
        reference.document, reference.target = read_pointer(pointer)
    if element == "arrangement":
        for name, part in _properties(value).items():
            setattr(reference, name, part.text)
    return reference


def _properties(value: Value) -> dict[str, Value]:
    """The parts of an `arrangement` that are fields of its `FileReference`, and perhaps the value itself."""
    found: dict[str, Value] = {}
    for part in (part for part in [value, *value.parts] if part.text and not part.internal):
        origin, key = part.attributes.get("origin", ""), part.attributes.get("key")
        if name := _PROPERTIES.get(key) if key else "original_path" if "originalName" in origin else "path":
            found.setdefault(name, part)
    return found


def without_pointers(value: Value, is_tied: bool) -> Value:
    """What an `arrangement` has to say to a reader. Where its file is listed, that says most of it."""
    told = [id(part) for part in _properties(value).values()] if is_tied else []
    parts = [replace(part, text=split_pointers(part.text)[1]) for part in value.parts if id(part) not in told]
    return Value(
        "" if id(value) in told else value.text,
        {name: text for name, text in value.attributes.items() if name != "xpointer"},
        value.dates,
        [part for part in parts if part.text or part.parts or part.dates],
        internal=value.internal,
    )


def read_pointer(pointer: str) -> tuple[str, str]:
    """The document and the id. The standard's own examples leave brackets open, or nest the pointer."""
    document, mark, fragment = pointer.strip().partition("#")
    if not mark:
        document, fragment = "", document
    _, scheme, fragment = _unescaped(fragment).rpartition("xpointer(")
    if quoted := _QUOTED.findall(fragment):
        fragment = quoted[-1]
    elif scheme:
        fragment = re.sub(r"^/*(xmlID|id)\(", "", fragment).rstrip(") ")
    return _unescaped(document.strip()), fragment.strip()


def split_pointers(text: str) -> tuple[list[str], str]:
    """The ids that the pointers in a text name, and the rest of it."""
    ids = [read_pointer(pointer)[1] for pointer in _POINTER.findall(text)]
    return ids, " ".join(_POINTER.sub("", text).split())


def key_of(name: str) -> str:
    """Equal for two spellings of one id."""
    name = composed(name)
    return bounded(match[1].lower() if (match := _HEXADECIMAL.fullmatch(name)) else name)


def keys_of(record: ObjectRecord) -> set[str]:
    """A pointer may give an id, a checksum or a file's name."""
    names = [*record.names, *(fixity.digest for fixity in record.fixity), *map(file_name, addresses(record))]
    return {key_of(name) for name in names if name}


def addresses(record: ObjectRecord) -> list[str]:
    found = [*(storage.location for storage in record.storage), record.original_name, *record.names]
    return [address for address in found if address]


def steps(address: str) -> list[str]:
    """The folders and the name in a path or URL of any system."""
    return [
        step for step in re.split(r"[/\\]", composed(_unescaped(address))) if step not in ("", ".", "file:")
    ]


def _unescaped(text: str) -> str:
    """As it is, if its percent signs are no escapes."""
    plain = unquote(text)
    return plain if plain.isprintable() and "\ufffd" not in plain else text


def file_name(address: str) -> str:
    return "".join(steps(address)[-1:])


def is_worldwide(name: str) -> bool:
    """A UUID or a URI: no other delivery gives it to another object."""
    return bool(_WORLDWIDE.fullmatch(name))


def is_checksum(name: str) -> bool:
    return "-" not in name and bool(_HEXADECIMAL.fullmatch(name))
