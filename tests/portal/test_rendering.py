"""Scans as archives really hold them come out as a browser can show them."""

import pytest
from PIL import Image, ImageCms

from portal.viewing.rendering import count_pages, draw
from tests.portal.pictures import BLUE, RED, is_of_colour, picture

GREY, WHITE, BLACK = (128, 128, 128), (255, 255, 255), (0, 0, 0)
SIZE = (600, 400)


@pytest.fixture
def saved(tmp_path):
    def save(format, *pages, **options):
        (path := tmp_path / "scan").write_bytes(picture(format, *pages, **options))
        return str(path)

    return save


@pytest.mark.parametrize(
    ("format", "image", "options", "colour"),
    [
        ("TIFF", Image.new("I;16", SIZE, 32896), {}, GREY),
        ("TIFF", Image.new("I;16B", SIZE, 32896), {}, GREY),
        ("TIFF", Image.linear_gradient("L").resize(SIZE).convert("F").point(lambda v: v / 255), {}, GREY),
        ("TIFF", Image.new("1", SIZE, 0), {"compression": "group4"}, BLACK),
        ("TIFF", Image.new("RGB", SIZE, RED).convert("CMYK"), {"compression": "tiff_lzw"}, RED),
        ("TIFF", Image.new("LAB", SIZE, (255, 128, 128)), {}, WHITE),
        ("PNG", Image.new("RGBA", SIZE, (0, 0, 0, 0)), {}, WHITE),
        ("JPEG", RED, {"icc_profile": b"broken"}, RED),
        (
            "JPEG",
            RED,
            {"icc_profile": ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()},
            RED,
        ),
        ("GIF", RED, {}, RED),
        ("JPEG2000", RED, {}, RED),
        ("PDF", RED, {}, RED),
    ],
)
def test_picture_keeps_its_colour_and_shape(saved, format, image, options, colour):
    drawn = draw(format, saved(format, image, **options), 1, 240)
    assert (drawn.mode, drawn.size) == ("RGB", (240, 160))
    assert is_of_colour(drawn, colour)


@pytest.mark.parametrize("format", ["JPEG", "TIFF"])
def test_photograph_taken_sideways_stands_upright(saved, format):
    exif = Image.Exif()
    exif[0x0112] = 6
    assert draw(format, saved(format, exif=exif), 1, 240).size == (160, 240)


@pytest.mark.parametrize("format", ["TIFF", "PDF"])
def test_each_page_of_a_document_can_be_drawn(saved, format):
    path = saved(format, RED, BLUE)
    assert count_pages(format, path) == 2
    assert is_of_colour(draw(format, path, 2, 240), BLUE)
