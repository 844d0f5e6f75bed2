// The form for a rush order, which joins the orders and the plan in one step.

import { element } from './dom.js';
import { revise } from './edits.js';
import { labelOf, ORDER_FIELDS } from './fields.js';
import { count } from './figures.js';
import { showForm } from './form.js';
import { select } from './selection.js';
import { desk, orderRows } from './server.js';

const KEYS = ['id', 'width', 'length', 'quantity', 'maxQuantity', 'grade', 'due', 'scores', 'scoreType'];

export function showRushOrder() {
  const rows = orderRows();
  const { days, frozen } = desk.week;
  const fields = KEYS.map((key) => ORDER_FIELDS.find((field) => field.key === key));
  const labels = [...new Set(rows.flatMap((row) => Object.keys(row.labels ?? {})))];
  const grades = [...new Set([...rows.map(({ grade }) => grade), ...(desk.draft.grades ?? []).map(({ name }) => name)])].filter(Boolean).sort();
  const open = days.find(({ runs }) => runs.length === 0 || runs.at(-1) >= frozen) ?? days.at(-1);
  const control = ({ key }) => {
    if (key === 'grade' && grades.length > 0) return element('select', { name: key, required: true }, element('option'), grades.map((grade) => element('option', {}, grade)));
    if (key === 'due' && open.date) return element('select', { name: key }, days.map(({ date, name }) => element('option', { value: date, selected: date === open.date }, name)));
    return element('input', { name: key, autocomplete: 'off', required: KEYS.indexOf(key) < KEYS.indexOf('maxQuantity') });
  };
  showForm({
    title: 'Rush order',
    body: [
      element('div', { class: 'fields' },
        fields.filter(({ key }) => key !== 'due' || open.date).map((field) => element('label', {}, labelOf(field), control(field))),
        labels.map((label, at) => element('label', {}, label, element('input', { name: `label${at}` }))),
        element('label', { class: 'switch' }, element('input', { type: 'checkbox', name: 'urgent', value: 'yes' }), 'Urgent: reorder its day to run it early')),
      element('p', { class: 'hint' }, frozen > 0 ? `The ${count(frozen, 'frozen run')} will not change.` : 'Nothing is frozen, so any run may change. If the machine is running, freeze those runs first.'),
    ],
    action: 'Fit it in',
    async submit(form) {
      const id = form.get('id').trim();
      const cell = (path, name) => ({ path: ['articles', orderRows().length, ...path], text: form.get(name) ?? '' });
      const edits = [...[...KEYS, 'urgent'].map((key) => cell([key], key)), ...labels.map((label, at) => cell(['labels', label], `label${at}`))];
      await revise(`Added rush order ${id}`, edits.filter(({ text }) => text));
      select({ order: id });
    },
    fields,
  });
}
