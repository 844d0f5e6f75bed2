// Figures in words, written as the reports write them.

import { desk } from './server.js';

const formats = new Map();

/** Where only some orders have a price, the contribution sets all costs against part of the income. */
export const hasContribution = () => desk.draft.objective === 'contribution' || (desk.draft.articles ?? []).every((order) => 'price' in order);

function written(value, least, most, signDisplay) {
  const key = `${least} ${most} ${signDisplay}`;
  if (!formats.has(key)) {
    formats.set(key, new Intl.NumberFormat('en', { minimumFractionDigits: least, maximumFractionDigits: most, signDisplay }));
  }
  return formats.get(key).format(value).replace('-', '−').replaceAll(',', '\u202f');
}

export const decimal = (value, digits = 0) => written(value, digits, digits, 'auto');

const signed = (value, digits = 0) => written(value, digits, digits, 'exceptZero');

export const percent = (share, digits = 1) => `${decimal(100 * share, digits)}\u00a0%`;

export const size = (value) => String(Number(value.toFixed(3)));

export const count = (number, one, many = `${one}s`) => `${decimal(number)} ${number === 1 ? one : many}`;

export const capital = (text) => text[0].toUpperCase() + text.slice(1);

/** Hours from the start of a day. */
export function clock(hours) {
  const minutes = Math.round(60 * hours);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

export const money = (amount) => signed(amount, Math.abs(amount) < 100 ? 2 : 0);

/** What a step did to the plan's cost. */
export function costOf({ feasible, change, cost = 0 }) {
  if (!feasible) return 'out of bounds';
  if (!change) return '';
  const parts = [
    [cost, 2, `cost ${money(cost)}`],
    [(hasContribution() && change.contribution) || 0, 2, `contribution ${money(change.contribution ?? 0)}`],
    [change.area, 0, `${signed(change.area)} m²`],
    [change.series, 0, `${signed(change.series)} ${Math.abs(change.series) === 1 ? 'run' : 'runs'}`],
    [change.short, 0, `${signed(change.short)} too short`],
  ];
  return parts.filter(([value, digits]) => Number(value.toFixed(digits)) !== 0).map(([, , words]) => words).join(', ') || 'no cost';
}

/** What a step moved. */
export const movesOf = ({ recut, moved }) =>
  [recut > 0 && `${count(recut, 'run')} changed`, moved > 0 && `${count(moved, 'order')} moved`]
    .filter(Boolean).join(', ');

/** A plan's headline figures, in one line. */
export const standingOf = (plan) => [
  plan.cost > 0 && `Cost ${decimal(plan.cost)}`,
  `waste ${percent(1 - plan.yield, 2)}`,
  count(plan.series, 'run'),
  plan.gap !== undefined && `within ${percent(plan.gap, 2)} of the best`,
].filter(Boolean).join(' · ');
