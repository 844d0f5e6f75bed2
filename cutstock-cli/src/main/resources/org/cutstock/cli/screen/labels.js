// The library names a setting by its key in the problem file, or by the command's flag. The screen names it by its label.

import { ORDER_FIELDS, PLANT } from './fields.js';

/** What a column of an order list may mean. */
export const MEANINGS = {
  ignore: 'Not used', id: 'Order', width: 'Width', length: 'Length', size: 'Width × length', quantity: 'Quantity', grade: 'Grade', due: 'Due',
  earliest: 'Earliest', scores: 'Scores', scoreType: 'Score type', overrun: 'Overrun', maximum: 'At most', minimum: 'At least',
  price: 'Price', sizeUnit: 'Unit of sizes', quantityUnit: 'Unit of quantity', labels: 'Keep as label',
};

const LABELS = new Map([...ORDER_FIELDS, ...PLANT.flatMap(({ forms = [] }) => forms.flatMap(({ fields }) => fields))].map(({ key, label }) => [key, label]));
const KEY = /(?<![\w.'])[a-z]+[A-Z]\w+/g;
const COLUMN_FLAG = /--(?:column (\w+)=[A-Z+]+|ignore)/g;
/** With its placeholder, if it has one. */
const FLAG = /--([a-z-]+)(?: [A-Z=]{2,}\b)?/g;

const quoted = (label, otherwise) => (label ? `“${label}”` : otherwise);
const labelOfFlag = (name) => document.querySelector(`[data-flag="${name}"]`)?.closest('label').firstChild.textContent.trim();

export const withLabels = (message) => message
  .replace(KEY, (key) => quoted(LABELS.get(key), key))
  .replace(COLUMN_FLAG, (flag, meaning = 'ignore') => `${quoted(MEANINGS[meaning], meaning)} above its column`)
  .replace(FLAG, (flag, name) => quoted(labelOfFlag(name), flag));
