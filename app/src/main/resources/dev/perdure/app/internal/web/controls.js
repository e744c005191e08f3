// The controls for each type of key, option and nested field. None of them knows a model or an analysis.

import {button, el, select, sentence} from './dom.js';
import {openFor} from './files.js';
import {changed, extensionName, isMap, known, listOf, offerEntry, question, removeStress, slot, split, state} from './state.js';

const KINDS = {lives: 'Failure times', causes: 'Several causes', wear: 'Degradation processes', paths: 'Degradation paths', other: 'Others'};
const ELSEWHERE = '\n';
const UNITS = [['', 'from the header, or °C'], ['C', '°C'], ['K', 'kelvin'], ['F', '°F'], ['percent', 'percent']];

const written = value => (Array.isArray(value) ? value.map(item => listOf(item).join('*')).join(', ') : isMap(value) ? '' : value ?? '');

function set(place, value) {
  place.set(value);
  changed();
}

export function text(place, label, {placeholder, read = typed => typed.trim(), value = place.get(), id = place.id} = {}) {
  return el('input', {type: 'text', id, value: written(value), placeholder, spellcheck: false, 'aria-label': label, oninput(event) {
    place.set(read(event.target.value));
    changed({typed: true});
  }});
}

const list = (place, label, placeholder) => text(place, label, {placeholder, read: split});
const choice = (place, label, choices) => select({id: place.id, 'aria-label': label}, choices, written(place.get()), value => set(place, value));
const row = (name, ...controls) => el('div.row', {}, name && el('span.name', {title: name}, name), controls);
const remove = (label, action) => el('button.remove', {type: 'button', 'aria-label': `Remove ${label}`, title: 'Remove', onclick() {
  action();
  changed();
}}, '×');

const tick = (id, words, checked, onchange) =>
  el('label.tick', {}, el('input', {type: 'checkbox', id, checked, onchange: event => onchange(event.target.checked)}), words);

const toggle = (place, words) => tick(place.id, words, ['true', 'yes', 'on'].includes(String(place.get()).toLowerCase()), on => set(place, on ? 'true' : ''));

export function fold(id, words, ...content) {
  return el('details.fold', {open: state.unfolded.includes(id), ontoggle(event) {
    state.unfolded = state.unfolded.filter(each => each !== id).concat(event.target.open ? [id] : []);
  }}, el('summary', {id: `fold:${id}`}, words), content);
}

/** A box for a new name, with suggestions. */
function adder(place, words, suggestions, add) {
  const id = `${place.id}:new`;
  const submit = () => {
    const name = box.value.trim();
    box.value = '';
    if (!name) return;
    add(name);
    changed();
    document.getElementById(place.at(name).id)?.focus();
  };
  const box = el('input', {type: 'text', id, list: `${id}:list`, placeholder: words, 'aria-label': words, onchange: () => setTimeout(submit)});
  return row('', box, el('datalist', {id: `${id}:list`}, suggestions.map(value => el('option', {value}))), button('Add', submit));
}

function models(declared, place) {
  const causes = new Set([...state.unfilled[place.id] ?? [], ...Object.keys(isMap(place.get()) ? place.get() : {})]);
  const column = known.reading?.columns.findIndex(each => each.key === 'data.cause') ?? -1;
  const seen = new Set(column < 0 ? [] : known.reading.rows.map(each => each.cells[column]).filter(Boolean));
  const laws = [['', 'default'], ...known.extensions.model.filter(each => each.kind === 'lives').map(each => [each.name, each.name])];
  const law = cause => select({id: place.at(cause).id, 'aria-label': `Law of ${cause}`}, laws, extensionName(place.at(cause).get()), value => set(place.at(cause), value));
  return [[...causes].map(cause => row(cause, law(cause))), adder(place, 'A cause’s name', [...seen], name => offerEntry(place, name)), el('p.hint', {}, declared.meaning)];
}

function option(declared, place) {
  if (declared.type === 'models') return models(declared, place);
  const control = declared.type === 'choice' ? choice(place, declared.name, declared.words.map((word, i) => [i ? word : '', word]))
    : declared.type === 'numbers' ? declared.words.map(word => text(place.at(word), `${declared.name} ${word}`, {placeholder: word}))
      : text(place, declared.name, {placeholder: declared.fallback ?? ''});
  return [row(declared.name, control), el('p.hint', {}, declared.meaning)];
}

const declarationOf = (point, name) => known.extensions[point].find(each => each.name === name);
const options = (declared, group) => (declared?.options ?? []).map(each => option(each, group.at(each.name)));

