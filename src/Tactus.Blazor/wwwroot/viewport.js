// A browser scrolls even a clipped element, to show what has the focus or what was searched for. In a pan-zoom's viewport that
// would be a movement that nothing can undo, so it is taken back, and .NET is asked to pan instead.

import { listener, originOf } from './dom.js';
import { Ruler, mapBox } from './geometry.js';
import { contentOf } from './places.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

/** @param {Session} session @param {Area} area */
export function panInsteadOfScrolling({ outbox, pointers, survey }, area) {
  const { element } = area;
  const on = listener(element, area.listening.signal);

  /** What kept the focus while the window lost it, and is not sought when it gets that back. @type {EventTarget | null} */
  let kept = null;

  /** @param {Element | null} wanted What is to be seen, if not all that the browser has scrolled to. */
  function reveal(wanted) {
    const ruler = new Ruler();
    const inverse = ruler.matrixOf(contentOf(area))[0].inverse();
    const inside = [element.clientLeft, element.clientTop, element.clientWidth, element.clientHeight];
    const box = wanted ? ruler.boxIn(inverse, wanted) : mapBox(inverse.multiply(ruler.matrixOf(element)[0]), inside);
    element.scrollTo({ left: 0, top: 0, behavior: 'instant' });
    if (pointers.contacts.size) return;
    survey.place([area]);
    outbox.send({ type: 'reveal', id: area.id, box });
  }

  on('scroll', () => (element.scrollLeft || element.scrollTop) && reveal(null));
  on('focusout', e => kept = e.target === document.activeElement ? e.target : null);
  on('focusin', e => e.target !== element && e.target !== kept && originOf(e).matches(':focus-visible') && reveal(originOf(e)));
}
