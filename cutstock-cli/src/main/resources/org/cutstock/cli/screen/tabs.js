// The three tabs. The address names the open one, so a reload comes back to it.

import { byId } from './dom.js';

const NAMES = ['orders', 'machine', 'plan'];
const scrolled = {};
let current;

export function showTab(name) {
  if (name === current) return;
  scrolled[current] = scrollY;
  current = name;
  for (const each of NAMES) {
    byId(each).hidden = each !== name;
    byId(`${each}-tab`).setAttribute('aria-selected', each === name);
    byId(`${each}-tab`).tabIndex = each === name ? 0 : -1;
  }
  history.replaceState(null, '', `#/${name}`);
  scrollTo(0, scrolled[name] ?? 0);
}

/** Opens a tab at its top, since what it shows is new. */
export function showTabAfresh(name) {
  showTab(name);
  scrollTo(0, 0);
}

export function setBadge(name, text, alarming) {
  const badge = byId(`${name}-tab`).querySelector('.badge');
  badge.textContent = text;
  badge.classList.toggle('alarming', alarming);
}

export function startTabs(usual) {
  NAMES.forEach((name) => byId(`${name}-tab`).addEventListener('click', () => showTab(name)));
  byId('tabs').addEventListener('keydown', ({ key }) => {
    const step = { ArrowRight: 1, ArrowLeft: NAMES.length - 1 }[key];
    if (!step) return;
    showTab(NAMES[(NAMES.indexOf(current) + step) % NAMES.length]);
    byId(`${current}-tab`).focus();
  });
  showTab(NAMES.find((name) => location.hash === `#/${name}`) ?? usual);
}
