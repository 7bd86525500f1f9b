"""Makes a small JPEG of an uploaded picture. Only its pixels survive: no place, camera or comment."""

import warnings
from contextlib import suppress
from dataclasses import dataclass
from io import BytesIO
from typing import IO

from django.utils.translation import gettext as _
from PIL import Image, ImageCms, ImageOps, UnidentifiedImageError

FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "GIF")
_LARGEST = 720
_MOST_MEGAPIXELS = 80


class Unusable(Exception):
    """The message gives the cause."""


@dataclass(frozen=True, slots=True)
class Encoded:
    image: bytes
    width: int
    height: int


def encoded(file: IO[bytes]) -> Encoded:
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(file, formats=FORMATS) as given:
            if given.width * given.height > _MOST_MEGAPIXELS * 1_000_000:
                raise Image.DecompressionBombError
            given.draft(None, (2 * _LARGEST, 2 * _LARGEST))
            picture = _in_srgb(ImageOps.exif_transpose(given))
    except Image.DecompressionBombError:
        raise Unusable(
            _("The picture has more than %(most)d megapixels.") % {"most": _MOST_MEGAPIXELS}
        ) from None
    except UnidentifiedImageError:
        raise Unusable(_("This is not a picture in JPEG, PNG, TIFF, WebP or GIF.")) from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise Unusable(_("The picture is damaged or incomplete.")) from None
    picture.thumbnail((_LARGEST, _LARGEST), Image.Resampling.LANCZOS)
    picture.info.clear()
    out = BytesIO()
    picture.save(out, "JPEG", quality=85, optimize=True, progressive=True)
    return Encoded(out.getvalue(), *picture.size)


def _in_srgb(picture: Image.Image) -> Image.Image:
    profile = picture.info.get("icc_profile")
    if picture.mode.startswith("I"):  # A scan in 16 bits, which `convert` would clip to white.
        picture = picture.convert("I").point(lambda value: value / 256).convert("L")
    if picture.has_transparency_data:
        paper = Image.new("RGBA", picture.size, "white")
        picture = Image.alpha_composite(paper, picture.convert("RGBA")).convert("RGB")
    if profile:
        with suppress(ImageCms.PyCMSError):
            srgb = ImageCms.createProfile("sRGB")
            picture = ImageCms.profileToProfile(picture, BytesIO(profile), srgb, outputMode="RGB") or picture
    return picture.convert("RGB")
