import codecs
from io import BytesIO

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats import xmlfile
from formats.decoding import Utf8Stream
from formats.problems import Unreadable

TITLE = "<title>Bähler à Genève</title>"
PIECE = 1 << 16


def decoded(data):
    return Utf8Stream(BytesIO(data)).read().decode()


def declared(encoding, body=TITLE):
    return f'<?xml version="1.0" encoding="{encoding}"?>{body}'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_byte_order_mark_outranks_a_stale_declaration(encoding):
    text = declared("ISO-8859-1")
    assert decoded(f"\ufeff{text}".encode(encoding)) == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_unicode_is_recognised_without_mark_or_declaration(encoding):
    assert decoded(TITLE.encode(encoding)) == TITLE


def test_doubled_byte_order_mark_is_removed():
    assert decoded(codecs.BOM_UTF8 * 2 + TITLE.encode()) == TITLE


def test_latin_1_from_windows_keeps_its_dashes_and_quotation_marks():
    text = declared("ISO-8859-1", "<title>„Œuvres“ 1850–1860</title>")
    assert decoded(text.encode("cp1252")) == text


def test_file_that_says_utf_16_but_was_saved_as_utf_8_is_read():
    assert decoded(declared("UTF-16").encode()) == declared("UTF-16")


@pytest.mark.parametrize("saved_as", ["utf-8", "cp1252"])
@pytest.mark.parametrize("position", [100, PIECE - 2, PIECE - 1, PIECE, 3 * PIECE])
def test_first_accent_tells_whether_a_latin_1_file_was_saved_anew(saved_as, position):
    text = declared("ISO-8859-1", "<a>").ljust(position) + "ähler</a>"
    assert decoded(text.encode(saved_as)).split()[-1] == "ähler</a>"


def test_undeclared_code_page_is_not_guessed_and_the_line_is_named():
    with pytest.raises(Unreadable, match=r"byte 0xE4 is not UTF-8.*name its encoding") as refusal:
        decoded(("<a>" + "<c>Akte</c>\n" * 10_000 + TITLE).encode("cp1252"))
    assert refusal.value.line == 10_001


@pytest.mark.parametrize("start", ["@prefix : <urn:x:> .", "<https://example.org/orte/1>"])
def test_file_that_is_not_xml_is_not_told_to_add_a_declaration(start):
    with pytest.raises(Unreadable, match=r"Save the file as UTF-8$"):
        decoded(f'{start} "Länggasse"'.encode("cp1252"))


@pytest.mark.parametrize("label", ["ANSI", "zlib", ""])
def test_unknown_encoding_is_refused_by_name(label):
    with pytest.raises(Unreadable, match=f'the encoding "{label}" is not known'):
        decoded(declared(label).encode())


def test_file_cut_off_within_a_character_is_refused():
    with pytest.raises(Unreadable, match="0xC3"):
        decoded("<title>Bä".encode()[:-1])


@given(st.text(min_size=1), st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]), st.integers(0, 8))
def test_no_character_is_lost_between_two_pieces_of_a_large_file(text, encoding, before_end):
    whole = "<title>".ljust(PIECE - before_end) + text
    assert decoded(whole.encode(encoding)) == whole.replace("\r\n", "\n").replace("\r", "\n")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("first_line", [10, PIECE - 1])
def test_lines_are_counted_however_they_end(line_end, first_line):
    text = line_end.join(["<a>".ljust(first_line), "<b/>", TITLE, "</a>"])
    assert xmlfile.parse(BytesIO(text.encode())).find("title").sourceline == 3
    with pytest.raises(Unreadable) as refusal:
        decoded(text.encode("cp1252"))
    assert refusal.value.line == 3
