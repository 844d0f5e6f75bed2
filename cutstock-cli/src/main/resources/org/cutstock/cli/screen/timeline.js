// A day's runs along its hours. Colour is the flute, its shade turns with the grade, and a bar is as tall as its roll is wide.

import { element, styled } from './dom.js';
import { clock, decimal, size } from './figures.js';
import { desk } from './server.js';

const HUES = [208, 152, 36, 276, 338, 186, 84, 12];

/** Without flutes, the colours go to the grades. */
const familyOf = (run) => run.flute || run.grade;

let colours = { week: null };

export function hueOf(run) {
  if (colours.week !== desk.week) colours = { week: desk.week, families: [...new Set(desk.week.runs.map(familyOf))].sort() };
  return HUES[colours.families.indexOf(familyOf(run)) % HUES.length];
}

const needsAttention = (run) => run.short || run.muchTrim || run.cuts.some(({ late, order }) => late || desk.orders.get(order).short > 0);

/** Where each of a day's runs ends: in hours or, on a machine with no speed, in length. */
function endsOf({ runs }) {
  let sum = 0;
  return runs.map((index) => {
    sum += desk.week.runs[index].length;
    return desk.week.runs[index].end ?? sum;
  });
}

/** Splits a day's runs into stretches that have the same key. */
export function stretches(runs, keyOf) {
  const found = [];
  for (const index of runs) {
    const key = keyOf(desk.week.runs[index]);
    if (found.at(-1)?.key === key) found.at(-1).last = index;
    else found.push({ key, first: index, last: index });
  }
  return found;
}

export function timelines() {
  const { days, runs, frozen, unit, runUnit } = desk.week;
  const span = Math.max(...days.map((day) => endsOf(day).at(-1) ?? 0));
  const widest = Math.max(...runs.map(({ width }) => width));
  const narrowest = Math.min(...runs.map(({ width }) => width));
  const timed = runs[0]?.end !== undefined;
  const lines = days.map((day) => {
    const ends = endsOf(day);
    const placed = (node, first, last) => {
      const start = ends[first - day.runs[0] - 1] ?? 0;
      return styled(node, { left: `${100 * start / span}%`, width: `${100 * (ends[last - day.runs[0]] - start) / span}%`, '--hue': hueOf(runs[first]) });
    };
    const label = (kind, keyOf) => stretches(day.runs, keyOf).map(({ key, first, last }) => placed(element('span', { class: kind }, element('b', {}, key)), first, last));
    const bars = stretches(day.runs, (run) => run.grade).flatMap(({ first, last }, turn) => day.runs.slice(first - day.runs[0], last - day.runs[0] + 1).map((index) => {
      const run = runs[index];
      const looks = { bar: true, odd: turn % 2, changed: run.changed, alert: needsAttention(run), urgent: run.cuts.some(({ order }) => desk.orders.get(order).urgent) };
      const bar = element('span', {
        class: Object.keys(looks).filter((look) => looks[look]).join(' '),
        'data-run': index,
        title: `Run ${index + 1}${timed ? ` at ${clock(run.start)}` : ''}: ${run.grade} ${size(run.width)} ${unit}, ${decimal(run.length)} ${runUnit}\n${run.cuts.map(({ outs, order }) => `${outs} × ${order}`).join(' + ')}`,
      });
      return styled(placed(bar, index, index), { '--tall': 0.45 + 0.55 * (widest > narrowest ? (run.width - narrowest) / (widest - narrowest) : 1) });
    }));
    const ice = day.runs[0] < frozen && placed(element('span', { class: 'ice' }, element('b', {}, 'frozen')), day.runs[0], Math.min(frozen - 1, day.runs.at(-1)));
    return element('div', { class: 'timeline', 'aria-hidden': 'true' }, label('flute', familyOf), bars, runs[0]?.flute && label('grade', (run) => run.grade), ice);
  });
  const every = Math.ceil(span / 12);
  const ticks = timed && span > 0 ? Array.from({ length: Math.ceil(span / every - 0.4) }, (unused, at) => at * every) : [];
  return { lines, axis: element('div', { class: 'axis' }, ticks.map((hour) => styled(element('span', {}, `${hour} h`), { left: `${100 * hour / span}%` }))) };
}
