// Keeps the session open while somebody works, and takes the page off an unattended screen once it has ended.
import { json, toSignIn } from "./http.js";

const idle = document.querySelector("meta[name=idle-seconds]").content * 1000;
const beat = Math.min(idle / 4, 30000);
let lastTold = Date.now();
let active = false;

["keydown", "pointerdown", "wheel"].forEach((type) => addEventListener(type, () => (active = true), { passive: true }));

// Tabs share the cookie, so when somebody else signs in, this tab is no longer its reader's.
const username = document.querySelector("meta[name=username]").content;
const leaveUnless = (signedIn) => signedIn !== username && toSignIn();
const tabs = new BroadcastChannel("session");
tabs.onmessage = (message) => leaveUnless(message.data);
tabs.postMessage(username);
document.addEventListener("leaving", ({ detail: address }) => address?.startsWith("/sign-in") && tabs.postMessage(null));

setInterval(async () => {
    // Another tab may have kept the session open, so it is the server that says when it has ended.
    const lapsed = Date.now() - lastTold > idle;
    if (active || lapsed) {
        const background = !active;
        active = false;
        try {
            leaveUnless((await json("GET", "/api/me", { background })).username);
            lastTold = background ? lastTold : Date.now();
        } catch {
            if (lapsed && background) {
                toSignIn();
            }
        }
    }
}, beat);
