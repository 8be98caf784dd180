// Reports the wheel where a recognizer takes it.

import { listener, originOf } from './dom.js';
import { sampleOf } from './pointers.js';
import { roomOf, scrollersOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

const pixelsPerLine = 16;

/** On the area and not the window, so that the rest of the page scrolls without waiting for a script.
 * @param {Session} session @param {Area} area */
export function reportWheel({ areas, outbox, survey }, area) {
  listener(area.element, area.listening.signal)('wheel', e => {
    const node = originOf(e);
    const unit = [1, pixelsPerLine, innerHeight][e.deltaMode];
    const [dx, dy] = (e.shiftKey && !e.deltaX ? [e.deltaY, 0] : [e.deltaX, e.deltaY]).map(delta => -delta * unit);
    const way = Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 0 : 2) : (dy > 0 ? 1 : 3);
    const scrollsInside = scrollersOf(node).some(each => area.element.contains(each.parentElement) && roomOf(each)[way] >= 1);
    if (e.defaultPrevented || !area.config.wheel?.includes(e.ctrlKey ? 'z' : 'xy'[way % 2]) || (scrollsInside && !e.ctrlKey)) return;
    e.preventDefault();
    const path = areas.pathOf(node);
    survey.engage(path);
    outbox.add({ ...sampleOf('scroll', e), target: path[0].id, dx, dy });
    outbox.flushSoon();
  });
}
