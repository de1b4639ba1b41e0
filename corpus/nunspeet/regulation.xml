<?xml version="1.0" encoding="UTF-8"?>
<regulation version="2" document="nunspeet" station="Nunspeet">
  <provenance bvs="0.1.0" facts-only="true">
    <source name="nunspeet.txt" sha256="05a4348c79f52c283f4955077bafa07cdcf484afcd2592ac2413a76a31621f6d"/>
  </provenance>
  <posts>
    <post name="Bgl"/>
    <post name="I"/>
    <post name="T"/>
    <post name="overwegpost"/>
  </posts>
  <inventory>
    <device id="barrier:overwegbomen" kind="barrier" name="overwegbomen"/>
    <device id="barrier:overwegbomen km 55.054" kind="barrier" name="overwegbomen km 55.054"/>
    <device id="points:1" kind="points" name="1"/>
    <device id="points:2" kind="points" name="2"/>
    <device id="key:B.1/2" kind="key" name="B.1/2"/>
    <device id="Bgl:button:drukknop sleutelcontactkastje" post="Bgl" kind="button" name="drukknop sleutelcontactkastje"/>
    <device id="I:krukje:3" post="I" kind="krukje" name="3"/>
    <device id="I:krukje:4" post="I" kind="krukje" name="4"/>
    <device id="I:krukje:5" post="I" kind="krukje" name="5"/>
    <device id="I:handel:1" post="I" kind="handel" name="1"/>
    <device id="I:handel:3" post="I" kind="handel" name="3"/>
    <device id="I:handel:4" post="I" kind="handel" name="4"/>
    <device id="I:handel:5" post="I" kind="handel" name="5"/>
    <device id="I:venster:3" post="I" kind="venster" name="3"/>
    <device id="I:venster:4" post="I" kind="venster" name="4"/>
    <device id="I:lamp:n. Hd" post="I" kind="lamp" name="n. Hd"/>
    <device id="T:krukje:1" post="T" kind="krukje" name="1"/>
    <device id="T:krukje:10" post="T" kind="krukje" name="10"/>
    <device id="T:krukje:10°" post="T" kind="krukje" name="10°"/>
    <device id="T:krukje:11" post="T" kind="krukje" name="11"/>
    <device id="T:krukje:12" post="T" kind="krukje" name="12"/>
    <device id="T:krukje:12°" post="T" kind="krukje" name="12°"/>
    <device id="T:krukje:1°" post="T" kind="krukje" name="1°"/>
    <device id="T:krukje:2L" post="T" kind="krukje" name="2L"/>
    <device id="T:krukje:2R" post="T" kind="krukje" name="2R"/>
    <device id="T:krukje:3" post="T" kind="krukje" name="3"/>
    <device id="T:krukje:4" post="T" kind="krukje" name="4"/>
    <device id="T:krukje:5" post="T" kind="krukje" name="5"/>
    <device id="T:krukje:5L" post="T" kind="krukje" name="5L"/>
    <device id="T:krukje:5R" post="T" kind="krukje" name="5R"/>
    <device id="T:krukje:6" post="T" kind="krukje" name="6"/>
    <device id="T:krukje:6°" post="T" kind="krukje" name="6°"/>
    <device id="T:krukje:8" post="T" kind="krukje" name="8"/>
    <device id="T:krukje:9" post="T" kind="krukje" name="9"/>
    <device id="T:handel:11" post="T" kind="handel" name="11"/>
    <device id="T:handel:7" post="T" kind="handel" name="7"/>
    <device id="T:handel:8" post="T" kind="handel" name="8"/>
    <device id="T:handel:9" post="T" kind="handel" name="9"/>
    <device id="T:venster:6" post="T" kind="venster" name="6"/>
    <device id="T:venster:8" post="T" kind="venster" name="8"/>
    <device id="T:venster:9" post="T" kind="venster" name="9"/>
    <device id="T:indicator:Blok n. Hd" post="T" kind="indicator" name="Blok n. Hd"/>
    <device id="T:indicator:Blok n. Hde" post="T" kind="indicator" name="Blok n. Hde"/>
    <device id="T:indicator:Sein 118" post="T" kind="indicator" name="Sein 118"/>
    <device id="T:indicator:Sein 120/122" post="T" kind="indicator" name="Sein 120/122"/>
    <device id="T:indicator:Sein 126" post="T" kind="indicator" name="Sein 126"/>
    <device id="T:indicator:Sein 128" post="T" kind="indicator" name="Sein 128"/>
    <device id="T:indicator:n. Hd v. sp 3 over sp II" post="T" kind="indicator" name="n. Hd v. sp 3 over sp II"/>
    <device id="T:indicator:n. Hd v. sp II" post="T" kind="indicator" name="n. Hd v. sp II"/>
    <device id="T:indicator:n. Hde v. sp I, II, 4 en 5" post="T" kind="indicator" name="n. Hde v. sp I, II, 4 en 5"/>
    <device id="T:indicator:v. Hd op sp I" post="T" kind="indicator" name="v. Hd op sp I"/>
    <device id="T:indicator:v. Hd op sp II" post="T" kind="indicator" name="v. Hd op sp II"/>
    <device id="T:indicator:v. Hde op sp II" post="T" kind="indicator" name="v. Hde op sp II"/>
    <device id="T:lamp:Aank. tr. v. Hd" post="T" kind="lamp" name="Aank. tr. v. Hd"/>
    <device id="T:lamp:Aank. tr. v. Hde" post="T" kind="lamp" name="Aank. tr. v. Hde"/>
    <device id="T:lamp:n. Hd" post="T" kind="lamp" name="n. Hd"/>
    <device id="T:lamp:n. Hd ow gesloten" post="T" kind="lamp" name="n. Hd ow gesloten"/>
    <device id="T:lamp:n. Hde" post="T" kind="lamp" name="n. Hde"/>
    <device id="T:lamp:v. Hd" post="T" kind="lamp" name="v. Hd"/>
    <device id="T:lamp:v. Hd ow gesloten" post="T" kind="lamp" name="v. Hd ow gesloten"/>
    <device id="T:lamp:v. Hde" post="T" kind="lamp" name="v. Hde"/>
    <device id="T:bell:schel" post="T" kind="bell" name="schel"/>
    <device id="T:button:Vrijm. wisselstr." post="T" kind="button" name="Vrijm. wisselstr."/>
    <device id="T:button:overweg" post="T" kind="button" name="overweg"/>
    <device id="overwegpost:lamp:Aank. tr. v. Hd" post="overwegpost" kind="lamp" name="Aank. tr. v. Hd"/>
    <device id="overwegpost:bell:schel" post="overwegpost" kind="bell" name="schel"/>
    <device id="overwegpost:button:v. Hd" post="overwegpost" kind="button" name="v. Hd"/>
  </inventory>
  <procedure id="t-zonder-titel-1" style="per-post" columns="2">
    <title status="inferred"><text>Arrival on tracks 1, 2</text></title>
    <post status="inferred"><text>T</text><raw></raw></post>
    <movement kind="arrival" place=""/>
    <header>
      <wording><text></text><origin line="4" cell="2"/></wording>
      <value first="1" last="1"><text>1</text><origin line="4" cell="3"/></value>
      <value first="2" last="2"><text>2</text><origin line="4" cell="4"/></value>
    </header>
    <route number="1" name="1"><track>1</track></route>
    <route number="2" name="2"><track>2</track></route>
    <step id="1">
      <label><text>1</text><origin line="3" cell="1"/></label>
      <line>
        <wording><text>The train approaches. At T, lamp “Aank. tr. v. Hd” lights up. At overwegpost, lamp “Aank. tr. v. Hd” lights up. At T, the bell rings. At overwegpost, the bell rings.</text><origin line="3" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="3" cell="5"/></partner>
      <action verb="approach" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><place kind="kilometre" name="55.958"/></action>
      <action verb="show" device="T:lamp:Aank. tr. v. Hd" state="lit" actor="trein" clause="2" part="text:0" span="36-51"><on route="1"/><on route="2"/></action>
      <action verb="show" device="overwegpost:lamp:Aank. tr. v. Hd" state="lit" actor="trein" clause="2" part="text:0" span="36-51"><on route="1"/><on route="2"/></action>
      <action verb="show" device="T:bell:schel" state="ringing" actor="trein" clause="3" part="text:0" span="1-1"><on route="1"/><on route="2"/></action>
      <action verb="show" device="overwegpost:bell:schel" state="ringing" actor="trein" clause="3" part="text:0" span="1-1"><on route="1"/><on route="2"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="5" cell="1"/></label>
      <line>
        <wording><text>At T, venster … must be free (white).</text><origin line="5" cell="2"/></wording>
        <value first="1" last="1"><text>9</text><origin line="5" cell="3"/></value>
        <value first="2" last="2"><text>6</text><origin line="5" cell="4"/></value>
      </line>
      <action verb="require-free" device="T:venster:9" state="wit" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-free" device="T:venster:6" state="wit" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="6" cell="1"/></label>
      <line>
        <wording><text>At T, krukje … must be normal.</text><origin line="6" cell="2"/></wording>
        <value first="1" last="1"><text>2R,9</text><origin line="6" cell="3"/></value>
        <value first="2" last="2"><text>2L,3,4,5,6,11, 12</text><origin line="6" cell="4"/></value>
      </line>
      <action verb="require-normal" device="T:krukje:2R" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:2L" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:1" span="3-4"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:3" actor="T" clause="1" part="value:0:2" span="3-4"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:4" actor="T" clause="1" part="value:0:2" span="5-6"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:5" actor="T" clause="1" part="value:0:2" span="7-8"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:6" actor="T" clause="1" part="value:0:2" span="9-10"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:2" span="11-13"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:2" span="15-17"><on route="2"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="7" cell="1"/></label>
      <line>
        <wording><text>At T, handel … must be normal.</text><origin line="7" cell="2"/></wording>
        <value first="1" last="1"><text>7,8</text><origin line="7" cell="3"/></value>
        <value first="2" last="2"><text>—</text><origin line="7" cell="4"/></value>
      </line>
      <action verb="require-normal" device="T:handel:7" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:8" actor="T" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="8" cell="1"/></label>
      <line>
        <wording><text>T reverses handel …</text><origin line="8" cell="2"/></wording>
        <value first="1" last="1"><text>9</text><origin line="8" cell="3"/></value>
        <value first="2" last="2"><text>7,9</text><origin line="8" cell="4"/></value>
      </line>
      <action verb="reverse" device="T:handel:9" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="T:handel:7" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="reverse" device="T:handel:9" actor="T" clause="1" part="value:0:2" span="2-3"><on route="2"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="9" cell="1"/></label>
      <line>
        <wording><text>Overwegpost closes the barriers. Overwegpost presses button “v. Hd”.</text><origin line="9" cell="2"/></wording>
      </line>
      <partner><text>…</text><origin line="9" cell="5"/></partner>
      <action verb="close" device="barrier:overwegbomen" actor="overwegpost" noun="overwegbomen" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/></action>
      <action verb="press" device="overwegpost:button:v. Hd" actor="overwegpost" clause="2" part="text:0" span="63-68"><on route="1"/><on route="2"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="10" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “v. Hd ow gesloten” lights up.</text><origin line="10" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:v. Hd ow gesloten" state="lit" actor="T" clause="1" part="text:0" span="14-31"><on route="1"/><on route="2"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="11" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje …</text><origin line="11" cell="2"/></wording>
        <value first="1" last="1"><text>2L</text><origin line="11" cell="3"/></value>
        <value first="2" last="2"><text>2R</text><origin line="11" cell="4"/></value>
      </line>
      <action verb="reverse" device="T:krukje:2L" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:2R" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="12" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “v. Hd” lights up.</text><origin line="12" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:v. Hd" state="lit" actor="T" clause="1" part="text:0" span="14-19"><on route="1"/><on route="2"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="13" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 1.</text><origin line="13" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:1" actor="T" clause="1" part="text:0" span="18-19"><on route="1"/><on route="2"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="14" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “v. Hd” goes out.</text><origin line="14" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:v. Hd" state="dark" actor="T" clause="1" part="text:0" span="14-19"><on route="1"/><on route="2"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="15" cell="1"/></label>
      <line>
        <wording status="corrected"><text>T reverses krukje 1°.</text><origin line="15" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:1°" actor="T" status="corrected" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="16" cell="1"/></label>
      <line>
        <wording><text>At T, indicators “Sein 118”, … turn white.</text><origin line="16" cell="2"/></wording>
        <value first="1" last="1"><text>v. Hd op sp I</text><origin line="16" cell="3"/></value>
        <value first="2" last="2"><text>v. Hd op sp II</text><origin line="16" cell="4"/></value>
      </line>
      <action verb="show" device="T:indicator:Sein 118" state="wit" actor="T" clause="1" part="text:0" span="20-28"><on route="1"/><on route="2"/></action>
      <action verb="show" device="T:indicator:v. Hd op sp I" state="wit" actor="T" clause="1" part="value:0:1" span="0-13"><on route="1"/></action>
      <action verb="show" device="T:indicator:v. Hd op sp II" state="wit" actor="T" clause="1" part="value:0:2" span="0-14"><on route="2"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="17" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near signal 118. At T, indicators “Sein 118”, … turn red.</text><origin line="17" cell="2"/></wording>
        <value first="1" last="1"><text>v. Hd op sp I</text><origin line="17" cell="3"/></value>
        <value first="2" last="2"><text>v. Hd op sp II</text><origin line="17" cell="4"/></value>
      </line>
      <partner><text>trein</text><origin line="17" cell="5"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-56"><on route="1"/><on route="2"/><place kind="signal" name="118"/></action>
      <action verb="show" device="T:indicator:Sein 118" state="rood" actor="trein" clause="2" part="text:0" span="78-86"><on route="1"/><on route="2"/></action>
      <action verb="show" device="T:indicator:v. Hd op sp I" state="rood" actor="trein" clause="2" part="value:0:1" span="0-13"><on route="1"/></action>
      <action verb="show" device="T:indicator:v. Hd op sp II" state="rood" actor="trein" clause="2" part="value:0:2" span="0-14"><on route="2"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="18" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near points 1 (only for 1). The last axle clears the track contact near points 2 (only for 2). At T, lamp “v. Hd” lights up.</text><origin line="18" cell="2"/></wording>
        <value first="1" last="1"><text>1</text><origin line="18" cell="3"/></value>
        <value first="2" last="2"><text>2</text><origin line="18" cell="4"/></value>
      </line>
      <partner><text>trein</text><origin line="18" cell="5"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-52"><on route="1"/><place kind="points" name="1"/></action>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-52"><on route="2"/><place kind="points" name="2"/></action>
      <action verb="show" device="T:lamp:v. Hd" state="lit" actor="trein" clause="2" part="text:0" span="148-153"><on route="1"/><on route="2"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="19" cell="1"/></label>
      <line>
        <wording><text>Overwegpost opens the barriers.</text><origin line="19" cell="2"/></wording>
      </line>
      <partner><text>…</text><origin line="19" cell="5"/></partner>
      <action verb="open" device="barrier:overwegbomen" actor="overwegpost" noun="overwegbomen" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="20" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “v. Hd ow gesloten” goes out.</text><origin line="20" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:v. Hd ow gesloten" state="dark" actor="T" clause="1" part="text:0" span="14-31"><on route="1"/><on route="2"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="21" cell="1"/></label>
      <line>
        <wording><text>T restores krukjes 1°, 1.</text><origin line="21" cell="2"/></wording>
      </line>
      <action verb="restore" device="T:krukje:1°" actor="T" clause="1" part="text:0" span="19-22"><on route="1"/><on route="2"/></action>
      <action verb="restore" device="T:krukje:1" actor="T" clause="1" part="text:0" span="19-22"><on route="1"/><on route="2"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="22" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “v. Hd” goes out.</text><origin line="22" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:v. Hd" state="dark" actor="T" clause="1" part="text:0" span="14-19"><on route="1"/><on route="2"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="23" cell="1"/></label>
      <line>
        <wording><text>T restores krukje …</text><origin line="23" cell="2"/></wording>
        <value first="1" last="1"><text>2L</text><origin line="23" cell="3"/></value>
        <value first="2" last="2"><text>2R</text><origin line="23" cell="4"/></value>
      </line>
      <action verb="restore" device="T:krukje:2L" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:krukje:2R" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
    </step>
    <step id="21">
      <label><text>21</text><origin line="24" cell="1"/></label>
      <line>
        <wording><text>T restores handel …</text><origin line="24" cell="2"/></wording>
        <value first="1" last="1"><text>9</text><origin line="24" cell="3"/></value>
        <value first="2" last="2"><text>9,7</text><origin line="24" cell="4"/></value>
      </line>
      <action verb="restore" device="T:handel:9" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="T:handel:9" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="restore" device="T:handel:7" actor="T" clause="1" part="value:0:2" span="2-3"><on route="2"/></action>
    </step>
  </procedure>
  <procedure id="t-naar-harderwijk-2" style="per-post" columns="2">
    <title><text>Departure for Harderwijk from tracks 2, 3</text><origin line="29" cell="1"/></title>
    <post><text>T</text><raw>…</raw><origin line="28" cell="3"/></post>
    <sheet number="5" year="1970"/>
    <movement kind="departure" place="Harderwijk"><track>2</track><track>3</track></movement>
    <header>
      <wording><text></text><origin line="31" cell="2"/></wording>
      <value first="1" last="1"><text>2</text><origin line="31" cell="3"/></value>
      <value first="2" last="2"><text>3</text><origin line="31" cell="4"/></value>
    </header>
    <route number="1" name="2"><track>2</track></route>
    <route number="2" name="3"><track>3</track></route>
    <step id="1">
      <label><text>1</text><origin line="30" cell="1"/></label>
      <line>
        <wording><text>T checks indicator “Blok n. Hd” (white).</text><origin line="30" cell="2"/></wording>
      </line>
      <action verb="require-state" device="T:indicator:Blok n. Hd" state="wit" actor="T" clause="2" part="text:0" span="22-32"><on route="1"/><on route="2"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="32" cell="1"/></label>
      <line>
        <wording status="repaired"><text>T makes sure that the post I is manned (only for 3). T rings I (only for 3).</text><origin line="32" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="32" cell="3"/></value>
        <value first="2" last="2"><text>I</text><origin line="32" cell="4"/></value>
      </line>
      <partner><text>I (1)</text><origin line="32" cell="5"/></partner>
      <action verb="staff" actor="T" party="I" status="repaired" clause="2" part="text:0" span="27-28"><on route="2"/></action>
      <action verb="ring" actor="T" party="I" status="repaired" clause="3" part="text:0" span="61-62"><on route="2"/></action>
      <reference post="I" step="1" part="partner:0" span="3-4"/>
    </step>
    <step id="3">
      <label><text>3</text><origin line="33" cell="1"/></label>
      <line>
        <wording><text>T operates venster … (green).</text><origin line="33" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="33" cell="3"/></value>
        <value first="2" last="2"><text>8</text><origin line="33" cell="4"/></value>
      </line>
      <partner><text>I (2)</text><origin line="33" cell="5"/></partner>
      <action verb="operate" device="T:venster:8" state="groen" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <reference post="I" step="2" part="partner:0" span="3-4"/>
    </step>
    <step id="4">
      <label><text>4</text><origin line="34" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At T, krukje … must be normal.</text><origin line="34" cell="2"/></wording>
        <value first="1" last="1"><text>2R, 5R</text><origin line="34" cell="3"/></value>
        <value first="2" last="2"><text>2R, 4, 5L, 11, 12</text><origin line="34" cell="4"/></value>
      </line>
      <action verb="require-normal" device="T:krukje:2R" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:2R" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:5R" actor="T" clause="1" part="value:0:1" span="4-6"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:4" actor="T" clause="1" part="value:0:2" span="4-5"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:5L" actor="T" clause="1" part="value:0:2" span="7-9"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:11" actor="T" clause="1" part="value:0:2" span="11-13"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:12" actor="T" clause="1" part="value:0:2" span="15-17"><on route="2"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="35" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At T, handel … must be normal.</text><origin line="35" cell="2"/></wording>
        <value first="1" last="1"><text>7</text><origin line="35" cell="3"/></value>
        <value first="2" last="2"><text>7, 11</text><origin line="35" cell="4"/></value>
      </line>
      <action verb="require-normal" device="T:handel:7" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:7" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="require-normal" device="T:handel:11" actor="T" clause="1" part="value:0:2" span="3-5"><on route="2"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="36" cell="1"/></label>
      <line>
        <wording status="repaired"><text>T reverses handel …</text><origin line="36" cell="2"/></wording>
        <value first="1" last="1"><text>9</text><origin line="36" cell="3"/></value>
        <value first="2" last="2"><text>9</text><origin line="36" cell="4"/></value>
      </line>
      <action verb="reverse" device="T:handel:9" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="T:handel:9" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="37" cell="1"/></label>
      <line>
        <wording><text>T presses the level crossing.</text><origin line="37" cell="2"/></wording>
      </line>
      <action verb="press" device="T:button:overweg" actor="T" noun="wekknop" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="38" cell="1"/></label>
      <line>
        <wording><text>Overwegpost closes the barriers.</text><origin line="38" cell="2"/></wording>
      </line>
      <partner><text>overwegpost</text><origin line="38" cell="5"/></partner>
      <action verb="close" device="barrier:overwegbomen" actor="overwegpost" noun="overwegbomen" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="39" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “n. Hd ow gesloten” lights up.</text><origin line="39" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:n. Hd ow gesloten" state="lit" actor="T" clause="1" part="text:0" span="14-31"><on route="1"/><on route="2"/></action>
    </step>
    <step id="9.2">
      <label><text>9</text><origin line="40" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje …</text><origin line="40" cell="2"/></wording>
        <value first="1" last="1"><text>5L</text><origin line="40" cell="3"/></value>
        <value first="2" last="2"><text>5R</text><origin line="40" cell="4"/></value>
      </line>
      <partner><text>I (5)</text><origin line="40" cell="5"/></partner>
      <action verb="reverse" device="T:krukje:5L" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:5R" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <reference post="I" step="5" part="partner:0" span="3-4"/>
    </step>
    <step id="10">
      <label><text>10</text><origin line="41" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “n. Hd” lights up.</text><origin line="41" cell="2"/></wording>
      </line>
      <partner><text>I (7)</text><origin line="41" cell="5"/></partner>
      <action verb="show" device="T:lamp:n. Hd" state="lit" actor="T" clause="1" part="text:0" span="14-19"><on route="1"/><on route="2"/></action>
      <reference post="I" step="7" part="partner:0" span="3-4"/>
    </step>
    <step id="11">
      <label><text>11</text><origin line="42" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 6.</text><origin line="42" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:6" actor="T" clause="1" part="text:0" span="18-19"><on route="1"/><on route="2"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="43" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “n. Hd” goes out.</text><origin line="43" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:n. Hd" state="dark" actor="T" clause="1" part="text:0" span="14-19"><on route="1"/><on route="2"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="44" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 6°.</text><origin line="44" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:6°" actor="T" clause="1" part="text:0" span="18-21"><on route="1"/><on route="2"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="45" cell="1"/></label>
      <line>
        <wording><text>At T, indicators “Sein 120/122”, … turn white.</text><origin line="45" cell="2"/></wording>
        <value first="1" last="1"><text>n. Hd v. sp II</text><origin line="45" cell="3"/></value>
        <value first="2" last="2"><text>n. Hd v. sp II, n. Hd v. sp 3 over sp II</text><origin line="45" cell="4"/></value>
      </line>
      <action verb="show" device="T:indicator:Sein 120/122" state="wit" actor="T" clause="1" part="text:0" span="20-32"><on route="1"/><on route="2"/></action>
      <action verb="show" device="T:indicator:n. Hd v. sp II" state="wit" actor="T" clause="1" part="value:0:1" span="0-14"><on route="1"/></action>
      <action verb="show" device="T:indicator:n. Hd v. sp II" state="wit" actor="T" clause="1" part="value:0:2" span="0-14"><on route="2"/></action>
      <action verb="show" device="T:indicator:n. Hd v. sp 3 over sp II" state="wit" actor="T" clause="1" part="value:0:2" span="16-40"><on route="2"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="46" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near points 7. At T, indicator … turns red.</text><origin line="46" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="46" cell="3"/></value>
        <value first="2" last="2"><text>n. Hd v. sp 3 over sp II</text><origin line="46" cell="4"/></value>
      </line>
      <partner><text>trein</text><origin line="46" cell="5"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-54"><on route="1"/><on route="2"/><place kind="points" name="7"/></action>
      <action verb="show" device="T:indicator:n. Hd v. sp 3 over sp II" state="rood" actor="trein" clause="2" part="value:0:2" span="0-24"><on route="2"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="47" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near signal 120. At T, indicators “Blok n. Hd”, “n. Hd v. sp II”, “Sein 120/122” turn red.</text><origin line="47" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="47" cell="5"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-56"><on route="1"/><on route="2"/><place kind="signal" name="120"/></action>
      <action verb="show" device="T:indicator:Blok n. Hd" state="rood" actor="trein" clause="2" part="text:0" span="78-88"><on route="1"/><on route="2"/></action>
      <action verb="show" device="T:indicator:n. Hd v. sp II" state="rood" actor="trein" clause="2" part="text:0" span="96-110"><on route="1"/><on route="2"/></action>
      <action verb="show" device="T:indicator:Sein 120/122" state="rood" actor="trein" clause="2" part="text:0" span="118-130"><on route="1"/><on route="2"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="48" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near the insulated joint. At T, lamp “n. Hd” lights up.</text><origin line="48" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="48" cell="5"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><place kind="other" name="las"/></action>
      <action verb="show" device="T:lamp:n. Hd" state="lit" actor="trein" clause="2" part="text:0" span="79-84"><on route="1"/><on route="2"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="49" cell="1"/></label>
      <line>
        <wording><text>Overwegpost opens the barriers.</text><origin line="49" cell="2"/></wording>
      </line>
      <partner><text>overwegpost</text><origin line="49" cell="5"/></partner>
      <action verb="open" device="barrier:overwegbomen" actor="overwegpost" noun="overwegbomen" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/></action>
    </step>
    <step id="19">
      <label><text>19</text><origin line="50" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “n. Hd ow gesloten” goes out.</text><origin line="50" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:n. Hd ow gesloten" state="dark" actor="T" clause="1" part="text:0" span="14-31"><on route="1"/><on route="2"/></action>
    </step>
    <step id="20">
      <label><text>20</text><origin line="51" cell="1"/></label>
      <line>
        <wording><text>T restores krukjes 6°, 6.</text><origin line="51" cell="2"/></wording>
      </line>
      <action verb="restore" device="T:krukje:6°" actor="T" clause="1" part="text:0" span="19-22"><on route="1"/><on route="2"/></action>
      <action verb="restore" device="T:krukje:6" actor="T" clause="1" part="text:0" span="19-22"><on route="1"/><on route="2"/></action>
    </step>
    <step id="21">
      <label><text>21</text><origin line="52" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “n. Hd” goes out.</text><origin line="52" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:n. Hd" state="dark" actor="T" clause="1" part="text:0" span="14-19"><on route="1"/><on route="2"/></action>
    </step>
    <step id="22">
      <label><text>22</text><origin line="53" cell="1"/></label>
      <line>
        <wording><text>T restores krukje …</text><origin line="53" cell="2"/></wording>
        <value first="1" last="1"><text>5L</text><origin line="53" cell="3"/></value>
        <value first="2" last="2"><text>5R</text><origin line="53" cell="4"/></value>
      </line>
      <action verb="restore" device="T:krukje:5L" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:krukje:5R" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
    </step>
    <step id="23">
      <label><text>23</text><origin line="54" cell="1"/></label>
      <line>
        <wording><text>T restores handel …</text><origin line="54" cell="2"/></wording>
        <value first="1" last="1"><text>9</text><origin line="54" cell="3"/></value>
        <value first="2" last="2"><text>9</text><origin line="54" cell="4"/></value>
      </line>
      <action verb="restore" device="T:handel:9" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="T:handel:9" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
    </step>
    <step id="24">
      <label><text>24</text><origin line="55" cell="1"/></label>
      <line>
        <wording><text>At T, venster … becomes free (white).</text><origin line="55" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="55" cell="3"/></value>
        <value first="2" last="2"><text>8</text><origin line="55" cell="4"/></value>
      </line>
      <partner><text>I (13)</text><origin line="55" cell="5"/></partner>
      <action verb="release" device="T:venster:8" state="wit" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <reference post="I" step="13" part="partner:0" span="3-5"/>
    </step>
    <step id="25">
      <label><text>25</text><origin line="56" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near the light signal. At T, indicator “Blok n. Hd” turns white.</text><origin line="56" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="56" cell="5"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><place kind="other" name="lichtsein"/></action>
      <action verb="show" device="T:indicator:Blok n. Hd" state="wit" actor="trein" clause="2" part="text:0" span="81-91"><on route="1"/><on route="2"/></action>
    </step>
  </procedure>
  <procedure id="t-van-t-harde-2" style="per-post" columns="1">
    <title><text>Arrival from 't Harde on track 2</text><origin line="61" cell="1"/></title>
    <post><text>T</text><raw>Post T</raw><origin line="60" cell="3"/></post>
    <sheet number="6" year="1970"/>
    <movement kind="arrival" place="'t Harde"><track>2</track></movement>
    <route number="1" name="2"><track>2</track></route>
    <step id="1">
      <label><text>1</text><origin line="62" cell="1"/></label>
      <line>
        <wording><text>The train approaches. At T, lamp “Aank. tr. v. Hde” lights up. At T, the bell rings.</text><origin line="62" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="62" cell="4"/></partner>
      <action verb="approach" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="kilometre" name="66.762"/></action>
      <action verb="show" device="T:lamp:Aank. tr. v. Hde" state="lit" actor="trein" clause="2" part="text:0" span="36-52"><on route="1"/></action>
      <action verb="show" device="T:bell:schel" state="ringing" actor="trein" clause="3" part="text:0" span="1-1"><on route="1"/></action>
    </step>
    <step id="1a">
      <label><text>1a</text><raw>1 ^a</raw><origin line="63" cell="1"/></label>
      <line>
        <wording><text>T rings overwegpost.</text><origin line="63" cell="2"/></wording>
      </line>
      <action verb="ring" actor="T" party="overwegpost" clause="1" part="text:0" span="8-19"><on route="1"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="64" cell="1"/></label>
      <line>
        <wording><text>At T, venster 8 must be free (white).</text><origin line="64" cell="2"/></wording>
      </line>
      <action verb="require-free" device="T:venster:8" state="wit" actor="T" clause="1" part="text:0" span="14-15"><on route="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="65" cell="1"/></label>
      <line>
        <wording><text>At T, krukjes 2R, 5R must be normal.</text><origin line="65" cell="2"/></wording>
      </line>
      <action verb="require-normal" device="T:krukje:2R" actor="T" clause="1" part="text:0" span="14-16"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:5R" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="66" cell="1"/></label>
      <line>
        <wording><text>At T, handels 7, 11 must be normal.</text><origin line="66" cell="2"/></wording>
      </line>
      <action verb="require-normal" device="T:handel:7" actor="T" clause="1" part="text:0" span="14-15"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:11" actor="T" clause="1" part="text:0" span="17-19"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="67" cell="1"/></label>
      <line>
        <wording><text>T reverses handel 9.</text><origin line="67" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:handel:9" actor="T" clause="1" part="text:0" span="18-19"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="68" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 11.</text><origin line="68" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:11" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="69" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “v. Hde” lights up.</text><origin line="69" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:v. Hde" state="lit" actor="T" clause="1" part="text:0" span="14-20"><on route="1"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="70" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 12.</text><origin line="70" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:12" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="71" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “v. Hde” goes out.</text><origin line="71" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:v. Hde" state="dark" actor="T" clause="1" part="text:0" span="14-20"><on route="1"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="72" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 12°.</text><origin line="72" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:12°" actor="T" clause="1" part="text:0" span="18-22"><on route="1"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="73" cell="1"/></label>
      <line>
        <wording><text>At T, indicators “v. Hde op sp II”, “Sein 128” turn white.</text><origin line="73" cell="2"/></wording>
      </line>
      <action verb="show" device="T:indicator:v. Hde op sp II" state="wit" actor="T" clause="1" part="text:0" span="20-35"><on route="1"/></action>
      <action verb="show" device="T:indicator:Sein 128" state="wit" actor="T" clause="1" part="text:0" span="43-51"><on route="1"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="74" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near signal 128. At T, indicators “v. Hde op sp II”, “Sein 128” turn red.</text><origin line="74" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="74" cell="4"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-56"><on route="1"/><place kind="signal" name="128"/></action>
      <action verb="show" device="T:indicator:v. Hde op sp II" state="rood" actor="trein" clause="2" part="text:0" span="78-93"><on route="1"/></action>
      <action verb="show" device="T:indicator:Sein 128" state="rood" actor="trein" clause="2" part="text:0" span="101-109"><on route="1"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="75" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near points 8. At T, lamp “v. Hde” lights up.</text><origin line="75" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="75" cell="4"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-52"><on route="1"/><place kind="points" name="8"/></action>
      <action verb="show" device="T:lamp:v. Hde" state="lit" actor="trein" clause="2" part="text:0" span="68-74"><on route="1"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="76" cell="1"/></label>
      <line>
        <wording><text>T restores krukjes 12°, 12.</text><origin line="76" cell="2"/></wording>
      </line>
      <action verb="restore" device="T:krukje:12°" actor="T" clause="1" part="text:0" span="19-23"><on route="1"/></action>
      <action verb="restore" device="T:krukje:12" actor="T" clause="1" part="text:0" span="19-23"><on route="1"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="77" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “v. Hde” goes out.</text><origin line="77" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:v. Hde" state="dark" actor="T" clause="1" part="text:0" span="14-20"><on route="1"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="78" cell="1"/></label>
      <line>
        <wording><text>T restores krukje 11.</text><origin line="78" cell="2"/></wording>
      </line>
      <action verb="restore" device="T:krukje:11" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="79" cell="1"/></label>
      <line>
        <wording><text>T restores handel 9.</text><origin line="79" cell="2"/></wording>
      </line>
      <action verb="restore" device="T:handel:9" actor="T" clause="1" part="text:0" span="18-19"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="t-naar-t-harde-1" style="per-post" columns="2">
    <title><text>Departure for 't Harde from tracks 1, 2, 4, 5</text><origin line="83" cell="1"/></title>
    <post><text>T</text><raw>Post T</raw><origin line="82" cell="3"/></post>
    <sheet number="7" year="1970"/>
    <movement kind="departure" place="'t Harde"><track>1</track><track>2</track><track>4</track><track>5</track></movement>
    <header>
      <wording><text></text><origin line="84" cell="2"/></wording>
      <value first="1" last="1"><text>1</text><origin line="84" cell="3"/></value>
      <value first="2" last="2"><text>2,4,5</text><origin line="84" cell="4"/></value>
    </header>
    <route number="1" name="1"><track>1</track></route>
    <route number="2" name="2, 4, 5"><track>2</track><track>4</track><track>5</track></route>
    <step id="1">
      <label><text>1</text><origin line="84" cell="1"/></label>
      <line>
        <wording><text>T checks indicator “Blok n. Hde” (white).</text><origin line="84" cell="2"/></wording>
      </line>
      <action verb="require-state" device="T:indicator:Blok n. Hde" state="wit" actor="T" clause="2" part="text:0" span="22-33"><on route="1"/><on route="2"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="85" cell="1"/></label>
      <line>
        <wording><text>T makes sure that the post I is manned (only for 2, 4, 5). T rings I (only for 2, 4, 5).</text><origin line="85" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="85" cell="3"/></value>
        <value first="2" last="2"><text>I</text><origin line="85" cell="4"/></value>
      </line>
      <partner><text>I (1)</text><origin line="85" cell="5"/></partner>
      <action verb="staff" actor="T" party="I" clause="2" part="text:0" span="27-28"><on route="2"/></action>
      <action verb="ring" actor="T" party="I" clause="3" part="text:0" span="67-68"><on route="2"/></action>
      <reference post="I" step="1" part="partner:0" span="3-4"/>
    </step>
    <step id="3">
      <label><text>3</text><origin line="86" cell="1"/></label>
      <line>
        <wording><text>T operates venster … (green).</text><origin line="86" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="86" cell="3"/></value>
        <value first="2" last="2"><text>8, 9</text><origin line="86" cell="4"/></value>
      </line>
      <partner><text>I (2)</text><origin line="86" cell="5"/></partner>
      <action verb="operate" device="T:venster:8" state="groen" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/><track>2</track><track>5</track></action>
      <action verb="operate" device="T:venster:9" state="groen" actor="T" clause="1" part="value:0:2" span="3-4"><on route="2"/></action>
      <reference post="I" step="2" part="partner:0" span="3-4"/>
    </step>
    <step id="4">
      <label><text>4</text><origin line="87" cell="1"/></label>
      <line>
        <wording><text>At T, venster … must be free (white).</text><origin line="87" cell="2"/></wording>
        <value first="1" last="1"><text>9</text><origin line="87" cell="3"/></value>
        <value first="2" last="2"><text>—</text><origin line="87" cell="4"/></value>
      </line>
      <action verb="require-free" device="T:venster:9" state="wit" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="88" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At T, krukje … must be normal.</text><origin line="88" cell="2"/></wording>
        <value first="1" last="1"><text>9</text><origin line="88" cell="3"/></value>
        <value first="2" last="2"><text>2L,3,8</text><origin line="88" cell="4"/></value>
      </line>
      <action verb="require-normal" device="T:krukje:9" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:2L" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:3" actor="T" clause="1" part="value:0:2" span="3-4"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:8" actor="T" clause="1" part="value:0:2" span="5-6"><on route="2"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="89" cell="1"/></label>
      <line>
        <wording status="repaired"><text>At T, handel … must be normal.</text><origin line="89" cell="2"/></wording>
        <value first="1" last="1"><text>8</text><origin line="89" cell="3"/></value>
        <value first="2" last="2"><text>8</text><origin line="89" cell="4"/></value>
      </line>
      <action verb="require-normal" device="T:handel:8" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="require-normal" device="T:handel:8" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="90" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje …</text><origin line="90" cell="2"/></wording>
        <value first="1" last="1"><text>8</text><origin line="90" cell="3"/></value>
        <value first="2" last="2"><text>9</text><origin line="90" cell="4"/></value>
      </line>
      <action verb="reverse" device="T:krukje:8" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:9" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
    </step>
    <step id="8">
      <label><text>8</text><origin line="91" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “n. Hde” lights up.</text><origin line="91" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:n. Hde" state="lit" actor="T" clause="1" part="text:0" span="14-20"><on route="1"/><on route="2"/></action>
    </step>
    <step id="9">
      <label><text>9</text><origin line="92" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 10.</text><origin line="92" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:10" actor="T" clause="1" part="text:0" span="18-20"><on route="1"/><on route="2"/></action>
    </step>
    <step id="10">
      <label><text>10</text><origin line="93" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “n. Hde” goes out.</text><origin line="93" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:n. Hde" state="dark" actor="T" clause="1" part="text:0" span="14-20"><on route="1"/><on route="2"/></action>
    </step>
    <step id="11">
      <label><text>11</text><origin line="94" cell="1"/></label>
      <line>
        <wording><text>T reverses krukje 10°.</text><origin line="94" cell="2"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:10°" actor="T" clause="1" part="text:0" span="18-22"><on route="1"/><on route="2"/></action>
    </step>
    <step id="12">
      <label><text>12</text><origin line="95" cell="1"/></label>
      <line>
        <wording><text>At T, indicators “n. Hde v. sp I, II, 4 en 5”, “Sein 126” turn white.</text><origin line="95" cell="2"/></wording>
      </line>
      <action verb="show" device="T:indicator:n. Hde v. sp I, II, 4 en 5" state="wit" actor="T" clause="1" part="text:0" span="20-46"><on route="1"/><on route="2"/></action>
      <action verb="show" device="T:indicator:Sein 126" state="wit" actor="T" clause="1" part="text:0" span="54-62"><on route="1"/><on route="2"/></action>
    </step>
    <step id="13">
      <label><text>13</text><origin line="96" cell="1"/></label>
      <line>
        <wording><text>The first axle reaches the track contact near signal 126. At T, indicators “Blok n. Hde”, “n. Hde v. sp I, II, 4 en 5”, “Sein 126” turn red.</text><origin line="96" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="96" cell="5"/></partner>
      <action verb="first-axle" actor="trein" clause="1" part="text:0" span="53-56"><on route="1"/><on route="2"/><place kind="signal" name="126"/></action>
      <action verb="show" device="T:indicator:Blok n. Hde" state="rood" actor="trein" clause="2" part="text:0" span="78-89"><on route="1"/><on route="2"/></action>
      <action verb="show" device="T:indicator:n. Hde v. sp I, II, 4 en 5" state="rood" actor="trein" clause="2" part="text:0" span="97-123"><on route="1"/><on route="2"/></action>
      <action verb="show" device="T:indicator:Sein 126" state="rood" actor="trein" clause="2" part="text:0" span="131-139"><on route="1"/><on route="2"/></action>
    </step>
    <step id="14">
      <label><text>14</text><origin line="97" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near the insulated joint. At T, lamp “n. Hde” lights up.</text><origin line="97" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="97" cell="5"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><place kind="other" name="las"/></action>
      <action verb="show" device="T:lamp:n. Hde" state="lit" actor="trein" clause="2" part="text:0" span="79-85"><on route="1"/><on route="2"/></action>
    </step>
    <step id="15">
      <label><text>15</text><origin line="98" cell="1"/></label>
      <line>
        <wording><text>T restores krukjes 10°, 10.</text><origin line="98" cell="2"/></wording>
      </line>
      <action verb="restore" device="T:krukje:10°" actor="T" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/></action>
      <action verb="restore" device="T:krukje:10" actor="T" clause="1" part="text:0" span="19-23"><on route="1"/><on route="2"/></action>
    </step>
    <step id="16">
      <label><text>16</text><origin line="99" cell="1"/></label>
      <line>
        <wording><text>At T, lamp “n. Hde” goes out.</text><origin line="99" cell="2"/></wording>
      </line>
      <action verb="show" device="T:lamp:n. Hde" state="dark" actor="T" clause="1" part="text:0" span="14-20"><on route="1"/><on route="2"/></action>
    </step>
    <step id="17">
      <label><text>17</text><origin line="100" cell="1"/></label>
      <line>
        <wording><text>T restores krukje …</text><origin line="100" cell="2"/></wording>
        <value first="1" last="1"><text>8</text><origin line="100" cell="3"/></value>
        <value first="2" last="2"><text>9</text><origin line="100" cell="4"/></value>
      </line>
      <action verb="restore" device="T:krukje:8" actor="T" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="T:krukje:9" actor="T" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
    </step>
    <step id="18">
      <label><text>18</text><origin line="101" cell="1"/></label>
      <line>
        <wording><text>If needed, at T, venster … becomes free (white).</text><origin line="101" cell="2"/></wording>
        <value first="1" last="1"><text>—</text><origin line="101" cell="3"/></value>
        <value first="2" last="2"><text>9, 8</text><origin line="101" cell="4"/></value>
      </line>
      <partner><text>I (7)</text><origin line="101" cell="5"/></partner>
      <action verb="release" device="T:venster:9" state="wit" actor="T" mode="if-needed" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="release" device="T:venster:8" state="wit" actor="T" mode="if-needed" clause="1" part="value:0:2" span="3-4"><on route="2"/></action>
      <reference post="I" step="7" part="partner:0" span="3-4"/>
    </step>
    <step id="19">
      <label><text>19</text><origin line="102" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near the light signal. At T, indicator “Blok n. Hde” turns white.</text><origin line="102" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="102" cell="5"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><on route="2"/><place kind="other" name="lichtsein"/></action>
      <action verb="show" device="T:indicator:Blok n. Hde" state="wit" actor="trein" clause="2" part="text:0" span="81-92"><on route="1"/><on route="2"/></action>
    </step>
  </procedure>
  <procedure id="a-uitschakelen" style="list" columns="1" sequel="b-inschakelen">
    <title><text>Switching the post out</text><origin line="107" cell="1"/></title>
    <route number="1" name=""/>
    <step id="1">
      <label><text>1</text><origin line="109" cell="1"/></label>
      <line>
        <wording><text>The steps of another sheet are carried out.</text><origin line="109" cell="1"/></wording>
      </line>
      <action verb="perform" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <call part="text:0" span="0-0">
        <target procedure="t-zonder-titel-1" routes="1"/>
      </call>
      <call part="text:0" span="0-0">
        <target procedure="t-naar-t-harde-1" routes="1"/>
      </call>
      <call part="text:0" span="0-0">
        <target procedure="t-van-t-harde-2" routes="1"/>
      </call>
      <call part="text:0" span="0-0">
        <target procedure="t-naar-harderwijk-2" routes="1"/>
      </call>
    </step>
    <step id="2">
      <label><text>2</text><origin line="111" cell="1"/></label>
      <line>
        <wording><text>T reverses krukjes 3, 4. T switches the post out.</text><origin line="111" cell="1"/></wording>
      </line>
      <action verb="reverse" device="T:krukje:3" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:4" actor="T" clause="1" part="text:0" span="22-23"><on route="1"/></action>
      <action verb="switch-out" actor="T" party="T" clause="2" part="text:0" span="0-1"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="b-inschakelen" style="list" columns="1">
    <title><text>Untitled procedure</text><origin line="113" cell="1"/></title>
    <route number="1" name=""/>
    <step id="1">
      <label><text>1</text><origin line="115" cell="1"/></label>
      <line>
        <wording><text>T restores krukjes 3, 4.</text><origin line="115" cell="1"/></wording>
      </line>
      <action verb="restore" device="T:krukje:3" actor="T" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <action verb="restore" device="T:krukje:4" actor="T" clause="1" part="text:0" span="22-23"><on route="1"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="117" cell="1"/></label>
      <line>
        <wording><text>T puts everything back to normal.</text><origin line="117" cell="1"/></wording>
      </line>
      <action verb="restore" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="i-naar-t-harde-2" style="per-post" columns="3">
    <title><text>Departure for 't Harde from tracks 2, 4, 5</text><origin line="127" cell="1"/></title>
    <post><text>I</text><raw>Post I</raw><origin line="126" cell="5"/></post>
    <movement kind="departure" place="'t Harde"><track>2</track><track>4</track><track>5</track></movement>
    <header>
      <wording><text></text><origin line="129" cell="2"/></wording>
      <value first="1" last="1"><text>2</text><origin line="129" cell="3"/></value>
      <value first="2" last="2"><text>4</text><origin line="129" cell="4"/></value>
      <value first="3" last="3"><text>5</text><origin line="129" cell="5"/></value>
    </header>
    <route number="1" name="2"><track>2</track></route>
    <route number="2" name="4"><track>4</track></route>
    <route number="3" name="5"><track>5</track></route>
    <step id="1">
      <label><text>1</text><raw>&lt;u&gt;1&lt;/u&gt;</raw><origin line="128" cell="1"/></label>
      <line>
        <wording><text>I receives a bell signal from T.</text><origin line="128" cell="2"/></wording>
      </line>
      <partner><text>T (2)</text><origin line="128" cell="6"/></partner>
      <action verb="receive" actor="I" party="T" clause="1" part="text:0" span="30-31"><on route="1"/><on route="2"/><on route="3"/></action>
      <reference post="T" step="2" part="partner:0" span="3-4"/>
    </step>
    <step id="2">
      <label><text>2</text><raw>&lt;u&gt;2&lt;/u&gt;</raw><origin line="130" cell="1"/></label>
      <line>
        <wording><text>At I, venster … becomes free (green).</text><origin line="130" cell="2"/></wording>
        <value first="1" last="1"><text>3,4</text><origin line="130" cell="3"/></value>
        <value first="2" last="2"><text>3</text><origin line="130" cell="4"/></value>
        <value first="3" last="3"><text>3,4</text><origin line="130" cell="5"/></value>
      </line>
      <partner><text>T (3)</text><origin line="130" cell="6"/></partner>
      <action verb="release" device="I:venster:3" state="groen" actor="I" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="release" device="I:venster:3" state="groen" actor="I" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="release" device="I:venster:3" state="groen" actor="I" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="release" device="I:venster:4" state="groen" actor="I" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="release" device="I:venster:4" state="groen" actor="I" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <reference post="T" step="3" part="partner:0" span="3-4"/>
    </step>
    <step id="3">
      <label><text>3</text><raw>&lt;u&gt;3&lt;/u&gt;</raw><origin line="131" cell="1"/></label>
      <line>
        <wording><text>I reverses krukje …</text><origin line="131" cell="2"/></wording>
        <value first="1" last="1"><text>3,4</text><origin line="131" cell="3"/></value>
        <value first="2" last="2"><text>3</text><origin line="131" cell="4"/></value>
        <value first="3" last="3"><text>3,4</text><origin line="131" cell="5"/></value>
      </line>
      <action verb="reverse" device="I:krukje:3" actor="I" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="I:krukje:3" actor="I" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="reverse" device="I:krukje:3" actor="I" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="reverse" device="I:krukje:4" actor="I" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="reverse" device="I:krukje:4" actor="I" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
    </step>
    <step id="4">
      <label><text>4</text><raw>&lt;u&gt;4&lt;/u&gt;</raw><origin line="132" cell="1"/></label>
      <line>
        <wording><text>I reverses handel …</text><origin line="132" cell="2"/></wording>
        <value first="1" last="1"><text>4,5</text><origin line="132" cell="3"/></value>
        <value first="2" last="2"><text>1</text><origin line="132" cell="4"/></value>
        <value first="3" last="3"><text>3,4,5</text><origin line="132" cell="5"/></value>
      </line>
      <action verb="reverse" device="I:handel:4" actor="I" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="reverse" device="I:handel:1" actor="I" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="reverse" device="I:handel:3" actor="I" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="reverse" device="I:handel:5" actor="I" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="reverse" device="I:handel:4" actor="I" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <action verb="reverse" device="I:handel:5" actor="I" clause="1" part="value:0:3" span="4-5"><on route="3"/></action>
    </step>
    <step id="5">
      <label><text>5</text><raw>&lt;u&gt;5&lt;/u&gt;</raw><origin line="133" cell="1"/></label>
      <line>
        <wording><text>I restores handel …</text><origin line="133" cell="2"/></wording>
        <value first="1" last="1"><text>4,5</text><origin line="133" cell="3"/></value>
        <value first="2" last="2"><text>1</text><origin line="133" cell="4"/></value>
        <value first="3" last="3"><text>3,4,5</text><origin line="133" cell="5"/></value>
      </line>
      <action verb="restore" device="I:handel:4" actor="I" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="I:handel:1" actor="I" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="restore" device="I:handel:3" actor="I" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="restore" device="I:handel:5" actor="I" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="restore" device="I:handel:4" actor="I" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <action verb="restore" device="I:handel:5" actor="I" clause="1" part="value:0:3" span="4-5"><on route="3"/></action>
    </step>
    <step id="6">
      <label><text>6</text><raw>&lt;u&gt;6&lt;/u&gt;</raw><origin line="134" cell="1"/></label>
      <line>
        <wording><text>I restores krukje …</text><origin line="134" cell="2"/></wording>
        <value first="1" last="1"><text>3,4</text><origin line="134" cell="3"/></value>
        <value first="2" last="2"><text>3</text><origin line="134" cell="4"/></value>
        <value first="3" last="3"><text>3,4</text><origin line="134" cell="5"/></value>
      </line>
      <action verb="restore" device="I:krukje:3" actor="I" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="restore" device="I:krukje:3" actor="I" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="restore" device="I:krukje:3" actor="I" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="restore" device="I:krukje:4" actor="I" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="restore" device="I:krukje:4" actor="I" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
    </step>
    <step id="7">
      <label><text>7</text><raw>&lt;u&gt;7&lt;/u&gt;</raw><origin line="135" cell="1"/></label>
      <line>
        <wording><text>I operates venster …</text><origin line="135" cell="2"/></wording>
        <value first="1" last="1"><text>3,4</text><origin line="135" cell="3"/></value>
        <value first="2" last="2"><text>3</text><origin line="135" cell="4"/></value>
        <value first="3" last="3"><text>3,4</text><origin line="135" cell="5"/></value>
      </line>
      <partner status="corrected"><text>T (18)</text><raw>T (16)</raw><origin line="135" cell="6"/></partner>
      <action verb="operate" device="I:venster:3" actor="I" clause="1" part="value:0:1" span="0-1"><on route="1"/></action>
      <action verb="operate" device="I:venster:3" actor="I" clause="1" part="value:0:2" span="0-1"><on route="2"/></action>
      <action verb="operate" device="I:venster:3" actor="I" clause="1" part="value:0:3" span="0-1"><on route="3"/></action>
      <action verb="operate" device="I:venster:4" actor="I" clause="1" part="value:0:1" span="2-3"><on route="1"/></action>
      <action verb="operate" device="I:venster:4" actor="I" clause="1" part="value:0:3" span="2-3"><on route="3"/></action>
      <reference post="T" step="18" part="partner:0" span="3-5"/>
    </step>
  </procedure>
  <procedure id="i-naar-harderwijk-3" style="per-post" columns="1">
    <title><text>Departure for Harderwijk from track 3</text><origin line="136" cell="1"/></title>
    <post status="inferred"><text>I</text><raw></raw></post>
    <sheet number="9" year="1970"/>
    <movement kind="departure" place="Harderwijk"><track>3</track></movement>
    <route number="1" name="3"><track>3</track></route>
    <step id="1">
      <label><text>1</text><raw>&lt;u&gt;1&lt;/u&gt;</raw><origin line="137" cell="1"/></label>
      <line>
        <wording><text>I receives a bell signal from T.</text><origin line="137" cell="2"/></wording>
      </line>
      <partner><text>T (2)</text><origin line="137" cell="6"/></partner>
      <action verb="receive" actor="I" party="T" clause="1" part="text:0" span="30-31"><on route="1"/></action>
      <reference post="T" step="2" part="partner:0" span="3-4"/>
    </step>
    <step id="2">
      <label><text>2</text><raw>&lt;u&gt;2&lt;/u&gt;</raw><origin line="138" cell="1"/></label>
      <line>
        <wording><text>At I, venster 4 becomes free (green).</text><origin line="138" cell="2"/></wording>
      </line>
      <partner><text>T (3)</text><origin line="138" cell="6"/></partner>
      <action verb="release" device="I:venster:4" state="groen" actor="I" clause="1" part="text:0" span="14-15"><on route="1"/></action>
      <reference post="T" step="3" part="partner:0" span="3-4"/>
    </step>
    <step id="3">
      <label><text>3</text><raw>&lt;u&gt;3&lt;/u&gt;</raw><origin line="139" cell="1"/></label>
      <line>
        <wording><text>I reverses krukje 4.</text><origin line="139" cell="2"/></wording>
      </line>
      <action verb="reverse" device="I:krukje:4" actor="I" clause="1" part="text:0" span="18-19"><on route="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><raw>&lt;u&gt;4&lt;/u&gt;</raw><origin line="140" cell="1"/></label>
      <line>
        <wording><text>I reverses handel 4.</text><origin line="140" cell="2"/></wording>
      </line>
      <action verb="reverse" device="I:handel:4" actor="I" clause="1" part="text:0" span="18-19"><on route="1"/></action>
    </step>
    <step id="5">
      <label><text>5</text><raw>&lt;u&gt;5&lt;/u&gt;</raw><origin line="141" cell="1"/></label>
      <line>
        <wording><text>At I, lamp “n. Hd” lights up.</text><origin line="141" cell="2"/></wording>
      </line>
      <partner><text>T (9)</text><origin line="141" cell="6"/></partner>
      <action verb="show" device="I:lamp:n. Hd" state="lit" actor="I" clause="1" part="text:0" span="14-19"><on route="1"/></action>
      <reference post="T" step="9" part="partner:0" span="3-4"/>
    </step>
    <step id="6">
      <label><text>6</text><raw>&lt;u&gt;6&lt;/u&gt;</raw><origin line="142" cell="1"/></label>
      <line>
        <wording><text>I reverses krukje 5.</text><origin line="142" cell="2"/></wording>
      </line>
      <action verb="reverse" device="I:krukje:5" actor="I" clause="1" part="text:0" span="18-19"><on route="1"/></action>
    </step>
    <step id="7">
      <label><text>7</text><raw>&lt;u&gt;7&lt;/u&gt;</raw><origin line="143" cell="1"/></label>
      <line>
        <wording><text>At I, lamp “n. Hd” goes out.</text><origin line="143" cell="2"/></wording>
      </line>
      <partner><text>T (10)</text><origin line="143" cell="6"/></partner>
      <action verb="show" device="I:lamp:n. Hd" state="dark" actor="I" clause="1" part="text:0" span="14-19"><on route="1"/></action>
      <reference post="T" step="10" part="partner:0" span="3-5"/>
    </step>
    <step id="8">
      <label><text>8</text><raw>&lt;u&gt;8&lt;/u&gt;</raw><origin line="144" cell="1"/></label>
      <line>
        <wording><text>The last axle clears the track contact near points 8. At I, lamp “n. Hd” lights up.</text><origin line="144" cell="2"/></wording>
      </line>
      <partner><text>trein</text><origin line="144" cell="6"/></partner>
      <action verb="last-axle" actor="trein" clause="1" part="text:0" span="51-52"><on route="1"/><place kind="points" name="8"/></action>
      <action verb="show" device="I:lamp:n. Hd" state="lit" actor="trein" clause="2" part="text:0" span="68-73"><on route="1"/></action>
    </step>
    <step id="9">
      <label><text>9</text><raw>&lt;u&gt;9&lt;/u&gt;</raw><origin line="145" cell="1"/></label>
      <line>
        <wording><text>I restores krukje 5.</text><origin line="145" cell="2"/></wording>
      </line>
      <action verb="restore" device="I:krukje:5" actor="I" clause="1" part="text:0" span="18-19"><on route="1"/></action>
    </step>
    <step id="10">
      <label><text>10</text><raw>&lt;u&gt;10&lt;/u&gt;</raw><origin line="146" cell="1"/></label>
      <line>
        <wording><text>At I, lamp “n. Hd” goes out.</text><origin line="146" cell="2"/></wording>
      </line>
      <action verb="show" device="I:lamp:n. Hd" state="dark" actor="I" clause="1" part="text:0" span="14-19"><on route="1"/></action>
    </step>
    <step id="11">
      <label><text>11</text><raw>&lt;u&gt;11&lt;/u&gt;</raw><origin line="147" cell="1"/></label>
      <line>
        <wording><text>I restores handel 4.</text><origin line="147" cell="2"/></wording>
      </line>
      <action verb="restore" device="I:handel:4" actor="I" clause="1" part="text:0" span="18-19"><on route="1"/></action>
    </step>
    <step id="12">
      <label><text>12</text><raw>&lt;u&gt;12&lt;/u&gt;</raw><origin line="148" cell="1"/></label>
      <line>
        <wording><text>I restores krukje 4.</text><origin line="148" cell="2"/></wording>
      </line>
      <action verb="restore" device="I:krukje:4" actor="I" clause="1" part="text:0" span="18-19"><on route="1"/></action>
    </step>
    <step id="13">
      <label><text>13</text><raw>&lt;u&gt;13&lt;/u&gt;</raw><origin line="149" cell="1"/></label>
      <line>
        <wording><text>I operates venster 4 (white).</text><origin line="149" cell="2"/></wording>
      </line>
      <partner><text>T (24)</text><origin line="149" cell="6"/></partner>
      <action verb="operate" device="I:venster:4" state="wit" actor="I" clause="1" part="text:0" span="19-20"><on route="1"/></action>
      <reference post="T" step="24" part="partner:0" span="3-5"/>
    </step>
  </procedure>
  <procedure id="naar-harderwijk" style="list" columns="1">
    <title><text>Departure for Harderwijk</text><origin line="154" cell="1"/><origin line="155" cell="1"/></title>
    <movement kind="departure" place="Harderwijk"/>
    <route number="1" name=""/>
    <step id="1">
      <label><text>1</text><origin line="157" cell="1"/></label>
      <line>
        <wording><text>The steps of another sheet are carried out.</text><origin line="157" cell="1"/></wording>
      </line>
      <action verb="perform" actor="T" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <call part="text:0" span="0-0">
        <target procedure="t-naar-harderwijk-2" routes="1 2"/>
      </call>
    </step>
    <step id="2">
      <label><text>2</text><origin line="158" cell="1"/></label>
      <line>
        <wording><text>The train stops at points 1.</text><origin line="158" cell="1"/></wording>
      </line>
      <action verb="halt" actor="trein" clause="1" part="text:0" span="26-27"><on route="1"/><place kind="points" name="1"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="159" cell="1"/></label>
      <line>
        <wording><text>The train shunts.</text><origin line="159" cell="1"/></wording>
      </line>
      <action verb="shunt" actor="trein" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="points" name="1"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="160" cell="1"/></label>
      <line>
        <wording><text>Bgl walks to the keeper's post. Bgl presses button “drukknop sleutelcontactkastje”. Bgl takes key B.1/2 out of the lock on the key contact box.</text><origin line="160" cell="1"/></wording>
      </line>
      <action verb="walk" actor="Bgl" clause="1" part="text:0" span="0-0"><on route="1"/><place kind="other" name="wachtpost"/></action>
      <action verb="press" device="Bgl:button:drukknop sleutelcontactkastje" actor="Bgl" noun="drukknop" clause="2" part="text:0" span="54-83"><on route="1"/></action>
      <action verb="take" device="key:B.1/2" actor="Bgl" clause="3" part="text:0" span="102-107"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="161" cell="1"/></label>
      <line>
        <wording><text>Someone unlocks points 1, 2. Someone shunts.</text><origin line="161" cell="1"/></wording>
      </line>
      <action verb="unlock" device="points:1" clause="1" part="text:0" span="23-24"><on route="1"/></action>
      <action verb="unlock" device="points:2" clause="1" part="text:0" span="26-27"><on route="1"/></action>
      <action verb="shunt" clause="2" part="text:0" span="0-0"><on route="1"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="162" cell="1"/></label>
      <line>
        <wording><text>Bgl locks points 1, 2. Bgl puts key B.1/2 into the lock on the key contact box.</text><origin line="162" cell="1"/></wording>
      </line>
      <action verb="lock" device="points:1" actor="Bgl" status="inferred" clause="1" part="text:0" span="17-18"><on route="1"/></action>
      <action verb="lock" device="points:2" actor="Bgl" status="inferred" clause="1" part="text:0" span="17-18"><on route="1"/></action>
      <action verb="insert" device="key:B.1/2" actor="Bgl" clause="2" part="text:0" span="36-41"><on route="1"/><place kind="lock" name="sleutelcontactkastje"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="163" cell="1"/></label>
      <line>
        <wording status="repaired"><text>A remark that touches no apparatus. Someone checks the barriers at km 55.054 (closed). Bgl gives the order to depart.</text><origin line="163" cell="1"/></wording>
      </line>
      <action verb="remark" status="repaired" clause="1" part="text:0" span="0-0"><on route="1"/></action>
      <action verb="require-state" device="barrier:overwegbomen km 55.054" state="closed" noun="overwegbomen" status="repaired" clause="2" part="text:0" span="1-1"><on route="1"/></action>
      <action verb="order" actor="Bgl" status="repaired" clause="3" part="text:0" span="2-2"><on route="1"/></action>
    </step>
  </procedure>
  <procedure id="vrijmaken-van-een-reeds" style="prose" columns="1">
    <title><text>Untitled procedure</text><origin line="119" cell="1"/><origin line="120" cell="1"/></title>
    <route number="1" name=""/>
    <step id="1">
      <label status="inferred"><text>1</text><raw></raw><origin line="122" cell="1"/></label>
      <line>
        <wording><text>T presses button “Vrijm. wisselstr.”. At T, lamp “v. Hd” lights up. Either at T, indicators “Sein 118”, “v. Hd op sp I” turn red. Or at T, indicator “v. Hd op sp II” turns red. At T, lamp “v. Hde” lights up. At T, indicators “Sein 128”, “v. Hde op sp II” turn red.</text><origin line="122" cell="1"/></wording>
      </line>
      <action verb="press" device="T:button:Vrijm. wisselstr." actor="T" noun="drukknop" clause="1" part="text:0" span="20-37"><on route="1"/></action>
      <action verb="show" device="T:lamp:v. Hd" state="lit" actor="T" clause="2" part="text:0" span="56-61"><on route="1"/></action>
      <action verb="show" device="T:indicator:Sein 118" state="rood" actor="T" mode="either-1" clause="3" part="text:0" span="103-111"><on route="1"/></action>
      <action verb="show" device="T:indicator:v. Hd op sp I" state="rood" actor="T" mode="either-1" clause="3" part="text:0" span="119-132"><on route="1"/></action>
      <action verb="show" device="T:indicator:v. Hd op sp II" state="rood" actor="T" mode="either-2" clause="3" part="text:0" span="168-182"><on route="1"/></action>
      <action verb="show" device="T:lamp:v. Hde" state="lit" actor="T" clause="4" part="text:0" span="211-217"><on route="1"/></action>
      <action verb="show" device="T:indicator:Sein 128" state="rood" actor="T" clause="5" part="text:0" span="252-260"><on route="1"/></action>
      <action verb="show" device="T:indicator:v. Hde op sp II" state="rood" actor="T" clause="5" part="text:0" span="268-283"><on route="1"/></action>
    </step>
    <step id="2">
      <label status="inferred"><text>2</text><raw></raw><origin line="124" cell="1"/></label>
      <line>
        <wording><text>Either T restores krukje 1. Or T restores krukje 12. T lets go of button “Vrijm. wisselstr.”.</text><origin line="124" cell="1"/></wording>
      </line>
      <action verb="restore" device="T:krukje:1" actor="T" mode="either-1" clause="1" part="text:0" span="25-26"><on route="1"/></action>
      <action verb="restore" device="T:krukje:12" actor="T" mode="either-2" clause="1" part="text:0" span="49-51"><on route="1"/></action>
      <action verb="let-go" device="T:button:Vrijm. wisselstr." actor="T" clause="2" part="text:0" span="76-93"><on route="1"/></action>
    </step>
  </procedure>
  <finding code="word-guessed" severity="doubt" stage="reading">
    <message>
      <en>Read &quot;veert&quot; as &quot;wekt&quot;, which is a guess. It decides what the step does: compare it with the sheet.</en>
      <nl>Hier is gegokt bij het lezen van &quot;veert&quot; als &quot;wekt&quot;. Daarvan hangt af wat de handeling doet, dus vergelijk het met het blad.</nl>
    </message>
    <cell procedure="t-naar-harderwijk-2" step="2" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="t-naar-harderwijk-2" step="4" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="t-naar-harderwijk-2" step="5" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-guessed" severity="doubt" stage="reading">
    <message>
      <en>Read &quot;en&quot; as &quot;om&quot;, which is a guess. It decides what the step does: compare it with the sheet.</en>
      <nl>Hier is gegokt bij het lezen van &quot;en&quot; als &quot;om&quot;. Daarvan hangt af wat de handeling doet, dus vergelijk het met het blad.</nl>
    </message>
    <cell procedure="t-naar-harderwijk-2" step="6" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;.</nl>
    </message>
    <cell procedure="t-naar-t-harde-1" step="5" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;ongelegd&quot; as &quot;omgelegd&quot;, &quot;handcl&quot; as &quot;handel&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;ongelegd&quot; als &quot;omgelegd&quot;, &quot;handcl&quot; als &quot;handel&quot;.</nl>
    </message>
    <cell procedure="t-naar-t-harde-1" step="6" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="word-repaired" severity="note" stage="reading">
    <message>
      <en>Read the worn &quot;kn&quot; as &quot;km&quot;.</en>
      <nl>Slecht leesbaar en hersteld: &quot;kn&quot; als &quot;km&quot;.</nl>
    </message>
    <cell procedure="naar-harderwijk" step="7" part="text:0"/>
    <reading>…</reading>
  </finding>
  <finding code="title-missing" severity="note" stage="grammar">
    <message>
      <en>This sheet has no title, so the movement that it is for is unknown.</en>
      <nl>Dit blad heeft geen titel, dus is onbekend voor welke beweging het geldt.</nl>
    </message>
    <cell procedure="t-zonder-titel-1" part="title"/>
    <reading></reading>
  </finding>
  <finding code="post-inferred" severity="note" stage="grammar">
    <message>
      <en>The sheet's head does not say whose it is. Its steps are those of post T.</en>
      <nl>In de kop staat niet van welke post dit blad is. De handelingen zijn die van post T.</nl>
    </message>
    <cell procedure="t-zonder-titel-1" part="post"/>
    <reading>T</reading>
  </finding>
  <finding code="step-repeated" severity="doubt" stage="grammar">
    <message>
      <en>Two steps bear the number 9.</en>
      <nl>Twee handelingen hebben het nummer 9.</nl>
    </message>
    <cell procedure="t-naar-harderwijk-2" step="9.2" part="label"/>
    <reading>9</reading>
  </finding>
  <finding code="post-inferred" severity="note" stage="grammar">
    <message>
      <en>The sheet's head does not say whose it is. Its steps are those of post I.</en>
      <nl>In de kop staat niet van welke post dit blad is. De handelingen zijn die van post I.</nl>
    </message>
    <cell procedure="i-naar-harderwijk-3" part="post"/>
    <reading>I</reading>
  </finding>
  <finding code="not-modelled" severity="note" stage="grammar">
    <message>
      <en>This step also says why it is done, that the line must be clear, or what becomes possible. That part is kept as text.</en>
      <nl>In deze handeling staat ook waarom iets gebeurt, dat de baan vrij moet zijn of wat er mogelijk wordt. Dat deel is als tekst bewaard.</nl>
    </message>
    <origin line="122" cell="1"/>
    <reading>…</reading>
  </finding>
  <decision kind="value" finding="f91be1g5q" who="model-labelled" when="2026-12-20T03:01:59Z">
    <cell procedure="t-zonder-titel-1" step="12" part="text:0"/>
    <before>…</before>
    <after>…</after>
    <reason>Step 18 restores both throws of field 1, and 10 belongs to another route.</reason>
  </decision>
  <decision kind="value" finding="fjhnmahsa" who="model-labelled" when="2026-12-20T03:01:59Z">
    <cell procedure="i-naar-t-harde-2" step="7" part="partner:0"/>
    <before>T (16)</before>
    <after>T (18)</after>
    <reason>Step 18 of T is the one that names I (7).</reason>
  </decision>
  <decision kind="as-printed" finding="fhnkzdvqa" who="model-labelled" when="2026-12-20T03:01:59Z">
    <cell procedure="t-naar-harderwijk-2" step="6" part="text:0"/>
    <before>…</before>
    <after>…</after>
    <reason>Step 23 restores this handel, so here it goes over.</reason>
  </decision>
  <decision kind="as-printed" finding="f48a550ha" who="model-labelled" when="2026-12-20T03:01:59Z">
    <cell procedure="t-naar-harderwijk-2" step="2" part="text:0"/>
    <before>…</before>
    <after>…</after>
    <reason>Step 1 of I receives this bell.</reason>
  </decision>
</regulation>
