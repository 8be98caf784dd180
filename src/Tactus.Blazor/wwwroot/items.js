// The items of a list or a marquee: which they are, and where.

import { findAll, lineageWithin } from './dom.js';
import { centreOf, snapped } from './geometry.js';

/** @import { Area } from './areas.js' */
/** @import { Styled } from './dom.js' */
/** @import { Ruler } from './geometry.js' */
/** @import { Session } from './tactus.js' */

/** @param {Element} element */
export const isItem = element => element.hasAttribute('data-tactus-item');

/** Those that are rendered. @param {Element} element */
export const itemsOf = element => findAll(element, ':scope > [data-tactus-item]');

/** The index of the first that is rendered. In a virtualized list each carries its own. @param {Element[]} items */
export const firstOf = items => Number(items[0]?.getAttribute('data-tactus-item') ?? 0);

/** The index of the item that a node is part of, if any. @param {Element} element @param {Element} node */
export function indexHolding(element, node) {
  const [items, child] = [itemsOf(element), lineageWithin(node, element).at(-1)];
  return child && isItem(child) ? firstOf(items) + items.indexOf(child) : undefined;
}

/** @param {Element} element @param {number} index */
export function itemAt(element, index) {
  const items = itemsOf(element);
  return /** @type {Styled | undefined} */ (items[index - firstOf(items)]);
}

/** How far it has glided to make room, so far. @param {Element} item */
export function shiftOf(item) {
  const [x = 0, y = 0] = getComputedStyle(item).translate.split(' ').map(length => parseFloat(length) || 0);
  return { x, y };
}

/** An item is seen where its only content is, if that is dragged or positioned by itself.
 * @param {Session} session @param {Element} item */
export function shownPartOf({ areas }, item) {
  for (let at = item; at.childElementCount === 1 && at.firstElementChild;) {
    if ([...at.childNodes].some(node => node instanceof Text && node.data.trim())) break;
    at = at.firstElementChild;
    const isPositioned = !item.clientHeight && getComputedStyle(at).position === 'absolute';
    if (isPositioned || areas.at(at)?.config.moves) return /** @type {Styled} */ (at);
  }
  return /** @type {Styled} */ (item);
}

/** Their boxes in the content's space: a list's as they are laid out, and a marquee's as they are seen.
 * @param {Session} session @param {Area} area @param {Ruler} ruler */
export function measureItems(session, { element, config }, ruler) {
  const items = itemsOf(element);
  const inverse = new DOMMatrix().translate(element.scrollLeft - element.clientLeft, element.scrollTop - element.clientTop)
    .multiply(ruler.matrixOf(element)[0].inverse());
  const boxes = items.map(item => {
    if (!config.isZone || !item.clientHeight) return ruler.boxIn(inverse, shownPartOf(session, item));
    const shift = shiftOf(item);
    const [{ x, y }, [, [width, height]]] = [inverse.transformPoint(centreOf(ruler.rectOf(item))), ruler.matrixOf(item)];
    return [x - width / 2 - shift.x, y - height / 2 - shift.y, width, height];
  });
  return { first: firstOf(items), boxes: boxes.map(box => box.map(snapped)) };
}

/** The index of the item that a press on a node is on. In a marquee, the place that an item has been dragged from is empty.
 * @param {Session} session @param {Area} area @param {Element} node */
export function indexPressed(session, { element, config }, node) {
  const inner = lineageWithin(node, element);
  const isOnIt = config.isZone || (inner.length > 0 && inner.includes(shownPartOf(session, inner[inner.length - 1])));
  return isOnIt ? indexHolding(element, node) : undefined;
}
