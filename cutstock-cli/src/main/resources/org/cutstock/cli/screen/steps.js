// Asks for a step on the plan, and says what it cost.

import { button, byId } from './dom.js';
import { costOf, movesOf } from './figures.js';
import { tell } from './messages.js';
import { change, desk, isChanging } from './server.js';

export function announceStep() {
  const { steps: [last], undo, notice } = desk.state;
  const detail = last?.change && [costOf(last), movesOf(last)].filter(Boolean).join(' · ');
  tell(`${undo}${detail ? ':' : '.'}`, [detail, notice].filter(Boolean).join('. '), button('Undo', () => byId('undo').click(), { class: 'quiet' }));
}

/** A second click while a step is under way would be meant for the plan before it, and so is passed over. */
export async function step(parameters, path = 'steer') {
  if (isChanging()) return false;
  await change(path, parameters);
  announceStep();
  return true;
}

export const stepButton = (text, parameters, properties) => button(text, () => step(parameters), properties);
