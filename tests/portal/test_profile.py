"""An archive sets its name, logo, colour, contact and texts at the desk."""

import re

import pytest
from django.contrib.staticfiles import finders
from django.core.files.uploadedfile import SimpleUploadedFile
from hypothesis import given, settings
from hypothesis import strategies as st

from portal.colours import DARK_CARD, LIGHT_CARD, contrast, legible
from portal.models import Profile
from tests.portal.visiting import Page, form_values

LOGO = b'<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'


def save(admin_client, **values):
    address = admin_client.get("/desk/portal/profile/")["Location"]
    (form,) = Page(admin_client, address).root.xpath('//form[@id="profile_form"]')
    return admin_client.post(address, form_values(form) | values)


def test_profile_shows_on_the_pages_in_the_readers_language(archive, admin_client, client):
    german = {"texts-0-language": "de", "texts-0-name": "Stadtarchiv", "texts-0-welcome": "Grüezi <b>"}
    save(
        admin_client,
        colour="#FFCC00",
        email="archiv@example.org",
        new_logo=SimpleUploadedFile("l", LOGO),
        **german,
    )
    save(admin_client, **{"texts-1-language": "fr", "texts-1-name": "Archives de la ville"})

    home = Page(client, "/?lang=fr")
    assert (home.text("//title"), home.text('//*[@class="lead"]')) == ("Archives de la ville", "Grüezi <b>")
    assert "archiv@example.org" in home.text("//footer")
    assert Page(client, "/about/?lang=it").text("//h1") == "Stadtarchiv"
    logo = client.get(*home.root.xpath("//header//img/@src"))
    assert (logo.content, logo["Content-Security-Policy"][:8]) == (LOGO, "sandbox;")
    theme = client.get(home.root.xpath('//link[@rel="stylesheet"]/@href')[-1]).text
    assert f"--brand: #ffcc00; --accent: {legible('#ffcc00', LIGHT_CARD)};" in theme


@pytest.mark.parametrize(
    "values", [{"colour": "red;}"}, {"new_logo": SimpleUploadedFile("l.png", b"<html/>")}]
)
def test_what_is_no_colour_or_image_is_refused(archive, admin_client, values):
    assert "errorlist" in save(admin_client, **values).text
    assert not Profile.objects.exists()


def test_contrast_is_that_of_wcag():
    assert contrast("#000000", "#ffffff") == pytest.approx(21)
    assert contrast("#767676", "#ffffff") == pytest.approx(4.54, abs=0.005)


@settings(derandomize=True, deadline=None)
@given(st.binary(min_size=3, max_size=3), st.sampled_from([LIGHT_CARD, DARK_CARD]))
def test_any_colour_becomes_legible_and_a_legible_one_stays(channels, background):
    colour = f"#{channels.hex()}"
    assert contrast(legible(colour, background), background) >= 4.5
    assert legible(colour, background) == colour or contrast(colour, background) < 4.6


def test_backgrounds_are_those_of_the_stylesheet():
    with open(finders.find("portal/portal.css")) as sheet:  # noqa: PTH123
        assert re.findall(r"--card: (#\w{6})", sheet.read()) == [LIGHT_CARD, DARK_CARD]
