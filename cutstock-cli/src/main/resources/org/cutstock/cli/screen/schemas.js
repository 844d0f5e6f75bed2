// The dialog for other schemas: an article's alternatives, one of the user's own, and what else can be done to a series.

import { button, byId, element, fill, list } from './dom.js';
import { dismiss } from './messages.js';
import { ask, desk } from './server.js';
import { step } from './steps.js';

/** A schema's key is its roll's index, then ",COUNTxARTICLE" for each article. */
function parse(key) {
  const [roll, ...stripes] = key.split(',');
  return { roll: Number(roll), stripes: stripes.map((each) => each.split('x').map(Number)) };
}

const dialog = () => byId('schema-dialog');

/** A step that is refused leaves the dialog open, with the reason. */
async function take(verb, parameters) {
  try {
    await step(verb, parameters);
  } catch (refusal) {
    const note = fill(dialog().querySelector('[role=alert]'), element('p', { class: 'box error' }, refusal.message));
    note.scrollIntoView({ block: 'nearest' });
  }
}

const options = (indices, textOf, chosen) =>
  indices.map((index) => element('option', { value: index, selected: index === chosen }, textOf(index)));

function articleSelect(indices, chosen, properties) {
  const textOf = (index) => `${desk.plan.articles[index].id} (${desk.plan.articles[index].size})`;
  return element('select', { 'aria-label': 'Article', ...properties }, options(indices, textOf, chosen));
}

function alternatives(indices, chosen, onChoice) {
  const found = element('div', { class: 'alternatives' });
  const select = articleSelect(indices, chosen, {
    autofocus: true,
    onchange() {
      load();
      onChoice(Number(select.value));
    },
  });
  async function load() {
    const article = select.value;
    const schemas = await ask('alternatives', { article });
    if (article !== select.value) return;
    const entries = schemas.map(({ text, trim, key }) => [
      element('span', {}, text, ' ', element('small', {}, `trim ${trim}`)),
      button('Add', () => take('add', { schema: key }), { 'aria-label': `Add ${text}` }),
    ]);
    fill(found, entries.length > 0 ? list(entries, { class: 'entries' }) : 'There is no other schema for it.');
  }
  load();
  return [
    element('h3', {}, 'Alternatives, the most promising first'),
    element('p', { class: 'hint' }, 'An added schema is used where it pays, and can take over from a series that you drop.'),
    select,
    found,
  ];
}

function ownSchema({ roll, stripes }, repetitions) {
  const { articles, rolls } = desk.plan;
  const first = stripes[0][1];
  const sameGrade = [...articles.keys()].filter((index) => articles[index].grade === articles[first].grade);
  const lines = element('div');
  const rollSelect = element('select', {}, options(articles[first].rolls, (index) => rolls[index].text, roll));
  const times = element('input', { type: 'number', min: 1, value: repetitions, 'aria-label': 'Repetitions' });

  function addLine([count, article]) {
    const line = element('p', { class: 'row stripes' },
      element('input', { type: 'number', min: 1, value: count, 'aria-label': 'Stripes' }), '×',
      articleSelect(sameGrade, article),
      button('×', () => { line.remove(); more.focus(); }, { class: 'icon', 'aria-label': 'Remove these stripes' }));
    lines.append(line);
    return line;
  }
  const more = button('+ article', () => addLine([1, first]).querySelector('select').focus(), { class: 'quiet' });
  const schema = () => [rollSelect.value, ...[...lines.children].map(({ children }) => `${children[0].value}x${children[1].value}`)].join();
  stripes.forEach(addLine);
  return [
    element('h3', {}, 'A schema of your own'),
    lines,
    element('p', { class: 'row' }, more, element('label', { class: 'switch' }, 'on the roll', rollSelect)),
    element('p', { class: 'row' },
      button('Add it', () => take('add', { schema: schema() })), 'or',
      button('Pin it', () => take('pin-own', { schema: schema(), repetitions: times.value })), 'for', times, 'repetitions'),
  ];
}

function seriesSteps(index) {
  const { key, text } = desk.plan.series[index];
  const { roll } = parse(key);
  return [
    element('p', {}, text),
    element('p', { class: 'row' },
      button('Ban this schema', () => take('ban', { schema: key })),
      button(`Ban roll ${desk.plan.rolls[roll].text}`, () => take('ban-roll', { roll })),
      index > 0 && button(`Pin series 1 to ${index + 1}`, () => take('pin-up-to', { series: index }))),
  ];
}

/** Opens the dialog on a series, on an article, or on both, each given by its index. */
export function showSchemas({ series, article }) {
  const shown = desk.plan.series[series];
  const layout = shown && parse(shown.key);
  const indices = layout ? layout.stripes.map(([, index]) => index) : [...desk.plan.articles.keys()];
  const chosen = article ?? indices[0];
  const own = element('div');
  const startFrom = (index) => fill(own, ownSchema({ stripes: [[1, index]] }));
  if (layout) fill(own, ownSchema(layout, shown.repetitions));
  else startFrom(chosen);
  fill(dialog(),
    element('form', { method: 'dialog', class: 'heading' },
      element('h2', { id: 'schema-title' }, shown ? `Series ${series + 1}` : 'Add a schema'), element('button', {}, 'Close')),
    shown && seriesSteps(series),
    alternatives(indices, chosen, layout ? () => {} : startFrom),
    own,
    element('div', { role: 'alert' }));
  dismiss();
  dialog().showModal();
}
