// The reviewer's place on the page, the keyboard, and sending decisions.

const entry = one("#entry");
/** The cell and the finding that the reviewer is at, and what to do with a text that was asked for. */
let at = { key: undefined, finding: undefined, asking: undefined };
/** What the entry held before anything was typed. */
let untouched = "";
/** What the entry was given for an empty cell. Only Tab and Enter save it unchanged. */
let proposed;

const currentCard = () => at.finding && one(`.finding#${CSS.escape(at.finding)}`);
const isTyping = () => document.activeElement === entry;

function mark() {
  for (const old of all(".current")) old.classList.remove("current");
  const cell = cellOf(at.key);
  for (const element of [cell, currentCard()]) element?.classList.add("current");
  one("#edit-panel").hidden = !at.key;
  one("#glimpse").replaceChildren(showSource(cell));
}

function fillEntry() {
  const cell = cellOf(at.key);
  entry.value = (cell?.dataset.meant ?? cell?.dataset.text ?? "").replace(/\n/g, " ");
  untouched = entry.value;
  proposed = undefined;
  const step = at.key?.step === undefined ? null : scopeOf(at.key);
  const { column } = at.key ? coordinates(at.key) : {};
  const [post, title] = ["post", "title"].map((slot) => step && cellOf({ section: at.key.section, slot })?.textContent);
  one("#prompt").textContent = [
    step && `${say("Step", "Handeling")} ${one(".label .cell", step).dataset.text}`,
    column && `${say("column", "kolom")} ${column}`,
    cell?.dataset.meant === undefined
      ? say("What does the sheet say?", "Wat staat er op het blad?")
      : say("What was meant?", "Wat was bedoeld?"),
    post && `Post ${post}`,
    title,
  ].filter(Boolean).join(" · ");
}

/** Puts the keyboard on the finding or the cell. */
function rest() {
  const target = currentCard() ?? cellOf(at.key);
  if (!target) return document.activeElement.blur();
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
}

function go(key, finding) {
  at = { key, finding };
  mark();
  fillEntry();
}

function goToCell(cell) {
  if (!cell) return;
  const key = keyOf(cell);
  const about = all(".finding", cell.closest("section")).find((card) => cellOf(keyOfFinding(card)) === cell);
  go(key, about?.id);
  cell.scrollIntoView({ block: "nearest" });
  reveal(cell, cell);
}

function goToFinding(direction) {
  const cards = all(".finding");
  one("#offers").hidden = true;
  if (!cards.length) return tell([say("Nothing is left to look at.", "Er is niets meer na te kijken.")]);
  const from = currentCard() ?? cellOf(at.key);
  const follows = (card) => from && from.compareDocumentPosition(card) & Node.DOCUMENT_POSITION_FOLLOWING;
  const card = direction > 0
    ? cards.find(follows) ?? cards[0]
    : cards.findLast((other) => other !== from && !follows(other)) ?? cards.at(-1);
  go(keyOfFinding(card), card.id);
  card.scrollIntoView({ block: "center" });
  reveal(cellOf(at.key), card);
  mark();
  rest();
}

function startTyping() {
  if (!at.key) return;
  entry.focus();
  const known = entry.value ? undefined : proposal(at.key);
  if (known) {
    proposed = untouched = entry.value = known.text;
    one("#prompt").prepend(Object.assign(document.createElement("b"), { textContent: known.source + say(": compare it", ": kijk het na") }), " · ");
  }
  const words = currentCard()?.dataset.words;
  words ? entry.setSelectionRange(...numbers(words)) : entry.select();
}

/** Asks for a text that belongs in no existing cell. */
function ask(question, then, start = "") {
  at.asking = then;
  one("#prompt").textContent = question;
  entry.value = start;
  entry.focus();
  entry.select();
}

let queue = Promise.resolve();
let waiting = 0;
/** Counts the refusals. What was queued behind a refused decision is not sent either. */
let refusals = 0;

