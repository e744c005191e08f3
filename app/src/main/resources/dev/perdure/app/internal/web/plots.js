// Plots, with the values of the nearest mark under the pointer. The arrow keys walk through the same marks.

import {byId, el, fill} from './dom.js';

const REACH = 36;

/** A measured point wins over a curve that passes beside it. */
function nearest(traces, x, y) {
  let best = {distance: REACH};
  traces.forEach((trace, t) => trace.x.forEach((each, i) => {
    const distance = Math.hypot(each - x, trace.y[i] - y) + (trace.isCurve ? 5 : 0);
    if (distance < best.distance) best = {distance, t, i};
  }));
  return best.t === undefined ? null : best;
}

export function figure({svg, caption, traces}) {
  const picture = document.importNode(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement, true);
  const title = picture.querySelector('title');
  picture.setAttribute('aria-label', title.textContent);
  // The browser would show it over the values.
  title.remove();
  const ring = document.createElementNS(picture.namespaceURI, 'circle');
  ring.setAttribute('class', 'ring');
  picture.append(ring);
  let mark = null;

  function point(at) {
    mark = at;
    const tip = byId('tip');
    tip.hidden = !at;
    ring.setAttribute('r', at ? 6 : 0);
    if (!at) return;
    const trace = traces[at.t];
    ring.setAttribute('cx', trace.x[at.i]);
    ring.setAttribute('cy', trace.y[at.i]);
    fill(tip, trace.label && el('b', {}, trace.label), trace.values[at.i].split('\n').map(line => el('div', {}, line)));
    const box = ring.getBoundingClientRect();
    const fitsRight = box.right + tip.offsetWidth + 30 < innerWidth;
    tip.style.left = `${scrollX + (fitsRight ? box.right + 8 : box.left - tip.offsetWidth - 8)}px`;
    tip.style.top = `${scrollY + box.top - tip.offsetHeight}px`;
  }

  picture.onpointermove = event => {
    const {x, y} = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM().inverse());
    point(nearest(traces, x, y));
  };
  picture.onpointerleave = () => point(null);
  return el('figure', {tabIndex: 0, onblur: () => point(null), onkeydown(event) {
    const move = {ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0]}[event.key];
    if (event.key === 'Escape') point(null);
    if (!move || traces.length === 0) return;
    event.preventDefault();
    const t = mark ? (mark.t + move[0] + traces.length) % traces.length : 0;
    point({t, i: mark ? Math.max(0, Math.min(traces[t].x.length - 1, mark.i + move[1])) : 0});
  }}, picture, el('figcaption', {}, caption));
}
