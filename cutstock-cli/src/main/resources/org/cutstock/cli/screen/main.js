// Joins the parts: it redraws them when the desk changes, and holds what belongs to the whole page.

import { button, byId, element, fill, list } from './dom.js';
import { repair } from './edits.js';
import { findings, isOfOrders } from './faults.js';
import { count } from './figures.js';
import { goToCell, startFiles } from './files.js';
import { drawInspector } from './inspector.js';
import { withLabels } from './labels.js';
import { dismiss, dismissNews, tell } from './messages.js';
import { drawOrders, markOrder, startOrders } from './orders.js';
import { drawPlant } from './plant.js';
import { drawProgress, showRefusal, startProgress } from './progress.js';
import { showRushOrder } from './rush.js';
import { followSelection, onSelect, select } from './selection.js';
import { change, desk, isChanging, onChange, orderRows, refresh, Refusal } from './server.js';
import { drawSide } from './side.js';
import { drawTab, openTab, setBadge, showTab, startTabs } from './tabs.js';
import { drawWeek, startWeek } from './week.js';

const MOST_BREACHES = 3;

const faults = () => findings().filter(({ level }) => level === 'fault');

function drawBar() {
  const { state, week } = desk;
  byId('name').textContent = state.name || 'Cutstock';
  document.title = state.name ? `${state.name} – Cutstock` : 'Cutstock';
  Object.assign(byId('kept'), state.workspace
    ? { textContent: 'Every change is saved', className: '', title: `In ${state.workspace}` }
    : { textContent: 'Nothing is kept', className: 'unkept', title: 'The work ends with the server. Download it, or start “cutstock serve” with --workspace DIR.' });
  document.querySelectorAll('.changes').forEach((control) => { control.disabled = Boolean(state.search); });
  for (const [id, verb] of [['undo', 'Undo'], ['redo', 'Redo']]) {
    byId(id).disabled = !state[id] || Boolean(state.search);
    byId(id).title = state[id] ? `${verb}: ${state[id]}` : '';
  }
  byId('rest').hidden = !week;
  Object.assign(byId('rush'), { hidden: !week, disabled: Boolean(state.search) });
  Object.assign(byId('solve'), week ? { textContent: 'Plan afresh', title: '' } : { textContent: 'Make a plan', title: 'Ctrl+Enter' }).classList.toggle('primary', !week);
  setBadge('week', state.stale ? 'old' : '', state.stale);
  for (const [tab, own, otherwise] of [['orders', faults().filter(isOfOrders), orderRows().length], ['plant', faults().filter((fault) => !isOfOrders(fault))]]) {
    const blank = !state.undo && !state.name && orderRows().length === 0;
    setBadge(tab, own.length > 0 && !blank ? count(own.length, 'error') : otherwise || '', own.length > 0);
  }
}

/** Says why the plan does not answer the tables, and what would mend that. */
function drawBanner() {
  const { state: { stale, notice, search }, week } = desk;
  const [fault] = faults();
  const remedy = fault ? button('Go to the first error', () => goToCell(fault))
    : notice ? button('Plan the rest', () => byId('rest').click()) : button('Take the changes in', repair);
  fill(byId('banner'),
    !search && week?.breaches.length > 0 && element('div', { class: 'box error' },
      element('p', {}, 'The last step left orders out of bounds, so this is the plan from before it.'), list(week.breaches.slice(0, MOST_BREACHES))),
    !search && stale && element('div', { class: `box warning ${fault || notice ? '' : 'passing'}` },
      element('p', {}, 'The plan is from before your last changes. ', withLabels(notice ?? '')), remedy));
}

function draw({ before, plan }) {
  if (desk.state.revision !== before?.revision) {
    dismissNews();
    if (plan) followSelection();
    drawBar();
    drawBanner();
    drawSide();
    drawInspector();
    drawTab();
    if (plan || (faults().length === 0 && (before?.faults.length > 0 || before?.failure))) dismiss();
  }
  drawProgress(before);
}

function drawSelection() {
  drawInspector();
  byId('side').scrollTop = 0;
  if (openTab() === 'week') drawWeek();
  else markOrder();
}

async function travel(direction, done) {
  await change(direction);
  tell(`${done}:`, `${desk.state[direction === 'undo' ? 'redo' : 'undo']}.`);
}

function onKey(event) {
  if (document.querySelector('dialog[open]')) return;
  const command = event.ctrlKey || event.metaKey;
  const key = event.key.toLowerCase();
  const typing = event.target.matches('#find, .tabulator input, [data-typed]');
  let target;
  if (key === 'escape' && !typing) {
    if (desk.state.search) target = 'stop';
    else if (byId('message').hasChildNodes()) dismiss();
    else select();
  } else if (command && key === 'enter') target = desk.week ? 'rest' : 'solve';
  else if (command && key === 'z' && !typing) target = event.shiftKey ? 'redo' : 'undo';
  else if (command && key === 'y' && !typing) target = 'redo';
  else if (command && key === 'f' && orderRows().length > 0) {
    event.preventDefault();
    showTab('orders').then(() => byId('find').select());
  }
  if (target) {
    event.preventDefault();
    // What is half typed goes in first.
    if (typing) event.target.blur();
    byId(target).click();
  }
}

// Whatever a handler does not deal with itself ends here, so that no failure is silent.
addEventListener('unhandledrejection', (event) => {
  if (event.reason instanceof Refusal) {
    event.preventDefault();
    // A cell shows what was typed before the server has taken it.
    if (desk.state) drawTab();
  }
  showRefusal(event.reason);
});
addEventListener('error', ({ error }) => error && showRefusal(error));

onChange(draw);
onSelect(drawSelection);
await refresh();
startOrders();
startWeek();
startFiles();
startProgress();
byId('undo').addEventListener('click', () => travel('undo', 'Undone'));
byId('redo').addEventListener('click', () => travel('redo', 'Done again'));
byId('rush').addEventListener('click', showRushOrder);
addEventListener('keydown', onKey);
addEventListener('focus', refresh);
addEventListener('beforeunload', (event) => isChanging() && event.preventDefault());
await startTabs(desk.week || desk.state.search ? 'week' : 'orders', { week: drawWeek, orders: drawOrders, plant: drawPlant });
document.body.classList.add('ready');
