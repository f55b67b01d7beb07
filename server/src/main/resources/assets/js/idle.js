// Keeps the session open while somebody works, and takes the page off an unattended screen once it has ended.
import { request, toSignIn } from "./http.js";

const idle = document.querySelector("meta[name=idle-seconds]").content * 1000;
const beat = Math.min(idle / 4, 30000);
let lastTold = Date.now();
let active = false;

["keydown", "pointerdown", "wheel"].forEach((type) => addEventListener(type, () => (active = true), { passive: true }));

setInterval(async () => {
    // Another tab may have kept the session open, so it is the server that says when it has ended.
    const lapsed = Date.now() - lastTold > idle;
    if (active || lapsed) {
        const background = !active;
        active = false;
        try {
            await request("GET", "/api/me", { background });
            lastTold = background ? lastTold : Date.now();
        } catch {
            if (lapsed && background) {
                toSignIn();
            }
        }
    }
}, beat);
