// Editing a table or formula. Save is offered only for the very change that was previewed.
import { contentOf, latest, load } from "./page.js";

const byId = (id) => document.getElementById(id);
const [form, preview, formula, save, state] = ["editor", "preview", "formula", "save", "state"].map(byId);
const body = form.querySelector(".grid tbody");
const loadPreview = latest();
const cellsOf = (row) => [...row.querySelectorAll("input")];
const staying = () => [...body.rows].filter((row) => !row.classList.contains("removed"));

function change() {
  if (formula) return { formula: formula.value };
  const was = (row) => (row.dataset.was ? Number(row.dataset.was) : null);
  return { rows: staying().map((row) => [was(row), cellsOf(row).map((cell) => cell.value)]) };
}

const reason = () => byId("reason")?.value ?? "";
const original = JSON.stringify(change());
let previewed = "";
let isLeaving = false;
const isChanged = () => JSON.stringify(change()) !== original;

function request() {
  const edit = { ...form.dataset, ...change(), reason: reason(), previewed };
  return { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(edit) };
}

/** `failing` is the number of examples that fail; null while there is nothing that may be saved. */
function offer(failing) {
  save.disabled = failing === null;
  save.textContent = failing ? `Save although ${failing} example${failing > 1 ? "s fail" : " fails"}` : "Save";
  save.classList.toggle("primary", !save.disabled);
  byId("try").classList.toggle("primary", save.disabled);
}

function changed() {
  loadPreview.cancel();
  previewed = "";
  offer(null);
  byId("try").disabled = byId("discard").disabled = !isChanged();
  state.textContent = isChanged() ? "Not saved. Preview it first." : "";
  preview.setAttribute("aria-busy", "true");
  for (const cell of body ? cellsOf(body) : []) {
    const differs = cell.parentElement.classList.toggle("changed", cell.value !== cell.defaultValue);
    cell.title = differs && cell.defaultValue ? `was ${cell.defaultValue}` : "";
  }
}

function show(page) {
  preview.replaceChildren(...contentOf(page));
  preview.removeAttribute("aria-busy");
  preview.firstElementChild.firstElementChild.scrollIntoView({ block: "nearest" });
}

function reload() {
  isLeaving = true;
  location.reload();
}

function addRow(below) {
  below.after(byId("new-row").content.cloneNode(true));
  return below.nextElementSibling;
}

form.addEventListener("input", changed);
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  state.textContent = "Checking the rules, running the examples and looking for duties that change…";
  const sent = JSON.stringify([change(), reason()]);
  const loaded = await loadPreview("/rules/preview", request());
  if (!loaded || sent !== JSON.stringify([change(), reason()])) return;
  show(loaded.page);
  const { version = "", faulty = "", failing } = byId("outcome")?.dataset ?? {};
  previewed = version;
  offer(version ? Number(failing) : null);
  state.textContent = version ? "Not saved yet." : "This cannot be saved.";
  if (body) staying().forEach((row, index) => row.classList.toggle("faulty", faulty.split(" ").includes(`${index}`)));
});

save.addEventListener("click", async () => {
  offer(null);
  form.inert = true; // what is typed now would be lost by the reload
  const loaded = await load("/rules/save", request());
  if (loaded?.ok) return reload();
  form.inert = false;
  state.textContent = "Not saved.";
  if (loaded) show(loaded.page);
});
byId("discard").addEventListener("click", reload);
addEventListener("beforeunload", (event) => isChanged() && !isLeaving && event.preventDefault());

form.addEventListener("click", ({ target }) => {
  const row = target.closest("tr");
  if (target.matches("[data-insert]")) {
    formula.setRangeText(target.textContent, formula.selectionStart, formula.selectionEnd, "end");
    formula.focus();
  } else if (target.matches("[data-add]")) cellsOf(addRow(row))[0].focus();
  else if (!target.matches("[data-remove]")) return;
  else if (row.dataset.was) target.setAttribute("aria-pressed", row.classList.toggle("removed"));
  else {
    row.previousElementSibling.querySelector("[data-add]").focus();
    row.remove();
  }
  changed();
});

body?.addEventListener("keydown", (event) => {
  const row = event.target.closest("tr");
  const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[event.key];
  const cell = next && cellsOf(next)[cellsOf(row).indexOf(event.target)];
  if (!cell) return;
  event.preventDefault();
  cell.focus();
  cell.select();
});

body?.addEventListener("paste", (event) => {
  const lines = event.clipboardData.getData("text").replace(/\r?\n$/, "").split(/\r?\n/).map((line) => line.split("\t"));
  if (lines.flat().length < 2) return;
  event.preventDefault();
  let row = event.target.closest("tr");
  const start = cellsOf(row).indexOf(event.target);
  if (lines.some((line) => start + line.length > cellsOf(row).length)) {
    state.textContent = "That has more columns than fit here, so nothing was pasted.";
    return;
  }
  lines.forEach((line, index) => {
    if (index) row = row.nextElementSibling ?? addRow(row);
    line.forEach((text, column) => (cellsOf(row)[start + column].value = text.trim()));
  });
  changed();
});
