<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-007</recordId>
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
        <part>Stettler, Cécile</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Stettler, Cäcilia</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1855">1855</fromDate>
          <toDate standardDate="1934">1934</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Gutsbesitzerin</term>
      </occupation>
      <biogHist>
        <p>Letzte Bewohnerin des Aarehofs aus der Familie. Sie ordnete die Familienpapiere und schrieb ihre Erinnerungen nieder.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="family" xlink:href="aarebogen-001">
        <relationEntry>Stettler vom Aarehof (Familie)</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="corporateBody" xlink:href="aarebogen-032">
        <relationEntry>Frauenverein am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1890">1890</fromDate>
          <toDate standardDate="1934">1934</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Kassierin der Suppenanstalt</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="died-in" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/aarehof">
        <relationEntry>Aarehof</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>F 1.3.5</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>F 1.5.4 «Hundert Jahre auf dem Aarehof», Erinnerungen</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="depicted">
        <relationEntry>N 4.3.3.1 Cécile Stettler im Garten des Aarehofs</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="owner">
        <relationEntry>V 2.3.2 Aaresteg beim Aarehof</relationEntry>
        <date standardDate="1889">1889</date>
        <descriptiveNote>
          <p>Trat das Land für das Widerlager ab</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>G 3.3.2 Rechnung der Suppenanstalt</relationEntry>
        <dateRange>
          <fromDate standardDate="1895">1895</fromDate>
          <toDate standardDate="1919">1919</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Kassierin</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>G 3.3.4 Hilfe während der Grippe</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
