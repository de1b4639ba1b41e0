<?xml version="1.0" encoding="UTF-8"?>
<regulation version="2" document="alkmaar" station="Alkmaar">
  <provenance bvs="0.1.0" facts-only="true">
    <source name="alkmaar.txt" sha256="1c58a9f0444e604407a5c3eaed7f7fe0da6ec8fd26a2648a944bd20b07de1cd1"/>
  </provenance>
  <posts>
    <post name="Bgl"/>
    <post name="I"/>
    <post name="II"/>
    <post name="III"/>
    <post name="IV"/>
    <post name="T"/>
  </posts>
  <inventory>
    <device id="signal:A1,2" kind="signal" name="A1,2"/>
    <device id="signal:A3" kind="signal" name="A3"/>
    <device id="signal:A4,6,7" kind="signal" name="A4,6,7"/>
    <device id="signal:C3" kind="signal" name="C3"/>
    <device id="signal:C6,7" kind="signal" name="C6,7"/>
    <device id="signal:D1" kind="signal" name="D1"/>
    <device id="signal:D2" kind="signal" name="D2"/>
    <device id="signal:D3" kind="signal" name="D3"/>
    <device id="signal:D4" kind="signal" name="D4"/>
    <device id="signal:D4,6-8" kind="signal" name="D4,6-8"/>
    <device id="signal:D6-8" kind="signal" name="D6-8"/>
    <device id="signal:sein" kind="signal" name="sein"/>
    <device id="barrier:1" kind="barrier" name="1"/>
    <device id="barrier:2" kind="barrier" name="2"/>
    <device id="barrier:3" kind="barrier" name="3"/>
    <device id="barrier:4" kind="barrier" name="4"/>
    <device id="points:1" kind="points" name="1"/>
    <device id="derailer:St1" kind="derailer" name="St1"/>
    <device id="key:73/st73" kind="key" name="73/st73"/>
    <device id="key:B. Brug" kind="key" name="B. Brug"/>
    <device id="key:B.1/St1" kind="key" name="B.1/St1"/>
    <device id="bridge:brug" kind="bridge" name="brug"/>
    <device id="Bgl:lamp:groene lampje sleutelrelaiskastje" post="Bgl" kind="lamp" name="groene lampje sleutelrelaiskastje"/>
    <device id="Bgl:button:drukknop kastje" post="Bgl" kind="button" name="drukknop kastje"/>
    <device id="I:krukje:10" post="I" kind="krukje" name="10"/>
    <device id="I:krukje:10L" post="I" kind="krukje" name="10L"/>
    <device id="I:krukje:10R" post="I" kind="krukje" name="10R"/>
    <device id="I:krukje:11" post="I" kind="krukje" name="11"/>
    <device id="I:krukje:11L" post="I" kind="krukje" name="11L"/>
    <device id="I:krukje:12" post="I" kind="krukje" name="12"/>
    <device id="I:krukje:13" post="I" kind="krukje" name="13"/>
    <device id="I:krukje:13L" post="I" kind="krukje" name="13L"/>
    <device id="I:krukje:14" post="I" kind="krukje" name="14"/>
    <device id="I:krukje:15" post="I" kind="krukje" name="15"/>
    <device id="I:krukje:15L" post="I" kind="krukje" name="15L"/>
    <device id="I:krukje:15R" post="I" kind="krukje" name="15R"/>
    <device id="I:krukje:16" post="I" kind="krukje" name="16"/>
    <device id="I:krukje:16°" post="I" kind="krukje" name="16°"/>
    <device id="I:krukje:17" post="I" kind="krukje" name="17"/>
    <device id="I:krukje:17L" post="I" kind="krukje" name="17L"/>
    <device id="I:krukje:17R" post="I" kind="krukje" name="17R"/>
    <device id="I:krukje:18" post="I" kind="krukje" name="18"/>
    <device id="I:krukje:19" post="I" kind="krukje" name="19"/>
    <device id="I:krukje:20" post="I" kind="krukje" name="20"/>
    <device id="I:krukje:20L" post="I" kind="krukje" name="20L"/>
    <device id="I:krukje:20R" post="I" kind="krukje" name="20R"/>
    <device id="I:krukje:21" post="I" kind="krukje" name="21"/>
    <device id="I:krukje:21°" post="I" kind="krukje" name="21°"/>
    <device id="I:krukje:7" post="I" kind="krukje" name="7"/>
    <device id="I:krukje:8" post="I" kind="krukje" name="8"/>
    <device id="I:krukje:8L" post="I" kind="krukje" name="8L"/>
    <device id="I:krukje:8R" post="I" kind="krukje" name="8R"/>
    <device id="I:krukje:9" post="I" kind="krukje" name="9"/>
    <device id="I:handel:22" post="I" kind="handel" name="22"/>
    <device id="I:handel:23" post="I" kind="handel" name="23"/>
    <device id="I:handel:24" post="I" kind="handel" name="24"/>
    <device id="I:handel:25" post="I" kind="handel" name="25"/>
    <device id="I:handel:26" post="I" kind="handel" name="26"/>
    <device id="I:handel:27" post="I" kind="handel" name="27"/>
    <device id="I:handel:28" post="I" kind="handel" name="28"/>
    <device id="I:handel:29" post="I" kind="handel" name="29"/>
    <device id="I:handel:30" post="I" kind="handel" name="30"/>
    <device id="I:handel:33" post="I" kind="handel" name="33"/>
    <device id="I:handel:35" post="I" kind="handel" name="35"/>
    <device id="I:handel:36" post="I" kind="handel" name="36"/>
    <device id="I:handel:38" post="I" kind="handel" name="38"/>
    <device id="I:handel:39" post="I" kind="handel" name="39"/>
    <device id="I:handel:4" post="I" kind="handel" name="4"/>
    <device id="I:handel:40" post="I" kind="handel" name="40"/>
    <device id="I:handel:41" post="I" kind="handel" name="41"/>
    <device id="I:handel:5" post="I" kind="handel" name="5"/>
    <device id="I:venster:11" post="I" kind="venster" name="11"/>
    <device id="I:venster:14" post="I" kind="venster" name="14"/>
    <device id="I:venster:15" post="I" kind="venster" name="15"/>
    <device id="I:venster:16" post="I" kind="venster" name="16"/>
    <device id="I:venster:17" post="I" kind="venster" name="17"/>
    <device id="I:venster:18" post="I" kind="venster" name="18"/>
    <device id="I:venster:19" post="I" kind="venster" name="19"/>
    <device id="I:venster:20" post="I" kind="venster" name="20"/>
    <device id="I:lamp:C3" post="I" kind="lamp" name="C3"/>
    <device id="I:lamp:C6,7" post="I" kind="lamp" name="C6,7"/>
    <device id="I:lamp:Rijrichting noord" post="I" kind="lamp" name="Rijrichting noord"/>
    <device id="I:lamp:gele lampje" post="I" kind="lamp" name="gele lampje"/>
    <device id="I:lamp:naar Hwd ov. sp a" post="I" kind="lamp" name="naar Hwd ov. sp a"/>
    <device id="I:lamp:naar Hwd ov. sp.b" post="I" kind="lamp" name="naar Hwd ov. sp.b"/>
    <device id="I:lamp:seinen op b stop" post="I" kind="lamp" name="seinen op b stop"/>
    <device id="I:lamp:seinen sp a stop" post="I" kind="lamp" name="seinen sp a stop"/>
    <device id="I:lamp:seinen sp b stop" post="I" kind="lamp" name="seinen sp b stop"/>
    <device id="II:krukje:14" post="II" kind="krukje" name="14"/>
    <device id="II:krukje:15" post="II" kind="krukje" name="15"/>
    <device id="II:krukje:16" post="II" kind="krukje" name="16"/>
    <device id="II:krukje:17" post="II" kind="krukje" name="17"/>
    <device id="II:krukje:18" post="II" kind="krukje" name="18"/>
    <device id="II:krukje:19" post="II" kind="krukje" name="19"/>
    <device id="II:krukje:20" post="II" kind="krukje" name="20"/>
    <device id="II:krukje:21" post="II" kind="krukje" name="21"/>
    <device id="II:krukje:21L" post="II" kind="krukje" name="21L"/>
    <device id="II:krukje:21R" post="II" kind="krukje" name="21R"/>
    <device id="II:handel:10" post="II" kind="handel" name="10"/>
    <device id="II:handel:11" post="II" kind="handel" name="11"/>
    <device id="II:handel:12" post="II" kind="handel" name="12"/>
    <device id="II:handel:14" post="II" kind="handel" name="14"/>
    <device id="II:handel:15" post="II" kind="handel" name="15"/>
    <device id="II:handel:16" post="II" kind="handel" name="16"/>
    <device id="II:handel:2" post="II" kind="handel" name="2"/>
    <device id="II:handel:25" post="II" kind="handel" name="25"/>
    <device id="II:handel:3" post="II" kind="handel" name="3"/>
    <device id="II:handel:4" post="II" kind="handel" name="4"/>
    <device id="II:handel:5" post="II" kind="handel" name="5"/>
    <device id="II:handel:6" post="II" kind="handel" name="6"/>
    <device id="II:handel:7" post="II" kind="handel" name="7"/>
    <device id="II:handel:9" post="II" kind="handel" name="9"/>
    <device id="II:venster:13" post="II" kind="venster" name="13"/>
    <device id="II:venster:14" post="II" kind="venster" name="14"/>
    <device id="II:venster:15" post="II" kind="venster" name="15"/>
    <device id="II:venster:16" post="II" kind="venster" name="16"/>
    <device id="II:venster:17" post="II" kind="venster" name="17"/>
    <device id="II:venster:21" post="II" kind="venster" name="21"/>
    <device id="II:indicator:melder" post="II" kind="indicator" name="melder"/>
    <device id="II:lamp:lampen" post="II" kind="lamp" name="lampen"/>
    <device id="III:krukje:1" post="III" kind="krukje" name="1"/>
    <device id="III:krukje:10" post="III" kind="krukje" name="10"/>
    <device id="III:krukje:11" post="III" kind="krukje" name="11"/>
    <device id="III:krukje:12" post="III" kind="krukje" name="12"/>
    <device id="III:krukje:13" post="III" kind="krukje" name="13"/>
    <device id="III:krukje:14" post="III" kind="krukje" name="14"/>
    <device id="III:krukje:15" post="III" kind="krukje" name="15"/>
    <device id="III:krukje:16" post="III" kind="krukje" name="16"/>
    <device id="III:krukje:17" post="III" kind="krukje" name="17"/>
    <device id="III:krukje:18" post="III" kind="krukje" name="18"/>
    <device id="III:krukje:19" post="III" kind="krukje" name="19"/>
    <device id="III:krukje:2" post="III" kind="krukje" name="2"/>
    <device id="III:krukje:20" post="III" kind="krukje" name="20"/>
    <device id="III:krukje:21" post="III" kind="krukje" name="21"/>
    <device id="III:krukje:24" post="III" kind="krukje" name="24"/>
    <device id="III:krukje:24L" post="III" kind="krukje" name="24L"/>
    <device id="III:krukje:24R" post="III" kind="krukje" name="24R"/>
    <device id="III:krukje:3" post="III" kind="krukje" name="3"/>
    <device id="III:krukje:37" post="III" kind="krukje" name="37"/>
    <device id="III:krukje:4" post="III" kind="krukje" name="4"/>
    <device id="III:krukje:5" post="III" kind="krukje" name="5"/>
    <device id="III:handel:1" post="III" kind="handel" name="1"/>
    <device id="III:handel:18" post="III" kind="handel" name="18"/>
    <device id="III:handel:19" post="III" kind="handel" name="19"/>
    <device id="III:handel:2" post="III" kind="handel" name="2"/>
    <device id="III:handel:20" post="III" kind="handel" name="20"/>
    <device id="III:handel:21" post="III" kind="handel" name="21"/>
    <device id="III:handel:22" post="III" kind="handel" name="22"/>
    <device id="III:handel:23" post="III" kind="handel" name="23"/>
    <device id="III:handel:25" post="III" kind="handel" name="25"/>
    <device id="III:handel:26" post="III" kind="handel" name="26"/>
    <device id="III:handel:27" post="III" kind="handel" name="27"/>
    <device id="III:handel:28" post="III" kind="handel" name="28"/>
    <device id="III:handel:29" post="III" kind="handel" name="29"/>
    <device id="III:handel:3" post="III" kind="handel" name="3"/>
    <device id="III:handel:30" post="III" kind="handel" name="30"/>
    <device id="III:handel:31" post="III" kind="handel" name="31"/>
    <device id="III:handel:32" post="III" kind="handel" name="32"/>
    <device id="III:handel:33" post="III" kind="handel" name="33"/>
    <device id="III:handel:34" post="III" kind="handel" name="34"/>
    <device id="III:handel:35" post="III" kind="handel" name="35"/>
    <device id="III:handel:36" post="III" kind="handel" name="36"/>
    <device id="III:handel:38" post="III" kind="handel" name="38"/>
    <device id="III:handel:4" post="III" kind="handel" name="4"/>
    <device id="III:handel:5" post="III" kind="handel" name="5"/>
    <device id="III:handel:6" post="III" kind="handel" name="6"/>
    <device id="III:handel:7" post="III" kind="handel" name="7"/>
    <device id="III:handel:8" post="III" kind="handel" name="8"/>
    <device id="III:handel:9" post="III" kind="handel" name="9"/>
    <device id="III:handel:C2v" post="III" kind="handel" name="C2v"/>
    <device id="III:handel:D1" post="III" kind="handel" name="D1"/>
    <device id="III:handel:D2" post="III" kind="handel" name="D2"/>
    <device id="III:handel:D3" post="III" kind="handel" name="D3"/>
    <device id="III:handel:D3v" post="III" kind="handel" name="D3v"/>
    <device id="III:handel:D4" post="III" kind="handel" name="D4"/>
    <device id="III:handel:D4,6-8" post="III" kind="handel" name="D4,6-8"/>
    <device id="III:handel:D6-8" post="III" kind="handel" name="D6-8"/>
    <device id="III:handel:G1" post="III" kind="handel" name="G1"/>
    <device id="III:handel:G2" post="III" kind="handel" name="G2"/>
    <device id="III:handel:G3-7" post="III" kind="handel" name="G3-7"/>
    <device id="III:venster:10" post="III" kind="venster" name="10"/>
    <device id="III:venster:10b" post="III" kind="venster" name="10b"/>
    <device id="III:venster:13" post="III" kind="venster" name="13"/>
    <device id="III:venster:14" post="III" kind="venster" name="14"/>
    <device id="III:venster:15" post="III" kind="venster" name="15"/>
    <device id="III:venster:16" post="III" kind="venster" name="16"/>
    <device id="III:venster:17" post="III" kind="venster" name="17"/>
    <device id="III:venster:18" post="III" kind="venster" name="18"/>
    <device id="III:venster:19" post="III" kind="venster" name="19"/>
    <device id="III:venster:21" post="III" kind="venster" name="21"/>
    <device id="III:venster:4" post="III" kind="venster" name="4"/>
    <device id="III:venster:6" post="III" kind="venster" name="6"/>
    <device id="III:indicator:C2v" post="III" kind="indicator" name="C2v"/>
    <device id="III:indicator:G/C2v" post="III" kind="indicator" name="G/C2v"/>
    <device id="III:indicator:seinen D" post="III" kind="indicator" name="seinen D"/>
    <device id="III:lamp:Akd tr v. Cas" post="III" kind="lamp" name="Akd tr v. Cas"/>
    <device id="III:lamp:Blok n. Cas" post="III" kind="lamp" name="Blok n. Cas"/>
    <device id="III:lamp:Sein G1" post="III" kind="lamp" name="Sein G1"/>
    <device id="III:lamp:Sein G2" post="III" kind="lamp" name="Sein G2"/>
    <device id="III:lamp:Sein G3-7" post="III" kind="lamp" name="Sein G3-7"/>
    <device id="III:lamp:seinen D" post="III" kind="lamp" name="seinen D"/>
    <device id="III:lamp:wisselstr vrij achter wissel 75" post="III" kind="lamp" name="wisselstr vrij achter wissel 75"/>
    <device id="III:bell:schel" post="III" kind="bell" name="schel"/>
    <device id="III:button:Vrijm. vertr. n.Cas" post="III" kind="button" name="Vrijm. vertr. n.Cas"/>
    <device id="IV:knop:10" post="IV" kind="knop" name="10"/>
    <device id="IV:knop:10L" post="IV" kind="knop" name="10L"/>
    <device id="IV:knop:11" post="IV" kind="knop" name="11"/>
    <device id="IV:knop:12" post="IV" kind="knop" name="12"/>
    <device id="IV:knop:7" post="IV" kind="knop" name="7"/>
    <device id="IV:knop:7L" post="IV" kind="knop" name="7L"/>
    <device id="IV:knop:7R" post="IV" kind="knop" name="7R"/>
    <device id="IV:knop:8L" post="IV" kind="knop" name="8L"/>
    <device id="IV:knop:9" post="IV" kind="knop" name="9"/>
    <device id="IV:knop:9L" post="IV" kind="knop" name="9L"/>
    <device id="IV:venster:1" post="IV" kind="venster" name="1"/>
    <device id="IV:venster:2" post="IV" kind="venster" name="2"/>
    <device id="IV:venster:2/3b" post="IV" kind="venster" name="2/3b"/>
    <device id="IV:venster:3" post="IV" kind="venster" name="3"/>
    <device id="IV:venster:4" post="IV" kind="venster" name="4"/>
    <device id="IV:venster:5" post="IV" kind="venster" name="5"/>
    <device id="IV:venster:6" post="IV" kind="venster" name="6"/>
    <device id="IV:indicator:koppelstroomvenster 7" post="IV" kind="indicator" name="koppelstroomvenster 7"/>
    <device id="IV:indicator:koppelstroomvenster 8" post="IV" kind="indicator" name="koppelstroomvenster 8"/>
    <device id="IV:indicator:onveiligmeldingsvenster 7" post="IV" kind="indicator" name="onveiligmeldingsvenster 7"/>
    <device id="IV:indicator:onveiligmeldingsvenster 8" post="IV" kind="indicator" name="onveiligmeldingsvenster 8"/>
    <device id="IV:indicator:spervenster 10" post="IV" kind="indicator" name="spervenster 10"/>
    <device id="IV:indicator:spervenster 7" post="IV" kind="indicator" name="spervenster 7"/>
    <device id="IV:indicator:spervenster 8" post="IV" kind="indicator" name="spervenster 8"/>
    <device id="IV:indicator:spervenster 9" post="IV" kind="indicator" name="spervenster 9"/>
    <device id="IV:indicator:sperwijzer 12" post="IV" kind="indicator" name="sperwijzer 12"/>
    <device id="IV:lamp:Blok n.Hwd sp a" post="IV" kind="lamp" name="Blok n.Hwd sp a"/>
    <device id="IV:lamp:Blok n.Hwd sp b" post="IV" kind="lamp" name="Blok n.Hwd sp b"/>
    <device id="IV:lamp:gele lampje" post="IV" kind="lamp" name="gele lampje"/>
    <device id="IV:lamp:groene lampje" post="IV" kind="lamp" name="groene lampje"/>
    <device id="IV:lamp:groene lampje sleutelrelaiskastje" post="IV" kind="lamp" name="groene lampje sleutelrelaiskastje"/>
    <device id="IV:lamp:w.1/St gesloten" post="IV" kind="lamp" name="w.1/St gesloten"/>
    <device id="IV:lamp:w.1/St1 gesloten" post="IV" kind="lamp" name="w.1/St1 gesloten"/>
    <device id="IV:bell:akd tr v.Hwd" post="IV" kind="bell" name="akd tr v.Hwd"/>
    <device id="IV:button:drukknop sleutelrelaiskastje" post="IV" kind="button" name="drukknop sleutelrelaiskastje"/>
    <device id="IV:button:noodknop 10" post="IV" kind="button" name="noodknop 10"/>
    <device id="IV:button:noodknop 7" post="IV" kind="button" name="noodknop 7"/>
    <device id="IV:button:noodknop 8" post="IV" kind="button" name="noodknop 8"/>
    <device id="IV:button:noodknop 9" post="IV" kind="button" name="noodknop 9"/>
    <device id="T:krukje:1" post="T" kind="krukje" name="1"/>
    <device id="T:krukje:11" post="T" kind="krukje" name="11"/>
    <device id="T:krukje:11L" post="T" kind="krukje" name="11L"/>
    <device id="T:krukje:11R" post="T" kind="krukje" name="11R"/>
    <device id="T:krukje:12" post="T" kind="krukje" name="12"/>
    <device id="T:krukje:13" post="T" kind="krukje" name="13"/>
    <device id="T:krukje:14" post="T" kind="krukje" name="14"/>
    <device id="T:krukje:15" post="T" kind="krukje" name="15"/>
    <device id="T:krukje:1L" post="T" kind="krukje" name="1L"/>
    <device id="T:krukje:1R" post="T" kind="krukje" name="1R"/>
    <device id="T:krukje:2" post="T" kind="krukje" name="2"/>
    <device id="T:krukje:23" post="T" kind="krukje" name="23"/>
    <device id="T:krukje:23L" post="T" kind="krukje" name="23L"/>
    <device id="T:krukje:23R" post="T" kind="krukje" name="23R"/>
    <device id="T:krukje:24" post="T" kind="krukje" name="24"/>
    <device id="T:krukje:24L" post="T" kind="krukje" name="24L"/>
    <device id="T:krukje:24R" post="T" kind="krukje" name="24R"/>
    <device id="T:krukje:25" post="T" kind="krukje" name="25"/>
    <device id="T:krukje:27" post="T" kind="krukje" name="27"/>
    <device id="T:krukje:27L" post="T" kind="krukje" name="27L"/>
    <device id="T:krukje:27R" post="T" kind="krukje" name="27R"/>
    <device id="T:krukje:28" post="T" kind="krukje" name="28"/>
    <device id="T:krukje:29" post="T" kind="krukje" name="29"/>
    <device id="T:krukje:2R" post="T" kind="krukje" name="2R"/>
    <device id="T:krukje:3" post="T" kind="krukje" name="3"/>
    <device id="T:krukje:33" post="T" kind="krukje" name="33"/>
    <device id="T:krukje:33L" post="T" kind="krukje" name="33L"/>
    <device id="T:krukje:33R" post="T" kind="krukje" name="33R"/>
    <device id="T:krukje:34" post="T" kind="krukje" name="34"/>
    <device id="T:krukje:34L" post="T" kind="krukje" name="34L"/>
    <device id="T:krukje:34R" post="T" kind="krukje" name="34R"/>
    <device id="T:krukje:35" post="T" kind="krukje" name="35"/>
    <device id="T:krukje:35L" post="T" kind="krukje" name="35L"/>
    <device id="T:krukje:35R" post="T" kind="krukje" name="35R"/>
    <device id="T:krukje:36" post="T" kind="krukje" name="36"/>
    <device id="T:krukje:37" post="T" kind="krukje" name="37"/>
    <device id="T:krukje:5" post="T" kind="krukje" name="5"/>
    <device id="T:krukje:5L" post="T" kind="krukje" name="5L"/>
    <device id="T:krukje:5R" post="T" kind="krukje" name="5R"/>
    <device id="T:krukje:7" post="T" kind="krukje" name="7"/>
    <device id="T:krukje:9" post="T" kind="krukje" name="9"/>
    <device id="T:krukje:9L" post="T" kind="krukje" name="9L"/>
    <device id="T:krukje:9R" post="T" kind="krukje" name="9R"/>
    <device id="T:handel:1" post="T" kind="handel" name="1"/>
    <device id="T:handel:10" post="T" kind="handel" name="10"/>
    <device id="T:handel:13" post="T" kind="handel" name="13"/>
    <device id="T:handel:15" post="T" kind="handel" name="15"/>
    <device id="T:handel:16" post="T" kind="handel" name="16"/>
    <device id="T:handel:17" post="T" kind="handel" name="17"/>
    <device id="T:handel:18" post="T" kind="handel" name="18"/>
    <device id="T:handel:19" post="T" kind="handel" name="19"/>
    <device id="T:handel:20" post="T" kind="handel" name="20"/>
    <device id="T:handel:21" post="T" kind="handel" name="21"/>
    <device id="T:handel:23" post="T" kind="handel" name="23"/>
    <device id="T:handel:24" post="T" kind="handel" name="24"/>
    <device id="T:handel:26" post="T" kind="handel" name="26"/>
    <device id="T:handel:28" post="T" kind="handel" name="28"/>
    <device id="T:handel:29" post="T" kind="handel" name="29"/>
    <device id="T:handel:3" post="T" kind="handel" name="3"/>
    <device id="T:handel:30" post="T" kind="handel" name="30"/>
    <device id="T:handel:31" post="T" kind="handel" name="31"/>
    <device id="T:handel:32" post="T" kind="handel" name="32"/>
    <device id="T:handel:37" post="T" kind="handel" name="37"/>
    <device id="T:handel:4" post="T" kind="handel" name="4"/>
    <device id="T:handel:5" post="T" kind="handel" name="5"/>
    <device id="T:handel:7" post="T" kind="handel" name="7"/>
    <device id="T:handel:8" post="T" kind="handel" name="8"/>
    <device id="T:venster:1" post="T" kind="venster" name="1"/>
    <device id="T:venster:10" post="T" kind="venster" name="10"/>
    <device id="T:venster:11" post="T" kind="venster" name="11"/>
    <device id="T:venster:12" post="T" kind="venster" name="12"/>
    <device id="T:venster:13" post="T" kind="venster" name="13"/>
    <device id="T:venster:14" post="T" kind="venster" name="14"/>
    <device id="T:venster:15" post="T" kind="venster" name="15"/>
    <device id="T:venster:16" post="T" kind="venster" name="16"/>
    <device id="T:venster:22" post="T" kind="venster" name="22"/>
    <device id="T:venster:23" post="T" kind="venster" name="23"/>
    <device id="T:venster:24" post="T" kind="venster" name="24"/>
    <device id="T:venster:25" post="T" kind="venster" name="25"/>
    <device id="T:venster:26" post="T" kind="venster" name="26"/>
    <device id="T:venster:27" post="T" kind="venster" name="27"/>
    <device id="T:venster:28" post="T" kind="venster" name="28"/>
    <device id="T:venster:29" post="T" kind="venster" name="29"/>
    <device id="T:venster:31" post="T" kind="venster" name="31"/>
    <device id="T:venster:32" post="T" kind="venster" name="32"/>
    <device id="T:venster:32b" post="T" kind="venster" name="32b"/>
    <device id="T:venster:33" post="T" kind="venster" name="33"/>
    <device id="T:venster:34" post="T" kind="venster" name="34"/>
    <device id="T:venster:34b" post="T" kind="venster" name="34b"/>
    <device id="T:venster:35" post="T" kind="venster" name="35"/>
    <device id="T:venster:6" post="T" kind="venster" name="6"/>
    <device id="T:venster:7" post="T" kind="venster" name="7"/>
    <device id="T:venster:8" post="T" kind="venster" name="8"/>
    <device id="T:venster:9" post="T" kind="venster" name="9"/>
    <device id="T:lamp:Akd tr v. Cas" post="T" kind="lamp" name="Akd tr v. Cas"/>
    <device id="T:lamp:Blok n. Cas" post="T" kind="lamp" name="Blok n. Cas"/>
    <device id="T:lamp:Blok n.Hwd sp a" post="T" kind="lamp" name="Blok n.Hwd sp a"/>
    <device id="T:lamp:Blok n.Hwd sp b" post="T" kind="lamp" name="Blok n.Hwd sp b"/>
    <device id="T:lamp:Rijrichting noord" post="T" kind="lamp" name="Rijrichting noord"/>
    <device id="T:lamp:gele lampje" post="T" kind="lamp" name="gele lampje"/>
    <device id="T:bell:akd tr v. Hwd" post="T" kind="bell" name="akd tr v. Hwd"/>
    <device id="T:bell:schel" post="T" kind="bell" name="schel"/>
  </inventory>
  <procedure id="t-van-heerhugowaard-ia-ib" style="per-post" columns="8">
    <title><text>Arrival from Heerhugowaard=Broek op Langendijk on tracks Ia/Ib, Ia/IIb</text><origin line="5" cell="1"/><origin line="29" cell="1"/></title>
    <post status="inferred"><text>T</text><raw></raw></post>
    <sheet number="4"/>
    <sheet amendment="11"/>
    <movement kind="arrival" place="Heerhugowaard=Broek op Langendijk"><track>Ia/Ib</track><track>Ia/IIb</track></movement>
    <header>
      <wording><text></text><origin line="9" cell="2"/></wording>
      <value first="1" last="1"><text>I ^a /I ^b</text><origin line="38" cell="1"/><origin line="9" cell="3"/></value>
      <value first="2" last="2"><text>I ^a /II ^b</text><origin line="38" cell="2"/></value>
      <value first="3" last="3"><text>II ^a /II ^b</text><origin line="38" cell="3"/></value>
      <value first="4" last="4"><text>II ^a</text><origin line="38" cell="4"/></value>
      <value first="5" last="5"><text>III ^a /III ^b</text><origin line="38" cell="5"/></value>
      <value first="6" last="6"><text>III ^a</text><origin line="38" cell="6"/></value>
      <value first="7" last="7"><text>IV ^a /III ^b</text><origin line="38" cell="7"/></value>
      <value first="8" last="8"><text>6,7</text><origin line="38" cell="8"/></value>
    </header>
    <route number="1" name="Ia/Ib"><track>Ia/Ib</track></route>
    <route number="2" name="Ia/IIb"><track>Ia/IIb</track></route>
    <route number="3" name="IIa/IIb"><track>IIa/IIb</track></route>
    <route number="4" name="IIa"><track>IIa</track></route>
    <route number="5" name="IIIa/IIIb"><track>IIIa/IIIb</track></route>
    <route number="6" name="IIIa"><track>IIIa</track></route>
    <route number="7" name="IVa/IIIb"><track>IVa/IIIb</track></route>
    <route number="8" name="6, 7"><track>6</track><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="7" cell="1"/></label>
      <line>
        <wording status="repaired"><text>The train approaches. At T, lamp “gele lampje” lights up. At T, bell “akd tr v. Hwd” rings.</text><origin line="7" cell="2"/><origin line="31" cell="1"/></wording>
      </line>
      <partner><text>trein</text><origin line="33" cell="1"/></partner>
      <action verb="approach" actor="trein" status="repaired" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><place kind="signal" name="636"/></action>
      <action verb="show" device="T:lamp:gele lampje" state="lit" actor="trein" status="repaired" clause="2" part="text:0" span="36-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="show" device="T:bell:akd tr v. Hwd" state="ringing" actor="trein" status="repaired" clause="3" part="text:0" span="76-89"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="8" cell="1"/></label>
      <line>
        <wording><text>T rings I. T rings III (only for Ia/Ib, Ia/IIb, IIa/IIb, IIIa/IIIb, IVa/IIIb).</text><origin line="8" cell="2"/></wording>
      </line>
      <partner><text>III(1)</text><origin line="36" cell="1"/></partner>
      <action verb="ring" actor="T" party="I" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <action verb="ring" actor="T" party="III" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/><on route="3"/><on route="5"/><on route="7"/></action>
      <reference post="III" step="1" part="partner:0" span="4-5"/>
    </step>
    <step id="3">
      <label><text>3</text><origin line="10" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At T, krukje … must be normal.</text><origin line="10" cell="2"/></wording>
        <value first="1" last="1"><text>1L, 5, 7, 9, 23R, 24, 27 28, 29, 33 t/m 37</text><origin line="39" cell="1"/><origin line="10" cell="3"/></value>
        <value first="2" last="2"><text>1, 5, 7, 9, 23L, 24, 27 28, 29, 33 t/m 37</text><origin line="39" cell="2"/></value>
        <value first="3" last="3"><text>1, 5, 7, 9, 23, 24R, 27 28, 29, 33 t/m 37</text><origin line="39" cell="3"/></value>
        <value first="4" last="4"><text>1R, 5L, 9, 23 24L, 27, 28, 29, 33 t/m 37</text><origin line="39" cell="4"/></value>
        <value first="5" last="5" status="corrected"><text>2R, 11, 15, 23, 24, 27R 28, 29, 33, 34R, 36, 37</text><raw>2R, 11, 15, 23, 24, 27R 23, 29, 33, 34R, 36, 37</raw><origin line="39" cell="5"/></value>
        <value first="6" last="6" status="corrected"><text>2, 11, 15, 23, 24, 27L 28, 29, 33, 34R, 36, 37</text><raw>2, 11, 15, 23, 24, 27L 23, 29, 33, 34R, 36, 37</raw><origin line="39" cell="6"/></value>
        <value first="7" last="7"><text>2, 11, 15, 23, 24, 27 29, 33, 34R 36, 37</text><origin line="39" cell="7"/></value>
        <value first="8" last="8"><text>2R, 3, 11L 12, 13, 14 15, 23, 24 27, 28, 33 34R, 36, 37</text><origin line="39" cell="8"/></value>
      </line>
      <action verb="require-normal" device="T:krukje:1L" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:1R" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:2R" actor="T" status="corrected" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:2" actor="T" status="corrected" clause="1" part="value:0:6" span="0-1"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:2" actor="T" clause="1" part="value:0:7" span="0-1"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:2R" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:1" span="4-5"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:2" span="3-4"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:3" span="3-4"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:5L" actor="T" clause="1" part="value:0:4" span="4-6"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" status="corrected" clause="1" part="value:0:5" span="4-6"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" status="corrected" clause="1" part="value:0:6" span="3-5"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:7" span="3-5"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:3" actor="T" clause="1" part="value:0:8" span="4-5"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:1" span="7-8"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:2" span="6-7"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:3" span="6-7"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:4" span="8-9"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" status="corrected" clause="1" part="value:0:5" span="8-10"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" status="corrected" clause="1" part="value:0:6" span="7-9"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:7" span="7-9"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:11L" actor="T" clause="1" part="value:0:8" span="7-10"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:1" span="10-11"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:2" span="9-10"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:3" span="9-10"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:4" span="11-13"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" status="corrected" clause="1" part="value:0:5" span="12-14"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" status="corrected" clause="1" part="value:0:6" span="11-13"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:7" span="11-13"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:8" span="11-13"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:23R" actor="T" clause="1" part="value:0:1" span="13-16"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:23L" actor="T" clause="1" part="value:0:2" span="12-15"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:3" span="12-14"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:24L" actor="T" clause="1" part="value:0:4" span="14-17"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" status="corrected" clause="1" part="value:0:5" span="16-18"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" status="corrected" clause="1" part="value:0:6" span="15-17"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" clause="1" part="value:0:7" span="15-17"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:8" span="15-17"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" clause="1" part="value:0:1" span="18-20"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" clause="1" part="value:0:2" span="17-19"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:24R" actor="T" clause="1" part="value:0:3" span="16-19"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:4" span="19-21"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:27R" actor="T" status="corrected" clause="1" part="value:0:5" span="20-23"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:27L" actor="T" status="corrected" clause="1" part="value:0:6" span="19-22"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:7" span="19-21"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:8" span="19-21"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:1" span="22-24"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:2" span="21-23"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:3" span="21-23"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" clause="1" part="value:0:4" span="23-25"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" status="corrected" clause="1" part="value:0:5" span="24-26"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" status="corrected" clause="1" part="value:0:6" span="23-25"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:7" span="22-24"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:8" span="22-24"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" clause="1" part="value:0:1" span="25-27"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" clause="1" part="value:0:2" span="24-26"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" clause="1" part="value:0:3" span="24-26"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:4" span="27-29"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" status="corrected" clause="1" part="value:0:5" span="28-30"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" status="corrected" clause="1" part="value:0:6" span="27-29"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" clause="1" part="value:0:7" span="26-28"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:8" span="26-28"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:1" span="29-31"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:2" span="28-30"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:3" span="28-30"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" clause="1" part="value:0:4" span="31-33"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" status="corrected" clause="1" part="value:0:5" span="32-34"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" status="corrected" clause="1" part="value:0:6" span="31-33"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:34R" actor="T" clause="1" part="value:0:7" span="30-33"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" clause="1" part="value:0:8" span="30-32"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" clause="1" part="value:0:1" span="33-35"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" clause="1" part="value:0:2" span="32-34"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" clause="1" part="value:0:3" span="32-34"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:34" actor="T" clause="1" part="value:0:4" span="31-40"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:34R" actor="T" status="corrected" clause="1" part="value:0:5" span="36-39"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:34R" actor="T" status="corrected" clause="1" part="value:0:6" span="35-38"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:7" span="34-36"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:8" span="33-35"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:34" actor="T" clause="1" part="value:0:1" span="33-42"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:34" actor="T" clause="1" part="value:0:2" span="32-41"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:34" actor="T" clause="1" part="value:0:3" span="32-41"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:35" actor="T" clause="1" part="value:0:4" span="31-40"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" status="corrected" clause="1" part="value:0:5" span="41-43"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" status="corrected" clause="1" part="value:0:6" span="40-42"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:7" span="38-40"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" clause="1" part="value:0:8" span="37-39"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:35" actor="T" clause="1" part="value:0:1" span="33-42"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:35" actor="T" clause="1" part="value:0:2" span="32-41"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:35" actor="T" clause="1" part="value:0:3" span="32-41"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:4" span="31-40"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" status="corrected" clause="1" part="value:0:5" span="45-47"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" status="corrected" clause="1" part="value:0:6" span="44-46"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" clause="1" part="value:0:8" span="41-43"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:1" span="33-42"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:2" span="32-41"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:3" span="32-41"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:4" span="38-40"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:34R" actor="T" clause="1" part="value:0:8" span="44-47"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:1" span="40-42"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:2" span="39-41"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:3" span="39-41"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:8" span="49-51"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:8" span="53-55"><on route="8"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="11" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At T, handel … must be normal.</text><origin line="11" cell="2"/></wording>
        <value first="1" last="1"><text>1, 7, 8, 13, 16</text><origin line="40" cell="1"/><origin line="11" cell="3"/></value>
        <value first="2" last="2"><text>1</text><origin line="40" cell="2"/></value>
        <value first="3" last="3"><text>7, 8, 13, 16</text><origin line="40" cell="3"/></value>
        <value first="4" last="4"><text>13, 16</text><origin line="40" cell="4"/></value>
        <value first="5" last="5"><text>17, 19, 26, 28, 31, 37</text><origin line="40" cell="5"/></value>
        <value first="6" last="6"><text>19</text><origin line="40" cell="6"/></value>
        <value first="7" last="7"><text>17, 19</text><origin line="40" cell="7"/></value>
      </line>
      <action verb="require-normal" device="T:handel:1" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:1" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="T:handel:7" actor="T" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="T:handel:13" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="require-normal" device="T:handel:17" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="require-normal" device="T:handel:19" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="require-normal" device="T:handel:17" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="require-normal" device="T:handel:7" actor="T" clause="1" part="value:0:1" span="3-4"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:8" actor="T" clause="1" part="value:0:3" span="3-4"><on route="3"/></action>
      <action verb="require-normal" device="T:handel:16" actor="T" clause="1" part="value:0:4" span="4-6"><on route="4"/></action>
      <action verb="require-normal" device="T:handel:19" actor="T" clause="1" part="value:0:5" span="4-6"><on route="5"/></action>
      <action verb="require-normal" device="T:handel:19" actor="T" clause="1" part="value:0:7" span="4-6"><on route="7"/></action>
      <action verb="require-normal" device="T:handel:8" actor="T" clause="1" part="value:0:1" span="6-7"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:13" actor="T" clause="1" part="value:0:3" span="6-8"><on route="3"/></action>
      <action verb="require-normal" device="T:handel:26" actor="T" clause="1" part="value:0:5" span="8-10"><on route="5"/></action>
      <action verb="require-normal" device="T:handel:13" actor="T" clause="1" part="value:0:1" span="9-11"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:16" actor="T" clause="1" part="value:0:3" span="10-12"><on route="3"/></action>
      <action verb="require-normal" device="T:handel:28" actor="T" clause="1" part="value:0:5" span="12-14"><on route="5"/></action>
      <action verb="require-normal" device="T:handel:16" actor="T" clause="1" part="value:0:1" span="13-15"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:31" actor="T" clause="1" part="value:0:5" span="16-18"><on route="5"/></action>
      <action verb="require-normal" device="T:handel:37" actor="T" clause="1" part="value:0:5" span="20-22"><on route="5"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="12" cell="1"/></label>
      <line>
        <wording><text>T reverses handel …</text><origin line="12" cell="2"/></wording>
        <value first="1" last="1"><text>15</text><origin line="41" cell="1"/><origin line="12" cell="3"/></value>
        <value first="2" last="2"><text>13, 16, 15</text><origin line="41" cell="2"/></value>
        <value first="3" last="3"><text>10</text><origin line="41" cell="3"/></value>
        <value first="4" last="4"><text>4</text><origin line="41" cell="4"/></value>
        <value first="5" last="5"><text>30</text><origin line="41" cell="5"/></value>
        <value first="6" last="6"><text>23</text><origin line="41" cell="6"/></value>
        <value first="7" last="7"><text>31, 37, 32</text><origin line="41" cell="7"/></value>
      </line>
      <action verb="reverse" device="T:handel:15" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:handel:13" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="T:handel:10" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="T:handel:4" actor="T" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="reverse" device="T:handel:30" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="T:handel:23" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="reverse" device="T:handel:31" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="reverse" device="T:handel:16" actor="T" clause="1" part="value:0:2" span="4-6"><on route="2"/></action>
      <action verb="reverse" device="T:handel:37" actor="T" clause="1" part="value:0:7" span="4-6"><on route="7"/></action>
      <action verb="reverse" device="T:handel:15" actor="T" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="reverse" device="T:handel:32" actor="T" clause="1" part="value:0:7" span="8-10"><on route="7"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="13" cell="1"/></label>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="13" cell="2"/></wording>
        <value first="1" last="3" placement="inferred"><text>22</text><origin line="42" cell="2"/></value>
        <value first="5" last="5"><text>26</text><origin line="42" cell="5"/></value>
        <value first="7" last="7"><text>26</text><origin line="42" cell="7"/></value>
      </line>
      <partner><text>III(5)</text><origin line="42" cell="9"/></partner>
      <action verb="release" device="T:venster:22" state="wit" actor="T" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="release" device="T:venster:26" state="wit" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="release" device="T:venster:26" state="wit" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <reference post="III" step="5" part="partner:0" span="4-5"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="14" cell="1"/></label>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="14" cell="2"/></wording>
        <value first="1" last="2" placement="inferred"><text>23</text><origin line="43" cell="2"/></value>
        <value first="3" last="4" placement="inferred"><text>24</text><origin line="43" cell="4"/></value>
        <value first="5" last="6" placement="inferred"><text>27</text><origin line="43" cell="6"/></value>
        <value first="7" last="7"><text>28</text><origin line="43" cell="7"/></value>
        <value first="8" last="8"><text>29</text><origin line="43" cell="8"/></value>
      </line>
      <partner><text>I(8)</text><origin line="43" cell="9"/></partner>
      <action verb="release" device="T:venster:23" state="wit" actor="T" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/><on route="2"/></action>
      <action verb="release" device="T:venster:24" state="wit" actor="T" status="inferred" clause="1" part="value:0:3" span="0-2"><on route="3"/><on route="4"/></action>
      <action verb="release" device="T:venster:27" state="wit" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="release" device="T:venster:28" state="wit" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="release" device="T:venster:29" state="wit" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <reference post="I" step="8" part="partner:0" span="2-3"/>
    </step>
    <step id="8">
      <label><text>8</text><origin line="15" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje …</text><origin line="15" cell="2"/></wording>
        <value first="1" last="1"><text>23L</text><origin line="44" cell="1"/><origin line="15" cell="3"/></value>
        <value first="2" last="2"><text>23R</text><origin line="44" cell="2"/></value>
        <value first="3" last="3"><text>24L</text><origin line="44" cell="3"/></value>
        <value first="4" last="4"><text>24R</text><origin line="44" cell="4"/></value>
        <value first="5" last="5"><text>27L</text><origin line="44" cell="5"/></value>
        <value first="6" last="6"><text>27R</text><origin line="44" cell="6"/></value>
        <value first="7" last="7"><text>28</text><origin line="44" cell="7"/></value>
        <value first="8" last="8"><text>29</text><origin line="44" cell="8"/></value>
      </line>
      <action verb="reverse" device="T:krukje:23L" actor="T" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:23R" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="reverse" device="T:krukje:24L" actor="T" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="reverse" device="T:krukje:24R" actor="T" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="reverse" device="T:krukje:27L" actor="T" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="reverse" device="T:krukje:27R" actor="T" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="reverse" device="T:krukje:28" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="reverse" device="T:krukje:29" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="16" cell="1"/></label>
      <line>
        <wording><text>At T, venster 25 must be free (white).</text><origin line="16" cell="2"/></wording>
      </line>
      <action verb="require-free" device="T:venster:25" state="wit" actor="T" clause="2" part="text:0" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="17" cell="1"/></label>
      <line>
        <wording><text>T operates venster 31 (white).</text><origin line="17" cell="2"/></wording>
      </line>
      <partner><text>IV(4)</text><origin line="46" cell="1"/></partner>
      <action verb="operate" device="T:venster:31" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <reference post="IV" step="4" part="partner:0" span="3-4"/>
    </step>
    <step id="11">
      <label><text>11</text><origin line="18" cell="1"/></label>
      <line>
        <wording><text>T rings IV (only for Ia/Ib, Ia/IIb, IIa/IIb, IIa, IIIa/IIIb, IIIa, IVa/IIIb).</text><origin line="18" cell="2"/></wording>
        <value first="1" last="1"><text>I ^a /I ^b</text><origin line="48" cell="1"/><origin line="18" cell="3"/></value>
        <value first="2" last="2"><text>I ^a /II ^b</text><origin line="48" cell="2"/></value>
        <value first="3" last="3"><text>II ^a /II ^b</text><origin line="48" cell="3"/></value>
        <value first="4" last="4"><text>II ^a</text><origin line="48" cell="4"/></value>
        <value first="5" last="5"><text>III ^a /III ^b</text><origin line="48" cell="5"/></value>
        <value first="6" last="6"><text>III ^a</text><origin line="48" cell="6"/></value>
        <value first="7" last="7"><text>IV ^a /III ^b</text><origin line="48" cell="7"/></value>
        <value first="8" last="8"><text>-</text><origin line="48" cell="8"/></value>
      </line>
      <action verb="ring" actor="T" party="IV" clause="1" part="text:0" span="8-10"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="19" cell="1"/></label>
      <line>
        <wording><text>At T, venster 31 becomes free (red).</text><origin line="19" cell="2"/></wording>
      </line>
      <partner><text>IV(15)</text><origin line="49" cell="9"/></partner>
      <action verb="release" device="T:venster:31" state="rood" actor="T" clause="1" part="text:0" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <reference post="IV" step="15" part="partner:0" span="3-5"/>
    </step>
    <step id="13">
      <label><text>13</text><origin line="20" cell="1"/></label>
      <line>
        <wording><text>T restores krukje …</text><origin line="20" cell="2"/></wording>
        <value first="1" last="1"><text>23L</text><origin line="50" cell="1"/><origin line="20" cell="3"/></value>
        <value first="2" last="2"><text>23R</text><origin line="50" cell="2"/></value>
        <value first="3" last="3"><text>24L</text><origin line="50" cell="3"/></value>
        <value first="4" last="4"><text>24R</text><origin line="50" cell="4"/></value>
        <value first="5" last="5"><text>27L</text><origin line="50" cell="5"/></value>
        <value first="6" last="6"><text>27R</text><origin line="50" cell="6"/></value>
        <value first="7" last="7"><text>28</text><origin line="50" cell="7"/></value>
        <value first="8" last="8"><text>29</text><origin line="50" cell="8"/></value>
      </line>
      <action verb="restore" device="T:krukje:23L" actor="T" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="T:krukje:23R" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="restore" device="T:krukje:24L" actor="T" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="restore" device="T:krukje:24R" actor="T" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="restore" device="T:krukje:27L" actor="T" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="restore" device="T:krukje:27R" actor="T" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="restore" device="T:krukje:28" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="restore" device="T:krukje:29" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="21" cell="1"/></label>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="21" cell="2"/></wording>
        <value first="1" last="2" placement="inferred"><text>23</text><origin line="51" cell="2"/></value>
        <value first="3" last="4" placement="inferred"><text>24</text><origin line="51" cell="4"/></value>
        <value first="5" last="6" placement="inferred"><text>27</text><origin line="51" cell="6"/></value>
        <value first="7" last="7"><text>28</text><origin line="51" cell="7"/></value>
        <value first="8" last="8"><text>29</text><origin line="51" cell="8"/></value>
      </line>
      <partner><text>I(9)</text><origin line="51" cell="9"/></partner>
      <action verb="operate" device="T:venster:23" state="rood" actor="T" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/><on route="2"/></action>
      <action verb="operate" device="T:venster:24" state="rood" actor="T" status="inferred" clause="1" part="value:0:3" span="0-2"><on route="3"/><on route="4"/></action>
      <action verb="operate" device="T:venster:27" state="rood" actor="T" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <action verb="operate" device="T:venster:28" state="rood" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="operate" device="T:venster:29" state="rood" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <reference post="I" step="9" part="partner:0" span="2-3"/>
    </step>
    <step id="15">
      <label><text>15</text><origin line="22" cell="1"/></label>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="22" cell="2"/></wording>
        <value first="1" last="3" placement="inferred"><text>22</text><origin line="52" cell="2"/></value>
        <value first="4" last="4"><text>-</text><origin line="52" cell="4"/></value>
        <value first="5" last="5"><text>26</text><origin line="52" cell="5"/></value>
        <value first="6" last="6"><text>-</text><origin line="52" cell="6"/></value>
        <value first="7" last="7"><text>26</text><origin line="52" cell="7"/></value>
        <value first="8" last="8"><text>-</text><origin line="52" cell="8"/></value>
      </line>
      <partner><text>III(6)</text><origin line="52" cell="9"/></partner>
      <action verb="operate" device="T:venster:22" state="rood" actor="T" status="inferred" clause="1" part="value:0:1" span="0-2"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="operate" device="T:venster:26" state="rood" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="operate" device="T:venster:26" state="rood" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <reference post="III" step="6" part="partner:0" span="4-5"/>
    </step>
    <step id="16">
      <label><text>16</text><origin line="23" cell="1"/></label>
      <line>
        <wording><text>T restores handel …</text><origin line="23" cell="2"/></wording>
        <value first="1" last="1"><text>15</text><origin line="53" cell="1"/><origin line="23" cell="3"/></value>
        <value first="2" last="2"><text>15, 13, 16</text><origin line="53" cell="2"/></value>
        <value first="3" last="3"><text>10</text><origin line="53" cell="3"/></value>
        <value first="4" last="4"><text>4</text><origin line="53" cell="4"/></value>
        <value first="5" last="5"><text>30</text><origin line="53" cell="5"/></value>
        <value first="6" last="6"><text>23</text><origin line="53" cell="6"/></value>
        <value first="7" last="7"><text>32, 31, 37</text><origin line="53" cell="7"/></value>
        <value first="8" last="8"><text>-</text><origin line="53" cell="8"/></value>
      </line>
      <action verb="restore" device="T:handel:15" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:handel:15" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="T:handel:10" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="T:handel:4" actor="T" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="restore" device="T:handel:30" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="T:handel:23" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="restore" device="T:handel:32" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="restore" device="T:handel:13" actor="T" clause="1" part="value:0:2" span="4-6"><on route="2"/></action>
      <action verb="restore" device="T:handel:31" actor="T" clause="1" part="value:0:7" span="4-6"><on route="7"/></action>
      <action verb="restore" device="T:handel:16" actor="T" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="restore" device="T:handel:37" actor="T" clause="1" part="value:0:7" span="8-10"><on route="7"/></action>
    </step>
  </procedure>
  <procedure id="t-naar-heerhugowaard-a-ib-ia" style="per-post" columns="1" scrambled="true">
    <title><text>Departure for Heerhugowaard=Broek op Langendijk from tracks Ib/Ia, IIb/Ia, IIIb/IVa, IIb/IIIa, IIa, IIIb/IIIa, 6, 7 via track A</text><origin line="56" cell="1"/></title>
    <post><text>T</text><raw>Post T</raw><origin line="55" cell="3"/></post>
    <sheet number="6" year="1988"/>
    <movement kind="departure" place="Heerhugowaard=Broek op Langendijk"><track>Ib/Ia</track><track>IIb/Ia</track><track>IIIb/IVa</track><track>IIb/IIIa</track><track>IIa</track><track>IIIb/IIIa</track><track>6</track><track>7</track><via>A</via></movement>
    <header>
      <wording><text></text><origin line="59" cell="2"/></wording>
    </header>
    <route number="1" name="Ib/Ia, IIb/Ia, IIIb/IVa, IIb/IIIa, IIa, IIIb/IIIa, 6, 7" via="A"><track>Ib/Ia</track><track>IIb/Ia</track><track>IIIb/IVa</track><track>IIb/IIIa</track><track>IIa</track><track>IIIb/IIIa</track><track>6</track><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="57" cell="1"/></label>
      <line>
        <wording status="repaired"><text>T checks lamp “Blok n.Hwd sp a” (dark).</text><origin line="57" cell="2"/></wording>
      </line>
      <action verb="require-state" device="T:lamp:Blok n.Hwd sp a" state="dark" actor="T" status="repaired" clause="2" part="text:0" span="17-32"><on route="1"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="58" cell="1"/></label>
      <line>
        <wording><text>T rings I. T rings IV.</text><origin line="58" cell="2"/></wording>
      </line>
      <partner><text>I(1) IV(1)</text><origin line="58" cell="4"/></partner>
      <action verb="ring" actor="T" party="I" clause="1" part="text:0" span="8-9"><on route="1"/></action>
      <action verb="ring" actor="T" party="IV" clause="1" part="text:0" span="8-9"><on route="1"/></action>
      <reference post="I" step="1" part="partner:0" span="2-3"/>
      <reference post="IV" step="1" part="partner:0" span="8-9"/>
    </step>
    <step id="3">
      <label><text>3</text><origin line="59" cell="1"/></label>
      <line>
        <wording><text>At T, venster 35 becomes free (white).</text><origin line="59" cell="2"/></wording>
      </line>
      <partner><text>IV(6)</text><origin line="59" cell="4"/></partner>
      <action verb="release" device="T:venster:35" state="wit" actor="T" clause="1" part="text:0" span="14-16"><on route="1"/></action>
      <reference post="IV" step="6" part="partner:0" span="3-4"/>
    </step>
    <step id="4">
      <label><text>4</text><origin line="60" cell="1"/></label>
      <line>
        <wording><text>A krukje whose name is lost must be normal.</text><origin line="60" cell="2"/></wording>
      </line>
      <action verb="require-normal" lost="krukje" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="64" cell="1"/></label>
      <line>
        <wording><text>A handel whose name is lost must be normal.</text><origin line="64" cell="2"/></wording>
      </line>
      <action verb="require-normal" lost="handel" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="66" cell="1"/></label>
      <line>
        <wording><text>T reverses a handel whose name is lost.</text><origin line="66" cell="2"/></wording>
      </line>
      <action verb="reverse" lost="handel" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="69" cell="1"/></label>
      <line>
        <wording><text>T reverses a krukje whose name is lost.</text><origin line="69" cell="2"/></wording>
      </line>
      <action verb="reverse" lost="krukje" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="72" cell="1"/></label>
      <line>
        <wording><text>T operates vensters 34, 34b (white).</text><origin line="72" cell="2"/></wording>
      </line>
      <action verb="operate" device="T:venster:34" state="wit" actor="T" clause="1" part="text:0" span="20-22"><on route="1"/></action>
      <action verb="operate" device="T:venster:34b" state="wit" actor="T" clause="1" part="text:0" span="24-27"><on route="1"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="74" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 3. At T, lamp “Blok n.Hwd sp a” lights up.</text><origin line="74" cell="2"/></wording>
      </line>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-54"><on route="1"/><place kind="points" name="3"/></action>
      <action verb="show" device="T:lamp:Blok n.Hwd sp a" state="lit" actor="trein" clause="2" part="text:0" span="70-85"><on route="1"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="77" cell="1"/></label>
      <line>
        <wording><text>A venster whose name is lost becomes free (red).</text><origin line="77" cell="2"/></wording>
      </line>
      <action verb="release" lost="venster" state="rood" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="78" cell="1"/></label>
      <line>
        <wording><text>T restores a krukje whose name is lost.</text><origin line="78" cell="2"/></wording>
      </line>
      <action verb="restore" lost="krukje" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="79" cell="1"/></label>
      <line>
        <wording><text>T operates venster 35 (red). A venster whose name is lost becomes free (red).</text><origin line="79" cell="2"/></wording>
      </line>
      <action verb="operate" device="T:venster:35" state="rood" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/></action>
      <action verb="release" lost="venster" state="rood" actor="T" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="80" cell="1"/></label>
      <line>
        <wording><text>T restores a handel whose name is lost.</text><origin line="80" cell="2"/></wording>
      </line>
      <partner><text>I(13)</text><origin line="81" cell="3"/></partner>
      <action verb="restore" lost="handel" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <reference post="I" step="13" part="partner:0" span="2-4"/>
    </step>
    <step id="14">
      <label><text>14</text><origin line="82" cell="1"/></label>
      <line>
        <wording status="repaired"><text>If needed, something here was not understood. If needed, at T, lamp “Blok n.Hwd sp a” goes out.</text><origin line="82" cell="2"/></wording>
      </line>
      <partner><text>IV(9)</text><origin line="82" cell="4"/></partner>
      <partner><text>I(5)</text><origin line="83" cell="3"/></partner>
      <partner><text>trein</text><origin line="84" cell="3"/></partner>
      <partner><text>Trein</text><origin line="86" cell="3"/></partner>
      <action verb="not-understood" actor="T" mode="conditional" condition="condition 1" status="repaired" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="show" device="T:lamp:Blok n.Hwd sp a" state="dark" actor="T" mode="conditional" condition="condition 1" status="repaired" clause="2" part="text:0" span="71-86"><on route="1"/></action>
      <reference post="IV" step="9" part="partner:0" span="3-4"/>
      <reference post="I" step="5" part="partner:1" span="2-3"/>
    </step>
  </procedure>
  <procedure id="t-naar-heerhugowaard-b-iiib-iiia" style="per-post" columns="2">
    <title status="repaired"><text>Departure for Heerhugowaard=Broek op Langendijk from tracks IIIb/IIIa, 6, 7 via track B</text><origin line="89" cell="3"/></title>
    <post><text>T</text><raw>Post T</raw><origin line="88" cell="4"/></post>
    <movement kind="departure" place="Heerhugowaard=Broek op Langendijk"><track>IIIb/IIIa</track><track>6</track><track>7</track><via>B</via></movement>
    <header>
      <wording><text></text><origin line="93" cell="3"/></wording>
      <value first="1" last="1"><text>III ^b /III ^a</text><origin line="95" cell="3"/></value>
      <value first="2" last="2"><text>6 en 7</text><origin line="95" cell="4"/></value>
    </header>
    <route number="1" name="IIIb/IIIa" via="B"><track>IIIb/IIIa</track></route>
    <route number="2" name="6, 7" via="B"><track>6</track><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="90" cell="1"/></label>
      <line>
        <wording status="repaired"><text>T checks lamp “Rijrichting noord” (lit). T checks lamp “Blok n.Hwd sp b” (dark).</text><origin line="90" cell="3"/></wording>
      </line>
      <action verb="require-state" device="T:lamp:Rijrichting noord" state="lit" actor="T" status="repaired" clause="2" part="text:0" span="17-34"><on route="1"/><on route="2"/></action>
      <action verb="require-state" device="T:lamp:Blok n.Hwd sp b" state="dark" actor="T" status="repaired" clause="3" part="text:0" span="62-77"><on route="1"/><on route="2"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="91" cell="1"/></label>
      <line>
        <wording><text>T rings I. T rings IV.</text><origin line="91" cell="3"/></wording>
      </line>
      <action verb="ring" actor="T" party="I" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/></action>
      <action verb="ring" actor="T" party="IV" clause="1" part="text:0" span="8-9"><on route="1"/><on route="2"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="92" cell="1"/></label>
      <line>
        <wording><text>At T, venster 33 becomes free (white).</text><origin line="92" cell="3"/></wording>
      </line>
      <action verb="release" device="T:venster:33" state="wit" actor="T" clause="1" part="text:0" span="14-16"><on route="1"/><on route="2"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="94" cell="1"/></label>
      <line>
        <wording><text>At T, krukje … must be normal.</text><origin line="94" cell="3"/></wording>
        <value first="1" last="1" status="corrected"><text>2R, 11, 15,&#10;23, 24, 25,&#10;27, 28, 29,&#10;33R, 34R,&#10;36, 37</text><raw>2R, 11, 15,&#10;25, 24, 25,&#10;27, 20, 29,&#10;33R, 34R,&#10;36, 37</raw><origin line="96" cell="3"/><origin line="97" cell="3"/><origin line="98" cell="3"/><origin line="99" cell="3"/><origin line="100" cell="3"/></value>
        <value first="2" last="2"><text>11L, 12, 13,&#10;14, 15, 23,&#10;24, 25, 27,&#10;28, 29, 33L,&#10;34R, 36, 37</text><origin line="96" cell="4"/><origin line="97" cell="4"/><origin line="98" cell="4"/><origin line="99" cell="4"/><origin line="100" cell="4"/></value>
      </line>
      <action verb="require-normal" device="T:krukje:2R" actor="T" status="corrected" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:11L" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" status="corrected" clause="1" part="value:0:1" span="4-6"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:2" span="5-7"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" status="corrected" clause="1" part="value:0:1" span="8-10"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:2" span="9-11"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" status="corrected" clause="1" part="value:0:1" span="12-14"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:2" span="13-15"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" status="corrected" clause="1" part="value:0:1" span="16-18"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:2" span="17-19"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:25" actor="T" status="corrected" clause="1" part="value:0:1" span="20-22"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:2" span="21-23"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" status="corrected" clause="1" part="value:0:1" span="24-26"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" clause="1" part="value:0:2" span="25-27"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" status="corrected" clause="1" part="value:0:1" span="28-30"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:25" actor="T" clause="1" part="value:0:2" span="29-31"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" status="corrected" clause="1" part="value:0:1" span="32-34"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:2" span="33-35"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:33R" actor="T" status="corrected" clause="1" part="value:0:1" span="36-39"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" clause="1" part="value:0:2" span="37-39"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:34R" actor="T" status="corrected" clause="1" part="value:0:1" span="41-44"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:2" span="41-43"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" status="corrected" clause="1" part="value:0:1" span="46-48"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:33L" actor="T" clause="1" part="value:0:2" span="45-48"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" status="corrected" clause="1" part="value:0:1" span="50-52"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:34R" actor="T" clause="1" part="value:0:2" span="50-53"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:2" span="55-57"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:2" span="59-61"><on route="2"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="101" cell="1"/></label>
      <line>
        <wording><text>At T, handel … must be normal.</text><origin line="101" cell="3"/></wording>
        <value first="1" last="1"><text>17, 19, 26,&#10;28, 31, 37</text><origin line="102" cell="3"/><origin line="103" cell="3"/></value>
      </line>
      <action verb="require-normal" device="T:handel:17" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:19" actor="T" clause="1" part="value:0:1" span="4-6"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:26" actor="T" clause="1" part="value:0:1" span="8-10"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:28" actor="T" clause="1" part="value:0:1" span="12-14"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:31" actor="T" clause="1" part="value:0:1" span="16-18"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:37" actor="T" clause="1" part="value:0:1" span="20-22"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="104" cell="1"/></label>
      <line>
        <wording><text>T reverses handel …</text><origin line="104" cell="3"/></wording>
        <value first="1" last="1"><text>18, 32</text><origin line="105" cell="3"/></value>
      </line>
      <action verb="reverse" device="T:handel:18" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:handel:32" actor="T" clause="1" part="value:0:1" span="4-6"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="106" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje …</text><origin line="106" cell="3"/></wording>
        <value first="1" last="1"><text>33L</text><origin line="107" cell="3"/></value>
        <value first="2" last="2"><text>33R</text><origin line="107" cell="4"/></value>
      </line>
      <action verb="reverse" device="T:krukje:33L" actor="T" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:33R" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="108" cell="1"/></label>
      <line>
        <wording><text>T operates vensters 32, 32b (white).</text><origin line="108" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:32" state="wit" actor="T" clause="1" part="text:0" span="20-22"><on route="1"/><on route="2"/></action>
      <action verb="operate" device="T:venster:32b" state="wit" actor="T" clause="1" part="text:0" span="24-27"><on route="1"/><on route="2"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="109" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 2.</text><origin line="109" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, lamp “Blok n.Hwd sp b” lights up.</text><origin line="110" cell="3"/></wording>
      </line>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-54"><on route="1"/><on route="2"/><place kind="points" name="2"/></action>
      <action verb="show" device="T:lamp:Blok n.Hwd sp b" state="lit" actor="trein" clause="2" part="text:1" span="14-29"><on route="1"/><on route="2"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="111" cell="1"/></label>
      <line>
        <wording><text>At T, venster 32 becomes free (red).</text><origin line="111" cell="3"/></wording>
      </line>
      <action verb="release" device="T:venster:32" state="rood" actor="T" clause="1" part="text:0" span="14-16"><on route="1"/><on route="2"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="112" cell="1"/></label>
      <line>
        <wording><text>T restores krukje …</text><origin line="112" cell="3"/></wording>
        <value first="1" last="1"><text>33L</text><origin line="113" cell="3"/></value>
        <value first="2" last="2"><text>33R</text><origin line="113" cell="4"/></value>
      </line>
      <action verb="restore" device="T:krukje:33L" actor="T" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="T:krukje:33R" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="114" cell="1"/></label>
      <line>
        <wording><text>T operates venster 33 (red).</text><origin line="114" cell="3"/></wording>
      </line>
      <line>
        <wording><text>At T, venster 32b becomes free (red).</text><origin line="115" cell="3"/></wording>
      </line>
      <action verb="operate" device="T:venster:33" state="rood" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/></action>
      <action verb="release" device="T:venster:32b" state="rood" actor="T" clause="2" part="text:1" span="14-17"><on route="1"/><on route="2"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="116" cell="1"/></label>
      <line>
        <wording><text>T restores handel …</text><origin line="116" cell="3"/></wording>
        <value first="1" last="1" status="corrected"><text>32, 18</text><raw>32, 10</raw><origin line="117" cell="3"/></value>
      </line>
      <action verb="restore" device="T:handel:32" actor="T" status="corrected" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:handel:18" actor="T" status="corrected" clause="1" part="value:0:1" span="4-6"><on route="1"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="118" cell="1"/></label>
      <line>
        <wording><text>The train passes signal 638. At T, lamp “Blok n.Hwd sp b” goes out.</text><origin line="118" cell="3"/></wording>
      </line>
      <partner><text>Trein</text><origin line="119" cell="3"/></partner>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-27"><on route="1"/><on route="2"/><place kind="signal" name="638"/></action>
      <action verb="show" device="T:lamp:Blok n.Hwd sp b" state="dark" actor="trein" clause="2" part="text:0" span="43-58"><on route="1"/><on route="2"/></action>
    </step>
  </procedure>
  <procedure id="t-naar-castricum-ia-ib" style="per-post" columns="1" scrambled="true">
    <title><text>Departure for Castricum from tracks Ia/Ib, IIa/IIb, IIIa/IIIb, IIIa/IVb, 6, 7, 8</text><origin line="122" cell="1"/></title>
    <post><text>T</text><raw>Post T</raw><origin line="121" cell="3"/></post>
    <sheet year="1968"/>
    <sheet/>
    <movement kind="departure" place="Castricum"><track>Ia/Ib</track><track>IIa/IIb</track><track>IIIa/IIIb</track><track>IIIa/IVb</track><track>6</track><track>7</track><track>8</track></movement>
    <header>
      <wording><text></text><origin line="124" cell="2"/></wording>
    </header>
    <route number="1" name="Ia/Ib, IIa/IIb, IIIa/IIIb, IIIa/IVb, 6, 7, 8"><track>Ia/Ib</track><track>IIa/IIb</track><track>IIIa/IIIb</track><track>IIIa/IVb</track><track>6</track><track>7</track><track>8</track></route>
    <step id="1">
      <label><text>1</text><origin line="123" cell="1"/></label>
      <line>
        <wording><text>T checks lamp “Blok n. Cas” (dark).</text><origin line="123" cell="2"/></wording>
      </line>
      <action verb="require-state" device="T:lamp:Blok n. Cas" state="dark" actor="T" clause="2" part="text:0" span="17-28"><on route="1"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="125" cell="1"/></label>
      <line>
        <wording><text>T rings III.</text><origin line="125" cell="2"/></wording>
      </line>
      <action verb="ring" actor="T" party="III" clause="1" part="text:0" span="8-11"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="126" cell="1"/></label>
      <line>
        <wording><text>A krukje whose name is lost must be normal.</text><origin line="126" cell="2"/></wording>
      </line>
      <action verb="require-normal" lost="krukje" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="127" cell="1"/></label>
      <line>
        <wording><text>A handel whose name is lost must be normal.</text><origin line="127" cell="2"/></wording>
      </line>
      <action verb="require-normal" lost="handel" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="128" cell="1"/></label>
      <line>
        <wording><text>T reverses a handel whose name is lost.</text><origin line="128" cell="2"/></wording>
      </line>
      <action verb="reverse" lost="handel" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="129" cell="1"/></label>
      <line>
        <wording><text>A venster whose name is lost becomes free (white).</text><origin line="129" cell="2"/></wording>
      </line>
      <action verb="release" lost="venster" state="wit" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="130" cell="1"/></label>
      <line>
        <wording><text>T reverses a krukje whose name is lost.</text><origin line="130" cell="2"/></wording>
      </line>
      <action verb="reverse" lost="krukje" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="131" cell="1"/></label>
      <line>
        <wording><text>T operates venster 1 (white).</text><origin line="131" cell="2"/></wording>
      </line>
      <action verb="operate" device="T:venster:1" state="wit" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="132" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 89.</text><origin line="132" cell="2"/></wording>
      </line>
      <partner><text>III(3)</text><origin line="132" cell="4"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-55"><on route="1"/><place kind="points" name="89"/></action>
      <reference post="III" step="3" part="partner:0" span="4-5"/>
    </step>
    <step id="10">
      <label><text>10</text><origin line="133" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “Blok n. Cas” lights up.</text><origin line="133" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="133" cell="4"/></partner>
      <action verb="show" device="T:lamp:Blok n. Cas" state="lit" actor="T" clause="1" part="text:0" span="14-25"><on route="1"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="134" cell="1"/></label>
      <line>
        <wording><text>At T, venster 1 becomes free (red).</text><origin line="134" cell="2"/></wording>
      </line>
      <partner><text>III (1) II (2)</text><origin line="134" cell="4"/></partner>
      <action verb="release" device="T:venster:1" state="rood" actor="T" clause="1" part="text:0" span="14-15"><on route="1"/></action>
      <reference post="III" step="1" part="partner:0" span="5-6"/>
      <reference post="II" step="2" part="partner:0" span="12-13"/>
    </step>
    <step id="11.2">
      <label><text>11</text><origin line="135" cell="1"/></label>
      <line>
        <wording><text>T restores a krukje whose name is lost.</text><origin line="135" cell="2"/></wording>
      </line>
      <action verb="restore" lost="krukje" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="136" cell="1"/></label>
      <line>
        <wording><text>T operates a venster whose name is lost (red).</text><origin line="136" cell="2"/></wording>
      </line>
      <action verb="operate" lost="venster" state="rood" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="137" cell="1"/></label>
      <line>
        <wording><text>T restores a handel whose name is lost.</text><origin line="137" cell="2"/></wording>
      </line>
      <action verb="restore" lost="handel" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="138" cell="1"/></label>
      <line>
        <wording status="repaired"><text>The train passes signal 801. At T, lamp “Blok n. Cas” goes out.</text><origin line="138" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="138" cell="4"/></partner>
      <action verb="pass" actor="trein" status="repaired" clause="1" part="text:0" span="24-27"><on route="1"/><place kind="signal" name="801"/></action>
      <action verb="show" device="T:lamp:Blok n. Cas" state="dark" actor="trein" status="repaired" clause="2" part="text:0" span="43-54"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="t-van-castricum-ib-iia" style="per-post" columns="10">
    <title><text>Arrival from Castricum on tracks Ib/IIa, Ib/Ia, IIb/IIa, IIb, IIIb/IIIa, IIIb, IVb/IIIa, 5, 6, 7</text><origin line="147" cell="1"/><origin line="170" cell="1"/></title>
    <post><text>T</text><raw>Post T</raw><origin line="170" cell="8"/></post>
    <sheet number="8" amendment="11"/>
    <movement kind="arrival" place="Castricum"><track>Ib/IIa</track><track>Ib/Ia</track><track>IIb/IIa</track><track>IIb</track><track>IIIb/IIIa</track><track>IIIb</track><track>IVb/IIIa</track><track>5</track><track>6</track><track>7</track></movement>
    <header>
      <wording><text></text><origin line="150" cell="2"/></wording>
      <value first="1" last="1"><text>I ^b</text><origin line="150" cell="3"/></value>
      <value first="2" last="2"><text>I ^b /II ^a</text><origin line="150" cell="4"/></value>
      <value first="3" last="3"><text>I ^b /I ^a</text><origin line="172" cell="1"/><origin line="150" cell="5"/></value>
      <value first="4" last="4"><text>II ^b /II ^a</text><origin line="172" cell="2"/></value>
      <value first="5" last="5"><text>II ^b</text><origin line="172" cell="3"/></value>
      <value first="6" last="6"><text>III ^b /III ^a</text><origin line="172" cell="4"/></value>
      <value first="7" last="7"><text>III ^b</text><origin line="172" cell="5"/></value>
      <value first="8" last="8"><text>IV ^b /III ^a</text><origin line="172" cell="6"/></value>
      <value first="9" last="9"><text>5</text><origin line="172" cell="7"/></value>
      <value first="10" last="10"><text>6,7</text><origin line="172" cell="8"/></value>
    </header>
    <route number="1" name="Ib"><track>Ib</track></route>
    <route number="2" name="Ib/IIa"><track>Ib/IIa</track></route>
    <route number="3" name="Ib/Ia"><track>Ib/Ia</track></route>
    <route number="4" name="IIb/IIa"><track>IIb/IIa</track></route>
    <route number="5" name="IIb"><track>IIb</track></route>
    <route number="6" name="IIIb/IIIa"><track>IIIb/IIIa</track></route>
    <route number="7" name="IIIb"><track>IIIb</track></route>
    <route number="8" name="IVb/IIIa"><track>IVb/IIIa</track></route>
    <route number="9" name="5"><track>5</track></route>
    <route number="10" name="6, 7"><track>6</track><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="149" cell="1"/></label>
      <line>
        <wording status="repaired"><text>The train approaches. At T, the bell rings. At T, lamp “Akd tr v. Cas” lights up.</text><origin line="149" cell="2"/><origin line="171" cell="1"/></wording>
      </line>
      <partner><text>trein</text><origin line="171" cell="9"/></partner>
      <action verb="approach" actor="trein" status="repaired" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/><place kind="signal" name="806"/></action>
      <action verb="show" device="T:bell:schel" state="ringing" actor="trein" status="repaired" clause="2" part="text:0" span="1-1"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="show" device="T:lamp:Akd tr v. Cas" state="lit" actor="trein" status="repaired" clause="3" part="text:0" span="58-71"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
    </step>
    <step id="2">
      <label><text>2</text><raw>&lt;u&gt;2&lt;/u&gt;</raw><origin line="151" cell="1"/></label>
      <line>
        <wording><text>T rings III. T rings I (only for Ib/IIa, Ib/Ia, IIb/IIa, IIIb/IIIa, IVb/IIIa). T rings II (only for 5, 6, 7).</text><origin line="151" cell="2"/></wording>
        <value first="1" last="1"><text>III</text><origin line="151" cell="3"/></value>
        <value first="2" last="4" placement="inferred"><text>III, I</text><origin line="173" cell="1"/><origin line="151" cell="5"/></value>
        <value first="5" last="5"><text>III</text><origin line="173" cell="3"/></value>
        <value first="6" last="6"><text>III, I</text><origin line="173" cell="4"/></value>
        <value first="7" last="7"><text>III</text><origin line="173" cell="5"/></value>
        <value first="8" last="8"><text>III, I</text><origin line="173" cell="6"/></value>
        <value first="9" last="10" placement="inferred"><text>III, II</text><origin line="173" cell="7"/></value>
      </line>
      <partner><text>III(2)</text><origin line="173" cell="9"/></partner>
      <partner><text>I(1)</text><origin line="174" cell="9"/></partner>
      <partner><text>II(1)</text><origin line="175" cell="9"/></partner>
      <action verb="ring" actor="T" party="III" clause="1" part="text:0" span="8-11"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <action verb="ring" actor="T" party="I" clause="1" part="text:0" span="8-11"><on route="2"/><on route="3"/><on route="4"/><on route="6"/><on route="8"/></action>
      <action verb="ring" actor="T" party="II" clause="1" part="text:0" span="8-11"><on route="9"/><on route="10"/></action>
      <reference post="III" step="2" part="partner:0" span="4-5"/>
      <reference post="I" step="1" part="partner:1" span="2-3"/>
      <reference post="II" step="1" part="partner:2" span="3-4"/>
    </step>
    <step id="3">
      <label><text>3</text><origin line="152" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At T, krukje … must be normal.</text><origin line="152" cell="2"/></wording>
        <value first="1" last="1"><text>1L, 5L, 7, 9, 11 t/m 15, 23, 24L</text><origin line="152" cell="3"/></value>
        <value first="2" last="2"><text>1, 5R, 7, 9, 11, t/m 15, 23, 24, 34L, 35</text><origin line="152" cell="4"/></value>
        <value first="3" last="3"><text>1,5,9,11 t/m 15, 23,24L,34L</text><origin line="176" cell="1"/><origin line="152" cell="5"/></value>
        <value first="4" last="4"><text>1,5,7,9R, 11 t/m 15 23,24,34L, 35R</text><origin line="176" cell="2"/></value>
        <value first="5" last="5"><text>1,5,7,9L, 11 t/m 15 23,24, 35L</text><origin line="176" cell="3"/></value>
        <value first="6" last="6"><text>1,2,3,5,7, 9,11R,12 t/m 15,27, 28,29,33, 34R,36,37</text><origin line="176" cell="4"/></value>
        <value first="7" last="7"><text>1,2,3,5,7 9,11L,12 t/m 15,27 28,33L, 34R,36,</text><origin line="176" cell="5"/></value>
        <value first="8" last="8"><text>1,2,3,5,7 9,11 t/m 14,27,28, 29,33,34R 36,37</text><origin line="176" cell="6"/></value>
        <value first="9" last="9"><text>1,2,3,5, 7,9,11, 13,15,29, 33R,37</text><origin line="176" cell="7"/></value>
        <value first="10" last="10"><text>1,2,3,5, 7,9,11, 14,15,29, 33R,37</text><origin line="176" cell="8"/></value>
      </line>
      <action verb="require-normal" device="T:krukje:1L" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:6" span="0-1"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:7" span="0-1"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:8" span="0-1"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:9" span="0-1"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:1" actor="T" clause="1" part="value:0:10" span="0-1"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:5L" actor="T" clause="1" part="value:0:1" span="4-6"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:5R" actor="T" clause="1" part="value:0:2" span="3-5"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:4" span="2-3"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:5" span="2-3"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:2" actor="T" clause="1" part="value:0:6" span="2-3"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:2" actor="T" clause="1" part="value:0:7" span="2-3"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:2" actor="T" clause="1" part="value:0:8" span="2-3"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:2" actor="T" clause="1" part="value:0:9" span="2-3"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:2" actor="T" clause="1" part="value:0:10" span="2-3"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:1" span="8-9"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:2" span="7-8"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:3" span="4-5"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:4" span="4-5"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:5" span="4-5"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:3" actor="T" clause="1" part="value:0:6" span="4-5"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:3" actor="T" clause="1" part="value:0:7" span="4-5"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:3" actor="T" clause="1" part="value:0:8" span="4-5"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:3" actor="T" clause="1" part="value:0:9" span="4-5"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:3" actor="T" clause="1" part="value:0:10" span="4-5"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:1" span="11-12"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:2" span="10-11"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:3" span="6-8"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:9R" actor="T" clause="1" part="value:0:4" span="6-8"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:9L" actor="T" clause="1" part="value:0:5" span="6-8"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:6" span="6-7"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:7" span="6-7"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:8" span="6-7"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:9" span="6-7"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:10" span="6-7"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:1" span="14-16"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:2" span="13-15"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:3" span="6-15"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:4" span="10-12"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:5" span="10-12"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:6" span="8-9"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:7" span="8-9"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:8" span="8-9"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:9" span="9-10"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:7" actor="T" clause="1" part="value:0:10" span="9-10"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:1" span="14-23"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:2" span="13-23"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:3" span="6-15"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:4" span="10-19"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:5" span="10-19"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:6" span="11-12"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:7" span="10-11"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:8" span="10-11"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:9" span="11-12"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:10" span="11-12"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:1" span="14-23"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:2" span="13-23"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:3" span="6-15"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:4" span="10-19"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:5" span="10-19"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:11R" actor="T" clause="1" part="value:0:6" span="13-16"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:11L" actor="T" clause="1" part="value:0:7" span="12-15"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:8" span="12-14"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:9" span="13-15"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:10" span="13-15"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:1" span="14-23"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:2" span="13-23"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:3" span="13-15"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:4" span="10-19"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:5" span="10-19"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:6" span="17-19"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:7" span="16-18"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:8" span="12-21"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:9" span="17-19"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:10" span="17-19"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:1" span="21-23"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:2" span="21-23"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:3" span="17-19"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:4" span="17-19"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:5" span="17-19"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:6" span="17-26"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:7" span="16-25"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:13" actor="T" clause="1" part="value:0:8" span="12-21"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:9" span="20-22"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:10" span="20-22"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:1" span="25-27"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:2" span="25-27"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:24L" actor="T" clause="1" part="value:0:3" span="20-23"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:4" span="20-22"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:23" actor="T" clause="1" part="value:0:5" span="20-22"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:6" span="17-26"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:7" span="16-25"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:14" actor="T" clause="1" part="value:0:8" span="19-21"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:9" span="23-25"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:10" span="23-25"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:24L" actor="T" clause="1" part="value:0:1" span="29-32"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" clause="1" part="value:0:2" span="29-31"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:34L" actor="T" clause="1" part="value:0:3" span="24-27"><on route="3"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" clause="1" part="value:0:4" span="23-25"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:24" actor="T" clause="1" part="value:0:5" span="23-25"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:6" span="24-26"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:15" actor="T" clause="1" part="value:0:7" span="23-25"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:8" span="22-24"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:33R" actor="T" clause="1" part="value:0:9" span="27-30"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:33R" actor="T" clause="1" part="value:0:10" span="27-30"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:34L" actor="T" clause="1" part="value:0:2" span="33-36"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:34L" actor="T" clause="1" part="value:0:4" span="26-29"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:35L" actor="T" clause="1" part="value:0:5" span="27-30"><on route="5"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:6" span="27-29"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:27" actor="T" clause="1" part="value:0:7" span="26-28"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" clause="1" part="value:0:8" span="25-27"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:9" span="31-33"><on route="9"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:10" span="31-33"><on route="10"/></action>
      <action verb="require-normal" device="T:krukje:35" actor="T" clause="1" part="value:0:2" span="38-40"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:35R" actor="T" clause="1" part="value:0:4" span="31-34"><on route="4"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" clause="1" part="value:0:6" span="31-33"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:28" actor="T" clause="1" part="value:0:7" span="29-31"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:8" span="29-31"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:29" actor="T" clause="1" part="value:0:6" span="34-36"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:33L" actor="T" clause="1" part="value:0:7" span="32-35"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" clause="1" part="value:0:8" span="32-34"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:33" actor="T" clause="1" part="value:0:6" span="37-39"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:34R" actor="T" clause="1" part="value:0:7" span="37-40"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:34R" actor="T" clause="1" part="value:0:8" span="35-38"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:34R" actor="T" clause="1" part="value:0:6" span="41-44"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:7" span="41-43"><on route="7"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:8" span="39-41"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" clause="1" part="value:0:6" span="45-47"><on route="6"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:8" span="42-44"><on route="8"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" clause="1" part="value:0:6" span="48-50"><on route="6"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="153" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At T, handel … must be normal.</text><origin line="153" cell="2"/></wording>
        <value first="1" last="1"><text>1, 13, 16</text><origin line="153" cell="3"/></value>
        <value first="2" last="2"><text>1</text><origin line="153" cell="4"/></value>
        <value first="3" last="3"><text>1, 7, 8,13,16</text><origin line="177" cell="1"/><origin line="153" cell="5"/></value>
        <value first="4" last="4"><text>7,8,13,16</text><origin line="177" cell="2"/></value>
        <value first="5" last="5"><text>7, 8</text><origin line="177" cell="3"/></value>
        <value first="6" last="6"><text>17,19,26, 28,31,37</text><origin line="177" cell="4"/></value>
        <value first="7" last="7"><text>17,19</text><origin line="177" cell="5"/></value>
        <value first="8" last="8"><text>17,19,20, 29</text><origin line="177" cell="6"/></value>
        <value first="9" last="9"><text>20,29</text><origin line="177" cell="7"/></value>
        <value first="10" last="10"><text>-</text><origin line="177" cell="8"/></value>
      </line>
      <action verb="require-normal" device="T:handel:1" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:1" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="T:handel:1" actor="T" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="T:handel:7" actor="T" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="require-normal" device="T:handel:7" actor="T" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="require-normal" device="T:handel:17" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="require-normal" device="T:handel:17" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="require-normal" device="T:handel:17" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="require-normal" device="T:handel:20" actor="T" clause="1" part="value:0:9" span="0-2"><on route="9"/></action>
      <action verb="require-normal" device="T:handel:13" actor="T" clause="1" part="value:0:1" span="3-5"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:7" actor="T" clause="1" part="value:0:3" span="3-4"><on route="3"/></action>
      <action verb="require-normal" device="T:handel:8" actor="T" clause="1" part="value:0:4" span="2-3"><on route="4"/></action>
      <action verb="require-normal" device="T:handel:8" actor="T" clause="1" part="value:0:5" span="3-4"><on route="5"/></action>
      <action verb="require-normal" device="T:handel:19" actor="T" clause="1" part="value:0:6" span="3-5"><on route="6"/></action>
      <action verb="require-normal" device="T:handel:19" actor="T" clause="1" part="value:0:7" span="3-5"><on route="7"/></action>
      <action verb="require-normal" device="T:handel:19" actor="T" clause="1" part="value:0:8" span="3-5"><on route="8"/></action>
      <action verb="require-normal" device="T:handel:29" actor="T" clause="1" part="value:0:9" span="3-5"><on route="9"/></action>
      <action verb="require-normal" device="T:handel:16" actor="T" clause="1" part="value:0:1" span="7-9"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:8" actor="T" clause="1" part="value:0:3" span="6-7"><on route="3"/></action>
      <action verb="require-normal" device="T:handel:13" actor="T" clause="1" part="value:0:4" span="4-6"><on route="4"/></action>
      <action verb="require-normal" device="T:handel:26" actor="T" clause="1" part="value:0:6" span="6-8"><on route="6"/></action>
      <action verb="require-normal" device="T:handel:20" actor="T" clause="1" part="value:0:8" span="6-8"><on route="8"/></action>
      <action verb="require-normal" device="T:handel:13" actor="T" clause="1" part="value:0:3" span="8-10"><on route="3"/></action>
      <action verb="require-normal" device="T:handel:16" actor="T" clause="1" part="value:0:4" span="7-9"><on route="4"/></action>
      <action verb="require-normal" device="T:handel:28" actor="T" clause="1" part="value:0:6" span="10-12"><on route="6"/></action>
      <action verb="require-normal" device="T:handel:29" actor="T" clause="1" part="value:0:8" span="10-12"><on route="8"/></action>
      <action verb="require-normal" device="T:handel:16" actor="T" clause="1" part="value:0:3" span="11-13"><on route="3"/></action>
      <action verb="require-normal" device="T:handel:31" actor="T" clause="1" part="value:0:6" span="13-15"><on route="6"/></action>
      <action verb="require-normal" device="T:handel:37" actor="T" clause="1" part="value:0:6" span="16-18"><on route="6"/></action>
    </step>
    <step id="5">
      <label><text>5</text><raw>&lt;u&gt;5&lt;/u&gt;</raw><origin line="154" cell="1"/></label>
      <line>
        <wording><text>T reverses handel …</text><origin line="154" cell="2"/></wording>
        <value first="1" last="1"><text>5</text><origin line="154" cell="3"/></value>
        <value first="2" last="2"><text>7, 8, 10</text><origin line="154" cell="4"/></value>
        <value first="3" last="3"><text>10</text><origin line="178" cell="1"/><origin line="154" cell="5"/></value>
        <value first="4" last="4"><text>10,15</text><origin line="178" cell="2"/></value>
        <value first="5" last="5"><text>3</text><origin line="178" cell="3"/></value>
        <value first="6" last="6"><text>18,32</text><origin line="178" cell="4"/></value>
        <value first="7" last="7"><text>18,24</text><origin line="178" cell="5"/></value>
        <value first="8" last="8"><text>21,26,28, 30</text><origin line="178" cell="6"/></value>
        <value first="9" last="9"><text>-</text><origin line="178" cell="7"/></value>
        <value first="10" last="10"><text>-</text><origin line="178" cell="8"/></value>
      </line>
      <action verb="reverse" device="T:handel:5" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="T:handel:7" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="reverse" device="T:handel:10" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="T:handel:10" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="T:handel:3" actor="T" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="reverse" device="T:handel:18" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="reverse" device="T:handel:18" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="reverse" device="T:handel:21" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="reverse" device="T:handel:8" actor="T" clause="1" part="value:0:2" span="3-4"><on route="2"/></action>
      <action verb="reverse" device="T:handel:15" actor="T" clause="1" part="value:0:4" span="3-5"><on route="4"/></action>
      <action verb="reverse" device="T:handel:32" actor="T" clause="1" part="value:0:6" span="3-5"><on route="6"/></action>
      <action verb="reverse" device="T:handel:24" actor="T" clause="1" part="value:0:7" span="3-5"><on route="7"/></action>
      <action verb="reverse" device="T:handel:26" actor="T" clause="1" part="value:0:8" span="3-5"><on route="8"/></action>
      <action verb="reverse" device="T:handel:10" actor="T" clause="1" part="value:0:2" span="6-8"><on route="2"/></action>
      <action verb="reverse" device="T:handel:28" actor="T" clause="1" part="value:0:8" span="6-8"><on route="8"/></action>
      <action verb="reverse" device="T:handel:30" actor="T" clause="1" part="value:0:8" span="10-12"><on route="8"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="155" cell="1"/></label>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="155" cell="2"/></wording>
        <value first="1" last="3" placement="inferred"><text>7</text><origin line="179" cell="1"/><origin line="155" cell="5"/></value>
        <value first="4" last="5" placement="inferred"><text>9</text><origin line="179" cell="2"/></value>
        <value first="6" last="7" placement="inferred"><text>11</text><origin line="179" cell="4"/></value>
        <value first="8" last="8"><text>15</text><origin line="179" cell="6"/></value>
        <value first="9" last="10" placement="inferred"><text>12</text><origin line="179" cell="7"/></value>
      </line>
      <partner><text>III(8)</text><origin line="179" cell="9"/></partner>
      <action verb="release" device="T:venster:7" state="wit" actor="T" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="release" device="T:venster:9" state="wit" actor="T" status="inferred" clause="1" part="value:0:4" span="0-1"><on route="4"/><on route="5"/></action>
      <action verb="release" device="T:venster:11" state="wit" actor="T" status="inferred" clause="1" part="value:0:6" span="0-2"><on route="6"/><on route="7"/></action>
      <action verb="release" device="T:venster:15" state="wit" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="release" device="T:venster:12" state="wit" actor="T" status="inferred" clause="1" part="value:0:9" span="0-2"><on route="9"/><on route="10"/></action>
      <reference post="III" step="8" part="partner:0" span="4-5"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="156" cell="1"/></label>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="156" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="156" cell="3"/></value>
        <value first="2" last="2"><text>8</text><origin line="156" cell="4"/></value>
        <value first="3" last="3"><text>6</text><origin line="180" cell="1"/><origin line="156" cell="5"/></value>
        <value first="4" last="4"><text>8</text><origin line="180" cell="2"/></value>
        <value first="5" last="5"><text>-</text><origin line="180" cell="3"/></value>
        <value first="6" last="6"><text>10</text><origin line="180" cell="4"/></value>
        <value first="7" last="7"><text>-</text><origin line="180" cell="5"/></value>
        <value first="8" last="8"><text>10</text><origin line="180" cell="6"/></value>
        <value first="9" last="9"><text>-</text><origin line="180" cell="7"/></value>
        <value first="10" last="10"><text>-</text><origin line="180" cell="8"/></value>
      </line>
      <partner><text>I(5)</text><origin line="180" cell="9"/></partner>
      <action verb="release" device="T:venster:8" state="wit" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="release" device="T:venster:6" state="wit" actor="T" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="release" device="T:venster:8" state="wit" actor="T" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="release" device="T:venster:10" state="wit" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="release" device="T:venster:10" state="wit" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <reference post="I" step="5" part="partner:0" span="2-3"/>
    </step>
    <step id="8">
      <label><text>8</text><origin line="157" cell="1"/></label>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="157" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="157" cell="3"/></value>
        <value first="2" last="2"><text>—</text><origin line="157" cell="4"/></value>
        <value first="3" last="3"><text>-</text><origin line="181" cell="1"/></value>
        <value first="4" last="4"><text>-</text><origin line="181" cell="2"/></value>
        <value first="5" last="5"><text>-</text><origin line="181" cell="3"/></value>
        <value first="6" last="6"><text>-</text><origin line="181" cell="4"/></value>
        <value first="7" last="7"><text>-</text><origin line="181" cell="5"/></value>
        <value first="8" last="8"><text>-</text><origin line="181" cell="6"/></value>
        <value first="9" last="9"><text>14</text><origin line="181" cell="7"/></value>
        <value first="10" last="10"><text>13</text><origin line="181" cell="8"/></value>
      </line>
      <partner><text>II(6)</text><origin line="181" cell="9"/></partner>
      <action verb="release" device="T:venster:14" state="wit" actor="T" clause="1" part="value:0:9" span="0-2"><on route="9"/></action>
      <action verb="release" device="T:venster:13" state="wit" actor="T" clause="1" part="value:0:10" span="0-2"><on route="10"/></action>
      <reference post="II" step="6" part="partner:0" span="3-4"/>
    </step>
    <step id="9">
      <label><text>9</text><raw>&lt;u&gt;9&lt;/u&gt;</raw><origin line="158" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje …</text><origin line="158" cell="2"/></wording>
        <value first="1" last="1"><text>5R</text><origin line="158" cell="3"/></value>
        <value first="2" last="2"><text>5L</text><origin line="158" cell="4"/></value>
        <value first="3" last="3"><text>7</text><origin line="182" cell="1"/><origin line="158" cell="5"/></value>
        <value first="4" last="4"><text>9L</text><origin line="182" cell="2"/></value>
        <value first="5" last="5"><text>9R</text><origin line="182" cell="3"/></value>
        <value first="6" last="6"><text>11L</text><origin line="182" cell="4"/></value>
        <value first="7" last="7"><text>11R</text><origin line="182" cell="5"/></value>
        <value first="8" last="8"><text>15</text><origin line="182" cell="6"/></value>
        <value first="9" last="9"><text>12 en 14</text><origin line="182" cell="7"/></value>
        <value first="10" last="10"><text>12 en 13</text><origin line="182" cell="8"/></value>
      </line>
      <action verb="reverse" device="T:krukje:5R" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:5L" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="T:krukje:7" actor="T" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="reverse" device="T:krukje:9L" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="T:krukje:9R" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="T:krukje:11L" actor="T" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="reverse" device="T:krukje:11R" actor="T" clause="1" part="value:0:7" span="0-3"><on route="7"/></action>
      <action verb="reverse" device="T:krukje:15" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="reverse" device="T:krukje:12" actor="T" clause="1" part="value:0:9" span="0-2"><on route="9"/></action>
      <action verb="reverse" device="T:krukje:12" actor="T" clause="1" part="value:0:10" span="0-2"><on route="10"/></action>
      <action verb="reverse" device="T:krukje:14" actor="T" clause="1" part="value:0:9" span="6-8"><on route="9"/></action>
      <action verb="reverse" device="T:krukje:13" actor="T" clause="1" part="value:0:10" span="6-8"><on route="10"/></action>
    </step>
    <step id="10">
      <label><text>10</text><raw>&lt;u&gt;10&lt;/u&gt;</raw><origin line="159" cell="1"/></label>
      <line>
        <wording><text>T operates venster 16 (white).</text><origin line="159" cell="2"/></wording>
      </line>
      <partner><text>III(9)</text><origin line="183" cell="9"/></partner>
      <action verb="operate" device="T:venster:16" state="wit" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <reference post="III" step="9" part="partner:0" span="4-5"/>
    </step>
    <step id="11">
      <label><text>11</text><raw>&lt;u&gt;11&lt;/u&gt;</raw><origin line="160" cell="1"/></label>
      <line>
        <wording><text>T rings III (only for Ib, Ib/IIa, Ib/Ia, IIb/IIa, IIb, IIIb/IIIa, IIIb, IVb/IIIa).</text><origin line="160" cell="2"/></wording>
        <value first="1" last="8" placement="inferred"><text>III</text><origin line="184" cell="1"/></value>
        <value first="9" last="9" placement="inferred"><text>-</text><origin line="184" cell="8"/></value>
        <value first="10" last="10" placement="inferred"><text>-</text><origin line="184" cell="9"/></value>
      </line>
      <partner><text>III(15)</text><origin line="184" cell="10"/></partner>
      <action verb="ring" actor="T" party="III" clause="1" part="text:0" span="8-11"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/></action>
      <reference post="III" step="15" part="partner:0" span="4-6"/>
    </step>
    <step id="12">
      <label><text>12</text><origin line="161" cell="1"/></label>
      <line>
        <wording><text>At T, venster 16 becomes free (red).</text><origin line="161" cell="2"/></wording>
      </line>
      <partner><text>III(16)</text><origin line="185" cell="9"/></partner>
      <action verb="release" device="T:venster:16" state="rood" actor="T" clause="1" part="text:0" span="14-16"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><on route="7"/><on route="8"/><on route="9"/><on route="10"/></action>
      <reference post="III" step="16" part="partner:0" span="4-6"/>
    </step>
    <step id="13">
      <label><text>13</text><raw>&lt;u&gt;13&lt;/u&gt;</raw><origin line="162" cell="1"/></label>
      <line>
        <wording><text>T restores krukje …</text><origin line="162" cell="2"/></wording>
        <value first="1" last="1"><text>5R</text><origin line="162" cell="3"/></value>
        <value first="2" last="2"><text>5L</text><origin line="162" cell="4"/></value>
        <value first="3" last="3"><text>7</text><origin line="186" cell="1"/><origin line="162" cell="5"/></value>
        <value first="4" last="4"><text>9L</text><origin line="186" cell="2"/></value>
        <value first="5" last="5"><text>9R</text><origin line="186" cell="3"/></value>
        <value first="6" last="6"><text>11L</text><origin line="186" cell="4"/></value>
        <value first="7" last="7"><text>11R</text><origin line="186" cell="5"/></value>
        <value first="8" last="8"><text>15</text><origin line="186" cell="6"/></value>
        <value first="9" last="9"><text>14 en 12</text><origin line="186" cell="7"/></value>
        <value first="10" last="10"><text>13 en 12</text><origin line="186" cell="8"/></value>
      </line>
      <action verb="restore" device="T:krukje:5R" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:krukje:5L" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="T:krukje:7" actor="T" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="restore" device="T:krukje:9L" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="T:krukje:9R" actor="T" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="T:krukje:11L" actor="T" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="restore" device="T:krukje:11R" actor="T" clause="1" part="value:0:7" span="0-3"><on route="7"/></action>
      <action verb="restore" device="T:krukje:15" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="restore" device="T:krukje:14" actor="T" clause="1" part="value:0:9" span="0-2"><on route="9"/></action>
      <action verb="restore" device="T:krukje:13" actor="T" clause="1" part="value:0:10" span="0-2"><on route="10"/></action>
      <action verb="restore" device="T:krukje:12" actor="T" clause="1" part="value:0:9" span="6-8"><on route="9"/></action>
      <action verb="restore" device="T:krukje:12" actor="T" clause="1" part="value:0:10" span="6-8"><on route="10"/></action>
    </step>
    <step id="14">
      <label><text>14</text><raw>&lt;u&gt;14&lt;/u&gt;</raw><origin line="163" cell="1"/></label>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="163" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="163" cell="3"/></value>
        <value first="2" last="2"><text>—</text><origin line="163" cell="4"/></value>
        <value first="3" last="3"><text>-</text><origin line="187" cell="1"/></value>
        <value first="4" last="4"><text>-</text><origin line="187" cell="2"/></value>
        <value first="5" last="5"><text>-</text><origin line="187" cell="3"/></value>
        <value first="6" last="6"><text>-</text><origin line="187" cell="4"/></value>
        <value first="7" last="7"><text>-</text><origin line="187" cell="5"/></value>
        <value first="8" last="8"><text>-</text><origin line="187" cell="6"/></value>
        <value first="9" last="9"><text>14</text><origin line="187" cell="7"/></value>
        <value first="10" last="10"><text>13</text><origin line="187" cell="8"/></value>
      </line>
      <partner><text>II(11)</text><origin line="187" cell="9"/></partner>
      <action verb="operate" device="T:venster:14" state="rood" actor="T" clause="1" part="value:0:9" span="0-2"><on route="9"/></action>
      <action verb="operate" device="T:venster:13" state="rood" actor="T" clause="1" part="value:0:10" span="0-2"><on route="10"/></action>
      <reference post="II" step="11" part="partner:0" span="3-5"/>
    </step>
    <step id="15">
      <label><text>15</text><raw>&lt;u&gt;15&lt;/u&gt;</raw><origin line="164" cell="1"/></label>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="164" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="164" cell="3"/></value>
        <value first="2" last="2"><text>8</text><origin line="164" cell="4"/></value>
        <value first="3" last="3"><text>6</text><origin line="188" cell="1"/><origin line="164" cell="5"/></value>
        <value first="4" last="4"><text>8</text><origin line="188" cell="2"/></value>
        <value first="5" last="5"><text>-</text><origin line="188" cell="3"/></value>
        <value first="6" last="6"><text>10</text><origin line="188" cell="4"/></value>
        <value first="7" last="7"><text>-</text><origin line="188" cell="5"/></value>
        <value first="8" last="8"><text>10</text><origin line="188" cell="6"/></value>
        <value first="9" last="9"><text>-</text><origin line="188" cell="7"/></value>
        <value first="10" last="10"><text>-</text><origin line="188" cell="8"/></value>
      </line>
      <partner><text>I(8)</text><origin line="188" cell="9"/></partner>
      <action verb="operate" device="T:venster:8" state="rood" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="operate" device="T:venster:6" state="rood" actor="T" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="operate" device="T:venster:8" state="rood" actor="T" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="operate" device="T:venster:10" state="rood" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="operate" device="T:venster:10" state="rood" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <reference post="I" step="8" part="partner:0" span="2-3"/>
    </step>
    <step id="16">
      <label><text>16</text><raw>&lt;u&gt;16&lt;/u&gt;</raw><origin line="165" cell="1"/></label>
      <line>
        <wording><text>T operates venster … (red).</text><origin line="165" cell="2"/></wording>
        <value first="1" last="3" placement="inferred"><text>7</text><origin line="189" cell="1"/><origin line="165" cell="5"/></value>
        <value first="4" last="5" placement="inferred"><text>9</text><origin line="189" cell="2"/></value>
        <value first="6" last="7" placement="inferred"><text>11</text><origin line="189" cell="4"/></value>
        <value first="8" last="8"><text>15</text><origin line="189" cell="6"/></value>
        <value first="9" last="10" placement="inferred"><text>12</text><origin line="189" cell="7"/></value>
      </line>
      <partner><text>III(17)</text><origin line="189" cell="9"/></partner>
      <action verb="operate" device="T:venster:7" state="rood" actor="T" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="operate" device="T:venster:9" state="rood" actor="T" status="inferred" clause="1" part="value:0:4" span="0-1"><on route="4"/><on route="5"/></action>
      <action verb="operate" device="T:venster:11" state="rood" actor="T" status="inferred" clause="1" part="value:0:6" span="0-2"><on route="6"/><on route="7"/></action>
      <action verb="operate" device="T:venster:15" state="rood" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="operate" device="T:venster:12" state="rood" actor="T" status="inferred" clause="1" part="value:0:9" span="0-2"><on route="9"/><on route="10"/></action>
      <reference post="III" step="17" part="partner:0" span="4-6"/>
    </step>
    <step id="17">
      <label><text>17</text><raw>&lt;u&gt;17&lt;/u&gt;</raw><origin line="166" cell="1"/></label>
      <line>
        <wording><text>T restores handel …</text><origin line="166" cell="2"/></wording>
        <value first="1" last="1"><text>5</text><origin line="166" cell="3"/></value>
        <value first="2" last="2"><text>10, 8, 7</text><origin line="166" cell="4"/></value>
        <value first="3" last="3"><text>10</text><origin line="190" cell="1"/><origin line="166" cell="5"/></value>
        <value first="4" last="4"><text>15,10</text><origin line="190" cell="2"/></value>
        <value first="5" last="5"><text>3</text><origin line="190" cell="3"/></value>
        <value first="6" last="6"><text>32,18</text><origin line="190" cell="4"/></value>
        <value first="7" last="7"><text>18 24,</text><origin line="190" cell="5"/></value>
        <value first="8" last="8"><text>30,28,26, 21</text><origin line="190" cell="6"/></value>
        <value first="9" last="9"><text>-</text><origin line="190" cell="7"/></value>
        <value first="10" last="10"><text>-</text><origin line="190" cell="8"/></value>
      </line>
      <action verb="restore" device="T:handel:5" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="T:handel:10" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="T:handel:10" actor="T" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="T:handel:15" actor="T" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="T:handel:3" actor="T" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="restore" device="T:handel:32" actor="T" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="restore" device="T:handel:18" actor="T" clause="1" part="value:0:7" span="0-2"><on route="7"/></action>
      <action verb="restore" device="T:handel:30" actor="T" clause="1" part="value:0:8" span="0-2"><on route="8"/></action>
      <action verb="restore" device="T:handel:8" actor="T" clause="1" part="value:0:2" span="4-5"><on route="2"/></action>
      <action verb="restore" device="T:handel:10" actor="T" clause="1" part="value:0:4" span="3-5"><on route="4"/></action>
      <action verb="restore" device="T:handel:18" actor="T" clause="1" part="value:0:6" span="3-5"><on route="6"/></action>
      <action verb="restore" device="T:handel:24" actor="T" clause="1" part="value:0:7" span="3-5"><on route="7"/></action>
      <action verb="restore" device="T:handel:28" actor="T" clause="1" part="value:0:8" span="3-5"><on route="8"/></action>
      <action verb="restore" device="T:handel:7" actor="T" clause="1" part="value:0:2" span="7-8"><on route="2"/></action>
      <action verb="restore" device="T:handel:26" actor="T" clause="1" part="value:0:8" span="6-8"><on route="8"/></action>
      <action verb="restore" device="T:handel:21" actor="T" clause="1" part="value:0:8" span="10-12"><on route="8"/></action>
    </step>
  </procedure>
  <procedure id="t-openen-sluiten-van-brug" style="per-post" columns="1">
    <title><text>Working the bridge</text><origin line="193" cell="2"/></title>
    <post><text>T</text><raw>Post T</raw><origin line="192" cell="3"/></post>
    <sheet number="9" year="1968"/>
    <movement kind="bridge" place=""/>
    <route number="1" name=""/>
    <step id="1">
      <label><text>1</text><origin line="194" cell="1"/></label>
      <line>
        <wording status="repaired"><text>T receives a bell signal from IV.</text><origin line="194" cell="2"/></wording>
      </line>
      <partner><text>IV(1)</text><origin line="194" cell="4"/></partner>
      <action verb="receive" actor="T" party="IV" status="repaired" clause="1" part="text:0" span="30-32"><on route="1"/></action>
      <reference post="IV" step="1" part="partner:0" span="3-4"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="195" cell="1"/></label>
      <line>
        <wording><text>At T, venster 31 must be free (red).</text><origin line="195" cell="2"/></wording>
      </line>
      <action verb="require-free" device="T:venster:31" state="rood" actor="T" clause="2" part="text:0" span="14-16"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="196" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At T, krukjes 33, 34, 35, 36, 37 must be normal.</text><origin line="196" cell="2"/></wording>
      </line>
      <action verb="require-normal" device="T:krukje:33" actor="T" status="repaired" clause="1" part="text:0" span="14-16"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:34" actor="T" status="repaired" clause="1" part="text:0" span="18-20"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:35" actor="T" status="repaired" clause="1" part="text:0" span="22-24"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:36" actor="T" status="repaired" clause="1" part="text:0" span="26-28"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:37" actor="T" status="repaired" clause="1" part="text:0" span="30-32"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="197" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 25.</text><origin line="197" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:25" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="198" cell="1"/></label>
      <line>
        <wording><text>T operates venster 25 (green).</text><origin line="198" cell="2"/></wording>
      </line>
      <partner><text>IV(2)</text><origin line="198" cell="4"/></partner>
      <action verb="operate" device="T:venster:25" state="groen" actor="T" clause="1" part="text:0" span="19-21"><on route="1"/></action>
      <reference post="IV" step="2" part="partner:0" span="3-4"/>
    </step>
    <step id="6">
      <label><text>6</text><origin line="199" cell="1"/></label>
      <line>
        <wording><text>At T, venster 25 becomes free (white).</text><origin line="199" cell="2"/></wording>
      </line>
      <partner><text>IV(12)</text><origin line="199" cell="4"/></partner>
      <action verb="release" device="T:venster:25" state="wit" actor="T" clause="1" part="text:0" span="14-16"><on route="1"/></action>
      <reference post="IV" step="12" part="partner:0" span="3-5"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="200" cell="1"/></label>
      <line>
        <wording><text>T restores krukje 25.</text><origin line="200" cell="2"/></wording>
      </line>
      <action verb="restore" device="T:krukje:25" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="i-van-heerhugowaard-ia" style="per-post" columns="1" scrambled="true">
    <title status="repaired"><text>Arrival from Heerhugowaard=Broek op Langendijk on tracks Ia, IIa, IIIa, IVa, 6, 7</text><origin line="204" cell="1"/></title>
    <post><text>I</text><raw>Post I</raw><origin line="203" cell="3"/></post>
    <movement kind="arrival" place="Heerhugowaard=Broek op Langendijk"><track>Ia</track><track>IIa</track><track>IIIa</track><track>IVa</track><track>6</track><track>7</track></movement>
    <header>
      <wording><text></text><origin line="205" cell="2"/></wording>
    </header>
    <route number="1" name="Ia, IIa, IIIa, IVa, 6, 7"><track>Ia</track><track>IIa</track><track>IIIa</track><track>IVa</track><track>6</track><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="205" cell="1"/></label>
      <line>
        <wording status="repaired"><text>I receives a bell signal from T.</text><origin line="205" cell="2"/></wording>
      </line>
      <partner><text>T(2)</text><origin line="205" cell="4"/></partner>
      <action verb="receive" actor="I" party="T" status="repaired" clause="1" part="text:0" span="30-31"><on route="1"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="206" cell="1"/></label>
      <line>
        <wording><text>I rings.</text><origin line="206" cell="2"/></wording>
      </line>
      <partner><text>II(1)</text><origin line="206" cell="4"/></partner>
      <action verb="ring" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <reference post="II" step="1" part="partner:0" span="3-4"/>
    </step>
    <step id="3">
      <label><text>3</text><origin line="207" cell="1"/></label>
      <line>
        <wording><text>A krukje whose name is lost must be normal.</text><origin line="207" cell="2"/></wording>
      </line>
      <action verb="require-normal" lost="krukje" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="208" cell="1"/></label>
      <line>
        <wording><text>A handel whose name is lost must be normal.</text><origin line="208" cell="2"/></wording>
      </line>
      <action verb="require-normal" lost="handel" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="209" cell="1"/></label>
      <line>
        <wording><text>I reverses a handel whose name is lost.</text><origin line="209" cell="2"/></wording>
      </line>
      <action verb="reverse" lost="handel" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="210" cell="1"/></label>
      <line>
        <wording><text>A venster whose name is lost becomes free (white).</text><origin line="210" cell="2"/></wording>
      </line>
      <partner><text>II(6)</text><origin line="210" cell="4"/></partner>
      <action verb="release" lost="venster" state="wit" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <reference post="II" step="6" part="partner:0" span="3-4"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="211" cell="1"/></label>
      <line>
        <wording><text>I reverses a krukje whose name is lost.</text><origin line="211" cell="2"/></wording>
      </line>
      <partner><text>II(6)</text><origin line="211" cell="4"/></partner>
      <action verb="reverse" lost="krukje" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <reference post="II" step="6" part="partner:0" span="3-4"/>
    </step>
    <step id="8">
      <label><text>8</text><origin line="212" cell="1"/></label>
      <line>
        <wording><text>I operates venster 11 (white).</text><origin line="212" cell="2"/></wording>
      </line>
      <partner><text>T(7)</text><origin line="212" cell="4"/></partner>
      <action verb="operate" device="I:venster:11" state="wit" actor="I" clause="1" part="text:0" span="19-21"><on route="1"/></action>
      <reference post="T" step="7" part="partner:0" span="2-3"/>
    </step>
    <step id="9">
      <label><text>9</text><origin line="213" cell="1"/></label>
      <line>
        <wording><text>At I, venster 11 becomes free (red).</text><origin line="213" cell="2"/></wording>
      </line>
      <partner><text>T(14)</text><origin line="213" cell="4"/></partner>
      <action verb="release" device="I:venster:11" state="rood" actor="I" clause="1" part="text:0" span="14-16"><on route="1"/></action>
      <reference post="T" step="14" part="partner:0" span="2-4"/>
    </step>
    <step id="10">
      <label><text>10</text><origin line="214" cell="1"/></label>
      <line>
        <wording><text>I restores a krukje whose name is lost.</text><origin line="214" cell="2"/></wording>
      </line>
      <partner><text>II(7)</text><origin line="214" cell="4"/></partner>
      <action verb="restore" lost="krukje" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <reference post="II" step="7" part="partner:0" span="3-4"/>
    </step>
    <step id="11">
      <label><text>11</text><origin line="215" cell="1"/></label>
      <line>
        <wording><text>I operates a venster whose name is lost (red).</text><origin line="215" cell="2"/></wording>
      </line>
      <partner><text>II(7)</text><origin line="215" cell="4"/></partner>
      <action verb="operate" lost="venster" state="rood" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <reference post="II" step="7" part="partner:0" span="3-4"/>
    </step>
    <step id="12">
      <label><text>12</text><origin line="216" cell="1"/></label>
      <line>
        <wording><text>I restores a handel whose name is lost.</text><origin line="216" cell="2"/></wording>
      </line>
      <partner><text>II(7)</text><origin line="216" cell="4"/></partner>
      <action verb="restore" lost="handel" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <reference post="II" step="7" part="partner:0" span="3-4"/>
    </step>
  </procedure>
  <procedure id="i-naar-heerhugowaard-a-ia" style="per-post" columns="6">
    <title status="repaired"><text>Departure for Heerhugowaard=Broek op Langendijk from tracks Ia, IIa, IIIa, IVa, 6, 7 via track A</text><origin line="219" cell="1"/></title>
    <post><text>I</text><raw>Post I</raw><origin line="218" cell="2"/></post>
    <movement kind="departure" place="Heerhugowaard=Broek op Langendijk"><track>Ia</track><track>IIa</track><track>IIIa</track><track>IVa</track><track>6</track><track>7</track><via>A</via></movement>
    <header>
      <wording><text></text><origin line="220" cell="2"/></wording>
      <value first="1" last="1"><text>I ^a</text><origin line="220" cell="3"/></value>
      <value first="2" last="2"><text>II ^a</text><origin line="220" cell="4"/></value>
      <value first="3" last="3"><text>III ^a</text><origin line="220" cell="5"/></value>
      <value first="4" last="4"><text>IV ^a</text><origin line="220" cell="6"/></value>
      <value first="5" last="5"><text>6</text><origin line="220" cell="7"/></value>
      <value first="6" last="6"><text>7</text><origin line="220" cell="8"/></value>
    </header>
    <route number="1" name="Ia" via="A"><track>Ia</track></route>
    <route number="2" name="IIa" via="A"><track>IIa</track></route>
    <route number="3" name="IIIa" via="A"><track>IIIa</track></route>
    <route number="4" name="IVa" via="A"><track>IVa</track></route>
    <route number="5" name="6" via="A"><track>6</track></route>
    <route number="6" name="7" via="A"><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="220" cell="1"/></label>
      <line>
        <wording><text>I receives a bell signal from T.</text><origin line="220" cell="2"/></wording>
      </line>
      <partner><text>T(2)</text><origin line="219" cell="8"/></partner>
      <action verb="receive" actor="I" party="T" clause="1" part="text:0" span="30-31"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="221" cell="1"/></label>
      <line>
        <wording><text>At I, krukje … must be normal.</text><origin line="221" cell="2"/></wording>
        <value first="1" last="1"><text>9, 10L, 11, 17R, 18, 19, 20</text><origin line="221" cell="3"/></value>
        <value first="2" last="2"><text>11, 17L, 18, 19, 20</text><origin line="221" cell="4"/></value>
        <value first="3" last="3"><text>10R, 11 t/m 17, 19, 20</text><origin line="221" cell="5"/></value>
        <value first="4" last="4"><text>10R, 11 t/m 18, 20</text><origin line="221" cell="6"/></value>
        <value first="5" last="5"><text>7, 8, 10R, 11 t/m 19, 20R</text><origin line="221" cell="7"/></value>
        <value first="6" last="6"><text>7, 8, 10R, 11 t/m 19, 20L</text><origin line="221" cell="8"/></value>
      </line>
      <action verb="require-normal" device="I:krukje:9" actor="I" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:10R" actor="I" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:10R" actor="I" clause="1" part="value:0:4" span="0-3"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:7" actor="I" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:7" actor="I" clause="1" part="value:0:6" span="0-1"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:10L" actor="I" clause="1" part="value:0:1" span="3-6"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:17L" actor="I" clause="1" part="value:0:2" span="4-7"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" clause="1" part="value:0:3" span="5-7"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" clause="1" part="value:0:4" span="5-7"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:8" actor="I" clause="1" part="value:0:5" span="3-4"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:8" actor="I" clause="1" part="value:0:6" span="3-4"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" clause="1" part="value:0:1" span="8-10"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:18" actor="I" clause="1" part="value:0:2" span="9-11"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:12" actor="I" clause="1" part="value:0:3" span="5-14"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:12" actor="I" clause="1" part="value:0:4" span="5-14"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:10R" actor="I" clause="1" part="value:0:5" span="6-9"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:10R" actor="I" clause="1" part="value:0:6" span="6-9"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:17R" actor="I" clause="1" part="value:0:1" span="12-15"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:19" actor="I" clause="1" part="value:0:2" span="13-15"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:13" actor="I" clause="1" part="value:0:3" span="5-14"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:13" actor="I" clause="1" part="value:0:4" span="5-14"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" clause="1" part="value:0:5" span="11-13"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" clause="1" part="value:0:6" span="11-13"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:18" actor="I" clause="1" part="value:0:1" span="17-19"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" clause="1" part="value:0:2" span="17-19"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:14" actor="I" clause="1" part="value:0:3" span="5-14"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:14" actor="I" clause="1" part="value:0:4" span="5-14"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:12" actor="I" clause="1" part="value:0:5" span="11-20"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:12" actor="I" clause="1" part="value:0:6" span="11-20"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:19" actor="I" clause="1" part="value:0:1" span="21-23"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" clause="1" part="value:0:3" span="5-14"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" clause="1" part="value:0:4" span="5-14"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:13" actor="I" clause="1" part="value:0:5" span="11-20"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:13" actor="I" clause="1" part="value:0:6" span="11-20"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" clause="1" part="value:0:1" span="25-27"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:16" actor="I" clause="1" part="value:0:3" span="5-14"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:16" actor="I" clause="1" part="value:0:4" span="5-14"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:14" actor="I" clause="1" part="value:0:5" span="11-20"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:14" actor="I" clause="1" part="value:0:6" span="11-20"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:17" actor="I" clause="1" part="value:0:3" span="12-14"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:17" actor="I" clause="1" part="value:0:4" span="5-14"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" clause="1" part="value:0:5" span="11-20"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" clause="1" part="value:0:6" span="11-20"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:19" actor="I" clause="1" part="value:0:3" span="16-18"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:18" actor="I" clause="1" part="value:0:4" span="12-14"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:16" actor="I" clause="1" part="value:0:5" span="11-20"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:16" actor="I" clause="1" part="value:0:6" span="11-20"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" clause="1" part="value:0:3" span="20-22"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" clause="1" part="value:0:4" span="16-18"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:17" actor="I" clause="1" part="value:0:5" span="11-20"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:17" actor="I" clause="1" part="value:0:6" span="11-20"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:18" actor="I" clause="1" part="value:0:5" span="11-20"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:18" actor="I" clause="1" part="value:0:6" span="11-20"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:19" actor="I" clause="1" part="value:0:5" span="18-20"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:19" actor="I" clause="1" part="value:0:6" span="18-20"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:20R" actor="I" clause="1" part="value:0:5" span="22-25"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:20L" actor="I" clause="1" part="value:0:6" span="22-25"><on route="6"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="222" cell="1"/></label>
      <line>
        <wording><text>At I, handel … must be normal.</text><origin line="222" cell="2"/></wording>
        <value first="1" last="1"><text>4, 29, 39, 40</text><origin line="222" cell="3"/></value>
        <value first="2" last="2"><text>29, 36, 39, 40</text><origin line="222" cell="4"/></value>
        <value first="3" last="3"><text>25, 27, 29, 33</text><origin line="222" cell="5"/></value>
        <value first="4" last="4"><text>25, 27, 29, 30</text><origin line="222" cell="6"/></value>
        <value first="5" last="5"><text>23, 24, 26, 27, 28, 29</text><origin line="222" cell="7"/></value>
        <value first="6" last="6"><text>22, 26, 27, 28, 29</text><origin line="222" cell="8"/></value>
      </line>
      <action verb="require-normal" device="I:handel:4" actor="I" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:29" actor="I" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:25" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:25" actor="I" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="require-normal" device="I:handel:23" actor="I" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="require-normal" device="I:handel:22" actor="I" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="require-normal" device="I:handel:29" actor="I" clause="1" part="value:0:1" span="3-5"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:36" actor="I" clause="1" part="value:0:2" span="4-6"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:27" actor="I" clause="1" part="value:0:3" span="4-6"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:27" actor="I" clause="1" part="value:0:4" span="4-6"><on route="4"/></action>
      <action verb="require-normal" device="I:handel:24" actor="I" clause="1" part="value:0:5" span="4-6"><on route="5"/></action>
      <action verb="require-normal" device="I:handel:26" actor="I" clause="1" part="value:0:6" span="4-6"><on route="6"/></action>
      <action verb="require-normal" device="I:handel:39" actor="I" clause="1" part="value:0:1" span="7-9"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:39" actor="I" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:29" actor="I" clause="1" part="value:0:3" span="8-10"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:29" actor="I" clause="1" part="value:0:4" span="8-10"><on route="4"/></action>
      <action verb="require-normal" device="I:handel:26" actor="I" clause="1" part="value:0:5" span="8-10"><on route="5"/></action>
      <action verb="require-normal" device="I:handel:27" actor="I" clause="1" part="value:0:6" span="8-10"><on route="6"/></action>
      <action verb="require-normal" device="I:handel:40" actor="I" clause="1" part="value:0:1" span="11-13"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:40" actor="I" clause="1" part="value:0:2" span="12-14"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:33" actor="I" clause="1" part="value:0:3" span="12-14"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:30" actor="I" clause="1" part="value:0:4" span="12-14"><on route="4"/></action>
      <action verb="require-normal" device="I:handel:27" actor="I" clause="1" part="value:0:5" span="12-14"><on route="5"/></action>
      <action verb="require-normal" device="I:handel:28" actor="I" clause="1" part="value:0:6" span="12-14"><on route="6"/></action>
      <action verb="require-normal" device="I:handel:28" actor="I" clause="1" part="value:0:5" span="16-18"><on route="5"/></action>
      <action verb="require-normal" device="I:handel:29" actor="I" clause="1" part="value:0:6" span="16-18"><on route="6"/></action>
      <action verb="require-normal" device="I:handel:29" actor="I" clause="1" part="value:0:5" span="20-22"><on route="5"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="223" cell="1"/></label>
      <line>
        <wording><text>I reverses handel …</text><origin line="223" cell="2"/></wording>
        <value first="1" last="1"><text>5, 36</text><origin line="223" cell="3"/></value>
        <value first="2" last="2"><text>-</text><origin line="223" cell="4"/></value>
        <value first="3" last="3"><text>39, 40, 41</text><origin line="223" cell="5"/></value>
        <value first="4" last="4"><text>33, 39, 40, 41</text><origin line="223" cell="6"/></value>
        <value first="5" last="5"><text>25, 30, 33, 39, 40, 41</text><origin line="223" cell="7"/></value>
        <value first="6" last="6"><text>23, 24, 25, 30, 33, 39, 40, 41</text><origin line="223" cell="8"/></value>
      </line>
      <action verb="reverse" device="I:handel:5" actor="I" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="I:handel:39" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="I:handel:33" actor="I" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="I:handel:25" actor="I" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="I:handel:23" actor="I" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="reverse" device="I:handel:36" actor="I" clause="1" part="value:0:1" span="3-5"><on route="1"/></action>
      <action verb="reverse" device="I:handel:40" actor="I" clause="1" part="value:0:3" span="4-6"><on route="3"/></action>
      <action verb="reverse" device="I:handel:39" actor="I" clause="1" part="value:0:4" span="4-6"><on route="4"/></action>
      <action verb="reverse" device="I:handel:30" actor="I" clause="1" part="value:0:5" span="4-6"><on route="5"/></action>
      <action verb="reverse" device="I:handel:24" actor="I" clause="1" part="value:0:6" span="4-6"><on route="6"/></action>
      <action verb="reverse" device="I:handel:41" actor="I" clause="1" part="value:0:3" span="8-10"><on route="3"/></action>
      <action verb="reverse" device="I:handel:40" actor="I" clause="1" part="value:0:4" span="8-10"><on route="4"/></action>
      <action verb="reverse" device="I:handel:33" actor="I" clause="1" part="value:0:5" span="8-10"><on route="5"/></action>
      <action verb="reverse" device="I:handel:25" actor="I" clause="1" part="value:0:6" span="8-10"><on route="6"/></action>
      <action verb="reverse" device="I:handel:41" actor="I" clause="1" part="value:0:4" span="12-14"><on route="4"/></action>
      <action verb="reverse" device="I:handel:39" actor="I" clause="1" part="value:0:5" span="12-14"><on route="5"/></action>
      <action verb="reverse" device="I:handel:30" actor="I" clause="1" part="value:0:6" span="12-14"><on route="6"/></action>
      <action verb="reverse" device="I:handel:40" actor="I" clause="1" part="value:0:5" span="16-18"><on route="5"/></action>
      <action verb="reverse" device="I:handel:33" actor="I" clause="1" part="value:0:6" span="16-18"><on route="6"/></action>
      <action verb="reverse" device="I:handel:41" actor="I" clause="1" part="value:0:5" span="20-22"><on route="5"/></action>
      <action verb="reverse" device="I:handel:39" actor="I" clause="1" part="value:0:6" span="20-22"><on route="6"/></action>
      <action verb="reverse" device="I:handel:40" actor="I" clause="1" part="value:0:6" span="24-26"><on route="6"/></action>
      <action verb="reverse" device="I:handel:41" actor="I" clause="1" part="value:0:6" span="28-30"><on route="6"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="224" cell="1"/></label>
      <line>
        <wording><text>At I, venster … becomes free (white).</text><origin line="224" cell="2"/></wording>
        <value first="1" last="1"><text>16</text><origin line="224" cell="3"/></value>
        <value first="2" last="2"><text>17</text><origin line="224" cell="4"/></value>
        <value first="3" last="3"><text>18</text><origin line="224" cell="5"/></value>
        <value first="4" last="4"><text>19</text><origin line="224" cell="6"/></value>
        <value first="5" last="6" placement="inferred"><text>20</text><origin line="224" cell="7"/></value>
      </line>
      <partner><text>T(8)</text><origin line="224" cell="8"/></partner>
      <action verb="release" device="I:venster:16" state="wit" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="I:venster:17" state="wit" actor="I" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="I:venster:18" state="wit" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="I:venster:19" state="wit" actor="I" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="I:venster:20" state="wit" actor="I" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <reference post="T" step="8" part="partner:0" span="2-3"/>
    </step>
    <step id="6">
      <label><text>6</text><origin line="225" cell="1"/></label>
      <line>
        <wording><text>I reverses krukje …</text><origin line="225" cell="2"/></wording>
        <value first="1" last="1"><text>17L</text><origin line="225" cell="3"/></value>
        <value first="2" last="2"><text>17R</text><origin line="225" cell="4"/></value>
        <value first="3" last="3"><text>18</text><origin line="225" cell="5"/></value>
        <value first="4" last="4"><text>19</text><origin line="225" cell="6"/></value>
        <value first="5" last="5"><text>20L</text><origin line="225" cell="7"/></value>
        <value first="6" last="6"><text>20R</text><origin line="225" cell="8"/></value>
      </line>
      <line>
        <wording><text>At I, lamp “naar Hwd ov. sp a” lights up.</text><origin line="226" cell="1"/></wording>
      </line>
      <action verb="reverse" device="I:krukje:17L" actor="I" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="I:krukje:17R" actor="I" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="reverse" device="I:krukje:18" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="I:krukje:19" actor="I" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="I:krukje:20L" actor="I" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="reverse" device="I:krukje:20R" actor="I" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
      <action verb="show" device="I:lamp:naar Hwd ov. sp a" state="lit" actor="I" clause="2" part="text:1" span="14-31"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="227" cell="1"/></label>
      <line>
        <wording><text>I reverses krukje 21.</text><origin line="227" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At I, lamp “naar Hwd ov. sp a” goes out.</text><origin line="228" cell="1"/></wording>
      </line>
      <action verb="reverse" device="I:krukje:21" actor="I" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="I:lamp:naar Hwd ov. sp a" state="dark" actor="I" clause="2" part="text:1" span="14-31"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="229" cell="1"/></label>
      <line>
        <wording><text>I reverses krukje 21°.</text><origin line="229" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At I, lamp “gele lampje” lights up.</text><origin line="230" cell="1"/></wording>
      </line>
      <line>
        <wording><text>The signal clears.</text><origin line="231" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At I, lamp “seinen sp a stop” goes out.</text><origin line="232" cell="1"/></wording>
      </line>
      <action verb="reverse" device="I:krukje:21°" actor="I" clause="1" part="text:0" span="18-22"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="I:lamp:gele lampje" state="lit" actor="I" clause="2" part="text:1" span="14-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="clear" device="signal:sein" actor="I" clause="3" part="text:2" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="I:lamp:seinen sp a stop" state="dark" actor="I" clause="4" part="text:3" span="14-30"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="233" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 4.</text><origin line="233" cell="2"/></wording>
      </line>
      <line>
        <wording><text>The signal returns to stop.</text><origin line="234" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At I, lamp “gele lampje” goes out.</text><origin line="235" cell="1"/></wording>
      </line>
      <line>
        <wording><text>At I, lamp “seinen sp a stop” lights up.</text><origin line="236" cell="1"/></wording>
      </line>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-54"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="points" name="4"/></action>
      <action verb="replace" device="signal:sein" actor="trein" clause="2" part="text:1" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="I:lamp:gele lampje" state="dark" actor="trein" clause="3" part="text:2" span="14-25"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="I:lamp:seinen sp a stop" state="lit" actor="trein" clause="4" part="text:3" span="14-30"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="237" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near points 4.</text><origin line="237" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At I, lamp “naar Hwd ov. sp a” lights up.</text><origin line="238" cell="1"/></wording>
      </line>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-52"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/><place kind="points" name="4"/></action>
      <action verb="show" device="I:lamp:naar Hwd ov. sp a" state="lit" actor="trein" clause="2" part="text:1" span="14-31"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="239" cell="1"/></label>
      <line>
        <wording><text>I restores krukjes 21°, 21.</text><origin line="239" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At I, lamp “naar Hwd ov. sp a” goes out.</text><origin line="240" cell="1"/></wording>
      </line>
      <action verb="restore" device="I:krukje:21°" actor="I" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="restore" device="I:krukje:21" actor="I" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <action verb="show" device="I:lamp:naar Hwd ov. sp a" state="dark" actor="I" clause="2" part="text:1" span="14-31"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="241" cell="1"/></label>
      <line>
        <wording><text>I restores krukje …</text><origin line="241" cell="2"/></wording>
        <value first="1" last="1"><text>17L</text><origin line="241" cell="3"/></value>
        <value first="2" last="2"><text>17R</text><origin line="241" cell="4"/></value>
        <value first="3" last="3"><text>18</text><origin line="241" cell="5"/></value>
        <value first="4" last="4"><text>19</text><origin line="241" cell="6"/></value>
        <value first="5" last="5"><text>20L</text><origin line="241" cell="7"/></value>
        <value first="6" last="6"><text>20R</text><origin line="241" cell="8"/></value>
      </line>
      <action verb="restore" device="I:krukje:17L" actor="I" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="I:krukje:17R" actor="I" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="restore" device="I:krukje:18" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="I:krukje:19" actor="I" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="I:krukje:20L" actor="I" clause="1" part="value:0:5" span="0-3"><on route="5"/></action>
      <action verb="restore" device="I:krukje:20R" actor="I" clause="1" part="value:0:6" span="0-3"><on route="6"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="242" cell="1"/></label>
      <line>
        <wording><text>I operates venster … (red).</text><origin line="242" cell="2"/></wording>
        <value first="1" last="1"><text>16</text><origin line="242" cell="3"/></value>
        <value first="2" last="2"><text>17</text><origin line="242" cell="4"/></value>
        <value first="3" last="3"><text>18</text><origin line="242" cell="5"/></value>
        <value first="4" last="4"><text>19</text><origin line="242" cell="6"/></value>
        <value first="5" last="6" placement="inferred"><text>20</text><origin line="242" cell="7"/></value>
      </line>
      <partner><text>T(10)</text><origin line="242" cell="8"/></partner>
      <action verb="operate" device="I:venster:16" state="rood" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="I:venster:17" state="rood" actor="I" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="I:venster:18" state="rood" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="I:venster:19" state="rood" actor="I" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="I:venster:20" state="rood" actor="I" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/><on route="6"/></action>
      <reference post="T" step="10" part="partner:0" span="2-4"/>
    </step>
    <step id="14">
      <label><text>14</text><origin line="243" cell="1"/></label>
      <line>
        <wording><text>I restores handel …</text><origin line="243" cell="2"/></wording>
        <value first="1" last="1"><text>36, 5</text><origin line="243" cell="3"/></value>
        <value first="2" last="2"><text>-</text><origin line="243" cell="4"/></value>
        <value first="3" last="3"><text>41, 40, 39</text><origin line="243" cell="5"/></value>
        <value first="4" last="4"><text>41, 40, 39, 33</text><origin line="243" cell="6"/></value>
        <value first="5" last="5"><text>41, 40, 39, 33, 30, 25</text><origin line="243" cell="7"/></value>
        <value first="6" last="6" status="corrected"><text>41, 40, 39, 33, 30, 25, 24, 23</text><raw>41, 40, 39, 33, 30, 25</raw><origin line="243" cell="8"/></value>
      </line>
      <action verb="restore" device="I:handel:36" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="I:handel:41" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="I:handel:41" actor="I" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="I:handel:41" actor="I" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="I:handel:41" actor="I" status="corrected" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="restore" device="I:handel:5" actor="I" clause="1" part="value:0:1" span="4-5"><on route="1"/></action>
      <action verb="restore" device="I:handel:40" actor="I" clause="1" part="value:0:3" span="4-6"><on route="3"/></action>
      <action verb="restore" device="I:handel:40" actor="I" clause="1" part="value:0:4" span="4-6"><on route="4"/></action>
      <action verb="restore" device="I:handel:40" actor="I" clause="1" part="value:0:5" span="4-6"><on route="5"/></action>
      <action verb="restore" device="I:handel:40" actor="I" status="corrected" clause="1" part="value:0:6" span="4-6"><on route="6"/></action>
      <action verb="restore" device="I:handel:39" actor="I" clause="1" part="value:0:3" span="8-10"><on route="3"/></action>
      <action verb="restore" device="I:handel:39" actor="I" clause="1" part="value:0:4" span="8-10"><on route="4"/></action>
      <action verb="restore" device="I:handel:39" actor="I" clause="1" part="value:0:5" span="8-10"><on route="5"/></action>
      <action verb="restore" device="I:handel:39" actor="I" status="corrected" clause="1" part="value:0:6" span="8-10"><on route="6"/></action>
      <action verb="restore" device="I:handel:33" actor="I" clause="1" part="value:0:4" span="12-14"><on route="4"/></action>
      <action verb="restore" device="I:handel:33" actor="I" clause="1" part="value:0:5" span="12-14"><on route="5"/></action>
      <action verb="restore" device="I:handel:33" actor="I" status="corrected" clause="1" part="value:0:6" span="12-14"><on route="6"/></action>
      <action verb="restore" device="I:handel:30" actor="I" clause="1" part="value:0:5" span="16-18"><on route="5"/></action>
      <action verb="restore" device="I:handel:30" actor="I" status="corrected" clause="1" part="value:0:6" span="16-18"><on route="6"/></action>
      <action verb="restore" device="I:handel:25" actor="I" clause="1" part="value:0:5" span="20-22"><on route="5"/></action>
      <action verb="restore" device="I:handel:25" actor="I" status="corrected" clause="1" part="value:0:6" span="20-22"><on route="6"/></action>
      <action verb="restore" device="I:handel:24" actor="I" status="corrected" clause="1" part="value:0:6" span="24-26"><on route="6"/></action>
      <action verb="restore" device="I:handel:23" actor="I" status="corrected" clause="1" part="value:0:6" span="28-30"><on route="6"/></action>
    </step>
  </procedure>
  <procedure id="i-naar-heerhugowaard-b-iiia" style="per-post" columns="3">
    <title status="repaired"><text>Departure for Heerhugowaard=Broek op Langendijk from tracks IIIa, 6, 7 via track B</text><origin line="245" cell="2"/></title>
    <post><text>I</text><raw>Post I</raw><origin line="245" cell="5"/></post>
    <movement kind="departure" place="Heerhugowaard=Broek op Langendijk"><track>IIIa</track><track>6</track><track>7</track><via>B</via></movement>
    <header>
      <wording><text></text><origin line="246" cell="2"/></wording>
      <value first="1" last="1"><text>III ^a</text><origin line="246" cell="3"/></value>
      <value first="2" last="2"><text>6</text><origin line="246" cell="4"/></value>
      <value first="3" last="3"><text>7</text><origin line="246" cell="5"/></value>
    </header>
    <route number="1" name="IIIa" via="B"><track>IIIa</track></route>
    <route number="2" name="6" via="B"><track>6</track></route>
    <route number="3" name="7" via="B"><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="246" cell="1"/></label>
      <line>
        <wording><text>I receives a bell signal from T.</text><origin line="246" cell="2"/></wording>
      </line>
      <partner><text>T(2)</text><origin line="246" cell="6"/></partner>
      <action verb="receive" actor="I" party="T" clause="1" part="text:0" span="30-31"><on route="1"/><on route="2"/><on route="3"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="247" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At I, krukje … must be normal.</text><origin line="247" cell="2"/></wording>
        <value first="1" last="1"><text>10R, 11, 12, 13, 15, 18, 19, 20</text><origin line="247" cell="3"/></value>
        <value first="2" last="2"><text>7, 8, 10R, 11, 12, 13, 14, 15R, 18, 19, 20</text><origin line="247" cell="4"/></value>
        <value first="3" last="3" status="corrected"><text>7, 8, 10R, 11, 12, 13, 14, 15L, 18, 19, 20</text><raw>7, 8, 10R, 11, 12, 13, 14, 15L 16, 18, 20</raw><origin line="247" cell="5"/></value>
      </line>
      <action verb="require-normal" device="I:krukje:10R" actor="I" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:7" actor="I" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:7" actor="I" status="corrected" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" clause="1" part="value:0:1" span="5-7"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:8" actor="I" clause="1" part="value:0:2" span="3-4"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:8" actor="I" status="corrected" clause="1" part="value:0:3" span="3-4"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:12" actor="I" clause="1" part="value:0:1" span="9-11"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:10R" actor="I" clause="1" part="value:0:2" span="6-9"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:10R" actor="I" status="corrected" clause="1" part="value:0:3" span="6-9"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:13" actor="I" clause="1" part="value:0:1" span="13-15"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" clause="1" part="value:0:2" span="11-13"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" status="corrected" clause="1" part="value:0:3" span="11-13"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" clause="1" part="value:0:1" span="17-19"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:12" actor="I" clause="1" part="value:0:2" span="15-17"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:12" actor="I" status="corrected" clause="1" part="value:0:3" span="15-17"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:18" actor="I" clause="1" part="value:0:1" span="21-23"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:13" actor="I" clause="1" part="value:0:2" span="19-21"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:13" actor="I" status="corrected" clause="1" part="value:0:3" span="19-21"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:19" actor="I" clause="1" part="value:0:1" span="25-27"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:14" actor="I" clause="1" part="value:0:2" span="23-25"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:14" actor="I" status="corrected" clause="1" part="value:0:3" span="23-25"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" clause="1" part="value:0:1" span="29-31"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:15R" actor="I" clause="1" part="value:0:2" span="27-30"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:15L" actor="I" status="corrected" clause="1" part="value:0:3" span="27-30"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:18" actor="I" clause="1" part="value:0:2" span="32-34"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:18" actor="I" status="corrected" clause="1" part="value:0:3" span="32-34"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:19" actor="I" clause="1" part="value:0:2" span="36-38"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:19" actor="I" status="corrected" clause="1" part="value:0:3" span="36-38"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" clause="1" part="value:0:2" span="40-42"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" status="corrected" clause="1" part="value:0:3" span="40-42"><on route="3"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="248" cell="1"/></label>
      <line>
        <wording><text>At I, handel … must be normal.</text><origin line="248" cell="2"/></wording>
        <value first="1" last="1"><text>25, 27, 33, 39, 40</text><origin line="248" cell="3"/></value>
        <value first="2" last="2"><text>23, 24, 26, 27, 28 39, 40</text><origin line="248" cell="4"/></value>
        <value first="3" last="3"><text>22, 26, 27, 28 39, 40</text><origin line="248" cell="5"/></value>
      </line>
      <action verb="require-normal" device="I:handel:25" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:23" actor="I" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:22" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:27" actor="I" clause="1" part="value:0:1" span="4-6"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:24" actor="I" clause="1" part="value:0:2" span="4-6"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:26" actor="I" clause="1" part="value:0:3" span="4-6"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:33" actor="I" clause="1" part="value:0:1" span="8-10"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:26" actor="I" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:27" actor="I" clause="1" part="value:0:3" span="8-10"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:39" actor="I" clause="1" part="value:0:1" span="12-14"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:27" actor="I" clause="1" part="value:0:2" span="12-14"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:28" actor="I" clause="1" part="value:0:3" span="12-14"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:40" actor="I" clause="1" part="value:0:1" span="16-18"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:28" actor="I" clause="1" part="value:0:2" span="16-18"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:39" actor="I" clause="1" part="value:0:3" span="15-17"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:39" actor="I" clause="1" part="value:0:2" span="19-21"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:40" actor="I" clause="1" part="value:0:3" span="19-21"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:40" actor="I" clause="1" part="value:0:2" span="23-25"><on route="2"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="249" cell="1"/></label>
      <line>
        <wording><text>I reverses handel …</text><origin line="249" cell="2"/></wording>
        <value first="1" last="1"><text>38</text><origin line="249" cell="3"/></value>
        <value first="2" last="2"><text>25, 30, 33, 38</text><origin line="249" cell="4"/></value>
        <value first="3" last="3"><text>23, 24, 25, 30 35, 38</text><origin line="249" cell="5"/></value>
      </line>
      <action verb="reverse" device="I:handel:38" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="I:handel:25" actor="I" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="I:handel:23" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="I:handel:30" actor="I" clause="1" part="value:0:2" span="4-6"><on route="2"/></action>
      <action verb="reverse" device="I:handel:24" actor="I" clause="1" part="value:0:3" span="4-6"><on route="3"/></action>
      <action verb="reverse" device="I:handel:33" actor="I" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="reverse" device="I:handel:25" actor="I" clause="1" part="value:0:3" span="8-10"><on route="3"/></action>
      <action verb="reverse" device="I:handel:38" actor="I" clause="1" part="value:0:2" span="12-14"><on route="2"/></action>
      <action verb="reverse" device="I:handel:30" actor="I" clause="1" part="value:0:3" span="12-14"><on route="3"/></action>
      <action verb="reverse" device="I:handel:35" actor="I" clause="1" part="value:0:3" span="15-17"><on route="3"/></action>
      <action verb="reverse" device="I:handel:38" actor="I" clause="1" part="value:0:3" span="19-21"><on route="3"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="250" cell="1"/></label>
      <line>
        <wording><text>At I, venster … becomes free (white).</text><origin line="250" cell="2"/></wording>
        <value first="1" last="1"><text>14</text><origin line="250" cell="3"/></value>
        <value first="2" last="3" placement="inferred"><text>15</text><origin line="250" cell="4"/></value>
      </line>
      <partner><text>T(8)</text><origin line="250" cell="6"/></partner>
      <action verb="release" device="I:venster:14" state="wit" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="I:venster:15" state="wit" actor="I" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/><on route="3"/></action>
      <reference post="T" step="8" part="partner:0" span="2-3"/>
    </step>
    <step id="6">
      <label><text>6</text><origin line="251" cell="1"/></label>
      <line>
        <wording><text>I checks lamp “Rijrichting noord” (lit).</text><origin line="251" cell="2"/></wording>
      </line>
      <action verb="require-state" device="I:lamp:Rijrichting noord" state="lit" actor="I" clause="2" part="text:0" span="17-34"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="252" cell="1"/></label>
      <line>
        <wording><text>I reverses krukje … At I, lamp “naar Hwd ov. sp.b” lights up.</text><origin line="252" cell="2"/></wording>
        <value first="1" last="1"><text>14</text><origin line="252" cell="3"/></value>
        <value first="2" last="2"><text>15L</text><origin line="252" cell="4"/></value>
        <value first="3" last="3"><text>15R</text><origin line="252" cell="5"/></value>
      </line>
      <action verb="reverse" device="I:krukje:14" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="I:krukje:15L" actor="I" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="reverse" device="I:krukje:15R" actor="I" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="show" device="I:lamp:naar Hwd ov. sp.b" state="lit" actor="I" clause="2" part="text:0" span="36-53"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="253" cell="1"/></label>
      <line>
        <wording status="repaired"><text>I reverses krukje 16. At I, lamp “naar Hwd ov. sp.b” goes out.</text><origin line="253" cell="2"/></wording>
      </line>
      <action verb="reverse" device="I:krukje:16" actor="I" status="repaired" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="show" device="I:lamp:naar Hwd ov. sp.b" state="dark" actor="I" status="repaired" clause="2" part="text:0" span="36-53"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="254" cell="1"/></label>
      <line>
        <wording><text>I reverses krukje 16°. At I, lamp … lights up. Signal … clears. At I, lamp “seinen op b stop” goes out.</text><origin line="254" cell="2"/></wording>
        <value first="1" last="1"><text>sein C ₃ C ₃</text><origin line="254" cell="3"/></value>
        <value first="2" last="2"><text>sein C _{6,7} C _{6,7}</text><origin line="254" cell="4"/></value>
        <value first="3" last="3"><text>sein C _{6,7} C _{6,7}</text><origin line="254" cell="5"/></value>
      </line>
      <action verb="reverse" device="I:krukje:16°" actor="I" clause="1" part="text:0" span="18-22"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="show" device="I:lamp:C3" state="lit" actor="I" clause="2" part="value:0:1" span="11-16"><on route="1"/></action>
      <action verb="show" device="I:lamp:C6,7" state="lit" actor="I" clause="2" part="value:0:2" span="14-22"><on route="2"/></action>
      <action verb="show" device="I:lamp:C6,7" state="lit" actor="I" clause="2" part="value:0:3" span="14-22"><on route="3"/></action>
      <action verb="clear" device="signal:C3" actor="I" clause="3" part="value:0:1" span="11-16"><on route="1"/></action>
      <action verb="clear" device="signal:C6,7" actor="I" clause="3" part="value:0:2" span="14-22"><on route="2"/></action>
      <action verb="clear" device="signal:C6,7" actor="I" clause="3" part="value:0:3" span="14-22"><on route="3"/></action>
      <action verb="show" device="I:lamp:seinen op b stop" state="dark" actor="I" clause="4" part="text:0" span="83-99"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="255" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 6. Signal … returns to stop. At I, lamp … goes out. At I, lamp “seinen sp b stop” lights up.</text><origin line="255" cell="2"/></wording>
        <value first="1" last="1"><text>C ₃ sein C ₃</text><origin line="255" cell="3"/></value>
        <value first="2" last="2"><text>C _{6,7} sein C _{6,7}</text><origin line="255" cell="4"/></value>
        <value first="3" last="3"><text>C _{6,7} sein C _{6,7}</text><origin line="255" cell="5"/></value>
      </line>
      <partner><text>Trein</text><origin line="255" cell="6"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-54"><on route="1"/><on route="2"/><on route="3"/><place kind="points" name="6"/></action>
      <action verb="replace" device="signal:C3" actor="trein" clause="2" part="value:0:1" span="11-16"><on route="1"/></action>
      <action verb="replace" device="signal:C6,7" actor="trein" clause="2" part="value:0:2" span="14-22"><on route="2"/></action>
      <action verb="replace" device="signal:C6,7" actor="trein" clause="2" part="value:0:3" span="14-22"><on route="3"/></action>
      <action verb="show" device="I:lamp:C3" state="dark" actor="trein" clause="3" part="value:0:1" span="11-16"><on route="1"/></action>
      <action verb="show" device="I:lamp:C6,7" state="dark" actor="trein" clause="3" part="value:0:2" span="14-22"><on route="2"/></action>
      <action verb="show" device="I:lamp:C6,7" state="dark" actor="trein" clause="3" part="value:0:3" span="14-22"><on route="3"/></action>
      <action verb="show" device="I:lamp:seinen sp b stop" state="lit" actor="trein" clause="4" part="text:0" span="123-139"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="256" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near points 6. At I, lamp “naar Hwd ov. sp.b” lights up.</text><origin line="256" cell="2"/></wording>
      </line>
      <partner><text>Trein</text><origin line="256" cell="6"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-52"><on route="1"/><on route="2"/><on route="3"/><place kind="points" name="6"/></action>
      <action verb="show" device="I:lamp:naar Hwd ov. sp.b" state="lit" actor="trein" clause="2" part="text:0" span="68-85"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="257" cell="1"/></label>
      <line>
        <wording><text>I restores krukjes 16°, 16. At I, lamp “naar Hwd ov. sp.b” goes out.</text><origin line="257" cell="2"/></wording>
      </line>
      <action verb="restore" device="I:krukje:16°" actor="I" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="restore" device="I:krukje:16" actor="I" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="show" device="I:lamp:naar Hwd ov. sp.b" state="dark" actor="I" clause="2" part="text:0" span="43-60"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="258" cell="1"/></label>
      <line>
        <wording status="repaired"><text>I restores krukje …</text><origin line="258" cell="2"/></wording>
        <value first="1" last="1"><text>14</text><origin line="258" cell="3"/></value>
        <value first="2" last="2"><text>15L</text><origin line="258" cell="4"/></value>
        <value first="3" last="3"><text>15R</text><origin line="258" cell="5"/></value>
      </line>
      <action verb="restore" device="I:krukje:14" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="I:krukje:15L" actor="I" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="restore" device="I:krukje:15R" actor="I" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="259" cell="1"/></label>
      <line>
        <wording status="repaired"><text>I operates venster … (red).</text><origin line="259" cell="2"/></wording>
        <value first="1" last="1"><text>14</text><origin line="259" cell="3"/></value>
        <value first="2" last="3" placement="inferred"><text>15</text><origin line="259" cell="5"/></value>
      </line>
      <partner><text>T(10)</text><origin line="259" cell="6"/></partner>
      <action verb="operate" device="I:venster:14" state="rood" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="I:venster:15" state="rood" actor="I" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/><on route="3"/></action>
      <reference post="T" step="10" part="partner:0" span="2-4"/>
    </step>
    <step id="15">
      <label><text>15</text><origin line="260" cell="1"/></label>
      <line>
        <wording><text>I restores handel …</text><origin line="260" cell="2"/></wording>
        <value first="1" last="1"><text>38</text><origin line="260" cell="3"/></value>
        <value first="2" last="2"><text>25, 30, 33, 38</text><origin line="260" cell="4"/></value>
        <value first="3" last="3"><text>23, 24, 25, 30, 35, 38</text><origin line="260" cell="5"/></value>
      </line>
      <action verb="restore" device="I:handel:38" actor="I" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="I:handel:25" actor="I" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="I:handel:23" actor="I" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="I:handel:30" actor="I" clause="1" part="value:0:2" span="4-6"><on route="2"/></action>
      <action verb="restore" device="I:handel:24" actor="I" clause="1" part="value:0:3" span="4-6"><on route="3"/></action>
      <action verb="restore" device="I:handel:33" actor="I" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="restore" device="I:handel:25" actor="I" clause="1" part="value:0:3" span="8-10"><on route="3"/></action>
      <action verb="restore" device="I:handel:38" actor="I" clause="1" part="value:0:2" span="12-14"><on route="2"/></action>
      <action verb="restore" device="I:handel:30" actor="I" clause="1" part="value:0:3" span="12-14"><on route="3"/></action>
      <action verb="restore" device="I:handel:35" actor="I" clause="1" part="value:0:3" span="16-18"><on route="3"/></action>
      <action verb="restore" device="I:handel:38" actor="I" clause="1" part="value:0:3" span="20-22"><on route="3"/></action>
    </step>
  </procedure>
  <procedure id="i-van-castricum-ia" style="per-post" columns="6">
    <title><text>Arrival from Castricum on tracks Ia, IIa, IIIa, 5, 6, 7</text><origin line="262" cell="1"/></title>
    <post status="inferred"><text>I</text><raw></raw></post>
    <movement kind="arrival" place="Castricum"><track>Ia</track><track>IIa</track><track>IIIa</track><track>5</track><track>6</track><track>7</track></movement>
    <route number="1" name="Ia"><track>Ia</track></route>
    <route number="2" name="IIa"><track>IIa</track></route>
    <route number="3" name="IIIa"><track>IIIa</track></route>
    <route number="4" name="5"><track>5</track></route>
    <route number="5" name="6"><track>6</track></route>
    <route number="6" name="7"><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="266" cell="1"/></label>
      <line>
        <wording status="repaired"><text>I receives a bell signal from T (only for Ia, IIa, IIIa). I receives a bell signal from II (only for 5, 6, 7).</text><origin line="267" cell="2"/></wording>
        <value first="1" last="3" placement="corrected" status="corrected"><text>T</text><raw></raw></value>
        <value first="4" last="6" placement="corrected" status="corrected"><text>II</text><raw></raw></value>
      </line>
      <partner><text>II(2) T(2)</text><origin line="264" cell="10"/></partner>
      <action verb="receive" actor="I" party="T" status="repaired" clause="1" part="text:0" span="30-31"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="receive" actor="I" party="II" status="repaired" clause="1" part="text:0" span="30-31"><on route="4"/><on route="5"/><on route="6"/></action>
      <reference post="II" step="2" part="partner:0" span="3-4"/>
      <reference post="T" step="2" part="partner:0" span="8-9"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="268" cell="1"/></label>
      <line>
        <wording status="corrected"><text>At I, krukje … must be normal.</text></wording>
        <value first="1" last="1" placement="inferred"><text>7,8,10, 11L,17L</text><origin line="268" cell="2"/></value>
        <value first="2" last="2" placement="inferred"><text>7,8,9,10R, 11,17L</text><origin line="268" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>7,8,9, 10L,12 t/m 16, 18,19,20</text><origin line="268" cell="4"/></value>
        <value first="4" last="4" placement="inferred"><text>8,9,10, 13L,15, 20</text><origin line="268" cell="5"/></value>
        <value first="5" last="5" placement="inferred"><text>7,8R,9, 10,13L, 15,20</text><origin line="268" cell="6"/></value>
        <value first="6" last="6" placement="inferred"><text>7,8L,9, 10,15,15, 20</text><origin line="268" cell="7"/></value>
      </line>
      <action verb="require-normal" device="I:krukje:7" actor="I" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:7" actor="I" status="inferred" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:7" actor="I" status="inferred" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:8" actor="I" status="inferred" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:7" actor="I" status="inferred" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:7" actor="I" status="inferred" clause="1" part="value:0:6" span="0-1"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:8" actor="I" status="inferred" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:8" actor="I" status="inferred" clause="1" part="value:0:2" span="2-3"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:8" actor="I" status="inferred" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:9" actor="I" status="inferred" clause="1" part="value:0:4" span="2-3"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:8R" actor="I" status="inferred" clause="1" part="value:0:5" span="2-4"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:8L" actor="I" status="inferred" clause="1" part="value:0:6" span="2-4"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:10" actor="I" status="inferred" clause="1" part="value:0:1" span="4-6"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:9" actor="I" status="inferred" clause="1" part="value:0:2" span="4-5"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:9" actor="I" status="inferred" clause="1" part="value:0:3" span="4-5"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:10" actor="I" status="inferred" clause="1" part="value:0:4" span="4-6"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:9" actor="I" status="inferred" clause="1" part="value:0:5" span="5-6"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:9" actor="I" status="inferred" clause="1" part="value:0:6" span="5-6"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:11L" actor="I" status="inferred" clause="1" part="value:0:1" span="8-11"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:10R" actor="I" status="inferred" clause="1" part="value:0:2" span="6-9"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:10L" actor="I" status="inferred" clause="1" part="value:0:3" span="7-10"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:13L" actor="I" status="inferred" clause="1" part="value:0:4" span="8-11"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:10" actor="I" status="inferred" clause="1" part="value:0:5" span="8-10"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:10" actor="I" status="inferred" clause="1" part="value:0:6" span="8-10"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:17L" actor="I" status="inferred" clause="1" part="value:0:1" span="12-15"><on route="1"/></action>
      <action verb="require-normal" device="I:krukje:11" actor="I" status="inferred" clause="1" part="value:0:2" span="11-13"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:12" actor="I" status="inferred" clause="1" part="value:0:3" span="11-13"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" status="inferred" clause="1" part="value:0:4" span="12-14"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:13L" actor="I" status="inferred" clause="1" part="value:0:5" span="11-14"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" status="inferred" clause="1" part="value:0:6" span="11-13"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:17L" actor="I" status="inferred" clause="1" part="value:0:2" span="14-17"><on route="2"/></action>
      <action verb="require-normal" device="I:krukje:13" actor="I" status="inferred" clause="1" part="value:0:3" span="11-20"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" status="inferred" clause="1" part="value:0:4" span="16-18"><on route="4"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" status="inferred" clause="1" part="value:0:5" span="16-18"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" status="inferred" clause="1" part="value:0:6" span="14-16"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:14" actor="I" status="inferred" clause="1" part="value:0:3" span="11-20"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" status="inferred" clause="1" part="value:0:5" span="19-21"><on route="5"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" status="inferred" clause="1" part="value:0:6" span="18-20"><on route="6"/></action>
      <action verb="require-normal" device="I:krukje:15" actor="I" status="inferred" clause="1" part="value:0:3" span="11-20"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:16" actor="I" status="inferred" clause="1" part="value:0:3" span="18-20"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:18" actor="I" status="inferred" clause="1" part="value:0:3" span="22-24"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:19" actor="I" status="inferred" clause="1" part="value:0:3" span="25-27"><on route="3"/></action>
      <action verb="require-normal" device="I:krukje:20" actor="I" status="inferred" clause="1" part="value:0:3" span="28-30"><on route="3"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="269" cell="1"/></label>
      <line>
        <wording status="corrected"><text>At I, handel … must be normal.</text></wording>
        <value first="1" last="1" placement="inferred"><text>4,29,36</text><origin line="269" cell="2"/></value>
        <value first="2" last="2" placement="inferred"><text>29,36</text><origin line="269" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>25,27,33 39,40</text><origin line="269" cell="4"/></value>
        <value first="4" last="4" placement="inferred"><text>26</text><origin line="269" cell="5"/></value>
        <value first="5" last="5" placement="inferred"><text>-</text><origin line="269" cell="6"/></value>
        <value first="6" last="6" placement="inferred"><text>22,23,24 28</text><origin line="269" cell="7"/></value>
      </line>
      <action verb="require-normal" device="I:handel:4" actor="I" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:29" actor="I" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:25" actor="I" status="inferred" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:26" actor="I" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="require-normal" device="I:handel:22" actor="I" status="inferred" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
      <action verb="require-normal" device="I:handel:29" actor="I" status="inferred" clause="1" part="value:0:1" span="2-4"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:36" actor="I" status="inferred" clause="1" part="value:0:2" span="3-5"><on route="2"/></action>
      <action verb="require-normal" device="I:handel:27" actor="I" status="inferred" clause="1" part="value:0:3" span="3-5"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:23" actor="I" status="inferred" clause="1" part="value:0:6" span="3-5"><on route="6"/></action>
      <action verb="require-normal" device="I:handel:36" actor="I" status="inferred" clause="1" part="value:0:1" span="5-7"><on route="1"/></action>
      <action verb="require-normal" device="I:handel:33" actor="I" status="inferred" clause="1" part="value:0:3" span="6-8"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:24" actor="I" status="inferred" clause="1" part="value:0:6" span="6-8"><on route="6"/></action>
      <action verb="require-normal" device="I:handel:39" actor="I" status="inferred" clause="1" part="value:0:3" span="9-11"><on route="3"/></action>
      <action verb="require-normal" device="I:handel:28" actor="I" status="inferred" clause="1" part="value:0:6" span="9-11"><on route="6"/></action>
      <action verb="require-normal" device="I:handel:40" actor="I" status="inferred" clause="1" part="value:0:3" span="12-14"><on route="3"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="270" cell="1"/></label>
      <line>
        <wording status="corrected"><text>I reverses handel …</text></wording>
        <value first="1" last="1" placement="inferred"><text>5</text><origin line="270" cell="2"/></value>
        <value first="2" last="2" placement="inferred"><text>-</text><origin line="270" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>-</text><origin line="270" cell="4"/></value>
        <value first="4" last="4" placement="inferred"><text>-</text><origin line="270" cell="5"/></value>
        <value first="5" last="5" placement="inferred"><text>24</text><origin line="270" cell="6"/></value>
        <value first="6" last="6" placement="inferred"><text>-</text><origin line="270" cell="7"/></value>
      </line>
      <action verb="reverse" device="I:handel:5" actor="I" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="I:handel:24" actor="I" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="271" cell="1"/></label>
      <line>
        <wording status="corrected"><text>I reverses krukje …</text></wording>
        <value first="1" last="1" placement="inferred"><text>9</text><origin line="271" cell="2"/></value>
        <value first="2" last="2" placement="inferred"><text>10L</text><origin line="271" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>10R</text><origin line="271" cell="4"/></value>
        <value first="4" last="4" placement="inferred"><text>7</text><origin line="271" cell="5"/></value>
        <value first="5" last="5" placement="inferred"><text>8L</text><origin line="271" cell="6"/></value>
        <value first="6" last="6" placement="inferred"><text>8R</text><origin line="271" cell="7"/></value>
      </line>
      <action verb="reverse" device="I:krukje:9" actor="I" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="I:krukje:10L" actor="I" status="inferred" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="reverse" device="I:krukje:10R" actor="I" status="inferred" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="reverse" device="I:krukje:7" actor="I" status="inferred" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="reverse" device="I:krukje:8L" actor="I" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="reverse" device="I:krukje:8R" actor="I" status="inferred" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="272" cell="1"/></label>
      <line>
        <wording><text>I operates a venster whose name is lost (white).</text><origin line="272" cell="2"/></wording>
      </line>
      <partner><text>T(7)</text><origin line="272" cell="10"/></partner>
      <action verb="operate" lost="venster" state="wit" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <reference post="T" step="7" part="partner:0" span="2-3"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="273" cell="1"/></label>
      <line>
        <wording><text>I operates a venster whose name is lost (white).</text><origin line="273" cell="2"/></wording>
      </line>
      <partner><text>II(6)</text><origin line="273" cell="10"/></partner>
      <action verb="operate" lost="venster" state="wit" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <reference post="II" step="6" part="partner:0" span="3-4"/>
    </step>
    <step id="8">
      <label><text>8</text><origin line="274" cell="1"/></label>
      <line>
        <wording><text>A venster whose name is lost becomes free (red).</text><origin line="274" cell="2"/></wording>
      </line>
      <partner><text>T(15)</text><origin line="274" cell="10"/></partner>
      <action verb="release" lost="venster" state="rood" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <reference post="T" step="15" part="partner:0" span="2-4"/>
    </step>
    <step id="9">
      <label><text>9</text><origin line="275" cell="1"/></label>
      <line>
        <wording><text>A venster whose name is lost becomes free (red).</text><origin line="275" cell="2"/></wording>
      </line>
      <partner><text>II(15)</text><origin line="275" cell="10"/></partner>
      <action verb="release" lost="venster" state="rood" actor="I" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><on route="6"/></action>
      <reference post="II" step="15" part="partner:0" span="3-5"/>
    </step>
    <step id="10">
      <label><text>10</text><origin line="276" cell="1"/></label>
      <line>
        <wording status="corrected"><text>I restores krukje …</text></wording>
        <value first="1" last="1" placement="inferred"><text>9</text><origin line="276" cell="2"/></value>
        <value first="2" last="2" placement="inferred"><text>10L</text><origin line="276" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>10R</text><origin line="276" cell="4"/></value>
        <value first="4" last="4" placement="inferred"><text>7</text><origin line="276" cell="5"/></value>
        <value first="5" last="5" placement="inferred"><text>8L</text><origin line="276" cell="6"/></value>
        <value first="6" last="6" placement="inferred"><text>8R</text><origin line="276" cell="7"/></value>
      </line>
      <action verb="restore" device="I:krukje:9" actor="I" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="I:krukje:10L" actor="I" status="inferred" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="restore" device="I:krukje:10R" actor="I" status="inferred" clause="1" part="value:0:3" span="0-3"><on route="3"/></action>
      <action verb="restore" device="I:krukje:7" actor="I" status="inferred" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="restore" device="I:krukje:8L" actor="I" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="I:krukje:8R" actor="I" status="inferred" clause="1" part="value:0:6" span="0-2"><on route="6"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="277" cell="1"/></label>
      <line>
        <wording status="corrected"><text>I restores handel …</text></wording>
        <value first="1" last="1" placement="inferred"><text>5</text><origin line="277" cell="2"/></value>
        <value first="2" last="2" placement="inferred"><text>-</text><origin line="277" cell="3"/></value>
        <value first="3" last="3" placement="inferred"><text>-</text><origin line="277" cell="4"/></value>
        <value first="4" last="4" placement="inferred"><text>-</text><origin line="277" cell="5"/></value>
        <value first="5" last="5" placement="inferred"><text>24</text><origin line="277" cell="6"/></value>
        <value first="6" last="6" placement="inferred"><text>-</text><origin line="277" cell="7"/></value>
      </line>
      <action verb="restore" device="I:handel:5" actor="I" status="inferred" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="I:handel:24" actor="I" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
    </step>
  </procedure>
  <procedure id="ii-van-heerhugowaard-6" style="per-post" columns="2">
    <title><text>Arrival from Heerhugowaard=Broek op Langendijk on tracks 6, 7</text><origin line="279" cell="1"/></title>
    <post status="inferred"><text>II</text><raw></raw></post>
    <movement kind="arrival" place="Heerhugowaard=Broek op Langendijk"><track>6</track><track>7</track></movement>
    <header>
      <wording><text></text><origin line="282" cell="2"/></wording>
      <value first="1" last="1"><text>6</text><origin line="282" cell="3"/></value>
      <value first="2" last="2"><text>7</text><origin line="282" cell="4"/></value>
    </header>
    <route number="1" name="6"><track>6</track></route>
    <route number="2" name="7"><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="281" cell="1"/></label>
      <line>
        <wording><text>II receives a bell signal from I.</text><origin line="281" cell="2"/></wording>
      </line>
      <partner><text>I(2)</text><origin line="281" cell="5"/></partner>
      <action verb="receive" actor="II" party="I" clause="1" part="text:0" span="31-32"><on route="1"/><on route="2"/></action>
      <reference post="I" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="283" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At II, krukje … must be normal.</text><origin line="283" cell="2"/></wording>
        <value first="1" last="1"><text>14 t/m 20, 21R</text><origin line="283" cell="3"/></value>
        <value first="2" last="2"><text>14 t/m 20, 21L</text><origin line="283" cell="4"/></value>
      </line>
      <action verb="require-normal" device="II:krukje:14" actor="II" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:14" actor="II" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:15" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:15" actor="II" clause="1" part="value:0:2" span="0-9"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:16" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:16" actor="II" clause="1" part="value:0:2" span="0-9"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:17" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:17" actor="II" clause="1" part="value:0:2" span="0-9"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:18" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:18" actor="II" clause="1" part="value:0:2" span="0-9"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:19" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:19" actor="II" clause="1" part="value:0:2" span="0-9"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:20" actor="II" clause="1" part="value:0:1" span="7-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:20" actor="II" clause="1" part="value:0:2" span="7-9"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:21R" actor="II" clause="1" part="value:0:1" span="11-14"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:21L" actor="II" clause="1" part="value:0:2" span="11-14"><on route="2"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="284" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At II, handel … must be normal.</text><origin line="284" cell="2"/></wording>
        <value first="1" last="1"><text>6,15,16,25</text><origin line="284" cell="3"/></value>
        <value first="2" last="2"><text>9,14</text><origin line="284" cell="4"/></value>
      </line>
      <action verb="require-normal" device="II:handel:6" actor="II" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:9" actor="II" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:15" actor="II" clause="1" part="value:0:1" span="2-4"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:14" actor="II" clause="1" part="value:0:2" span="2-4"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:16" actor="II" clause="1" part="value:0:1" span="5-7"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:25" actor="II" clause="1" part="value:0:1" span="8-10"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="285" cell="1"/></label>
      <line>
        <wording><text>II reverses handel …</text><origin line="285" cell="2"/></wording>
        <value first="1" last="1"><text>9</text><origin line="285" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="285" cell="4"/></value>
      </line>
      <action verb="reverse" device="II:handel:9" actor="II" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="II:handel:7" actor="II" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="286" cell="1"/></label>
      <line>
        <wording><text>II reverses krukje …</text><origin line="286" cell="2"/></wording>
        <value first="1" last="1"><text>21L</text><origin line="286" cell="3"/></value>
        <value first="2" last="2"><text>21R</text><origin line="286" cell="4"/></value>
      </line>
      <action verb="reverse" device="II:krukje:21L" actor="II" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="II:krukje:21R" actor="II" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="287" cell="1"/></label>
      <line>
        <wording><text>II operates venster 21 (white).</text><origin line="287" cell="2"/></wording>
      </line>
      <partner><text>I(6)</text><origin line="287" cell="5"/></partner>
      <action verb="operate" device="II:venster:21" state="wit" actor="II" clause="1" part="text:0" span="20-22"><on route="1"/><on route="2"/></action>
      <reference post="I" step="6" part="partner:0" span="2-3"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="288" cell="1"/></label>
      <line>
        <wording><text>At II, venster 21 becomes free (red).</text><origin line="288" cell="2"/></wording>
      </line>
      <partner><text>I(11)</text><origin line="288" cell="5"/></partner>
      <action verb="release" device="II:venster:21" state="rood" actor="II" clause="1" part="text:0" span="15-17"><on route="1"/><on route="2"/></action>
      <reference post="I" step="11" part="partner:0" span="2-4"/>
    </step>
    <step id="8">
      <label><text>8</text><origin line="289" cell="1"/></label>
      <line>
        <wording><text>II restores krukje …</text><origin line="289" cell="2"/></wording>
        <value first="1" last="1"><text>21L</text><origin line="289" cell="3"/></value>
        <value first="2" last="2"><text>21R</text><origin line="289" cell="4"/></value>
      </line>
      <action verb="restore" device="II:krukje:21L" actor="II" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="II:krukje:21R" actor="II" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="290" cell="1"/></label>
      <line>
        <wording><text>II restores handel …</text><origin line="290" cell="2"/></wording>
        <value first="1" last="1"><text>9</text><origin line="290" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="290" cell="4"/></value>
      </line>
      <action verb="restore" device="II:handel:9" actor="II" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="II:handel:7" actor="II" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
    </step>
  </procedure>
  <procedure id="ii-naar-castricum-ivb" style="per-post" columns="1" scrambled="true">
    <title><text>Departure for Castricum from tracks IVb, 6, 7, 8</text><origin line="294" cell="1"/></title>
    <post><text>II</text><raw>Post II</raw><origin line="296" cell="1"/></post>
    <movement kind="departure" place="Castricum"><track>IVb</track><track>6</track><track>7</track><track>8</track></movement>
    <header>
      <wording><text></text></wording>
    </header>
    <route number="1" name="IVb, 6, 7, 8"><track>IVb</track><track>6</track><track>7</track><track>8</track></route>
    <step id="1">
      <label><text>1</text><origin line="301" cell="1"/></label>
      <line>
        <wording><text>II receives a bell signal from T.</text><origin line="301" cell="2"/></wording>
      </line>
      <partner><text>T(2)</text><origin line="300" cell="6"/></partner>
      <action verb="receive" actor="II" party="T" clause="1" part="text:0" span="31-32"><on route="1"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="302" cell="1"/></label>
      <line>
        <wording><text>A krukje whose name is lost must be normal.</text><origin line="302" cell="2"/></wording>
      </line>
      <action verb="require-normal" lost="krukje" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="303" cell="1"/></label>
      <line>
        <wording><text>A handel whose name is lost must be normal.</text><origin line="303" cell="2"/></wording>
      </line>
      <action verb="require-normal" lost="handel" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="304" cell="1"/></label>
      <line>
        <wording><text>II reverses a handel whose name is lost.</text><origin line="304" cell="2"/></wording>
      </line>
      <action verb="reverse" lost="handel" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="305" cell="1"/></label>
      <line>
        <wording><text>II reverses a krukje whose name is lost.</text><origin line="305" cell="2"/></wording>
      </line>
      <action verb="reverse" lost="krukje" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="306" cell="1"/></label>
      <line>
        <wording><text>II operates a venster whose name is lost (white).</text><origin line="306" cell="2"/></wording>
      </line>
      <partner><text>T(6)</text><origin line="306" cell="6"/></partner>
      <action verb="operate" lost="venster" state="wit" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <reference post="T" step="6" part="partner:0" span="2-3"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="307" cell="1"/></label>
      <line>
        <wording><text>At II, indicator “melder” turns white.</text><origin line="307" cell="2"/></wording>
      </line>
      <partner><text>III(10)</text><origin line="307" cell="6"/></partner>
      <action verb="show" device="II:indicator:melder" state="wit" actor="II" clause="1" part="text:0" span="20-26"><on route="1"/></action>
      <reference post="III" step="10" part="partner:0" span="4-6"/>
    </step>
    <step id="8">
      <label><text>8</text><origin line="308" cell="1"/></label>
      <line>
        <wording><text>II reverses a handel whose name is lost. A remark that touches no apparatus. At II, lamp “lampen” lights up.</text><origin line="308" cell="2"/></wording>
      </line>
      <partner><text>Trein</text><origin line="308" cell="6"/></partner>
      <action verb="reverse" lost="handel" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="remark" actor="II" clause="2" part="text:0" span="1-1"><on route="1"/></action>
      <action verb="show" device="II:lamp:lampen" state="lit" actor="II" clause="3" part="text:0" span="92-98"><on route="1"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="309" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 88. At II, indicator “melder” turns red. The signal returns to stop. At II, lamp “lampen” goes out.</text><origin line="309" cell="2"/></wording>
      </line>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-55"><on route="1"/><place kind="points" name="88"/></action>
      <action verb="show" device="II:indicator:melder" state="rood" actor="trein" clause="2" part="text:0" span="77-83"><on route="1"/></action>
      <action verb="replace" device="signal:sein" actor="trein" clause="3" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="show" device="II:lamp:lampen" state="dark" actor="trein" clause="4" part="text:0" span="141-147"><on route="1"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="310" cell="1"/></label>
      <line>
        <wording><text>II restores a handel whose name is lost.</text><origin line="310" cell="2"/></wording>
      </line>
      <action verb="restore" lost="handel" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="311" cell="1"/></label>
      <line>
        <wording><text>A venster whose name is lost becomes free (red).</text><origin line="311" cell="2"/></wording>
      </line>
      <partner><text>T(12)</text><origin line="311" cell="6"/></partner>
      <action verb="release" lost="venster" state="rood" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <reference post="T" step="12" part="partner:0" span="2-4"/>
    </step>
    <step id="12">
      <label><text>12</text><origin line="312" cell="1"/></label>
      <line>
        <wording><text>II restores a krukje whose name is lost.</text><origin line="312" cell="2"/></wording>
      </line>
      <action verb="restore" lost="krukje" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="313" cell="1"/></label>
      <line>
        <wording><text>II restores a handel whose name is lost.</text><origin line="313" cell="2"/></wording>
      </line>
      <action verb="restore" lost="handel" actor="II" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="ii-van-castricum-iv" style="per-post" columns="4">
    <title><text>Arrival from Castricum on tracks IV, 5, 6, 7</text><origin line="315" cell="1"/></title>
    <post><text>II</text><raw>Post II</raw><origin line="317" cell="1"/></post>
    <movement kind="arrival" place="Castricum"><track>IV</track><track>5</track><track>6</track><track>7</track></movement>
    <header>
      <wording><text></text><origin line="324" cell="2"/></wording>
      <value first="1" last="1"><text>IV</text><origin line="323" cell="3"/></value>
      <value first="2" last="2"><text>5</text><origin line="323" cell="4"/></value>
      <value first="3" last="3"><text>6</text><origin line="323" cell="5"/></value>
      <value first="4" last="4"><text>7</text><origin line="323" cell="6"/></value>
    </header>
    <route number="1" name="IV"><track>IV</track></route>
    <route number="2" name="5"><track>5</track></route>
    <route number="3" name="6"><track>6</track></route>
    <route number="4" name="7"><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="325" cell="1"/></label>
      <line>
        <wording><text>II receives a bell signal from III (only for IV). II receives a bell signal from T (only for 5, 6, 7).</text><origin line="325" cell="2"/></wording>
        <value first="1" last="1"><text>III</text><origin line="325" cell="3"/></value>
        <value first="2" last="4" placement="inferred"><text>T</text><origin line="325" cell="5"/></value>
      </line>
      <partner><text>T(2) III(3)</text><origin line="325" cell="7"/></partner>
      <action verb="receive" actor="II" party="III" clause="1" part="text:0" span="31-34"><on route="1"/></action>
      <action verb="receive" actor="II" party="T" clause="1" part="text:0" span="31-34"><on route="2"/><on route="3"/><on route="4"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
      <reference post="III" step="3" part="partner:0" span="9-10"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="326" cell="1"/></label>
      <line>
        <wording><text>II rings I.</text><origin line="326" cell="2"/></wording>
        <value first="2" last="4" placement="inferred"><text>I</text><origin line="326" cell="5"/></value>
      </line>
      <partner><text>I(1)</text><origin line="326" cell="7"/></partner>
      <action verb="ring" actor="II" party="I" clause="1" part="text:0" span="9-10"><on route="2"/><on route="3"/><on route="4"/></action>
      <reference post="I" step="1" part="partner:0" span="2-3"/>
    </step>
    <step id="3">
      <label><text>3</text><origin line="327" cell="1"/></label>
      <line>
        <wording><text>At II, krukje … must be normal.</text><origin line="327" cell="2"/></wording>
        <value first="1" last="1"><text>15 t/m 21</text><origin line="327" cell="3"/></value>
        <value first="2" last="2"><text>14, 15, 16, 18 t/m 21</text><origin line="327" cell="4"/></value>
        <value first="3" last="3"><text>14, 16 t/m 21</text><origin line="327" cell="5"/></value>
        <value first="4" last="4"><text>14, 15, 17 t/m 21</text><origin line="327" cell="6"/></value>
      </line>
      <action verb="require-normal" device="II:krukje:15" actor="II" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:14" actor="II" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:14" actor="II" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="require-normal" device="II:krukje:14" actor="II" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="require-normal" device="II:krukje:16" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:15" actor="II" clause="1" part="value:0:2" span="4-6"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:16" actor="II" clause="1" part="value:0:3" span="4-6"><on route="3"/></action>
      <action verb="require-normal" device="II:krukje:15" actor="II" clause="1" part="value:0:4" span="4-6"><on route="4"/></action>
      <action verb="require-normal" device="II:krukje:17" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:16" actor="II" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:17" actor="II" clause="1" part="value:0:3" span="4-13"><on route="3"/></action>
      <action verb="require-normal" device="II:krukje:17" actor="II" clause="1" part="value:0:4" span="8-10"><on route="4"/></action>
      <action verb="require-normal" device="II:krukje:18" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:18" actor="II" clause="1" part="value:0:2" span="12-14"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:18" actor="II" clause="1" part="value:0:3" span="4-13"><on route="3"/></action>
      <action verb="require-normal" device="II:krukje:18" actor="II" clause="1" part="value:0:4" span="8-17"><on route="4"/></action>
      <action verb="require-normal" device="II:krukje:19" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:19" actor="II" clause="1" part="value:0:2" span="12-21"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:19" actor="II" clause="1" part="value:0:3" span="4-13"><on route="3"/></action>
      <action verb="require-normal" device="II:krukje:19" actor="II" clause="1" part="value:0:4" span="8-17"><on route="4"/></action>
      <action verb="require-normal" device="II:krukje:20" actor="II" clause="1" part="value:0:1" span="0-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:20" actor="II" clause="1" part="value:0:2" span="12-21"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:20" actor="II" clause="1" part="value:0:3" span="4-13"><on route="3"/></action>
      <action verb="require-normal" device="II:krukje:20" actor="II" clause="1" part="value:0:4" span="8-17"><on route="4"/></action>
      <action verb="require-normal" device="II:krukje:21" actor="II" clause="1" part="value:0:1" span="7-9"><on route="1"/></action>
      <action verb="require-normal" device="II:krukje:21" actor="II" clause="1" part="value:0:2" span="19-21"><on route="2"/></action>
      <action verb="require-normal" device="II:krukje:21" actor="II" clause="1" part="value:0:3" span="11-13"><on route="3"/></action>
      <action verb="require-normal" device="II:krukje:21" actor="II" clause="1" part="value:0:4" span="15-17"><on route="4"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="328" cell="1"/></label>
      <line>
        <wording><text>At II, handel … must be normal.</text><origin line="328" cell="2"/></wording>
        <value first="1" last="1"><text>2, 4, 5, 9, 11, 12, 14, 15, 16</text><origin line="328" cell="3"/></value>
        <value first="2" last="2"><text>2, 4, 5, 6, 9, 11, 12, 14, 15, 16</text><origin line="328" cell="4"/></value>
        <value first="3" last="3"><text>2, 4, 5, 6, 9, 11, 12, 14, 15, 16, 25</text><origin line="328" cell="5"/></value>
        <value first="4" last="4"><text>2, 4, 5, 6, 11, 12, 14, 15, 16</text><origin line="328" cell="6"/></value>
      </line>
      <action verb="require-normal" device="II:handel:2" actor="II" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:2" actor="II" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:2" actor="II" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:2" actor="II" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="require-normal" device="II:handel:4" actor="II" clause="1" part="value:0:1" span="3-4"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:4" actor="II" clause="1" part="value:0:2" span="3-4"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:4" actor="II" clause="1" part="value:0:3" span="3-4"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:4" actor="II" clause="1" part="value:0:4" span="3-4"><on route="4"/></action>
      <action verb="require-normal" device="II:handel:5" actor="II" clause="1" part="value:0:1" span="6-7"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:5" actor="II" clause="1" part="value:0:2" span="6-7"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:5" actor="II" clause="1" part="value:0:3" span="6-7"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:5" actor="II" clause="1" part="value:0:4" span="6-7"><on route="4"/></action>
      <action verb="require-normal" device="II:handel:9" actor="II" clause="1" part="value:0:1" span="9-10"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:6" actor="II" clause="1" part="value:0:2" span="9-10"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:6" actor="II" clause="1" part="value:0:3" span="9-10"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:6" actor="II" clause="1" part="value:0:4" span="9-10"><on route="4"/></action>
      <action verb="require-normal" device="II:handel:11" actor="II" clause="1" part="value:0:1" span="12-14"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:9" actor="II" clause="1" part="value:0:2" span="12-13"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:9" actor="II" clause="1" part="value:0:3" span="12-13"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:11" actor="II" clause="1" part="value:0:4" span="12-14"><on route="4"/></action>
      <action verb="require-normal" device="II:handel:12" actor="II" clause="1" part="value:0:1" span="16-18"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:11" actor="II" clause="1" part="value:0:2" span="15-17"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:11" actor="II" clause="1" part="value:0:3" span="15-17"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:12" actor="II" clause="1" part="value:0:4" span="16-18"><on route="4"/></action>
      <action verb="require-normal" device="II:handel:14" actor="II" clause="1" part="value:0:1" span="20-22"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:12" actor="II" clause="1" part="value:0:2" span="19-21"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:12" actor="II" clause="1" part="value:0:3" span="19-21"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:14" actor="II" clause="1" part="value:0:4" span="20-22"><on route="4"/></action>
      <action verb="require-normal" device="II:handel:15" actor="II" clause="1" part="value:0:1" span="24-26"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:14" actor="II" clause="1" part="value:0:2" span="23-25"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:14" actor="II" clause="1" part="value:0:3" span="23-25"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:15" actor="II" clause="1" part="value:0:4" span="24-26"><on route="4"/></action>
      <action verb="require-normal" device="II:handel:16" actor="II" clause="1" part="value:0:1" span="28-30"><on route="1"/></action>
      <action verb="require-normal" device="II:handel:15" actor="II" clause="1" part="value:0:2" span="27-29"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:15" actor="II" clause="1" part="value:0:3" span="27-29"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:16" actor="II" clause="1" part="value:0:4" span="28-30"><on route="4"/></action>
      <action verb="require-normal" device="II:handel:16" actor="II" clause="1" part="value:0:2" span="31-33"><on route="2"/></action>
      <action verb="require-normal" device="II:handel:16" actor="II" clause="1" part="value:0:3" span="31-33"><on route="3"/></action>
      <action verb="require-normal" device="II:handel:25" actor="II" clause="1" part="value:0:3" span="35-37"><on route="3"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="329" cell="1"/></label>
      <line>
        <wording><text>II reverses handel …</text><origin line="329" cell="2"/></wording>
        <value first="1" last="1"><text>6, 3, 10</text><origin line="329" cell="3"/></value>
        <value first="2" last="2"><text>3, 10, 25</text><origin line="329" cell="4"/></value>
        <value first="3" last="3"><text>3, 10</text><origin line="329" cell="5"/></value>
        <value first="4" last="4"><text>9, 3, 7, 10</text><origin line="329" cell="6"/></value>
      </line>
      <action verb="reverse" device="II:handel:6" actor="II" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="II:handel:3" actor="II" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="reverse" device="II:handel:3" actor="II" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="reverse" device="II:handel:9" actor="II" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="reverse" device="II:handel:3" actor="II" clause="1" part="value:0:1" span="3-4"><on route="1"/></action>
      <action verb="reverse" device="II:handel:10" actor="II" clause="1" part="value:0:2" span="3-5"><on route="2"/></action>
      <action verb="reverse" device="II:handel:10" actor="II" clause="1" part="value:0:3" span="3-5"><on route="3"/></action>
      <action verb="reverse" device="II:handel:3" actor="II" clause="1" part="value:0:4" span="3-4"><on route="4"/></action>
      <action verb="reverse" device="II:handel:10" actor="II" clause="1" part="value:0:1" span="6-8"><on route="1"/></action>
      <action verb="reverse" device="II:handel:25" actor="II" clause="1" part="value:0:2" span="7-9"><on route="2"/></action>
      <action verb="reverse" device="II:handel:7" actor="II" clause="1" part="value:0:4" span="6-7"><on route="4"/></action>
      <action verb="reverse" device="II:handel:10" actor="II" clause="1" part="value:0:4" span="9-11"><on route="4"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="330" cell="1"/></label>
      <line>
        <wording><text>At II, venster … becomes free (white).</text><origin line="330" cell="2"/></wording>
        <value first="2" last="2"><text>17</text><origin line="330" cell="4"/></value>
        <value first="3" last="3"><text>15</text><origin line="330" cell="5"/></value>
        <value first="4" last="4"><text>16</text><origin line="330" cell="6"/></value>
      </line>
      <partner><text>I(7)</text><origin line="330" cell="7"/></partner>
      <action verb="release" device="II:venster:17" state="wit" actor="II" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="II:venster:15" state="wit" actor="II" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="II:venster:16" state="wit" actor="II" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <reference post="I" step="7" part="partner:0" span="2-3"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="331" cell="1"/></label>
      <line>
        <wording><text>II reverses krukje …</text><origin line="331" cell="2"/></wording>
        <value first="1" last="1"><text>14</text><origin line="331" cell="3"/></value>
        <value first="2" last="2"><text>17</text><origin line="331" cell="4"/></value>
        <value first="3" last="3"><text>15</text><origin line="331" cell="5"/></value>
        <value first="4" last="4"><text>16</text><origin line="331" cell="6"/></value>
      </line>
      <action verb="reverse" device="II:krukje:14" actor="II" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="II:krukje:17" actor="II" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="II:krukje:15" actor="II" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="II:krukje:16" actor="II" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="332" cell="1"/></label>
      <line>
        <wording><text>II operates venster … (white).</text><origin line="332" cell="2"/></wording>
        <value first="2" last="4" placement="inferred"><text>13</text><origin line="332" cell="5"/></value>
      </line>
      <partner><text>T(8)</text><origin line="332" cell="7"/></partner>
      <action verb="operate" device="II:venster:13" state="wit" actor="II" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/><on route="3"/><on route="4"/></action>
      <reference post="T" step="8" part="partner:0" span="2-3"/>
    </step>
    <step id="9">
      <label><text>9</text><origin line="333" cell="1"/></label>
      <line>
        <wording><text>II operates venster … (white).</text><origin line="333" cell="2"/></wording>
        <value first="1" last="1"><text>14</text><origin line="333" cell="3"/></value>
      </line>
      <partner><text>III(6)</text><origin line="333" cell="7"/></partner>
      <action verb="operate" device="II:venster:14" state="wit" actor="II" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <reference post="III" step="6" part="partner:0" span="4-5"/>
    </step>
    <step id="10">
      <label><text>10</text><origin line="334" cell="1"/></label>
      <line>
        <wording><text>At II, venster … becomes free (red).</text><origin line="334" cell="2"/></wording>
        <value first="1" last="1"><text>14</text><origin line="334" cell="3"/></value>
      </line>
      <partner status="corrected"><text>III(20)</text><raw>III(2D)</raw><origin line="334" cell="7"/></partner>
      <action verb="release" device="II:venster:14" state="rood" actor="II" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <reference post="III" step="20" part="partner:0" span="4-6"/>
    </step>
    <step id="11">
      <label><text>11</text><origin line="335" cell="1"/></label>
      <line>
        <wording><text>At II, venster … becomes free (red).</text><origin line="335" cell="2"/></wording>
        <value first="2" last="4" placement="inferred"><text>13</text><origin line="335" cell="5"/></value>
      </line>
      <partner><text>T(14)</text><origin line="335" cell="7"/></partner>
      <action verb="release" device="II:venster:13" state="rood" actor="II" status="inferred" clause="1" part="value:0:2" span="0-2"><on route="2"/><on route="3"/><on route="4"/></action>
      <reference post="T" step="14" part="partner:0" span="2-4"/>
    </step>
    <step id="12">
      <label><text>12</text><origin line="336" cell="1"/></label>
      <line>
        <wording><text>II restores krukje …</text><origin line="336" cell="2"/></wording>
        <value first="1" last="1"><text>14</text><origin line="336" cell="3"/></value>
        <value first="2" last="2"><text>17</text><origin line="336" cell="4"/></value>
        <value first="3" last="3"><text>15</text><origin line="336" cell="5"/></value>
        <value first="4" last="4"><text>16</text><origin line="336" cell="6"/></value>
      </line>
      <action verb="restore" device="II:krukje:14" actor="II" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="II:krukje:17" actor="II" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="II:krukje:15" actor="II" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="II:krukje:16" actor="II" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="337" cell="1"/></label>
      <line>
        <wording><text>II operates venster … (red).</text><origin line="337" cell="2"/></wording>
        <value first="2" last="2"><text>17</text><origin line="337" cell="4"/></value>
        <value first="3" last="3"><text>15</text><origin line="337" cell="5"/></value>
        <value first="4" last="4"><text>16</text><origin line="337" cell="6"/></value>
      </line>
      <partner><text>I(9)</text><origin line="337" cell="7"/></partner>
      <action verb="operate" device="II:venster:17" state="rood" actor="II" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="II:venster:15" state="rood" actor="II" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="operate" device="II:venster:16" state="rood" actor="II" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <reference post="I" step="9" part="partner:0" span="2-3"/>
    </step>
    <step id="14">
      <label><text>14</text><origin line="338" cell="1"/></label>
      <line>
        <wording><text>II restores handel …</text><origin line="338" cell="2"/></wording>
        <value first="1" last="1"><text>10, 3, 6</text><origin line="338" cell="3"/></value>
        <value first="2" last="2"><text>25, 10, 3</text><origin line="338" cell="4"/></value>
        <value first="3" last="3"><text>10, 3</text><origin line="338" cell="5"/></value>
        <value first="4" last="4"><text>10, 7, 3, 9</text><origin line="338" cell="6"/></value>
      </line>
      <action verb="restore" device="II:handel:10" actor="II" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="II:handel:25" actor="II" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="II:handel:10" actor="II" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="II:handel:10" actor="II" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="II:handel:3" actor="II" clause="1" part="value:0:1" span="4-5"><on route="1"/></action>
      <action verb="restore" device="II:handel:10" actor="II" clause="1" part="value:0:2" span="4-6"><on route="2"/></action>
      <action verb="restore" device="II:handel:3" actor="II" clause="1" part="value:0:3" span="4-5"><on route="3"/></action>
      <action verb="restore" device="II:handel:7" actor="II" clause="1" part="value:0:4" span="4-5"><on route="4"/></action>
      <action verb="restore" device="II:handel:6" actor="II" clause="1" part="value:0:1" span="7-8"><on route="1"/></action>
      <action verb="restore" device="II:handel:3" actor="II" clause="1" part="value:0:2" span="8-9"><on route="2"/></action>
      <action verb="restore" device="II:handel:3" actor="II" clause="1" part="value:0:4" span="7-8"><on route="4"/></action>
      <action verb="restore" device="II:handel:9" actor="II" clause="1" part="value:0:4" span="10-11"><on route="4"/></action>
    </step>
  </procedure>
  <procedure id="iii-van-heerhugowaard-ib" style="per-post" columns="2">
    <title><text>Arrival from Heerhugowaard=Broek op Langendijk on tracks Ib, IIb, IIIb</text><origin line="341" cell="1"/></title>
    <post><text>III</text><raw>Post III</raw><origin line="340" cell="3"/></post>
    <movement kind="arrival" place="Heerhugowaard=Broek op Langendijk"><track>Ib</track><track>IIb</track><track>IIIb</track></movement>
    <header>
      <wording><text></text><origin line="342" cell="2"/></wording>
      <value first="1" last="1"><text>I ^b , II ^b</text><origin line="342" cell="3"/></value>
      <value first="2" last="2"><text>III ^b</text><origin line="342" cell="4"/></value>
    </header>
    <route number="1" name="Ib, IIb"><track>Ib</track><track>IIb</track></route>
    <route number="2" name="IIIb"><track>IIIb</track></route>
    <step id="1">
      <label><text>1</text><origin line="342" cell="1"/></label>
      <line>
        <wording status="repaired"><text>III receives a bell signal from T.</text><origin line="342" cell="2"/></wording>
      </line>
      <partner><text>T(2)</text><origin line="342" cell="5"/></partner>
      <action verb="receive" actor="III" party="T" status="repaired" clause="1" part="text:0" span="32-33"><on route="1"/><on route="2"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="343" cell="1"/></label>
      <line>
        <wording><text>At III, krukje … must be normal.</text><origin line="343" cell="2"/></wording>
        <value first="1" last="1"><text>1,2,11,12,17,21</text><origin line="343" cell="3"/></value>
        <value first="2" last="2"><text>3,4,14,20,24L</text><origin line="343" cell="4"/></value>
      </line>
      <action verb="require-normal" device="III:krukje:1" actor="III" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:2" actor="III" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" clause="1" part="value:0:2" span="2-3"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:11" actor="III" clause="1" part="value:0:1" span="4-6"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:14" actor="III" clause="1" part="value:0:2" span="4-6"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:12" actor="III" clause="1" part="value:0:1" span="7-9"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:20" actor="III" clause="1" part="value:0:2" span="7-9"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" clause="1" part="value:0:1" span="10-12"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:24L" actor="III" clause="1" part="value:0:2" span="10-13"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:21" actor="III" clause="1" part="value:0:1" span="13-15"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="344" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At III, handel … must be normal.</text><origin line="344" cell="2"/></wording>
        <value first="1" last="1"><text>4,38</text><origin line="344" cell="3"/></value>
        <value first="2" last="2"><text>23,25,28,34</text><origin line="344" cell="4"/></value>
      </line>
      <action verb="require-normal" device="III:handel:4" actor="III" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:23" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:38" actor="III" clause="1" part="value:0:1" span="2-4"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:25" actor="III" clause="1" part="value:0:2" span="3-5"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:28" actor="III" clause="1" part="value:0:2" span="6-8"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:34" actor="III" clause="1" part="value:0:2" span="9-11"><on route="2"/></action>
    </step>
    <step id="3a">
      <label><text>3a</text><raw>3 ^a</raw><origin line="345" cell="1"/></label>
      <line>
        <wording><text>Key … must be in the lock on the lever frame.</text><origin line="345" cell="2"/></wording>
        <value first="1" last="1"><text>73/st73</text><origin line="345" cell="3"/></value>
      </line>
      <action verb="require-key" device="key:73/st73" actor="III" clause="1" part="value:0:1" span="0-7"><on route="1"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="346" cell="1"/></label>
      <line>
        <wording><text>III reverses krukje …</text><origin line="346" cell="2"/></wording>
        <value first="1" last="1"><text>20</text><origin line="346" cell="3"/></value>
        <value first="2" last="2"><text>21</text><origin line="346" cell="4"/></value>
      </line>
      <action verb="reverse" device="III:krukje:20" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="III:krukje:21" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="347" cell="1"/></label>
      <line>
        <wording><text>III operates venster 21 (white).</text><origin line="347" cell="2"/></wording>
      </line>
      <partner><text>T(6)</text><origin line="347" cell="5"/></partner>
      <action verb="operate" device="III:venster:21" state="wit" actor="III" clause="1" part="text:0" span="21-23"><on route="1"/><on route="2"/></action>
      <reference post="T" step="6" part="partner:0" span="2-3"/>
    </step>
    <step id="6">
      <label><text>6</text><origin line="348" cell="1"/></label>
      <line>
        <wording><text>At III, venster 21 becomes free (red).</text><origin line="348" cell="2"/></wording>
      </line>
      <partner><text>T(15)</text><origin line="348" cell="5"/></partner>
      <action verb="release" device="III:venster:21" state="rood" actor="III" clause="1" part="text:0" span="16-18"><on route="1"/><on route="2"/></action>
      <reference post="T" step="15" part="partner:0" span="2-4"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="349" cell="1"/></label>
      <line>
        <wording><text>III restores krukje …</text><origin line="349" cell="2"/></wording>
        <value first="1" last="1"><text>20</text><origin line="349" cell="3"/></value>
        <value first="2" last="2"><text>21</text><origin line="349" cell="4"/></value>
      </line>
      <action verb="restore" device="III:krukje:20" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="III:krukje:21" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
    </step>
  </procedure>
  <procedure id="iii-naar-castricum-i" style="per-post" columns="5">
    <title><text>Departure for Castricum from tracks I, II, III, IV, 6, 7, 8</text><origin line="351" cell="2"/></title>
    <post><text>III</text><raw>Post III</raw><origin line="351" cell="8"/></post>
    <movement kind="departure" place="Castricum"><track>I</track><track>II</track><track>III</track><track>IV</track><track>6</track><track>7</track><track>8</track></movement>
    <header>
      <wording><text></text><origin line="354" cell="2"/></wording>
      <value first="1" last="1"><text>I</text><origin line="354" cell="3"/></value>
      <value first="2" last="2"><text>II</text><origin line="354" cell="4"/></value>
      <value first="3" last="3"><text>III</text><origin line="354" cell="5"/></value>
      <value first="4" last="4"><text>IV</text><origin line="354" cell="6"/></value>
      <value first="5" last="5"><text>6-8</text><origin line="354" cell="7"/></value>
    </header>
    <route number="1" name="I"><track>I</track></route>
    <route number="2" name="II"><track>II</track></route>
    <route number="3" name="III"><track>III</track></route>
    <route number="4" name="IV"><track>IV</track></route>
    <route number="5" name="6, 7, 8"><track>6</track><track>7</track><track>8</track></route>
    <step id="1">
      <label><text>1</text><origin line="352" cell="1"/></label>
      <line>
        <wording><text>III receives a bell signal from T.</text><origin line="352" cell="2"/></wording>
      </line>
      <partner><text>T(2)</text><origin line="352" cell="9"/></partner>
      <action verb="receive" actor="III" party="T" clause="1" part="text:0" span="32-33"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="353" cell="1"/></label>
      <line>
        <wording><text>III checks lamp “Blok n. Cas” (dark).</text><origin line="353" cell="2"/></wording>
      </line>
      <action verb="require-state" device="III:lamp:Blok n. Cas" state="dark" actor="III" clause="2" part="text:0" span="19-30"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="355" cell="1"/></label>
      <line>
        <wording><text>At III, krukje … must be normal.</text><origin line="355" cell="2"/></wording>
        <value first="1" last="1"><text>1,2,3,4,5 10 t/m 16 20,24</text><origin line="355" cell="3"/></value>
        <value first="2" last="2"><text>2,3,4,5 10,11,13,14,15 17,24</text><origin line="355" cell="4"/></value>
        <value first="3" last="3"><text>3,4,5,10, 13,14,16, 17,24L</text><origin line="355" cell="5"/></value>
        <value first="4" last="4" status="corrected"><text>3,4,5,10, 13,15,16,17, 24R</text><raw>3,4,5,10, 14,15,16,17, 24R</raw><origin line="355" cell="6"/></value>
        <value first="5" last="5"><text>3,4,5,10 14,15,16 17,24R</text><origin line="355" cell="7"/></value>
      </line>
      <action verb="require-normal" device="III:krukje:1" actor="III" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:2" actor="III" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" status="corrected" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:2" actor="III" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" clause="1" part="value:0:2" span="2-3"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" status="corrected" clause="1" part="value:0:4" span="2-3"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" clause="1" part="value:0:5" span="2-3"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" clause="1" part="value:0:1" span="4-5"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" clause="1" part="value:0:2" span="4-5"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:5" actor="III" clause="1" part="value:0:3" span="4-5"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:5" actor="III" status="corrected" clause="1" part="value:0:4" span="4-5"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:5" actor="III" clause="1" part="value:0:5" span="4-5"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" clause="1" part="value:0:1" span="6-7"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:5" actor="III" clause="1" part="value:0:2" span="6-7"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:10" actor="III" clause="1" part="value:0:3" span="6-8"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:10" actor="III" status="corrected" clause="1" part="value:0:4" span="6-8"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:10" actor="III" clause="1" part="value:0:5" span="6-8"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:5" actor="III" clause="1" part="value:0:1" span="8-9"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:10" actor="III" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:13" actor="III" clause="1" part="value:0:3" span="10-12"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:13" actor="III" status="corrected" clause="1" part="value:0:4" span="10-12"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:14" actor="III" clause="1" part="value:0:5" span="9-11"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:10" actor="III" clause="1" part="value:0:1" span="10-12"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:11" actor="III" clause="1" part="value:0:2" span="11-13"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:14" actor="III" clause="1" part="value:0:3" span="13-15"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:15" actor="III" status="corrected" clause="1" part="value:0:4" span="13-15"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:15" actor="III" clause="1" part="value:0:5" span="12-14"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:11" actor="III" clause="1" part="value:0:1" span="10-19"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:13" actor="III" clause="1" part="value:0:2" span="14-16"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:16" actor="III" clause="1" part="value:0:3" span="16-18"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:16" actor="III" status="corrected" clause="1" part="value:0:4" span="16-18"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:16" actor="III" clause="1" part="value:0:5" span="15-17"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:12" actor="III" clause="1" part="value:0:1" span="10-19"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:14" actor="III" clause="1" part="value:0:2" span="17-19"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" clause="1" part="value:0:3" span="20-22"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" status="corrected" clause="1" part="value:0:4" span="19-21"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" clause="1" part="value:0:5" span="18-20"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:13" actor="III" clause="1" part="value:0:1" span="10-19"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:15" actor="III" clause="1" part="value:0:2" span="20-22"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:24L" actor="III" clause="1" part="value:0:3" span="23-26"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:24R" actor="III" status="corrected" clause="1" part="value:0:4" span="23-26"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:24R" actor="III" clause="1" part="value:0:5" span="21-24"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:14" actor="III" clause="1" part="value:0:1" span="10-19"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" clause="1" part="value:0:2" span="23-25"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:15" actor="III" clause="1" part="value:0:1" span="10-19"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:24" actor="III" clause="1" part="value:0:2" span="26-28"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:16" actor="III" clause="1" part="value:0:1" span="17-19"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:20" actor="III" clause="1" part="value:0:1" span="20-22"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:24" actor="III" clause="1" part="value:0:1" span="23-25"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="356" cell="1"/></label>
      <line>
        <wording><text>At III, handel … must be normal.</text><origin line="356" cell="2"/></wording>
        <value first="1" last="1"><text>4,5,6,7,8, 21,23 33,38</text><origin line="356" cell="3"/></value>
        <value first="2" last="2"><text>5,6,7,8, 21,22,23 26,33</text><origin line="356" cell="4"/></value>
        <value first="3" last="3"><text>5,6,7,8, 23,25,27 28,34,36</text><origin line="356" cell="5"/></value>
        <value first="4" last="4"><text>5,6,23, 25,27</text><origin line="356" cell="6"/></value>
        <value first="5" last="5"><text>5,6,23, 25,27</text><origin line="356" cell="7"/></value>
      </line>
      <action verb="require-normal" device="III:handel:4" actor="III" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:5" actor="III" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:5" actor="III" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:5" actor="III" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="require-normal" device="III:handel:5" actor="III" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="require-normal" device="III:handel:5" actor="III" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:6" actor="III" clause="1" part="value:0:2" span="2-3"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:6" actor="III" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:6" actor="III" clause="1" part="value:0:4" span="2-3"><on route="4"/></action>
      <action verb="require-normal" device="III:handel:6" actor="III" clause="1" part="value:0:5" span="2-3"><on route="5"/></action>
      <action verb="require-normal" device="III:handel:6" actor="III" clause="1" part="value:0:1" span="4-5"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:7" actor="III" clause="1" part="value:0:2" span="4-5"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:7" actor="III" clause="1" part="value:0:3" span="4-5"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:23" actor="III" clause="1" part="value:0:4" span="4-6"><on route="4"/></action>
      <action verb="require-normal" device="III:handel:23" actor="III" clause="1" part="value:0:5" span="4-6"><on route="5"/></action>
      <action verb="require-normal" device="III:handel:7" actor="III" clause="1" part="value:0:1" span="6-7"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:8" actor="III" clause="1" part="value:0:2" span="6-7"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:8" actor="III" clause="1" part="value:0:3" span="6-7"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:25" actor="III" clause="1" part="value:0:4" span="8-10"><on route="4"/></action>
      <action verb="require-normal" device="III:handel:25" actor="III" clause="1" part="value:0:5" span="8-10"><on route="5"/></action>
      <action verb="require-normal" device="III:handel:8" actor="III" clause="1" part="value:0:1" span="8-9"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:21" actor="III" clause="1" part="value:0:2" span="9-11"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:23" actor="III" clause="1" part="value:0:3" span="9-11"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:27" actor="III" clause="1" part="value:0:4" span="11-13"><on route="4"/></action>
      <action verb="require-normal" device="III:handel:27" actor="III" clause="1" part="value:0:5" span="11-13"><on route="5"/></action>
      <action verb="require-normal" device="III:handel:21" actor="III" clause="1" part="value:0:1" span="11-13"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:22" actor="III" clause="1" part="value:0:2" span="12-14"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:25" actor="III" clause="1" part="value:0:3" span="12-14"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:23" actor="III" clause="1" part="value:0:1" span="14-16"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:23" actor="III" clause="1" part="value:0:2" span="15-17"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:27" actor="III" clause="1" part="value:0:3" span="15-17"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:33" actor="III" clause="1" part="value:0:1" span="17-19"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:26" actor="III" clause="1" part="value:0:2" span="18-20"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:28" actor="III" clause="1" part="value:0:3" span="18-20"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:38" actor="III" clause="1" part="value:0:1" span="20-22"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:33" actor="III" clause="1" part="value:0:2" span="21-23"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:34" actor="III" clause="1" part="value:0:3" span="21-23"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:36" actor="III" clause="1" part="value:0:3" span="24-26"><on route="3"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="357" cell="1"/></label>
      <line>
        <wording><text>III reverses handel … III reverses a handel whose name is lost.</text><origin line="357" cell="2"/></wording>
        <value first="1" last="1" status="corrected"><text>18,22,26, 27,36,30,32 73/st73</text><raw>16,22,26, 27,36,30,32 73/st73</raw><origin line="357" cell="3"/></value>
        <value first="2" last="2"><text>18,27,36 30</text><origin line="357" cell="4"/></value>
        <value first="3" last="3"><text>18,31</text><origin line="357" cell="5"/></value>
        <value first="4" last="4"><text>7,8,9,18, 19,29</text><origin line="357" cell="6"/></value>
        <value first="5" last="5"><text>7,8,9,18 19,29</text><origin line="357" cell="7"/></value>
      </line>
      <action verb="reverse" device="III:handel:18" actor="III" status="corrected" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="III:handel:18" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="III:handel:18" actor="III" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="III:handel:7" actor="III" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="reverse" device="III:handel:7" actor="III" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="reverse" device="III:handel:22" actor="III" status="corrected" clause="1" part="value:0:1" span="3-5"><on route="1"/></action>
      <action verb="reverse" device="III:handel:27" actor="III" clause="1" part="value:0:2" span="3-5"><on route="2"/></action>
      <action verb="reverse" device="III:handel:31" actor="III" clause="1" part="value:0:3" span="3-5"><on route="3"/></action>
      <action verb="reverse" device="III:handel:8" actor="III" clause="1" part="value:0:4" span="2-3"><on route="4"/></action>
      <action verb="reverse" device="III:handel:8" actor="III" clause="1" part="value:0:5" span="2-3"><on route="5"/></action>
      <action verb="reverse" device="III:handel:26" actor="III" status="corrected" clause="1" part="value:0:1" span="6-8"><on route="1"/></action>
      <action verb="reverse" device="III:handel:36" actor="III" clause="1" part="value:0:2" span="6-8"><on route="2"/></action>
      <action verb="reverse" device="III:handel:9" actor="III" clause="1" part="value:0:4" span="4-5"><on route="4"/></action>
      <action verb="reverse" device="III:handel:9" actor="III" clause="1" part="value:0:5" span="4-5"><on route="5"/></action>
      <action verb="reverse" device="III:handel:27" actor="III" status="corrected" clause="1" part="value:0:1" span="10-12"><on route="1"/></action>
      <action verb="reverse" device="III:handel:30" actor="III" clause="1" part="value:0:2" span="9-11"><on route="2"/></action>
      <action verb="reverse" device="III:handel:18" actor="III" clause="1" part="value:0:4" span="6-8"><on route="4"/></action>
      <action verb="reverse" device="III:handel:18" actor="III" clause="1" part="value:0:5" span="6-8"><on route="5"/></action>
      <action verb="reverse" device="III:handel:36" actor="III" status="corrected" clause="1" part="value:0:1" span="13-15"><on route="1"/></action>
      <action verb="reverse" device="III:handel:19" actor="III" clause="1" part="value:0:4" span="10-12"><on route="4"/></action>
      <action verb="reverse" device="III:handel:19" actor="III" clause="1" part="value:0:5" span="9-11"><on route="5"/></action>
      <action verb="reverse" device="III:handel:30" actor="III" status="corrected" clause="1" part="value:0:1" span="16-18"><on route="1"/></action>
      <action verb="reverse" device="III:handel:29" actor="III" clause="1" part="value:0:4" span="13-15"><on route="4"/></action>
      <action verb="reverse" device="III:handel:29" actor="III" clause="1" part="value:0:5" span="12-14"><on route="5"/></action>
      <action verb="reverse" device="III:handel:32" actor="III" status="corrected" clause="1" part="value:0:1" span="19-21"><on route="1"/></action>
      <action verb="reverse" lost="handel" actor="III" status="corrected" clause="1" part="value:0:1" span="22-29"><on route="1"/></action>
    </step>
    <step id="5a">
      <label><text>5a</text><origin line="358" cell="1"/></label>
      <line>
        <wording status="repaired"><text>A key whose name is lost must be in the lock on the lever frame.</text><origin line="358" cell="2"/></wording>
      </line>
      <action verb="require-key" lost="key" actor="III" status="repaired" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="359" cell="1"/></label>
      <line>
        <wording><text>III presses button “Vrijm. vertr. n.Cas”.</text><origin line="359" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At III, venster 18 becomes free (white).</text><origin line="360" cell="2"/></wording>
      </line>
      <action verb="press" device="III:button:Vrijm. vertr. n.Cas" actor="III" clause="1" part="text:0" span="22-41"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="release" device="III:venster:18" state="wit" actor="III" clause="2" part="text:1" span="16-18"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="361" cell="1"/></label>
      <line>
        <wording><text>III reverses krukje 18.</text><origin line="361" cell="2"/></wording>
      </line>
      <action verb="reverse" device="III:krukje:18" actor="III" clause="1" part="text:0" span="20-22"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="362" cell="1"/></label>
      <line>
        <wording><text>At III, venster … becomes free (white).</text><origin line="362" cell="2"/></wording>
        <value first="1" last="1"><text>17</text><origin line="362" cell="3"/></value>
        <value first="2" last="2"><text>16</text><origin line="362" cell="4"/></value>
        <value first="3" last="3"><text>15</text><origin line="362" cell="5"/></value>
        <value first="4" last="4"><text>14</text><origin line="362" cell="6"/></value>
        <value first="5" last="5"><text>13</text><origin line="362" cell="7"/></value>
      </line>
      <partner><text>T(8)</text><origin line="362" cell="8"/></partner>
      <action verb="release" device="III:venster:17" state="wit" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="release" device="III:venster:16" state="wit" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="release" device="III:venster:15" state="wit" actor="III" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="release" device="III:venster:14" state="wit" actor="III" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="release" device="III:venster:13" state="wit" actor="III" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <reference post="T" step="8" part="partner:0" span="2-3"/>
    </step>
    <step id="9">
      <label><text>9</text><origin line="363" cell="1"/></label>
      <line>
        <wording><text>III reverses krukje …</text><origin line="363" cell="2"/></wording>
        <value first="1" last="1"><text>17</text><origin line="363" cell="3"/></value>
        <value first="2" last="2"><text>16</text><origin line="363" cell="4"/></value>
        <value first="3" last="3"><text>15</text><origin line="363" cell="5"/></value>
        <value first="4" last="4"><text>14</text><origin line="363" cell="6"/></value>
        <value first="5" last="5"><text>13</text><origin line="363" cell="7"/></value>
      </line>
      <line>
        <wording><text>At III, indicator “seinen D” turns white.</text><origin line="364" cell="2"/></wording>
      </line>
      <action verb="reverse" device="III:krukje:17" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="III:krukje:16" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="III:krukje:15" actor="III" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="reverse" device="III:krukje:14" actor="III" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="reverse" device="III:krukje:13" actor="III" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="show" device="III:indicator:seinen D" state="wit" actor="III" clause="2" part="text:1" span="21-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="365" cell="1"/></label>
      <line>
        <wording><text>III reverses handel … If needed, III reverses handel …</text><origin line="365" cell="2"/></wording>
        <value first="1" last="1"><text>D ₁</text><origin line="365" cell="3"/></value>
        <value first="2" last="2"><text>D ₂</text><origin line="365" cell="4"/></value>
        <value first="3" last="3"><text>D ₃ (D ₃ ^v)</text><origin line="365" cell="5"/></value>
        <value first="4" last="4"><text>D ₄ /D _{4,6-8}</text><origin line="365" cell="6"/></value>
        <value first="5" last="5"><text>(D ₆₋₈)/D _{4,6-8}</text><origin line="365" cell="7"/></value>
      </line>
      <line>
        <wording><text>At III, lamp “seinen D” goes out.</text><origin line="366" cell="2"/></wording>
      </line>
      <partner><text>II(7)</text><origin line="365" cell="8"/></partner>
      <action verb="reverse" device="III:handel:D1" actor="III" clause="1" part="value:0:1" span="0-5"><on route="1"/></action>
      <action verb="reverse" device="III:handel:D2" actor="III" clause="1" part="value:0:2" span="0-5"><on route="2"/></action>
      <action verb="reverse" device="III:handel:D3" actor="III" clause="1" part="value:0:3" span="0-5"><on route="3"/></action>
      <action verb="reverse" device="III:handel:D4" actor="III" clause="1" part="value:0:4" span="0-17"><on route="4"/></action>
      <action verb="reverse" device="III:handel:D6-8" actor="III" mode="if-needed" clause="1" part="value:0:5" span="1-12"><on route="5"/></action>
      <action verb="reverse" device="III:handel:D3v" actor="III" mode="if-needed" clause="1" part="value:0:3" span="7-15"><on route="3"/></action>
      <action verb="reverse" device="III:handel:D4,6-8" actor="III" clause="1" part="value:0:4" span="0-17"><on route="4"/></action>
      <action verb="reverse" device="III:handel:D4,6-8" actor="III" clause="1" part="value:0:5" span="14-24"><on route="5"/></action>
      <action verb="show" device="III:lamp:seinen D" state="dark" actor="III" clause="2" part="text:1" span="16-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <reference post="II" step="7" part="partner:0" span="3-4"/>
    </step>
    <step id="11">
      <label><text>11</text><origin line="367" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 75 (only for I, II, III). The first axle reaches the track contact near points 88 (only for IV, 6, 7, 8).</text><origin line="367" cell="2"/></wording>
        <value first="1" last="3" placement="inferred"><text>…</text><origin line="367" cell="3"/></value>
        <value first="4" last="5" placement="inferred"><text>…</text><origin line="367" cell="6"/></value>
      </line>
      <line>
        <wording><text>At III, indicator “seinen D” turns red.</text><origin line="368" cell="2"/></wording>
      </line>
      <line>
        <wording><text>Signal … returns to stop.</text><origin line="369" cell="2"/></wording>
        <value first="1" last="1"><text>D ₁</text><origin line="369" cell="3"/></value>
        <value first="2" last="2"><text>D ₂</text><origin line="369" cell="4"/></value>
        <value first="3" last="3"><text>D ₃</text><origin line="369" cell="5"/></value>
        <value first="4" last="4" status="corrected"><text>D₄ en D_{4,6-8}</text><raw>D ₄ en D _{4,6,8}</raw><origin line="369" cell="6"/></value>
        <value first="5" last="5" status="corrected"><text>D₆₋₈ en D_{4,6-8}</text><raw>D ₆₋₈ en D _{4,6,8}</raw><origin line="369" cell="7"/></value>
      </line>
      <line>
        <wording><text>At III, lamp “seinen D” lights up.</text><origin line="370" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="367" cell="8"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-55"><on route="1"/><on route="2"/><on route="3"/><place kind="points" name="75"/></action>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-55"><on route="4"/><on route="5"/><place kind="points" name="88"/></action>
      <action verb="show" device="III:indicator:seinen D" state="rood" actor="trein" clause="2" part="text:1" span="21-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="replace" device="signal:D1" actor="trein" clause="3" part="value:2:1" span="0-5"><on route="1"/></action>
      <action verb="replace" device="signal:D2" actor="trein" clause="3" part="value:2:2" span="0-5"><on route="2"/></action>
      <action verb="replace" device="signal:D3" actor="trein" clause="3" part="value:2:3" span="0-5"><on route="3"/></action>
      <action verb="replace" device="signal:D4" actor="trein" status="corrected" clause="3" part="value:2:4" span="0-4"><on route="4"/></action>
      <action verb="replace" device="signal:D6-8" actor="trein" status="corrected" clause="3" part="value:2:5" span="0-10"><on route="5"/></action>
      <action verb="replace" device="signal:D4,6-8" actor="trein" status="corrected" clause="3" part="value:2:4" span="8-17"><on route="4"/></action>
      <action verb="replace" device="signal:D4,6-8" actor="trein" status="corrected" clause="3" part="value:2:5" span="14-23"><on route="5"/></action>
      <action verb="show" device="III:lamp:seinen D" state="lit" actor="trein" clause="4" part="text:3" span="16-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="371" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 89.</text><origin line="371" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At III, lamp “Blok n. Cas” lights up.</text><origin line="372" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="371" cell="9"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-55"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><place kind="points" name="89"/></action>
      <action verb="show" device="III:lamp:Blok n. Cas" state="lit" actor="trein" clause="2" part="text:1" span="16-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="373" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near points 89.</text><origin line="373" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At III, lamp “wisselstr vrij achter wissel 75” lights up.</text><origin line="374" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="373" cell="9"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-53"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><place kind="points" name="89"/></action>
      <action verb="show" device="III:lamp:wisselstr vrij achter wissel 75" state="lit" actor="trein" clause="2" part="text:1" span="16-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="14">
      <label><text>14</text><raw>&lt;u&gt;14&lt;/u&gt;</raw><origin line="378" cell="1"/></label>
      <line>
        <wording><text>III restores handel … If needed, III restores handel …</text><origin line="378" cell="2"/></wording>
        <value first="1" last="1"><text>D ₁</text><origin line="378" cell="3"/></value>
        <value first="2" last="2"><text>D ₂</text><origin line="378" cell="4"/></value>
        <value first="3" last="3" status="corrected"><text>D₃ (D₃^v)</text><raw>D ₃ (D ₃ V)</raw><origin line="378" cell="5"/></value>
      </line>
      <action verb="restore" device="III:handel:D1" actor="III" clause="1" part="value:0:1" span="0-5"><on route="1"/></action>
      <action verb="restore" device="III:handel:D2" actor="III" clause="1" part="value:0:2" span="0-5"><on route="2"/></action>
      <action verb="restore" device="III:handel:D3" actor="III" status="corrected" clause="1" part="value:0:3" span="0-4"><on route="3"/></action>
      <action verb="restore" device="III:handel:D3v" actor="III" mode="if-needed" status="corrected" clause="1" part="value:0:3" span="6-12"><on route="3"/></action>
    </step>
    <step id="15">
      <label><text>15</text><raw>&lt;u&gt;15&lt;/u&gt;</raw><origin line="379" cell="1"/></label>
      <line>
        <wording><text>III restores krukje …</text><origin line="379" cell="2"/></wording>
        <value first="1" last="1"><text>17</text><origin line="379" cell="3"/></value>
        <value first="2" last="2"><text>16</text><origin line="379" cell="4"/></value>
        <value first="3" last="3"><text>15</text><origin line="379" cell="5"/></value>
      </line>
      <action verb="restore" device="III:krukje:17" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="III:krukje:16" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="III:krukje:15" actor="III" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
    </step>
    <step id="16">
      <label><text>16</text><raw>&lt;u&gt;16&lt;/u&gt;</raw><origin line="380" cell="1"/></label>
      <line>
        <wording><text>At III, lamp “wisselstr vrij achter wissel 75” goes out.</text><origin line="380" cell="2"/></wording>
      </line>
      <line>
        <wording><text>III operates venster … (red).</text><origin line="381" cell="2"/></wording>
        <value first="1" last="1"><text>17</text><origin line="381" cell="3"/></value>
        <value first="2" last="2"><text>16</text><origin line="381" cell="4"/></value>
        <value first="3" last="3"><text>15</text><origin line="381" cell="5"/></value>
      </line>
      <partner><text>T(10)</text><origin line="381" cell="6"/></partner>
      <action verb="show" device="III:lamp:wisselstr vrij achter wissel 75" state="dark" actor="III" clause="1" part="text:0" span="16-47"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="operate" device="III:venster:17" state="rood" actor="III" clause="2" part="value:1:1" span="0-2"><on route="1"/></action>
      <action verb="operate" device="III:venster:16" state="rood" actor="III" clause="2" part="value:1:2" span="0-2"><on route="2"/></action>
      <action verb="operate" device="III:venster:15" state="rood" actor="III" clause="2" part="value:1:3" span="0-2"><on route="3"/></action>
      <reference post="T" step="10" part="partner:0" span="2-4"/>
    </step>
    <step id="17">
      <label><text>17</text><raw>&lt;u&gt;17&lt;/u&gt;</raw><origin line="382" cell="1"/></label>
      <line>
        <wording><text>III restores handel …</text><origin line="382" cell="2"/></wording>
        <value first="1" last="1"><text>32,30,36,27, 26,22</text><origin line="382" cell="3"/></value>
        <value first="2" last="2"><text>30,36,27</text><origin line="382" cell="4"/></value>
        <value first="3" last="3"><text>31</text><origin line="382" cell="5"/></value>
      </line>
      <action verb="restore" device="III:handel:32" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="III:handel:30" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="III:handel:31" actor="III" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="III:handel:30" actor="III" clause="1" part="value:0:1" span="3-5"><on route="1"/></action>
      <action verb="restore" device="III:handel:36" actor="III" clause="1" part="value:0:2" span="3-5"><on route="2"/></action>
      <action verb="restore" device="III:handel:36" actor="III" clause="1" part="value:0:1" span="6-8"><on route="1"/></action>
      <action verb="restore" device="III:handel:27" actor="III" clause="1" part="value:0:2" span="6-8"><on route="2"/></action>
      <action verb="restore" device="III:handel:27" actor="III" clause="1" part="value:0:1" span="9-11"><on route="1"/></action>
      <action verb="restore" device="III:handel:26" actor="III" clause="1" part="value:0:1" span="13-15"><on route="1"/></action>
      <action verb="restore" device="III:handel:22" actor="III" clause="1" part="value:0:1" span="16-18"><on route="1"/></action>
    </step>
    <step id="18">
      <label><text>18</text><raw>&lt;u&gt;18&lt;/u&gt;</raw><origin line="383" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near signal 801. At III, venster 19 becomes free (white).</text><origin line="383" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="383" cell="6"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-54"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><place kind="signal" name="801"/></action>
      <action verb="release" device="III:venster:19" state="wit" actor="trein" clause="2" part="text:0" span="72-74"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="19">
      <label><text>19</text><raw>&lt;u&gt;19&lt;/u&gt;</raw><origin line="384" cell="1"/></label>
      <line>
        <wording><text>III reverses krukje 19 to the right.</text><origin line="384" cell="2"/></wording>
      </line>
      <action verb="reverse" device="III:krukje:19" state="right" actor="III" clause="1" part="text:0" span="20-22"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="20">
      <label><text>20</text><raw>&lt;u&gt;20&lt;/u&gt;</raw><origin line="385" cell="1"/></label>
      <line>
        <wording><text>III restores handel … If needed, III restores handel …</text><origin line="385" cell="2"/></wording>
        <value first="1" last="3" placement="corrected" status="corrected"><text>-</text><raw></raw></value>
        <value first="4" last="4" placement="corrected" status="corrected"><text>D₄/D_{4,6-8}</text><raw>D ₄ /D ₄ (D ₆₋₈ /D _{4,6-8})</raw><origin line="385" cell="6"/></value>
        <value first="5" last="5" placement="corrected" status="corrected"><text>(D₆₋₈)/D_{4,6-8}</text><raw></raw></value>
      </line>
      <action verb="restore" device="III:handel:D4" actor="III" status="corrected" clause="1" part="value:0:4" span="0-14"><on route="4"/></action>
      <action verb="restore" device="III:handel:D6-8" actor="III" mode="if-needed" status="corrected" clause="1" part="value:0:5" span="1-11"><on route="5"/></action>
      <action verb="restore" device="III:handel:D4,6-8" actor="III" status="corrected" clause="1" part="value:0:4" span="0-14"><on route="4"/></action>
      <action verb="restore" device="III:handel:D4,6-8" actor="III" status="corrected" clause="1" part="value:0:5" span="13-22"><on route="5"/></action>
    </step>
    <step id="21">
      <label><text>21</text><raw>&lt;u&gt;21&lt;/u&gt;</raw><origin line="386" cell="1"/></label>
      <line>
        <wording><text>III restores krukje …</text><origin line="386" cell="2"/></wording>
        <value first="4" last="4" placement="inferred"><text>14</text><origin line="386" cell="4"/></value>
        <value first="5" last="5" placement="inferred"><text>13</text><origin line="386" cell="5"/></value>
      </line>
      <action verb="restore" device="III:krukje:14" actor="III" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="III:krukje:13" actor="III" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
    </step>
    <step id="22">
      <label><text>22</text><raw>&lt;u&gt;22&lt;/u&gt;</raw><origin line="387" cell="1"/></label>
      <line>
        <wording><text>III restores krukje 19 to the left. III restores krukje 18.</text><origin line="387" cell="2"/></wording>
      </line>
      <action verb="restore" device="III:krukje:19" state="left" actor="III" clause="1" part="text:0" span="20-22"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="restore" device="III:krukje:18" actor="III" clause="1" part="text:0" span="56-58"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="23">
      <label><text>23</text><raw>&lt;u&gt;23&lt;/u&gt;</raw><origin line="388" cell="1"/></label>
      <line>
        <wording><text>III operates vensters 18, 19 (red).</text><origin line="388" cell="2"/></wording>
      </line>
      <action verb="operate" device="III:venster:18" state="rood" actor="III" clause="1" part="text:0" span="22-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="operate" device="III:venster:19" state="rood" actor="III" clause="1" part="text:0" span="26-28"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="24">
      <label><text>24</text><raw>&lt;u&gt;24&lt;/u&gt;</raw><origin line="389" cell="1"/></label>
      <line>
        <wording><text>III operates venster … (red).</text><origin line="389" cell="2"/></wording>
        <value first="4" last="4" placement="inferred"><text>14</text><origin line="389" cell="4"/></value>
        <value first="5" last="5" placement="inferred"><text>13</text><origin line="389" cell="5"/></value>
      </line>
      <partner><text>T(10)</text><origin line="389" cell="6"/></partner>
      <action verb="operate" device="III:venster:14" state="rood" actor="III" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="operate" device="III:venster:13" state="rood" actor="III" status="inferred" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <reference post="T" step="10" part="partner:0" span="2-4"/>
    </step>
    <step id="25">
      <label><text>25</text><raw>&lt;u&gt;25&lt;/u&gt;</raw><origin line="390" cell="1"/></label>
      <line>
        <wording><text>III restores handel …</text><origin line="390" cell="2"/></wording>
        <value first="1" last="1"><text>18</text><origin line="390" cell="3"/></value>
        <value first="2" last="2"><text>18</text><origin line="390" cell="4"/></value>
        <value first="3" last="3"><text>18</text><origin line="390" cell="5"/></value>
        <value first="4" last="5" placement="inferred"><text>29,19,18,9,8, 7</text><origin line="390" cell="6"/></value>
      </line>
      <action verb="restore" device="III:handel:18" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="III:handel:18" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="III:handel:18" actor="III" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="III:handel:29" actor="III" status="inferred" clause="1" part="value:0:4" span="0-2"><on route="4"/><on route="5"/></action>
      <action verb="restore" device="III:handel:19" actor="III" status="inferred" clause="1" part="value:0:4" span="3-5"><on route="4"/><on route="5"/></action>
      <action verb="restore" device="III:handel:18" actor="III" status="inferred" clause="1" part="value:0:4" span="6-8"><on route="4"/><on route="5"/></action>
      <action verb="restore" device="III:handel:9" actor="III" status="inferred" clause="1" part="value:0:4" span="9-10"><on route="4"/><on route="5"/></action>
      <action verb="restore" device="III:handel:8" actor="III" status="inferred" clause="1" part="value:0:4" span="11-12"><on route="4"/><on route="5"/></action>
      <action verb="restore" device="III:handel:7" actor="III" status="inferred" clause="1" part="value:0:4" span="14-15"><on route="4"/><on route="5"/></action>
    </step>
    <step id="26">
      <label><text>26</text><raw>&lt;u&gt;26&lt;/u&gt;</raw><origin line="391" cell="1"/></label>
      <line>
        <wording><text>The train passes signal 801. At III, lamp “Blok n. Cas” goes out.</text><origin line="391" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="391" cell="6"/></partner>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-27"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><place kind="signal" name="801"/></action>
      <action verb="show" device="III:lamp:Blok n. Cas" state="dark" actor="trein" clause="2" part="text:0" span="45-56"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
  </procedure>
  <procedure id="iii-van-castricum-i" style="per-post" columns="5">
    <title><text>Arrival from Castricum on tracks I, II, III, IV, 5, 6, 7</text><origin line="395" cell="1"/></title>
    <post><text>III</text><raw>Post III</raw><origin line="423" cell="1"/></post>
    <movement kind="arrival" place="Castricum"><track>I</track><track>II</track><track>III</track><track>IV</track><track>5</track><track>6</track><track>7</track></movement>
    <header>
      <wording><text></text></wording>
      <value first="1" last="1"><text>I</text><origin line="426" cell="2"/></value>
      <value first="2" last="2"><text>II</text><origin line="426" cell="3"/></value>
      <value first="3" last="3"><text>III</text><origin line="426" cell="4"/></value>
      <value first="4" last="4"><text>IV</text><origin line="426" cell="5"/></value>
      <value first="5" last="5"><text>5-7</text><origin line="426" cell="6"/></value>
    </header>
    <route number="1" name="I"><track>I</track></route>
    <route number="2" name="II"><track>II</track></route>
    <route number="3" name="III"><track>III</track></route>
    <route number="4" name="IV"><track>IV</track></route>
    <route number="5" name="5, 6, 7"><track>5</track><track>6</track><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="397" cell="1"/></label>
      <line>
        <wording status="repaired"><text>The train approaches. At III, the bell rings. At III, lamp “Akd tr v. Cas” lights up.</text><origin line="397" cell="2"/><origin line="424" cell="1"/></wording>
      </line>
      <action verb="approach" actor="trein" status="repaired" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><place kind="signal" name="806"/></action>
      <action verb="show" device="III:bell:schel" state="ringing" actor="trein" status="repaired" clause="2" part="text:0" span="1-1"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="show" device="III:lamp:Akd tr v. Cas" state="lit" actor="trein" status="repaired" clause="3" part="text:0" span="62-75"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="398" cell="1"/></label>
      <line>
        <wording><text>III receives a bell signal from T.</text><origin line="398" cell="2"/></wording>
      </line>
      <partner><text>T(2)</text><origin line="425" cell="7"/></partner>
      <action verb="receive" actor="III" party="T" clause="1" part="text:0" span="32-33"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="3">
      <label><text>3</text><origin line="399" cell="1"/></label>
      <line>
        <wording><text>III rings II (only for IV).</text><origin line="399" cell="2"/></wording>
        <value first="1" last="1"><text>-</text><origin line="427" cell="2"/></value>
        <value first="2" last="2"><text>-</text><origin line="427" cell="3"/></value>
        <value first="3" last="3"><text>-</text><origin line="427" cell="4"/></value>
        <value first="4" last="4"><text>II</text><origin line="427" cell="5"/></value>
        <value first="5" last="5"><text>-</text><origin line="427" cell="6"/></value>
      </line>
      <partner><text>II(1)</text><origin line="427" cell="7"/></partner>
      <action verb="ring" actor="III" party="II" clause="1" part="text:0" span="10-12"><on route="4"/></action>
      <reference post="II" step="1" part="partner:0" span="3-4"/>
    </step>
    <step id="3a">
      <label><text>3a</text><raw>3 ^a</raw><origin line="400" cell="1"/></label>
      <line>
        <wording><text>At III, krukje … must be normal.</text><origin line="400" cell="2"/></wording>
        <value first="1" last="1"><text>2,3,4,5,10, 11,17,20,24L, 37</text><origin line="428" cell="2"/></value>
        <value first="2" last="2"><text>1,3,4,5,10, 12,16,17,20, 24L</text><origin line="428" cell="3"/></value>
        <value first="3" last="3"><text>1,2,4,5,11 t/m 17,21,24</text><origin line="428" cell="4"/></value>
        <value first="4" last="4"><text>1,2,3,5,11 t/m 17,21,24R</text><origin line="428" cell="5"/></value>
        <value first="5" last="5"><text>1,2,3,4,11 t/m 17, 24R</text><origin line="428" cell="6"/></value>
      </line>
      <action verb="require-normal" device="III:krukje:2" actor="III" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:1" actor="III" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:1" actor="III" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:1" actor="III" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:1" actor="III" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" clause="1" part="value:0:2" span="2-3"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:2" actor="III" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:2" actor="III" clause="1" part="value:0:4" span="2-3"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:2" actor="III" clause="1" part="value:0:5" span="2-3"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" clause="1" part="value:0:1" span="4-5"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" clause="1" part="value:0:2" span="4-5"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" clause="1" part="value:0:3" span="4-5"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" clause="1" part="value:0:4" span="4-5"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:3" actor="III" clause="1" part="value:0:5" span="4-5"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:5" actor="III" clause="1" part="value:0:1" span="6-7"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:5" actor="III" clause="1" part="value:0:2" span="6-7"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:5" actor="III" clause="1" part="value:0:3" span="6-7"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:5" actor="III" clause="1" part="value:0:4" span="6-7"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:4" actor="III" clause="1" part="value:0:5" span="6-7"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:10" actor="III" clause="1" part="value:0:1" span="8-10"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:10" actor="III" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:11" actor="III" clause="1" part="value:0:3" span="8-10"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:11" actor="III" clause="1" part="value:0:4" span="8-10"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:11" actor="III" clause="1" part="value:0:5" span="8-10"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:11" actor="III" clause="1" part="value:0:1" span="12-14"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:12" actor="III" clause="1" part="value:0:2" span="12-14"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:12" actor="III" clause="1" part="value:0:3" span="8-17"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:12" actor="III" clause="1" part="value:0:4" span="8-17"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:12" actor="III" clause="1" part="value:0:5" span="8-17"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" clause="1" part="value:0:1" span="15-17"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:16" actor="III" clause="1" part="value:0:2" span="15-17"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:13" actor="III" clause="1" part="value:0:3" span="8-17"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:13" actor="III" clause="1" part="value:0:4" span="8-17"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:13" actor="III" clause="1" part="value:0:5" span="8-17"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:20" actor="III" clause="1" part="value:0:1" span="18-20"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" clause="1" part="value:0:2" span="18-20"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:14" actor="III" clause="1" part="value:0:3" span="8-17"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:14" actor="III" clause="1" part="value:0:4" span="8-17"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:14" actor="III" clause="1" part="value:0:5" span="8-17"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:24L" actor="III" clause="1" part="value:0:1" span="21-24"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:20" actor="III" clause="1" part="value:0:2" span="21-23"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:15" actor="III" clause="1" part="value:0:3" span="8-17"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:15" actor="III" clause="1" part="value:0:4" span="8-17"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:15" actor="III" clause="1" part="value:0:5" span="8-17"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:37" actor="III" clause="1" part="value:0:1" span="26-28"><on route="1"/></action>
      <action verb="require-normal" device="III:krukje:24L" actor="III" clause="1" part="value:0:2" span="25-28"><on route="2"/></action>
      <action verb="require-normal" device="III:krukje:16" actor="III" clause="1" part="value:0:3" span="8-17"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:16" actor="III" clause="1" part="value:0:4" span="8-17"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:16" actor="III" clause="1" part="value:0:5" span="8-17"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" clause="1" part="value:0:3" span="15-17"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" clause="1" part="value:0:4" span="15-17"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:17" actor="III" clause="1" part="value:0:5" span="15-17"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:21" actor="III" clause="1" part="value:0:3" span="18-20"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:21" actor="III" clause="1" part="value:0:4" span="18-20"><on route="4"/></action>
      <action verb="require-normal" device="III:krukje:24R" actor="III" clause="1" part="value:0:5" span="19-22"><on route="5"/></action>
      <action verb="require-normal" device="III:krukje:24" actor="III" clause="1" part="value:0:3" span="21-23"><on route="3"/></action>
      <action verb="require-normal" device="III:krukje:24R" actor="III" clause="1" part="value:0:4" span="21-24"><on route="4"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="401" cell="1"/></label>
      <line>
        <wording><text>At III, handel … must be normal.</text><origin line="401" cell="2"/></wording>
        <value first="1" last="1"><text>4,5,6,21,22,26, 28,33,35,38</text><origin line="429" cell="2"/></value>
        <value first="2" last="2"><text>2,3,5,6,21,22,26, 27,28,33,34,35,36</text><origin line="429" cell="3"/></value>
        <value first="3" last="3"><text>7,8,23,25,27 28,34,36</text><origin line="429" cell="4"/></value>
        <value first="4" last="4"><text>23,25,27</text><origin line="429" cell="5"/></value>
        <value first="5" last="5"><text>23,25,27</text><origin line="429" cell="6"/></value>
      </line>
      <action verb="require-normal" device="III:handel:4" actor="III" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:2" actor="III" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:7" actor="III" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:23" actor="III" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="require-normal" device="III:handel:23" actor="III" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="require-normal" device="III:handel:5" actor="III" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:3" actor="III" clause="1" part="value:0:2" span="2-3"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:8" actor="III" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:25" actor="III" clause="1" part="value:0:4" span="3-5"><on route="4"/></action>
      <action verb="require-normal" device="III:handel:25" actor="III" clause="1" part="value:0:5" span="3-5"><on route="5"/></action>
      <action verb="require-normal" device="III:handel:6" actor="III" clause="1" part="value:0:1" span="4-5"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:5" actor="III" clause="1" part="value:0:2" span="4-5"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:23" actor="III" clause="1" part="value:0:3" span="4-6"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:27" actor="III" clause="1" part="value:0:4" span="6-8"><on route="4"/></action>
      <action verb="require-normal" device="III:handel:27" actor="III" clause="1" part="value:0:5" span="6-8"><on route="5"/></action>
      <action verb="require-normal" device="III:handel:21" actor="III" clause="1" part="value:0:1" span="6-8"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:6" actor="III" clause="1" part="value:0:2" span="6-7"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:25" actor="III" clause="1" part="value:0:3" span="7-9"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:22" actor="III" clause="1" part="value:0:1" span="9-11"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:21" actor="III" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:27" actor="III" clause="1" part="value:0:3" span="10-12"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:26" actor="III" clause="1" part="value:0:1" span="12-14"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:22" actor="III" clause="1" part="value:0:2" span="11-13"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:28" actor="III" clause="1" part="value:0:3" span="13-15"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:28" actor="III" clause="1" part="value:0:1" span="16-18"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:26" actor="III" clause="1" part="value:0:2" span="14-16"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:34" actor="III" clause="1" part="value:0:3" span="16-18"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:33" actor="III" clause="1" part="value:0:1" span="19-21"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:27" actor="III" clause="1" part="value:0:2" span="18-20"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:36" actor="III" clause="1" part="value:0:3" span="19-21"><on route="3"/></action>
      <action verb="require-normal" device="III:handel:35" actor="III" clause="1" part="value:0:1" span="22-24"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:28" actor="III" clause="1" part="value:0:2" span="21-23"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:38" actor="III" clause="1" part="value:0:1" span="25-27"><on route="1"/></action>
      <action verb="require-normal" device="III:handel:33" actor="III" clause="1" part="value:0:2" span="24-26"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:34" actor="III" clause="1" part="value:0:2" span="27-29"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:35" actor="III" clause="1" part="value:0:2" span="30-32"><on route="2"/></action>
      <action verb="require-normal" device="III:handel:36" actor="III" clause="1" part="value:0:2" span="33-35"><on route="2"/></action>
    </step>
    <step id="4a">
      <label><text>4a</text><raw>4 ^a</raw><origin line="402" cell="1"/></label>
      <line>
        <wording><text>Key … must be in the lock on the lever frame.</text><origin line="402" cell="2"/></wording>
        <value first="1" last="5" placement="inferred"><text>73/st73</text><origin line="430" cell="2"/></value>
      </line>
      <action verb="require-key" device="key:73/st73" actor="III" status="inferred" clause="1" part="value:0:1" span="0-7"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><place kind="lock" name="bedieningstoestel"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="403" cell="1"/></label>
      <line>
        <wording><text>III reverses handel …</text><origin line="403" cell="2"/></wording>
        <value first="1" last="1"><text>3,2,1,18,20</text><origin line="431" cell="2"/></value>
        <value first="2" last="2"><text>1,18,31,32</text><origin line="431" cell="3"/></value>
        <value first="3" last="3"><text>5,6,9,18,29, 30</text><origin line="431" cell="4"/></value>
        <value first="4" last="4"><text>5,6,7,8,9,18, 19</text><origin line="431" cell="5"/></value>
        <value first="5" last="5"><text>5,6,7,8,9, 18,19</text><origin line="431" cell="6"/></value>
      </line>
      <action verb="reverse" device="III:handel:3" actor="III" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="III:handel:1" actor="III" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="reverse" device="III:handel:5" actor="III" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="reverse" device="III:handel:5" actor="III" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="reverse" device="III:handel:5" actor="III" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
      <action verb="reverse" device="III:handel:2" actor="III" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="reverse" device="III:handel:18" actor="III" clause="1" part="value:0:2" span="2-4"><on route="2"/></action>
      <action verb="reverse" device="III:handel:6" actor="III" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <action verb="reverse" device="III:handel:6" actor="III" clause="1" part="value:0:4" span="2-3"><on route="4"/></action>
      <action verb="reverse" device="III:handel:6" actor="III" clause="1" part="value:0:5" span="2-3"><on route="5"/></action>
      <action verb="reverse" device="III:handel:1" actor="III" clause="1" part="value:0:1" span="4-5"><on route="1"/></action>
      <action verb="reverse" device="III:handel:31" actor="III" clause="1" part="value:0:2" span="5-7"><on route="2"/></action>
      <action verb="reverse" device="III:handel:9" actor="III" clause="1" part="value:0:3" span="4-5"><on route="3"/></action>
      <action verb="reverse" device="III:handel:7" actor="III" clause="1" part="value:0:4" span="4-5"><on route="4"/></action>
      <action verb="reverse" device="III:handel:7" actor="III" clause="1" part="value:0:5" span="4-5"><on route="5"/></action>
      <action verb="reverse" device="III:handel:18" actor="III" clause="1" part="value:0:1" span="6-8"><on route="1"/></action>
      <action verb="reverse" device="III:handel:32" actor="III" clause="1" part="value:0:2" span="8-10"><on route="2"/></action>
      <action verb="reverse" device="III:handel:18" actor="III" clause="1" part="value:0:3" span="6-8"><on route="3"/></action>
      <action verb="reverse" device="III:handel:8" actor="III" clause="1" part="value:0:4" span="6-7"><on route="4"/></action>
      <action verb="reverse" device="III:handel:8" actor="III" clause="1" part="value:0:5" span="6-7"><on route="5"/></action>
      <action verb="reverse" device="III:handel:20" actor="III" clause="1" part="value:0:1" span="9-11"><on route="1"/></action>
      <action verb="reverse" device="III:handel:29" actor="III" clause="1" part="value:0:3" span="9-11"><on route="3"/></action>
      <action verb="reverse" device="III:handel:9" actor="III" clause="1" part="value:0:4" span="8-9"><on route="4"/></action>
      <action verb="reverse" device="III:handel:9" actor="III" clause="1" part="value:0:5" span="8-9"><on route="5"/></action>
      <action verb="reverse" device="III:handel:30" actor="III" clause="1" part="value:0:3" span="13-15"><on route="3"/></action>
      <action verb="reverse" device="III:handel:18" actor="III" clause="1" part="value:0:4" span="10-12"><on route="4"/></action>
      <action verb="reverse" device="III:handel:18" actor="III" clause="1" part="value:0:5" span="11-13"><on route="5"/></action>
      <action verb="reverse" device="III:handel:19" actor="III" clause="1" part="value:0:4" span="14-16"><on route="4"/></action>
      <action verb="reverse" device="III:handel:19" actor="III" clause="1" part="value:0:5" span="14-16"><on route="5"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="404" cell="1"/></label>
      <line>
        <wording><text>At III, venster … becomes free (white).</text><origin line="404" cell="2"/></wording>
        <value first="1" last="1"><text>-</text><origin line="432" cell="2"/></value>
        <value first="2" last="2"><text>-</text><origin line="432" cell="3"/></value>
        <value first="4" last="4"><text>4</text><origin line="432" cell="5"/></value>
        <value first="5" last="5"><text>-</text><origin line="432" cell="6"/></value>
      </line>
      <partner><text>II(9)</text><origin line="432" cell="7"/></partner>
      <action verb="release" device="III:venster:4" state="wit" actor="III" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <reference post="II" step="9" part="partner:0" span="3-4"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="405" cell="1"/></label>
      <line>
        <wording><text>III reverses krukje …</text><origin line="405" cell="2"/></wording>
        <value first="1" last="1"><text>1</text><origin line="433" cell="2"/></value>
        <value first="2" last="2"><text>2</text><origin line="433" cell="3"/></value>
        <value first="3" last="3"><text>3</text><origin line="433" cell="4"/></value>
        <value first="4" last="4"><text>4</text><origin line="433" cell="5"/></value>
        <value first="5" last="5"><text>5</text><origin line="433" cell="6"/></value>
      </line>
      <action verb="reverse" device="III:krukje:1" actor="III" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="III:krukje:2" actor="III" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="reverse" device="III:krukje:3" actor="III" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="reverse" device="III:krukje:4" actor="III" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="reverse" device="III:krukje:5" actor="III" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="406" cell="1"/></label>
      <line>
        <wording><text>III operates venster 6 (white).</text><origin line="406" cell="2"/></wording>
      </line>
      <partner><text>T(6)</text><origin line="434" cell="7"/></partner>
      <action verb="operate" device="III:venster:6" state="wit" actor="III" clause="1" part="text:0" span="21-22"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <reference post="T" step="6" part="partner:0" span="2-3"/>
    </step>
    <step id="9">
      <label><text>9</text><origin line="407" cell="1"/></label>
      <line>
        <wording><text>At III, venster 10 becomes free (white).</text><origin line="407" cell="2"/></wording>
      </line>
      <partner><text>T(10)</text><origin line="435" cell="7"/></partner>
      <action verb="release" device="III:venster:10" state="wit" actor="III" clause="1" part="text:0" span="16-18"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <reference post="T" step="10" part="partner:0" span="2-4"/>
    </step>
    <step id="10">
      <label><text>10</text><origin line="408" cell="1"/></label>
      <line>
        <wording><text>III reverses krukje …</text><origin line="408" cell="2"/></wording>
        <value first="1" last="1"><text>12</text><origin line="436" cell="2"/></value>
        <value first="2" last="2"><text>11</text><origin line="436" cell="3"/></value>
        <value first="3" last="5" placement="inferred"><text>10</text><origin line="436" cell="4"/></value>
      </line>
      <line>
        <wording><text>At III, lamp … lights up.</text><origin line="408" cell="2"/></wording>
        <value first="1" last="1"><text>&quot;Sein G ₁ &quot;</text><origin line="437" cell="2"/></value>
        <value first="2" last="2"><text>&quot;Sein G ₂ &quot;</text><origin line="437" cell="3"/></value>
        <value first="3" last="5" placement="inferred"><text>&quot;Sein G ₃₋₇ &quot;</text><origin line="437" cell="4"/></value>
      </line>
      <action verb="reverse" device="III:krukje:12" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="III:krukje:11" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="III:krukje:10" actor="III" status="inferred" clause="1" part="value:0:3" span="0-2"><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="show" device="III:lamp:Sein G1" state="lit" actor="III" clause="2" part="value:1:1" span="0-13"><on route="1"/></action>
      <action verb="show" device="III:lamp:Sein G2" state="lit" actor="III" clause="2" part="value:1:2" span="0-13"><on route="2"/></action>
      <action verb="show" device="III:lamp:Sein G3-7" state="lit" actor="III" status="inferred" clause="2" part="value:1:3" span="0-19"><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="409" cell="1"/></label>
      <line>
        <wording><text>III reverses handel … If needed, III reverses handel …</text><origin line="409" cell="2"/></wording>
        <value first="1" last="1"><text>G ₁</text><origin line="438" cell="2"/></value>
        <value first="2" last="2"><text>G ₂ /(C ₂ ^v)</text><origin line="438" cell="3"/></value>
        <value first="3" last="5" placement="inferred"><text>G ₃₋₇</text><origin line="438" cell="4"/></value>
      </line>
      <line>
        <wording><text>At III, indicator G/C2v turns white. If needed, at III, indicator … turns white.</text><origin line="409" cell="2"/></wording>
        <value first="1" last="1"><text>-</text><origin line="439" cell="2"/></value>
        <value first="2" last="2"><text>C ₂ ^v</text><origin line="439" cell="3"/></value>
        <value first="3" last="3"><text>-</text><origin line="439" cell="4"/></value>
      </line>
      <action verb="reverse" device="III:handel:G1" actor="III" clause="1" part="value:0:1" span="0-5"><on route="1"/></action>
      <action verb="reverse" device="III:handel:G2" actor="III" clause="1" part="value:0:2" span="0-5"><on route="2"/></action>
      <action verb="reverse" device="III:handel:G3-7" actor="III" status="inferred" clause="1" part="value:0:3" span="0-11"><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="reverse" device="III:handel:C2v" actor="III" mode="if-needed" clause="1" part="value:0:2" span="8-16"><on route="2"/></action>
      <action verb="show" device="III:indicator:G/C2v" state="wit" actor="III" clause="2" part="text:1" span="18-23"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="show" device="III:indicator:C2v" state="wit" actor="III" mode="if-needed" clause="3" part="value:1:2" span="0-8"><on route="2"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="410" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near signal G. At III, lamp … goes out. At III, indicator G/C2v turns red.</text><origin line="410" cell="2"/></wording>
        <value first="1" last="1"><text>&quot;Sein G ₁ &quot;</text><origin line="440" cell="2"/></value>
        <value first="2" last="2"><text>&quot;Sein G ₂ &quot;</text><origin line="440" cell="3"/></value>
        <value first="3" last="5" placement="inferred"><text>&quot;Sein G ₃₋₇ &quot;</text><origin line="440" cell="4"/></value>
      </line>
      <partner><text>trein</text><origin line="440" cell="7"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-54"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><place kind="signal" name="G"/></action>
      <action verb="show" device="III:lamp:Sein G1" state="dark" actor="trein" clause="2" part="value:0:1" span="0-13"><on route="1"/></action>
      <action verb="show" device="III:lamp:Sein G2" state="dark" actor="trein" clause="2" part="value:0:2" span="0-13"><on route="2"/></action>
      <action verb="show" device="III:lamp:Sein G3-7" state="dark" actor="trein" status="inferred" clause="2" part="value:0:3" span="0-19"><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="show" device="III:indicator:G/C2v" state="rood" actor="trein" clause="3" part="text:0" span="101-106"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="411" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near points 91. At III, venster 10b becomes free (white).</text><origin line="411" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="441" cell="7"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-53"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/><place kind="points" name="91"/></action>
      <action verb="release" device="III:venster:10b" state="wit" actor="trein" clause="2" part="text:0" span="71-74"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="412" cell="1"/></label>
      <line>
        <wording><text>III restores handel … If needed, III restores handel …</text><origin line="412" cell="2"/></wording>
        <value first="1" last="1"><text>G ₁</text><origin line="442" cell="2"/></value>
        <value first="2" last="2"><text>G ₂ /(C ₂ ^v)</text><origin line="442" cell="3"/></value>
        <value first="3" last="5" placement="inferred"><text>G ₃₋₇</text><origin line="442" cell="4"/></value>
      </line>
      <line>
        <wording><text>If needed, at III, indicator … turns red.</text><origin line="412" cell="2"/></wording>
        <value first="1" last="1"><text>-</text><origin line="443" cell="2"/></value>
        <value first="2" last="2"><text>C ₂ ^v</text><origin line="443" cell="3"/></value>
        <value first="3" last="3"><text>-</text><origin line="443" cell="4"/></value>
      </line>
      <action verb="restore" device="III:handel:G1" actor="III" clause="1" part="value:0:1" span="0-5"><on route="1"/></action>
      <action verb="restore" device="III:handel:G2" actor="III" clause="1" part="value:0:2" span="0-5"><on route="2"/></action>
      <action verb="restore" device="III:handel:G3-7" actor="III" status="inferred" clause="1" part="value:0:3" span="0-11"><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="restore" device="III:handel:C2v" actor="III" mode="if-needed" clause="1" part="value:0:2" span="8-16"><on route="2"/></action>
      <action verb="show" device="III:indicator:C2v" state="rood" actor="III" mode="if-needed" clause="2" part="value:1:2" span="0-8"><on route="2"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="413" cell="1"/></label>
      <line>
        <wording><text>III restores krukje …</text><origin line="413" cell="2"/></wording>
        <value first="1" last="1"><text>12</text><origin line="444" cell="2"/></value>
        <value first="2" last="2"><text>11</text><origin line="444" cell="3"/></value>
        <value first="3" last="5" placement="inferred"><text>10</text><origin line="444" cell="4"/></value>
      </line>
      <action verb="restore" device="III:krukje:12" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="III:krukje:11" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="III:krukje:10" actor="III" status="inferred" clause="1" part="value:0:3" span="0-2"><on route="3"/><on route="4"/><on route="5"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="414" cell="1"/></label>
      <line>
        <wording><text>III receives a bell signal.</text><origin line="414" cell="2"/></wording>
      </line>
      <partner><text>T(11)</text><origin line="445" cell="7"/></partner>
      <action verb="receive" actor="III" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <reference post="T" step="11" part="partner:0" span="2-4"/>
    </step>
    <step id="17">
      <label><text>17</text><origin line="415" cell="1"/></label>
      <line>
        <wording><text>III operates vensters 10, 10b (red).</text><origin line="415" cell="2"/></wording>
      </line>
      <partner><text>T(12)</text><origin line="446" cell="7"/></partner>
      <action verb="operate" device="III:venster:10" state="rood" actor="III" clause="1" part="text:0" span="22-24"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <action verb="operate" device="III:venster:10b" state="rood" actor="III" clause="1" part="text:0" span="26-29"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <reference post="T" step="12" part="partner:0" span="2-4"/>
    </step>
    <step id="18">
      <label><text>18</text><origin line="416" cell="1"/></label>
      <line>
        <wording><text>At III, venster 6 becomes free (red).</text><origin line="416" cell="2"/></wording>
      </line>
      <partner><text>T(16)</text><origin line="447" cell="7"/></partner>
      <action verb="release" device="III:venster:6" state="rood" actor="III" clause="1" part="text:0" span="16-17"><on route="1"/><on route="2"/><on route="3"/><on route="4"/><on route="5"/></action>
      <reference post="T" step="16" part="partner:0" span="2-4"/>
    </step>
    <step id="19">
      <label><text>19</text><origin line="417" cell="1"/></label>
      <line>
        <wording><text>III restores krukje …</text><origin line="417" cell="2"/></wording>
        <value first="1" last="1"><text>1</text><origin line="448" cell="2"/></value>
        <value first="2" last="2"><text>2</text><origin line="448" cell="3"/></value>
        <value first="3" last="3"><text>3</text><origin line="448" cell="4"/></value>
        <value first="4" last="4"><text>4</text><origin line="448" cell="5"/></value>
        <value first="5" last="5"><text>5</text><origin line="448" cell="6"/></value>
      </line>
      <action verb="restore" device="III:krukje:1" actor="III" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="III:krukje:2" actor="III" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="restore" device="III:krukje:3" actor="III" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="restore" device="III:krukje:4" actor="III" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <action verb="restore" device="III:krukje:5" actor="III" clause="1" part="value:0:5" span="0-1"><on route="5"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="418" cell="1"/></label>
      <line>
        <wording><text>III operates venster … (red).</text><origin line="418" cell="2"/></wording>
        <value first="1" last="1"><text>-</text><origin line="449" cell="2"/></value>
        <value first="2" last="2"><text>-</text><origin line="449" cell="3"/></value>
        <value first="3" last="3"><text>-</text><origin line="449" cell="4"/></value>
        <value first="4" last="4"><text>4</text><origin line="449" cell="5"/></value>
        <value first="5" last="5"><text>-</text><origin line="449" cell="6"/></value>
      </line>
      <partner><text>II(10)</text><origin line="449" cell="7"/></partner>
      <action verb="operate" device="III:venster:4" state="rood" actor="III" clause="1" part="value:0:4" span="0-1"><on route="4"/></action>
      <reference post="II" step="10" part="partner:0" span="3-5"/>
    </step>
    <step id="21">
      <label><text>21</text><origin line="419" cell="1"/></label>
      <line>
        <wording><text>III restores handel …</text><origin line="419" cell="2"/></wording>
        <value first="1" last="1"><text>20,18,1,2,3</text><origin line="450" cell="2"/></value>
        <value first="2" last="2"><text>32,31,18,1</text><origin line="450" cell="3"/></value>
        <value first="3" last="3"><text>30,29,18,9,6, 5</text><origin line="450" cell="4"/></value>
        <value first="4" last="4"><text>19,18,9,8,7, 6,5,</text><origin line="450" cell="5"/></value>
        <value first="5" last="5"><text>19,18,9,8,7, 6,5</text><origin line="450" cell="6"/></value>
      </line>
      <action verb="restore" device="III:handel:20" actor="III" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="III:handel:32" actor="III" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="III:handel:30" actor="III" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="restore" device="III:handel:19" actor="III" clause="1" part="value:0:4" span="0-2"><on route="4"/></action>
      <action verb="restore" device="III:handel:19" actor="III" clause="1" part="value:0:5" span="0-2"><on route="5"/></action>
      <action verb="restore" device="III:handel:18" actor="III" clause="1" part="value:0:1" span="3-5"><on route="1"/></action>
      <action verb="restore" device="III:handel:31" actor="III" clause="1" part="value:0:2" span="3-5"><on route="2"/></action>
      <action verb="restore" device="III:handel:29" actor="III" clause="1" part="value:0:3" span="3-5"><on route="3"/></action>
      <action verb="restore" device="III:handel:18" actor="III" clause="1" part="value:0:4" span="3-5"><on route="4"/></action>
      <action verb="restore" device="III:handel:18" actor="III" clause="1" part="value:0:5" span="3-5"><on route="5"/></action>
      <action verb="restore" device="III:handel:1" actor="III" clause="1" part="value:0:1" span="6-7"><on route="1"/></action>
      <action verb="restore" device="III:handel:18" actor="III" clause="1" part="value:0:2" span="6-8"><on route="2"/></action>
      <action verb="restore" device="III:handel:18" actor="III" clause="1" part="value:0:3" span="6-8"><on route="3"/></action>
      <action verb="restore" device="III:handel:9" actor="III" clause="1" part="value:0:4" span="6-7"><on route="4"/></action>
      <action verb="restore" device="III:handel:9" actor="III" clause="1" part="value:0:5" span="6-7"><on route="5"/></action>
      <action verb="restore" device="III:handel:2" actor="III" clause="1" part="value:0:1" span="8-9"><on route="1"/></action>
      <action verb="restore" device="III:handel:1" actor="III" clause="1" part="value:0:2" span="9-10"><on route="2"/></action>
      <action verb="restore" device="III:handel:9" actor="III" clause="1" part="value:0:3" span="9-10"><on route="3"/></action>
      <action verb="restore" device="III:handel:8" actor="III" clause="1" part="value:0:4" span="8-9"><on route="4"/></action>
      <action verb="restore" device="III:handel:8" actor="III" clause="1" part="value:0:5" span="8-9"><on route="5"/></action>
      <action verb="restore" device="III:handel:3" actor="III" clause="1" part="value:0:1" span="10-11"><on route="1"/></action>
      <action verb="restore" device="III:handel:6" actor="III" clause="1" part="value:0:3" span="11-12"><on route="3"/></action>
      <action verb="restore" device="III:handel:7" actor="III" clause="1" part="value:0:4" span="10-11"><on route="4"/></action>
      <action verb="restore" device="III:handel:7" actor="III" clause="1" part="value:0:5" span="10-11"><on route="5"/></action>
      <action verb="restore" device="III:handel:5" actor="III" clause="1" part="value:0:3" span="14-15"><on route="3"/></action>
      <action verb="restore" device="III:handel:6" actor="III" clause="1" part="value:0:4" span="13-14"><on route="4"/></action>
      <action verb="restore" device="III:handel:6" actor="III" clause="1" part="value:0:5" span="13-14"><on route="5"/></action>
      <action verb="restore" device="III:handel:5" actor="III" clause="1" part="value:0:4" span="15-16"><on route="4"/></action>
      <action verb="restore" device="III:handel:5" actor="III" clause="1" part="value:0:5" span="15-16"><on route="5"/></action>
    </step>
  </procedure>
  <procedure id="iv-naar-heerhugowaard-a" style="per-post" columns="1">
    <title><text>Departure for Heerhugowaard=Broek op Langendijk via track A</text><origin line="454" cell="1"/></title>
    <post><text>IV</text><raw>Post IV</raw><origin line="453" cell="3"/></post>
    <movement kind="departure" place="Heerhugowaard=Broek op Langendijk"><via>A</via></movement>
    <route number="1" name="" via="A"/>
    <step id="1">
      <label><text>1</text><origin line="455" cell="1"/></label>
      <line>
        <wording><text>IV receives a bell signal from T.</text><origin line="455" cell="2"/></wording>
      </line>
      <partner><text>T(2)</text><origin line="455" cell="4"/></partner>
      <action verb="receive" actor="IV" party="T" clause="1" part="text:0" span="31-32"><on route="1"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="456" cell="1"/></label>
      <line>
        <wording><text>IV checks lamps “Blok n.Hwd sp a”, “w.1/St gesloten” (dark).</text><origin line="456" cell="2"/></wording>
      </line>
      <action verb="require-state" device="IV:lamp:Blok n.Hwd sp a" state="dark" actor="IV" clause="2" part="text:0" span="19-34"><on route="1"/></action>
      <action verb="require-state" device="IV:lamp:w.1/St gesloten" state="dark" actor="IV" clause="2" part="text:0" span="42-57"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="457" cell="1"/></label>
      <line>
        <wording><text>At IV, knoppen 7L, 11, 12 must be normal.</text><origin line="457" cell="2"/></wording>
      </line>
      <action verb="require-normal" device="IV:knop:7L" actor="IV" clause="1" part="text:0" span="15-17"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:11" actor="IV" clause="1" part="text:0" span="19-21"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:12" actor="IV" clause="1" part="text:0" span="23-25"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="458" cell="1"/></label>
      <line>
        <wording><text>IV closes barriers 1, 2, 3, 4.</text><origin line="458" cell="2"/></wording>
      </line>
      <action verb="close" device="barrier:1" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="close" device="barrier:2" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="22-23"><on route="1"/></action>
      <action verb="close" device="barrier:3" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="25-26"><on route="1"/></action>
      <action verb="close" device="barrier:4" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="28-29"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="459" cell="1"/></label>
      <line>
        <wording><text>IV reverses knop 9L. At IV, indicator “spervenster 9” turns blue.</text><origin line="459" cell="2"/></wording>
      </line>
      <action verb="reverse" device="IV:knop:9L" actor="IV" clause="1" part="text:0" span="17-19"><on route="1"/></action>
      <action verb="show" device="IV:indicator:spervenster 9" state="blauw" actor="IV" noun="spervenster" clause="2" part="text:0" span="41-54"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="460" cell="1"/></label>
      <line>
        <wording><text>IV operates venster 5 (white).</text><origin line="460" cell="2"/></wording>
      </line>
      <partner><text>T(3)</text><origin line="460" cell="4"/></partner>
      <action verb="operate" device="IV:venster:5" state="wit" actor="IV" clause="1" part="text:0" span="20-21"><on route="1"/></action>
      <reference post="T" step="3" part="partner:0" span="2-3"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="461" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 3. At IV, lamp “Blok n.Hwd sp a” lights up.</text><origin line="461" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="461" cell="4"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-54"><on route="1"/><place kind="points" name="3"/></action>
      <action verb="show" device="IV:lamp:Blok n.Hwd sp a" state="lit" actor="trein" clause="2" part="text:0" span="71-86"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="462" cell="1"/></label>
      <line>
        <wording><text>IV opens barriers 1, 2, 3, 4.</text><origin line="462" cell="2"/></wording>
      </line>
      <action verb="open" device="barrier:1" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="18-19"><on route="1"/></action>
      <action verb="open" device="barrier:2" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="21-22"><on route="1"/></action>
      <action verb="open" device="barrier:3" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="24-25"><on route="1"/></action>
      <action verb="open" device="barrier:4" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="27-28"><on route="1"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="463" cell="1"/></label>
      <line>
        <wording><text>At IV, venster 5 becomes free (red).</text><origin line="463" cell="2"/></wording>
      </line>
      <partner><text>T(12)</text><origin line="463" cell="4"/></partner>
      <action verb="release" device="IV:venster:5" state="rood" actor="IV" clause="1" part="text:0" span="15-16"><on route="1"/></action>
      <reference post="T" step="12" part="partner:0" span="2-4"/>
    </step>
    <step id="10">
      <label><text>10</text><origin line="464" cell="1"/></label>
      <line>
        <wording status="repaired"><text>The last axle clears the track contact near points 1. At IV, indicator “spervenster 9” turns white. If the apparatus sticks, IV presses button “noodknop 9”.</text><origin line="464" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="464" cell="4"/></partner>
      <action verb="last-axle" actor="trein" status="repaired" clause="1" part="text:0" span="51-52"><on route="1"/><place kind="points" name="1"/></action>
      <action verb="show" device="IV:indicator:spervenster 9" state="wit" actor="trein" noun="spervenster" status="repaired" clause="2" part="text:0" span="74-87"><on route="1"/></action>
      <action verb="press" device="IV:button:noodknop 9" actor="IV" mode="on-failure" noun="noodknop" status="repaired" clause="3" part="text:0" span="150-160"><on route="1"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="465" cell="1"/></label>
      <line>
        <wording><text>IV restores knop 9L.</text><origin line="465" cell="2"/></wording>
      </line>
      <action verb="restore" device="IV:knop:9L" actor="IV" clause="1" part="text:0" span="17-19"><on route="1"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="466" cell="1"/></label>
      <line>
        <wording><text>The train passes signal 640. At IV, lamp “Blok n.Hwd sp a” goes out.</text><origin line="466" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="466" cell="4"/></partner>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-27"><on route="1"/><place kind="signal" name="640"/></action>
      <action verb="show" device="IV:lamp:Blok n.Hwd sp a" state="dark" actor="trein" clause="2" part="text:0" span="44-59"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="iv-naar-heerhugowaard-b" style="per-post" columns="1">
    <title><text>Departure for Heerhugowaard=Broek op Langendijk via track B</text><origin line="469" cell="1"/></title>
    <post><text>IV</text><raw>Post IV</raw><origin line="468" cell="2"/></post>
    <movement kind="departure" place="Heerhugowaard=Broek op Langendijk"><via>B</via></movement>
    <route number="1" name="" via="B"/>
    <step id="1">
      <label><text>1</text><origin line="470" cell="1"/></label>
      <line>
        <wording status="repaired"><text>IV receives a bell signal from T.</text><origin line="470" cell="2"/></wording>
      </line>
      <partner><text>T(2)</text><origin line="470" cell="3"/></partner>
      <action verb="receive" actor="IV" party="T" status="repaired" clause="1" part="text:0" span="31-32"><on route="1"/></action>
      <reference post="T" step="2" part="partner:0" span="2-3"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="471" cell="1"/></label>
      <line>
        <wording><text>IV checks lamp “Blok n.Hwd sp b” (dark).</text><origin line="471" cell="2"/></wording>
      </line>
      <action verb="require-state" device="IV:lamp:Blok n.Hwd sp b" state="dark" actor="IV" clause="2" part="text:0" span="18-33"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="472" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At IV, knoppen 7, 8L, 11, 12 must be normal.</text><origin line="472" cell="2"/></wording>
      </line>
      <action verb="require-normal" device="IV:knop:7" actor="IV" status="repaired" clause="1" part="text:0" span="15-16"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:8L" actor="IV" status="repaired" clause="1" part="text:0" span="18-20"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:11" actor="IV" status="repaired" clause="1" part="text:0" span="22-24"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:12" actor="IV" status="repaired" clause="1" part="text:0" span="26-28"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="473" cell="1"/></label>
      <line>
        <wording><text>IV closes barriers 1, 2, 3, 4.</text><origin line="473" cell="2"/></wording>
      </line>
      <action verb="close" device="barrier:1" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="close" device="barrier:2" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="22-23"><on route="1"/></action>
      <action verb="close" device="barrier:3" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="25-26"><on route="1"/></action>
      <action verb="close" device="barrier:4" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="28-29"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="474" cell="1"/></label>
      <line>
        <wording><text>IV reverses knop 10L. At IV, indicator “spervenster 10” turns blue.</text><origin line="474" cell="2"/></wording>
      </line>
      <action verb="reverse" device="IV:knop:10L" actor="IV" clause="1" part="text:0" span="17-20"><on route="1"/></action>
      <action verb="show" device="IV:indicator:spervenster 10" state="blauw" actor="IV" noun="spervenster" clause="2" part="text:0" span="42-56"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="475" cell="1"/></label>
      <line>
        <wording><text>IV operates venster 6 (white).</text><origin line="475" cell="2"/></wording>
      </line>
      <partner><text>T(3)</text><origin line="475" cell="3"/></partner>
      <action verb="operate" device="IV:venster:6" state="wit" actor="IV" clause="1" part="text:0" span="20-21"><on route="1"/></action>
      <reference post="T" step="3" part="partner:0" span="2-3"/>
    </step>
    <step id="7">
      <label><text>7</text><origin line="476" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 2. At IV, lamp “Blok n.Hwd sp b” lights up.</text><origin line="476" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="476" cell="3"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-54"><on route="1"/><place kind="points" name="2"/></action>
      <action verb="show" device="IV:lamp:Blok n.Hwd sp b" state="lit" actor="trein" clause="2" part="text:0" span="71-86"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="477" cell="1"/></label>
      <line>
        <wording><text>IV opens barriers 1, 2, 3, 4.</text><origin line="477" cell="2"/></wording>
      </line>
      <action verb="open" device="barrier:1" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="18-19"><on route="1"/></action>
      <action verb="open" device="barrier:2" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="21-22"><on route="1"/></action>
      <action verb="open" device="barrier:3" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="24-25"><on route="1"/></action>
      <action verb="open" device="barrier:4" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="27-28"><on route="1"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="478" cell="1"/></label>
      <line>
        <wording><text>At IV, venster 6 becomes free (red).</text><origin line="478" cell="2"/></wording>
      </line>
      <partner><text>T(12)</text><origin line="478" cell="3"/></partner>
      <action verb="release" device="IV:venster:6" state="rood" actor="IV" clause="1" part="text:0" span="15-16"><on route="1"/></action>
      <reference post="T" step="12" part="partner:0" span="2-4"/>
    </step>
    <step id="10">
      <label><text>10</text><origin line="479" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near points 2. At IV, indicator “spervenster 10” turns white. If the apparatus sticks, IV presses button “noodknop 10”.</text><origin line="479" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="479" cell="3"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-52"><on route="1"/><place kind="points" name="2"/></action>
      <action verb="show" device="IV:indicator:spervenster 10" state="wit" actor="trein" noun="spervenster" clause="2" part="text:0" span="74-88"><on route="1"/></action>
      <action verb="press" device="IV:button:noodknop 10" actor="IV" mode="on-failure" noun="noodknop" clause="3" part="text:0" span="151-162"><on route="1"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="480" cell="1"/></label>
      <line>
        <wording><text>IV restores knop 10L.</text><origin line="480" cell="2"/></wording>
      </line>
      <action verb="restore" device="IV:knop:10L" actor="IV" clause="1" part="text:0" span="17-20"><on route="1"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="481" cell="1"/></label>
      <line>
        <wording><text>The train passes signal 638. At IV, lamp “Blok n.Hwd sp b” goes out.</text><origin line="481" cell="2"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="24-27"><on route="1"/><place kind="signal" name="638"/></action>
      <action verb="show" device="IV:lamp:Blok n.Hwd sp b" state="dark" actor="trein" clause="2" part="text:0" span="44-59"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="iv-van-heerhugowaard-i" style="per-post" columns="3">
    <title><text>Arrival from Heerhugowaard=Broek op Langendijk on tracks I, II, III, IV, 6, 7</text><origin line="484" cell="1"/></title>
    <post><text>IV</text><raw>Post IV</raw><origin line="483" cell="5"/></post>
    <movement kind="arrival" place="Heerhugowaard=Broek op Langendijk"><track>I</track><track>II</track><track>III</track><track>IV</track><track>6</track><track>7</track></movement>
    <header>
      <wording><text></text><origin line="486" cell="2"/></wording>
      <value first="1" last="1"><text>I,II</text><origin line="486" cell="3"/></value>
      <value first="2" last="2"><text>III</text><origin line="486" cell="4"/></value>
      <value first="3" last="3"><text>IV,6,7</text><origin line="486" cell="5"/></value>
    </header>
    <route number="1" name="I, II"><track>I</track><track>II</track></route>
    <route number="2" name="III"><track>III</track></route>
    <route number="3" name="IV, 6, 7"><track>IV</track><track>6</track><track>7</track></route>
    <step id="1">
      <label><text>1</text><origin line="485" cell="1"/></label>
      <line>
        <wording><text>The train approaches. At IV, lamp “gele lampje” lights up. At IV, lamp “groene lampje” goes out. At IV, bell “akd tr v.Hwd” rings.</text><origin line="485" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="485" cell="6"/></partner>
      <action verb="approach" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><on route="3"/><place kind="signal" name="636"/></action>
      <action verb="show" device="IV:lamp:gele lampje" state="lit" actor="trein" clause="2" part="text:0" span="37-48"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="show" device="IV:lamp:groene lampje" state="dark" actor="trein" clause="3" part="text:0" span="78-91"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="show" device="IV:bell:akd tr v.Hwd" state="ringing" actor="trein" clause="4" part="text:0" span="120-132"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="487" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At IV, knop … must be normal.</text><origin line="487" cell="2"/></wording>
        <value first="1" last="1"><text>7R,8L,9, 10,12</text><origin line="487" cell="3"/></value>
        <value first="2" last="2"><text>7L,8L,10, 11,12</text><origin line="487" cell="4"/></value>
        <value first="3" last="3"><text>7,10,11,12</text><origin line="487" cell="5"/></value>
      </line>
      <action verb="require-normal" device="IV:knop:7R" actor="IV" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:7L" actor="IV" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="IV:knop:7" actor="IV" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="require-normal" device="IV:knop:8L" actor="IV" clause="1" part="value:0:1" span="3-5"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:8L" actor="IV" clause="1" part="value:0:2" span="3-5"><on route="2"/></action>
      <action verb="require-normal" device="IV:knop:10" actor="IV" clause="1" part="value:0:3" span="2-4"><on route="3"/></action>
      <action verb="require-normal" device="IV:knop:9" actor="IV" clause="1" part="value:0:1" span="6-7"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:10" actor="IV" clause="1" part="value:0:2" span="6-8"><on route="2"/></action>
      <action verb="require-normal" device="IV:knop:11" actor="IV" clause="1" part="value:0:3" span="5-7"><on route="3"/></action>
      <action verb="require-normal" device="IV:knop:10" actor="IV" clause="1" part="value:0:1" span="9-11"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:11" actor="IV" clause="1" part="value:0:2" span="10-12"><on route="2"/></action>
      <action verb="require-normal" device="IV:knop:12" actor="IV" clause="1" part="value:0:3" span="8-10"><on route="3"/></action>
      <action verb="require-normal" device="IV:knop:12" actor="IV" clause="1" part="value:0:1" span="12-14"><on route="1"/></action>
      <action verb="require-normal" device="IV:knop:12" actor="IV" clause="1" part="value:0:2" span="13-15"><on route="2"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="488" cell="1"/></label>
      <line>
        <wording><text>IV reverses knop …</text><origin line="488" cell="2"/></wording>
        <value first="1" last="1"><text>11</text><origin line="488" cell="3"/></value>
      </line>
      <action verb="reverse" device="IV:knop:11" actor="IV" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="489" cell="1"/></label>
      <line>
        <wording><text>At IV, venster … becomes free (white).</text><origin line="489" cell="2"/></wording>
        <value first="1" last="1"><text>1</text><origin line="489" cell="3"/></value>
        <value first="2" last="2"><text>2</text><origin line="489" cell="4"/></value>
        <value first="3" last="3"><text>3</text><origin line="489" cell="5"/></value>
      </line>
      <partner><text>T(10)</text><origin line="489" cell="6"/></partner>
      <action verb="release" device="IV:venster:1" state="wit" actor="IV" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="release" device="IV:venster:2" state="wit" actor="IV" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="release" device="IV:venster:3" state="wit" actor="IV" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <reference post="T" step="10" part="partner:0" span="2-4"/>
    </step>
    <step id="5">
      <label><text>5</text><origin line="490" cell="1"/></label>
      <line>
        <wording><text>IV closes barriers 1, 2, 3, 4.</text><origin line="490" cell="2"/></wording>
      </line>
      <action verb="close" device="barrier:1" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="19-20"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="close" device="barrier:2" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="22-23"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="close" device="barrier:3" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="25-26"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="close" device="barrier:4" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="28-29"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="491" cell="1"/></label>
      <line>
        <wording><text>IV checks lamp … (dark).</text><origin line="491" cell="2"/></wording>
        <value first="1" last="1"><text>&quot;w.1/St ¹ gesloten&quot;</text><origin line="491" cell="3"/></value>
        <value first="2" last="2"><text>-</text><origin line="491" cell="4"/></value>
        <value first="3" last="3"><text>-</text><origin line="491" cell="5"/></value>
      </line>
      <action verb="require-state" device="IV:lamp:w.1/St1 gesloten" state="dark" actor="IV" clause="2" part="value:0:1" span="0-20"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="492" cell="1"/></label>
      <line>
        <wording><text>IV reverses knop … to 45°.</text><origin line="492" cell="2"/></wording>
        <value first="1" last="1"><text>7L</text><origin line="492" cell="3"/></value>
        <value first="2" last="2"><text>7R</text><origin line="492" cell="4"/></value>
        <value first="3" last="3"><text>8L</text><origin line="492" cell="5"/></value>
      </line>
      <line>
        <wording><text>At IV, indicator … turns white.</text><origin line="493" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="493" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="493" cell="4"/></value>
        <value first="3" last="3"><text>8</text><origin line="493" cell="5"/></value>
      </line>
      <line>
        <wording><text>At IV, indicator … turns blue.</text><origin line="494" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="494" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="494" cell="4"/></value>
        <value first="3" last="3"><text>8</text><origin line="494" cell="5"/></value>
      </line>
      <line>
        <wording><text>At IV, indicator … appears.</text><origin line="495" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="495" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="495" cell="4"/></value>
        <value first="3" last="3"><text>8</text><origin line="495" cell="5"/></value>
      </line>
      <action verb="reverse" device="IV:knop:7L" state="45°" actor="IV" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="IV:knop:7R" state="45°" actor="IV" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="IV:knop:8L" state="45°" actor="IV" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="show" device="IV:indicator:koppelstroomvenster 7" state="wit" actor="IV" noun="koppelstroomvenster" clause="2" part="value:1:1" span="0-1"><on route="1"/></action>
      <action verb="show" device="IV:indicator:koppelstroomvenster 7" state="wit" actor="IV" noun="koppelstroomvenster" clause="2" part="value:1:2" span="0-1"><on route="2"/></action>
      <action verb="show" device="IV:indicator:koppelstroomvenster 8" state="wit" actor="IV" noun="koppelstroomvenster" clause="2" part="value:1:3" span="0-1"><on route="3"/></action>
      <action verb="show" device="IV:indicator:spervenster 7" state="blauw" actor="IV" noun="spervenster" clause="3" part="value:2:1" span="0-1"><on route="1"/></action>
      <action verb="show" device="IV:indicator:spervenster 7" state="blauw" actor="IV" noun="spervenster" clause="3" part="value:2:2" span="0-1"><on route="2"/></action>
      <action verb="show" device="IV:indicator:spervenster 8" state="blauw" actor="IV" noun="spervenster" clause="3" part="value:2:3" span="0-1"><on route="3"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 7" state="shown" actor="IV" noun="onveiligmeldingsvenster" clause="4" part="value:3:1" span="0-1"><on route="1"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 7" state="shown" actor="IV" noun="onveiligmeldingsvenster" clause="4" part="value:3:2" span="0-1"><on route="2"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 8" state="shown" actor="IV" noun="onveiligmeldingsvenster" clause="4" part="value:3:3" span="0-1"><on route="3"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="496" cell="1"/></label>
      <line>
        <wording><text>IV reverses knop … to 90°.</text><origin line="496" cell="2"/></wording>
        <value first="1" last="1"><text>7L</text><origin line="496" cell="3"/></value>
        <value first="2" last="2"><text>7R</text><origin line="496" cell="4"/></value>
        <value first="3" last="3" status="corrected"><text>8L</text><raw>8</raw><origin line="496" cell="5"/></value>
      </line>
      <line>
        <wording><text>Signal … clears.</text><origin line="497" cell="2"/></wording>
        <value first="1" last="1"><text>A _{1,2}</text><origin line="497" cell="3"/></value>
        <value first="2" last="2"><text>A ₃</text><origin line="497" cell="4"/></value>
        <value first="3" last="3"><text>A _{4,6,7}</text><origin line="497" cell="5"/></value>
      </line>
      <line>
        <wording><text>At IV, indicator … turns white.</text><origin line="498" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="498" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="498" cell="4"/></value>
        <value first="3" last="3"><text>8</text><origin line="498" cell="5"/></value>
      </line>
      <action verb="reverse" device="IV:knop:7L" state="90°" actor="IV" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="IV:knop:7R" state="90°" actor="IV" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="reverse" device="IV:knop:8L" state="90°" actor="IV" status="corrected" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="clear" device="signal:A1,2" actor="IV" clause="2" part="value:1:1" span="0-8"><on route="1"/></action>
      <action verb="clear" device="signal:A3" actor="IV" clause="2" part="value:1:2" span="0-5"><on route="2"/></action>
      <action verb="clear" device="signal:A4,6,7" actor="IV" clause="2" part="value:1:3" span="0-10"><on route="3"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 7" state="wit" actor="IV" noun="onveiligmeldingsvenster" clause="3" part="value:2:1" span="0-1"><on route="1"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 7" state="wit" actor="IV" noun="onveiligmeldingsvenster" clause="3" part="value:2:2" span="0-1"><on route="2"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 8" state="wit" actor="IV" noun="onveiligmeldingsvenster" clause="3" part="value:2:3" span="0-1"><on route="3"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="499" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near signal “A1,2 A3 A4,6,7”.</text><origin line="499" cell="2"/></wording>
        <value first="1" last="3" placement="inferred"><text>A _{1,2} -A ₃ -A _{4,6,7}</text><origin line="499" cell="3"/></value>
      </line>
      <line>
        <wording><text>At IV, indicator … turns blue.</text><origin line="500" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="500" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="500" cell="4"/></value>
        <value first="3" last="3"><text>8</text><origin line="500" cell="5"/></value>
      </line>
      <line>
        <wording><text>Signal … returns to stop.</text><origin line="501" cell="2"/></wording>
        <value first="1" last="1"><text>A _{1,2}</text><origin line="501" cell="3"/></value>
        <value first="2" last="2"><text>A ₃</text><origin line="501" cell="4"/></value>
        <value first="3" last="3"><text>A _{4,6,7}</text><origin line="501" cell="5"/></value>
      </line>
      <line>
        <wording><text>At IV, indicator … appears.</text><origin line="502" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="502" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="502" cell="4"/></value>
        <value first="3" last="3"><text>8</text><origin line="502" cell="5"/></value>
      </line>
      <partner><text>trein</text><origin line="499" cell="6"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="56-70"><on route="1"/><on route="2"/><on route="3"/><place kind="signal" name="A1,2 A3 A4,6,7"/></action>
      <action verb="show" device="IV:indicator:koppelstroomvenster 7" state="blauw" actor="trein" noun="koppelstroomvenster" clause="2" part="value:1:1" span="0-1"><on route="1"/></action>
      <action verb="show" device="IV:indicator:koppelstroomvenster 7" state="blauw" actor="trein" noun="koppelstroomvenster" clause="2" part="value:1:2" span="0-1"><on route="2"/></action>
      <action verb="show" device="IV:indicator:koppelstroomvenster 8" state="blauw" actor="trein" noun="koppelstroomvenster" clause="2" part="value:1:3" span="0-1"><on route="3"/></action>
      <action verb="replace" device="signal:A1,2" actor="trein" clause="3" part="value:2:1" span="0-8"><on route="1"/></action>
      <action verb="replace" device="signal:A3" actor="trein" clause="3" part="value:2:2" span="0-5"><on route="2"/></action>
      <action verb="replace" device="signal:A4,6,7" actor="trein" clause="3" part="value:2:3" span="0-10"><on route="3"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 7" state="shown" actor="trein" noun="onveiligmeldingsvenster" clause="4" part="value:3:1" span="0-1"><on route="1"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 7" state="shown" actor="trein" noun="onveiligmeldingsvenster" clause="4" part="value:3:2" span="0-1"><on route="2"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 8" state="shown" actor="trein" noun="onveiligmeldingsvenster" clause="4" part="value:3:3" span="0-1"><on route="3"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="503" cell="1"/></label>
      <line>
        <wording><text>IV restores knop … by 45°.</text><origin line="503" cell="2"/></wording>
        <value first="1" last="1"><text>7L</text><origin line="503" cell="3"/></value>
        <value first="2" last="2"><text>7R</text><origin line="503" cell="4"/></value>
        <value first="3" last="3"><text>8L</text><origin line="503" cell="5"/></value>
      </line>
      <action verb="restore" device="IV:knop:7L" state="45°" actor="IV" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="IV:knop:7R" state="45°" actor="IV" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="IV:knop:8L" state="45°" actor="IV" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="504" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near points 3 (only for I, II). The last axle clears the track contact near points 2 (only for III, IV, 6, 7).</text><origin line="504" cell="2"/></wording>
        <value first="1" last="1"><text>3</text><origin line="504" cell="3"/></value>
        <value first="2" last="2"><text>2</text><origin line="504" cell="4"/></value>
        <value first="3" last="3"><text>2</text><origin line="504" cell="5"/></value>
      </line>
      <line>
        <wording><text>At IV, venster … becomes free (white).</text><origin line="505" cell="2"/></wording>
        <value first="1" last="1"><text>2/3 ^b</text><origin line="505" cell="3"/></value>
        <value first="2" last="2"><text>2/3 ^b</text><origin line="505" cell="4"/></value>
        <value first="3" last="3"><text>2/3 ^b</text><origin line="505" cell="5"/></value>
      </line>
      <line>
        <wording><text>At IV, indicator … turns white.</text><origin line="506" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="506" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="506" cell="4"/></value>
        <value first="3" last="3"><text>8</text><origin line="506" cell="5"/></value>
      </line>
      <line>
        <wording status="repaired"><text>If the apparatus sticks, IV presses button …</text><origin line="507" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="507" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="507" cell="4"/></value>
        <value first="3" last="3"><text>8</text><origin line="507" cell="5"/></value>
      </line>
      <partner><text>trein</text><origin line="504" cell="6"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-52"><on route="1"/><place kind="points" name="3"/></action>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-52"><on route="2"/><on route="3"/><place kind="points" name="2"/></action>
      <action verb="release" device="IV:venster:2/3b" state="wit" actor="trein" clause="2" part="value:1:1" span="0-6"><on route="1"/></action>
      <action verb="release" device="IV:venster:2/3b" state="wit" actor="trein" clause="2" part="value:1:2" span="0-6"><on route="2"/></action>
      <action verb="release" device="IV:venster:2/3b" state="wit" actor="trein" clause="2" part="value:1:3" span="0-6"><on route="3"/></action>
      <action verb="show" device="IV:indicator:spervenster 7" state="wit" actor="trein" noun="spervenster" clause="3" part="value:2:1" span="0-1"><on route="1"/></action>
      <action verb="show" device="IV:indicator:spervenster 7" state="wit" actor="trein" noun="spervenster" clause="3" part="value:2:2" span="0-1"><on route="2"/></action>
      <action verb="show" device="IV:indicator:spervenster 8" state="wit" actor="trein" noun="spervenster" clause="3" part="value:2:3" span="0-1"><on route="3"/></action>
      <action verb="press" device="IV:button:noodknop 7" actor="IV" mode="on-failure" noun="noodknop" clause="4" part="value:3:1" span="0-1"><on route="1"/></action>
      <action verb="press" device="IV:button:noodknop 7" actor="IV" mode="on-failure" noun="noodknop" clause="4" part="value:3:2" span="0-1"><on route="2"/></action>
      <action verb="press" device="IV:button:noodknop 8" actor="IV" mode="on-failure" noun="noodknop" clause="4" part="value:3:3" span="0-1"><on route="3"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="508" cell="1"/></label>
      <line>
        <wording><text>IV restores knop …</text><origin line="508" cell="2"/></wording>
        <value first="1" last="1"><text>7L</text><origin line="508" cell="3"/></value>
        <value first="2" last="2"><text>7R</text><origin line="508" cell="4"/></value>
        <value first="3" last="3"><text>8L</text><origin line="508" cell="5"/></value>
      </line>
      <line>
        <wording><text>At IV, indicator … turns white.</text><origin line="509" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="509" cell="3"/></value>
        <value first="2" last="2"><text>7</text><origin line="509" cell="4"/></value>
        <value first="3" last="3"><text>8</text><origin line="509" cell="5"/></value>
      </line>
      <action verb="restore" device="IV:knop:7L" actor="IV" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="IV:knop:7R" actor="IV" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="restore" device="IV:knop:8L" actor="IV" clause="1" part="value:0:3" span="0-2"><on route="3"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 7" state="wit" actor="IV" noun="onveiligmeldingsvenster" clause="2" part="value:1:1" span="0-1"><on route="1"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 7" state="wit" actor="IV" noun="onveiligmeldingsvenster" clause="2" part="value:1:2" span="0-1"><on route="2"/></action>
      <action verb="show" device="IV:indicator:onveiligmeldingsvenster 8" state="wit" actor="IV" noun="onveiligmeldingsvenster" clause="2" part="value:1:3" span="0-1"><on route="3"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="510" cell="1"/></label>
      <line>
        <wording><text>IV opens barriers 1, 2, 3, 4.</text><origin line="510" cell="2"/></wording>
      </line>
      <action verb="open" device="barrier:1" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="18-19"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="open" device="barrier:2" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="21-22"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="open" device="barrier:3" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="24-25"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="open" device="barrier:4" actor="IV" noun="overwegbomen" clause="1" part="text:0" span="27-28"><on route="1"/><on route="2"/><on route="3"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="511" cell="1"/></label>
      <line>
        <wording><text>IV receives a bell signal from T (only for I, II, III). IV receives a bell signal from T (only for IV).</text><origin line="511" cell="2"/></wording>
        <value first="1" last="1"><text>T</text><origin line="511" cell="3"/></value>
        <value first="2" last="2"><text>T</text><origin line="511" cell="4"/></value>
        <value first="3" last="3"><text>T(sp IV)</text><origin line="511" cell="5"/></value>
      </line>
      <partner><text>T(11)</text><origin line="511" cell="6"/></partner>
      <action verb="receive" actor="IV" party="T" clause="1" part="text:0" span="31-32"><on route="1"/><on route="2"/></action>
      <action verb="receive" actor="IV" party="T" clause="1" part="text:0" span="31-32"><on route="3"/><track>IV</track></action>
      <reference post="T" step="11" part="partner:0" span="2-4"/>
    </step>
    <step id="15">
      <label><text>15</text><origin line="512" cell="1"/></label>
      <line>
        <wording status="corrected"><text>IV operates vensters 2/3b, …</text><origin line="512" cell="2"/></wording>
        <value first="1" last="1"><text>1</text><origin line="512" cell="3"/></value>
        <value first="2" last="2"><text>2</text><origin line="512" cell="4"/></value>
        <value first="3" last="3"><text>3</text><origin line="512" cell="5"/></value>
      </line>
      <partner><text>T(12)</text><origin line="512" cell="6"/></partner>
      <action verb="operate" device="IV:venster:2/3b" actor="IV" status="corrected" clause="1" part="text:0" span="21-25"><on route="1"/><on route="2"/><on route="3"/></action>
      <action verb="operate" device="IV:venster:1" actor="IV" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="operate" device="IV:venster:2" actor="IV" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="operate" device="IV:venster:3" actor="IV" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <reference post="T" step="12" part="partner:0" span="2-4"/>
    </step>
    <step id="16">
      <label><text>16</text><origin line="513" cell="1"/></label>
      <line>
        <wording><text>IV restores knop …</text><origin line="513" cell="2"/></wording>
        <value first="1" last="1"><text>11</text><origin line="513" cell="3"/></value>
        <value first="2" last="2"><text>-</text><origin line="513" cell="4"/></value>
        <value first="3" last="3"><text>-</text><origin line="513" cell="5"/></value>
      </line>
      <action verb="restore" device="IV:knop:11" actor="IV" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="iv-openen-sluiten-van-brug" style="per-post" columns="1">
    <title><text>Working the bridge</text><origin line="518" cell="1"/></title>
    <post><text>IV</text><raw>Post IV</raw><origin line="517" cell="3"/></post>
    <sheet number="23" year="1968"/>
    <movement kind="bridge" place=""/>
    <route number="1" name=""/>
    <step id="1">
      <label><text>1</text><origin line="519" cell="1"/></label>
      <line>
        <wording><text>IV rings T.</text><origin line="519" cell="2"/></wording>
      </line>
      <partner><text>T (1)</text><origin line="519" cell="4"/></partner>
      <action verb="ring" actor="IV" party="T" clause="1" part="text:0" span="9-10"><on route="1"/></action>
      <reference post="T" step="1" part="partner:0" span="3-4"/>
    </step>
    <step id="2">
      <label><text>2</text><origin line="520" cell="1"/></label>
      <line>
        <wording><text>At IV, venster 4 becomes free (green).</text><origin line="520" cell="2"/></wording>
      </line>
      <partner><text>T (5)</text><origin line="520" cell="4"/></partner>
      <action verb="release" device="IV:venster:4" state="groen" actor="IV" clause="1" part="text:0" span="15-16"><on route="1"/></action>
      <reference post="T" step="5" part="partner:0" span="3-4"/>
    </step>
    <step id="3">
      <label><text>3</text><origin line="521" cell="1"/></label>
      <line>
        <wording><text>IV pulls out knop 12. At IV, indicator “sperwijzer 12” disappears.</text><origin line="521" cell="2"/></wording>
      </line>
      <action verb="pull" device="IV:knop:12" actor="IV" clause="1" part="text:0" span="18-20"><on route="1"/></action>
      <action verb="show" device="IV:indicator:sperwijzer 12" state="hidden" actor="IV" noun="sperwijzer" clause="2" part="text:0" span="42-55"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="522" cell="1"/></label>
      <line>
        <wording><text>IV reverses knop 12. At IV, indicator “sperwijzer 12” appears.</text><origin line="522" cell="2"/></wording>
      </line>
      <action verb="reverse" device="IV:knop:12" actor="IV" clause="1" part="text:0" span="17-19"><on route="1"/></action>
      <action verb="show" device="IV:indicator:sperwijzer 12" state="shown" actor="IV" noun="sperwijzer" clause="2" part="text:0" span="41-54"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="523" cell="1"/></label>
      <line>
        <wording><text>At IV, lamp “groene lampje sleutelrelaiskastje” lights up.</text><origin line="523" cell="2"/></wording>
      </line>
      <action verb="show" device="IV:lamp:groene lampje sleutelrelaiskastje" state="lit" actor="IV" clause="1" part="text:0" span="15-48"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="524" cell="1"/></label>
      <line>
        <wording><text>IV presses button “drukknop sleutelrelaiskastje”. IV holds down button “drukknop sleutelrelaiskastje”. IV takes key “B. Brug” out of the lock on the key relay box. Meanwhile, at IV, lamp “groene lampje sleutelrelaiskastje” goes out.</text><origin line="524" cell="2"/></wording>
      </line>
      <action verb="press" device="IV:button:drukknop sleutelrelaiskastje" actor="IV" noun="drukknop" clause="1" part="text:0" span="21-49"><on route="1"/></action>
      <action verb="hold" device="IV:button:drukknop sleutelrelaiskastje" actor="IV" status="inferred" clause="2" part="text:0" span="78-106"><on route="1"/></action>
      <action verb="take" device="key:B. Brug" actor="IV" clause="2" part="text:0" span="127-134"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
      <action verb="show" device="IV:lamp:groene lampje sleutelrelaiskastje" state="dark" actor="IV" mode="meanwhile" clause="3" part="text:0" span="202-235"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="525" cell="1"/></label>
      <line>
        <wording><text>IV opens the bridge.</text><origin line="525" cell="2"/></wording>
      </line>
      <action verb="open" device="bridge:brug" actor="IV" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="526" cell="1"/></label>
      <line>
        <wording><text>IV closes the bridge. IV puts key “B. Brug” into the lock on the key relay box.</text><origin line="526" cell="2"/></wording>
      </line>
      <action verb="close" device="bridge:brug" actor="IV" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="insert" device="key:B. Brug" actor="IV" clause="2" part="text:0" span="37-44"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="527" cell="1"/></label>
      <line>
        <wording><text>IV pulls out knop 12. At IV, indicator “sperwijzer 12” disappears.</text><origin line="527" cell="2"/></wording>
      </line>
      <action verb="pull" device="IV:knop:12" actor="IV" clause="1" part="text:0" span="18-20"><on route="1"/></action>
      <action verb="show" device="IV:indicator:sperwijzer 12" state="hidden" actor="IV" noun="sperwijzer" clause="2" part="text:0" span="42-55"><on route="1"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="528" cell="1"/></label>
      <line>
        <wording><text>IV restores knop 12. At IV, lamp “groene lampje sleutelrelaiskastje” goes out. At IV, indicator “sperwijzer 12” appears.</text><origin line="528" cell="2"/></wording>
      </line>
      <action verb="restore" device="IV:knop:12" actor="IV" clause="1" part="text:0" span="17-19"><on route="1"/></action>
      <action verb="show" device="IV:lamp:groene lampje sleutelrelaiskastje" state="dark" actor="IV" clause="2" part="text:0" span="36-69"><on route="1"/></action>
      <action verb="show" device="IV:indicator:sperwijzer 12" state="shown" actor="IV" noun="sperwijzer" clause="3" part="text:0" span="103-116"><on route="1"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="529" cell="1"/></label>
      <line>
        <wording><text>IV operates venster 4 (white).</text><origin line="529" cell="2"/></wording>
      </line>
      <partner><text>T (6)</text><origin line="529" cell="4"/></partner>
      <action verb="operate" device="IV:venster:4" state="wit" actor="IV" clause="1" part="text:0" span="20-21"><on route="1"/></action>
      <reference post="T" step="6" part="partner:0" span="3-4"/>
    </step>
  </procedure>
  <procedure id="iv-aansluiting-industrieterrein" style="per-post" columns="1">
    <title><text>Working the siding “Industrieterrein”</text><origin line="533" cell="1"/></title>
    <post><text>IV</text><raw>Post IV</raw><origin line="532" cell="3"/></post>
    <movement kind="siding" place="Industrieterrein"/>
    <route number="1" name=""/>
    <step id="1">
      <label><text>1</text><origin line="534" cell="1"/></label>
      <line>
        <wording><text>The train stops at post IV.</text><origin line="534" cell="2"/></wording>
      </line>
      <action verb="halt" actor="Bgl" clause="1" part="text:0" span="24-26"><on route="1"/><place kind="post" name="IV"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="535" cell="1"/></label>
      <line>
        <wording><text>IV checks lamp “groene lampje sleutelrelaiskastje” (lit).</text><origin line="535" cell="2"/></wording>
      </line>
      <action verb="require-state" device="IV:lamp:groene lampje sleutelrelaiskastje" state="lit" actor="IV" clause="2" part="text:0" span="18-51"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="536" cell="1"/></label>
      <line>
        <wording><text>IV presses button “drukknop sleutelrelaiskastje”. IV holds down button “drukknop sleutelrelaiskastje”. IV takes key B.1/St1 out of the lock on the key relay box.</text><origin line="536" cell="2"/></wording>
      </line>
      <line>
        <wording><text>At IV, lamp “w.1/St1 gesloten” lights up.</text><origin line="537" cell="2"/></wording>
      </line>
      <action verb="press" device="IV:button:drukknop sleutelrelaiskastje" actor="IV" noun="drukknop" clause="1" part="text:0" span="21-49"><on route="1"/></action>
      <action verb="hold" device="IV:button:drukknop sleutelrelaiskastje" actor="IV" status="inferred" clause="2" part="text:0" span="78-106"><on route="1"/></action>
      <action verb="take" device="key:B.1/St1" actor="IV" status="inferred" clause="2" part="text:0" span="124-131"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
      <action verb="show" device="IV:lamp:w.1/St1 gesloten" state="lit" actor="IV" clause="3" part="text:1" span="15-31"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="538" cell="1"/></label>
      <line>
        <wording><text>IV hands over key B.1/St1 to Bgl. Bgl shunts.</text><origin line="538" cell="2"/></wording>
      </line>
      <action verb="hand-over" device="key:B.1/St1" actor="IV" party="Bgl" status="inferred" clause="1" part="text:0" span="18-25"><on route="1"/></action>
      <action verb="shunt" actor="Bgl" clause="2" part="text:0" span="20-21"><on route="1"/><place kind="points" name="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="539" cell="1"/></label>
      <line>
        <wording><text>Bgl unlocks derailer St1. Bgl unlocks points 1. Bgl shunts.</text><origin line="539" cell="2"/></wording>
      </line>
      <action verb="unlock" device="derailer:St1" actor="Bgl" noun="stop-ontspoorblok" clause="1" part="text:0" span="21-24"><on route="1"/></action>
      <action verb="unlock" device="points:1" actor="Bgl" clause="1" part="text:0" span="45-46"><on route="1"/></action>
      <action verb="shunt" actor="Bgl" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="540" cell="1"/></label>
      <line>
        <wording><text>If needed, Bgl locks derailer St1. If needed, Bgl locks points 1.</text><origin line="540" cell="2"/></wording>
      </line>
      <action verb="lock" device="derailer:St1" actor="Bgl" mode="conditional" condition="condition 1" noun="stop-ontspoorblok" status="inferred" clause="1" part="text:0" span="30-33"><on route="1"/></action>
      <action verb="lock" device="points:1" actor="Bgl" mode="conditional" condition="condition 1" status="inferred" clause="1" part="text:0" span="63-64"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="541" cell="1"/></label>
      <line>
        <wording><text>Bgl puts key B.1/St1 into the lock on the key relay box. At IV, lamp “w.1/St1 gesloten” goes out.</text><origin line="541" cell="2"/></wording>
      </line>
      <action verb="insert" device="key:B.1/St1" actor="Bgl" clause="1" part="text:0" span="13-20"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
      <action verb="show" device="IV:lamp:w.1/St1 gesloten" state="dark" actor="Bgl" clause="2" part="text:0" span="72-88"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="542" cell="1"/></label>
      <line>
        <wording><text>If needed, Bgl consults T.</text><origin line="542" cell="2"/></wording>
      </line>
      <action verb="consult" actor="Bgl" party="T" mode="conditional" condition="condition 2" clause="1" part="text:0" span="24-25"><on route="1"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="543" cell="1"/></label>
      <line>
        <wording><text>Bgl checks lamp “groene lampje sleutelrelaiskastje” (lit).</text><origin line="543" cell="2"/></wording>
      </line>
      <action verb="require-state" device="Bgl:lamp:groene lampje sleutelrelaiskastje" state="lit" actor="Bgl" clause="2" part="text:0" span="19-52"><on route="1"/></action>
    </step>
    <step id="10">
      <label><text>10</text><raw>10*</raw><origin line="544" cell="1"/></label>
      <line>
        <wording><text>Bgl presses button “drukknop kastje”. At IV, lamp “w.1/St1 gesloten” lights up. Bgl holds down button “drukknop kastje”. Bgl takes key B.1/St1 out of the lock on the key relay box.</text><origin line="544" cell="2"/></wording>
      </line>
      <action verb="press" device="Bgl:button:drukknop kastje" actor="Bgl" noun="drukknop" clause="1" part="text:0" span="22-37"><on route="1"/></action>
      <action verb="show" device="IV:lamp:w.1/St1 gesloten" state="lit" actor="Bgl" clause="2" part="text:0" span="57-73"><on route="1"/></action>
      <action verb="hold" device="Bgl:button:drukknop kastje" actor="Bgl" status="inferred" clause="3" part="text:0" span="113-128"><on route="1"/></action>
      <action verb="take" device="key:B.1/St1" actor="Bgl" clause="3" part="text:0" span="147-154"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="545" cell="1"/></label>
      <line>
        <wording><text>Bgl unlocks derailer St1. Bgl unlocks points 1. Bgl shunts.</text><origin line="545" cell="2"/></wording>
      </line>
      <action verb="unlock" device="derailer:St1" actor="Bgl" noun="stop-ontspoorblok" status="inferred" clause="1" part="text:0" span="21-24"><on route="1"/></action>
      <action verb="unlock" device="points:1" actor="Bgl" status="inferred" clause="1" part="text:0" span="45-46"><on route="1"/></action>
      <action verb="shunt" actor="Bgl" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="546" cell="1"/></label>
      <line>
        <wording><text>Bgl locks points 1. Bgl locks derailer St1. Bgl carries the keys. Bgl departs for post IV.</text><origin line="546" cell="2"/></wording>
      </line>
      <action verb="lock" device="points:1" actor="Bgl" status="inferred" clause="1" part="text:0" span="17-18"><on route="1"/></action>
      <action verb="lock" device="derailer:St1" actor="Bgl" noun="stop-ontspoorblok" status="inferred" clause="1" part="text:0" span="39-42"><on route="1"/></action>
      <action verb="carry" actor="Bgl" clause="2" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="depart" actor="Bgl" clause="2" part="text:0" span="87-89"><on route="1"/><place kind="post" name="IV"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="547" cell="1"/></label>
      <line>
        <wording><text>Bgl hands over the keys to IV.</text><origin line="547" cell="2"/></wording>
      </line>
      <action verb="hand-over" actor="Bgl" party="IV" clause="1" part="text:0" span="27-29"><on route="1"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="548" cell="1"/></label>
      <line>
        <wording><text>IV puts key B.1/St1 into the lock on the key relay box. At IV, lamp “w.1/St1 gesloten” goes out.</text><origin line="548" cell="2"/></wording>
      </line>
      <action verb="insert" device="key:B.1/St1" actor="IV" clause="1" part="text:0" span="12-19"><on route="1"/><place kind="lock" name="sleutelrelaiskastje"/></action>
      <action verb="show" device="IV:lamp:w.1/St1 gesloten" state="dark" actor="IV" clause="2" part="text:0" span="71-87"><on route="1"/></action>
    </step>
  </procedure>
  <finding code="name-repaired" severity="note" stage="reading">
    <message>
      <en>Read &quot;…&quot; as &quot;…&quot;, as the rest of the document has it.</en>
      <nl>&quot;…&quot; is gelezen als &quot;…&quot;, zoals het elders in het document staat.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-b-iiib-iiia" part="title"/>
    <reading>…</reading>
  </finding>
  <finding code="name-repaired" severity="note" stage="reading">
    <message>
      <en>Read &quot;…&quot; as &quot;…&quot;, as the rest of the document has it.</en>
      <nl>&quot;…&quot; is gelezen als &quot;…&quot;, zoals het elders in het document staat.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" part="title"/>
    <reading>…</reading>
  </finding>
  <finding code="name-repaired" severity="note" stage="reading">
    <message>
      <en>Read &quot;…&quot; as &quot;…&quot;, as the rest of the document has it.</en>
      <nl>&quot;…&quot; is gelezen als &quot;…&quot;, zoals het elders in het document staat.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-a-ia" part="title"/>
    <reading>…</reading>
  </finding>
  <finding code="name-repaired" severity="note" stage="reading">
    <message>
      <en>Read &quot;…&quot; as &quot;…&quot;, as the rest of the document has it.</en>
      <nl>&quot;…&quot; is gelezen als &quot;…&quot;, zoals het elders in het document staat.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-b-iiia" part="title"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="t-van-heerhugowaard-ia-ib" step="3" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="t-van-heerhugowaard-ia-ib" step="4" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;gedooft&quot; as &quot;gedoofd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;gedooft&quot; als &quot;gedoofd&quot;.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="1" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;bij&quot; as &quot;hij&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;bij&quot; als &quot;hij&quot;.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="14" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;gedooft&quot; as &quot;gedoofd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;gedooft&quot; als &quot;gedoofd&quot;.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-b-iiib-iiia" step="1" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;voorbereiden&quot; as &quot;voorbijgereden&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;voorbereiden&quot; als &quot;voorbijgereden&quot;.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="14" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;lichtseine&quot; as &quot;lichtseinen&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;lichtseine&quot; als &quot;lichtseinen&quot;.</nl>
    </message>
    <cell procedure="t-van-castricum-ib-iia" step="1" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="t-van-castricum-ib-iia" step="3" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="t-van-castricum-ib-iia" step="4" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;welk(er)sein&quot; as &quot;wekkersein&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;welk(er)sein&quot; als &quot;wekkersein&quot;.</nl>
    </message>
    <cell procedure="t-openen-sluiten-van-brug" step="1" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="t-openen-sluiten-van-brug" step="3" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;welkesein&quot; as &quot;wekkersein&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;welkesein&quot; als &quot;wekkersein&quot;.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="1" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;kruisje&quot; as &quot;krukje&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;kruisje&quot; als &quot;krukje&quot;.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-b-iiia" step="2" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;kruisje&quot; as &quot;krukje&quot;, &quot;looft&quot; as &quot;dooft&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;kruisje&quot; als &quot;krukje&quot;, &quot;looft&quot; als &quot;dooft&quot;.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-b-iiia" step="8" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;kruisje&quot; as &quot;krukje&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;kruisje&quot; als &quot;krukje&quot;.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-b-iiia" step="13" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;roo&quot; as &quot;rood&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;roo&quot; als &quot;rood&quot;.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-b-iiia" step="14" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks in the title, since every row has a cell for each.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen in de titel, want elke regel heeft voor elk daarvan een vak.</nl>
    </message>
    <cell procedure="i-van-castricum-ia" part="title"/>
    <reading></reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="ii-van-heerhugowaard-6" step="2" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="ii-van-heerhugowaard-6" step="3" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;wakkersein&quot; as &quot;wekkersein&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;wakkersein&quot; als &quot;wekkersein&quot;.</nl>
    </message>
    <cell procedure="iii-van-heerhugowaard-ib" step="1" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;handol&quot; as &quot;handel&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;handol&quot; als &quot;handel&quot;.</nl>
    </message>
    <cell procedure="iii-van-heerhugowaard-ib" step="3" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;bedieningsstoel&quot; as &quot;bedieningstoestel&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;bedieningsstoel&quot; als &quot;bedieningstoestel&quot;.</nl>
    </message>
    <cell procedure="iii-naar-castricum-i" step="5a" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ontzegt&quot; as &quot;ontzegelt&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ontzegt&quot; als &quot;ontzegelt&quot;.</nl>
    </message>
    <cell procedure="iv-naar-heerhugowaard-a" step="10" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;wijkerssein&quot; as &quot;wekkersein&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;wijkerssein&quot; als &quot;wekkersein&quot;.</nl>
    </message>
    <cell procedure="iv-naar-heerhugowaard-b" step="1" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="iv-naar-heerhugowaard-b" step="3" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="iv-van-heerhugowaard-i" step="2" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ontzegt&quot; as &quot;ontzegelt&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ontzegt&quot; als &quot;ontzegelt&quot;.</nl>
    </message>
    <cell procedure="iv-van-heerhugowaard-i" step="11" part="text:3"/>
    <reading>…</reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the partner post's sheet.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit het blad van de medewerkende post.</nl>
    </message>
    <cell procedure="t-van-castricum-ib-iia" step="2" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the partner post's sheet.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit het blad van de medewerkende post.</nl>
    </message>
    <cell procedure="t-van-castricum-ib-iia" step="11" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the partner post's sheet.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit het blad van de medewerkende post.</nl>
    </message>
    <cell procedure="ii-van-castricum-iv" step="2" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the krukjes in the same fields.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de krukjes in dezelfde velden.</nl>
    </message>
    <cell procedure="t-van-heerhugowaard-ia-ib" step="7" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the krukjes in the same fields.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de krukjes in dezelfde velden.</nl>
    </message>
    <cell procedure="t-van-heerhugowaard-ia-ib" step="14" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the krukjes in the same fields.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de krukjes in dezelfde velden.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-b-iiia" step="5" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the krukjes in the same fields.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de krukjes in dezelfde velden.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-b-iiia" step="14" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the step that mirrors this one.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de handeling die deze spiegelt.</nl>
    </message>
    <cell procedure="iii-naar-castricum-i" step="25" part="value:0:4"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the step that mirrors this one.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de handeling die deze spiegelt.</nl>
    </message>
    <cell procedure="t-van-heerhugowaard-ia-ib" step="6" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the step that mirrors this one.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de handeling die deze spiegelt.</nl>
    </message>
    <cell procedure="iii-naar-castricum-i" step="21" part="value:0:4"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the step that mirrors this one.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de handeling die deze spiegelt.</nl>
    </message>
    <cell procedure="iii-naar-castricum-i" step="24" part="value:0:4"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the partner post's sheet.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit het blad van de medewerkende post.</nl>
    </message>
    <cell procedure="ii-van-castricum-iv" step="8" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the partner post's sheet.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit het blad van de medewerkende post.</nl>
    </message>
    <cell procedure="ii-van-castricum-iv" step="11" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the step that mirrors this one.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de handeling die deze spiegelt.</nl>
    </message>
    <cell procedure="t-van-heerhugowaard-ia-ib" step="15" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the tracks that this post works.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de sporen die deze post bedient.</nl>
    </message>
    <cell procedure="ii-van-castricum-iv" step="1" part="value:0:2"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="t-van-castricum-ib-iia" step="6" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="t-van-castricum-ib-iia" step="16" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-a-ia" step="5" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-a-ia" step="13" part="value:0:5"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="iii-van-castricum-i" step="10" part="value:0:3"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="iii-van-castricum-i" step="10" part="value:1:3"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="iii-van-castricum-i" step="11" part="value:0:3"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="iii-van-castricum-i" step="12" part="value:0:3"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="iii-van-castricum-i" step="14" part="value:0:3"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="iii-van-castricum-i" step="15" part="value:0:3"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="iii-naar-castricum-i" step="11" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="iii-van-castricum-i" step="4a" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="span-inferred" severity="note" stage="reading">
    <message>
      <en>Which tracks the values in this row cover was inferred from the empty cells beside the values.</en>
      <nl>Voor welke sporen de waarden in deze regel gelden is afgeleid uit de lege vakken naast de waarden.</nl>
    </message>
    <cell procedure="iv-van-heerhugowaard-i" step="9" part="value:0:1"/>
    <reading></reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="35" cell="1"/>
    <reading>I on</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="60" cell="3"/>
    <reading>III ^b /III ^a 6-7&#10;III ^b /IV ^a&#10;II ^b /I ^a | 2R, 11, 15, 23, 24, 25, 27, 28, 29, 33, 34, 35, 37&#10;5L, 9L, 23 24, 25, 34, 35L, 36, 37</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="61" cell="3"/>
    <reading>II ^b /II ^a | 11L, 12, 13, 14, 15, 23, 24, 25, 34, 27, 28, 29, 33, 34, 35, 37</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="65" cell="3"/>
    <reading>I ^b /I ^a II ^b /I ^a | 7, 8&#10;1, 7, 8, 13*, 16*</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="68" cell="3"/>
    <reading>II ^b /I ^a | III ^b /IV ^a | 17, 19&#10;7, 8, 13, 16&#10;7, 8, 13, 16</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="71" cell="3"/>
    <reading>II ^b /I ^a | III ^b /IV ^a | 15&#10;10, 13** 16** 32&#10;15</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="73" cell="3"/>
    <reading>I ^b /I ^a II ^b /I ^a | 34L | 35L</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="76" cell="3"/>
    <reading>II ^b /I ^a | III ^b /IV ^a | 34R | 34R | 34R</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="77" cell="2"/>
    <reading>34 | 35L</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="78" cell="4"/>
    <reading>35R</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="79" cell="2"/>
    <reading>34 ^b | 36</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="80" cell="4"/>
    <reading>37</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="85" cell="3"/>
    <reading>32, 18</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="124" cell="3"/>
    <reading>I ^a /I ^b II ^a /I ^b | III ^a /III ^b 6-8</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="125" cell="3"/>
    <reading>II ^a /II ^b | II III(1) II(1)</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="126" cell="3"/>
    <reading>1R, 2, 3, 5, 7, 9, 11 t/m 15, 23 2 ¹ / ₂ L | 1, 2L, 3, 11 t/m 15, 27 28, 29, 34L 36</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="127" cell="3"/>
    <reading>1, 7*, 3*, 13, 16 | 17, 19, 26 ^{*1} 28 ⁿ , 31, 37</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="128" cell="3"/>
    <reading>7 ^{**} , 8 ^{**} , 10, 15 | 18, 26, 28, 30</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="129" cell="4"/>
    <reading>2</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="130" cell="3"/>
    <reading>1L | 2R</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="131" cell="4"/>
    <reading>3</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="135" cell="3"/>
    <reading>1L | 2R</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="136" cell="3"/>
    <reading>1R | 2</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="137" cell="3"/>
    <reading>7 ^{**} , 8 ^{**} , 10, 15 | 18, 26, 28, 30</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="205" cell="3"/>
    <reading>Ia</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="206" cell="3"/>
    <reading>IIa</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="207" cell="3"/>
    <reading>Ia, 9, 10L, 11R, 12 t/m 21 | II, 7, 8, 10R, 11, 12, 13R, 14, 15, 16, 18, 19, 20</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="208" cell="3"/>
    <reading>Ia, 4, 29, 39, 40 | II, 22, 24, 26, 27, 28, 39, 40</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="209" cell="3"/>
    <reading>Ia, 5, 36, 35, 38 | II, 23, 24, 25, 30, 31, 33, 34</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="210" cell="3"/>
    <reading>IIa</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="211" cell="3"/>
    <reading>Ia, 11L</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="212" cell="3"/>
    <reading>IIa</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="213" cell="3"/>
    <reading>IIa</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="214" cell="3"/>
    <reading>Ia, 11L</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="215" cell="3"/>
    <reading>IIa</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="216" cell="3"/>
    <reading>Ia, 38, 35, 36, 5</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="264" cell="2"/>
    <reading>T | 5 | 6 | 7</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="265" cell="2"/>
    <reading>Ia | II ^a | III ^a | T | II | 7</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="266" cell="2"/>
    <reading>…</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="300" cell="2"/>
    <reading>IV | 6 | 7 | 8</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="302" cell="3"/>
    <reading>14 t/m 18 19R, 20, 21 | 14 t/m 18 19L, 20, 21 | 14 t/m 19 21</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="303" cell="3"/>
    <reading>2, 4, 5, 9, 11, 12 14, 15, 16 | 2, 4, 5, 6, 9, 11, 12, 14, 15, 16, 25 15, 16 | 2, 4, 5, 7, 11, 12, 14, 15, 16</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="304" cell="3"/>
    <reading>6 | 7, 9 | 9</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="305" cell="3"/>
    <reading>18 | 19R | 20</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="306" cell="3"/>
    <reading>19</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="307" cell="4"/>
    <reading>&quot;D ₆₋₈ &quot;</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="308" cell="4"/>
    <reading>…</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="309" cell="4"/>
    <reading>&quot;D ₆₋₈ &quot; D ₆₋₈</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="310" cell="4"/>
    <reading>D ₆₋₈</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="311" cell="3"/>
    <reading>19</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="312" cell="3"/>
    <reading>18 | 19R | 20</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="313" cell="3"/>
    <reading>6 | 9, 7 | 9</reading>
  </finding>
  <finding code="unplaced-text" severity="note" stage="reading">
    <message>
      <en>This text belongs to a table, but its place there is not clear. It is kept apart.</en>
      <nl>Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. De tekst is apart bewaard.</nl>
    </message>
    <origin line="451" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="post-inferred" severity="note" stage="grammar">
    <message>
      <en>The sheet's head does not say whose it is. Its steps are those of post T.</en>
      <nl>In de kop staat niet van welke post dit blad is. De handelingen zijn die van post T.</nl>
    </message>
    <cell procedure="t-van-heerhugowaard-ia-ib" part="post"/>
    <reading>T</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="4" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="5" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="6" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="7" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="10" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="11" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="12" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="13" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="not-understood" severity="doubt" stage="grammar" routes="1" span="0-0">
    <message>
      <en>&quot;…&quot; was not understood. It may touch apparatus, so the route cannot be judged.</en>
      <nl>&quot;…&quot; is niet begrepen. Het kan over toestellen gaan, dus de rijweg is niet te beoordelen.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="14" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="not-understood" severity="doubt" stage="grammar" routes="1" span="1-1">
    <message>
      <en>&quot;voorbereiden&quot; was not understood. It is kept as text.</en>
      <nl>&quot;voorbereiden&quot; is niet begrepen. Het is als tekst bewaard.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="14" part="text:0"/>
    <reading>voorbereiden</reading>
  </finding>
  <finding code="scrambled" severity="doubt" stage="grammar">
    <message>
      <en>The columns of this sheet are scrambled. Its steps are kept, but its values per track are lost and must be retyped from the sheet.</en>
      <nl>De kolommen van dit blad zijn door elkaar geraakt. De handelingen zijn bewaard, maar de waarden per spoor zijn verloren gegaan en moeten van het blad worden overgetypt.</nl>
    </message>
    <cell procedure="t-naar-heerhugowaard-a-ib-ia" step="4" part="label"/>
    <reading></reading>
  </finding>
  <finding code="step-repeated" severity="doubt" stage="grammar">
    <message>
      <en>Two steps bear the number 11.</en>
      <nl>Twee handelingen hebben het nummer 11.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="11.2" part="label"/>
    <reading>11</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="3" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="4" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="5" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="6" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="7" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="11.2" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="12" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="13" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="scrambled" severity="doubt" stage="grammar">
    <message>
      <en>The columns of this sheet are scrambled. Its steps are kept, but its values per track are lost and must be retyped from the sheet.</en>
      <nl>De kolommen van dit blad zijn door elkaar geraakt. De handelingen zijn bewaard, maar de waarden per spoor zijn verloren gegaan en moeten van het blad worden overgetypt.</nl>
    </message>
    <cell procedure="t-naar-castricum-ia-ib" step="3" part="label"/>
    <reading></reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which post is meant: its value is missing.</en>
      <nl>Er staat niet welke post bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="2" part="text:0"/>
    <reading>I wekt</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="3" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="4" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="5" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="6" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="7" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="10" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="11" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="12" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="scrambled" severity="doubt" stage="grammar">
    <message>
      <en>The columns of this sheet are scrambled. Its steps are kept, but its values per track are lost and must be retyped from the sheet.</en>
      <nl>De kolommen van dit blad zijn door elkaar geraakt. De handelingen zijn bewaard, maar de waarden per spoor zijn verloren gegaan en moeten van het blad worden overgetypt.</nl>
    </message>
    <cell procedure="i-van-heerhugowaard-ia" step="3" part="label"/>
    <reading></reading>
  </finding>
  <finding code="value-missing" severity="doubt" stage="grammar" routes="1 2 3 4 5 6">
    <message>
      <en>The step does not say which signal is meant: its value is missing.</en>
      <nl>Er staat niet welk sein bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-a-ia" step="8" part="text:2"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="doubt" stage="grammar" routes="1 2 3 4 5 6">
    <message>
      <en>The step does not say which signal is meant: its value is missing.</en>
      <nl>Er staat niet welk sein bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-naar-heerhugowaard-a-ia" step="9" part="text:1"/>
    <reading>…</reading>
  </finding>
  <finding code="post-inferred" severity="note" stage="grammar">
    <message>
      <en>The sheet's head does not say whose it is. Its steps are those of post I.</en>
      <nl>In de kop staat niet van welke post dit blad is. De handelingen zijn die van post I.</nl>
    </message>
    <cell procedure="i-van-castricum-ia" part="post"/>
    <reading>I</reading>
  </finding>
  <finding code="value-missing" severity="doubt" stage="grammar" routes="1 2 3 4 5 6">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-castricum-ia" step="6" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="doubt" stage="grammar" routes="1 2 3 4 5 6">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-castricum-ia" step="7" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="doubt" stage="grammar" routes="1 2 3 4 5 6">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-castricum-ia" step="8" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="doubt" stage="grammar" routes="1 2 3 4 5 6">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="i-van-castricum-ia" step="9" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="post-inferred" severity="note" stage="grammar">
    <message>
      <en>The sheet's head does not say whose it is. Its steps are those of post II.</en>
      <nl>In de kop staat niet van welke post dit blad is. De handelingen zijn die van post II.</nl>
    </message>
    <cell procedure="ii-van-heerhugowaard-6" part="post"/>
    <reading>II</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="2" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="3" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="4" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="5" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="6" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="8" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which signal is meant: its value is missing.</en>
      <nl>Er staat niet welk sein bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="9" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="10" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which venster is meant: its value is missing.</en>
      <nl>Er staat niet welk venster bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="11" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which krukje is meant: its value is missing.</en>
      <nl>Er staat niet welk krukje bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="12" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="note" stage="grammar" routes="1">
    <message>
      <en>The step does not say which handel is meant: its value is missing.</en>
      <nl>Er staat niet welk handel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="13" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="scrambled" severity="doubt" stage="grammar">
    <message>
      <en>The columns of this sheet are scrambled. Its steps are kept, but its values per track are lost and must be retyped from the sheet.</en>
      <nl>De kolommen van dit blad zijn door elkaar geraakt. De handelingen zijn bewaard, maar de waarden per spoor zijn verloren gegaan en moeten van het blad worden overgetypt.</nl>
    </message>
    <cell procedure="ii-naar-castricum-ivb" step="2" part="label"/>
    <reading></reading>
  </finding>
  <finding code="illegible-value" severity="doubt" stage="grammar" routes="1" span="22-29">
    <message>
      <en>&quot;73/st73&quot; is not the name of a handel.</en>
      <nl>&quot;73/st73&quot; kan niet de naam van een handel zijn.</nl>
    </message>
    <cell procedure="iii-naar-castricum-i" step="5" part="value:0:1"/>
    <reading>73/st73</reading>
  </finding>
  <finding code="value-missing" severity="doubt" stage="grammar" routes="1 2 3 4 5">
    <message>
      <en>The step does not say which key is meant: its value is missing.</en>
      <nl>Er staat niet welke sleutel bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="iii-naar-castricum-i" step="5a" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="value-missing" severity="doubt" stage="grammar" routes="1 2 3 4 5">
    <message>
      <en>The step does not say which post is meant: its value is missing.</en>
      <nl>Er staat niet welke post bedoeld is: de waarde ontbreekt.</nl>
    </message>
    <cell procedure="iii-van-castricum-i" step="16" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="rule-not-understood" severity="doubt" stage="grammar">
    <message>
      <en>This sentence forbids or requires something that could not be made a rule, so no route was checked against it: &quot;…&quot;.</en>
      <nl>Deze zin verbiedt of eist iets, maar er was geen regel van te maken. De rijwegen zijn er dus niet aan getoetst: &quot;…&quot;.</nl>
    </message>
    <origin line="421" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>The step before the one that is named waits for this bell, so running the sheet checks this rule.</en>
      <nl>De voorafgaande handeling wacht op dit wekkersein, dus deze regel wordt bij het uitvoeren van het blad vanzelf getoetst.</nl>
    </message>
    <origin line="515" cell="1"/>
    <reading>…</reading>
  </finding>
  <decision kind="value" finding="f0cj366k0" who="model-labelled" when="2026-12-20T03:01:59Z">
    <cell procedure="t-naar-heerhugowaard-b-iiib-iiia" step="13" part="value:0:1"/>
    <before>32, 10</before>
    <after>32, 18</after>
    <reason>Step 6 sets 18, and the other sheets of T for this track have 18 with 32.</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-20T03:02:00Z">
    <cell procedure="t-van-heerhugowaard-ia-ib" step="3" part="value:0:5"/>
    <before>2R, 11, 15, 23, 24, 27R 23, 29, 33, 34R, 36, 37</before>
    <after>2R, 11, 15, 23, 24, 27R 28, 29, 33, 34R, 36, 37</after>
    <reason>The list ascends, has 23 already, and the route of krukje 28 forbids this one.</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-20T03:02:01Z">
    <cell procedure="t-van-heerhugowaard-ia-ib" step="3" part="value:0:6"/>
    <before>2, 11, 15, 23, 24, 27L 23, 29, 33, 34R, 36, 37</before>
    <after>2, 11, 15, 23, 24, 27L 28, 29, 33, 34R, 36, 37</after>
    <reason>The list ascends, has 23 already, and the route of krukje 28 forbids this one.</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-20T03:02:01Z">
    <cell procedure="t-naar-heerhugowaard-b-iiib-iiia" step="4" part="value:0:1"/>
    <before>2R, 11, 15, 25, 24, 25, 27, 20, 29, 33R, 34R, 36, 37</before>
    <after>2R, 11, 15, 23, 24, 25, 27, 28, 29, 33R, 34R, 36, 37</after>
    <reason>The list ascends, and the routes of krukjes 23 and 28 forbid this one.</reason>
  </decision>
  <decision kind="value" finding="f1bep1dz5" who="model-labelled" when="2026-12-20T03:02:02Z">
    <cell procedure="iv-van-heerhugowaard-i" step="8" part="value:0:3"/>
    <before>8</before>
    <after>8L</after>
    <reason>Steps 7, 10 and 12 all throw 8L.</reason>
  </decision>
  <decision kind="value" finding="fenxvascq" who="model-labelled" when="2026-12-20T03:02:03Z">
    <cell procedure="iv-van-heerhugowaard-i" step="15" part="text:0"/>
    <before>…</before>
    <after>…</after>
    <reason>Step 11 frees 2/3b, and no step frees 2/3a.</reason>
  </decision>
  <decision kind="value" finding="fzejk2f2g" who="model-labelled" when="2026-12-20T03:02:04Z">
    <cell procedure="ii-van-castricum-iv" step="10" part="partner:0"/>
    <before>III(2D)</before>
    <after>III(20)</after>
    <reason>Step 20 of III is the one that names II(10).</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-20T03:02:05Z">
    <cell procedure="iii-naar-castricum-i" step="14" part="value:0:3"/>
    <before>D ₃ (D ₃ V)</before>
    <after>D₃ (D₃^v)</after>
    <reason>Step 10 sets D3v.</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-20T03:02:06Z">
    <cell procedure="iii-naar-castricum-i" step="11" part="value:2:4"/>
    <before>D ₄ en D _{4,6,8}</before>
    <after>D₄ en D_{4,6-8}</after>
    <reason>Step 10 names the signal D4,6-8.</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-20T03:02:06Z">
    <cell procedure="iii-naar-castricum-i" step="11" part="value:2:5"/>
    <before>D ₆₋₈ en D _{4,6,8}</before>
    <after>D₆₋₈ en D_{4,6-8}</after>
    <reason>Step 10 names the signal D4,6-8.</reason>
  </decision>
  <decision kind="accept" finding="fwjb549j7" who="model-labelled" when="2026-12-21T02:48:48Z">
    <cell procedure="i-naar-heerhugowaard-a-ia" step="14" part="value:0:6"/>
    <before>41, 40, 39, 33, 30, 25</before>
    <after>41, 40, 39, 33, 30, 25, 24, 23</after>
    <reason>Line 223 sets 23 and 24 for this track, and lines 249 and 260 set and restore them for it too.</reason>
  </decision>
  <decision kind="value" who="model-labelled" when="2026-12-21T02:48:49Z">
    <cell procedure="i-naar-heerhugowaard-b-iiia" step="2" part="value:0:3"/>
    <before>7, 8, 10R, 11, 12, 13, 14, 15L 16, 18, 20</before>
    <after>7, 8, 10R, 11, 12, 13, 14, 15L, 18, 19, 20</after>
    <reason>Line 253 throws 16 itself. The other columns of line 247 end in 18, 19, 20, and at line 221 the route of krukje 19 forbids this one.</reason>
  </decision>
  <decision kind="accept" finding="fha4sd80w" who="model-labelled" when="2026-12-21T02:48:50Z">
    <cell procedure="i-van-castricum-ia" step="2" part="text:0"/>
    <before></before>
    <after>…</after>
    <reason>Line 283 has this sentence in the same place, and the list has sides, as only krukjes do.</reason>
  </decision>
  <decision kind="accept" finding="fpbj8sgxm" who="model-labelled" when="2026-12-21T02:48:52Z">
    <cell procedure="i-van-castricum-ia" step="3" part="text:0"/>
    <before></before>
    <after>…</after>
    <reason>Line 284 has this sentence in the same place, and line 222 has these numbers as handels.</reason>
  </decision>
  <decision kind="accept" finding="fa8wepkv2" who="model-labelled" when="2026-12-21T02:48:54Z">
    <cell procedure="i-van-castricum-ia" step="4" part="text:0"/>
    <before></before>
    <after>…</after>
    <reason>Line 285 has this sentence in the same place, and line 277 undoes these values.</reason>
  </decision>
  <decision kind="accept" finding="ffxf8ffce" who="model-labelled" when="2026-12-21T02:48:55Z">
    <cell procedure="i-van-castricum-ia" step="5" part="text:0"/>
    <before></before>
    <after>…</after>
    <reason>Line 286 has this sentence in the same place, and line 276 undoes these values.</reason>
  </decision>
  <decision kind="accept" finding="fyg196kxh" who="model-labelled" when="2026-12-21T02:48:56Z">
    <cell procedure="i-van-castricum-ia" step="10" part="text:0"/>
    <before></before>
    <after>…</after>
    <reason>Line 289 has this sentence in the same place, and line 271 sets these values.</reason>
  </decision>
  <decision kind="accept" finding="f6cq29t0g" who="model-labelled" when="2026-12-21T02:48:58Z">
    <cell procedure="i-van-castricum-ia" step="11" part="text:0"/>
    <before></before>
    <after>…</after>
    <reason>Line 290 has this sentence in the same place, and line 270 sets these values.</reason>
  </decision>
  <decision kind="accept" finding="fdyr72rnb" who="model-labelled" when="2026-12-21T02:49:02Z">
    <cell procedure="iii-naar-castricum-i" step="3" part="value:0:4"/>
    <before>3,4,5,10, 14,15,16,17, 24R</before>
    <after>3,4,5,10, 13,15,16,17, 24R</after>
    <reason>Line 363 throws 14 on this route. The last column of line 355 forbids 14, so this one forbids its 13.</reason>
  </decision>
  <decision kind="accept" finding="fa75sxfwk" who="model-labelled" when="2026-12-21T02:49:04Z">
    <cell procedure="iii-naar-castricum-i" step="5" part="value:0:1"/>
    <before>16,22,26, 27,36,30,32 73/st73</before>
    <after>18,22,26, 27,36,30,32 73/st73</after>
    <reason>Line 390 restores 18 on this route, and every other column of line 357 sets 18.</reason>
  </decision>
  <decision kind="structure" who="model-labelled" when="2026-12-21T02:49:06Z">
    <cell procedure="iii-naar-castricum-i" step="20" part="text:0"/>
    <before>| | | D ₄ /D ₄ (D ₆₋₈ /D _{4,6-8}) | &lt;</before>
    <after>…</after>
    <reason>Line 365 sets these handels for the last two columns, and line 375 restores those of the first three.</reason>
  </decision>
  <decision kind="structure" who="model-labelled" when="2026-12-21T02:49:25Z">
    <cell procedure="i-van-castricum-ia" step="1" part="text:0"/>
    <before>| | | | |</before>
    <after>…</after>
    <reason>At line 173 T rings I for the tracks of the first three columns, and at line 326 II rings I for tracks 5, 6 and 7.</reason>
  </decision>
</regulation>
