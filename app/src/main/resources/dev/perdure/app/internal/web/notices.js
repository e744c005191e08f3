// Errors and warnings, each with buttons that lead to the fields that mend it.

import {button, el, sentence} from './dom.js';
import {changed, keyNamed, offerEntry, pathOf, question, slot, split, state} from './state.js';

/** The element that mends a key, or the first of those under a section. One that stands with the data is preferred. */
export function fieldOf(name) {
  if (!name) return null;
  const fields = [...document.querySelectorAll('#sheet [data-keys]'), ...document.querySelectorAll('#form [data-keys]')];
  const having = test => fields.find(field => field.dataset.keys.split(' ').some(test));
  return having(key => name === key || name.startsWith(key + '.')) ?? having(key => key.startsWith(name + '.')) ?? null;
}

export function unfold(field) {
  for (let fold = field.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
}

function goTo(name, entry = []) {
  if (keyNamed(name).field?.kind === 'coefficients' && entry.length > 0) {
    offerEntry(slot(name), entry[0]);
    changed();
  }
  const field = fieldOf(name);
  const inside = [...field.querySelectorAll('input, select')].find(each => each.id.startsWith(slot(name, ...entry).id));
  const control = inside ?? field.querySelector('input:not([type=file]), select, button');
  unfold(control ?? field);
  field.scrollIntoView({block: 'center'});
  control?.focus({preventScroll: true});
}

function apply({key, entry, value}) {
  const {type} = keyNamed(key);
  const named = {stresses: ['relation', 1], extension: ['name', 0]}[type];
  const place = named && entry.length > named[1]
    ? entry.slice(named[1]).reduce((above, name) => above.at(name), slot(key, ...entry.slice(0, named[1])).asGroup(named[0]))
    : slot(key, ...entry);
  place.set(entry[1] === 'affects' ? value.split('+') : ['words', 'amounts', 'extensions'].includes(type) ? split(value) : value);
  state.modelIsOurs &&= key !== 'model';
  changed();
}

/** Only a choice, a switch or a column is a mend as it stands. Any other value is an illustration. */
const isOffered = setting => setting.value
  && (setting.key === 'random.affects' || ['choice', 'switch', 'column', 'extension', 'stresses'].includes(keyNamed(setting.key)?.type));

function actions(notice) {
  const titled = key => keyNamed(key) ?? question().keys.find(each => key.startsWith(each.name + '.'));
  if (fieldOf(notice.key)?.matches('.codes') && notice.settings.length === 0) return [];
  const settings = notice.settings.length > 0 || !notice.key || !titled(notice.key) ? notice.settings
    : [{key: titled(notice.key).name, entry: pathOf(notice.key).slice(pathOf(titled(notice.key).name).length)}];
  const seen = new Set();
  return settings.filter(setting => titled(setting.key)).flatMap(setting => {
    const words = isOffered(setting) ? `Use ${setting.words}` : `Go to “${[titled(setting.key).title, ...setting.entry.slice(0, 1)].join(', ')}”`;
    if (seen.has(words)) return [];
    seen.add(words);
    return button(words, () => (isOffered(setting) ? apply(setting) : goTo(setting.key, setting.entry)));
  });
}

export const textOf = notice => [notice.place ? `${notice.place}: ${notice.cause}` : sentence(notice.cause), notice.advice].filter(Boolean).join(' ');

/** The tone is error, warning or prompt. */
export function showNotice(notice, tone) {
  const buttons = actions(notice);
  const hasDetails = notice.details.length > 0;
  return el(`div.notice.${tone}`, {'data-code': notice.code},
    el('p', {}, textOf(hasDetails ? {...notice, advice: ''} : notice)),
    hasDetails && el('ul', {}, notice.details.map(detail => el('li', {}, textOf(detail)))),
    hasDetails && notice.advice && el('p', {}, notice.advice),
    buttons.length > 0 && el('div.actions', {}, buttons));
}
