// The question's form: its few main fields, and the rest folded away by section.

import {control, fold} from './controls.js';
import {byId, el, rebuild, sentence} from './dom.js';
import {fieldOf, textOf, unfold} from './notices.js';
import {holdsReadings, isEmpty, known, modelKind, question, slot, state} from './state.js';

let fault = null;
const isSet = key => slot(key.name).get() !== undefined;
const timeUnit = () => known.reading?.timeUnit || state.study.timeUnit;
const isPerStress = key => key.field?.kind === 'stresses';
const sectionOf = key => (key.type === 'column' && key.name.startsWith('data.') ? 'columns' : key.name.includes('.') ? key.name.split('.')[0] : '');
const titleOf = section => ({columns: 'Columns', '': 'Model and answers'})[section] ?? known.sections[section] ?? sentence(section);

function field(key) {
  const explainsItself = ['extension', 'stresses', 'switch'].includes(key.type) && (key.type !== 'extension' || isSet(key));
  return el('div.field', {role: 'group', 'aria-label': key.title, 'data-keys': key.name},
    el('label', {htmlFor: slot(key.name).id}, key.title, key.isTime && timeUnit() && el('span.unit', {}, ` (${timeUnit()})`)),
    control(key),
    !explainsItself && key.meaning !== `The ${key.title.toLowerCase()}` && el('p.hint', {}, key.meaning));
}

function isMain(key) {
  if (key.name === 'profiles') return isSet(key);
  if (['threshold', 'failureLevel', 'failureShare'].includes(key.name)) return isSet(key) || ['wear', 'paths'].includes(modelKind()) || holdsReadings();
  return question().main.includes(key.name) || (isPerStress(key) && key.type === 'pairs');
}

export function showForm() {
  const {main, keys} = question();
  const shown = keys.filter(key => !isPerStress(key) || known.names.stresses.length > 0 || isSet(key));
  const beside = key => ({failureLevel: 'threshold', failureShare: 'threshold', profiles: 'stresses'})[key.name] ?? key.name;
  const rank = key => (main.includes(beside(key)) ? main.indexOf(beside(key)) : main.length);
  const folded = shown.filter(key => !isMain(key));
  const sections = [...new Set(folded.map(sectionOf))];
  rebuild(byId('form'),
    shown.filter(isMain).sort((one, other) => rank(one) - rank(other)).map(field),
    sections.length > 0 && el('h2', {}, 'More settings'),
    sections.map(section => {
      const own = folded.filter(key => sectionOf(key) === section);
      const count = own.filter(key => isSet(key) && key.type !== 'file').length;
      return fold(`section:${section}`, [titleOf(section), count > 0 && el('span.count', {}, `${count} set`)], own.map(field));
    }));
  pointAt(fault);
  if (!byId(known.next)) return;
  byId(known.next).focus();
  known.next = null;
}

/** Marks the field that mends a refusal; with null, none. */
export function pointAt(notice) {
  fault = notice;
  for (const marked of document.querySelectorAll('.faulty, .wanted')) marked.classList.remove('faulty', 'wanted');
  for (const control of document.querySelectorAll('[aria-invalid]')) control.removeAttribute('aria-invalid');
  document.querySelectorAll('.why').forEach(each => each.remove());
  // Bad rows are marked in the sheet, and leaving them out is only the last resort.
  const target = notice?.details?.length > 0 ? null : fieldOf(notice?.key);
  if (!target) return;
  unfold(target);
  target.classList.add(isPrompt(notice) ? 'wanted' : 'faulty');
  target.querySelector('input:not([type=file]), select')?.setAttribute('aria-invalid', 'true');
  if (!isPrompt(notice) && target.matches('.field')) target.append(el('p.why', {}, textOf({...notice, place: null, advice: ''})));
}

/** A form that is not filled in yet has no error. */
export const isPrompt = notice =>
  isEmpty(state.study) || ['missing-key', 'unsettled-values', 'file-needed', 'ambiguous-status'].includes(notice.code);
