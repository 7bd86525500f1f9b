<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-020</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <publicationStatus>approved</publicationStatus>
    <maintenanceAgency>
      <agencyName>Archiv am Aarebogen</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="fre">français</language>
      <script scriptCode="Latn">latin</script>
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
        <eventDescription>Notice inventée pour la démonstration.</eventDescription>
      </maintenanceEvent>
    </maintenanceHistory>
  </control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntry>
        <part>Durand &amp; Cie</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Tuchhandlung Durand</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry>
        <part>Isaac Durand et fils</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1752">1752</fromDate>
          <toDate standardDate="1958">1958</toDate>
        </dateRange>
      </existDates>
      <legalStatus>
        <term>Société en commandite</term>
      </legalStatus>
      <biogHist>
        <p>Commerce de draps, de soieries et d’indiennes, à Neuchâtel puis à Berne.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="supplier-of" xlink:role="family" xlink:href="aarebogen-001">
        <relationEntry>Stettler vom Aarehof (Familie)</relationEntry>
        <dateRange>
          <fromDate standardDate="1761">1761</fromDate>
          <toDate standardDate="1930">1930</toDate>
        </dateRange>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="owner">
        <relationEntry>V 2.4.3 Lorraine: Lagerhaus Durand &amp; Cie</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>G 3.3.3 Nähschule</relationEntry>
        <descriptiveNote>
          <p>Stoffspenden</p>
        </descriptiveNote>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
