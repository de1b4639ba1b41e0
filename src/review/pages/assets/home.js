// The review page without its server: shows the journal on the page as it was exported.

function homeElement(name, className, ...content) {
  const element = Object.assign(document.createElement(name), className ? { className } : {});
  element.append(...content);
  return element;
}

const inBothLanguages = ({ en, nl }) => [homeElement("span", "en", en), homeElement("span", "nl", nl)];

function exportedCell(main, { procedure, step, slot }) {
  const section = procedure ? all("section[data-procedure]", main).find((it) => it.dataset.procedure === procedure) : main;
  const scope = step ? section && all(".step", section).find((it) => it.dataset.step === step) : section;
  return scope && all("[data-cell]", scope).find((it) => it.dataset.cell === slot && Boolean(step) === Boolean(it.closest(".step")));
}

/** A status replaces the sheet's own, and a change to its cells sets a proofread sheet back. */
function showStatus(sheet, row) {
  const line = sheet && one(".proofreading", sheet);
  const isStatus = forms.statusChanges.includes(row.change);
  const isChange = !isStatus && row.change !== "confirm" && row.after !== row.before;
  if (!line || !(isStatus || isChange && one(".is-proofread, .is-validated", line))) return;
  const fresh = one(`template[data-status="${isStatus ? row.change : "not-proofread"}"]`).content.firstChild.cloneNode(true);
  const signature = `${row.who}, ${row.when.slice(0, 10)}${row.reason ? `: ${row.reason}` : ""}`;
  one(".hint", fresh).textContent = isStatus ? signature : "";
  one('[data-do="validated"]', fresh)?.remove();
  line.replaceWith(fresh);
}

/** The findings that are left in a part of the page. */
function badgesOf(part) {
  const nouns = { error: ["!", "error", "errors", "fout", "fouten"], doubt: ["?", "doubt", "doubts", "twijfel", "twijfels"] };
  return Object.entries(nouns).flatMap(([kind, [sign, ...words]]) => {
    const left = all(`.finding.${kind}`, part).length;
    const form = Number(left !== 1);
    const icon = homeElement("span", "sign", sign);
    icon.setAttribute("aria-hidden", true);
    return left ? homeElement("span", `badge ${kind}`, icon, ` ${left} `, ...inBothLanguages({ en: words[form], nl: words[2 + form] })) : [];
  });
}

function showEntry(main, { address, row, choice }) {
  const cell = address && exportedCell(main, address);
  const isShown = cell && ["text", "misprint"].includes(row.change);
  const after = row.after ?? "";
  if (isShown) {
    if (row.change === "text") (cell.dataset.text = after, delete cell.dataset.meant);
    else cell.dataset.meant = after;
    cell.className = "cell corrected";
    cell.replaceChildren(cell.dataset.text ?? "", ...(row.change === "text" ? [] : [" ", homeElement("span", "meant", after)]));
  }
  if (address?.procedure) showStatus(all("section[data-procedure]", main).find((it) => it.dataset.procedure === address.procedure), row);
  const sides = all(".sides [data-number]", main).filter((it) => Number(it.dataset.number) === choice);
  const cards = [...all(".finding", main).filter((it) => it.id === row.finding), ...sides.map((it) => it.closest(".finding"))];
  for (const card of cards) {
    const later = { en: "Accepted. The sheet is changed when your file comes back.", nl: "Overgenomen. Het blad wordt aangepast zodra uw bestand terug is." };
    if (isShown || row.change === "confirm") (card.closest(".remark") ?? card).remove();
    else card.replaceWith(homeElement("p", "pending", ...inBothLanguages(later)));
  }
  if (cards.length) cell?.closest(".flag")?.removeAttribute("class");
}

