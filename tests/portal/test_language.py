"""One address serves all languages, and every text can be translated."""

import re
from datetime import date
from pathlib import Path

import pytest
from django.conf import settings
from django.utils import translation
from django.utils.formats import date_format
from lxml import html

from portal.templatetags.portal import grouped
from tests.portal.visiting import Page

TEMPLATES = Path(__file__).parents[2] / "templates"
NAMES = {"RIS", "BibTeX", "GND", "© swisstopo"}
# Translated texts, comments, blocks that fill a class attribute, and templates that are only attributes.
NO_TEXT = (
    r"{% (blocktranslate|comment).*?{% end\1 %}|{#.*?#}|{% block (coltype|bodyclass) %}.*?{% endblock %}"
    r'|\A{% load [^%]*%}(\s*data-[a-z-]+="[^"]*")+'
)


@pytest.mark.parametrize("path", sorted(TEMPLATES.rglob("*.html")), ids=lambda path: path.name)
def test_every_text_of_a_template_is_marked_for_translation(path):
    source = re.sub(NO_TEXT, "", path.read_text(), flags=re.DOTALL)
    root = html.document_fromstring(f"<div>{re.sub(r'{%.*?%}|{{.*?}}|<!doctype html>', ' ', source)}</div>")
    for english in root.xpath("//body//*[@lang='en']"):  # The reference of the API, as its schema is.
        english.drop_tree()
    shown = root.xpath(
        "//text()[not(parent::kbd or parent::code)] | //@aria-label | //@placeholder | //@title | //@alt"
    )
    assert [text.strip() for text in shown if re.search(r"[^\W\d]", text) and text.strip() not in NAMES] == []
    assert not re.search(
        r"""(\b(label|blank)=|\|default:)["'][^\W\d]""", " ".join(re.findall(r"{[%{].*?[%}]}", source))
    )


def test_lang_chooses_the_language_and_is_remembered(client, archive):
    for address in ("/search/fields/?lang=fr", "/search/fields/"):
        response = client.get(address, headers={"Accept-Language": "de"})
        assert '<html lang="fr">' in response.text
        assert "Architecte" in response.text
        assert response["Content-Language"] == "fr"


@pytest.mark.parametrize("asked", ["", "?lang=tlh"])
def test_browser_chooses_the_language_otherwise(client, archive, asked):
    response = client.get(f"/api/v1/thesauri/{asked}", headers={"Accept-Language": "de-CH"})
    assert response.json()["results"][0]["label"] == "Personen"
    assert {"Accept-Language", "Cookie"} <= set(response["Vary"].split(", "))


@pytest.mark.parametrize("path", ["", "search/", "plan/", "thesauri/", "thesauri/places/", "descriptors/"])
def test_empty_archive_has_its_pages_in_any_language(client, archive, path):
    response = client.get(f"/{path}?lang=it")
    assert (response.status_code, response["Content-Language"]) == (200, "it")


def test_switcher_keeps_the_query_and_sets_the_language(client, archive):
    query = "?q=M%C3%BChle+%26+Co&level=file&level=item"
    page = Page(client, f"/search/{query}&lang=de")
    links = page.root.xpath('//nav[@aria-label="Sprache"]/a')
    assert [(link.get("aria-label"), link.get("href"), link.get("rel")) for link in links] == [
        (f"{code.upper()} ({name})", f"{query}&lang={code}", "nofollow") for code, name in settings.LANGUAGES
    ]
    assert page.open(links[1]).texts('//nav[@aria-label="Langue"]/a[@aria-current]') == ["FR"]


@pytest.mark.parametrize(("language", "written"), [("de", "13’000"), ("it", "13’000"), ("en", "13,000")])
def test_thousands_are_grouped_as_in_switzerland(language, written):
    with translation.override(language):
        assert grouped(13_000) == written


@pytest.mark.parametrize("language", ["de", "fr", "it", "en"])
def test_short_dates_begin_with_the_day_in_every_language(language):
    with translation.override(language):
        assert date_format(date(2020, 12, 24), "SHORT_DATE_FORMAT").startswith("24")
