// Sends what a word means, and shows the lists as they are then.
{
  const one = (selector, within = document) => within?.querySelector(selector);
  const [main, status] = [one("main"), one("#status")];
  /** The field that a known word goes into. */
  let field;

  function both({ en, nl }) {
    const span = (className, textContent) => Object.assign(document.createElement("span"), { className, textContent });
    return [span("en", en), span("nl", nl)];
  }

  function tell(message, isRefusal, undo) {
    status.replaceChildren(...both(message));
    status.classList.toggle("refused", isRefusal);
    if (!undo) return;
    const button = Object.assign(document.createElement("button"), { id: "undo", onclick: () => send(undo) });
    button.append(...both({ en: "Undo", nl: "Ongedaan maken" }));
    status.append(button);
  }

  /** Keeps the reviewer's place, and what was typed for other words. */
  function show(lists) {
    const cards = () => [...document.querySelectorAll(".word")];
    const old = cards();
    const place = old.findIndex((card) => card.contains(field));
    one("#lists").outerHTML = lists;
    for (const card of old) one(`#${card.id} form`)?.replaceWith(one("form", card));
    const next = cards().at(Math.min(Math.max(place, 0), cards().length - 1));
    one("[name=meaning]", next ?? null)?.focus({ preventScroll: place < 0 });
  }

  async function send(answer) {
    if (main.ariaBusy === "true") return;
    main.ariaBusy = true;
    try {
      const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(answer) };
      const response = await fetch("teach", request);
      const { message, undo, lists } = await answerOf(response, "message");
      if (lists) show(lists);
      tell(message, !response.ok, undo);
    } catch {
      tell({
        en: "No answer came. Is `bvs review` still running?",
        nl: "Er kwam geen antwoord. Draait `bvs review` nog?",
      }, true);
    }
    main.ariaBusy = false;
  }

  document.addEventListener("focusin", ({ target }) => (field = target.form?.elements.meaning ?? field));
  document.addEventListener("submit", (event) => {
    event.preventDefault();
    const { word, meaning } = event.target.elements;
    const is = event.submitter.value;
    send({ word: word.value, is, meaning: is === "means" ? meaning.value : "" });
  });
  document.addEventListener("click", ({ target }) => {
    const forgotten = target.closest("[data-forget]");
    if (forgotten) send({ word: forgotten.dataset.forget });
    if (!target.matches("#known button") || !field?.isConnected) return;
    field.value = `${field.value} ${target.textContent}`.trim();
    field.focus();
  });
  const linked = document.getElementById(location.hash.slice(1));
  field = one("[name=meaning]", linked ?? document);
  addEventListener("load", () => field?.focus({ preventScroll: true }));
}
