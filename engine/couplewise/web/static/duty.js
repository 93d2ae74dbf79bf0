// Select, Check and Replace: the answer follows the form, and the address follows both.
import { searchMachines } from "./machines.js";
import { latest, refresh } from "./page.js";

const form = document.getElementById("duty");
const answer = () => document.getElementById("answer");
const load = latest();
const query = () => new URLSearchParams([...new FormData(form)].filter(([, text]) => text.trim())).toString();
const address = () => location.pathname + (query() && `?${query()}`);
let shown = address();
let search = location.search;

async function update() {
  const url = address();
  if (url === shown) {
    load.cancel();
    answer().removeAttribute("aria-busy");
    return;
  }
  answer().setAttribute("aria-busy", "true");
  const loaded = await load(url);
  if (!loaded) return;
  if (!loaded.page.getElementById("answer")) return location.assign(url);
  const hadFocus = answer().contains(document.activeElement);
  shown = url;
  // The server spells out the units of a US form, so that the address is the same duty to everyone.
  history.pushState(null, "", loaded.page.getElementById("answer").dataset.address);
  search = location.search;
  refresh(loaded.page);
  if (hadFocus) answer().focus({ preventScroll: true });
  if (address() !== shown) answer().setAttribute("aria-busy", "true"); // typed on in the meantime
  for (const control of form.querySelectorAll("[aria-describedby]")) {
    const said = document.getElementById(control.getAttribute("aria-describedby"));
    control.setAttribute("aria-invalid", said.classList.contains("error"));
    if (said.classList.contains("error")) control.closest("details")?.setAttribute("open", "");
  }
  const headings = [...answer().querySelectorAll("h1, .featured h2")].map((one) => one.textContent);
  document.getElementById("announcement").textContent = headings.join(". ");
}

// An answer to an earlier duty must not pass for the answer to what is being typed.
form.addEventListener("input", () => answer().setAttribute("aria-busy", address() !== shown));
form.addEventListener("change", ({ target }) => {
  if (!("reloads" in target.dataset)) return update();
  // Another family has other sizes and figures. A size that was typed before its family stays.
  const hadFamily = [...target.options].some((one) => one.defaultSelected);
  if (hadFamily) for (const own of form.querySelectorAll("[name=size], [data-own-figure]")) own.value = "";
  location.assign(`${address()}#${target.id}`);
});
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await update();
  if (getComputedStyle(form).position !== "sticky") answer().scrollIntoView();
});
addEventListener("popstate", () => location.search !== search && location.reload());

document.addEventListener("click", (event) => {
  const link = event.target.closest("[data-field]");
  if (!link) return;
  event.preventDefault();
  const control = document.getElementById(link.hash.slice(1));
  control.closest("details")?.setAttribute("open", "");
  control.focus();
});

document.addEventListener("focusin", ({ target }) => {
  if (target.matches("[data-machines]:not([role])")) searchMachines(target);
});
