import pytest

from formats import skos
from formats.dates import Span
from formats.records import IdentifierRecord, Kind, Mention
from tests.formats.skos.samples import BASE, concepts, kept, names, read, turtle

FARMHOUSE = """:haus a skos:Concept ;
    skos:prefLabel "casa rurale"@it, "maison rurale"@fr, "Bauernhaus"@de-CH ;
    skos:altLabel "maison paysanne"@fr ; skos:hiddenLabel "Baurenhaus"@de ."""


def warned(body):
    """The records, and the one warning."""
    records, [(_, cause)] = read(skos.read_turtle, turtle(body))
    return records, cause


def test_german_label_is_preferred_and_the_others_are_parallel_names_and_variants():
    [house] = concepts(FARMHOUSE)
    assert (house.kind, house.source_id, house.kept) == (Kind.SUBJECT, BASE + "haus", [])
    assert names(house) == [
        ("Bauernhaus", "preferred", "de-CH"),
        ("casa rurale", "parallel", "it"),
        ("maison rurale", "parallel", "fr"),
        ("maison paysanne", "variant", "fr"),
        ("Baurenhaus", "variant", "de"),
    ]


def test_french_archive_gets_the_french_label():
    assert concepts(FARMHOUSE, languages=["rm", "fre"])[0].names[0].text == "maison rurale"


def test_skos_xl_labels_are_names_once_and_no_concepts():
    [granary] = concepts(""":s a skos:Concept ; skos:prefLabel "Speicher"@de ; skosxl:prefLabel :l ;
        skosxl:altLabel [ skosxl:literalForm "Spycher"@gsw ] .
        :l a skosxl:Label ; skosxl:literalForm "Speicher"@de .""")
    assert names(granary) == [("Speicher", "preferred", "de"), ("Spycher", "variant", "gsw")]
    assert granary.kept == []


def test_second_preferred_label_in_one_language_becomes_a_variant():
    [tram], cause = warned(':t skos:prefLabel "Strassenbahn"@de, "Tram"@de .')
    assert names(tram) == [("Strassenbahn", "preferred", "de"), ("Tram", "variant", "de")]
    assert "two preferred labels" in cause


@pytest.mark.parametrize(
    ("said", "name"),
    [('rdfs:label "Bau"', "Bau"), ('skos:notation "7.1"', "7.1"), ("skos:inScheme :s", "bauten")],
)
def test_concept_without_preferred_label_stays_under_the_best_name_it_has(said, name):
    [concept], cause = warned(f":bauten a skos:Concept ; {said} .")
    assert concept.names[0].text == name
    assert "has no preferred label" in cause


def test_concept_that_is_only_mentioned_does_not_blank_out_its_record_from_another_file():
    records, cause = warned(':a skos:prefLabel "Markt" ; skos:broader :b . :b a skos:Concept .')
    assert [record.source_id for record in records] == [BASE + "a"]
    assert "nothing is said of it" in cause


def test_references_name_their_targets_and_reach_into_other_files():
    market, *_ = concepts("""
        :markt skos:prefLabel "Markt" ; skos:broader :handel ; skos:narrower :vieh ; skos:related :brauch .
        :handel skos:prefLabel "Handel" . :vieh skos:prefLabel "Viehmarkt" .""")
    assert [(reference.kind, reference.target) for reference in market.references] == [
        ("broader", Mention(Kind.SUBJECT, "Handel", BASE + "handel")),
        ("narrower", Mention(Kind.SUBJECT, "Viehmarkt", BASE + "vieh")),
        ("see-also", Mention(Kind.SUBJECT, "", BASE + "brauch")),
    ]


def test_concept_is_not_its_own_broader_term():
    [market], cause = warned(':m skos:prefLabel "Markt" ; skos:broader :m .')
    assert market.references == []
    assert "refers to itself" in cause


def test_thesaurus_own_kind_of_broader_counts_once_as_broader():
    [market] = concepts(""":partOf rdfs:subPropertyOf skos:broader .
        :m skos:prefLabel "Markt" ; :partOf :h, :w ; skos:broader :h .""")
    assert [reference.target.identifier for reference in market.references] == [BASE + "h", BASE + "w"]


