// Figures in words, written as the report writes them.

const decimal = (value, digits, signDisplay = 'auto') =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay })
    .replace('-', '−').replaceAll(',', '\u202f');

export const count = (number, one, many = `${one}s`) => `${decimal(number, 0)} ${number === 1 ? one : many}`;

/** What a step did to the plan. */
export function costOf({ feasible, change }) {
  if (!feasible) return 'out of bounds';
  if (!change) return '';
  const parts = [
    [change.area, 1, (text) => `${text} m²`],
    [change.series, 0, (text) => `${text} series`],
    [change.short, 0, (text) => `${text} too short`],
    [change.contribution ?? 0, 2, (text) => `contribution ${text}`],
  ];
  const changed = parts
    .filter(([value, digits]) => Number(value.toFixed(digits)) !== 0)
    .map(([value, digits, words]) => words(decimal(value, digits, 'always')));
  return changed.join(', ') || 'no change';
}

/** A plan's headline figures, in one line. */
export const standingOf = (plan) => [
  `Yield ${decimal(100 * plan.yield, 2)} %`,
  `${decimal(plan.area, 0)} m²`,
  count(plan.series, 'series', 'series') + (plan.short > 0 ? ` (${plan.short} too short)` : ''),
  plan.contribution !== undefined && `contribution ${decimal(plan.contribution, 2)}`,
  plan.gap !== undefined && `gap ${decimal(100 * plan.gap, 2)} %`,
].filter(Boolean).map((part) => part.replaceAll(' ', '\u00a0')).join(' · ');
