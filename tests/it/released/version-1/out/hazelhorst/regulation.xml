<?xml version="1.0" encoding="UTF-8"?>
<regulation version="1" document="hazelhorst" station="Hazelhorst">
  <provenance bvs="0.1.0">
    <source name="hazelhorst.txt" sha256="d4b12694976dd056c39d60386045e52dce99e6fa1660e2df19075f1da82f5524"/>
  </provenance>
  <posts>
    <post name="T"/>
  </posts>
  <inventory>
    <device id="T:krukje:41L" post="T" kind="krukje" name="41L"/>
    <device id="T:krukje:41R" post="T" kind="krukje" name="41R"/>
    <device id="T:krukje:47" post="T" kind="krukje" name="47"/>
    <device id="T:krukje:49" post="T" kind="krukje" name="49"/>
    <device id="T:handel:52" post="T" kind="handel" name="52"/>
    <device id="T:handel:53" post="T" kind="handel" name="53"/>
    <device id="T:handel:56" post="T" kind="handel" name="56"/>
    <device id="T:handel:57" post="T" kind="handel" name="57"/>
  </inventory>
  <procedure id="t-van-kievitsburen-1" style="per-post" columns="2">
    <title><text>van Kievitsburen op de sporen 1 en 2</text><origin line="2" cell="1"/></title>
    <post><text>T</text><raw>Post T</raw><origin line="1" cell="3"/></post>
    <sheet number="2" year="1963">
      <reading><text>2</text><origin line="11" cell="1"/></reading>
      <reading><text>1963</text><origin line="11" cell="2"/></reading>
    </sheet>
    <movement kind="arrival" place="Kievitsburen"><track>1</track><track>2</track></movement>
    <header>
      <wording><text>bij aankomst op spoor</text><origin line="3" cell="2"/></wording>
      <value first="1" last="1"><text>1</text><origin line="3" cell="3"/></value>
      <value first="2" last="2"><text>2</text><origin line="3" cell="4"/></value>
    </header>
    <route number="1" name="1"><track>1</track></route>
    <route number="2" name="2"><track>2</track></route>
    <step id="1">
      <label><text>1</text><origin line="4" cell="1"/></label>
      <line>
        <wording><text>niet omgelegd mag zijn krukje in veld</text><origin line="4" cell="2"/></wording>
        <value first="1" last="1"><text>41R, 47</text><origin line="4" cell="3"/></value>
        <value first="2" last="2"><text>41L, 49, 47</text><origin line="4" cell="4"/></value>
      </line>
      <action verb="require-normal" device="T:krukje:41R" actor="T" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:41L" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:47" actor="T" clause="1" part="value:0:1" span="5-7"><on route="1"/></action>
      <action verb="require-normal" device="T:krukje:49" actor="T" clause="1" part="value:0:2" span="5-7"><on route="2"/></action>
      <action verb="require-normal" device="T:krukje:47" actor="T" clause="1" part="value:0:2" span="9-11"><on route="2"/></action>
    </step>
    <step id="2">
      <label><text>2</text><origin line="5" cell="1"/></label>
      <line>
        <wording><text>T legt handel om in veld</text><origin line="5" cell="2"/></wording>
        <value first="1" last="1"><text>52</text><origin line="5" cell="3"/></value>
        <value first="2" last="2"><text>53</text><origin line="5" cell="4"/></value>
      </line>
      <action verb="reverse" device="T:handel:52" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:handel:53" actor="T" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
    </step>
    <step id="3">
      <label><text>3</text><origin line="6" cell="1"/></label>
      <line>
        <wording><text>T legt krukje om in veld</text><origin line="6" cell="2"/></wording>
        <value first="1" last="1"><text>41L</text><origin line="6" cell="3"/></value>
        <value first="2" last="2"><text>41R</text><origin line="6" cell="4"/></value>
      </line>
      <action verb="reverse" device="T:krukje:41L" actor="T" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="reverse" device="T:krukje:41R" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
    </step>
    <step id="4">
      <label><text>4</text><origin line="7" cell="1"/></label>
      <line>
        <wording><text>T legt om het seinhandel</text><origin line="7" cell="2"/></wording>
        <value first="1" last="1"><text>56</text><origin line="7" cell="3"/></value>
        <value first="2" last="2"><text>57</text><origin line="7" cell="4"/></value>
      </line>
      <action verb="reverse" device="T:handel:56" actor="T" works-signal="true" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="reverse" device="T:handel:57" actor="T" works-signal="true" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
    </step>
    <step id="5">
      <label><text>5</text><origin line="8" cell="1"/></label>
      <line>
        <wording><text>T legt normaal het seinhandel</text><origin line="8" cell="2"/></wording>
        <value first="1" last="1"><text>56</text><origin line="8" cell="3"/></value>
        <value first="2" last="2"><text>57</text><origin line="8" cell="4"/></value>
      </line>
      <action verb="restore" device="T:handel:56" actor="T" works-signal="true" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:handel:57" actor="T" works-signal="true" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
    </step>
    <step id="6">
      <label><text>6</text><origin line="9" cell="1"/></label>
      <line>
        <wording><text>T legt krukje normaal in veld</text><origin line="9" cell="2"/></wording>
        <value first="1" last="1" status="corrected"><text>44L</text><intended>41L</intended><origin line="9" cell="3"/></value>
        <value first="2" last="2"><text>41R</text><origin line="9" cell="4"/></value>
      </line>
      <action verb="restore" device="T:krukje:41L" printed="44L" actor="T" status="corrected" clause="1" part="value:0:1" span="0-3"><on route="1"/></action>
      <action verb="restore" device="T:krukje:41R" actor="T" clause="1" part="value:0:2" span="0-3"><on route="2"/></action>
    </step>
    <step id="7">
      <label><text>7</text><origin line="10" cell="1"/></label>
      <line>
        <wording><text>T legt handel normaal in veld</text><origin line="10" cell="2"/></wording>
        <value first="1" last="1"><text>52</text><origin line="10" cell="3"/></value>
        <value first="2" last="2" status="corrected"><text>53</text><raw>58</raw><origin line="10" cell="4"/></value>
      </line>
      <action verb="restore" device="T:handel:52" actor="T" clause="1" part="value:0:1" span="0-2"><on route="1"/></action>
      <action verb="restore" device="T:handel:53" actor="T" status="corrected" clause="1" part="value:0:2" span="0-2"><on route="2"/></action>
    </step>
    <step id="8">
      <label status="corrected"><text>8</text><raw></raw></label>
      <line>
        <wording status="corrected"><text>T wekt A</text><raw></raw></wording>
      </line>
      <action verb="ring" actor="T" party="A" status="corrected" clause="1" part="text:0" span="0-8"><on route="1"/><on route="2"/></action>
    </step>
  </procedure>
  <passage role="furniture">
    <reading><text>Medewerking met</text><origin line="1" cell="5"/></reading>
  </passage>
  <passage role="furniture">
    <reading><text>Station Hazelhorst</text><origin line="1" cell="1"/></reading>
  </passage>
  <decision kind="as-printed" finding="fy28vhkzg" who="fixture" when="2026-12-20T07:17:47Z">
    <cell procedure="t-van-kievitsburen-1" step="1" part="value:0:2"/>
    <before>41L, 49, 47</before>
    <after>41L, 49, 47</after>
    <reason></reason>
  </decision>
  <decision kind="as-printed" finding="f1kaw0v5d" who="fixture" when="2026-12-20T07:17:47Z">
    <cell procedure="t-van-kievitsburen-1" step="6" part="value:0:1"/>
    <before>44L</before>
    <after>41L</after>
    <reason>step 3 sets it</reason>
  </decision>
  <decision kind="accept" finding="fax394pnp" who="fixture" when="2026-12-20T07:17:47Z">
    <cell procedure="t-van-kievitsburen-1" step="7" part="value:0:2"/>
    <before>58</before>
    <after>53</after>
    <reason></reason>
  </decision>
  <decision kind="structure" who="fixture" when="2026-12-20T07:17:47Z">
    <before></before>
    <after>add-step (t-van-kievitsburen-1, step 7) 8 T wekt A</after>
    <reason></reason>
  </decision>
</regulation>
