'use strict';

const PLACEHOLDER = 'Bearer YOUR_TOKEN';
const WELCOME = `# Put your token from POST /api/tokens under "Headers", below.
# Then choose "Re-fetch GraphQL schema" on the left for completion and the docs.

{
  audits(first: 5) {
    total
    nodes { position createdAt username action }
  }
}
`;

/** Hands each message of a subscription to the observer. */
async function readEvents(body, observer) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (rest + piece.value).split('\n');
    rest = lines.pop();
    lines.filter(line => line.startsWith('data: {')).forEach(line => observer.next(JSON.parse(line.slice(6))));
  }
}

async function fetcher(request, options) {
  // Sent as it is, the placeholder would be a failed sign-in in the trail.
  if (options?.headers?.Authorization === PLACEHOLDER) {
    return {errors: [{message: 'Put your token under "Headers".'}]};
  }
  const stop = new AbortController();
  const response = await fetch('graphql', {
    method: 'POST',
    credentials: 'omit',
    signal: stop.signal,
    headers: {'Content-Type': 'application/json', Accept: 'application/json, text/event-stream', ...options?.headers},
    body: JSON.stringify(request),
  });
  if (!response.headers.get('Content-Type')?.startsWith('text/event-stream')) {
    return response.json();
  }
  return {
    subscribe(observer) {
      readEvents(response.body, observer).then(
        () => observer.complete(),
        failure => stop.signal.aborted || observer.error(failure));
      return {unsubscribe: () => stop.abort()};
    },
  };
}

ReactDOM.createRoot(document.getElementById('graphiql')).render(React.createElement(GraphiQL, {
  fetcher,
  defaultQuery: WELCOME,
  defaultHeaders: JSON.stringify({Authorization: PLACEHOLDER}),
  defaultEditorToolsVisibility: 'headers',
  // Queries, answers and the history can name patients, so they last no longer than the tab.
  storage: window.sessionStorage,
}));
