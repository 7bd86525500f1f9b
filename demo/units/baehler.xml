<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<archivalDescription xmlns="ISADG">
  <identity>
    <referenceCode>N 4</referenceCode>
    <title>Nachlass Helene Bähler</title>
    <dates>
      <fromDate>1889</fromDate>
      <toDate>1984</toDate>
    </dates>
    <descriptionLevel>fonds</descriptionLevel>
    <extentMedium>
      <extent>
        <dataSize unit="lfm">6</dataSize>
      </extent>
    </extentMedium>
  </identity>
  <context>
    <creator>Bähler, Helene</creator>
    <adminBioHistory>Helene Bähler (1898–1984) führte ein Fotoatelier in der Länggasse und nahm während dreier Jahrzehnte Bauernhäuser im Bernbiet, im Jura und im Freiburgischen auf.</adminBioHistory>
    <archivalHistory>Nach der Aufgabe des Ateliers von ihrem Neffen Markus Bähler verwahrt.</archivalHistory>
    <acqInfo>Schenkung von Markus Bähler, 1991</acqInfo>
  </context>
  <contentStructure>
    <scopeContent>
      <content>Glasplatten, Negative und Abzüge, Feldbücher, Briefe und Manuskripte.

Erfundener Beispielbestand: Weder die Unterlagen noch die Personen hat es gegeben.</content>
    </scopeContent>
    <appraisalDestruction>Rund 4000 Passbilder ohne Namen wurden kassiert.</appraisalDestruction>
  </contentStructure>
  <conditionsAccessUse>
    <reproConditions>Reproduktion mit dem Vermerk «Foto Helene Bähler, Archiv am Aarebogen».</reproConditions>
    <languageScripts>Deutsch, Französisch</languageScripts>
  </conditionsAccessUse>
  <archivalDescription>
    <identity>
      <referenceCode>N 4.1</referenceCode>
      <title>Persönliches</title>
      <dates>
        <fromDate>1889</fromDate>
        <toDate>1984</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.1.1</referenceCode>
        <title>Taufschein, Zeugnisse und Lehrbrief</title>
        <dates>
          <fromDate>1898</fromDate>
          <toDate>1919</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Schule</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/schule</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.1.2</referenceCode>
        <title>Tagebücher</title>
        <dates>
          <fromDate>1914</fromDate>
          <toDate>1946</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>11</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Die Jahre 1929 bis 1931 fehlen.</content>
        </scopeContent>
      </contentStructure>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.1.3</referenceCode>
        <title>Papiere des Vaters Gottfried Bähler</title>
        <dates>
          <fromDate>1889</fromDate>
          <toDate>1931</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Gesellenbuch und Aufrichtesprüche.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Handwerk</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/handwerk</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Langnau im Emmental</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/langnau-im-emmental</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.1.4</referenceCode>
        <title>Selbstbildnis mit Plattenkamera</title>
        <dates>
          <pointofTime circa="true">1925</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <scope>image</scope>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Fotografie</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/fotografie</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.1.5</referenceCode>
        <title>Nachrufe</title>
        <dates>
          <pointofTime>1984</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>N 4.2</referenceCode>
      <title>Korrespondenz</title>
      <dates>
        <fromDate>1921</fromDate>
        <toDate>1979</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.2.1</referenceCode>
        <title>Briefe von Louise Durand</title>
        <dates>
          <fromDate>1928</fromDate>
          <toDate>1966</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>142</dataQuantity>
          </extent>
          <medium>Briefe</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Über gemeinsame Reisen und das Buch zum jurassischen Bauernhaus.</content>
        </scopeContent>
      </contentStructure>
      <conditionsAccessUse>
        <languageScripts>Französisch</languageScripts>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">maison rurale</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/maison-rurale</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.2.2</referenceCode>
        <title>Briefe an den Bruder Walter</title>
        <dates>
          <fromDate>1921</fromDate>
          <toDate>1958</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>54</dataQuantity>
          </extent>
          <medium>Briefe</medium>
        </extentMedium>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.2.3</referenceCode>
        <title>Briefwechsel mit der Druckerei zum Aarebogen</title>
        <dates>
          <fromDate>1946</fromDate>
          <toDate>1953</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.2.4</referenceCode>
        <title>Briefwechsel über die Pflege der Schwägerin</title>
        <dates>
          <fromDate>1974</fromDate>
          <toDate>1979</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <accessConditions>
          <accessConditionsNotes>Schutzfrist von 60 Jahren gemäss Schenkungsvertrag. Einsicht auf Gesuch.</accessConditionsNotes>
          <retentionPeriod>60</retentionPeriod>
        </accessConditions>
      </conditionsAccessUse>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>N 4.3</referenceCode>
      <title>Fotografien</title>
      <dates>
        <fromDate>1920</fromDate>
        <toDate>1968</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <contentStructure>
      <scopeContent>
        <scope>image</scope>
      </scopeContent>
    </contentStructure>
    <additionalData>
      <mdWrap type="vendor">
        <property key="repertorium:link">
          <property key="name">Fotografie</property>
          <property key="kind">subject</property>
          <property key="identifier">https://aarebogen.example.org/sachen/fotografie</property>
          <property key="function">subject</property>
        </property>
      </mdWrap>
    </additionalData>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.3.1</referenceCode>
        <title>Bauernhäuser</title>
        <dates>
          <fromDate>1927</fromDate>
          <toDate>1958</toDate>
        </dates>
        <descriptionLevel>sub-series</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">maison rurale</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/maison-rurale</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.1.1</referenceCode>
          <title>Bauernhäuser um Langnau</title>
          <dates>
            <fromDate>1927</fromDate>
            <toDate>1934</toDate>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>86</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Langnau im Emmental</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/langnau-im-emmental</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">maison rurale</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/maison-rurale</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.1.2</referenceCode>
          <title>Speicher in Trub</title>
          <dates>
            <pointofTime>1931</pointofTime>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>24</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <contentStructure>
          <scopeContent>
            <content>Mit Nahaufnahmen der Inschriften und Malereien.</content>
          </scopeContent>
        </contentStructure>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Trub</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/trub</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">Speicher</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/speicher</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.1.6</referenceCode>
          <title>Fermes des Franches-Montagnes</title>
          <dates>
            <fromDate>1936</fromDate>
            <toDate>1938</toDate>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>112</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <conditionsAccessUse>
          <languageScripts>Französisch</languageScripts>
        </conditionsAccessUse>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Saignelégier</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/saignelegier</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">maison rurale</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/maison-rurale</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.1.6a</referenceCode>
          <title>Fermes des Franches-Montagnes, zweite Reise</title>
          <dates>
            <pointofTime>1951-06</pointofTime>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>31</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Saignelégier</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/saignelegier</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">maison rurale</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/maison-rurale</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.1.10</referenceCode>
          <title>Stöckli und Ofenhäuser bei Murten</title>
          <dates>
            <fromDate circa="true">1945</fromDate>
            <toDate circa="true">1950</toDate>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>40</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Murten</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/murten</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">Stöckli</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/stoeckli</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.1.11</referenceCode>
          <title>Alphütten und Käsespeicher ob Grindelwald</title>
          <dates>
            <pointofTime>1958</pointofTime>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>57</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Grindelwald</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/grindelwald</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">Speicher</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/speicher</property>
              <property key="function">subject</property>
            </property>
            <property key="repertorium:link">
              <property key="name">Landwirtschaft</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/landwirtschaft</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.3.2</referenceCode>
        <title>Stadt Bern</title>
        <dates>
          <fromDate>1920</fromDate>
          <toDate>1968</toDate>
        </dates>
        <descriptionLevel>sub-series</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Bern</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/bern</property>
            <property key="function">depicted</property>
          </property>
        </mdWrap>
      </additionalData>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.2.1</referenceCode>
          <title>Markttag in der Marktgasse</title>
          <dates>
            <fromDate>1924</fromDate>
            <toDate>1939</toDate>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>45</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Marktgasse</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/marktgasse</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">Markt</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/markt</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
        <archivalDescription>
          <identity>
            <referenceCode>N 4.3.2.1.1</referenceCode>
            <title>Gemüsefrauen unter den Lauben</title>
            <dates>
              <pointofTime>1924-09-16</pointofTime>
            </dates>
            <descriptionLevel>item</descriptionLevel>
          </identity>
          <contentStructure>
            <scopeContent>
              <content>Glasplatte, 13 × 18 cm.</content>
            </scopeContent>
          </contentStructure>
        </archivalDescription>
        <archivalDescription>
          <identity>
            <referenceCode>N 4.3.2.1.2</referenceCode>
            <title>Tram zwischen Marktständen</title>
            <dates>
              <pointofTime circa="true">1930</pointofTime>
            </dates>
            <descriptionLevel>item</descriptionLevel>
          </identity>
          <contentStructure>
            <scopeContent>
              <content>Glasplatte, 13 × 18 cm, eine Ecke gebrochen.</content>
            </scopeContent>
          </contentStructure>
          <additionalData>
            <mdWrap type="vendor">
              <property key="repertorium:link">
                <property key="name">Strassenbahn</property>
                <property key="kind">subject</property>
                <property key="identifier">https://aarebogen.example.org/sachen/strassenbahn</property>
                <property key="function">depicted</property>
              </property>
            </mdWrap>
          </additionalData>
        </archivalDescription>
        <archivalDescription>
          <identity>
            <referenceCode>N 4.3.2.1.3</referenceCode>
            <title>Zwiebelzöpfe am Zibelemärit</title>
            <dates>
              <pointofTime>1938-11-28</pointofTime>
            </dates>
            <descriptionLevel>item</descriptionLevel>
          </identity>
          <contentStructure>
            <scopeContent>
              <content>Rollfilm, 6 × 6 cm.</content>
            </scopeContent>
          </contentStructure>
          <additionalData>
            <mdWrap type="vendor">
              <property key="repertorium:link">
                <property key="name">Brauch</property>
                <property key="kind">subject</property>
                <property key="identifier">https://aarebogen.example.org/sachen/brauch</property>
                <property key="function">subject</property>
              </property>
            </mdWrap>
          </additionalData>
        </archivalDescription>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.2.2</referenceCode>
          <title>Hinterhöfe und Werkstätten der Länggasse</title>
          <dates>
            <fromDate>1920</fromDate>
            <toDate>1955</toDate>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>73</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Länggasse</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/laenggasse</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">Handwerk</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/handwerk</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.2.3</referenceCode>
          <title>Hochwasser in der Matte</title>
          <dates>
            <pointofTime>1944-11</pointofTime>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>16</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Matte</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/matte</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">Hochwasser</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/hochwasser</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.2.4</referenceCode>
          <title>Der Aarehof vor dem Abbruch</title>
          <dates>
            <pointofTime>1968</pointofTime>
          </dates>
          <descriptionLevel>file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>28</dataQuantity>
            </extent>
            <medium>Fotografien</medium>
          </extentMedium>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Aarehof</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/aarehof</property>
              <property key="function">depicted</property>
            </property>
            <property key="repertorium:link">
              <property key="name">Denkmalpflege</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/denkmalpflege</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.3.3</referenceCode>
        <title>Porträts</title>
        <dates>
          <fromDate>1922</fromDate>
          <toDate>1960</toDate>
        </dates>
        <descriptionLevel>sub-series</descriptionLevel>
      </identity>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.3.1</referenceCode>
          <title>Cécile Stettler im Garten des Aarehofs</title>
          <dates>
            <pointofTime>1929</pointofTime>
          </dates>
          <descriptionLevel>item</descriptionLevel>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Aarehof</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/aarehof</property>
              <property key="function">depicted</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.3.2</referenceCode>
          <title>Die Architektin Verena Lüthi am Zeichentisch</title>
          <dates>
            <pointofTime>1956</pointofTime>
          </dates>
          <descriptionLevel>item</descriptionLevel>
        </identity>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>N 4.3.3.3</referenceCode>
          <title>Unbekanntes Brautpaar</title>
          <dates>
            <pointofTime>unknown</pointofTime>
          </dates>
          <descriptionLevel>item</descriptionLevel>
        </identity>
        <additionalData>
          <mdWrap type="vendor">
            <property key="repertorium:link">
              <property key="name">Heirat</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/heirat</property>
              <property key="function">subject</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>N 4.4</referenceCode>
      <title>Feldbücher und Veröffentlichungen</title>
      <dates>
        <fromDate>1927</fromDate>
        <toDate>1962</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.4.1</referenceCode>
        <title>Feldbücher</title>
        <dates>
          <fromDate>1927</fromDate>
          <toDate>1958</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>19</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Standort, Besitzer, Inschriften und Belichtung zu jeder Aufnahme.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Emmental</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/emmental</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">maison rurale</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/maison-rurale</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.4.2</referenceCode>
        <title>«La maison rurale du Jura», Manuskript und Druckfahnen</title>
        <dates>
          <fromDate>1947</fromDate>
          <toDate>1953</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <languageScripts>Französisch</languageScripts>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Jura</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/jura</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">maison rurale</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/maison-rurale</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>N 4.4.3</referenceCode>
        <title>Lichtbildvorträge</title>
        <dates>
          <fromDate>1935</fromDate>
          <toDate>1962</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Denkmalpflege</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/denkmalpflege</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
</archivalDescription>
