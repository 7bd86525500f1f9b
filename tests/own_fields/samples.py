"""Invented fields, and invented descriptors that fill them."""

from descriptors.models import Descriptor, OwnField, Thesaurus
from formats.records import Value
from ingest.export import EXPORTERS

GUILDS = "Bakers | Pfistern | Boulangers | Fornai\nTanners | Gerwern | Tanneurs | Conciatori"


def thesaurus(key="persons"):
    return Thesaurus.objects.get(key=key)


def add_field(key, type="text", of="persons", **more):
    more.setdefault("label_en", key.replace("_", " ").capitalize())
    return OwnField.objects.create(thesaurus=thesaurus(of), key=key, type=type, **more)


def add_a_field_of_each_type():
    add_field("house", label_de="Haus")
    add_field("anecdote", "long-text")
    add_field("children", "whole-number", label_de="Kinder")
    add_field("fortune", "decimal")
    add_field("admitted", "date")
    add_field("councillor", "yes-no")
    add_field("guild", "choice", choices=GUILDS, label_de="Zunft")
    add_field("picture", "address")


ANNA = {
    "own_house": "Zum Goldenen Schlüssel",
    "own_anecdote": "Kaufte <Salz> & Wein.\n\nVerkaufte beides.",
    "own_children": "12",
    "own_fortune": "-1200.50",
    "own_admitted": "1848-09-12",
    "own_councillor": "yes",
    "own_guild": "Bakers",
    "own_picture": "https://example.org/anna?a=1&b=2",
}


def described(**texts):
    return {
        key: [Value(t) for t in (text if isinstance(text, list) else [text])] for key, text in texts.items()
    }


def add_descriptor(name, of="persons", **texts):
    return Descriptor.objects.create(thesaurus=thesaurus(of), name=name, description=described(**texts))


def hide(*keys, of="persons"):
    stored = thesaurus(of)
    stored.hidden_fields = list(keys)
    stored.save()


def export(folder, format, hidden=False):
    folder.mkdir(parents=True, exist_ok=True)
    return [path for path in EXPORTERS[format](folder, hidden) if path.stem not in ("units", "links")]


def texts_of(name):
    description = Descriptor.objects.get(name=name).description
    return {key: " | ".join(value.text for value in values) for key, values in description.items()}
