// Reports the keys that an interaction takes.

import { usesScrollKey } from './controls.js';
import { listener, originOf } from './dom.js';
import { indexHolding, isItem, shownPartOf } from './items.js';
import { modifiersOf } from './samples.js';
import { roomOf } from './scrollers.js';

/** @import { Session } from './tactus.js' */

/** @type {Record<string, string>} */
const keyNames = { ' ': 'Space', '+': 'Plus', '=': 'Plus', '-': 'Minus' };

/** @param {KeyboardEvent} e */
const nameOf = e => keyNames[e.key] ?? e.key?.replace('Arrow', '');

/** @param {KeyboardEvent} e */
const isShortcut = e => e.ctrlKey || e.metaKey || e.altKey;

/** A view that has the focus leaves to its pager or sheet each arrow that cannot scroll it. @param {Element} view @param {string} key */
const keyedBy = (view, key) => (view.matches('.tactus-page, .tactus-sheet-view')
  && roomOf(view)[['Left', 'Up', 'Right', 'Down'].indexOf(key)] < 1 && view.closest('.tactus-pager, .tactus-sheet')) || view;

export class Keys {
  /** The keys that belong to a drag while it lasts, wherever the focus is. @type {string[]} */
  grabbed = [];
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const on = listener(window, session.signal);
    on('keydown', e => this.#press(e));
    addEventListener('keydown', e => this.#bubble(e), { signal: session.signal });
    for (const type of /** @type {const} */ (['keydown', 'keyup'])) {
      on(type, e => {
        if (!this.grabbed.length || !['Control', 'Alt'].includes(e.key)) return;
        session.outbox.send({ type: 'modifiers', modifiers: modifiersOf(e) });
      });
    }

    // A press elsewhere ends a keyboard drag, as Tab does.
    on('pointerdown', () => this.grabbed.includes('Tab') && session.outbox.add({ type: 'key', key: 'Tab' }));

    // A screen reader clicks with no pointer.
    on('click', e => {
      const button = e.detail ? null : session.areas.pathOf(e.target).find(area => area.config.isButton);
      if (button) session.outbox.send({ type: 'key', key: 'Enter', id: button.id });
    });
  }

  /** A page that has been turned away is inert, and would drop the focus. Its pager takes the focus, so the keys go on working. */
  notice() {
    const pager = document.activeElement?.closest('.tactus-page[inert]')?.closest('.tactus-pager');
    if (pager instanceof HTMLElement) pager.focus({ preventScroll: true });
  }

  /** Who may want a key on an element. To the user an item is one with its handle, and with an area that is all there is in it.
   * @param {Element} target */
  #takersAt(target) {
    const { areas } = this.#session;
    const own = areas.at(isItem(target) ? shownPartOf(this.#session, target) : target);
    const item = [target, own && target.parentElement].find(each => each && isItem(each));
    const handle = areas.pathOf(target).find(area => area.isPart && area.elements.some(each => each === target));
    const list = areas.at(item?.parentElement ?? handle?.owner ?? null);
    return [{ area: own }, { area: list, index: list && indexHolding(list.element, target) }];
  }

  /** A key that nothing at the focus has taken. @param {KeyboardEvent} e */
  #bubble(e) {
    const { areas, modals, outbox } = this.#session;

    // The focus falls to the body when a render removes what had it.
    const target = e.target === document.body ? modals.top ?? null : e.target;
    const key = nameOf(e);
    const area = areas.pathOf(target).find(each => each.config.keysWithin?.includes(key));
    if (!area || e.defaultPrevented || e.isComposing || modals.isForPopup(e, area)) return;
    if (key !== 'Escape' && (isShortcut(e) || usesScrollKey(originOf(e), area.element, key === 'Left' || key === 'Right'))) return;
    e.preventDefault();
    outbox.send({ type: 'key', key, id: area.id });
  }

  /** @param {KeyboardEvent} e */
  #press(e) {
    const { announcer, areas, outbox, survey } = this.#session;
    const key = nameOf(e);
    if (!(e.target instanceof Element) || (isShortcut(e) && !this.grabbed.includes(key))) return;
    const { area, index } = this.#takersAt(keyedBy(e.target, key)).find(taker => taker.area?.config.keys?.includes(key)) ?? {};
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
