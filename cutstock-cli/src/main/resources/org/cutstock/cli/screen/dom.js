// Builds elements. Strings always become text nodes, so users' text is never taken for markup.

export const byId = (id) => document.getElementById(id);

/** Makes an element. A property named "on..." is a listener; one that is false or undefined is left out. */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith('on')) made.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) made.setAttribute(name, value === true ? '' : value);
  }
  return fill(made, ...children);
}

/** Replaces the children. Arrays are flattened, and anything false or empty is left out. */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return parent;
}

export const button = (text, onclick, properties = {}) =>
  element('button', { type: 'button', onclick, ...properties }, text);

export const list = (items, properties = {}) => element('ul', properties, items.map((item) => element('li', {}, item)));

export const facts = (pairs) => element('dl', { class: 'facts' },
  pairs.filter(Boolean).map(([name, ...value]) => [element('dt', {}, name), element('dd', {}, value)]));

export const tag = ([look, words]) => element('span', { class: `tag ${look}` }, words);

/** Sets lengths and colours through the style object, since the page's policy allows no style attribute. */
export function styled(node, style) {
  Object.entries(style).forEach(([name, value]) => node.style.setProperty(name, value));
  return node;
}

/** Redraws a part of the page, and gives the focus to the control that now has the `data-focus` of the one that had it. */
export function redraw(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement;
  fill(parent, ...children);
  if (focused && !focused.isConnected) {
    (parent.querySelector(`[data-focus="${focused.dataset.focus}"]:enabled`) ?? parent.closest('[tabindex]'))?.focus({ preventScroll: true });
  }
}
