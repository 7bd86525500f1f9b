<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-003</recordId>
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
        <part>Stettler, Samuel</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Stettler-Durand, Samuel</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1731-02-17">17.2.1731</fromDate>
          <toDate standardDate="1792-01-08">8.1.1792</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Weinhändler</term>
      </occupation>
      <biogHist>
        <p>Übernahm 1758 die Reben in Twann und schenkte den Wein ab 1765 in einem Keller an der Marktgasse aus.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="family" xlink:href="aarebogen-001">
        <relationEntry>Stettler vom Aarehof (Familie)</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="husband-of" xlink:role="person" xlink:href="aarebogen-004">
        <relationEntry>Stettler, Marguerite</relationEntry>
        <dateRange>
          <fromDate standardDate="1761">1761</fromDate>
          <toDate standardDate="1792">1792</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Trauung in Neuenburg</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="grandparent-of" xlink:role="person" xlink:href="aarebogen-005">
        <relationEntry>Stettler, Ludwig Amadeus</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="grandparent-of" xlink:role="person" xlink:href="aarebogen-006">
        <relationEntry>Stettler, Sophie</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="born-in" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/bern">
        <relationEntry>Bern</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>F 1.1.10</relationEntry>
        <descriptiveNote>
          <p>Bräutigam</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>F 1.1.11 Testament des Samuel Stettler</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>F 1.2.2 Rechnung über die Reben in Twann</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>F 1.2.3 Rechnung des Weinkellers an der Marktgasse</relationEntry>
        <dateRange>
          <fromDate standardDate="1765">1765</fromDate>
          <toDate standardDate="1789">1789</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Bis 1789 eigenhändig</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>F 1.3.1 Lettres de Marguerite Durand à Samuel Stettler</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="depicted">
        <relationEntry>F 1.5.2 Schattenriss des Samuel Stettler</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>W 6.5.1 Succession d’Isaac Durand</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
