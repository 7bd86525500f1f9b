"""The manual's links lead somewhere."""

import re

from tests.installation import CHECKOUT


def test_each_requirement_names_tests_that_exist():
    named = re.findall(r"\[(\w+)\]\(\.\./(tests/.*?)\)", (CHECKOUT / "docs/requirements.md").read_text())

    assert len(named) > 25
    assert [name for name, file in named if f"def test_{name}(" not in (CHECKOUT / file).read_text()] == []


def test_readme_leads_to_every_page_and_no_link_is_broken():
    pages = list((CHECKOUT / "docs").glob("*.md"))
    links = {
        page: {(page.parent / to).resolve() for to in re.findall(r"\]\(([^):#]+)[)#]", page.read_text())}
        for page in [*pages, CHECKOUT / "README.md"]
    }

    assert set(pages) <= links[CHECKOUT / "README.md"]
    assert [target for targets in links.values() for target in targets if not target.exists()] == []
