import pytest

from formats.records import Kind, Mention
from tests.formats.ead.finding_aids import everything, finding_aid, kept, public_part, read, texts

ROOT = '<ead xmlns="http://ead3.archivists.org/schema/">'
CONTROL = """<control><recordid>CH-1</recordid>
<filedesc><titlestmt><titleproper>Inventar</titleproper></titlestmt></filedesc>
<maintenancestatus value="new"/><maintenanceagency><agencyname>Probearchiv</agencyname></maintenanceagency>
<conventiondeclaration><citation>ISAD(G)</citation></conventiondeclaration>
<maintenancehistory><maintenanceevent><eventtype value="created"/>
<eventdatetime standarddatetime="2019-01-29T10:00:00+01:00"/><agenttype value="human"/><agent>Kern</agent>
</maintenanceevent></maintenancehistory></control>"""
TITLE = "<unittitle>Nydegg</unittitle>"
INTERNAL = 'audience="internal"'


def inventory(did, body):
    return f'<dsc><c id="a" level="file"><did>{did or TITLE}</did>{body}</c></dsc>'


def component(did="", body="", root=ROOT):
    units, warnings = read(finding_aid(inventory(did, body), header=CONTROL, root=root))
    assert warnings == []
    units[0].line = 0
    return units[0]


def structured(dates, attributes=""):
    return f"<unitdatestructured {attributes}>{dates}</unitdatestructured>"


def measure(quantity, unit, coverage="whole", more=""):
    return (
        f'<physdescstructured coverage="{coverage}" physdescstructuredtype="carrier">'
        f"<quantity>{quantity}</quantity><unittype>{unit}</unittype>{more}</physdescstructured>"
    )


def relation(kind, content, attributes=""):
    return f'<relations><relation relationtype="{kind}relation" {attributes}>{content}</relation></relations>'


FROM_TO = '<daterange><fromdate standarddate="1840">1840</fromdate><todate>1844</todate></daterange>'


@pytest.mark.parametrize("root", [ROOT, ROOT.replace("schema/", "schema/undeprecated/"), "<ead>"])
def test_the_same_file_in_both_versions_gives_the_same_unit(root):
    third = component(
        f'<unitid localtype="alt">X 9</unitid><unitid>A 1</unitid>{TITLE}<didnote>Feucht</didnote>'
        + structured(FROM_TO, 'unitdatetype="bulk"')
        + '<origination><persname identifier="118" source="gnd" relator="arc">\n<part>Kern\n</part>\n'
        '<part>Ida</part></persname></origination><container localtype="box">3</container>'
        '<langmaterial><language langcode="ger"/></langmaterial>',
        '<scopecontent><p>Siehe <ref href="https://example.org/">Plan</ref></p>'
        '<list listtype="ordered" numeration="upper-roman"><item>Pfeiler</item></list></scopecontent>'
        "<controlaccess><subject><part>Brücken</part><part>Bau</part></subject>"
        "<corpname><part>Bern.</part><part>Bauamt</part></corpname></controlaccess>",
        root,
    )
    units, _ = read(
        finding_aid(
            inventory(
                f'<unitid type="alt">X 9</unitid><unitid>A 1</unitid>{TITLE}<note><p>Feucht</p></note>'
                '<unitdate normal="1840/1844" type="bulk">1840-1844</unitdate><origination>'
                '<persname authfilenumber="118" source="gnd" role="arc">Kern, Ida</persname></origination>'
                '<container type="box">3</container><langmaterial><language langcode="ger"/></langmaterial>',
                '<scopecontent><p>Siehe <extref href="https://example.org/">Plan</extref></p>'
                '<list type="ordered" numeration="upperroman"><item>Pfeiler</item></list></scopecontent>'
                "<controlaccess><subject>Brücken -- Bau</subject><corpname>Bern. Bauamt</corpname>"
                "</controlaccess>",
            )
        )
    )
    units[0].line = 0
    assert third == units[0]
    assert third.links[0].mention == Mention(Kind.PERSON, "Kern, Ida", "118", "gnd")


def test_control_gives_id_rules_and_dates_of_description_and_the_rest_is_kept():
    (top,), warnings = read(finding_aid(header=CONTROL, root=ROOT))
    assert (top.source_id, texts(top, "rules"), warnings) == ("CH-1", ["ISAD(G)"], [])
    assert [part.text for part in top.description["description_dates"][0].parts] == ["2019-01-29"]
    assert ("eadheader/maintenanceagency/agencyname", "Probearchiv") in kept(top)