function wait(more) {
  waiting += more;
  one("main").ariaBusy = waiting > 0;
}

/** Sends a decision after those before it. `decision` is asked only then, since ids may change. */
function send(decision, { typed, sending, then, otherwise } = {}) {
  const reason = one("#reason").value;
  const refusalsBefore = refusals;
  one("#reason").value = "";
  wait(1);
  queue = queue.then(async () => {
    const lost = typed ? [say(" Not saved: ", " Niet opgeslagen: "), `“${typed}”.`] : [];
    if (refusals !== refusalsBefore) return otherwise?.(), one("#status").append(...lost);
    await askName();
    sending?.();
    const refusal = await post({ decision: decision(), reason });
    if (!refusal) return then?.();
    refusals += 1;
    otherwise?.();
    tell([refusal[0].toUpperCase() + refusal.slice(1), ".", ...lost], true);
  }).catch(console.error).finally(() => wait(-1));
}

/** Takes a request to where decisions are kept, and gives the answer. A page without a server replaces it. */
let deliver = async (request) => {
  const response = await fetch("decide", { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) });
  return answerOf(response, "refusal");
};

/** Returns why the decision was not taken, if it was not. */
async function post(request) {
  const figure = () => Number(one("#figures").dataset.running);
  const [running, isUndo] = [figure(), "undo" in request.decision];
  const described = () => all("#decisions tr").find((row) => !request.decision.undo || one(`[data-number="${request.decision.undo}"]`, row));
  const undone = isUndo && described();
  let answer;
  try {
    answer = await deliver({ ...request, revision: one("main").dataset.revision, who: one("#who").value });
  } catch {
    return say("bvs review does not answer. Start it again, and then repeat this", "bvs review antwoordt niet. Start het programma opnieuw en probeer het nog eens");
  }
  if (answer.update) {
    const wasTyping = isTyping();
    const finishing = document.activeElement.closest(".banner")?.closest("section").id;
    const isFresh = entry.value === untouched && !at.asking;
    adopt(answer.update, () => at.key && (at.key.step === undefined ? document.getElementById(at.key.section) : scopeOf(at.key)));
    if (at.key && !scopeOf(at.key)) at = {};
    if (at.key && !cellOf(at.key)) divide(at.key);
    unsaved.forEach(showUnsaved);
    mark();
    if (isFresh && !wasTyping) fillEntry();
    if (document.activeElement === document.body) finishing ? offerToFinish(document.getElementById(finishing)) : rest();
  }
  if (answer.refusal) return say(answer.refusal.en, answer.refusal.nl);

  const gain = figure() - running;
  const count = Math.abs(gain);
  const effect = say(
    `now ${count} ${gain > 0 ? "more" : "fewer"} ${count === 1 ? "route runs" : "routes run"}`,
    `er ${count === 1 ? "loopt nu 1 rijweg" : `lopen nu ${count} rijwegen`} ${gain > 0 ? "meer" : "minder"}`,
  );
  tell([
    isUndo ? say("Undone: ", "Ongedaan gemaakt: ") : say("Saved: ", "Opgeslagen: "),
    one(".what", undone || described())?.cloneNode(true) ?? "",
    gain ? ` · ${effect}` : "",
    answer.warning ? ` · ${say(answer.warning.en, answer.warning.nl)}` : "",
  ], Boolean(answer.warning));
}

function change(key, name, text = "", { finding, ...after } = {}) {
  const stillOpen = () => (finding && document.getElementById(finding) ? finding : undefined);
  send(() => ({ edits: [{ ...addressOf(key), change: name, text, finding: stillOpen() }] }), { typed: text, ...after });
}

/** Makes a proposed value count as typed. */
function takeProposed() {
  if (proposed !== undefined) untouched = "";
  proposed = undefined;
}

