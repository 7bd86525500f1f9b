<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-016</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <publicationStatus>approved</publicationStatus>
    <maintenanceAgency>
      <agencyName>Archiv am Aarebogen</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="fre">français</language>
      <script scriptCode="Latn">latin</script>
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
        <eventDescription>Notice inventée pour la démonstration.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
  </control>
  <cpfDescription>
    <identity>
      <entityType>family</entityType>
      <nameEntry>
        <part>Durand (famille)</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Durand (Familie)</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1700">ca. 1700</fromDate>
          <toDate standardDate="1971">1971</toDate>
        </dateRange>
      </existDates>
      <biogHist>
        <p>Famille de négociants d’origine huguenote, établie à Neuchâtel puis à Berne.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-child" xlink:type="simple" xlink:arcrole="owner-of" xlink:role="corporateBody" xlink:href="aarebogen-020">
        <relationEntry>Durand &amp; Cie</relationEntry>
        <dateRange>
          <fromDate standardDate="1752">1752</fromDate>
          <toDate standardDate="1958">1958</toDate>
        </dateRange>
      </cpfRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>W 6.5.2 Notes généalogiques</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
