"""What the user can say about an import."""

from dataclasses import dataclass


class BadOption(Exception):
    """An option names something that is not there. Nothing was imported."""


@dataclass(frozen=True, slots=True)
class Options:
    dry_run: bool = False
    under: str = ""
    """The reference code of the unit below which the files' top units go."""
    thesaurus: str = ""
    """The key of the thesaurus for the files' descriptors. An unknown one is created."""
    replace: bool = False
    """A file takes the place of an earlier one with the same id or reference code, however they differ."""
    title: str = ""
    """Of a transfer's top unit."""
    reference: str = ""
    """The reference code of a transfer's top unit, which leads all others."""
    numbering: str = "sequential"
    """Of a transfer's reference codes: "sequential" or "hierarchical"."""
    mapping: str = ""
    """The text of a mapping file, which says what a table's columns hold."""
    archivist_id: int | None = None
    """The account that the history names for the import. The command line has none."""
