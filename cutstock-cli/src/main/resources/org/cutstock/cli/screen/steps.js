// Asks the navigator for a step, and says what it cost.

import { button, byId } from './dom.js';
import { costOf } from './figures.js';
import { tell } from './messages.js';
import { change, desk } from './server.js';

let busy = false;

export function announceStep() {
  const [last] = desk.state.steps;
  const cost = costOf(last);
  const undo = button('Undo', () => byId('undo').click(), { class: 'quiet' });
  tell(`${last.step}${cost ? ':' : '.'}`, cost && `${cost}. ${desk.state.notice ?? ''}`, undo);
}

/** A second click while a step is under way would be meant for the plan before it, and so is passed over. */
export async function step(verb, parameters) {
  if (busy) return;
  busy = true;
  document.body.classList.add('busy');
  try {
    await change('step', { do: verb, ...parameters });
    announceStep();
  } finally {
    busy = false;
    document.body.classList.remove('busy');
  }
}
