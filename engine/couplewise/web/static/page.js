// What all pages share. The server renders everything; scripts only fetch its HTML and put it in place.

/** Fetches HTML. Null if the server does not answer or the request was given up. */
export async function load(url, options = {}) {
  const offline = document.getElementById("offline");
  try {
    const response = await fetch(url, options);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    offline.hidden = true;
    return { page, ok: response.ok };
  } catch (error) {
    if (error.name !== "AbortError") offline.hidden = false;
    return null;
  }
}

/** Like `load`, but each call gives up the one before, so that a slow answer never replaces a newer one. */
export function latest() {
  let controller = new AbortController();
  const cancel = () => controller.abort();
  const fetchLatest = (url, options = {}) => {
    cancel();
    controller = new AbortController();
    return load(url, { ...options, signal: controller.signal });
  };
  return Object.assign(fetchLatest, { cancel });
}

/** The nodes of a fragment, or the message if it was refused. */
export function contentOf(page) {
  const refusal = page.getElementById("refusal");
  return refusal ? [refusal] : [...page.body.childNodes];
}

/** Replaces each part marked data-live by its counterpart in `page`. */
export function refresh(page) {
  for (const old of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(old.id);
    if (!fresh || fresh.outerHTML === old.outerHTML) continue;
    // What the user has unfolded stays so.
    const unfolded = [...old.querySelectorAll("details[id][open], .unfold:checked")].map(({ id }) => id);
    old.replaceWith(fresh);
    for (const id of unfolded) {
      const part = document.getElementById(id);
      if (part) part[part.matches("details") ? "open" : "checked"] = true;
    }
  }
  document.title = page.title;
  enhance();
}

export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function enhance() {
  for (const button of document.querySelectorAll("[data-copy-link]")) button.hidden = !navigator.clipboard;
}

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-copy-link]");
  if (!button) return;
  const copied = navigator.clipboard.writeText(location.href.split("#")[0]);
  button.textContent = await copied.then(() => "Copied", () => "Copy the address bar");
  setTimeout(() => (button.textContent = "Copy link"), 2000);
});
enhance();