def test_exact_match_and_notation_identify_but_a_close_match_is_only_a_link():
    [market] = concepts(""":m skos:prefLabel "Markt" ; skos:inScheme :s ; skos:notation "007" ;
        skos:exactMatch <urn:x:1> ; skos:closeMatch <urn:x:2> .""")
    assert market.identifiers == [IdentifierRecord("007", BASE + "s"), IdentifierRecord("urn:x:1")]
    assert [link.attributes["uri"] for link in market.description["external_links"]] == ["urn:x:2"]


def test_identifier_that_two_concepts_share_cannot_merge_them():
    body = """:a skos:prefLabel "Burma" ; skos:exactMatch <urn:x:1> .
        :b skos:prefLabel "Myanmar" ; skos:exactMatch <urn:x:1> ."""
    records, warnings = read(skos.read_turtle, turtle(body))
    assert [record.identifiers for record in records] == [[], []]
    assert [record.description["external_links"][0].text for record in records] == ["urn:x:1"] * 2
    assert [line for line, _ in warnings] == [1, 2]


def test_notes_fill_the_descriptors_fields_and_keep_their_paragraphs():
    [market] = concepts(r""":m skos:prefLabel "Markt" ; skos:scopeNote "Auch\n  Messen.\n\nOhne Börsen."@de ;
        skos:historyNote "Bis 1990 Messe" ; skos:changeNote [ rdf:value "Umbenannt" ] .""")
    assert {key: values[0].text for key, values in market.description.items()} == {
        "definition": "Auch Messen.\n\nOhne Börsen.",
        "history": "Bis 1990 Messe",
        "maintenance_notes": "Umbenannt",
    }


def test_person_gets_life_dates():
    [person] = concepts(""":b a foaf:Person ; skos:prefLabel "Bähler, Helene" ;
        schema:birthDate "um 1898" ; schema:deathDate "1984-11-02"^^xsd:date .""")
    assert person.dates == [Span(start="1898", end="1984-11-02", start_circa=True)]


def test_date_that_cannot_be_read_is_reported_and_kept():
    [place], cause = warned(':a skos:prefLabel "Aarehof" ; rico:beginningDate "sehr alt" .')
    assert (place.dates, kept(place)) == ([], [("rico:beginningDate", '"sehr alt"')])
    assert "cannot be read" in cause


def test_deprecated_term_can_no_longer_be_linked():
    records = concepts(""":a skos:prefLabel "Armenpflege" ; owl:deprecated true .
        :b skos:prefLabel "Fürsorge" ; owl:deprecated false .""")
    assert [record.linkable for record in records] == [False, True]


def test_what_has_no_field_is_kept_and_so_is_the_description_of_the_scheme():
    [market] = concepts(""":s a skos:ConceptScheme ; skos:prefLabel "Sachen"@de .
        :m skos:prefLabel "Markt" ; :checkedBy [ foaf:name "hb" ] .""")
    assert kept(market) == [
        (BASE + "checkedBy", '[ foaf:name "hb" ]'),
        ("skos:ConceptScheme", f'<{BASE}s> rdf:type skos:ConceptScheme ; skos:prefLabel "Sachen"@de'),
    ]


def test_relative_uris_are_told_apart_by_the_title_of_their_scheme():
    [market], cause = warned(
        '<#s> a skos:ConceptScheme ; dct:title "Sachen" . <#c1> skos:prefLabel "Markt" .'
    )
    assert (market.source_id, market.agency) == ("#c1", "Sachen")
    assert "name a base" in cause


def test_publisher_and_collection_with_labels_are_no_descriptors():
    records = concepts(""":s a skos:ConceptScheme ; dct:publisher :p . :p skos:prefLabel "Staatsarchiv" .
        :c a skos:Collection ; skos:prefLabel "Nach Material" . :m skos:prefLabel "Markt" .""")
    assert [record.names[0].text for record in records] == ["Markt"]
