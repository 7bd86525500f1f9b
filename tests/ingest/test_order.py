"""The order of import does not matter."""

import random

import pytest

from descriptors.models import Descriptor, Link, Reference, Relation, ResourceRelation
from formats.records import Kind, Mention, RelationRecord, ResourceRecord
from tests.ingest.deliveries import concept, take, undone
from tests.samples import authority, fonds, link, unit, write_authority, write_thesaurus, write_units

# Few, so that they meet often.
NAMES = ["Kern, Ida", "KERN Ida", "Amrein, Paul", "Aarehof", "Mühle"]
IDS = ["P1", "P2", "P3", "https://example.org/agents/P1", "t1", "https://example.org/terms/t2"]
KINDS = [Kind.PERSON, Kind.PERSON, Kind.AGENT, Kind.CORPORATE_BODY, Kind.SUBJECT]
CODES = ["A 1", "A 2", "B 1"]


def random_files(chance, folder):
    pick = chance.choice

    def identifier():
        return pick(["", pick(IDS)])

    def file():
        links = [link(pick(NAMES), "subject", pick(KINDS), identifier()) for _ in range(3)]
        return unit(pick(CODES), f"Akte {chance.random()}", links=links, publishable=chance.random() < 0.8)

    paths = [write_units(folder / f"{code}.xml", fonds(code, code, file(), file())) for code in "AB"]
    for id in chance.sample(IDS[:3], pick([0, 1, 2, 3])):
        record = authority(
            pick(NAMES),
            id,
            *chance.sample(NAMES, pick([0, 1])),
            kind=pick([Kind.PERSON, Kind.CORPORATE_BODY]),
            relations=[RelationRecord("member-of", Mention(pick(KINDS), pick(NAMES), identifier()))],
            resources=[ResourceRecord("author", text=pick(CODES))],
        )
        paths.append(write_authority(folder / f"{id}.xml", record))
    for n in chance.sample(range(4), pick([0, 2, 3])):
        broader = [f"t{above}" for above in range(n) if chance.random() < 0.6]
        paths.append(write_thesaurus(folder / f"t{n}.ttl", concept(f"t{n}", pick(NAMES), *broader)))
    return paths


def state():
    """Without the ids, which do depend on the order."""

    def which(side):
        return f"{side}__source_id", f"{side}__stand_in_key"

    shown = ("name", "kind", "thesaurus__key", "public", "names__text", "identifiers__value")
    rows = [
        Descriptor.objects.values_list("source_id", "stand_in_key", *shown),
        Link.objects.values_list("unit__title", "function__key", "heading__digest", *which("descriptor")),
        Relation.objects.values_list(*which("descriptor"), *which("target")),
        Reference.objects.values_list(*which("descriptor"), *which("target")),
        ResourceRelation.objects.values_list(*which("descriptor"), "link__unit__title", "withheld"),
    ]
    return [sorted(map(str, found)) for found in rows]


@pytest.mark.django_db
@pytest.mark.parametrize("seed", range(20))
def test_any_order_of_import_gives_the_same_links_stand_ins_relations_and_hierarchy(tmp_path, seed):
    chance = random.Random(seed)
    paths = random_files(chance, tmp_path)
    with undone():
        take(*paths)
        expected = state()
    for order in (paths[::-1], chance.sample(paths, len(paths))):
        with undone():
            for path in order:
                take(path)
            assert state() == expected
