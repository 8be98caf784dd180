// The tap that closes a swipe row does nothing else.

import { isOnChrome } from './controls.js';
import { findAll, lineage, listener, originOf } from './dom.js';
import { centreOf } from './geometry.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

const popups = 'dialog, [popover], [role=dialog], [role=menu], [role=listbox]';

/** A row that is out of sight or covered is no reason to lose a tap. @param {Element} row */
function isSeen(row) {
  const { x, y } = centreOf(row.getBoundingClientRect());
  return row.contains(document.elementFromPoint(x, y));
}

export class Rows {
  /** The row that the latest press is spent on, unless that press becomes a drag. @type {Area | undefined} */
  closing;
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const on = listener(window, session.signal);
    on('pointerdown', e => e.isPrimary && this.#press(e));

    // A field takes the focus, and a select opens, before any click. A click with no count comes from a key or from code.
    for (const type of /** @type {const} */ (['mousedown', 'mouseup', 'click'])) {
      on(type, e => {
        if (!this.closing || !e.detail) return;
        if (type === 'click') this.closing = undefined;
        e.preventDefault();
        e.stopPropagation();
      });
    }
  }

  /** @param {PointerEvent} e */
  #press(e) {
    const { areas, outbox } = this.#session;
    const row = findAll(document.body, '.tactus-swipe[data-open]:not([data-dragging])').map(each => areas.at(each))
      .find(area => area?.config.keysWithin?.includes('Escape'));
    this.closing = undefined;
    if (!row) return;
    const around = lineage(originOf(e));

    // On the row itself, its own recognizer closes it, and its actions take their clicks.
    if (around.includes(row.owner)) {
      this.closing = around[0] === row.owner && !e.button ? row : undefined;
    } else if (!around.some(each => each.matches(popups) && !each.contains(row.owner))) {
      this.closing = e.button || isOnChrome(around[0], e) || !isSeen(row.owner) ? undefined : row;
      outbox.send({ type: 'key', key: 'Escape', id: row.id });
    }
  }
}
