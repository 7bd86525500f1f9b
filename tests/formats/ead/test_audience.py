import re

import pytest
from lxml import etree

from formats.records import Value
from tests.formats.ead.finding_aids import DID, component, everything, finding_aid, public_part, read

# Each "@" becomes a word of its own.
_PATTERN = """<ead><eadheader><eadid>CH-1</eadid><filedesc><titlestmt><titleproper>@</titleproper>
</titlestmt></filedesc><profiledesc><descrules>@<emph>@</emph></descrules></profiledesc></eadheader>
<frontmatter><div><p>@</p></div></frontmatter>
<archdesc level="fonds"><did><unitid>@</unitid><repository><corpname>@</corpname></repository></did>
<dsc><head>@</head><dsc><c id="@"><did><head>@</head>
<unitid type="@">@<emph>@</emph></unitid><unitid type="former">@</unitid>
<unittitle label="@">@ <persname normal="@">@</persname><unitdate label="@">@</unitdate></unittitle>
<unitdate normal="1850">@<emph>@</emph></unitdate><container type="@">@<emph>@</emph></container>
<origination label="@">@<persname authfilenumber="@">@<emph>@</emph></persname></origination>
<origination>@<emph>@</emph></origination><abstract>@</abstract><physloc>@</physloc>
<physdesc><extent unit="@">2</extent><physfacet>@</physfacet></physdesc>
<langmaterial><language scriptcode="@">@</language></langmaterial>
<dao href="@" title="@"><daodesc><p>@</p></daodesc></dao></did>
<descgrp type="@"><head>@</head><p>@</p><scopecontent><head>@<emph>@</emph></head>
<p>@ <extref href="@">@</extref><note><p>@</p></note></p><arrangement><p>@</p></arrangement>
<list><head>@</head><item>@<list><item>@</item></list></item></list>
<chronlist><chronitem><date normal="@">@</date><eventgrp><event>@</event></eventgrp></chronitem></chronlist>
<table><tgroup><tbody><row><entry>@</entry><entry>@</entry></row></tbody></tgroup></table>
</scopecontent><prefercite><p>@</p><p>@</p></prefercite></descgrp>
<accessrestrict><legalstatus>@</legalstatus><list><defitem><label>accessConditionsNotes</label>
<item>@</item></defitem><defitem><label>@</label><item>@</item></defitem></list></accessrestrict>
<daogrp title="@"><daodesc><p>@</p><p>@</p></daodesc><daoloc href="@"/><resource>@</resource></daogrp>
<controlaccess><head>@</head><controlaccess><geogname role="@" normal="@">@</geogname></controlaccess>
</controlaccess><index><indexentry><subject>@</subject><ref target="@">@</ref></indexentry></index>
<unknown size="@"><part>@</part></unknown>
<c><did><unittitle>@</unittitle></did><c><did><unittitle>@</unittitle></did></c></c>
</c></dsc></dsc></archdesc></ead>"""
FULL = (
    "".join(f"{piece}w{number}w" for number, piece in enumerate(_PATTERN.split("@"))).rpartition(">")[0] + ">"
)
PATHS = [node.getroottree().getpath(node) for node in etree.fromstring(FULL).iter()]


def words(text):
    return set(re.findall(r"w\d+w", text.lower()))


@pytest.mark.parametrize("path", PATHS)
def test_whatever_is_marked_internal_is_kept_but_never_public(path):
    root = etree.fromstring(FULL)
    (marked,) = root.xpath(path)
    marked.set("audience", "internal")
    units, _ = read(etree.tostring(root))
    secret = words(etree.tostring(marked, encoding="unicode", with_tail=False))
    assert not secret & words(public_part(units))
    assert words(everything(units)) == words(FULL)


def test_without_a_mark_only_the_shelf_is_withheld():
    units, _ = read(FULL)
    assert words(FULL) - words(public_part(units)) == words(re.search("<physloc>.*</physloc>", FULL)[0])


def test_internal_paragraph_leaves_the_others_public():
    unit = component(body='<odd><p>Offen</p><p audience="internal">Vertraulich</p></odd>')
    assert unit.description["note"] == [Value("Offen"), Value("Vertraulich", internal=True)]


def test_internal_component_withholds_those_below_it_but_not_its_siblings():
    body = f'<dsc><c audience="internal">{DID}<c audience="external">{DID}</c></c><c>{DID}</c></dsc>'
    units, _ = read(finding_aid(body))
    assert {unit.number: unit.publishable for unit in units} == {0: True, 1: False, 2: False, 3: True}
    assert units[1].title == "Bauamt"


def test_internal_header_does_not_withhold_the_fonds():
    (unit,), _ = read(finding_aid().replace("<eadheader>", '<eadheader audience="internal">'))
    assert (unit.publishable, unit.source_id, unit.title) == (True, "CH-1", "Bauamt")


def test_title_of_the_finding_aid_does_not_stand_in_for_an_internal_one():
    (unit,), _ = read(finding_aid().replace("<unittitle>", '<unittitle audience="internal">'))
    assert unit.title == ""


@pytest.mark.parametrize("mark", ['audience=" Internal "', 'audience="intern"', 'AUDIENCE="internal"'])
def test_misspelt_mark_still_withholds(mark):
    assert not component(attributes=mark).publishable
