// Draws a marquee's rectangle.

import { findAll, lineage } from './dom.js';
import { Ruler, mapBox } from './geometry.js';
import { mayScroll, scrolledBoxOf } from './scrollers.js';

// Its border takes room even where it has no size.
const leastPx = 4;

/** How far it can reach without adding to what something scrolls, which would then scroll for ever. @param {Element} element */
function reachOf(element) {
  const page = document.scrollingElement ?? document.documentElement;
  const clipper = lineage(element).find(each => each !== document.body && getComputedStyle(each).overflow !== 'visible') ?? page;
  if (clipper !== page && !mayScroll(clipper)) return undefined;
  const ruler = new Ruler();
  const toContent = new DOMMatrix().translate(element.scrollLeft - element.clientLeft, element.scrollTop - element.clientTop)
    .multiply(ruler.matrixOf(element)[0].inverse());
  return mapBox(clipper === page ? toContent : toContent.multiply(ruler.matrixOf(clipper)[0]), scrolledBoxOf(clipper));
}

/** @param {Element} element */
export const isMarqueeShown = element => findAll(element, ':scope > .tactus-marquee-box:not([hidden])').length > 0;

/** @param {Element} element @param {number[] | null} box In its content's space. */
export function drawMarquee(element, box) {
  const [drawn] = findAll(element, ':scope > .tactus-marquee-box');
  const reach = box && (reachOf(element) ?? box);
  const [[left, width], [top, height]] = [0, 1].map(axis => {
    if (!box || !reach) return [0, 0];
    const end = reach[axis] + reach[axis + 2];
    const start = Math.max(reach[axis], Math.min(box[axis], end - leastPx));
    return [start, Math.max(0, Math.min(box[axis] + box[axis + 2], end) - start)];
  });
  Object.assign(drawn.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
  drawn.style.display = box ? '' : 'none';
  drawn.toggleAttribute('hidden', !box);
}
