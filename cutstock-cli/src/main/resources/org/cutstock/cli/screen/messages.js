// The one message at the foot of the screen: what was just done, or why it was not.

import { button, byId, element, fill, list } from './dom.js';
import { withLabels } from './labels.js';

const SHOWN_MILLISECONDS = 7000;
const MOST_FAULTS = 6;
let timer;

export function dismiss() {
  clearTimeout(timer);
  fill(byId('message'));
}

/** News of one step, with its Undo, must not outlast the next. */
export const dismissNews = () => byId('message').querySelector('.done')?.remove();

function show(kind, ...content) {
  dismiss();
  const close = button('×', dismiss, { class: 'icon', 'aria-label': 'Close the message' });
  fill(byId('message'), element('div', { class: `box ${kind}` }, element('div', {}, content), close));
}

export function tell(text, detail, action) {
  show('done', element('p', {}, text, detail && [' ', element('strong', {}, detail)], action && [' ', action]));
  timer = setTimeout(dismiss, SHOWN_MILLISECONDS);
}

/** A refusal's message and its first faults. */
export function explain({ message, faults = [] }) {
  const lines = faults.slice(0, MOST_FAULTS).map((fault) => withLabels(fault.message));
  if (faults.length > MOST_FAULTS) lines.push('… and more.');
  return [element('p', {}, withLabels(message)), lines.length > 0 && list(lines)];
}

/** Stays until it is closed or something else happens. */
export const complain = (...content) => show('error', content);
