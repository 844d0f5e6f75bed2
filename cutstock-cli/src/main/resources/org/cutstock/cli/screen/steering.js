// The panel beside the report: the advice, what is open or banned, and the steps so far with their costs.

import { button, byId, element, fill, list } from './dom.js';
import { costOf, count, standingOf } from './figures.js';
import { goToSeries } from './plan.js';
import { desk } from './server.js';
import { step } from './steps.js';

const MOST_BREACHES = 5;

function advice({ feasible, breaches, advice: { kind, key, message }, series }) {
  const more = breaches.length - MOST_BREACHES;
  const follow = { drop: 'Drop it', add: 'Add it' }[kind];
  return [
    !feasible && element('div', { class: 'box error' },
      element('h2', {}, 'Out of bounds'),
      list([...breaches.slice(0, MOST_BREACHES), ...(more > 0 ? [`… and ${more} more.`] : [])])),
    element('div', { class: 'box' },
      element('h2', {}, 'Advice'),
      element('p', {}, message),
      follow && element('p', { class: 'row' },
        button(follow, () => step(kind, { schema: key }), { id: 'follow', class: 'primary', 'data-focus': 'follow' }),
        kind === 'drop' && button('Show it', () => goToSeries(series.findIndex((each) => each.key === key && !each.pinned))))),
  ];
}

function choices({ unused, banned, rolls }) {
  const entry = (text, label, verb, parameters) =>
    [element('span', {}, text), button(label, () => step(verb, parameters), { class: 'quiet', 'aria-label': `${label} ${text}` })];
  const bans = [
    ...banned.map(({ text, key }) => entry(text, 'Allow', 'allow', { schema: key })),
    ...rolls.flatMap(({ text, banned: out }, roll) => (out ? [entry(`Roll ${text}`, 'Allow', 'allow-roll', { roll })] : [])),
  ];
  const open = unused.map(({ text, key }) => entry(text, 'Drop', 'drop', { schema: key }));
  return [
    bans.length > 0 && [element('h2', {}, 'Banned'), list(bans, { class: 'entries' })],
    open.length > 0 && element('details', { open: byId('choices').querySelector('details')?.open },
      element('summary', {}, `${count(open.length, 'schema')} open but not in use`), list(open, { class: 'entries' })),
  ];
}

export function drawSteering() {
  const { plan, state } = desk;
  if (!plan) return;
  byId('standing').textContent = plan.feasible ? standingOf(plan.standing) : '';
  fill(byId('advice'), advice(plan));
  fill(byId('choices'), choices(plan));
  byId('stale').hidden = !state.stale;
  byId('rest').classList.toggle('primary', state.stale);
  byId('pins').textContent = plan.pinned > 0
    ? `“Plan the rest” keeps the ${count(plan.pinned, 'pinned series', 'pinned series')}, and searches for the others.`
    : 'Pin the series that must stay as they are. “Plan the rest” searches around them.';
  const steps = state.steps.map((each) => [element('span', {}, each.step), element('strong', {}, costOf(each))]);
  fill(byId('steps'), element('h2', {}, 'Steps, latest first'), list(steps, { class: 'steps' }));
}
