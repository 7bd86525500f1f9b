<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-013</recordId>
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
        <part>Zimmerei Bähler</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>G. Bähler &amp; Sohn</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1896">1896</fromDate>
          <toDate standardDate="1959">1959</toDate>
        </dateRange>
      </existDates>
      <legalStatus>
        <term>Einzelfirma</term>
      </legalStatus>
      <biogHist>
        <p>Zimmerei in der Länggasse, bekannt für weit gespannte Dachstühle.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="supplier-of" xlink:role="corporateBody" xlink:href="aarebogen-028">
        <relationEntry>Bauamt am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1905">1905</fromDate>
          <toDate standardDate="1957">1957</toDate>
        </dateRange>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>V 2.2.10 Schulhaus Bümpliz</relationEntry>
        <descriptiveNote>
          <p>Dachstuhl der Turnhalle</p>
        </descriptiveNote>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