/** Saves what was typed, if anything was. */
function save(asMeant = false) {
  const { key, finding, asking } = at;
  const [cell, text] = [cellOf(key), entry.value.trim()];
  if (asking) {
    at.asking = undefined;
    fillEntry();
    return text ? asking(text) : undefined;
  }
  if (!key || entry.value === untouched) return;
  untouched = entry.value;
  if (text === "<" && coordinates(key).column > 1) return continueLeft(key);
  const isMeant = asMeant || cell?.dataset.meant !== undefined && text !== cell.dataset.text;
  const typed = { key, text };
  const otherwise = () => (unsaved.delete(typed), typed.shown?.replaceWith(typed.original), mark());
  change(key, isMeant ? "misprint" : "text", text, { finding, otherwise, sending: () => unsaved.delete(typed) });
  if (isMeant) return;
  unsaved.add(typed);
  showUnsaved(typed);
}

/** What was typed and waits for its turn to be sent. It stays on the page when an earlier answer renews that. */
const unsaved = new Set();

function showUnsaved(typed) {
  const cell = cellOf(typed.key);
  if (!cell || cell === typed.shown) return;
  Object.assign(typed, { shown: cell, original: cell.cloneNode(true) });
  cell.textContent = cell.dataset.text = typed.text;
  cell.classList.add("saving");
  prints.delete(cell.closest("section"));
}

function answer(word) {
  const finding = currentCard()?.id;
  if (finding) send(() => ({ answer: { finding, answer: word } }));
}

function takeOffers(buttons) {
  const edits = buttons.map(({ dataset }) => ({ ...JSON.parse(dataset.address), change: "text", text: dataset.text }));
  send(() => ({ edits }), { then: () => one("#offers .row button")?.focus() });
}

const actions = {
  next: () => goToFinding(1),
  back: () => goToFinding(-1),
  accept: () => answer("accept"),
  "as-printed": () => answer({ "as-printed": null }),
  keep: () => answer("keep"),
  undo: (button) => send(() => ({ undo: Number(button?.dataset.number) || null })),
  unrepair: ({ dataset: { procedure, step, slot, raw } }) => send(() => ({ edits: [{ procedure, step, slot, change: "text", text: raw }] })),
  save: () => (takeProposed(), save(), rest()),
  "save-meant": () => (save(true), rest()),
  ring: () => (entry.setRangeText("°", entry.selectionStart, entry.selectionEnd, "end"), entry.focus()),
  reason: () => one("#reason").focus(),
  offers: () => one("#offers .row button")?.focus(),
  take: (button) => takeOffers([button]),
  "take-all": () => takeOffers(all("#offers .likely")),
  scan() {
    const cell = cellOf(at.key);
    const inView = all(".scan-port").find((port) => port.getBoundingClientRect().bottom > innerHeight / 4);
    const port = (cell && one(".scan-port", cell.closest(".pair") ?? cell.closest("section"))) ?? inView;
    document.activeElement.closest(".source") ? rest() : port?.focus();
  },
  help: () => one("#help").showModal(),
  cancel() {
    tell([]);
    if (isTyping()) go(at.key, at.finding);
    else if (document.activeElement.closest(".source")) return rest();
    else if (!one("#offers").hidden) one("#offers").hidden = true;
    else go();
    rest();
  },
};

const LETTERS = {
  n: "next", b: "back", a: "accept", e: "edit", p: "as-printed", k: "keep", u: "undo",
  s: "structure", l: "offers", r: "reason", z: "scan", "?": "help", escape: "cancel", f2: "edit",
};
const ARROWS = {
  ArrowLeft: (cell) => cellBeside(cell, -1), ArrowRight: (cell) => cellBeside(cell, 1),
  ArrowUp: (cell) => cellAbove(cell, -1), ArrowDown: (cell) => cellAbove(cell, 1),
};

