// A volunteer's decisions, as rows of corrections.csv, kept in the browser until they are sent back.

const forms = JSON.parse(one("#forms").textContent);
const addressKey = ({ procedure, step, slot }) => JSON.stringify([procedure ?? null, step ?? null, slot ?? ""]);
const cellForms = new Map(forms.cells.map((form) => [addressKey(form.address), form]));
const tidied = (text) => text.normalize("NFC").replace(/[\s\p{Cc}]+/gu, " ").trim();
const LONGEST_TEXT = 5000;

/** Each decision is a list of `{ address, row }`. `sent` is what they were when they were last saved to a file. */
let journal = { decisions: [], sent: "[]" };
const journalName = `journal-${one("main").dataset.revision}`;
let isRemembered = true;

/** Another tab may have added to it. */
function recallJournal() {
  try {
    const stored = isRemembered && JSON.parse(remembered.get(journalName));
    if (Array.isArray(stored?.decisions)) journal = stored;
  } catch { /* What this tab holds stays. */ }
}

function keepJournal() {
  const text = JSON.stringify(journal);
  remembered.set(journalName, text);
  isRemembered = remembered.get(journalName) === text;
}

const hasUnsent = () => JSON.stringify(journal.decisions) !== journal.sent;

class Refused extends Error {
  constructor(en, nl) {
    super(en);
    this.refusal = { en, nl };
  }
}

const notAtHome = () => new Refused(
  "the structure of a sheet cannot be changed at home: leave a question for an expert on this sheet",
  "thuis kunt u de opbouw van een blad niet veranderen: stel bij dit blad een vraag aan een deskundige",
);

/** The journal's latest entry of these kinds at a place. */
function latestAt(address, changes, entries) {
  const key = addressKey(address);
  return entries.findLast((it) => it.address && changes.includes(it.row.change) && addressKey(it.address) === key);
}

function textAt(address, entries) {
  const typed = latestAt(address, ["text"], entries);
  return (typed ? typed.row.after : cellForms.get(addressKey(address))?.row.before) ?? "";
}

/** A row finds its cell by the label and the sentence beside it, which the volunteer may have corrected. */
function inPresentTerms({ address, row }, entries) {
  if (!address) return { address, row };
  const typed = (slot) => latestAt({ ...address, slot }, ["text"], entries)?.row.after;
  const line = address.slot.match(/^line \d+/)?.[0] ?? (address.step ? "line 1" : undefined);
  const passage = address.slot.match(/^passage \d+ /)?.[0];
  const context = passage
    ? tidied(forms.cells.filter((it) => it.address.slot.startsWith(passage)).map((it) => textAt(it.address, entries)).join(" "))
    : line && typed(line);
  return { address, row: { ...row, step: typed("label") ?? row.step, context: context ?? row.context } };
}

/** An answer that was worked out at the export, for the cell as it was then. */
function prepared(list) {
  const entries = journal.decisions.flat();
  return list.map(({ address, row }) => {
    const isChanged = address && latestAt(address, ["text", "misprint"], entries);
    if (isChanged && row.change !== "confirm") {
      throw new Refused("you have already changed this cell: type what it should say", "u hebt deze cel al gewijzigd: typ wat er moet staan");
    }
    const now = isChanged && textAt(address, entries);
    return inPresentTerms({ address, row: isChanged ? { ...row, before: now, after: now } : row }, entries);
  });
}

function statusEntry({ procedure, change, text }) {
  const form = forms.statuses[procedure];
  if (!form) throw notAtHome();
  // Who was the second to proofread it is seen on return.
  return { address: form.address, row: { ...form.row, change: change === "validated" ? "proofread" : change, reason: tidied(text ?? "") } };
}

function edited(edits) {
  const entries = journal.decisions.flat();
  const known = entries.length;
  for (const edit of edits) {
    if (forms.statusChanges.includes(edit.change)) {
      entries.push(statusEntry(edit));
      continue;
    }
    const form = cellForms.get(addressKey(edit));
    if (!form || !["text", "misprint"].includes(edit.change)) throw notAtHome();
    const [before, after] = [textAt(form.address, entries), tidied(edit.text)];
    if (!after && (edit.change === "misprint" || edit.slot === "label")) throw new Refused("this cell needs a text", "deze cel mag niet leeg zijn");
    if (!before && edit.change === "misprint") throw new Refused("an empty cell holds no misprint", "in een lege cel staat geen tikfout");
    if (/^(year|amendment)/.test(edit.slot) && !/^\d{0,4}$/.test(after)) throw new Refused(`"${after}" is not a number`, `"${after}" is geen getal`);
    const row = { ...form.row, change: edit.change, decision: edit.change === "text" ? "value" : "as-printed", before, after };
    if (edit.finding) Object.assign(row, { finding: edit.finding, code: forms.findings[edit.finding]?.code });
    entries.push(inPresentTerms({ address: form.address, row }, entries));
  }
  return entries.slice(known);
}

