import re

import pytest
from lxml import etree

from descriptors import visibility
from descriptors.models import Descriptor, Function, Link, Relation, Role
from formats import isaar, isad
from formats.dates import Span
from formats.datetext import read_date_text
from formats.records import (
    Kept,
    Kind,
    Mention,
    ReferenceKind,
    ReferenceRecord,
    RelationRecord,
    ResourceRecord,
    Value,
)
from holdings.models import Ruling, Unit
from ingest.export import EXPORTERS
from tests.archive import DEMO
from tests.corpus import corpus, schema
from tests.ingest.deliveries import coded, concept, edit, named, take, undone
from tests.ingest.exports import content, exported
from tests.samples import authority, fonds, link, unit

SECRET = Span("GEHEIM", "1777", "1777", internal=True)


def text_of(paths):
    return "\n".join(f"{path.name} {path.read_text()}" for path in paths)


def assert_valid(folder):
    for name, xsd in [("xisadg", "xisadg/xIsadg_v3.0.xsd"), ("eac", "eac-cpf-2010/cpf.xsd")]:
        for path in (folder / name).iterdir():
            schema(xsd).assertValid(etree.parse(path))


def assert_nothing_lost(folder, *paths):
    with undone():
        take(*paths)
        first, held = exported(folder / "first", hidden=True), content()
    with undone():
        take(*first)
        second = exported(folder / "second", hidden=True)
        assert content() == held
    units = [
        [path.read_bytes() for path in paths if path.parent.name == "xisadg"] for paths in (first, second)
    ]
    assert (units[0], len(first)) == (units[1], len(second))


def test_sample_archive_loses_nothing_through_export_and_import_into_an_empty_archive(db, tmp_path):
    assert_nothing_lost(tmp_path, DEMO)
    assert_valid(tmp_path / "first")


@pytest.mark.once
def test_real_files_lose_nothing_through_export_and_import_into_an_empty_archive(db, tmp_path):
    others = [corpus("ead", "german-ddb-examples"), corpus("eac", "saa-samples")]
    for path in [*corpus("xisadg").glob("*.xml"), *others]:
        assert_nothing_lost(tmp_path / path.name, path)
        assert_valid(tmp_path / path.name / "first")


def test_every_isad_and_isaar_element_is_stored_and_exported(deliver, tmp_path):
    def filled(elements):
        return {key: [Value("1999" if key.startswith("closure") else f"Text zu {key}")] for key in elements}

    of_unit, of_body = filled(isad.DESCRIPTION_ELEMENTS), filled(isaar.DESCRIPTION_ELEMENTS)
    with undone():
        deliver.units(fonds("A", "Amt", **of_unit))
        deliver.authorities(authority("Amt", "K1", kind=Kind.CORPORATE_BODY, description=of_body))
        paths = exported(tmp_path / "out")
    take(*paths)
    for record, given in [(coded("A"), of_unit), (named("Amt"), of_body)]:
        assert {key: [Value(values[0].text)] for key, values in record.description.items()} == given


def test_special_and_control_characters_leave_the_exports_valid(deliver, tmp_path):
    text = 'Kern & Co <"AG"> ]]> \x01\x0b'
    with undone():
        deliver.units(fonds("A", "Amt"))
        deliver.authorities(authority("Kern", "P1"))
        top = edit(coded("A"), title=text, reference_code=f"../{text}", description={"note": [Value(text)]})
        kern = edit(named("Kern"), name=text, description={"history": [Value(text)]})
        Link.objects.create(unit=top, descriptor=kern, function=Function.objects.first(), note=text)
        paths = exported(tmp_path / "out")
    take(*paths)
    assert (Unit.objects.get().title, Descriptor.objects.get().name) == (text, 'Kern & Co <"AG"> ]]>')
    assert_valid(tmp_path / "out")


def test_record_id_is_country_institution_and_descriptor_id(deliver, tmp_path, settings):
    settings.ARCHIVE_COUNTRY, settings.ARCHIVE_CODE = "CH", "000017-1"
    deliver.authorities(authority("Kern, Ida", "P1"))
    (path,) = EXPORTERS["eac"](tmp_path, False)
    assert etree.parse(path).findtext(".//{*}recordId") == path.stem == f"CH-000017-1-{named('Kern, Ida').id}"


