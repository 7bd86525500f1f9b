"""The form class of records, as the xIsadg dictionary derives it from MIME types and file names."""

import re
from collections.abc import Mapping

from formats.isad import ELEMENTS

MIXED, OTHER = "hybrid", "other"
_THRESHOLD_PERCENT = 90

# Name extensions, and the words in MIME types that tell a class.
_MARKS = {
    "text": "txt pdf doc docx odt rtf htm html md eml msg ppt pptx odp epub"
    " msword wordprocessingml powerpoint presentationml presentation rfc822 outlook",
    "image": "tif tiff jpg jpeg jp2 jpx png gif bmp svg dng webp heic",
    "audio": "wav wave mp3 flac aif aiff ogg m4a aac",
    "video": "mp4 mkv mov avi mpg mpeg mxf mj2 webm wmv",
    "structured_data": "csv tsv xls xlsx ods xml json siard sql mdb accdb dbf xtf itf"
    " excel spreadsheet spreadsheetml",
}
_CLASSES = {mark: form for form, marks in _MARKS.items() for mark in marks.split()}
_MIME_TYPE = re.compile(r"(application|audio|image|message|text|video)/([\w.+-]+)\s*(;.*)?")


def class_of_form(text: str) -> str:
    """Of a value of the element `form`: a code word, a MIME type, or the archive's own word."""
    if text in (ELEMENTS["form"].choices or ()):
        return text
    if not (mime := _MIME_TYPE.fullmatch(text.lower())):
        return OTHER
    if mime[1] in ("audio", "image", "video"):
        return mime[1]
    words = reversed(re.split("[.+-]", mime[2].removesuffix("+xml")))
    told = next((_CLASSES.get(word, word) for word in words if word in _CLASSES or word == "text"), None)
    return told or ("text" if mime[1] == "text" else OTHER)


def class_of_file(name: str) -> str:
    return _CLASSES.get(name.rpartition(".")[2].lower(), OTHER)


def prevailing(counts: Mapping[str, int]) -> str:
    """The class of nine documents in ten, else `MIXED`. Nothing if the unclassed ones could decide."""
    total, unclassed = sum(counts.values()), counts.get(OTHER, 0)
    most, form = max(((count, form) for form, count in counts.items() if form != OTHER), default=(0, ""))
    if 100 * most >= _THRESHOLD_PERCENT * total:
        return form
    return "" if 100 * (most + unclassed) >= _THRESHOLD_PERCENT * total else MIXED
