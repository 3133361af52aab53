<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nkm a22000007id4500</leader>
  <controlfield tag="001">201</controlfield>
  <controlfield tag="003">PQ</controlfield>
  <controlfield tag="007">kh bo</controlfield>
  <controlfield tag="008">260101s1910    xx                  spa d</controlfield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Estudio Fotográfico Luz del Faro.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">El faro de Cabo Neblina desde las rocas,</subfield><subfield code="f">[ca. 1910].</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 foto :</subfield><subfield code="b">gelatina sobre papel, b/n ;</subfield><subfield code="c">9x12 cm.</subfield></datafield>
  <datafield tag="490" ind1="1" ind2=" "><subfield code="a">El puerto.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">La torre y la casa de la farera, vistas desde el sur.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Faros.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Cabo Neblina.</subfield></datafield>
  <datafield tag="830" ind1=" " ind2="0"><subfield code="a">El puerto.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">a(15)</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">a(15)c.1</subfield></datafield>
</record>
<record>
  <leader>00000nkm a22000007id4500</leader>
  <controlfield tag="001">202</controlfield>
  <controlfield tag="003">PQ</controlfield>
  <controlfield tag="007">kh bo</controlfield>
  <controlfield tag="008">260101s1912    xx                  spa d</controlfield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Estudio Fotográfico Luz del Faro.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">El faro y el vapor de la carrera,</subfield><subfield code="f">[1912?].</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 foto :</subfield><subfield code="b">gelatina sobre papel, b/n ;</subfield><subfield code="c">9x12 cm.</subfield></datafield>
  <datafield tag="490" ind1="1" ind2=" "><subfield code="a">El puerto.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Faros.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Barcos de vapor.</subfield></datafield>
  <datafield tag="830" ind1=" " ind2="0"><subfield code="a">El puerto.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">a(16)</subfield></datafield>
</record>
<record>
  <leader>00000nkm a22000007id4500</leader>
  <controlfield tag="001">203</controlfield>
  <controlfield tag="003">PQ</controlfield>
  <controlfield tag="007">kh bo</controlfield>
  <controlfield tag="008">260101s1927    xx                  spa d</controlfield>
  <datafield tag="045" ind1="0" ind2=" "><subfield code="b">d19270323</subfield></datafield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Estudio Fotográfico Luz del Faro.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Llegada del vapor Entelequia al muelle nuevo,</subfield><subfield code="f">1927 mar. 23.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">5 fotos :</subfield><subfield code="b">gelatina sobre papel, b/n ;</subfield><subfield code="c">10x14 cm.</subfield></datafield>
  <datafield tag="490" ind1="1" ind2=" "><subfield code="a">El puerto.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Secuencia tomada desde la Aduana: el vapor entra en la bahía, atraca y desembarca a sus pasajeros. Fue el primer barco que usó el muelle nuevo.</subfield></datafield>
  <datafield tag="530" ind1=" " ind2=" "><subfield code="a">Disponible negativo original.</subfield></datafield>
  <datafield tag="541" ind1="0" ind2=" "><subfield code="a">Este campo es privado y no se publica.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Barcos de vapor.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Muelles.</subfield></datafield>
  <datafield tag="830" ind1=" " ind2="0"><subfield code="a">El puerto.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">a(114-118)c.1</subfield></datafield>
</record>
<record>
  <leader>00000nkm a22000007id4500</leader>
  <controlfield tag="001">204</controlfield>
  <controlfield tag="003">PQ</controlfield>
  <controlfield tag="007">kh bo</controlfield>
  <controlfield tag="008">260101s193u    xx                  spa d</controlfield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Estudio Fotográfico Luz del Faro.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Dos vapores en la bahía,</subfield><subfield code="f">[193-].</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 foto :</subfield><subfield code="b">gelatina sobre papel, b/n ;</subfield><subfield code="c">20x28 cm.</subfield></datafield>
  <datafield tag="490" ind1="1" ind2=" "><subfield code="a">El puerto.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Barcos de vapor.</subfield></datafield>
  <datafield tag="830" ind1=" " ind2="0"><subfield code="a">El puerto.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">d(1)</subfield></datafield>