/** Each of these handlers returns whether it has dealt with the key. */
function keyWhileTyping({ key, shiftKey }) {
  const move = { ArrowUp: ARROWS.ArrowUp, ArrowDown: ARROWS.ArrowDown, Tab: (from) => nextToType(from, shiftKey ? -1 : 1) }[key];
  const cell = cellOf(at.key);
  if (key === "Escape") actions.cancel();
  else if (key === "Enter") actions[shiftKey ? "save-meant" : "save"]();
  else if (move && cell && !at.asking) {
    const [next, section] = [move(cell), cell.closest("section")];
    if (key === "Tab" && !shiftKey) takeProposed();
    save();
    goToCell(next);
    if (!next && key === "Tab" && isScrambled(section)) offerToFinish(section);
    else startTyping();
  } else return false;
  return true;
}

function keyAtRest({ key, target, repeat }) {
  const cell = cellOf(at.key);
  const action = LETTERS[key.toLowerCase()];
  if (target.closest("#structure, #offers") && ARROWS[key]) {
    const buttons = all("button", target.closest("dialog, #offers")).filter((button) => !button.hidden);
    buttons.at((buttons.indexOf(target) + (/Up|Left/.test(key) ? -1 : 1)) % buttons.length).focus();
  } else if (target.closest("dialog")) return false;
  else if (action) (!repeat || /next|back/.test(action)) && actions[action]();
  else if (ARROWS[key] && cell) (goToCell(ARROWS[key](cell)), rest());
  else if (key === "ArrowRight") (goToCell(visibleCells().find((first) => first.getBoundingClientRect().top > 0)), rest());
  else if (key === "Enter" && !target.closest("button, a, summary")) actions.edit();
  else return (/^[\d<-]$/.test(key) && startTyping(), false);
  return true;
}

/** In a field with something typed in it, Ctrl+Z is the browser's. */
function isUndoKey({ key, ctrlKey, metaKey, shiftKey, altKey, target }) {
  const isBrowsers = target === entry ? entry.value !== untouched : target.closest("input, textarea, dialog");
  return key?.toLowerCase() === "z" && (ctrlKey || metaKey) && !shiftKey && !altKey && !isBrowsers;
}

function undoByKey({ repeat }) {
  if (repeat) return;
  go(at.key, at.finding);
  rest();
  actions.undo();
}

document.addEventListener("keydown", (event) => {
  if (isUndoKey(event)) return event.preventDefault(), undoByKey(event);
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  let done;
  if (event.target === entry) done = keyWhileTyping(event);
  else if (!event.target.matches("input, textarea, select")) done = keyAtRest(event);
  else if ((done = event.key === "Enter" || event.key === "Escape")) entry.value === untouched ? rest() : entry.focus();
  if (done) event.preventDefault();
});

/** Selects a cell that was clicked in the source. */
function pick(cell) {
  if (!cell) return;
  save();
  cell.closest("details")?.setAttribute("open", "");
  goToCell(cell);
  rest();
}

document.addEventListener("scan-pick", ({ detail }) => pick(cellOnPage(detail)));

document.addEventListener("click", ({ target }) => {
  const [button, card, around] = ["[data-do]", ".finding", ".sheet td, .title, h1"].map((it) => target.closest(it));
  const cell = target.closest("[data-cell]") ?? (around && one("[data-cell]", around));
  if (card || cell) save();
  if (card) go(keyOfFinding(card), card.id);
  if (cell) (goToCell(cell), startTyping());
  const part = target.closest(".source [data-line] > span");
  if (part && getSelection().isCollapsed) pick(cellInLine(part));
  if (!button) return;
  if (!button.closest("#edit-panel, dialog")) save();
  button.closest("dialog")?.close();
  actions[button.dataset.do](button);
});

one("#who").value = remembered.get("who") || one("#who").value;
one("#who").addEventListener("change", ({ target }) => remembered.set("who", target.value));
addEventListener("beforeunload", (event) => {
  if (waiting || entry.value !== untouched) event.preventDefault();
});
