<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-019</recordId>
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
      <entityType>person</entityType>
      <nameEntry>
        <part>Durand, Louise</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1893">1893</fromDate>
          <toDate standardDate="1971">1971</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Ethnographe</term>
      </occupation>
      <biogHist>
        <p>Enseignante à Bienne, elle consacre ses vacances à l’étude de la maison rurale jurassienne. Dernière associée de la maison Durand.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="family" xlink:href="aarebogen-016">
        <relationEntry>Durand (famille)</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="died-in" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/biel-bienne">
        <relationEntry>Biel/Bienne</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>N 4.2.1 Briefe von Louise Durand</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>N 4.3.1.6 Fermes des Franches-Montagnes</relationEntry>
        <descriptiveNote>
          <p>Bildlegenden</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>N 4.4.2</relationEntry>
        <descriptiveNote>
          <p>Text</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>W 6.1.4 Liquidation</relationEntry>
        <descriptiveNote>
          <p>Liquidatrice</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>W 6.5.2 Notes généalogiques</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
