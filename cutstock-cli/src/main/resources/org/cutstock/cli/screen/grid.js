// A list of the draft as a table that is edited like a spreadsheet: type or press Enter, and paste a block.

import { Cursor, text } from './cursor.js';
import { button, element } from './dom.js';
import { edit, placeOf, valueAt } from './edits.js';
import { findingAt, messageOf } from './faults.js';
import { labelOf, textOf } from './fields.js';
import { desk, isChanging } from './server.js';

const WIDTHS = { name: 96, text: 78, date: 100, sizes: 104, names: 104, truth: 70, place: 270 };
const NUMERIC = new Set(['number', 'size', 'run']);
const collator = new Intl.Collator('en', { numeric: true });

const pathIn = (column) => column.path ?? [column.key];

const sorterOf = ({ kind }) => (one, other) => (NUMERIC.has(kind) ? (parseFloat(one) || 0) - (parseFloat(other) || 0) : collator.compare(one, other));

export class Grid {
  /** A column with `derive` cannot be edited. That gives its text from the row, and `draw` and `rank` may give its look and order. */
  constructor(host, { noun, onMove, lookOf = () => '' }) {
    Object.assign(this, { noun, lookOf, columns: [], path: [], editing: null });
    this.cursor = new Cursor(host, { label: `Table of ${noun} rows`, placeholder: `There is no ${noun} here.`, onMove, onKey: (event) => this.onKey(event) });
    this.cursor.table.on('cellDblClick', () => this.begin());
    host.addEventListener('paste', (event) => this.paste(event));
  }

  get rows() {
    const rows = valueAt(this.path);
    return Array.isArray(rows) ? rows : [];
  }

  get column() {
    return this.columns.find(({ key }) => key === this.cursor.field);
  }

  nameOf(index) {
    const row = this.rows[index] ?? {};
    return row.id ?? row.name ?? `${this.noun} ${index + 1}`;
  }

  definition(column) {
    const title = labelOf(column);
    const numeric = NUMERIC.has(column.kind);
    return {
      field: column.key,
      title: column.key,
      titleFormatter: () => text(title),
      minWidth: Math.max(WIDTHS[column.kind] ?? 66, 8 * Math.max(...title.split(' ').map((word) => word.length)) + 20),
      widthGrow: { name: 2, names: 2, place: 4 }[column.kind] ?? 1,
      hozAlign: numeric ? 'right' : 'left',
      headerHozAlign: numeric ? 'right' : 'left',
      frozen: column === this.columns[0],
      headerSortTristate: true,
      sorter: column.rank ? (one, other, first, second) => column.rank(first.getData().index) - column.rank(second.getData().index) : sorterOf(column),
      formatter: (cell) => {
        const { index, marks } = cell.getData();
        const mark = marks[column.key];
        Object.assign(cell.getElement(), { title: mark?.message ?? '' }).dataset.mark = mark?.level ?? (column.derive ? 'derived' : '');
        return column.draw?.(index) ?? (cell.getValue() || !column.hint ? text(cell.getValue()) : element('i', {}, column.hint));
      },
    };
  }

  dataOf(item, index) {
    const data = { index, marks: {}, look: this.lookOf(item) };
    const marked = findingAt(placeOf([...this.path, index]));
    for (const column of this.columns) {
      data[column.key] = column.derive?.(item) ?? textOf(pathIn(column).reduce((owner, key) => owner?.[key], item), column.kind);
      const finding = marked && findingAt(placeOf([...this.path, index, ...pathIn(column)]));
      if (finding) data.marks[column.key] = { level: finding.level, message: messageOf(finding, column.label) };
    }
    return data;
  }

  /** Shows the list at a path. While a cell is being typed in, that waits. */
  async show(path = this.path, columns = this.columns) {
    await this.cursor.ready;
    if (this.editing) {
      this.pending = [path, columns];
      return;
    }
    const layout = JSON.stringify(columns.map(labelOf));
    const elsewhere = placeOf(path) !== placeOf(this.path);
    Object.assign(this, { path, columns, pending: null });
    const rearranged = layout !== this.layout;
    if (rearranged) {
      this.layout = layout;
      const remover = (cell) => button('×', () => this.remove(cell.getData().index), { class: 'icon', tabindex: -1, title: 'Remove (Ctrl+Delete)' });
      this.cursor.table.setColumns([...columns.map((column) => this.definition(column)), { width: 34, minWidth: 34, headerSort: false, resizable: false, formatter: remover }]);
    }
    await this.cursor.show(this.rows.map((item, index) => this.dataOf(item, index)), elsewhere || rearranged);
  }

