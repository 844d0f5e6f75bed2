// Shows each of the draft's faults at its cell, counts them on the tabs, and leads to them.

import { button, byId, element, fill, list } from './dom.js';
import { count } from './figures.js';
import { complain, explain, inScreenWords } from './messages.js';
import { desk, saveDraft } from './server.js';
import { setBadge, showTab } from './tabs.js';

let visited = 0;

const tabOf = ({ place }) => (place.startsWith('articles') ? 'orders' : 'machine');

const controlOf = ({ place }) => document.querySelector(`[data-place="${CSS.escape(place)}"]`);

const allFaults = () => [...desk.state.faults, ...(desk.state.failure?.faults ?? [])];

/** At its cell, a fault need not repeat its place and value. */
function remedy({ message, value }) {
  if (message.endsWith(' is missing. Add it.')) return 'Fill this in.';
  const finding = [` is '${value}'. `, ` is ${value}. `].find((words) => message.includes(words));
  if (finding) return message.slice(message.indexOf(finding) + finding.length);
  return inScreenWords(message).replace(/^Row /, 'In the file, row ');
}

function markCell(control, fault, id) {
  control.setAttribute('aria-invalid', 'true');
  control.setAttribute('aria-describedby', id);
  const row = control.closest('tr');
  if (!row) {
    control.closest('.field').append(element('p', { id, class: 'fault' }, remedy(fault)));
    return;
  }
  if (!row.nextElementSibling?.matches('.fault')) {
    row.after(element('tr', { class: 'fault' }, element('td'), element('td', { colspan: row.cells.length - 1 })));
  }
  row.nextElementSibling.cells[1].append(
    element('p', { id }, element('strong', {}, `${control.dataset.label}: `), remedy(fault)));
}

/** A key that the format does not know has no cell. All that can be done with it here is to take it out. */
function stray(fault) {
  const path = fault.place.match(/[^.[\]]+/g) ?? [];
  const owner = path.slice(0, -1).reduce((part, key) => part?.[key], desk.draft) ?? {};
  const remove = () => {
    delete owner[path.at(-1)];
    saveDraft(`Removed ${fault.place}`);
  };
  return [fault.message, ' ', Object.hasOwn(owner, path.at(-1)) && button('Remove it', remove, { class: 'quiet' })];
}

export function markFaults() {
  document.querySelectorAll('.fault').forEach((note) => note.remove());
  document.querySelectorAll('[aria-invalid]').forEach((control) => {
    control.removeAttribute('aria-invalid');
    control.removeAttribute('aria-describedby');
  });
  const faults = allFaults();
  const strays = faults.filter((fault, index) => {
    const control = controlOf(fault);
    if (control) markCell(control, fault, `fault-${index}`);
    return !control;
  });
  for (const tab of ['orders', 'machine']) {
    const own = strays.filter((fault) => tabOf(fault) === tab);
    fill(byId(tab).querySelector('.strays'), own.length > 0 && element('div', { class: 'box error' }, list(own.map(stray))));
    const wrong = faults.filter((fault) => tabOf(fault) === tab).length;
    const rows = tab === 'orders' ? desk.draft.articles?.length : 0;
    setBadge(tab, wrong > 0 ? count(wrong, 'error') : rows || '', wrong > 0);
  }
}

export function goTo(fault) {
  showTab(tabOf(fault));
  const control = controlOf(fault);
  (control ?? byId(tabOf(fault))).scrollIntoView({ block: control ? 'center' : 'start' });
  control?.focus();
}

/** Says why something was refused. Where that is the draft's fault, it goes to the first cell at fault. */
export function showRefusal(refusal) {
  const marked = (fault) => allFaults().some(({ message }) => message === fault.message);
  const faults = refusal.faults ?? [];
  if (faults.length === 0 || !faults.every(marked)) {
    complain(explain(refusal));
    return;
  }
  markFaults();
  visited = 0;
  goTo(faults[0]);
  complain(explain({ message: refusal.message }),
    faults.length > 1 && button('Go to the next error', goToNext, { class: 'quiet' }));
}

function goToNext() {
  const faults = allFaults();
  if (faults.length > 0) goTo(faults[++visited % faults.length]);
}
