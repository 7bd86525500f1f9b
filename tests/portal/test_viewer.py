"""Open images and PDFs are seen in place. Nothing else is."""

import subprocess
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from PIL import Image

from portal.viewing.previews import previews_of
from preservation import objects, storage
from preservation.models import DigitalObject
from tests.ingest.deliveries import coded, deliver, edit  # noqa: F401
from tests.portal.pictures import BLUE, RED, huge_png, is_of_colour, picture
from tests.portal.visiting import Page
from tests.preservation.transfers import hand_over, pointing, sent, stored_files  # noqa: F401
from tests.samples import fonds, unit

pytestmark = pytest.mark.usefixtures("stored_files", "archive")

VIEW, THUMBNAILS = '//*[@id="viewer"]//img/@src', '//*[@class="thumbnail"]/img/@src'
SVG = b'<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'


@pytest.fixture
def hold(deliver, settings, tmp_path):  # noqa: F811
    """Each keyword is the code of an open unit, with its files' contents by their names."""
    settings.HOME = tmp_path / "home"
    settings.HOME.mkdir()

    def load(**units):
        files = {code: [sent(f"/{name}", data) for name, data in own.items()] for code, own in units.items()}
        described = [unit(c, "Akte", dates="1900", arrangement=[*map(pointing, files[c])]) for c in files]
        deliver.units(fonds("A", "Bestand", *described))
        hand_over("A", *{file.path: file for own in files.values() for file in own}.values())

    return load


@pytest.fixture
def renderings(monkeypatch):
    """The commands that were run."""
    commands, run = [], subprocess.run
    monkeypatch.setattr(
        subprocess, "run", lambda command, **more: commands.append(command) or run(command, **more)
    )
    return commands


def page_of(client, code):
    return Page(client, coded(code).get_absolute_url())


def fetched(page, path):
    (address,) = page.root.xpath(path)
    response = page.client.get(address)
    assert (response.status_code, response["Content-Type"]) == (200, "image/jpeg")
    return Image.open(BytesIO(response.content))


def test_reader_leafs_through_the_pages_of_a_pdf_and_on_to_the_next_picture(client, hold):
    hold(B={"a.txt": b"Text", "b.pdf": picture("PDF", RED, BLUE), "c.doc": b"Word", "d.tif": picture("TIFF")})
    first = page_of(client, "B")
    second = first.follow("Next", '//*[@id="viewer"]')
    third = second.follow("Next", '//*[@id="viewer"]')
    assert [is_of_colour(fetched(page, VIEW), BLUE) for page in (first, second, third)] == [
        False,
        True,
        False,
    ]
    assert third.text("//figcaption") == "Previous d.tif File 4 of 4 Download the original"
    assert len(third.root.xpath(THUMBNAILS)) == 2
    assert client.get(second.root.xpath(VIEW)[0].replace("/2/view", "/3/view")).status_code == 404
    assert Page(client, f"{first.address}?sheet=99&file=99999").root.xpath(VIEW) == second.root.xpath(VIEW)


def test_viewer_goes_on_beyond_a_page_of_the_list_of_files(client, hold):
    hold(B={f"{n}.png": picture("PNG", (n, 0, 0)) for n in range(21)})
    page = page_of(client, "B")
    last_listed = page.open(page.root.xpath('//a[@class="thumbnail"]')[-1])
    assert "20.png File 21 of 21" in last_listed.follow("Next", '//*[@id="viewer"]').text("//figcaption")


def test_thumbnail_of_a_hit_is_made_once_and_tells_nothing_that_the_camera_noted(client, hold, renderings):
    exif = Image.Exif()
    exif[0x013B] = "Erika Muster"
    hold(B={"a.txt": b"Text", "misnamed.dat": picture("JPEG", exif=exif, comment="Erika Muster")}, C={})
    hits = Page(client, "/search/?q=Akte")
    assert renderings == []
    assert fetched(hits, THUMBNAILS).size == (240, 160)
    again = client.get(address := hits.root.xpath(THUMBNAILS)[0])
    assert b"Erika" not in again.content
    assert client.get(address, headers={"If-None-Match": again["ETag"]}).status_code == 304
    assert len(renderings) == 1


