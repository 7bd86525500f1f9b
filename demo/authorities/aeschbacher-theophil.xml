<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-024</recordId>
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
        <part>Aeschbacher, Theophil</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Äschbacher, Gottlieb</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1831">1831</fromDate>
          <toDate standardDate="1899">1899</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Physiklehrer</term>
      </occupation>
      <biogHist>
        <p>Richtete 1864 auf dem Dach seines Hauses die Wetterwarte ein und las die Instrumente 35 Jahre lang dreimal täglich ab.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="employee-of" xlink:role="corporateBody" xlink:href="aarebogen-029">
        <relationEntry>Wetterwarte auf dem Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1864">1864</fromDate>
          <toDate standardDate="1899">1899</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Gründer und Leiter</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="corporateBody" xlink:href="aarebogen-031">
        <relationEntry>Länggass-Leist am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1868">1868</fromDate>
          <toDate standardDate="1899">1899</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Kassier</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 10.1.1 Beobachtungsjournale der Station Länggasse</relationEntry>
        <dateRange>
          <fromDate standardDate="1864">1864</fromDate>
          <toDate standardDate="1899">1899</toDate>
        </dateRange>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="draughtsman">
        <relationEntry>V 10.1.6a</relationEntry>
        <descriptiveNote>
          <p>Zuschreibung nach der Handschrift</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>V 10.3.4 Anschaffung von Instrumenten</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>V 10.3.4.1 Rechnung für ein Quecksilberbarometer</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>G 3.1.4 Rechnung und Mitgliederbeiträge</relationEntry>
        <dateRange>
          <fromDate standardDate="1868">1868</fromDate>
          <toDate standardDate="1890">1890</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Kassier</p>
        </descriptiveNote>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
