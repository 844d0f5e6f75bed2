// The tab of orders: their table, with where each runs, and the ways to narrow it down.

import { byId, element, fill, list, tag } from './dom.js';
import { findingAt, findingBoxes, findings, isOfOrders, pathOf } from './faults.js';
import { ORDER_FIELDS } from './fields.js';
import { count, decimal } from './figures.js';
import { Grid } from './grid.js';
import { withLabels } from './labels.js';
import { dayOf, select, selection } from './selection.js';
import { desk, orderRows } from './server.js';
import { showTab } from './tabs.js';

const WHERE = 6;
let grid;
let filtered = false;

const runsOf = (id) => desk.orders.get(id)?.runs ?? [];

const isUpgraded = (id) => runsOf(id).some((run) => desk.week.runs[run].cuts.some((cut) => cut.order === id && cut.upgraded));

/** What is out of the ordinary about an order, each as its look and its words. */
export function tagsOf(id) {
  const order = desk.orders.get(id);
  return (order ? [
    order.late > 0 && ['bad', `${count(order.late, 'day')} late`],
    order.short > 0 && ['bad', `${decimal(order.short)} short`],
    order.urgent && ['urgent', 'urgent'],
    isUpgraded(id) && ['upgrade', 'upgraded'],
  ] : []).filter(Boolean);
}

function whereOf(id) {
  const runs = runsOf(id);
  if (runs.length === 0) return desk.week && !desk.orders.has(id) ? 'not planned yet' : '';
  const day = desk.week.days[dayOf(runs[0])];
  const numbers = runs.length > 1 && runs.at(-1) - runs[0] === runs.length - 1 ? `${runs[0] + 1}–${runs.at(-1) + 1}` : runs.map((run) => run + 1).join(', ');
  return [day.date && day.name, `#${numbers}`].filter(Boolean).join(' · ');
}

const WHICH = {
  'All orders': () => true,
  'With an error or a doubt': (row, index) => findingAt(`articles[${index}]`),
  'Late or short': ({ id }) => tagsOf(id).some(([look]) => look === 'bad'),
  Upgraded: ({ id }) => isUpgraded(id),
  Urgent: ({ urgent }) => urgent === true,
  Early: ({ id }) => desk.orders.get(id)?.early > 0,
  'Changed by the last step': ({ id }) => runsOf(id).some((run) => desk.week.runs[run].changed),
};

const choices = () => ({
  ...WHICH,
  ...Object.fromEntries((desk.week?.days ?? []).filter(({ date }) => date)
    .map(({ name, runs }) => [`Running on ${name}`, ({ id }) => runsOf(id).some((run) => runs.includes(run))])),
});

function columns() {
  const rows = orderRows();
  const marked = new Set(findings().filter(isOfOrders).map(({ place }) => pathOf(place)[2]));
  const used = ({ key, rare }) => !rare || byId('all-columns').checked || marked.has(key) || rows.some((row) => key in row);
  const names = [...new Set(rows.flatMap(({ labels }) => Object.keys(labels ?? {})))];
  const labels = names.map((name, at) => ({ key: `label${at}`, path: ['labels', name], label: name, kind: 'name' }));
  const where = {
    key: 'where',
    label: 'Runs',
    kind: 'place',
    derive: ({ id }) => [whereOf(id), ...tagsOf(id).map(([, words]) => words)].join(' '),
    draw: (index) => element('span', {}, whereOf(orderRows()[index]?.id), tagsOf(orderRows()[index]?.id).map(tag)),
    rank: (index) => runsOf(orderRows()[index].id)[0] ?? -1,
  };
  const fields = ORDER_FIELDS.filter(used);
  return [...fields.slice(0, WHERE), ...(desk.week ? [where] : []), ...labels, ...fields.slice(WHERE)];
}

function narrow() {
  const words = byId('find').value.toLowerCase().split(/\s+/).filter(Boolean);
  const test = choices()[byId('which').value];
  const narrowed = words.length > 0 || byId('which').selectedIndex > 0;
  const matches = (data) => {
    const line = grid.columns.map(({ key }) => data[key]).join(' ').toLowerCase();
    const row = orderRows()[data.index];
    return Boolean(row && test(row, data.index)) && words.every((word) => line.includes(word));
  };
  if (narrowed) grid.cursor.table.setFilter(matches);
  else if (filtered) grid.cursor.table.clearFilter();
  filtered = narrowed;
}

function tally() {
  const all = orderRows().length;
  byId('found').textContent = filtered ? `${decimal(grid.cursor.table.getDataCount('active'))} of ${count(all, 'order')}` : count(all, 'order');
}

function widen() {
  byId('find').value = '';
  byId('which').selectedIndex = 0;
  narrow();
  tally();
}

function nameOf([, index, key]) {
  const column = ORDER_FIELDS.find((field) => field.key === key)?.label;
  return index !== undefined && { column, whole: [orderRows()[index]?.id ?? `Row ${index + 1}`, column?.toLowerCase()].filter(Boolean).join(', ') };
}

export async function drawOrders() {
  const empty = orderRows().length === 0;
  byId('welcome').hidden = !empty;
  ['orders-bar', 'order-grid'].forEach((id) => { byId(id).hidden = empty; });
  const { warnings } = desk.state;
  fill(byId('order-notes'),
    findingBoxes(findings().filter(isOfOrders), nameOf, goToOrderCell),
    warnings.length > 0 && element('details', { class: 'box' }, element('summary', {}, `${count(warnings.length, 'remark')} from reading the file`),
      list(warnings.map(withLabels)), element('p', { class: 'hint' }, 'To read it another way, open the file again.')));
  const chosen = byId('which').value;
  fill(byId('which'), Object.keys(choices()).map((name) => element('option', { selected: name === chosen }, name)));
  if (empty) return;
  grid ??= new Grid(byId('order-grid'), { noun: 'order', onMove: (index) => select({ order: orderRows()[index].id }) });
  await grid.show(['articles'], columns());
  if (chosen && chosen !== byId('which').value) narrow();
  tally();
  markOrder();
}

export function markOrder() {
  const index = orderRows().findIndex(({ id }) => id === selection.order);
  if (grid?.cursor.body && index >= 0 && index !== grid.cursor.index && !grid.editing) grid.cursor.go(index, undefined, { quiet: true });
}

export async function goToOrderCell(place) {
  const [, index, key] = pathOf(place);
  await showTab('orders');
  if (index === undefined) return;
  widen();
  await grid.goTo(index, key);
}

export function startOrders() {
  for (const [id, event] of [['find', 'input'], ['which', 'change']]) {
    byId(id).addEventListener(event, () => {
      narrow();
      tally();
    });
  }
  byId('find').addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    grid.cursor.focus();
    grid.cursor.step(0, 0);
  });
  byId('all-columns').addEventListener('change', drawOrders);
  byId('add-order').addEventListener('click', () => {
    widen();
    grid.add();
  });
}
