// Draws the posts' frames. It knows what apparatus looks like, and nothing of how it behaves.
"use strict";

const Frame = (() => {
  const padlock = `<g transform="translate(9 -14)"><path class="moves shackle wire" d="M0 0v-5a4 4 0 0 1 8 0v5"/>
    <rect class="brass" x="-2" width="12" height="10" rx="1.5"/></g>`;
  const keyhole = `<g class="moves keyhole"><rect class="iron" x="-24" y="-10" width="18" height="20" rx="3"/></g>`;
  const venster = ["-22 -32 44 52", `
    <g class="moves plunger"><rect class="steel" x="-2" y="-28" width="4" height="14"/>
      <rect class="brass" x="-8" y="-31" width="16" height="5" rx="2.5"/></g>
    <circle class="brass" r="18"/><circle class="glass" r="13.5"/><path class="gleam" d="M-9-4a10 10 0 0 1 6-6"/>`];

  // For each kind: its tier, its view box and its drawing, with the pivot at the origin.
  const KINDS = {
    indicator: ["shelf", "-22 -13 44 26", `<rect class="brass" x="-16" y="-12" width="32" height="24" rx="3"/>
      <rect class="glass" x="-12" y="-8" width="24" height="16" rx="1"/>`],
    lamp: ["shelf", "-22 -13 44 26", `<circle class="steel" r="12"/><circle class="glass" r="9"/>
      <path class="gleam" d="M-5-2a6 6 0 0 1 3-3"/>`],
    bell: ["shelf", "-22 -13 44 26", `<circle class="iron" cy="9" r="3"/>
      <path class="brass" d="M-12 8c4-4 1-19 12-19s8 15 12 19z"/><path class="moves sound" d="M-15-9q-5 6-3 13M15-9q5 6 3 13"/>`],
    button: ["shelf", "-22 -13 44 26", `<circle class="brass" r="11"/><circle class="iron" r="6.5"/>`],
    venster: ["block", ...venster],
    "block-venster": ["block", ...venster],
    krukje: ["locking", "-22 -26 44 42", `<path fill="none" stroke="#d8b866" stroke-dasharray="1 4" d="M-19-13A23 23 0 0 1 19-13"/>
      <circle class="brass" r="12"/>
      <g class="moves crank"><path class="steel" d="M-4.5 0l2-18h5l2 18a4.5 4.5 0 0 1-9 0"/><circle class="steel" cy="-19" r="5"/></g>
      <circle class="iron" r="2"/>`],
    knop: ["locking", "-22 -26 44 42", `<path stroke="#d8b866" d="M0-22v4M-15-19l3 3M15-19l-3 3M-21-3h4M21-3h-4"/>
      <g transform="translate(0 -3)"><circle class="brass" r="15"/>
      <g class="moves crank"><circle class="iron" r="12"/><path fill="#fff" d="M0-12l4 7H1.5V9h-3V-5H-4z"/></g></g>`],
    handel: ["levers", "-18 -30 36 60", `<rect class="iron" x="-7" y="-14" width="14" height="28" rx="4"/>
      <path stroke="#79807d" d="M-4-13v26M4-13v26"/>
      <g class="moves lever"><path class="steel" d="M-2 3v-20h-1v-10a3 3 0 0 1 6 0v10H2V3z"/>
      <rect class="badge" x="-4.5" y="-16" width="9" height="11" rx="1"/></g><circle class="brass" r="2.5"/>`],
    signal: ["outside", "-14 -22 44 54", `<path class="wire" d="M0-12v44"/>
      <g class="moves arm red"><rect x="-5" y="-2.5" width="26" height="5"/><circle cx="22" r="5"/></g>
      <circle class="iron" r="1.5"/><circle class="glass" cx="5" cy="13" r="3.5"/>`],
    barrier: ["outside", "-6 -42 44 54", `<path class="wire" d="M0 0v12M38 3v9"/>
      <g class="moves boom"><path stroke="#fff" stroke-width="4" d="M0 0h40"/>
      <path stroke="#cf3a25" stroke-width="4" stroke-dasharray="6" d="M0 0h42"/><rect class="iron" x="-8" y="-3.5" width="8" height="7"/></g>`],
    bridge: ["outside", "-6 -42 44 54", `<path fill="#5b9ac4" d="M0 7h32v5H0z"/><path class="iron" d="M-8 0h8v12h-8zM32 0h8v12h-8z"/>
      <path class="moves deck wire" d="M0 0h33l-6-9H6zM6-9l5 9 5.5-9L22 0l5-9"/>`],
    points: ["outside", "-22 -34 44 54", `<path class="wire" d="M-22 17h44M-14 17L6 5h16"/>${padlock}`],
    derailer: ["outside", "-22 -34 44 54", `<path class="wire" d="M-22 17h44"/><path class="red" d="M-14 16l14-12v12z"/>${padlock}`],
    key: ["keys", "-22 -12 44 24", `<g class="moves key"><path class="brass" fill-rule="evenodd"
      d="M-16-2H3a8 8 0 1 1 0 4H-7v5h-3V4h-2v3h-4zM11-3.5a3.5 3.5 0 1 0 .1 0"/></g>${keyhole}`],
    bolt: ["keys", "-22 -12 44 24", `<path class="moves key steel" d="M-18-3h30v-5h5V8h-5V3h-30z"/>${keyhole}`],
  };
  const TIERS = ["outside", "shelf", "block", "locking", "levers", "keys"];
  const LONGEST_PLATE = 4;
  const MOST_IDLE_IN_A_ROW = 2;

  function element(tag, className, text = "") {
    return Object.assign(document.createElement(tag), { className, textContent: text });
  }

  // The throws of one krukje or knop are separate devices, but one thing to look at.
  function plateOf(device) {
    const turns = device.kind === "krukje" || device.kind === "knop";
    return turns ? device.name.replace(/(?<=^\d+)[LR]$/, "") : device.name;
  }

  function groupIntoParts(devices, touched) {
    const parts = new Map();
    const add = (post, kind, plate, number, follows) => {
      const key = JSON.stringify([post, kind, plate, follows]);
      if (!parts.has(key)) parts.set(key, { post, kind, plate, follows, numbers: [] });
      parts.get(key).numbers.push(number);
    };
    const namesSignals = [...touched].some((number) => devices[number].kind === "signal");
    devices.forEach((device, number) => {
      const isOnFrame = ["block", "locking", "levers"].includes(KINDS[device.kind][0]);
      if (!touched.has(number) && !isOnFrame) return;
      add(device.post, device.kind, plateOf(device), number, false);
      // Where the sheet names only the seinhandel, its signal is drawn as following it.
      if (device.worksSignal && touched.has(number) && !namesSignals) add(null, "signal", device.name, number, true);
    });
    const field = (part) => devices[part.numbers[0]].field ?? Infinity;
    return [...parts.values()].sort((a, b) => field(a) - field(b) || a.plate.localeCompare(b.plate));
  }

  function drawPart(part, devices, touched, moving) {
    const [, viewBox, drawing] = KINDS[part.kind];
    const device = devices[part.numbers.find((number) => touched.has(number)) ?? part.numbers[0]];
    const node = element("a", "part");
    node.innerHTML = `<svg viewBox="${viewBox}" aria-hidden="true">${drawing}</svg>`;
    node.append(element("span", "plate", part.plate), element("span", "state"));
    Object.assign(node, { href: device.link, title: device.label });
    Object.assign(node.dataset, { post: part.post ?? "", kind: part.kind, name: part.plate });
    const isAny = (set) => part.numbers.some((number) => set.has(number));
    const isWordy = part.plate.length > LONGEST_PLATE;
    node.classList.toggle("signal-handel", device.worksSignal);
    node.classList.toggle("wordy", isWordy && isAny(touched));
    if (!isAny(touched)) {
      node.classList.add("idle");
      node.tabIndex = -1;
      node.ariaHidden = "true";
    } else if (!isAny(moving) && !isWordy && ["handel", "krukje", "knop"].includes(part.kind)) {
      node.classList.add("still");
    }
    return node;
  }

  function panelOf(part) {
    if (part.post !== null) return `Post ${part.post}`;
    return KINDS[part.kind][0] === "keys" ? "Keys" : "Outside";
  }

  function drawPanel(heading, parts) {
    const section = element("section", "post");
    section.append(element("h2", "", heading));
    for (const tier of TIERS) {
      const nodes = parts.filter((part) => KINDS[part.kind][0] === tier).map((part) => part.node);
      const isIdle = (node) => node.classList.contains("idle");
      if (nodes.every(isIdle)) continue;
      // A long stretch of idle devices is shortened, so that the posts fit side by side.
      let idle = 0;
      const shown = nodes.filter((node) => (idle = isIdle(node) ? idle + 1 : 0) <= MOST_IDLE_IN_A_ROW);
      section.appendChild(element("div", `tier ${tier}`)).append(...shown);
    }
    return section;
  }

  function showPart(part, devices, positions) {
    const known = part.numbers.filter((number) => positions.has(number));
    const number = known.find((n) => positions.get(n).model.is === "reversed") ?? known[0];
    if (number === undefined) return;
    let { model, caption } = positions.get(number);
    if (part.follows) {
      caption = model.is === "reversed" ? "clear" : "stop";
      model = { is: caption };
    }
    const suffix = model.is === "reversed" ? devices[number].name.slice(part.plate.length) : "";
    const side = { L: "left", R: "right" }[suffix];
    Object.assign(part.node.dataset, { is: model.is, with: model.with ?? "", side: side ?? model.with ?? "" });
    part.node.querySelector(".state").textContent = side ? (model.with ? `${suffix} ${caption}` : side) : caption;
  }

  // Fills `stage` with the posts that have a `touched` device, and returns the function that sets them.
  function draw(stage, devices, touched, moving) {
    const parts = groupIntoParts(devices, touched);
    for (const part of parts) part.node = drawPart(part, devices, touched, moving);
    const panels = [...new Set(parts.filter((part) => part.numbers.some((n) => touched.has(n))).map(panelOf))];
    panels.sort((a, b) => b.startsWith("Post") - a.startsWith("Post") || a.localeCompare(b));
    stage.replaceChildren(...panels.map((name) => drawPanel(name, parts.filter((part) => panelOf(part) === name))));

    return (positions, changed, named) => {
      for (const part of parts) {
        showPart(part, devices, positions);
        part.node.classList.toggle("changed", part.numbers.some((number) => changed.has(number)));
        part.node.classList.toggle("named", part.numbers.some((number) => named.has(number)));
      }
    };
  }

  return { draw, element };
})();
