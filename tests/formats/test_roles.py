import pytest

from formats.roles import LANGUAGES, ROLES, Category, role_towards, standard_role


def test_every_relation_reads_back_from_its_other_end_in_the_same_category():
    for role in ROLES.values():
        inverse = ROLES[role.inverse]
        assert (inverse.inverse, inverse.category) == (role.key, role.category)


@pytest.mark.parametrize(
    ("key", "inverse", "category"),
    [
        ("parent-of", "child-of", Category.FAMILY),
        ("sibling-of", "sibling-of", Category.FAMILY),
        ("successor-of", "predecessor-of", Category.TEMPORAL),
        ("superior-of", "subordinate-of", Category.HIERARCHICAL),
        ("born-in", "birthplace-of", Category.ASSOCIATIVE),
    ],
)
def test_standard_role_has_its_inverse_and_category(key, inverse, category):
    assert (ROLES[key].inverse, ROLES[key].category) == (inverse, category)


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_label_names_its_own_role_and_no_other(language):
    assert [standard_role(role.labels[language]).key for role in ROLES.values()] == list(ROLES)


@pytest.mark.parametrize("words", ["parent-of", "parentOf", "PARENT_OF", "Vater von", "mere de", "madre di"])
def test_role_is_recognised_however_a_file_words_it(words):
    assert standard_role(words).key == "parent-of"


@pytest.mark.parametrize("words", ["Gotte von", "parent", ""])
def test_archives_own_role_is_not_taken_for_a_standard_one(words):
    assert standard_role(words) is None


@pytest.mark.parametrize(
    ("target", "role"),
    [
        ("Vater", "child-of"),
        ("2. Ehefrau", "husband-of"),
        ("Employer:", "employee-of"),
        ("hasChild", "parent-of"),
    ],
)
def test_word_for_the_target_gives_the_record_the_inverse_role(target, role):
    assert role_towards(target).key == role