@pytest.mark.parametrize(
    ("dates", "spans"),
    [
        (
            '<datesingle standarddate="1848-03-12">Ostern</datesingle>',
            [("Ostern", "1848-03-12", "1848-03-12")],
        ),
        ("<datesingle>12.3.1848</datesingle>", [("12.3.1848", "1848-03-12", "1848-03-12")]),
        ('<datesingle notbefore="1845" notafter="1855">um 1850</datesingle>', [("um 1850", "1845", "1855")]),
        ('<datesingle notafter="1798"/>', [("", "", "1798")]),
        ('<daterange><fromdate standarddate="1990"/></daterange>', [("1990-", "1990", "")]),
        (
            '<daterange><fromdate notbefore="1838">um 1840</fromdate><todate>März 1844</todate></daterange>',
            [("um 1840-März 1844", "1838", "1844-03")],
        ),
        (
            f'<dateset>{FROM_TO}<datesingle standarddate="1900"/></dateset>',
            [("1840-1844", "1840", "1844"), ("", "1900", "1900")],
        ),
    ],
)
def test_structured_dates_become_spans(dates, spans):
    assert [(span.text, span.start, span.end) for span in component(structured(dates)).dates] == spans


@pytest.mark.parametrize(
    ("words", "labels"),
    [
        ("<unitdate>1840 bis 1844</unitdate>", ["1840 bis 1844"]),
        ("<unitdate>Bauzeit</unitdate>", ["Bauzeit"]),
        ("<unitdate>1900</unitdate>", ["1840-1844", "1900"]),
        (f"<unitdate {INTERNAL}>1840 bis 1844</unitdate>", ["1840-1844", "1840 bis 1844"]),
    ],
)
def test_date_given_both_structured_and_in_words_counts_once(words, labels):
    dates = component(structured(FROM_TO) + words).dates
    assert ([span.label for span in dates], dates[0].start, dates[0].end) == (labels, "1840", "1844")


def test_end_of_a_range_that_cannot_be_read_is_reported_and_opens_no_end():
    dates = structured("<daterange><fromdate>1840</fromdate><todate>Bauende</todate></daterange>")
    units, warnings = read(finding_aid(inventory(dates, ""), header=CONTROL, root=ROOT))
    assert [span.label for span in units[0].dates] == ["1840-Bauende"]
    assert any("cannot be read" in cause for _, cause in warnings)


def test_structured_extents_can_be_added_up_and_a_part_of_the_whole_is_not_counted_again():
    maps = measure(2, "Schachteln", "part", "<physfacet>Karten</physfacet>")
    unit = component(f"<physdescset>{measure(10, 'Schachteln')}{measure('.40', 'lfm')}</physdescset>{maps}")
    extents = [(value.text, value.attributes["unit"]) for value in unit.description["extent"]]
    assert extents == [("10", "Schachteln"), ("0.40", "lfm")]
    assert texts(unit, "extent_description") == ["2 Schachteln; Karten"]


def test_digital_files_have_address_and_caption():
    first = '<dao daotype="derived" href="https://example.org/1" linktitle="Recto"/>'
    second = '<dao daotype="derived" href="2.jpg"><descriptivenote><p>Verso</p></descriptivenote></dao>'
    for did in (first + second, f"<daoset>{first}{second}</daoset>"):
        files = [(v.text, v.attributes["uri"]) for v in component(did).description["primary_locator"]]
        assert files == [("Recto", "https://example.org/1"), ("Verso", "2.jpg")]


def test_languages_read_with_their_scripts():
    sets = (
        '<languageset><language langcode="ger"/><script>Kurrent</script></languageset>'
        '<languageset><language>Latein</language><script scriptcode="Latn"/></languageset>'
    )
    unit = component(
        f"<langmaterial>{sets}<descriptivenote><p>Meist Deutsch</p></descriptivenote></langmaterial>"
    )
    assert texts(unit, "language") == ["German (Kurrent); Latein (Latn)\n\nMeist Deutsch"]


def test_chronology_and_legal_status_become_text():
    events = "<chronitemset><geogname><part>Bern</part></geogname><event>Bau</event></chronitemset>"
    unit = component(
        body=f"<bioghist><chronlist><chronitem>{FROM_TO}{events}</chronitem><chronitem>"
        '<datesingle standarddate="1853"/><event>Zoll</event></chronitem></chronlist></bioghist>'
        "<legalstatus><p>Depositum</p></legalstatus>"
    )
    assert texts(unit, "history") == ["1840-1844: Bern; Bau\n1853: Zoll"]
    assert texts(unit, "access_conditions") == ["Depositum"]


def test_coordinates_are_kept_and_are_no_part_of_the_name_of_a_place():
    point = '<geographiccoordinates coordinatesystem="WGS84">46.9, 7.4</geographiccoordinates>'
    unit = component(body=f"<controlaccess><geogname><part>Bern</part>{point}</geogname></controlaccess>")
    assert unit.links[0].mention == Mention(Kind.PLACE, "Bern")
    assert ("controlaccess/geogname/geographiccoordinates", "46.9, 7.4") in kept(unit)


