// Figures in words, written as the report writes them.

const decimal = (value, digits, signDisplay = 'auto') =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay })
    .replace('-', '−').replaceAll(',', '\u202f');

export const count = (number, one, many = `${one}s`) => `${decimal(number, 0)} ${number === 1 ? one : many}`;

/** What a step did to the plan. */
export function costOf({ feasible, change }) {
  if (!feasible) return 'no plan';
  if (!change) return '';
  const parts = [
    [change.area, 1, (text) => `${text} m²`],
    [change.series, 0, (text) => `${text} series`],
    [change.contribution ?? 0, 2, (text) => `contribution ${text}`],
  ];
  const changed = parts
    .filter(([value, digits]) => Number(value.toFixed(digits)) !== 0)
    .map(([value, digits, words]) => words(decimal(value, digits, 'always')));
  return changed.join(', ') || 'no change';
}

/** The best plan of a running search. */
export function standingOf(search) {
  if (search.area === undefined) return 'Looking for a first plan';
  return [
    `Best so far: yield ${decimal(100 * search.yield, 2)} %`,
    `${decimal(search.area, 0)} m²`,
    count(search.series, 'series', 'series'),
    search.contribution !== undefined && `contribution ${decimal(search.contribution, 2)}`,
    search.gap !== undefined && `gap ${decimal(100 * search.gap, 2)} %`,
  ].filter(Boolean).join(', ');
}
