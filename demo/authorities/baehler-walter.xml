<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-011</recordId>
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
        <part>Bähler, Walter</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1901">1901</fromDate>
          <toDate standardDate="1959">1959</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Bauzeichner</term>
      </occupation>
      <biogHist>
        <p>Zeichner im Bauamt, übernahm 1931 die väterliche Zimmerei.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="employee-of" xlink:role="corporateBody" xlink:href="aarebogen-028">
        <relationEntry>Bauamt am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1922">1922</fromDate>
          <toDate standardDate="1931">1931</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="hierarchical-child" xlink:type="simple" xlink:arcrole="owner-of" xlink:role="corporateBody" xlink:href="aarebogen-013">
        <relationEntry>Zimmerei Bähler</relationEntry>
        <dateRange>
          <fromDate standardDate="1931">1931</fromDate>
          <toDate standardDate="1959">1959</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="parent-of" xlink:role="person" xlink:href="aarebogen-012">
        <relationEntry>Bähler, Markus</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>N 4.2.2 Briefe an den Bruder Walter</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="draughtsman">
        <relationEntry>V 2.2.6 Flussbad im Marzili, Garderoben</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
