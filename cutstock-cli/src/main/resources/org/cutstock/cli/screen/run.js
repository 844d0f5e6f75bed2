// A run in the side panel: its drawing, and the steps that pin, freeze, move and carry over.

import { button, element } from './dom.js';
import { drawing } from './drawing.js';
import { clock, count, decimal, percent, size } from './figures.js';
import { facts, showForm } from './inspector.js';
import { tell } from './messages.js';
import { tag } from './orders.js';
import { dayOf, select } from './selection.js';
import { desk } from './server.js';
import { step, stepButton } from './steps.js';
import { stretches } from './timeline.js';

/** What moves together, by the key that its runs share. */
const BLOCKS = {
  roll: { words: 'its roll’s runs', keyOf: ({ grade, width }) => `${grade} ${width}` },
  grade: { words: 'its grade’s runs', keyOf: ({ grade }) => grade },
  flute: { words: 'its flute’s runs', keyOf: ({ flute, grade }) => flute || grade },
  run: { words: 'as few runs as can be', keyOf: (run) => run },
};
let block = 'roll';

const sharesAnOrder = (one, other) => desk.week.runs[one].cuts.some(({ order }) => desk.week.runs[other].cuts.some((cut) => cut.order === order));

/** The blocks of a run's day. Where each order makes one stack, runs that share an order are never parted. */
function blocksAround(index, kind = block) {
  const blocks = [];
  for (const each of stretches(desk.week.days[dayOf(index)].runs.filter((run) => run >= desk.week.frozen), BLOCKS[kind].keyOf)) {
    if (blocks.length > 0 && desk.draft.machine?.keepTogether && sharesAnOrder(each.first - 1, each.first)) blocks.at(-1).last = each.last;
    else blocks.push(each);
  }
  return blocks;
}

const holding = (index) => ({ first, last }) => first <= index && index <= last;

/** Moves the block of one run to where the block of another is. Within one block, as few runs move as can. */
export async function moveRuns(index, onto) {
  const together = blocksAround(index).some((each) => holding(index)(each) && holding(onto)(each));
  const blocks = blocksAround(index, together ? 'run' : block);
  const [own, other] = [index, onto].map((run) => blocks.find(holding(run)));
  if (!own || !other) tell('Frozen runs stay first.');
  else if (own === other) tell('These runs share their orders, and stay in this order.');
  else await step({ do: 'reorder', first: own.first, last: own.last, to: other.first < own.first ? other.first : other.last - (own.last - own.first) });
}

function neighbour(index, way) {
  const blocks = blocksAround(index);
  const at = blocks.findIndex(holding(index));
  return at < 0 ? undefined : blocks[way === 0 ? at > 0 && 0 : at + way];
}

/** Moves a run's block past the next one up (−1) or down (1), or to the front of its day (0). */
export const shiftRuns = (index, way) => neighbour(index, way) && moveRuns(index, neighbour(index, way).first);

export function tagsOfRun(index) {
  const run = desk.week.runs[index];
  const any = (test) => run.cuts.some((cut) => test(cut, desk.orders.get(cut.order)));
  return [
    any((cut) => cut.late) && ['bad', 'late'],
    any((cut, order) => order.short > 0) && ['bad', 'order short'],
    run.short && ['bad', 'too short'],
    run.muchTrim && ['bad', `${percent(run.trim / run.width, 0)} trim`],
    index < desk.week.frozen && ['frozen', 'frozen'],
    run.pinned && ['frozen', 'pinned'],
    any((cut, order) => order.urgent) && ['urgent', 'urgent'],
    any((cut) => cut.upgraded) && ['upgrade', 'upgrade'],
    run.changed && ['changed', 'changed'],
  ].filter(Boolean);
}

