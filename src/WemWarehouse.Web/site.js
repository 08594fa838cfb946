// Every page works without this. It adds a drop zone that covers the whole upload page.
"use strict";

const picker = document.querySelector("input[type=file]");
if (picker) {
  const highlight = isOver => picker.parentElement.classList.toggle("over", isOver);
  document.addEventListener("dragover", event => {
    event.preventDefault();
    highlight(true);
  });
  document.addEventListener("dragleave", () => highlight(false));

  // Each drop adds to the files already there. One of the same name takes the earlier one's place.
  document.addEventListener("drop", event => {
    event.preventDefault();
    highlight(false);
    const byName = new Map([...picker.files, ...event.dataTransfer.files].map(file => [file.name, file]));
    const all = new DataTransfer();
    for (const file of byName.values()) all.items.add(file);
    picker.files = all.files;
  });
}
