<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<archivalDescription xmlns="ISADG">
  <identity>
    <referenceCode>V 10</referenceCode>
    <title>Abteilung für Meteorologie und Lufthygiene</title>
    <dates>
      <fromDate>1864</fromDate>
      <toDate>2022</toDate>
    </dates>
    <descriptionLevel>fonds</descriptionLevel>
    <extentMedium>
      <extent>
        <dataSize unit="lfm">12.5</dataSize>
      </extent>
    </extentMedium>
  </identity>
  <context>
    <creator>Abteilung für Meteorologie und Lufthygiene</creator>
    <adminBioHistory>Die Abteilung entstand 1972 aus der Wetterwarte auf dem Aarebogen. Zu den Wetterbeobachtungen kamen die Messung von Schadstoffen und die Kontrolle der Feuerungen.</adminBioHistory>
    <acqInfo>Ablieferungen der Abteilung, 2004 und 2023</acqInfo>
  </context>
  <contentStructure>
    <scopeContent>
      <content>Beobachtungsreihen seit 1864, Messberichte, Gutachten und Verwaltungsakten.

Erfundener Beispielbestand: Weder die Unterlagen noch die Personen hat es gegeben.</content>
    </scopeContent>
    <appraisalDestruction>Registrierstreifen sind nur für Tage mit aussergewöhnlichem Wetter aufbewahrt.</appraisalDestruction>
  </contentStructure>
  <conditionsAccessUse>
    <languageScripts>Deutsch</languageScripts>
  </conditionsAccessUse>
  <archivalDescription>
    <identity>
      <referenceCode>V 10.1</referenceCode>
      <title>Wetterbeobachtungen</title>
      <dates>
        <fromDate>1864</fromDate>
        <toDate>1971</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <context>
      <creator>Wetterwarte auf dem Aarebogen</creator>
    </context>
    <additionalData>
      <mdWrap type="vendor">
        <property key="repertorium:link">
          <property key="name">Wetter</property>
          <property key="kind">subject</property>
          <property key="identifier">https://aarebogen.example.org/sachen/wetter</property>
          <property key="function">subject</property>
        </property>
      </mdWrap>
    </additionalData>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.1.1</referenceCode>
        <title>Beobachtungsjournale der Station Länggasse</title>
        <dates>
          <fromDate>1864</fromDate>
          <toDate>1900</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>37</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Luftdruck, Temperatur, Wind und Niederschlag, dreimal täglich.</content>
        </scopeContent>
      </contentStructure>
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
        <referenceCode>V 10.1.2</referenceCode>
        <title>Beobachtungsjournale der Station Länggasse</title>
        <dates>
          <fromDate>1901</fromDate>
          <toDate>1971</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>71</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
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
        <referenceCode>V 10.1.3</referenceCode>
        <title>Regenmessungen in Langnau und Trub</title>
        <dates>
          <fromDate>1882</fromDate>
          <toDate>1940</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Langnau im Emmental</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/langnau-im-emmental</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Trub</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/trub</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.1.6</referenceCode>
        <title>Pegelstände der Aare</title>
        <dates>
          <fromDate>1870</fromDate>
          <toDate>1965</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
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
        <referenceCode>V 10.1.6a</referenceCode>
        <title>Hochwassermarken an der Mattenschwelle, Nachzeichnung</title>
        <dates>
          <pointofTime>unknown</pointofTime>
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
        <referenceCode>V 10.1.10</referenceCode>
        <title>Der kalte Februar 1956</title>
        <dates>
          <fromDate>1956-02-01</fromDate>
          <toDate>1956-02-29</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>Registrierstreifen, Meldungen über Frostschäden und Zeitungsausschnitte.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Twann</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/twann</property>
            <property key="function">mentioned</property>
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
        <referenceCode>V 10.1.11</referenceCode>
        <title>Wolkenaufnahmen</title>
        <dates>
          <pointofTime circa="true">1935</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>60</dataQuantity>
          </extent>
          <medium>Fotografien</medium>
        </extentMedium>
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
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>V 10.2</referenceCode>
      <title>Lufthygiene</title>
      <dates>
        <fromDate>1961</fromDate>
        <toDate>2022</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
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
    <archivalDescription>
      <identity>
        <referenceCode>V 10.2.1</referenceCode>
        <title>Erste Staubmessungen in der Altstadt</title>
        <dates>
          <fromDate>1961</fromDate>
          <toDate>1965</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <context>
        <creator>Wetterwarte auf dem Aarebogen</creator>
      </context>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Altstadt</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/altstadt</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.2.2</referenceCode>
        <title>Schwefeldioxid in der Marktgasse</title>
        <dates>
          <fromDate>1973</fromDate>
          <toDate>1988</toDate>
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
        <referenceCode>V 10.2.3</referenceCode>
        <title>Flechtenkartierung</title>
        <dates>
          <fromDate>1977</fromDate>
          <toDate>1979</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>12</dataQuantity>
          </extent>
          <medium>Pläne</medium>
        </extentMedium>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Bern</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/bern</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Umwelt</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/umwelt</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.2.4</referenceCode>
        <title>Gutachten zum Waldsterben</title>
        <dates>
          <fromDate>1983</fromDate>
          <toDate>1987</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Emmental</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/emmental</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Berner Oberland</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/berner-oberland</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Umwelt</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/umwelt</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.2.5</referenceCode>
        <title>Abgase des Durchgangsverkehrs in der Länggasse</title>
        <dates>
          <fromDate>1991</fromDate>
          <toDate>2002</toDate>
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
          <property key="repertorium:link">
            <property key="name">Verkehr</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/verkehr</property>
            <property key="function">subject</property>
          </property>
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
        <referenceCode>V 10.2.6</referenceCode>
        <title>Feuerungskontrolle in Bümpliz</title>
        <dates>
          <fromDate>2000</fromDate>
          <toDate>2010</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <accessConditions>
          <classification>in_house</classification>
        </accessConditions>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Bümpliz</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/buempliz</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.2.7</referenceCode>
        <title>Feinstaub, stündliche Messwerte</title>
        <dates>
          <fromDate>2005</fromDate>
          <toDate>2022</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataSize unit="MB">840</dataSize>
          </extent>
        </extentMedium>
      </identity>
      <contentStructure>
        <scopeContent>
          <scope>structured_data</scope>
        </scopeContent>
      </contentStructure>
      <conditionsAccessUse>
        <accessConditions>
          <openToThePublic>public</openToThePublic>
        </accessConditions>
        <physTech>digital</physTech>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Bern</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/bern</property>
            <property key="function">subject</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Luftverschmutzung</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/luftverschmutzung</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>V 10.3</referenceCode>
      <title>Leitung und Verwaltung</title>
      <dates>
        <fromDate>1864</fromDate>
        <toDate>2021</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.3.1</referenceCode>
        <title>Jahresberichte</title>
        <dates>
          <fromDate>1972</fromDate>
          <toDate>2020</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <accessConditions>
          <openToThePublic>public</openToThePublic>
        </accessConditions>
      </conditionsAccessUse>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.3.2</referenceCode>
        <title>Gründung der Abteilung</title>
        <dates>
          <fromDate>1969</fromDate>
          <toDate>1972</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.3.3</referenceCode>
        <title>Rechnung der Wetterwarte</title>
        <dates>
          <fromDate>1864</fromDate>
          <toDate>1971</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <context>
        <creator>Wetterwarte auf dem Aarebogen</creator>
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
        <referenceCode>V 10.3.4</referenceCode>
        <title>Anschaffung von Instrumenten</title>
        <dates>
          <fromDate>1864</fromDate>
          <toDate>1930</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <context>
        <creator>Wetterwarte auf dem Aarebogen</creator>
      </context>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Paris</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/paris</property>
            <property key="function">mentioned</property>
          </property>
        </mdWrap>
      </additionalData>
      <archivalDescription>
        <identity>
          <referenceCode>V 10.3.4.1</referenceCode>
          <title>Rechnung für ein Quecksilberbarometer</title>
          <dates>
            <pointofTime>1864-04-18</pointofTime>
          </dates>
          <descriptionLevel>item</descriptionLevel>
        </identity>
      </archivalDescription>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>V 10.3.5</referenceCode>
        <title>Personaldossier Wyssbrod, Corinne</title>
        <dates>
          <fromDate>1999</fromDate>
          <toDate>2021</toDate>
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
