<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-033</recordId>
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
        <part>Druckerei zum Aarebogen</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Verlag zum Aarebogen</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1881">1881</fromDate>
          <toDate standardDate="1987">1987</toDate>
        </dateRange>
      </existDates>
      <legalStatus>
        <term>Aktiengesellschaft</term>
      </legalStatus>
      <biogHist>
        <p>Buchdruckerei in der Matte mit einem kleinen Verlag für Heimatkunde.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="supplier-of" xlink:role="corporateBody" xlink:href="aarebogen-020">
        <relationEntry>Durand &amp; Cie</relationEntry>
        <dateRange>
          <fromDate standardDate="1895">1895</fromDate>
          <toDate standardDate="1950">1950</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Kataloge</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="publisher">
        <relationEntry>F 1.5.4 «Hundert Jahre auf dem Aarehof», Erinnerungen</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>N 4.2.3 Briefwechsel mit der Druckerei zum Aarebogen</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="publisher">
        <relationEntry>N 4.4.2</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>V 10.3.1 Jahresberichte</relationEntry>
        <dateRange>
          <fromDate standardDate="1972">1972</fromDate>
          <toDate standardDate="1987">1987</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Druck</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="publisher">
        <relationEntry>W 6.4.3 Catalogues de saison</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="publisher">
        <relationEntry>G 3.2.4.1 Festzug zum 25-jährigen Bestehen, Programm</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
