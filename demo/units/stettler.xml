<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<archivalDescription xmlns="ISADG">
  <identity>
    <referenceCode>F 1</referenceCode>
    <title>Familienarchiv Stettler vom Aarehof</title>
    <dates>
      <fromDate>1587</fromDate>
      <toDate>1934</toDate>
    </dates>
    <descriptionLevel>fonds</descriptionLevel>
    <extentMedium>
      <extent>
        <dataSize unit="lfm">4.5</dataSize>
      </extent>
    </extentMedium>
  </identity>
  <context>
    <creator>Stettler vom Aarehof (Familie)</creator>
    <adminBioHistory>Der Zweig der Stettler, der 1668 den Aarehof kaufte, lebte vom Gut, von Reben am Bielersee und vom Weinhandel an der Marktgasse. Im 19. Jahrhundert wandte er sich dem Bauwesen zu. Er erlosch 1934.</adminBioHistory>
    <archivalHistory>Die Papiere lagen bis zum Verkauf des Guts in drei Truhen auf dem Estrich des Aarehofs. Beim Hochwasser von 1852 litten einige Bände Schaden.</archivalHistory>
    <acqInfo>Schenkung der Erbengemeinschaft, 1936</acqInfo>
  </context>
  <contentStructure>
    <scopeContent>
      <content>Urkunden, Rechnungen, Briefe und Baupläne aus sieben Generationen. Die Hausrechnungen geben Auskunft über Preise, Löhne und Ernährung.

