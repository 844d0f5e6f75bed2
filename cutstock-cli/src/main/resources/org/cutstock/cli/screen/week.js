// The tab of the week: its figures, each day's load and timeline, and the chosen day's runs.

import { confirmCarryOver } from './carry.js';
import { Cursor, text } from './cursor.js';
import { button, byId, element, fill, redraw, styled, tag } from './dom.js';
import { capital, clock, count, decimal, hasContribution, percent, size } from './figures.js';
import { moveRuns, shiftRuns } from './reorder.js';
import { tagsOfRun } from './run.js';
import { select, selection } from './selection.js';
import { desk } from './server.js';
import { hueOf, timelines } from './timeline.js';

const FULL = 0.98;
let cursor;
let drawn = { week: null, day: null };

function drawStanding() {
  const { standing, costs, orders } = desk.week;
  const causes = Object.entries(costs).filter(([, amount]) => amount >= 0.5).map(([cause, amount]) => `${capital(cause)} ${decimal(amount)}`);
  const figures = [
    standing.cost > 0 && ['Cost', decimal(standing.cost), causes.join('\n')],
    standing.contribution !== undefined && hasContribution() && ['Contribution', decimal(standing.contribution)],
    ['Waste', percent(1 - standing.yield, 2)],
    ['Board', `${decimal(standing.area)} m²`],
    standing.hours !== undefined && ['Machine', `${decimal(standing.hours, 1)} h`],
    ['Runs', decimal(standing.series)],
    ['Orders', decimal(orders.length)],
    standing.gap !== undefined && ['Above the best', `≤ ${percent(standing.gap, 2)}`, 'It is proved that no plan is better by more than this.'],
  ];
  fill(byId('standing'), figures.filter(Boolean).map(([name, value, title]) => element('div', { title }, element('dt', {}, name), element('dd', {}, value))));
}

function dayCard({ name, hours, available, area, waste, cost }, index) {
  const load = available > 0 ? hours / available : 0;
  return button([
    element('strong', {}, name),
    element('span', {}, hours > 0 || available ? `${decimal(hours ?? 0, 1)}${available === undefined ? '' : ` of ${size(available)}`} h` : ''),
    styled(element('span', { class: `load ${load > FULL ? 'full' : ''} ${available ? '' : 'open'}` }), { '--load': Math.min(1, load) }),
    element('small', {}, area > 0 ? `${percent(waste / area)} waste` : 'no runs'),
    element('small', {}, cost > 0 ? `cost ${decimal(cost)}` : ''),
  ], () => select({ day: index }), { class: 'day-card', 'data-focus': `day ${index}` });
}

/** Most steps change one day, so the others keep their bars. */
function drawDays() {
  const { lines, axis } = timelines();
  const next = [axis, ...desk.week.days.map((day, index) => element('div', { class: 'day' }, dayCard(day, index), lines[index]))];
  const markup = next.map(({ outerHTML }) => outerHTML);
  const shown = [...byId('days').children];
  if (shown.length !== next.length) redraw(byId('days'), next);
  else next.forEach((node, at) => markup[at] !== drawn.markup[at] && shown[at].replaceWith(node));
  drawn.markup = markup;
}

function drawDayBar() {
  const day = desk.week.days[selection.day];
  const blocked = desk.state.stale || desk.week.breaches.length > 0;
  const sheet = (words, query, id) => element('a', { id, class: 'button', href: `run-sheet${query}`, target: '_blank' }, words);
  redraw(byId('day-bar'),
    element('h2', {}, day.name), element('span', { class: 'hint' }, count(day.runs.length, 'run')),
    element('span', { class: 'end' }),
    day.runs.length > 0 && sheet('Run sheet', day.date ? `?day=${day.date}` : '', 'run-sheet'),
    desk.week.days.length > 1 && sheet('Run sheet for all days', ''),
    day.date && button(selection.day === 0 ? 'This day has run…' : 'The days up to this have run…', () => confirmCarryOver({ day: selection.day }),
      { id: 'ran', 'data-focus': 'ran', disabled: blocked || Boolean(desk.state.search) }));
}

const conveyorsInUse = () => Math.max(...desk.week.runs.flatMap(({ cuts }) => cuts.map(({ conveyor }) => conveyor)));

