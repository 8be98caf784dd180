// Describes where an area is, as PlaceMessage in Hosting/Messages.cs has it.

import { findAll, lineage } from './dom.js';
import { boxAround, centreOf, centredAt, mapBox, numbers, round, snapped } from './geometry.js';
import { itemsOf, shownPartOf } from './items.js';
import { describeScroller, mayScroll, scrolledBoxOf, scrollersOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Ruler } from './geometry.js' */
/** @import { Message } from './outbox.js' */
/** @import { Session } from './tactus.js' */

/** The size of what a scroller scrolls, as it was before a dragged thing could add to it. @typedef {Map<Element, number[]>} Extents */

const mostScrollers = 8;

/** @param {Area} area */
export const contentOf = ({ element }) => findAll(element, ':scope > .tactus-pan-zoom-content')[0];

/** @param {Area} area */
export const measuredOf = ({ element, config }) => (config.measures ?? []).flatMap(selector => findAll(element, `:scope > ${selector}`));

/** @param {Element} element @param {string | null | undefined} selector */
const ancestorOf = (element, selector) => selector ? lineage(element).slice(1).find(each => each.matches(selector)) : undefined;

/** What a mover stays within, and what it is measured in. An SVG group will not do for a parent: its box moves with its members.
 * @param {Area} area */
export function surroundingsOf({ element, config }) {
  const [bounds, space] = [ancestorOf(element, config.bounds), ancestorOf(element, config.space)];
  const origin = space ?? bounds ?? lineage(element).slice(1)
    .find(each => !(each instanceof SVGElement && each.ownerSVGElement) && getComputedStyle(each).display !== 'contents');
  return { bounds, space, origin };
}

/** @param {Extents} extents @param {Element} element */
function extentOf(extents, element) {
  if (!extents.has(element)) extents.set(element, [element.scrollWidth, element.scrollHeight]);
  return /** @type {number[]} */ (extents.get(element));
}

/** An ancestor's own space, and its box there: all that it can scroll to.
 * @param {Ruler} ruler @param {Extents} extents @param {Element} element */
function fieldOf(ruler, extents, element) {
  const [matrix, size] = ruler.matrixOf(element);
  return { matrix, box: mayScroll(element) ? [...scrolledBoxOf(element).slice(0, 2), ...extentOf(extents, element)] : [0, 0, ...size] };
}

/** @param {Session} session @param {Area} area @param {Ruler} ruler @param {number[]} size @param {Extents} extents */
function describeMover({ layer }, area, ruler, size, extents) {
  const [{ element }, { bounds, space, origin = document.documentElement }] = [area, surroundingsOf(area)];
  const [turn, [x, y]] = [ruler.turnAround(element), layer.offsetOf(element)];
  const atHome = centredAt(centreOf(ruler.rectOf(element)), turn, size).translate(-x, -y);
  const { matrix, box } = fieldOf(ruler, extents, origin);
  const [left, top] = space ? box : mapBox(atHome.inverse().multiply(matrix), box);
  const rest = space instanceof SVGGraphicsElement ? DOMMatrix.fromMatrix(space.getScreenCTM() ?? matrix)
    : (space ? matrix : atHome).translate(left, top);
  const [inverse, field] = [rest.inverse(), bounds && fieldOf(ruler, extents, bounds)];
  const view = ancestorOf(element, '.tactus-pan-zoom-content');
  return {
    rest: numbers(rest),
    home: mapBox(inverse.multiply(atHome), [0, 0, ...size]).map(snapped),
    around: field && mapBox(inverse.multiply(field.matrix), field.box).map(snapped),
    own: space && numbers(turn.inverse().multiply(rest)).slice(0, 4),
    view: view && numbers(ruler.turnOf(view)).slice(0, 4),
  };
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

/** @param {Area} area @param {Ruler} ruler */
const describeParts = (area, ruler) => ({
  measured: measuredOf(area).map(each => ruler.matrixOf(each)[1].map(snapped)),
  marks: measuredOf(area).map(each => Number(each.querySelector(':scope > [data-tactus-mark]')?.getAttribute('data-tactus-mark') ?? 0)),
});

/** The modal dialogs that are open, looked for once in each round of measuring. @type {WeakMap<Ruler, Element[]>} */
const modalsBy = new WeakMap();

/** Whether the user cannot get at an element, though it may be in view. @param {Ruler} ruler @param {Element} element */
function isCovered(ruler, element) {
  const modals = modalsBy.get(ruler) ?? findAll(document.body, ':modal, [aria-modal=true]').filter(modal => modal.getClientRects().length);
  modalsBy.set(ruler, modals);
  return Boolean(element.closest('[inert]')) || (modals.length > 0 && !modals.some(modal => modal.contains(element)));
}

/**
 * The message, and the scrollers that it names. What is not laid out, or is scaled to nothing, stays as it was last seen, but
 * a zone is then nowhere.
 * @param {Session} session @param {Area} area @param {Ruler} ruler @param {Extents} extents @param {boolean} isDeep
 * @returns {{ message: Message & { size: number[], matrix: number[] }, scrollers: Element[] } | undefined}
 */
export function describe(session, area, ruler, extents, isDeep) {
  const { id, element, config } = area;
  const [matrix, size] = ruler.matrixOf(element);
  if (!element.getClientRects().length || !Number.isFinite(matrix.inverse().a)) {
    const nowhere = { size: [0, 0], scroll: [0, 0], matrix: numbers(new DOMMatrix()), rest: numbers(new DOMMatrix()), scrollers: [] };
    return config.isZone ? { message: { type: 'place', id, ...nowhere }, scrollers: [] } : undefined;
  }
  const scrollers = config.hasItems || config.isZone || config.moves
    ? scrollersOf(config.moves ? element.parentElement ?? element : element).slice(0, mostScrollers) : [];
  const message = {
    type: 'place', id, size: size.map(round), isRightToLeft: getComputedStyle(element).direction === 'rtl',
    scroll: [element.scrollLeft - element.clientLeft, element.scrollTop - element.clientTop],
    matrix: numbers(matrix), rest: numbers(matrix),
    scrollers: scrollers.map(each => describeScroller(each, config.moves ? extentOf(extents, each) : undefined).map(round)),
    ...config.measures?.length ? describeParts(area, ruler) : {},
    ...config.isZone && { isCovered: isCovered(ruler, element) },
    ...config.moves && describeMover(session, area, ruler, size, extents),
    ...config.isViewport && describeViewport(session, area, ruler, isDeep),
  };
  return { message, scrollers };
}
