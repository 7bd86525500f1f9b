<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-023</recordId>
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
        <part>Lüthi, Verena</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Lüthi-Amrein, Verena</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry>
        <part>Luethi, Vreni</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1919">1919</fromDate>
          <toDate standardDate="2006">2006</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Architektin</term>
      </occupation>
      <biogHist>
        <p>Führte ab 1951 ein eigenes Büro und baute Schulhäuser, Bäder und Siedlungen.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="supplier-of" xlink:role="corporateBody" xlink:href="aarebogen-028">
        <relationEntry>Bauamt am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1954">1954</fromDate>
          <toDate standardDate="1959">1959</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Aufträge für Schulhaus und Flussbad</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="born-in" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/biel-bienne">
        <relationEntry>Biel/Bienne</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="depicted">
        <relationEntry>N 4.3.3.2 Die Architektin Verena Lüthi am Zeichentisch</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>V 2.2.6a Flussbad im Marzili, Erweiterung</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>V 2.2.10 Schulhaus Bümpliz</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>V 2.4.4 Aarehof: Abbruch und Neubau einer Wohnsiedlung</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
