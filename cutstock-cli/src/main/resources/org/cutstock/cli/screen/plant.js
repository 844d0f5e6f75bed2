// The tab of the plant: its machine, days, rolls, grades, papers and costs, one part at a time.

import { button, byId, element, fill } from './dom.js';
import { edit, placeOf, valueAt } from './edits.js';
import { findingAt, findingBoxes, findings, isOfOrders, messageOf, pathOf } from './faults.js';
import { labelOf, PLANT, textOf } from './fields.js';
import { capital, count } from './figures.js';
import { chooseTable } from './files.js';
import { Grid } from './grid.js';
import { desk } from './server.js';
import { showTab } from './tabs.js';

const DAY_MILLISECONDS = 864e5;
const built = new Map();
let current = PLANT[0];

const isWithin = (path, { path: start }) => start.every((key, at) => path[at] === key);

const partOf = (path) => PLANT.find(({ table }) => table && isWithin(path, table))
  ?? PLANT.find(({ forms }) => forms?.some((form) => form.path.length > 0 && isWithin(path, form))) ?? PLANT[0];

function control(path, field) {
  const send = (typed) => edit(`Changed “${field.label}”`, [{ path, text: typed }]);
  const input = field.choices
    ? element('select', {}, Object.entries(field.choices).map(([value, words]) => element('option', { value }, words)))
    : element('input', field.kind === 'truth' ? { type: 'checkbox' } : { placeholder: field.hint, autocomplete: 'off', spellcheck: 'false' });
  input.dataset.place = placeOf(path);
  input.addEventListener('input', () => { input.dataset.typed = 'yes'; });
  input.addEventListener('change', () => {
    delete input.dataset.typed;
    send(field.kind === 'truth' ? String(input.checked) : input.value);
  });
  const name = element('span');
  const note = element('small', { role: 'status' });
  function draw() {
    const finding = findingAt(placeOf(path));
    const value = valueAt(path);
    name.textContent = labelOf(field);
    if (field.kind === 'truth') input.checked = value === true;
    else if (field.choices) input.value = String(value ?? Object.keys(field.choices)[0]).trim().toLowerCase();
    else if (!input.dataset.typed) input.value = textOf(value, field.kind);
    input.disabled = Boolean(desk.state.search);
    input.dataset.mark = finding?.level ?? '';
    input.setAttribute('aria-invalid', finding?.level === 'fault');
    Object.assign(note, { className: finding?.level ?? '', textContent: finding ? messageOf(finding, field.label) : '' });
  }
  return { draw, node: element('label', { class: field.kind === 'truth' && 'switch' }, name, input, note) };
}

/** A new day follows the last, with the same hours. The first is the day on which the first order is due. */
function nextDay(days) {
  const last = days.at(-1);
  const after = Date.parse(last?.date) + DAY_MILLISECONDS;
  const firstDue = desk.draft.articles?.map(({ due }) => due).filter(Boolean).sort()[0];
  return { date: after ? new Date(after).toISOString().slice(0, 10) : firstDue ?? '', hours: last?.hours ?? '' };
}

/** Makes a part's controls once, so that a redraw takes neither the focus nor what is half typed. */
function build({ name, hint, forms = [], table, imports = [] }) {
  const controls = forms.map(({ path, fields }) => fields.map((field) => control([...path, field.key], field)));
  const [notes, outerHost, innerHost, innerTitle] = ['div', 'div', 'div', 'h3'].map((tag) => element(tag));
  const { inner } = table ?? {};
  const view = { notes };
  const adder = (noun, add) => button(`Add ${noun}`, add, { class: 'changes' });
  const innerPane = inner && element('div', { class: 'inner' },
    element('div', { class: 'toolbar' }, innerTitle, adder(inner.noun, () => view.inner.add())), innerHost);
  view.node = element('div', { class: 'part' }, notes,
    forms.map(({ title }, at) => element('div', { class: 'form' }, element('h2', {}, title), element('div', { class: 'fields' }, controls[at].map(({ node }) => node)))),
    table && element('div', { class: 'tables' },
      element('div', {},
        element('div', { class: 'toolbar' },
          adder(table.noun, () => view.grid.add(name === 'Days' ? nextDay(view.grid.rows) : {})),
          imports.map((kind) => button(`Import ${kind}…`, () => chooseTable(kind), { class: 'changes' })),
          element('span', { class: 'hint' }, hint)),
        outerHost),
      innerPane));
  async function drawInner() {
    const index = view.grid.cursor.index ?? 0;
    innerPane.hidden = !view.grid.rows[index];
    if (innerPane.hidden) return;
    innerTitle.textContent = `${inner.title} of ${view.grid.nameOf(index)}`;
    view.inner ??= new Grid(innerHost, inner);
    await view.inner.show([...table.path, index, inner.key], inner.columns);
  }
  view.draw = async () => {
    controls.flat().forEach(({ draw }) => draw());
    if (!table) return;
    view.grid ??= new Grid(outerHost, { noun: table.noun, onMove: inner && drawInner });
    const summary = inner && { key: inner.key, label: inner.title, kind: 'place', derive: (row) => [row[inner.key] ?? []].flat().map((each) => each[inner.columns[0].key]).join(', ') };
    await view.grid.show(table.path, summary ? [...table.columns, summary] : table.columns);
    if (inner) await drawInner();
  };
  return view;
}

function nameOf(path) {
  const { table } = partOf(path);
  if (!table || !isWithin(path, table)) return null;
  const [index, key, , innerKey] = path.slice(table.path.length);
  const column = (innerKey ? table.inner?.columns : table.columns)?.find((each) => each.key === (innerKey ?? key))?.label;
  return index !== undefined && { column, whole: valueAt([...table.path, index])?.name ?? `${capital(table.noun)} ${index + 1}` };
}

export async function drawPlant() {
  const ofPart = (part) => findings().filter((finding) => !isOfOrders(finding) && partOf(pathOf(finding.place)) === part);
  fill(byId('parts'), PLANT.map((part) => {
    const wrong = ofPart(part).filter(({ level }) => level === 'fault').length;
    const rows = part.table && !part.forms && valueAt(part.table.path)?.length;
    return button([part.name, ' ', element('span', { class: `badge ${wrong > 0 ? 'alarming' : ''}` }, wrong > 0 ? count(wrong, 'error') : String(rows || ''))], async () => {
      current = part;
      await drawPlant();
      byId('parts').querySelector('[aria-current=true]').focus();
    }, { 'aria-current': String(part === current), 'data-part': part.name });
  }));
  if (!built.has(current)) {
    built.set(current, build(current));
    byId('part').append(built.get(current).node);
  }
  built.forEach(({ node }, part) => { node.hidden = part !== current; });
  const view = built.get(current);
  const withoutControl = ofPart(current).filter(({ place }) => !view.node.querySelector(`[data-place="${CSS.escape(place)}"]`));
  fill(view.notes, findingBoxes(withoutControl, nameOf, goToPlantCell));
  await view.draw();
}

export async function goToPlantCell(place) {
  const path = pathOf(place);
  current = partOf(path);
  await showTab('plant');
  const view = built.get(current);
  view.node.querySelector(`[data-place="${CSS.escape(place)}"]`)?.focus();
  const [index, key, innerIndex, innerKey] = current.table && isWithin(path, current.table) ? path.slice(current.table.path.length) : [];
  if (index !== undefined) await view.grid.goTo(index, key);
  if (innerKey) {
    await view.draw();
    await view.inner.goTo(innerIndex, innerKey);
  }
}
