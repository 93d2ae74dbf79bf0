// Why: shows the rule behind a node beside the trail, and fetches the chart once the page is there.
import { contentOf, latest, load } from "./page.js";

const panel = document.getElementById("evidence");
const explanations = document.getElementById("explanations");
const closer = panel.querySelector(".close");
const loadEvidence = latest();
const NODES = "a[href$='#evidence']";
const urlOf = (link) => new URL(link.getAttribute("href"), location.href);
let opener = null;

function mark(node) {
  for (const link of document.querySelectorAll(NODES)) {
    if (urlOf(link).searchParams.get("node") === node) link.setAttribute("aria-current", "true");
    else link.removeAttribute("aria-current");
  }
  for (const sheet of explanations.querySelectorAll(".sheet")) {
    const row = sheet.querySelector(".matched");
    if (row) sheet.scrollTop = row.offsetTop - sheet.clientHeight / 2;
  }
}

function close() {
  panel.classList.remove("asked");
  opener?.focus();
}

document.addEventListener("click", async (event) => {
  const link = event.target.closest(NODES);
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const url = urlOf(link);
  const loaded = await loadEvidence(`/why/evidence${url.search}`);
  if (!loaded) return;
  opener = link;
  explanations.replaceChildren(...contentOf(loaded.page));
  panel.classList.add("asked");
  explanations.scrollTop = 0;
  history.replaceState(null, "", url.search);
  mark(url.searchParams.get("node"));
  panel.focus({ preventScroll: true });
});
closer.hidden = false;
closer.addEventListener("click", close);
panel.addEventListener("keydown", ({ key }) => key === "Escape" && close());
mark(panel.dataset.node);
document.querySelector("#family-tabs [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });

// The chart runs the rules many hundred times, so it waits until it is about to be seen.
const chart = document.getElementById("chart");
const watcher = new IntersectionObserver(
  async (entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    const link = chart.querySelector("a");
    chart.replaceChildren("Running the rules around this duty…");
    const loaded = await load(link.href);
    chart.replaceChildren(...(loaded ? contentOf(loaded.page) : [link]));
  },
  { rootMargin: "900px" },
);
if (chart) watcher.observe(chart);
