// A run in the side panel: its drawing, and the steps that pin, freeze, move and carry over.

import { confirmCarryOver } from './carry.js';
import { button, element, facts, tag } from './dom.js';
import { drawing } from './drawing.js';
import { clock, count, decimal, percent, size } from './figures.js';
import { reorderControls } from './reorder.js';
import { dayOf, select } from './selection.js';
import { desk } from './server.js';
import { stepButton } from './steps.js';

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

function cutLine(cut, at) {
  const order = desk.orders.get(cut.order);
  return element('li', { class: `cut${at % 4}` },
    button(order.id, () => select({ order: order.id }), { class: 'quiet' }), cut.upgraded && tag(['upgrade', 'upgraded']),
    element('small', { class: 'end' }, `conveyor ${cut.conveyor}`),
    element('p', {}, `${cut.outs} out · ${size(order.width)} × ${size(order.length)} · ${count(cut.sheets, 'sheet')} · ${cut.ends ? 'ends here' : 'goes on'}`));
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
        button('Has run up to here…', () => confirmCarryOver({ run: index }), { 'data-focus': 'ran' })),
      !isFrozen && [
        element('p', { class: 'row' },
          stepButton(run.pinned ? 'Unpin' : 'Pin', { do: run.pinned ? 'unpin' : 'pin', run: index }, { 'data-focus': 'pin', title: 'A pinned run keeps its orders and its length' }),
          stepButton('Ban this layout', { do: 'ban', run: index }, { disabled: run.pinned, 'data-focus': 'ban' }),
          stepButton('Ban this roll', { do: 'ban-roll', run: index }, { disabled: run.pinned, title: 'No other run uses this roll width' })),
        reorderControls(index),
      ],
    ],
  };
}
