// Finds the entries of SEARCH_INDEX that have every word asked for.
"use strict";

(() => {
  const MOST_RESULTS = 60;
  const KINDS = ["station", "sheet", "device", "step", "text"];
  const query = document.getElementById("query");
  const results = document.getElementById("results");

  // Lower case, no accents, and a space around each word.
  const fold = (text) =>
    ` ${text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/[^\p{L}\p{N}°]+/gu, " ").trim()} `;

  // A word may be the start of a longer one, but 7 does not find 70.
  const patternOf = (word) => new RegExp(` ${word}${/\d$/.test(word) ? "(?!\\d)" : ""}`);

  function find(asked) {
    const patterns = asked.trim().split(" ").map(patternOf);
    const hasAll = (text) => patterns.every((pattern) => pattern.test(text));
    const matches = SEARCH_INDEX.filter((entry) => {
      entry.own ??= fold(`${entry.title} ${entry.words}`);
      entry.all ??= entry.own + fold(entry.context);
      return hasAll(entry.all) && patterns.some((pattern) => pattern.test(entry.own));
    });
    const closeness = (entry) => (entry.own.includes(asked) ? 0 : hasAll(entry.own) ? 1 : 2);
    return matches.sort((a, b) => closeness(a) - closeness(b) || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  }

  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  function show() {
    const asked = fold(query.value);
    results.hidden = asked.trim() === "";
    if (results.hidden) return;
    const found = find(asked);
    const items = found.slice(0, MOST_RESULTS).map((entry) => {
      const context = [entry.kind, entry.context].filter(Boolean).join(" · ");
      return element("li", {}, element("a", { href: entry.link }, entry.title), element("small", {}, context));
    });
    const shown = found.length > items.length ? `; these are the first ${items.length}` : "";
    results.replaceChildren(
      element("p", { className: "quiet" }, `${found.length} found${shown}`),
      element("ol", { hidden: items.length === 0 }, ...items),
    );
  }

  query.addEventListener("input", show);
  query.value = new URLSearchParams(location.search).get("q") ?? query.value;
  show();
})();
