// Runs the form, and shows each part of the outcome as it arrives.

import {button, byId, el, fill} from './dom.js';
import {planFrom} from './files.js';
import {isPrompt, pointAt, showForm} from './form.js';
import {fieldOf, showNotice, textOf} from './notices.js';
import {figure} from './plots.js';
import * as server from './server.js';
import {showSheet} from './sheet.js';
import {known, question, state} from './state.js';

const TYPING_MILLIS = 70;
const QUIET_MILLIS = 400;

let running = new AbortController();
let waiting;
let started;
let subject;

/** The phase is working, drawing, done, refused or cancelled. Only a result that is done or drawing matches the form. */
function enter(phase, words = '') {
  const isStale = !['done', 'drawing'].includes(phase) && !byId('result').hidden;
  byId('outcome').dataset.phase = phase;
  byId('result').classList.toggle('stale', isStale);
  byId('state').textContent = [words, isStale && phase !== 'working' && 'The result below no longer matches the form.'].filter(Boolean).join(' ');
  byId('again').hidden = phase !== 'cancelled';
  if (phase !== 'drawing') byId('progress').hidden = byId('cancel').hidden = true;
  for (const each of byId('downloads').querySelectorAll('button')) each.disabled = phase !== 'done';
}

function save(name, fetching) {
  return async () => {
    try {
      const address = URL.createObjectURL(await fetching());
      el('a', {href: address, download: name}).click();
      setTimeout(() => URL.revokeObjectURL(address), 60000);
    } catch (fault) {
      fill(byId('alert'), showNotice(server.noticeOf(fault), 'error'));
    }
  };
}

function downloads(sent, command) {
  const {name, exports} = question();
  const offer = (words, what, file, more) => button(words, save(file, () => server.download(what, sent)), {id: `download:${what}`, ...more});
  return [
    offer('Download the report', 'report', `${name}-report.html`, {className: 'primary'}),
    offer(name === 'fit' ? 'Saved fit' : 'Result as JSON', 'result', `${name}.json`),
    offer('Study', 'study', 'study.yaml', {title: `With its data beside it, this gives the same result: ${command}`}),
    Object.entries(state.files).filter(([, file]) => !file.isOnDisk)
      .map(([file, {id}]) => button('Data', save(file, () => server.content(id)), {id: 'download:data', title: file})),
    name === 'fit' && button('Plan a test from it', () => planFrom(server.download('result', sent))),
    exports.map(each => offer(each.meaning.replace(/^Write the/, 'The'), each.name, `${each.name}.csv`)),
  ];
}

const passage = ({text, header, rows}) => (header.length === 0 ? text && el('p', {}, text) : el('div.scroll', {}, el('table', {},
  el('thead', {}, el('tr', {}, header.map(cell => el('th', {scope: 'col'}, cell)))),
  el('tbody', {}, rows.map(row => el('tr', {}, row.map(cell => el('td', {}, cell))))))));

/** The main figures stand beside the first plot. */
const showPlots = ([first, ...others]) => fill(byId('plots'), first, byId('figures'), others);

/** The doubts about the reading stand with the data. */
const warnings = notices => notices
  .filter(notice => !known.reading?.doubts.some(doubt => textOf(doubt) === textOf(notice)))
  .map(notice => showNotice(notice, 'warning'));

/** The form is rebuilt only for news, since that closes a list that the user has open. */
function learn(name, content, essence = each => each) {
  const isNews = JSON.stringify(essence(known[name])) !== JSON.stringify(essence(content));
  known[name] = content;
  if (isNews) showForm();
}

const handlers = {
  names: names => learn('names', names),
  reading(reading) {
    const isNews = JSON.stringify(reading) !== JSON.stringify(known.reading);
    learn('reading', reading, each => [each?.columns, each?.timeUnit]);
    if (isNews) showSheet();
  },
  progress({task, done, total}) {
    if (performance.now() - started < QUIET_MILLIS) return;
    byId('state').textContent = total > 0 ? `${task}: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}` : 'Working…';
    byId('progress').hidden = byId('cancel').hidden = false;
    if (total > 0) byId('progress').value = done / total;
    else byId('progress').removeAttribute('value');
  },
  answer(result, sent) {
    learn('chosen', result.chosen);
    fill(byId('refusal'));
    pointAt(null);
    byId('result').hidden = false;
    byId('examples').hidden = true;
    byId('title').textContent = result.title;
    byId('answer').textContent = result.answer;
    fill(byId('downloads'), downloads(sent, result.command));
    fill(byId('warnings'), warnings(result.warnings));
    const figures = result.passages.filter(each => each.header.length > 0).slice(0, 2);
    fill(byId('figures'), figures.map(passage));
    fill(byId('passages'), el('h3', {}, 'Details'), result.passages.filter(each => !figures.includes(each)).map(passage));
    enter('drawing');
  },
  plots(plots) {
    byId('tip').hidden = true;
    showPlots(plots.map(figure));
    enter('done');
  },
  refusal(given) {
    const isAskedInSheet = given.code === 'ambiguous-status' && fieldOf(given.key)?.matches('.codes');
    const notice = isAskedInSheet ? {...given, advice: 'Choose what the codes mean, under the rows above.', settings: []} : given;
    fill(byId('refusal'), showNotice(notice, isPrompt(notice) ? 'prompt' : 'error'), warnings(notice.doubts));
    pointAt(notice);
    enter('refused');
  },
};

async function run(signal) {
  const sent = server.form();
  started = performance.now();
  try {
    for await (const [name, content] of server.answer(sent, signal)) handlers[name](content, sent);
  } catch (fault) {
    if (!signal.aborted) handlers.refusal(server.noticeOf(fault));
  }
}

export function stop() {
  clearTimeout(waiting);
  running.abort();
}

export function cancel() {
  stop();
  enter('cancelled', 'Cancelled.');
  byId('again').focus();
}

/** Another question or other data makes the old result useless, and not merely out of date. */
export function forgetIfOther() {
  const present = JSON.stringify([state.question, state.files]);
  if (present === subject) return;
  subject = present;
  Object.assign(known, {reading: null, chosen: {}});
  byId('result').hidden = byId('sheet').hidden = true;
  showPlots([]);
  fill(byId('refusal'));
  pointAt(null);
}

export function start(typed) {
  stop();
  running = new AbortController();
  enter('working', 'Updating…');
  const {signal} = running;
  waiting = setTimeout(() => run(signal), typed ? TYPING_MILLIS : 0);
}
