import pytest

from formats.premis.pointers import file_name, key_of, read_pointer, references_in
from formats.records import Value


@pytest.mark.parametrize(
    "pointer",
    [
        "premis.xml#object-id_1",
        "premis.xml#xpointer(object-id_1)",
        "premis.xml#xpointer(//xmlID('object-id_1')",
        "premis.xml#xpointer(//xmlID(object-id_1))",
        'premis.xml#xpointer(id("object-id_1"))',
        "premis.xml#xpointer(//object[@xmlID='object-id_1'])",
        "premis.xml#xpointer(id(%27object-id_1%27))",
        " premis.xml#xpointer(premis.xml#xpointer(object-id_1))",
        " premis.xml#xpointer(premis.xml#xpointer(object-id_1)",
    ],
)
def test_every_spelling_of_a_pointer_names_the_same_object(pointer):
    assert read_pointer(pointer) == ("premis.xml", "object-id_1")


def test_a_pointer_can_be_an_attribute_or_the_text_but_not_the_text_of_an_arrangement():
    description = {
        "arrangement": [Value("By date"), Value("/a/b.pdf", {"xpointer": "p.xml#one"})],
        "secondary_locator": [Value("p.xml#two"), Value("ignored", {"xpointer": "three"})],
        "primary_locator": [Value("Scan", {"uri": "file:///C:\\a\\Br%C3%BCcke.pdf"})],
    }
    assert [(r.key, r.path) for r in references_in(description)] == [
        ("one", "/a/b.pdf"),
        ("two", ""),
        ("three", ""),
        ("Brücke.pdf", ""),
    ]


def test_case_counts_in_an_id_but_not_in_a_checksum_or_uuid():
    uuid = "58f202ac-22cf-11d1-b12d-002035b29092"
    assert (key_of(f"urn:uuid:{uuid.upper()}"), key_of("AB" * 16), key_of("Id")) == (uuid, "ab" * 16, "Id")


@pytest.mark.parametrize("name", ["50%ab.pdf", "a%00.pdf"])
def test_a_percent_sign_in_a_name_need_not_be_an_escape(name):
    assert file_name(f"/a/{name}") == name
