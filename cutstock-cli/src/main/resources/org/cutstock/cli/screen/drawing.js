// A run drawn across its roll, to scale: each out with its scores and cuts, and the trim hatched.

import { element, styled } from './dom.js';
import { size } from './figures.js';
import { desk } from './server.js';

export function drawing({ width, trim, cuts }) {
  const share = (part, whole) => `${100 * part / whole}%`;
  const edge = () => styled(element('span', { class: 'trim' }), { width: share(trim / 2, width) });
  const longest = Math.max(...cuts.map(({ order }) => desk.orders.get(order).length));
  const outs = cuts.flatMap((cut, at) => {
    const order = desk.orders.get(cut.order);
    return Array.from({ length: cut.outs }, () => styled(
      element('span', { class: `out cut${at % 4}` },
        order.scores.map((score) => styled(element('i'), { left: share(score, order.width) })), element('b', {}, size(order.width))),
      { width: share(order.width, width), '--sheet': share(order.length, 1.25 * longest) }));
  });
  const words = `${cuts.map(({ outs: many, order }) => `${many} outs of ${order}`).join(' and ')}, with ${size(trim)} ${desk.week.unit} of trim`;
  return element('div', { class: 'drawing', role: 'img', 'aria-label': words }, edge(), outs, edge());
}
