// Giving a sheet its status.
{
  /** The sheet of a button or else, for a key, the sheet in view: by preference the one being worked on. */
  const sheetOf = (button) => {
    if (button) return button.closest(".procedure");
    const share = (sheet) => {
      const { top, bottom } = sheet.getBoundingClientRect();
      return Math.min(bottom, innerHeight) - Math.max(top, 0);
    };
    const inView = all("section.procedure").filter((sheet) => share(sheet) > innerHeight / 8);
    return inView.find((sheet) => sheet.id === at.key?.section || sheet.contains(document.activeElement))
      ?? inView.sort((a, b) => share(b) - share(a))[0];
  };

  const give = (sheet, status, remark = "") => {
    const line = () => one(`#${CSS.escape(sheet.id)} .proofreading button`);
    const hadFocus = one(".proofreading", sheet).contains(document.activeElement);
    const edit = { procedure: sheet.dataset.procedure, slot: "", change: status, text: remark };
    send(() => ({ edits: [edit] }), { typed: remark, then: () => hadFocus && line()?.focus({ preventScroll: true }) });
  };

  for (const status of ["proofread", "validated", "not-proofread", "question"]) {
    actions[status] = (button) => {
      const sheet = sheetOf(button);
      if (!sheet) return tell([say("Go to a sheet first.", "Ga eerst naar een blad.")]);
      if (status !== "question") return give(sheet, status);
      one("form.question", sheet).hidden = false;
      one("form.question input", sheet).focus();
    };
  }
  Object.assign(LETTERS, { g: "proofread", v: "validated", q: "question" });

  document.addEventListener("keydown", (event) => {
    const form = event.target.closest("form.question");
    if (!form) return;
    event.stopPropagation();
    if (event.key !== "Escape") return;
    form.hidden = true;
    one('[data-do="question"]', form.parentElement).focus();
  }, true);

  document.addEventListener("submit", (event) => {
    if (!event.target.matches("form.question")) return;
    event.preventDefault();
    give(event.target.closest(".procedure"), "question", one("input", event.target).value);
  });
}
