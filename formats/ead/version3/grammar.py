"""What EAD3 allows in each element, with the elements that its "undeprecated" form keeps from EAD 2002."""

from formats.ead.grammar import EAD_2002, NAMES, Grammar, by_name

_BASIC = "abbr|emph|expan|foreign|lb|ptr|ref"
_TERMS = f"{NAMES}|title"
_RICH = f"{_BASIC}|{_TERMS}|date|footnote|num|quote"
_BLOCKS = "chronlist|list|table|blockquote|p"
_AGENTS = "corpname|famname|name|persname"
_DATES = "datesingle|daterange|dateset"
_DID = (
    "abstract|container|dao|daoset|didnote|langmaterial|materialspec|origination|physdescset|physdesc"
    "|physdescstructured|physloc|repository|unitdate|unitdatestructured|unitid|unittitle"
)
_SECTIONS = (
    "accessrestrict|accruals|acqinfo|altformavail|appraisal|arrangement|bibliography|bioghist|controlaccess"
    "|custodhist|descgrp|fileplan|index|legalstatus|odd|originalsloc|otherfindaid|phystech|prefercite"
    "|processinfo|relatedmaterial|scopecontent|separatedmaterial|userestrict"
)
_DESCRIPTION = f"did ({_SECTIONS}|relations)*"
_IN_SECTION = {
    "controlaccess": f"|{_TERMS}",
    "descgrp": f"|{_SECTIONS}",
    **by_name({"bibliography otherfindaid relatedmaterial separatedmaterial": "|archref|bibref"}),
}
_AS_BEFORE = (
    "filedesc editionstmt publicationstmt seriesstmt frontmatter titlepage div ptrgrp address list defitem"
    " table tgroup thead tbody row lb ptr colspec abbr expan"
)

_CONTENT = {
    **{name: EAD_2002.content[name] for name in _AS_BEFORE.split()},
    **{name: f"head? ({_BLOCKS}|{name}{_IN_SECTION.get(name, '')})+" for name in _SECTIONS.split("|")},
    **{f"c{depth:02}": f"head? {_DESCRIPTION} (thead? c{depth + 1:02})*" for depth in range(1, 12)},
    "c12": f"head? {_DESCRIPTION}",
    "c": f"head? {_DESCRIPTION} (thead? c)*",
    "ead": "control frontmatter? archdesc",
    "control": (
        "recordid otherrecordid* representation* filedesc maintenancestatus publicationstatus?"
        " maintenanceagency languagedeclaration* conventiondeclaration* rightsdeclaration*"
        " localtypedeclaration* localcontrol* maintenancehistory sources?"
    ),
    "titlestmt": "titleproper+ subtitle* author* sponsor*",
    "notestmt": "controlnote+",
    "maintenanceagency": "agencycode? otheragencycode* agencyname+ descriptivenote?",
    "languagedeclaration": "language script descriptivenote?",
    "conventiondeclaration rightsdeclaration localtypedeclaration": "abbr? citation descriptivenote?",
    "localcontrol": "term? (datesingle|daterange)?",
    "maintenancehistory": "maintenanceevent+",
    "maintenanceevent": "eventtype eventdatetime agenttype agent eventdescription*",
    "sources": "source+",
    "source": "sourceentry* objectxmlwrap? descriptivenote?",
    "archdesc": f"runner* did ({_SECTIONS}|relations|dsc)*",
    "did": f"head? ({_DID})+",
    "dsc": f"head? ({_BLOCKS})* thead? (c+|c01+)?",
    "dao": "descriptivenote?",
    "daoset": "dao dao+ descriptivenote?",
    "langmaterial": "(language|languageset)+ descriptivenote?",
    "languageset": "language+ script+ descriptivenote?",
    "physdescset": "physdescstructured physdescstructured+",
    "physdescstructured": "quantity unittype (physfacet|dimensions)* descriptivenote?",
    "origination": f"({_AGENTS})+",
    "repository": f"({_AGENTS})+ address?",
    "unitdatestructured": f"({_DATES})",
    "daterange": "fromdate? todate?",
    "dateset": "(datesingle|daterange) (datesingle|daterange)+",
    _TERMS.replace("|", " "): "part+",
    "geogname": "part+ geographiccoordinates*",
    "index": f"head? ({_BLOCKS})* (listhead? indexentry+|index+)",
    "indexentry": f"(namegrp|{_TERMS}) (ptrgrp|ptr|ref)? indexentry*",
    "namegrp": f"({_TERMS})+",
    "relations": "relation+",
    "relation": f"relationentry* objectxmlwrap? ({_DATES})? geogname? descriptivenote?",
    "descriptivenote": "p+",
    "controlnote footnote": f"({_BLOCKS})+",
    "blockquote": "(chronlist|list|table|p)+",
    "chronlist": "head? listhead? chronitem+",
    "chronitem": f"({_DATES}) (geogname? event|chronitemset+)",
    "chronitemset": "geogname* event+",
    "listhead": "head01? head02? head03?",
    "recordid otherrecordid representation maintenancestatus publicationstatus agencycode otheragencycode"
    " agencyname term eventtype eventdatetime agenttype agent eventdescription sourceentry relationentry"
    " quantity unittype geographiccoordinates language script foreign objectxmlwrap": "#",
    "titleproper subtitle author sponsor edition publisher citation container didnote materialspec physloc"
    " unitdate unitid label head head01 head02 head03 addressline datesingle fromdate todate date emph num"
    " quote runner extent": f"#{_BASIC}",
    "part": f"#{_BASIC}|date",
    "dimensions": f"#{_BASIC}|dimensions",
    "abstract physfacet archref ref": f"#{_RICH}",
    "p event item entry": f"#{_RICH}|list",
    "physdesc": f"#{_RICH}|dimensions|physfacet|extent",
    "unittitle bibref": f"#{_RICH}|unitdate|bibseries|edition|imprint",
    "bibseries imprint": f"#{_RICH}|publisher",
}

