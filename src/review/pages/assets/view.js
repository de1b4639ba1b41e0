// Finding things on the page, showing their source, and taking over the server's new page.

const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const numbers = (text) => text.split(" ").map(Number);
const say = (en, nl) => (document.documentElement.lang === "nl" ? nl : en);

/** Names a cell in a way that outlives a new rendering, and a change of its step's label. */
function keyOf(cell) {
  const step = cell.closest(".step")?.dataset.index;
  return { section: cell.closest("section").id, step: step && Number(step), slot: cell.dataset.cell };
}

function scopeOf({ section, step }) {
  const whole = document.getElementById(section);
  return step === undefined ? whole : whole && one(`.step[data-index="${step}"]`, whole);
}

function cellOf(key) {
  const scope = key && scopeOf(key);
  const cells = scope ? all(`[data-cell="${key.slot}"]`, scope) : [];
  return cells.find((cell) => key.step !== undefined || !cell.closest(".step"));
}

/** The place as the server knows it. */
function addressOf(key) {
  const procedure = document.getElementById(key.section)?.dataset.procedure;
  return { procedure, step: key.step === undefined ? undefined : scopeOf(key)?.dataset.step ?? "", slot: key.slot };
}

/** The line and the column in a slot's name, from 1; 0 for what it lacks. */
function coordinates({ slot }) {
  const [, line, column] = slot.match(/^line (\d+)(?: column (\d+))?/) ?? [];
  return { line: Number(line ?? 0), column: Number(column ?? 0) };
}

/** The cell that a finding is about. It stands under its step, or under the head. */
function keyOfFinding(card) {
  if (!card.dataset.target || !card.closest(".procedure")) return undefined;
  let above = card.closest("tbody");
  while (above?.matches(".remark")) above = above.previousElementSibling;
  const step = above?.dataset.index;
  return { section: card.closest("section").id, step: step && Number(step), slot: card.dataset.target };
}

const isVisible = (cell) => !cell.closest("details:not([open])");
const visibleCells = (within) => all("[data-cell]", within).filter(isVisible);

function cellBeside(cell, direction) {
  const cells = direction > 0 ? all("[data-cell]") : all("[data-cell]").reverse();
  return cells.slice(cells.indexOf(cell) + 1).find(isVisible);
}

function cellAbove(cell, direction) {
  const from = cell.getBoundingClientRect();
  const x = from.left + Math.min(from.width / 2, 30);
  const inSection = visibleCells(cell.closest("section"));
  const distances = inSection.map((other) => {
    const to = other.getBoundingClientRect();
    const down = (to.top - from.top) * direction;
    const across = Math.max(to.left - x, x - to.right, 0);
    return down < 4 ? Infinity : down + 20 * across;
  });
  const nearest = Math.min(...distances);
  return nearest < Infinity ? inSection[distances.indexOf(nearest)] : cellBeside(inSection.at(direction > 0 ? -1 : 0), direction);
}

/** Brings a cell out from under the table's header, as far as `kept` stays above the edit panel. */
function reveal(cell, kept) {
  const header = cell?.closest("tbody")?.parentElement.tHead;
  if (!header) return;
  const hidden = header.getBoundingClientRect().bottom - cell.getBoundingClientRect().top + 8;
  const room = one("#edit-panel").getBoundingClientRect().top - kept.getBoundingClientRect().bottom - 8;
  scrollBy(0, -Math.max(0, Math.min(hidden, room)));
}

function place(element, [x, y, width, height], [left, top, across, down]) {
  const percent = (part, whole) => `${(100 * part) / whole}%`;
  Object.assign(element.style, {
    left: percent(x - left, across), top: percent(y - top, down),
    width: percent(width, across), height: percent(height, down),
  });
}

