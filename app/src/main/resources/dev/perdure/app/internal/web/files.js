// Takes in what is dropped, pasted, chosen or picked from the examples.

import {byId, fill} from './dom.js';
import {showNotice} from './notices.js';
import * as server from './server.js';
import {changed, keyNamed, known, question, restart, slot, state} from './state.js';

/** Those that can be written out instead come last. */
const fileKeys = () => question().keys.filter(key => key.type === 'file').sort((one, other) => Boolean(one.field) - Boolean(other.field));
const isAwaited = name => typeof name === 'string' && !Object.hasOwn(state.files, name);

/** The key of a file that the question cannot do without and does not have. */
export function lackingFile() {
  const key = ['study_or_data', 'saved_fit'].includes(question().input) && fileKeys()[0];
  return key && (slot(key.name).get() === undefined || isAwaited(slot(key.name).get())) ? key : null;
}

function attach(key, file) {
  state.files = {...state.files, [file.name]: {id: file.id, isOnDisk: file.isOnDisk}};
  slot(key.name).set(file.name);
}

function take(file) {
  if (file.kind === 'study') {
    const {files} = state;
    restart(file.question);
    state.study = file.study;
    const named = fileKeys().map(key => slot(key.name).get());
    state.files = Object.fromEntries(Object.entries(files).filter(([name]) => named.includes(name)));
    return;
  }
  const input = file.kind === 'fit' ? 'saved_fit' : 'study_or_data';
  const lacking = question().input === input && lackingFile();
  // A file that the study names, such as a mended version of its data, keeps the settings.
  const key = fileKeys().find(each => slot(each.name).get() === file.name && !file.isPasted)
    ?? (lacking && slot(lacking.name).get() ? lacking : null);
  if (!key) restart(question().input === input ? state.question : known.questions.find(each => each.input === input).name);
  attach(key ?? fileKeys()[0], file);
  if (!key) Object.assign(state.study, file.study);
}

async function receive(arriving, use) {
  fill(byId('alert'));
  document.body.classList.add('receiving');
  try {
    const files = await arriving();
    files.sort((one, other) => (other.kind === 'study') - (one.kind === 'study')).forEach(use);
    changed();
    scrollTo(0, 0);
  } catch (fault) {
    fill(byId('alert'), showNotice(server.noticeOf(fault), 'error'));
  } finally {
    document.body.classList.remove('receiving');
  }
}

const uploads = (files, marks) => () => Promise.all([...files].map(async file => ({...await server.upload(file), ...marks})));

export const openFiles = files => receive(uploads(files, {isOnDisk: true}), take);
export const openFor = (key, files) => receive(uploads(files, {isOnDisk: true}), file => attach(key, file));
export const openCells = text => receive(uploads([new File([text], 'pasted.txt')], {isPasted: true}), take);
export const planFrom = fit => receive(async () => [await server.upload(new File([await fit], 'fit.json'))], file => {
  state.question = 'plan';
  attach(keyNamed('assume.fit'), file);
});
export const openExample = number => receive(() => server.example(number), take);
