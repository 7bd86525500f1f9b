<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-012</recordId>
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
        <part>Bähler, Markus</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1934">1934</fromDate>
          <toDate standardDate="2011">2011</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Sekundarlehrer</term>
      </occupation>
      <biogHist>
        <p>Verwahrte den Nachlass seiner Tante und schenkte ihn 1991 dem Archiv.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="nephew-or-niece-of" xlink:role="person" xlink:href="aarebogen-009">
        <relationEntry>Bähler, Helene</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="corporateBody" xlink:href="aarebogen-031">
        <relationEntry>Länggass-Leist am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1970">1970</fromDate>
          <toDate standardDate="2011">2011</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Sekretär von 1981 bis 2004</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>N 4.1.5 Nachrufe</relationEntry>
        <descriptiveNote>
          <p>Lebenslauf für die Abdankung</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>N 4.2.4 Briefwechsel über die Pflege der Schwägerin</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>G 3.1.3 Protokolle</relationEntry>
        <dateRange>
          <fromDate standardDate="1981">1981</fromDate>
          <toDate standardDate="2004">2004</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Sekretär</p>
        </descriptiveNote>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
