"""The public pages, on the sample archive."""

from urllib.parse import urlencode

import pytest

from descriptors.models import Function
from tests.portal.visiting import Page, form_values
from tests.search.asking import coded, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("demo")]

NAMES = '//ol[@class="hits"]//h3'
TWIGS = '//*[@class="twig"]/a'


def submitted(page, **typed):
    (form,) = page.root.xpath("//main//form")
    values = form_values(form)
    assert set(typed) <= set(form.inputs.keys())
    return Page(page.client, f"{form.action or page.address}?{urlencode(values | typed)}")


def test_home_leads_to_the_four_ways_of_searching(client):
    home = Page(client, "/")
    assert submitted(home, q="V 2.2.2").codes[0] == "V 2.2.2"
    assert submitted(home.follow("Field search"), reference="V 2.2.2").codes == ["V 2.2.2"]
    assert len(home.follow("Archive plan").texts(TWIGS)) == 6
    assert submitted(home.follow("Descriptors"), q="Leni").texts(NAMES) == ["Bähler, Helene"]


def test_field_search_combines_title_person_and_function(client):
    form = Page(client, "/search/fields/")
    accounts = submitted(form, title="Rechnung", name="Stettler", thesaurus="persons")
    assert 0 < accounts.count < submitted(form, name="Stettler", thesaurus="persons").count
    assert all("Rechnung" in title for title in accounts.texts('//ol[@class="hits"]//h2'))
    designs = submitted(form, name="Stettler", function="architect").codes
    assert ("V 2.2.2" in designs, "V 2.2.1" in designs) == (True, False)


def test_changing_a_search_keeps_all_its_conditions(client):
    hits = Page(client, f"/search/?descriptor={named('Bern').id}&narrower=1&period=1900-1999&level=file")
    assert submitted(hits.follow("Change this search")).codes == hits.codes != []


def test_hit_shows_the_variant_that_found_it(client):
    hits = Page(client, "/search/?q=maison+paysanne")
    assert "Linked subject: maison rurale, also known as maison paysanne" in hits.text(
        '//ol[@class="hits"]/li[1]'
    )
    assert {"maison", "paysanne"} <= set(hits.texts("//mark"))


def test_hit_shows_the_narrower_place_that_found_it(client):
    hits = Page(client, f"/search/?descriptor={named('Bern').id}&page_size=100")
    wider = hits.follow("Include narrower descriptors")
    assert wider.count > hits.count
    assert {"Länggasse", "Marktgasse"} <= set(wider.texts('//ol[@class="hits"]//*[@class="facts"]//a'))


def test_hit_names_the_descriptor_that_fits_best_and_not_all_that_share_a_word(client):
    shown = Page(client, "/search/?name=Walter+Bähler").texts('//ol[@class="hits"]//*[@class="facts"]//a')
    assert set(shown) == {"Bähler, Walter"}


@pytest.mark.parametrize(
    "asked", ["q=Bauernhaus", "name=Stettler&function=author&descendants=true", "period=1700-1799&level=file"]
)
def test_number_beside_a_facet_equals_the_hits_after_clicking_it(client, asked):
    hits = Page(client, f"/search/?{asked}&page_size=1")
    choices = hits.root.xpath('//*[@id="facets"]/section/ul/li[position() < 3][a[not(@aria-current)]]')
    assert len(choices) > 4
    for choice in choices:
        number = choice.findtext("span")  # With a plus, where any of several chosen values will do.
        expected = int(number) + hits.count * number.startswith("+")
        assert hits.open(choice.find("a")).count == expected, choice.findtext("a")


def test_chosen_condition_is_dropped_by_its_chip_or_its_facet(client):
    hits = Page(client, "/search/?level=fonds")
    assert hits.count == 6
    assert hits.follow("Fonds", '//*[@class="conditions"]').count == 172
    assert hits.open(hits.root.xpath('//*[@id="facets"]//a[@aria-current]')[0]).count == 172


def test_pager_leads_through_all_hits(client):
    page = Page(client, "/search/?page_size=60")
    found = page.codes
    while page.root.xpath('//a[@rel="next"]'):
        page = page.follow("Next", '//*[@class="pager"]')
        found += page.codes
    assert len(set(found)) == len(found) == 172
    assert page.follow("Previous", '//*[@class="pager"]').codes == found[60:120]


def test_bad_date_comes_back_in_its_form_with_what_was_typed(client):
    form = Page(client, "/search/?title=Plan&from=gestern", status=400)
    assert "gestern" in form.text('//*[@role="alert"]')
    assert form.root.xpath("//input[@aria-invalid]/@name") == ["from"]
    assert form.root.xpath('//input[@name="title"]/@value') == ["Plan"]


def test_descriptor_hit_leads_to_the_descriptors_own_page(client):
    for address in ("/descriptors/?q=Bähler+Helene", "/search/?q=Bähler+Helene"):
        assert (
            Page(client, address).follow("Bähler, Helene").address
            == named("Bähler, Helene").get_absolute_url()
        )


