import pytest

from descriptors import standard
from descriptors.models import Function, Role, Thesaurus
from descriptors.vocabulary import Vocabulary
from formats.records import Kind, Mention, RelationRecord
from tests.ingest.deliveries import edit, links
from tests.samples import authority, fonds, link

pytestmark = pytest.mark.django_db


def test_standard_lists_come_ready_in_four_languages():
    entries = [entry for model in (Thesaurus, Function, Role) for entry in model.objects.all()]
    assert {len(entry.labels) for entry in entries} == {4}
    functions = {"creator", "author", "subject", "mentioned", "sender", "recipient", "architect"}
    assert functions <= {function.key for function in Function.objects.all()}


def test_each_standard_role_has_its_inverse_and_one_of_four_types():
    roles = Role.objects.select_related("inverse")
    assert all(
        role.inverse.inverse_id == role.id and role.inverse.category == role.category for role in roles
    )
    assert {role.category for role in roles} == {"hierarchical", "temporal", "family", "associative"}


def test_every_key_label_and_marc_code_finds_its_own_function():
    vocabulary = Vocabulary()
    for function in Function.objects.all():
        for words in filter(None, [function.key, function.marc_code, *function.labels]):
            assert vocabulary.function_id(words) == function.id, words


def test_every_key_and_label_finds_its_own_role():
    vocabulary = Vocabulary()
    for role in Role.objects.all():
        assert {vocabulary.role_id(words) for words in [role.key, *role.labels]} == {role.id}, role.key


@pytest.mark.parametrize(
    "words", ["Architekt", "Architektin", "ARCHITECTE.", "http://id.loc.gov/vocabulary/relators/arc"]
)
def test_function_is_recognised_in_either_gender_and_as_the_end_of_a_uri(words):
    assert Function.objects.get(id=Vocabulary().function_id(words)).key == "architect"


def test_unknown_function_is_added_once_and_reported(deliver):
    named_twice = [link("Kern, Ida", "Sieglerin"), link("Kern, Eva", "SIEGLERIN"), link("Kern, Urs", "?")]
    assert deliver.units(fonds("A", "Amt", links=named_twice)).added == {"functions": ["sieglerin"]}
    assert [function for _, _, function in links()] == ["sieglerin", "sieglerin", "related"]


def test_unknown_role_is_added_with_its_type_and_reported(deliver):
    relation = RelationRecord("Patin von", Mention(Kind.PERSON, "Kern, Eva"), category="family")
    assert deliver.authorities(authority("Kern, Ida", "P1", relations=[relation])).added == {
        "roles": ["patin-von"]
    }
    assert Role.objects.get(key="patin-von").category == "family"


def test_label_that_an_archive_changed_survives_an_upgrade_and_is_recognised():
    sender = edit(Function.objects.get(key="sender"), label_de="Korrespondent")
    standard.install()
    assert Vocabulary().function_id("Korrespondent") == sender.id
