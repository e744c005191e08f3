// How the data was read: the first rows, each column's role, the status codes, and the doubts at their places.

import {button, byId, el, rebuild, select, sentence} from './dom.js';
import {showNotice, textOf} from './notices.js';
import {changed, keyNamed, known, question, removeStress, slot} from './state.js';

const STRESS = 'stresses';
const MEANINGS = [['data.failed', 'failed'], ['data.censored', 'still working'], ['data.left', 'failed before its time']];

/** In these layouts, the columns without a role hold the data itself. */
const BY_LAYOUT = {nevada: 'Returns', wide: 'Readings'};

const WITHOUT = {'data.status': 'No column is the status, so every row counts as failed.', 'data.count': 'No column is the count, so every row is one unit.'};

const roleKeys = () => question().keys.filter(key => key.type === 'column' && key.name.includes('.'));

function assign(column, role) {
  if (column.stress) removeStress(column.stress);
  // Left unnamed, the old role would find the column again by its header.
  if (column.key) slot(column.key).set(column.key.startsWith('data.') ? 'none' : undefined);
  if ([column.key, role].includes('data.status')) MEANINGS.forEach(([key]) => slot(key).set(undefined));
  if (role === STRESS) slot(STRESS, column.name).set(column.relation);
  else if (role) slot(role).set(column.name);
  changed();
}

function concerns(notice, column) {
  return (column.key && notice.key === column.key)
    || notice.settings.some(setting => [setting.value, ...setting.entry].includes(column.label));
}

function heading(column, index, notices) {
  const role = column.stress ? STRESS : column.key;
  const choices = [['', BY_LAYOUT[slot('data.layout').get()] ?? 'Not used'], ...roleKeys().map(key => [key.name, key.title])];
  if (keyNamed(STRESS)) choices.splice(2, 0, [STRESS, 'Stress']);
  const doubt = notices.find(notice => concerns(notice, column));
  return el('th', {scope: 'col', className: [role ? 'used' : 'unused', doubt ? 'doubted' : ''].join(' '), title: doubt && textOf(doubt)},
    el('div.label', {title: column.label}, column.label),
    select({id: `role:${index}`, 'aria-label': `Role of ${column.label}`}, choices, role, chosen => assign(column, chosen)));
}

function rowOf(row, above, reading) {
  const faults = Object.values(row.faults);
  const cell = (tag, text, fault, classes = '') => el(tag, {className: fault ? 'bad' : classes, title: fault && textOf(fault)}, text);
  const causes = faults.filter(fault => fault.code !== 'ambiguous-status').map(fault => sentence(fault.cause)).join(' ');
  return [
    el('tr', {className: above && row.line > above.line + 1 && faults.length > 0 ? 'later' : ''},
      cell('th', String(row.line), row.faults[-1] ?? faults[0]),
      row.cells.map((text, i) => cell('td', text, row.faults[i], reading.columns[i].key || reading.columns[i].stress || BY_LAYOUT[slot('data.layout').get()] ? '' : 'unused')),
      el('td.rest')),
    causes && el('tr.cause', {}, el('td', {colSpan: row.cells.length + 2}, causes)),
  ];
}

function codes(reading) {
  const listedUnder = (code, read) => MEANINGS.find(([key]) => [slot(key).get()].flat().includes(code))?.[0] ?? read;
  function explain(code, meaning) {
    const meanings = reading.codes.map(([each, read]) => [each, each === code ? meaning : listedUnder(each, read)]);
    const before = meanings.filter(([each, key]) => each !== code && key === meaning);
    // Of two codes, one that takes the other's meaning hands over its own.
    if (meanings.length === 2 && before.length === 1) before[0][1] = listedUnder(...reading.codes.find(([each]) => each === code));
    for (const [key] of MEANINGS) {
      const unshown = [slot(key).get() ?? []].flat().filter(each => !meanings.some(([shown]) => shown === each));
      slot(key).set([...unshown, ...meanings.filter(([, under]) => under === key).map(([each]) => each)]);
    }
    changed();
  }
  return el('div.codes', {'data-keys': MEANINGS.map(([key]) => key).join(' ')},
    el('span', {}, `In “${reading.columns.find(column => column.key === 'data.status')?.label}”,`),
    reading.codes.map(([code, read], i) => el('label', {}, el('b', {}, code || 'A blank'), ' means ',
      select({id: `code:${i}`}, [['', 'choose…'], ...MEANINGS], listedUnder(code, read), meaning => explain(code, meaning)))));
}

function offerOfStress(column) {
  return el('p.offer', {}, `“${column.label}” is not used, so its rows count as alike. `, button('Use it as a stress', () => {
    known.next = slot('use', column.name).id;
    assign(column, STRESS);
  }));
}

export function showSheet() {
  const {reading} = known;
  byId('sheet').hidden = !reading?.columns.length;
  if (byId('sheet').hidden) return;
  const notices = [reading.refusal, ...reading.doubts].filter(Boolean);
  const marked = reading.rows.filter(row => Object.keys(row.faults).length > 0).length;
  const isNew = byId('sheet').dataset.marks !== `${reading.file} ${marked}`;
  rebuild(byId('sheet'),
    el('summary', {id: 'sheet-summary'}, el('b', {}, reading.file), el('span', {id: 'counts'}, reading.counts || 'cannot be read yet')),
    el('div.scroll', {tabIndex: 0, id: 'rows', role: 'region', 'aria-label': 'The first rows'}, el('table', {},
      el('thead', {}, el('tr', {}, el('th', {}, 'Line'), reading.columns.map((column, i) => heading(column, i, notices)), el('td'))),
      el('tbody', {}, reading.rows.map((row, i) => rowOf(row, reading.rows[i - 1], reading))))),
    reading.codes.length > 0 && codes(reading),
    Object.entries(WITHOUT).map(([key, cause]) => slot(key).get() === 'none' && el('p.notice.warning', {}, cause)),
    reading.notes.length > 0 && el('p.hint', {}, reading.notes.join(' ')),
    keyNamed(STRESS) && reading.columns.filter(column => column.looksLikeStress && !column.key && !column.stress && !reading.refusal).slice(0, 3).map(offerOfStress),
    reading.doubts.map(doubt => showNotice(doubt, 'warning')));
  byId('sheet').dataset.marks = `${reading.file} ${marked}`;
  if (isNew) byId('rows').scrollTop = Math.max(0, (byId('rows').querySelector('.bad')?.offsetTop ?? 0) - 110);
}
