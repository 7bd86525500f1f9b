<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-010</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <publicationStatus>approved</publicationStatus>
    <maintenanceAgency>
      <agencyName>Archiv am Aarebogen</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="ger">Deutsch</language>
      <script scriptCode="Latn">Lateinisch</script>
    </languageDeclaration>
    <conventionDeclaration>
      <abbreviation>local</abbreviation>
      <citation>Erschliessungsregeln des Archivs am Aarebogen</citation>
    </conventionDeclaration>
    <maintenanceHistory>
      <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime standardDateTime="2024-03-04">4.3.2024</eventDateTime>
        <agentType>machine</agentType>
        <agent>Archiv am Aarebogen</agent>
        <eventDescription>Erfundener Beispieldatensatz.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
  </control>
  <cpfDescription>
    <identity>
      <entityType>person</entityType>
      <nameEntry>
        <part>Bähler, Gottfried</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Bähler, Godi</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1868">1868</fromDate>
          <toDate standardDate="1931">1931</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Zimmermeister</term>
      </occupation>
      <biogHist>
        <p>Kam nach den Wanderjahren 1896 nach Bern und eröffnete eine Zimmerei.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="family" xlink:href="aarebogen-008">
        <relationEntry>Bähler aus dem Gohlgraben (Familie)</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="parent-of" xlink:role="person" xlink:href="aarebogen-011">
        <relationEntry>Bähler, Walter</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="hierarchical-child" xlink:type="simple" xlink:arcrole="owner-of" xlink:role="corporateBody" xlink:href="aarebogen-013">
        <relationEntry>Zimmerei Bähler</relationEntry>
        <dateRange>
          <fromDate standardDate="1896">1896</fromDate>
          <toDate standardDate="1931">1931</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Gründer</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="born-in" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/langnau-im-emmental">
        <relationEntry>Langnau im Emmental</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>N 4.1.3 Papiere des Vaters Gottfried Bähler</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="depicted">
        <relationEntry>N 4.3.1.2 Speicher in Trub</relationEntry>
        <descriptiveNote>
          <p>Auf drei Aufnahmen als Massstab</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="draughtsman">
        <relationEntry>V 2.4.2 Länggasse: Atelieranbau mit Glasdach</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
