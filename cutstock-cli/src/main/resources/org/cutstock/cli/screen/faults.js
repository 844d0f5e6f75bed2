// The draft's faults and the server's doubts, found by their places.

import { button, element, list } from './dom.js';
import { edit, valueAt } from './edits.js';
import { count } from './figures.js';
import { withLabels } from './labels.js';
import { desk } from './server.js';

const MOST_LISTED = 4;
let known = { state: null };

export const isOfOrders = ({ place }) => place.startsWith('articles');

export const pathOf = (place) => (place.match(/[^.[\]]+/g) ?? []).map((part) => (/^\d+$/.test(part) ? Number(part) : part));

/** All faults, and then all doubts. */
export function findings() {
  if (known.state !== desk.state) {
    const { faults, failure, doubts } = desk.state;
    const all = [
      ...[...faults, ...(failure?.faults ?? [])].map((fault) => ({ ...fault, level: 'fault' })),
      ...doubts.map((doubt) => ({ ...doubt, level: 'doubt' })),
    ];
    // A finding also marks all that holds its place, such as the cell of a list and the row. The first one wins.
    const byPlace = new Map();
    for (const finding of all.toReversed()) {
      for (const { index } of `${finding.place}.`.matchAll(/[.[]/g)) byPlace.set(finding.place.slice(0, index), finding);
    }
    known = { state: desk.state, all, byPlace };
  }
  return known.all;
}

export function findingAt(place) {
  findings();
  return known.byPlace.get(place);
}

/** Beside its cell, a message names the column and not the file's key. */
export const messageOf = ({ message, place }, label) => withLabels(label && place ? message.replaceAll(place, label) : message);

/** A key that the format does not know has no cell. All that can be done with it here is to take it out. */
function remover({ place, value }) {
  const path = pathOf(place);
  return value === path.at(-1) && valueAt(path) !== undefined
    && button('Remove it', () => edit(`Removed ${place}`, [{ path, remove: true }]), { class: 'quiet' });
}

/** Boxes that list the first of some findings, each with a way to its cell. `nameOf` gives that cell's name, if it has one. */
export function findingBoxes(own, nameOf, goTo) {
  return [['fault', 'error', 'error'], ['doubt', 'warning', 'unlikely value']].map(([level, look, noun]) => {
    const found = own.filter((finding) => finding.level === level);
    const lines = found.slice(0, MOST_LISTED).map((finding) => {
      const name = nameOf(pathOf(finding.place));
      return [
        name && [button(name.whole, () => goTo(finding.place), { class: 'quiet' }), ' – '],
        messageOf(finding, name?.column), ' ', remover(finding),
      ];
    });
    return found.length > 0 && element('div', { class: `box ${look}` },
      found.length > MOST_LISTED && element('strong', {}, `${count(found.length, noun)}. The first:`), list(lines));
  });
}
