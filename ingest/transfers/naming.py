"""The title and reference code of a SIP, from the options and from what it says itself."""

from formats.ech0160 import Naming, Package
from formats.text import one_line
from ingest.options import Options


def naming_of(
    package: Package, fingerprint: str, options: Options, has_fellows: bool
) -> tuple[Naming, list[str]]:
    """With notes on what was not taken from the options as given.

    Several SIPs of one import are told apart by their own numbers. Their order is not stable.
    """
    own = package.number or f"SIP-{fingerprint[:8]}"
    title, reference = one_line(options.title), one_line(options.reference)
    notes = []
    if has_fellows and (title or reference):
        title, reference = title and f"{title}, {own}", reference and f"{reference}/{own}"
        given = " and ".join(f'"{text}"' for text in (title, reference) if text)
        notes.append(f"several SIPs are imported, so this one has {given}")
    missing = {}
    if not title:
        title = missing["title"] = package.title or own
    if not reference:
        reference = missing["reference"] = own
    if missing:
        taken = " and ".join(f'{name} "{text}"' for name, text in missing.items())
        notes.append(f"took {taken} from the SIP; to choose, use --{' and --'.join(missing)}")
    return Naming(title, reference, options.numbering == "hierarchical"), notes
