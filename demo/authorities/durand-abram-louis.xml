<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-018</recordId>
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
        <part>Durand, Abram-Louis</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Durand, Abraham Ludwig</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1744">1744</fromDate>
          <toDate standardDate="1816">1816</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Négociant</term>
      </occupation>
      <biogHist>
        <p>Formé à Lyon, il succède à son père en 1779 et ouvre le magasin de Berne.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="family" xlink:href="aarebogen-016">
        <relationEntry>Durand (famille)</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="sibling-of" xlink:role="person" xlink:href="aarebogen-004">
        <relationEntry>Stettler, Marguerite</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="temporal-earlier" xlink:type="simple" xlink:arcrole="successor-of" xlink:role="person" xlink:href="aarebogen-017">
        <relationEntry>Durand, Isaac</relationEntry>
        <date standardDate="1779">1779</date>
        <descriptiveNote>
          <p>À la tête de la maison</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>F 1.3.2 Briefe aus der Zeit des Franzoseneinfalls</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>W 6.1.2 Ouverture du magasin de Berne</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>W 6.2.1 Grands livres</relationEntry>
        <dateRange>
          <fromDate standardDate="1779">1779</fromDate>
          <toDate standardDate="1816">1816</toDate>
        </dateRange>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>W 6.3.1 Copies de lettres aux fournisseurs de Lyon</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>W 6.3.4 Lettres de Marguerite Stettler à son frère</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
