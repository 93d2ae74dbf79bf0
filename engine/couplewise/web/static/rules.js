// Rules: narrows a long page down to what holds the words typed.
import "./page.js";

const finder = document.querySelector("[data-find]");

function narrow() {
  const words = finder.value.toLowerCase().split(/\s+/);
  for (const part of document.querySelectorAll("[data-findable]")) {
    const text = part.textContent.toLowerCase();
    part.hidden = !words.every((word) => text.includes(word));
  }
  for (const section of document.querySelectorAll("section[data-findable]")) {
    section.hidden ||= !section.querySelector("[data-findable]:not([hidden])");
  }
}

if (finder) {
  finder.hidden = false;
  finder.addEventListener("input", narrow);
}
