// One modal sheet, from when it comes into sight until it has slid away.

import { findAll, focusable } from './dom.js';
import { Popups } from './popups.js';

/** @import { Area } from './areas.js' */
/** @import { Styled } from './dom.js' */

/** @param {Element} element */
const isRendered = element => element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';

export class Cover {
  /** The latest level that .NET gave it. One that is being pulled from its edge has none yet, and lies on top. */
  level = Number.MAX_SAFE_INTEGER;
  isOpen = false;

  /** False if the app has laid it over a box. */
  isOverWindow = false;

  /** What had the focus before it opened. @type {Element | null} */
  opener = null;

  /** @type {Styled[]} */
  #silenced = [];

  /** @param {Area} area @param {(element: Element) => boolean} isModalSheet */
  constructor({ id, owner }, isModalSheet) {
    this.id = id;
    this.element = owner;
    this.popups = new Popups(owner, isModalSheet);
  }

  /** What belongs in the top layer, from the lowest up. The browser's own popups are there already. */
  get layers() {
    const popups = this.popups.shown.filter(each => each.isConnected && !each.matches(':modal, [popover]:not([data-tactus-raised])'));
    return this.isOverWindow ? [this.element, ...popups] : [];
  }

  /** Reads the sheet's state from the page. A sheet that is hidden, as in a tab that is away, holds nothing up. */
  read() {
    const [level, isShown] = [Number(this.element.getAttribute('data-tactus-level')), isRendered(this.element)];
    this.level = level || this.level;
    this.isOpen = isShown && level > 0;
    this.isOverWindow = isShown && getComputedStyle(this.element).position === 'fixed';
  }

  /** @param {Element | null} opener */
  open(opener) {
    this.opener = opener;

    // Another library's dialog, from which the sheet was opened, would pull the focus back.
    this.#silenced = !this.isOverWindow ? [] : findAll(document.body, '[aria-modal=true]:not(dialog, [inert], .tactus-sheet)')
      .filter(each => !each.contains(this.element) && !this.holds(each) && isRendered(each));
    this.#silenced.forEach(each => each.setAttribute('inert', ''));
  }

  close() {
    this.#silenced.splice(0).forEach(each => each.removeAttribute('inert'));
  }

  /** Whether an element is in the sheet or in one of its popups. @param {Element | null} element */
  holds(element) {
    return [this.element, ...this.popups.shown].some(each => each.contains(element));
  }

  /** Leads Tab from the last control round to the first. @param {KeyboardEvent} e */
  wrap(e) {
    if (!(e.target instanceof Element) || !this.element.contains(e.target)) return;
    const stops = findAll(this.element, focusable)
      .filter(each => each.tabIndex >= 0 && !each.matches(':disabled') && !each.closest('[inert]') && isRendered(each));
    const [first, last] = e.shiftKey ? [stops.at(-1), stops[0]] : [stops[0], stops.at(-1)];
    if (last && e.target !== last && !(e.shiftKey && e.target === this.element)) return;
    e.preventDefault();
    first?.focus();
  }
}
