// Keeps a list's filters in the address, and its regions in step with them.
import { on, wantsNewTab } from "./dom.js";
import { whileBusy } from "./forms.js";
import { settled, swap } from "./page.js";

const REGIONS = "[data-region]";
const WITH_FIELDS = "[data-region], [data-fields]";

/** Rows that no longer fit the filters must not pass for their result, so a refusal dims them. */
async function apply(form) {
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value !== ""));
    form.querySelector(".refusal")?.remove();
    try {
        await swap(REGIONS, `${form.getAttribute("action")}${query.size ? "?" : ""}${query}`, { remembered: true });
    } catch (failure) {
        if (failure.name !== "AbortError") {
            document.getElementById("results").inert = true;
            await whileBusy(form, () => Promise.reject(failure));
        }
    }
}

on("change", "input, select", (control) => {
    const form = control.form;
    if (control.matches("[data-choose]")) {
        form.querySelectorAll("[data-chosen]").forEach((part) => (part.hidden = part.disabled = part.dataset.chosen !== control.value));
    }
    // A date fires while its year is still being typed.
    const unfinished = control.type === "date" && control.value.startsWith("0");
    return form?.matches("[data-live]") && !control.matches("[data-narrow]") && !unfinished && apply(form);
});

on("submit", "form[data-live]", (form, event) => {
    event.preventDefault();
    return apply(form);
});

on("click", "a[data-swap][href]", (link, event) => {
    if (!wantsNewTab(event)) {
        event.preventDefault();
        return swap(link.dataset.swap === "fields" ? WITH_FIELDS : REGIONS, link.href, { remembered: true });
    }
});

on("click", "[data-refresh]", () => settled().then(() => swap(WITH_FIELDS, location.href)));

on("click", "[data-toggle]", (button) => {
    const part = document.getElementById(button.dataset.toggle);
    part.hidden = !part.hidden;
    button.ariaExpanded = String(!part.hidden);
    [button.textContent, button.dataset.otherLabel] = [button.dataset.otherLabel, button.textContent];
});
