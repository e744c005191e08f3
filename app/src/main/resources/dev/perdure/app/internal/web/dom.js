// Builds elements. Children that are strings become text, so no name from a file can become markup.

export const byId = id => document.getElementById(id);

export function el(tag, properties = {}, ...children) {
  const [name, ...classes] = tag.split('.');
  const element = document.createElement(name);
  element.classList.add(...classes);
  fill(element, children);
  for (const [key, value] of Object.entries(properties)) {
    if (value === undefined || value === null) continue;
    if (key.includes('-') || key === 'list' || key === 'role') element.setAttribute(key, value);
    else element[key] = value;
  }
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child || child === 0));
}

export const button = (words, onclick, properties = {}) => el('button', {type: 'button', onclick, ...properties}, words);

/** Choices are [value, words], or {group, choices}. A value that is not among them is added, so that none is hidden. */
export function select(properties, choices, value, onchange) {
  const option = ([each, words]) => el('option', {value: each}, words);
  const element = el('select', properties, choices.map(choice =>
    choice.group ? el('optgroup', {label: choice.group}, choice.choices.map(option)) : option(choice)));
  if (![...element.options].some(each => each.value === value)) element.append(option([value, value]));
  element.value = value;
  element.onchange = () => onchange(element.value);
  return element;
}

/** Rebuilds a part of the page, and puts the keyboard and the scroll bars back where they were. */
export function rebuild(part, ...children) {
  const active = part.contains(document.activeElement) ? document.activeElement : null;
  const scrolls = [part, ...part.querySelectorAll('.scroll')].map(each => [each.scrollLeft, each.scrollTop]);
  fill(part, children);
  [part, ...part.querySelectorAll('.scroll')].forEach((each, i) => scrolls[i] && each.scrollTo(...scrolls[i]));
  const again = active?.id && byId(active.id);
  if (!again) return;
  again.focus({preventScroll: true});
  if (active.type === 'text') {
    again.value = active.value;
    again.setSelectionRange(active.selectionStart, active.selectionEnd);
  }
}

export const sentence = text => text.charAt(0).toUpperCase() + text.slice(1);
