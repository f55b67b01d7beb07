/** What the server refused, with its problem document. */
export class Refusal extends Error {
    constructor(problem) {
        super(problem.detail);
        this.problem = problem;
    }
}

/**
 * Calls the server as the signed-in user. A call in the background does not count as the user being there.
 * Once the session has ended it leads to the sign-in page and never returns.
 */
export async function request(method, address, { body, background, signal } = {}) {
    const headers = { "X-CSRF-Token": document.querySelector("meta[name=csrf-token]").content };
    if (background) {
        headers["X-Background"] = "true";
    }
    let response;
    try {
        response = await fetch(address, { method, headers, body, signal });
    } catch (failure) {
        const doubt = method === "GET" ? "" : " Reload the page to see whether the change was made.";
        throw failure.name === "AbortError" ? failure : new Refusal({ detail: `The server did not answer.${doubt}` });
    }
    if (response.status === 401) {
        toSignIn();
        await new Promise(() => {});
    }
    if (!response.ok) {
        throw new Refusal(await response.json().catch(() => ({ detail: `The server answered ${response.status}.` })));
    }
    return response;
}

export async function json(method, address, options) {
    return (await request(method, address, options)).json();
}

export async function html(method, address, options) {
    const text = await (await request(method, address, options)).text();
    return new DOMParser().parseFromString(text, "text/html");
}

export function toSignIn() {
    document.dispatchEvent(new Event("leaving"));
    document.body.replaceChildren();
    location.replace(`/sign-in?why=idle&next=${encodeURIComponent(location.pathname + location.search)}`);
}
