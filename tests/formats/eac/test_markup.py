"""The markup of an import is written back, but never against the record's fields."""

import pytest
from msgspec.structs import replace

from formats.records import NameForm, Value
from tests.formats.eac.files import name_xml, read_export, read_valid, record_xml, write, written

NAMES = (
    '<nameEntry scriptCode="Latn"><part localType="surname">Stettler</part><part>Anna</part>'
    "<authorizedForm>RDA</authorizedForm></nameEntry>"
    + name_xml("Kern, Anna", "<useDates><date>1801</date></useDates><alternativeForm>RDA</alternativeForm>")
)
DESCRIPTION = (
    '<occupation><term vocabularySource="gnd">Malerin</term><date>1833</date></occupation>'
    '<biogHist><p>Lebte in <span style="x">Münsingen</span></p></biogHist>'
)
RELATIONS = (
    '<cpfRelation cpfRelationType="family" xlink:href="P2" xlink:title="Berta">'
    '<relationEntry>Berta</relationEntry><relationEntry xml:lang="fr">Berthe</relationEntry><date>1825</date>'
    "<placeEntry>Thun</placeEntry><descriptiveNote><p>unehelich</p></descriptiveNote></cpfRelation>"
    '<resourceRelation resourceRelationType="subjectOf"><relationEntry>Krankenakte</relationEntry>'
    '<objectXMLWrap><unitid xmlns="">K 9</unitid></objectXMLWrap></resourceRelation>'
)


@pytest.fixture
def record():
    source = record_xml(NAMES, DESCRIPTION, RELATIONS)
    return read_valid(source.replace("<identity>", "<identity><entityId>AHV-756</entityId>"))


def test_what_only_the_markup_holds_is_written_back(record):
    assert written(record, "//e:part/@localType | //e:term/@vocabularySource") == ["surname", "gnd"]
    assert written(record, "//e:objectXMLWrap/unitid/text()") == ["K 9"]
    assert read_export(write(record)) == record


def test_removed_relations_resources_and_values_leave_no_trace(record):
    record.relations, record.resources = [], []
    del record.description["history"]
    export = write(record).decode()
    assert [
        word for word in ["Bert", "P2", "unehelich", "Kranken", "K 9", "Münsingen"] if word in export
    ] == []


@pytest.mark.parametrize(
    ("choose", "field", "value", "gone"),
    [
        (lambda record: record.names[1], "text", "Kaern, Anna", "Kern, Anna"),
        (lambda record: record.identifiers[0], "value", "entfernt", "AHV-756"),
        (lambda record: record.description["history"][0], "text", "Lebte im Kanton Bern", "Münsingen"),
        (lambda record: record.description["occupations"][0], "dates", [], "1833"),
        (lambda record: record.relations[0], "note", "", "unehelich"),
        (lambda record: record.relations[0], "dates", [], "1825"),
        (lambda record: record.resources[0], "text", "Akte", "K 9"),
        (lambda record: record.resources[0], "function", "creator", "subjectOf"),
    ],
)
def test_what_an_edit_removed_does_not_return_from_the_markup(record, choose, field, value, gone):
    assert gone in write(record).decode()
    setattr(choose(record), field, value)
    assert gone not in write(record).decode()
    assert getattr(choose(read_export(write(record))), field) == value


def test_a_relation_to_a_renamed_person_has_the_new_name_and_keeps_its_place(record):
    relation = record.relations[0]
    relation.target = replace(relation.target, name="Bähler, Bethli", identifier="18")
    assert b"Bert" not in write(record)
    assert written(record, "//e:cpfRelation/@xlink:href") == ["18"]
    assert written(record, "//e:cpfRelation/*[not(*)]/text()") == ["Bähler, Bethli", "1825", "Thun"]


def test_other_programs_see_the_name_that_an_archivist_made_the_preferred_one(record):
    record.names.reverse()
    record.names[0].form, record.names[1].form = NameForm.PREFERRED, NameForm.VARIANT
    assert written(record, "//e:nameEntry[e:authorizedForm]/e:part/text()") == ["Kern, Anna"]
    assert written(record, "//e:useDates/e:date/text()") == ["1801"]


@pytest.mark.parametrize("xml", ["<bioghist><p>Geheim</p></bioghist>", "<p>Geheim</p>", "<biogHist>Geheim"])
def test_foreign_or_broken_markup_gives_way_to_the_text(record, xml):
    record.description["history"] = [Value("Malerin", xml=xml)]
    assert b"Geheim" not in write(record)
    assert written(record, "//e:biogHist/e:p/text()") == ["Malerin"]
