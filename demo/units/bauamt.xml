<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<archivalDescription xmlns="ISADG">
  <identity>
    <referenceCode>V 2</referenceCode>
    <title>Bauamt am Aarebogen</title>
    <dates>
      <fromDate>1832</fromDate>
      <toDate>2019</toDate>
    </dates>
    <descriptionLevel>fonds</descriptionLevel>
    <extentMedium>
      <extent>
        <dataSize unit="lfm">38</dataSize>
      </extent>
    </extentMedium>
  </identity>
  <context>
    <creator>Bauamt am Aarebogen</creator>
    <adminBioHistory>Die Baukommission von 1832 wurde 1888 zum Bauamt mit festem Personal. Es bewilligt private Bauten und unterhält Schulhäuser, Strassen und Brücken.</adminBioHistory>
    <acqInfo>Ablieferungen des Bauamts, 1962, 1998 und 2021</acqInfo>
  </context>
  <contentStructure>
    <scopeContent>
      <content>Protokolle, Akten und Pläne zu öffentlichen Bauten, Baugesuche, Jahresrechnungen und Personalakten.

Erfundener Beispielbestand: Weder die Unterlagen noch die Personen hat es gegeben.</content>
    </scopeContent>
    <appraisalDestruction>Von den Baugesuchen nach 1950 ist jedes zehnte aufbewahrt, dazu alle zu geschützten Bauten.</appraisalDestruction>
    <accruals>Ablieferungen sind alle zehn Jahre vorgesehen.</accruals>
  </contentStructure>
  <conditionsAccessUse>
    <languageScripts>Deutsch</languageScripts>
  </conditionsAccessUse>
  <additionalData>
    <mdWrap type="vendor">
      <property key="repertorium:link">
        <property key="name">Bauwesen</property>
        <property key="kind">subject</property>
        <property key="identifier">https://aarebogen.example.org/sachen/bauwesen</property>
        <property key="function">subject</property>
      </property>
    </mdWrap>
  </additionalData>
  <archivalDescription>
    <identity>
      <referenceCode>V 2.1</referenceCode>
      <title>Protokolle und Jahresrechnungen</title>
      <dates>
        <fromDate>1832</fromDate>
        <toDate>1960</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.1.1</referenceCode>
        <title>Protokolle der Baukommission</title>
        <dates>
          <fromDate>1832</fromDate>
          <toDate>1887</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>14</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
      <context>
        <creator>Baukommission am Aarebogen</creator>
      </context>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.1.2</referenceCode>
        <title>Protokolle des Bauamts</title>
        <dates>
          <fromDate>1888</fromDate>
          <toDate>1960</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>36</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.1.3</referenceCode>
        <title>Rechnung der Baukommission</title>
        <dates>
          <fromDate>1832</fromDate>
          <toDate>1887</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>8</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
      <context>
        <creator>Baukommission am Aarebogen</creator>
      </context>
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
    <archivalDescription>
      <identity>
        <referenceCode>V 2.1.4</referenceCode>
        <title>Rechnung des Bauamts</title>
        <dates>
          <fromDate>1888</fromDate>
          <toDate>1950</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>21</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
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
      <referenceCode>V 2.2</referenceCode>
      <title>Hochbau</title>
      <dates>
        <fromDate>1871</fromDate>
        <toDate>2012</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.2.1</referenceCode>
        <title>Schulhaus Länggasse, Neubau</title>
        <dates>
          <fromDate>1871</fromDate>
          <toDate>1875</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Wettbewerb, Verträge und Bauleitung.</content>
        </scopeContent>
      </contentStructure>
      <alliedMaterials>
        <relatedUnits>Zum Entwurf Ludwig Stettlers siehe F 1.4.3.</relatedUnits>
      </alliedMaterials>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Länggasse</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/laenggasse</property>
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
      <archivalDescription>
        <identity>
          <referenceCode>V 2.2.1.1</referenceCode>
          <title>Bericht des Preisgerichts</title>
          <dates>
            <pointofTime>1871-12-09</pointofTime>
          </dates>
          <descriptionLevel>sub-file</descriptionLevel>
        </identity>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>V 2.2.1.2</referenceCode>
          <title>Ausführungspläne</title>
          <dates>
            <fromDate>1872</fromDate>
            <toDate>1873</toDate>
          </dates>
          <descriptionLevel>sub-file</descriptionLevel>
          <extentMedium>
            <extent>
              <dataQuantity>26</dataQuantity>
            </extent>
            <medium>Pläne</medium>
          </extentMedium>
        </identity>
        <contentStructure>
          <scopeContent>
            <scope>image</scope>
          </scopeContent>
        </contentStructure>
      </archivalDescription>
      <archivalDescription>
        <identity>
          <referenceCode>V 2.2.1.3</referenceCode>
          <title>Rechnung über den Bau</title>
          <dates>
            <pointofTime>1875</pointofTime>
          </dates>
          <descriptionLevel>sub-file</descriptionLevel>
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
        <referenceCode>V 2.2.2</referenceCode>
        <title>Markthalle an der Marktgasse</title>
        <dates>
          <fromDate>1878</fromDate>
          <toDate>1881</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Marktgasse</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/marktgasse</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Markt</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/markt</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.2.6</referenceCode>
        <title>Flussbad im Marzili, Garderoben</title>
        <dates>
          <fromDate>1926</fromDate>
          <toDate>1928</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Marzili</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/marzili</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Aare</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/aare</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.2.6a</referenceCode>
        <title>Flussbad im Marzili, Erweiterung</title>
        <dates>
          <fromDate>1957</fromDate>
          <toDate>1959</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Marzili</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/marzili</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.2.10</referenceCode>
        <title>Schulhaus Bümpliz</title>
        <dates>
          <fromDate>1954</fromDate>
          <toDate>1957</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Bümpliz</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/buempliz</property>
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
        <referenceCode>V 2.2.11</referenceCode>
        <title>Schulhaus Länggasse, Gesamtsanierung</title>
        <dates>
          <fromDate>2006</fromDate>
          <toDate>2012</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <physTech>hybrid</physTech>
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
            <property key="name">Schulhaus</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/schulhaus</property>
            <property key="function">subject</property>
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
      <referenceCode>V 2.3</referenceCode>
      <title>Tiefbau</title>
      <dates>
        <fromDate>1852</fromDate>
        <toDate>2008</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.3.1</referenceCode>
        <title>Uferverbauung nach dem Hochwasser von 1852</title>
        <dates>
          <fromDate>1852</fromDate>
          <toDate>1857</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <context>
        <creator>Baukommission am Aarebogen</creator>
      </context>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Aare</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/aare</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Matte</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/matte</property>
            <property key="function">subject</property>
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
        <referenceCode>V 2.3.2</referenceCode>
        <title>Aaresteg beim Aarehof</title>
        <dates>
          <fromDate>1884</fromDate>
          <toDate>1891</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Drei Projekte, Landerwerb und Belastungsprobe.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Aarehof</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/aarehof</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Brücke</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/bruecke</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.3.3</referenceCode>
        <title>Tramgeleise in der Marktgasse</title>
        <dates>
          <fromDate>1889</fromDate>
          <toDate>1902</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Marktgasse</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/marktgasse</property>
            <property key="function">subject</property>
          </property>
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
        <referenceCode>V 2.3.4</referenceCode>
        <title>Pflästerung der Kramgasse</title>
        <dates>
          <fromDate>1911</fromDate>
          <toDate>1913</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Kramgasse</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/kramgasse</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Verkehr</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/verkehr</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
      <archivalDescription>
        <identity>
          <referenceCode>V 2.3.4.1</referenceCode>
          <title>Kramgasse während der Pflästerung</title>
          <dates>
            <pointofTime>1912-06</pointofTime>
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
              <property key="name">Kramgasse</property>
              <property key="kind">place</property>
              <property key="identifier">https://aarebogen.example.org/orte/kramgasse</property>
              <property key="function">depicted</property>
            </property>
          </mdWrap>
        </additionalData>
      </archivalDescription>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.3.5</referenceCode>
        <title>Übersichtsplan der Brunnenleitungen</title>
        <dates>
          <pointofTime circa="true">1870</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>1</dataQuantity>
          </extent>
          <medium>Plan</medium>
        </extentMedium>
      </identity>
      <context>
        <creator>Baukommission am Aarebogen</creator>
      </context>
      <contentStructure>
        <scopeContent>
          <scope>image</scope>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Altstadt</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/altstadt</property>
            <property key="function">depicted</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.3.6</referenceCode>
        <title>Hochwasserschutz in der Matte</title>
        <dates>
          <fromDate>1999</fromDate>
          <toDate>2008</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <physTech>hybrid</physTech>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Matte</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/matte</property>
            <property key="function">subject</property>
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
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>V 2.4</referenceCode>
      <title>Baugesuche</title>
      <dates>
        <fromDate>1858</fromDate>
        <toDate>2003</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.4.1</referenceCode>
        <title>Marktgasse: Wohnhaus Durheim</title>
        <dates>
          <pointofTime>1858</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <context>
        <creator>Baukommission am Aarebogen</creator>
      </context>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Marktgasse</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/marktgasse</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Wohnhaus</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/wohnhaus</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.4.2</referenceCode>
        <title>Länggasse: Atelieranbau mit Glasdach</title>
        <dates>
          <pointofTime>1923</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Länggasse</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/laenggasse</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.4.3</referenceCode>
        <title>Lorraine: Lagerhaus Durand &amp; Cie</title>
        <dates>
          <fromDate>1896</fromDate>
          <toDate>1897</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Lorraine</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/lorraine</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.4.4</referenceCode>
        <title>Aarehof: Abbruch und Neubau einer Wohnsiedlung</title>
        <dates>
          <fromDate>1966</fromDate>
          <toDate>1971</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Mit 14 Einsprachen.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Aarehof</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/aarehof</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Wohnhaus</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/wohnhaus</property>
            <property key="function">subject</property>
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
    <archivalDescription>
      <identity>
        <referenceCode>V 2.4.5</referenceCode>
        <title>Kramgasse: Ausbau eines Dachstocks</title>
        <dates>
          <fromDate>2001</fromDate>
          <toDate>2003</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Kramgasse</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/kramgasse</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Wohnhaus</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/wohnhaus</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>V 2.5</referenceCode>
      <title>Personal</title>
      <dates>
        <fromDate>1890</fromDate>
        <toDate>2019</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <additionalData>
      <mdWrap type="vendor">
        <property key="repertorium:link">
          <property key="name">Personal</property>
          <property key="kind">subject</property>
          <property key="identifier">https://aarebogen.example.org/sachen/personal</property>
          <property key="function">subject</property>
        </property>
      </mdWrap>
    </additionalData>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.5.1</referenceCode>
        <title>Besoldungslisten</title>
        <dates>
          <fromDate>1890</fromDate>
          <toDate>1925</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <accessConditions>
          <hasPrivacyProtection>true</hasPrivacyProtection>
          <retentionPeriod>80</retentionPeriod>
        </accessConditions>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Personal</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/personal</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.5.2</referenceCode>
        <title>Personaldossier Zumstein, Reto</title>
        <dates>
          <fromDate>1988</fromDate>
          <toDate>2016</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <accessConditions>
          <hasPrivacyProtection>true</hasPrivacyProtection>
          <retentionPeriod>80</retentionPeriod>
        </accessConditions>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Personal</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/personal</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 2.5.3</referenceCode>
        <title>Personaldossier Aebersold, Nadja</title>
        <dates>
          <fromDate>1995</fromDate>
          <toDate>2019</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <accessConditions>
          <hasPrivacyProtection>true</hasPrivacyProtection>
          <retentionPeriod>80</retentionPeriod>
        </accessConditions>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Personal</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/personal</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
</archivalDescription>
