// Describes where an area is, as PlaceMessage in Hosting/Messages.cs has it.

import { findAll, lineage } from './dom.js';
import { boxAround, centreOf, centredAt, mapBox, numbers, round } from './geometry.js';
import { itemsOf, shownPartOf } from './items.js';
import { describeScroller, mayScroll, scrolledBoxOf, scrollersOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Ruler } from './geometry.js' */
/** @import { Session } from './tactus.js' */

/** The size of what a scroller scrolls, as it was before a dragged thing could add to it. @typedef {Map<Element, number[]>} Extents */

const mostScrollers = 8;

/** @param {Area} area */
export const contentOf = ({ element }) => findAll(element, ':scope > .tactus-pan-zoom-content')[0];

/** What a mover's position is measured in. An SVG group will not do: its box moves with its members. @param {Area} area */
export const aroundOf = ({ element, config }) => lineage(element).slice(1).find(each => config.bounds
  ? each.matches(config.bounds) : !(each instanceof SVGElement && each.ownerSVGElement) && getComputedStyle(each).display !== 'contents');

/** @param {Extents} extents @param {Element} element */
function extentOf(extents, element) {
  if (!extents.has(element)) extents.set(element, [element.scrollWidth, element.scrollHeight]);
  return /** @type {number[]} */ (extents.get(element));
}

/** @param {Session} session @param {Area} area @param {Ruler} ruler @param {number[]} size @param {Extents} extents */
function describeMover({ layer }, area, ruler, size, extents) {
  const [turn, [x, y], around] = [ruler.turnAround(area.element), layer.offsetOf(area.element), aroundOf(area)];
  const rest = centredAt(centreOf(area.element.getBoundingClientRect()), turn, size).translate(-x, -y);
  if (!around || !mayScroll(around)) return { rest: numbers(rest), around: around && ruler.boxIn(rest.inverse(), around) };
  const box = [...scrolledBoxOf(around).slice(0, 2), ...extentOf(extents, around)];
  return { rest: numbers(rest), around: mapBox(rest.inverse().multiply(ruler.matrixOf(around)[0]), box) };
}

/** What there is to see of an element: if it only holds items, or has no size, what is in it.
 * @param {Session} session @param {Element} element @returns {Element[]} */
function substanceOf(session, element) {
  const items = itemsOf(element).map(item => shownPartOf(session, item));
  const { width, height } = element.getBoundingClientRect();
  return items.length ? items : width && height ? [element] : [...element.children].flatMap(child => substanceOf(session, child));
}

/** @param {Session} session @param {Area} area @param {Ruler} ruler @param {boolean} withContent */
function describeViewport(session, area, ruler, withContent) {
  const [{ element }, content] = [area, contentOf(area)];
  const style = getComputedStyle(element);
  const [left, top, right, bottom] = [style.paddingLeft, style.paddingTop, style.paddingRight, style.paddingBottom].map(parseFloat);
  const shown = withContent ? [...content.children].flatMap(child => substanceOf(session, child)) : [];
  const inverse = ruler.matrixOf(content)[0].inverse();
  return {
    scroll: [-element.clientLeft - left, -element.clientTop - top],
    around: [0, 0, Math.max(0, element.clientWidth - left - right), Math.max(0, element.clientHeight - top - bottom)],
    content: shown.length ? boxAround(shown.map(each => ruler.boxIn(inverse, each))).map(each => Math.round(each * 10) / 10) : undefined,
  };
}

/**
 * The message, and the scrollers that it names. There is none for what is not laid out, or is scaled to nothing.
 * @param {Session} session @param {Area} area @param {Ruler} ruler @param {Extents} extents @param {boolean} withContent
 */
export function describe(session, area, ruler, extents, withContent) {
  const { id, element, config } = area;
  if (!element.getClientRects().length) return undefined;
  const [matrix, size] = ruler.matrixOf(element);
  if (!numbers(matrix.inverse()).every(Number.isFinite)) return undefined;
  const scrollers = config.hasItems || config.isZone || config.moves
    ? scrollersOf(config.moves ? element.parentElement ?? element : element).slice(0, mostScrollers) : [];
  const message = {
    type: 'place', id, size: size.map(round), isRightToLeft: getComputedStyle(element).direction === 'rtl',
    scroll: [element.scrollLeft - element.clientLeft, element.scrollTop - element.clientTop],
    matrix: numbers(matrix), rest: numbers(matrix),
    around: /** @type {number[] | undefined} */ (undefined), content: /** @type {number[] | undefined} */ (undefined),
    scrollers: scrollers.map(each => describeScroller(each, config.moves ? extentOf(extents, each) : undefined).map(round)),
    ...config.moves && describeMover(session, area, ruler, size, extents),
    ...config.isViewport && describeViewport(session, area, ruler, withContent),
  };
  return { message, scrollers };
}
