// Makes an exported page stand alone, before the other scripts see it.
{
  document.documentElement.classList.add("at-home");
  const pictures = new Map();
  for (const holder of document.querySelectorAll("[data-holds]")) {
    const text = atob(holder.textContent);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at += 1) bytes[at] = text.charCodeAt(at);
    pictures.set(holder.dataset.holds, URL.createObjectURL(new Blob([bytes], { type: "image/jpeg" })));
    holder.remove();
  }
  for (const image of document.querySelectorAll("[data-picture]")) image.src = pictures.get(image.dataset.picture) ?? "data:,";
  for (const link of document.querySelectorAll("a[href]:not([href^='#'])")) {
    const picture = pictures.get(link.getAttribute("href"));
    picture ? (link.href = picture) : link.removeAttribute("href");
  }
  // What was decided before the export can be undone only where it is kept.
  for (const button of document.querySelectorAll("#decisions button")) button.remove();
  // In a document of its own, so that copies of it load no pictures.
  window.asExported = document.implementation.createHTMLDocument().importNode(document.querySelector("main"), true);
}
