<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-022</recordId>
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
        <part>Durheim, Rosalie</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Durheim, Rosa</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1824">1824</fromDate>
          <toDate standardDate="1880">ca. 1880</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Zeichenlehrerin</term>
      </occupation>
      <biogHist>
        <p>Unterrichtete in Thun und zeichnete Ansichten von Landsitzen und Geschäftshäusern. Nach 1879 verliert sich ihre Spur.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="associated-with" xlink:role="person" xlink:href="aarebogen-006">
        <relationEntry>Stettler, Sophie</relationEntry>
        <dateRange>
          <fromDate standardDate="1848">1848</fromDate>
          <toDate standardDate="1869">1869</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Freundin</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>F 1.3.4 Briefe der Rosalie Durheim an Sophie Stettler</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="draughtsman">
        <relationEntry>F 1.5.3 Der Aarehof von Süden</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="draughtsman">
        <relationEntry>V 2.2.1.2 Ausführungspläne</relationEntry>
        <descriptiveNote>
          <p>Schaubild der Hauptfassade</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="draughtsman">
        <relationEntry>W 6.4.2 Carte d’adresse avec vue du magasin</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
