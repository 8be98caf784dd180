// Reports the keys that an interaction takes.

import { listener } from './dom.js';
import { itemsOf } from './items.js';

/** @import { Session } from './tactus.js' */

/** @type {Record<string, string>} */
const keyNames = { ' ': 'Space', '+': 'Plus', '=': 'Plus', '-': 'Minus' };

export class Keys {
  /** The keys that belong to a drag while it lasts, wherever the focus is. @type {string[]} */
  grabbed = [];
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const on = listener(window, session.signal);
    on('keydown', e => this.#press(e));

    // A press elsewhere ends a keyboard drag, as Tab does.
    on('pointerdown', () => this.grabbed.includes('Tab') && session.outbox.add({ type: 'key', key: 'Tab' }));

    // A screen reader clicks with no pointer.
    on('click', e => {
      const button = e.detail ? null : session.areas.pathOf(e.target).find(area => area.config.isButton);
      if (button) session.outbox.send({ type: 'key', key: 'Enter', id: button.id });
    });
  }

  /** @param {KeyboardEvent} e */
  #press(e) {
    const { areas, outbox, survey } = this.#session;
    const key = keyNames[e.key] ?? e.key.replace('Arrow', '');
    const target = /** @type {HTMLElement} */ (e.target);
    const item = target.matches?.('[data-tactus-item]') ? target : null;
    const area = areas.at(item?.parentElement ?? target);
    if ((e.ctrlKey || e.metaKey || e.altKey) && key !== 'Escape') return;
    if (this.grabbed.includes(key)) {
      outbox.add({ type: 'key', key });
    } else if (area?.config.keys?.includes(key)) {
      survey.engage(areas.pathOf(target));
      outbox.add({ type: 'key', key, id: area.id, index: item ? itemsOf(area.element).indexOf(item) : undefined });
    } else {
      return;
    }
    e.preventDefault();
    e.stopPropagation();
    outbox.flush();
  }
}
