"""Real archival data and official schemas, which are not part of the project."""

import os
from functools import cache
from pathlib import Path

import pytest
from lxml import etree

ROOT = Path(os.environ.get("REPERTORIUM_CORPUS") or Path(__file__).parents[2] / "shared" / "corpus")


def corpus(*parts):
    """A path in the corpus. Without the corpus the test is skipped, but in CI it fails."""
    if not ROOT.is_dir():
        reason = f"no corpus at {ROOT}: set REPERTORIUM_CORPUS"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    return ROOT.joinpath(*parts)


class _LocalImports(etree.Resolver):
    def resolve(self, url, public_id, context):
        if url.startswith("http"):
            return self.resolve_filename(str(corpus("schemas", "imports", url.rpartition("/")[2])), context)
        return None


@cache
def schema(path):
    """An official schema, such as "xisadg/xIsadg_v3.0.xsd"."""
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_LocalImports())
    return etree.XMLSchema(etree.parse(str(corpus("schemas", path)), parser))
