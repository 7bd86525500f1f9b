"""What the classes and properties of SKOS and its neighbours mean for a descriptor.

Where several have one meaning, the first is the one to write.
"""

from typing import TypeVar

from formats.records import Kind, NameForm, ReferenceKind

_Meaning = TypeVar("_Meaning")


def _by_name(table: dict[_Meaning, str]) -> dict[str, _Meaning]:
    return {name: meaning for meaning, names in table.items() for name in names.split()}


KINDS = _by_name(
    {
        Kind.PLACE: "rico:Place schema:Place schema:AdministrativeArea schema:City schema:Country"
        " schema:State gn:Feature geo:SpatialThing geo:Point gsp:Feature dct:Location edm:Place"
        " crm:E53_Place mads:Geographic gndo:PlaceOrGeographicName gndo:AdministrativeUnit gndo:Country"
        " gndo:TerritorialCorporateBodyOrAdministrativeUnit gndo:NaturalGeographicUnit"
        " gndo:BuildingOrMemorial",
        Kind.PERSON: "rico:Person foaf:Person schema:Person crm:E21_Person mads:PersonalName gndo:Person"
        " gndo:DifferentiatedPerson gndo:RoyalOrMemberOfARoyalHouse",
        Kind.FAMILY: "rico:Family mads:FamilyName gndo:Family",
        Kind.CORPORATE_BODY: "rico:CorporateBody foaf:Organization schema:Organization org:Organization"
        " org:FormalOrganization crm:E40_Legal_Body mads:CorporateName gndo:CorporateBody gndo:Company"
        " gndo:OrganOfCorporateBody",
        Kind.ACTIVITY: "rico:Activity rico:ActivityType",
        Kind.SUBJECT: "mads:Topic",
    }
)

NOT_CONCEPTS = frozenset(
    {
        *("skos:ConceptScheme", "skos:Collection", "skos:OrderedCollection", "skosxl:Label"),
        *("isothes:ConceptGroup", "isothes:ThesaurusArray", "owl:Ontology", "owl:Class", "rdfs:Class"),
        *("rdf:Property", "owl:ObjectProperty", "owl:DatatypeProperty", "owl:AnnotationProperty"),
    }
)
"""Classes whose members may carry SKOS labels without being descriptors."""

SCHEME_PROPERTIES = ("skos:inScheme", "skos:topConceptOf")

POINTS_OUTSIDE = (
    *SCHEME_PROPERTIES,
    *("dc:creator", "dc:publisher", "dc:contributor", "dct:creator", "dct:publisher", "dct:contributor"),
    *("skos:exactMatch", "skos:closeMatch", "skos:broadMatch", "skos:narrowMatch", "skos:relatedMatch"),
    *("foaf:focus", "rdf:type"),
)
"""What these point to is no descriptor just because it has a label."""

LABELS = _by_name(
    {
        NameForm.PREFERRED: "skos:prefLabel skosxl:prefLabel",
        NameForm.VARIANT: "skos:altLabel skosxl:altLabel skos:hiddenLabel skosxl:hiddenLabel",
    }
)
OTHER_NAMES = frozenset({"rdfs:label", "foaf:name", "schema:name", "gn:name", "rico:name"})
"""Variants, but the first choice where there is no preferred label."""

REFERENCES = _by_name(
    {
        ReferenceKind.BROADER: "skos:broader isothes:broaderGeneric isothes:broaderPartitive"
        " isothes:broaderInstantial rico:isOrWasContainedBy rico:isDirectlyContainedBy"
        " schema:containedInPlace gn:parentFeature",
        ReferenceKind.NARROWER: "skos:narrower isothes:narrowerGeneric isothes:narrowerPartitive"
        " isothes:narrowerInstantial rico:containsOrContained rico:directlyContains schema:containsPlace",
        ReferenceKind.SEE_ALSO: "skos:related",
    }
)

SAME = frozenset({"skos:exactMatch", "owl:sameAs", "schema:sameAs"})
CODES = frozenset(
    {"skos:notation", "dc:identifier", "dct:identifier", "rico:identifier", "schema:identifier"}
)

ELEMENTS = _by_name(
    {
        "definition": "skos:definition skos:scopeNote dc:description dct:description schema:description"
        " rico:generalDescription",
        "history": "skos:historyNote rico:history",
        "other_description": "skos:note skos:example rdfs:comment rico:note",
        "sources": "dc:source dct:source",
        "bibliography": "dct:bibliographicCitation",
        "maintenance": "dct:created dct:modified",
        "maintenance_notes": "skos:editorialNote skos:changeNote",
        # Identifiers decide which records are one descriptor, so a match that is only close is a link.
        "external_links": "rdfs:seeAlso skos:closeMatch skos:broadMatch skos:narrowMatch skos:relatedMatch"
        " foaf:page foaf:homepage foaf:focus foaf:isPrimaryTopicOf schema:url"
        " foaf:depiction foaf:img schema:image",
    }
)
"""Keys of `formats.isaar`."""

INTERNAL_NOTE = "repertorium:internalNote"
FLAGS = {
    "owl:deprecated": ("linkable", ("true", "1")),
    "repertorium:publishable": ("publishable", ("false", "0")),
    "repertorium:controlled": ("controlled", ("false", "0")),
}
"""Properties with the flag that they clear, and the values by which they do."""
CODE_LIST = "urn:repertorium:codes:"
"""Leads the datatype of a code whose list has a name but no URI."""

DATES = _by_name(
    {
        "start": "rico:beginningDate rico:birthDate schema:birthDate schema:foundingDate schema:startDate"
        " gndo:dateOfBirth gndo:dateOfEstablishment edm:begin",
        "end": "rico:endDate rico:deathDate schema:deathDate schema:dissolutionDate schema:endDate"
        " gndo:dateOfDeath gndo:dateOfTermination edm:end",
    }
)

COORDINATES = _by_name(
    {
        "latitude": "geo:lat schema:latitude rico:latitude",
        "longitude": "geo:long geo:lon schema:longitude rico:longitude",
        "pair": "geo:lat_long",
        "wkt": "gsp:asWKT",
    }
)
LOCATED_BY = (
    *("geo:location", "schema:geo", "gsp:hasGeometry", "gsp:hasDefaultGeometry", "gsp:hasCentroid"),
    *("rico:hasOrHadPhysicalLocation", "rico:hasOrHadCoordinates", "foaf:focus"),
)
"""Properties that lead to a resource which holds the coordinates."""

GAZETTEERS = ("geonames.org/", "vocab.getty.edu/tgn/", "ortsnamen.ch/", "pleiades.stoa.org/", "geo.admin.ch/")

PROPERTIES = frozenset({*LABELS, *OTHER_NAMES, *REFERENCES, *SAME, *CODES, *ELEMENTS, *DATES, *COORDINATES})
