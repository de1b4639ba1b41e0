// Filling a sheet's grid of values: with Tab, from what is known, and from a spreadsheet.

/** What a spreadsheet makes of `6-8`. */
const DATE = /^\d{1,2}[-/ ](jan|feb|mrt|mar|apr|mei|may|jun|jul|aug|sep|okt|oct|nov|dec)|^\d{1,2}[-/]\d{1,2}[-/]\d{4}$/i;

const isScrambled = (section) => Boolean(section && one(".banner", section));
const wantedCells = (section) => all("td.wanted [data-cell]", section);

/** Where Tab goes. In a scrambled sheet's grid that is the next value, and nothing after the last. */
function nextToType(cell, direction) {
  const section = cell.closest("section");
  if (!isScrambled(section) || !cell.closest("td.value")) return cellBeside(cell, direction);
  const side = direction > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const beyond = all("td.wanted [data-cell], thead td.value [data-cell]", section).filter((other) => cell.compareDocumentPosition(other) & side);
  return direction > 0 ? beyond[0] : beyond.at(-1) ?? cell;
}

function offerToFinish(section) {
  const button = section && one(".banner [data-do=unscramble]", section);
  go();
  button?.focus();
}

/** For an empty cell: what stood in its place in the source, or else the value of the step that this one undoes. */
function proposal(key) {
  const cell = cellOf(key);
  const { found, mirror } = cell?.closest("td")?.dataset ?? {};
  if (found) return { text: found, source: say("Found in this row", "Gevonden in deze regel") };
  if (!mirror) return undefined;
  const [step, line] = numbers(mirror);
  const earlier = { ...key, step, slot: `line ${line}` };
  const value = rowOf(earlier)[coordinates(key).column - 1];
  const label = one(".label .cell", scopeOf(earlier)).dataset.text;
  const source = say(`Taken from step ${label}`, `Overgenomen uit handeling ${label}`);
  return value ? { text: value.split(/\s*,\s*/).reverse().join(", "), source } : undefined;
}

function startOnValues(id) {
  const first = wantedCells(document.getElementById(id)).find((cell) => !cell.dataset.text);
  if (first) (goToCell(first), startTyping());
}

/** The edits that give a sheet at least this many columns. */
function addedColumns(section, wanted) {
  const columns = Number(section.dataset.columns);
  const edit = (_, index) => ({ procedure: section.dataset.procedure, slot: `column ${columns + index + 1}`, change: "add-column" });
  return Array.from({ length: Math.max(wanted - columns, 0) }, edit);
}

/** Sets the lowest tier of the header, with as many more columns as that takes. It starts from what the header or the title names. */
function nameTracks(id) {
  const section = () => document.getElementById(id);
  const key = { section: id, slot: `line ${Math.max(1, all("thead .text", section()).length)}` };
  const named = cellOf(key) ? rowOf(key) : [];
  const known = named.some(Boolean) ? named.join("; ") : one("thead", section()).dataset.tracks;
  go(key);
  ask(say("The tracks from left to right, such as: 1; 2; 3 en 4", "De sporen van links naar rechts, zoals: 1; 2; 3 en 4"), (text) => {
    const tracks = text.split(";");
    const edits = () => [...addedColumns(section(), tracks.length), { ...addressOf(key), change: "values", text: tracks.join("|") }];
    send(() => ({ edits: edits() }), { typed: text, then: () => startOnValues(id) });
  }, known);
}

/** The rows that a spreadsheet puts on the clipboard. It quotes a cell that holds a line break. */
function pastedRows(text) {
  const flat = text.replace(/(?<=^|[\t\n])"((?:[^"\t]|"")*\n(?:[^"\t]|"")*)"(?=$|[\t\r\n])/g, (_, cell) => cell.replace(/\s+/g, " ").replaceAll('""', '"'));
  return flat.replace(/[\r\n]+$/, "").split(/\r\n?|\n/).map((row) => row.split("\t").map((cell) => cell.trim().replaceAll("|", "¦")));
}

/** The edits that lay rows on the grid from a cell on, or why they do not fit. */
function pasted(rows, key) {
  const section = document.getElementById(key.section);
  const { line, column } = coordinates(key);
  const first = Math.max(column - 1, 0);
  const lines = all("td.text [data-cell]", section);
  const onward = lines.slice(lines.indexOf(cellOf({ ...key, slot: `line ${line}` })));
  const takesValues = (cell, index) => index === 0 || one(isScrambled(section) ? "td.wanted" : "td.value", cell.closest("tr"));
  const isBlank = (row) => !row.some(Boolean);
  // Rows that leave none blank are for the lines that take values.
  const withValues = onward.filter(takesValues);
  const targets = rows.some(isBlank) || rows.length > withValues.length ? onward : withValues;
  const needed = first + Math.max(...rows.map((row) => row.findLastIndex(Boolean) + 1));
  const columns = Math.max(Number(section.dataset.columns), key.step === undefined ? needed : 0);
  const date = rows.flat().find((cell) => DATE.test(cell));

  if (date) return say(`The spreadsheet has made a date of a value: ${date}. Format its cells as text.`, `De spreadsheet heeft van een waarde een datum gemaakt: ${date}. Maak de cellen op als tekst.`);
  if (rows.length > targets.length) return say(`That is ${rows.length} rows, and from here there is room for ${targets.length}.`, `Dat zijn ${rows.length} rijen, en vanaf hier is er plaats voor ${targets.length}.`);
  if (needed > columns) return say(`That is ${needed - first} columns, and from here there is room for ${columns - first}.`, `Dat zijn ${needed - first} kolommen, en vanaf hier is er plaats voor ${columns - first}.`);
  const edits = rows.flatMap((row, index) => {
    const target = keyOf(targets[index]);
    const old = rowOf(target);
    const values = Array.from({ length: columns }, (_, at) => row[at - first] ?? old[at] ?? "");
    return isBlank(row) ? [] : { ...addressOf(target), change: "values", text: values.join("|") };
  });
  return [...addedColumns(section, columns), ...edits];
}

document.addEventListener("paste", async (event) => {
  const { key, asking } = at;
  const isInGrid = key && (asking ? key.step === undefined && coordinates(key).line : coordinates(key).column);
  const rows = pastedRows(event.clipboardData.getData("text/plain"));
  if (!isInGrid || rows.flat().length < 2 || (event.target !== entry && event.target.matches?.("input, textarea"))) return;
  event.preventDefault();
  go(key);
  rest();
  await queue;
  const edits = pasted(rows, key);
  if (typeof edits === "string") return tell([edits, say(" Nothing was pasted.", " Er is niets geplakt.")], true);
  if (edits.length) send(() => ({ edits }));
});

// On the finding that a sheet is scrambled, there is no value to type: its grid is.
actions.edit = () => {
  const section = currentCard()?.dataset.code === "scrambled" && currentCard().closest("section");
  if (!section) startTyping();
  else if (one("thead td.value [data-text]", section)) startOnValues(section.id);
  else nameTracks(section.id);
};
