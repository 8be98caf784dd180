// What a sheet does to the page that it lies over.

import { listener, originOf } from './dom.js';
import { Ruler } from './geometry.js';
import { roomsWithin, wayOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

const pageShare = 0.875;

/** @param {Session} session @param {Area} area */
export function coverPage({ outbox }, { id, owner, listening }) {
  const on = listener(owner, listening.signal);

  on('click', e => {
    const part = originOf(e);
    if (part.parentElement !== owner) return;
    if (part.matches('.tactus-sheet-scrim')) outbox.send({ type: 'key', key: 'Escape', id });

    // The strip that waits for an edge pan lies over whatever the page has there, such as the button that opens the drawer.
    if (part.matches('.tactus-sheet-edge')) {
      e.stopPropagation();
      document.elementsFromPoint(e.clientX, e.clientY).find(each => !owner.contains(each))?.dispatchEvent(new MouseEvent('click', e));
    }
  });

  // The focus is on the sheet, and a browser would scroll what is around that.
  on('keydown', e => {
    const pages = { PageUp: -1, PageDown: 1, ' ': e.shiftKey ? -1 : 1, Home: -1e6, End: 1e6 }[e.key];
    const view = owner.querySelector('.tactus-sheet-view');
    if (e.target !== owner || !pages || !view) return;
    e.preventDefault();
    view.scrollBy({ top: pages * pageShare * view.clientHeight });
  });

  // A frame later, once the browser has scrolled to it.
  on('focusin', e => {
    const [focused, panel] = [originOf(e), owner.querySelector(':scope > .tactus-sheet-panel')];
    if (focused === owner || !panel || !focused.matches(':focus-visible')) return;
    requestAnimationFrame(() => {
      const ruler = new Ruler();
      if (focused.matches(':focus')) outbox.send({ type: 'reveal', id, box: ruler.boxIn(ruler.matrixOf(panel)[0].inverse(), focused) });
    });
  });
}

/** Keeps the wheel from the page behind a modal sheet. It must listen after the panel does. @param {Area} panel */
export function holdWheel({ owner, listening }) {
  listener(owner, listening.signal)('wheel', e => {
    const way = e.shiftKey && !e.deltaX ? wayOf(-e.deltaY, 0) : wayOf(-e.deltaX, -e.deltaY);
    if (owner.ariaModal && !e.ctrlKey && !roomsWithin(originOf(e), owner).some(room => room[way] >= 1)) e.preventDefault();
  });
}
