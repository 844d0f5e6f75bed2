// Shows the library's report, and puts each series' buttons on it.

import { button, byId, element, fill } from './dom.js';
import { applyFind, find } from './find.js';
import { complain, explain } from './messages.js';
import { showSchemas } from './schemas.js';
import { desk } from './server.js';
import { step } from './steps.js';

async function drop(series, index) {
  try {
    await step('drop', { schema: series.key });
  } catch (refusal) {
    const named = desk.plan.articles.findIndex(({ id }) => refusal.message.includes(`article '${id}'`));
    if (named < 0) throw refusal;
    const { id } = desk.plan.articles[named];
    const other = button(`Other ways to cut ${id}…`, () => showSchemas({ series: index, article: named }));
    const ban = button('Ban it instead', () => step('ban', { schema: series.key }));
    complain(explain(refusal), element('p', { class: 'row' }, other, ban));
    other.focus();
  }
}

function decorate(article) {
  const index = Number(article.dataset.series);
  const series = desk.plan.series[index];
  const advised = desk.plan.advice.kind === 'drop' && desk.plan.advice.key === series.key && !series.pinned;
  const named = (verb, seat = verb) => ({ 'aria-label': `${verb} series ${index + 1}`, 'data-focus': `${seat} ${index}` });
  const tags = { pinned: series.pinned, changed: series.changed, 'advised to drop': advised };
  article.classList.toggle('pinned', series.pinned);
  article.append(element('div', { class: 'actions' },
    series.pinned
      ? button('Unpin', () => step('unpin', { schema: series.key }), named('Unpin', 'Pin'))
      : button('Pin', () => step('pin', { series: index }), named('Pin')),
    button('Drop', () => drop(series, index), { ...named('Drop'), disabled: series.pinned }),
    button('More…', () => showSchemas({ series: index }), named('More for')),
    Object.keys(tags).filter((tag) => tags[tag]).map((tag) => element('span', { class: `tag ${tag.split(' ')[0]}` }, tag))));
}

export function drawReport() {
  const report = byId('report');
  if (!desk.plan) {
    fill(report);
    find('');
    return;
  }
  // The one piece of markup that comes as text. The library has escaped all that users wrote in it.
  report.innerHTML = desk.plan.report;
  report.classList.toggle('outdated', !desk.plan.feasible);
  if (!desk.plan.feasible) report.querySelector('header p').textContent = 'This is the last plan that kept all bounds.';
  report.querySelectorAll('[data-series]').forEach(decorate);
  for (const row of report.querySelectorAll('[data-article]')) {
    const article = Number(row.dataset.article);
    row.append(element('td', { class: 'n' }, button('Alternatives…', () => showSchemas({ article }), {
      class: 'quiet',
      'aria-label': `Alternatives for ${desk.plan.articles[article].id}`,
      'data-focus': `Alternatives ${article}`,
    })));
  }
  report.querySelector('.articles thead tr')?.append(element('th'));
  applyFind();
}

export function goToSeries(index) {
  const series = byId('report').querySelector(`[data-series="${index}"]`);
  if (series.hidden) find('');
  series.scrollIntoView({ block: 'center' });
  series.querySelector('[data-focus^=Drop]').focus();
}
