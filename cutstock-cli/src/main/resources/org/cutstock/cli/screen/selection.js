// What the planner is looking at: a day, and perhaps a run or an order. It follows a run through later plans.

import { desk } from './server.js';

export const selection = { day: 0, run: null, order: null };

const listeners = [];
let followed = { date: null, run: null };

export const onSelect = (listener) => listeners.push(listener);

export const dayOf = (run) => desk.week.days.findIndex(({ runs }) => runs.includes(run));

const signature = ({ grade, width, cuts }) => JSON.stringify([grade, width, cuts.map(({ order, outs }) => [order, outs])]);

function remember() {
  const run = desk.week?.runs[selection.run];
  followed = { date: desk.week?.days[selection.day]?.date, run: run && signature(run) };
}

/** Takes a `run` (its index), an `order` (its id), a `day` (its index), or nothing. An order brings up its first run's day. */
export function select({ day, run = null, order = null } = {}) {
  const shown = run ?? desk.orders.get(order)?.runs[0];
  Object.assign(selection, { run, order, day: day ?? (shown === undefined ? selection.day : dayOf(shown)) });
  remember();
  listeners.forEach((listener) => listener());
}

/** Finds the same things in a new plan, in which their numbers may differ. */
export function followSelection() {
  const { days = [], runs = [] } = desk.week ?? {};
  const matches = runs.flatMap((run, index) => (followed.run && signature(run) === followed.run ? [index] : []));
  const run = matches.includes(selection.run) ? selection.run : matches[0] ?? null;
  const shown = run ?? desk.orders.get(selection.order)?.runs[0];
  const day = shown === undefined ? days.findIndex(({ date }) => date === followed.date) : dayOf(shown);
  Object.assign(selection, { run, day: Math.max(0, day) });
  remember();
}
