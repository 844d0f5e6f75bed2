// Turns a button, a key or a drag into the block of runs that is meant and its new place. The server judges the move.

import { button, element } from './dom.js';
import { tell } from './messages.js';
import { dayOf } from './selection.js';
import { desk } from './server.js';
import { step } from './steps.js';
import { stretches } from './timeline.js';

/** What moves together, by the key that its runs share. */
const BLOCKS = {
  roll: { words: 'its roll’s runs', keyOf: ({ grade, width }) => `${grade} ${width}` },
  grade: { words: 'its grade’s runs', keyOf: ({ grade }) => grade },
  flute: { words: 'its flute’s runs', keyOf: ({ flute, grade }) => flute || grade },
  run: { words: 'as few runs as can be', keyOf: (run) => run },
};
let block = 'roll';

/** Whether a run goes on with a stack of the run before it. */
const isTied = (index) => desk.draft.machine?.keepTogether
  && desk.week.runs[index].cuts.some(({ order }) => desk.orders.get(order).runs.includes(index - 1));

/** The blocks of a run's day that can move. Runs that are tied are never parted, from each other or from the frozen ones. */
function blocksAround(index, kind = block) {
  const { days, runs, frozen } = desk.week;
  let free = frozen;
  while (free < runs.length && isTied(free)) free++;
  const blocks = [];
  for (const each of stretches(days[dayOf(index)].runs.filter((run) => run >= free), BLOCKS[kind].keyOf)) {
    if (blocks.length > 0 && isTied(each.first)) blocks.at(-1).last = each.last;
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
  if (!own || !other) tell('Frozen runs stay first, with those that finish their orders.');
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

export function reorderControls(index) {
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
