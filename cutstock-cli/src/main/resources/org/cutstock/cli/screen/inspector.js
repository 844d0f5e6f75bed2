// The top of the side panel, which shows the chosen run or order, and the dialog that a step may need.

import { button, byId, element, fill, redraw } from './dom.js';
import { dismiss, explain } from './messages.js';
import { orderPanel } from './order.js';
import { runPanel } from './run.js';
import { select, selection } from './selection.js';
import { desk, Refusal } from './server.js';

export function drawInspector() {
  const panel = desk.week && (selection.run !== null ? runPanel(selection.run) : desk.orders.has(selection.order) && orderPanel(selection.order));
  redraw(byId('inspector'), panel && [
    element('div', { class: 'heading' }, element('h2', {}, panel.title), panel.tags,
      button('×', () => select(), { class: 'icon end', 'aria-label': 'Close', title: 'Esc' })),
    panel.body,
  ]);
}

export const facts = (pairs) => element('dl', { class: 'facts' },
  pairs.filter(Boolean).map(([name, ...value]) => [element('dt', {}, name), element('dd', {}, value)]));

/** Opens a form. If `submit` is refused, the form stays with the reason, which `word` may put in the form's terms. */
export function showForm({ title, body, action, submit, word = (refusal) => refusal }) {
  const dialog = byId('form-dialog');
  const alert = element('div', { role: 'alert' });
  const go = element('button', { class: 'primary' }, action);
  async function onsubmit(event) {
    event.preventDefault();
    go.disabled = true;
    try {
      await submit(new FormData(event.target));
      dialog.close();
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      fill(alert, element('div', { class: 'box error' }, explain(word(refusal))));
    } finally {
      go.disabled = false;
    }
  }
  fill(dialog, element('form', { onsubmit }, element('h2', { id: 'form-title' }, title), body, alert,
    element('div', { class: 'footer' }, button('Cancel', () => dialog.close()), go)));
  dismiss();
  dialog.showModal();
}
