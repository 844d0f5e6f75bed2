// The keys of a problem file, as the forms and tables show them. A key of kind "size" or "run" holds a length.

const field = (key, label, kind, hint) => ({ key, label, kind, hint });

export const ARTICLES = {
  key: 'articles',
  noun: 'order',
  columns: [
    field('id', 'Id', 'name'),
    field('width', 'Width', 'size'),
    field('length', 'Length', 'size'),
    field('quantity', 'Quantity', 'number'),
    field('maxQuantity', 'At most', 'number'),
    field('grade', 'Grade', 'text'),
    field('price', 'Price', 'number'),
  ],
};

export const ARTICLES_FOR_STOCK = {
  ...ARTICLES,
  columns: [
    ...ARTICLES.columns,
    field('overrunPrice', 'Overrun price', 'number'),
    field('holdingCost', 'Holding cost', 'number'),
  ],
  inner: {
    key: 'forecasts',
    noun: 'forecast',
    columns: [
      field('quantity', 'Forecast pieces', 'number'),
      field('price', 'Price', 'number'),
      field('probability', 'Probability (0 to 1)', 'number'),
    ],
  },
};

export const ROLLS = {
  key: 'rolls',
  noun: 'roll',
  columns: [
    field('width', 'Width', 'size'),
    field('grade', 'Grade', 'text', 'all'),
    field('stock', 'Stock', 'run', 'no limit'),
    field('costPerSquareMetre', 'Cost per m²', 'number'),
  ],
};

export const UTILITIES = {
  key: 'utilities',
  noun: 'utility',
  columns: [
    field('name', 'Name', 'text'),
    field('price', 'Price', 'number'),
    field('perHour', 'Use per hour', 'number'),
    field('perSquareMetre', 'Use per m²', 'number'),
  ],
};

export const MACHINE = [
  field('conveyors', 'Conveyors (cut-off knives)', 'number'),
  field('maxStripes', 'Most stripes', 'number', 'no limit'),
  field('maxArticlesPerSchema', 'Most articles side by side', 'number', 'no limit'),
  field('edgeTrim', 'Edge trim, both edges', 'size', '0'),
  field('minSeriesLength', 'Shortest series', 'run', '0'),
  field('setupWaste', 'Set-up waste', 'run', '0'),
  field('rollChangeWaste', 'Roll-change waste', 'run', '0'),
  field('metresPerMinute', 'Top speed (m/min)', 'number'),
  field('cutsPerMinute', 'Most cuts a minute', 'number', 'no limit'),
  field('setupMinutes', 'Set-up time (min)', 'number', '0'),
  field('availableHours', 'Available hours', 'number', 'no limit'),
];

export const COSTS = [
  field('crew', 'Crew', 'number', '0'),
  field('variableWagePerHour', 'Wage per hour', 'number', '0'),
];

export const UNIT = { key: 'unit', label: 'Unit of plain sizes', choices: { mm: 'mm', cm: 'cm', m: 'm', in: 'in', ft: 'ft' } };

export const OBJECTIVE = {
  key: 'objective',
  label: 'Plan for',
  choices: { area: 'the least paper', contribution: 'the most contribution' },
};