function columns() {
  const { unit, runUnit, runs } = desk.week;
  const column = (field, title, width, draw, more) => ({
    field, title, minWidth: width, width: more?.widthGrow ? undefined : width, headerSort: false, formatter: (cell) => draw(cell.getData()), ...more,
  });
  const right = { hozAlign: 'right', headerHozAlign: 'right' };
  const conveyors = conveyorsInUse();
  const cuts = ({ cuts: all }) => element('span', { class: 'conveyors' }, Array.from({ length: conveyors }, (unused, at) => element('span', {},
    all.filter(({ conveyor }) => conveyor === at + 1).map(({ outs, order, ends }) =>
      element('span', { class: `cut ${ends ? '' : 'goes-on'}`, title: `${order} ${ends ? 'ends in this run' : 'goes on in a later run'}` }, element('small', {}, `${outs} × `), order)))));
  return [
    { rowHandle: true, formatter: 'handle', headerSort: false, width: 26, minWidth: 26, resizable: false },
    column('number', 'Run', 48, ({ index }) => text(index + 1), right),
    runs[0]?.start !== undefined && column('start', 'Start', 58, ({ start }) => text(clock(start)), right),
    column('grade', 'Grade', 120, (run) => styled(element('span', { class: `swatch ${run.repeats ? 'repeats' : ''}` }, run.grade), { '--hue': hueOf(run) })),
    column('width', `Roll (${unit})`, 92, (run) => element('span', { class: run.repeats && 'repeats' }, size(run.width)), right),
    column('cuts', 'Outs and orders, by conveyor', 240, cuts, { widthGrow: 4 }),
    column('trim', `Trim (${unit})`, 92, ({ trim }) => text(size(trim)), right),
    column('length', `Length (${runUnit})`, 98, ({ length }) => text(decimal(length)), right),
    column('tags', '', 150, ({ tags }) => element('span', {}, tags.map(tag)), { widthGrow: 2 }),
  ].filter(Boolean);
}

function onKey(event) {
  const way = event.altKey && { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (way && selection.run !== null) shiftRuns(selection.run, way);
  else if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) byId('inspector').focus();
  else return;
  event.preventDefault();
}

async function dropped(row) {
  const { runs } = desk.week.days[selection.day];
  const onto = runs[cursor.table.getRows().indexOf(row)];
  try {
    await moveRuns(row.getData().index, onto);
  } finally {
    drawn.day = null;
    await drawWeek();
  }
}

async function drawRuns() {
  if (!cursor) {
    cursor = new Cursor(byId('runs'), { label: 'The day’s runs', placeholder: 'Nothing runs on this day.', movableRows: true, onKey, onMove: (run) => select({ run }) });
    cursor.table.on('rowMoved', dropped);
  }
  await cursor.ready;
  if (!desk.week) return;
  const { runs, days, frozen, unit } = desk.week;
  const layout = `${unit} ${runs[0]?.start === undefined} ${conveyorsInUse()}`;
  if (layout !== drawn.layout) cursor.table.setColumns(columns());
  const renewed = drawn.day !== selection.day;
  if (drawn.runs !== runs || renewed) {
    const reset = renewed || drawn.layout !== layout;
    Object.assign(drawn, { layout, runs, day: selection.day });
    await cursor.show(days[selection.day].runs.map((index, at) => {
      const repeats = at > 0 && runs[index - 1].grade === runs[index].grade && runs[index - 1].width === runs[index].width;
      return { ...runs[index], index, repeats, hue: hueOf(runs[index]), tags: tagsOfRun(index), look: `${index < frozen ? 'frozen' : ''} ${repeats ? '' : 'change'}` };
    }), reset);
  }
  const shown = selection.run ?? desk.orders.get(selection.order)?.runs[0] ?? null;
  if (shown !== cursor.index || renewed) cursor.go(shown, undefined, { quiet: true });
}

function markSelection() {
  const chosen = new Set(selection.run === null ? desk.orders.get(selection.order)?.runs : [selection.run]);
  byId('days').querySelectorAll('.bar').forEach((bar) => bar.classList.toggle('chosen', chosen.has(Number(bar.dataset.run))));
  byId('days').querySelectorAll('.day').forEach((day, index) => {
    day.classList.toggle('current', index === selection.day);
    day.firstChild.setAttribute('aria-pressed', index === selection.day);
    if (index === selection.day && drawn.day !== index) day.scrollIntoView({ block: 'nearest' });
  });
}

export async function drawWeek() {
  const { week, state } = desk;
  byId('week').classList.toggle('unplanned', !week);
  fill(byId('no-plan'), !week && [
    element('h1', {}, state.search ? 'Planning…' : 'There is no plan yet'),
    !state.search && element('p', {}, 'Bring the orders in, set the plant up once, and choose “Make a plan”.'),
  ]);
  if (!week) return;
  if (week !== drawn.week) {
    drawn.week = week;
    drawStanding();
    drawDays();
  }
  markSelection();
  drawDayBar();
  await drawRuns();
}

export function startWeek() {
  // A short run's bar is hard to hit, so a click anywhere above or below it counts.
  byId('days').addEventListener('click', ({ target, clientX }) => {
    const line = target.closest('.timeline');
    if (!line) return;
    const bar = target.closest('.bar') ?? [...line.querySelectorAll('.bar')].find((each) => each.getBoundingClientRect().right >= clientX);
    select(bar ? { run: Number(bar.dataset.run) } : { day: [...byId('days').querySelectorAll('.timeline')].indexOf(line) });
  });
}
