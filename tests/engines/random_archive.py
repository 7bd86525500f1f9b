"""Small invented archives, edits and queries by chance. Few words, so that they meet often."""

from datetime import date

from descriptors.models import Descriptor, Function, Link, Name, Thesaurus
from formats.records import Kind
from holdings.models import Unit
from search.queries import DescriptorQuery, LinkQuery, Match, Sort, UnitQuery
from tests.samples import authority, fonds, link, unit, write_authority, write_thesaurus, write_units

WORDS = [
    "Rechnung",
    "Rechnungen",
    "Zollrechnung",
    "Brief",
    "Baehler",
    "Bähler",
    "Bahler",
    "Zoll",
    "Ärzte",
    "église",
    "Dur",
    "Durand",
    "10",
    "1848",
    "2",
    "Ωmega",
]
DATES = [
    "",
    "",
    "s. d.",
    "850",
    "1848",
    "1799-1801",
    "12.9.1848",
    "1700-1710; 1890",
    "1850; 1855; 1990",
    "ab 1900",
]
FUNCTIONS = ["creator", "subject", "architect"]
LEVELS = ["series", "file", "item"]


def _words(chance, most=3):
    return " ".join(chance.sample(WORDS, chance.randint(1, most)))


def _asking(chance):
    """In the query language."""
    shapes = [
        "{} {}",
        "{} OR {}",
        "{} -{}",
        "({} ODER {}) {}",
        '"{} {}"',
        "{} NOT ({} {})",
        "title:{} {}",
        "{} {:.3}*",
        "*ung {}",
    ]
    return chance.choice(shapes).format(*chance.sample(WORDS, 3))


def _code(chance):
    return chance.choice(["", "A", "A", "b"]) + "".join(
        chance.choice([" 2", ".10", "/6", " 6a", ".06"]) for _ in range(chance.randint(0, 2))
    )


def write_files(chance, folder):
    def a_link():
        function, internal = chance.choice(FUNCTIONS), chance.random() < 0.1
        kind, identifier = chance.choice(
            [
                (Kind.SUBJECT, f"https://example.org/terms/t{chance.randrange(12)}"),
                (Kind.PERSON, f"p{chance.randrange(6)}"),
                (Kind.PLACE, ""),
            ]
        )
        return link(_words(chance, 1), function, kind, identifier, internal=internal)

    def a_unit(depth, make=unit):
        below = (
            [a_unit(depth + 1) for _ in range(chance.randint(2 if depth < 1 else 0, 4))] if depth < 3 else []
        )
        more = {"level": chance.choice(LEVELS), "publishable": chance.random() > 0.05} if depth else {}
        more |= {"content": _words(chance)} if chance.random() < 0.4 else {}
        more |= {"privacy": "true"} if depth and chance.random() < 0.1 else {}
        links = [a_link() for _ in range(chance.randint(0, 3))]
        return make(_code(chance), _words(chance), *below, dates=chance.choice(DATES), links=links, **more)

    for number in range(3):
        write_units(folder / f"fonds{number}.xml", a_unit(0, fonds))
    for number in range(5):
        record = authority(_words(chance, 2), f"p{number}", _words(chance, 1), dates=chance.choice(DATES))
        record.publishable = number != 4
        write_authority(folder / f"p{number}.xml", record)
    concepts = [
        f':t{number} a skos:Concept; skos:prefLabel "{_words(chance, 2)}"'
        + f'; skos:altLabel "{_words(chance, 1)}"'
        + "".join(
            f"; skos:broader :t{above}"
            for above in chance.sample(range(number), min(number, chance.randrange(3)))
        )
        for number in range(10)
    ]
    write_thesaurus(folder / "terms.ttl", " .\n".join(concepts) + " .")


