// Spells out the conflict under the pointer.
"use strict";

(() => {
  const rows = document.querySelectorAll(".matrix tbody tr");

  function explain(event) {
    const cell = event.target.closest("td.x");
    if (!cell) return;
    const column = [...cell.parentNode.querySelectorAll("td")].indexOf(cell);
    const [first, second] = [cell.parentNode, rows[column]].map((row) => row.dataset.route);
    const devices = Object.assign(document.createElement("b"), { textContent: cell.title });
    document.getElementById("conflict").replaceChildren(devices, `: ${first} excludes ${second}`);
  }

  for (const type of ["pointerover", "click"]) document.querySelector(".matrix").addEventListener(type, explain);
})();
