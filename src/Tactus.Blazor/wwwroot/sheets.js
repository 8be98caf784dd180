// What a sheet does to the page that it lies over.

import { listener, originOf } from './dom.js';
import { roomsWithin, wayOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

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

  on('wheel', e => {
    const way = e.shiftKey && !e.deltaX ? wayOf(-e.deltaY, 0) : wayOf(-e.deltaX, -e.deltaY);
    if (owner.ariaModal && !e.ctrlKey && !roomsWithin(originOf(e), owner).some(room => room[way] >= 1)) e.preventDefault();
  });
}
