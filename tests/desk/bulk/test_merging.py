from django.urls import reverse

from descriptors import hierarchy
from descriptors.models import Descriptor, Function, Link, Portrait, Reference, Relation
from formats.records import Kind, Mention, ReferenceKind, RelationRecord, ResourceRecord, Value
from tests.desk.bulk.steps import comparing, merged, send, text_of
from tests.ingest.deliveries import coded, concept, edit, every_row, named
from tests.samples import authority, fonds, link, unit


def related(role, name, id, note=""):
    return [RelationRecord(role, Mention(Kind.PERSON, name, id), note)]


def deliver_twins(deliver):
    deliver.authorities(
        authority("Kern, Ida", "P1", description={"history": [Value("Lehrerin")]}),
        authority(
            "Amrein, Ida",
            "P2",
            "Amrein, I.",
            dates="1850–1920",
            description={"history": [Value("Malerin")]},
            relations=related("child-of", "Amrein, Jakob", "P3", "Jüngste"),
            resources=[ResourceRecord("creator", text="A 2", note="Eigenhändig")],
        ),
        authority("Amrein, Jakob", "P3"),
        authority("Kern, Emil", "P4", relations=related("spouse-of", "Amrein, Ida", "P2", "Seit 1875")),
    )
    author = link("Amrein, Ida", "author", identifier="P2", note="Entwurf")
    deliver.units(fonds("A", "Schule", unit("A 1", "Brief", links=[author]), unit("A 2", "Heft")))
    return named("Kern, Ida"), named("Amrein, Ida")


def texts(descriptor, key="history"):
    return [value.text for value in descriptor.description.get(key, [])]


def test_names_become_variants_and_links_and_relations_keep_function_and_note(desk, deliver):
    ida = merged(desk, *deliver_twins(deliver))
    assert sorted(ida.names.values_list("text", "form")) == [
        ("Amrein, I.", "variant"),
        ("Amrein, Ida", "variant"),
        ("Kern, Ida", "preferred"),
    ]
    assert sorted(ida.links.values_list("function__key", "note")) == [
        ("author", "Entwurf"),
        ("creator", "Eigenhändig"),
    ]
    assert sorted(Relation.objects.values_list("descriptor__name", "role__key", "target__name", "note")) == [
        ("Kern, Emil", "spouse-of", "Kern, Ida", "Seit 1875"),
        ("Kern, Ida", "child-of", "Amrein, Jakob", "Jüngste"),
    ]
    assert (texts(ida), ida.dates[0].start) == (["Lehrerin", "Malerin"], "1850")


def test_each_field_can_come_from_either_side(desk, deliver):
    kern, amrein = deliver_twins(deliver)
    for one in (kern, amrein):
        Portrait.objects.create(descriptor=one, credit=one.name, image=b"x", width=1, height=1)
    ida = merged(desk, kern, amrein, name="loser", history="loser", dates="winner", portrait="loser")
    assert (ida.id, ida.name, texts(ida), ida.dates) == (kern.id, "Amrein, Ida", ["Malerin"], [])
    assert ida.names.get(text="Kern, Ida").form == "variant"
    assert ida.portrait.credit == "Amrein, Ida"


def test_address_redirects_for_good_on_page_and_api_also_after_a_second_merge(desk, client, deliver):
    kern, amrein = deliver_twins(deliver)
    last = merged(desk, named("Kern, Emil"), merged(desk, kern, amrein))
    for address in ("/descriptors/{}/", "http://testserver/api/v1/descriptors/{}/"):
        answer = client.get(address.format(amrein.id))
        assert (answer.status_code, answer["Location"]) == (301, address.format(last.id))
        assert answer["Cache-Control"] == "no-cache"


def test_search_finds_the_units_of_both_by_the_losers_name(archive, desk, client, deliver):
    from search import indexer

    twins = deliver_twins(deliver)
    indexer.catch_up()
    merged(desk, *twins)
    indexer.catch_up()
    for asked in (twins[0].id, twins[1].id):
        assert client.get("/api/v1/units/", {"descriptor": asked}).json()["count"] == 2


def test_concept_takes_the_place_of_both_in_the_hierarchy(desk, deliver):
    deliver.thesaurus(
        concept("bau", "Bau")
        + concept("haus", "Haus", "bau")
        + concept("heim", "Heim", "bau", "haus")
        + concept("villa", "Villa", "heim")
    )
    assert "Heim – broader: Haus" in text_of(comparing(desk, named("Haus"), named("Heim")))
    merged(desk, named("Haus"), named("Heim"))
    assert sorted(Reference.objects.values_list("descriptor__name", "target__name")) == [
        ("Haus", "Bau"),
        ("Villa", "Haus"),
    ]


def test_merge_that_would_close_a_cycle_is_refused_and_names_what_stands_between(desk, deliver):
    deliver.thesaurus(
        concept("bau", "Bau") + concept("haus", "Haus", "bau") + concept("villa", "Villa", "haus")
    )
    before, page = every_row(), comparing(desk, named("Villa"), named("Bau"))
    assert "what stands between them: Haus" in text_of(page)
    send(desk, page)
    assert every_row() == before
    assert len(hierarchy.walk([named("Villa").id], ReferenceKind.BROADER)) == 3


def test_edit_since_the_comparison_stops_the_merge(desk, deliver):
    kern, amrein = deliver_twins(deliver)
    page = comparing(desk, kern, amrein)
    edit(amrein, description={"history": [Value("Bildhauerin")]})
    answer = send(desk, page)
    assert "changed in the meantime" in answer.text
    assert "Bildhauerin" in text_of(answer)


def test_one_descriptor_twice_or_one_that_has_gone_leads_back_to_the_choice(desk, deliver):
    kern, amrein = deliver_twins(deliver)
    page = comparing(desk, kern, amrein)
    send(desk, page)
    assert "merged or deleted in the meantime" in send(desk, page).text
    assert comparing(desk, kern, kern).url == reverse("desk:merge-choose")


def test_record_outlives_a_stand_in_whichever_is_named_first(desk, deliver):
    kern, _ = deliver_twins(deliver)
    deliver.units(fonds("B", "Amt", links=[link("I. Kern")]), "b.xml")
    assert merged(desk, named("I. Kern"), kern).id == kern.id


def test_every_row_that_points_to_a_descriptor_is_known_to_the_merge():
    """A new one needs a line in `curation.merging.parts`, or a receiver of `stand_ins.retiring`."""
    pointing = {
        field.related_model.__name__
        for field in Descriptor._meta.get_fields(include_hidden=True)
        if field.auto_created and field.is_relation
    }
    assert pointing == {
        *("Name", "Identifier", "Portrait", "Heading", "Link", "Reference", "Relation", "ResourceRelation"),
        *("MergedRecord", "Proposal", "Decision", "LikelyPair", "DistinctPair"),
        *("ObjectLink", "AccessionLink", "Partner"),
    }


def test_entered_link_follows_too(desk, deliver):
    kern, amrein = deliver_twins(deliver)
    Link.objects.create(
        unit=coded("A"), descriptor=amrein, function=Function.objects.get(key="subject"), note="Foto"
    )
    assert merged(desk, kern, amrein).links.filter(note="Foto").exists()


def test_editor_may_not_merge(client_of, deliver):
    assert comparing(client_of("editor"), *deliver_twins(deliver)).status_code == 403
