// An order in the side panel: where it runs, and the steps that move it.

import { button, element, facts, fill, list, tag } from './dom.js';
import { revise } from './edits.js';
import { FORECASTS, textOf } from './fields.js';
import { count, decimal, money, size } from './figures.js';
import { showForm } from './form.js';
import { tagsOf } from './orders.js';
import { dayOf, select } from './selection.js';
import { ask, desk, orderRows } from './server.js';
import { step, stepButton } from './steps.js';
import { showTab } from './tabs.js';

const MOST_PLACES = 8;

/** An offer's cost: in money where that is what the plan is made for, and else in board. */
export const priceOf = ({ cost }) => (desk.week.inMoney ? money(cost) : `${money(cost)} m²`);

function runLine(index) {
  const { grade, width } = desk.week.runs[index];
  const day = desk.week.days[dayOf(index)];
  const open = () => {
    select({ run: index });
    showTab('week');
  };
  return element('p', {}, button(`Run ${index + 1}`, open, { class: 'quiet' }), ' ', [day.date && day.name, grade, size(width)].filter(Boolean).join(' · '));
}

function mover({ id, grades }) {
  const { days, widths } = desk.week;
  const choices = [
    ['day', days.filter(({ date }) => date).map(({ date, name }) => [date, name])],
    ['grade', grades.map((grade) => [grade, grade])],
    ['width', widths.map(({ key, text }) => [key, text])],
  ];
  const selects = choices.filter(([, options]) => options.length > 1).map(([name, options]) =>
    element('select', { name, 'aria-label': `Which ${name}`, 'data-focus': name },
      element('option', { value: '' }, `any ${name}`), options.map(([value, words]) => element('option', { value }, words))));
  const take = (verb) => () => step({ do: verb, order: id, ...Object.fromEntries(selects.map(({ name, value }) => [name, value])) });
  const found = element('div', { role: 'status' });
  async function offer() {
    fill(found, element('p', { class: 'hint' }, 'Trying other places…'));
    const places = await ask('places', { order: id }).finally(() => fill(found));
    fill(found, places.length === 0 ? element('p', { class: 'hint' }, 'It can run nowhere else.') : list(places.slice(0, MOST_PLACES).map((place) => [
      element('span', {}, place.place), element('strong', {}, priceOf(place)), stepButton('Move', place.step, { class: 'quiet', 'aria-label': `Move to ${place.place}` }),
    ]), { class: 'entries' }));
  }
  return selects.length > 0 && [
    element('p', { class: 'row places' }, selects),
    element('p', { class: 'row' },
      button('Move there', take('move'), { 'data-focus': 'move' }),
      button('Keep off', take('bar'), { 'data-focus': 'bar' }),
      button('Compare places', offer, { 'data-focus': 'places' })),
    found,
  ];
}

function editForecasts(index, { id, forecasts = [] }) {
  const rows = [...forecasts, {}, {}];
  const path = ['articles', index, FORECASTS.key];
  showForm({
    title: `Forecasts of ${id}`,
    body: [
      element('p', { class: 'hint' }, 'Sheets that may sell beyond the order, and so may be worth making for stock.'),
      rows.map((row, at) => element('div', { class: 'fields' }, FORECASTS.columns.map(({ key, label, hint }) =>
        element('label', {}, label, element('input', { name: `${at} ${key}`, value: row[key], placeholder: hint, autocomplete: 'off' }))))),
    ],
    fields: FORECASTS.columns,
    action: 'Keep them',
    submit(form) {
      const filled = rows.map((row, at) => FORECASTS.columns.map(({ key }) => [key, form.get(`${at} ${key}`)])).filter((cells) => cells.some(([, typed]) => typed.trim()));
      const edits = filled.flatMap((cells, at) => cells.map(([key, text]) => ({ path: [...path, at, key], text })));
      return revise(`Changed the forecasts of ${id}`, [{ path, remove: true }, ...edits]);
    },
  });
}

export function orderPanel(id) {
  const order = desk.orders.get(id);
  const index = orderRows().findIndex((row) => row.id === id);
  const row = orderRows()[index] ?? {};
  const mark = (what, key, text) => () => revise(what, [{ path: ['articles', index, key], text }]);
  const forbidden = row.upgrades?.length === 0;
  const lifts = desk.week.decisions.filter(({ lift }) => lift.order === id);
  return {
    title: id,
    tags: tagsOf(id).map(tag),
    body: [
      facts([
        ...Object.entries(row.labels ?? {}),
        ['Sheet', [`${size(order.width)} × ${size(order.length)} ${desk.week.unit}`, row.grade].filter(Boolean).join(' · ')],
        order.scores.length > 0 && ['Scores', `${order.scores.map(size).join(', ')} ${row.scoreType ?? ''}`],
        row.lines && ['Lines', row.lines.map((line) => `${line.id} (${line.quantity})`).join(', ')],
        ['Makes', `${decimal(order.made)} for ${decimal(order.quantity)} ordered`],
        row.due && ['Due', textOf(row.due), order.early > 0 && `, cut ${count(order.early, 'day')} early`],
        order.runs.length > 0 && ['Runs', order.runs.map(runLine)],
      ]),
      index >= 0 && element('p', { class: 'row' },
        button(order.urgent ? 'No longer urgent' : 'Mark urgent', mark(order.urgent ? `${id} is no longer urgent` : `Marked ${id} urgent`, 'urgent', order.urgent ? '' : 'yes'), { 'data-focus': 'urgent' }),
        (forbidden || order.grades.length > 1) && button(forbidden ? 'Allow upgrades' : 'Forbid upgrades',
          mark(`${forbidden ? 'Allowed' : 'Forbade'} upgrades of ${id}`, 'upgrades', forbidden ? '' : 'none'), { 'data-focus': 'upgrades' }),
        desk.draft.objective === 'contribution' && button('Forecasts…', () => editForecasts(index, row))),
      mover(order),
      lifts.length > 0 && element('p', { class: 'hint' }, lifts.map(({ text }) => `${text}. `), stepButton('Release it', lifts[0].lift, { class: 'quiet' })),
    ],
  };
}
