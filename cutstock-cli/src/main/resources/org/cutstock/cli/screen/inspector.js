// The top of the side panel, which shows the chosen run or order.

import { button, byId, element, redraw } from './dom.js';
import { orderPanel } from './order.js';
import { runPanel } from './run.js';
import { select, selection } from './selection.js';
import { desk } from './server.js';

export function drawInspector() {
  const panel = desk.week && (selection.run !== null ? runPanel(selection.run) : desk.orders.has(selection.order) && orderPanel(selection.order));
  redraw(byId('inspector'), panel && [
    element('div', { class: 'heading' }, element('h2', {}, panel.title), panel.tags,
      button('×', () => select(), { class: 'icon end', 'aria-label': 'Close', title: 'Esc' })),
    panel.body,
  ]);
}
