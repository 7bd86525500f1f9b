"""Counts or draws the pages of one image or PDF. A program of its own, without Django.

`portal.viewing.previews` starts it for each job. So a file that crashes a decoder, or would take all
memory, ends this process and no other, and pdfium, which is not thread-safe, never meets a second thread.

    python -m portal.viewing.rendering KIND SOURCE TARGET [PAGE SIDE]
"""

import sys
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from typing import cast

import pypdfium2
from PIL import Image, ImageCms, ImageOps

_MOST_PIXELS = 200_000_000
_MOST_BYTES = 3 << 30
_MOST_SECONDS = 30


def count_pages(kind: str, source: str) -> int:
    if kind == "PDF":
        return len(pypdfium2.PdfDocument(source))
    return int(getattr(Image.open(source, formats=[kind]), "n_frames", 1))


def draw(kind: str, source: str, page: int, side: int) -> Image.Image:
    """In sRGB, upright, on white, and no longer than `side`. Pages count from 1."""
    if kind == "PDF":
        document = pypdfium2.PdfDocument(source)
        document.init_forms()
        sheet = document[page - 1]
        drawn: Image.Image = sheet.render(scale=side / max(sheet.get_size())).to_pil()
        return drawn.convert("RGB")
    image: Image.Image = Image.open(source, formats=[kind])
    image.seek(page - 1)
    if image.width * image.height > _MOST_PIXELS:
        raise Image.DecompressionBombError(f"{image.width} by {image.height} pixels are too many")
    image.draft(None, (side, side))
    profile = image.info.get("icc_profile")
    ImageOps.exif_transpose(image, in_place=True)
    image = _with_eight_bits(image)
    image.thumbnail((side, side), Image.Resampling.LANCZOS)
    return _in_srgb(image, profile)


def _with_eight_bits(image: Image.Image) -> Image.Image:
    """And in a mode that can be scaled smoothly."""
    if image.mode.startswith("I;16"):  # Pillow would clip these to white.
        return image.convert("I").point(lambda value: value / 257).convert("L")
    if image.mode in ("I", "F"):
        darkest, lightest = cast(tuple[float, float], image.getextrema())
        step = (lightest - darkest) / 255 or 1
        return image.point(lambda value: (value - darkest) / step).convert("L")
    if image.has_transparency_data:
        return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert({"1": "L", "P": "RGB"}[image.mode]) if image.mode in ("1", "P") else image


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    if profile:
        with suppress(ImageCms.PyCMSError):  # A broken profile costs only the exact colours.
            srgb = ImageCms.createProfile("sRGB")
            return ImageCms.profileToProfile(image, BytesIO(profile), srgb, outputMode="RGB") or image
    return image.convert("RGB")


def _limit_this_process() -> None:
    Image.MAX_IMAGE_PIXELS = _MOST_PIXELS // 2  # Pillow refuses to open what has twice as many.
    if sys.platform != "win32":
        import resource

        limits = {
            resource.RLIMIT_AS: _MOST_BYTES,
            resource.RLIMIT_CPU: _MOST_SECONDS,
            resource.RLIMIT_CORE: 0,
        }
        for limit, most in limits.items():
            with suppress(ValueError, OSError):  # It is lower already, or the system has no such limit.
                resource.setrlimit(limit, (most, most))


def main(kind: str, source: str, target: str, page: str = "", side: str = "") -> None:
    _limit_this_process()
    if page:
        image = draw(kind, source, int(page), int(side))
        image.info.clear()  # What a camera or a scanner noted is not for the public.
        image.save(target, "JPEG", quality=85, progressive=True)
    else:
        Path(target).write_text(str(count_pages(kind, source)))


if __name__ == "__main__":
    main(*sys.argv[1:])
