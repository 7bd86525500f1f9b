<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-001</recordId>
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
      <entityType>family</entityType>
      <nameEntry>
        <part>Stettler vom Aarehof (Familie)</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Stetler (Familie)</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1668">1668</fromDate>
          <toDate standardDate="1934">1934</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Gutsbesitzer und Weinhändler, seit 1668 auf dem Aarehof. Der Zweig erlosch 1934 mit Cécile Stettler.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-child" xlink:type="simple" xlink:arcrole="owner-of" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/aarehof">
        <relationEntry>Aarehof</relationEntry>
        <dateRange>
          <fromDate standardDate="1668">1668</fromDate>
          <toDate standardDate="1934">1934</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="relative-of" xlink:role="family" xlink:href="aarebogen-016">
        <relationEntry>Durand (famille)</relationEntry>
        <date standardDate="1761">1761</date>
        <descriptiveNote>
          <p>Durch die Heirat von Samuel Stettler und Marguerite Durand</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>F 1.5.1 Stammbaum der Familie</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>F 1.5.4 «Hundert Jahre auf dem Aarehof», Erinnerungen</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>V 2.4.4 Aarehof: Abbruch und Neubau einer Wohnsiedlung</relationEntry>
        <descriptiveNote>
          <p>Frühere Eigentümer</p>
        </descriptiveNote>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