function offers(point) {
  const choices = all => all.map(each => [each.name, each.name]);
  const all = known.extensions[point];
  return all.some(each => each.kind)
    ? Object.entries(KINDS).map(([kind, group]) => ({group, choices: choices(all.filter(each => each.kind === kind))})).filter(each => each.choices.length)
    : choices(all);
}

function extension(key, place) {
  const name = extensionName(place.get());
  const declared = declarationOf(key.point, name || key.fallback);
  const none = key.required && name ? [] : [['', key.fallback ? `${key.fallback} (default)` : key.name === 'model' ? 'none' : 'automatic']];
  return [
    select({id: place.id, 'aria-label': key.title}, [...none, ...offers(key.point)], name, value => {
      state.modelIsOurs &&= key.name !== 'model';
      set(place, value);
    }),
    declared && el('p.hint', {}, declared.summary),
    name && options(declared, place.asGroup('name')),
  ];
}

function extensions(key, place) {
  const chosen = () => listOf(place.get());
  const names = new Set([...known.extensions[key.point].map(each => each.name), ...chosen().map(each => extensionName(each))]);
  return el('div.ticks', {}, [...names].map(name => {
    const index = chosen().findIndex(each => extensionName(each) === name);
    return [
      tick(`${place.id}:${name}`, name, index >= 0, on => set(place, on ? [...chosen(), name] : chosen().filter(each => extensionName(each) !== name))),
      index >= 0 && options(declarationOf(key.point, name), place.item(index).asGroup('name')),
    ];
  }));
}

function stress(name, place) {
  const group = place.asGroup('relation');
  const relation = extensionName(place.get(), 'relation');
  const declared = declarationOf('relation', relation);
  const affects = group.at('affects');
  const moved = affects.get() ? listOf(affects.get()) : known.names.accelerated;
  return el('div.entry', {},
    row(name,
      select({id: place.id, 'aria-label': `Relation of ${name}`, title: declared?.summary}, offers('relation'), relation, value => {
        const {unit, affects: kept} = group.get();
        place.set(value);
        group.at('unit').set(unit);
        set(affects, kept);
      }),
      remove(name, () => removeStress(name))),
    options(declared, group),
    fold(place.id, 'Unit, and what it moves',
      el('p.hint', {}, declared?.summary),
      row('unit', choice(group.at('unit'), `Unit of ${name}`, UNITS)),
      [...new Set([...known.names.parameters, ...moved])].map(parameter => tick(`${affects.id}:${parameter}`, parameter, moved.includes(parameter),
        on => set(affects, on ? [...moved, parameter] : moved.filter(each => each !== parameter))))));
}

function stresses(key, place) {
  const free = question().input === 'study_or_data' && known.reading?.columns.filter(column => !column.key && !column.stress);
  function add(name) {
    if (name === ELSEWHERE) state.unfilled[place.id] = [];
    else place.at(name).set(free.find(column => column.name === name).relation);
    changed();
  }
  return [
    Object.keys(isMap(place.get()) ? place.get() : {}).map(name => stress(name, place.at(name))),
    free && select({id: `${place.id}:column`, 'aria-label': 'Add a stress'}, [['', 'Add…'], ...free.map(column => [column.name, column.label]), [ELSEWHERE, 'One that only a profile has']], '', add),
    (!free || state.unfilled[place.id]) && adder(place, 'Name a stress', ['celsius', 'volts', 'humidity', 'load'], name => place.at(name).set(/temp|cels|°/i.test(name) ? 'arrhenius' : 'power')),
  ];
}

function range(place, label) {
  const ends = () => listOf(place.get());
  if (known.names.categories.includes(place.path.at(-1)) || ends().length > 2) return list(place, label, 'levels');
  return ['from', 'to'].map((word, i) => text(place, `${label} ${word}`, {
    id: place.id + (i ? ':to' : ''),
    placeholder: word,
    value: ends()[i] ?? '',
    read(typed) {
      const [low = '', high = ''] = Object.assign(ends(), {[i]: typed.trim()});
      return high ? [low, high] : low;
    },
  }));
}

