// Keeps the keyboard's focus inside the modal sheet that was opened last, and gives it back afterwards.

import { findAll, listener } from './dom.js';

/** @import { Area } from './areas.js' */

const focusable = 'a[href], button, input, select, textarea, summary, iframe, [contenteditable], [tabindex]';

export class Modals {
  /** Each with its level, which .NET gives, and what had the focus before. @type {Map<Area, { level: number, before: Element | null }>} */
  #open = new Map();

  /** @param {AbortSignal} signal */
  constructor(signal) {
    const on = listener(window, signal);
    on('keydown', e => e.key === 'Tab' && this.#wrap(e));

    // A dialog or a menu that is opened from the sheet may lie anywhere in the page.
    on('focusin', ({ target }) => target instanceof Element && this.top?.contains(target) === false
      && !target.closest(':modal, [popover], [aria-modal=true], [role=menu], [role=listbox]') && this.top.focus({ preventScroll: true }));
  }

  /** The sheet that has the keys. */
  get top() {
    return [...this.#open].sort(([, a], [, b]) => b.level - a.level)[0]?.[0].owner;
  }

  /** @param {Area} area @param {number} level Zero unless the sheet is modal and open. */
  set(area, level) {
    const before = this.#open.get(area)?.before;
    if (level) {
      this.#open.set(area, { level, before: before === undefined ? document.activeElement : before });
      if (this.top === area.owner && !area.owner.contains(document.activeElement)) area.owner.focus({ preventScroll: true });
    } else if (this.#open.delete(area) && (before instanceof HTMLElement || before instanceof SVGElement)) {
      before.focus({ preventScroll: true });
    }
  }

  /** @param {KeyboardEvent} e */
  #wrap(e) {
    const top = this.top;
    if (!top || !(e.target instanceof Element) || !top.contains(e.target)) return;
    const stops = findAll(top, focusable).filter(each => each.tabIndex >= 0 && !each.matches(':disabled') && !each.closest('[inert]')
      && each.getClientRects().length && getComputedStyle(each).visibility === 'visible');
    const [first, last] = e.shiftKey ? [stops.at(-1), stops[0]] : [stops[0], stops.at(-1)];
    if (last && e.target !== last && !(e.shiftKey && e.target === top)) return;
    e.preventDefault();
    first?.focus();
  }
}
