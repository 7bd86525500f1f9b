<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink">
  <control>
    <recordId>aarebogen-009</recordId>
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
        <part>Bähler, Helene</part>
        <authorizedForm>local</authorizedForm>
      </nameEntry>
      <nameEntry>
        <part>Baehler, Hélène</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
      <nameEntry>
        <part>Bähler, Leni</part>
        <alternativeForm>local</alternativeForm>
      </nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1898-04-23">23.4.1898</fromDate>
          <toDate standardDate="1984-11-02">2.11.1984</toDate>
        </dateRange>
      </existDates>
      <occupation>
        <term>Fotografin</term>
      </occupation>
      <biogHist>
        <p>Lernte bei Emil Zurbuchen und führte von 1923 bis 1968 ein eigenes Atelier in der Länggasse.</p>
        <p>Vom Vater mit dem Holzbau vertraut, fotografierte sie ab 1927 Bauernhäuser und Speicher, oft mit dem Velo unterwegs. Mit Louise Durand veröffentlichte sie 1953 «La maison rurale du Jura».</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="family" xlink:href="aarebogen-008">
        <relationEntry>Bähler aus dem Gohlgraben (Familie)</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="child-of" xlink:role="person" xlink:href="aarebogen-010">
        <relationEntry>Bähler, Gottfried</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="family" xlink:type="simple" xlink:arcrole="sibling-of" xlink:role="person" xlink:href="aarebogen-011">
        <relationEntry>Bähler, Walter</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="pupil-of" xlink:role="person" xlink:href="aarebogen-014">
        <relationEntry>Zurbuchen, Emil</relationEntry>
        <dateRange>
          <fromDate standardDate="1916">1916</fromDate>
          <toDate standardDate="1919">1919</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Lehre als Fotografin</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="colleague-of" xlink:role="person" xlink:href="aarebogen-019">
        <relationEntry>Durand, Louise</relationEntry>
        <dateRange>
          <fromDate standardDate="1928">1928</fromDate>
          <toDate standardDate="1966">1966</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Gemeinsame Reisen im Jura</p>
        </descriptiveNote>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="born-in" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/bern">
        <relationEntry>Bern</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="died-in" xlink:role="place" xlink:href="https://aarebogen.example.org/orte/thun">
        <relationEntry>Thun</relationEntry>
      </cpfRelation>
      <cpfRelation cpfRelationType="associative" xlink:type="simple" xlink:arcrole="member-of" xlink:role="corporateBody" xlink:href="https://cercle-photographes.example.org/">
        <relationEntry>Cercle romand des femmes photographes</relationEntry>
        <dateRange>
          <fromDate standardDate="1931">1931</fromDate>
          <toDate standardDate="1962">1962</toDate>
        </dateRange>
        <descriptiveNote>
          <p>Einziges Mitglied aus Bern. Das Archiv des Cercle liegt nicht bei uns.</p>
        </descriptiveNote>
      </cpfRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>N 4.1.1 Taufschein, Zeugnisse und Lehrbrief</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>N 4.1.2 Tagebücher</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="depicted">
        <relationEntry>N 4.1.4 Selbstbildnis mit Plattenkamera</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.1.4 Selbstbildnis mit Plattenkamera</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="subjectOf" xlink:type="simple" xlink:arcrole="subject">
        <relationEntry>N 4.1.5 Nachrufe</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>N 4.2.1 Briefe von Louise Durand</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="sender">
        <relationEntry>N 4.2.2 Briefe an den Bruder Walter</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="recipient">
        <relationEntry>N 4.2.3 Briefwechsel mit der Druckerei zum Aarebogen</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3 Fotografien</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.1.1 Bauernhäuser um Langnau</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.1.2 Speicher in Trub</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.1.6 Fermes des Franches-Montagnes</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.1.6a Fermes des Franches-Montagnes, zweite Reise</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.1.10 Stöckli und Ofenhäuser bei Murten</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.2.1 Markttag in der Marktgasse</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.2.2 Hinterhöfe und Werkstätten der Länggasse</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.2.4 Der Aarehof vor dem Abbruch</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.3.1 Cécile Stettler im Garten des Aarehofs</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.3.3.2 Die Architektin Verena Lüthi am Zeichentisch</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>N 4.4.1 Feldbücher</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>N 4.4.2</relationEntry>
        <descriptiveNote>
          <p>Tafeln</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="author">
        <relationEntry>N 4.4.3 Lichtbildvorträge</relationEntry>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="owner">
        <relationEntry>V 2.4.2 Länggasse: Atelieranbau mit Glasdach</relationEntry>
        <descriptiveNote>
          <p>Gesuchstellerin</p>
        </descriptiveNote>
      </resourceRelation>
      <resourceRelation resourceRelationType="other" xlink:type="simple" xlink:arcrole="photographer">
        <relationEntry>W 6.4.4 Photographies des vitrines</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>
