// Lays out the forms for the orders, the machine and the rolls. They are drawn anew only for a draft from the server.

import { cell, choice, labelOf } from './cells.js';
import { button, byId, element, fill, list } from './dom.js';
import { markFaults } from './faults.js';
import * as fields from './fields.js';
import { canReadAgain, showReadingOptions } from './files.js';
import { grid } from './grid.js';
import { inScreenWords } from './messages.js';
import { desk } from './server.js';

let stockWanted = false;
let orders;

const hint = (text) => element('p', { class: 'hint' }, text);

function form(key, shownFields) {
  const owner = (desk.draft[key] ??= {});
  return element('div', { class: 'fields' }, shownFields.map((field) =>
    element('div', { class: 'field' }, element('label', {}, labelOf(field), cell(owner, `${key}.`, field, `the ${key}`)))));
}

function ordersForm() {
  const stockUsed = (desk.draft.articles ?? []).some((each) => each.overrunPrice || each.holdingCost || each.forecasts?.length);
  const stock = element('input', {
    type: 'checkbox',
    checked: stockUsed || stockWanted,
    disabled: stockUsed,
    'data-place': 'stock-columns',
    onchange() {
      stockWanted = stock.checked;
      drawEditor();
    },
  });
  orders = grid(desk.draft, '', stock.checked ? fields.ARTICLES_FOR_STOCK : fields.ARTICLES);
  return [
    element('div', { class: 'heading' },
      element('h1', {}, 'Orders'),
      element('label', { class: 'switch' }, stock, 'Stock and forecasts'),
      canReadAgain() && button('Reading options…', () => showReadingOptions()),
      button('Add order', orders.addRow)),
    hint('The width lies across the roll. “At most” is what the customer will take. An order of 0 pieces only fills trim.'),
    element('div', { class: 'strays' }),
    orders,
  ];
}

function machineForm() {
  return [
    element('div', { class: 'strays' }),
    element('section', {},
      element('h1', {}, 'Rolls'),
      hint('A length may have a unit of its own, such as 72 1/2 in. A machine file (JSON) fills in this whole page.'),
      grid(desk.draft, '', fields.ROLLS)),
    element('section', {},
      element('h1', {}, 'Machine'),
      form('machine', fields.MACHINE),
      element('div', { class: 'fields' }, element('div', { class: 'field' }, choice(fields.UNIT, drawEditor))),
      element('h1', {}, 'Aim and costs'),
      element('div', { class: 'fields' }, element('div', { class: 'field' }, choice(fields.OBJECTIVE))),
      form('costs', fields.COSTS),
      grid(desk.draft.costs, 'costs.', fields.UTILITIES)),
  ];
}

export function drawEditor() {
  const focused = document.activeElement?.dataset.place;
  fill(byId('orders-form'), ordersForm());
  fill(byId('machine-form'), machineForm());
  const { warnings } = desk.state;
  byId('warnings').hidden = warnings.length === 0;
  fill(byId('warnings'), element('h2', {}, 'About the file'), list(warnings.map(inScreenWords)));
  welcomeIfEmpty();
  markFaults();
  if (focused) document.querySelector(`[data-place="${focused}"]`)?.focus();
}

function welcomeIfEmpty(empty = !desk.draft.articles?.length) {
  byId('welcome').hidden = !empty;
  byId('orders-form').hidden = empty;
}

export function startEditor() {
  byId('orders-form').addEventListener('redrawn', () => welcomeIfEmpty());
  byId('type-in').addEventListener('click', () => orders.addRow());
}