/** The volunteer's decisions are numbered on from those that came with the page. */
const numberOf = (index) => forms.lastNumber + index + 1;

function takeBack(number) {
  const { decisions } = journal;
  const index = number ? number - numberOf(0) : decisions.length - 1;
  if (!decisions[index]) throw new Refused("there is nothing of yours to undo", "er is niets van u om ongedaan te maken");
  const changes = decisions[index].filter((it) => it.address && it.row.change === "text").map((it) => it.address);
  const buildsOn = ({ address }) => address && changes.some((it) => addressKey(it) === addressKey(address)
    || it.procedure === address.procedure && it.step === address.step && /^(label|line \d+)$/.test(it.slot));
  const later = decisions.findLastIndex((entries, at) => at > index && entries.some(buildsOn));
  if (later >= 0) {
    const [first, own] = [numberOf(later), numberOf(index)];
    throw new Refused(`decision ${first} builds on decision ${own}: undo that one first`, `beslissing ${first} bouwt voort op beslissing ${own}: maak die eerst ongedaan`);
  }
  // A sheet that was proofread with this change in it was not proofread without it.
  const sheets = decisions[index].filter((it) => !forms.statusChanges.includes(it.row.change) && it.row.change !== "confirm").map((it) => it.address?.procedure);
  const isOutdated = ([{ address, row }]) => ["proofread", "validated"].includes(row.change) && sheets.includes(address.procedure);
  journal.decisions = decisions.filter((entries, at) => at < index || at > index && !isOutdated(entries));
}

function entriesOf({ answer, edits, choose }) {
  if (edits) return edited(edits);
  const word = answer && (typeof answer.answer === "string" ? answer.answer : "as-printed");
  const list = answer ? forms.findings[answer.finding]?.answers[word] : forms.choices[choose];
  if (!list) throw new Refused("this finding has no such answer: type the value", "dat antwoord past niet bij deze bevinding: typ de waarde");
  return prepared(list).map((entry) => ({ ...entry, choice: choose }));
}

/** Adds a decision to the journal, or throws `Refused`. */
function record({ decision, who, reason }) {
  recallJournal();
  if ("undo" in decision) return takeBack(decision.undo), keepJournal();
  if (!tidied(who)) throw new Refused("fill in your name first", "vul eerst uw naam in");
  const when = new Date().toISOString().replace(/\.\d+/, "");
  const signed = ({ row, ...rest }) => ({ ...rest, row: { ...row, when, who: tidied(who), reason: tidied(`${row.reason ?? ""} ${reason ?? ""}`) } });
  const entries = entriesOf(decision).map(signed);
  if (entries.some(({ row }) => row.change === "question" && !row.reason)) {
    throw new Refused("a question needs a remark: say what the expert should look at", "bij een vraag hoort een toelichting: schrijf op waar de deskundige naar moet kijken");
  }
  if (entries.some(({ row }) => [row.after, row.who, row.reason].some((text) => text?.length > LONGEST_TEXT))) {
    throw new Refused(`a text is longer than ${LONGEST_TEXT} characters`, `een tekst is langer dan ${LONGEST_TEXT} tekens`);
  }
  if (entries.length) journal.decisions.push(entries);
  keepJournal();
}

function returnedFile() {
  const decisions = journal.decisions.map((entries) => entries.map(({ row, address, choice }) => ({
    ...row, page: JSON.stringify({ address, choice }),
  })));
  return JSON.stringify({ ...forms.heading, export: journalName, decisions }, null, 1);
}

/** Adds what a file of this same page holds and the journal lacks. Gives how many decisions that is. */
function resume(text) {
  let decisions;
  try {
    const file = JSON.parse(text);
    if (file.export === journalName) {
      decisions = file.decisions.map((rows) => rows.map(({ page, ...row }) => ({ ...JSON.parse(page), row })));
    }
  } catch { /* Refused below. */ }
  const isWhole = ({ row }) => Object.values(row).every((it) => typeof it === "string") && row.when && Object.hasOwn(forms.changes, row.change);
  if (!decisions?.every((entries) => entries.length && entries.every(isWhole))) {
    throw new Refused("this file was not saved from this page", "dit bestand is niet vanaf deze pagina opgeslagen");
  }
  recallJournal();
  const print = (entries) => JSON.stringify(entries.map(({ row }) => row));
  const known = new Set(journal.decisions.map(print));
  const added = decisions.filter((entries) => !known.has(print(entries)));
  journal.decisions = [...journal.decisions, ...added].sort((a, b) => a[0].row.when.localeCompare(b[0].row.when));
  keepJournal();
  return added.length;
}
