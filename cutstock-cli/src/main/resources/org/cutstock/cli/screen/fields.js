// The keys of a problem file, as the forms and tables show them. The server reads what is typed into them.

import { desk } from './server.js';

/** A field of kind "size" or "run" holds a length. One that is `rare` has a column only once some row uses it. */
const field = (key, label, kind, more) => ({ key, label, kind, ...more });
const rare = { rare: true };
const NO_LIMIT = { hint: 'no limit' };
const ZERO = { hint: '0' };

const sizeUnit = () => String(desk.draft.unit ?? 'mm').trim().toLowerCase();

const runUnit = () => (['in', 'ft'].includes(sizeUnit()) ? 'ft' : 'm');

export function labelOf({ label, kind }) {
  const unit = { size: sizeUnit(), run: runUnit() }[kind];
  return unit ? `${label} (${unit})` : label;
}

/** A value of the draft as the text that, typed in, would give it again. */
export function textOf(value, kind) {
  if (value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) {
    if (kind === 'names' && value.length === 0) return 'none';
    return value.map((each) => (Array.isArray(each) ? each.join('/') : textOf(each))).join(kind === 'sizes' ? ' ' : ', ');
  }
  if (typeof value === 'object') return Object.values(value).map((each) => textOf(each)).join(' ');
  if (kind !== 'run') return value;
  // In a file, a plain length of roll is in the unit of sizes.
  return /^[\d.]+$/.test(value) && sizeUnit() !== runUnit() ? `${value} ${sizeUnit()}` : value.replace(new RegExp(`^([\\d.]+) ?${runUnit()}$`), '$1');
}

export const FORECASTS = {
  key: 'forecasts',
  columns: [field('quantity', 'Sheets', 'number'), field('price', 'Price', 'number'), field('probability', 'Probability', 'number', { hint: 'such as 80 %' })],
};

export const ORDER_FIELDS = [
  field('id', 'Order', 'name'),
  field('width', 'Width', 'size'),
  field('length', 'Length', 'size'),
  field('quantity', 'Quantity', 'number'),
  field('grade', 'Grade', 'text'),
  field('due', 'Due', 'date'),
  field('earliest', 'Earliest', 'date', rare),
  field('maxQuantity', 'At most', 'number'),
  field('minQuantity', 'At least', 'number', rare),
  field('scores', 'Scores', 'sizes', rare),
  field('scoreType', 'Score type', 'text', rare),
  field('upgrades', 'Upgrades', 'names', rare),
  field('urgent', 'Urgent', 'truth', rare),
  field('price', 'Price', 'number', rare),
  field('overrunPrice', 'Overrun price', 'number', rare),
  field('holdingCost', 'Holding cost', 'number', rare),
];

const weekdayOf = ({ date }) => (Date.parse(date) ? new Date(date).toLocaleDateString('en', { weekday: 'long', timeZone: 'UTC' }) : '');

const choice = (key, label, choices) => field(key, label, 'choice', { choices });

