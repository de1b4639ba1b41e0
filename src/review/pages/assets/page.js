// The page holds both languages. It follows the browser, unless the reader has chosen.
const remembered = {
  get(name) {
    try { return localStorage.getItem(`bvs-${name}`); } catch { return null; }
  },
  set(name, value) {
    try { localStorage.setItem(`bvs-${name}`, value); } catch { /* It then holds for this page only. */ }
  },
};

let isNameAsked = false;

/** Before a decision: asks for the reviewer's name, unless it is known. Who gives none is not asked again on this page. */
async function askName() {
  const [who, question, name] = ["who", "name-question", "name"].map((id) => document.getElementById(id));
  if (who.value.trim() || isNameAsked) return;
  isNameAsked = true;
  question.onkeydown = (event) => event.stopPropagation();
  question.showModal();
  await new Promise((resolve) => question.addEventListener("close", resolve, { once: true }));
  who.value = name.value.trim();
  remembered.set("who", who.value);
}

/** The JSON of a response. A request that the server refuses outright has its reason as text, which goes under `field`. */
async function answerOf(response, field) {
  if (response.headers.get("Content-Type")?.includes("json")) return response.json();
  const [status, en = status, nl = en] = (await response.text()).trim().split("\n").map((line) => line.replace(/\.$/, ""));
  return { [field]: { en, nl } };
}

{
  const root = document.documentElement;
  const preferred = [remembered.get("language"), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  root.lang = preferred.find((tag) => tag === "nl" || tag === "en") ?? "en";
  root.classList.toggle("served", location.protocol !== "file:");
  document.addEventListener("click", (event) => {
    if (!event.target.closest("#language")) return;
    root.lang = root.lang === "nl" ? "en" : "nl";
    remembered.set("language", root.lang);
  });
  let unfolded = [];
  addEventListener("beforeprint", () => {
    unfolded = [...document.querySelectorAll("details:not([open])")];
    for (const details of unfolded) details.open = true;
    for (const image of document.images) image.loading = "eager";
  });
  addEventListener("afterprint", () => unfolded.forEach((details) => (details.open = false)));
}
