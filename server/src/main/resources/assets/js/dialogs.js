// [data-open] opens the dialog after it, and [data-dialog] one that is fetched. [data-fill] gives way to what it fetches.
import { on } from "./dom.js";
import { noteBaseline } from "./fields.js";
import { html } from "./http.js";

const untouched = new WeakMap();

function open(dialog) {
    dialog.ariaLabel = dialog.querySelector("h2").textContent;
    dialog.querySelectorAll("form").forEach(noteBaseline);
    dialog.querySelectorAll("[data-own-zone]").forEach((field) => (field.value ||= Intl.DateTimeFormat().resolvedOptions().timeZone));
    dialog.showModal();
    [...dialog.querySelectorAll("summary, input:enabled, select:enabled")].find((control) => control.checkVisibility())?.focus();
    document.dispatchEvent(new Event("arrived"));
}

export function showDialog(page) {
    const dialog = document.getElementById("dialog");
    dialog.replaceChildren(...page.body.childNodes);
    open(dialog);
}

on("click", "[data-open]", (button) => {
    const dialog = button.nextElementSibling;
    // Resetting a form would not bring back rows that were removed before a Cancel.
    const form = dialog.querySelector("form");
    untouched.set(dialog, untouched.get(dialog) ?? form);
    form.replaceWith(untouched.get(dialog).cloneNode(true));
    open(dialog);
});

on("click", "[data-dialog]", async (button) => showDialog(await html("GET", button.dataset.dialog)));

on("click", "[data-close]", (button) => button.closest("dialog").close());

// A password that was typed and not sent must not wait there for the next person.
document.addEventListener(
    "close",
    (event) => event.target.querySelectorAll("[type=password]").forEach((field) => (field.value = "")),
    true,
);

on("click", "[data-fill]", async (button) => {
    const place = button.parentElement;
    place.replaceChildren(...(await html("GET", button.dataset.fill)).body.childNodes);
    place.focus();
});