def test_relation_names_its_target_by_record_id_unless_a_file_gave_an_identifier(deliver, tmp_path):
    targets = [Mention(Kind.PERSON, "Kern, Emil"), Mention(Kind.PERSON, "Kern, Emil", "P2")]
    relations = [
        RelationRecord(role, target) for role, target in zip(["wife-of", "pupil-of"], targets, strict=True)
    ]
    deliver.authorities(authority("Kern, Ida", "P1", relations=relations), authority("Kern, Emil", "P2"))
    ida, emil = named("Kern, Ida"), named("Kern, Emil")
    Relation.objects.create(descriptor=ida, target=emil, role=Role.objects.get(key="colleague-of"))
    of_ida, of_emil = map(etree.parse, EXPORTERS["eac"](tmp_path, False))
    record_id = of_emil.findtext(".//{*}recordId")
    assert of_ida.xpath("//*[local-name()='cpfRelation']/@*[local-name()='href']") == [
        record_id,
        "P2",
        record_id,
    ]


def fill_with_secrets(deliver):
    """Every text that the public must not see has GEHEIM in it."""
    open_file = unit(
        "A 1",
        "Offene Akte",
        dates="1900",
        note=[Value("Offene Notiz"), Value("GEHEIM Notiz", internal=True)],
        links=[
            link("Kern, Ida", dates=[SECRET]),
            link("GEHEIM intern", "creator", internal=True),
            link("GEHEIM Person", "creator", identifier="P2"),
            link("GEHEIM Begriff", kind=Kind.SUBJECT),
            link("GEHEIM Platzhalter"),
        ],
    )
    open_file[0].dates.append(SECRET)
    open_file[0].kept.append(Kept("did/physloc", "GEHEIM Magazin", internal=True))
    hidden = [
        unit("A 2", "GEHEIM gesperrt", unit("A 2.1", "GEHEIM darunter", level="item"), publishable=False),
        unit("A 3", "GEHEIM geschützt", privacy="true", links=[link("GEHEIM Patientin")]),
        unit("A 4", "GEHEIM verfügt"),
    ]
    deliver.units(fonds("A", "Amt", open_file, *hidden))
    deliver.units(fonds("GEHEIM", "GEHEIM Bestand", publishable=False), "other.xml")
    deliver.thesaurus(concept("a", "GEHEIM Begriff"))
    person, term = Mention(Kind.PERSON, "GEHEIM Person", "P2"), Mention(Kind.SUBJECT, "GEHEIM Begriff")
    ida = authority(
        "Kern, Ida",
        "P1",
        description={"history": [Value("Offenes Leben"), Value("GEHEIM Leben", internal=True)]},
        kept=[Kept("remark", "GEHEIM Bemerkung", internal=True)],
        references=[ReferenceRecord(ReferenceKind.SEE_ALSO, term)],
        relations=[
            RelationRecord("parent-of", person, "GEHEIM Kind"),
            RelationRecord("member-of", Mention(Kind.AGENT, "Offener Verein"), dates=[SECRET]),
        ],
        resources=[
            ResourceRecord("subject", text="A 3 GEHEIM geschützt"),
            ResourceRecord("author", text="A 1", dates=[SECRET]),
        ],
    )
    ida.dates = [*read_date_text("1850"), SECRET]
    deliver.authorities(ida, authority("GEHEIM Person", "P2", publishable=False))
    Ruling.objects.create(unit=coded("A 4"), visible=False, reason="GEHEIM Grund")
    for name in ("GEHEIM Begriff", "GEHEIM Platzhalter"):
        edit(named(name), publishable=False)
    for code, internal in [("A 2", False), ("A 1", True)]:
        entered = {"function": Function.objects.first(), "note": "GEHEIM erfasst", "internal": internal}
        Link.objects.create(unit=coded(code), descriptor=named("Kern, Ida"), **entered)


def secrets_in(paths):
    return re.findall(r".{0,60}(?:GEHEIM|geheim|1777|withheld).{0,40}", text_of(paths))


def test_public_export_holds_nothing_hidden_or_internal(deliver, tmp_path):
    fill_with_secrets(deliver)
    paths = exported(tmp_path / "out")
    assert secrets_in(paths) == []
    assert all(text in text_of(paths) for text in ("Offene Notiz", "Offenes Leben", "Offener Verein"))


@pytest.mark.parametrize(
    "chosen", [slice(None), slice(2), slice(2, 3)], ids=["all", "units", "one authority"]
)
def test_hidden_things_stay_hidden_when_a_full_export_is_imported_whole_or_in_part(deliver, tmp_path, chosen):
    with undone():
        fill_with_secrets(deliver)
        paths = exported(tmp_path / "full", hidden=True)[chosen]
    assert secrets_in(paths)
    take(*paths)
    assert secrets_in(exported(tmp_path / "public")) == []
    assert not visibility.public_descriptors().filter(name__contains="GEHEIM").exists()