function listEntry(main, number, { address, row }) {
  if (!one("#decisions", main)) {
    const heading = homeElement("h2", "", ...inBothLanguages({ en: "Decisions", nl: "Beslissingen" }));
    main.append(Object.assign(homeElement("section", "narrow", heading, homeElement("table", "list", homeElement("tbody", ""))), { id: "decisions" }));
  }
  const texts = ["text", "misprint"].includes(row.change)
    ? [" ", homeElement("span", "change", homeElement("del", "", row.before ?? ""), " → ", homeElement("ins", "", row.after ?? ""))]
    : [];
  const title = address?.procedure && exportedCell(main, { procedure: address.procedure, slot: "title" })?.textContent;
  const step = row.step ? inBothLanguages({ en: `, step ${row.step}`, nl: `, handeling ${row.step}` }) : [];
  const undo = Object.assign(homeElement("button", "", ...inBothLanguages({ en: "Undo", nl: "Ongedaan maken" })), { type: "button" });
  Object.assign(undo.dataset, { do: "undo", number });
  one("#decisions tbody", main).prepend(homeElement("tr", "",
    homeElement("td", "where", String(number)),
    homeElement("td", "", homeElement("span", "what", ...inBothLanguages(forms.changes[row.change]), ...texts), homeElement("small", "", title ?? "", ...step)),
    homeElement("td", "", row.who, homeElement("small", "", `${row.when.slice(0, 16).replace("T", " ")} UTC`), homeElement("small", "", row.reason ?? "")),
    homeElement("td", "action", undo),
  ));
}

/** What the server would have answered, but for the routes. */
function homeUpdate() {
  const main = asExported.cloneNode(true);
  journal.decisions.forEach((entries, index) => entries.forEach((entry) => (showEntry(main, entry), listEntry(main, numberOf(index), entry))));
  const sheets = all("section.procedure", main);
  all("#contents tbody tr", main).forEach(({ cells }, index) => {
    cells[2].replaceChildren(...badgesOf(sheets[index]));
    cells[4].replaceChildren(one(".proofreading .badge", sheets[index]).cloneNode(true));
  });
  const figures = one("#figures").cloneNode();
  figures.append(...badgesOf(main));
  showUnsent();
  // A section is its own print: those that read as before stay in place.
  const sections = [...main.children].map(({ outerHTML }) => [outerHTML, outerHTML]);
  return { revision: main.dataset.revision, figures: figures.outerHTML, offers: one("#offers").outerHTML, sections };
}

function showUnsent() {
  one("#unsent").textContent = hasUnsent() ? journal.decisions.length : "";
}

function refusalOf(error) {
  if (!(error instanceof Refused)) throw error;
  return { refusal: error.refusal };
}

const FORGETFUL = {
  en: "This browser cannot remember your work: click “Save my work” before you close the page",
  nl: "Deze browser kan uw werk niet onthouden: klik op ‘Mijn werk opslaan’ voordat u de pagina sluit",
};

deliver = async (request) => {
  try {
    record(request);
  } catch (error) {
    return refusalOf(error);
  }
  return { update: homeUpdate(), warning: isRemembered ? undefined : FORGETFUL };
};

takeFile = async (file) => {
  try {
    const count = resume(await file.text());
    return { update: homeUpdate(), report: { en: `Decisions read: ${count}.`, nl: `Ingelezen beslissingen: ${count}.` } };
  } catch (error) {
    return refusalOf(error);
  }
};

actions.structure = () => tell([say(notAtHome().refusal.en, notAtHome().refusal.nl).replace(/^./, (first) => first.toUpperCase()), "."], true);

actions["hand-in"] = async () => {
  await queue;
  recallJournal();
  if (!journal.decisions.length) return tell([say("You have not decided anything yet.", "U hebt nog niets beslist.")]);
  const who = journal.decisions.at(-1)[0].row.who;
  const name = `${`${forms.heading.document}-${who}`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 80)}.json`;
  const href = URL.createObjectURL(new Blob([returnedFile()], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  journal.sent = JSON.stringify(journal.decisions);
  keepJournal();
  showUnsent();
  tell([say(`Your work is in “${name}”, among your downloads. Send that file back.`, `Uw werk staat in ‘${name}’, bij uw downloads. Stuur dat bestand terug.`)]);
  clearTimeout(fading);
};

function showJournal() {
  recallJournal();
  adopt(homeUpdate(), () => null);
  mark();
}

addEventListener("storage", ({ key }) => key?.endsWith(journalName) && showJournal());
addEventListener("beforeunload", (event) => !isRemembered && hasUnsent() && event.preventDefault());
showJournal();
