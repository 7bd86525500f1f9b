"""The compiled catalogues hold every marked text. If one is missing, see docs/translating.md."""

import ast
import re
from functools import cache
from gettext import GNUTranslations
from pathlib import Path

import pytest
from django.conf import settings
from django.utils import translation
from django.utils.translation.template import templatize

from tests.portal.visiting import Page
from tests.samples import fonds, unit
from tests.search.asking import coded, load

ROOT = Path(__file__).parents[2]
PACKAGES = [path.parent.name for path in ROOT.glob("*/__init__.py") if path.parent.name != "tests"]
LANGUAGES = [code for code, _ in settings.LANGUAGES if code != "en"]

MARKER = r"_|n?p?gettext(?:_lazy|_noop)?"
STRING = r"""u?(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')"""
PLACEHOLDER = re.compile(r"%(?:\(\w+\))?[a-z%]|{\w*}")


def python_sources():
    for package in PACKAGES:
        yield from (path.read_text("utf-8") for path in (ROOT / package).rglob("*.py"))
    for path in (ROOT / "templates").rglob("*.*"):
        # What `makemessages` reads of a template: calls of gettext amid filler that is not Python.
        blanked = templatize(path.read_text("utf-8"))
        yield from (f"{call})" for call in re.findall(rf"\b(?:{MARKER})\({STRING}(?:, {STRING})*", blanked))


@cache
def marked_texts():
    """Each English text by its key in a catalogue. The key of a text with a plural has the form's number."""
    texts = {}
    for source in python_sources():
        for call in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
            name = getattr(call.func, "id", "") or getattr(call.func, "attr", "")
            if re.fullmatch(MARKER, name) and isinstance(call.args[0], ast.Constant):
                words = [argument.value for argument in call.args if isinstance(argument, ast.Constant)]
                context = f"{words.pop(0)}\x04" if "pgettext" in name else ""
                key = context + words[0]
                texts |= {(key, 0): words[0], (key, 1): words[1]} if name[0] == "n" else {key: words[0]}
    return texts


def catalogue(language):
    with (ROOT / "portal/locale" / language / "LC_MESSAGES/django.mo").open("rb") as file:
        return GNUTranslations(file)._catalog


def test_every_way_of_marking_a_text_is_found():
    in_python = {"Sub-fonds", "Relevance", "Untitled", "records\x04closed"}
    in_templates = {"Skip to the content", "Any", "Units below %(name)s", ("%(number)s hit", 1)}
    assert in_python | in_templates <= marked_texts().keys()


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_marked_text_is_translated_with_its_placeholders(language):
    translated = catalogue(language)
    assert [key for key in marked_texts() if not translated.get(key, "").strip()] == []
    for key, english in marked_texts().items():
        assert sorted(PLACEHOLDER.findall(translated[key])) == sorted(PLACEHOLDER.findall(english)), key


@pytest.mark.parametrize("language", LANGUAGES)
def test_our_words_win_over_those_of_django_and_its_apps(language):
    ours = {key: text for key, text in catalogue(language).items() if key and isinstance(key, str)}
    with translation.override(language):
        assert {key: translation.gettext(key) for key in ours} == ours


def test_german_has_swiss_spelling():
    assert [text for text in catalogue("de").values() if "ß" in text] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_there_is_one_kind_of_apostrophe(language):
    assert [text for key, text in catalogue(language).items() if key and "'" in text] == []


def test_french_punctuation_never_begins_a_line():
    assert [text for key, text in catalogue("fr").items() if key and re.search(" [:;?!»]|« ", text)] == []


@pytest.mark.parametrize(
    ("english", "words"),
    [
        ("archive plan", ("archivplan", "plan d’archivage", "piano d’archivio")),
        ("reference code", ("signatur", "cote", "segnatur")),
        ("closure period", ("schutzfrist", "délai de protection", "termine di protezione")),
        (r"(is|are) closed", ("gesperrt", "communicable", "consultabil")),
        (r"\bmap\b(?!, grey|, in colour)(?<!dufour map)(?<!siegfried map)", ("karte", "carte", "mappa")),
    ],
)
def test_one_thing_has_one_word(english, words):
    keys = [key for key, text in marked_texts().items() if re.search(english, text.lower())]
    assert keys
    for language, word in zip(("de", "fr", "it"), words, strict=True):
        translated = catalogue(language)
        assert [translated[key] for key in keys if word not in translated[key].lower()] == []


@pytest.mark.parametrize(
    ("language", "label", "word"),
    [
        ("de-CH", "Verzeichnungsstufe", "Dossier"),
        ("fr", "Niveau de description", "Dossier"),
        ("it", "Livello di descrizione", "Fascicolo"),
    ],
)
def test_a_file_is_the_archivists_and_not_the_computers(client, archive, language, label, word):
    load(fonds("A", "Bestand", unit("A 1", "Protokoll", level="file")))
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = language
    assert Page(client, coded("A 1").get_absolute_url()).values(label) == [word]
