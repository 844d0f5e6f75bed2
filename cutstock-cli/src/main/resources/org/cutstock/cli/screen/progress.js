// Starts and stops a search, and follows it.

import { byId, element } from './dom.js';
import { findings } from './faults.js';
import { count, standingOf } from './figures.js';
import { goToCell } from './files.js';
import { showForm } from './form.js';
import { complain, dismiss, explain } from './messages.js';
import { change, desk } from './server.js';
import { announceStep } from './steps.js';
import { showTab } from './tabs.js';

/** Says why something was refused. Where that is the draft's fault, it goes to the first cell at fault. */
export function showRefusal(refusal) {
  const [first] = refusal.faults ?? [];
  const marked = desk.state && first?.place && findings().some(({ message }) => message === first.message);
  if (marked) goToCell(first);
  complain(explain(marked ? { message: refusal.message } : refusal));
}

function ended() {
  if (desk.state.failure) {
    byId('solve').focus();
    showRefusal(desk.state.failure);
    return;
  }
  showTab('week');
  byId('week-tab').focus();
  announceStep();
}

async function search(path, parameters) {
  await change(path, parameters);
  if (!desk.state.search) {
    ended();
    return;
  }
  dismiss();
  showTab('week');
  byId('stop').focus();
}

export function drawProgress(before) {
  const { search: running } = desk.state;
  const box = byId('progress');
  box.hidden = !running;
  if (running) {
    box.querySelector('progress').value = running.done ?? 0;
    const best = running.best ? standingOf(running.best) : 'Looking for a first plan';
    box.querySelector('p').textContent = `${running.seconds ?? 0} s · ${best}`;
    byId('stop').textContent = running.best ? 'Stop and take this plan' : 'Stop';
  } else if (before?.search) {
    ended();
  }
}

export function startProgress() {
  const effort = byId('effort');
  effort.value = localStorage.getItem('effort') ?? '';
  effort.addEventListener('change', () => localStorage.setItem('effort', effort.value));
  const settings = () => Object.fromEntries(new URLSearchParams(effort.value));
  byId('solve').addEventListener('click', () => {
    const decided = desk.week?.decisions.length;
    if (!decided) return search('plan', settings());
    return showForm({
      title: 'Plan afresh',
      body: element('p', {}, `A fresh plan drops your ${count(decided, 'decision')}, and any run may change, even one that is running. “Plan the rest” keeps them.`),
      action: 'Plan afresh',
      submit: () => search('plan', settings()),
    });
  });
  byId('rest').addEventListener('click', () => search('rest', settings()));
  byId('stop').addEventListener('click', () => change('stop'));
}
