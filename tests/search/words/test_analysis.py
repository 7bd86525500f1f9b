import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import version

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.text import WORD
from search.words import VERSION, forms_of, loose_tokens
from tests.search.words.finding import how

TITLE = "Regierungsrathsprotokolle über Schul- und Kirchenbücher, hôpitaux, chiese, Staubecken, BBSBericht03"
SCRAPS = ["Rath", "schul", "ä", "ue", "ß", "é", "\u0301", "ʼ", "-", " und ", "_", "12", "İ", "ﷺ", "½", "ǅ"]
texts = st.lists(st.sampled_from(SCRAPS) | st.characters(codec="utf-8"), max_size=12).map("".join)


def printed(code, seed=0):
    environment = {**os.environ, "PYTHONHASHSEED": str(seed)}
    command = [sys.executable, "-c", f"import sys; from search.words import *; print({code})"]
    return subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout.strip()


@pytest.mark.parametrize("word", ["Protokoll", "Protokolle", "BBS", "2012", "01"])
def test_a_file_name_is_found_by_its_parts(word):
    assert how(word, "Protokoll_BBS_2012_01") in {"plain", "inflected"}


@pytest.mark.parametrize("word", ["église", "Eglise", "églises"])
@pytest.mark.parametrize("text", ["l'église", "l’Église", "lʼéglise", "d`église"])
def test_an_elided_article_hides_no_word(word, text):
    assert how(word, text) in {"plain", "inflected"}


@given(texts)
def test_any_text_gives_tokens_that_an_index_can_hold(text):
    assert all(token.startswith("_") and token.split() == [token] for token in loose_tokens(text))
    assert all(token for word in WORD.findall(text) for tokens in forms_of(word) for token in tokens)


def test_a_run_of_letters_too_long_for_a_word_has_no_loose_tokens():
    assert loose_tokens("Gemeinderat" * 500) == set()
    assert how("Rat", "Haus-" * 500 + "Gemeinderat") == "parts"


def test_another_process_gives_the_same_tokens():
    assert printed(f"ascii(sorted(loose_tokens({TITLE!a})))", seed=7) == ascii(sorted(loose_tokens(TITLE)))


def test_threads_that_meet_new_words_at_once_agree():
    title = "Schiffländeordnungen und Zunfthausinventare"
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(loose_tokens, [title] * 8))
    assert found == [loose_tokens(title)] * 8
    assert how("Zunft", title) == "parts"


def test_a_query_loads_no_word_list():
    assert printed("forms_of('Rechnungen') and 'simplemma' in sys.modules") == "False"


def test_the_version_names_that_of_the_word_lists():
    assert version("simplemma") in VERSION