def edit(chance):
    """One change, as an archivist would make it."""
    units, descriptors = list(Unit.objects.order_by("id")), list(Descriptor.objects.order_by("id"))
    some, other, descriptor = chance.choice(units), chance.choice(units), chance.choice(descriptors)
    match chance.randrange(9):
        case 0:
            some.title, some.dates = _words(chance), other.dates
            some.save()
        case 1 if some.parent_id:
            some.publishable = not some.publishable
            some.save()
        case 2 if some.id not in [other.id, *other.ancestor_ids]:
            some.parent = other
            some.save()
        case 3 if len(some.ancestor_ids) > 1:
            some.delete()
        case 4:
            descriptor.name = _words(chance, 2)
            descriptor.save()
        case 5:
            descriptor.publishable = not descriptor.publishable
            descriptor.save()
        case 6:
            Name.objects.create(descriptor=descriptor, text=_words(chance, 1))
        case 7:
            function = Function.objects.get(key=chance.choice(FUNCTIONS))
            Link.objects.create(unit=some, descriptor=descriptor, function=function)
        case 8:
            for tie in [*descriptor.references.all()[:1], *some.links.order_by("id")[:1]]:
                tie.delete()


def _days(chance):
    years = sorted(chance.choice([800, 1705, 1750, 1800, 1848, 1852, 1890, 1950]) for _ in range(2))
    first, last = date(years[0], 1, 1).toordinal(), date(years[1], chance.choice([9, 12]), 11).toordinal()
    return chance.choice([{"first_day": first}, {"last_day": last}, {"first_day": first, "last_day": last}])


def _ids(model, **conditions):
    return list(model.objects.filter(**conditions).order_by("id").values_list("id", flat=True))


def _some(chance, choices, most):
    return {
        name: value
        for part in chance.sample(choices, chance.randint(0, most))
        for name, value in part.items()
    }


def unit_query(chance):
    descriptors = _ids(Descriptor)
    about_link = [
        {"descriptors": tuple(chance.sample(descriptors, chance.choice([1, 1, 1, 2])))},
        {"name": _words(chance, 1)},
        {"thesaurus_id": chance.choice(_ids(Thesaurus, key__in=["persons", "places", "subjects"]))},
        {"function_id": chance.choice(_ids(Function, key__in=FUNCTIONS))},
        {"function_id": tuple(chance.sample(_ids(Function, key__in=FUNCTIONS), 2))},
    ]
    options = {"narrower": chance.random() < 0.4, "descendants": chance.random() < 0.3}
    described = [
        {"text": _words(chance, 2)},
        {"text": _words(chance, 2), "exact": True},
        {"text": _asking(chance)},
        {"text": _asking(chance), "exact": chance.random() < 0.3},
        {"text": _code(chance)},
        {"title": _words(chance, 1)},
        {"reference": _code(chance)},
        {"elements": {"content": _words(chance, 1)}},
        _days(chance),
        _days(chance),
        {"levels": tuple(chance.sample(LEVELS, 2))},
        {"periods": (chance.choice([(1800, 1899), (1840, 1849), (1700, 1799)]),)},
        {"fonds": chance.choice(_ids(Unit, parent=None))},
        {"within": chance.choice(_ids(Unit))},
        {"within": tuple(chance.sample(_ids(Unit), 3))},
        {"branches": (chance.choice(descriptors),)},
        {"also_linked": (chance.choice(descriptors),)},
    ]
    link_query = LinkQuery(**_some(chance, about_link, 2), **options)
    return UnitQuery(**_some(chance, described, 2), link=link_query, sort=chance.choice(list(Sort)))


def descriptor_query(chance):
    conditions = [
        {"text": _words(chance, 2)},
        {"text": _words(chance, 1)[chance.randrange(2) :][:3], "match": chance.choice(list(Match))},
        {"thesaurus_id": chance.choice(_ids(Thesaurus, key__in=["persons", "subjects"]))},
        _days(chance),
        {"broader": chance.choice(_ids(Descriptor))},
        {"top": True},
        {"authority": chance.random() < 0.5},
    ]
    return DescriptorQuery(**_some(chance, conditions, 2))
