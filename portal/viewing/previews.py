"""Pictures of stored images and PDFs. Each is made when it is first asked for, and then kept.

Nothing here knows who may see a file: `portal.viewing.viewer` does.
"""

import logging
import re
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import BoundedSemaphore

from filelock import FileLock, Timeout

from preservation import storage

logger = logging.getLogger(__name__)

SIDES = {"thumbnail": 240, "view": 1400, "large": 3600}
"""The longer side in pixels, for each size."""

# Names and declared types can be wrong, so the first bytes decide. The keys are Pillow's, but for PDF.
_SIGNATURES = {
    "JPEG": rb"\xff\xd8\xff",
    "PNG": rb"\x89PNG",
    "TIFF": rb"II[*+]\x00|MM\x00[*+]",
    "JPEG2000": rb"\x00\x00\x00\x0cjP  |\xff\x4f\xff\x51",
    "GIF": rb"GIF8[79]a",
    "WEBP": rb"RIFF....WEBP",
    "AVIF": rb"....ftypavi[fs]",
    "BMP": rb"BM....\x00\x00\x00\x00",
    "PDF": rb"(\xef\xbb\xbf)?\s*%PDF-",
}
_PAGES = "pages"
_WAIT = 60
_RETRY_AFTER = 24 * 60 * 60
_PACKAGES = Path(__file__).resolve().parents[2]
_renderers = BoundedSemaphore(2)


class NoPreview(Exception):
    """The file is broken, locked with a password, or too large."""


class Overloaded(NoPreview):
    """Its turn has not come in time. The file may be sound."""


@dataclass(frozen=True, slots=True)
class Previews:
    """Of one stored file."""

    sha256: str
    kind: str

    def page_count(self) -> int:
        # The frames of other formats are an animation, or a camera's second take.
        return int(self._made(_PAGES).read_text()) if self.kind in ("PDF", "TIFF") else 1

    def picture(self, page: int, size: str) -> Path:
        return self._made(_picture_name(page, size), str(page), str(SIDES[size]))

    def has_failed(self, name: str) -> bool:
        """Lately, that is: the cause may have been a full disk or a busy machine."""
        try:
            return time.time() - self._failure(name).stat().st_mtime < _RETRY_AFTER
        except FileNotFoundError:
            return False

    def _failure(self, name: str) -> Path:
        return storage.previews_folder(self.sha256) / f"{name}.failed"

    def _made(self, name: str, *arguments: str) -> Path:
        target = storage.previews_folder(self.sha256) / name
        if target.exists():
            return target
        try:
            target.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            with FileLock(f"{target}.lock", timeout=_WAIT):
                if not (target.exists() or self.has_failed(name)):
                    self._render(target, *arguments)
        except Timeout:
            raise Overloaded from None
        except OSError as error:
            logger.error("%s cannot be written: %s", target, error)
        if not target.exists():
            raise NoPreview
        return target

    def _render(self, target: Path, *arguments: str) -> None:
        if not _renderers.acquire(timeout=_WAIT):
            raise Overloaded
        try:
            with TemporaryDirectory(dir=target.parent) as scratch:
                draft, source = Path(scratch, target.name), storage.path_of(self.sha256)
                command = [sys.executable, "-m", "portal.viewing.rendering", self.kind, source, str(draft)]
                subprocess.run(
                    [*command, *arguments], cwd=_PACKAGES, timeout=_WAIT, capture_output=True, check=True
                )
                draft.replace(target)
        except subprocess.SubprocessError as error:
            said = (getattr(error, "stderr", None) or b"").decode(errors="replace").strip()
            cause = said.rpartition("\n")[2] or str(error)
            logger.warning("No preview (%s) of the stored file %s: %s", target.name, self.sha256, cause)
            self._failure(target.name).write_text(cause, encoding="utf-8")
        finally:
            _renderers.release()


def previews_of(sha256: str) -> Previews | None:
    """None for a file that is missing, is no image or PDF, or has proved unreadable. Nothing is rendered."""
    try:
        with storage.opened(sha256) as file:
            start = file.read(64)
    except OSError:
        return None
    kind = next((kind for kind, sign in _SIGNATURES.items() if re.match(sign, start, re.DOTALL)), None)
    if not kind:
        return None
    previews = Previews(sha256, kind)
    return None if any(map(previews.has_failed, [_PAGES, _picture_name(1, "thumbnail")])) else previews


def _picture_name(page: int, size: str) -> str:
    return f"{page}-{size}.jpg"
