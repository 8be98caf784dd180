// Finds what a modal sheet's content has opened: a select's list, a dialog, a toast. Libraries put those anywhere in the document
// and mark them in no common way, so a popup is whatever floats over the page now and did not when the sheet opened.

import { focusable, roles } from './dom.js';
import { isOnTop } from './top-layer.js';

/** @import { Change } from './changes.js' */
/** @import { Styled } from './dom.js' */

const operated = `dialog, ${roles('dialog alertdialog menu listbox')}`;
const notices = roles('alert status tooltip');
const neverPopups = `header, footer, nav, ${roles('banner contentinfo navigation')}, .tactus-announcer, .tactus-ghost`;

// Libraries count their popups' z-indexes from here.
const popupZIndex = 1000;

// A hollow layer takes no pointer and shows nothing, like the box that waits for toasts.
const [absent, hollow, filled] = [0, 1, 2];

/** @param {Element} element @param {string} selector */
const isOrHas = (element, selector) => element.matches(selector) || element.querySelector(selector) !== null;

/** @param {Element} element */
const zIndexOf = element => parseInt(getComputedStyle(element).zIndex) || 0;

/** Whether an element lies over the page as a whole, unlike a badge on a card. @param {Styled} element @param {Element} sheet */
function floats(element, sheet) {
  const { position } = getComputedStyle(element);
  if (!/fixed|absolute/.test(position) || element.contains(sheet) || element.matches(neverPopups)) return false;
  if (sheet.contains(element)) return isOnTop(element) || (position === 'fixed' && isOrHas(element, operated));
  if (position === 'fixed' || element.matches(operated) || element.parentElement === document.body) return true;
  const holder = element instanceof HTMLElement ? element.offsetParent : null;
  return (!holder?.clientHeight || holder.contains(sheet)) && (zIndexOf(element) >= popupZIndex || isOrHas(element, operated));
}

/** @param {Element} element @returns {number} */
function presenceOf(element) {
  const { display, visibility, opacity, pointerEvents } = getComputedStyle(element);
  if (visibility !== 'visible' || (display !== 'contents' && !element.getClientRects().length)) return absent;
  const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
  const hasArea = width > 0 && height > 0;
  const isAway = opacity === '0' || (hasArea && (right <= 0 || bottom <= 0 || left >= innerWidth || top >= innerHeight));
  const isComing = () => element.contains(document.activeElement) || element.getAnimations().some(each => each.playState === 'running');
  if (isAway && !isComing()) return absent;
  const isFilled = (hasArea && pointerEvents !== 'none') || [...element.childNodes]
    .some(child => child instanceof Element ? presenceOf(child) === filled : child instanceof Text && child.data.trim());
  return isFilled ? filled : hasArea ? hollow : absent;
}

/** @param {Element} one @param {Element} other */
const byStacking = (one, other) => zIndexOf(one) - zIndexOf(other)
  || (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);

export class Popups {
  /** From the lowest up. @type {Styled[]} */
  shown = [];

  /** What floated when the sheet opened, with the least presence that each has had since. @type {Map<Element, number>} */
  #behind;

  /** Those that have been left a dismissal already. @type {WeakSet<Element>} */
  #asked = new WeakSet();
  #sheet;
  #isModalSheet;

  /** @param {Element} sheet @param {(element: Element) => boolean} isModalSheet Those have an order of their own. */
  constructor(sheet, isModalSheet) {
    this.#sheet = sheet;
    this.#isModalSheet = isModalSheet;
    this.#behind = new Map(this.#find().map(each => [each, presenceOf(each)]));
  }

  /** @param {Change} [change] Where to look for new ones, if not everywhere. */
  update(change) {
    this.#behind.forEach((presence, each) => this.#behind.set(each, Math.min(presence, presenceOf(each))));
    this.#behind.forEach((presence, each) => presence || this.#behind.delete(each));
    const present = [...new Set([...this.shown, ...this.#find(change)])].filter(each => presenceOf(each) > (this.#behind.get(each) ?? 0));
    this.shown.filter(each => !present.includes(each)).forEach(each => this.#asked.delete(each));
    this.shown = present.filter(each => !present.some(outer => outer !== each && outer.contains(each))).sort(byStacking);
  }

  /** Whether an Escape, a Back or a press on the scrim is for a popup. One that ignores it and lacks the focus gets no second. */
  takeDismissal() {
    this.update();
    const taker = this.shown.findLast(each => each.contains(document.activeElement) || (!this.#asked.has(each)
      && (isOrHas(each, operated) || each.matches('[popover]:not([popover=manual])')
        || (isOrHas(each, focusable) && !isOrHas(each, notices)))));
    if (taker) this.#asked.add(taker);
    return taker !== undefined;
  }

  /** @param {Change} [change] */
  #find(change) {
    /** @type {Styled[]} */
    const found = [];

    /** @param {Element} parent @param {boolean} isChanged */
    const search = (parent, isChanged) => {
      for (const child of /** @type {Styled[]} */ ([...parent.children])) {
        if ((!isChanged && !change?.isWithin(child)) || getComputedStyle(child).display === 'none') continue;
        if (this.#isModalSheet(child) && !child.contains(this.#sheet)) continue;
        if (floats(child, this.#sheet)) found.push(child);
        if (child instanceof HTMLElement) search(child, isChanged || Boolean(change?.elements.has(child)));
      }
    };
    search(document.body, change?.isAround(document.body) ?? true);
    return found;
  }
}
