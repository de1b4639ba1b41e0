<?xml version="1.0" encoding="UTF-8"?>
<regulation version="1" document="dronrijp" station="DRONRIJP">
  <provenance bvs="0.1.0" facts-only="true">
    <source name="dronrijp.txt" sha256="819209b01c383e4314bc5ba7a009bc47094b8916c481034ee5750a670c9f52a4"/>
  </provenance>
  <posts/>
  <inventory/>
  <passage role="cover">
    <field name="code">C 5502 / Drp</field>
  </passage>
  <passage role="cover">
    <field name="station">Dronrijp</field>
  </passage>
  <passage role="cover">
    <field name="year">1959</field>
  </passage>
  <passage role="cover">
    <field name="station">DRONRIJP</field>
  </passage>
  <passage role="cover">
    <field name="order">6634</field>
    <field name="date">3.11.59</field>
  </passage>
  <passage role="amendment" term="1">
    <field name="order">7310</field>
    <field name="date">8.9.6</field>
  </passage>
  <passage role="amendment" term="2">
    <field name="order">7966</field>
    <field name="date">24.5.63</field>
  </passage>
  <passage role="signal-description" term="A1,2">
    <field name="signal-type">inrijsein</field>
  </passage>
  <passage role="signal-description" term="Av">
    <field name="signal-type">voorsein</field>
  </passage>
  <passage role="signal-description" term="B1,2">
    <field name="signal-type">uitrijsein</field>
  </passage>
  <passage role="signal-description" term="C1,2">
    <field name="signal-type">uitrijsein</field>
  </passage>
  <passage role="signal-description" term="D1,2">
    <field name="signal-type">inrijsein</field>
  </passage>
  <passage role="signal-description" term="Dv">
    <field name="signal-type">voorsein</field>
  </passage>
  <rule kind="signals-exclude" subject="signal:A1,2" object="signal:B1,2"><origin line="71" cell="1"/></rule>
  <rule kind="needs-lamp" subject="handel:B1,2b" object="lamp:B1,2"><origin line="89" cell="1"/></rule>
  <rule kind="needs-lamp" subject="handel:C1,2c" object="lamp:C1,2"><origin line="89" cell="1"/></rule>
</regulation>
