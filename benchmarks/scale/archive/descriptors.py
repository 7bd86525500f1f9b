"""Persons and corporate bodies as ZIPs of EAC-CPF, and places and subjects as SKOS."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from benchmarks.scale.archive.shape import THESAURUS_DEPTH, Shape
from benchmarks.scale.archive.wording import Wording

_BASE = "https://invented.example.org"
_TOP_TERMS = 8
_RECORDS_IN_A_ZIP = 20_000


@dataclass(frozen=True, slots=True)
class Invented:
    kind: str
    """As a link states it."""
    identifier: str
    name: str
    variant: str
    note: str
    born: int = 0
    broader: str = ""
    point: tuple[float, float] | None = None


def invent_descriptors(shape: Shape, wording: Wording, random: Random) -> list[Invented]:
    terms, bodies = shape.descriptors * 15 // 100, shape.descriptors // 10
    return [
        *_terms("place", terms, wording, random),
        *_terms("subject", terms, wording, random),
        *(_body(number, wording, random) for number in range(bodies)),
        *(_person(number, wording, random) for number in range(shape.descriptors - 2 * terms - bodies)),
    ]


def term_identifier(kind: str, number: int) -> str:
    """The first place has the most links. The first 19 terms of a kind are its deepest chain and its tops."""
    return f"{_BASE}/{kind}s/{number}"


def _person(number: int, wording: Wording, random: Random) -> Invented:
    surname, given = wording.surname(), wording.given_names()
    variant = f"{wording.surname()}, {given}" if random.random() < 0.3 else ""
    born = random.randint(1500, 1900)
    return Invented("person", f"p{number}", f"{surname}, {given}", variant, wording.text(5, 30), born)


def _body(number: int, wording: Wording, random: Random) -> Invented:
    name = f"{wording.text(1, 2)} {wording.surname()}"
    return Invented("corporateBody", f"b{number}", name, "", wording.text(5, 30), random.randint(1700, 1900))


def _terms(kind: str, count: int, wording: Wording, random: Random) -> Iterator[Invented]:
    """The first ones are a chain of the full depth. The others hang below any term that has room."""
    depths: list[int] = []
    for number in range(count):
        above = None
        if 0 < number < THESAURUS_DEPTH:
            above = number - 1
        elif number >= THESAURUS_DEPTH + _TOP_TERMS - 1:
            # The least deep of three, so that most terms are three to five deep, as in real thesauri.
            above = min((random.randrange(number) for _ in range(3)), key=depths.__getitem__)
            above = above if depths[above] < THESAURUS_DEPTH else 0
        depths.append(1 if above is None else depths[above] + 1)
        is_place = kind == "place"
        yield Invented(
            kind,
            term_identifier(kind, number),
            f"{wording.surname()}-{wording.surname()}" if is_place else wording.text(2, 3),
            wording.text(1, 2) if random.random() < 0.3 else "",
            "",
            broader="" if above is None else term_identifier(kind, above),
            point=(random.uniform(45.9, 47.7), random.uniform(6.1, 10.4)) if is_place else None,
        )


def write_descriptors(folder: Path, descriptors: Sequence[Invented]) -> None:
    folder.mkdir(parents=True)
    for kind in ("place", "subject"):
        concepts = (_concept(each) for each in descriptors if each.kind == kind)
        (folder / f"{kind}s.ttl").write_text(_scheme(kind) + "".join(concepts), encoding="utf-8")
    agents = [each for each in descriptors if each.born]
    for number, start in enumerate(range(0, len(agents), _RECORDS_IN_A_ZIP), 1):
        with ZipFile(folder / f"authorities-{number}.zip", "w") as archive:
            for agent in agents[start : start + _RECORDS_IN_A_ZIP]:
                archive.writestr(ZipInfo(f"{agent.identifier}.xml"), _authority_record(agent), ZIP_DEFLATED)


def _scheme(kind: str) -> str:
    return f"""# Invented sample data.
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix geo: <http://www.w3.org/2003/01/geo/wgs84_pos#> .
<{_BASE}/{kind}s> a skos:ConceptScheme ; skos:prefLabel "Invented {kind}s"@en .
"""


def _concept(term: Invented) -> str:
    statements = [f"skos:inScheme <{_BASE}/{term.kind}s>", f'skos:prefLabel "{term.name}"@de']
    if term.variant:
        statements.append(f'skos:altLabel "{term.variant}"@de')
    if term.broader:
        statements.append(f"skos:broader <{term.broader}>")
    if term.point:
        statements.append(f"geo:lat {term.point[0]:.4f} ; geo:long {term.point[1]:.4f}")
    return f"<{term.identifier}> a skos:Concept ; {' ; '.join(statements)} .\n"


def _authority_record(agent: Invented) -> str:
    variant = f"<nameEntry><part>{agent.variant}</part><alternativeForm>local</alternativeForm></nameEntry>"
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>{agent.identifier}</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency><agencyName>Invented archive</agencyName></maintenanceAgency>
    <maintenanceHistory><maintenanceEvent>
      <eventType>created</eventType><eventDateTime>2020</eventDateTime>
      <agentType>machine</agentType><agent>Generator</agent>
    </maintenanceEvent></maintenanceHistory>
  </control>
  <cpfDescription>
    <identity>
      <entityType>{agent.kind}</entityType>
      <nameEntry><part>{agent.name}</part><authorizedForm>local</authorizedForm></nameEntry>
      {variant if agent.variant else ""}
    </identity>
    <description>
      <existDates><dateRange>
        <fromDate standardDate="{agent.born}">{agent.born}</fromDate>
        <toDate standardDate="{agent.born + 70}">{agent.born + 70}</toDate>
      </dateRange></existDates>
      <biogHist><p>{agent.note}</p></biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
"""
