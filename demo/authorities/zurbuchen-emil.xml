<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-014</recordId>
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
        <part>Zurbuchen, Emil</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1866">1866</fromDate>
          <toDate standardDate="1941">1941</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Fotograf</term>
      </occupation>
      <biogHist>
        <p>Porträtfotograf, der in der Freizeit für die Wetterwarte Wolken aufnahm.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="associated-with" xlink:role="corporateBody" xlink:href="aarebogen-029">
        <relationEntry>Wetterwarte auf dem Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1930">ca. 1930</fromDate>
          <toDate standardDate="1940">1940</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Freiwilliger Beobachter</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>N 4.1.1 Taufschein, Zeugnisse und Lehrbrief</relationEntry>
        <dateRange>
          <fromDate standardDate="1916">1916</fromDate>
          <toDate standardDate="1919">1919</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Lehrmeister</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>V 2.3.4.1 Kramgasse während der Pflästerung</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>V 10.1.11 Wolkenaufnahmen</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>G 3.2.4 Quartierfeste</relationEntry>
        <dateRange>
          <fromDate standardDate="1900">1900</fromDate>
          <toDate standardDate="1925">1925</toDate>
        </dateRange>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>G 3.2.4.2 Kinderumzug vor dem Schulhaus</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
