<?xml version="1.0" encoding="UTF-8"?>
<regulation version="2" document="dronrijp" station="DRONRIJP">
  <provenance bvs="0.1.0" facts-only="true">
    <source name="dronrijp.txt" sha256="819209b01c383e4314bc5ba7a009bc47094b8916c481034ee5750a670c9f52a4"/>
  </provenance>
  <posts>
    <post name="Fn"/>
    <post name="Skz"/>
    <post name="T"/>
  </posts>
  <inventory>
    <device id="lamp:lampje" kind="lamp" name="lampje"/>
    <device id="signal:A1,2" kind="signal" name="A1,2"/>
    <device id="signal:Av" kind="signal" name="Av"/>
    <device id="signal:B1,2" kind="signal" name="B1,2"/>
    <device id="signal:Bv" kind="signal" name="Bv"/>
    <device id="signal:C1,2" kind="signal" name="C1,2"/>
    <device id="signal:Cv" kind="signal" name="Cv"/>
    <device id="signal:D1,2" kind="signal" name="D1,2"/>
    <device id="signal:Dv" kind="signal" name="Dv"/>
    <device id="points:1" kind="points" name="1"/>
    <device id="points:4" kind="points" name="4"/>
    <device id="key:H.A/D" kind="key" name="H.A/D"/>
    <device id="Fn:block-venster:blokvenster" post="Fn" kind="block-venster" name="blokvenster"/>
    <device id="Skz:block-venster:blokvenster" post="Skz" kind="block-venster" name="blokvenster"/>
    <device id="T:handel:B1,2" post="T" kind="handel" name="B1,2"/>
    <device id="T:handel:C1,2" post="T" kind="handel" name="C1,2"/>
    <device id="T:venster:4" post="T" kind="venster" name="4"/>
  </inventory>
  <procedure id="bediening" style="prose" columns="1">
    <title><text>Untitled procedure</text><origin line="83" cell="1"/></title>
    <route number="1" name=""/>
    <step id="1">
      <label status="inferred"><text>1</text><raw></raw><origin line="91" cell="1"/></label>
      <line>
        <wording><text>The train passes “spoorstaaf”. Lamp “lampje” goes out. Either signal B1,2 returns to stop. Or signal C1,2 returns to stop.</text><origin line="91" cell="1"/></wording>
      </line>
      <action verb="pass" actor="trein" clause="1" part="text:0" span="20-30"><on route="1"/><place kind="other" name="spoorstaaf"/></action>
      <action verb="show" device="lamp:lampje" state="dark" actor="trein" clause="2" part="text:0" span="43-49"><on route="1"/></action>
      <action verb="replace" device="signal:B1,2" actor="trein" mode="either-1" clause="3" part="text:0" span="77-81"><on route="1"/></action>
      <action verb="replace" device="signal:C1,2" actor="trein" mode="either-2" clause="3" part="text:0" span="109-113"><on route="1"/></action>
    </step>
    <step id="2">
      <label status="inferred"><text>2</text><raw></raw><origin line="93" cell="1"/></label>
      <line>
        <wording><text>Either T restores handel B1,2. Or T restores handel C1,2.</text><origin line="93" cell="1"/></wording>
      </line>
      <action verb="restore" device="T:handel:B1,2" actor="T" mode="either-1" clause="1" part="text:0" span="25-29"><on route="1"/></action>
      <action verb="restore" device="T:handel:C1,2" actor="T" mode="either-2" clause="1" part="text:0" span="52-56"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="samenwerking-met-skz-voor" style="prose" columns="1">
    <title><text>Untitled procedure</text><origin line="95" cell="1"/></title>
    <route number="1" name=""/>
    <step id="1">
      <label status="inferred"><text>1</text><raw></raw><origin line="97" cell="1"/></label>
      <line>
        <wording><text>T announces the train to Skz.</text><origin line="97" cell="1"/></wording>
      </line>
      <action verb="announce" actor="T" party="Skz" clause="1" part="text:0" span="25-28"><on route="1"/></action>
    </step>
    <step id="2">
      <label status="inferred"><text>2</text><raw></raw><origin line="99" cell="1"/></label>
      <line>
        <wording><text>At T, venster 4 becomes free.</text><origin line="99" cell="1"/></wording>
      </line>
      <action verb="release" device="T:venster:4" actor="Skz" noun="treinrichtingsvenster" clause="1" part="text:0" span="14-15"><on route="1"/></action>
    </step>
    <step id="3">
      <label status="inferred"><text>3</text><raw></raw><origin line="101" cell="1"/></label>
      <line>
        <wording><text>Someone reverses handel B1,2 at T.</text><origin line="101" cell="1"/></wording>
      </line>
      <action verb="reverse" device="T:handel:B1,2" clause="1" part="text:0" span="24-28"><on route="1"/></action>
    </step>
    <step id="4">
      <label status="inferred"><text>4</text><raw></raw><origin line="103" cell="1"/></label>
      <line>
        <wording><text>T restores handel B1,2. T operates venster 4. At Skz, the block venster becomes free.</text><origin line="103" cell="1"/></wording>
      </line>
      <action verb="restore" device="T:handel:B1,2" actor="T" clause="1" part="text:0" span="18-22"><on route="1"/></action>
      <action verb="operate" device="T:venster:4" actor="T" noun="treinrichtingsvenster" clause="2" part="text:0" span="43-44"><on route="1"/></action>
      <action verb="release" device="Skz:block-venster:blokvenster" actor="T" noun="blokvenster" clause="3" part="text:0" span="0-0"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="uit-inschakelen-van-brugpost" style="prose" columns="1">
    <title><text>Untitled procedure</text><origin line="105" cell="1"/></title>
    <route number="1" name=""/>
    <step id="1">
      <label status="inferred"><text>1</text><raw></raw><origin line="107" cell="1"/></label>
      <line>
        <wording><text>Skz consults T.</text><origin line="107" cell="1"/></wording>
      </line>
      <action verb="consult" actor="Skz" party="T" clause="1" part="text:0" span="13-14"><on route="1"/></action>
    </step>
    <step id="2">
      <label status="inferred"><text>2</text><raw></raw><origin line="109" cell="1"/></label>
      <line>
        <wording><text>Later, Skz works the block apparatus. Later, at T, venster 4 becomes free.</text><origin line="109" cell="1"/></wording>
      </line>
      <action verb="work-block" actor="Skz" mode="later" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="release" device="T:venster:4" actor="Skz" mode="later" noun="treinrichtingsvenster" clause="2" part="text:0" span="59-60"><on route="1"/></action>
    </step>
    <step id="3">
      <label status="inferred"><text>3</text><raw></raw><origin line="113" cell="1"/></label>
      <line>
        <wording><text>Skz consults T.</text><origin line="113" cell="1"/></wording>
      </line>
      <action verb="consult" actor="Skz" party="T" clause="1" part="text:0" span="13-14"><on route="1"/></action>
    </step>
    <step id="4">
      <label status="inferred"><text>4</text><raw></raw><origin line="115" cell="1"/></label>
      <line>
        <wording><text>T operates venster 4. At Fn, the block venster becomes free.</text><origin line="115" cell="1"/></wording>
      </line>
      <action verb="operate" device="T:venster:4" actor="T" noun="treinrichtingsvenster" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="release" device="Fn:block-venster:blokvenster" actor="T" noun="blokvenster" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
  </procedure>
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
  <rule kind="needs-lamp" subject="handel:B1,2" object="lamp:B1,2"><origin line="89" cell="1"/></rule>
  <rule kind="needs-lamp" subject="handel:C1,2" object="lamp:C1,2"><origin line="89" cell="1"/></rule>
  <finding code="rule-not-understood" severity="doubt" stage="grammar">
    <message>
      <en>This sentence forbids or requires something that could not be made a rule, so no route was checked against it: &quot;…&quot;.</en>
      <nl>Deze zin verbiedt of eist iets, maar er was geen regel van te maken. De rijwegen zijn er dus niet aan getoetst: &quot;…&quot;.</nl>
    </message>
    <origin line="87" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>No step shows the state of lamp &quot;B1,2&quot;, lamp &quot;C1,2&quot;, so this rule is taken to be met.</en>
      <nl>Geen handeling vermeldt de stand van lampje &quot;B1,2&quot;, lampje &quot;C1,2&quot;, dus is aangenomen dat aan deze regel is voldaan.</nl>
    </message>
    <origin line="89" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="rule-not-understood" severity="doubt" stage="grammar">
    <message>
      <en>This sentence forbids or requires something that could not be made a rule, so no route was checked against it: &quot;…&quot;.</en>
      <nl>Deze zin verbiedt of eist iets, maar er was geen regel van te maken. De rijwegen zijn er dus niet aan getoetst: &quot;…&quot;.</nl>
    </message>
    <origin line="111" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This step also says why it is done, that the line must be clear, or what becomes possible. That part is kept as text.</en>
      <nl>In deze handeling staat ook waarom iets gebeurt, dat de baan vrij moet zijn of wat er mogelijk wordt. Dat deel is als tekst bewaard.</nl>
    </message>
    <origin line="109" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This step also says why it is done, that the line must be clear, or what becomes possible. That part is kept as text.</en>
      <nl>In deze handeling staat ook waarom iets gebeurt, dat de baan vrij moet zijn of wat er mogelijk wordt. Dat deel is als tekst bewaard.</nl>
    </message>
    <origin line="115" cell="1"/>
    <reading>…</reading>
  </finding>
</regulation>
