// Work in a group: taking a side in a disagreement, and merging returned files.

actions.choose = ({ dataset }) => send(() => ({ choose: Number(dataset.number) }));
actions["pick-file"] = () => one("#returned").click();

/** Takes in a file, and gives `{ refusal }` or `{ report }`. A page without a server replaces it. */
let takeFile = async (file) => {
  const response = await fetch("merge", { method: "POST", headers: { "Content-Type": "application/octet-stream" }, body: file });
  if (response.status === 413) return { refusal: { en: "it is too large to be a file of decisions", nl: "het bestand is te groot om een bestand met beslissingen te zijn" } };
  return response.json();
};

one("#returned").addEventListener("change", ({ target }) => {
  const files = [...target.files];
  target.value = "";
  wait(1);
  queue = queue.then(async () => {
    const lines = [];
    const silence = { refusal: { en: "bvs review does not answer", nl: "bvs review antwoordt niet" } };
    let isRefused = false;
    for (const file of files) {
      const { refusal, report, update, warning } = await takeFile(file).catch(() => silence);
      if (update) (adopt(update, () => null), go());
      isRefused ||= Boolean(refusal ?? warning);
      const words = [refusal, report, warning].filter(Boolean).map(({ en, nl }) => say(en, nl));
      lines.push(Object.assign(document.createElement("div"), { textContent: `${file.name}: ${words.join(" ")}` }));
    }
    tell(lines, isRefused);
    clearTimeout(fading);
  }).catch(console.error).finally(() => wait(-1));
});
