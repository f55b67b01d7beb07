// Choosing wells with pointer or keys. The plate is one stop for the Tab key, and the arrows move within it.
import { showDialog } from "./dialogs.js";
import { count, on } from "./dom.js";
import { html } from "./http.js";

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const wells = () => [...document.querySelectorAll("[data-well]")];
const wellAt = (position) => wells().find((well) => well.dataset.well === position);
const selected = () => wells().filter((well) => well.ariaPressed === "true");
const placeOf = (well) => [well.closest("tr").sectionRowIndex, well.closest("td").cellIndex];
let loading = new AbortController();
let anchor;
let shown;
// A well that was only clicked is the one being looked at, so the arrows take the selection along.
let follows = false;

function select(chosen, following = false) {
    follows = following;
    wells().forEach((well) => (well.ariaPressed = String(chosen.includes(well))));
    document.getElementById("selected").textContent = chosen.length ? `${count(chosen.length, "well", "wells")} selected` : "";
    document.querySelectorAll("[data-with-wells]").forEach((button) => (button.disabled = chosen.length === 0));
}

function block(from, to) {
    const [first, last] = [placeOf(from), placeOf(to)];
    return wells().filter((well) => placeOf(well).every((at, axis) => (at - first[axis]) * (at - last[axis]) <= 0));
}

/** The panel is dimmed until it is this well's, so that one well's curves never pass for another's. */
async function show(well) {
    shown = well.dataset.well;
    wells().forEach((other) => {
        other.tabIndex = other === well ? 0 : -1;
        other.ariaCurrent = other === well ? "true" : null;
    });
    loading.abort();
    loading = new AbortController();
    const address = new URL(document.getElementById("plate").dataset.panel, location.href);
    address.searchParams.set("position", shown);
    const panel = document.getElementById("well");
    panel.ariaBusy = "true";
    panel.replaceChildren(...(await html("GET", address, { signal: loading.signal })).body.childNodes);
    panel.ariaBusy = null;
}

on("click", "[data-well]", (well, event) => {
    const byKey = event.detail === 0;
    if (event.shiftKey && anchor?.isConnected) {
        select(block(anchor, well));
    } else {
        anchor = well;
        const adds = event.ctrlKey || event.metaKey || byKey;
        const others = adds && !(byKey && follows) ? selected() : [];
        select(others.includes(well) ? others.filter((other) => other !== well) : [...others, well], !adds);
    }
    return show(well);
});

on("keydown", "[data-well]", (well, event) => {
    if (event.key === "Escape") {
        return select([]);
    }
    const step = STEPS[event.key];
    if (!step) {
        return;
    }
    event.preventDefault();
    const rows = well.closest("tbody").rows;
    let [row, column] = placeOf(well);
    let next;
    do {
        [row, column] = [row + step[0], column + step[1]];
        next = rows[row]?.cells[column]?.querySelector("[data-well]");
    } while (!next && rows[row]?.cells[column]);
    if (next) {
        anchor = event.shiftKey && anchor?.isConnected ? anchor : event.shiftKey ? well : next;
        if (event.shiftKey) {
            select(block(anchor, next));
        } else if (follows) {
            select([next], true);
        }
        next.focus();
        return show(next);
    }
});

on("click", "[data-select]", (button) => {
    const positions = new Set(JSON.parse(button.dataset.select));
    const chosen = wells().filter((well) => positions.has(well.dataset.well));
    select(chosen);
    chosen[0].focus();
    return show(chosen[0]);
});

on("click", "[data-with-wells]", async (button) => {
    const query = new URLSearchParams(selected().map((well) => ["wells", well.dataset.well]));
    showDialog(await html("GET", `${button.dataset.withWells}&${query}`));
});

on("begin", "[data-well]", show);

document.addEventListener("arrived", () => {
    const plate = document.getElementById("plate");
    if (plate && !plate.querySelector("[aria-current]")) {
        const first = wellAt(shown ?? plate.dataset.first) ?? wells()[0];
        first?.dispatchEvent(new Event("begin", { bubbles: true }));
    }
});
