<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-031</recordId>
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
      <entityType>corporateBody</entityType>
      <nameEntry>
        <part>Länggass-Leist am Aarebogen</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Quartierverein am Aarebogen</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1868">1868</fromDate>
        </dateRange>
      </existDates>
      <legalStatus>
        <term>Verein</term>
      </legalStatus>
      <biogHist>
        <p>Vertritt die Anliegen des Quartiers gegenüber den Behörden und richtet das Quartierfest aus.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="temporal-earlier" xlink:type="simple" xlink:arcrole="successor-of" xlink:role="corporateBody" xlink:href="aarebogen-032">
        <relationEntry>Frauenverein am Aarebogen</relationEntry>
        <date standardDate="1974">1974</date>
        <descriptiveNote>
          <p>Zusammenschluss</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>V 2.4.4 Aarehof: Abbruch und Neubau einer Wohnsiedlung</relationEntry>
        <date standardDate="1967">1967</date>
        <descriptiveNote>
          <p>Einsprache</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>V 10.2.5 Abgase des Durchgangsverkehrs in der Länggasse</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