  onKey(event) {
    const command = event.ctrlKey || event.metaKey;
    if (!this.cursor.row) return;
    if (command && event.key === 'Delete') this.remove(this.cursor.index);
    else if (command || event.altKey) return;
    else if (event.key === 'Delete' || event.key === 'Backspace') this.save(this.cursor.index, this.column, '');
    else if (event.key === 'Enter' || event.key === 'F2') this.begin();
    else if (event.key.length === 1) this.begin(event.key.trim());
    else return;
    event.preventDefault();
  }

  save(index, column, typed) {
    if (!column.derive) edit(`Changed ${column.label.toLowerCase()} of ${this.nameOf(index)}`, [{ path: [...this.path, index, ...pathIn(column)], text: typed }]);
  }

  begin(first) {
    const { column, cursor: { cell, index } } = this;
    if (!cell || column.derive || this.editing || desk.state.search) return;
    const before = cell.getValue();
    const input = element('input', { 'aria-label': `${column.label} of ${this.nameOf(index)}`, autocomplete: 'off', spellcheck: 'false', value: first || before });
    const end = (keep, accept) => {
      if (!this.editing) return;
      this.editing = null;
      if (document.activeElement === input) this.cursor.focus();
      input.remove();
      // Enter accepts a marked cell as it stands, which is the only way to accept an empty one.
      if (keep && (input.value !== before || (accept && cell.getData().marks[column.key]?.level === 'fault'))) {
        cell.getElement().textContent = input.value;
        this.cursor.shown[index] = '';
        this.save(index, column, input.value);
      } else if (this.pending) this.show(...this.pending);
    };
    input.addEventListener('blur', () => end(true));
    input.addEventListener('keydown', (event) => {
      const back = event.shiftKey ? -1 : 1;
      const move = { Enter: [back, 0], Tab: [0, back], ArrowUp: [-1, 0], ArrowDown: [1, 0], Escape: [0, 0] }[event.key];
      if (!move) return;
      event.preventDefault();
      if (event.key === 'Escape') event.stopPropagation();
      end(event.key !== 'Escape', event.key === 'Enter');
      this.cursor.step(...move);
    });
    this.editing = input;
    cell.getElement().append(input);
    input.focus({ preventScroll: true });
    input.setSelectionRange(first ? first.length : 0, input.value.length);
  }

  paste(event) {
    const pasted = event.clipboardData.getData('text').replace(/\r?\n$/, '');
    if (this.editing && !/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    this.editing?.blur();
    const shown = this.cursor.table.getRows('active').map((row) => row.getData().index);
    const targets = this.cursor.row ? shown.slice(shown.indexOf(this.cursor.index)) : [];
    const columns = this.columns.slice(Math.max(0, this.columns.indexOf(this.column))).filter(({ derive }) => !derive);
    const lines = pasted.split(/\r?\n/);
    const edits = lines.flatMap((line, down) => line.split('\t').slice(0, columns.length).map((typed, right) => ({
      path: [...this.path, targets[down] ?? this.rows.length + down - targets.length, ...pathIn(columns[right])],
      text: typed,
    })));
    edit(`Pasted into ${lines.length === 1 ? `a ${this.noun} row` : `${lines.length} ${this.noun} rows`}`, edits);
  }

  /** Rows are named by their numbers, so one may go only when no other change is on its way. */
  async remove(index) {
    if (isChanging()) return;
    await edit(`Removed ${this.nameOf(index)}`, [{ path: [...this.path, index], remove: true }]);
    await this.goTo(Math.min(index, this.rows.length - 1), this.cursor.field);
  }

  async add(cells = {}) {
    if (isChanging()) return;
    const path = [...this.path, this.rows.length];
    await edit(`Added a ${this.noun} row`, [{ path }, ...Object.entries(cells).map(([key, typed]) => ({ path: [...path, key], text: typed }))]);
    await this.goTo(path.at(-1), this.columns[0].key);
  }

  async goTo(index, key) {
    await this.show();
    this.cursor.go(index, key);
    this.cursor.focus();
  }
}
