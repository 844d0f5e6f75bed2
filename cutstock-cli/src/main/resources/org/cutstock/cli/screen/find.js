// Narrows a long report to the series that hold some words, such as an id, a grade, "pinned" or "short".

import { byId } from './dom.js';
import { count } from './figures.js';

export function applyFind() {
  const words = byId('find').value.toLowerCase().split(/\s+/).filter(Boolean);
  const report = byId('report');
  for (const mount of report.querySelectorAll('.mount')) {
    for (const series of mount.querySelectorAll('.series')) {
      const parts = [mount.querySelector('h3 span'), ...series.querySelectorAll('.id, mark, .tag')];
      const text = parts.map((part) => part.textContent).join(' ').toLowerCase();
      series.hidden = !words.every((word) => text.includes(word));
    }
    mount.hidden = !mount.querySelector('.series:not([hidden])');
  }
  report.classList.toggle('narrowed', words.length > 0);
  const shown = report.querySelectorAll('.series:not([hidden])').length;
  byId('found').textContent = words.length > 0 ? `${count(shown, 'series', 'series')} found` : '';
}

export function find(text) {
  byId('find').value = text;
  applyFind();
}

export function startFind() {
  byId('find').addEventListener('input', () => {
    applyFind();
    scrollTo(0, 0);
  });
}
