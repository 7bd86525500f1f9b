<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample data: the Archiv am Aarebogen, its records and all persons and bodies named are fiction. -->
<archivalDescription xmlns="ISADG">
  <identity>
    <referenceCode>W 6</referenceCode>
    <title>Durand &amp; Cie, négociants en draps</title>
    <dates>
      <fromDate>1752</fromDate>
      <toDate>1958</toDate>
    </dates>
    <descriptionLevel>fonds</descriptionLevel>
    <extentMedium>
      <extent>
        <dataSize unit="lfm">9</dataSize>
      </extent>
    </extentMedium>
  </identity>
  <context>
    <creator>Durand &amp; Cie</creator>
    <adminBioHistory>Maison fondée à Neuchâtel en 1752 par Isaac Durand. Elle ouvre en 1804 un magasin à la Marktgasse de Berne, où elle transfère son siège en 1851. Liquidée en 1958.</adminBioHistory>
    <acqInfo>Dépôt de Louise Durand en 1959, converti en don en 1970</acqInfo>
  </context>
  <contentStructure>
    <scopeContent>
      <content>Livres de comptes, correspondance, échantillons de tissus et papiers de famille.

Fonds inventé pour la démonstration : ni les documents ni les personnes n’ont existé.</content>
    </scopeContent>
    <arrangement>
      <property>Le classement du comptoir a été conservé.</property>
    </arrangement>
  </contentStructure>
  <conditionsAccessUse>
    <languageScripts>Französisch, Deutsch</languageScripts>
  </conditionsAccessUse>
  <additionalData>
    <mdWrap type="vendor">
      <property key="repertorium:link">
        <property key="name">Handel</property>
        <property key="kind">subject</property>
        <property key="identifier">https://aarebogen.example.org/sachen/handel</property>
        <property key="function">subject</property>
      </property>
    </mdWrap>
  </additionalData>
  <archivalDescription>
    <identity>
      <referenceCode>W 6.1</referenceCode>
      <title>Société et direction</title>
      <dates>
        <fromDate>1752</fromDate>
        <toDate>1958</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.1.1</referenceCode>
        <title>Acte de société</title>
        <dates>
          <pointofTime>1752-01-15</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Neuchâtel</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/neuchatel</property>
            <property key="function">subject</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.1.2</referenceCode>
        <title>Ouverture du magasin de Berne</title>
        <dates>
          <fromDate>1803</fromDate>
          <toDate>1805</toDate>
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
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.1.3</referenceCode>
        <title>Règlements et contrats d’apprentissage</title>
        <dates>
          <fromDate>1820</fromDate>
          <toDate>1912</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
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
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.1.4</referenceCode>
        <title>Liquidation</title>
        <dates>
          <fromDate>1956</fromDate>
          <toDate>1958</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>W 6.2</referenceCode>
      <title>Comptabilité</title>
      <dates>
        <fromDate>1752</fromDate>
        <toDate>1957</toDate>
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
        <referenceCode>W 6.2.1</referenceCode>
        <title>Grands livres</title>
        <dates>
          <fromDate>1752</fromDate>
          <toDate>1850</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>12</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.2.2</referenceCode>
        <title>Grands livres</title>
        <dates>
          <fromDate>1851</fromDate>
          <toDate>1957</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>27</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.2.6</referenceCode>
        <title>Inventaires du magasin</title>
        <dates>
          <fromDate>1805</fromDate>
          <toDate>1939</toDate>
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
        <referenceCode>W 6.2.6a</referenceCode>
        <title>Inventaire après l’incendie de l’entrepôt</title>
        <dates>
          <pointofTime>1911-08-03</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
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
        <referenceCode>W 6.2.10</referenceCode>
        <title>Rechnung für Vorhangstoffe an Fräulein Stettler</title>
        <dates>
          <pointofTime>1866-04-21</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <conditionsAccessUse>
        <languageScripts>Deutsch</languageScripts>
      </conditionsAccessUse>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Textilien</property>
            <property key="kind">subject</property>
            <property key="identifier">https://aarebogen.example.org/sachen/textilien</property>
            <property key="function">subject</property>
          </property>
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
      <referenceCode>W 6.3</referenceCode>
      <title>Correspondance</title>
      <dates>
        <fromDate>1760</fromDate>
        <toDate>1914</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.3.1</referenceCode>
        <title>Copies de lettres aux fournisseurs de Lyon</title>
        <dates>
          <fromDate>1760</fromDate>
          <toDate>1815</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>6</dataQuantity>
          </extent>
          <medium>Bände</medium>
        </extentMedium>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Lyon</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/lyon</property>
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
        <referenceCode>W 6.3.2</referenceCode>
        <title>Lettres des voyageurs de commerce</title>
        <dates>
          <fromDate>1840</fromDate>
          <toDate>1914</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Biel/Bienne</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/biel-bienne</property>
            <property key="function">mentioned</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Thun</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/thun</property>
            <property key="function">mentioned</property>
          </property>
          <property key="repertorium:link">
            <property key="name">Murten</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/murten</property>
            <property key="function">mentioned</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.3.3</referenceCode>
        <title>Foires de Berne et de Morat</title>
        <dates>
          <pointofTime>17</pointofTime>
          <commentDate>Nach der Schrift ins 18. Jahrhundert datiert</commentDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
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
            <property key="name">Murten</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/murten</property>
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
        <referenceCode>W 6.3.4</referenceCode>
        <title>Lettres de Marguerite Stettler à son frère</title>
        <dates>
          <fromDate>1779</fromDate>
          <toDate>1810</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>48</dataQuantity>
          </extent>
          <medium>Briefe</medium>
        </extentMedium>
      </identity>
      <alliedMaterials>
        <relatedUnits>Les lettres de 1798 se trouvent sous la cote F 1.3.2.</relatedUnits>
      </alliedMaterials>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Aarehof</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/aarehof</property>
            <property key="function">mentioned</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>W 6.4</referenceCode>
      <title>Échantillons et publicité</title>
      <dates>
        <fromDate circa="true">1780</fromDate>
        <toDate>1950</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <additionalData>
      <mdWrap type="vendor">
        <property key="repertorium:link">
          <property key="name">Textilien</property>
          <property key="kind">subject</property>
          <property key="identifier">https://aarebogen.example.org/sachen/textilien</property>
          <property key="function">subject</property>
        </property>
      </mdWrap>
    </additionalData>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.4.1</referenceCode>
        <title>Livre d’échantillons d’indiennes</title>
        <dates>
          <pointofTime circa="true">1780</pointofTime>
        </dates>
        <descriptionLevel>item</descriptionLevel>
      </identity>
      <contentStructure>
        <scopeContent>
          <content>412 échantillons collés, avec les prix.</content>
        </scopeContent>
      </contentStructure>
      <additionalData>
        <mdWrap type="vendor">
          <property key="repertorium:link">
            <property key="name">Neuchâtel</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/neuchatel</property>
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
        <referenceCode>W 6.4.2</referenceCode>
        <title>Carte d’adresse avec vue du magasin</title>
        <dates>
          <pointofTime circa="true">1860</pointofTime>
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
            <property key="name">Marktgasse</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/marktgasse</property>
            <property key="function">depicted</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.4.3</referenceCode>
        <title>Catalogues de saison</title>
        <dates>
          <fromDate>1895</fromDate>
          <toDate>1950</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
    </archivalDescription>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.4.4</referenceCode>
        <title>Photographies des vitrines</title>
        <dates>
          <fromDate>1926</fromDate>
          <toDate>1938</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
        <extentMedium>
          <extent>
            <dataQuantity>22</dataQuantity>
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
            <property key="name">Marktgasse</property>
            <property key="kind">place</property>
            <property key="identifier">https://aarebogen.example.org/orte/marktgasse</property>
            <property key="function">depicted</property>
          </property>
        </mdWrap>
      </additionalData>
    </archivalDescription>
  </archivalDescription>
  <archivalDescription>
    <identity>
      <referenceCode>W 6.5</referenceCode>
      <title>Papiers de famille</title>
      <dates>
        <fromDate>17</fromDate>
        <toDate>1950</toDate>
      </dates>
      <descriptionLevel>series</descriptionLevel>
    </identity>
    <context>
      <creator>Durand (famille)</creator>
    </context>
    <archivalDescription>
      <identity>
        <referenceCode>W 6.5.1</referenceCode>
        <title>Succession d’Isaac Durand</title>
        <dates>
          <fromDate>1779</fromDate>
          <toDate>1782</toDate>
        </dates>
        <descriptionLevel>file</descriptionLevel>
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
    <archivalDescription>
      <identity>
        <referenceCode>W 6.5.2</referenceCode>
        <title>Notes généalogiques</title>
        <dates>
          <pointofTime>unknown</pointofTime>
        </dates>
        <descriptionLevel>file</descriptionLevel>
      </identity>
    </archivalDescription>
  </archivalDescription>
</archivalDescription>
