// Lays the page out for the present question, and wires its fixed parts.

import {button, byId, el, fill} from './dom.js';
import {lackingFile, openCells, openExample, openFiles} from './files.js';
import {showForm} from './form.js';
import * as outcome from './outcome.js';
import * as server from './server.js';
import {changed, chooseModel, goBack, known, onChange, question, restart, save, slot, state} from './state.js';

function showInvitation(key) {
  const awaited = slot(key.name).get();
  const wantsFit = question().input === 'saved_fit';
  byId('drop-title').textContent = awaited ? `This study needs ${awaited}` : wantsFit ? 'Drop a saved fit here' : 'Drop your data here';
  byId('drop-hint').textContent = awaited ? 'Drop it here, and the study’s settings stay as they are.'
    : wantsFit ? 'That is the file which “Saved fit” downloads after a fit.'
      : 'An Excel workbook or a CSV file, with a row for each unit: its time, and whether it failed. A study opens too.';
  byId('paste').hidden = wantsFit;
}

function showExamples() {
  const numbered = known.examples.map((example, number) => ({...example, number}));
  const own = numbered.filter(example => example.question === state.question);
  const shown = lackingFile() || own.length === 0 ? [...own, ...numbered.filter(example => !own.includes(example))] : own;
  byId('examples').hidden = shown.length === 0 || !byId('result').hidden || (!lackingFile() && question().input === 'study_or_data');
  fill(byId('examples'), el('h2', {}, 'Or start from an example'), el('div.cards', {}, shown.map(example => button([
    el('b', {}, example.title),
    el('small', {}, known.questions.find(each => each.name === example.question).words),
    el('span', {}, example.story),
  ], () => openExample(example.number), {title: example.story}))));
}

function update(typed) {
  const model = JSON.stringify(state.study.model);
  chooseModel();
  outcome.forgetIfOther();
  const lacking = lackingFile();
  byId(`question:${state.question}`).checked = true;
  byId('undo').hidden = !state.previous;
  byId('drop').hidden = !lacking;
  byId('form').hidden = byId('outcome').hidden = Boolean(lacking);
  if (!typed || model !== JSON.stringify(state.study.model)) {
    showExamples();
    showForm();
  }
  if (lacking) {
    showInvitation(lacking);
    outcome.stop();
  } else {
    outcome.start(typed);
  }
}

function wire() {
  const after = action => () => {
    action();
    fill(byId('alert'));
    changed();
  };
  fill(byId('questions'), known.questions.map(({name, words, summary}) => el('label', {title: summary},
    el('input', {type: 'radio', name: 'question', id: `question:${name}`, onchange: after(() => { state.question = name; })}),
    el('span', {}, words))));
  byId('open').onclick = byId('choose').onclick = () => byId('files').click();
  byId('files').onchange = event => {
    openFiles([...event.target.files]);
    event.target.value = '';
  };
  byId('clear').onclick = after(() => restart());
  byId('undo').onclick = after(goBack);
  byId('cancel').onclick = outcome.cancel;
  byId('again').onclick = () => changed();
  byId('form').onsubmit = event => event.preventDefault();
  byId('drop-limit').textContent = `Up to ${known.uploadLimit >> 20} MB. Nothing leaves this computer.`;
  document.onpaste = event => {
    const {files} = event.clipboardData;
    const cells = event.clipboardData.getData('text/plain');
    if (event.target.matches?.('input') || !(files.length > 0 || cells.trim().includes('\n'))) return;
    event.preventDefault();
    // A spreadsheet offers a picture of the cells too.
    if (cells.trim().includes('\n')) openCells(cells);
    else openFiles([...files]);
  };
  document.ondragover = event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.add('dragging');
  };
  document.ondragleave = () => document.body.classList.remove('dragging');
  document.ondrop = event => {
    document.body.classList.remove('dragging');
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    openFiles([...event.dataTransfer.files]);
  };
  addEventListener('pagehide', save);
}

Object.assign(known, await server.declarations());
state.question = (question() ?? known.questions[0]).name;
onChange(update);
wire();
changed();
