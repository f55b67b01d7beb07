// The audit table: rows that open, and the choice of columns.
import { el, on, remember, wantsNewTab } from "./dom.js";
import { html } from "./http.js";
import { swap } from "./page.js";

async function toggle(row) {
    const opener = row.querySelector(".opener");
    if (opener.ariaExpanded === "true") {
        row.nextElementSibling.remove();
        opener.ariaExpanded = "false";
        return;
    }
    const cell = el("td", { colSpan: row.cells.length }, el("p", { className: "foot" }, "Loading…"));
    row.after(el("tr", { className: "opened" }, cell));
    opener.ariaExpanded = "true";
    try {
        cell.replaceChildren((await html("GET", opener.href)).querySelector(".entry"));
    } catch (failure) {
        cell.replaceChildren(el("p", { className: "note error" }, failure.message));
    }
}

on("click", "tr.opens", (row, event) => {
    const isSelectingText = !event.target.matches(".opener") && !getSelection().isCollapsed;
    if (!wantsNewTab(event) && !isSelectingText) {
        event.preventDefault();
        return toggle(row);
    }
});

on("keydown", ".opener", (opener, event) => {
    if (event.key === " ") {
        event.preventDefault();
        opener.click();
    }
});

on("submit", "[data-columns]", (form, event) => {
    event.preventDefault();
    const boxes = [...form.querySelectorAll("[type=checkbox]")];
    boxes[0].setCustomValidity(boxes.some((box) => box.checked) ? "" : "Keep at least one column.");
    if (form.reportValidity()) {
        remember(form.dataset.columns, boxes.filter((box) => !box.checked).map((box) => box.value).join("."));
        form.closest("dialog").close();
        return swap("[data-region]", location.href);
    }
});

on("change", "[data-columns]", (form) => form.querySelector("[type=checkbox]").setCustomValidity(""));
