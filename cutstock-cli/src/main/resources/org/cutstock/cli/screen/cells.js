// Controls that edit one key of the draft. Each carries its place, such as articles[2].width, by which a fault finds it.

import { element } from './dom.js';
import { desk, saveDraft } from './server.js';

const PLAIN_NUMBER = /^[\d.]+$/;
const METRES_IN = { mm: 0.001, cm: 0.01, m: 1 };
const FEET_IN = { in: 1 / 12, ft: 1 };

const sizeUnit = () => String(desk.draft.unit ?? 'mm').trim().toLowerCase();

/** Nobody gives a length of roll in millimetres, so a plain number in such a cell means metres or feet. */
const runUnit = () => (sizeUnit() in FEET_IN ? 'ft' : 'm');

export function labelOf({ label, kind }) {
  const unit = { size: sizeUnit(), run: runUnit() }[kind];
  return unit ? `${label} (${unit})` : label;
}

function shown(value = '', kind) {
  if (typeof value !== 'string') return JSON.stringify(value);
  if (kind !== 'run') return value;
  if (!PLAIN_NUMBER.test(value)) return value.replace(new RegExp(`^([\\d.]+) ?${runUnit()}$`), '$1');
  const run = String(Number((value * { ...METRES_IN, ...FEET_IN }[sizeUnit()]).toPrecision(14)));
  // What has no short decimal in the run's unit keeps its own.
  return /^\d+(\.\d{1,6})?$/.test(run) ? run : `${value} ${sizeUnit()}`;
}

export function store(owner, { key, kind }, typed) {
  const text = typed.trim();
  // The server's note that an order list's cell could not be read lasts until the cell is typed in.
  delete owner.unread?.[key];
  if (!text) delete owner[key];
  else owner[key] = kind === 'run' && PLAIN_NUMBER.test(text) ? `${text} ${runUnit()}` : text;
}

/** A text box. `whose` finishes the cell's name, as in "Width of order 3". */
export function cell(owner, prefix, field, whose) {
  const name = `${field.label} of ${whose}`;
  return element('input', {
    value: shown(owner[field.key], field.kind),
    class: field.kind,
    placeholder: field.hint,
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-label': name,
    'data-place': prefix + field.key,
    'data-label': field.label,
    oninput({ target }) {
      store(owner, field, target.value);
      saveDraft(`Changed “${name}”`);
    },
    // Enter accepts an unread cell as it stands, which is the only way to accept an empty one.
    onkeydown({ key, target }) {
      if (key === 'Enter' && owner.unread?.[field.key]) target.dispatchEvent(new Event('input'));
    },
  });
}

export function choice({ key, label, choices }, changed = () => {}) {
  const select = element('select', {
    'data-place': key,
    'data-label': label,
    onchange() {
      desk.draft[key] = select.value;
      saveDraft(`Changed “${label}”`);
      changed();
    },
  }, Object.entries(choices).map(([value, text]) => element('option', { value }, text)));
  if (key in desk.draft) select.value = String(desk.draft[key]).trim().toLowerCase();
  return element('label', {}, label, select);
}
