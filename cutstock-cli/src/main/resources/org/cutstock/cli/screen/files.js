// Files in, by dropping or choosing them, and files out.

import { byId, element, fill } from './dom.js';
import { goTo } from './faults.js';
import { count } from './figures.js';
import { dismiss, explain, tell } from './messages.js';
import { change, CONFLICT, desk, Refusal } from './server.js';
import { showTabAfresh } from './tabs.js';

const PROBLEM = 0;
const ORDER_LIST = 1;
const PLAN = 2;

/** The last order list, which can be read again with other options. */
let lastList = null;

export const canReadAgain = () => lastList?.name.replace(/\.\w+$/, '') === desk.state.name;

/** Only decides the order in which files that come together are opened. The server tells what each one is. */
async function rankOf(file) {
  const text = await file.text().catch(() => {
    throw new Refusal({ message: `${file.name} cannot be read. Choose it again.` });
  });
  if (!/\.jsonc?$/i.test(file.name) && !/^\s*\{/.test(text)) return ORDER_LIST;
  return /"series"\s*:/.test(text) ? PLAN : PROBLEM;
}

function arrive(names) {
  const { faults, plan, stale } = desk.state;
  showTabAfresh(plan && !stale ? 'plan' : desk.draft.articles?.length ? 'orders' : 'machine');
  const wrong = faults.filter(({ place }) => place !== 'rolls');
  if (wrong.length > 0) goTo(wrong[0]);
  const next = wrong.length > 0 ? `${count(wrong.length, 'error')} to correct.`
    : faults.length > 0 && 'Now give the machine and its rolls, or drop a machine file.';
  tell(`Opened ${names.join(' and ')}.`, next);
}

async function readList(file, options = {}) {
  lastList = file;
  try {
    await change('open', { ...options, name: file.name }, file);
    byId('reading-dialog').close();
    return true;
  } catch (refusal) {
    if (!refusal.status || refusal.status === CONFLICT) throw refusal;
    showReadingOptions(refusal);
    return false;
  }
}

async function open(files) {
  const { megabytes } = desk.state;
  const large = files.find((file) => file.size > megabytes * 2 ** 20);
  if (large) throw new Refusal({ message: `${large.name} is over ${megabytes} MB. Use the plan command for it.` });
  const ranked = await Promise.all(files.map(async (file) => ({
    rank: await rankOf(file),
    // A browser will not read a file that has been saved anew, so the reading options work on a copy.
    file: new File([await file.arrayBuffer()], file.name),
  })));
  ranked.sort((one, other) => one.rank - other.rank);
  for (const { file, rank } of ranked) {
    if (rank !== ORDER_LIST) await change('open', { name: file.name }, file);
    else if (!await readList(file)) return;
  }
  if (files.length > 0) arrive(ranked.map(({ file }) => file.name));
}

export function showReadingOptions(refusal) {
  dismiss();
  byId('reading-title').textContent = `Reading options for ${lastList.name}`;
  byId('reading-faults').hidden = !refusal;
  fill(byId('reading-faults'), refusal && explain(refusal));
  const headers = refusal?.faults.map(({ message }) => message.match(/Row \d+ has ('.*?')\./)?.[1]).find(Boolean);
  if (headers) fill(byId('headers'), headers.slice(1, -1).split("', '").map((value) => element('option', { value })));
  if (!byId('reading-dialog').open) byId('reading-dialog').showModal();
  byId('reading-dialog').scrollTo(0, 0);
}

function showDownloads() {
  const { faults, stale } = desk.state;
  const ready = { plan: Boolean(desk.plan?.feasible), problem: faults.length === 0, stale };
  for (const link of document.querySelectorAll('[data-needs]')) link.parentElement.hidden = !ready[link.dataset.needs];
  byId('download-note').textContent = [
    !ready.plan && (desk.plan ? 'The last step left no plan. Follow the advice, or undo.' : 'There is no plan yet.'),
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
    open([...event.dataTransfer.files]);
  });
}

export function startFiles() {
  acceptDrops();
  const chooser = byId('file');
  ['open', 'choose'].forEach((id) => byId(id).addEventListener('click', () => chooser.click()));
  chooser.addEventListener('change', () => open([...chooser.files]).finally(() => { chooser.value = ''; }));
  byId('sample').addEventListener('click', async () => {
    await change('sample');
    arrive(['the sample']);
    byId('solve').focus();
  });
  byId('reading').addEventListener('submit', async (event) => {
    event.preventDefault();
    if (await readList(lastList, Object.fromEntries(new FormData(event.target)))) arrive([lastList.name]);
  });
  byId('download').addEventListener('click', showDownloads);
}
