"""What archivists do, each chosen by a seeded `Random`."""

from contextlib import suppress

from django.core.exceptions import ValidationError

from curation.merging.merge import WouldCycle, merge
from curation.merging.pair import Pair
from descriptors.models import Descriptor, Function, Link, Name, Portrait, Reference
from formats.datetext import read_date_text
from formats.records import Value
from holdings.models import ClosureCategory, Ruling, Unit
from tests.history.states import estate
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, load

NAMES = ["Moser, Fritz", "Gohl, Anna", "Verborgen, Vera", "Fotoverein", "Neu, Nina"]


def _any(chance, model, **conditions):
    return chance.choice(list(model.objects.filter(**conditions).order_by("id")))


def retitle(chance):
    change(_any(chance, Unit), title=f"Titel {chance.random()}")


def describe(chance):
    record = _any(chance, Unit)
    key, text = chance.choice([("content", "Neu"), ("privacy", "true"), ("closure_category", "Akten")])
    change(record, description=record.description | {key: [Value(text)]})


def redate(chance):
    dates = read_date_text(chance.choice(["1700", "1950-2020"]))
    change(_any(chance, chance.choice([Unit, Descriptor])), dates=dates)


def withdraw(chance):
    record = _any(chance, chance.choice([Unit, Descriptor]))
    change(record, publishable=not record.publishable)


def move(chance):
    with suppress(ValidationError):
        change(_any(chance, Unit), parent=_any(chance, Unit))


def add_unit(chance):
    Unit.objects.create(parent=_any(chance, Unit), title="Neu", level="file", dates=read_date_text("1600"))


def delete(chance):
    _any(chance, chance.choice([Unit, Descriptor, Link])).delete()


def rule(chance):
    Ruling.objects.create(unit=_any(chance, Unit), visible=chance.random() < 0.5, reason="Gesuch")


def close(chance):
    ClosureCategory.objects.get_or_create(name="Akten", years=150, personal_data=True, after_death=100)


def tie(chance):
    function = _any(chance, Function)
    Link.objects.create(unit=_any(chance, Unit), descriptor=_any(chance, Descriptor), function=function)


def rename(chance):
    change(_any(chance, Descriptor), name=chance.choice(NAMES), latitude=chance.random())


def translate(chance):
    Name.objects.create(
        descriptor=_any(chance, Descriptor), text=chance.choice(NAMES), form="parallel", language="fr"
    )


def subordinate(chance):
    with suppress(ValidationError):
        Reference.objects.create(
            descriptor=_any(chance, Descriptor), kind="broader", target=_any(chance, Descriptor)
        )


def portray(chance):
    picture = {"image": chance.randbytes(20), "width": 1, "height": 1, "credit": "Erfunden"}
    Portrait.objects.update_or_create(descriptor=_any(chance, Descriptor), defaults=picture)


def import_again(chance):
    load(estate("Karte", unit("A 4", "Fotos", links=[link(chance.choice(NAMES))])))


def import_units(chance):
    code = chance.choice("BC")
    load(
        fonds(
            code, f"Bestand {code}", unit(f"{code} 1", "Akte", links=[link(chance.choice(NAMES), "patron")])
        )
    )


def import_authority(chance):
    load(authorities=[authority(chance.choice(NAMES), chance.choice(["p1", "p3"]), dates="1900-1990")])


def unite(chance):
    with suppress(WouldCycle, ValueError):
        pair = Pair.of(*chance.sample(list(Descriptor.objects.filter(kind="person").order_by("id")), 2))
        merge(pair, {}, may_release=True)


DEEDS = [
    *(retitle, describe, redate, withdraw, move, add_unit, delete, rule, close, tie),
    *(rename, translate, subordinate, portray, import_again, import_units, import_authority, unite),
]
