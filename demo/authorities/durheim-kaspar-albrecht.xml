<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-021</recordId>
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
        <part>Durheim, Kaspar Albrecht</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Dürheim, Caspar</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1829">1829</fromDate>
          <toDate standardDate="1903">1903</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Architekt</term>
      </occupation>
      <biogHist>
        <p>Schüler Ludwig Stettlers, dem er 1858 noch das eigene Wohnhaus anvertraute. Mit dem Schulhaus Länggasse machte er sich einen Namen; 1888 wurde er erster Vorsteher des Bauamts.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="sibling-of" xlink:role="person" xlink:href="aarebogen-022">
        <relationEntry>Durheim, Rosalie</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="employee-of" xlink:role="corporateBody" xlink:href="aarebogen-028">
        <relationEntry>Bauamt am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1888">1888</fromDate>
          <toDate standardDate="1899">1899</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Vorsteher</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="corporateBody" xlink:href="aarebogen-031">
        <relationEntry>Länggass-Leist am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1868">1868</fromDate>
          <toDate standardDate="1903">1903</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Mitgründer</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="owner">
        <relationEntry>F 1.4.2 Wohnhaus Durheim an der Marktgasse</relationEntry>
        <descriptiveNote>
          <p>Bauherr</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>V 2.2.1 Schulhaus Länggasse, Neubau</relationEntry>
        <dateRange>
          <fromDate standardDate="1872">1872</fromDate>
          <toDate standardDate="1875">1875</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Erster Preis und Ausführung</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>V 2.2.1.2 Ausführungspläne</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>V 2.2.1.3 Rechnung über den Bau</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>V 2.3.2 Aaresteg beim Aarehof</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="owner">
        <relationEntry>V 2.4.1 Marktgasse: Wohnhaus Durheim</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>G 3.1.1 Statuten</relationEntry>
        <date standardDate="1868">1868</date>
        <descriptiveNote>
          <p>Erste Fassung</p>
        </descriptiveNote>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