function entries(field, place, label, taken) {
  const {stresses: stressNames, parameters} = known.names;
  const standing = {stresses: stressNames, parameters}[field.kind] ?? [];
  const present = Object.keys(isMap(place.get()) ? place.get() : {}).filter(name => !taken.includes(name));
  const added = state.unfilled[place.id] ?? [];
  const suggestions = field.kind === 'coefficients' ? [...parameters, ...['energy', 'exponent', ...parameters].flatMap(each => stressNames.map(name => `${each}:${name}`))] : [];
  const [part] = field.parts;
  const isCondition = field.kind === 'stresses' && part.kind === 'value' && (known.names.profiles.length > 0 || present.includes('profile')) && !standing.includes('profile');
  return [
    isCondition && row('or profile', choice(place.at('profile'), `${label} profile`, [['', 'none'], ...known.names.profiles.map(name => [name, name])])),
    [...new Set([...standing, ...added, ...present])].filter(name => !isCondition || name !== 'profile').map(name => {
      const isSingle = field.kind === 'parameters' && !known.names.accelerated.includes(name) && !isMap(place.at(name).get());
      const control = isSingle ? text(place.at(name), `${label} ${name}`) : nested(part, place.at(name), `${label} ${name}`);
      const drop = !standing.includes(name) && remove(name, () => {
        state.unfilled[place.id] = added.filter(each => each !== name);
        place.at(name).set(undefined);
      });
      return field.kind === 'names' ? el('div.entry', {}, row(name, drop), control) : row(name, control, drop);
    }),
    ['coefficients', 'names'].includes(field.kind)
      && adder(place, field.kind === 'names' ? 'A new name' : 'A parameter’s name', suggestions, name => offerEntry(place, name)),
  ];
}

function group(field, place, label) {
  const inside = field.parts[0].name ? place.asGroup(field.parts[0].name) : place;
  const isFlat = field.parts.every(part => part.kind === 'value');
  return field.parts.map(part => {
    const words = `${label} ${part.title}`.trim();
    if (isFlat) return text(inside.at(part.name), words, {placeholder: part.title});
    const control = nested(part, part.name ? inside.at(part.name) : inside, words, field.parts.map(each => each.name));
    return ['value', 'values', 'range'].includes(part.kind) ? row(part.title, control) : control;
  });
}

function rows(field, place, label) {
  const items = Array.isArray(place.get()) ? place.get() : [];
  const [part] = field.parts;
  return [
    items.map((item, i) => el('div.entry', {},
      row(`${sentence(part.title)} ${i + 1}`, remove(`${part.title} ${i + 1}`, () => place.set(place.get().filter((each, k) => k !== i)))),
      nested(part, place.item(i), `${label} ${i + 1}`))),
    button(`Add a ${part.title}`, () => set(place, [...(Array.isArray(place.get()) ? place.get() : []), {}]), {id: `${place.id}:add`}),
  ];
}

function nested(field, place, label, taken = []) {
  switch (field.kind) {
    case 'value': return text(place, label);
    case 'values': return list(place, label, 'a, b, c');
    case 'range': return range(place, label);
    case 'switch': return toggle(place, field.title);
    case 'group': return group(field, place, label);
    case 'rows': return rows(field, place, label);
    default: return entries(field, place, label, taken);
  }
}

function file(key, place) {
  const chooser = el('input', {type: 'file', hidden: true, id: `${place.id}:file`, onchange: () => openFor(key, chooser.files)});
  return el('div.row', {}, el('span.file', {}, written(place.get()) || (key.field ? 'from a file' : 'none')), chooser,
    button('Choose…', () => chooser.click(), {id: place.id}), place.get() && remove(key.title, () => place.set(undefined)));
}

function automatic(key) {
  if (known.chosen[key.name]) return `${known.chosen[key.name]} (the default here)`;
  return key.fallback && key.name !== 'intervals' ? `${key.fallback} (default)` : 'automatic';
}

export function control(key) {
  const place = slot(key.name);
  switch (key.type) {
    case 'switch': return toggle(place, key.meaning);
    case 'choice': return choice(place, key.title, [['', automatic(key)], ...key.words.filter(word => automatic(key) !== `${word} (default)`).map(word => [word, word])]);
    case 'column': return question().input !== 'study_or_data' ? text(place, key.title) : choice(place, key.title, [['', key.name.startsWith('data.') ? 'automatic' : 'none'], ...(known.reading?.columns ?? []).map(column => [column.name, column.label]), ...(key.name.startsWith('data.') ? [['none', 'none']] : [])]);
    case 'file': return [file(key, place), key.field && typeof place.get() !== 'string' && nested(key.field, place, key.title)];
    case 'words': case 'amounts': return list(place, key.title, key.fallback ?? '');
    case 'extension': return extension(key, place);
    case 'extensions': return extensions(key, place);
    case 'stresses': return stresses(key, place);
    case 'pairs': case 'nested': return nested(key.field ?? {kind: 'names', parts: [{kind: 'value'}]}, place, key.title);
    default: return [
      !(key.field && Array.isArray(place.get())) && text(place, key.title, {placeholder: key.fallback}),
      key.field && nested(key.field, place, key.title),
    ];
  }
}
