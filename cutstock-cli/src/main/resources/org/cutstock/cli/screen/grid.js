// A list of the draft as a table that behaves like a spreadsheet: arrows and Enter move, and a pasted block fills cells.

import { cell, labelOf, store } from './cells.js';
import { button, element, fill } from './dom.js';
import { saveDraft } from './server.js';

/**
 * Makes the table for `owner[table.key]`, whose place in the draft starts with `prefix`. It sends the event "redrawn"
 * when rows come or go. `addRow()` on the result adds one.
 */
export function grid(owner, prefix, table, { nested = false } = {}) {
  const { key, noun, columns, inner } = table;
  const body = element('tbody');
  const rows = () => owner[key] ?? [];
  const placeOf = (index) => `${prefix}${key}[${index}].`;
  const cellAt = (index, column) => body.querySelector(`[data-place="${placeOf(index)}${columns[column].key}"]`);

  function draw() {
    fill(body, rows().map(row));
    whole.classList.toggle('bare', rows().length === 0);
  }

  function changed(what, index, column = 0) {
    saveDraft(what);
    draw();
    whole.dispatchEvent(new Event('redrawn', { bubbles: true }));
    (cellAt(Math.min(index, rows().length - 1), column) ?? add).focus();
  }

  function addRow() {
    owner[key] = [...rows(), {}];
    changed(`Added ${noun} ${rows().length}`, rows().length - 1);
  }

  function remove(index) {
    const [gone] = rows().splice(index, 1);
    changed(`Removed ${noun} ${gone.id ?? gone.width ?? gone.name ?? index + 1}, leaving ${rows().length}`, index);
  }

  function move(event, index, column) {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
    if (!step || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const next = cellAt(index + step, column);
    (next ?? (step > 0 ? add : event.target)).focus();
    next?.select();
  }

  function paste(event, index, column) {
    const text = event.clipboardData.getData('text').replace(/\r?\n$/, '');
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const lines = text.split(/\r?\n/);
    lines.forEach((line, down) => {
      const item = (rows()[index + down] ??= {});
      line.split('\t').slice(0, columns.length - column).forEach((value, right) => store(item, columns[column + right], value));
    });
    changed(`Pasted into ${noun} ${index + 1} to ${index + lines.length}`, index, column);
  }

  function row(item, index) {
    const whose = `${noun} ${index + 1}`;
    const part = inner && grid(item, placeOf(index), inner, { nested: true });
    const cells = columns.map((field, column) => element('td', {
      class: field.kind,
      onkeydown: (event) => move(event, index, column),
      onpaste: (event) => paste(event, index, column),
    }, cell(item, placeOf(index), field, whose)));
    const buttons = [
      part && button(`+ ${inner.noun}`, part.addRow, { class: 'quiet', 'aria-label': `Add a ${inner.noun} to ${whose}` }),
      button('×', () => remove(index), { class: 'icon', title: 'Remove', 'aria-label': `Remove ${whose}` }),
    ];
    return [
      element('tr', {}, element('th', { scope: 'row' }, String(index + 1)), cells, element('td', { class: 'buttons' }, buttons)),
      part && element('tr', { class: 'inner' }, element('td'), element('td', { colspan: columns.length + 1 }, part)),
    ];
  }

  const add = button(`Add ${noun}`, addRow, { 'data-place': prefix + key, hidden: nested });
  const head = element('tr', {}, element('td'),
    columns.map((field) => element('th', { scope: 'col', class: field.kind }, labelOf(field))), element('td'));
  const whole = element('div', { class: `grid ${key}` },
    element('div', { class: 'scrolls' }, element('table', {}, element('thead', {}, head), body)),
    element('div', { class: 'field' }, add));
  draw();
  return Object.assign(whole, { addRow });
}
