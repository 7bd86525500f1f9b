"""How a reader tells what is wrong with a file."""

from collections.abc import Callable

Warn = Callable[[int | None, str], None]
"""Takes the line, where known, and the cause of a fault that does not stop the import."""


class Unreadable(Exception):
    """The file cannot be imported."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause if line is None else f"line {line}: {cause}")
        self.cause = cause
        self.line = line
