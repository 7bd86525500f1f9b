"""Uploading a portrait, and who gets to see it."""

from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from lxml import html
from PIL import ExifTags, Image

from descriptors.models import Descriptor, Portrait
from portal.portraits import encoding
from tests.portal.visiting import Page, form_values
from tests.samples import authority, fonds, link
from tests.search.asking import change, load, named

CREDIT = "Foto: Atelier <Gohl>"


def picture(format="PNG", mode="RGB", colour="red", size=(30, 40), **options):
    out = BytesIO()
    Image.new(mode, size, colour).save(out, format, **options)
    return out.getvalue()


def small(content):
    return Image.open(BytesIO(encoding.encoded(BytesIO(content)).image))


@pytest.mark.parametrize(
    ("format", "mode", "colour", "expected"),
    [
        ("JPEG", "CMYK", (0, 255, 255, 0), (255, 0, 0)),
        ("PNG", "RGBA", (0, 0, 0, 0), (255, 255, 255)),
        ("TIFF", "I;16", 0x8000, (128, 128, 128)),
        ("TIFF", "I;16B", 0x8080, (128, 128, 128)),
        ("TIFF", "1", 1, (255, 255, 255)),
        ("GIF", "RGB", "blue", (0, 0, 255)),
        ("WEBP", "RGB", "blue", (0, 0, 255)),
    ],
)
def test_scan_of_any_kind_keeps_its_colour_as_a_jpeg(format, mode, colour, expected):
    stored = small(picture(format, mode, colour))
    assert stored.format == "JPEG"
    assert stored.getpixel((5, 5)) == pytest.approx(expected, abs=4)


def test_photograph_is_turned_upright_made_small_and_loses_what_the_camera_noted():
    exif = Image.Exif()
    exif.update({ExifTags.Base.Orientation: 6, ExifTags.Base.Artist: "Geheim"})
    stored = encoding.encoded(BytesIO(picture("JPEG", size=(2000, 1000), exif=exif, comment="Geheim")))
    assert (stored.width, stored.height, b"Geheim" in stored.image) == (360, 720, False)


def test_picture_with_too_many_pixels_is_refused():
    with pytest.raises(encoding.Unusable, match="more than 80 megapixels"):
        small(picture(mode="1", colour=0, size=(9000, 9000)))


@pytest.fixture
def ida(archive):
    load(fonds("A", "Amt", links=[link("Kern, Ida", identifier="P1"), link("Amrein, Ida")]))
    return named("Kern, Ida")


def send(admin_client, descriptor, content=None, **fields):
    """The errors of the form."""
    address = reverse("admin:descriptors_descriptor_change", args=[descriptor.id])
    (form,) = Page(admin_client, address).root.xpath('//form[@enctype="multipart/form-data"]')
    given = {"credit": CREDIT, **fields} | (
        {"upload": SimpleUploadedFile("ida.png", content)} if content else {}
    )
    values = (
        form_values(form) | {"portrait-TOTAL_FORMS": 1} | {f"portrait-0-{k}": v for k, v in given.items()}
    )
    response = admin_client.post(address, values)
    return (
        html.fromstring(response.text).xpath('//*[contains(@class, "errorlist")]/li/text()')
        if response.text
        else []
    )


def test_uploaded_portrait_shows_with_its_credit_line(admin_client, client, ida):
    assert send(admin_client, ida, picture()) == []
    page = Page(client, ida.get_absolute_url())
    served = client.get(page.root.xpath("//main//img/@src")[0])
    assert (page.text("//figcaption"), served["Content-Type"]) == (CREDIT, "image/jpeg")
    assert Image.open(BytesIO(served.content)).size == (30, 40)


def test_portrait_can_be_credited_anew_replaced_and_deleted(admin_client, client, ida):
    send(admin_client, ida, picture())
    address = Portrait.objects.get().address
    cached = {"If-None-Match": client.get(address)["ETag"]}
    send(admin_client, ida, credit="Unbekannt")
    assert (Portrait.objects.get().credit, client.get(address, headers=cached).status_code) == (
        "Unbekannt",
        304,
    )
    send(admin_client, ida, picture(colour="blue"))
    assert client.get(address, headers=cached).status_code == 200
    send(admin_client, ida, DELETE="on")
    assert client.get(address).status_code == 404


@pytest.mark.parametrize(
    ("content", "credit", "error"),
    [
        (b"<svg/>", CREDIT, "ida.png: This is not a picture in JPEG, PNG, TIFF, WebP or GIF."),
        (picture(size=(900, 900))[:200], CREDIT, "ida.png: The picture is damaged or incomplete."),
        (None, CREDIT, "Choose a picture."),
        (picture(), "", "This field is required."),
    ],
    ids=["no picture", "cut short", "no file", "no credit line"],
)
def test_unusable_upload_is_refused_with_its_cause(admin_client, ida, content, credit, error):
    assert send(admin_client, ida, content, credit=credit) == [error]
    assert not Portrait.objects.exists()


def test_portrait_of_a_hidden_descriptor_is_for_archivists_alone(admin_client, client, ida):
    send(admin_client, ida, picture())
    change(named("Kern, Ida"), publishable=False)
    preview = reverse("admin:descriptors_descriptor_portrait", args=[ida.id])
    assert client.get(Portrait.objects.get().address).status_code == 404
    assert (client.get(preview).status_code, admin_client.get(preview).status_code) == (302, 200)


@pytest.mark.parametrize("pictured", [["Amrein, Ida"], ["Amrein, Ida", "Kern, Ida"]])
def test_portrait_of_an_uncontrolled_name_passes_to_its_record(admin_client, ida, pictured):
    for name in pictured:
        send(admin_client, named(name), picture(), credit=name)
    load(authorities=[authority("Kern, Ida", "P1", "Amrein, Ida")])
    assert Descriptor.objects.get().portrait.credit == Portrait.objects.get().credit == pictured[-1]
