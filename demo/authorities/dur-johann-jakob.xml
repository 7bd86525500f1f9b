<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-015</recordId>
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
        <part>Dur, Johann Jakob</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Dür, Hans Jakob</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1779">1779</fromDate>
          <toDate standardDate="1846">1846</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Notar</term>
      </occupation>
      <biogHist>
        <p>Notar an der Kramgasse, Vogt der Waisen Stettler und erster Präsident der Baukommission.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="corporateBody" xlink:href="aarebogen-027">
        <relationEntry>Baukommission am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1832">1832</fromDate>
          <toDate standardDate="1841">1841</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Präsident</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="associated-with" xlink:role="person" xlink:href="aarebogen-005">
        <relationEntry>Stettler, Ludwig Amadeus</relationEntry>
        <dateRange>
          <fromDate standardDate="1822">1822</fromDate>
          <toDate standardDate="1833">1833</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Vormund</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>F 1.2.5 Rechnung des Vogts für die Kinder Stettler</relationEntry>
        <dateRange>
          <fromDate standardDate="1822">1822</fromDate>
          <toDate standardDate="1833">1833</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Als Vogt (Vormund)</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>V 2.1.1 Protokolle der Baukommission</relationEntry>
        <dateRange>
          <fromDate standardDate="1832">1832</fromDate>
          <toDate standardDate="1841">1841</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Erster Präsident</p>
        </descriptiveNote>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