def test_contains_is_the_default_of_the_descriptor_search(client):
    form = Page(client, "/descriptors/")
    assert "Marktgasse" in submitted(form, q="gasse").texts(NAMES)
    assert "Marktgasse" not in submitted(form, q="gasse", match="begins").texts(NAMES)


def test_descriptor_hit_list_shows_references_but_no_relations(client):
    place = Page(client, "/descriptors/?q=Altstadt").text('//ol[@class="hits"]/li[1]')
    assert all(words in place for words in ("Innere Stadt", "Broader Bern", "See also Kramgasse; Marktgasse"))
    person = Page(client, "/descriptors/?q=Bähler+Helene")
    assert "Bähler, Leni" in person.text()
    assert "Zurbuchen" not in person.text()
    assert "Zurbuchen" in person.follow("Bähler, Helene").text('//*[@id="relations"]')


def test_authorities_can_be_told_from_other_descriptors(client):
    form = Page(client, "/descriptors/")
    assert (submitted(form, authority="true").count, submitted(form, authority="false").count) == (33, 63)
    assert "ISAAR(CPF)" in Page(client, named("Bähler, Helene").get_absolute_url()).text()
    assert "ISAAR(CPF)" not in Page(client, named("Bern").get_absolute_url()).text()


def test_authority_is_searched_and_shown_in_its_own_right(client):
    found = submitted(Page(client, "/descriptors/"), q="Fotografin", field="occupations")
    page = found.follow("Bähler, Helene")
    assert page.values("Dates of existence") == ["23.4.1898 – 2.11.1984"]
    assert "Atelier in der Länggasse" in page.values("History")[0]


@pytest.mark.parametrize("name", ["Stettler, Ludwig Amadeus", "Bern"])
def test_each_number_on_a_descriptors_page_equals_the_list_it_opens(client, name):
    page = Page(client, named(name).get_absolute_url())
    numbers = page.root.xpath('//*[@id="unit-counts"]//li')
    assert len(numbers) >= 3
    for number in numbers:
        assert page.open(number.find("a")).count == int(number.findtext("span")) > 0


def test_thesaurus_is_browsed_as_a_tree(client):
    page = Page(client, "/thesauri/").follow("Places")
    for name in ("Schweiz", "Kanton Bern", "Bern"):
        page = page.follow("Open this branch", f'//li[div/a[.="{name}"]]')
    assert {"Länggasse", "Marktgasse"} <= set(page.texts(TWIGS))


def test_thesaurus_is_searched_as_a_tree_and_as_an_index_list(client):
    tree = submitted(Page(client, "/thesauri/places/"), q="Märitgass")
    assert tree.texts(TWIGS) == ["Schweiz", "Kanton Bern", "Bern", "Marktgasse"]
    assert tree.follow("As a list").texts(NAMES) == ["Marktgasse"]
    assert Page(client, "/thesauri/places/").follow("As a list").count == 28


def test_archive_plan_leads_down_to_a_unit_and_its_path_back_up(client):
    page = Page(client, "/plan/")
    for code in ("V 2", "V 2.2"):
        page = page.follow("Open this branch", f'//li[div/a/span[.="{code}"]]')
    unit = page.follow("V 2.2.2")
    assert unit.values("Reference code") == ["V 2.2.2"]
    assert unit.follow("V 2.2", '//nav[@class="path"]').address == coded("V 2.2").get_absolute_url()


def test_unit_page_says_where_an_inherited_value_comes_from(client):
    (creator,) = Page(client, coded("V 2.2.2").get_absolute_url()).values("Creator")
    assert creator.startswith("Bauamt am Aarebogen Inherited from V 2 ")


@pytest.mark.parametrize(("code", "answer"), [("V 2.3.6", "closed until"), ("V 10.2.7", "can be ordered")])
def test_unit_page_says_whether_the_records_can_be_read(client, code, answer):
    assert answer in Page(client, coded(code).get_absolute_url()).text('//*[@id="access"]')


def test_field_search_offers_the_standard_functions(client):
    offered = Page(client, "/search/fields/").root.xpath('//select[@name="function"]/option/@value')
    assert offered[1:] == [function.key for function in Function.objects.all()]
    assert {"creator", "author", "subject", "mentioned", "sender", "recipient", "architect"} < set(offered)


@pytest.mark.parametrize("language", ["de", "fr", "it", "en"])
def test_each_example_of_the_search_help_has_hits(client, language):
    page = Page(client, f"/help/?lang={language}")
    examples = page.root.xpath('//*[@class="examples"]/dt/a')
    counts = [int(text.split()[0]) for text in page.texts('//*[@class="examples"]//*[@class="count"]')]
    assert [page.open(example).count for example in examples] == counts
    assert len(counts) == 10


def test_home_says_what_the_archive_holds(client):
    home = Page(client, "/")
    sizes = home.root.xpath('//*[@class="ledger"]//a[@class="count"]')
    assert [home.open(size).count for size in sizes] == [int(size.text.split()[0]) for size in sizes]
    assert sum(int(size.text.split()[0]) for size in sizes) == 172
