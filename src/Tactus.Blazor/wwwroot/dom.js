// Walking the page, and listening to it.

/** @typedef {HTMLElement | SVGElement} Styled */

/** An element and all that it is in, the innermost first. @param {EventTarget | null | undefined} node */
export function lineage(node) {
  const all = [];
  for (let at = node; at instanceof Element; at = at.parentElement ?? /** @type {ShadowRoot} */ (at.getRootNode()).host) {
    all.push(/** @type {Styled} */ (at));
  }
  return all;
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
