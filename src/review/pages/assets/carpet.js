// Going through the carpet's screens, and sending what was confirmed and corrected.

const one = (selector, within = document) => within.querySelector(selector);
const say = (en, nl) => (document.documentElement.lang === "nl" ? nl : en);
const [main, entry, dialog] = ["main", "#entry", "#correction"].map((selector) => one(selector));
const screens = [...document.querySelectorAll(".screen")];
const tilesOf = (screen) => [...screen.querySelectorAll(".tile")];
const unseen = (screen) => [...screen.querySelectorAll(".tile:not(.seen)")];

let current = 0;
let correcting;
/** For each decision made on this page, what takes it off the screen again. */
const undoes = [];

function tell(text, isRefusal = false) {
  one("#status").textContent = text;
  one("#status").classList.toggle("refused", isRefusal);
}

function showProgress() {
  const [at, all, left] = [current + 1, screens.length, unseen(main).length];
  one("#progress").textContent = say(`Screen ${at} of ${all} · ${left} left to check`, `Scherm ${at} van ${all} · nog ${left} te controleren`);
}

async function show(index) {
  current = (index + screens.length) % screens.length;
  screens.forEach((screen, at) => (screen.hidden = at !== current));
  const tiles = tilesOf(screens[current]);
  tiles[0].tabIndex = 0;
  showProgress();
  scrollTo(0, 0);
  one("#confirm").focus();
  await Promise.allSettled(tiles.map(drawTile));
}

/** Does one thing at a time. A key pressed meanwhile is dropped: it would confirm a screen unseen. */
async function busyWith(work) {
  if (main.ariaBusy === "true") return;
  main.ariaBusy = true;
  try { await work(); } finally { main.ariaBusy = false; }
}

/** Returns whether the decision was saved. */
async function post(decision) {
  await askName();
  let answer;
  try {
    const body = JSON.stringify({ decision, revision: main.dataset.revision, who: one("#who").value, brief: true });
    answer = await answerOf(await fetch("decide", { method: "POST", headers: { "Content-Type": "application/json" }, body }), "refusal");
  } catch {
    tell(say("Not saved: bvs review does not answer. Start it again.", "Niet opgeslagen: bvs review antwoordt niet. Start het opnieuw."), true);
    return false;
  }
  if (answer.revision) {
    main.dataset.revision = answer.revision;
    tell(answer.warning ? say(answer.warning.en, answer.warning.nl) : say("Saved.", "Opgeslagen."), Boolean(answer.warning));
  } else if (answer.update) {
    tell(say("Not saved: this document was changed elsewhere. Reload the page.", "Niet opgeslagen: dit document is elders gewijzigd. Laad de pagina opnieuw."), true);
  } else tell(`${say("Not saved", "Niet opgeslagen")}: ${say(answer.refusal.en, answer.refusal.nl)}.`, true);
  return Boolean(answer.revision);
}

async function confirmScreen() {
  const [index, tiles] = [current, unseen(screens[current])];
  if (tiles.some((tile) => !tile.dataset.drawn)) {
    return tell(say("A scan could not be loaded, so this screen cannot be confirmed.", "Een scan kon niet worden geladen. Dit scherm is daarom niet te bevestigen."), true);
  }
  const below = tilesOf(screens[current]).at(-1).getBoundingClientRect().bottom - one(".controls").getBoundingClientRect().top;
  if (below > 1 && scrollY + innerHeight < document.documentElement.scrollHeight - 1) {
    scrollBy(0, 0.7 * innerHeight);
    return tell(say("This screen goes on. Check these too.", "Dit scherm loopt nog door. Controleer ook deze knipsels."));
  }
  if (tiles.length) {
    if (!(await post({ edits: [{ slot: "", change: "checked", text: tiles.map((tile) => tile.dataset.key).join(" ") }] }))) return;
    for (const tile of tiles) tile.classList.add("seen");
    undoes.push(() => (tiles.forEach((tile) => tile.classList.remove("seen")), show(index)));
  }
  const open = [...screens.keys()].filter((at) => unseen(screens[at]).length);
  await show(open.find((at) => at > index) ?? open[0] ?? index);
  one("#status").append(" ", open.length ? one("#progress").textContent : say(
    "Everything is checked. The list of documents shows how well it was read.",
    "Alles is gecontroleerd. In de lijst van documenten staat hoe goed er is gelezen.",
  ));
}

