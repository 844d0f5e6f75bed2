// Takes what has run off the desk.

import { element } from './dom.js';
import { count } from './figures.js';
import { showForm } from './form.js';
import { select } from './selection.js';
import { desk } from './server.js';
import { step } from './steps.js';

/** Asks before taking runs off the desk: those up to a `day`, or up to a `run`. */
export function confirmCarryOver({ day, run }) {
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
