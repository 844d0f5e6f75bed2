// Talks to the server, which holds all the work. Changes go one at a time, each on the revision that the last one gave.

const CONFLICT = 409;
const POLL_MILLISECONDS = 250;

/** The desk's state, and the draft and the plan that it names. `orders` has the plan's orders by id. */
export const desk = { state: null, draft: null, week: null, orders: new Map() };

export const orderRows = () => desk.draft.articles ?? [];

export class Refusal extends Error {
  constructor({ message, faults = [] }, status) {
    super(message);
    this.faults = faults;
    this.status = status;
  }
}

const listeners = [];
let queue = Promise.resolve();
let waiting = 0;
let poll;

/** The listener is told the state before, and whether the draft and the plan are new. */
export const onChange = (listener) => listeners.push(listener);

export const isChanging = () => waiting > 0;

export async function ask(path, parameters = {}, body = undefined, method = body ? 'POST' : 'GET') {
  const response = await fetch(`api/${path}?${new URLSearchParams(parameters)}`, { method, body }).catch(() => {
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

async function accept(state) {
  const before = desk.state;
  const news = { before, draft: state.draft !== before?.draft, plan: state.plan !== before?.plan };
  const [draft, week] = await Promise.all([
    news.draft ? ask('draft') : desk.draft,
    news.plan ? state.plan && ask('week') : desk.week,
  ]);
  Object.assign(desk, { state, draft, week });
  if (news.plan) desk.orders = new Map(week?.orders.map((order) => [order.id, order]));
  clearTimeout(poll);
  if (state.search) poll = setTimeout(refresh, POLL_MILLISECONDS);
  listeners.forEach((listener) => listener(news));
}

export const refresh = () => inTurn(async () => {
  const state = await ask('state');
  if (state.search || state.revision !== desk.state?.revision) await accept(state);
});

function count(more) {
  waiting += more;
  document.body.classList.toggle('busy', waiting > 0);
}

/** Asks for a change, and resolves once the page shows it. */
export function change(path, parameters = {}, body = undefined) {
  count(1);
  return inTurn(async () => {
    try {
      await accept(await ask(path, { ...parameters, revision: desk.state.revision }, body, 'POST'));
    } catch (refusal) {
      if (refusal.status === CONFLICT) await accept(await ask('state'));
      throw refusal;
    } finally {
      count(-1);
    }
  });
}
