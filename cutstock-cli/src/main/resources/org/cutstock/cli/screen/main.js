// Joins the parts: it redraws them when the desk changes, and holds what belongs to the whole page.

import { byId } from './dom.js';
import { drawEditor, startEditor } from './editor.js';
import { markFaults, showRefusal } from './faults.js';
import { count } from './figures.js';
import { startFiles } from './files.js';
import { startFind } from './find.js';
import { dismiss, dismissNews, tell } from './messages.js';
import { drawReport } from './plan.js';
import { drawProgress, startProgress } from './progress.js';
import { showSchemas } from './schemas.js';
import { change, desk, hasUnsavedEdit, onChange, refresh, Refusal } from './server.js';
import { drawSteering } from './steering.js';
import { setBadge, startTabs } from './tabs.js';

/** Half-typed values are wrong, so new faults wait for a pause. */
const PAUSE_MILLISECONDS = 500;
let pause;

function drawBar() {
  const { state, plan } = desk;
  byId('name').textContent = state.name;
  document.title = state.name ? `${state.name} – Cutstock` : 'Cutstock';
  document.querySelectorAll('.changes').forEach((control) => { control.disabled = Boolean(state.search); });
  for (const [id, verb] of [['undo', 'Undo'], ['redo', 'Redo']]) {
    byId(id).disabled = !state[id] || Boolean(state.search);
    byId(id).title = state[id] ? `${verb}: ${state[id]}` : '';
  }
  const trouble = plan && (state.stale ? 'out of date' : !plan.feasible && 'out of bounds');
  setBadge('plan', trouble || (plan ? count(plan.series.length, 'series', 'series') : ''), Boolean(trouble));
}

function drawPlan(isNew) {
  // The dialog is about the plan before. Closing it gives the focus back to the button that opened it.
  if (isNew) byId('schema-dialog').close();
  const focused = byId('plan').contains(document.activeElement) && document.activeElement;
  byId('planned').hidden = !desk.plan;
  byId('no-plan').hidden = Boolean(desk.plan);
  byId('no-plan').textContent = desk.state.search ? 'Planning…' : 'There is no plan yet. Choose “Make a plan”.';
  if (isNew) drawReport();
  drawSteering();
  if (focused && !focused.isConnected) {
    (document.querySelector(`[data-focus="${focused.dataset.focus}"]:enabled`) ?? byId('advice')).focus({ preventScroll: true });
  }
}

function draw({ before, draft, plan }) {
  if (desk.state.revision !== before?.revision) {
    dismissNews();
    drawBar();
    drawPlan(plan);
    clearTimeout(pause);
    if (draft) drawEditor();
    else pause = setTimeout(markFaults, desk.state.faults.length > 0 ? PAUSE_MILLISECONDS : 0);
    if (plan || (desk.state.faults.length === 0 && (before?.faults.length > 0 || before?.failure))) dismiss();
  }
  drawProgress(before);
}

async function travel(direction, done) {
  await change(direction);
  tell(`${done}:`, `${desk.state[direction === 'undo' ? 'redo' : 'undo']}.`);
}

function onKey(event) {
  if (event.target === byId('find') || document.querySelector('dialog[open]')) return;
  const command = event.ctrlKey || event.metaKey;
  const key = event.key.toLowerCase();
  let target;
  if (key === 'escape') target = desk.state.search && 'stop';
  else if (command && key === 'enter') target = 'solve';
  else if (command && key === 'z') target = event.shiftKey ? 'redo' : 'undo';
  else if (command && key === 'y') target = 'redo';
  if (key === 'escape') dismiss();
  if (target) {
    event.preventDefault();
    byId(target).click();
  }
}

// Whatever a handler does not deal with itself ends here, so that no failure is silent.
addEventListener('unhandledrejection', (event) => {
  if (event.reason instanceof Refusal) event.preventDefault();
  showRefusal(event.reason);
});
addEventListener('error', (event) => showRefusal(event.error ?? event));

onChange(draw);
await refresh();
startTabs(desk.plan || desk.state.search ? 'plan' : 'orders');
startEditor();
startFiles();
startFind();
startProgress();
byId('undo').addEventListener('click', () => travel('undo', 'Undone'));
byId('redo').addEventListener('click', () => travel('redo', 'Done again'));
byId('add-schema').addEventListener('click', () => showSchemas({}));
addEventListener('keydown', onKey);
addEventListener('focus', refresh);
addEventListener('beforeunload', (event) => hasUnsavedEdit() && event.preventDefault());
