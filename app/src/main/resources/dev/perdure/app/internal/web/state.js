// What the user has entered: a question, a study whose values are all text, and the ids of its files.

const STORE = 'perdure';
const blank = question => ({question, study: {}, files: {}, modelIsOurs: false, unfolded: [], unfilled: {}});

export const state = {...blank(''), ...JSON.parse(sessionStorage.getItem(STORE) ?? '{}')};

/** What the server has said: its declarations, and its names, reading and choices for the present study. */
export const known = {names: {stresses: [], categories: [], parameters: [], accelerated: [], profiles: []}, reading: null, chosen: {}};

export const question = () => known.questions.find(each => each.name === state.question);
export const keyNamed = name => question().keys.find(key => key.name === name);
export const pathOf = name => name.split('.');
export const isMap = value => value !== null && typeof value === 'object' && !Array.isArray(value);
export const isEmpty = value =>
  value === undefined || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
export const listOf = value => (value === undefined ? [] : [value].flat());

/** A column may be called "constructor", so only a value's own keys count. */
const own = (value, name) => (typeof value === 'object' && Object.hasOwn(value, name) ? value[name] : undefined);

/** A place in the study. Writing an empty value removes it, and any section that it leaves empty. */
export class Slot {
  constructor(path, get, set) {
    Object.assign(this, {path, get, set, id: 'f:' + JSON.stringify(path).replaceAll(' ', '_')});
  }

  at(name) {
    return new Slot([...this.path, name], () => own(this.get(), name), value => {
      const entries = new Map(isMap(this.get()) ? Object.entries(this.get()) : []);
      if (isEmpty(value)) entries.delete(name);
      else entries.set(name, value);
      this.set(Object.fromEntries(entries));
    });
  }

  item(index) {
    return new Slot([...this.path, index], () => listOf(this.get())[index],
      value => this.set(listOf(this.get()).map((each, i) => (i === index ? value : each))));
  }

  /** As a group of keys, in which a value without keys stands for the first. */
  asGroup(first) {
    return new Slot(this.path,
      () => (isMap(this.get()) || this.get() === undefined ? this.get() : {[first]: this.get()}),
      value => this.set(Object.keys(value).join() === first && !isMap(value[first]) ? value[first] : value));
  }
}

const root = new Slot([], () => state.study, study => { state.study = study; });
export const slot = (name, ...entries) => [...pathOf(name), ...entries].reduce((above, part) => above.at(part), root);

export const save = () => sessionStorage.setItem(STORE, JSON.stringify(state));

let listener;
export const onChange = handler => { listener = handler; };

/** Typing leaves the form as it is, and waits a moment for more. */
export function changed({typed = false} = {}) {
  listener(typed);
  save();
}

export function restart(name = state.question) {
  const {previous, ...present} = state;
  const isUntouched = Object.keys(present.study).every(key => key === 'model' && present.modelIsOurs);
  Object.assign(state, blank(name), {previous: isUntouched ? previous : present});
}

export function goBack() {
  Object.assign(state, state.previous, {previous: undefined});
}

export const extensionName = (value, nameKey = 'name') => (isMap(value) ? value[nameKey] : value) ?? '';
export const modelKind = () => known.extensions.model.find(each => each.name === extensionName(state.study.model))?.kind;
export const holdsReadings = () =>
  ![undefined, 'none'].includes(slot('data.value').get()) || ['wide', 'destructive'].includes(slot('data.layout').get());

/** Until the user picks a model, it is the first installed one that suits the data. */
export function chooseModel() {
  if (state.study.model !== undefined && !state.modelIsOurs) return;
  const isWear = holdsReadings() || state.study.threshold || state.study.failureLevel || state.study.failureShare;
  const kind = slot('data.layout').get() === 'destructive' ? 'paths' : isWear ? 'wear' : 'lives';
  state.modelIsOurs = Boolean(keyNamed('model')?.required) && !slot('assume.fit').get();
  slot('model').set(state.modelIsOurs ? known.extensions.model.find(each => each.kind === kind)?.name : undefined);
}

/** Makes room in the form for an entry that has no value yet. */
export function offerEntry(place, name) {
  state.unfilled[place.id] = [...new Set([...state.unfilled[place.id] ?? [], ...Object.keys(isMap(place.get()) ? place.get() : {}), name])];
}

/** With every value that belongs to that stress. */
export function removeStress(name) {
  slot('stresses', name).set(undefined);
  for (const key of known.questions.flatMap(each => each.keys)) {
    if (key.field?.kind === 'stresses' && isMap(slot(key.name).get())) slot(key.name, name).set(undefined);
  }
}

/** Numbers are never split where the comma could be a decimal or a thousands mark; the server then refuses them. */
export function split(text) {
  const isList = /\.|,.*,|[1-9]\d*,\d{4}/.test(text) && !/\d,\d{3}(?!\d)/.test(text) && !/;|, /.test(text.replace(/.*\..*/, ''));
  const commas = isList ? /[,;]/ : /;|,(?!\d)|(?<!\d),/;
  return text.split(commas).map(item => item.trim()).filter(Boolean);
}
