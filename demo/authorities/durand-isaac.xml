<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-017</recordId>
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
        <part>Durand, Isaac</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Durant, Isaac</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1708">1708</fromDate>
          <toDate standardDate="1779">1779</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Négociant</term>
      </occupation>
      <biogHist>
        <p>Fonde en 1752 un commerce de draps et d’indiennes à Neuchâtel.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="family" xlink:href="aarebogen-016">
        <relationEntry>Durand (famille)</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="parent-of" xlink:role="person" xlink:href="aarebogen-018">
        <relationEntry>Durand, Abram-Louis</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="died-in" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/neuchatel">
        <relationEntry>Neuchâtel</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>W 6.1.1 Acte de société</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>W 6.2.1 Grands livres</relationEntry>
        <dateRange>
          <fromDate standardDate="1752">1752</fromDate>
          <toDate standardDate="1779">1779</toDate>
        </dateRange>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>W 6.3.1 Copies de lettres aux fournisseurs de Lyon</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>W 6.5.1 Succession d’Isaac Durand</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