</record>
<record>
  <leader>00000nkm a22000007id4500</leader>
  <controlfield tag="001">205</controlfield>
  <controlfield tag="003">PQ</controlfield>
  <controlfield tag="007">kh bo</controlfield>
  <controlfield tag="008">260101s1912    xx                  spa d</controlfield>
  <datafield tag="045" ind1="0" ind2=" "><subfield code="b">d19121103</subfield></datafield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Estudio Fotográfico Luz del Faro.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">El primer tren cruza el viaducto de la Quebrada Honda,</subfield><subfield code="f">1912.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">2 fotos :</subfield><subfield code="b">gelatina sobre papel, b/n ;</subfield><subfield code="c">12x18 cm.</subfield></datafield>
  <datafield tag="490" ind1="1" ind2=" "><subfield code="a">El ferrocarril.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">La locomotora número 1 con tres coches, el día de la prueba de carga.</subfield></datafield>
  <datafield tag="610" ind1="2" ind2="4"><subfield code="a">Compañía del Ferrocarril de Cabo Neblina.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Puentes ferroviarios.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Quebrada Honda.</subfield></datafield>
  <datafield tag="830" ind1=" " ind2="0"><subfield code="a">El ferrocarril.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">b(7-8)</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">b(7)c.1</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">b(7)c.2</subfield></datafield>
</record>
<record>
  <leader>00000nkm a22000007id4500</leader>
  <controlfield tag="001">206</controlfield>
  <controlfield tag="003">PQ</controlfield>
  <controlfield tag="007">kh bo</controlfield>
  <controlfield tag="008">260101s1905    xx                  spa d</controlfield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Estudio Fotográfico Luz del Faro.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">La plaza y la torre del reloj,</subfield><subfield code="f">1905.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 foto :</subfield><subfield code="b">gelatina sobre papel, b/n ;</subfield><subfield code="c">12x18 cm.</subfield></datafield>
  <datafield tag="490" ind1="1" ind2=" "><subfield code="a">El pueblo.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Relojes públicos.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Puerto Quimera.</subfield></datafield>
  <datafield tag="830" ind1=" " ind2="0"><subfield code="a">El pueblo.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">b(12)</subfield></datafield>
</record>
<record>
  <leader>00000nkm a22000007id4500</leader>
  <controlfield tag="001">207</controlfield>
  <controlfield tag="003">PQ</controlfield>
  <controlfield tag="007">kh bo</controlfield>
  <controlfield tag="008">260101s1921    xx                  spa d</controlfield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Estudio Fotográfico Luz del Faro.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Fiesta del cincuentenario en la plaza,</subfield><subfield code="f">1921 mar. 4.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 foto :</subfield><subfield code="b">gelatina sobre papel, b/n ;</subfield><subfield code="c">18x24 cm.</subfield></datafield>
  <datafield tag="490" ind1="1" ind2=" "><subfield code="a">El pueblo.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Los vecinos esperan el discurso del alcalde.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Fiestas.</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Puerto Quimera.</subfield></datafield>
  <datafield tag="830" ind1=" " ind2="0"><subfield code="a">El pueblo.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">c(3)</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">c(3)c.1</subfield></datafield>
</record>
<record>
  <leader>00000nkm a22000007id4500</leader>
  <controlfield tag="001">208</controlfield>
  <controlfield tag="003">PQ</controlfield>
  <controlfield tag="007">kh bo</controlfield>
  <controlfield tag="008">260101s1929    xx                  spa d</controlfield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Estudio Fotográfico Luz del Faro.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Retrato de Amaranta Vel con su catalejo,</subfield><subfield code="f">1929.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 foto :</subfield><subfield code="b">gelatina sobre papel, b/n ;</subfield><subfield code="c">9x12 cm.</subfield></datafield>
  <datafield tag="490" ind1="1" ind2=" "><subfield code="a">El pueblo.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Estado de conservación: frágil.</subfield></datafield>
  <datafield tag="600" ind1="1" ind2="4"><subfield code="a">Vel, Amaranta,</subfield><subfield code="d">1861-1936.</subfield></datafield>
  <datafield tag="830" ind1=" " ind2="0"><subfield code="a">El pueblo.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">a(40)</subfield></datafield>
</record>
<record>
  <leader>00000nkm a22000007is4500</leader>
  <controlfield tag="001">209</controlfield>
  <controlfield tag="003">PQ</controlfield>
  <controlfield tag="007">kh bo</controlfield>
  <controlfield tag="008">260101s1940    xx                  spa d</controlfield>
  <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Estudio Fotográfico Luz del Faro.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Retrato sin identificar (suprimido al público),</subfield><subfield code="f">1940.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 foto :</subfield><subfield code="b">gelatina sobre papel, b/n ;</subfield><subfield code="c">9x12 cm.</subfield></datafield>
  <datafield tag="490" ind1="1" ind2=" "><subfield code="a">El pueblo.</subfield></datafield>
  <datafield tag="830" ind1=" " ind2="0"><subfield code="a">El pueblo.</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="h">a(41)</subfield></datafield>
</record>
</collection>
