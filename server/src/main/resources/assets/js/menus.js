// Drop-down menus, search fields that narrow a list, and the choice of site.
import { on, remember } from "./dom.js";

function closeMenusBeside(target) {
    document.querySelectorAll("details.menu[open]").forEach((menu) => (menu.open = menu.contains(target)));
}

document.addEventListener("click", (event) => closeMenusBeside(event.target));
document.addEventListener("keyup", (event) => event.key === "Tab" && closeMenusBeside(event.target));

on("keydown", "details.menu[open]", (menu, event) => {
    if (event.key === "Escape") {
        menu.open = false;
        menu.querySelector("summary").focus();
    }
});

function narrow(field) {
    const wanted = field.value.trim().toLowerCase();
    document.querySelectorAll(field.dataset.narrow).forEach((item) => {
        item.hidden = !item.textContent.toLowerCase().includes(wanted);
    });
}

let found = "";
on("input", "[data-narrow]", (field) => {
    found = field.id === "find" ? field.value : found;
    narrow(field);
});

// Arrow keys change a closed list at every step, so they get a button to go with.
on("keydown", "[data-switch] select", (list, event) => event.key !== "Tab" && (list.form.querySelector("button").hidden = false));
on("change", "[data-switch]", (form) => form.querySelector("button").hidden && form.submit());

document.addEventListener("arrived", () => {
    const find = document.getElementById("find");
    if (find && found) {
        find.value = found;
        narrow(find);
    }
    const site = document.querySelector("[data-switch]")?.dataset;
    if (site && site.site !== "system") {
        remember(site.switch, site.site);
    }
});