def test_relation_to_a_person_is_a_link_with_function_note_and_dates():
    content = (
        f"<relationentry>Kern, Ida</relationentry>{FROM_TO}<descriptivenote><p>Pläne</p></descriptivenote>"
    )
    attributes = 'href="P1" arcrole="architect" linkrole="http://xmlns.com/foaf/0.1/Person"'
    (link,) = component(body=relation("cpf", content, attributes)).links
    assert (link.mention, link.function) == (Mention(Kind.PERSON, "Kern, Ida", "P1"), "architect")
    assert (link.note, link.dates[0].end) == ("Pläne", "1844")


def test_relation_to_a_resource_is_a_related_unit_and_foreign_markup_in_it_is_kept():
    wrap = '<objectxmlwrap><title xmlns="http://purl.org/dc/terms/">Brückenbuch</title></objectxmlwrap>'
    unit = component(body=relation("resource", f"<relationentry>B 7</relationentry>{wrap}", 'href="urn:b7"'))
    assert (texts(unit, "related_units"), unit.links) == (["B 7 (urn:b7)"], [])
    assert [text for _, text in kept(unit)] == ["Brückenbuch"]


@pytest.mark.parametrize(
    ("did", "body"),
    [
        (structured("<datesingle>1777</datesingle>", INTERNAL), ""),
        (structured(f'<dateset {INTERNAL}><datesingle standarddate="1777"/>{FROM_TO}</dateset>'), ""),
        (structured(f'<daterange><todate {INTERNAL} standarddate="1777"/></daterange>'), ""),
        (structured("<datesingle standarddate='1777'/>", INTERNAL) + "<unitdate>s. d.</unitdate>", ""),
        (f"<physdescset {INTERNAL}>{measure(1777, 'm')}{measure(1, 'kg')}</physdescset>", ""),
        (measure(1777, "m").replace("<quantity", f"<quantity {INTERNAL}"), ""),
        (measure(1, "1777").replace("<unittype", f"<unittype {INTERNAL}"), ""),
        (f'<daoset {INTERNAL}><dao daotype="derived" href="1777"/><dao daotype="derived"/></daoset>', ""),
        (f"<didnote {INTERNAL}>1777</didnote>", ""),
        (
            f"<origination><name><part>A</part><part {INTERNAL}>1777</part></name></origination>",
            "",
        ),
        (f'<origination><name identifier="1777"><part {INTERNAL}>Kern</part></name></origination>', ""),
        ("", f"<odd><p>A<footnote {INTERNAL}><p>1777</p></footnote></p></odd>"),
        ("", f"<legalstatus {INTERNAL}><p>1777</p></legalstatus>"),
        ("", relation("cpf", f"<relationentry {INTERNAL}>Kern</relationentry>", 'href="1777"')),
        ("", relation("cpf", f"<descriptivenote {INTERNAL}><p>1777</p></descriptivenote>", 'href="P1"')),
        ("", relation("resource", "<relationentry>1777</relationentry>", INTERNAL)),
        (
            "",
            "<controlaccess><geogname><part>Bern</part><geographiccoordinates coordinatesystem='x' "
            f"{INTERNAL}>1777</geographiccoordinates></geogname></controlaccess>",
        ),
    ],
)
def test_what_is_internal_is_stored_but_never_public(did, body):
    unit = component(did, body)
    assert "1777" in everything(unit)
    assert "1777" not in public_part(unit)


def test_file_that_breaks_ead3_is_read_with_a_warning_for_each_fault():
    did = "<origination><persname>Kern, Ida</persname></origination><daogrp/>"
    units, warnings = read(finding_aid(inventory(did, ""), header=CONTROL, root=ROOT))
    assert units[0].links[0].mention.name == "Kern, Ida"
    assert [cause for _, cause in warnings] == [
        "text may not stand directly in <persname>",
        "<persname> lacks <part>",
        "<daogrp> is not an element of EAD3",
    ]


def test_the_surname_leads_a_name_whatever_the_order_of_its_parts():
    parts = '<part localtype="forename">Ida</part> <part localtype="surname">Kern</part>'
    (link,) = component(body=f"<controlaccess><persname>{parts}</persname></controlaccess>").links
    assert link.mention.name == "Kern, Ida"


def test_a_quantity_with_a_decimal_comma_is_a_number():
    (extent,) = component(TITLE + measure("1,5", "Laufmeter")).description["extent"]
    assert (extent.text, extent.attributes["unit"]) == ("1,5", "Laufmeter")
