// A Tabulator table with one current cell, which the keyboard moves as in a spreadsheet. Tab leaves the table.

import { TabulatorFull } from './tabulator.js';

const PAGE_ROWS = 15;

/** Tabulator takes a formatter's string for markup, so users' text goes to it in a node. */
export const text = (value) => document.createTextNode(value ?? '');

export class Cursor {
  /** Rows are objects with an `index`. `onMove` is told the row that the user has gone to, `onKey` any other key. */
  constructor(host, { label, onMove = () => {}, onKey = () => {}, ...options }) {
    Object.assign(this, { host, onMove, index: null, field: null });
    this.table = new TabulatorFull(host, {
      index: 'index',
      height: '100%',
      rowHeight: 28,
      layout: 'fitColumns',
      keybindings: false,
      nestedFieldSeparator: false,
      columnHeaderSortMulti: false,
      headerSortElement: '<span></span>',
      ...options,
      rowFormatter: (row) => this.mark(row),
    });
    this.ready = new Promise((resolve) => { this.table.on('tableBuilt', resolve); }).then(() => {
      this.body = host.querySelector('.tabulator-tableholder');
      this.body.setAttribute('aria-label', label);
      this.body.addEventListener('focus', () => this.index === null && this.body.matches(':focus-visible') && this.step(0, 0));
      this.body.addEventListener('keydown', (event) => event.target === this.body && (this.navigate(event) || onKey(event)));
    });
    this.table.on('cellMouseDown', (event, cell) => this.go(cell.getData().index, cell.getField(), { scroll: false }));
  }

  get row() {
    return this.index !== null && this.table.getRow(this.index);
  }

  get cell() {
    return this.row && this.field && this.row.getCell(this.field);
  }

  get fields() {
    return this.table.getColumns().map((column) => column.getField()).filter(Boolean);
  }

  mark(row) {
    const { index, look = '' } = row.getData();
    row.getElement().dataset.look = look;
    row.getElement().classList.toggle('current', index === this.index);
    row.getCells().forEach((cell) => cell.getElement().classList.toggle('cursor', index === this.index && cell.getField() === this.field));
  }

  /** Shows other rows, and redraws only those that differ. `reset` also sorts, filters and scrolls anew. */
  async show(rows, reset = false) {
    const before = this.shown;
    this.shown = rows.map((row) => JSON.stringify(row));
    const same = !reset && before?.length === rows.length && this.first === rows[0]?.index;
    const changed = same && rows.filter((row, at) => before[at] !== this.shown[at]);
    this.first = rows[0]?.index;
    if (!rows.some(({ index }) => index === this.index)) this.index = null;
    if (changed && changed.length <= 3 * PAGE_ROWS) {
      await Promise.all(changed.map(async (data) => {
        const row = this.table.getRow(data.index);
        await row.update(data);
        row.reformat();
      }));
    } else {
      await (reset ? this.table.setData(rows) : this.table.replaceData(rows));
      // Tabulator has fitted the columns before the rows took room for a scroll bar.
      if (this.body.scrollWidth > this.body.clientWidth) this.table.redraw();
    }
  }

  go(index, field = this.field, { scroll = true, quiet = false } = {}) {
    const left = this.row;
    const moved = index !== this.index;
    this.index = index !== null && this.table.getRows('active').some((row) => row.getData().index === index) ? index : null;
    this.field = this.fields.includes(field) ? field : this.fields[0];
    [left, this.row].filter(Boolean).forEach((row) => this.mark(row));
    if (scroll && this.row) this.reveal();
    if (!quiet && this.row && (moved || !scroll)) this.onMove(this.index);
  }

  reveal() {
    const { row } = this;
    const bring = () => this.cell?.getElement?.().scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (row.getElement().isConnected) bring();
    else this.table.scrollToRow(row, 'center', true).then(bring, () => {});
  }

  step(down, right) {
    const rows = this.table.getRows('active');
    const within = (items, at) => items[Math.max(0, Math.min(items.length - 1, at))];
    const at = rows.findIndex((row) => row.getData().index === this.index);
    if (rows.length > 0) this.go(within(rows, at < 0 ? 0 : at + down).getData().index, within(this.fields, this.fields.indexOf(this.field) + right));
  }

  navigate(event) {
    const far = event.ctrlKey ? Infinity : 1;
    const move = !event.altKey && {
      ArrowUp: [-far, 0], ArrowDown: [far, 0], ArrowLeft: [0, -far], ArrowRight: [0, far],
      PageUp: [-PAGE_ROWS, 0], PageDown: [PAGE_ROWS, 0], Home: [0, -Infinity], End: [0, Infinity],
    }[event.key];
    if (!move) return false;
    event.preventDefault();
    this.step(...move);
    return true;
  }

  focus() {
    this.body.focus({ preventScroll: true });
  }
}