def test_readers_who_ask_at_once_share_one_rendering(hold, renderings):
    hold(B={"a.pdf": picture("PDF")})
    previews = previews_of(DigitalObject.objects.get().stored)
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(lambda _: previews.picture(1, "view").read_bytes(), range(4)))) == 1
    assert len(renderings) == 1


@pytest.mark.parametrize("hidden", [False, True], ids=["closed", "hidden"])
def test_file_that_was_open_is_not_seen_once_a_unit_that_holds_it_is_closed(client, hold, hidden):
    hold(B={"a.png": picture("PNG")}, C={"a.png": picture("PNG")})
    address = page_of(client, "B").root.xpath(THUMBNAILS)[0]
    before = client.get(address)
    assert (before.status_code, before["Cache-Control"]) == (200, "private, no-cache")
    if hidden:
        edit(coded("C"), publishable=False)
    else:
        coded("C").rulings.create(orderable=False, reason="Invented")
    assert client.get(address, headers={"If-None-Match": before["ETag"]}).status_code == 404
    for page in (page_of(client, "B"), Page(client, "/search/?q=Akte")):
        assert page.root.xpath("//main//img") == []


def test_picture_is_not_found_under_another_unit(client, hold):
    hold(B={"a.png": picture("PNG")}, C={})
    address = f"/units/{coded('C').id}/files/{DigitalObject.objects.get().id}/1/view.jpg"
    assert client.get(address).status_code == 404


def test_svg_and_html_have_no_view_whatever_they_are_called(client, hold):
    hold(B={"a.svg": SVG, "b.png": SVG + b" ", "c.pdf": b"<html><script>alert(1)</script>%PDF-"})
    assert page_of(client, "B").root.xpath("//main//*[self::img or self::iframe or self::object]") == []
    for file in DigitalObject.objects.all():
        assert client.get(f"/units/{coded('B').id}/files/{file.id}/1/view.jpg").status_code == 404


@pytest.mark.parametrize(
    "content", [huge_png(), picture("PNG")[:200], b"%PDF-1.7 and no more"], ids=["huge", "cut off", "broken"]
)
def test_unreadable_file_is_tried_once_and_can_still_be_downloaded(client, hold, renderings, caplog, content):
    hold(B={"scan": content})
    (address,) = Page(client, "/search/?q=Akte").root.xpath(THUMBNAILS)
    assert client.get(address).url == "/static/portal/no-preview.svg"
    assert DigitalObject.objects.get().stored in caplog.text
    page = page_of(client, "B")
    assert page.root.xpath("//main//img") == Page(client, "/search/?q=Akte").root.xpath(THUMBNAILS) == []
    assert client.get(page.root.xpath('//*[@id="files"]//h3/a/@href')[0]).getvalue() == content
    assert len(renderings) == 1


def test_previews_go_with_their_file(client, hold, django_capture_on_commit_callbacks):
    hold(B={"a.png": picture("PNG")})
    file = DigitalObject.objects.get()
    path = previews_of(file.stored).picture(1, "thumbnail")
    with django_capture_on_commit_callbacks(execute=True):
        objects.remove(DigitalObject.objects.all())
    assert (storage.has(file.stored), path.parent.exists()) == (False, False)


def test_many_hits_with_thumbnails_take_no_more_queries_than_one(client, hold):
    hold(**{f"B{n}": {f"{n}.png": picture("PNG", (n, 0, 0))} for n in range(8)})
    Page(client, "/search/")
    costs = []
    for size in (1, 8):
        with CaptureQueriesContext(connection) as queries:
            assert len(Page(client, f"/search/?q=Akte&page_size={size}").root.xpath(THUMBNAILS)) == size
        costs.append(len(queries))
    assert costs[0] == costs[1]


def test_the_api_gives_the_pictures_of_an_open_pdf(client, hold):
    hold(B={"b.pdf": picture("PDF", RED, BLUE)})
    address = f"/api/v1/units/{coded('B').id}/"
    pages = f"{address}files/{client.get(f'{address}files/').json()['results'][0]['id']}/pages/"
    first, second = client.get(pages).json()["results"]
    assert is_of_colour(Image.open(BytesIO(client.get(second["view"]).content)), BLUE)
    assert client.get(f"{address}context/").json()["thumbnail"] == first["thumbnail"]
    closed = coded("B")
    closed.ruled_orderable = False
    closed.save()
    assert client.get(pages).status_code == 404
