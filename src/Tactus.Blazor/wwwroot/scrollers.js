// What scrolls around an element, and how far it can.

import { lineage, lineageInReach, lineageWithin } from './dom.js';
import { Ruler } from './geometry.js';

/** @import { Area } from './areas.js' */

/** Whether the user can scroll it, if it has more than it shows. @param {Element} element */
export const mayScroll = element => /auto|scroll/.test(getComputedStyle(element).overflow);

/**
 * How far it can still scroll left, up, right and down.
 * @param {Element} element @param {number[]} [extent] A width and a height of its content that are not to be passed.
 */
export function roomOf(element, [width, height] = [Infinity, Infinity]) {
  const { direction, overflowX, overflowY, display, flexDirection } = getComputedStyle(element);
  const across = Math.min(width, element.scrollWidth) - element.clientWidth;
  const down = Math.min(height, element.scrollHeight) - element.clientHeight;

  // What starts at the right or at the bottom counts its scrolling back from there.
  const flow = display.includes('flex') ? flexDirection : '';
  const left = element.scrollLeft + ((direction === 'rtl') !== (flow === 'row-reverse') ? across : 0);
  const top = element.scrollTop + (flow === 'column-reverse' ? down : 0);
  return [left, top, across - left, down - top].map((room, way) => [overflowX, overflowY][way % 2] === 'hidden' ? 0 : Math.max(0, room));
}

/** The innermost first, and the page last. Those behind a modal sheet are out of reach. @param {Element} element */
export const scrollersOf = element => lineageInReach(element)
  .filter(each => each === document.scrollingElement || (mayScroll(each) && roomOf(each).some(room => room >= 1)));

/** The room of each that scrolls between a node and an element. @param {Element} node @param {Element} outer */
export const roomsWithin = (node, outer) => lineageWithin(node, outer).filter(mayScroll).map(each => roomOf(each));

/** What a list that is pulled is scrolled by, if that is the area's own element or one around it. Such a view goes first, as one
 * inside does. @param {Element} node @param {Area} area */
export function viewAhead(node, { element, config }) {
  const view = config.followsScrolling ? scrollersOf(node).find(each => roomOf(each)[1] + roomOf(each)[3] >= 1) : undefined;
  if (!view || !lineage(element).some(each => each === view)) return undefined;
  const [{ top, bottom }, [, y, , height]] = [new Ruler().rectOf(element), shownBoxOf(view)];
  return view === element || top < y - 1 || bottom > y + height + 1 ? view : undefined;
}

/** The room of each that scrolls before an area moves. @param {Element} node @param {Area} area */
export const roomsAhead = (node, area) =>
  roomsWithin(node, area.owner).concat([viewAhead(node, area) ?? []].flat().map(each => roomOf(each)));

/** The index into a room of the way that content goes when it is dragged by so much. @param {number} dx @param {number} dy */
export const wayOf = (dx, dy) => dx && Math.abs(dx) >= Math.abs(dy) ? (dx > 0 ? 0 : 2) : (dy > 0 ? 1 : 3);

/** For each of those ways, its bit in Directions. */
export const wayBits = [2, 8, 1, 4];

/** What the window and clipping ancestors show of an element, or all of it if that is nothing. @param {Element} element */
function shownBoxOf(element) {
  const [all, screen, ruler] = [lineage(element), new DOMRect(0, 0, innerWidth, innerHeight), new Ruler()];
  if (element === document.scrollingElement) return [0, 0, screen.width, screen.height];
  const fixed = all.findIndex(each => getComputedStyle(each).position === 'fixed');
  const boxes = all.slice(0, fixed < 0 ? -2 : fixed + 1).filter(each => !getComputedStyle(each).overflow.includes('visible'))
    .map(each => ruler.rectOf(each)).concat(screen, ruler.rectOf(element));
  const [left, top] = [Math.max(...boxes.map(box => box.left)), Math.max(...boxes.map(box => box.top))];
  const [right, bottom] = [Math.min(...boxes.map(box => box.right)), Math.min(...boxes.map(box => box.bottom))];
  const { x, y, width, height } = boxes[boxes.length - 1];
  return right > left && bottom > top ? [left, top, right - left, bottom - top] : [x, y, width, height];
}

/** What shows of it in the root's space, and then its room. @param {Element} element @param {number[]} [extent] */
export const describeScroller = (element, extent) => [...shownBoxOf(element), ...roomOf(element, extent)];

/** All that an element can be scrolled to show, in its own space. @param {Element} element */
export function scrolledBoxOf(element) {
  const [left, top] = roomOf(element);
  return [element.clientLeft - left, element.clientTop - top, element.scrollWidth, element.scrollHeight];
}
