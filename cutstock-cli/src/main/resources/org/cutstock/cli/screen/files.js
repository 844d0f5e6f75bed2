// Files in, by dropping or choosing them, and files out.

import { byId } from './dom.js';
import { edit } from './edits.js';
import { findings, isOfOrders } from './faults.js';
import { count } from './figures.js';
import { importList, startImport } from './import.js';
import { tell } from './messages.js';
import { goToOrderCell } from './orders.js';
import { goToPlantCell } from './plant.js';
import { change, desk, orderRows, Refusal } from './server.js';
import { announceStep } from './steps.js';
import { openTab, showTab } from './tabs.js';

const PROBLEM = 0;
const ORDER_LIST = 1;
const PLAN = 2;

/** The plant's table that the file chooser was opened for. */
let wantedTable;

export function chooseTable(table) {
  wantedTable = table;
  byId('file').click();
}

export const goToCell = (finding) => (isOfOrders(finding) ? goToOrderCell : goToPlantCell)(finding.place);

/** Only decides the order in which files that come together are opened. The server tells what each one is. */
async function rankOf(file) {
  const text = await file.text().catch(() => {
    throw new Refusal({ message: `${file.name} cannot be read. Choose it again.` });
  });
  if (!/\.jsonc?$/i.test(file.name) && !/^\s*\{/.test(text)) return ORDER_LIST;
  return /"series"\s*:/.test(text) ? PLAN : PROBLEM;
}

async function arrive(names) {
  const { plan, stale, notice } = desk.state;
  const faults = findings().filter(({ level }) => level === 'fault');
  const wrong = faults.filter(({ place }) => place !== 'rolls');
  if (faults.length > 0) await goToCell(wrong[0] ?? faults[0]);
  else if (!notice || openTab() !== 'plant') await showTab(plan && !stale ? 'week' : orderRows().length > 0 ? 'orders' : 'plant');
  const next = wrong.length > 0 ? `${count(wrong.length, 'error')} to correct.`
    : faults.length > 0 && 'Now set the plant up, starting with its roll widths, or drop its file.';
  if (!next && (plan || notice)) announceStep();
  else tell(`Opened ${names.join(' and ')}.`, next);
}

async function open(files, table) {
  const { megabytes } = desk.state;
  const large = files.find((file) => file.size > megabytes * 2 ** 20);
  if (large) throw new Refusal({ message: `${large.name} is over ${megabytes} MB. Use the plan command for it.` });
  const ranked = await Promise.all(files.map(async (file) => ({
    rank: await rankOf(file),
    // A browser will not read a file that has been saved anew, so the dialog works on a copy.
    file: new File([await file.arrayBuffer()], file.name),
  })));
  ranked.sort((one, other) => one.rank - other.rank);
  for (const { file, rank } of ranked) {
    if (rank !== ORDER_LIST || table) await change('open', { name: file.name, table: table ?? '' }, file);
    else if (!await importList(file)) return;
  }
  if (files.length > 0) await arrive(ranked.map(({ file }) => file.name));
}

function showDownloads() {
  const { faults, stale } = desk.state;
  const ready = { plan: desk.week?.breaches.length === 0, problem: faults.length === 0, stale };
  for (const link of document.querySelectorAll('[data-needs]')) link.parentElement.hidden = !ready[link.dataset.needs];
  byId('download-note').textContent = [
    !ready.plan && (desk.week ? 'The last step left no plan. Plan the rest, or undo.' : 'There is no plan yet.'),
    ready.plan && stale && 'The plan is from before your last changes.',
    !ready.problem && 'The problem can be downloaded once its errors are corrected.',
  ].filter(Boolean).join(' ');
  byId('download-dialog').showModal();
}

function acceptDrops() {
  const lit = (on) => document.body.classList.toggle('dropping', on);
  const carriesFiles = (event) => event.dataTransfer.types.includes('Files');
  addEventListener('dragover', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    lit(true);
  });
  addEventListener('dragleave', ({ relatedTarget }) => lit(relatedTarget !== null));
  addEventListener('drop', (event) => {
    lit(false);
    if (!carriesFiles(event)) return;
    event.preventDefault();
    if (!document.querySelector('dialog[open]')) open([...event.dataTransfer.files]);
  });
}

export function startFiles() {
  acceptDrops();
  const chooser = byId('file');
  startImport();
  ['open', 'choose'].forEach((id) => byId(id).addEventListener('click', () => chooseTable()));
  chooser.addEventListener('change', () => {
    open([...chooser.files], wantedTable);
    chooser.value = '';
    wantedTable = undefined;
  });
  byId('sample').addEventListener('click', async () => {
    await change('sample', { week: true });
    await arrive(['the sample week']);
    byId('solve').focus();
  });
  byId('type-in').addEventListener('click', async () => {
    await edit('Added an order', [{ path: ['articles', 0] }]);
    await goToOrderCell('articles[0].id');
  });
  byId('download').addEventListener('click', showDownloads);
}
