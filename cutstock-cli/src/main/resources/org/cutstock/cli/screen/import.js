// The dialog for an order list: its first rows, each column's meaning, and what it would change.

import { button, byId, element, fill, list } from './dom.js';
import { ORDER_FIELDS, textOf } from './fields.js';
import { count, decimal } from './figures.js';
import { MEANINGS, withLabels } from './labels.js';
import { dismiss, explain } from './messages.js';
import { ask, change, orderRows, Refusal } from './server.js';

/** What several columns may mean at once, with what joins their names. */
const JOINED = { ignore: '\n', labels: '\n', grade: '+', scores: '+' };
const ROWS_SHOWN = 6;
const MOST_NAMED = 60;

const form = () => byId('reading');
let file;
let columnOptions;
let asked = 0;

const options = () => ({ ...Object.fromEntries(new FormData(form())), ...columnOptions, name: file.name });

function choose(select, columns) {
  const selects = [...byId('first-rows').querySelectorAll('select')];
  if (!(select.value in JOINED)) selects.filter((other) => other !== select && other.value === select.value).forEach((other) => { other.value = 'ignore'; });
  const named = Object.keys(MEANINGS).map((meaning) => [meaning, columns.filter((column, at) => selects[at].value === meaning).map(({ name }) => name).join(JOINED[meaning])]);
  columnOptions = { dates: 'on', ...Object.fromEntries(named) };
}

function firstRows({ columns, rows }) {
  const picker = ({ meaning, header, letter }) => element('select', {
    'aria-label': `Meaning of ${header || `column ${letter}`}`,
    'data-letter': letter,
    onchange: ({ target }) => choose(target, columns),
  }, Object.entries(MEANINGS).map(([value, words]) => element('option', { value, selected: value === meaning }, words)));
  const line = (tag, contentOf) => element('tr', {}, columns.map((column, at) => element(tag, { class: column.meaning === 'ignore' && 'unused' }, contentOf(column, at))));
  return element('table', {},
    element('thead', {}, line('th', picker), line('th', ({ header, letter, unit }) => [header || letter, unit && !header.includes(unit) && element('small', {}, ` in ${unit}`)])),
    element('tbody', {}, rows.slice(0, ROWS_SHOWN).map((row) => line('td', (column, at) => row[at]))));
}

function mergeOf({ orders, added, changed, gone, done, kept }) {
  if (orderRows().length === 0 && done.length === 0) return null;
  const cell = ({ key, from, to }) => `${ORDER_FIELDS.find((field) => field.key === key)?.label.toLowerCase() ?? key} ${textOf(from) || 'none'} → ${textOf(to) || 'none'}`;
  const group = (items, words, look, lineOf = (id) => id) => element('div', { class: items.length > 0 ? look : 'none' },
    element('h3', {}, `${decimal(items.length)} ${words}`),
    list([...items.slice(0, MOST_NAMED).map(lineOf), ...(items.length > MOST_NAMED ? ['…'] : [])], { tabindex: items.length > 0 && 0 }));
  return [
    group(added, 'new', 'added'),
    group(changed, 'changed', 'altered', ({ id, cells }) => [element('strong', {}, id), ` ${cells.map(cell).join(', ')}`]),
    group(gone, 'gone', 'gone'),
    done.length > 0 && group(done, 'already run or removed, and left out'),
    kept.length > 0 && kept.length < orders && group(kept, 'not listed, but kept'),
  ];
}

function setChoices(name, first, values) {
  const select = form().elements[name];
  const chosen = select.value;
  fill(select, element('option', { value: '' }, first), values.map((value) => element('option', { selected: value === chosen }, value)));
}

function draw(preview, first) {
  const { findings, findingCount, refusal, merge, bad, sheets, columns, due = [] } = preview;
  const focused = document.activeElement.dataset.letter;
  const { scrollLeft } = byId('first-rows');
  fill(byId('first-rows'), firstRows(preview)).scrollLeft = scrollLeft;
  if (focused) byId('first-rows').querySelector(`[data-letter="${focused}"]`)?.focus();
  setChoices('sheet', 'the likeliest', sheets);
  setChoices('where', 'any row', columns.map(({ name }) => name));
  if (first) {
    byId('import-hint').textContent = preview.remembered ? 'Read as you chose last time for these columns.' : 'Check what each column means. Your choice is remembered for this layout.';
    for (const [name, value] of Object.entries(preview.options)) {
      const control = form().elements[name];
      if (control instanceof Element) Object.assign(control, control.type === 'checkbox' ? { checked: true } : { value });
      else columnOptions[name] = value;
    }
  }
  for (const control of form().querySelectorAll('[data-settles]')) {
    const doubted = findings.some(({ kind }) => kind === control.dataset.settles);
    control.dataset.mark = doubted ? 'doubt' : '';
    byId('more-options').open ||= doubted || Boolean(control.value);
  }
  const lines = [refusal, ...findings.map(({ message }) => withLabels(message)), findingCount > findings.length && `… and ${findingCount - findings.length} more.`].filter(Boolean);
  fill(byId('findings'), lines.length > 0 && element('div', { class: `box ${merge ? 'warning' : 'error'}` },
    bad > 0 && element('strong', {}, `${count(bad, 'row')} cannot be read, and will be marked in the table for you to correct.`), list(lines)));
  fill(byId('merge'), merge && mergeOf(merge));
  byId('due-days').textContent = due.length > 1 ? `Due on ${due.length} days, ${due[0]} to ${due.at(-1)}` : due.map((day) => `Due on ${day}`).join();
  byId('take').textContent = merge ? `Go on with ${count(merge.orders, 'order')}` : 'Take the orders in';
  byId('take').disabled = !merge;
}

function refuse(refusal) {
  if (!(refusal instanceof Refusal)) throw refusal;
  fill(byId('findings'), element('div', { class: 'box error' }, explain(refusal)));
}

async function look(first = false) {
  const turn = ++asked;
  byId('take').disabled = true;
  try {
    const preview = await ask('preview', first ? { name: file.name, first } : options(), file);
    if (turn === asked) draw(preview, first);
  } catch (refusal) {
    if (turn !== asked) return;
    if (first) byId('import-hint').textContent = '';
    refuse(refusal);
  }
}

/** Resolves, once the dialog has closed, to whether the file was taken in. */
export function importList(chosen) {
  const dialog = byId('import-dialog');
  file = chosen;
  columnOptions = {};
  form().reset();
  ['first-rows', 'findings', 'merge', 'due-days'].forEach((id) => fill(byId(id)));
  byId('more-options').open = false;
  byId('import-title').textContent = file.name;
  form().elements.mode.hidden = orderRows().length === 0;
  byId('import-hint').textContent = 'Reading…';
  dismiss();
  dialog.returnValue = '';
  dialog.showModal();
  look(true).then(() => document.activeElement.closest('.heading') && byId('take').focus());
  return new Promise((resolve) => { dialog.addEventListener('close', () => resolve(dialog.returnValue === 'taken'), { once: true }); });
}

async function take(parameters) {
  byId('take').disabled = true;
  await change('open', parameters, file).then(() => byId('import-dialog').close('taken'), refuse);
  byId('take').disabled = false;
}

export function startImport() {
  form().addEventListener('change', () => look());
  form().addEventListener('submit', (event) => {
    event.preventDefault();
    take(options());
  });
  fill(byId('other-table'), 'Not orders? Read it as ',
    ['papers', 'stock', 'grades', 'upgrades'].map((table) => [button(table, () => take({ name: file.name, table }), { class: 'quiet' }), ' ']));
}
