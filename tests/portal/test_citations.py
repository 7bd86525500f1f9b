"""Citations, as the parsers of reference managers read them."""

import bibtexparser
import pytest
import rispy
from hypothesis import given
from hypothesis import strategies as st
from pylatexenc.latex2text import LatexNodes2Text, MacroTextSpec, get_default_latex_context_db

from formats.records import Kind
from holdings.models import Unit
from portal.listing import ListedUnit
from portal.viewing.citations import bibtex, citation, citations, ris
from tests.ingest.deliveries import coded, deliver  # noqa: F401
from tests.samples import fonds, link, unit

AWKWARD = 'Bau & Co. {100% #1_a ~ $5 ^ \\input{x}}} "Brücke" <b>\r\nER  - \n@misc{x,\u2028TY  - BOOK\x00'
ON_ONE_LINE = 'Bau & Co. {100% #1_a ~ $5 ^ \\input{x}}} "Brücke" <b> ER - @misc{x, TY - BOOK'


@pytest.fixture
def cite(deliver, rf, settings):  # noqa: F811
    settings.ARCHIVE_NAME, settings.PUBLIC_URL = "Stadtarchiv", "https://archiv.example"
    creators = [
        link("Bähler, Helene", "creator"),
        link("Meier and Sons, Bern", "creator", Kind.CORPORATE_BODY),
    ]
    deliver.units(
        fonds(
            "A",
            "Nachlass",
            unit("A.1", "Briefe", unit("", "Karte", level="item", dates="s. d."), dates="1848-1850"),
            unit("A.2", "Urkunde", dates="0972"),
            links=creators,
        )
    )
    return lambda *units: list(citations(units, rf.get("/")))


def from_tex(text):
    signs = {
        "braceleft": "{",
        "braceright": "}",
        "quotedbl": '"',
        "asciicircum": "^",
        "less": "<",
        "greater": ">",
    }
    context = get_default_latex_context_db()
    context.add_context_category("", [MacroTextSpec(f"text{n}", s) for n, s in signs.items()], prepend=True)
    return LatexNodes2Text(latex_context=context).latex_to_text(text)


def read_bibtex(cited):
    library = bibtexparser.parse_string("".join(bibtex(cited)))
    assert library.failed_blocks == []
    return library.entries


def test_footnote_names_archive_code_title_dates_and_permanent_link(cite):
    (cited,) = cite(letters := coded("A.1"))
    link = f"https://archiv.example/units/{letters.id}/"
    assert str(cited) == f"Stadtarchiv, A.1, Briefe, {letters.dates[0].label}. {link}"


@pytest.mark.parametrize(("title", "cited"), [("Ein Brief.", "Ein Brief,"), ("Meier & Co.", "Meier & Co.,")])
def test_title_that_is_a_sentence_loses_its_full_stop_in_a_footnote(cite, title, cited):
    letters = coded("A.1")
    letters.title = title
    assert cited in str(cite(letters)[0])


def test_undated_item_without_a_code_is_cited_by_the_code_of_its_file_and_without_a_year(cite):
    (cited,) = cite(Unit.objects.get(title="Karte"))
    assert (cited.reference_code, cited.year) == ("A.1", None)


def test_ris_has_a_record_for_each_unit_with_inherited_creators_and_the_readers_note(cite):
    cited = cite(coded("A.2"), coded("A.1"))
    charter, letters = rispy.loads("".join(ris(cited, {coded("A.1").id: "Read\nagain"})))
    assert (charter["year"], "notes" in charter) == ("0972", False)
    assert letters.items() >= {
        "type_of_reference": "MANSCPT",
        "title": "Briefe",
        "year": "1848",
        "secondary_title": "Nachlass",
        "name_of_database": "Stadtarchiv",
        "call_number": "A.1",
    }.items()  # fmt: skip
    assert letters["authors"] == ["Bähler, Helene", "Meier and Sons, Bern"]
    assert (letters["urls"], letters["notes"]) == ([cited[1].url], ["Read again"])


def test_bibtex_keeps_the_name_of_a_firm_in_one_piece(cite):
    letters, charter = read_bibtex(cite(coded("A.1"), coded("A.2")))
    assert letters["author"] == "Bähler, Helene and {Meier and Sons, Bern}"
    assert (letters["howpublished"], letters["year"]) == ("Stadtarchiv, A.1", "1848")
    assert letters.key != charter.key


def test_awkward_title_stays_text_in_both_formats(cite):
    letters = coded("A.1")
    letters.title = AWKWARD
    cited = cite(letters, coded("A.2"))
    assert [record["title"] for record in rispy.loads("".join(ris(cited)))] == [ON_ONE_LINE, "Urkunde"]
    assert [from_tex(entry["title"]) for entry in read_bibtex(cited)] == [ON_ONE_LINE, "Urkunde"]


@given(text=st.text('{}\\"@%,= \n\r\x85-ERTYa', max_size=20))
def test_no_text_ends_a_record_early(text):
    described = Unit(id=1, title=text, reference_code=text, level="file")
    cited = [citation(ListedUnit(described, []), [], text, "https://archiv.example")]
    assert [record["urls"] for record in rispy.loads("".join(ris(cited)))] == [[cited[0].url]]
    assert [entry["url"] for entry in read_bibtex(cited)] == [cited[0].url]


def test_many_units_are_cited_in_four_queries(cite, django_assert_num_queries):
    units = list(Unit.objects.all())
    with django_assert_num_queries(4):
        cite(*units)
