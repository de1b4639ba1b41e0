// Cuts a cell out of its page. A cell is far wider than its ink, so the blank paper is left off.

/** Anything darker than this part of the paper counts as ink, so that a faint figure stays in view. */
const INK = 0.8;
/** A row or a column with this share of ink is a ruled line. */
const RULED = 0.85;
/** How much of a sentence is shown with its post letter, in heights of the line. */
const SENTENCE_START = 1.5;

const pageWidths = new Map(document.querySelector("main").dataset.widths.split(" ").map((pair) => pair.split(":").map(Number)));
const pictures = new Map();

/** Of typed text, near enough, on a page of any resolution. */
const lineHeight = (image) => Math.min(image.naturalWidth, image.naturalHeight) / 50;

function picture(page) {
  if (!pictures.has(page)) {
    pictures.set(page, new Promise((resolve, reject) => {
      const image = Object.assign(new Image(), { src: `pages/${page}.jpg`, onload: () => resolve(image), onerror: reject });
    }));
  }
  return pictures.get(page);
}

/** The page's picture, and the cell's box in it. */
async function located(tile) {
  const [page, ...box] = tile.dataset.at.split(" ").map(Number);
  const image = await picture(page);
  return [image, box.map((length) => Math.max(1, Math.round((length * image.naturalWidth) / pageWidths.get(page))))];
}

function cut(canvas, image, [x, y, width, height]) {
  Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  context.drawImage(image, x, y, width, height, 0, 0, width, height);
  return context;
}

/** The box around the ink of a cell, with a margin, or the whole cell if none is found. */
function inked(image, box, isSentence) {
  const [left, top, width, height] = box;
  const { data } = cut(document.createElement("canvas"), image, box).getImageData(0, 0, width, height);
  const grey = Uint8Array.from({ length: width * height }, (_, index) => data[4 * index + 1]);
  const dark = INK * grey.toSorted()[Math.floor(0.7 * grey.length)];
  const [xs, ys] = [width, height].map((length) => [...Array(length).keys()]);
  const inRow = (y, columns) => columns.filter((x) => grey[y * width + x] < dark).length;
  const inColumn = (x, rows) => rows.filter((y) => grey[y * width + x] < dark).length;
  // A rule runs along the edge, and seldom quite straight.
  const clear = (all, isRuled) => {
    const edge = Math.ceil(Math.min(width, height) / 12);
    const ruled = all.filter(isRuled);
    return all.filter((at) => at >= edge && at < all.length - edge && !ruled.some((rule) => Math.abs(rule - at) <= 2));
  };
  const rows = clear(ys, (y) => inRow(y, xs) > RULED * width);
  const columns = clear(xs, (x) => inColumn(x, ys) > RULED * height);
  const across = columns.filter((x) => inColumn(x, rows) > 1);
  let down = rows.filter((y) => inRow(y, columns) > 1);
  if (!across.length || !down.length) return box;
  const line = lineHeight(image);
  let right = across.at(-1);
  if (isSentence) {
    right = Math.min(right, across[0] + SENTENCE_START * line);
    down = down.filter((y) => y < down[0] + line);
  }
  const tall = Math.max(down.at(-1) - down[0] + line / 3, 1.1 * line);
  const middle = top + (down[0] + down.at(-1)) / 2;
  return [left + across[0] - line / 2, middle - tall / 2, right - across[0] + line, tall].map(Math.round);
}

async function drawTile(tile) {
  if (tile.dataset.drawn) return;
  const [image, box] = await located(tile);
  const canvas = tile.querySelector("canvas");
  cut(canvas, image, inked(image, box, tile.dataset.rest !== ""));
  canvas.style.setProperty("--lines", canvas.height / lineHeight(image));
  tile.dataset.drawn = true;
}

/** The whole cell, framed, among its neighbours. */
async function drawContext(canvas, tile) {
  const [image, [x, y, width, height]] = await located(tile);
  const margin = Math.round(image.naturalWidth / 25);
  const context = cut(canvas, image, [x - 2 * margin, y - margin, width + 4 * margin, height + 2 * margin]);
  Object.assign(context, { strokeStyle: "#1f4580", lineWidth: 3 });
  context.strokeRect(2 * margin, margin, width, height);
}