Erfundener Beispielbestand: Weder die Unterlagen noch die Personen hat es gegeben.</content>
    </scopeContent>
    <arrangement>
      <property>Nach Schriftgutarten, darin zeitlich.</property>
    </arrangement>
  </contentStructure>
  <conditionsAccessUse>
    <languageScripts>Deutsch, Französisch</languageScripts>
    <findingAids>Handschriftliches Verzeichnis von 1938</findingAids>
  </conditionsAccessUse>
  <additionalData>
    <mdWrap type="vendor">
      <property key="repertorium:link">
        <property key="name">Aarehof</property>
        <property key="kind">place</property>
        <property key="identifier">https://aarebogen.example.org/orte/aarehof</property>
        <property key="function">subject</property>
      </property>
    </mdWrap>
  </additionalData>
  <archivalDescription>
    <identity>
      <referenceCode>F 1.1</referenceCode>
      <title>Urkunden</title>
      <dates>
        <fromDate>1587</fromDate>
        <toDate>1791</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <additionalData>
      <mdWrap type="vendor">
        <property key="repertorium:link">
          <property key="name">Grundbesitz</property>
          <property key="kind">subject</property>
          <property key="identifier">https://aarebogen.example.org/sachen/grundbesitz</property>
          <property key="function">subject</property>
        </property>
      </mdWrap>
    </additionalData>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.1.1</referenceCode>
        <title>Kaufbrief um eine Matte an der Aare</title>
        <dates>
          <pointofTime>1587-03-12</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Pergament, Siegel abgefallen. Als Vorurkunde mit dem Gut an die Familie gekommen.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Aare</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/aare</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Grundbesitz</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/grundbesitz</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.1.2</referenceCode>
        <title>Kaufbrief um den Aarehof</title>
        <dates>
          <pointofTime>1668-11-11</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Niklaus Stettler kauft Haus, Scheune, Speicher und 22 Jucharten Land um 9000 Pfund.</content>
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
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.1.6</referenceCode>
        <title>Gültbrief auf Reben in Twann</title>
        <dates>
          <pointofTime>1694-02-02</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Twann</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/twann</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Weinbau</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/weinbau</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.1.6a</referenceCode>
        <title>Abschrift des Gültbriefs, mit Vermerk der Ablösung</title>
        <dates>
          <pointofTime>17</pointofTime>
          <commentDate>Nach der Schrift ins 18. Jahrhundert datiert</commentDate>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <notes>
        <note>Bei der Revision in F 1.1.6 eingelegt gefunden.</note>
      </notes>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Twann</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/twann</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.1.10</referenceCode>
        <title>Ehebrief zwischen Samuel Stettler und Marguerite Durand</title>
        <dates>
          <pointofTime>1761-05-04</pointofTime>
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
    <archivalDescription>
      <identity>
        <referenceCode>F 1.1.11</referenceCode>
        <title>Testament des Samuel Stettler</title>
        <dates>
          <pointofTime>1791-09-30</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Erbschaft</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/erbschaft</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>F 1.2</referenceCode>
      <title>Rechnungen und Hausbücher</title>
      <dates>
        <fromDate>1670</fromDate>
        <toDate>1871</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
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
    <archivalDescription>
      <identity>
        <referenceCode>F 1.2.1</referenceCode>
        <title>Rechnung über den Aarehof, geführt von Niklaus Stettler</title>
        <dates>
          <fromDate>1670</fromDate>
          <toDate>1701</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>1</dataQuantity>
          </extent>
          <medium>Band</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Einnahmen aus Korn, Heu und Obst; Löhne der Knechte und Mägde.</content>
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
            <property key="name">Landwirtschaft</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/landwirtschaft</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.2.2</referenceCode>
        <title>Rechnung über die Reben in Twann</title>
        <dates>
          <fromDate>1758</fromDate>
          <toDate>1790</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>2</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Erträge, Fuhrlöhne und Abrechnungen mit den Rebleuten. Mit Notizen zu Frost und Hagel.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Twann</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/twann</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Weinbau</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/weinbau</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Wetter</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/wetter</property>
            <property key="function">mentioned</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.2.3</referenceCode>
        <title>Rechnung des Weinkellers an der Marktgasse</title>
        <dates>
          <fromDate>1765</fromDate>
          <toDate>1792</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>3</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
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
            <property key="name">Handel</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/handel</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.2.4</referenceCode>
        <title>Livre de ménage de Marguerite Stettler</title>
        <dates>
          <fromDate>1762</fromDate>
          <toDate>1803</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>1</dataQuantity>
          </extent>
          <medium>Band</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Dépenses de cuisine et de lingerie, gages des servantes. À la fin, recettes et remèdes.</content>
        </scopeContent>
      </contentStructure>
      <conditionsAccessUse>
        <languageScripts>Französisch</languageScripts>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Haushalt</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/haushalt</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.2.5</referenceCode>
        <title>Rechnung des Vogts für die Kinder Stettler</title>
        <dates>
          <fromDate>1822</fromDate>
          <toDate>1833</toDate>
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
    <archivalDescription>
      <identity>
        <referenceCode>F 1.2.6</referenceCode>
        <title>Rechnung über den Umbau des Aarehofs</title>
        <dates>
          <fromDate>1853</fromDate>
          <toDate>1855</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Behebung der Hochwasserschäden und Anbau der Laube.</content>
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
        <referenceCode>F 1.2.6a</referenceCode>
        <title>Belege der Handwerker zum Umbau</title>
        <dates>
          <fromDate>1853</fromDate>
          <toDate>1856</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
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
        <referenceCode>F 1.2.10</referenceCode>
        <title>Haushaltungsbuch der Sophie Stettler</title>
        <dates>
          <fromDate circa="true">1840</fromDate>
          <toDate>1871</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>4</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Haushalt</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/haushalt</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>F 1.3</referenceCode>
      <title>Briefe</title>
      <dates>
        <fromDate>1759</fromDate>
        <toDate>1934</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.3.1</referenceCode>
        <title>Lettres de Marguerite Durand à Samuel Stettler</title>
        <dates>
          <fromDate>1759</fromDate>
          <toDate>1761</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>23</dataQuantity>
          </extent>
          <medium>Briefe</medium>
        </extentMedium>
      </identity>
      <conditionsAccessUse>
        <languageScripts>Französisch</languageScripts>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Neuchâtel</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/neuchatel</property>
            <property key="function">mentioned</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Heirat</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/heirat</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.3.2</referenceCode>
        <title>Briefe aus der Zeit des Franzoseneinfalls</title>
        <dates>
          <pointofTime>1798</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>9</dataQuantity>
          </extent>
          <medium>Briefe</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Berichte an den Bruder über Einquartierungen auf dem Aarehof.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Bern</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/bern</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.3.3</referenceCode>
        <title>Briefe Ludwig Stettlers aus München und Paris an seine Schwester</title>
        <dates>
          <fromDate>1834</fromDate>
          <toDate>1839</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>61</dataQuantity>
          </extent>
          <medium>Briefe</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Über das Studium, mit Skizzen am Rand.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Paris</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/paris</property>
            <property key="function">mentioned</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Architektur</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/architektur</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.3.4</referenceCode>
        <title>Briefe der Rosalie Durheim an Sophie Stettler</title>
        <dates>
          <fromDate>1848</fromDate>
          <toDate>1869</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>37</dataQuantity>
          </extent>
          <medium>Briefe</medium>
        </extentMedium>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Thun</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/thun</property>
            <property key="function">mentioned</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.3.5</referenceCode>
        <title>Briefe an Cécile Stettler über den Verkauf des Aarehofs</title>
        <dates>
          <fromDate>1931</fromDate>
          <toDate>1934</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Aarehof</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/aarehof</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Grundbesitz</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/grundbesitz</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.3.6</referenceCode>
        <title>Bruchstück eines Briefs von unbekannter Hand</title>
        <dates>
          <pointofTime>unknown</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>F 1.4</referenceCode>
      <title>Pläne und Entwürfe von Ludwig Stettler</title>
      <dates>
        <fromDate>1836</fromDate>
        <toDate>1884</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <context>
      <creator>Stettler, Ludwig Amadeus</creator>
    </context>
    <contentStructure>
      <scopeContent>
        <scope>image</scope>
      </scopeContent>
    </contentStructure>
    <additionalData>
      <mdWrap type="vendor">
        <property key="repertorium:link">
          <property key="name">Architektur</property>
          <property key="kind">subject</property>
          <property key="identifier">https://aarebogen.example.org/sachen/architektur</property>
          <property key="function">subject</property>
        </property>
      </mdWrap>
    </additionalData>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.4.1</referenceCode>
        <title>Studienblätter aus München</title>
        <dates>
          <fromDate>1836</fromDate>
          <toDate>1838</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>18</dataQuantity>
          </extent>
          <medium>Pläne</medium>
        </extentMedium>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.4.2</referenceCode>
        <title>Wohnhaus Durheim an der Marktgasse</title>
        <dates>
          <fromDate>1858</fromDate>
          <toDate>1860</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>7</dataQuantity>
          </extent>
          <medium>Pläne</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Grundrisse, Schnitt und Fassade mit Laubenbogen.</content>
        </scopeContent>
      </contentStructure>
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
        <referenceCode>F 1.4.3</referenceCode>
        <title>Schulhaus in der Länggasse, Wettbewerbsentwurf</title>
        <dates>
          <pointofTime>1871</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>5</dataQuantity>
          </extent>
          <medium>Pläne</medium>
        </extentMedium>
      </identity>
      <alliedMaterials>
        <relatedUnits>Zum ausgeführten Bau siehe V 2.2.1.</relatedUnits>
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
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.4.4</referenceCode>
        <title>Landhaus am Thunersee</title>
        <dates>
          <pointofTime circa="true">1875</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>4</dataQuantity>
          </extent>
          <medium>Pläne</medium>
        </extentMedium>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Thun</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/thun</property>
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
        <referenceCode>F 1.4.5</referenceCode>
        <title>Entwurf für einen Steg über die Aare</title>
        <dates>
          <pointofTime>1884</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>2</dataQuantity>
          </extent>
          <medium>Pläne</medium>
        </extentMedium>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Aare</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/aare</property>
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
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>F 1.5</referenceCode>
      <title>Bilder und Familiengeschichte</title>
      <dates>
        <fromDate>17</fromDate>
        <toDate>1930</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.5.1</referenceCode>
        <title>Stammbaum der Familie</title>
        <dates>
          <pointofTime>18</pointofTime>
          <commentDate>Nach der Schrift ins 19. Jahrhundert datiert</commentDate>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <scope>image</scope>
          <content>Aquarellierte Federzeichnung, 88 × 120 cm.</content>
        </scopeContent>
      </contentStructure>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.5.2</referenceCode>
        <title>Schattenriss des Samuel Stettler</title>
        <dates>
          <pointofTime circa="true">1785</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <scope>image</scope>
        </scopeContent>
      </contentStructure>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>F 1.5.3</referenceCode>
        <title>Der Aarehof von Süden</title>
        <dates>
          <pointofTime circa="true">1850</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <scope>image</scope>
          <content>Bleistift, laviert. Zustand vor dem Hochwasser.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Aarehof</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/aarehof</property>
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
        <referenceCode>F 1.5.4</referenceCode>
        <title>«Hundert Jahre auf dem Aarehof», Erinnerungen</title>
        <dates>
          <pointofTime>1930</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Privatdruck, 48 Seiten.</content>
        </scopeContent>
      </contentStructure>
    </archivalDescription>
  </archivalDescription>
</archivalDescription>
