// Mending the structure around the current cell.

const SPANNED = "<";

/** The values of a cell's line, one for each column, as the server reads them. */
function rowOf(key) {
  const cells = all("td.value", cellOf(key).closest("tr"));
  return cells.flatMap((td) => [(one(".cell", td).dataset.text ?? "").replaceAll("|", "¦"), ...Array(td.colSpan - 1).fill(SPANNED)]);
}

/** Each gives the row after the change and the value's new column, or nothing if it cannot be made. */
const REARRANGEMENTS = {
  "widen-left": (row, first) => first > 0 && [row.with(first - 1, row[first]).with(first, SPANNED), first - 1],
  "widen-right"(row, first, last) {
    const inherited = row[last + 2] === SPANNED ? row.with(last + 2, row[last + 1]) : row;
    return last + 1 < row.length && [inherited.with(last + 1, SPANNED), first];
  },
  "narrow-left": (row, first, last) => last > first && [row.with(first + 1, row[first]).with(first, ""), first + 1],
  "narrow-right": (row, first, last) => last > first && [row.with(last, ""), first],
  "move-left"(row, first, last) {
    const gap = row.lastIndexOf("", first);
    return gap >= 0 && [row.toSpliced(last + 1, 0, "").toSpliced(gap, 1), first - 1];
  },
  "move-right"(row, first, last) {
    const gap = row.indexOf("", last);
    return gap >= 0 && [row.toSpliced(gap, 1).toSpliced(first, 0, ""), first + 1];
  },
};

function rearranged(name, key) {
  const first = coordinates(key).column - 1;
  if (first < 0 || !cellOf(key)?.dataset.text) return false;
  return REARRANGEMENTS[name](rowOf(key), first, first + cellOf(key).closest("td").colSpan - 1);
}

/** Gives a cell to the value at its left, once the decisions before this one are on the page. */
function continueLeft(key) {
  send(() => {
    divide(key);
    const text = rowOf(key).with(coordinates(key).column - 1, SPANNED).join("|");
    return { edits: [{ ...addressOf(key), change: "values", text }] };
  });
}

/** Shows empty cells for the values of a line whose sentence runs across the table. */
function divide(key) {
  const { line } = coordinates(key);
  const text = cellOf({ ...key, slot: `line ${line}` })?.closest("td");
  if (!text) return;
  for (; text.colSpan > 1; text.colSpan -= 1) {
    const [td, cell] = ["td", "div"].map((name) => document.createElement(name));
    [td.className, cell.className, cell.dataset.cell] = ["value", "cell", `line ${line} column ${text.colSpan - 1}`];
    td.append(cell);
    text.after(td);
  }
}

/** What can be done at a cell: for each action, whether it applies and how it is done. */
function mends(key) {
  const section = document.getElementById(key.section);
  const step = key.step === undefined ? undefined : scopeOf(key);
  const td = cellOf(key)?.closest("td");
  const { line, column } = coordinates(key);
  const isSheet = section.matches(".procedure");
  const columns = Number(section.dataset.columns);
  const within = (slot) => ({ ...key, slot });
  const head = (slot) => ({ section: key.section, slot });
  const visit = (place) => () => (goToCell(cellOf(place)), rest());
  const plain = (name, place = key) => () => change(place, name);
  const asking = (question, name, place, next = place) => () => ask(question, (text) => change(place, name, text, { then: visit(next) }));

  const addStep = (index) => asking(
    say("The new step’s number and sentence, such as: 7a T wekt A", "Nummer en zin van de nieuwe handeling, zoals: 7a T wekt A"),
    "add-step",
    index > 0 ? { ...key, step: index - 1, slot: "" } : head(""),
    { ...key, step: index, slot: "line 1" },
  );
  const addColumn = (number) => asking(
    say("The track of the new column", "Het spoor van de nieuwe kolom"), "add-column", head(`line 1 column ${number}`),
  );
  const count = (selector, scope) => (scope ? all(`[data-cell^="${selector}"][data-text]`, scope).length : 0);
  const rearrangements = Object.keys(REARRANGEMENTS).map((name) => {
    const [row, first] = rearranged(name, key) || [];
    return [name, [row, () => change(key, "values", row.join("|"), { then: visit(within(`line ${line} column ${first + 1}`)) })]];
  });
  return {
    ...Object.fromEntries(rearrangements),
    divide: [td?.matches(".text") && td.colSpan > 1, () => (divide(key), goToCell(cellOf(within(`line ${line} column 1`))), startTyping())],
    "add-line": [line, asking(say("The sentence of the new line", "De zin van de nieuwe regel"), "add-line", within(`line ${line + 1}`))],
    "remove-line": [line, plain("remove-line")],
    "add-step-before": [step, addStep(key.step)],
    "add-step": [isSheet, addStep(step ? key.step + 1 : 0)],
    "add-actor": [step && !one(".actor", step), asking(say("Who acts?", "Wie handelt?"), "text", within("actor"))],
    "add-partner": [step, asking(say("The partner, such as: A(4)", "Medewerking met, zoals: A(4)"), "text", within(`partner ${count("partner", step) + 1}`))],
    strike: [step?.matches(":not(.withdrawn)"), plain("strike")],
    unstrike: [step?.matches(".withdrawn"), plain("unstrike")],
    "remove-step": [step, plain("remove-step")],
    tracks: [isSheet, () => nameTracks(key.section)],
    "add-column-before": [column, addColumn(column)],
    "add-column": [isSheet, addColumn(column ? column + (td?.colSpan ?? 1) : columns + 1)],
    "remove-column": [column && columns > 1, plain("remove-column")],
    unscramble: [one(".banner", section), plain("unscramble")],
    join: [isSheet && section.previousElementSibling.matches(".procedure"), plain("join")],
    split: [key.step > 0, plain("split")],
    "add-footnote": [isSheet, asking(say("The footnote, with its mark", "De voetnoot, met het teken ervoor"), "text", head(`footnote ${count("footnote", section) + 1}`))],
    "add-procedure": [true, asking(say("The title of the new sheet", "De titel van het nieuwe blad"), "add-procedure", head(""))],
    "remove-procedure": [isSheet, plain("remove-procedure")],
  };
}

actions.structure = async () => {
  save();
  await queue;
  if (!at.key) return tell([say("Choose a cell first.", "Kies eerst een cel.")]);
  const possible = mends(at.key);
  for (const button of all("#structure [data-do]")) button.hidden = !possible[button.dataset.do][0];
  for (const group of all("#structure .groups div")) group.hidden = !one("button:not([hidden])", group);
  one("#structure").showModal();
};

for (const { dataset } of all("#structure [data-do]")) {
  actions[dataset.do] = (button) => {
    const section = button.closest("section");
    mends(section ? { section: section.id, slot: "" } : at.key)[dataset.do][1]();
  };
}