/** Marks a cell in the source beside the table, and returns a close view of it. */
function showSource(cell) {
  for (const old of all(".here")) old.matches("i") ? old.remove() : old.classList.remove("here");
  const neighbours = cell ? all("[data-at]", cell.closest(".step") ?? cell) : [];
  const at = cell?.dataset.at ?? neighbours[0]?.dataset.at;
  const pane = cell && one(".source", cell.closest(".pair") ?? cell.closest("section"));
  if (!at || !pane) return "";
  const [number, ...box] = numbers(at);
  const holder = one(`[data-page="${number}"], [data-line="${number}"]`, pane);
  if (!holder) return "";
  const [mark, view] = holder.dataset.page ? markOnPage(holder, box) : markInLine(holder, box[0]);
  scanViewer.show(mark);
  return view;
}

/** The cell at a point of a page, or close to it: a box hugs its ink. Of boxes within each other, the smallest. */
function cellOnPage({ page, x, y }) {
  const near = all(`[data-cell][data-at^="${page} "]`).flatMap((cell) => {
    const [, left, top, width, height] = numbers(cell.dataset.at);
    const distance = Math.hypot(Math.max(left - x, x - left - width, 0), Math.max(top - y, y - top - height, 0));
    return distance <= Math.min(width, height) ? { cell, distance, area: width * height } : [];
  });
  return near.sort((a, b) => a.distance - b.distance || a.area - b.area)[0]?.cell;
}

/** The cell that was read from a part of a transcript's line. */
function cellInLine(part) {
  const line = part.parentElement;
  return one(`[data-cell][data-at="${line.dataset.line} ${[...line.children].indexOf(part)}"]`);
}

function markOnPage(figure, box) {
  const page = [0, 0, ...numbers(figure.dataset.size)];
  const mark = Object.assign(document.createElement("i"), { className: "here" });
  const view = one(".window", figure).cloneNode();
  view.append(one("img", figure).cloneNode(), mark.cloneNode());
  place(mark, box, page);
  one(".window", figure).append(mark);

  const [x, y, width, height] = box;
  const shape = 6;
  const across = Math.max(Math.min(page[2], page[3]) / 2.5, width * 1.05, height * 1.2 * shape);
  const frame = [x + (width - across) / 2, y + (height - across / shape) / 2, across, across / shape];
  view.style.cssText = `aspect-ratio:${shape};max-width:38rem`;
  place(view.firstChild, page, frame);
  place(view.lastChild, box, frame);
  return [mark, view];
}

function markInLine(line, cell) {
  (line.children[cell] ?? line).classList.add("here");
  const view = line.parentElement.cloneNode();
  view.append(line.cloneNode(true));
  if (line.textContent.length > 100) for (const other of all("span:not(.here)", view)) other.textContent &&= "…";
  return [line, view];
}

/** For each section, the server's print of what it holds. */
const prints = new WeakMap(one("main").dataset.prints.split(" ").map((print, index) => [one("main").children[index], print]));

const parsed = (html) => Object.assign(document.createElement("template"), { innerHTML: html }).content.firstChild;

/** Replaces the sections that have changed. The element that `steady` gives keeps its place on the screen. */
function adopt({ revision, figures, offers, sections }, steady) {
  const main = one("main");
  const before = steady()?.getBoundingClientRect().top;
  const olds = [...main.children];
  const fresh = sections.map(([print, html]) => {
    const section = olds.find((old) => prints.get(old) === print) ?? parsed(html);
    const old = !section.isConnected && document.getElementById(section.id);
    prints.set(section, print);
    if (old) {
      const open = all("details[open]", old).map((details) => details.className);
      for (const details of all("details", section)) details.open ||= open.includes(details.className);
    }
    return section;
  });
  for (const old of olds) if (!fresh.includes(old)) old.remove();
  fresh.forEach((section, index) => section.isConnected || main.insertBefore(section, main.children[index] ?? null));
  one("#figures").replaceWith(parsed(figures));
  one("#offers").replaceWith(parsed(offers));
  main.dataset.revision = revision;
  scanViewer.equip();
  const after = steady()?.getBoundingClientRect().top;
  if (before !== undefined && after !== undefined) scrollBy(0, after - before);
}

let fading;

/** A refusal stays until the next message. */
function tell(content, refused = false) {
  const status = one("#status");
  status.replaceChildren(...content);
  status.classList.toggle("refused", refused);
  clearTimeout(fading);
  if (!refused) fading = setTimeout(() => status.replaceChildren(), 6000);
}
