<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-030</recordId>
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
          <part>Abteilung für Meteorologie und Lufthygiene</part>
          <preferredForm>local</preferredForm>
        </nameEntry>
        <nameEntry xml:lang="fr">
          <part>Division de météorologie et d’hygiène de l’air</part>
        </nameEntry>
        <authorizedForm>local</authorizedForm>
      </nameEntryParallel>
      <nameEntry>
        <part>AML</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1972">1972</fromDate>
        </dateRange>
      </existDates>
      <legalStatus>
        <term>Amtsstelle</term>
      </legalStatus>
      <biogHist>
        <p>Führt die Wetterbeobachtungen weiter, misst Schadstoffe und kontrolliert Feuerungen.</p>
      </biogHist>
    </description>
    <relations>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="publisher">
        <relationEntry>V 10.3.1 Jahresberichte</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>V 10.3.2 Gründung der Abteilung</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>G 3.2.3 Klagen über Rauch und Russ</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
