// The kit's editor: line numbers, the line that a refusal names, and a guard against leaving with unsaved changes.
import { el, on } from "./dom.js";

function number(editor, faulty) {
    const [gutter, text] = editor.children;
    const lines = text.value.split("\n");
    gutter.replaceChildren(...lines.map((line, index) => el("span", { className: index + 1 === faulty ? "faulty" : "" }, String(index + 1))));
    gutter.scrollTop = text.scrollTop;
}

on("input", ".editor", (editor) => {
    number(editor);
    editor.lastElementChild.ariaInvalid = null;
    editor.closest("form").querySelector("[data-result]")?.classList.add("stale");
});

on("submit", "form:has(.editor)", (form) => form.querySelector("[data-result]")?.classList.remove("stale"));

on("refused", "form:has(.editor)", (form, { detail: { line } }) => {
    if (line) {
        const editor = form.querySelector(".editor");
        const text = editor.lastElementChild;
        const lines = text.value.split("\n");
        const faulty = Math.min(line, lines.length);
        const start = lines.slice(0, faulty - 1).reduce((length, each) => length + each.length + 1, 0);
        editor.closest("details")?.setAttribute("open", "");
        form.querySelector(".refusal").prepend(el("strong", {}, `Line ${faulty}: `));
        text.ariaInvalid = "true";
        text.focus();
        const end = start + lines[faulty - 1].length;
        text.setSelectionRange(end, end);
        text.scrollTop = (faulty - 4) * parseFloat(getComputedStyle(text).lineHeight);
        number(editor, faulty);
    }
});

document.addEventListener(
    "scroll",
    ({ target }) => target.matches?.(".editor textarea") && (target.previousElementSibling.scrollTop = target.scrollTop),
    true,
);

document.addEventListener("arrived", () => document.querySelectorAll(".editor").forEach((editor) => number(editor)));

let leaving = false;
document.addEventListener("leaving", () => (leaving = true));
addEventListener("beforeunload", (event) => {
    const text = document.querySelector("[data-guarded] textarea");
    if (text && !leaving && text.value !== text.defaultValue) {
        event.preventDefault();
    }
});
