// The scan viewer: zoom, pan, turn and contrast, in a pane that can be widened. It needs no server and no other script.
//
// It equips every `.pair > .source`. A page in it is a `figure.page` with `data-page`, `data-size` and a `.window` that
// holds its picture. A click on a page sends the event `scan-pick`, with the page's number and the point in its pixels.
const scanViewer = (() => {
  const ZOOM = { least: 0.5, most: 16, step: 1.5 };
  const MOST_CONTRAST = 4;
  /** The pane's part of the width, in percent. */
  const SHARE = { least: 25, usual: 45, wide: 65, most: 80, step: 5 };
  /** More contrast darkens what is below this grey, so that faint ink gains and the paper does not. */
  const PIVOT = 0.75;
  /** A pointer that moves fewer pixels than this has clicked. */
  const TREMOR = 5;

  const root = document.documentElement;
  const clamped = (value, least, most) => Math.min(Math.max(value, least), most);
  /** By the place of the pane, so that they outlive a new rendering. */
  const views = new Map();
  let share;

  function element(name, properties, ...children) {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  }

  const both = (en, nl, className = "") => [["en", en], ["nl", nl]].map(([tag, text]) => element("span", { className: `${tag} ${className}` }, text));
  const inLanguage = (en, nl) => (root.lang === "nl" ? nl : en);

  function widen(percent) {
    share = percent && Math.round(clamped(percent, SHARE.least, SHARE.most));
    root.classList.toggle("scan-resized", Boolean(share));
    root.classList.toggle("scan-wide", share > SHARE.usual);
    root.style.setProperty("--scan-share", share ?? "");
    for (const grip of document.querySelectorAll(".scan-grip")) grip.ariaValueNow = share ?? SHARE.usual;
  }

  /** Rows wrap anew at another width, and the pane must stay where it is on the screen. */
  function widenAround(pane, percent) {
    const before = pane.parentElement.getBoundingClientRect().top;
    widen(percent);
    scrollBy(0, pane.parentElement.getBoundingClientRect().top - before);
    show(pane.querySelector("i.here"));
  }

  function grip(pane) {
    const made = element("div", { className: "scan-grip", role: "separator", tabIndex: 0 });
    Object.assign(made, { ariaOrientation: "vertical", ariaValueMin: SHARE.least, ariaValueMax: SHARE.most, ariaValueNow: share ?? SHARE.usual });
    made.ariaLabel = made.title = inLanguage("Width of the source", "Breedte van de bron");
    made.onpointerdown = (event) => (event.preventDefault(), made.setPointerCapture(event.pointerId));
    made.onpointermove = ({ pointerId, clientX }) => {
      const { right, width } = pane.parentElement.getBoundingClientRect();
      if (made.hasPointerCapture(pointerId)) widenAround(pane, (100 * (right - clientX - made.offsetWidth / 2)) / width);
    };
    made.ondblclick = () => widenAround(pane);
    made.onkeydown = (event) => {
      const way = { ArrowLeft: 1, ArrowRight: -1 }[event.key];
      if (!way) return;
      event.preventDefault();
      event.stopPropagation();
      widenAround(pane, (share ?? SHARE.usual) + way * SHARE.step);
    };
    return made;
  }

  /** Puts `1.full.jpg` in the place of a reduced `1.jpg`. A folder that lacks it keeps the small one. */
  async function sharpen(figure) {
    const picture = figure.querySelector("img");
    const address = picture?.getAttribute("src") ?? "";
    if (!/(^|\/)\d+\.jpg$/.test(address) || picture.dataset.isSharpened) return;
    picture.dataset.isSharpened = true;
    try {
      await picture.decode();
      if (picture.naturalWidth >= parseInt(figure.dataset.size)) return;
      const full = element("img", { src: address.replace(/jpg$/, "full.jpg") });
      await full.decode();
      picture.src = full.src;
    } catch { /* The small picture stays. */ }
  }

  /** Where a point of the screen lies on a page as it was scanned, as parts of its width and its height. */
  function pointOn(figure, turns, x, y) {
    const box = figure.querySelector(".scan-leaf").getBoundingClientRect();
    const [across, down] = [(x - box.left) / box.width, (y - box.top) / box.height];
    return [[across, down], [down, 1 - across], [1 - across, 1 - down], [1 - down, across]][turns];
  }

  function addScanTools(pane, port, view) {
    const figures = [...port.querySelectorAll("figure.page")];
    for (const figure of figures) {
      const [width, height] = figure.dataset.size.split(" ");
      const leaf = element("div", { className: "scan-leaf" }, figure.querySelector(".window"));
      leaf.style.setProperty("--shape", width / height);
      figure.append(leaf);
    }
    const level = element("span", { className: "scan-level" });
    const slider = element("input", { type: "range", min: 1, max: MOST_CONTRAST, step: 0.25 });

    function sharpenVisible() {
      const { top, bottom } = port.getBoundingClientRect();
      const isVisible = (box) => box.bottom > top && box.top < bottom;
      if (view.zoom > 1) figures.filter((figure) => isVisible(figure.getBoundingClientRect())).forEach(sharpen);
    }

    function draw() {
      const gain = 1 + 2 * PIVOT * (view.contrast - 1);
      port.style.setProperty("--zoom", view.zoom);
      port.style.setProperty("--turns", view.turns);
      port.style.setProperty("--filter", view.contrast > 1 ? `brightness(${view.contrast / gain}) contrast(${gain})` : "none");
      port.classList.toggle("sideways", view.turns % 2 === 1);
      level.textContent = `${Math.round(100 * view.zoom)}%`;
      slider.value = view.contrast;
    }

    /** What is under the point stays there. Without a point, that is the marked cell or the middle. */
    function zoom(factor, point) {
      const { left, top, right, bottom } = port.getBoundingClientRect();
      const mark = port.querySelector("i.here")?.getBoundingClientRect();
      const middle = (box) => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
      const isInView = ([x, y]) => x > left && x < right && y > top && y < bottom;
      const [x, y] = point ?? (mark && isInView(middle(mark)) ? middle(mark) : middle({ left, top, right, bottom }));
      const leaf = (figures.find((figure) => figure.getBoundingClientRect().bottom > y) ?? figures.at(-1)).lastChild;
      const before = leaf.getBoundingClientRect();
      view.zoom = clamped(view.zoom * factor, ZOOM.least, ZOOM.most);
      draw();
      const after = leaf.getBoundingClientRect();
      const growth = after.width / before.width;
      port.scrollBy(after.left + (x - before.left) * growth - x, after.top + (y - before.top) * growth - y);
      sharpenVisible();
    }

    const set = (changes) => (Object.assign(view, changes), draw(), show(port.querySelector("i.here")));
    const tools = [
      ["-", "−", "Zoom out", "Uitzoomen", () => zoom(1 / ZOOM.step)],
      ["+", "+", "Zoom in", "Inzoomen", () => zoom(ZOOM.step)],
      ["0", "", "Reset", "Herstellen", () => set({ zoom: 1, turns: 0, contrast: 1 })],
      ["t", "", "Turn", "Draaien", () => set({ turns: (view.turns + 1) % 4 })],
      ["w", "", "Wide", "Breed", () => widenAround(pane, share > SHARE.usual ? undefined : SHARE.wide)],
    ];
    const [out, closer, ...others] = tools.map(([key, sign, en, nl, onclick]) => {
      const button = element("button", { type: "button", onclick, title: `${inLanguage(en, nl)} (${key.toUpperCase()})` });
      button.dataset.scan = key;
      button.append(sign, ...both(en, nl, sign && "scan-unseen"));
      return button;
    });
    slider.oninput = () => ((view.contrast = Number(slider.value)), draw());
    pane.prepend(element("div", { className: "scan-tools" }, out, level, closer, ...others, element("label", {}, "Contrast", slider)));

    const keys = Object.fromEntries(tools.map(([key, , , , action]) => [key, action]));
    Object.assign(keys, { "=": keys["+"], c: () => set({ contrast: (Math.floor(view.contrast) % MOST_CONTRAST) + 1 }) });
    pane.addEventListener("keydown", (event) => {
      const action = !event.ctrlKey && !event.metaKey && !event.altKey && keys[event.key.toLowerCase()];
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    });
    port.addEventListener("scroll", sharpenVisible);
    // A pinch on a touchpad arrives as the wheel with Ctrl.
    port.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoom(ZOOM.step ** clamped(-event.deltaY / 40, -1, 1), [event.clientX, event.clientY]);
    }, { passive: false });
    followMouse(port, view);
    followPinch(port, zoom);
    draw();
    requestAnimationFrame(sharpenVisible);
  }

  /** Dragging pans, and a click picks. One finger scrolls as it does anywhere. */
  function followMouse(port, view) {
    let travelled = 0;
    let last;
    port.ondragstart = () => false;
    port.onpointerdown = (event) => {
      travelled = 0;
      last = event.pointerType !== "touch" && event.target.closest(".scan-leaf") ? event : undefined;
    };
    port.onpointermove = (event) => {
      if (!last || event.buttons !== 1) return;
      const [across, down] = [last.clientX - event.clientX, last.clientY - event.clientY];
      travelled += Math.hypot(across, down);
      last = event;
      if (travelled > TREMOR) port.setPointerCapture(event.pointerId);
      port.scrollBy(across, down);
    };
    port.onclick = ({ target, clientX, clientY }) => {
      const figure = target.closest(".scan-leaf")?.parentElement;
      if (!figure || travelled > TREMOR) return;
      const size = figure.dataset.size.split(" ");
      const [x, y] = pointOn(figure, view.turns, clientX, clientY).map((part, axis) => part * size[axis]);
      figure.dispatchEvent(new CustomEvent("scan-pick", { bubbles: true, detail: { page: Number(figure.dataset.page), x, y } }));
    };
  }

  function followPinch(port, zoom) {
    let last;
    const follow = (event) => {
      const [a, b] = event.touches;
      const now = b && { apart: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY), x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2 };
      if (now && event.cancelable) event.preventDefault();
      if (now && last?.apart && event.type === "touchmove") {
        port.scrollBy(last.x - now.x, last.y - now.y);
        zoom(now.apart / last.apart, [now.x, now.y]);
      }
      last = now;
    };
    for (const type of ["touchstart", "touchmove"]) port.addEventListener(type, follow, { passive: false });
  }

  /** Gives the viewer to every pane that lacks it. Call it again after adding panes. */
  function equip() {
    document.querySelectorAll(".pair > .source").forEach((pane) => {
      if (pane.matches(".scan-viewer") || !pane.firstElementChild) return;
      const section = pane.closest("section") ?? document.body;
      const place = `${section.id} ${[...section.querySelectorAll(".source")].indexOf(pane)}`;
      if (!views.has(place)) views.set(place, { zoom: 1, turns: 0, contrast: 1, left: 0, top: 0 });
      const view = views.get(place);
      const port = element("div", { className: "scan-port", tabIndex: 0, role: "group", ariaLabel: inLanguage("Source", "Bron") }, ...pane.children);
      pane.classList.add("scan-viewer");
      pane.append(port, grip(pane));
      if (port.querySelector("figure.page")) addScanTools(pane, port, view);
      if (view.left || view.top) port.scrollTo(view.left, view.top);
      port.addEventListener("scroll", () => Object.assign(view, { left: port.scrollLeft, top: port.scrollTop }));
      // The arrows pan here, whatever they do on the rest of the page.
      port.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && event.stopPropagation());
    });
  }

  /** Pans to something in a pane, unless it is in view. */
  function show(mark) {
    const port = mark?.closest(".scan-port");
    if (!port) return;
    const [box, frame] = [mark, port].map((it) => it.getBoundingClientRect());
    const shift = (start, size, room) => (start >= 0 && start + size <= room ? 0 : start - Math.max(room - size, 0) / 2);
    port.scrollBy(shift(box.left - frame.left, box.width, port.clientWidth), shift(box.top - frame.top, box.height, port.clientHeight));
  }

  equip();
  return { equip, show };
})();
