<?xml version="1.0" encoding="UTF-8"?>
<regulation version="2" document="leeuwarden" station="Leeuwarden">
  <provenance bvs="0.1.0" facts-only="true">
    <source name="leeuwarden.txt" sha256="195cfac0e45298fb582cbb73c579b48be58919cbd92e7dff2b8637549a30a115"/>
  </provenance>
  <posts>
    <post name="A"/>
    <post name="Aansl. meelfabriek"/>
    <post name="Aansl. schenkenschans"/>
    <post name="D"/>
    <post name="Dronrijp"/>
    <post name="Grs"/>
    <post name="Hdg"/>
    <post name="Hlt"/>
    <post name="Mantgum"/>
    <post name="P"/>
    <post name="T"/>
    <post name="Wdm"/>
  </posts>
  <inventory>
    <device id="signal:10A" kind="signal" name="10A"/>
    <device id="signal:11A" kind="signal" name="11A"/>
    <device id="signal:713" kind="signal" name="713"/>
    <device id="barrier:overwegbomen km 26.538" kind="barrier" name="overwegbomen km 26.538"/>
    <device id="points:4a" kind="points" name="4a"/>
    <device id="points:6az" kind="points" name="6az"/>
    <device id="points:A" kind="points" name="A"/>
    <device id="points:D" kind="points" name="D"/>
    <device id="derailer:Ot4a" kind="derailer" name="Ot4a"/>
    <device id="derailer:St6az" kind="derailer" name="St6az"/>
    <device id="derailer:StA" kind="derailer" name="StA"/>
    <device id="derailer:StD" kind="derailer" name="StD"/>
    <device id="key:B aansl. meelfabriek" kind="key" name="B aansl. meelfabriek"/>
    <device id="key:B.6az/St6az/4a/Ot4a" kind="key" name="B.6az/St6az/4a/Ot4a"/>
    <device id="key:B.A/StA" kind="key" name="B.A/StA"/>
    <device id="key:B.D/StD" kind="key" name="B.D/StD"/>
    <device id="key:B1.D/StD" kind="key" name="B1.D/StD"/>
    <device id="key:B2.D/StD" kind="key" name="B2.D/StD"/>
    <device id="key:Br" kind="key" name="Br"/>
    <device id="key:H.6az/St6az/4a/Ot4a" kind="key" name="H.6az/St6az/4a/Ot4a"/>
    <device id="key:H.Afsl. (12A)" kind="key" name="H.Afsl. (12A)"/>
    <device id="key:H.Br" kind="key" name="H.Br"/>
    <device id="key:H/Afsl.lant" kind="key" name="H/Afsl.lant"/>
    <device id="key:H/Afsl.lant. Z" kind="key" name="H/Afsl.lant. Z"/>
    <device id="key:Lastg. STS 3D, 5D, 7D of 9D naar aansl." kind="key" name="Lastg. STS 3D, 5D, 7D of 9D naar aansl."/>
    <device id="key:Lastgevin StB 11A" kind="key" name="Lastgevin StB 11A"/>
    <device id="bridge:brug" kind="bridge" name="brug"/>
    <device id="bolt:seinschieter" kind="bolt" name="seinschieter"/>
    <device id="A:krukje:1" post="A" kind="krukje" name="1"/>
    <device id="A:krukje:10" post="A" kind="krukje" name="10"/>
    <device id="A:krukje:11L" post="A" kind="krukje" name="11L"/>
    <device id="A:krukje:11R" post="A" kind="krukje" name="11R"/>
    <device id="A:krukje:12" post="A" kind="krukje" name="12"/>
    <device id="A:krukje:13" post="A" kind="krukje" name="13"/>
    <device id="A:krukje:13°" post="A" kind="krukje" name="13°"/>
    <device id="A:krukje:14" post="A" kind="krukje" name="14"/>
    <device id="A:krukje:15" post="A" kind="krukje" name="15"/>
    <device id="A:krukje:16L" post="A" kind="krukje" name="16L"/>
    <device id="A:krukje:16R" post="A" kind="krukje" name="16R"/>
    <device id="A:krukje:17" post="A" kind="krukje" name="17"/>
    <device id="A:krukje:17°" post="A" kind="krukje" name="17°"/>
    <device id="A:krukje:2" post="A" kind="krukje" name="2"/>
    <device id="A:krukje:24" post="A" kind="krukje" name="24"/>
    <device id="A:krukje:25" post="A" kind="krukje" name="25"/>
    <device id="A:krukje:26" post="A" kind="krukje" name="26"/>
    <device id="A:krukje:27" post="A" kind="krukje" name="27"/>
    <device id="A:krukje:28" post="A" kind="krukje" name="28"/>
    <device id="A:krukje:29" post="A" kind="krukje" name="29"/>
    <device id="A:krukje:3" post="A" kind="krukje" name="3"/>
    <device id="A:krukje:30" post="A" kind="krukje" name="30"/>
    <device id="A:krukje:4" post="A" kind="krukje" name="4"/>
    <device id="A:krukje:49" post="A" kind="krukje" name="49"/>
    <device id="A:krukje:5" post="A" kind="krukje" name="5"/>
    <device id="A:krukje:6L" post="A" kind="krukje" name="6L"/>
    <device id="A:krukje:6R" post="A" kind="krukje" name="6R"/>
    <device id="A:krukje:7" post="A" kind="krukje" name="7"/>
    <device id="A:krukje:8" post="A" kind="krukje" name="8"/>
    <device id="A:krukje:8°" post="A" kind="krukje" name="8°"/>
    <device id="A:handel:15A" post="A" kind="handel" name="15A"/>
    <device id="A:handel:1Av" post="A" kind="handel" name="1Av"/>
    <device id="A:handel:1Aw" post="A" kind="handel" name="1Aw"/>
    <device id="A:handel:5AL" post="A" kind="handel" name="5AL"/>
    <device id="A:handel:5Ag" post="A" kind="handel" name="5Ag"/>
    <device id="A:handel:6A" post="A" kind="handel" name="6A"/>
    <device id="A:handel:7A" post="A" kind="handel" name="7A"/>
    <device id="A:venster:1" post="A" kind="venster" name="1"/>
    <device id="A:venster:11" post="A" kind="venster" name="11"/>
    <device id="A:venster:12" post="A" kind="venster" name="12"/>
    <device id="A:venster:13" post="A" kind="venster" name="13"/>
    <device id="A:venster:16" post="A" kind="venster" name="16"/>
    <device id="A:venster:17" post="A" kind="venster" name="17"/>
    <device id="A:venster:18" post="A" kind="venster" name="18"/>
    <device id="A:venster:2" post="A" kind="venster" name="2"/>
    <device id="A:venster:20" post="A" kind="venster" name="20"/>
    <device id="A:venster:24" post="A" kind="venster" name="24"/>
    <device id="A:venster:25" post="A" kind="venster" name="25"/>
    <device id="A:venster:26" post="A" kind="venster" name="26"/>
    <device id="A:venster:27" post="A" kind="venster" name="27"/>
    <device id="A:venster:28" post="A" kind="venster" name="28"/>
    <device id="A:venster:29" post="A" kind="venster" name="29"/>
    <device id="A:venster:2b" post="A" kind="venster" name="2b"/>
    <device id="A:venster:3" post="A" kind="venster" name="3"/>
    <device id="A:venster:30" post="A" kind="venster" name="30"/>
    <device id="A:venster:4" post="A" kind="venster" name="4"/>
    <device id="A:venster:6" post="A" kind="venster" name="6"/>
    <device id="A:venster:8" post="A" kind="venster" name="8"/>
    <device id="A:venster:8b" post="A" kind="venster" name="8b"/>
    <device id="A:venster:9" post="A" kind="venster" name="9"/>
    <device id="A:indicator:9A" post="A" kind="indicator" name="9A"/>
    <device id="A:indicator:Naar Gw" post="A" kind="indicator" name="Naar Gw"/>
    <device id="A:lamp:Akd tr v. Mg" post="A" kind="lamp" name="Akd tr v. Mg"/>
    <device id="A:lamp:Akd tr. v. Drp" post="A" kind="lamp" name="Akd tr. v. Drp"/>
    <device id="A:lamp:n. Drp" post="A" kind="lamp" name="n. Drp"/>
    <device id="A:lamp:n. Mg" post="A" kind="lamp" name="n. Mg"/>
    <device id="A:lamp:sein 10A stop" post="A" kind="lamp" name="sein 10A stop"/>
    <device id="A:lamp:sein 11A stop" post="A" kind="lamp" name="sein 11A stop"/>
    <device id="A:lamp:tr binnen v. Mg" post="A" kind="lamp" name="tr binnen v. Mg"/>
    <device id="A:lamp:tr. binnen v. Drp" post="A" kind="lamp" name="tr. binnen v. Drp"/>
    <device id="A:lamp:v. en n. Schenkenschans" post="A" kind="lamp" name="v. en n. Schenkenschans"/>
    <device id="Aansl. meelfabriek:venster:1" post="Aansl. meelfabriek" kind="venster" name="1"/>
    <device id="Aansl. schenkenschans:venster:1" post="Aansl. schenkenschans" kind="venster" name="1"/>
    <device id="D:krukje:10" post="D" kind="krukje" name="10"/>
    <device id="D:krukje:2" post="D" kind="krukje" name="2"/>
    <device id="D:krukje:3" post="D" kind="krukje" name="3"/>
    <device id="D:krukje:4" post="D" kind="krukje" name="4"/>
    <device id="D:krukje:5" post="D" kind="krukje" name="5"/>
    <device id="D:krukje:6" post="D" kind="krukje" name="6"/>
    <device id="D:krukje:7" post="D" kind="krukje" name="7"/>
    <device id="D:krukje:8" post="D" kind="krukje" name="8"/>
    <device id="D:krukje:9" post="D" kind="krukje" name="9"/>
    <device id="D:handel:1D" post="D" kind="handel" name="1D"/>
    <device id="D:handel:2D" post="D" kind="handel" name="2D"/>
    <device id="D:handel:3D" post="D" kind="handel" name="3D"/>
    <device id="D:handel:5D" post="D" kind="handel" name="5D"/>
    <device id="D:handel:7D" post="D" kind="handel" name="7D"/>
    <device id="D:handel:9D" post="D" kind="handel" name="9D"/>
    <device id="D:handel:Brug/afsl lant" post="D" kind="handel" name="Brug/afsl lant"/>
    <device id="D:venster:10" post="D" kind="venster" name="10"/>
    <device id="D:venster:10b" post="D" kind="venster" name="10b"/>
    <device id="D:venster:11" post="D" kind="venster" name="11"/>
    <device id="D:venster:2" post="D" kind="venster" name="2"/>
    <device id="D:venster:3" post="D" kind="venster" name="3"/>
    <device id="D:venster:4" post="D" kind="venster" name="4"/>
    <device id="D:venster:4b" post="D" kind="venster" name="4b"/>
    <device id="D:venster:5" post="D" kind="venster" name="5"/>
    <device id="D:venster:8" post="D" kind="venster" name="8"/>
    <device id="D:venster:9" post="D" kind="venster" name="9"/>
    <device id="D:indicator:Enkelsp. v. Hdg" post="D" kind="indicator" name="Enkelsp. v. Hdg"/>
    <device id="D:lamp:n. Hdg" post="D" kind="lamp" name="n. Hdg"/>
    <device id="D:lamp:ovb. gesloten" post="D" kind="lamp" name="ovb. gesloten"/>
    <device id="D:button:n. Hdg" post="D" kind="button" name="n. Hdg"/>
    <device id="D:button:v. Hdg" post="D" kind="button" name="v. Hdg"/>
    <device id="Dronrijp:lamp:lampje blokkastje" post="Dronrijp" kind="lamp" name="lampje blokkastje"/>
    <device id="Grs:block-venster:blokvenster" post="Grs" kind="block-venster" name="blokvenster"/>
    <device id="Grs:block-venster:toestemmingsvenster" post="Grs" kind="block-venster" name="toestemmingsvenster"/>
    <device id="Grs:block-venster:voorbijgangsvenster" post="Grs" kind="block-venster" name="voorbijgangsvenster"/>
    <device id="Hdg:block-venster:enkelspoorvenster" post="Hdg" kind="block-venster" name="enkelspoorvenster"/>
    <device id="Hlt:handel:Afsl.lant." post="Hlt" kind="handel" name="Afsl.lant."/>
    <device id="Hlt:handel:C" post="Hlt" kind="handel" name="C"/>
    <device id="Hlt:handel:CV" post="Hlt" kind="handel" name="CV"/>
    <device id="Mantgum:lamp:lampje blokkastje" post="Mantgum" kind="lamp" name="lampje blokkastje"/>
    <device id="Mantgum:lamp:witte lampje blokkastje" post="Mantgum" kind="lamp" name="witte lampje blokkastje"/>
    <device id="P:krukje:1L" post="P" kind="krukje" name="1L"/>
    <device id="P:krukje:1R" post="P" kind="krukje" name="1R"/>
    <device id="P:krukje:2L" post="P" kind="krukje" name="2L"/>
    <device id="P:krukje:2R" post="P" kind="krukje" name="2R"/>
    <device id="P:krukje:3L" post="P" kind="krukje" name="3L"/>
    <device id="P:krukje:3R" post="P" kind="krukje" name="3R"/>
    <device id="P:krukje:4L" post="P" kind="krukje" name="4L"/>
    <device id="P:krukje:4R" post="P" kind="krukje" name="4R"/>
    <device id="P:venster:1" post="P" kind="venster" name="1"/>
    <device id="P:venster:3" post="P" kind="venster" name="3"/>
    <device id="P:lamp:v. Drp" post="P" kind="lamp" name="v. Drp"/>
    <device id="P:lamp:v. Mg" post="P" kind="lamp" name="v. Mg"/>
    <device id="P:lamp:v.Gw" post="P" kind="lamp" name="v.Gw"/>
    <device id="P:bell:schel" post="P" kind="bell" name="schel"/>
    <device id="P:button:v. Drp" post="P" kind="button" name="v. Drp"/>
    <device id="P:button:v. Mg" post="P" kind="button" name="v. Mg"/>
    <device id="P:button:v.Gw" post="P" kind="button" name="v.Gw"/>
    <device id="T:krukje:10L" post="T" kind="krukje" name="10L"/>
    <device id="T:krukje:10R" post="T" kind="krukje" name="10R"/>
    <device id="T:krukje:11L" post="T" kind="krukje" name="11L"/>
    <device id="T:krukje:11R" post="T" kind="krukje" name="11R"/>
    <device id="T:krukje:12L" post="T" kind="krukje" name="12L"/>
    <device id="T:krukje:12R" post="T" kind="krukje" name="12R"/>
    <device id="T:krukje:13L" post="T" kind="krukje" name="13L"/>
    <device id="T:krukje:13R" post="T" kind="krukje" name="13R"/>
    <device id="T:krukje:14" post="T" kind="krukje" name="14"/>
    <device id="T:krukje:15" post="T" kind="krukje" name="15"/>
    <device id="T:krukje:16" post="T" kind="krukje" name="16"/>
    <device id="T:krukje:17" post="T" kind="krukje" name="17"/>
    <device id="T:krukje:18L" post="T" kind="krukje" name="18L"/>
    <device id="T:krukje:18R" post="T" kind="krukje" name="18R"/>
    <device id="T:krukje:19L" post="T" kind="krukje" name="19L"/>
    <device id="T:krukje:19R" post="T" kind="krukje" name="19R"/>
    <device id="T:krukje:1L" post="T" kind="krukje" name="1L"/>
    <device id="T:krukje:1R" post="T" kind="krukje" name="1R"/>
    <device id="T:krukje:20" post="T" kind="krukje" name="20"/>
    <device id="T:krukje:21" post="T" kind="krukje" name="21"/>
    <device id="T:krukje:22L" post="T" kind="krukje" name="22L"/>
    <device id="T:krukje:22R" post="T" kind="krukje" name="22R"/>
    <device id="T:krukje:23L" post="T" kind="krukje" name="23L"/>
    <device id="T:krukje:23R" post="T" kind="krukje" name="23R"/>
    <device id="T:krukje:24L" post="T" kind="krukje" name="24L"/>
    <device id="T:krukje:24R" post="T" kind="krukje" name="24R"/>
    <device id="T:krukje:25L" post="T" kind="krukje" name="25L"/>
    <device id="T:krukje:25R" post="T" kind="krukje" name="25R"/>
    <device id="T:krukje:26" post="T" kind="krukje" name="26"/>
    <device id="T:krukje:27L" post="T" kind="krukje" name="27L"/>
    <device id="T:krukje:27R" post="T" kind="krukje" name="27R"/>
    <device id="T:krukje:2L" post="T" kind="krukje" name="2L"/>
    <device id="T:krukje:2R" post="T" kind="krukje" name="2R"/>
    <device id="T:krukje:30L" post="T" kind="krukje" name="30L"/>
    <device id="T:krukje:3L" post="T" kind="krukje" name="3L"/>
    <device id="T:krukje:3R" post="T" kind="krukje" name="3R"/>
    <device id="T:krukje:4L" post="T" kind="krukje" name="4L"/>
    <device id="T:krukje:4R" post="T" kind="krukje" name="4R"/>
    <device id="T:krukje:5" post="T" kind="krukje" name="5"/>
    <device id="T:krukje:52" post="T" kind="krukje" name="52"/>
    <device id="T:krukje:53" post="T" kind="krukje" name="53"/>
    <device id="T:krukje:58" post="T" kind="krukje" name="58"/>
    <device id="T:krukje:59" post="T" kind="krukje" name="59"/>
    <device id="T:krukje:60" post="T" kind="krukje" name="60"/>
    <device id="T:krukje:61" post="T" kind="krukje" name="61"/>
    <device id="T:krukje:62" post="T" kind="krukje" name="62"/>
    <device id="T:krukje:63" post="T" kind="krukje" name="63"/>
    <device id="T:krukje:6L" post="T" kind="krukje" name="6L"/>
    <device id="T:krukje:6R" post="T" kind="krukje" name="6R"/>
    <device id="T:krukje:7L" post="T" kind="krukje" name="7L"/>
    <device id="T:krukje:7R" post="T" kind="krukje" name="7R"/>
    <device id="T:krukje:8L" post="T" kind="krukje" name="8L"/>
    <device id="T:krukje:8R" post="T" kind="krukje" name="8R"/>
    <device id="T:krukje:9" post="T" kind="krukje" name="9"/>
    <device id="T:handel:17B" post="T" kind="handel" name="17B"/>
    <device id="T:handel:18B" post="T" kind="handel" name="18B"/>
    <device id="T:handel:19B" post="T" kind="handel" name="19B"/>
    <device id="T:handel:20B" post="T" kind="handel" name="20B"/>
    <device id="T:handel:29B" post="T" kind="handel" name="29B"/>
    <device id="T:handel:31B" post="T" kind="handel" name="31B"/>
    <device id="T:handel:33B" post="T" kind="handel" name="33B"/>
    <device id="T:venster:1" post="T" kind="venster" name="1"/>
    <device id="T:venster:10" post="T" kind="venster" name="10"/>
    <device id="T:venster:11" post="T" kind="venster" name="11"/>
    <device id="T:venster:12" post="T" kind="venster" name="12"/>
    <device id="T:venster:13" post="T" kind="venster" name="13"/>
    <device id="T:venster:14" post="T" kind="venster" name="14"/>
    <device id="T:venster:2" post="T" kind="venster" name="2"/>
    <device id="T:venster:22" post="T" kind="venster" name="22"/>
    <device id="T:venster:23" post="T" kind="venster" name="23"/>
    <device id="T:venster:24" post="T" kind="venster" name="24"/>
    <device id="T:venster:25" post="T" kind="venster" name="25"/>
    <device id="T:venster:3" post="T" kind="venster" name="3"/>
    <device id="T:venster:4" post="T" kind="venster" name="4"/>
    <device id="T:venster:45" post="T" kind="venster" name="45"/>
    <device id="T:venster:46" post="T" kind="venster" name="46"/>
    <device id="T:venster:47" post="T" kind="venster" name="47"/>
    <device id="T:venster:48" post="T" kind="venster" name="48"/>
    <device id="T:venster:49" post="T" kind="venster" name="49"/>
    <device id="T:venster:5" post="T" kind="venster" name="5"/>
    <device id="T:venster:50" post="T" kind="venster" name="50"/>
    <device id="T:venster:51" post="T" kind="venster" name="51"/>
    <device id="T:venster:52" post="T" kind="venster" name="52"/>
    <device id="T:venster:53" post="T" kind="venster" name="53"/>
    <device id="T:venster:55" post="T" kind="venster" name="55"/>
    <device id="T:venster:56" post="T" kind="venster" name="56"/>
    <device id="T:venster:57" post="T" kind="venster" name="57"/>
    <device id="T:venster:58" post="T" kind="venster" name="58"/>
    <device id="T:venster:59" post="T" kind="venster" name="59"/>
    <device id="T:venster:60" post="T" kind="venster" name="60"/>
    <device id="T:venster:61" post="T" kind="venster" name="61"/>
    <device id="T:venster:62" post="T" kind="venster" name="62"/>
    <device id="T:venster:63" post="T" kind="venster" name="63"/>
    <device id="T:venster:7" post="T" kind="venster" name="7"/>
    <device id="T:venster:8" post="T" kind="venster" name="8"/>
    <device id="T:indicator:v. Drp" post="T" kind="indicator" name="v. Drp"/>
    <device id="T:indicator:v. Mg" post="T" kind="indicator" name="v. Mg"/>
    <device id="T:indicator:v.Gw" post="T" kind="indicator" name="v.Gw"/>
    <device id="T:lamp:Akd tr v. Mg" post="T" kind="lamp" name="Akd tr v. Mg"/>
    <device id="T:lamp:Akd tr. v. Drp" post="T" kind="lamp" name="Akd tr. v. Drp"/>
    <device id="T:lamp:sein 10A stop" post="T" kind="lamp" name="sein 10A stop"/>
    <device id="T:lamp:sein 11A stop" post="T" kind="lamp" name="sein 11A stop"/>
    <device id="T:lamp:sein 9A stop" post="T" kind="lamp" name="sein 9A stop"/>
    <device id="T:lamp:v. Drp" post="T" kind="lamp" name="v. Drp"/>
    <device id="T:lamp:v. Mg" post="T" kind="lamp" name="v. Mg"/>
    <device id="T:lamp:v.Gw" post="T" kind="lamp" name="v.Gw"/>
    <device id="T:lamp:vertr n. Mg" post="T" kind="lamp" name="vertr n. Mg"/>
    <device id="T:lamp:vertr. n. Drp" post="T" kind="lamp" name="vertr. n. Drp"/>
    <device id="T:button:Toest. p.D v. Hdg" post="T" kind="button" name="Toest. p.D v. Hdg"/>
    <device id="T:button:n. Drp" post="T" kind="button" name="n. Drp"/>
    <device id="T:button:n. Mg" post="T" kind="button" name="n. Mg"/>
    <device id="T:button:v. Drp" post="T" kind="button" name="v. Drp"/>
    <device id="T:button:v. Mg" post="T" kind="button" name="v. Mg"/>
    <device id="T:button:v.Gw" post="T" kind="button" name="v.Gw"/>
    <device id="Wdm:block-venster:ontblokkenvenster" post="Wdm" kind="block-venster" name="ontblokkenvenster"/>
    <device id="Wdm:block-venster:voorbijgangsvenster" post="Wdm" kind="block-venster" name="voorbijgangsvenster"/>
  </inventory>
  <procedure id="naar-grouw-l-3" style="joint" columns="8">
    <title status="repaired"><text>Departure for Grouw-Irnsum from tracks 3, 4, 5a, 6a, 1, 2 via tracks L, K</text><origin line="5" cell="1"/><origin line="6" cell="1"/></title>
    <sheet number="4" amendment="21"/>
    <movement kind="departure" place="Grouw-Irnsum"><track>3</track><track>4</track><track>5a</track><track>6a</track><track>1</track><track>2</track><via>L</via><via>K</via></movement>
    <header>
      <wording><text></text><origin line="12" cell="1"/></wording>
      <value first="1" last="1"><text>1</text><origin line="12" cell="3"/></value>
      <value first="2" last="2"><text>2</text><origin line="12" cell="4"/></value>
      <value first="3" last="3"><text>3</text><origin line="12" cell="5"/></value>
      <value first="4" last="4"><text>4</text><origin line="12" cell="6"/></value>
      <value first="5" last="5"><text>3</text><origin line="12" cell="7"/></value>
      <value first="6" last="6"><text>4</text><origin line="12" cell="8"/></value>
      <value first="7" last="7"><text>5 ^a</text><origin line="12" cell="9"/></value>
      <value first="8" last="8"><text>6 ^a</text><origin line="12" cell="10"/></value>
    </header>
    <header>
      <wording><text></text><origin line="13" cell="1"/></wording>
      <value first="1" last="4"><text>K</text><origin line="13" cell="3"/></value>
      <value first="5" last="8"><text>L</text><origin line="13" cell="7"/></value>
    </header>
    <route number="1" name="1 over K" via="K"><track>1</track></route>
    <route number="2" name="2 over K" via="K"><track>2</track></route>
    <route number="3" name="3 over K" via="K"><track>3</track></route>
    <route number="4" name="4 over K" via="K"><track>4</track></route>
    <route number="5" name="3 over L" via="L"><track>3</track></route>
    <route number="6" name="4 over L" via="L"><track>4</track></route>
    <route number="7" name="5a over L" via="L"><track>5a</track></route>
    <route number="8" name="6a over L" via="L"><track>6a</track></route>
    <step id="1">
      <label><text>1</text><origin line="8" cell="1"/></label>
      <actor><text>T</text><origin line="8" cell="2"/></actor>
      <line>
        <wording><text>T rings A.</text><origin line="8" cell="3"/></wording>
      </line>
      <action verb="ring" actor="T" party="A" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="9" cell="1"/></label>
      <actor><text>A</text><origin line="9" cell="2"/></actor>
      <line>
        <wording><text>A asks Wdm for permission.</text><origin line="9" cell="3"/></wording>
      </line>
      <action verb="ask" actor="A" party="Wdm" clause="1" part="text:0" span="7-10"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="10" cell="1"/></label>
      <actor><text>Wdm</text><origin line="10" cell="2"/></actor>
      <line>
        <wording><text>Wdm works the block apparatus for A.</text><origin line="10" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 8 becomes free (white).</text><origin line="11" cell="3"/></wording>
      </line>
      <action verb="work-block" actor="Wdm" party="A" clause="1" part="text:0" span="34-35"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:8" state="wit" actor="Wdm" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="14" cell="1"/></label>
      <actor><text>A</text><origin line="14" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje …</text><origin line="14" cell="3"/></wording>
        <value first="1" last="4" placement="inferred"><text>6L</text><origin line="15" cell="3"/></value>
        <value first="5" last="8" placement="inferred"><text>6R</text><origin line="15" cell="7"/></value>
      </line>
      <action verb="reverse" device="A:krukje:6L" actor="A" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="reverse" device="A:krukje:6R" actor="A" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="16" cell="1"/></label>
      <actor><text>A</text><origin line="16" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 6 (white).</text><origin line="16" cell="3"/></wording>
      </line>
      <line>
        <wording status="corrected"><text>At T, venster … becomes free (white).</text><origin line="17" cell="3"/></wording>
        <value first="1" last="4" placement="corrected" status="corrected"><text>8</text><raw></raw></value>
        <value first="5" last="8" placement="corrected" status="corrected"><text>5</text><raw></raw></value>
      </line>
      <action verb="operate" device="A:venster:6" state="wit" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:8" state="wit" actor="A" status="corrected" clause="2" part="value:1:1" span="0-1"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="release" device="T:venster:5" state="wit" actor="A" status="corrected" clause="2" part="value:1:5" span="0-1"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="18" cell="1"/></label>
      <actor><text>T</text><origin line="18" cell="2"/></actor>
      <line>
        <wording><text>T reverses krukje …</text><origin line="18" cell="3"/></wording>
        <value first="1" last="1"><text>7R</text><origin line="19" cell="3"/></value>
        <value first="2" last="2"><text>9</text><origin line="19" cell="4"/></value>
        <value first="3" last="3"><text>8L</text><origin line="19" cell="5"/></value>
        <value first="4" last="4"><text>8R</text><origin line="19" cell="6"/></value>
        <value first="5" last="5"><text>5</text><origin line="19" cell="7"/></value>
        <value first="6" last="6"><text>6L</text><origin line="19" cell="8"/></value>
        <value first="7" last="7"><text>6R</text><origin line="19" cell="9"/></value>
        <value first="8" last="8"><text>7L</text><origin line="19" cell="10"/></value>
      </line>
      <action verb="reverse" device="T:krukje:7R" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:9" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="reverse" device="T:krukje:8L" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="T:krukje:8R" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="T:krukje:5" actor="T" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="reverse" device="T:krukje:6L" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="reverse" device="T:krukje:6R" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="reverse" device="T:krukje:7L" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="20" cell="1"/></label>
      <actor><text>T</text><origin line="20" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 7 (white).</text><origin line="20" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 9 becomes free (white).</text><origin line="21" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:7" state="wit" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:9" state="wit" actor="T" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="22" cell="1"/></label>
      <actor><text>A</text><origin line="22" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukjes 8, 8°.</text><origin line="22" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, indicator 9A turns white. At A, indicator “Naar Gw” turns red.</text><origin line="23" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “sein 9A stop” goes out.</text><origin line="24" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:8" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="reverse" device="A:krukje:8°" actor="A" clause="1" part="text:0" span="22-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:indicator:9A" state="wit" actor="A" clause="2" part="text:1" span="16-18"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:indicator:Naar Gw" state="rood" actor="A" clause="3" part="text:1" span="51-58"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:sein 9A stop" state="dark" actor="A" clause="4" part="text:2" span="14-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="25" cell="1"/></label>
      <actor><text>T</text><origin line="25" cell="2"/></actor>
      <line>
        <wording><text>T reverses signal handel …</text><origin line="25" cell="3"/></wording>
        <value first="1" last="1"><text>20B</text><origin line="26" cell="3"/></value>
        <value first="2" last="2"><text>19B</text><origin line="26" cell="4"/></value>
        <value first="3" last="3"><text>18B</text><origin line="26" cell="5"/></value>
        <value first="4" last="4"><text>17B</text><origin line="26" cell="6"/></value>
        <value first="5" last="5"><text>18B</text><origin line="26" cell="7"/></value>
        <value first="6" last="6"><text>17B</text><origin line="26" cell="8"/></value>
        <value first="7" last="7"><text>33B</text><origin line="26" cell="9"/></value>
        <value first="8" last="8"><text>31B</text><origin line="26" cell="10"/></value>
      </line>
      <action verb="reverse" device="T:handel:20B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="T:handel:19B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="reverse" device="T:handel:18B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="reverse" device="T:handel:17B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="reverse" device="T:handel:18B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="reverse" device="T:handel:17B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="reverse" device="T:handel:33B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:7" span="0-3"><on route="7"/></action>
      <action verb="reverse" device="T:handel:31B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:8" span="0-3"><on route="8"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="27" cell="1"/></label>
      <actor><text>trein</text><origin line="27" cell="2"/></actor>
      <line>
        <wording><text>The train passes points 6a.</text><origin line="27" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, indicator 9A turns red. At A, indicator “Naar Gw” turns white.</text><origin line="28" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 8b becomes free (white).</text><origin line="29" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “sein 9A stop” lights up.</text><origin line="30" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><place kind="points" name="6a"/></action>
      <action verb="show" device="A:indicator:9A" state="rood" actor="trein" clause="2" part="text:1" span="16-18"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:indicator:Naar Gw" state="wit" actor="trein" clause="3" part="text:1" span="49-56"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:8b" state="wit" actor="trein" clause="4" part="text:2" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:sein 9A stop" state="lit" actor="trein" clause="5" part="text:3" span="14-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="31" cell="1"/></label>
      <actor><text>A</text><origin line="31" cell="2"/></actor>
      <line>
        <wording><text>A restores krukjes 8°, 8.</text><origin line="31" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:8°" actor="A" clause="1" part="text:0" span="19-22"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="restore" device="A:krukje:8" actor="A" clause="1" part="text:0" span="24-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="32" cell="1"/></label>
      <actor><text>A</text><origin line="32" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 9 (red).</text><origin line="32" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 7 becomes free (red).</text><origin line="33" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:9" state="rood" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:7" state="rood" actor="A" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="34" cell="1"/></label>
      <actor><text>T</text><origin line="34" cell="2"/></actor>
      <line>
        <wording><text>T restores signal handel …</text><origin line="34" cell="3"/></wording>
        <value first="1" last="1"><text>20B</text><origin line="35" cell="3"/></value>
        <value first="2" last="2"><text>19B</text><origin line="35" cell="4"/></value>
        <value first="3" last="3"><text>18B</text><origin line="35" cell="5"/></value>
        <value first="4" last="4"><text>17B</text><origin line="35" cell="6"/></value>
        <value first="5" last="5"><text>18B</text><origin line="35" cell="7"/></value>
        <value first="6" last="6"><text>17B</text><origin line="35" cell="8"/></value>
        <value first="7" last="7"><text>33B</text><origin line="35" cell="9"/></value>
        <value first="8" last="8"><text>31B</text><origin line="35" cell="10"/></value>
      </line>
      <action verb="restore" device="T:handel:20B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="T:handel:19B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="restore" device="T:handel:18B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="restore" device="T:handel:17B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="restore" device="T:handel:18B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="restore" device="T:handel:17B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="restore" device="T:handel:33B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:7" span="0-3"><on route="7"/></action>
      <action verb="restore" device="T:handel:31B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:8" span="0-3"><on route="8"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="36" cell="1"/></label>
      <actor><text>T</text><origin line="36" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="36" cell="3"/></wording>
        <value first="1" last="1"><text>7R</text><origin line="37" cell="3"/></value>
        <value first="2" last="2"><text>9</text><origin line="37" cell="4"/></value>
        <value first="3" last="3"><text>8L</text><origin line="37" cell="5"/></value>
        <value first="4" last="4"><text>8R</text><origin line="37" cell="6"/></value>
        <value first="5" last="5"><text>5</text><origin line="37" cell="7"/></value>
        <value first="6" last="6"><text>6L</text><origin line="37" cell="8"/></value>
        <value first="7" last="7"><text>6R</text><origin line="37" cell="9"/></value>
        <value first="8" last="8"><text>7L</text><origin line="37" cell="10"/></value>
      </line>
      <action verb="restore" device="T:krukje:7R" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:krukje:9" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="restore" device="T:krukje:8L" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="T:krukje:8R" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="T:krukje:5" actor="T" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="restore" device="T:krukje:6L" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="restore" device="T:krukje:6R" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="restore" device="T:krukje:7L" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="38" cell="1"/></label>
      <actor><text>T</text><origin line="38" cell="2"/></actor>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="38" cell="3"/></wording>
        <value first="1" last="4" placement="inferred"><text>8</text><origin line="39" cell="3"/></value>
        <value first="5" last="8" placement="inferred"><text>5</text><origin line="39" cell="7"/></value>
      </line>
      <line>
        <wording><text>At A, venster 6 becomes free (red).</text><origin line="40" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:8" state="rood" actor="T" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="operate" device="T:venster:5" state="rood" actor="T" status="inferred" clause="1" part="value:0:5" span="0-1"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:6" state="rood" actor="T" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="41" cell="1"/></label>
      <actor><text>A</text><origin line="41" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje …</text><origin line="41" cell="3"/></wording>
        <value first="1" last="4" placement="inferred"><text>6L</text><origin line="42" cell="3"/></value>
        <value first="5" last="8" placement="inferred"><text>6R</text><origin line="42" cell="7"/></value>
      </line>
      <action verb="restore" device="A:krukje:6L" actor="A" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="restore" device="A:krukje:6R" actor="A" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="43" cell="1"/></label>
      <actor><text>A</text><origin line="43" cell="2"/></actor>
      <line>
        <wording><text>A operates vensters 8, 8b (red).</text><origin line="43" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At Wdm, the train-passed venster becomes free.</text><origin line="44" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:8" state="rood" actor="A" clause="1" part="text:0" span="20-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="operate" device="A:venster:8b" state="rood" actor="A" clause="1" part="text:0" span="23-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="Wdm:block-venster:voorbijgangsvenster" actor="A" noun="voorbijgangsvenster" clause="2" part="text:1" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
  </procedure>
  <procedure id="zonder-titel-g1" style="joint" columns="7">
    <title status="inferred"><text>Untitled procedure for tracks G1, G2, G3, G4, G5, G6, V3</text></title>
    <header>
      <wording><text></text></wording>
      <value first="1" last="1"><text>G1</text><origin line="50" cell="2"/></value>
      <value first="2" last="2"><text>G2</text><origin line="50" cell="3"/></value>
      <value first="3" last="3"><text>G3</text><origin line="50" cell="4"/></value>
      <value first="4" last="4"><text>G4</text><origin line="50" cell="5"/></value>
      <value first="5" last="5"><text>G5</text><origin line="50" cell="6"/></value>
      <value first="6" last="6"><text>G6</text><origin line="50" cell="7"/></value>
      <value first="7" last="7"><text>V3</text><origin line="50" cell="8"/></value>
    </header>
    <route number="1" name="G1"><track>G1</track></route>
    <route number="2" name="G2"><track>G2</track></route>
    <route number="3" name="G3"><track>G3</track></route>
    <route number="4" name="G4"><track>G4</track></route>
    <route number="5" name="G5"><track>G5</track></route>
    <route number="6" name="G6"><track>G6</track></route>
    <route number="7" name="V3"><track>V3</track></route>
    <step id="1">
      <label><text>1</text><origin line="48" cell="1"/></label>
      <line>
        <wording><text>A rings T.</text><origin line="48" cell="1"/></wording>
      </line>
      <action verb="ring" actor="A" party="T" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="49" cell="1"/></label>
      <line>
        <wording><text>T operates venster … (white).</text><origin line="49" cell="1"/></wording>
        <value first="1" last="1"><text>45</text><origin line="51" cell="2"/></value>
        <value first="2" last="2"><text>46</text><origin line="51" cell="3"/></value>
        <value first="3" last="3"><text>47</text><origin line="51" cell="4"/></value>
        <value first="4" last="4"><text>48</text><origin line="51" cell="5"/></value>
        <value first="5" last="5"><text>49</text><origin line="51" cell="6"/></value>
        <value first="6" last="6"><text>50</text><origin line="51" cell="7"/></value>
        <value first="7" last="7"><text>51</text><origin line="51" cell="8"/></value>
      </line>
      <line>
        <wording><text>At A, venster … becomes free (white).</text><origin line="52" cell="1"/></wording>
        <value first="1" last="1"><text>24</text><origin line="53" cell="2"/></value>
        <value first="2" last="2"><text>25</text><origin line="53" cell="3"/></value>
        <value first="3" last="3"><text>26</text><origin line="53" cell="4"/></value>
        <value first="4" last="4"><text>27</text><origin line="53" cell="5"/></value>
        <value first="5" last="5"><text>28</text><origin line="53" cell="6"/></value>
        <value first="6" last="6"><text>29</text><origin line="53" cell="7"/></value>
        <value first="7" last="7"><text>30</text><origin line="53" cell="8"/></value>
      </line>
      <action verb="operate" device="T:venster:45" state="wit" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="T:venster:46" state="wit" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="T:venster:47" state="wit" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="T:venster:48" state="wit" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="T:venster:49" state="wit" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="T:venster:50" state="wit" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="operate" device="T:venster:51" state="wit" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="release" device="A:venster:24" state="wit" actor="T" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="A:venster:25" state="wit" actor="T" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="A:venster:26" state="wit" actor="T" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="A:venster:27" state="wit" actor="T" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="A:venster:28" state="wit" actor="T" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="A:venster:29" state="wit" actor="T" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="A:venster:30" state="wit" actor="T" clause="2" part="value:1:7" span="0-2"><on route="7"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="54" cell="1"/></label>
      <line>
        <wording><text>A asks Wdm for permission.</text><origin line="54" cell="1"/></wording>
      </line>
      <action verb="ask" actor="A" party="Wdm" clause="1" part="text:0" span="7-10"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="55" cell="1"/></label>
      <line>
        <wording><text>Wdm works the block apparatus for A.</text><origin line="55" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 8 becomes free (white).</text><origin line="56" cell="1"/></wording>
      </line>
      <action verb="work-block" actor="Wdm" party="A" clause="1" part="text:0" span="34-35"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="A:venster:8" state="wit" actor="Wdm" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="57" cell="1"/></label>
      <line>
        <wording><text>A reverses krukje …</text><origin line="57" cell="1"/></wording>
        <value first="1" last="1"><text>24</text><origin line="58" cell="2"/></value>
        <value first="2" last="2"><text>25</text><origin line="58" cell="3"/></value>
        <value first="3" last="3"><text>26</text><origin line="58" cell="4"/></value>
        <value first="4" last="4"><text>27</text><origin line="58" cell="5"/></value>
        <value first="5" last="5"><text>28</text><origin line="58" cell="6"/></value>
        <value first="6" last="6"><text>29</text><origin line="58" cell="7"/></value>
        <value first="7" last="7"><text>30</text><origin line="58" cell="8"/></value>
      </line>
      <action verb="reverse" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="reverse" device="A:krukje:30" actor="A" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="59" cell="1"/></label>
      <line>
        <wording><text>A reverses krukje 7.</text><origin line="59" cell="1"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:7" actor="A" clause="1" part="text:0" span="18-19"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="60" cell="1"/></label>
      <line>
        <wording><text>A operates venster 6 (white).</text><origin line="60" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 4 becomes free (white).</text><origin line="61" cell="1"/></wording>
      </line>
      <action verb="operate" device="A:venster:6" state="wit" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="T:venster:4" state="wit" actor="A" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="62" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 4L.</text><origin line="62" cell="1"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:4L" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="63" cell="1"/></label>
      <line>
        <wording><text>T operates venster 7 (white).</text><origin line="63" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 9 becomes free (white).</text><origin line="64" cell="1"/></wording>
      </line>
      <action verb="operate" device="T:venster:7" state="wit" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="A:venster:9" state="wit" actor="T" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="65" cell="1"/></label>
      <line>
        <wording><text>A reverses krukjes 8, 8°.</text><origin line="65" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, indicator 9A turns white. At A, indicator “Naar Gw” turns red.</text><origin line="66" cell="1"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:8" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="reverse" device="A:krukje:8°" actor="A" clause="1" part="text:0" span="22-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="show" device="A:indicator:9A" state="wit" actor="A" clause="2" part="text:1" span="16-18"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="show" device="A:indicator:Naar Gw" state="rood" actor="A" clause="3" part="text:1" span="51-58"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="67" cell="1"/></label>
      <line>
        <wording><text>A reverses krukje 49.</text><origin line="67" cell="1"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:49" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="68" cell="1"/></label>
      <line>
        <wording><text>A reverses signal handel 15A.</text><origin line="68" cell="1"/></wording>
      </line>
      <action verb="reverse" device="A:handel:15A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="69" cell="1"/></label>
      <line>
        <wording><text>The train passes points 6a.</text><origin line="69" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, indicator 9A turns red. At A, indicator “Naar Gw” turns white.</text><origin line="70" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 8b becomes free (white).</text><origin line="71" cell="1"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><place kind="points" name="6a"/></action>
      <action verb="show" device="A:indicator:9A" state="rood" actor="trein" clause="2" part="text:1" span="16-18"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="show" device="A:indicator:Naar Gw" state="wit" actor="trein" clause="3" part="text:1" span="49-56"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="A:venster:8b" state="wit" actor="trein" clause="4" part="text:2" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="72" cell="1"/></label>
      <line>
        <wording><text>A restores signal handel 15A.</text><origin line="72" cell="1"/></wording>
      </line>
      <action verb="restore" device="A:handel:15A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="73" cell="1"/></label>
      <line>
        <wording><text>A restores krukje 49.</text><origin line="73" cell="1"/></wording>
      </line>
      <action verb="restore" device="A:krukje:49" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="74" cell="1"/></label>
      <line>
        <wording><text>A restores krukjes 8°, 8.</text><origin line="74" cell="1"/></wording>
      </line>
      <action verb="restore" device="A:krukje:8°" actor="A" clause="1" part="text:0" span="19-22"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="restore" device="A:krukje:8" actor="A" clause="1" part="text:0" span="24-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="75" cell="1"/></label>
      <line>
        <wording><text>A operates venster 9 (red).</text><origin line="75" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 7 becomes free (red).</text><origin line="76" cell="1"/></wording>
      </line>
      <action verb="operate" device="A:venster:9" state="rood" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="T:venster:7" state="rood" actor="A" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="77" cell="1"/></label>
      <line>
        <wording><text>T restores krukje 4L.</text><origin line="77" cell="1"/></wording>
      </line>
      <action verb="restore" device="T:krukje:4L" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="78" cell="1"/></label>
      <line>
        <wording><text>T operates venster 4 (red).</text><origin line="78" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 6 becomes free (red).</text><origin line="79" cell="1"/></wording>
      </line>
      <action verb="operate" device="T:venster:4" state="rood" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="A:venster:6" state="rood" actor="T" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="80" cell="1"/></label>
      <line>
        <wording><text>A restores krukje 7.</text><origin line="80" cell="1"/></wording>
      </line>
      <action verb="restore" device="A:krukje:7" actor="A" clause="1" part="text:0" span="18-19"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="21">
      <label><text>21</text><origin line="81" cell="1"/></label>
      <line>
        <wording><text>A restores krukje …</text><origin line="81" cell="1"/></wording>
        <value first="1" last="1"><text>24</text><origin line="82" cell="2"/></value>
        <value first="2" last="2"><text>25</text><origin line="82" cell="3"/></value>
        <value first="3" last="3"><text>26</text><origin line="82" cell="4"/></value>
        <value first="4" last="4"><text>27</text><origin line="82" cell="5"/></value>
        <value first="5" last="5"><text>28</text><origin line="82" cell="6"/></value>
        <value first="6" last="6"><text>29</text><origin line="82" cell="7"/></value>
        <value first="7" last="7"><text>30</text><origin line="82" cell="8"/></value>
      </line>
      <action verb="restore" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="restore" device="A:krukje:30" actor="A" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
    </step>
    <step id="22">
      <label><text>22</text><origin line="83" cell="1"/></label>
      <line>
        <wording><text>A operates vensters 8, 8b (red).</text><origin line="83" cell="1"/></wording>
      </line>
      <line>
        <wording status="repaired"><text>At Wdm, the train-passed venster becomes free.</text><origin line="84" cell="1"/></wording>
      </line>
      <action verb="operate" device="A:venster:8" state="rood" actor="A" clause="1" part="text:0" span="20-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="operate" device="A:venster:8b" state="rood" actor="A" clause="1" part="text:0" span="23-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="Wdm:block-venster:voorbijgangsvenster" actor="A" noun="voorbijgangsvenster" status="repaired" clause="2" part="text:1" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="23">
      <label><text>23</text><origin line="85" cell="1"/></label>
      <line>
        <wording><text>A operates venster … (red).</text><origin line="85" cell="1"/></wording>
        <value first="1" last="1"><text>24</text><origin line="86" cell="2"/></value>
        <value first="2" last="2"><text>25</text><origin line="86" cell="3"/></value>
        <value first="3" last="3"><text>26</text><origin line="86" cell="4"/></value>
        <value first="4" last="4"><text>27</text><origin line="86" cell="5"/></value>
        <value first="5" last="5"><text>28</text><origin line="86" cell="6"/></value>
        <value first="6" last="6"><text>29</text><origin line="86" cell="7"/></value>
        <value first="7" last="7"><text>30</text><origin line="86" cell="8"/></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (red).</text><origin line="87" cell="1"/></wording>
        <value first="1" last="1"><text>45</text><origin line="88" cell="2"/></value>
        <value first="2" last="2"><text>46</text><origin line="88" cell="3"/></value>
        <value first="3" last="3"><text>47</text><origin line="88" cell="4"/></value>
        <value first="4" last="4"><text>48</text><origin line="88" cell="5"/></value>
        <value first="5" last="5"><text>49</text><origin line="88" cell="6"/></value>
        <value first="6" last="6"><text>50</text><origin line="88" cell="7"/></value>
        <value first="7" last="7"><text>51</text><origin line="88" cell="8"/></value>
      </line>
      <action verb="operate" device="A:venster:24" state="rood" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="A:venster:25" state="rood" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="A:venster:26" state="rood" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="A:venster:27" state="rood" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="A:venster:28" state="rood" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="A:venster:29" state="rood" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="operate" device="A:venster:30" state="rood" actor="A" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="release" device="T:venster:45" state="rood" actor="A" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="T:venster:46" state="rood" actor="A" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="T:venster:47" state="rood" actor="A" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="T:venster:48" state="rood" actor="A" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="T:venster:49" state="rood" actor="A" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="T:venster:50" state="rood" actor="A" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="T:venster:51" state="rood" actor="A" clause="2" part="value:1:7" span="0-2"><on route="7"/></action>
    </step>
  </procedure>
  <procedure id="van-grouw-1" style="joint" columns="8">
    <title status="repaired"><text>Arrival from Grouw-Irnsum on tracks 1, 2, 3, 4, 5a/5b, 5a/6b, 6a/5b, 6a/6b</text><origin line="91" cell="1"/></title>
    <sheet number="6" year="1969" amendment="14"/>
    <movement kind="arrival" place="Grouw-Irnsum"><track>1</track><track>2</track><track>3</track><track>4</track><track>5a/5b</track><track>5a/6b</track><track>6a/5b</track><track>6a/6b</track></movement>
    <header>
      <wording><text></text><origin line="93" cell="1"/></wording>
      <value first="1" last="1"><text>1</text><origin line="93" cell="2"/></value>
      <value first="2" last="2"><text>2</text><origin line="93" cell="3"/></value>
      <value first="3" last="3"><text>3</text><origin line="93" cell="4"/></value>
      <value first="4" last="4"><text>4</text><origin line="93" cell="5"/></value>
      <value first="5" last="5"><text>5 ^a /5 ^b</text><origin line="93" cell="6"/></value>
      <value first="6" last="6"><text>5 ^a /6 ^b</text><origin line="93" cell="7"/></value>
      <value first="7" last="7"><text>6 ^a /5 ^b</text><origin line="93" cell="8"/></value>
      <value first="8" last="8"><text>6 ^a /6 ^b</text><origin line="93" cell="9"/></value>
    </header>
    <route number="1" name="1"><track>1</track></route>
    <route number="2" name="2"><track>2</track></route>
    <route number="3" name="3"><track>3</track></route>
    <route number="4" name="4"><track>4</track></route>
    <route number="5" name="5a/5b"><track>5a/5b</track></route>
    <route number="6" name="5a/6b"><track>5a/6b</track></route>
    <route number="7" name="6a/5b"><track>6a/5b</track></route>
    <route number="8" name="6a/6b"><track>6a/6b</track></route>
    <step id="1">
      <label><text>1</text><origin line="94" cell="1"/></label>
      <actor><text>Wdm</text><origin line="94" cell="1"/></actor>
      <line>
        <wording><text>Wdm asks A for permission.</text><origin line="94" cell="2"/></wording>
      </line>
      <action verb="ask" actor="Wdm" party="A" clause="1" part="text:0" span="9-10"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="95" cell="1"/></label>
      <actor><text>A</text><origin line="95" cell="1"/></actor>
      <line>
        <wording><text>A operates vensters 2, 3 (white). A operates venster 2b (red).</text><origin line="95" cell="2"/></wording>
      </line>
      <action verb="operate" device="A:venster:2" state="wit" actor="A" clause="1" part="text:0" span="20-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="operate" device="A:venster:3" state="wit" actor="A" clause="1" part="text:0" span="23-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="operate" device="A:venster:2b" state="rood" actor="A" clause="1" part="text:0" span="53-55"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="96" cell="1"/></label>
      <actor><text>A</text><origin line="96" cell="1"/></actor>
      <line>
        <wording><text>A rings T.</text><origin line="96" cell="2"/></wording>
      </line>
      <action verb="ring" actor="A" party="T" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="97" cell="1"/></label>
      <actor><text>A</text><origin line="97" cell="1"/></actor>
      <line>
        <wording><text>A reverses krukje 4.</text><origin line="97" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:4" actor="A" clause="1" part="text:0" span="18-19"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="98" cell="1"/></label>
      <actor><text>A</text><origin line="98" cell="1"/></actor>
      <line>
        <wording><text>A operates venster 4 (white). At T, venster 2 becomes free (white).</text><origin line="98" cell="2"/></wording>
      </line>
      <action verb="operate" device="A:venster:4" state="wit" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:2" state="wit" actor="A" clause="2" part="text:0" span="44-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="99" cell="1"/></label>
      <actor><text>T</text><origin line="99" cell="1"/></actor>
      <line>
        <wording><text>T rings P.</text><origin line="99" cell="2"/></wording>
        <value first="5" last="8" placement="inferred"><text>P</text><origin line="99" cell="6"/></value>
      </line>
      <action verb="ring" actor="T" party="P" clause="1" part="text:0" span="8-9"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="100" cell="1"/></label>
      <actor><text>P</text><origin line="100" cell="1"/></actor>
      <line>
        <wording><text>P reverses krukje …</text><origin line="100" cell="2"/></wording>
        <value first="5" last="5"><text>1L</text><origin line="100" cell="6"/></value>
        <value first="6" last="6"><text>1R</text><origin line="100" cell="7"/></value>
        <value first="7" last="7"><text>2R</text><origin line="100" cell="8"/></value>
        <value first="8" last="8"><text>2L</text><origin line="100" cell="9"/></value>
      </line>
      <action verb="reverse" device="P:krukje:1L" actor="P" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="P:krukje:1R" actor="P" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="reverse" device="P:krukje:2R" actor="P" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="reverse" device="P:krukje:2L" actor="P" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="101" cell="1"/></label>
      <actor><text>P</text><origin line="101" cell="1"/></actor>
      <line>
        <wording><text>P operates venster … (white).</text><origin line="101" cell="2"/></wording>
        <value first="1" last="4" placement="corrected" status="corrected"><text>-</text><raw></raw></value>
        <value first="5" last="8" placement="corrected" status="corrected"><text>1</text><raw></raw></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="101" cell="2"/></wording>
        <value first="5" last="6" placement="inferred"><text>52</text><origin line="101" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>53</text><origin line="101" cell="8"/></value>
      </line>
      <action verb="operate" device="P:venster:1" state="wit" actor="P" status="corrected" clause="1" part="value:0:5" span="0-1"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:52" state="wit" actor="P" status="inferred" clause="2" part="value:1:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:53" state="wit" actor="P" status="inferred" clause="2" part="value:1:7" span="0-2"><on route="7"/><on route="8"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="102" cell="1"/></label>
      <actor><text>T</text><origin line="102" cell="1"/></actor>
      <line>
        <wording><text>T reverses krukje …</text><origin line="102" cell="2"/></wording>
        <value first="5" last="6" placement="inferred"><text>52</text><origin line="102" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>53</text><origin line="102" cell="8"/></value>
      </line>
      <action verb="reverse" device="T:krukje:52" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="T:krukje:53" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="103" cell="1"/></label>
      <actor><text>T</text><origin line="103" cell="1"/></actor>
      <line>
        <wording><text>T reverses krukje …</text><origin line="103" cell="2"/></wording>
        <value first="1" last="1"><text>3R</text><origin line="104" cell="2"/></value>
        <value first="2" last="2"><text>1L</text><origin line="104" cell="3"/></value>
        <value first="3" last="3"><text>1R</text><origin line="104" cell="4"/></value>
        <value first="4" last="4"><text>2L</text><origin line="104" cell="5"/></value>
        <value first="5" last="6" placement="inferred"><text>2R</text><origin line="103" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>3L</text><origin line="103" cell="8"/></value>
      </line>
      <action verb="reverse" device="T:krukje:3R" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:1L" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="T:krukje:1R" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="T:krukje:2L" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="T:krukje:2R" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="T:krukje:3L" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="105" cell="1"/></label>
      <actor><text>T</text><origin line="105" cell="1"/></actor>
      <line>
        <wording><text>T operates venster 3 (white). At A, venster 1 becomes free (white).</text><origin line="105" cell="2"/></wording>
      </line>
      <action verb="operate" device="T:venster:3" state="wit" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:1" state="wit" actor="T" clause="2" part="text:0" span="44-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="106" cell="1"/></label>
      <actor><text>A</text><origin line="106" cell="1"/></actor>
      <line>
        <wording><text>A reverses krukjes 1, 2.</text><origin line="106" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:1" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="reverse" device="A:krukje:2" actor="A" clause="1" part="text:0" span="22-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="107" cell="1"/></label>
      <actor><text>A</text><origin line="107" cell="1"/></actor>
      <line>
        <wording><text>A reverses signal handels 5AL, 1Av. Later, Wdm works the block apparatus. Later, at A, venster 3 becomes free (red).</text><origin line="107" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:handel:5AL" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="26-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="reverse" device="A:handel:1Av" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="31-34"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="work-block" actor="Wdm" mode="later" clause="2" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:3" state="rood" actor="A" mode="later" clause="3" part="text:0" span="95-96"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="108" cell="1"/></label>
      <actor><text>trein</text><origin line="108" cell="1"/></actor>
      <line>
        <wording status="corrected"><text>The train passes points 5a. At A, venster 2b becomes free (white).</text><origin line="108" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" status="corrected" clause="1" part="text:0" span="24-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><place kind="points" name="5a"/></action>
      <action verb="release" device="A:venster:2b" state="wit" actor="trein" status="corrected" clause="2" part="text:0" span="42-44"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="109" cell="1"/></label>
      <actor><text>A</text><origin line="109" cell="1"/></actor>
      <line>
        <wording><text>A restores signal handels 5AL, 1Av.</text><origin line="109" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:handel:5AL" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="26-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="restore" device="A:handel:1Av" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="31-34"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="110" cell="1"/></label>
      <actor><text>A</text><origin line="110" cell="1"/></actor>
      <line>
        <wording><text>A restores krukjes 2, 1.</text><origin line="110" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:krukje:2" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="restore" device="A:krukje:1" actor="A" clause="1" part="text:0" span="22-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="111" cell="1"/></label>
      <actor><text>A</text><origin line="111" cell="1"/></actor>
      <line>
        <wording><text>A operates venster 1 (red). At A, venster 2 becomes free (red). At T, venster 3 becomes free (red).</text><origin line="111" cell="2"/></wording>
      </line>
      <action verb="operate" device="A:venster:1" state="rood" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:2" state="rood" actor="A" clause="2" part="text:0" span="42-43"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:3" state="rood" actor="A" clause="3" part="text:0" span="78-79"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="112" cell="1"/></label>
      <actor><text>T</text><origin line="112" cell="1"/></actor>
      <line>
        <wording><text>T presses button “v.Gw”. At T, indicator “v.Gw” turns red. At P, lamp “v.Gw” lights up. At P, the bell rings.</text><origin line="112" cell="2"/></wording>
      </line>
      <action verb="press" device="T:button:v.Gw" actor="T" noun="drukknop" clause="1" part="text:0" span="20-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:indicator:v.Gw" state="rood" actor="T" clause="2" part="text:0" span="48-52"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="P:lamp:v.Gw" state="lit" actor="T" clause="3" part="text:0" span="81-85"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="P:bell:schel" state="ringing" actor="T" clause="4" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="113" cell="1"/></label>
      <actor><text>P</text><origin line="113" cell="1"/></actor>
      <line>
        <wording><text>P presses button “v.Gw”. At P, the bell falls silent. At T, lamp “v.Gw” lights up.</text><origin line="113" cell="2"/></wording>
      </line>
      <action verb="press" device="P:button:v.Gw" actor="P" clause="1" part="text:0" span="20-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="P:bell:schel" state="silent" actor="P" clause="2" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:v.Gw" state="lit" actor="P" clause="3" part="text:0" span="72-76"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="114" cell="1"/></label>
      <actor><text>T</text><origin line="114" cell="1"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="114" cell="2"/></wording>
        <value first="1" last="1"><text>3R</text><origin line="115" cell="2"/></value>
        <value first="2" last="2"><text>1L</text><origin line="115" cell="3"/></value>
        <value first="3" last="3"><text>1R</text><origin line="115" cell="4"/></value>
        <value first="4" last="4"><text>2L</text><origin line="115" cell="5"/></value>
        <value first="5" last="6" placement="inferred"><text>2R</text><origin line="115" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>3L</text><origin line="114" cell="6"/></value>
      </line>
      <action verb="restore" device="T:krukje:3R" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:krukje:1L" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="T:krukje:1R" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="T:krukje:2L" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="T:krukje:2R" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="restore" device="T:krukje:3L" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
    </step>
    <step id="21">
      <label><text>21</text><origin line="116" cell="1"/></label>
      <actor><text>T</text><origin line="116" cell="1"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="116" cell="2"/></wording>
        <value first="5" last="6" placement="inferred"><text>52</text><origin line="116" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>53</text><origin line="116" cell="8"/></value>
      </line>
      <action verb="restore" device="T:krukje:52" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="restore" device="T:krukje:53" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
    </step>
    <step id="22">
      <label><text>22</text><origin line="117" cell="1"/></label>
      <actor><text>T</text><origin line="117" cell="1"/></actor>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="117" cell="2"/></wording>
        <value first="5" last="6" placement="inferred"><text>52</text><origin line="117" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>53</text><origin line="117" cell="8"/></value>
      </line>
      <line>
        <wording><text>At P, venster … becomes free (red).</text><origin line="117" cell="2"/></wording>
        <value first="1" last="4" placement="corrected" status="corrected"><text>-</text><raw></raw></value>
        <value first="5" last="8" placement="corrected" status="corrected"><text>1</text><raw></raw></value>
      </line>
      <action verb="operate" device="T:venster:52" state="rood" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="operate" device="T:venster:53" state="rood" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
      <action verb="release" device="P:venster:1" state="rood" actor="T" status="corrected" clause="2" part="value:1:5" span="0-1"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="23">
      <label><text>23</text><origin line="118" cell="1"/></label>
      <actor><text>P</text><origin line="118" cell="1"/></actor>
      <line>
        <wording><text>P restores krukje …</text><origin line="118" cell="2"/></wording>
        <value first="5" last="5"><text>1L</text><origin line="118" cell="6"/></value>
        <value first="6" last="6"><text>1R</text><origin line="118" cell="7"/></value>
        <value first="7" last="7"><text>2R</text><origin line="118" cell="8"/></value>
        <value first="8" last="8"><text>2L</text><origin line="118" cell="9"/></value>
      </line>
      <action verb="restore" device="P:krukje:1L" actor="P" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="P:krukje:1R" actor="P" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="restore" device="P:krukje:2R" actor="P" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="restore" device="P:krukje:2L" actor="P" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
    </step>
    <step id="24">
      <label><text>24</text><origin line="119" cell="1"/></label>
      <actor><text>T</text><origin line="119" cell="1"/></actor>
      <line>
        <wording><text>T operates venster 2 (red). At A, venster 4 becomes free (red). At P, lamp “v.Gw” goes out. At T, lamp “v.Gw” goes out.</text><origin line="119" cell="2"/></wording>
      </line>
      <action verb="operate" device="T:venster:2" state="rood" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:4" state="rood" actor="T" clause="2" part="text:0" span="42-43"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="P:lamp:v.Gw" state="dark" actor="T" clause="3" part="text:0" span="78-82"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:v.Gw" state="dark" actor="T" clause="4" part="text:0" span="110-114"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="25">
      <label><text>25</text><origin line="120" cell="1"/></label>
      <actor><text>A</text><origin line="120" cell="1"/></actor>
      <line>
        <wording><text>A restores krukje 4.</text><origin line="120" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:krukje:4" actor="A" clause="1" part="text:0" span="18-19"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
  </procedure>
  <procedure id="van-grouw-g1" style="joint" columns="7">
    <title><text>Arrival from Grouw-Irnsum on tracks G1, G2, G3, G4, G5, G6, V3</text><origin line="125" cell="1"/></title>
    <movement kind="arrival" place="Grouw-Irnsum"><track>G1</track><track>G2</track><track>G3</track><track>G4</track><track>G5</track><track>G6</track><track>V3</track></movement>
    <header>
      <wording><text></text><origin line="130" cell="1"/></wording>
      <value first="1" last="1"><text>G1</text><origin line="130" cell="3"/></value>
      <value first="2" last="2"><text>G2</text><origin line="130" cell="4"/></value>
      <value first="3" last="3"><text>G3</text><origin line="130" cell="5"/></value>
      <value first="4" last="4"><text>G4</text><origin line="130" cell="6"/></value>
      <value first="5" last="5"><text>G5</text><origin line="130" cell="7"/></value>
      <value first="6" last="6"><text>G6</text><origin line="130" cell="8"/></value>
      <value first="7" last="7"><text>V3</text><origin line="130" cell="9"/></value>
    </header>
    <route number="1" name="G1"><track>G1</track></route>
    <route number="2" name="G2"><track>G2</track></route>
    <route number="3" name="G3"><track>G3</track></route>
    <route number="4" name="G4"><track>G4</track></route>
    <route number="5" name="G5"><track>G5</track></route>
    <route number="6" name="G6"><track>G6</track></route>
    <route number="7" name="V3"><track>V3</track></route>
    <step id="1">
      <label><text>1</text><origin line="127" cell="1"/></label>
      <actor><text>Wdm</text><origin line="127" cell="2"/></actor>
      <line>
        <wording><text>Wdm asks A for permission.</text><origin line="127" cell="3"/></wording>
      </line>
      <action verb="ask" actor="Wdm" party="A" clause="1" part="text:0" span="9-10"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="128" cell="1"/></label>
      <actor><text>A</text><origin line="128" cell="2"/></actor>
      <line>
        <wording><text>A operates vensters 2, 3 (white). A operates venster 2b (red). At Wdm, block venster “ontblokkenvenster” becomes free.</text><origin line="128" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:2" state="wit" actor="A" clause="1" part="text:0" span="20-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="operate" device="A:venster:3" state="wit" actor="A" clause="1" part="text:0" span="23-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="operate" device="A:venster:2b" state="rood" actor="A" clause="1" part="text:0" span="53-55"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="Wdm:block-venster:ontblokkenvenster" actor="A" noun="ontblokkenvenster" clause="2" part="text:0" span="88-105"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="129" cell="1"/></label>
      <actor><text>A</text><origin line="129" cell="2"/></actor>
      <line>
        <wording><text>A rings T.</text><origin line="129" cell="3"/></wording>
      </line>
      <action verb="ring" actor="A" party="T" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="131" cell="1"/></label>
      <actor><text>T</text><origin line="131" cell="2"/></actor>
      <line>
        <wording><text>T operates venster … (white).</text><origin line="131" cell="3"/></wording>
        <value first="1" last="1"><text>45</text><origin line="132" cell="3"/></value>
        <value first="2" last="2"><text>46</text><origin line="132" cell="4"/></value>
        <value first="3" last="3"><text>47</text><origin line="132" cell="5"/></value>
        <value first="4" last="4"><text>48</text><origin line="132" cell="6"/></value>
        <value first="5" last="5"><text>49</text><origin line="132" cell="7"/></value>
        <value first="6" last="6"><text>50</text><origin line="132" cell="8"/></value>
        <value first="7" last="7"><text>51</text><origin line="132" cell="9"/></value>
      </line>
      <line>
        <wording><text>At A, venster … becomes free (white).</text><origin line="133" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="134" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="134" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="134" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="134" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="134" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="134" cell="8"/></value>
        <value first="7" last="7"><text>30</text><origin line="134" cell="9"/></value>
      </line>
      <action verb="operate" device="T:venster:45" state="wit" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="T:venster:46" state="wit" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="T:venster:47" state="wit" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="T:venster:48" state="wit" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="T:venster:49" state="wit" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="T:venster:50" state="wit" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="operate" device="T:venster:51" state="wit" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="release" device="A:venster:24" state="wit" actor="T" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="A:venster:25" state="wit" actor="T" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="A:venster:26" state="wit" actor="T" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="A:venster:27" state="wit" actor="T" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="A:venster:28" state="wit" actor="T" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="A:venster:29" state="wit" actor="T" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="A:venster:30" state="wit" actor="T" clause="2" part="value:1:7" span="0-2"><on route="7"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="135" cell="1"/></label>
      <actor><text>A</text><origin line="135" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje …</text><origin line="135" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="136" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="136" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="136" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="136" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="136" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="136" cell="8"/></value>
        <value first="7" last="7"><text>30</text><origin line="136" cell="9"/></value>
      </line>
      <action verb="reverse" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="reverse" device="A:krukje:30" actor="A" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="137" cell="1"/></label>
      <actor><text>A</text><origin line="137" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje 5.</text><origin line="137" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:5" actor="A" clause="1" part="text:0" span="18-19"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="138" cell="1"/></label>
      <actor><text>A</text><origin line="138" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 4 (white). At T, venster 1 becomes free (white).</text><origin line="138" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:4" state="wit" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="T:venster:1" state="wit" actor="A" clause="2" part="text:0" span="44-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="139" cell="1"/></label>
      <actor><text>T</text><origin line="139" cell="2"/></actor>
      <line>
        <wording><text>T reverses krukje 4R.</text><origin line="139" cell="3"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:4R" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="140" cell="1"/></label>
      <actor><text>T</text><origin line="140" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 3 (white). At A, venster 1 becomes free (white).</text><origin line="140" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:3" state="wit" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="A:venster:1" state="wit" actor="T" clause="2" part="text:0" span="44-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="141" cell="1"/></label>
      <actor><text>A</text><origin line="141" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukjes 1, 3.</text><origin line="141" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:1" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="reverse" device="A:krukje:3" actor="A" clause="1" part="text:0" span="22-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="142" cell="1"/></label>
      <actor><text>A</text><origin line="142" cell="2"/></actor>
      <line>
        <wording><text>A reverses signal handels 5Ag, 1Aw. Later, Wdm works the block apparatus. Later, at A, venster 3 becomes free (red).</text><origin line="142" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:handel:5Ag" actor="A" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="26-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="reverse" device="A:handel:1Aw" actor="A" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="31-34"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="work-block" actor="Wdm" mode="later" clause="2" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="A:venster:3" state="rood" actor="A" mode="later" clause="3" part="text:0" span="95-96"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="143" cell="1"/></label>
      <actor><text>trein</text><origin line="143" cell="2"/></actor>
      <line>
        <wording><text>The train passes points 5a. At A, venster 2b becomes free (white).</text><origin line="143" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><place kind="points" name="5a"/></action>
      <action verb="release" device="A:venster:2b" state="wit" actor="trein" clause="2" part="text:0" span="42-44"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="144" cell="1"/></label>
      <actor><text>T</text><origin line="144" cell="2"/></actor>
      <line>
        <wording><text>T rings A.</text><origin line="144" cell="3"/></wording>
      </line>
      <action verb="ring" actor="T" party="A" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="145" cell="1"/></label>
      <actor><text>A</text><origin line="145" cell="2"/></actor>
      <line>
        <wording><text>A restores signal handels 1Aw, 5Ag.</text><origin line="145" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:handel:1Aw" actor="A" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="26-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="restore" device="A:handel:5Ag" actor="A" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="31-34"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="14a">
      <label status="corrected"><text>14a</text><raw></raw></label>
      <actor status="corrected"><text>A</text><raw></raw></actor>
      <line>
        <wording status="corrected"><text>A restores krukjes 3, 1.</text></wording>
      </line>
      <action verb="restore" device="A:krukje:3" actor="A" status="corrected" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="restore" device="A:krukje:1" actor="A" status="corrected" clause="1" part="text:0" span="22-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="146" cell="1"/></label>
      <actor><text>A</text><origin line="146" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 1 (red). At A, venster 2 becomes free (red). At T, venster 3 becomes free (red).</text><origin line="146" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:1" state="rood" actor="A" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="A:venster:2" state="rood" actor="A" clause="2" part="text:0" span="42-43"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="T:venster:3" state="rood" actor="A" clause="3" part="text:0" span="78-79"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="147" cell="1"/></label>
      <actor><text>T</text><origin line="147" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje 4R.</text><origin line="147" cell="3"/></wording>
      </line>
      <action verb="restore" device="T:krukje:4R" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="148" cell="1"/></label>
      <actor><text>T</text><origin line="148" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 1 (red). At A, venster 4 becomes free (red).</text><origin line="148" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:1" state="rood" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
      <action verb="release" device="A:venster:4" state="rood" actor="T" clause="2" part="text:0" span="42-43"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="149" cell="1"/></label>
      <actor><text>A</text><origin line="149" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 5.</text><origin line="149" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:5" actor="A" clause="1" part="text:0" span="18-19"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="150" cell="1"/></label>
      <actor><text>A</text><origin line="150" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje …</text><origin line="150" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="151" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="151" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="151" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="151" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="151" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="151" cell="8"/></value>
        <value first="7" last="7"><text>30</text><origin line="151" cell="9"/></value>
      </line>
      <action verb="restore" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="restore" device="A:krukje:30" actor="A" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="152" cell="1"/></label>
      <actor><text>A</text><origin line="152" cell="2"/></actor>
      <line>
        <wording><text>A operates venster … (red).</text><origin line="152" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="153" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="153" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="153" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="153" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="153" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="153" cell="8"/></value>
        <value first="7" last="7"><text>30</text><origin line="153" cell="9"/></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (red).</text><origin line="154" cell="3"/></wording>
        <value first="1" last="1"><text>45</text><origin line="155" cell="3"/></value>
        <value first="2" last="2"><text>46</text><origin line="155" cell="4"/></value>
        <value first="3" last="3"><text>47</text><origin line="155" cell="5"/></value>
        <value first="4" last="4"><text>48</text><origin line="155" cell="6"/></value>
        <value first="5" last="5"><text>49</text><origin line="155" cell="7"/></value>
        <value first="6" last="6"><text>50</text><origin line="155" cell="8"/></value>
        <value first="7" last="7"><text>51</text><origin line="155" cell="9"/></value>
      </line>
      <action verb="operate" device="A:venster:24" state="rood" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="A:venster:25" state="rood" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="A:venster:26" state="rood" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="A:venster:27" state="rood" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="A:venster:28" state="rood" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="A:venster:29" state="rood" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="operate" device="A:venster:30" state="rood" actor="A" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="release" device="T:venster:45" state="rood" actor="A" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="T:venster:46" state="rood" actor="A" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="T:venster:47" state="rood" actor="A" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="T:venster:48" state="rood" actor="A" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="T:venster:49" state="rood" actor="A" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="T:venster:50" state="rood" actor="A" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="T:venster:51" state="rood" actor="A" clause="2" part="value:1:7" span="0-2"><on route="7"/></action>
    </step>
  </procedure>
  <procedure id="naar-mantgum-k-2" style="joint" columns="8">
    <title><text>Departure for Mantgum from tracks 2, 3, 4, 5a, 6a, 7, 1 via tracks K, J</text><origin line="159" cell="1"/><origin line="160" cell="1"/></title>
    <sheet number="8" amendment="21"/>
    <movement kind="departure" place="Mantgum"><track>2</track><track>3</track><track>4</track><track>5a</track><track>6a</track><track>7</track><track>1</track><via>K</via><via>J</via></movement>
    <header>
      <wording><text></text><origin line="163" cell="1"/></wording>
      <value first="1" last="1"><text>2</text><origin line="163" cell="3"/></value>
      <value first="2" last="2"><text>3</text><origin line="163" cell="4"/></value>
      <value first="3" last="3"><text>4</text><origin line="163" cell="5"/></value>
      <value first="4" last="4"><text>5 ^a</text><origin line="163" cell="6"/></value>
      <value first="5" last="5"><text>6 ^a</text><origin line="163" cell="7"/></value>
      <value first="6" last="6"><text>7</text><origin line="163" cell="8"/></value>
      <value first="7" last="7"><text>1</text><origin line="163" cell="9"/></value>
      <value first="8" last="8"><text>2</text><origin line="163" cell="10"/></value>
    </header>
    <header>
      <wording><text></text><origin line="164" cell="1"/></wording>
      <value first="1" last="6"><text>K</text><origin line="164" cell="3"/></value>
      <value first="7" last="8"><text>J</text><origin line="164" cell="9"/></value>
    </header>
    <route number="1" name="2 over K" via="K"><track>2</track></route>
    <route number="2" name="3 over K" via="K"><track>3</track></route>
    <route number="3" name="4 over K" via="K"><track>4</track></route>
    <route number="4" name="5a over K" via="K"><track>5a</track></route>
    <route number="5" name="6a over K" via="K"><track>6a</track></route>
    <route number="6" name="7 over K" via="K"><track>7</track></route>
    <route number="7" name="1 over J" via="J"><track>1</track></route>
    <route number="8" name="2 over J" via="J"><track>2</track></route>
    <step id="1">
      <label><text>1</text><origin line="162" cell="1"/></label>
      <actor><text>T</text><origin line="162" cell="2"/></actor>
      <line>
        <wording><text>T rings A.</text><origin line="162" cell="3"/></wording>
      </line>
      <action verb="ring" actor="T" party="A" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="165" cell="1"/></label>
      <actor><text>A</text><origin line="165" cell="2"/></actor>
      <line>
        <wording><text>A checks lamp “n. Mg” (dark). A reverses krukje …</text><origin line="165" cell="3"/></wording>
        <value first="1" last="6" placement="inferred"><text>11L</text><origin line="166" cell="3"/></value>
        <value first="7" last="8" placement="inferred"><text>11R</text><origin line="166" cell="9"/></value>
      </line>
      <action verb="require-state" device="A:lamp:n. Mg" state="dark" actor="A" clause="2" part="text:0" span="17-22"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="reverse" device="A:krukje:11L" actor="A" status="inferred" clause="3" part="value:0:1" span="0-3"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="A:krukje:11R" actor="A" status="inferred" clause="3" part="value:0:7" span="0-3"><on route="7"/><on route="8"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="167" cell="1"/></label>
      <actor><text>A</text><origin line="167" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 12 (white). At T, venster … becomes free (white).</text><origin line="167" cell="3"/></wording>
        <value first="1" last="6" placement="inferred"><text>12</text><origin line="168" cell="3"/></value>
        <value first="7" last="8" placement="inferred"><text>11</text><origin line="168" cell="9"/></value>
      </line>
      <action verb="operate" device="A:venster:12" state="wit" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:12" state="wit" actor="A" status="inferred" clause="2" part="value:0:1" span="0-2"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:11" state="wit" actor="A" status="inferred" clause="2" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="169" cell="1"/></label>
      <actor><text>T</text><origin line="169" cell="2"/></actor>
      <line>
        <wording><text>T presses button “n. Mg”. At T, lamp “vertr n. Mg” lights up.</text><origin line="169" cell="3"/></wording>
      </line>
      <action verb="press" device="T:button:n. Mg" actor="T" clause="1" part="text:0" span="20-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:vertr n. Mg" state="lit" actor="T" clause="2" part="text:0" span="44-55"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="170" cell="1"/></label>
      <actor><text>T</text><origin line="170" cell="2"/></actor>
      <line>
        <wording><text>T holds down button “n. Mg”. T reverses krukje …</text><origin line="170" cell="3"/></wording>
        <value first="1" last="1"><text>16</text><origin line="171" cell="3"/></value>
        <value first="2" last="2"><text>17</text><origin line="171" cell="4"/></value>
        <value first="3" last="3"><text>18L</text><origin line="171" cell="5"/></value>
        <value first="4" last="4"><text>18R</text><origin line="171" cell="6"/></value>
        <value first="5" last="5"><text>19L</text><origin line="171" cell="7"/></value>
        <value first="6" last="6"><text>19R</text><origin line="171" cell="8"/></value>
        <value first="7" last="7"><text>21</text><origin line="171" cell="9"/></value>
        <value first="8" last="8"><text>20</text><origin line="171" cell="10"/></value>
      </line>
      <line>
        <wording><text>At Mantgum, lamp “witte lampje blokkastje” goes out.</text><origin line="172" cell="3"/></wording>
      </line>
      <action verb="hold" device="T:button:n. Mg" actor="T" status="inferred" clause="1" part="text:0" span="23-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="reverse" device="T:krukje:16" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:17" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="T:krukje:18L" actor="T" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="reverse" device="T:krukje:18R" actor="T" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="reverse" device="T:krukje:19L" actor="T" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="reverse" device="T:krukje:19R" actor="T" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="reverse" device="T:krukje:21" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="reverse" device="T:krukje:20" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="show" device="Mantgum:lamp:witte lampje blokkastje" state="dark" actor="T" clause="2" part="text:1" span="20-43"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="173" cell="1"/></label>
      <actor><text>T</text><origin line="173" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 14 (white). At A, venster 13 becomes free (white).</text><origin line="173" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:14" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:13" state="wit" actor="T" clause="2" part="text:0" span="45-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="174" cell="1"/></label>
      <actor><text>A</text><origin line="174" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukjes 13, 13°. Signal 10A clears. At A, lamp “sein 10A stop” goes out. At T, lamp “sein 10A stop” goes out.</text><origin line="174" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:13" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="reverse" device="A:krukje:13°" actor="A" clause="1" part="text:0" span="23-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="clear" device="signal:10A" actor="A" clause="2" part="text:0" span="36-39"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:lamp:sein 10A stop" state="dark" actor="A" clause="3" part="text:0" span="62-75"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:sein 10A stop" state="dark" actor="A" clause="4" part="text:0" span="103-116"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="175" cell="1"/></label>
      <actor><text>T</text><origin line="175" cell="2"/></actor>
      <line>
        <wording><text>T reverses signal handel …</text><origin line="175" cell="3"/></wording>
        <value first="1" last="1"><text>19B</text><origin line="176" cell="3"/></value>
        <value first="2" last="2"><text>18B</text><origin line="176" cell="4"/></value>
        <value first="3" last="3"><text>17B</text><origin line="176" cell="5"/></value>
        <value first="4" last="4"><text>33B</text><origin line="176" cell="6"/></value>
        <value first="5" last="5"><text>31B</text><origin line="176" cell="7"/></value>
        <value first="6" last="6"><text>29B</text><origin line="176" cell="8"/></value>
        <value first="7" last="7"><text>20B</text><origin line="176" cell="9"/></value>
        <value first="8" last="8"><text>19B</text><origin line="176" cell="10"/></value>
      </line>
      <action verb="reverse" device="T:handel:19B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="T:handel:18B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="reverse" device="T:handel:17B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="reverse" device="T:handel:33B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="reverse" device="T:handel:31B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="reverse" device="T:handel:29B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="reverse" device="T:handel:20B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:7" span="0-3"><on route="7"/></action>
      <action verb="reverse" device="T:handel:19B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:8" span="0-3"><on route="8"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="177" cell="1"/></label>
      <actor><text>trein</text><origin line="177" cell="2"/></actor>
      <line>
        <wording><text>The train passes signal 10A. Signal 10A returns to stop. At A, lamps “sein 10A stop”, “n. Mg” light up. At T, lamp “sein 10A stop” lights up.</text><origin line="177" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><place kind="signal" name="10A"/></action>
      <action verb="replace" device="signal:10A" actor="trein" clause="2" part="text:0" span="36-39"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:lamp:sein 10A stop" state="lit" actor="trein" clause="3" part="text:0" span="72-85"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:lamp:n. Mg" state="lit" actor="trein" clause="3" part="text:0" span="93-98"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:sein 10A stop" state="lit" actor="trein" clause="4" part="text:0" span="126-139"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="178" cell="1"/></label>
      <actor><text>A</text><origin line="178" cell="2"/></actor>
      <line>
        <wording><text>A restores krukjes 13°, 13.</text><origin line="178" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:13°" actor="A" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="restore" device="A:krukje:13" actor="A" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="179" cell="1"/></label>
      <actor><text>A</text><origin line="179" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 13 (red). At T, venster 14 becomes free (red).</text><origin line="179" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:13" state="rood" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:14" state="rood" actor="A" clause="2" part="text:0" span="43-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="180" cell="1"/></label>
      <actor><text>T</text><origin line="180" cell="2"/></actor>
      <line>
        <wording><text>T restores signal handel …</text><origin line="180" cell="3"/></wording>
        <value first="1" last="1"><text>19B</text><origin line="181" cell="3"/></value>
        <value first="2" last="2"><text>18B</text><origin line="181" cell="4"/></value>
        <value first="3" last="3"><text>17B</text><origin line="181" cell="5"/></value>
        <value first="4" last="4"><text>33B</text><origin line="181" cell="6"/></value>
        <value first="5" last="5"><text>31B</text><origin line="181" cell="7"/></value>
        <value first="6" last="6"><text>29B</text><origin line="181" cell="8"/></value>
        <value first="7" last="7"><text>20B</text><origin line="181" cell="9"/></value>
        <value first="8" last="8"><text>19B</text><origin line="181" cell="10"/></value>
      </line>
      <action verb="restore" device="T:handel:19B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="T:handel:18B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="restore" device="T:handel:17B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="restore" device="T:handel:33B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="restore" device="T:handel:31B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="restore" device="T:handel:29B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="restore" device="T:handel:20B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:7" span="0-3"><on route="7"/></action>
      <action verb="restore" device="T:handel:19B" actor="T" works-signal="true" noun="seinhandel" clause="1" part="value:0:8" span="0-3"><on route="8"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="182" cell="1"/></label>
      <actor><text>T</text><origin line="182" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="182" cell="3"/></wording>
        <value first="1" last="1"><text>16</text><origin line="183" cell="3"/></value>
        <value first="2" last="2"><text>17</text><origin line="183" cell="4"/></value>
        <value first="3" last="3"><text>18L</text><origin line="183" cell="5"/></value>
        <value first="4" last="4"><text>18R</text><origin line="183" cell="6"/></value>
        <value first="5" last="5"><text>19L</text><origin line="183" cell="7"/></value>
        <value first="6" last="6"><text>19R</text><origin line="183" cell="8"/></value>
        <value first="7" last="7"><text>21</text><origin line="183" cell="9"/></value>
        <value first="8" last="8"><text>20</text><origin line="183" cell="10"/></value>
      </line>
      <line>
        <wording><text>At T, lamp “vertr n. Mg” goes out.</text><origin line="184" cell="3"/></wording>
      </line>
      <action verb="restore" device="T:krukje:16" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:krukje:17" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="T:krukje:18L" actor="T" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="restore" device="T:krukje:18R" actor="T" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="restore" device="T:krukje:19L" actor="T" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="restore" device="T:krukje:19R" actor="T" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="restore" device="T:krukje:21" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="restore" device="T:krukje:20" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="show" device="T:lamp:vertr n. Mg" state="dark" actor="T" clause="2" part="text:1" span="14-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="185" cell="1"/></label>
      <actor><text>T</text><origin line="185" cell="2"/></actor>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="185" cell="3"/></wording>
        <value first="1" last="6" placement="inferred"><text>12</text><origin line="186" cell="3"/></value>
        <value first="7" last="8" placement="inferred"><text>11</text><origin line="186" cell="9"/></value>
      </line>
      <line>
        <wording><text>At A, venster 12 becomes free (red).</text><origin line="187" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:12" state="rood" actor="T" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="operate" device="T:venster:11" state="rood" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:12" state="rood" actor="T" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="188" cell="1"/></label>
      <actor><text>A</text><origin line="188" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje …</text><origin line="188" cell="3"/></wording>
        <value first="1" last="6" placement="inferred"><text>11L</text><origin line="189" cell="3"/></value>
        <value first="7" last="8" placement="inferred"><text>11R</text><origin line="189" cell="9"/></value>
      </line>
      <action verb="restore" device="A:krukje:11L" actor="A" status="inferred" clause="1" part="value:0:1" span="0-3"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="restore" device="A:krukje:11R" actor="A" status="inferred" clause="1" part="value:0:7" span="0-3"><on route="7"/><on route="8"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="190" cell="1"/></label>
      <line>
        <wording><text>The train passes the insulated joint. At A, lamp “n. Mg” goes out.</text><origin line="190" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><place kind="other" name="las"/></action>
      <action verb="show" device="A:lamp:n. Mg" state="dark" actor="trein" clause="2" part="text:0" span="52-57"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
  </procedure>
  <procedure id="zonder-titel-g1.2" style="joint" columns="6">
    <title status="inferred"><text>Departure from tracks G1, G2, G3, G4, G5, G6</text></title>
    <sheet number="9" amendment="21"/>
    <movement kind="departure" place=""/>
    <header>
      <wording><text></text><origin line="195" cell="1"/></wording>
      <value first="1" last="1"><text>G1</text><origin line="195" cell="3"/></value>
      <value first="2" last="2"><text>G2</text><origin line="195" cell="4"/></value>
      <value first="3" last="3"><text>G3</text><origin line="195" cell="5"/></value>
      <value first="4" last="4"><text>G4</text><origin line="195" cell="6"/></value>
      <value first="5" last="5"><text>G5</text><origin line="195" cell="7"/></value>
      <value first="6" last="6"><text>G6</text><origin line="195" cell="8"/></value>
    </header>
    <route number="1" name="G1"><track>G1</track></route>
    <route number="2" name="G2"><track>G2</track></route>
    <route number="3" name="G3"><track>G3</track></route>
    <route number="4" name="G4"><track>G4</track></route>
    <route number="5" name="G5"><track>G5</track></route>
    <route number="6" name="G6"><track>G6</track></route>
    <step id="1">
      <label><text>1</text><origin line="193" cell="1"/></label>
      <actor><text>A</text><origin line="193" cell="2"/></actor>
      <line>
        <wording><text>A checks lamp “n. Mg” (dark).</text><origin line="193" cell="3"/></wording>
      </line>
      <action verb="require-state" device="A:lamp:n. Mg" state="dark" actor="A" clause="2" part="text:0" span="17-22"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="194" cell="1"/></label>
      <actor><text>A</text><origin line="194" cell="2"/></actor>
      <line>
        <wording><text>A rings T.</text><origin line="194" cell="3"/></wording>
      </line>
      <action verb="ring" actor="A" party="T" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="196" cell="1"/></label>
      <actor><text>T</text><origin line="196" cell="2"/></actor>
      <line>
        <wording><text>T operates venster … (white).</text><origin line="196" cell="3"/></wording>
        <value first="1" last="1"><text>45</text><origin line="197" cell="3"/></value>
        <value first="2" last="2"><text>46</text><origin line="197" cell="4"/></value>
        <value first="3" last="3"><text>47</text><origin line="197" cell="5"/></value>
        <value first="4" last="4"><text>48</text><origin line="197" cell="6"/></value>
        <value first="5" last="5"><text>49</text><origin line="197" cell="7"/></value>
        <value first="6" last="6"><text>50</text><origin line="197" cell="8"/></value>
      </line>
      <line>
        <wording><text>At A, venster … becomes free (white).</text><origin line="198" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="199" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="199" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="199" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="199" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="199" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="199" cell="8"/></value>
      </line>
      <action verb="operate" device="T:venster:45" state="wit" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="T:venster:46" state="wit" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="T:venster:47" state="wit" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="T:venster:48" state="wit" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="T:venster:49" state="wit" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="T:venster:50" state="wit" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="A:venster:24" state="wit" actor="T" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="A:venster:25" state="wit" actor="T" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="A:venster:26" state="wit" actor="T" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="A:venster:27" state="wit" actor="T" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="A:venster:28" state="wit" actor="T" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="A:venster:29" state="wit" actor="T" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="200" cell="1"/></label>
      <actor><text>A</text><origin line="200" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje …</text><origin line="200" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="201" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="201" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="201" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="201" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="201" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="201" cell="8"/></value>
      </line>
      <action verb="reverse" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="202" cell="1"/></label>
      <actor><text>A</text><origin line="202" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje 12.</text><origin line="202" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:12" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="203" cell="1"/></label>
      <actor><text>A</text><origin line="203" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 12 (white).</text><origin line="203" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 10 becomes free (white).</text><origin line="204" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:12" state="wit" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:10" state="wit" actor="A" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="205" cell="1"/></label>
      <actor><text>T</text><origin line="205" cell="2"/></actor>
      <line>
        <wording><text>T presses button “n. Mg”.</text><origin line="205" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “vertr n. Mg” lights up.</text><origin line="206" cell="3"/></wording>
      </line>
      <action verb="press" device="T:button:n. Mg" actor="T" clause="1" part="text:0" span="20-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:vertr n. Mg" state="lit" actor="T" clause="2" part="text:1" span="14-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="207" cell="1"/></label>
      <actor><text>T</text><origin line="207" cell="2"/></actor>
      <line>
        <wording><text>T holds down button “n. Mg”. T reverses krukje 10R.</text><origin line="207" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At Mantgum, lamp “witte lampje blokkastje” goes out.</text><origin line="208" cell="3"/></wording>
      </line>
      <action verb="hold" device="T:button:n. Mg" actor="T" status="inferred" clause="1" part="text:0" span="23-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="T:krukje:10R" actor="T" clause="1" part="text:0" span="51-54"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="Mantgum:lamp:witte lampje blokkastje" state="dark" actor="T" clause="2" part="text:1" span="20-43"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="209" cell="1"/></label>
      <actor><text>T</text><origin line="209" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 14 (white).</text><origin line="209" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 13 becomes free (white).</text><origin line="210" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:14" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="A:venster:13" state="wit" actor="T" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="211" cell="1"/></label>
      <actor><text>A</text><origin line="211" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukjes 13, 13°.</text><origin line="211" cell="3"/></wording>
      </line>
      <line>
        <wording><text>Signal 10A clears.</text><origin line="212" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “sein 10A stop” goes out.</text><origin line="213" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “sein 10A stop” goes out.</text><origin line="214" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:13" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="A:krukje:13°" actor="A" clause="1" part="text:0" span="23-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="clear" device="signal:10A" actor="A" clause="2" part="text:1" span="7-10"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:sein 10A stop" state="dark" actor="A" clause="3" part="text:2" span="14-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:sein 10A stop" state="dark" actor="A" clause="4" part="text:3" span="14-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="215" cell="1"/></label>
      <actor><text>A</text><origin line="215" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje 49.</text><origin line="215" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:49" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="216" cell="1"/></label>
      <actor><text>A</text><origin line="216" cell="2"/></actor>
      <line>
        <wording><text>A reverses signal handel 15A.</text><origin line="216" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:handel:15A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="217" cell="1"/></label>
      <actor><text>trein</text><origin line="217" cell="2"/></actor>
      <line>
        <wording><text>The train passes signal 10A.</text><origin line="217" cell="3"/></wording>
      </line>
      <line>
        <wording><text>Signal 10A returns to stop.</text><origin line="218" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, lamps “sein 10A stop”, “n. Mg” light up.</text><origin line="219" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “sein 10A stop” lights up.</text><origin line="220" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="signal" name="10A"/></action>
      <action verb="replace" device="signal:10A" actor="trein" clause="2" part="text:1" span="7-10"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:sein 10A stop" state="lit" actor="trein" clause="3" part="text:2" span="15-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:n. Mg" state="lit" actor="trein" clause="3" part="text:2" span="36-41"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:sein 10A stop" state="lit" actor="trein" clause="4" part="text:3" span="14-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="221" cell="1"/></label>
      <actor><text>A</text><origin line="221" cell="2"/></actor>
      <line>
        <wording><text>A restores signal handel 15A.</text><origin line="221" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:handel:15A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="222" cell="1"/></label>
      <actor><text>A</text><origin line="222" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 49.</text><origin line="222" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:49" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="223" cell="1"/></label>
      <actor><text>A</text><origin line="223" cell="2"/></actor>
      <line>
        <wording><text>A restores krukjes 13°, 13.</text><origin line="223" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:13°" actor="A" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="restore" device="A:krukje:13" actor="A" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="224" cell="1"/></label>
      <actor><text>A</text><origin line="224" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 13 (red).</text><origin line="224" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 14 becomes free (red).</text><origin line="225" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:13" state="rood" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:14" state="rood" actor="A" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="226" cell="1"/></label>
      <actor><text>T</text><origin line="226" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje 10R.</text><origin line="226" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “vertr n. Mg” goes out.</text><origin line="227" cell="3"/></wording>
      </line>
      <action verb="restore" device="T:krukje:10R" actor="T" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:vertr n. Mg" state="dark" actor="T" clause="2" part="text:1" span="14-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="228" cell="1"/></label>
      <actor><text>T</text><origin line="228" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 10 (red).</text><origin line="228" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 12 becomes free (red).</text><origin line="229" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:10" state="rood" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="A:venster:12" state="rood" actor="T" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="230" cell="1"/></label>
      <actor><text>A</text><origin line="230" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 12.</text><origin line="230" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:12" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="21">
      <label><text>21</text><origin line="231" cell="1"/></label>
      <actor><text>A</text><origin line="231" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje …</text><origin line="231" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="232" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="232" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="232" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="232" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="232" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="232" cell="8"/></value>
      </line>
      <action verb="restore" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="22">
      <label><text>22</text><origin line="233" cell="1"/></label>
      <actor><text>A</text><origin line="233" cell="2"/></actor>
      <line>
        <wording><text>A operates venster … (red).</text><origin line="233" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="234" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="234" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="234" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="234" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="234" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="234" cell="8"/></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (red).</text><origin line="235" cell="3"/></wording>
        <value first="1" last="1"><text>45</text><origin line="236" cell="3"/></value>
        <value first="2" last="2"><text>46</text><origin line="236" cell="4"/></value>
        <value first="3" last="3"><text>47</text><origin line="236" cell="5"/></value>
        <value first="4" last="4"><text>48</text><origin line="236" cell="6"/></value>
        <value first="5" last="5"><text>49</text><origin line="236" cell="7"/></value>
        <value first="6" last="6"><text>50</text><origin line="236" cell="8"/></value>
      </line>
      <action verb="operate" device="A:venster:24" state="rood" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="A:venster:25" state="rood" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="A:venster:26" state="rood" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="A:venster:27" state="rood" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="A:venster:28" state="rood" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="A:venster:29" state="rood" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="T:venster:45" state="rood" actor="A" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="T:venster:46" state="rood" actor="A" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="T:venster:47" state="rood" actor="A" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="T:venster:48" state="rood" actor="A" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="T:venster:49" state="rood" actor="A" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="T:venster:50" state="rood" actor="A" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="23">
      <label><text>23</text><origin line="237" cell="1"/></label>
      <line>
        <wording><text>The train passes post Mg. At A, lamp “n. Mg” goes out.</text><origin line="237" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="22-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="post" name="Mg"/></action>
      <action verb="show" device="A:lamp:n. Mg" state="dark" actor="trein" clause="2" part="text:0" span="40-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
  </procedure>
  <procedure id="van-mantgum-k-1" style="joint" columns="10">
    <title><text>Arrival from Mantgum on tracks 1, 2, 3, 4, 5a, 6a via tracks K, J</text><origin line="242" cell="1"/><origin line="243" cell="1"/></title>
    <sheet number="10a" amendment="21"/>
    <movement kind="arrival" place="Mantgum"><track>1</track><track>2</track><track>3</track><track>4</track><track>5a</track><track>6a</track><via>K</via><via>J</via></movement>
    <header>
      <wording><text></text><origin line="247" cell="1"/></wording>
      <value first="1" last="2"><text>J</text><origin line="247" cell="2"/></value>
      <value first="3" last="10"><text>K</text><origin line="247" cell="4"/></value>
    </header>
    <header>
      <wording><text></text><origin line="248" cell="1"/></wording>
      <value first="1" last="1"><text>1</text><origin line="248" cell="2"/></value>
      <value first="2" last="2"><text>2</text><origin line="248" cell="3"/></value>
      <value first="3" last="3"><text>1</text><origin line="248" cell="4"/></value>
      <value first="4" last="4"><text>2</text><origin line="248" cell="5"/></value>
      <value first="5" last="5"><text>3</text><origin line="248" cell="6"/></value>
      <value first="6" last="6"><text>4</text><origin line="248" cell="7"/></value>
      <value first="7" last="7"><text>5 ^a /5 ^b</text><origin line="248" cell="8"/></value>
      <value first="8" last="8"><text>5 ^a /6 ^b</text><origin line="248" cell="9"/></value>
      <value first="9" last="9"><text>6 ^a /5 ^b</text><origin line="248" cell="10"/></value>
      <value first="10" last="10"><text>6 ^a /6 ^b</text><origin line="248" cell="11"/></value>
    </header>
    <route number="1" name="1 over J" via="J"><track>1</track></route>
    <route number="2" name="2 over J" via="J"><track>2</track></route>
    <route number="3" name="1 over K" via="K"><track>1</track></route>
    <route number="4" name="2 over K" via="K"><track>2</track></route>
    <route number="5" name="3 over K" via="K"><track>3</track></route>
    <route number="6" name="4 over K" via="K"><track>4</track></route>
    <route number="7" name="5a/5b over K" via="K"><track>5a/5b</track></route>
    <route number="8" name="5a/6b over K" via="K"><track>5a/6b</track></route>
    <route number="9" name="6a/5b over K" via="K"><track>6a/5b</track></route>
    <route number="10" name="6a/6b over K" via="K"><track>6a/6b</track></route>
    <step id="1">
      <label><text>1</text><origin line="245" cell="1"/></label>
      <actor><text>Mcn</text><origin line="245" cell="1"/></actor>
      <line>
        <wording><text>Mcn works the block apparatus. At A, lamp “n. Mg” lights up.</text><origin line="245" cell="2"/></wording>
      </line>
      <action verb="work-block" actor="Mcn" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/><place kind="post" name="Mantgum"/></action>
      <action verb="show" device="A:lamp:n. Mg" state="lit" actor="Mcn" clause="2" part="text:0" span="45-50"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="246" cell="1"/></label>
      <actor><text>trein</text><origin line="246" cell="1"/></actor>
      <line>
        <wording><text>The train passes the insulated joint. At A, lamp “Akd tr v. Mg” lights up. At T, lamp “Akd tr v. Mg” lights up.</text><origin line="246" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/><place kind="other" name="las"/></action>
      <action verb="show" device="A:lamp:Akd tr v. Mg" state="lit" actor="trein" clause="2" part="text:0" span="52-64"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="T:lamp:Akd tr v. Mg" state="lit" actor="trein" clause="2" part="text:0" span="52-64"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="249" cell="1"/></label>
      <actor><text>A</text><origin line="249" cell="1"/></actor>
      <line>
        <wording><text>A reverses krukje …</text><origin line="249" cell="2"/></wording>
        <value first="1" last="2" placement="inferred"><text>11R</text><origin line="250" cell="2"/></value>
        <value first="3" last="10" placement="inferred"><text>11L</text><origin line="250" cell="4"/></value>
      </line>
      <action verb="reverse" device="A:krukje:11R" actor="A" status="inferred" clause="1" part="value:0:1" span="0-3"><on route="1"/><on route="2"/></action>
      <action verb="reverse" device="A:krukje:11L" actor="A" status="inferred" clause="1" part="value:0:3" span="0-3"><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="251" cell="1"/></label>
      <actor><text>A</text><origin line="251" cell="1"/></actor>
      <line>
        <wording><text>A operates venster 12 (white). At T, venster … becomes free (white).</text><origin line="251" cell="2"/></wording>
        <value first="1" last="2" placement="inferred"><text>11</text><origin line="252" cell="2"/></value>
        <value first="3" last="10" placement="inferred"><text>12</text><origin line="252" cell="4"/></value>
      </line>
      <action verb="operate" device="A:venster:12" state="wit" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="release" device="T:venster:11" state="wit" actor="A" status="inferred" clause="2" part="value:0:1" span="0-2"><on route="1"/><on route="2"/></action>
      <action verb="release" device="T:venster:12" state="wit" actor="A" status="inferred" clause="2" part="value:0:3" span="0-2"><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="253" cell="1"/></label>
      <actor><text>T</text><origin line="253" cell="1"/></actor>
      <line>
        <wording><text>T rings P.</text><origin line="253" cell="2"/></wording>
        <value first="7" last="10" placement="inferred"><text>P</text><origin line="253" cell="11"/></value>
      </line>
      <action verb="ring" actor="T" party="P" clause="1" part="text:0" span="8-9"><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="254" cell="1"/></label>
      <actor><text>P</text><origin line="254" cell="1"/></actor>
      <line>
        <wording><text>P reverses krukje …</text><origin line="254" cell="2"/></wording>
        <value first="7" last="7"><text>1L</text><origin line="254" cell="8"/></value>
        <value first="8" last="8"><text>1R</text><origin line="254" cell="9"/></value>
        <value first="9" last="9"><text>2R</text><origin line="254" cell="10"/></value>
        <value first="10" last="10"><text>2L</text><origin line="254" cell="11"/></value>
      </line>
      <action verb="reverse" device="P:krukje:1L" actor="P" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="reverse" device="P:krukje:1R" actor="P" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="reverse" device="P:krukje:2R" actor="P" clause="1" part="value:0:9" span="0-2"><on route="9"/></action>
      <action verb="reverse" device="P:krukje:2L" actor="P" clause="1" part="value:0:10" span="0-2"><on route="10"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="255" cell="1"/></label>
      <actor><text>P</text><origin line="255" cell="1"/></actor>
      <line>
        <wording><text>P operates venster … (white).</text><origin line="255" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="256" cell="2"/></value>
        <value first="7" last="10" placement="inferred"><text>1</text><origin line="256" cell="11"/></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="257" cell="2"/></wording>
        <value first="7" last="8" placement="inferred"><text>52</text><origin line="257" cell="8"/></value>
        <value first="9" last="10" placement="inferred"><text>53</text><origin line="257" cell="9"/></value>
      </line>
      <action verb="operate" device="P:venster:1" state="wit" actor="P" status="inferred" clause="1" part="value:0:7" span="0-1"><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="release" device="T:venster:52" state="wit" actor="P" status="inferred" clause="2" part="value:1:7" span="0-2"><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:53" state="wit" actor="P" status="inferred" clause="2" part="value:1:9" span="0-2"><on route="9"/><on route="10"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="258" cell="1"/></label>
      <actor><text>T</text><origin line="258" cell="1"/></actor>
      <line>
        <wording><text>T reverses krukje …</text><origin line="258" cell="2"/></wording>
        <value first="7" last="8" placement="inferred"><text>52</text><origin line="258" cell="8"/></value>
        <value first="9" last="10" placement="inferred"><text>53</text><origin line="258" cell="9"/></value>
      </line>
      <action verb="reverse" device="T:krukje:52" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
      <action verb="reverse" device="T:krukje:53" actor="T" status="inferred" clause="1" part="value:0:9" span="0-2"><on route="9"/><on route="10"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="259" cell="1"/></label>
      <actor><text>T</text><origin line="259" cell="1"/></actor>
      <line>
        <wording><text>T reverses krukje …</text><origin line="259" cell="2"/></wording>
        <value first="1" last="1"><text>15</text><origin line="260" cell="2"/></value>
        <value first="2" last="2" status="corrected"><text>14</text><raw>24</raw><origin line="260" cell="3"/></value>
        <value first="3" last="3"><text>13R</text><origin line="260" cell="4"/></value>
        <value first="4" last="4"><text>11L</text><origin line="260" cell="5"/></value>
        <value first="5" last="5"><text>11R</text><origin line="260" cell="6"/></value>
        <value first="6" last="6"><text>12L</text><origin line="260" cell="7"/></value>
        <value first="7" last="8" placement="inferred"><text>12R</text><origin line="260" cell="8"/></value>
        <value first="9" last="10" placement="inferred"><text>13L</text><origin line="260" cell="10"/></value>
      </line>
      <action verb="reverse" device="T:krukje:15" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:14" actor="T" status="corrected" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="T:krukje:13R" actor="T" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="reverse" device="T:krukje:11L" actor="T" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="reverse" device="T:krukje:11R" actor="T" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="reverse" device="T:krukje:12L" actor="T" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="reverse" device="T:krukje:12R" actor="T" status="inferred" clause="1" part="value:0:7" span="0-3"><on route="7"/><on route="8"/></action>
      <action verb="reverse" device="T:krukje:13L" actor="T" status="inferred" clause="1" part="value:0:9" span="0-3"><on route="9"/><on route="10"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="261" cell="1"/></label>
      <actor><text>T</text><origin line="261" cell="1"/></actor>
      <line>
        <wording><text>T operates venster 13 (white). At A, venster 11 becomes free (white).</text><origin line="261" cell="2"/></wording>
      </line>
      <action verb="operate" device="T:venster:13" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="release" device="A:venster:11" state="wit" actor="T" clause="2" part="text:0" span="45-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="262" cell="1"/></label>
      <actor><text>A</text><origin line="262" cell="1"/></actor>
      <line>
        <wording><text>A reverses krukje 10.</text><origin line="262" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:10" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="263" cell="1"/></label>
      <actor><text>A</text><origin line="263" cell="1"/></actor>
      <line>
        <wording><text>A reverses signal handel 6A.</text><origin line="263" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:handel:6A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="264" cell="1"/></label>
      <actor><text>trein</text><origin line="264" cell="1"/></actor>
      <line>
        <wording><text>The train passes signal 6A. At A, lamp “tr binnen v. Mg” lights up.</text><origin line="264" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/><place kind="signal" name="6A"/></action>
      <action verb="show" device="A:lamp:tr binnen v. Mg" state="lit" actor="trein" clause="2" part="text:0" span="42-57"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="265" cell="1"/></label>
      <actor><text>A</text><origin line="265" cell="1"/></actor>
      <line>
        <wording><text>A restores signal handel 6A.</text><origin line="265" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:handel:6A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="266" cell="1"/></label>
      <actor><text>A</text><origin line="266" cell="1"/></actor>
      <line>
        <wording><text>A restores krukje 10.</text><origin line="266" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:krukje:10" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="267" cell="1"/></label>
      <actor><text>A</text><origin line="267" cell="1"/></actor>
      <line>
        <wording><text>A operates venster 11 (red). At A, lamps “n. Mg”, “Akd tr v. Mg”, “tr binnen v. Mg” go out. At T, venster 13 becomes free (red). At T, lamp “Akd tr v. Mg” goes out. At Mantgum, lamp “lampje blokkastje” lights up.</text><origin line="267" cell="2"/></wording>
      </line>
      <action verb="operate" device="A:venster:11" state="rood" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="A:lamp:n. Mg" state="dark" actor="A" clause="2" part="text:0" span="44-49"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="A:lamp:Akd tr v. Mg" state="dark" actor="A" clause="2" part="text:0" span="57-69"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="A:lamp:tr binnen v. Mg" state="dark" actor="A" clause="2" part="text:0" span="77-92"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="release" device="T:venster:13" state="rood" actor="A" clause="3" part="text:0" span="118-120"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="T:lamp:Akd tr v. Mg" state="dark" actor="A" clause="4" part="text:0" span="155-167"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="Mantgum:lamp:lampje blokkastje" state="lit" actor="A" clause="5" part="text:0" span="201-218"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="268" cell="1"/></label>
      <actor><text>T</text><origin line="268" cell="1"/></actor>
      <line>
        <wording><text>T presses button “v. Mg”. At T, indicator “v. Mg” turns red. At P, lamp “v. Mg” lights up. At P, the bell rings.</text><origin line="268" cell="2"/></wording>
      </line>
      <action verb="press" device="T:button:v. Mg" actor="T" clause="1" part="text:0" span="20-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="T:indicator:v. Mg" state="rood" actor="T" clause="2" part="text:0" span="49-54"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="P:lamp:v. Mg" state="lit" actor="T" clause="3" part="text:0" span="83-88"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="P:bell:schel" state="ringing" actor="T" clause="4" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="269" cell="1"/></label>
      <actor><text>P</text><origin line="269" cell="1"/></actor>
      <line>
        <wording><text>P presses button “v. Mg”. At P, the bell falls silent. At T, lamp “v. Mg” lights up.</text><origin line="269" cell="2"/></wording>
      </line>
      <action verb="press" device="P:button:v. Mg" actor="P" noun="drukknop" clause="1" part="text:0" span="20-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="P:bell:schel" state="silent" actor="P" clause="2" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="T:lamp:v. Mg" state="lit" actor="P" clause="3" part="text:0" span="73-78"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="270" cell="1"/></label>
      <actor><text>T</text><origin line="270" cell="1"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="270" cell="2"/></wording>
        <value first="1" last="1"><text>15</text><origin line="271" cell="2"/></value>
        <value first="2" last="2"><text>14</text><origin line="271" cell="3"/></value>
        <value first="3" last="3"><text>13R</text><origin line="271" cell="4"/></value>
        <value first="4" last="4"><text>11L</text><origin line="271" cell="5"/></value>
        <value first="5" last="5"><text>11R</text><origin line="271" cell="6"/></value>
        <value first="6" last="6"><text>12L</text><origin line="271" cell="7"/></value>
        <value first="7" last="8" placement="inferred"><text>12R</text><origin line="271" cell="8"/></value>
        <value first="9" last="10" placement="inferred"><text>13L</text><origin line="271" cell="10"/></value>
      </line>
      <action verb="restore" device="T:krukje:15" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:krukje:14" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="T:krukje:13R" actor="T" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="restore" device="T:krukje:11L" actor="T" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="restore" device="T:krukje:11R" actor="T" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="restore" device="T:krukje:12L" actor="T" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="restore" device="T:krukje:12R" actor="T" status="inferred" clause="1" part="value:0:7" span="0-3"><on route="7"/><on route="8"/></action>
      <action verb="restore" device="T:krukje:13L" actor="T" status="inferred" clause="1" part="value:0:9" span="0-3"><on route="9"/><on route="10"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="272" cell="1"/></label>
      <actor><text>T</text><origin line="272" cell="1"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="272" cell="2"/></wording>
        <value first="7" last="8" placement="inferred"><text>52</text><origin line="272" cell="8"/></value>
        <value first="9" last="10" placement="inferred"><text>53</text><origin line="272" cell="9"/></value>
      </line>
      <action verb="restore" device="T:krukje:52" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
      <action verb="restore" device="T:krukje:53" actor="T" status="inferred" clause="1" part="value:0:9" span="0-2"><on route="9"/><on route="10"/></action>
    </step>
    <step id="21">
      <label><text>21</text><origin line="273" cell="1"/></label>
      <actor><text>T</text><origin line="273" cell="1"/></actor>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="273" cell="2"/></wording>
        <value first="7" last="8" placement="inferred"><text>52</text><origin line="273" cell="8"/></value>
        <value first="9" last="10" placement="inferred"><text>53</text><origin line="273" cell="9"/></value>
      </line>
      <line>
        <wording><text>At P, venster … becomes free (red).</text><origin line="273" cell="2"/></wording>
        <value first="7" last="10" placement="inferred"><text>1</text><origin line="274" cell="11"/></value>
      </line>
      <action verb="operate" device="T:venster:52" state="rood" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
      <action verb="operate" device="T:venster:53" state="rood" actor="T" status="inferred" clause="1" part="value:0:9" span="0-2"><on route="9"/><on route="10"/></action>
      <action verb="release" device="P:venster:1" state="rood" actor="T" status="inferred" clause="2" part="value:1:7" span="0-1"><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="22">
      <label><text>22</text><origin line="275" cell="1"/></label>
      <actor><text>P</text><origin line="275" cell="1"/></actor>
      <line>
        <wording><text>P restores krukje …</text><origin line="275" cell="2"/></wording>
        <value first="7" last="7"><text>1L</text><origin line="275" cell="8"/></value>
        <value first="8" last="8"><text>1R</text><origin line="275" cell="9"/></value>
        <value first="9" last="9"><text>2R</text><origin line="275" cell="10"/></value>
        <value first="10" last="10"><text>2L</text><origin line="275" cell="11"/></value>
      </line>
      <action verb="restore" device="P:krukje:1L" actor="P" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="restore" device="P:krukje:1R" actor="P" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="restore" device="P:krukje:2R" actor="P" clause="1" part="value:0:9" span="0-2"><on route="9"/></action>
      <action verb="restore" device="P:krukje:2L" actor="P" clause="1" part="value:0:10" span="0-2"><on route="10"/></action>
    </step>
    <step id="23">
      <label><text>23</text><origin line="285" cell="1"/></label>
      <actor><text>T</text><origin line="285" cell="1"/></actor>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="285" cell="2"/></wording>
        <value first="1" last="2" placement="inferred"><text>11</text><origin line="286" cell="2"/></value>
        <value first="3" last="10" placement="inferred"><text>12</text><origin line="286" cell="4"/></value>
      </line>
      <line>
        <wording><text>At T, indicator “v. Mg” turns white.</text><origin line="287" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “v. Mg” goes out.</text><origin line="288" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At P, lamp “v. Mg” goes out.</text><origin line="289" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 12 becomes free (red).</text><origin line="290" cell="1"/></wording>
      </line>
      <action verb="operate" device="T:venster:11" state="rood" actor="T" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/><on route="2"/></action>
      <action verb="operate" device="T:venster:12" state="rood" actor="T" status="inferred" clause="1" part="value:0:3" span="0-2"><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="T:indicator:v. Mg" state="wit" actor="T" clause="2" part="text:1" span="19-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="T:lamp:v. Mg" state="dark" actor="T" clause="3" part="text:2" span="14-19"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="P:lamp:v. Mg" state="dark" actor="T" clause="4" part="text:3" span="14-19"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="release" device="A:venster:12" state="rood" actor="T" clause="5" part="text:4" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="24">
      <label><text>24</text><origin line="291" cell="1"/></label>
      <actor><text>A</text><origin line="291" cell="1"/></actor>
      <line>
        <wording><text>A restores krukje …</text><origin line="291" cell="2"/></wording>
        <value first="1" last="2" placement="inferred"><text>11R</text><origin line="292" cell="2"/></value>
        <value first="3" last="10" placement="inferred"><text>11L</text><origin line="292" cell="4"/></value>
      </line>
      <action verb="restore" device="A:krukje:11R" actor="A" status="inferred" clause="1" part="value:0:1" span="0-3"><on route="1"/><on route="2"/></action>
      <action verb="restore" device="A:krukje:11L" actor="A" status="inferred" clause="1" part="value:0:3" span="0-3"><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
  </procedure>
  <procedure id="van-mantgum-g1" style="joint" columns="6">
    <title><text>Arrival from Mantgum on tracks G1, G2, G3, G4, G5, G6</text><origin line="296" cell="1"/></title>
    <sheet number="11" amendment="21"/>
    <movement kind="arrival" place="Mantgum"><track>G1</track><track>G2</track><track>G3</track><track>G4</track><track>G5</track><track>G6</track></movement>
    <header>
      <wording><text></text><origin line="300" cell="1"/></wording>
      <value first="1" last="1"><text>G1</text><origin line="300" cell="3"/></value>
      <value first="2" last="2"><text>G2</text><origin line="300" cell="4"/></value>
      <value first="3" last="3"><text>G3</text><origin line="300" cell="5"/></value>
      <value first="4" last="4"><text>G4</text><origin line="300" cell="6"/></value>
      <value first="5" last="5"><text>G5</text><origin line="300" cell="7"/></value>
      <value first="6" last="6"><text>G6</text><origin line="300" cell="8"/></value>
    </header>
    <route number="1" name="G1"><track>G1</track></route>
    <route number="2" name="G2"><track>G2</track></route>
    <route number="3" name="G3"><track>G3</track></route>
    <route number="4" name="G4"><track>G4</track></route>
    <route number="5" name="G5"><track>G5</track></route>
    <route number="6" name="G6"><track>G6</track></route>
    <step id="1">
      <label><text>1</text><origin line="298" cell="1"/></label>
      <actor><text>McN</text><origin line="298" cell="2"/></actor>
      <line>
        <wording><text>Mcn works the block apparatus. At A, lamp “n. Mg” lights up.</text><origin line="298" cell="3"/></wording>
      </line>
      <action verb="work-block" actor="Mcn" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="post" name="Mantgum"/></action>
      <action verb="show" device="A:lamp:n. Mg" state="lit" actor="Mcn" clause="2" part="text:0" span="45-50"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="299" cell="1"/></label>
      <actor><text>trein</text><origin line="299" cell="2"/></actor>
      <line>
        <wording><text>The train passes the insulated joint. At A, lamp “Akd tr v. Mg” lights up. At T, lamp “Akd tr v. Mg” lights up.</text><origin line="299" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="other" name="las"/></action>
      <action verb="show" device="A:lamp:Akd tr v. Mg" state="lit" actor="trein" clause="2" part="text:0" span="52-64"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:Akd tr v. Mg" state="lit" actor="trein" clause="2" part="text:0" span="52-64"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="301" cell="1"/></label>
      <actor><text>T</text><origin line="301" cell="2"/></actor>
      <line>
        <wording><text>T operates venster … (white).</text><origin line="301" cell="3"/></wording>
        <value first="1" last="1"><text>45</text><origin line="302" cell="3"/></value>
        <value first="2" last="2"><text>46</text><origin line="302" cell="4"/></value>
        <value first="3" last="3"><text>47</text><origin line="302" cell="5"/></value>
        <value first="4" last="4"><text>48</text><origin line="302" cell="6"/></value>
        <value first="5" last="5"><text>49</text><origin line="302" cell="7"/></value>
        <value first="6" last="6"><text>50</text><origin line="302" cell="8"/></value>
      </line>
      <line>
        <wording><text>At A, venster … becomes free (white).</text><origin line="303" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="304" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="304" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="304" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="304" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="304" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="304" cell="8"/></value>
      </line>
      <action verb="operate" device="T:venster:45" state="wit" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="T:venster:46" state="wit" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="T:venster:47" state="wit" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="T:venster:48" state="wit" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="T:venster:49" state="wit" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="T:venster:50" state="wit" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="A:venster:24" state="wit" actor="T" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="A:venster:25" state="wit" actor="T" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="A:venster:26" state="wit" actor="T" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="A:venster:27" state="wit" actor="T" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="A:venster:28" state="wit" actor="T" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="A:venster:29" state="wit" actor="T" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="305" cell="1"/></label>
      <actor><text>A</text><origin line="305" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje …</text><origin line="305" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="306" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="306" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="306" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="306" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="306" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="306" cell="8"/></value>
      </line>
      <action verb="reverse" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="307" cell="1"/></label>
      <actor><text>A</text><origin line="307" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje 12.</text><origin line="307" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:12" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="308" cell="1"/></label>
      <actor><text>A</text><origin line="308" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 12 (white). At T, venster 10 becomes free (white).</text><origin line="308" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:12" state="wit" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:10" state="wit" actor="A" clause="2" part="text:0" span="45-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="309" cell="1"/></label>
      <actor><text>T</text><origin line="309" cell="2"/></actor>
      <line>
        <wording><text>T reverses krukje 10L.</text><origin line="309" cell="3"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:10L" actor="T" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="310" cell="1"/></label>
      <actor><text>T</text><origin line="310" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 13 (white). At A, venster 11 becomes free (white).</text><origin line="310" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:13" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="A:venster:11" state="wit" actor="T" clause="2" part="text:0" span="45-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="311" cell="1"/></label>
      <actor><text>A</text><origin line="311" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje 10.</text><origin line="311" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:10" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="312" cell="1"/></label>
      <actor><text>A</text><origin line="312" cell="2"/></actor>
      <line>
        <wording><text>A reverses signal handel 6A.</text><origin line="312" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:handel:6A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="313" cell="1"/></label>
      <actor><text>trein</text><origin line="313" cell="2"/></actor>
      <line>
        <wording><text>The train passes signal 6A. At A, lamp “tr binnen v. Mg” lights up.</text><origin line="313" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="signal" name="6A"/></action>
      <action verb="show" device="A:lamp:tr binnen v. Mg" state="lit" actor="trein" clause="2" part="text:0" span="42-57"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="314" cell="1"/></label>
      <actor><text>A</text><origin line="314" cell="2"/></actor>
      <line>
        <wording><text>A restores signal handel 6A.</text><origin line="314" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:handel:6A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="315" cell="1"/></label>
      <actor><text>A</text><origin line="315" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 10.</text><origin line="315" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:10" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="316" cell="1"/></label>
      <actor><text>A</text><origin line="316" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 11 (red). At A, lamps “n. Mg”, “Akd tr v. Mg”, “tr binnen v. Mg” go out. At T, venster 13 becomes free (red). At T, lamp “Akd tr v. Mg” goes out. At Mantgum, lamp “lampje blokkastje” lights up.</text><origin line="316" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:11" state="rood" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:n. Mg" state="dark" actor="A" clause="2" part="text:0" span="44-49"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:Akd tr v. Mg" state="dark" actor="A" clause="2" part="text:0" span="57-69"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:tr binnen v. Mg" state="dark" actor="A" clause="2" part="text:0" span="77-92"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:13" state="rood" actor="A" clause="3" part="text:0" span="118-120"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:Akd tr v. Mg" state="dark" actor="A" clause="4" part="text:0" span="155-167"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="Mantgum:lamp:lampje blokkastje" state="lit" actor="A" clause="5" part="text:0" span="201-218"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="317" cell="1"/></label>
      <actor><text>T</text><origin line="317" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje 10L.</text><origin line="317" cell="3"/></wording>
      </line>
      <action verb="restore" device="T:krukje:10L" actor="T" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="318" cell="1"/></label>
      <actor><text>T</text><origin line="318" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 10 (red). At A, venster 12 becomes free (red).</text><origin line="318" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:10" state="rood" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="A:venster:12" state="rood" actor="T" clause="2" part="text:0" span="43-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="319" cell="1"/></label>
      <actor><text>A</text><origin line="319" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 12.</text><origin line="319" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:12" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="320" cell="1"/></label>
      <actor><text>A</text><origin line="320" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje …</text><origin line="320" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="321" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="321" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="321" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="321" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="321" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="321" cell="8"/></value>
      </line>
      <action verb="restore" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="322" cell="1"/></label>
      <actor><text>A</text><origin line="322" cell="2"/></actor>
      <line>
        <wording><text>A operates venster … (red).</text><origin line="322" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="323" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="323" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="323" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="323" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="323" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="323" cell="8"/></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (red).</text><origin line="324" cell="3"/></wording>
        <value first="1" last="1"><text>45</text><origin line="325" cell="3"/></value>
        <value first="2" last="2"><text>46</text><origin line="325" cell="4"/></value>
        <value first="3" last="3"><text>47</text><origin line="325" cell="5"/></value>
        <value first="4" last="4"><text>48</text><origin line="325" cell="6"/></value>
        <value first="5" last="5"><text>49</text><origin line="325" cell="7"/></value>
        <value first="6" last="6"><text>50</text><origin line="325" cell="8"/></value>
      </line>
      <action verb="operate" device="A:venster:24" state="rood" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="A:venster:25" state="rood" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="A:venster:26" state="rood" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="A:venster:27" state="rood" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="A:venster:28" state="rood" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="A:venster:29" state="rood" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="T:venster:45" state="rood" actor="A" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="T:venster:46" state="rood" actor="A" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="T:venster:47" state="rood" actor="A" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="T:venster:48" state="rood" actor="A" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="T:venster:49" state="rood" actor="A" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="T:venster:50" state="rood" actor="A" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
    </step>
  </procedure>
  <procedure id="naar-dronrijp-j-1" style="joint" columns="4">
    <title><text>Departure for Dronrijp from tracks 1, 2, 5a, 6a via track J</text><origin line="330" cell="1"/></title>
    <sheet number="12" amendment="21"/>
    <movement kind="departure" place="Dronrijp"><track>1</track><track>2</track><track>5a</track><track>6a</track><via>J</via></movement>
    <header>
      <wording><text></text><origin line="336" cell="1"/></wording>
      <value first="1" last="1"><text>1</text><origin line="336" cell="3"/></value>
      <value first="2" last="2"><text>2</text><origin line="336" cell="4"/></value>
      <value first="3" last="3"><text>5 ^a</text><origin line="336" cell="5"/></value>
      <value first="4" last="4"><text>6 ^a</text><origin line="336" cell="6"/></value>
    </header>
    <route number="1" name="1" via="J"><track>1</track></route>
    <route number="2" name="2" via="J"><track>2</track></route>
    <route number="3" name="5a" via="J"><track>5a</track></route>
    <route number="4" name="6a" via="J"><track>6a</track></route>
    <step id="1">
      <label><text>1</text><origin line="332" cell="1"/></label>
      <actor><text>T</text><origin line="332" cell="2"/></actor>
      <line>
        <wording><text>T rings A.</text><origin line="332" cell="3"/></wording>
      </line>
      <action verb="ring" actor="T" party="A" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="333" cell="1"/></label>
      <actor><text>A</text><origin line="333" cell="2"/></actor>
      <line>
        <wording status="repaired"><text>Either key B.A/StA must be in the lock on the key relay box. Or at A, venster 20 must be free (white). A checks lamp “n. Drp” (dark).</text><origin line="333" cell="3"/></wording>
      </line>
      <action verb="require-key" device="key:B.A/StA" actor="A" mode="either-1" status="repaired" clause="2" part="text:0" span="11-18"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><place kind="lock" name="sleutelrelaiskastje"/></action>
      <action verb="require-free" device="A:venster:20" state="wit" actor="A" mode="either-2" status="repaired" clause="3" part="text:0" span="78-80"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="require-state" device="A:lamp:n. Drp" state="dark" actor="A" status="repaired" clause="4" part="text:0" span="120-126"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="334" cell="1"/></label>
      <actor><text>A</text><origin line="334" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje 16L.</text><origin line="334" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:16L" actor="A" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="335" cell="1"/></label>
      <actor><text>A</text><origin line="335" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 16 (white). At T, venster 23 becomes free (white).</text><origin line="335" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:16" state="wit" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="release" device="T:venster:23" state="wit" actor="A" clause="2" part="text:0" span="45-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="337" cell="1"/></label>
      <actor><text>T</text><origin line="337" cell="2"/></actor>
      <line>
        <wording><text>T presses button “n. Drp”. At T, lamp “vertr. n. Drp” lights up.</text><origin line="337" cell="3"/></wording>
      </line>
      <action verb="press" device="T:button:n. Drp" actor="T" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="T:lamp:vertr. n. Drp" state="lit" actor="T" clause="2" part="text:0" span="45-58"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="338" cell="1"/></label>
      <actor><text>T</text><origin line="338" cell="2"/></actor>
      <line>
        <wording><text>T holds down button “n. Drp”. T reverses krukje …</text><origin line="338" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>25R</text><origin line="338" cell="3"/></value>
        <value first="2" last="2" placement="inferred"><text>26</text><origin line="338" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>27L</text><origin line="338" cell="3"/></value>
        <value first="4" last="4" placement="inferred"><text>27R</text><origin line="338" cell="3"/></value>
      </line>
      <line>
        <wording><text>At A, lamp “v. en n. Schenkenschans” goes out. At Dronrijp, lamp “lampje blokkastje” goes out. Signal 713 returns to stop.</text><origin line="338" cell="3"/></wording>
      </line>
      <action verb="hold" device="T:button:n. Drp" actor="T" status="inferred" clause="1" part="text:0" span="23-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="reverse" device="T:krukje:25R" actor="T" status="inferred" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:26" actor="T" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="T:krukje:27L" actor="T" status="inferred" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="reverse" device="T:krukje:27R" actor="T" status="inferred" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="dark" actor="T" clause="2" part="text:1" span="14-37"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="Dronrijp:lamp:lampje blokkastje" state="dark" actor="T" clause="3" part="text:1" span="72-89"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="replace" device="signal:713" actor="T" clause="4" part="text:1" span="110-113"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="339" cell="1"/></label>
      <actor><text>T</text><origin line="339" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 25 (white). At A, venster 17 becomes free (white).</text><origin line="339" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:25" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="release" device="A:venster:17" state="wit" actor="T" clause="2" part="text:0" span="45-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="340" cell="1"/></label>
      <actor><text>A</text><origin line="340" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukjes 17, 17°. Signal 11A clears. At A, lamp “sein 11A stop” goes out. At T, lamp “sein 11A stop” goes out.</text><origin line="340" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:17" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="reverse" device="A:krukje:17°" actor="A" clause="1" part="text:0" span="23-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="clear" device="signal:11A" actor="A" clause="2" part="text:0" span="36-39"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="A:lamp:sein 11A stop" state="dark" actor="A" clause="3" part="text:0" span="62-75"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="T:lamp:sein 11A stop" state="dark" actor="A" clause="4" part="text:0" span="103-116"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="341" cell="1"/></label>
      <actor><text>T</text><origin line="341" cell="2"/></actor>
      <line>
        <wording><text>T reverses signal handel …</text><origin line="341" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>20B</text><origin line="341" cell="3"/></value>
        <value first="2" last="2" placement="inferred"><text>19B</text><origin line="341" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>33B</text><origin line="341" cell="3"/></value>
        <value first="4" last="4" placement="inferred"><text>31B</text><origin line="341" cell="3"/></value>
      </line>
      <action verb="reverse" device="T:handel:20B" actor="T" works-signal="true" noun="seinhandel" status="inferred" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="T:handel:19B" actor="T" works-signal="true" noun="seinhandel" status="inferred" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="reverse" device="T:handel:33B" actor="T" works-signal="true" noun="seinhandel" status="inferred" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="reverse" device="T:handel:31B" actor="T" works-signal="true" noun="seinhandel" status="inferred" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="342" cell="1"/></label>
      <actor><text>trein</text><origin line="342" cell="2"/></actor>
      <line>
        <wording><text>The train passes signal 11A. Signal 11A returns to stop. At A, lamps “sein 11A stop”, “n. Drp” light up. At T, lamp “sein 11A stop” lights up.</text><origin line="342" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><place kind="signal" name="11A"/></action>
      <action verb="replace" device="signal:11A" actor="trein" clause="2" part="text:0" span="36-39"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="A:lamp:sein 11A stop" state="lit" actor="trein" clause="3" part="text:0" span="72-85"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="lit" actor="trein" clause="3" part="text:0" span="93-99"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="T:lamp:sein 11A stop" state="lit" actor="trein" clause="4" part="text:0" span="127-140"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="343" cell="1"/></label>
      <actor><text>A</text><origin line="343" cell="2"/></actor>
      <line>
        <wording><text>A restores krukjes 17°, 17.</text><origin line="343" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:17°" actor="A" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="restore" device="A:krukje:17" actor="A" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="344" cell="1"/></label>
      <actor><text>A</text><origin line="344" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 17 (red). At T, venster 25 becomes free (red).</text><origin line="344" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:17" state="rood" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="release" device="T:venster:25" state="rood" actor="A" clause="2" part="text:0" span="43-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="345" cell="1"/></label>
      <actor><text>T</text><origin line="345" cell="2"/></actor>
      <line>
        <wording><text>T restores signal handel …</text><origin line="345" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>20B</text><origin line="345" cell="3"/></value>
        <value first="2" last="2" placement="inferred"><text>19B</text><origin line="345" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>33B</text><origin line="345" cell="3"/></value>
        <value first="4" last="4" placement="inferred"><text>31B</text><origin line="345" cell="3"/></value>
      </line>
      <action verb="restore" device="T:handel:20B" actor="T" works-signal="true" noun="seinhandel" status="inferred" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="T:handel:19B" actor="T" works-signal="true" noun="seinhandel" status="inferred" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="restore" device="T:handel:33B" actor="T" works-signal="true" noun="seinhandel" status="inferred" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="restore" device="T:handel:31B" actor="T" works-signal="true" noun="seinhandel" status="inferred" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="346" cell="1"/></label>
      <actor><text>T</text><origin line="346" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="346" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>25R</text><origin line="346" cell="3"/></value>
        <value first="2" last="2" placement="inferred"><text>26</text><origin line="346" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>27L</text><origin line="346" cell="3"/></value>
        <value first="4" last="4" placement="inferred"><text>27R</text><origin line="346" cell="3"/></value>
      </line>
      <line>
        <wording><text>At T, lamp “vertr. n. Drp” goes out.</text><origin line="346" cell="3"/></wording>
      </line>
      <action verb="restore" device="T:krukje:25R" actor="T" status="inferred" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="T:krukje:26" actor="T" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="T:krukje:27L" actor="T" status="inferred" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="restore" device="T:krukje:27R" actor="T" status="inferred" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="show" device="T:lamp:vertr. n. Drp" state="dark" actor="T" clause="2" part="text:1" span="14-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="347" cell="1"/></label>
      <actor><text>T</text><origin line="347" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 23 (red). At A, venster 16 becomes free (red).</text><origin line="347" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:23" state="rood" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="release" device="A:venster:16" state="rood" actor="T" clause="2" part="text:0" span="43-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="348" cell="1"/></label>
      <actor><text>A</text><origin line="348" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 16L.</text><origin line="348" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:16L" actor="A" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="349" cell="1"/></label>
      <line>
        <wording><text>The train passes km 24.077. At A, lamp “v. en n. Schenkenschans” lights up.</text><origin line="349" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><place kind="kilometre" name="24.077"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="lit" actor="trein" clause="2" part="text:0" span="42-65"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="350" cell="1"/></label>
      <line>
        <wording><text>The train passes post Drp. At A, lamp “n. Drp” goes out. If needed, signal 713 clears.</text><origin line="350" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="22-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><place kind="post" name="Drp"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="dark" actor="trein" clause="2" part="text:0" span="41-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="clear" device="signal:713" actor="trein" mode="if-needed" clause="3" part="text:0" span="79-82"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
  </procedure>
  <procedure id="naar-dronrijp-g1" style="joint" columns="6">
    <title><text>Departure for Dronrijp from tracks G1, G2, G3, G4, G5, G6</text><origin line="355" cell="1"/></title>
    <sheet number="13a" amendment="21"/>
    <movement kind="departure" place="Dronrijp"><track>G1</track><track>G2</track><track>G3</track><track>G4</track><track>G5</track><track>G6</track></movement>
    <header>
      <wording><text></text><origin line="359" cell="1"/></wording>
      <value first="1" last="1"><text>G1</text><origin line="359" cell="3"/></value>
      <value first="2" last="2"><text>G2</text><origin line="359" cell="4"/></value>
      <value first="3" last="3"><text>G3</text><origin line="359" cell="5"/></value>
      <value first="4" last="4"><text>G4</text><origin line="359" cell="6"/></value>
      <value first="5" last="5"><text>G5</text><origin line="359" cell="7"/></value>
      <value first="6" last="6"><text>G6</text><origin line="359" cell="8"/></value>
    </header>
    <route number="1" name="G1"><track>G1</track></route>
    <route number="2" name="G2"><track>G2</track></route>
    <route number="3" name="G3"><track>G3</track></route>
    <route number="4" name="G4"><track>G4</track></route>
    <route number="5" name="G5"><track>G5</track></route>
    <route number="6" name="G6"><track>G6</track></route>
    <step id="1">
      <label><text>1</text><origin line="357" cell="1"/></label>
      <actor><text>A</text><origin line="357" cell="2"/></actor>
      <line>
        <wording><text>Either key B.A/StA must be in the lock on the key relay box. Or at A, venster 20 must be free (white). A checks lamp “n. Drp” (dark).</text><origin line="357" cell="3"/></wording>
      </line>
      <action verb="require-key" device="key:B.A/StA" actor="A" mode="either-1" clause="2" part="text:0" span="11-18"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="lock" name="sleutelrelaiskastje"/></action>
      <action verb="require-free" device="A:venster:20" state="wit" actor="A" mode="either-2" clause="3" part="text:0" span="78-80"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="require-state" device="A:lamp:n. Drp" state="dark" actor="A" clause="4" part="text:0" span="120-126"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="358" cell="1"/></label>
      <actor><text>A</text><origin line="358" cell="2"/></actor>
      <line>
        <wording><text>A rings T.</text><origin line="358" cell="3"/></wording>
      </line>
      <action verb="ring" actor="A" party="T" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="360" cell="1"/></label>
      <actor><text>T</text><origin line="360" cell="2"/></actor>
      <line>
        <wording><text>T operates venster … (white).</text><origin line="360" cell="3"/></wording>
        <value first="1" last="1"><text>45</text><origin line="361" cell="3"/></value>
        <value first="2" last="2"><text>46</text><origin line="361" cell="4"/></value>
        <value first="3" last="3"><text>47</text><origin line="361" cell="5"/></value>
        <value first="4" last="4"><text>48</text><origin line="361" cell="6"/></value>
        <value first="5" last="5"><text>49</text><origin line="361" cell="7"/></value>
        <value first="6" last="6"><text>50</text><origin line="361" cell="8"/></value>
      </line>
      <line>
        <wording><text>At A, venster … becomes free (white).</text><origin line="362" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="363" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="363" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="363" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="363" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="363" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="363" cell="8"/></value>
      </line>
      <action verb="operate" device="T:venster:45" state="wit" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="T:venster:46" state="wit" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="T:venster:47" state="wit" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="T:venster:48" state="wit" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="T:venster:49" state="wit" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="T:venster:50" state="wit" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="A:venster:24" state="wit" actor="T" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="A:venster:25" state="wit" actor="T" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="A:venster:26" state="wit" actor="T" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="A:venster:27" state="wit" actor="T" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="A:venster:28" state="wit" actor="T" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="A:venster:29" state="wit" actor="T" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="364" cell="1"/></label>
      <actor><text>A</text><origin line="364" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje …</text><origin line="364" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="365" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="365" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="365" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="365" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="365" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="365" cell="8"/></value>
      </line>
      <action verb="reverse" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="366" cell="1"/></label>
      <actor><text>A</text><origin line="366" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje 16R.</text><origin line="366" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:16R" actor="A" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="367" cell="1"/></label>
      <actor><text>A</text><origin line="367" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 16 (white).</text><origin line="367" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 22 becomes free (white).</text><origin line="368" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:16" state="wit" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:22" state="wit" actor="A" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="369" cell="1"/></label>
      <actor><text>T</text><origin line="369" cell="2"/></actor>
      <line>
        <wording><text>T presses button “n. Drp”.</text><origin line="369" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “vertr. n. Drp” lights up.</text><origin line="370" cell="3"/></wording>
      </line>
      <action verb="press" device="T:button:n. Drp" actor="T" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:vertr. n. Drp" state="lit" actor="T" clause="2" part="text:1" span="14-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="371" cell="1"/></label>
      <actor><text>T</text><origin line="371" cell="2"/></actor>
      <line>
        <wording><text>T holds down button “n. Drp”. T reverses krukje 22R.</text><origin line="371" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At Dronrijp, lamp “lampje blokkastje” goes out.</text><origin line="372" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “v. en n. Schenkenschans” goes out. Signal 713 returns to stop.</text><origin line="373" cell="3"/></wording>
      </line>
      <action verb="hold" device="T:button:n. Drp" actor="T" status="inferred" clause="1" part="text:0" span="23-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="T:krukje:22R" actor="T" clause="1" part="text:0" span="52-55"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="Dronrijp:lamp:lampje blokkastje" state="dark" actor="T" clause="2" part="text:1" span="21-38"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="dark" actor="T" clause="3" part="text:2" span="14-37"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="replace" device="signal:713" actor="T" clause="4" part="text:2" span="58-61"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="374" cell="1"/></label>
      <actor><text>T</text><origin line="374" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 25 (white).</text><origin line="374" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 17 becomes free (white).</text><origin line="375" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:25" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="A:venster:17" state="wit" actor="T" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="376" cell="1"/></label>
      <actor><text>A</text><origin line="376" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukjes 17, 17°.</text><origin line="376" cell="3"/></wording>
      </line>
      <line>
        <wording><text>Signal 11A clears.</text><origin line="377" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “sein 11A stop” goes out.</text><origin line="378" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “sein 11A stop” goes out.</text><origin line="379" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:17" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="A:krukje:17°" actor="A" clause="1" part="text:0" span="23-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="clear" device="signal:11A" actor="A" clause="2" part="text:1" span="7-10"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:sein 11A stop" state="dark" actor="A" clause="3" part="text:2" span="14-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:sein 11A stop" state="dark" actor="A" clause="4" part="text:3" span="14-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="380" cell="1"/></label>
      <actor><text>A</text><origin line="380" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje 49.</text><origin line="380" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:49" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="381" cell="1"/></label>
      <actor><text>A</text><origin line="381" cell="2"/></actor>
      <line>
        <wording><text>A reverses signal handel 15A.</text><origin line="381" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:handel:15A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="382" cell="1"/></label>
      <actor><text>trein</text><origin line="382" cell="2"/></actor>
      <line>
        <wording><text>The train passes signal 11A.</text><origin line="382" cell="3"/></wording>
      </line>
      <line>
        <wording><text>Signal 11A returns to stop.</text><origin line="383" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, lamps “sein 11A stop”, “n. Drp” light up.</text><origin line="384" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “sein 11A stop” lights up.</text><origin line="385" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="signal" name="11A"/></action>
      <action verb="replace" device="signal:11A" actor="trein" clause="2" part="text:1" span="7-10"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:sein 11A stop" state="lit" actor="trein" clause="3" part="text:2" span="15-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="lit" actor="trein" clause="3" part="text:2" span="36-42"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:sein 11A stop" state="lit" actor="trein" clause="4" part="text:3" span="14-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="386" cell="1"/></label>
      <actor><text>A</text><origin line="386" cell="2"/></actor>
      <line>
        <wording><text>A restores signal handel 15A.</text><origin line="386" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:handel:15A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="387" cell="1"/></label>
      <actor><text>A</text><origin line="387" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 49.</text><origin line="387" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:49" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="388" cell="1"/></label>
      <actor><text>A</text><origin line="388" cell="2"/></actor>
      <line>
        <wording><text>A restores krukjes 17°, 17.</text><origin line="388" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:17°" actor="A" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="restore" device="A:krukje:17" actor="A" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="389" cell="1"/></label>
      <actor><text>A</text><origin line="389" cell="2"/></actor>
      <line>
        <wording><text>A operates venster 17 (red).</text><origin line="389" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 25 becomes free (red).</text><origin line="390" cell="3"/></wording>
      </line>
      <action verb="operate" device="A:venster:17" state="rood" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:25" state="rood" actor="A" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="391" cell="1"/></label>
      <actor><text>T</text><origin line="391" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje 22R.</text><origin line="391" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “vertr. n. Drp” goes out.</text><origin line="392" cell="3"/></wording>
      </line>
      <action verb="restore" device="T:krukje:22R" actor="T" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:vertr. n. Drp" state="dark" actor="T" clause="2" part="text:1" span="14-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="393" cell="1"/></label>
      <actor><text>T</text><origin line="393" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 22 (red).</text><origin line="393" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 16 becomes free (red).</text><origin line="394" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:22" state="rood" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="A:venster:16" state="rood" actor="T" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="395" cell="1"/></label>
      <actor><text>A</text><origin line="395" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 16R.</text><origin line="395" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:16R" actor="A" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="21">
      <label><text>21</text><origin line="396" cell="1"/></label>
      <actor><text>A</text><origin line="396" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje …</text><origin line="396" cell="3"/></wording>
        <value first="1" last="1"><text>24</text><origin line="397" cell="3"/></value>
        <value first="2" last="2"><text>25</text><origin line="397" cell="4"/></value>
        <value first="3" last="3"><text>26</text><origin line="397" cell="5"/></value>
        <value first="4" last="4"><text>27</text><origin line="397" cell="6"/></value>
        <value first="5" last="5"><text>28</text><origin line="397" cell="7"/></value>
        <value first="6" last="6"><text>29</text><origin line="397" cell="8"/></value>
      </line>
      <action verb="restore" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="22">
      <label><text>22</text><origin line="405" cell="1"/></label>
      <actor><text>A</text><origin line="405" cell="1"/></actor>
      <line>
        <wording><text>A operates venster … (red).</text><origin line="405" cell="2"/></wording>
        <value first="1" last="1"><text>24</text><origin line="406" cell="2"/></value>
        <value first="2" last="2"><text>25</text><origin line="406" cell="3"/></value>
        <value first="3" last="3"><text>26</text><origin line="406" cell="4"/></value>
        <value first="4" last="4"><text>27</text><origin line="406" cell="5"/></value>
        <value first="5" last="5"><text>28</text><origin line="406" cell="6"/></value>
        <value first="6" last="6"><text>29</text><origin line="406" cell="7"/></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (red).</text><origin line="407" cell="2"/></wording>
        <value first="1" last="1"><text>45</text><origin line="408" cell="2"/></value>
        <value first="2" last="2"><text>46</text><origin line="408" cell="3"/></value>
        <value first="3" last="3"><text>47</text><origin line="408" cell="4"/></value>
        <value first="4" last="4"><text>48</text><origin line="408" cell="5"/></value>
        <value first="5" last="5"><text>49</text><origin line="408" cell="6"/></value>
        <value first="6" last="6"><text>50</text><origin line="408" cell="7"/></value>
      </line>
      <action verb="operate" device="A:venster:24" state="rood" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="A:venster:25" state="rood" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="A:venster:26" state="rood" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="A:venster:27" state="rood" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="A:venster:28" state="rood" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="A:venster:29" state="rood" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="T:venster:45" state="rood" actor="A" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="T:venster:46" state="rood" actor="A" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="T:venster:47" state="rood" actor="A" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="T:venster:48" state="rood" actor="A" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="T:venster:49" state="rood" actor="A" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="T:venster:50" state="rood" actor="A" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="23">
      <label><text>23</text><origin line="409" cell="1"/></label>
      <line>
        <wording><text>The train passes km 24.077. At A, lamp “v. en n. Schenkenschans” lights up.</text><origin line="409" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="kilometre" name="24.077"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="lit" actor="trein" clause="2" part="text:0" span="42-65"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="24">
      <label><text>24</text><origin line="410" cell="1"/></label>
      <line>
        <wording><text>The train passes post Drp. At A, lamp “n. Drp” goes out. If needed, signal 713 clears.</text><origin line="410" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="22-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="post" name="Drp"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="dark" actor="trein" clause="2" part="text:0" span="41-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="clear" device="signal:713" actor="trein" mode="if-needed" clause="3" part="text:0" span="79-82"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
  </procedure>
  <procedure id="van-dronrijp-j-1" style="joint" columns="8">
    <title><text>Arrival from Dronrijp on tracks 1, 2, 3, 4, 5a, 6a via track J</text><origin line="414" cell="1"/></title>
    <sheet number="14a" amendment="21"/>
    <movement kind="arrival" place="Dronrijp"><track>1</track><track>2</track><track>3</track><track>4</track><track>5a</track><track>6a</track><via>J</via></movement>
    <header>
      <wording><text></text><origin line="420" cell="1"/></wording>
      <value first="1" last="1"><text>1</text><origin line="420" cell="2"/></value>
      <value first="2" last="2"><text>2</text><origin line="420" cell="3"/></value>
      <value first="3" last="3"><text>3</text><origin line="420" cell="4"/></value>
      <value first="4" last="4"><text>4</text><origin line="420" cell="5"/></value>
      <value first="5" last="5"><text>5 ^a /5 ^b</text><origin line="420" cell="6"/></value>
      <value first="6" last="6"><text>5 ^a /6 ^b</text><origin line="420" cell="7"/></value>
      <value first="7" last="7"><text>6 ^a /6 ^b</text><origin line="420" cell="8"/></value>
      <value first="8" last="8"><text>6 ^a /5 ^b</text><origin line="420" cell="9"/></value>
    </header>
    <route number="1" name="1" via="J"><track>1</track></route>
    <route number="2" name="2" via="J"><track>2</track></route>
    <route number="3" name="3" via="J"><track>3</track></route>
    <route number="4" name="4" via="J"><track>4</track></route>
    <route number="5" name="5a/5b" via="J"><track>5a/5b</track></route>
    <route number="6" name="5a/6b" via="J"><track>5a/6b</track></route>
    <route number="7" name="6a/6b" via="J"><track>6a/6b</track></route>
    <route number="8" name="6a/5b" via="J"><track>6a/5b</track></route>
    <step id="1">
      <label><text>1</text><origin line="416" cell="1"/></label>
      <actor><text>Mcn</text><origin line="416" cell="1"/></actor>
      <line>
        <wording><text>Mcn works the block apparatus. At A, lamp “n. Drp” lights up.</text><origin line="416" cell="2"/></wording>
      </line>
      <action verb="work-block" actor="Mcn" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><place kind="post" name="Dronrijp"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="lit" actor="Mcn" clause="2" part="text:0" span="45-51"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="417" cell="1"/></label>
      <actor><text>trein</text><origin line="417" cell="1"/></actor>
      <line>
        <wording><text>The train passes the insulated joint. At A, lamp “Akd tr. v. Drp” lights up. At T, lamp “Akd tr. v. Drp” lights up.</text><origin line="417" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><place kind="other" name="las"/></action>
      <action verb="show" device="A:lamp:Akd tr. v. Drp" state="lit" actor="trein" clause="2" part="text:0" span="52-66"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:Akd tr. v. Drp" state="lit" actor="trein" clause="2" part="text:0" span="52-66"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="418" cell="1"/></label>
      <actor><text>A</text><origin line="418" cell="1"/></actor>
      <line>
        <wording><text>A reverses krukje 16L.</text><origin line="418" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:16L" actor="A" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="419" cell="1"/></label>
      <actor><text>A</text><origin line="419" cell="1"/></actor>
      <line>
        <wording><text>A operates venster 16 (white). At T, venster 23 becomes free (white).</text><origin line="419" cell="2"/></wording>
      </line>
      <action verb="operate" device="A:venster:16" state="wit" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:23" state="wit" actor="A" clause="2" part="text:0" span="45-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="421" cell="1"/></label>
      <actor><text>T</text><origin line="421" cell="1"/></actor>
      <line>
        <wording><text>T rings P.</text><origin line="421" cell="2"/></wording>
        <value first="5" last="8" placement="inferred"><text>P</text><origin line="421" cell="6"/></value>
      </line>
      <action verb="ring" actor="T" party="P" clause="1" part="text:0" span="8-9"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="422" cell="1"/></label>
      <actor><text>P</text><origin line="422" cell="1"/></actor>
      <line>
        <wording><text>P reverses krukje …</text><origin line="422" cell="2"/></wording>
        <value first="5" last="5"><text>1L</text><origin line="422" cell="6"/></value>
        <value first="6" last="6"><text>1R</text><origin line="422" cell="7"/></value>
        <value first="7" last="7"><text>2L</text><origin line="422" cell="8"/></value>
        <value first="8" last="8"><text>2R</text><origin line="422" cell="9"/></value>
      </line>
      <action verb="reverse" device="P:krukje:1L" actor="P" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="P:krukje:1R" actor="P" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="reverse" device="P:krukje:2L" actor="P" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="reverse" device="P:krukje:2R" actor="P" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="423" cell="1"/></label>
      <actor><text>P</text><origin line="423" cell="1"/></actor>
      <line>
        <wording><text>P operates venster … (white).</text><origin line="423" cell="2"/></wording>
        <value first="5" last="8" placement="inferred"><text>1</text><origin line="423" cell="6"/></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="423" cell="2"/></wording>
        <value first="5" last="6" placement="inferred"><text>52</text><origin line="424" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>53</text><origin line="424" cell="8"/></value>
      </line>
      <action verb="operate" device="P:venster:1" state="wit" actor="P" status="inferred" clause="1" part="value:0:5" span="0-1"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:52" state="wit" actor="P" status="inferred" clause="2" part="value:1:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:53" state="wit" actor="P" status="inferred" clause="2" part="value:1:7" span="0-2"><on route="7"/><on route="8"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="425" cell="1"/></label>
      <actor><text>T</text><origin line="425" cell="1"/></actor>
      <line>
        <wording><text>T reverses krukje …</text><origin line="425" cell="2"/></wording>
        <value first="5" last="6" placement="inferred"><text>52</text><origin line="425" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>53</text><origin line="425" cell="8"/></value>
      </line>
      <action verb="reverse" device="T:krukje:52" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="T:krukje:53" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="426" cell="1"/></label>
      <actor><text>T</text><origin line="426" cell="1"/></actor>
      <line>
        <wording><text>T reverses krukje …</text><origin line="426" cell="2"/></wording>
        <value first="1" last="1"><text>23L</text><origin line="427" cell="2"/></value>
        <value first="2" last="2"><text>23R</text><origin line="427" cell="3"/></value>
        <value first="3" last="3"><text>30L</text><origin line="427" cell="4"/></value>
        <value first="4" last="4"><text>25L</text><origin line="427" cell="5"/></value>
        <value first="5" last="6" placement="inferred"><text>24L</text><origin line="427" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>24R</text><origin line="427" cell="8"/></value>
      </line>
      <action verb="reverse" device="T:krukje:23L" actor="T" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:23R" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="reverse" device="T:krukje:30L" actor="T" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="reverse" device="T:krukje:25L" actor="T" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="reverse" device="T:krukje:24L" actor="T" status="inferred" clause="1" part="value:0:5" span="0-3"><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="T:krukje:24R" actor="T" status="inferred" clause="1" part="value:0:7" span="0-3"><on route="7"/><on route="8"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="428" cell="1"/></label>
      <actor><text>T</text><origin line="428" cell="1"/></actor>
      <line>
        <wording><text>T operates venster 24 (white). At A, venster 18 becomes free (white).</text><origin line="428" cell="2"/></wording>
      </line>
      <action verb="operate" device="T:venster:24" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:18" state="wit" actor="T" clause="2" part="text:0" span="45-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="429" cell="1"/></label>
      <actor><text>A</text><origin line="429" cell="1"/></actor>
      <line>
        <wording><text>A reverses krukje 15.</text><origin line="429" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:15" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="430" cell="1"/></label>
      <actor><text>A</text><origin line="430" cell="1"/></actor>
      <line>
        <wording><text>A reverses signal handel 7A.</text><origin line="430" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:handel:7A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="431" cell="1"/></label>
      <actor><text>trein</text><origin line="431" cell="1"/></actor>
      <line>
        <wording><text>The train passes km 22.341. At A, lamp “v. en n. Schenkenschans” goes out.</text><origin line="431" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><place kind="kilometre" name="22.341"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="dark" actor="trein" clause="2" part="text:0" span="42-65"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="432" cell="1"/></label>
      <actor><text>trein</text><origin line="432" cell="1"/></actor>
      <line>
        <wording><text>The train passes signal 7A. At A, lamp “tr. binnen v. Drp” lights up.</text><origin line="432" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><place kind="signal" name="7A"/></action>
      <action verb="show" device="A:lamp:tr. binnen v. Drp" state="lit" actor="trein" clause="2" part="text:0" span="42-59"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="433" cell="1"/></label>
      <actor><text>A</text><origin line="433" cell="1"/></actor>
      <line>
        <wording><text>A restores signal handel 7A.</text><origin line="433" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:handel:7A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="434" cell="1"/></label>
      <actor><text>A</text><origin line="434" cell="1"/></actor>
      <line>
        <wording><text>A restores krukje 15.</text><origin line="434" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:krukje:15" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="435" cell="1"/></label>
      <actor><text>A</text><origin line="435" cell="1"/></actor>
      <line>
        <wording><text>A operates venster 18 (red). At A, lamps “Akd tr. v. Drp”, “tr. binnen v. Drp” go out. At A, lamp “v. en n. Schenkenschans” lights up. At T, venster 24 becomes free (red). At T, lamp “Akd tr. v. Drp” goes out. At Dronrijp, lamp “lampje blokkastje” lights up.</text><origin line="435" cell="2"/></wording>
      </line>
      <action verb="operate" device="A:venster:18" state="rood" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:lamp:Akd tr. v. Drp" state="dark" actor="A" clause="2" part="text:0" span="44-58"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:lamp:tr. binnen v. Drp" state="dark" actor="A" clause="2" part="text:0" span="66-83"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="lit" actor="A" clause="3" part="text:0" span="109-132"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="T:venster:24" state="rood" actor="A" clause="4" part="text:0" span="161-163"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:Akd tr. v. Drp" state="dark" actor="A" clause="5" part="text:0" span="198-212"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="Dronrijp:lamp:lampje blokkastje" state="lit" actor="A" clause="6" part="text:0" span="247-264"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="436" cell="1"/></label>
      <actor><text>T</text><origin line="436" cell="1"/></actor>
      <line>
        <wording><text>T presses button “v. Drp”. At T, indicator “v. Drp” turns red. At P, lamp “v. Drp” lights up. At P, the bell rings.</text><origin line="436" cell="2"/></wording>
      </line>
      <action verb="press" device="T:button:v. Drp" actor="T" noun="drukknop" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:indicator:v. Drp" state="rood" actor="T" clause="2" part="text:0" span="50-56"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="P:lamp:v. Drp" state="lit" actor="T" clause="3" part="text:0" span="85-91"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="P:bell:schel" state="ringing" actor="T" clause="4" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="437" cell="1"/></label>
      <actor><text>P</text><origin line="437" cell="1"/></actor>
      <line>
        <wording status="repaired"><text>P presses button “v. Drp”. At P, the bell falls silent. At T, lamp “v. Drp” lights up.</text><origin line="437" cell="2"/></wording>
      </line>
      <action verb="press" device="P:button:v. Drp" actor="P" status="repaired" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="P:bell:schel" state="silent" actor="P" status="repaired" clause="2" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:v. Drp" state="lit" actor="P" status="repaired" clause="3" part="text:0" span="74-80"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="438" cell="1"/></label>
      <actor><text>T</text><origin line="438" cell="1"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="438" cell="2"/></wording>
        <value first="1" last="1"><text>23L</text><origin line="439" cell="2"/></value>
        <value first="2" last="2"><text>23R</text><origin line="439" cell="3"/></value>
        <value first="3" last="3"><text>30L</text><origin line="439" cell="4"/></value>
        <value first="4" last="4"><text>25L</text><origin line="439" cell="5"/></value>
        <value first="5" last="6" placement="inferred"><text>24L</text><origin line="439" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>24R</text><origin line="439" cell="8"/></value>
      </line>
      <action verb="restore" device="T:krukje:23L" actor="T" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="T:krukje:23R" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="restore" device="T:krukje:30L" actor="T" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="restore" device="T:krukje:25L" actor="T" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="restore" device="T:krukje:24L" actor="T" status="inferred" clause="1" part="value:0:5" span="0-3"><on route="5"/><on route="6"/></action>
      <action verb="restore" device="T:krukje:24R" actor="T" status="inferred" clause="1" part="value:0:7" span="0-3"><on route="7"/><on route="8"/></action>
    </step>
    <step id="21">
      <label><text>21</text><origin line="440" cell="1"/></label>
      <actor><text>T</text><origin line="440" cell="1"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="440" cell="2"/></wording>
        <value first="5" last="6" placement="inferred"><text>52</text><origin line="440" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>53</text><origin line="440" cell="8"/></value>
      </line>
      <action verb="restore" device="T:krukje:52" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="restore" device="T:krukje:53" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
    </step>
    <step id="22">
      <label><text>22</text><origin line="441" cell="1"/></label>
      <actor><text>T</text><origin line="441" cell="1"/></actor>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="441" cell="2"/></wording>
        <value first="5" last="6" placement="inferred"><text>52</text><origin line="441" cell="6"/></value>
        <value first="7" last="8" placement="inferred"><text>53</text><origin line="441" cell="8"/></value>
      </line>
      <line>
        <wording><text>At P, venster … becomes free (red).</text><origin line="441" cell="2"/></wording>
        <value first="5" last="8" placement="inferred"><text>1</text><origin line="442" cell="6"/></value>
      </line>
      <action verb="operate" device="T:venster:52" state="rood" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="operate" device="T:venster:53" state="rood" actor="T" status="inferred" clause="1" part="value:0:7" span="0-2"><on route="7"/><on route="8"/></action>
      <action verb="release" device="P:venster:1" state="rood" actor="T" status="inferred" clause="2" part="value:1:5" span="0-1"><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="23">
      <label><text>23</text><origin line="443" cell="1"/></label>
      <actor><text>P</text><origin line="443" cell="1"/></actor>
      <line>
        <wording><text>P restores krukje …</text><origin line="443" cell="2"/></wording>
        <value first="5" last="5"><text>1L</text><origin line="443" cell="6"/></value>
        <value first="6" last="6"><text>1R</text><origin line="443" cell="7"/></value>
        <value first="7" last="7"><text>2L</text><origin line="443" cell="8"/></value>
        <value first="8" last="8"><text>2R</text><origin line="443" cell="9"/></value>
      </line>
      <action verb="restore" device="P:krukje:1L" actor="P" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="P:krukje:1R" actor="P" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="restore" device="P:krukje:2L" actor="P" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="restore" device="P:krukje:2R" actor="P" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
    </step>
    <step id="24">
      <label><text>24</text><origin line="450" cell="1"/></label>
      <actor><text>T</text><origin line="450" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 23 (red).</text><origin line="450" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, indicator “v. Drp” turns white.</text><origin line="451" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “v. Drp” goes out.</text><origin line="452" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At P, lamp “v. Drp” goes out.</text><origin line="453" cell="3"/></wording>
      </line>
      <line>
        <wording status="corrected"><text>At A, venster 16 becomes free (red). At A, lamp “n. Drp” goes out.</text></wording>
      </line>
      <action verb="operate" device="T:venster:23" state="rood" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:indicator:v. Drp" state="wit" actor="T" clause="2" part="text:1" span="19-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:lamp:v. Drp" state="dark" actor="T" clause="3" part="text:2" span="14-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="P:lamp:v. Drp" state="dark" actor="T" clause="4" part="text:3" span="14-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="release" device="A:venster:16" state="rood" actor="T" status="corrected" clause="5" part="text:4" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="dark" actor="T" status="corrected" clause="6" part="text:4" span="51-57"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="25">
      <label><text>25</text><origin line="454" cell="1"/></label>
      <actor><text>A</text><origin line="454" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 16L.</text><origin line="454" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:16L" actor="A" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
  </procedure>
  <procedure id="van-dronrijp-g1" style="joint" columns="6">
    <title><text>Arrival from Dronrijp on tracks G1, G2, G3, G4, G5, G6</text><origin line="458" cell="1"/></title>
    <sheet number="15" amendment="21"/>
    <movement kind="arrival" place="Dronrijp"><track>G1</track><track>G2</track><track>G3</track><track>G4</track><track>G5</track><track>G6</track></movement>
    <header>
      <wording><text></text><origin line="462" cell="1"/></wording>
      <value first="1" last="1"><text>G1</text><origin line="462" cell="2"/></value>
      <value first="2" last="2"><text>G2</text><origin line="462" cell="3"/></value>
      <value first="3" last="3"><text>G3</text><origin line="462" cell="4"/></value>
      <value first="4" last="4"><text>G4</text><origin line="462" cell="5"/></value>
      <value first="5" last="5"><text>G5</text><origin line="462" cell="6"/></value>
      <value first="6" last="6"><text>G6</text><origin line="462" cell="7"/></value>
    </header>
    <route number="1" name="G1"><track>G1</track></route>
    <route number="2" name="G2"><track>G2</track></route>
    <route number="3" name="G3"><track>G3</track></route>
    <route number="4" name="G4"><track>G4</track></route>
    <route number="5" name="G5"><track>G5</track></route>
    <route number="6" name="G6"><track>G6</track></route>
    <step id="1">
      <label><text>1</text><origin line="460" cell="1"/></label>
      <actor><text>Mcn</text><origin line="460" cell="1"/></actor>
      <line>
        <wording><text>Mcn works the block apparatus. At A, lamp “n. Drp” lights up.</text><origin line="460" cell="2"/></wording>
      </line>
      <action verb="work-block" actor="Mcn" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="post" name="Dronrijp"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="lit" actor="Mcn" clause="2" part="text:0" span="45-51"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="461" cell="1"/></label>
      <actor><text>trein</text><origin line="461" cell="1"/></actor>
      <line>
        <wording><text>The train passes the insulated joint. At A, lamp “Akd tr. v. Drp” lights up. At T, lamp “Akd tr. v. Drp” lights up.</text><origin line="461" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="other" name="las"/></action>
      <action verb="show" device="A:lamp:Akd tr. v. Drp" state="lit" actor="trein" clause="2" part="text:0" span="52-66"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:Akd tr. v. Drp" state="lit" actor="trein" clause="2" part="text:0" span="52-66"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="463" cell="1"/></label>
      <actor><text>T</text><origin line="463" cell="1"/></actor>
      <line>
        <wording><text>T operates venster … (white).</text><origin line="463" cell="2"/></wording>
        <value first="1" last="1"><text>45</text><origin line="464" cell="2"/></value>
        <value first="2" last="2"><text>46</text><origin line="464" cell="3"/></value>
        <value first="3" last="3"><text>47</text><origin line="464" cell="4"/></value>
        <value first="4" last="4"><text>48</text><origin line="464" cell="5"/></value>
        <value first="5" last="5"><text>49</text><origin line="464" cell="6"/></value>
        <value first="6" last="6"><text>50</text><origin line="464" cell="7"/></value>
      </line>
      <line>
        <wording><text>At A, venster … becomes free (white).</text><origin line="465" cell="2"/></wording>
        <value first="1" last="1"><text>24</text><origin line="466" cell="2"/></value>
        <value first="2" last="2"><text>25</text><origin line="466" cell="3"/></value>
        <value first="3" last="3"><text>26</text><origin line="466" cell="4"/></value>
        <value first="4" last="4"><text>27</text><origin line="466" cell="5"/></value>
        <value first="5" last="5"><text>28</text><origin line="466" cell="6"/></value>
        <value first="6" last="6"><text>29</text><origin line="466" cell="7"/></value>
      </line>
      <action verb="operate" device="T:venster:45" state="wit" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="T:venster:46" state="wit" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="T:venster:47" state="wit" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="T:venster:48" state="wit" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="T:venster:49" state="wit" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="T:venster:50" state="wit" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="A:venster:24" state="wit" actor="T" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="A:venster:25" state="wit" actor="T" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="A:venster:26" state="wit" actor="T" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="A:venster:27" state="wit" actor="T" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="A:venster:28" state="wit" actor="T" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="A:venster:29" state="wit" actor="T" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="467" cell="1"/></label>
      <actor><text>A</text><origin line="467" cell="1"/></actor>
      <line>
        <wording><text>A reverses krukje …</text><origin line="467" cell="2"/></wording>
        <value first="1" last="1"><text>24</text><origin line="468" cell="2"/></value>
        <value first="2" last="2"><text>25</text><origin line="468" cell="3"/></value>
        <value first="3" last="3"><text>26</text><origin line="468" cell="4"/></value>
        <value first="4" last="4"><text>27</text><origin line="468" cell="5"/></value>
        <value first="5" last="5"><text>28</text><origin line="468" cell="6"/></value>
        <value first="6" last="6"><text>29</text><origin line="468" cell="7"/></value>
      </line>
      <action verb="reverse" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="469" cell="1"/></label>
      <actor><text>A</text><origin line="469" cell="1"/></actor>
      <line>
        <wording><text>A reverses krukje 16R.</text><origin line="469" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:16R" actor="A" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="470" cell="1"/></label>
      <actor><text>A</text><origin line="470" cell="1"/></actor>
      <line>
        <wording><text>A operates venster 16 (white).</text><origin line="470" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 22 becomes free (white).</text><origin line="471" cell="2"/></wording>
      </line>
      <action verb="operate" device="A:venster:16" state="wit" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:22" state="wit" actor="A" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="472" cell="1"/></label>
      <actor><text>T</text><origin line="472" cell="1"/></actor>
      <line>
        <wording><text>T reverses krukje 22L.</text><origin line="472" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:22L" actor="T" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="473" cell="1"/></label>
      <actor><text>T</text><origin line="473" cell="1"/></actor>
      <line>
        <wording><text>T operates venster 24 (white).</text><origin line="473" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 18 becomes free (white).</text><origin line="474" cell="2"/></wording>
      </line>
      <action verb="operate" device="T:venster:24" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="A:venster:18" state="wit" actor="T" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="475" cell="1"/></label>
      <actor><text>A</text><origin line="475" cell="1"/></actor>
      <line>
        <wording><text>A reverses krukje 15.</text><origin line="475" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:15" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="476" cell="1"/></label>
      <actor><text>A</text><origin line="476" cell="1"/></actor>
      <line>
        <wording><text>A reverses signal handel 7A.</text><origin line="476" cell="2"/></wording>
      </line>
      <action verb="reverse" device="A:handel:7A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="477" cell="1"/></label>
      <actor><text>trein</text><origin line="477" cell="1"/></actor>
      <line>
        <wording><text>The train passes km 22.341.</text><origin line="477" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “v. en n. Schenkenschans” goes out.</text><origin line="478" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="kilometre" name="22.341"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="dark" actor="trein" clause="2" part="text:1" span="14-37"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="479" cell="1"/></label>
      <actor><text>trein</text><origin line="479" cell="1"/></actor>
      <line>
        <wording><text>The train passes signal 7A.</text><origin line="479" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “tr. binnen v. Drp” lights up.</text><origin line="480" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="signal" name="7A"/></action>
      <action verb="show" device="A:lamp:tr. binnen v. Drp" state="lit" actor="trein" clause="2" part="text:1" span="14-31"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="481" cell="1"/></label>
      <actor><text>A</text><origin line="481" cell="1"/></actor>
      <line>
        <wording><text>A restores signal handel 7A.</text><origin line="481" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:handel:7A" actor="A" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="25-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="482" cell="1"/></label>
      <actor><text>A</text><origin line="482" cell="1"/></actor>
      <line>
        <wording><text>A restores krukje 15.</text><origin line="482" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:krukje:15" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="483" cell="1"/></label>
      <actor><text>A</text><origin line="483" cell="1"/></actor>
      <line>
        <wording><text>A operates venster 18 (red).</text><origin line="483" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At A, lamps “Akd tr. v. Drp”, “tr. binnen v. Drp” go out.</text><origin line="484" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “v. en n. Schenkenschans” lights up.</text><origin line="485" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 24 becomes free (red). At T, lamp “Akd tr. v. Drp” goes out. At Dronrijp, lamp “lampje blokkastje” lights up.</text><origin line="486" cell="2"/></wording>
      </line>
      <action verb="operate" device="A:venster:18" state="rood" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:Akd tr. v. Drp" state="dark" actor="A" clause="2" part="text:1" span="15-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:tr. binnen v. Drp" state="dark" actor="A" clause="2" part="text:1" span="37-54"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="lit" actor="A" clause="3" part="text:2" span="14-37"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:24" state="rood" actor="A" clause="4" part="text:3" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="T:lamp:Akd tr. v. Drp" state="dark" actor="A" clause="5" part="text:3" span="51-65"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="Dronrijp:lamp:lampje blokkastje" state="lit" actor="A" clause="6" part="text:3" span="100-117"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="487" cell="1"/></label>
      <actor><text>T</text><origin line="487" cell="1"/></actor>
      <line>
        <wording><text>T restores krukje 22L.</text><origin line="487" cell="2"/></wording>
      </line>
      <action verb="restore" device="T:krukje:22L" actor="T" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="488" cell="1"/></label>
      <actor><text>T</text><origin line="488" cell="1"/></actor>
      <line>
        <wording><text>T operates venster 22 (red).</text><origin line="488" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 16 becomes free (red). At A, lamp “n. Drp” goes out.</text><origin line="489" cell="2"/></wording>
      </line>
      <action verb="operate" device="T:venster:22" state="rood" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="A:venster:16" state="rood" actor="T" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="dark" actor="T" clause="3" part="text:1" span="51-57"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="490" cell="1"/></label>
      <actor><text>A</text><origin line="490" cell="1"/></actor>
      <line>
        <wording><text>A restores krukje 16R.</text><origin line="490" cell="2"/></wording>
      </line>
      <action verb="restore" device="A:krukje:16R" actor="A" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="491" cell="1"/></label>
      <actor><text>A</text><origin line="491" cell="1"/></actor>
      <line>
        <wording><text>A restores krukje …</text><origin line="491" cell="2"/></wording>
        <value first="1" last="1"><text>24</text><origin line="492" cell="2"/></value>
        <value first="2" last="2"><text>25</text><origin line="492" cell="3"/></value>
        <value first="3" last="3"><text>26</text><origin line="492" cell="4"/></value>
        <value first="4" last="4"><text>27</text><origin line="492" cell="5"/></value>
        <value first="5" last="5"><text>28</text><origin line="492" cell="6"/></value>
        <value first="6" last="6"><text>29</text><origin line="492" cell="7"/></value>
      </line>
      <action verb="restore" device="A:krukje:24" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="A:krukje:25" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="A:krukje:26" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="A:krukje:27" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="A:krukje:28" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="A:krukje:29" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="493" cell="1"/></label>
      <actor><text>A</text><origin line="493" cell="1"/></actor>
      <line>
        <wording><text>A operates venster … (red).</text><origin line="493" cell="2"/></wording>
        <value first="1" last="1"><text>24</text><origin line="494" cell="2"/></value>
        <value first="2" last="2"><text>25</text><origin line="494" cell="3"/></value>
        <value first="3" last="3"><text>26</text><origin line="494" cell="4"/></value>
        <value first="4" last="4"><text>27</text><origin line="494" cell="5"/></value>
        <value first="5" last="5"><text>28</text><origin line="494" cell="6"/></value>
        <value first="6" last="6"><text>29</text><origin line="494" cell="7"/></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (red).</text><origin line="495" cell="2"/></wording>
        <value first="1" last="1"><text>45</text><origin line="496" cell="2"/></value>
        <value first="2" last="2"><text>46</text><origin line="496" cell="3"/></value>
        <value first="3" last="3"><text>47</text><origin line="496" cell="4"/></value>
        <value first="4" last="4"><text>48</text><origin line="496" cell="5"/></value>
        <value first="5" last="5"><text>49</text><origin line="496" cell="6"/></value>
        <value first="6" last="6"><text>50</text><origin line="496" cell="7"/></value>
      </line>
      <action verb="operate" device="A:venster:24" state="rood" actor="A" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="A:venster:25" state="rood" actor="A" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="A:venster:26" state="rood" actor="A" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="A:venster:27" state="rood" actor="A" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="A:venster:28" state="rood" actor="A" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="A:venster:29" state="rood" actor="A" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="T:venster:45" state="rood" actor="A" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="T:venster:46" state="rood" actor="A" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="T:venster:47" state="rood" actor="A" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="T:venster:48" state="rood" actor="A" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="T:venster:49" state="rood" actor="A" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="T:venster:50" state="rood" actor="A" clause="2" part="value:1:6" span="0-2"><on route="6"/></action>
    </step>
  </procedure>
  <procedure id="zonder-titel-14" style="joint" columns="4">
    <title status="inferred"><text>Departure from tracks 14, 5b, 6z, 7</text></title>
    <movement kind="departure" place=""/>
    <header>
      <wording><text></text><origin line="507" cell="1"/></wording>
      <value first="1" last="1"><text>14</text><origin line="507" cell="3"/></value>
      <value first="2" last="2"><text>5 ^b</text><origin line="507" cell="4"/></value>
      <value first="3" last="3"><text>6 ^z</text><origin line="507" cell="5"/></value>
      <value first="4" last="4"><text>7</text><origin line="507" cell="6"/></value>
    </header>
    <route number="1" name="14"><track>14</track></route>
    <route number="2" name="5b"><track>5b</track></route>
    <route number="3" name="6z"><track>6z</track></route>
    <route number="4" name="7"><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="499" cell="1"/></label>
      <actor><text>&quot;</text><origin line="499" cell="2"/></actor>
      <line>
        <wording><text>Someone rings D.</text><origin line="499" cell="3"/></wording>
      </line>
      <action verb="ring" party="D" clause="1" part="text:0" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="500" cell="1"/></label>
      <actor><text>T</text><origin line="500" cell="2"/></actor>
      <line>
        <wording><text>T reverses krukje 63.</text><origin line="500" cell="3"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:63" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="501" cell="1"/></label>
      <actor><text>T</text><origin line="501" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 63 (white).</text><origin line="501" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At D, venster 2 becomes free (white).</text><origin line="502" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:63" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="release" device="D:venster:2" state="wit" actor="T" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="503" cell="1"/></label>
      <actor><text>D</text><origin line="503" cell="2"/></actor>
      <line>
        <wording><text>At D, vensters 4, 3 must be free (white).</text><origin line="503" cell="3"/></wording>
      </line>
      <action verb="require-free" device="D:venster:4" state="wit" actor="D" clause="2" part="text:0" span="15-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="require-free" device="D:venster:3" state="wit" actor="D" clause="2" part="text:0" span="18-19"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="504" cell="1"/></label>
      <actor><text>D</text><origin line="504" cell="2"/></actor>
      <line>
        <wording><text>D closes the barriers at km 26.538.</text><origin line="504" cell="3"/></wording>
      </line>
      <action verb="close" device="barrier:overwegbomen km 26.538" actor="D" noun="overwegbomen" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="505" cell="1"/></label>
      <actor><text>D</text><origin line="505" cell="2"/></actor>
      <line>
        <wording><text>D presses button “n. Hdg”.</text><origin line="505" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At D, lamps “n. Hdg”, “ovb. gesloten” light up.</text><origin line="506" cell="3"/></wording>
      </line>
      <action verb="press" device="D:button:n. Hdg" actor="D" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="D:lamp:n. Hdg" state="lit" actor="D" clause="2" part="text:1" span="15-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="D:lamp:ovb. gesloten" state="lit" actor="D" clause="2" part="text:1" span="29-42"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="508" cell="1"/></label>
      <actor><text>D</text><origin line="508" cell="2"/></actor>
      <line>
        <wording><text>D holds down button “n. Hdg”. D reverses krukje …</text><origin line="508" cell="3"/></wording>
        <value first="1" last="1"><text>2</text><origin line="509" cell="3"/></value>
        <value first="2" last="2"><text>5</text><origin line="509" cell="4"/></value>
        <value first="3" last="3"><text>4</text><origin line="509" cell="5"/></value>
        <value first="4" last="4"><text>3</text><origin line="509" cell="6"/></value>
      </line>
      <line>
        <wording><text>At D, lamps “n. Hdg”, “ovb. gesloten” go out.</text><origin line="510" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At D, indicator “Enkelsp. v. Hdg” turns red.</text><origin line="511" cell="3"/></wording>
      </line>
      <action verb="hold" device="D:button:n. Hdg" actor="D" status="inferred" clause="1" part="text:0" span="23-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="reverse" device="D:krukje:2" actor="D" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="D:krukje:5" actor="D" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="reverse" device="D:krukje:4" actor="D" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="reverse" device="D:krukje:3" actor="D" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="show" device="D:lamp:n. Hdg" state="dark" actor="D" clause="2" part="text:1" span="15-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="D:lamp:ovb. gesloten" state="dark" actor="D" clause="2" part="text:1" span="29-42"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="D:indicator:Enkelsp. v. Hdg" state="rood" actor="D" clause="3" part="text:2" span="19-34"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="512" cell="1"/></label>
      <actor><text>D</text><origin line="512" cell="2"/></actor>
      <line>
        <wording><text>D reverses signal handel …</text><origin line="512" cell="3"/></wording>
        <value first="1" last="1"><text>9D</text><origin line="513" cell="3"/></value>
        <value first="2" last="2"><text>7D</text><origin line="513" cell="4"/></value>
        <value first="3" last="3"><text>5D</text><origin line="513" cell="5"/></value>
        <value first="4" last="4"><text>3D</text><origin line="513" cell="6"/></value>
      </line>
      <action verb="reverse" device="D:handel:9D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="D:handel:7D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="D:handel:5D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="D:handel:3D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="514" cell="1"/></label>
      <actor><text>D</text><origin line="514" cell="2"/></actor>
      <line>
        <wording><text>D restores signal handel …</text><origin line="514" cell="3"/></wording>
        <value first="1" last="1"><text>9D</text><origin line="515" cell="3"/></value>
        <value first="2" last="2"><text>7D</text><origin line="515" cell="4"/></value>
        <value first="3" last="3"><text>5D</text><origin line="515" cell="5"/></value>
        <value first="4" last="4"><text>3D</text><origin line="515" cell="6"/></value>
      </line>
      <action verb="restore" device="D:handel:9D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="D:handel:7D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="D:handel:5D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="D:handel:3D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="516" cell="1"/></label>
      <actor><text>D</text><origin line="516" cell="2"/></actor>
      <line>
        <wording><text>D restores krukje …</text><origin line="516" cell="3"/></wording>
        <value first="1" last="1"><text>2</text><origin line="517" cell="3"/></value>
        <value first="2" last="2"><text>5</text><origin line="517" cell="4"/></value>
        <value first="3" last="3"><text>4</text><origin line="517" cell="5"/></value>
        <value first="4" last="4"><text>3</text><origin line="517" cell="6"/></value>
      </line>
      <action verb="restore" device="D:krukje:2" actor="D" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="D:krukje:5" actor="D" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="restore" device="D:krukje:4" actor="D" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="restore" device="D:krukje:3" actor="D" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="518" cell="1"/></label>
      <actor><text>D</text><origin line="518" cell="2"/></actor>
      <line>
        <wording><text>D opens the barriers at km 26.538.</text><origin line="518" cell="3"/></wording>
      </line>
      <action verb="open" device="barrier:overwegbomen km 26.538" actor="D" noun="overwegbomen" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="519" cell="1"/></label>
      <actor><text>D</text><origin line="519" cell="2"/></actor>
      <line>
        <wording><text>D operates venster 2 (red).</text><origin line="519" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 63 becomes free (red).</text><origin line="520" cell="3"/></wording>
      </line>
      <action verb="operate" device="D:venster:2" state="rood" actor="D" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="release" device="T:venster:63" state="rood" actor="D" clause="2" part="text:1" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="521" cell="1"/></label>
      <actor><text>T</text><origin line="521" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje 63.</text><origin line="521" cell="3"/></wording>
      </line>
      <action verb="restore" device="T:krukje:63" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="522" cell="1"/></label>
      <actor><text>D</text><origin line="522" cell="2"/></actor>
      <line>
        <wording><text>D operates venster 3 (red).</text><origin line="522" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At D, indicator “Enkelsp. v. Hdg” turns white.</text><origin line="523" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At Grs, the train-passed venster becomes free.</text><origin line="524" cell="3"/></wording>
      </line>
      <line>
        <wording><text>Later, Grs works the block apparatus. Later, at D, venster 3 becomes free (white).</text><origin line="525" cell="3"/><origin line="526" cell="3"/></wording>
      </line>
      <action verb="operate" device="D:venster:3" state="rood" actor="D" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="show" device="D:indicator:Enkelsp. v. Hdg" state="wit" actor="D" clause="2" part="text:1" span="19-34"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="release" device="Grs:block-venster:voorbijgangsvenster" actor="D" noun="voorbijgangsvenster" clause="3" part="text:2" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="work-block" actor="Grs" mode="later" clause="4" part="text:3" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
      <action verb="release" device="D:venster:3" state="wit" actor="D" mode="later" clause="5" part="text:3" span="59-60"><on route="1"/><on route="2"/><on route="3"/><on route="4"/></action>
    </step>
  </procedure>
  <procedure id="van-hardegarijp-4" style="joint" columns="6">
    <title><text>Arrival from Hardegarijp on tracks 4, 5b, 6b, 7</text><origin line="530" cell="1"/></title>
    <movement kind="arrival" place="Hardegarijp"><track>4</track><track>5b</track><track>6b</track><track>7</track></movement>
    <header>
      <wording><text></text><origin line="537" cell="1"/></wording>
      <value first="1" last="1"><text>14</text><origin line="537" cell="3"/></value>
      <value first="2" last="2"><text>5 ^b /5 ^a</text><origin line="537" cell="4"/></value>
      <value first="3" last="3"><text>5 ^b /6 ^a</text><origin line="537" cell="5"/></value>
      <value first="4" last="4"><text>6 ^b /6 ^a</text><origin line="537" cell="6"/></value>
      <value first="5" last="5"><text>6 ^b /5 ^a</text><origin line="537" cell="7"/></value>
      <value first="6" last="6"><text>7</text><origin line="537" cell="8"/></value>
    </header>
    <route number="1" name="14"><track>14</track></route>
    <route number="2" name="5b/5a"><track>5b/5a</track></route>
    <route number="3" name="5b/6a"><track>5b/6a</track></route>
    <route number="4" name="6b/6a"><track>6b/6a</track></route>
    <route number="5" name="6b/5a"><track>6b/5a</track></route>
    <route number="6" name="7"><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="532" cell="1"/></label>
      <actor><text>Hdg</text><origin line="532" cell="2"/></actor>
      <line>
        <wording><text>Hdg rings D.</text><origin line="532" cell="3"/></wording>
      </line>
      <action verb="ring" actor="Hdg" party="D" clause="1" part="text:0" span="10-11"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="533" cell="1"/></label>
      <actor><text>D</text><origin line="533" cell="2"/></actor>
      <line>
        <wording><text>D rings T.</text><origin line="533" cell="3"/></wording>
      </line>
      <action verb="ring" actor="D" party="T" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="534" cell="1"/></label>
      <actor><text>T</text><origin line="534" cell="2"/></actor>
      <line>
        <wording><text>T presses button “Toest. p.D v. Hdg”. At D, venster 4b becomes free (white).</text><origin line="534" cell="3"/></wording>
      </line>
      <action verb="press" device="T:button:Toest. p.D v. Hdg" actor="T" clause="1" part="text:0" span="20-37"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="D:venster:4b" state="wit" actor="T" clause="2" part="text:0" span="56-58"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="535" cell="1"/></label>
      <actor><text>D</text><origin line="535" cell="2"/></actor>
      <line>
        <wording><text>At D, venster 3 must be free (white). D checks indicator “Enkelsp. v. Hdg” (white).</text><origin line="535" cell="3"/></wording>
      </line>
      <action verb="require-free" device="D:venster:3" state="wit" actor="D" clause="2" part="text:0" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="require-state" device="D:indicator:Enkelsp. v. Hdg" state="wit" actor="D" clause="3" part="text:0" span="60-75"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="536" cell="1"/></label>
      <actor><text>D</text><origin line="536" cell="2"/></actor>
      <line>
        <wording><text>If needed, D operates vensters 4, 4b (red). If needed, at Hdg, the single-line venster becomes free.</text><origin line="536" cell="3"/></wording>
      </line>
      <action verb="operate" device="D:venster:4" state="rood" actor="D" mode="if-needed" clause="1" part="text:0" span="31-32"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="operate" device="D:venster:4b" state="rood" actor="D" mode="if-needed" clause="1" part="text:0" span="34-36"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="Hdg:block-venster:enkelspoorvenster" actor="D" mode="if-needed" noun="enkelspoorvenster" clause="2" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="538" cell="1"/></label>
      <actor><text>D</text><origin line="538" cell="2"/></actor>
      <line>
        <wording><text>D reverses krukje …</text><origin line="538" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>6</text><origin line="538" cell="4"/></value>
        <value first="2" last="3" placement="inferred"><text>9</text><origin line="538" cell="5"/></value>
        <value first="4" last="5" placement="inferred"><text>8</text><origin line="538" cell="7"/></value>
        <value first="6" last="6"><text>7</text><origin line="538" cell="8"/></value>
      </line>
      <action verb="reverse" device="D:krukje:6" actor="D" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="D:krukje:9" actor="D" status="inferred" clause="1" part="value:0:2" span="0-1"><on route="2"/><on route="3"/></action>
      <action verb="reverse" device="D:krukje:8" actor="D" status="inferred" clause="1" part="value:0:4" span="0-1"><on route="4"/><on route="5"/></action>
      <action verb="reverse" device="D:krukje:7" actor="D" clause="1" part="value:0:6" span="0-1"><on route="6"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="539" cell="1"/></label>
      <actor><text>D</text><origin line="539" cell="2"/></actor>
      <line>
        <wording><text>D operates venster 9 (white). At T, venster … becomes free (white).</text><origin line="539" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>59</text><origin line="539" cell="4"/></value>
        <value first="2" last="3" placement="inferred"><text>60</text><origin line="539" cell="5"/></value>
        <value first="4" last="5" placement="inferred"><text>61</text><origin line="539" cell="7"/></value>
        <value first="6" last="6"><text>62</text><origin line="539" cell="8"/></value>
      </line>
      <action verb="operate" device="D:venster:9" state="wit" actor="D" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:59" state="wit" actor="D" status="inferred" clause="2" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="T:venster:60" state="wit" actor="D" status="inferred" clause="2" part="value:0:2" span="0-2"><on route="2"/><on route="3"/></action>
      <action verb="release" device="T:venster:61" state="wit" actor="D" status="inferred" clause="2" part="value:0:4" span="0-2"><on route="4"/><on route="5"/></action>
      <action verb="release" device="T:venster:62" state="wit" actor="D" clause="2" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="540" cell="1"/></label>
      <actor><text>T</text><origin line="540" cell="2"/></actor>
      <line>
        <wording><text>T rings P.</text><origin line="540" cell="3"/></wording>
        <value first="2" last="5" placement="inferred"><text>P</text><origin line="540" cell="6"/></value>
      </line>
      <action verb="ring" actor="T" party="P" clause="1" part="text:0" span="8-9"><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="541" cell="1"/></label>
      <actor><text>P</text><origin line="541" cell="2"/></actor>
      <line>
        <wording><text>P reverses krukje …</text><origin line="541" cell="3"/></wording>
        <value first="2" last="2" placement="inferred"><text>3L</text><origin line="541" cell="5"/></value>
        <value first="3" last="3" placement="inferred"><text>3R</text><origin line="541" cell="6"/></value>
        <value first="4" last="4" placement="inferred"><text>4L</text><origin line="541" cell="7"/></value>
        <value first="5" last="5" placement="inferred"><text>4R</text><origin line="541" cell="8"/></value>
      </line>
      <action verb="reverse" device="P:krukje:3L" actor="P" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="P:krukje:3R" actor="P" status="inferred" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="P:krukje:4L" actor="P" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="P:krukje:4R" actor="P" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="542" cell="1"/></label>
      <actor><text>P</text><origin line="542" cell="2"/></actor>
      <line>
        <wording><text>P operates venster … (white).</text><origin line="542" cell="3"/></wording>
        <value first="2" last="5" placement="inferred"><text>3</text><origin line="542" cell="6"/></value>
      </line>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="542" cell="3"/></wording>
        <value first="2" last="3" placement="inferred"><text>55</text><origin line="543" cell="5"/></value>
        <value first="4" last="4" placement="inferred"><text>56</text><origin line="543" cell="7"/></value>
        <value first="5" last="5" placement="inferred"><text>57</text><origin line="543" cell="8"/></value>
      </line>
      <action verb="operate" device="P:venster:3" state="wit" actor="P" status="inferred" clause="1" part="value:0:2" span="0-1"><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="release" device="T:venster:55" state="wit" actor="P" status="inferred" clause="2" part="value:1:2" span="0-2"><on route="2"/><on route="3"/></action>
      <action verb="release" device="T:venster:56" state="wit" actor="P" status="inferred" clause="2" part="value:1:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="T:venster:57" state="wit" actor="P" status="inferred" clause="2" part="value:1:5" span="0-2"><on route="5"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="544" cell="1"/></label>
      <actor><text>T</text><origin line="544" cell="2"/></actor>
      <line>
        <wording><text>T reverses krukje …</text><origin line="544" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>59</text><origin line="544" cell="4"/></value>
        <value first="2" last="3" placement="inferred"><text>60</text><origin line="544" cell="5"/></value>
        <value first="4" last="5" placement="inferred"><text>61</text><origin line="544" cell="7"/></value>
        <value first="6" last="6"><text>62</text><origin line="544" cell="8"/></value>
      </line>
      <action verb="reverse" device="T:krukje:59" actor="T" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:60" actor="T" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/><on route="3"/></action>
      <action verb="reverse" device="T:krukje:61" actor="T" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/><on route="5"/></action>
      <action verb="reverse" device="T:krukje:62" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="545" cell="1"/></label>
      <actor><text>T</text><origin line="545" cell="2"/></actor>
      <line>
        <wording><text>T reverses krukje 58.</text><origin line="545" cell="3"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:58" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="546" cell="1"/></label>
      <actor><text>T</text><origin line="546" cell="2"/></actor>
      <line>
        <wording><text>T operates venster 58 (white). At D, venster 11 becomes free (white).</text><origin line="546" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:58" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="D:venster:11" state="wit" actor="T" clause="2" part="text:0" span="45-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="547" cell="1"/></label>
      <actor><text>D</text><origin line="547" cell="2"/></actor>
      <line>
        <wording><text>D closes the barriers at km 26.538.</text><origin line="547" cell="3"/></wording>
      </line>
      <action verb="close" device="barrier:overwegbomen km 26.538" actor="D" noun="overwegbomen" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="548" cell="1"/></label>
      <actor><text>D</text><origin line="548" cell="2"/></actor>
      <line>
        <wording><text>D presses button “v. Hdg”. At D, lamp “ovb. gesloten” lights up.</text><origin line="548" cell="3"/></wording>
      </line>
      <action verb="press" device="D:button:v. Hdg" actor="D" clause="1" part="text:0" span="20-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="D:lamp:ovb. gesloten" state="lit" actor="D" clause="2" part="text:0" span="45-58"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="549" cell="1"/></label>
      <actor><text>D</text><origin line="549" cell="2"/></actor>
      <line>
        <wording><text>D holds down button “v. Hdg”. D reverses krukje 10. At D, lamp “ovb. gesloten” goes out.</text><origin line="549" cell="3"/></wording>
      </line>
      <action verb="hold" device="D:button:v. Hdg" actor="D" status="inferred" clause="1" part="text:0" span="23-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="D:krukje:10" actor="D" clause="1" part="text:0" span="52-54"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="D:lamp:ovb. gesloten" state="dark" actor="D" clause="2" part="text:0" span="70-83"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="550" cell="1"/></label>
      <actor><text>D</text><origin line="550" cell="2"/></actor>
      <line>
        <wording><text>D reverses signal handels 2D, 1D. Later, Grs works the block apparatus. Later, at D, venster 10 becomes free (red).</text><origin line="550" cell="3"/></wording>
      </line>
      <action verb="reverse" device="D:handel:2D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="26-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="reverse" device="D:handel:1D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="30-32"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="work-block" actor="Grs" mode="later" clause="2" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="D:venster:10" state="rood" actor="D" mode="later" clause="3" part="text:0" span="93-95"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="551" cell="1"/></label>
      <actor><text>trein</text><origin line="551" cell="2"/></actor>
      <line>
        <wording><text>The train passes points 9d. At D, venster 10b becomes free (white).</text><origin line="551" cell="3"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-26"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="points" name="9d"/></action>
      <action verb="release" device="D:venster:10b" state="wit" actor="trein" clause="2" part="text:0" span="42-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="552" cell="1"/></label>
      <actor><text>D</text><origin line="552" cell="2"/></actor>
      <line>
        <wording><text>D restores signal handels 1D, 2D.</text><origin line="552" cell="3"/></wording>
      </line>
      <action verb="restore" device="D:handel:1D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="26-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="restore" device="D:handel:2D" actor="D" works-signal="true" noun="seinhandel" clause="1" part="text:0" span="30-32"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="553" cell="1"/></label>
      <actor><text>D</text><origin line="553" cell="2"/></actor>
      <line>
        <wording><text>D restores krukje 10.</text><origin line="553" cell="3"/></wording>
      </line>
      <action verb="restore" device="D:krukje:10" actor="D" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="21">
      <label><text>21</text><origin line="554" cell="1"/></label>
      <actor><text>D</text><origin line="554" cell="2"/></actor>
      <line>
        <wording><text>D opens the barriers at km 26.538.</text><origin line="554" cell="3"/></wording>
      </line>
      <action verb="open" device="barrier:overwegbomen km 26.538" actor="D" noun="overwegbomen" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="22">
      <label><text>22</text><origin line="555" cell="1"/></label>
      <actor><text>D</text><origin line="555" cell="2"/></actor>
      <line>
        <wording><text>D operates venster 11 (red). At T, venster 58 becomes free (red).</text><origin line="555" cell="3"/></wording>
      </line>
      <action verb="operate" device="D:venster:11" state="rood" actor="D" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:58" state="rood" actor="D" clause="2" part="text:0" span="43-45"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="23">
      <label><text>23</text><origin line="556" cell="1"/></label>
      <actor><text>T</text><origin line="556" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje 58.</text><origin line="556" cell="3"/></wording>
      </line>
      <action verb="restore" device="T:krukje:58" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="24">
      <label><text>24</text><origin line="557" cell="1"/></label>
      <actor><text>T</text><origin line="557" cell="2"/></actor>
      <line>
        <wording><text>T restores krukje …</text><origin line="557" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>59</text><origin line="557" cell="4"/></value>
        <value first="2" last="3" placement="inferred"><text>60</text><origin line="557" cell="5"/></value>
        <value first="4" last="5" placement="inferred"><text>61</text><origin line="557" cell="7"/></value>
        <value first="6" last="6"><text>62</text><origin line="557" cell="8"/></value>
      </line>
      <action verb="restore" device="T:krukje:59" actor="T" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:krukje:60" actor="T" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/><on route="3"/></action>
      <action verb="restore" device="T:krukje:61" actor="T" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/><on route="5"/></action>
      <action verb="restore" device="T:krukje:62" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="25">
      <label><text>25</text><origin line="558" cell="1"/></label>
      <actor><text>T</text><origin line="558" cell="2"/></actor>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="558" cell="3"/></wording>
        <value first="2" last="3" placement="inferred"><text>55</text><origin line="558" cell="5"/></value>
        <value first="4" last="4" placement="inferred"><text>56</text><origin line="558" cell="7"/></value>
        <value first="5" last="5" placement="inferred"><text>57</text><origin line="558" cell="8"/></value>
      </line>
      <line>
        <wording><text>At P, venster … becomes free (red).</text><origin line="558" cell="3"/></wording>
        <value first="2" last="5" placement="inferred"><text>3</text><origin line="559" cell="6"/></value>
      </line>
      <action verb="operate" device="T:venster:55" state="rood" actor="T" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/><on route="3"/></action>
      <action verb="operate" device="T:venster:56" state="rood" actor="T" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="T:venster:57" state="rood" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="P:venster:3" state="rood" actor="T" status="inferred" clause="2" part="value:1:2" span="0-1"><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="26">
      <label><text>26</text><origin line="560" cell="1"/></label>
      <actor><text>P</text><origin line="560" cell="2"/></actor>
      <line>
        <wording><text>P restores krukje …</text><origin line="560" cell="3"/></wording>
        <value first="2" last="2" placement="inferred"><text>3L</text><origin line="560" cell="5"/></value>
        <value first="3" last="3" placement="inferred"><text>3R</text><origin line="560" cell="6"/></value>
        <value first="4" last="4" placement="inferred"><text>4L</text><origin line="560" cell="7"/></value>
        <value first="5" last="5" placement="inferred"><text>4R</text><origin line="560" cell="8"/></value>
      </line>
      <action verb="restore" device="P:krukje:3L" actor="P" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="P:krukje:3R" actor="P" status="inferred" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="P:krukje:4L" actor="P" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="P:krukje:4R" actor="P" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
    </step>
    <step id="27">
      <label><text>27</text><origin line="561" cell="1"/></label>
      <actor><text>T</text><origin line="561" cell="2"/></actor>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="561" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>59</text><origin line="561" cell="3"/></value>
        <value first="2" last="3" placement="inferred"><text>60</text><origin line="561" cell="4"/></value>
        <value first="4" last="5" placement="inferred"><text>61</text><origin line="561" cell="6"/></value>
        <value first="6" last="6"><text>62</text><origin line="561" cell="8"/></value>
      </line>
      <line>
        <wording><text>At D, venster 9 becomes free (red).</text><origin line="562" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:59" state="rood" actor="T" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="T:venster:60" state="rood" actor="T" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/><on route="3"/></action>
      <action verb="operate" device="T:venster:61" state="rood" actor="T" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/><on route="5"/></action>
      <action verb="operate" device="T:venster:62" state="rood" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="D:venster:9" state="rood" actor="T" clause="2" part="text:1" span="14-15"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="28">
      <label><text>28</text><origin line="563" cell="1"/></label>
      <actor><text>D</text><origin line="563" cell="2"/></actor>
      <line>
        <wording><text>D restores krukje …</text><origin line="563" cell="3"/></wording>
        <value first="1" last="1" placement="inferred"><text>6</text><origin line="563" cell="4"/></value>
        <value first="2" last="3" placement="inferred"><text>9</text><origin line="563" cell="5"/></value>
        <value first="4" last="5" placement="inferred"><text>8</text><origin line="563" cell="7"/></value>
        <value first="6" last="6"><text>7</text><origin line="563" cell="8"/></value>
      </line>
      <action verb="restore" device="D:krukje:6" actor="D" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="D:krukje:9" actor="D" status="inferred" clause="1" part="value:0:2" span="0-1"><on route="2"/><on route="3"/></action>
      <action verb="restore" device="D:krukje:8" actor="D" status="inferred" clause="1" part="value:0:4" span="0-1"><on route="4"/><on route="5"/></action>
      <action verb="restore" device="D:krukje:7" actor="D" clause="1" part="value:0:6" span="0-1"><on route="6"/></action>
    </step>
    <step id="29">
      <label><text>29</text><origin line="564" cell="1"/></label>
      <actor><text>D</text><origin line="564" cell="2"/></actor>
      <line>
        <wording><text>D operates venster 10 (white). D operates venster 10b (red). At Grs, the block venster becomes free.</text><origin line="564" cell="3"/></wording>
      </line>
      <action verb="operate" device="D:venster:10" state="wit" actor="D" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="operate" device="D:venster:10b" state="rood" actor="D" clause="1" part="text:0" span="50-53"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="release" device="Grs:block-venster:blokvenster" actor="D" noun="blokvenster" clause="2" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
  </procedure>
  <procedure id="aansluiting-meelfabriek" style="list" columns="1">
    <title><text>Working the siding “Meelfabriek”</text><origin line="566" cell="1"/></title>
    <movement kind="siding" place="Meelfabriek"/>
    <route number="1" name=""/>
    <branch number="1">
      <heading><text>Branch 1</text><origin line="579" cell="1"/></heading>
    </branch>
    <branch number="2" follows="1">
      <heading><text>Branch 2</text><origin line="591" cell="1"/></heading>
    </branch>
    <step id="1">
      <label><text>1</text><origin line="568" cell="1"/></label>
      <actor><text>T</text><origin line="568" cell="2"/></actor>
      <line>
        <wording><text>T rings D.</text><origin line="568" cell="3"/></wording>
      </line>
      <action verb="ring" actor="T" party="D" clause="1" part="text:0" span="8-9"><on route="1"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="569" cell="1"/></label>
      <actor><text>D</text><origin line="569" cell="2"/></actor>
      <line>
        <wording><text>D announces the train to Grs.</text><origin line="569" cell="3"/></wording>
      </line>
      <action verb="announce" actor="D" party="Grs" clause="1" part="text:0" span="25-28"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="570" cell="1"/></label>
      <actor><text>Grs</text><origin line="570" cell="2"/></actor>
      <line>
        <wording><text>Grs operates the permission venster. At D, venster 5 becomes free (white).</text><origin line="570" cell="3"/></wording>
      </line>
      <action verb="operate" device="Grs:block-venster:toestemmingsvenster" actor="Grs" noun="toestemmingsvenster" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="release" device="D:venster:5" state="wit" actor="Grs" clause="2" part="text:0" span="51-52"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="571" cell="1"/></label>
      <actor><text>D</text><origin line="571" cell="2"/></actor>
      <line>
        <wording status="repaired"><text>D checks indicator “Enkelsp. v. Hdg” (white). At D, venster 3 must be free (white). At D, handel “Brug/afsl lant” must be normal.</text><origin line="571" cell="3"/></wording>
      </line>
      <action verb="require-state" device="D:indicator:Enkelsp. v. Hdg" state="wit" actor="D" status="repaired" clause="2" part="text:0" span="22-37"><on route="1"/></action>
      <action verb="require-free" device="D:venster:3" state="wit" actor="D" status="repaired" clause="3" part="text:0" span="64-65"><on route="1"/></action>
      <action verb="require-normal" device="D:handel:Brug/afsl lant" actor="D" status="repaired" clause="4" part="text:0" span="104-118"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="572" cell="1"/></label>
      <actor><text>D</text><origin line="572" cell="2"/></actor>
      <line>
        <wording><text>D closes the barriers at km 26.538.</text><origin line="572" cell="3"/></wording>
      </line>
      <action verb="close" device="barrier:overwegbomen km 26.538" actor="D" noun="overwegbomen" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="573" cell="1"/></label>
      <actor><text>D</text><origin line="573" cell="2"/></actor>
      <line>
        <wording><text>D takes key B.D/StD out of the lock on the key relay box.</text><origin line="573" cell="3"/></wording>
      </line>
      <action verb="take" device="key:B.D/StD" actor="D" clause="1" part="text:0" span="12-19"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="574" cell="1"/></label>
      <actor><text>D</text><origin line="574" cell="2"/></actor>
      <line>
        <wording><text>Keys “B aansl. meelfabriek”, B1.D/StD, “Lastg. STS 3D, 5D, 7D of 9D naar aansl.” are fastened to key B.D/StD. D hands over key B.D/StD to Bgl 1.</text><origin line="574" cell="3"/></wording>
      </line>
      <action verb="fasten" device="key:B aansl. meelfabriek" actor="D" clause="1" part="text:0" span="8-28"><on route="1"/><place kind="key" name="B.D/StD"/></action>
      <action verb="fasten" device="key:B1.D/StD" actor="D" clause="1" part="text:0" span="33-41"><on route="1"/><place kind="key" name="B.D/StD"/></action>
      <action verb="fasten" device="key:Lastg. STS 3D, 5D, 7D of 9D naar aansl." actor="D" clause="1" part="text:0" span="46-85"><on route="1"/><place kind="key" name="B.D/StD"/></action>
      <action verb="hand-over" device="key:B.D/StD" actor="D" party="Bgl 1" clause="1" part="text:0" span="109-116"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="575" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="575" cell="2"/></actor>
      <line>
        <wording status="repaired"><text>Bgl 1 departs for the siding. The train stops at km 28.024.</text><origin line="575" cell="3"/></wording>
      </line>
      <action verb="depart" actor="Bgl 1" status="repaired" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="other" name="aansluiting"/></action>
      <action verb="halt" actor="Bgl 1" status="repaired" clause="2" part="text:0" span="52-58"><on route="1"/><place kind="kilometre" name="28.024"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="576" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="576" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 puts key B1.D/StD into the lock on the key contact box. Bgl 1 takes key B2.D/StD out of the lock on the key contact box.</text><origin line="576" cell="3"/></wording>
      </line>
      <action verb="insert" device="key:B1.D/StD" actor="Bgl 1" clause="1" part="text:0" span="15-23"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
      <action verb="take" device="key:B2.D/StD" actor="Bgl 1" clause="2" part="text:0" span="78-86"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="577" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="577" cell="2"/></actor>
      <line>
        <wording status="repaired"><text>Bgl 1 unlocks derailer StD. Bgl 1 unlocks points D. Bgl 1 shunts.</text><origin line="577" cell="3"/></wording>
      </line>
      <action verb="unlock" device="derailer:StD" actor="Bgl 1" noun="stop-ontspoorblok" status="repaired" clause="1" part="text:0" span="23-26"><on route="1"/></action>
      <action verb="unlock" device="points:D" actor="Bgl 1" status="repaired" clause="1" part="text:0" span="49-50"><on route="1"/></action>
      <action verb="shunt" actor="Bgl 1" status="repaired" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="a" branch="1">
      <label><text>a</text><origin line="581" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="581" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 shunts.</text><origin line="581" cell="3"/></wording>
      </line>
      <action verb="shunt" actor="Bgl 1" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="other" name="aansluiting"/></action>
    </step>
    <step id="b" branch="1">
      <label><text>b</text><origin line="582" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="582" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 locks points D. Bgl 1 locks derailer StD.</text><origin line="582" cell="3"/></wording>
      </line>
      <action verb="lock" device="points:D" actor="Bgl 1" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="lock" device="derailer:StD" actor="Bgl 1" noun="stop-ontspoorblok" clause="1" part="text:0" span="43-46"><on route="1"/></action>
    </step>
    <step id="c" branch="1">
      <label><text>c</text><origin line="583" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="583" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 puts key B2.D/StD into the lock on the key contact box. Bgl 1 takes key B1.D/StD out of the lock on the key contact box.</text><origin line="583" cell="3"/></wording>
      </line>
      <action verb="insert" device="key:B2.D/StD" actor="Bgl 1" clause="1" part="text:0" span="15-23"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
      <action verb="take" device="key:B1.D/StD" actor="Bgl 1" clause="2" part="text:0" span="78-86"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
    </step>
    <step id="d" branch="1">
      <label><text>d</text><origin line="584" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="584" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 puts key “B aansl. meelfabriek” into the lock on the block instrument.</text><origin line="584" cell="3"/></wording>
      </line>
      <action verb="insert" device="key:B aansl. meelfabriek" actor="Bgl 1" clause="1" part="text:0" span="18-38"><on route="1"/><place kind="lock" name="bloktoestel"/></action>
    </step>
    <step id="e" branch="1">
      <label><text>e</text><origin line="585" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="585" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 operates venster 1 at Aansl. meelfabriek (white). At D, venster 8 becomes free (white).</text><origin line="585" cell="3"/></wording>
      </line>
      <action verb="operate" device="Aansl. meelfabriek:venster:1" state="wit" actor="Bgl 1" clause="1" part="text:0" span="4-5"><on route="1"/></action>
      <action verb="release" device="D:venster:8" state="wit" actor="Bgl 1" clause="2" part="text:0" span="70-71"><on route="1"/></action>
    </step>
    <step id="f" branch="1">
      <label><text>f</text><origin line="586" cell="1"/></label>
      <actor><text>D</text><origin line="586" cell="2"/></actor>
      <line>
        <wording><text>D operates venster 5 (red). At Grs, the permission venster becomes free.</text><origin line="586" cell="3"/></wording>
      </line>
      <action verb="operate" device="D:venster:5" state="rood" actor="D" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="release" device="Grs:block-venster:toestemmingsvenster" actor="D" noun="toestemmingsvenster" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="g" branch="2">
      <label><text>g</text><origin line="593" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="593" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 asks D for permission.</text><origin line="593" cell="3"/></wording>
      </line>
      <action verb="ask" actor="Bgl 1" party="D" clause="1" part="text:0" span="11-12"><on route="1"/></action>
    </step>
    <step id="h" branch="2">
      <label><text>h</text><origin line="594" cell="1"/></label>
      <actor><text>D</text><origin line="594" cell="2"/></actor>
      <line>
        <wording><text>D announces the train to Grs.</text><origin line="594" cell="3"/></wording>
      </line>
      <action verb="announce" actor="D" party="Grs" clause="1" part="text:0" span="25-28"><on route="1"/></action>
    </step>
    <step id="j" branch="2">
      <label><text>j</text><origin line="595" cell="1"/></label>
      <actor><text>Grs</text><origin line="595" cell="2"/></actor>
      <line>
        <wording><text>Grs operates the permission venster. At D, venster 5 becomes free (white).</text><origin line="595" cell="3"/></wording>
      </line>
      <action verb="operate" device="Grs:block-venster:toestemmingsvenster" actor="Grs" noun="toestemmingsvenster" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="release" device="D:venster:5" state="wit" actor="Grs" clause="2" part="text:0" span="51-52"><on route="1"/></action>
    </step>
    <step id="k" branch="2">
      <label><text>k</text><origin line="596" cell="1"/></label>
      <actor><text>D</text><origin line="596" cell="2"/></actor>
      <line>
        <wording><text>D checks indicator “Enkelsp. v. Hdg” (white). At D, venster 3 must be free (white).</text><origin line="596" cell="3"/></wording>
      </line>
      <action verb="require-state" device="D:indicator:Enkelsp. v. Hdg" state="wit" actor="D" clause="2" part="text:0" span="22-37"><on route="1"/></action>
      <action verb="require-free" device="D:venster:3" state="wit" actor="D" clause="3" part="text:0" span="64-65"><on route="1"/></action>
    </step>
    <step id="l" branch="2">
      <label><text>l</text><origin line="597" cell="1"/></label>
      <actor><text>D</text><origin line="597" cell="2"/></actor>
      <line>
        <wording><text>D operates venster 8 (red). At Aansl. meelfabriek, venster 1 becomes free (red).</text><origin line="597" cell="3"/></wording>
      </line>
      <action verb="operate" device="D:venster:8" state="rood" actor="D" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="release" device="Aansl. meelfabriek:venster:1" state="rood" actor="D" clause="2" part="text:0" span="59-60"><on route="1"/></action>
    </step>
    <step id="m" branch="2">
      <label><text>m</text><origin line="598" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="598" cell="2"/></actor>
      <line>
        <wording status="repaired"><text>Bgl 1 takes key “B aansl. meelfabriek” out of the lock on the block instrument.</text><origin line="598" cell="3"/></wording>
      </line>
      <action verb="take" device="key:B aansl. meelfabriek" actor="Bgl 1" status="repaired" clause="1" part="text:0" span="19-39"><on route="1"/><place kind="lock" name="bloktoestel"/></action>
    </step>
    <step id="n" branch="2">
      <label><text>n</text><origin line="599" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="599" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 puts key B1.D/StD into the lock on the key contact box. Bgl 1 takes key B2.D/StD out of the lock on the key contact box.</text><origin line="599" cell="3"/></wording>
      </line>
      <action verb="insert" device="key:B1.D/StD" actor="Bgl 1" clause="1" part="text:0" span="15-23"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
      <action verb="take" device="key:B2.D/StD" actor="Bgl 1" clause="2" part="text:0" span="78-86"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
    </step>
    <step id="o" branch="2">
      <label><text>o</text><origin line="600" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="600" cell="2"/></actor>
      <line>
        <wording status="repaired"><text>Bgl 1 unlocks derailer StD. Bgl 1 unlocks points D. Bgl 1 shunts.</text><origin line="600" cell="3"/></wording>
      </line>
      <action verb="unlock" device="derailer:StD" actor="Bgl 1" noun="stop-ontspoorblok" status="repaired" clause="1" part="text:0" span="23-26"><on route="1"/></action>
      <action verb="unlock" device="points:D" actor="Bgl 1" status="repaired" clause="1" part="text:0" span="49-50"><on route="1"/></action>
      <action verb="shunt" actor="Bgl 1" status="repaired" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="602" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="602" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 locks points D. Bgl 1 locks derailer StD.</text><origin line="602" cell="3"/></wording>
      </line>
      <action verb="lock" device="points:D" actor="Bgl 1" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="lock" device="derailer:StD" actor="Bgl 1" noun="stop-ontspoorblok" clause="1" part="text:0" span="43-46"><on route="1"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="603" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="603" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 puts key B2.D/StD into the lock on the key contact box. Bgl 1 takes key B1.D/StD out of the lock on the key contact box.</text><origin line="603" cell="3"/></wording>
      </line>
      <action verb="insert" device="key:B2.D/StD" actor="Bgl 1" clause="1" part="text:0" span="15-23"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
      <action verb="take" device="key:B1.D/StD" actor="Bgl 1" clause="2" part="text:0" span="78-86"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="604" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="604" cell="2"/></actor>
      <line>
        <wording status="repaired"><text>Bgl 1 carries key B1.D/StD. Bgl 1 departs for Leeuwarden.</text><origin line="604" cell="3"/></wording>
      </line>
      <action verb="carry" device="key:B1.D/StD" actor="Bgl 1" status="repaired" clause="1" part="text:0" span="18-26"><on route="1"/></action>
      <action verb="depart" actor="Bgl 1" status="repaired" clause="1" part="text:0" span="46-56"><on route="1"/><place kind="other" name="Leeuwarden"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="605" cell="1"/></label>
      <actor><text>DTP</text><origin line="605" cell="2"/></actor>
      <line>
        <wording status="repaired"><text>The steps of another sheet are carried out.</text><origin line="605" cell="3"/></wording>
      </line>
      <action verb="perform" actor="DTP" status="repaired" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <call part="text:0" span="0-0">
        <target procedure="van-hardegarijp-4" routes="1 2 3 4 5 6"><except step="1"/><except step="2"/><except step="3"/><except step="4"/><except step="5"/><except step="30"/></target>
      </call>
    </step>
    <step id="15">
      <label><text>15</text><origin line="606" cell="1"/></label>
      <actor><text>Bgl 1</text><origin line="606" cell="2"/></actor>
      <line>
        <wording><text>Bgl 1 hands over the keys to D.</text><origin line="606" cell="3"/></wording>
      </line>
      <action verb="hand-over" actor="Bgl 1" party="D" clause="1" part="text:0" span="29-30"><on route="1"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="607" cell="1"/></label>
      <actor><text>D</text><origin line="607" cell="2"/></actor>
      <line>
        <wording><text>D puts key B.D/StD into the lock on the key relay box.</text><origin line="607" cell="3"/></wording>
      </line>
      <action verb="insert" device="key:B.D/StD" actor="D" clause="1" part="text:0" span="11-18"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="608" cell="1"/></label>
      <actor><text>D</text><origin line="608" cell="2"/></actor>
      <line>
        <wording><text>D operates venster 5 (red). At Grs, the permission venster becomes free.</text><origin line="608" cell="3"/></wording>
      </line>
      <action verb="operate" device="D:venster:5" state="rood" actor="D" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="release" device="Grs:block-venster:toestemmingsvenster" actor="D" noun="toestemmingsvenster" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="aansluiting-onderstation" style="list" columns="1">
    <title><text>Working the siding “Onderstation of De Zwette”</text><origin line="615" cell="1"/></title>
    <movement kind="siding" place="Onderstation of De Zwette"/>
    <route number="1" name=""/>
    <branch number="1">
      <heading><text>Branch 1</text><origin line="621" cell="1"/></heading>
    </branch>
    <branch number="2" follows="1">
      <heading><text>Branch 2</text><origin line="621" cell="1"/></heading>
    </branch>
    <step id="1">
      <label><text>1</text><origin line="617" cell="1"/></label>
      <actor><text>A</text><origin line="617" cell="2"/></actor>
      <line>
        <wording><text>A reverses krukje 14.</text><origin line="617" cell="3"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:14" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="618" cell="1"/></label>
      <actor><text>A</text><origin line="618" cell="2"/></actor>
      <line>
        <wording><text>A takes key H.6az/St6az/4a/Ot4a out of the lock on the lever frame. A hands over key H.6az/St6az/4a/Ot4a to Bgl 2.</text><origin line="618" cell="3"/></wording>
      </line>
      <action verb="take" device="key:H.6az/St6az/4a/Ot4a" actor="A" clause="1" part="text:0" span="12-31"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
      <action verb="hand-over" device="key:H.6az/St6az/4a/Ot4a" actor="A" party="Bgl 2" status="inferred" clause="2" part="text:0" span="85-104"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="619" cell="1"/></label>
      <actor><text>Bgl. 2</text><origin line="619" cell="2"/></actor>
      <line>
        <wording><text>Bgl 2 carries the keys. Bgl 2 departs for the siding.</text><origin line="619" cell="3"/></wording>
      </line>
      <action verb="carry" actor="Bgl 2" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="depart" actor="Bgl 2" clause="1" part="text:0" span="1-1"><on route="1"/><place kind="other" name="aansluiting"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="620" cell="1"/></label>
      <actor><text>Bgl. 2</text><origin line="620" cell="2"/></actor>
      <line>
        <wording status="corrected"><text>Either Bgl 2 unlocks derailer St6az. Either Bgl 2 unlocks points 6az. Or Bgl 2 unlocks derailer Ot4a. Or Bgl 2 unlocks points 4a. Bgl 2 shunts.</text><origin line="620" cell="3"/></wording>
      </line>
      <action verb="unlock" device="derailer:St6az" actor="Bgl 2" mode="either-1" noun="stop-ontspoorblok" status="corrected" clause="1" part="text:0" span="30-35"><on route="1"/><place kind="other" name="aansluiting"/></action>
      <action verb="unlock" device="points:6az" actor="Bgl 2" mode="either-1" status="corrected" clause="1" part="text:0" span="65-68"><on route="1"/><place kind="other" name="aansluiting"/></action>
      <action verb="unlock" device="derailer:Ot4a" actor="Bgl 2" mode="either-2" status="corrected" clause="1" part="text:0" span="96-100"><on route="1"/><place kind="other" name="aansluiting"/></action>
      <action verb="unlock" device="points:4a" actor="Bgl 2" mode="either-2" status="corrected" clause="1" part="text:0" span="126-128"><on route="1"/><place kind="other" name="aansluiting"/></action>
      <action verb="shunt" actor="Bgl 2" status="corrected" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="a" branch="1">
      <label><text>a</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>Bgl 2 shunts.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="shunt" actor="Bgl 2" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="other" name="aansluiting"/></action>
    </step>
    <step id="b" branch="1">
      <label><text>b</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>Either Bgl 2 locks derailer St6az. Either Bgl 2 locks points 6az. Or Bgl 2 locks derailer Ot4a. Or Bgl 2 locks points 4a.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="lock" device="derailer:St6az" actor="Bgl 2" mode="either-1" noun="stop-ontspoorblok" clause="1" part="text:0" span="28-33"><on route="1"/></action>
      <action verb="lock" device="points:6az" actor="Bgl 2" mode="either-1" clause="1" part="text:0" span="61-64"><on route="1"/></action>
      <action verb="lock" device="derailer:Ot4a" actor="Bgl 2" mode="either-2" clause="1" part="text:0" span="90-94"><on route="1"/></action>
      <action verb="lock" device="points:4a" actor="Bgl 2" mode="either-2" clause="1" part="text:0" span="118-120"><on route="1"/></action>
    </step>
    <step id="c" branch="1">
      <label><text>c</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>Bgl 2 puts key B.6az/St6az/4a/Ot4a into the lock on “sleutelrelaiskastje, wissel 4”.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="insert" device="key:B.6az/St6az/4a/Ot4a" actor="Bgl 2" clause="1" part="text:0" span="15-34"><on route="1"/><place kind="lock" name="sleutelrelaiskastje, wissel 4"/></action>
    </step>
    <step id="d" branch="1">
      <label><text>d</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>Bgl 2 reports to A.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="report" actor="Bgl 2" party="A" clause="1" part="text:0" span="17-18"><on route="1"/></action>
    </step>
    <step id="e" branch="1">
      <label><text>e</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>A takes key B.6az/St6az/4a/Ot4a out of the lock on “sleutelrelaiskastje, wissel 4”. Key H.6az/St6az/4a/Ot4a is fastened to key B.6az/St6az/4a/Ot4a. A puts key H.6az/St6az/4a/Ot4a into the lock on the lever frame.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="take" device="key:B.6az/St6az/4a/Ot4a" actor="A" clause="1" part="text:0" span="12-31"><on route="1"/><place kind="lock" name="sleutelrelaiskastje, wissel 4"/></action>
      <action verb="fasten" device="key:H.6az/St6az/4a/Ot4a" actor="A" clause="2" part="text:0" span="92-111"><on route="1"/><place kind="key" name="B.6az/St6az/4a/Ot4a"/></action>
      <action verb="insert" device="key:H.6az/St6az/4a/Ot4a" actor="A" clause="2" part="text:0" span="92-111"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="f" branch="1">
      <label><text>f</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>A restores krukje 14.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="restore" device="A:krukje:14" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
    <step id="g" branch="2">
      <label><text>g</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>A reverses krukje 14.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="reverse" device="A:krukje:14" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
    <step id="h" branch="2">
      <label><text>h</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>A takes key H.6az/St6az/4a/Ot4a out of the lock on the lever frame. Key B.6az/St6az/4a/Ot4a is fastened to key H.6az/St6az/4a/Ot4a. A puts key B.6az/St6az/4a/Ot4a into the lock on “sleutelrelaiskastje, wissel 4”.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="take" device="key:H.6az/St6az/4a/Ot4a" actor="A" clause="1" part="text:0" span="12-31"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
      <action verb="fasten" device="key:B.6az/St6az/4a/Ot4a" actor="A" clause="2" part="text:0" span="72-91"><on route="1"/><place kind="key" name="H.6az/St6az/4a/Ot4a"/></action>
      <action verb="insert" device="key:B.6az/St6az/4a/Ot4a" actor="A" clause="2" part="text:0" span="72-91"><on route="1"/><place kind="lock" name="sleutelrelaiskastje, wissel 4"/></action>
    </step>
    <step id="i" branch="2">
      <label><text>i</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>Bgl 2 takes key B.6az/St6az/4a/Ot4a out of the lock on “sleutelrelaiskastje, wissel 4”.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="take" device="key:B.6az/St6az/4a/Ot4a" actor="Bgl 2" clause="1" part="text:0" span="16-35"><on route="1"/><place kind="lock" name="sleutelrelaiskastje, wissel 4"/></action>
    </step>
    <step id="j" branch="2">
      <label><text>j</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>Either Bgl 2 unlocks derailer St6az. Either Bgl 2 unlocks points 6az. Or Bgl 2 unlocks derailer Ot4a. Or Bgl 2 unlocks points 4a.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="unlock" device="derailer:St6az" actor="Bgl 2" mode="either-1" noun="stop-ontspoorblok" clause="1" part="text:0" span="30-35"><on route="1"/></action>
      <action verb="unlock" device="points:6az" actor="Bgl 2" mode="either-1" clause="1" part="text:0" span="65-68"><on route="1"/></action>
      <action verb="unlock" device="derailer:Ot4a" actor="Bgl 2" mode="either-2" clause="1" part="text:0" span="96-100"><on route="1"/></action>
      <action verb="unlock" device="points:4a" actor="Bgl 2" mode="either-2" clause="1" part="text:0" span="126-128"><on route="1"/></action>
    </step>
    <step id="k" branch="2">
      <label><text>k</text><origin line="621" cell="1"/></label>
      <line>
        <wording><text>Bgl 2 shunts.</text><origin line="621" cell="1"/></wording>
      </line>
      <action verb="shunt" actor="Bgl 2" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="622" cell="1"/></label>
      <actor><text>Bgl. 2</text><origin line="622" cell="2"/></actor>
      <line>
        <wording><text>Either Bgl 2 locks points 6az. Either Bgl 2 locks derailer St6az. Or Bgl 2 locks points 4a. Or Bgl 2 locks derailer Ot4a.</text><origin line="622" cell="3"/></wording>
      </line>
      <action verb="lock" device="points:6az" actor="Bgl 2" mode="either-1" clause="1" part="text:0" span="26-29"><on route="1"/></action>
      <action verb="lock" device="derailer:St6az" actor="Bgl 2" mode="either-1" noun="stop-ontspoorblok" clause="1" part="text:0" span="59-64"><on route="1"/></action>
      <action verb="lock" device="points:4a" actor="Bgl 2" mode="either-2" clause="1" part="text:0" span="88-90"><on route="1"/></action>
      <action verb="lock" device="derailer:Ot4a" actor="Bgl 2" mode="either-2" clause="1" part="text:0" span="116-120"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="623" cell="1"/></label>
      <actor><text>Bgl. 2</text><origin line="623" cell="2"/></actor>
      <line>
        <wording><text>Bgl 2 carries the keys. Bgl 2 departs for post A.</text><origin line="623" cell="3"/></wording>
      </line>
      <action verb="carry" actor="Bgl 2" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="depart" actor="Bgl 2" clause="1" part="text:0" span="47-48"><on route="1"/><place kind="post" name="A"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="624" cell="1"/></label>
      <actor><text>Bgl. 2</text><origin line="624" cell="2"/></actor>
      <line>
        <wording><text>Bgl 2 hands over the keys to A.</text><origin line="624" cell="3"/></wording>
      </line>
      <action verb="hand-over" actor="Bgl 2" party="A" clause="1" part="text:0" span="29-30"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="625" cell="1"/></label>
      <actor><text>A</text><origin line="625" cell="2"/></actor>
      <line>
        <wording><text>A puts key H.6az/St6az/4a/Ot4a into the lock on the lever frame.</text><origin line="625" cell="3"/></wording>
      </line>
      <action verb="insert" device="key:H.6az/St6az/4a/Ot4a" actor="A" clause="1" part="text:0" span="11-30"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="626" cell="1"/></label>
      <actor><text>A</text><origin line="626" cell="2"/></actor>
      <line>
        <wording><text>A restores krukje 14.</text><origin line="626" cell="3"/></wording>
      </line>
      <action verb="restore" device="A:krukje:14" actor="A" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="zonder-titel" style="list" columns="1">
    <title status="inferred"><text>Untitled procedure</text></title>
    <route number="1" name=""/>
    <step id="1">
      <label><text>1</text><origin line="628" cell="1"/></label>
      <line>
        <wording><text>A announces the train to Hlt.</text><origin line="628" cell="1"/></wording>
      </line>
      <action verb="announce" actor="A" party="Hlt" clause="1" part="text:0" span="25-28"><on route="1"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="629" cell="1"/></label>
      <line>
        <wording><text>Hlt closes the bridge.</text><origin line="629" cell="1"/></wording>
      </line>
      <action verb="close" device="bridge:brug" actor="Hlt" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="document" name="BBB"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="630" cell="1"/></label>
      <line>
        <wording><text>Hlt pulls out the signal bolt. Key H.Br is fastened to key Br. Hlt takes key Br out of the Z lock.</text><origin line="630" cell="1"/></wording>
      </line>
      <action verb="pull" device="bolt:seinschieter" actor="Hlt" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="lock" name="brugslot"/></action>
      <action verb="fasten" device="key:H.Br" actor="Hlt" clause="2" part="text:0" span="35-39"><on route="1"/><place kind="key" name="Br"/></action>
      <action verb="take" device="key:Br" actor="Hlt" clause="2" part="text:0" span="37-39"><on route="1"/><place kind="lock" name="z-slot"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="631" cell="1"/></label>
      <line>
        <wording><text>Hlt puts key H.Br into the lock on the lever frame.</text><origin line="631" cell="1"/></wording>
      </line>
      <action verb="insert" device="key:H.Br" actor="Hlt" clause="1" part="text:0" span="13-17"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="632" cell="1"/></label>
      <line>
        <wording><text>Hlt takes key H/Afsl.lant out of the lock on the lever frame. Key “H/Afsl.lant. Z” is fastened to key H/Afsl.lant. Hlt puts key “H/Afsl.lant. Z” into the lock on “bedieningstoestel, zuidelijk landhoofd”.</text><origin line="632" cell="1"/></wording>
      </line>
      <action verb="take" device="key:H/Afsl.lant" actor="Hlt" clause="1" part="text:0" span="14-25"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
      <action verb="fasten" device="key:H/Afsl.lant. Z" actor="Hlt" clause="2" part="text:0" span="69-83"><on route="1"/><place kind="key" name="H/Afsl.lant"/></action>
      <action verb="insert" device="key:H/Afsl.lant. Z" actor="Hlt" clause="2" part="text:0" span="69-83"><on route="1"/><place kind="lock" name="bedieningstoestel, zuidelijk landhoofd"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="633" cell="1"/></label>
      <line>
        <wording><text>Hlt reverses handel Afsl.lant.</text><origin line="633" cell="1"/></wording>
      </line>
      <action verb="reverse" device="Hlt:handel:Afsl.lant." actor="Hlt" clause="1" part="text:0" span="20-30"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="634" cell="1"/></label>
      <line>
        <wording><text>Hlt reports to A.</text><origin line="634" cell="1"/></wording>
      </line>
      <action verb="report" actor="Hlt" party="A" clause="1" part="text:0" span="15-16"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="635" cell="1"/></label>
      <line>
        <wording><text>A gives Bgl the order to depart.</text><origin line="635" cell="1"/></wording>
      </line>
      <action verb="order" actor="A" party="Bgl" clause="1" part="text:0" span="8-11"><on route="1"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="636" cell="1"/></label>
      <line>
        <wording><text>Hlt restores handel Afsl.lant.</text><origin line="636" cell="1"/></wording>
      </line>
      <action verb="restore" device="Hlt:handel:Afsl.lant." actor="Hlt" clause="1" part="text:0" span="20-30"><on route="1"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="637" cell="1"/></label>
      <line>
        <wording><text>Hlt takes key “H/Afsl.lant. Z” out of the lock on “bedieningstoestel, zuidelijk landhoofd”. Key H/Afsl.lant is fastened to key “H/Afsl.lant. Z”. Hlt puts key H/Afsl.lant into the lock on the lever frame.</text><origin line="637" cell="1"/></wording>
      </line>
      <action verb="take" device="key:H/Afsl.lant. Z" actor="Hlt" clause="1" part="text:0" span="17-31"><on route="1"/><place kind="lock" name="bedieningstoestel, zuidelijk landhoofd"/></action>
      <action verb="fasten" device="key:H/Afsl.lant" actor="Hlt" clause="2" part="text:0" span="17-28"><on route="1"/><place kind="key" name="H/Afsl.lant. Z"/></action>
      <action verb="insert" device="key:H/Afsl.lant" actor="Hlt" clause="2" part="text:0" span="17-28"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="638" cell="1"/></label>
      <line>
        <wording><text>Hlt takes key H.Br out of the lock on the lever frame. Hlt puts key Br into the Z lock.</text><origin line="638" cell="1"/></wording>
      </line>
      <action verb="take" device="key:H.Br" actor="Hlt" clause="1" part="text:0" span="14-18"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
      <action verb="insert" device="key:Br" actor="Hlt" clause="2" part="text:0" span="16-18"><on route="1"/><place kind="lock" name="z-slot"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="639" cell="1"/></label>
      <line>
        <wording><text>Hlt opens the bridge.</text><origin line="639" cell="1"/></wording>
      </line>
      <action verb="open" device="bridge:brug" actor="Hlt" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="document" name="BBB"/></action>
    </step>
  </procedure>
  <procedure id="van-stiens" style="list" columns="1">
    <title><text>Arrival from Stiens</text><origin line="641" cell="1"/></title>
    <movement kind="arrival" place="Stiens"/>
    <route number="1" name=""/>
    <step id="1">
      <label><text>1</text><origin line="643" cell="1"/></label>
      <line>
        <wording><text>A announces the train to Hlt.</text><origin line="643" cell="1"/></wording>
      </line>
      <action verb="announce" actor="A" party="Hlt" clause="1" part="text:0" span="25-28"><on route="1"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="644" cell="1"/></label>
      <line>
        <wording><text>Hlt closes the bridge.</text><origin line="644" cell="1"/></wording>
      </line>
      <action verb="close" device="bridge:brug" actor="Hlt" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="document" name="BBB"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="645" cell="1"/></label>
      <line>
        <wording><text>Hlt pulls out the signal bolt. Key H.Br is fastened to key Br. Hlt takes key Br out of the Z lock.</text><origin line="645" cell="1"/></wording>
      </line>
      <action verb="pull" device="bolt:seinschieter" actor="Hlt" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="lock" name="brugslot"/></action>
      <action verb="fasten" device="key:H.Br" actor="Hlt" clause="2" part="text:0" span="35-39"><on route="1"/><place kind="key" name="Br"/></action>
      <action verb="take" device="key:Br" actor="Hlt" clause="2" part="text:0" span="37-39"><on route="1"/><place kind="lock" name="z-slot"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="646" cell="1"/></label>
      <line>
        <wording><text>Hlt puts key H.Br into the lock on the lever frame.</text><origin line="646" cell="1"/></wording>
      </line>
      <action verb="insert" device="key:H.Br" actor="Hlt" clause="1" part="text:0" span="13-17"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="647" cell="1"/></label>
      <line>
        <wording><text>Hlt reverses signal handels Afsl.lant., C, CV.</text><origin line="647" cell="1"/></wording>
      </line>
      <action verb="reverse" device="Hlt:handel:Afsl.lant." actor="Hlt" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="28-38"><on route="1"/></action>
      <action verb="reverse" device="Hlt:handel:C" actor="Hlt" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="28-38"><on route="1"/></action>
      <action verb="reverse" device="Hlt:handel:CV" actor="Hlt" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="28-38"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="648" cell="1"/></label>
      <line>
        <wording><text>Hlt reports to A.</text><origin line="648" cell="1"/></wording>
      </line>
      <action verb="report" actor="Hlt" party="A" clause="1" part="text:0" span="15-16"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="649" cell="1"/></label>
      <line>
        <wording><text>Hlt restores signal handels CV, C, Afsl.lant.</text><origin line="649" cell="1"/></wording>
      </line>
      <action verb="restore" device="Hlt:handel:CV" actor="Hlt" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="28-30"><on route="1"/></action>
      <action verb="restore" device="Hlt:handel:C" actor="Hlt" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="28-30"><on route="1"/></action>
      <action verb="restore" device="Hlt:handel:Afsl.lant." actor="Hlt" works-signal="true" noun="seinhandels" clause="1" part="text:0" span="28-30"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="650" cell="1"/></label>
      <line>
        <wording><text>Hlt takes key H.Br out of the lock on the lever frame.</text><origin line="650" cell="1"/></wording>
      </line>
      <action verb="take" device="key:H.Br" actor="Hlt" clause="1" part="text:0" span="14-18"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="651" cell="1"/></label>
      <line>
        <wording><text>Hlt puts key Br into the Z lock.</text><origin line="651" cell="1"/></wording>
      </line>
      <action verb="insert" device="key:Br" actor="Hlt" clause="1" part="text:0" span="13-15"><on route="1"/><place kind="lock" name="z-slot"/></action>
    </step>
  </procedure>
  <procedure id="aansluiting-schenkenschans" style="list" columns="1">
    <title><text>Working the siding “Schenkenschans”</text><origin line="653" cell="1"/></title>
    <movement kind="siding" place="Schenkenschans"/>
    <route number="1" name=""/>
    <branch number="1">
      <heading><text>Branch 1</text><origin line="663" cell="1"/></heading>
    </branch>
    <branch number="2" follows="1">
      <heading><text>Branch 2</text><origin line="671" cell="1"/></heading>
    </branch>
    <step id="1">
      <label><text>1</text><origin line="655" cell="1"/></label>
      <line>
        <wording><text>A checks lamp “v. en n. Schenkenschans” (lit).</text><origin line="655" cell="1"/></wording>
      </line>
      <action verb="require-state" device="A:lamp:v. en n. Schenkenschans" state="lit" actor="A" clause="2" part="text:0" span="17-40"><on route="1"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="656" cell="1"/></label>
      <line>
        <wording><text>A takes key B.A/StA out of the lock on the key relay box. At A, lamp “n. Drp” lights up.</text><origin line="656" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “v. en n. Schenkenschans” goes out.</text><origin line="657" cell="1"/></wording>
      </line>
      <line>
        <wording><text>Signal 713 returns to stop.</text><origin line="658" cell="1"/></wording>
      </line>
      <action verb="take" device="key:B.A/StA" actor="A" clause="1" part="text:0" span="12-19"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="lit" actor="A" clause="2" part="text:0" span="72-78"><on route="1"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="dark" actor="A" clause="3" part="text:1" span="14-37"><on route="1"/></action>
      <action verb="replace" device="signal:713" actor="A" clause="4" part="text:2" span="7-10"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="659" cell="1"/></label>
      <line>
        <wording><text>Key “Lastgevin StB 11A” is fastened to key B.A/StA. A hands over key B.A/StA to Bgl 3.</text><origin line="659" cell="1"/></wording>
      </line>
      <action verb="fasten" device="key:Lastgevin StB 11A" actor="A" clause="1" part="text:0" span="7-24"><on route="1"/><place kind="key" name="B.A/StA"/></action>
      <action verb="hand-over" device="key:B.A/StA" actor="A" party="Bgl 3" clause="1" part="text:0" span="47-54"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="660" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 departs for the siding.</text><origin line="660" cell="1"/></wording>
      </line>
      <action verb="depart" actor="Bgl 3" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="other" name="aansluiting"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="661" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 unlocks derailer StA. Bgl 3 unlocks points A. Bgl 3 shunts.</text><origin line="661" cell="1"/></wording>
      </line>
      <action verb="unlock" device="derailer:StA" actor="Bgl 3" noun="stop-ontspoorblok" clause="1" part="text:0" span="23-26"><on route="1"/></action>
      <action verb="unlock" device="points:A" actor="Bgl 3" clause="1" part="text:0" span="49-50"><on route="1"/></action>
      <action verb="shunt" actor="Bgl 3" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="a" branch="1">
      <label><text>a</text><origin line="665" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 shunts.</text><origin line="665" cell="1"/></wording>
      </line>
      <action verb="shunt" actor="Bgl 3" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="other" name="spooraansluiting"/></action>
    </step>
    <step id="b" branch="1">
      <label><text>b</text><origin line="666" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 locks points A. Bgl 3 locks derailer StA.</text><origin line="666" cell="1"/></wording>
      </line>
      <action verb="lock" device="points:A" actor="Bgl 3" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="lock" device="derailer:StA" actor="Bgl 3" noun="stop-ontspoorblok" clause="1" part="text:0" span="43-46"><on route="1"/></action>
    </step>
    <step id="c" branch="1">
      <label><text>c</text><origin line="667" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 puts key B.A/StA into the lock on the block instrument.</text><origin line="667" cell="1"/></wording>
      </line>
      <action verb="insert" device="key:B.A/StA" actor="Bgl 3" clause="1" part="text:0" span="15-22"><on route="1"/><place kind="lock" name="bloktoestel"/></action>
    </step>
    <step id="d" branch="1">
      <label><text>d</text><origin line="668" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 operates venster 1 at Aansl. schenkenschans (white).</text><origin line="668" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, venster 20 becomes free (white). At A, lamp “n. Drp” goes out.</text><origin line="669" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “v. en n. Schenkenschans” lights up.</text><origin line="670" cell="1"/></wording>
      </line>
      <action verb="operate" device="Aansl. schenkenschans:venster:1" state="wit" actor="Bgl 3" clause="1" part="text:0" span="23-24"><on route="1"/></action>
      <action verb="release" device="A:venster:20" state="wit" actor="Bgl 3" clause="2" part="text:1" span="14-16"><on route="1"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="dark" actor="Bgl 3" clause="3" part="text:1" span="53-59"><on route="1"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="lit" actor="Bgl 3" clause="4" part="text:2" span="14-37"><on route="1"/></action>
    </step>
    <step id="e" branch="2">
      <label><text>e</text><origin line="671" cell="1"/></label>
      <actor><text>Bgl 3</text><origin line="671" cell="1"/></actor>
      <line>
        <wording><text>Bgl 3 asks A for permission.</text><origin line="672" cell="1"/></wording>
      </line>
      <action verb="ask" actor="Bgl 3" party="A" clause="1" part="text:0" span="11-12"><on route="1"/></action>
    </step>
    <step id="f" branch="2">
      <label><text>f</text><origin line="673" cell="1"/></label>
      <line>
        <wording><text>A checks lamp “v. en n. Schenkenschans” (lit).</text><origin line="673" cell="1"/></wording>
      </line>
      <action verb="require-state" device="A:lamp:v. en n. Schenkenschans" state="lit" actor="A" clause="2" part="text:0" span="17-40"><on route="1"/></action>
    </step>
    <step id="g" branch="2">
      <label><text>g</text><origin line="674" cell="1"/></label>
      <line>
        <wording><text>A operates venster 20 (red).</text><origin line="674" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “n. Drp” lights up.</text><origin line="675" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “v. en n. Schenkenschans” goes out.</text><origin line="676" cell="1"/></wording>
      </line>
      <line>
        <wording><text>Signal 713 returns to stop.</text><origin line="677" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At Aansl. schenkenschans, venster 1 becomes free (red).</text><origin line="678" cell="1"/></wording>
      </line>
      <action verb="operate" device="A:venster:20" state="rood" actor="A" clause="1" part="text:0" span="19-21"><on route="1"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="lit" actor="A" clause="2" part="text:1" span="14-20"><on route="1"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="dark" actor="A" clause="3" part="text:2" span="14-37"><on route="1"/></action>
      <action verb="replace" device="signal:713" actor="A" clause="4" part="text:3" span="7-10"><on route="1"/></action>
      <action verb="release" device="Aansl. schenkenschans:venster:1" state="rood" actor="A" clause="5" part="text:4" span="34-35"><on route="1"/></action>
    </step>
    <step id="h" branch="2">
      <label><text>h</text><origin line="679" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 takes key B.A/StA out of the lock on the block instrument.</text><origin line="679" cell="1"/></wording>
      </line>
      <action verb="take" device="key:B.A/StA" actor="Bgl 3" clause="1" part="text:0" span="16-23"><on route="1"/><place kind="lock" name="bloktoestel"/></action>
    </step>
    <step id="j" branch="2">
      <label><text>j</text><origin line="680" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 unlocks derailer StA. Bgl 3 unlocks points A. Bgl 3 shunts.</text><origin line="680" cell="1"/></wording>
      </line>
      <action verb="unlock" device="derailer:StA" actor="Bgl 3" noun="stop-ontspoorblok" clause="1" part="text:0" span="23-26"><on route="1"/></action>
      <action verb="unlock" device="points:A" actor="Bgl 3" clause="1" part="text:0" span="49-50"><on route="1"/></action>
      <action verb="shunt" actor="Bgl 3" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="682" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 locks points A. Bgl 3 locks derailer StA.</text><origin line="682" cell="1"/></wording>
      </line>
      <action verb="lock" device="points:A" actor="Bgl 3" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="lock" device="derailer:StA" actor="Bgl 3" noun="stop-ontspoorblok" clause="1" part="text:0" span="43-46"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="683" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 carries key B.A/StA. Bgl 3 departs for Leeuwarden.</text><origin line="683" cell="1"/></wording>
      </line>
      <action verb="carry" device="key:B.A/StA" actor="Bgl 3" clause="1" part="text:0" span="18-25"><on route="1"/></action>
      <action verb="depart" actor="Bgl 3" clause="1" part="text:0" span="45-55"><on route="1"/><place kind="other" name="Leeuwarden"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="685" cell="1"/></label>
      <line>
        <wording><text>The steps of another sheet are carried out.</text><origin line="685" cell="1"/></wording>
      </line>
      <action verb="perform" actor="ATP" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <call part="text:0" span="0-0">
        <target procedure="van-dronrijp-j-1" routes="1 2 3 4 5 6 7 8"><except step="1"/><except step="2"/><except step="12" lines="2"/><except step="13"/><except step="16" lines="2 3"/></target>
        <target procedure="van-dronrijp-g1" routes="1 2 3 4 5 6"><except step="1"/><except step="2"/><except step="10" lines="2"/><except step="14" lines="2 3"/></target>
      </call>
    </step>
    <step id="9">
      <label><text>9</text><origin line="687" cell="1"/></label>
      <line>
        <wording><text>Bgl 3 hands over key B.A/StA to A.</text><origin line="687" cell="1"/></wording>
      </line>
      <action verb="hand-over" device="key:B.A/StA" actor="Bgl 3" party="A" clause="1" part="text:0" span="21-28"><on route="1"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="688" cell="1"/></label>
      <line>
        <wording><text>A puts key B.A/StA into the lock on the key relay box.</text><origin line="688" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “v. en n. Schenkenschans” lights up.</text><origin line="689" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At A, lamp “n. Drp” goes out.</text><origin line="690" cell="1"/></wording>
      </line>
      <action verb="insert" device="key:B.A/StA" actor="A" clause="1" part="text:0" span="11-18"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
      <action verb="show" device="A:lamp:v. en n. Schenkenschans" state="lit" actor="A" clause="2" part="text:1" span="14-37"><on route="1"/></action>
      <action verb="show" device="A:lamp:n. Drp" state="dark" actor="A" clause="3" part="text:2" span="14-20"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="openen-sluiten-van-brug" style="list" columns="1">
    <title><text>Working the bridge “over de Harlinger Trekvaart”</text><origin line="700" cell="1"/></title>
    <movement kind="bridge" place="over de Harlinger Trekvaart"/>
    <route number="1" name=""/>
    <step id="1">
      <label><text>1</text><origin line="702" cell="1"/></label>
      <line>
        <wording><text>At Hlt, handels Afsl.lant., C, CV must be normal. Key “H.Afsl. (12A)” must be in the lock on the lever frame.</text><origin line="702" cell="1"/></wording>
      </line>
      <action verb="require-normal" device="Hlt:handel:Afsl.lant." actor="Hlt" clause="2" part="text:0" span="16-26"><on route="1"/></action>
      <action verb="require-normal" device="Hlt:handel:C" actor="Hlt" clause="2" part="text:0" span="28-29"><on route="1"/></action>
      <action verb="require-normal" device="Hlt:handel:CV" actor="Hlt" clause="2" part="text:0" span="31-33"><on route="1"/></action>
      <action verb="require-key" device="key:H.Afsl. (12A)" actor="Hlt" clause="3" part="text:0" span="57-70"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="703" cell="1"/></label>
      <line>
        <wording><text>Hlt takes key H.Br out of the lock on the lever frame.</text><origin line="703" cell="1"/></wording>
      </line>
      <action verb="take" device="key:H.Br" actor="Hlt" clause="1" part="text:0" span="14-18"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="704" cell="1"/></label>
      <line>
        <wording><text>Hlt puts key Br into the lock on “z-slot, noordelijk landhoofd”. Hlt puts the signal bolt into the bridge lock.</text><origin line="704" cell="1"/></wording>
      </line>
      <action verb="insert" device="key:Br" actor="Hlt" clause="1" part="text:0" span="13-15"><on route="1"/><place kind="lock" name="z-slot, noordelijk landhoofd"/></action>
      <action verb="insert" device="bolt:seinschieter" actor="Hlt" clause="2" part="text:0" span="0-0"><on route="1"/><place kind="lock" name="brugslot"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="705" cell="1"/></label>
      <line>
        <wording><text>Hlt opens the bridge. Hlt closes the bridge.</text><origin line="705" cell="1"/></wording>
      </line>
      <action verb="open" device="bridge:brug" actor="Hlt" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="document" name="BBB"/></action>
      <action verb="close" device="bridge:brug" actor="Hlt" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="document" name="BBB"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="706" cell="1"/></label>
      <line>
        <wording><text>Hlt pulls out the signal bolt. Hlt takes key Br out of the lock on “z-slot, noordelijk landhoofd”.</text><origin line="706" cell="1"/></wording>
      </line>
      <action verb="pull" device="bolt:seinschieter" actor="Hlt" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="lock" name="brugslot"/></action>
      <action verb="take" device="key:Br" actor="Hlt" clause="2" part="text:0" span="45-47"><on route="1"/><place kind="lock" name="z-slot, noordelijk landhoofd"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="707" cell="1"/></label>
      <line>
        <wording><text>Hlt puts key H.Br into the lock on the lever frame.</text><origin line="707" cell="1"/></wording>
      </line>
      <action verb="insert" device="key:H.Br" actor="Hlt" clause="1" part="text:0" span="13-17"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
  </procedure>
  <finding code="name-repaired" severity="note" stage="reading">
    <message>
      <en>Read &quot;Grouw=Irnsom&quot; as &quot;Grouw-Irnsum&quot;, as the rest of the document has it.</en>
      <nl>&quot;Grouw=Irnsom&quot; is gelezen als &quot;Grouw-Irnsum&quot;, zoals het elders in het document staat.</nl>
    </message>
    <cell procedure="naar-grouw-l-3" part="title"/>
    <reading>…</reading>
  </finding>
  <finding code="name-repaired" severity="note" stage="reading">
    <message>
      <en>Read &quot;Grouw-Insum&quot; as &quot;Grouw-Irnsum&quot;, as the rest of the document has it.</en>
      <nl>&quot;Grouw-Insum&quot; is gelezen als &quot;Grouw-Irnsum&quot;, zoals het elders in het document staat.</nl>
    </message>
    <cell procedure="van-grouw-1" part="title"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;voorbijgangavenster&quot; as &quot;voorbijgangsvenster&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;voorbijgangavenster&quot; als &quot;voorbijgangsvenster&quot;.</nl>
    </message>
    <cell procedure="zonder-titel-g1" step="22" part="text:1"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;gedooft&quot; as &quot;gedoofd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;gedooft&quot; als &quot;gedoofd&quot;.</nl>
    </message>
    <cell procedure="naar-dronrijp-j-1" step="2" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;zwiigt&quot; as &quot;zwijgt&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;zwiigt&quot; als &quot;zwijgt&quot;.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="19" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;vri&quot; as &quot;vrij&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;vri&quot; als &quot;vrij&quot;.</nl>
    </message>
    <cell procedure="aansluiting-meelfabriek" step="4" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;worder&quot; as &quot;worden&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;worder&quot; als &quot;worden&quot;.</nl>
    </message>
    <cell procedure="aansluiting-meelfabriek" step="8" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;worder&quot; as &quot;worden&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;worder&quot; als &quot;worden&quot;.</nl>
    </message>
    <cell procedure="aansluiting-meelfabriek" step="10" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;bloktoest&quot; as &quot;bloktoestel&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;bloktoest&quot; als &quot;bloktoestel&quot;.</nl>
    </message>
    <cell procedure="aansluiting-meelfabriek" step="m" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;rangeerbe- wegingen&quot; as &quot;rangeerbewegingen&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;rangeerbe- wegingen&quot; als &quot;rangeerbewegingen&quot;.</nl>
    </message>
    <cell procedure="aansluiting-meelfabriek" step="o" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;beves- tigde&quot; as &quot;bevestigde&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;beves- tigde&quot; als &quot;bevestigde&quot;.</nl>
    </message>
    <cell procedure="aansluiting-meelfabriek" step="13" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;be- halve&quot; as &quot;behalve&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;be- halve&quot; als &quot;behalve&quot;.</nl>
    </message>
    <cell procedure="aansluiting-meelfabriek" step="14" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from a row that had slipped sideways in the same way.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit een regel die net zo was verschoven.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="6" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from a row that had slipped sideways in the same way.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit een regel die net zo was verschoven.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="7" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from a row that had slipped sideways in the same way.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit een regel die net zo was verschoven.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="11" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from a row that had slipped sideways in the same way.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit een regel die net zo was verschoven.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="24" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from a row that had slipped sideways in the same way.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit een regel die net zo was verschoven.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="28" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="naar-grouw-l-3" step="4" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="naar-grouw-l-3" step="15" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="naar-grouw-l-3" step="16" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-grouw-1" step="8" part="value:1:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-grouw-1" step="9" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-grouw-1" step="21" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-grouw-1" step="22" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="naar-mantgum-k-2" step="2" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="naar-mantgum-k-2" step="3" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="naar-mantgum-k-2" step="14" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="naar-mantgum-k-2" step="15" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="3" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="4" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="7" part="value:1:7"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="8" part="value:0:7"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="20" part="value:0:7"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="21" part="value:0:7"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="23" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="24" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="7" part="value:1:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="8" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="21" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the groups of tracks in the header.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de groepen sporen in de kop.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="22" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="9" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="26" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="10" part="value:1:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="25" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="7" part="value:0:7"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-grouw-1" step="6" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="5" part="value:0:7"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="21" part="value:1:7"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="5" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="7" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="22" part="value:1:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="8" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="10" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="25" part="value:1:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the krukjes in the same fields.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de krukjes in dezelfde velden.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" step="27" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="9" part="value:0:7"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="van-mantgum-k-1" step="19" part="value:0:7"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="van-grouw-1" step="10" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="9" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="van-dronrijp-j-1" step="20" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the step that mirrors this one.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de handeling die deze spiegelt.</nl>
    </message>
    <cell procedure="van-grouw-1" step="20" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="title-missing" severity="note" stage="grammar">
    <message>
      <en>This sheet has no title, so the movement that it is for is unknown.</en>
      <nl>Dit blad heeft geen titel, dus is onbekend voor welke beweging het geldt.</nl>
    </message>
    <cell procedure="zonder-titel-g1" part="title"/>
    <reading></reading>
  </finding>
  <finding code="title-missing" severity="note" stage="grammar">
    <message>
      <en>This sheet has no title, so the movement that it is for is unknown.</en>
      <nl>Dit blad heeft geen titel, dus is onbekend voor welke beweging het geldt.</nl>
    </message>
    <cell procedure="zonder-titel-g1.2" part="title"/>
    <reading></reading>
  </finding>
  <finding code="title-missing" severity="note" stage="grammar">
    <message>
      <en>This sheet has no title, so the movement that it is for is unknown.</en>
      <nl>Dit blad heeft geen titel, dus is onbekend voor welke beweging het geldt.</nl>
    </message>
    <cell procedure="zonder-titel-14" part="title"/>
    <reading></reading>
  </finding>
  <finding code="actor-unknown" severity="doubt" stage="grammar">
    <message>
      <en>It is not clear who does this step.</en>
      <nl>Het is niet duidelijk wie deze handeling verricht.</nl>
    </message>
    <cell procedure="zonder-titel-14" step="1" part="actor"/>
    <reading>&quot;</reading>
  </finding>
  <finding code="title-disagrees" severity="doubt" stage="grammar">
    <message>
      <en>The title names track 4, but the columns are headed 14. One of them is misread or mistyped.</en>
      <nl>De titel noemt spoor 4, maar boven de kolommen staat 14. Een van beide is verkeerd gelezen of getypt.</nl>
    </message>
    <cell procedure="van-hardegarijp-4" part="title"/>
    <reading>…</reading>
  </finding>
  <finding code="title-missing" severity="note" stage="grammar">
    <message>
      <en>This sheet has no title, so the movement that it is for is unknown.</en>
      <nl>Dit blad heeft geen titel, dus is onbekend voor welke beweging het geldt.</nl>
    </message>
    <cell procedure="zonder-titel" part="title"/>
    <reading></reading>
  </finding>
  <finding code="footnote-missing" severity="doubt" stage="grammar">
    <message>
      <en>The mark ** has no footnote on this sheet. The footnote may limit the step.</en>
      <nl>Bij het teken ** staat geen voetnoot op dit blad. De voetnoot kan de handeling beperken.</nl>
    </message>
    <cell procedure="aansluiting-schenkenschans" step="2" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This is about trains, people or a mishap, which the model does not follow: &quot;…&quot;.</en>
      <nl>Dit gaat over treinen, mensen of een storing, en daar houdt het model geen rekening mee: &quot;…&quot;.</nl>
    </message>
    <origin line="45" cell="2"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This is about trains, people or a mishap, which the model does not follow: &quot;…&quot;.</en>
      <nl>Dit gaat over treinen, mensen of een storing, en daar houdt het model geen rekening mee: &quot;…&quot;.</nl>
    </message>
    <origin line="89" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This is about trains, people or a mishap, which the model does not follow: &quot;…&quot;.</en>
      <nl>Dit gaat over treinen, mensen of een storing, en daar houdt het model geen rekening mee: &quot;…&quot;.</nl>
    </message>
    <origin line="610" cell="1"/>
    <reading>…</reading>
  </finding>
  <decision kind="value" finding="f32hhcrps" who="model-labelled" when="2026-12-20T03:01:55Z">
    <cell procedure="van-grouw-1" step="14" part="text:0"/>
    <before>…</before>
    <after>…</after>
    <reason>Step 2 works 2b, and the sheet for the goods tracks has 2b at this place.</reason>
  </decision>
  <decision kind="value" finding="f6zdhfwg1" who="model-labelled" when="2026-12-20T03:01:56Z">
    <cell procedure="van-mantgum-k-1" step="9" part="value:0:2"/>
    <before>24</before>
    <after>14</after>
    <reason>Step 19 restores 14, and field 24 at T is otherwise always thrown L or R.</reason>
  </decision>
  <decision kind="value" finding="f2v28883q" who="model-labelled" when="2026-12-20T03:01:56Z">
    <cell procedure="aansluiting-onderstation" step="4" part="text:0"/>
    <before>…</before>
    <after>…</after>
    <reason>Steps b, j and 5 and the key all name 6az.</reason>
  </decision>
  <decision kind="structure" who="model-labelled" when="2026-12-20T03:01:57Z">
    <cell procedure="van-grouw-1" step="8" part="text:0"/>
    <before>| | | | | | |</before>
    <after>…</after>
    <reason>Both other arrival sheets pair 1 at P with 52 and 53 at T.</reason>
  </decision>
  <decision kind="structure" who="model-labelled" when="2026-12-20T03:01:58Z">
    <cell procedure="van-grouw-1" step="22" part="text:1"/>
    <before>| | | | | | |</before>
    <after>…</after>
    <reason>Both other arrival sheets pair 1 at P with 52 and 53 at T.</reason>
  </decision>
  <decision kind="accept" finding="fd3vyp030" who="model-labelled" when="2026-12-21T02:48:44Z">
    <cell procedure="naar-grouw-l-3" step="5" part="text:1"/>
    <before>…</before>
    <after>…</after>
    <reason>Line 39 works venster 5 over track L, where line 15 has krukje 6R, and no other step frees it.</reason>
  </decision>
  <decision kind="accept" finding="fd3vyp030" who="model-labelled" when="2026-12-21T02:48:44Z">
    <cell procedure="naar-grouw-l-3" step="5" part="text:1"/>
    <before>| | | | | | |</before>
    <after>8 | &lt; | &lt; | &lt; | 5 | &lt; | &lt; | &lt;</after>
    <reason>Line 39 works venster 5 over track L, where line 15 has krukje 6R, and no other step frees it.</reason>
  </decision>
  <decision kind="accept" finding="fh38naqcv" who="model-labelled" when="2026-12-21T02:48:46Z">
    <cell procedure="van-dronrijp-j-1" step="24" part="text:4"/>
    <before>4 lines</before>
    <after>…</after>
    <reason>Lines 416 and 419 light the lamp and work venster 16. The sister sheet undoes both in this place, at line 489.</reason>
  </decision>
  <decision kind="structure" who="model-labelled" when="2026-12-21T03:23:08Z">
    <before></before>
    <after>…</after>
    <reason>Line 141 sets krukjes 1 and 3. The sister sheet restores its own in this place, at line 110.</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-21T03:23:11Z">
    <cell procedure="van-grouw-g1" step="14a" part="actor"/>
    <before></before>
    <after>A</after>
    <reason>Line 141 sets krukjes 1 and 3. The sister sheet restores its own in this place, at line 110.</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-21T03:23:13Z">
    <cell procedure="van-grouw-g1" step="14a" part="text:0"/>
    <before></before>
    <after>…</after>
    <reason>Line 141 sets krukjes 1 and 3. The sister sheet restores its own in this place, at line 110.</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-21T03:23:15Z">
    <cell procedure="van-grouw-g1" step="14a" part="text:0"/>
    <before>…</before>
    <after>…</after>
    <reason>Line 141 sets krukjes 1 and 3. The sister sheet restores its own in this place, at line 110.</reason>
  </decision>
</regulation>
