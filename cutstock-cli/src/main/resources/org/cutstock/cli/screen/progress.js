// Starts and stops a search, and follows it.

import { byId } from './dom.js';
import { showRefusal } from './faults.js';
import { standingOf } from './figures.js';
import { dismiss } from './messages.js';
import { change, desk } from './server.js';
import { announceStep } from './steps.js';
import { showTab, showTabAfresh } from './tabs.js';

function ended() {
  if (desk.state.failure) {
    byId('solve').focus();
    showRefusal(desk.state.failure);
    return;
  }
  showTabAfresh('plan');
  byId('advice').focus({ preventScroll: true });
  announceStep();
}

async function search(path, parameters) {
  await change(path, parameters);
  if (!desk.state.search) {
    ended();
    return;
  }
  dismiss();
  showTab('plan');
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
  byId('solve').addEventListener('click', () => search('plan', Object.fromEntries(new URLSearchParams(effort.value))));
  byId('rest').addEventListener('click', () => search('rest'));
  byId('stop').addEventListener('click', () => change('stop'));
}
