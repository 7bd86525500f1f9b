<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-006</recordId>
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
        <part>Stettler, Sophie</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1816">1816</fromDate>
          <toDate standardDate="1894">1894</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Führte den Haushalt auf dem Aarehof und gründete 1872 den Frauenverein.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="family" xlink:href="aarebogen-001">
        <relationEntry>Stettler vom Aarehof (Familie)</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="corporateBody" xlink:href="aarebogen-032">
        <relationEntry>Frauenverein am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1872">1872</fromDate>
          <toDate standardDate="1894">1894</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Präsidentin bis 1886</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>F 1.2.5 Rechnung des Vogts für die Kinder Stettler</relationEntry>
        <descriptiveNote>
          <p>Mündel</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>F 1.2.10 Haushaltungsbuch der Sophie Stettler</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>F 1.3.3</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>F 1.3.4 Briefe der Rosalie Durheim an Sophie Stettler</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>W 6.2.10 Rechnung für Vorhangstoffe an Fräulein Stettler</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>G 3.3.1 Protokolle und Jahresberichte</relationEntry>
        <dateRange>
          <fromDate standardDate="1872">1872</fromDate>
          <toDate standardDate="1886">1886</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Erste Präsidentin</p>
        </descriptiveNote>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
