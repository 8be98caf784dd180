// Reports the keys that an interaction takes.

import { listener, originOf } from './dom.js';
import { indexOf, isItem, shownPartOf } from './items.js';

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

  /** Who may want a key on an element. An item, and an area that is all there is in it, are one to the user. @param {Element} target */
  #takersAt(target) {
    const { areas } = this.#session;
    const item = [target, areas.at(target) && target.parentElement].find(each => each && isItem(each));
    return [
      { area: areas.at(item === target ? shownPartOf(this.#session, target) : target) },
      { area: areas.at(item?.parentElement ?? null), index: item ? indexOf(item) : undefined },
    ];
  }

  /** @param {KeyboardEvent} e */
  #press(e) {
    const { announcer, areas, outbox, survey } = this.#session;
    const key = keyNames[e.key] ?? e.key?.replace('Arrow', '');
    if (!(e.target instanceof Element) || ((e.ctrlKey || e.metaKey || e.altKey) && key !== 'Escape')) return;
    const { area, index } = this.#takersAt(e.target).find(taker => taker.area?.config.keys?.includes(key)) ?? {};
    if (this.grabbed.includes(key)) {
      survey.catchUp(true);
      outbox.add({ type: 'key', key });
    } else if (area && originOf(e) === e.target) {
      announcer.attend(e.target);
      survey.engage(areas.pathOf(area.element));
      outbox.add({ type: 'key', key, id: area.id, index });
    } else {
      return;
    }
    e.preventDefault();
    e.stopPropagation();
    outbox.flush();
  }
}
