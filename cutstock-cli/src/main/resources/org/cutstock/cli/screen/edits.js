// Sends what was typed to the server, which reads it, and has the plan follow once the typing pauses.

import { change, desk, isChanging } from './server.js';
import { announceStep } from './steps.js';

const PAUSE_MILLISECONDS = 700;
let pause;

/** A cell's path as the server's faults name it: ['articles', 2, 'width'] is articles[2].width. */
export const placeOf = (path) => path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`)).join('').slice(1);

export const valueAt = (path) => path.reduce((owner, key) => owner?.[key], desk.draft);

/** Has the plan take in the draft's changes, as part of the step that made them. */
export async function repair() {
  const { stale, faults, search } = desk.state;
  if (!stale || faults.length > 0 || search) return;
  await change('repair');
  if (!desk.state.stale) announceStep();
}

/** Each edit is `{path, text}` for a cell, `{path}` for a new row, or `{path, remove: true}`. */
export async function edit(what, edits) {
  clearTimeout(pause);
  await change('edit', { what }, JSON.stringify({ edits }));
  const { revision } = desk.state;
  clearTimeout(pause);
  pause = setTimeout(() => revision === desk.state.revision && !isChanging() && repair(), PAUSE_MILLISECONDS);
}

/** Makes the edits and repairs the plan in one step, or does neither. */
export async function revise(what, edits) {
  await change('revise', { what }, JSON.stringify({ edits }));
  announceStep();
}
