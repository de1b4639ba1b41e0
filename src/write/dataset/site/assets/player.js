// Replays the traces that the model recorded: it applies their changes, and decides nothing.
"use strict";

(() => {
  const SECONDS_A_STEP = 1.8;
  const ZOOMS = [1.4, 1.3, 1.2, 1.1, 1, 0.95, 0.9, 0.85, 0.8];
  const ENDINGS = {
    runs: ["✓", "runs: every step was possible."],
    fails: ["✗", "fails."],
    incomplete: ["?", "is incomplete."],
  };

  const byId = (id) => document.getElementById(id);
  const { element } = Frame;
  const recording = JSON.parse(byId("recording").textContent);
  const steps = byId("steps").content.children;
  const chooser = byId("paths").querySelector("select");
  const noPath = { name: "", verdict: "incomplete", rest: [], frames: [], stop: null };

  // `at` is 0 at rest, n after the n-th frame, and one more at the ending.
  let route, pathNumber, path, at, setFrames, timer;
  const last = () => path.frames.length + 1;

  function item(label, sentence, tone = "") {
    const node = element("li", "");
    const words = element("span", "words");
    words.append(element("span", "said", sentence));
    node.append(element("span", `label ${tone}`, label), words);
    return node;
  }

  function ending() {
    const [sign, sentence] = ENDINGS[path.verdict];
    const subject = byId("paths").hidden ? "The route" : "This path";
    const node = item(sign, `${subject} ${sentence} ${path.stop?.message ?? ""}`, path.verdict);
    const step = path.stop?.step;
    if (step) {
      const link = Object.assign(element("a", "", `See step ${step.label} on its sheet`), { href: step.link });
      node.lastChild.append(link);
    }
    return node;
  }

  function load(newRoute, newPath, step) {
    route = recording.routes[newRoute] ? newRoute : 0;
    const paths = recording.routes[route] ?? [];
    pathNumber = paths[newPath] ? newPath : 0;
    path = paths[pathNumber] ?? noPath;

    [...byId("routes").children].forEach((chip, index) => (chip.ariaCurrent = index === route ? "true" : null));
    byId("paths").hidden = paths.length < 2;
    chooser.replaceChildren(...paths.map((p, i) => new Option(`${ENDINGS[p.verdict][0]} ${p.name || i + 1}`)));
    chooser.selectedIndex = pathNumber;

    const items = path.frames.map((frame) => steps[frame.step].cloneNode(true));
    byId("trace").replaceChildren(item("·", "Everything is at rest."), ...items, ending());
    const moving = new Set(path.frames.flatMap((frame) => frame.changes.map(([device]) => device)));
    const touched = new Set([...path.rest.map(([device]) => device), ...moving]);
    setFrames = Frame.draw(byId("stage"), recording.devices, touched, moving);
    byId("position").max = last();
    show(step);
    fit();
  }

  // Draws the posts as large as lets them all be seen at once. On a phone the heading gives way.
  function fit() {
    const [stage, player] = [byId("stage"), document.querySelector(".player")];
    const isStacked = byId("trace").offsetWidth === player.offsetWidth;
    const room = document.querySelector(".console").offsetTop - (isStacked ? 0 : player.offsetTop) - 16;
    ZOOMS.filter((zoom) => !isStacked || zoom <= 1).some((zoom) => {
      stage.style.zoom = zoom;
      return stage.offsetHeight * zoom <= room;
    });
    player.style.setProperty("--room", `${room}px`);
  }

  function show(wanted) {
    at = Math.max(0, Math.min(wanted, last()));
    const moves = [path.rest, ...path.frames.slice(0, at).map((frame) => frame.changes)].flat();
    const positions = new Map(moves.map(([device, position]) => [device, recording.positions[position]]));
    const items = [...byId("trace").children];
    const changed = new Set(path.frames[at - 1]?.changes.map(([device]) => device));
    const named = new Set(items[at].dataset.devices?.match(/\d+/g)?.map(Number));
    setFrames(positions, changed, named);

    items.forEach((node, index) => (node.ariaCurrent = index === at ? "step" : null));
    byId("trace").scrollTo({ top: items[at].offsetTop - byId("trace").clientHeight / 3 });
    byId("caption").replaceChildren(...items[at].cloneNode(true).childNodes);
    byId("position").value = at;
    byId("count").value = at === last() ? "end" : `${at} of ${path.frames.length}`;
    byId("first").ariaDisabled = byId("back").ariaDisabled = String(at === 0);
    byId("next").ariaDisabled = String(at === last());
    if (at === last()) pause();
  }

  // Moves as the reader asks, and keeps the address a link to this very moment.
  function go(wanted) {
    show(wanted);
    const fits = byId("stage").getBoundingClientRect().height < document.querySelector(".console").offsetTop;
    document.querySelector(fits ? "#stage" : "#stage .changed")?.scrollIntoView({ block: "nearest" });
    try {
      history.replaceState(null, "", `#route=${route + 1}&path=${pathNumber + 1}&step=${at}`);
    } catch {
      // Safari refuses when the slider asks too often; the address is only a convenience.
    }
  }

  function pause() {
    timer = clearInterval(timer);
    byId("play").textContent = "Play";
  }

  function playOrPause() {
    if (timer) return pause();
    timer = setInterval(() => go(at + 1), SECONDS_A_STEP * 1000);
    byId("play").textContent = "Pause";
    go(at === last() ? 0 : at + 1);
  }

  function jump(wanted) {
    pause();
    go(wanted);
  }

  function followAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    const number = (name) => parseInt(address.get(name), 10) || 0;
    pause();
    load(number("route") - 1, number("path") - 1, number("step"));
  }

  byId("first").onclick = () => jump(0);
  byId("back").onclick = () => jump(at - 1);
  byId("next").onclick = () => jump(at + 1);
  byId("play").onclick = playOrPause;
  byId("position").oninput = (event) => jump(event.target.valueAsNumber);
  byId("trace").onclick = (event) => {
    const index = [...byId("trace").children].indexOf(event.target.closest("li"));
    if (index >= 0) jump(index);
  };
  chooser.onchange = () => {
    load(route, chooser.selectedIndex, 0);
    jump(0);
  };
  addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.target.matches("input, select")) return;
    const action = {
      ArrowLeft: () => jump(at - 1),
      ArrowRight: () => jump(at + 1),
      Home: () => jump(0),
      End: () => jump(last()),
      " ": event.target.matches("button") ? null : playOrPause,
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  });
  addEventListener("resize", fit);
  addEventListener("hashchange", followAddress);
  followAddress();
})();