/** The parts of the plant. Each has forms for an object's keys, and tables for a list, whose rows may have a list of their own. */
export const PLANT = [
  {
    name: 'Machine',
    forms: [
      {
        title: 'The plan',
        path: [],
        fields: [
          choice('objective', 'Plan for', { area: 'the least paper', cost: 'the least cost', contribution: 'the most contribution' }),
          choice('unit', 'Unit of plain sizes', { mm: 'mm', cm: 'cm', m: 'm', in: 'in', ft: 'ft' }),
        ],
      },
      {
        title: 'What may run side by side',
        path: ['machine'],
        fields: [
          field('conveyors', 'Conveyors (cut-off knives)', 'number'),
          field('maxStripes', 'Most outs', 'number', NO_LIMIT),
          field('maxArticlesPerSchema', 'Most orders in a run', 'number', NO_LIMIT),
          field('edgeTrim', 'Least trim, both edges', 'size', ZERO),
          field('maxTrim', 'Most trim', 'size', NO_LIMIT),
          field('maxScores', 'Most scores', 'number', NO_LIMIT),
          field('scoreTypesApart', 'Score types kept apart', 'pairs', { hint: 'such as X/N, X/W' }),
          field('keepTogether', 'Each order in one stack', 'truth'),
        ],
      },
      {
        title: 'Runs and changes',
        path: ['machine'],
        fields: [
          field('minSeriesLength', 'Shortest run', 'run', ZERO),
          field('setupWaste', 'Set-up waste', 'run', ZERO),
          field('rollChangeWaste', 'Roll-change waste', 'run', ZERO),
          field('metresPerMinute', 'Top speed (m/min)', 'number'),
          field('cutsPerMinute', 'Most cuts a minute', 'number', NO_LIMIT),
          field('setupMinutes', 'Set-up time (min)', 'number', ZERO),
          field('rollChangeMinutes', 'Roll-change time (min)', 'number', ZERO),
          field('availableHours', 'Hours in all', 'number', NO_LIMIT),
        ],
      },
    ],
  },
  {
    name: 'Days',
    hint: 'The working days. Each due date after the last of them is a further day with no limit.',
    table: { path: ['machine', 'days'], noun: 'day', columns: [field('date', 'Date', 'date'), field('hours', 'Hours', 'number', NO_LIMIT), field('weekday', 'Weekday', 'text', { derive: weekdayOf })] },
  },
  {
    name: 'Roll widths',
    table: {
      path: ['rolls'],
      noun: 'roll',
      columns: [
        field('width', 'Width', 'size'),
        field('grade', 'Grade', 'text', { hint: 'all' }),
        field('stock', 'Stock', 'run', NO_LIMIT),
        field('costPerSquareMetre', 'Cost per m²', 'number'),
      ],
    },
  },
  {
    name: 'Grades',
    hint: 'An order may also be made in its grade’s upgrades.',
    imports: ['grades', 'upgrades'],
    table: {
      path: ['grades'],
      noun: 'grade',
      columns: [
        field('name', 'Grade', 'name'),
        field('flute', 'Flute', 'text'),
        field('upgrades', 'Upgrades', 'names'),
        field('costPerSquareMetre', 'Cost per m²', 'number'),
        field('metresPerMinute', 'Speed (m/min)', 'number'),
      ],
      inner: { key: 'layers', noun: 'layer', title: 'Layers', columns: [field('paper', 'Paper', 'name'), field('takeUp', 'Take-up', 'number', { hint: '1' })] },
    },
  },
  {
    name: 'Papers and stock',
    hint: 'A paper with stock comes in those widths only. One without has no limit.',
    imports: ['papers', 'stock'],
    table: {
      path: ['papers'],
      noun: 'paper',
      columns: [field('name', 'Paper', 'name'), field('grammage', 'Grammage (g/m²)', 'number'), field('costPerSquareMetre', 'Cost per m²', 'number')],
      inner: { key: 'stock', noun: 'width', title: 'Stock', columns: [field('width', 'Width', 'size'), field('length', 'Length', 'run')] },
    },
  },
  {
    name: 'Costs',
    forms: [{
      title: 'Crew and timing',
      path: ['costs'],
      fields: [
        field('crew', 'Crew', 'number', ZERO),
        field('variableWagePerHour', 'Wage per hour', 'number', ZERO),
        field('earlyPerSquareMetreDay', 'Early, per m² and day', 'number', ZERO),
        field('latePerSquareMetreDay', 'Late, per m² and day', 'number', { hint: 'never late' }),
      ],
    }],
    table: {
      path: ['costs', 'utilities'],
      noun: 'utility',
      columns: [
        field('name', 'Utility', 'name'),
        field('price', 'Price', 'number'),
        field('perHour', 'Use per hour', 'number'),
        field('perSquareMetre', 'Use per m²', 'number'),
      ],
    },
  },
];
