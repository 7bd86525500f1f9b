<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-005</recordId>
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
        <part>Stettler, Ludwig Amadeus</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Stettler, Louis</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry>
        <part>Stettler, L. A.</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1813-06-02">2.6.1813</fromDate>
          <toDate standardDate="1889-10-21">21.10.1889</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Architekt</term>
      </occupation>
      <biogHist>
        <p>Früh verwaist, studierte er in München und Paris und eröffnete 1841 ein Baubüro in Bern.</p>
        <p>Er baute Wohn- und Landhäuser und die Markthalle. Die Niederlage im Wettbewerb um das Schulhaus Länggasse entzweite ihn mit seinem früheren Schüler Kaspar Durheim.</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="family" xlink:href="aarebogen-001">
        <relationEntry>Stettler vom Aarehof (Familie)</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="sibling-of" xlink:role="person" xlink:href="aarebogen-006">
        <relationEntry>Stettler, Sophie</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="parent-of" xlink:role="person" xlink:href="aarebogen-007">
        <relationEntry>Stettler, Cécile</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="teacher-of" xlink:role="person" xlink:href="aarebogen-021">
        <relationEntry>Durheim, Kaspar Albrecht</relationEntry>
        <dateRange>
          <fromDate standardDate="1846">1846</fromDate>
          <toDate standardDate="1850">1850</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Lehre im Baubüro</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="corporateBody" xlink:href="aarebogen-027">
        <relationEntry>Baukommission am Aarebogen</relationEntry>
        <dateRange>
          <fromDate standardDate="1856">1856</fromDate>
          <toDate standardDate="1880">1880</toDate>
        </dateRange>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="born-in" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/aarehof">
        <relationEntry>Aarehof</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>F 1.2.5 Rechnung des Vogts für die Kinder Stettler</relationEntry>
        <descriptiveNote>
          <p>Mündel</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>F 1.2.6 Rechnung über den Umbau des Aarehofs</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>F 1.3.3</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="draughtsman">
        <relationEntry>F 1.4.1 Studienblätter aus München</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>F 1.4.2 Wohnhaus Durheim an der Marktgasse</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>F 1.4.3 Schulhaus in der Länggasse, Wettbewerbsentwurf</relationEntry>
        <descriptiveNote>
          <p>Zweiter Preis, nicht ausgeführt</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>F 1.4.4 Landhaus am Thunersee</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>F 1.4.5 Entwurf für einen Steg über die Aare</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>N 4.3.2.4 Der Aarehof vor dem Abbruch</relationEntry>
        <descriptiveNote>
          <p>Laube von 1854</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>V 2.1.1 Protokolle der Baukommission</relationEntry>
        <dateRange>
          <fromDate standardDate="1856">1856</fromDate>
          <toDate standardDate="1880">1880</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Mitglied</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="mentioned">
        <relationEntry>V 2.2.1 Schulhaus Länggasse, Neubau</relationEntry>
        <date standardDate="1872">1872</date>
        <descriptiveNote>
          <p>Erhob Einsprache gegen den Entscheid des Preisgerichts</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>V 2.2.2 Markthalle an der Marktgasse</relationEntry>
        <dateRange>
          <fromDate standardDate="1878">1878</fromDate>
          <toDate standardDate="1881">1881</toDate>
        </dateRange>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="architect">
        <relationEntry>V 2.4.1 Marktgasse: Wohnhaus Durheim</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
