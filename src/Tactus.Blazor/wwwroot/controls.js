// What the browser's own controls, and those of other libraries, do with a press.

import { lineage, lineageWithin, roles, setAttribute } from './dom.js';
import { Ruler } from './geometry.js';
import { mayScroll, roomsWithin } from './scrollers.js';

const draggers = `textarea, select[multiple], select[size], audio[controls], video[controls], [draggable=true]:not(img, a),
  input:not([type=button], [type=submit], [type=reset], [type=image], [type=file], [type=color], [type=checkbox], [type=radio]),
  ${roles('slider scrollbar textbox searchbox spinbutton')}, [role=separator][tabindex], .tactus-sheet-scrim`;
const clickers = `button, a[href], input, select, label, summary, ${roles('button link checkbox radio switch')}`;
const tabStops = ':is(a[href], button, input, select, textarea, summary, iframe, [contenteditable], [controls], [tabindex])'
  + ':not(:disabled, [type=hidden], [tabindex^="-"], [hidden], [hidden] *)';
const resizerPx = 16;

// A selection is begun a little outside its first letter.
const reachPx = 4;

/** The NativeRole of what is pressed within an area's element. @param {Element} node @param {Element} element */
export function controlAt(node, element) {
  const inner = lineageWithin(node, element);
  const isEditable = node instanceof HTMLElement && node.isContentEditable && inner.some(each => each.hasAttribute('contenteditable'));
  return isEditable || inner.some(each => each.matches(draggers)) ? 'drag' : inner.some(each => each.matches(clickers)) ? 'click' : 'none';
}

/** Whether the browser has a use of its own for an arrow or a page key at a node within an area's element.
 * @param {Element} node @param {Element} element @param {boolean} isSideways */
export const usesScrollKey = (node, element, isSideways) => controlAt(node, element) === 'drag' || node.matches('select, [type=radio]')
  || roomsWithin(node, element).some(([left, up, right, down]) => (isSideways ? left + right : up + down) >= 1);

/** Whether a press is on one of an element's scrollbars, or on the corner that resizes it. @param {Element} node @param {MouseEvent} e */
export function isOnChrome(node, e) {
  if (!node.clientWidth || !mayScroll(node)) return false;
  const [matrix, [width, height]] = new Ruler().matrixOf(node);
  const { x, y } = matrix.inverse().transformPoint({ x: e.clientX, y: e.clientY });
  const { resize, direction } = getComputedStyle(node);
  const isOnResizer = resize !== 'none' && height - y < resizerPx && (direction === 'rtl' ? x : width - x) < resizerPx;
  return isOnResizer || x < node.clientLeft || x > node.clientLeft + node.clientWidth || y > node.clientTop + node.clientHeight;
}

/** Whether a press is on letters that can be selected, and not just in their element. @param {Element} node @param {MouseEvent} e */
export function isOnText(node, { clientX, clientY }) {
  const styles = lineage(node).map(each => getComputedStyle(each));
  if (styles.map(style => style.userSelect ?? style.webkitUserSelect).find(value => value !== 'auto') === 'none') return false;
  const [range, lineHeight] = [new Range(), parseFloat(styles[0].lineHeight) || 0];
  return [...node.childNodes].filter(child => child instanceof Text && child.data.trim()).some(text => {
    range.selectNode(text);
    return [...range.getClientRects()].some(({ left, right, top, height }) => clientX >= left - reachPx && clientX <= right + reachPx
      && Math.abs(clientY - top - height / 2) <= Math.max(height, lineHeight) / 2);
  });
}

/** Those whose `tabindex` is not the app's. @type {WeakSet<Element>} */
const offered = new WeakSet();

/** Makes a view that scrolls a stop for Tab while nothing in it is one, or the keyboard could not scroll it. @param {Element} view */
export function offerToKeys(view) {
  if (view.hasAttribute('tabindex') && !offered.has(view)) return;
  const scrolls = view.scrollHeight > view.clientHeight || view.scrollWidth > view.clientWidth;
  const isStop = (scrolls && !view.querySelector(tabStops)) || (offered.has(view) && view === document.activeElement);
  offered[isStop ? 'add' : 'delete'](view);
  setAttribute(view, 'tabindex', isStop ? '0' : null);
}