_COMMON = "id altrender audience lang script encodinganalog localtype"
_SOURCE = "source rules identifier"
_LINK = "href linkrole arcrole linktitle show actuate"
_CALENDAR = "certainty era calendar"
_ATTRIBUTES_AS_BEFORE = "table tgroup colspec thead tbody row entry head abbr expan runner"
# Beyond the common ones.
_ATTRIBUTES = {
    "ead": "relatedencoding base",
    "control": (
        "relatedencoding base langencoding scriptencoding dateencoding countryencoding repositoryencoding"
    ),
    "recordid": "instanceurl",
    "representation citation source": f"{_LINK} lastdatetimeverified",
    "maintenancestatus publicationstatus eventtype agenttype": "value",
    "maintenanceagency": "countrycode",
    "eventdatetime": "standarddatetime",
    "sources relations": "base",
    "term": f"{_SOURCE} transliteration lastdatetimeverified",
    "sourceentry relationentry": "transliteration",
    "titleproper emph foreign quote": "render",
    "archdesc": "level otherlevel relatedencoding base",
    "c c01 c02 c03 c04 c05 c06 c07 c08 c09 c10 c11 c12": "level otherlevel base tpattern",
    "dsc": "dsctype otherdsctype tpattern",
    "abstract didnote langmaterial materialspec physdesc origination repository": "label",
    "container physloc": "label parent containerid",
    "dao": f"label {_LINK} identifier xpointer entityref daotype otherdaotype coverage",
    "daoset": "label coverage base",
    "physdescset": "label coverage parallel",
    "physdescstructured": "label coverage physdescstructuredtype otherphysdescstructuredtype",
    "quantity": "approximate",
    "unittype part physfacet": _SOURCE,
    "dimensions extent": "label unit",
    "unitdate": f"label unitdatetype datechar {_CALENDAR} normal",
    "unitdatestructured": f"label unitdatetype datechar {_CALENDAR}",
    "date": f"{_CALENDAR} normal",
    "datesingle fromdate todate": "standarddate notbefore notafter",
    "unittitle": "label normal",
    "unitid": "label countrycode repositorycode identifier",
    _TERMS.replace("|", " "): f"{_SOURCE} normal relator render",
    "geographiccoordinates": "coordinatesystem",
    "language": "label langcode",
    "script": "label scriptcode",
    "list": "listtype mark numeration",
    "footnote": "show actuate",
    "ptr ref": f"{_LINK} target xpointer entityref",
    "relation": f"{_LINK} relationtype otherrelationtype lastdatetimeverified",
    **{name: " ".join(EAD_2002.attributes[name]) for name in _ATTRIBUTES_AS_BEFORE.split()},
}

EAD3 = Grammar(
    "EAD3",
    by_name(_CONTENT),
    {
        name: frozenset(f"{_COMMON} {own}".split())
        for name, own in (dict.fromkeys(by_name(_CONTENT), "") | by_name(_ATTRIBUTES)).items()
    },
    required=EAD_2002.required
    | by_name({"maintenancestatus publicationstatus eventtype agenttype": "value"})
    | {"dao": "daotype", "relation": "relationtype", "physdescstructured": "coverage"},
    choices={
        "audience": EAD_2002.choices["audience"],
        "level": EAD_2002.choices["level"],
        "unitdatetype": ("bulk", "inclusive"),
        "coverage": ("whole", "part"),
        "listtype": ("deflist", "unordered", "ordered"),
        "daotype": ("borndigital", "derived", "unknown", "otherdaotype"),
        "relationtype": ("cpfrelation", "resourcerelation", "functionrelation", "otherrelationtype"),
    },
)