/** Asks before taking runs off the desk: those up to a `day`, or up to a `run`. */
export function confirmRun({ day, run }) {
  const { days, orders } = desk.week;
  const runs = run === undefined ? days.slice(0, day + 1).flatMap((each) => each.runs).length : run + 1;
  const begun = orders.filter((order) => order.runs[0] < runs);
  const open = begun.filter((order) => order.runs.at(-1) >= runs).length;
  showForm({
    title: run === undefined ? `${day > 0 ? 'The days up to ' : ''}${days[day].name} ${day > 0 ? 'have' : 'has'} run` : `The runs up to ${runs} have run`,
    body: [
      element('p', {}, `${count(runs, 'run')} and ${count(begun.length - open, 'finished order')} leave the desk, and their paper leaves the stock. `,
        open > 0 && `${count(open, 'order')} will go on with what is left. `, 'The rest of the plan stays, and its runs are numbered from 1.'),
      run === undefined && element('p', { class: 'hint' }, 'If the crew did not get to the end, choose the last run that they made, and “Has run up to here”.'),
    ],
    action: 'Carry the rest over',
    async submit() {
      await step(run === undefined ? { day: days[day].date } : { runs }, 'ran');
      select({ day: 0 });
    },
  });
}

function cutLine(cut, at) {
  const order = desk.orders.get(cut.order);
  return element('li', { class: `cut${at % 4}` },
    button(order.id, () => select({ order: order.id }), { class: 'quiet' }), cut.upgraded && tag(['upgrade', 'upgraded']),
    element('small', { class: 'end' }, `conveyor ${cut.conveyor}`),
    element('p', {}, `${cut.outs} out · ${size(order.width)} × ${size(order.length)} · ${count(cut.sheets, 'sheet')} · ${cut.ends ? 'ends here' : 'goes on'}`));
}

function mover(index) {
  const buttons = [['↑ Earlier', -1], ['↓ Later', 1], ['Run first', 0]].map(([words, way]) =>
    Object.assign(button(words, () => shiftRuns(index, way), { 'data-focus': words, title: { '-1': 'Alt+↑', 1: 'Alt+↓' }[way] }), { way }));
  const enable = () => buttons.forEach((each) => { each.disabled = !neighbour(index, each.way); });
  enable();
  return [
    element('label', { class: 'switch' }, 'Move',
      element('select', { 'data-focus': 'block', onchange({ target }) { block = target.value; enable(); } },
        Object.entries(BLOCKS).map(([value, { words }]) => element('option', { value, selected: value === block }, words)))),
    element('p', { class: 'row' }, buttons),
  ];
}

export function runPanel(index) {
  const { runs, days, frozen, unit, runUnit } = desk.week;
  const run = runs[index];
  const day = days[dayOf(index)];
  const isFrozen = index < frozen;
  return {
    title: `Run ${index + 1}`,
    tags: tagsOfRun(index).map(tag),
    body: [
      drawing(run),
      element('ul', { class: 'cuts' }, run.cuts.map(cutLine)),
      facts([
        (day.date || run.start !== undefined) && ['When', [day.date && day.name, run.start !== undefined && `${clock(run.start)} to ${clock(run.end)}`].filter(Boolean).join(', ')],
        ['Board', [run.grade, `${size(run.width)} ${unit}`, `${decimal(run.length)} ${runUnit}`].filter(Boolean).join(' · ')],
        ['Trim', `${size(run.trim)} ${unit} (${percent(run.trim / run.width)})`],
        run.cost > 0 && ['Cost', decimal(run.cost)],
      ]),
      element('p', { class: 'row' },
        isFrozen
          ? stepButton('Unfreeze from here', { do: 'freeze', runs: index }, { 'data-focus': 'freeze' })
          : stepButton('Freeze up to here', { do: 'freeze', runs: index + 1 }, { 'data-focus': 'freeze', title: 'These runs stay first and unchanged' }),
        button('Has run up to here…', () => confirmRun({ run: index }), { 'data-focus': 'ran' })),
      !isFrozen && [
        element('p', { class: 'row' },
          stepButton(run.pinned ? 'Unpin' : 'Pin', { do: run.pinned ? 'unpin' : 'pin', run: index }, { 'data-focus': 'pin', title: 'A pinned run keeps its orders and its length' }),
          stepButton('Ban this layout', { do: 'ban', run: index }, { disabled: run.pinned, 'data-focus': 'ban' }),
          stepButton('Ban this roll', { do: 'ban-roll', run: index }, { disabled: run.pinned, title: 'No other run uses this roll width' })),
        mover(index),
      ],
    ],
  };
}
