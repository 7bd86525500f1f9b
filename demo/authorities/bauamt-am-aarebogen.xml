<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-028</recordId>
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
      <nameEntryParallel>
        <nameEntry xml:lang="de">
          <part>Bauamt am Aarebogen</part>
          <preferredForm>local</preferredForm>
        </nameEntry>
        <nameEntry xml:lang="fr">
          <part>Service des constructions de l’Aarebogen</part>
        </nameEntry>
        <authorizedForm>local</authorizedForm>
      </nameEntryParallel>
      <nameEntry>
        <part>Baudirektion am Aarebogen</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1888">1888</fromDate>
        </dateRange>
      </existDates>
      <legalStatus>
        <term>Amtsstelle</term>
      </legalStatus>
      <biogHist>
        <p>Bewilligt private Bauten und plant und unterhält die öffentlichen. Seit 1972 gehört auch die Lufthygiene dazu.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="hierarchical-child" xlink:type="simple" xlink:arcrole="superior-of" xlink:role="corporateBody" xlink:href="aarebogen-030">
        <relationEntry>Abteilung für Meteorologie und Lufthygiene</relationEntry>
        <dateRange>
          <fromDate standardDate="1972">1972</fromDate>
        </dateRange>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>G 3.2.2 Eingaben für eine Tramlinie</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>G 3.2.5 Verkehrsberuhigung</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
