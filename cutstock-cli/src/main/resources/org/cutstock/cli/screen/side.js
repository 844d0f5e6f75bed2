// The rest of the side panel: what needs attention, the advice, the planner's decisions and the steps with their costs.

import { button, byId, element, fill, list, redraw } from './dom.js';
import { costOf, movesOf } from './figures.js';
import { withLabels } from './labels.js';
import { priceOf } from './order.js';
import { goToPlantCell } from './plant.js';
import { select } from './selection.js';
import { ask, desk, isChanging } from './server.js';
import { stepButton } from './steps.js';
import { showTab } from './tabs.js';

const KINDS = {
  late: ['bad', 'Late orders'],
  short: ['bad', 'Short orders'],
  longDay: ['bad', 'Days of over 24 hours'],
  stock: ['warn', 'Paper that runs out'],
  tooShort: ['bad', 'Runs below the minimum'],
  trim: ['warn', 'Runs with much trim'],
  upgrade: ['upgrade', 'Costly upgrades'],
};
const FIRST_ITEMS = 3;
const ADVICE_PAUSE_MILLISECONDS = 1500;
const unfolded = new Set();
let pause;
let looking = Promise.resolve();

function goTo({ order, run, place }) {
  if (place) return goToPlantCell(place);
  select({ order, run });
  return order === undefined && showTab('week');
}

const link = (words, target) => button(words, () => goTo(target), { class: 'quiet' });

function group({ kind, items }) {
  const [look, title] = KINDS[kind];
  const all = unfolded.has(kind) || items.length <= FIRST_ITEMS + 1;
  const toggle = () => {
    if (!unfolded.delete(kind)) unfolded.add(kind);
    drawAttention();
  };
  return [
    element('h3', {}, title, ' ', element('span', { class: `tag ${look}` }, String(items.length))),
    list((all ? items : items.slice(0, FIRST_ITEMS)).map((item) => [link(item.subject, item), element('small', {}, item.remark)]), { class: 'entries' }),
    items.length > FIRST_ITEMS + 1 && button(all ? 'Show fewer' : `Show all ${items.length}`, toggle, { class: 'quiet more', 'data-focus': kind }),
  ];
}

function drawAttention() {
  const { attention, notes } = desk.week;
  redraw(byId('attention'), element('h2', {}, 'Needs attention'),
    attention.length === 0 && element('p', { class: 'calm' }, 'Nothing is late or short, and no trim, upgrade or stock stands out.'),
    attention.map(group), notes.map((note) => element('p', { class: 'hint' }, withLabels(note))));
}

/** Looking for advice takes the server a moment, so it waits until the planner has paused. */
function awaitAdvice() {
  const { revision, stale, search } = desk.state;
  fill(byId('advice'));
  clearTimeout(pause);
  if (stale || search || desk.week.breaches.length > 0) return;
  pause = setTimeout(async () => {
    // One look at a time leaves the server free for steps. Nobody asked for it, so there is nothing to say if it fails.
    looking = looking.then(() => (isChanging() || revision !== desk.state.revision ? [] : ask('advice').catch(() => [])));
    const [offer] = await looking;
    if (!offer || revision !== desk.state.revision) return;
    fill(byId('advice'), element('div', { class: 'box advice' },
      element('p', {}, 'Moving ', link(offer.step.order, offer.step), ` to ${offer.place} would improve the plan: `, element('strong', {}, priceOf(offer))),
      stepButton('Move it', offer.step, { id: 'follow' })));
  }, ADVICE_PAUSE_MILLISECONDS);
}

function stepEntry(step) {
  const { moves = [], moved = 0 } = step;
  const lines = moves.map(({ order, from, to }) => [link(order, { order }), ` ${from} → ${to}`]);
  return [
    element('span', {}, step.step), element('strong', {}, costOf(step)),
    moves.length > 0
      ? element('details', {}, element('summary', {}, movesOf(step)), list([...lines, ...(moved > moves.length ? [`… and ${moved - moves.length} more`] : [])]))
      : element('small', {}, movesOf(step)),
  ];
}

export function drawSide() {
  byId('side').hidden = !desk.week;
  if (!desk.week) return;
  const { decisions } = desk.week;
  drawAttention();
  awaitAdvice();
  redraw(byId('decisions'), decisions.length > 0 && [
    element('h2', {}, 'Your decisions'),
    list(decisions.map(({ text, lift }) => [element('span', {}, text), stepButton('Lift', lift, { class: 'quiet', 'aria-label': `Lift: ${text}`, 'data-focus': 'lift' })]), { class: 'entries' }),
  ]);
  fill(byId('steps'), element('h2', {}, 'Steps, latest first'), list(desk.state.steps.map(stepEntry), { class: 'steps' }));
}
