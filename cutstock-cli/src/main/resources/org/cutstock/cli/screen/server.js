// Talks to the server, which holds all the work. Requests go one at a time, each on the revision that the last one gave.

export const CONFLICT = 409;
const POLL_MILLISECONDS = 200;

/** The desk's state, and the draft and the plan that it names. */
export const desk = { state: null, draft: null, plan: null };

export class Refusal extends Error {
  constructor({ message, faults = [] }, status) {
    super(message);
    this.faults = faults;
    this.status = status;
  }
}

const listeners = [];
let queue = Promise.resolve();
let poll;
/** Counts the drafts that came from the server, so that an edit of an earlier one is never sent. */
let draftsLoaded = 0;
let waitingEdit = null;
let unsaved = false;

/** The listener is told the state before, and whether the draft and the plan are new. */
export const onChange = (listener) => listeners.push(listener);

export const hasUnsavedEdit = () => unsaved;

export async function ask(path, parameters = {}, options = {}) {
  const response = await fetch(`api/${path}?${new URLSearchParams(parameters)}`, options).catch(() => {
    throw new Refusal({ message: 'Cutstock does not answer. See that “cutstock serve” is still running.' });
  });
  const answer = await response.json();
  if (!response.ok) throw new Refusal(answer, response.status);
  return answer;
}

function inTurn(job) {
  const done = queue.then(job);
  queue = done.catch(() => {});
  return done;
}

async function accept(state, { typedHere = false } = {}) {
  const before = desk.state;
  const news = { before, draft: !typedHere && state.draft !== before?.draft, plan: state.plan !== before?.plan };
  if (news.draft) {
    desk.draft = await ask('draft');
    draftsLoaded++;
    waitingEdit = null;
    unsaved = false;
  }
  if (news.plan) desk.plan = state.plan ? await ask('plan') : null;
  desk.state = state;
  clearTimeout(poll);
  if (state.search) poll = setTimeout(refresh, POLL_MILLISECONDS);
  listeners.forEach((listener) => listener(news));
}

async function post(path, parameters, body, options) {
  try {
    const sent = { ...parameters, revision: desk.state.revision };
    await accept(await ask(path, sent, { method: 'POST', body }), options);
  } catch (refusal) {
    if (refusal.status === CONFLICT) await accept(await ask('state'));
    throw refusal;
  }
}

export const refresh = () => inTurn(async () => {
  const state = await ask('state');
  if (state.search || state.revision !== desk.state?.revision) await accept(state);
});

/** Asks for a change. An edit that could not be saved goes first, so that the change is made to what the user sees. */
export const change = (path, parameters = {}, body = undefined) => inTurn(async () => {
  if (unsaved && path !== 'undo') await sendDraft('Changed the problem');
  await post(path, parameters, body);
});

async function sendDraft(what) {
  await post('draft', { what }, JSON.stringify(desk.draft), { typedHere: true });
  unsaved = waitingEdit !== null;
}

/** Saves the draft, which the caller has changed in place. Keystrokes that come faster than answers share a request. */
export function saveDraft(what) {
  unsaved = true;
  if (waitingEdit?.what === what) return;
  const edit = { what, draft: draftsLoaded };
  waitingEdit = edit;
  inTurn(async () => {
    if (waitingEdit === edit) waitingEdit = null;
    if (edit.draft === draftsLoaded) await sendDraft(what);
  }).catch(reportError);
}
