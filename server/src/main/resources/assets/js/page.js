// Brings parts of a page up to date without loading it anew.
import { toast } from "./dom.js";
import { html } from "./http.js";

let loading = new AbortController();

let latest = Promise.resolve();

/** Replaces what fits a selector with the same parts, by id, of the page at an address. A later call wins. */
export function swap(selector, address, options = {}) {
    return (latest = replace(selector, address, options));
}

/** Waits until the page and its address show what was last asked for. A field applies its filter as it loses the focus. */
export async function settled() {
    for (let awaited; awaited !== latest; ) {
        awaited = latest;
        await awaited.catch(() => {});
    }
}

async function replace(selector, address, { position, remembered }) {
    loading.abort();
    const mine = (loading = new AbortController());
    const asked = new URL(address, location.href);
    if (position) {
        asked.searchParams.set("min_position", position);
    }
    document.body.ariaBusy = "true";
    try {
        const fresh = await html("GET", asked, { signal: mine.signal });
        const focused = document.activeElement;
        const region = focused.closest("[id][tabindex]");
        document.querySelectorAll(selector).forEach((old) => old.replaceWith(fresh.getElementById(old.id) ?? ""));
        if (!focused.isConnected) {
            [region?.id, focused.id].forEach((id) => document.getElementById(id)?.focus({ preventScroll: true }));
        }
        if (remembered && new URL(address, location.href).href !== location.href) {
            history.pushState(null, "", address);
        }
        announceArrival();
    } finally {
        if (mine === loading) {
            document.body.ariaBusy = null;
        }
    }
}

/** Goes to another page, which says what has just been done. */
export function leaveFor(address, done) {
    if (done) {
        sessionStorage.setItem("done", done);
    }
    document.dispatchEvent(new CustomEvent("leaving", { detail: address }));
    location.assign(address);
}

/** Tells the other modules that the page has new content. */
export function announceArrival() {
    const done = sessionStorage.getItem("done");
    if (done) {
        sessionStorage.removeItem("done");
        toast(done);
    }
    document.dispatchEvent(new Event("arrived"));
}

let shown = location.pathname + location.search;
document.addEventListener("arrived", () => (shown = location.pathname + location.search));
addEventListener("popstate", () => shown !== location.pathname + location.search && location.reload());

// A page that the browser kept must not show patients after a sign-out.
addEventListener("pageshow", (event) => event.persisted && location.reload());
