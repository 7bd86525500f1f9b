"""Invented images and PDFs."""

import struct
import zlib
from io import BytesIO

from PIL import Image

RED, BLUE = (200, 30, 30), (30, 30, 200)


def picture(format, *pages, **options):
    """Each page is an image or a colour."""
    first, *rest = [
        p if isinstance(p, Image.Image) else Image.new("RGB", (600, 400), p) for p in pages or [RED]
    ]
    first.save(
        out := BytesIO(), format, **options, **({"save_all": True, "append_images": rest} if rest else {})
    )
    return out.getvalue()


def huge_png():
    """A few bytes that claim to be ten thousand million pixels."""
    small = picture("PNG")
    header = b"IHDR" + struct.pack(">II", 100_000, 100_000) + small[24:29]
    return small[:12] + header + struct.pack(">I", zlib.crc32(header)) + small[33:]


def is_of_colour(image, colour):
    middle = image.convert("RGB").getpixel((image.width // 2, image.height // 2))
    return all(abs(found - wanted) < 12 for found, wanted in zip(middle, colour, strict=True))
