// Every request that the page makes. Addresses are relative, and so carry the token.

import {known, state} from './state.js';

export class Refusal extends Error {
  constructor(notice) {
    super(notice.cause);
    this.notice = {details: [], doubts: [], settings: [], ...notice};
  }
}

const GONE = {cause: 'Perdure is no longer running at this address.', advice: 'Start it again, and open the address that it prints.'};

export const noticeOf = fault => (fault instanceof Refusal ? fault : new Refusal(fault instanceof TypeError ? GONE : {cause: String(fault)})).notice;

async function call(address, options) {
  const response = await fetch(address, options);
  if (response.ok) return response;
  const isOurs = response.headers.get('Content-Type')?.includes('json');
  throw new Refusal((isOurs && (await response.json()).refusal) || (response.status === 403 ? GONE : {cause: `The request failed with status ${response.status}.`}));
}

const post = (address, body, signal) => call(address, {method: 'POST', body, signal});

export const declarations = async () => (await call('declarations')).json();
export const example = async number => (await post(`examples/${number}`)).json();
export const form = () => JSON.stringify({question: state.question, study: state.study, files: Object.values(state.files).map(file => file.id)});
export const download = async (what, sent) => (await post(`download/${what}`, sent)).blob();
export const content = async id => (await call(`files/${id}`)).blob();

export async function upload(file) {
  if (file.size > known.uploadLimit) {
    throw new Refusal({cause: `${file.name} is larger than ${known.uploadLimit >> 20} MB, which is the page's limit.`, advice: 'The command line reads files of any size.'});
  }
  const arrival = await (await post(`files?name=${encodeURIComponent(file.name)}`, file)).json();
  if (arrival.refusal) throw new Refusal(arrival.refusal);
  return arrival;
}

/** Yields [name, content] for each event of an answer. */
export async function* answer(sent, signal) {
  const reader = (await post('answer', sent, signal)).body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const events = (rest + part.value).split('\x1e');
    rest = events.pop();
    for (const event of events) {
      signal.throwIfAborted();
      yield Object.entries(JSON.parse(event))[0];
    }
  }
}
