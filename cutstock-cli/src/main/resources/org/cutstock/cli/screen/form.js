// The dialog in which a step asks for what it needs.

import { button, byId, element, fill } from './dom.js';
import { messageOf, pathOf } from './faults.js';
import { dismiss, explain } from './messages.js';
import { Refusal } from './server.js';

/** A fault at one of the form's fields is named by that field's label. */
function reasonOf({ message, faults }, fields) {
  const lines = faults.map((fault) => {
    const label = fields.find(({ key }) => key === pathOf(fault.place).findLast((part) => typeof part === 'string'))?.label;
    return { message: !label || fault.message.includes(fault.place) ? messageOf(fault, label) : `${label}: ${fault.message}` };
  });
  return explain({ message: faults.length > 0 ? 'Nothing has changed yet.' : message, faults: lines });
}

/** Opens a form. If `submit` is refused, the form stays with the reason. */
export function showForm({ title, body, action, submit, fields = [] }) {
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
      fill(alert, element('div', { class: 'box error' }, reasonOf(refusal, fields)));
    } finally {
      go.disabled = false;
    }
  }
  fill(dialog, element('form', { onsubmit }, element('h2', { id: 'form-title' }, title), body, alert,
    element('div', { class: 'footer' }, button('Cancel', () => dialog.close()), go)));
  dismiss();
  dialog.showModal();
}
