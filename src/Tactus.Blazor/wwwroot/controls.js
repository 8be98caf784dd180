// What the browser's own controls do with a press.

const draggers = 'textarea, [contenteditable=""], [contenteditable=true], '
  + 'input:not([type=button], [type=submit], [type=checkbox], [type=radio])';
const clickers = 'button, a[href], input, select, label, summary';

/** The NativeRole of what is pressed within an area's element. @param {Element} node @param {Element} element */
export function controlAt(node, element) {
  const isInside = (/** @type {string} */ selector) => element.contains(node.closest(selector)?.parentElement ?? null);
  return isInside(draggers) ? 'drag' : isInside(clickers) ? 'click' : 'none';
}

/** @param {Element} node @param {PointerEvent} e */
export const isOnScrollbar = (node, e) => node.clientWidth > 0 && (e.offsetX > node.clientWidth || e.offsetY > node.clientHeight)
  && /auto|scroll/.test(getComputedStyle(node).overflow);
