import pytest

from formats import skos
from formats.records import Kind
from tests.formats.skos.samples import concepts, kept, read, turtle


@pytest.mark.parametrize(
    ("rdf_type", "kind"),
    [
        ("skos:Concept", Kind.SUBJECT),
        ("rico:Place", Kind.PLACE),
        ("<https://schema.org/City>", Kind.PLACE),
        (":Quarter", Kind.PLACE),
        ("skos:Concept, foaf:Person", Kind.PERSON),
        ("gndo:Family", Kind.FAMILY),
        ("org:Organization", Kind.CORPORATE_BODY),
        ("rico:ActivityType", Kind.ACTIVITY),
    ],
)
def test_type_of_a_labelled_resource_chooses_its_kind(rdf_type, kind):
    [record] = concepts(
        f':Quarter rdfs:subClassOf gn:Feature . :a a {rdf_type} ; skos:prefLabel "Lorraine" .'
    )
    assert record.kind == kind


@pytest.mark.parametrize(
    "position",
    [
        "geo:lat 46.948 ; geo:long 7.4474",
        'geo:lat "46,948" ; geo:long " 7,4474 "',
        'geo:lat_long "46.948, 7.4474"',
        "schema:geo [ schema:latitude 46.948 ; schema:longitude 7.4474 ]",
        'gsp:hasGeometry [ gsp:asWKT "POINT(7.4474 46.948)" ]',
        'gsp:asWKT "<http://www.opengis.net/def/crs/EPSG/0/4326> Point (46.948 7.4474)"',
    ],
)
def test_located_concept_is_a_place_on_the_map(position):
    [bern] = concepts(f':bern a skos:Concept ; skos:prefLabel "Bern" ; {position} .')
    assert (bern.kind, bern.latitude, bern.longitude) == (Kind.PLACE, 46.948, 7.4474)


@pytest.mark.parametrize(
    "position",
    ["geo:lat 1199750 ; geo:long 2600670", "geo:lat 46.948", 'gsp:asWKT "LINESTRING(7 46, 8 47)"'],
)
def test_swiss_grid_or_half_a_position_is_reported_and_kept_off_the_map(position):
    [bern], [(_, cause)] = read(skos.read_turtle, turtle(f':bern skos:prefLabel "Bern" ; {position} .'))
    assert (bern.latitude, bern.longitude) == (None, None)
    assert "WGS84" in cause
    assert position.split()[0] in dict(kept(bern))


def scheme(name, first, others):
    rest = "".join(f':{name}{n} skos:prefLabel "{n}" ; skos:inScheme :{name} . ' for n in range(others))
    return f':{name}-first skos:prefLabel "Bern" ; skos:inScheme :{name} ; {first} . {rest}'


@pytest.mark.parametrize(
    "evidence", ["geo:lat 46.9 ; geo:long 7.4", "skos:exactMatch <https://sws.geonames.org/1/>"]
)
def test_list_of_places_need_not_locate_them_all(evidence):
    records = concepts(scheme("orte", evidence, 3) + scheme("sachen", 'skos:note "Bär"', 1))
    assert [record.kind for record in records] == [Kind.PLACE] * 4 + [Kind.SUBJECT] * 2


def test_one_located_term_does_not_turn_a_subject_thesaurus_into_places():
    records = concepts(scheme("sachen", "geo:lat 46.9 ; geo:long 7.4", 9))
    assert [record.kind for record in records] == [Kind.PLACE] + [Kind.SUBJECT] * 9


def test_containing_place_is_the_broader_one():
    lane, _ = concepts(""":gasse a rico:Place ; skos:prefLabel "Marktgasse" ; rico:isOrWasContainedBy :bern .
        :bern a rico:Place ; skos:prefLabel "Bern" .""")
    assert [(reference.kind, reference.target.name) for reference in lane.references] == [("broader", "Bern")]
