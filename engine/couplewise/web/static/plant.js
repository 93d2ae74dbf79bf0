// Plant list: takes a dropped file, and follows a run until it is over.
import { load, refresh } from "./page.js";

const file = document.getElementById("file");
const drop = document.querySelector(".drop");

function checkSize() {
  const isTooLarge = file.files[0]?.size > Number(file.dataset.most);
  file.setCustomValidity(isTooLarge ? "This file is too large. Split it, or use couplewise batch." : "");
}

if (file) {
  file.addEventListener("change", checkSize);
  for (const name of ["dragover", "dragleave", "drop"]) {
    drop.addEventListener(name, (event) => {
      event.preventDefault();
      drop.classList.toggle("over", name === "dragover");
      if (name === "drop") file.files = event.dataTransfer.files;
      checkSize();
    });
  }
}

while (document.querySelector("[data-running]")) {
  await new Promise((resume) => setTimeout(resume, 500));
  const loaded = await load(location.href);
  if (loaded?.ok) refresh(loaded.page);
  else if (loaded) {
    location.reload();
    break;
  }
}
