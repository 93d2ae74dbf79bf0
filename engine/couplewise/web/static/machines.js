// The machine search: a combobox over /api/v1/machines, which shows each maker's class and industry.
import { element } from "./page.js";

const MOST = 40;
const MOST_CLASSES = 4;

function option(machine, id) {
  const classes = machine.listed.slice(0, MOST_CLASSES).map((row) =>
    element("span", {}, `${row.list} `, element("b", {}, row.class.replaceAll("_", " ")), row.industry && ` · ${row.industry}`),
  );
  if (machine.listed.length > MOST_CLASSES) classes.push(element("span", {}, `and ${machine.listed.length - MOST_CLASSES} more`));
  const kinds = machine.kind_of.map((parent) => element("span", {}, `a kind of ${parent}`));
  return element(
    "li",
    { role: "option", id, "data-name": machine.machine },
    element("b", {}, machine.machine),
    element("small", {}, Object.values(machine.translations).join(" · ")),
    element("div", {}, ...(classes.length ? classes : kinds)),
  );
}

export function searchMachines(input) {
  const list = element("ul", { class: "machines", role: "listbox", id: `${input.id}-list`, tabindex: "-1", "aria-label": "Machines", hidden: "" });
  input.after(list);
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  let active = -1;
  let searches = 0; // an answer that comes after the list was closed is dropped

  function show(isOpen) {
    if (!isOpen) searches++;
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", isOpen);
    move(-1);
    place();
  }

  function place() {
    const { left, bottom } = input.getBoundingClientRect();
    const room = Math.max(160, Math.min(420, innerHeight - bottom - 16));
    Object.assign(list.style, { left: `${left}px`, top: `${bottom + 3}px`, maxHeight: `${room}px` });
  }

  function move(to) {
    active = to;
    [...list.children].forEach((item, index) => item.setAttribute("aria-selected", index === active));
    input.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
    list.children[active]?.scrollIntoView({ block: "nearest" });
  }

  async function search() {
    const [text, number] = [input.value, ++searches];
    list.setAttribute("aria-busy", "true");
    move(-1); // Enter must not take a machine that was found for other words
    const response = await fetch(`/api/v1/machines?${new URLSearchParams({ q: text })}`).catch(() => null);
    const found = response?.ok ? await response.json() : [];
    if (searches !== number) return;
    list.replaceChildren(...found.slice(0, text ? MOST : undefined).map((machine, n) => option(machine, `${list.id}-${n}`)));
    list.setAttribute("aria-busy", "false");
    show(found.length > 0);
  }

  function choose(item) {
    input.value = item.dataset.name;
    show(false);
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }

  show(false);
  input.addEventListener("input", search);
  input.addEventListener("blur", () => show(false));
  addEventListener("scroll", () => list.hidden || place(), true);
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      if (list.hidden) search();
      else move((Math.max(active, step > 0 ? -1 : 0) + step + list.children.length) % list.children.length);
    } else if (event.key === "Enter" && active >= 0) {
      event.preventDefault();
      choose(list.children[active]);
    } else if (event.key === "Enter" || event.key === "Escape") show(false);
  });
  list.addEventListener("mousedown", (event) => {
    event.preventDefault(); // the field keeps the focus
    const item = event.target.closest("li");
    if (item) choose(item);
  });
}
