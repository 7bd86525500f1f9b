from io import BytesIO

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from formats import xmlfile
from formats.problems import Unreadable


@pytest.fixture(params=["whole", "streamed"])
def read(request):
    def root_of(document):
        stream = BytesIO(document.encode() if isinstance(document, str) else document)
        if request.param == "whole":
            return xmlfile.parse(stream)
        return list(xmlfile.events(stream, ("end",)))[-1][1]

    return root_of


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "iso-8859-1", "windows-1252", "macintosh"])
def test_title_is_the_same_in_every_declared_encoding(read, encoding):
    document = f'<?xml version="1.0" encoding="{encoding}"?><title>Länggasse</title>'
    assert read(document.encode(encoding)).text == "Länggasse"


def test_blank_lines_before_the_declaration_are_forgiven_and_counted(read):
    assert read('\n\n<?xml version="1.0"?>\n<title/>').sourceline == 4


def test_comment_within_a_title_does_not_cut_it(read):
    assert read("<title>Rech<!-- prüfen -->nung<?editor mark?>en</title>").text == "Rechnungen"


def test_entity_that_the_file_defines_is_written_out(read):
    assert read('<!DOCTYPE a [<!ENTITY sta "Staatsarchiv">]><a>&sta; Bern</a>').text == "Staatsarchiv Bern"


def test_finding_aid_is_read_without_opening_the_dtd_it_names(read, tmp_path):
    dtd = tmp_path / "ead.dtd"
    dtd.write_text("<!not a DTD, so opening it would fail")
    assert read(f'<!DOCTYPE ead SYSTEM "{dtd.as_uri()}"><ead>Nachlass</ead>').text == "Nachlass"


@pytest.mark.parametrize(
    ("doctype", "content"),
    [
        ('SYSTEM "{}"', '<!ENTITY donor "Bähler">'),
        ('[<!ENTITY donor SYSTEM "{}">]', "Bähler"),
        ('[<!ENTITY % outside SYSTEM "{}"> %outside;]', '<!ENTITY donor "Bähler">'),
    ],
)
def test_other_file_on_the_server_never_enters_a_description(read, tmp_path, doctype, content):
    other = tmp_path / "donors.txt"
    other.write_text(content, encoding="utf-8")
    with pytest.raises(Unreadable, match="not defined in the file itself"):
        read(f"<!DOCTYPE a {doctype.format(other.as_uri())}><a>&donor;</a>")


def test_entities_that_multiply_are_refused(read):
    entities = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 8))
    with pytest.raises(Unreadable, match="entities would expand"):
        read(f'<!DOCTYPE a [<!ENTITY e0 "Akte">{entities}]><a>&e7;</a>')


@pytest.mark.parametrize(
    ("document", "line", "cause"),
    [
        ("", 1, "the file is empty"),
        ("<a>\nDurand & Cie</a>", 2, 'must be written "&amp;"'),
        ("<a>\nDurand&Cie </a>", 2, 'must be written "&amp;"'),
        ("<a>\n\nBrief\x0bwechsel</a>", 3, "control character 11"),
        ("<a>\nGen&egrave;ve</a>", 2, '"&egrave;" is not defined'),
        ("<a>\n<b>\n</a>", 3, "mismatch"),
        pytest.param("<c>" * 300 + "</c>" * 300, 1, "nested more than 256 deep", id="deep"),
    ],
)
def test_broken_file_is_refused_with_line_and_cause(read, document, line, cause):
    with pytest.raises(Unreadable, match=cause) as refusal:
        read(document)
    assert refusal.value.line == line


def test_first_unit_arrives_before_a_large_file_is_read_to_its_end():
    stream = BytesIO(b"<dsc>" + b"<c><title>Akte</title></c>" * 20_000 + b"</dsc>")
    _, node = next(xmlfile.events(stream, ("end",), ["c"]))
    assert node.findtext("title") == "Akte"
    assert stream.tell() < len(stream.getvalue()) / 2


def test_kept_markup_comes_back_with_its_namespace_and_without_the_text_after_it():
    root = xmlfile.fragment('<a xmlns="urn:ead"><emph>Bähler</emph> und andere</a>')
    again = xmlfile.fragment(xmlfile.markup(root[0]))
    assert (again.tag, again.text, again.tail) == ("{urn:ead}emph", "Bähler", None)
    assert xmlfile.local_name(again) == "emph"


def test_control_character_is_exported_as_a_blank_and_line_breaks_stay():
    assert xmlfile.writable("Brief\x0bvon\tHand\n") == "Brief von\tHand\n"


@given(st.text(st.characters()))
def test_any_text_can_be_exported(text):
    node = etree.Element("title")
    node.text = xmlfile.writable(text)
    assert len(xmlfile.fragment(xmlfile.markup(node)).text or "") == len(text)
