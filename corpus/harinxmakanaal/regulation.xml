<?xml version="1.0" encoding="UTF-8"?>
<regulation version="2" document="harinxmakanaal">
  <provenance bvs="0.1.0" facts-only="true">
    <source name="harinxmakanaal.txt" sha256="0800b2106a731462bf4f1ec7cf1cce92efc8b86bba81239fec06726e786c59b7"/>
  </provenance>
  <posts>
    <post name="Hrm"/>
  </posts>
  <inventory>
    <device id="signal:601" kind="signal" name="601"/>
    <device id="signal:604" kind="signal" name="604"/>
    <device id="signal:6A" kind="signal" name="6A"/>
    <device id="signal:712" kind="signal" name="712"/>
    <device id="signal:713" kind="signal" name="713"/>
    <device id="signal:7A" kind="signal" name="7A"/>
    <device id="key:B.Br" kind="key" name="B.Br"/>
    <device id="key:BA/St A" kind="key" name="BA/St A"/>
    <device id="bridge:brug" kind="bridge" name="brug"/>
    <device id="Hrm:knop:grendelstelknop sleutelvergrendelkast" post="Hrm" kind="knop" name="grendelstelknop sleutelvergrendelkast"/>
    <device id="Hrm:knop:knop ontgrendelkastje" post="Hrm" kind="knop" name="knop ontgrendelkastje"/>
    <device id="Hrm:lamp:groene lampje sleutelvergrendelkast" post="Hrm" kind="lamp" name="groene lampje sleutelvergrendelkast"/>
  </inventory>
  <procedure id="openen-van-brug" style="list" columns="1" sequel="sluiten-van-brug">
    <title><text>Opening the bridge</text><origin line="21" cell="1"/></title>
    <movement kind="bridge" place=""/>
    <route number="1" name=""/>
    <step id="a">
      <label><text>a</text><origin line="23" cell="1"/></label>
      <line>
        <wording><text>Hrm reverses knop “knop ontgrendelkastje”. Signals 601, 604, 712, 713 return to stop.</text><origin line="23" cell="1"/></wording>
      </line>
      <action verb="reverse" device="Hrm:knop:knop ontgrendelkastje" actor="Hrm" clause="1" part="text:0" span="21-42"><on route="1"/></action>
      <action verb="replace" device="signal:601" actor="Hrm" clause="2" part="text:0" span="55-58"><on route="1"/></action>
      <action verb="replace" device="signal:604" actor="Hrm" clause="2" part="text:0" span="60-63"><on route="1"/></action>
      <action verb="replace" device="signal:712" actor="Hrm" clause="2" part="text:0" span="65-68"><on route="1"/></action>
      <action verb="replace" device="signal:713" actor="Hrm" clause="2" part="text:0" span="70-73"><on route="1"/></action>
    </step>
    <step id="b">
      <label><text>b</text><origin line="24" cell="1"/></label>
      <line>
        <wording><text>Hrm reverses knop “grendelstelknop sleutelvergrendelkast” partly. At Hrm, lamp “groene lampje sleutelvergrendelkast” lights up.</text><origin line="24" cell="1"/></wording>
      </line>
      <action verb="reverse" device="Hrm:knop:grendelstelknop sleutelvergrendelkast" state="partly" actor="Hrm" noun="grendelstelknop" clause="1" part="text:0" span="21-58"><on route="1"/></action>
      <action verb="show" device="Hrm:lamp:groene lampje sleutelvergrendelkast" state="lit" actor="Hrm" clause="2" part="text:0" span="86-121"><on route="1"/></action>
    </step>
    <step id="c">
      <label><text>c</text><origin line="25" cell="1"/></label>
      <line>
        <wording><text>Hrm reverses knop “grendelstelknop sleutelvergrendelkast” fully. At Hrm, lamp “groene lampje sleutelvergrendelkast” goes out. Hrm takes key B.Br out of the lock on the key locking box.</text><origin line="25" cell="1"/></wording>
      </line>
      <action verb="reverse" device="Hrm:knop:grendelstelknop sleutelvergrendelkast" state="fully" actor="Hrm" noun="grendelstelknop" clause="1" part="text:0" span="21-58"><on route="1"/></action>
      <action verb="show" device="Hrm:lamp:groene lampje sleutelvergrendelkast" state="dark" actor="Hrm" clause="2" part="text:0" span="85-120"><on route="1"/></action>
      <action verb="take" device="key:B.Br" actor="Hrm" clause="3" part="text:0" span="148-152"><on route="1"/><place kind="lock" name="sleutelvergrendelkast"/></action>
    </step>
    <step id="d">
      <label><text>d</text><origin line="26" cell="1"/></label>
      <line>
        <wording><text>Hrm opens the bridge.</text><origin line="26" cell="1"/></wording>
      </line>
      <action verb="open" device="bridge:brug" actor="Hrm" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="document" name="BBB"/></action>
    </step>
  </procedure>
  <procedure id="sluiten-van-brug" style="list" columns="1">
    <title><text>Working the bridge</text><origin line="30" cell="1"/></title>
    <movement kind="bridge" place=""/>
    <route number="1" name=""/>
    <step id="a">
      <label><text>a</text><origin line="32" cell="1"/></label>
      <line>
        <wording><text>Hrm closes the bridge.</text><origin line="32" cell="1"/></wording>
      </line>
      <action verb="close" device="bridge:brug" actor="Hrm" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="document" name="BEB"/></action>
    </step>
    <step id="b">
      <label><text>b</text><origin line="33" cell="1"/></label>
      <line>
        <wording><text>Hrm puts key B.Br into the lock on the key locking box.</text><origin line="33" cell="1"/></wording>
      </line>
      <action verb="insert" device="key:B.Br" actor="Hrm" clause="1" part="text:0" span="13-17"><on route="1"/><place kind="lock" name="sleutelvergrendelkast"/></action>
    </step>
    <step id="c">
      <label><text>c</text><origin line="34" cell="1"/></label>
      <line>
        <wording><text>Hrm restores knop “grendelstelknop sleutelvergrendelkast”.</text><origin line="34" cell="1"/></wording>
      </line>
      <action verb="restore" device="Hrm:knop:grendelstelknop sleutelvergrendelkast" actor="Hrm" noun="grendelstelknop" clause="1" part="text:0" span="21-58"><on route="1"/></action>
    </step>
    <step id="d">
      <label><text>d</text><origin line="35" cell="1"/></label>
      <line>
        <wording><text>Hrm restores knop “knop ontgrendelkastje”. If needed, signals 601, 604, 712, 713 clear.</text><origin line="35" cell="1"/></wording>
      </line>
      <action verb="restore" device="Hrm:knop:knop ontgrendelkastje" actor="Hrm" clause="1" part="text:0" span="21-42"><on route="1"/></action>
      <action verb="clear" device="signal:601" actor="Hrm" mode="conditional" condition="condition 1" clause="2" part="text:0" span="66-69"><on route="1"/></action>
      <action verb="clear" device="signal:604" actor="Hrm" mode="conditional" condition="condition 1" clause="2" part="text:0" span="71-74"><on route="1"/></action>
      <action verb="clear" device="signal:712" actor="Hrm" mode="conditional" condition="condition 1" clause="2" part="text:0" span="76-79"><on route="1"/></action>
      <action verb="clear" device="signal:713" actor="Hrm" mode="conditional" condition="condition 1" clause="2" part="text:0" span="81-84"><on route="1"/></action>
    </step>
  </procedure>
  <rule kind="needs-lamp" subject="key:B.Br" object="lamp:witte lampje ontgrendelkastje"><origin line="11" cell="1"/></rule>
  <rule kind="key-holds-signal" subject="key:B.A/StA" object="signal:713" unless-free="A:venster:20"><origin line="43" cell="1"/></rule>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>No step shows the state of lamp &quot;witte lampje ontgrendelkastje&quot;, so this rule is taken to be met.</en>
      <nl>Geen handeling vermeldt de stand van lampje &quot;witte lampje ontgrendelkastje&quot;, dus is aangenomen dat aan deze regel is voldaan.</nl>
    </message>
    <origin line="11" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This is about trains, people or a mishap, which the model does not follow: &quot;…&quot;.</en>
      <nl>Dit gaat over treinen, mensen of een storing, en daar houdt het model geen rekening mee: &quot;…&quot;.</nl>
    </message>
    <origin line="18" cell="2"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This is about trains, people or a mishap, which the model does not follow: &quot;…&quot;.</en>
      <nl>Dit gaat over treinen, mensen of een storing, en daar houdt het model geen rekening mee: &quot;…&quot;.</nl>
    </message>
    <origin line="41" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This is about trains, people or a mishap, which the model does not follow: &quot;…&quot;.</en>
      <nl>Dit gaat over treinen, mensen of een storing, en daar houdt het model geen rekening mee: &quot;…&quot;.</nl>
    </message>
    <origin line="47" cell="1"/>
    <reading>…</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This is about trains, people or a mishap, which the model does not follow: &quot;…&quot;.</en>
      <nl>Dit gaat over treinen, mensen of een storing, en daar houdt het model geen rekening mee: &quot;…&quot;.</nl>
    </message>
    <origin line="28" cell="1"/>
    <reading>…</reading>
  </finding>
</regulation>
