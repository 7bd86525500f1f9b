<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-026</recordId>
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
        <part>Rossier, Paul-André</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1936">1936</fromDate>
          <toDate standardDate="2014">2014</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Chemiker</term>
      </occupation>
      <biogHist>
        <p>Erster Leiter der Abteilung für Meteorologie und Lufthygiene. Er baute das Messnetz für Schadstoffe auf.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="employee-of" xlink:role="corporateBody" xlink:href="aarebogen-030">
        <relationEntry>Abteilung für Meteorologie und Lufthygiene</relationEntry>
        <dateRange>
          <fromDate standardDate="1972">1972</fromDate>
          <toDate standardDate="1999">1999</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Leiter</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 10.2.2 Schwefeldioxid in der Marktgasse</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 10.2.3 Flechtenkartierung</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 10.2.4 Gutachten zum Waldsterben</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
