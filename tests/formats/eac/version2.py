"""Invented EAC-CPF 2.0 files: a small one, and one with every element of the schema."""

from tests.formats.eac.files import ANNA

NAMESPACE = "https://archivists.org/ns/eac/v2"


def record_xml(names=ANNA, description="", relations="", status="new"):
    relations = relations and f"<relations>{relations}</relations>"
    return (
        f'<eac xmlns="{NAMESPACE}"><control maintenanceStatus="{status}"><recordId>P1</recordId>'
        "<maintenanceAgency><agencyName>Burgerarchiv</agencyName></maintenanceAgency><maintenanceHistory>"
        '<maintenanceEvent maintenanceEventType="created"><agent agentType="human">Kern</agent>'
        "<eventDateTime>2020</eventDateTime></maintenanceEvent></maintenanceHistory></control>"
        f'<cpfDescription><identity><entityType value="person"/>{names}</identity>'
        f"<description>{description}</description>{relations}</cpfDescription></eac>"
    )


def _entries(name, plural=""):
    plural = plural or f"{name}s"
    return (
        f'<{plural}><{name} valueURI="http://example.org/@" vocabularySource="@"><term>@</term><term>@</term>'
        f"<date>@</date><placeName>@</placeName>{_NOTE}</{name}><{name}><term>@</term>"
        f"</{name}>{_NOTE}</{plural}>"
    )


_NOTE = "<descriptiveNote><p>@</p></descriptiveNote>"
_DECLARED = f'<reference href="http://example.org/@">@</reference><shortCode>@</shortCode>{_NOTE}'
_WRAP = (
    '<objectXMLWrap><did xmlns="urn:example"><unitid>@</unitid><unittitle>@</unittitle></did></objectXMLWrap>'
)
_PLACE = """<place localType="@"><placeName countryCode="CH">@</placeName><placeRole>@</placeRole>
<geographicCoordinates coordinateSystem="@">@</geographicCoordinates><address><addressLine
addressLineType="street">@</addressLine></address><contact>
<contactLine href="mailto:@">@</contactLine></contact>
<date>@</date></place>"""
# Each "@" becomes a word of its own.
_PATTERN = f"""<eac xmlns="{NAMESPACE}" languageOfElement="de">
<control maintenanceStatus="revised" publicationStatus="published" detailLevel="basic"
languageEncoding="iso639-1">
<recordId>@</recordId><maintenanceAgency><agencyCode status="authorized">@</agencyCode>
<agencyName>@</agencyName>
<agencyName>@</agencyName><otherAgencyCode>@</otherAgencyCode>{_NOTE}</maintenanceAgency>
<maintenanceHistory><maintenanceEvent maintenanceEventType="unknown"><agent agentType="unknown">@</agent>
<eventDateTime standardDateTime="2020">@</eventDateTime><eventDescription>@ <reference>@</reference>
</eventDescription><eventDescription>@</eventDescription></maintenanceEvent></maintenanceHistory>
<sources><source id="s1"><reference href="http://example.org/@">@ <span>@</span></reference>
<reference>@</reference>
<citedRange unit="@">@</citedRange>{_NOTE}{_WRAP}</source>{_NOTE}</sources>
<conventionDeclaration id="c1">{_DECLARED}</conventionDeclaration>
<languageDeclaration languageCode="de">{_NOTE}</languageDeclaration>
<localControl localType="@"><term>@</term><term>@</term><date>@</date></localControl>
<localTypeDeclaration>{_DECLARED}</localTypeDeclaration><rightsDeclaration>{_DECLARED}</rightsDeclaration>
<otherRecordId vocabularySource="@" valueURI="http://example.org/@">@</otherRecordId>
<representation href="http://example.org/@" localType="@">@</representation></control>
<multipleIdentities><cpfDescription><identity><entityType value="person"/>
<nameEntry status="authorized" conventionDeclarationReference="c1" sourceReference="s1">
<part localType="@">@</part>
<part>@</part><useDates><date>@</date></useDates><useDates><date>@</date></useDates></nameEntry>
<nameEntrySet localType="@"><nameEntry preferredForm="true"><part>@</part></nameEntry><nameEntry>
<part>@</part>
</nameEntry><useDates><date>@</date></useDates></nameEntrySet>
<nameEntrySet localType="@"><nameEntry status="authorized"><part>@</part></nameEntry>
<nameEntry status="alternative">
<part>@</part></nameEntry><useDates><date>@</date></useDates></nameEntrySet>
{_entries("otherEntityType")}<identityId localType="@">@</identityId>{_NOTE}</identity>
<description>{_entries("demographicDescription")}{_entries("function")}
<languagesUsed><languageUsed><language languageCode="fr">@</language><language>@</language>
<writingSystem scriptCode="Latn">@</writingSystem>{_NOTE}</languageUsed>{_NOTE}</languagesUsed>
{_entries("legalStatus", "legalStatuses")}{_entries("localDescription")}{_entries("mandate")}
{_entries("occupation")}<places>{_PLACE}{_NOTE}</places>
<biogHist><head>@</head><abstract>@</abstract><p>@ <reference href="http://example.org/@">@</reference>
<span style="@">@</span></p><p><reference href="http://example.org/@">@</reference></p>
<list listType="ordered"><head>@</head><item>@</item><list style="@"><head>@</head><item>@</item>
</list></list>
<chronList><chronItem><dateSet><date>@</date><date>@</date></dateSet>
<event>@</event>{_PLACE}<reference>@</reference>
</chronItem><chronItem><date>@</date><chronItemSet><event>@</event><event>@</event>{_PLACE}</chronItemSet>
<chronItemSet><event>@</event><reference>@</reference></chronItemSet></chronItem></chronList></biogHist>
<existDates><dateRange><fromDate certainty="@" calendar="@" standardDate="1850">@</fromDate>
<toDate status="ongoing">@</toDate></dateRange>{_NOTE}</existDates><existDates>
<date>@</date>{_NOTE}</existDates>
<generalContext><head>@</head><p>@</p></generalContext>
<structureOrGenealogy><list><item>@</item></list></structureOrGenealogy></description>
<relations><relation><targetEntity targetType="family" valueURI="http://example.org/@" vocabularySource="@">
<part localType="@">@</part><part>@</part></targetEntity><date>@</date>{_PLACE}<relationType>@</relationType>
<relationType valueURI="http://example.org/@">@</relationType>
<targetRole>@</targetRole>{_NOTE}{_WRAP}</relation>
<relation><targetEntity targetType="resource"><part>@</part></targetEntity>
<relationType>@</relationType>{_NOTE}
</relation><relation><targetEntity targetType="function"><part>@</part></targetEntity>
<relationType>@</relationType></relation>{_NOTE}</relations>
<alternativeSet><setComponent href="http://example.org/@"><componentEntry>@</componentEntry>{_NOTE}{_WRAP}
</setComponent></alternativeSet></cpfDescription>
<cpfDescription><identity><entityType value="person"/><nameEntry><part>@</part></nameEntry></identity>
</cpfDescription></multipleIdentities></eac>"""
_FIRST, *_REST = _PATTERN.split("@")
FULL = _FIRST + "".join(f"w{number}w{piece}" for number, piece in enumerate(_REST))
