// Walking the page, and listening to it.

/** @typedef {HTMLElement | SVGElement} Styled */

export const focusable = 'a[href], button, input, select, textarea, summary, iframe, [contenteditable], [tabindex]';

/** The selector for some ARIA roles. @param {string} names */
export const roles = names => names.split(' ').map(name => `[role=${name}]`).join();

/** What an element is laid out in, through slots and shadow roots. @param {Element} element @returns {Element | undefined} */
export const parentOf = element => element.assignedSlot ?? element.parentElement ?? /** @type {ShadowRoot} */ (element.getRootNode()).host;

/** An element and all that it is in, the innermost first. @param {EventTarget | null | undefined} node */
export function lineage(node) {
  const all = [];
  for (let at = node; at instanceof Element; at = parentOf(at)) all.push(/** @type {Styled} */ (at));
  return all;
}

/** A lineage up to the nearest modal sheet. What that is written in lies behind it. @param {EventTarget | null} node */
export function lineageInReach(node) {
  const all = lineage(node);
  return all.slice(0, all.findIndex(each => each.matches('.tactus-sheet[aria-modal]')) + 1 || all.length);
}

/** The part of a node's lineage that is inside an element. @param {Element} node @param {Element} outer */
export function lineageWithin(node, outer) {
  const all = lineage(node);
  return all.slice(0, Math.max(0, all.findIndex(each => each === outer)));
}

/** Jumps to the end of a property's transition. @param {Element} element @param {string} property */
export const finishTransition = (element, property) => element.getAnimations()
  .filter(each => each instanceof CSSTransition && each.transitionProperty === property).forEach(each => each.finish());

/**
 * Gives an element styles that leave no trace in its attributes, which the app and other libraries save and rewrite. Returns what
 * takes them off.
 * @param {Element} element @param {Keyframe} styles
 */
export function override(element, styles) {
  const animation = element.animate([styles, styles], { fill: 'forwards' });
  animation.persist();
  return () => animation.cancel();
}

/** @param {Element} parent @param {string} selector */
export const findAll = (parent, selector) => /** @type {Styled[]} */ ([...parent.querySelectorAll(selector)]);

/** The element that an event began at, even within a shadow root. @param {Event} e */
export const originOf = e => /** @type {Styled} */ (e.composedPath()[0]);

/**
 * Gives a function that adds listeners which end with a signal. On the window they hear an event before the page can stop it.
 * @param {EventTarget} target @param {AbortSignal} signal
 * @returns {<K extends keyof WindowEventMap>(type: K, handler: (e: WindowEventMap[K]) => unknown) => void}
 */
export const listener = (target, signal) => (type, handler) =>
  target.addEventListener(type, /** @type {EventListener} */ (handler), { capture: target === window, passive: false, signal });

/** Sets or removes an attribute, unless that would be no change. @param {Element} element @param {string} name @param {string?} value */
export function setAttribute(element, name, value) {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/**
 * Calls back once it has begun to watch, and in each frame before which an element or its content may have been laid out anew.
 * @param {Element} element @param {AbortSignal} signal @param {() => void} look
 */
export function watchLayout(element, signal, look) {
  let frame = 0;
  const lookSoon = () => frame ||= requestAnimationFrame(() => {
    frame = 0;
    look();
  });
  const [sizes, changes] = [new ResizeObserver(lookSoon), new MutationObserver(lookSoon)];
  sizes.observe(element);

  // Inline styles are left out, since each move sets some.
  changes.observe(element, { subtree: true, childList: true, characterData: true, attributeFilter: ['class', 'hidden', 'inert', 'open'] });
  ['load', 'transitionend'].forEach(type => element.addEventListener(type, lookSoon, { capture: true, signal }));
  signal.addEventListener('abort', () => {
    [sizes, changes].forEach(each => each.disconnect());
    cancelAnimationFrame(frame);
  });
}