function startCorrecting(tile) {
  correcting = tile;
  one("#place").textContent = one(`.place .${document.documentElement.lang}`, tile).textContent;
  entry.value = tile.dataset.text;
  drawContext(one("#context"), tile).catch(() => (one("#context").width = 0));
  dialog.showModal();
  entry.select();
}

async function correct(tile, text) {
  const [index, before] = [current, { text: tile.dataset.text, note: one("ins", tile).textContent, classes: tile.className }];
  if (text === before.text) return;
  if (!(await post({ edits: [{ ...JSON.parse(tile.dataset.address), change: "text", text: text + tile.dataset.rest }] }))) return;
  const set = ({ text, note, classes }) => {
    [tile.dataset.text, one("ins", tile).textContent, tile.className] = [text, note, classes];
    showProgress();
  };
  set({ text, note: `→ ${text || say("empty", "leeg")}`, classes: "tile seen" });
  undoes.push(() => (set(before), show(index)));
  one("#confirm").focus();
}

async function undo() {
  if (!undoes.length) return tell(say("There is nothing to undo on this page.", "Op deze pagina is niets ongedaan te maken."));
  if (!(await post({ undo: null }))) return;
  await undoes.pop()();
  tell(say("Undone.", "Ongedaan gemaakt."));
}

function move(from, key) {
  const tiles = tilesOf(screens[current]);
  const direction = /Up|Left/.test(key) ? -1 : 1;
  if (!from) return tiles[0].focus();
  if (/Left|Right/.test(key)) return tiles[tiles.indexOf(from) + direction]?.focus();
  const { x, y, height } = from.getBoundingClientRect();
  const distance = (box) => ((box.y - y) * direction > height / 2 ? 100 * Math.abs(box.y - y) + Math.abs(box.x - x) : Infinity);
  const distances = tiles.map((tile) => distance(tile.getBoundingClientRect()));
  const nearest = Math.min(...distances);
  if (nearest < Infinity) tiles[distances.indexOf(nearest)].focus();
}

const ACTIONS = { confirm: confirmScreen, back: () => show(current - 1), next: () => show(current + 1), undo };
const LETTERS = { enter: "confirm", b: "back", n: "next", u: "undo" };

document.addEventListener("keydown", (event) => {
  const { target } = event;
  if (dialog.open || event.altKey || event.isComposing) return;
  const key = event.key.toLowerCase();
  const tile = target.closest(".tile");
  const isUndo = key === "z" && (event.ctrlKey || event.metaKey);
  if (target.matches("input")) {
    if (key !== "enter") return;
    one("#confirm").focus();
  } else if (isUndo) busyWith(undo);
  else if (event.ctrlKey || event.metaKey) return;
  else if (key.startsWith("arrow")) move(tile, event.key);
  else if (key === "e" && tile) startCorrecting(tile);
  else if (key === "escape") one("#confirm").focus();
  else if (!LETTERS[key] || (key === "enter" && target.matches("a, button:not(#confirm)"))) return;
  else if (!event.repeat) busyWith(ACTIONS[LETTERS[key]]);
  event.preventDefault();
});

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.matches(".tile")) startCorrecting(button);
  else if (button?.id === "cancel") dialog.close();
  else if (button?.id === "language") showProgress();
  else if (ACTIONS[button?.id]) busyWith(ACTIONS[button.id]);
});

one("form", dialog).addEventListener("submit", (event) => {
  event.preventDefault();
  busyWith(() => (dialog.close(), correct(correcting, entry.value.trim())));
});

one("#who").value = remembered.get("who") || one("#who").value;
one("#who").addEventListener("change", ({ target }) => remembered.set("who", target.value));
busyWith(() => show(Math.max(0, screens.findIndex((screen) => unseen(screen).length))));
