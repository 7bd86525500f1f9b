<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-027</recordId>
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
        <part>Baukommission am Aarebogen</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Bau-Commission</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1832">1832</fromDate>
          <toDate standardDate="1887">1887</toDate>
        </dateRange>
      </existDates>
      <legalStatus>
        <term>Behörde</term>
      </legalStatus>
      <biogHist>
        <p>Kommission von sieben Mitgliedern im Ehrenamt. Sie prüfte Baugesuche und vergab öffentliche Arbeiten.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:arcrole="predecessor-of" xlink:role="corporateBody" xlink:href="aarebogen-028">
        <relationEntry>Bauamt am Aarebogen</relationEntry>
        <date standardDate="1888">1888</date>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 2.2.1.1 Bericht des Preisgerichts</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>G 3.2.1 Bittschrift für ein Schulhaus</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
