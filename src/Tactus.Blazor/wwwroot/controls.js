// What the browser's own controls, and those of other libraries, do with a press.

import { lineageWithin } from './dom.js';
import { Ruler } from './geometry.js';
import { mayScroll, roomsWithin } from './scrollers.js';

/** @param {string} names */
const roles = names => names.split(' ').map(name => `[role=${name}]`).join();

const draggers = `textarea, select[multiple], select[size], audio[controls], video[controls], [draggable=true]:not(img, a),
  input:not([type=button], [type=submit], [type=reset], [type=image], [type=file], [type=color], [type=checkbox], [type=radio]),
  ${roles('slider scrollbar textbox searchbox spinbutton')}, [role=separator][tabindex], .tactus-sheet-scrim`;
const clickers = `button, a[href], input, select, label, summary, ${roles('button link checkbox radio switch')}`;
const resizerPx = 16;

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
