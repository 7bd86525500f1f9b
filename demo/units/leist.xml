<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<archivalDescription xmlns="ISADG">
  <identity>
    <referenceCode>G 3</referenceCode>
    <title>Länggass-Leist am Aarebogen</title>
    <dates>
      <fromDate>1868</fromDate>
      <toDate>2015</toDate>
    </dates>
    <descriptionLevel>fonds</descriptionLevel>
    <extentMedium>
      <extent>
        <dataSize unit="lfm">2.4</dataSize>
      </extent>
    </extentMedium>
  </identity>
  <context>
    <creator>Länggass-Leist am Aarebogen</creator>
    <adminBioHistory>Der Leist, wie in Bern ein Quartierverein heisst, wurde 1868 gegründet, um Strassenlaternen und ein Schulhaus zu erwirken. 1974 nahm er den Frauenverein auf.</adminBioHistory>
    <acqInfo>Depositum des Leists, 2016</acqInfo>
  </context>
  <contentStructure>
    <scopeContent>
      <content>Protokolle, Eingaben an die Behörden, Unterlagen zu Festen und das Archiv des Frauenvereins.

Erfundener Beispielbestand: Weder die Unterlagen noch die Personen hat es gegeben.</content>
    </scopeContent>
  </contentStructure>
  <conditionsAccessUse>
    <languageScripts>Deutsch</languageScripts>
  </conditionsAccessUse>
  <additionalData>
    <mdWrap type="vendor">
      <property key="repertorium:link">
        <property key="name">Länggasse</property>
        <property key="kind">place</property>
        <property key="identifier">https://aarebogen.example.org/orte/laenggasse</property>
        <property key="function">subject</property>
      </property>
      <property key="repertorium:link">
        <property key="name">Verein</property>
        <property key="kind">subject</property>
        <property key="identifier">https://aarebogen.example.org/sachen/verein</property>
        <property key="function">subject</property>
      </property>
    </mdWrap>
  </additionalData>
  <archivalDescription>
    <identity>
      <referenceCode>G 3.1</referenceCode>
      <title>Vorstand</title>
      <dates>
        <fromDate>1868</fromDate>
        <toDate>2015</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.1.1</referenceCode>
        <title>Statuten</title>
        <dates>
          <pointofTime>1868</pointofTime>
        </dates>
        <dates>
          <pointofTime>1921</pointofTime>
        </dates>
        <dates>
          <pointofTime>1974</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.1.2</referenceCode>
        <title>Protokolle</title>
        <dates>
          <fromDate>1868</fromDate>
          <toDate>1975</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>9</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.1.3</referenceCode>
        <title>Protokolle</title>
        <dates>
          <fromDate>1976</fromDate>
          <toDate>2015</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <physTech>hybrid</physTech>
      </conditionsAccessUse>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.1.4</referenceCode>
        <title>Rechnung und Mitgliederbeiträge</title>
        <dates>
          <fromDate>1868</fromDate>
          <toDate>1960</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Rechnungswesen</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/rechnungswesen</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>G 3.2</referenceCode>
      <title>Eingaben und Anlässe</title>
      <dates>
        <fromDate>1869</fromDate>
        <toDate>2004</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.2.1</referenceCode>
        <title>Bittschrift für ein Schulhaus</title>
        <dates>
          <pointofTime>1869-03-07</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Mit 214 Unterschriften.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Schule</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/schule</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Schulhaus</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/schulhaus</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.2.2</referenceCode>
        <title>Eingaben für eine Tramlinie</title>
        <dates>
          <fromDate>1891</fromDate>
          <toDate>1894</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Strassenbahn</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/strassenbahn</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.2.3</referenceCode>
        <title>Klagen über Rauch und Russ</title>
        <dates>
          <fromDate>1958</fromDate>
          <toDate>1975</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Luftverschmutzung</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/luftverschmutzung</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.2.4</referenceCode>
        <title>Quartierfeste</title>
        <dates>
          <fromDate>1893</fromDate>
          <toDate>1993</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Programme, Liedblätter und Fotografien.</content>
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
      <archivalDescription>
        <identity>
          <referenceCode>G 3.2.4.1</referenceCode>
          <title>Festzug zum 25-jährigen Bestehen, Programm</title>
          <dates>
            <pointofTime>1893-08-20</pointofTime>
          </dates>
          <descriptionLevel>item</descriptionLevel>
        </identity>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>G 3.2.4.2</referenceCode>
          <title>Kinderumzug vor dem Schulhaus</title>
          <dates>
            <pointofTime circa="true">1910</pointofTime>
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
              <property key="name">Schulhaus</property>
              <property key="kind">subject</property>
              <property key="identifier">https://aarebogen.example.org/sachen/schulhaus</property>
              <property key="function">depicted</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>G 3.2.4.3</referenceCode>
          <title>Liedblatt «Üsi Länggass»</title>
          <dates>
            <pointofTime>unknown</pointofTime>
          </dates>
          <descriptionLevel>item</descriptionLevel>
        </identity>
        <conditionsAccessUse>
          <languageScripts>Berndeutsch</languageScripts>
        </conditionsAccessUse>
      </archivalDescription>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.2.5</referenceCode>
        <title>Verkehrsberuhigung</title>
        <dates>
          <fromDate>1988</fromDate>
          <toDate>2004</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Verkehr</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/verkehr</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>G 3.3</referenceCode>
      <title>Frauenverein am Aarebogen</title>
      <dates>
        <fromDate>1872</fromDate>
        <toDate>1974</toDate>
      </dates>
      <descriptionLevel>sub-fonds</descriptionLevel>
    </identity>
    <context>
      <creator>Frauenverein am Aarebogen</creator>
    </context>
    <additionalData>
      <mdWrap type="vendor">
        <property key="repertorium:link">
          <property key="name">Fürsorge</property>
          <property key="kind">subject</property>
          <property key="identifier">https://aarebogen.example.org/sachen/fuersorge</property>
          <property key="function">subject</property>
        </property>
      </mdWrap>
    </additionalData>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.3.1</referenceCode>
        <title>Protokolle und Jahresberichte</title>
        <dates>
          <fromDate>1872</fromDate>
          <toDate>1974</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>7</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.3.2</referenceCode>
        <title>Rechnung der Suppenanstalt</title>
        <dates>
          <fromDate>1888</fromDate>
          <toDate>1919</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Fürsorge</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/fuersorge</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Rechnungswesen</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/rechnungswesen</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.3.3</referenceCode>
        <title>Nähschule</title>
        <dates>
          <fromDate>1875</fromDate>
          <toDate>1938</toDate>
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
          <property key="repertorium:link">
            <property key="name">Textilien</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/textilien</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.3.4</referenceCode>
        <title>Hilfe während der Grippe</title>
        <dates>
          <fromDate>1918-07</fromDate>
          <toDate>1919-03</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Fürsorge</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/fuersorge</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>G 3.3.5</referenceCode>
        <title>Vormundschaften über Pflegekinder, Grundsätze</title>
        <dates>
          <fromDate circa="true">1900</fromDate>
          <toDate>1930</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Vormundschaft</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/vormundschaft</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
</archivalDescription>
