"""Records as the API gives them. The OpenAPI schema is derived from these classes."""

from datetime import date

from django.urls import reverse
from msgspec import Struct, field, structs

from descriptors.models import Descriptor
from descriptors.own_values import recognised
from formats.dates import OPEN_END, OPEN_START, Span
from formats.elements import Element, FieldType
from formats.records import NameForm, Value
from preservation.public import PublicFile
from search.hints import Remedy


class Dates(Struct):
    text: str
    start: date | None = field(name="from")
    end: date | None = field(name="to")

    @classmethod
    def of(cls, spans: list[Span]) -> list["Dates"]:
        def day(ordinal: int) -> date | None:
            return None if ordinal in (OPEN_START, OPEN_END) else date.fromordinal(ordinal)

        return [cls(span.label, *map(day, span.days or (OPEN_START, OPEN_END))) for span in spans]


class Named(Struct):
    id: int | None
    name: str

    @classmethod
    def of(cls, descriptor: Descriptor) -> "Named":
        return cls(descriptor.id, descriptor.name)


class Text(Struct, omit_defaults=True):
    """One value of an element."""

    text: str
    attributes: dict[str, str] = {}
    dates: list[Dates] = []
    parts: list["Text"] = []
    inherited_from: int | None = None
    aggregated: bool = False

    @classmethod
    def of(cls, values: list[Value], inherited_from: int | None = None) -> list["Text"]:
        return [cls(v.text, v.attributes, Dates.of(v.dates), cls.of(v.parts), inherited_from) for v in values]

    @classmethod
    def of_own(cls, element: Element, values: list[Value]) -> list["Text"]:
        """In the one spelling of its type. A date has its first and last day too."""
        texts = cls.of(values)
        for text in texts:
            if stored := recognised(element, text.text):
                text.text = stored
                if element.type is FieldType.DATE:
                    text.dates = Dates.of([Span(start=stored, end=stored)])
        return texts


class Choice(Struct):
    value: str
    label: str


class OwnField(Struct):
    key: str
    """In a descriptor's `description`, and for the parameter `field`."""
    label: str
    type: FieldType | None
    choices: list[Choice]

    @classmethod
    def of(cls, element: Element) -> "OwnField":
        choices = [Choice(value, label) for value, label in (element.choices or {}).items()]
        return cls(element.key, element.label, element.type, choices)


class Unit(Struct):
    id: int
    url: str
    api_url: str
    reference_code: str
    title: str
    level: str
    level_name: str
    parent: int | None
    dates: list[Dates]


class Hint(Struct):
    remedy: Remedy
    parameter: str
    value: str
    count: int
    url: str


class Link(Struct):
    descriptor: Named
    thesaurus: str
    function: str
    note: str
    dates: list[Dates]


class Access(Struct):
    """Above the files, of the first of them to open."""

    closure_ends: date | None
    orderable: bool


class WholeUnit(Unit):
    creator: list[str]
    links: list[Link]
    access: Access
    strictest_access: Access
    """Above the files, of the last of them to open. Else the same as `access`."""
    ancestors: list[int]
    description: dict[str, list[Text]]
    file_count: int


class File(PublicFile):
    url: str | None = None

    @classmethod
    def of(cls, file: PublicFile, origin: str) -> "File":
        address = origin + reverse("file", args=[file.unit, file.id]) if file.downloadable else None
        return cls(**structs.asdict(file), url=address)


class BriefDescriptor(Struct):
    id: int
    url: str
    api_url: str
    name: str
    thesaurus: str
    kind: str
    authority: bool
    controlled: bool
    dates: list[Dates]
    unit_count: int
    variants: list[str]
    broader: list[Named]
    see_also: list[Named]


class SuggestedDescriptor(BriefDescriptor):
    variant: str | None
    """The form that has the typed words, if the preferred name does not."""


class Entry(Struct):
    """Of the alphabetical index."""

    name: str
    is_variant: bool
    matches: bool
    descriptor: BriefDescriptor


class Name(Struct):
    name: str
    form: NameForm
    language: str


class Identifier(Struct):
    value: str
    scheme: str


class Relation(Struct):
    role: str
    target: Named
    identifier: str
    note: str
    dates: list[Dates]


class FunctionCount(Struct):
    function: str
    count: int


class WholeDescriptor(BriefDescriptor):
    other_names: list[Name]
    identifiers: list[Identifier]
    latitude: float | None
    longitude: float | None
    relations: list[Relation]
    functions: list[FunctionCount]
    description: dict[str, list[Text]]
