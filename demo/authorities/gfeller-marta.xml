<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-025</recordId>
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
        <part>Gfeller, Marta</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Gfeller, Martha</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1911">1911</fromDate>
          <toDate standardDate="1998">1998</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Meteorologin</term>
      </occupation>
      <biogHist>
        <p>Leitete die Wetterwarte ab 1946 und begann 1961 mit Staubmessungen. Ihre Denkschrift führte zur Gründung der Abteilung.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="employee-of" xlink:role="corporateBody" xlink:href="aarebogen-029">
        <relationEntry>Wetterwarte auf dem Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1938">1938</fromDate>
          <toDate standardDate="1971">1971</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Leiterin ab 1946</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:arcrole="predecessor-of" xlink:role="person" xlink:href="aarebogen-026">
        <relationEntry>Rossier, Paul-André</relationEntry>
        <date standardDate="1972">1972</date>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 10.1.2 Beobachtungsjournale der Station Länggasse</relationEntry>
        <dateRange>
          <fromDate standardDate="1938">1938</fromDate>
          <toDate standardDate="1971">1971</toDate>
        </dateRange>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 10.1.10 Der kalte Februar 1956</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 10.2.1 Erste Staubmessungen in der Altstadt</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 10.3.2 Gründung der Abteilung</relationEntry>
        <date standardDate="1969">1969</date>
        <descriptiveNote>
          <p>Denkschrift</p>
        </descriptiveNote>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
