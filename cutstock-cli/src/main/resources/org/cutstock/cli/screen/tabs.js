// The three tabs. The address names the open one, so a reload comes back to it. Only the open one is drawn.

import { byId } from './dom.js';

const NAMES = ['week', 'orders', 'plant'];
let drawers;
let current;

export const openTab = () => current;

export const drawTab = () => drawers?.[current]();

export async function showTab(name) {
  current = name;
  document.body.dataset.tab = name;
  for (const each of NAMES) {
    byId(each).hidden = each !== name;
    byId(`${each}-tab`).setAttribute('aria-selected', each === name);
    byId(`${each}-tab`).tabIndex = each === name ? 0 : -1;
  }
  history.replaceState(null, '', `#/${name}`);
  await drawTab();
}

export function setBadge(name, text, alarming) {
  const badge = byId(`${name}-tab`).querySelector('.badge');
  badge.textContent = text;
  badge.classList.toggle('alarming', alarming);
}

/** `drawing` has a function for each tab. */
export function startTabs(usual, drawing) {
  drawers = drawing;
  NAMES.forEach((name) => byId(`${name}-tab`).addEventListener('click', () => showTab(name)));
  byId('tabs').addEventListener('keydown', ({ key }) => {
    const step = { ArrowRight: 1, ArrowLeft: NAMES.length - 1 }[key];
    if (!step) return;
    showTab(NAMES[(NAMES.indexOf(current) + step) % NAMES.length]);
    byId(`${current}-tab`).focus();
  });
  return showTab(NAMES.find((name) => location.hash === `#/${name}`) ?? usual);
}
