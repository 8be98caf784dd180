// What a pointer is over, for drag and drop. The browser's own hit test decides, but making room must not change its answer:
// the target would be lost, the room closed, and the target found again, without end.

import { lineage } from './dom.js';
import { Ruler } from './geometry.js';
import { isItem, shiftOf } from './items.js';

/** @import { Areas } from './areas.js' */

/** @param {Element} element @param {number} x @param {number} y */
function holds(element, x, y) {
  const { left, top, right, bottom } = new Ruler().rectOf(element);
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** Whether an element would be at a point if the items that it is in were not shifted.
 * @param {Element} element @param {number} x @param {number} y */
function holdsAtRest(element, x, y) {
  const ruler = new Ruler();
  const shifts = lineage(element).filter(isItem).map(item => ruler.turnAround(item).transformPoint(shiftOf(item)));
  const [dx, dy] = shifts.reduce(([sumX, sumY], shift) => [sumX + shift.x, sumY + shift.y], [0, 0]);
  return !(dx || dy) || holds(element, x + dx, y + dy);
}

/** The innermost first. @param {Areas} areas @param {number} x @param {number} y */
export function areasUnder(areas, x, y) {
  const hit = document.elementFromPoint(x, y);

  // A gap between rows is the table's, and not its body's.
  const body = hit instanceof HTMLTableElement ? [...hit.children].find(section => holds(section, x, y)) : undefined;
  return areas.pathOf(body ?? hit).filter(area => !area.config.isZone || holdsAtRest(area.element, x, y));
}
