<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-029</recordId>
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
        <part>Wetterwarte auf dem Aarebogen</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Meteorologische Station Länggasse</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1864">1864</fromDate>
          <toDate standardDate="1971">1971</toDate>
        </dateRange>
      </existDates>
      <legalStatus>
        <term>Private Anstalt, ab 1900 öffentlich</term>
      </legalStatus>
      <biogHist>
        <p>Beobachtete Wetter und Pegel und betreute Regenmesser im Emmental.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="temporal-later" xlink:type="simple" xlink:arcrole="predecessor-of" xlink:role="corporateBody" xlink:href="aarebogen-030">
        <relationEntry>Abteilung für Meteorologie und Lufthygiene</relationEntry>
        <date standardDate="1972">1972</date>
        <descriptiveNote>
          <p>Personal und Instrumente gingen an die Abteilung über.</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>V 10.3.2 Gründung der Abteilung</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>G 3.2.3 Klagen über Rauch und Russ</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
