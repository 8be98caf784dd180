// The browser's top layer, where no ancestor's transform, clip or z-index reaches an element.

import { override } from './dom.js';

/** @import { Styled } from './dom.js' */

/** Where a browser has no popovers, this z-index stands in for the top layer. */
export const topZIndex = 1e9;

export const hasPopovers = () => typeof HTMLElement.prototype.showPopover === 'function';

/** @param {Element} element */
export const isOnTop = element => element.matches(':modal')
  || (element.hasAttribute('popover') && hasPopovers() && element.matches(':popover-open'));

/** WebKit goes on laying out a fixed element in the transformed ancestor that it has left, until its position changes.
 * @param {HTMLElement} element */
function layOutAfresh(element) {
  const undo = override(element, { position: 'absolute' });
  element.getBoundingClientRect();
  undo();
}

/** Puts an element above all that is there, and returns what takes it back. @param {Styled} element @param {number} index */
function raise(element, index) {
  if (!hasPopovers() || !(element instanceof HTMLElement) || element.matches('dialog, [popover]')) {
    return override(element, { zIndex: topZIndex + index, composite: 'add' });
  }

  // In the top layer an absolute position counts from the page's corner, and no longer from the offset parent's.
  const holder = getComputedStyle(element).position === 'absolute' ? element.offsetParent : null;
  const from = holder && getComputedStyle(holder).position !== 'static' ? element.getBoundingClientRect() : null;
  element.setAttribute('data-tactus-raised', '');
  element.setAttribute('popover', 'manual');
  element.showPopover();
  layOutAfresh(element);
  const to = from && element.getBoundingClientRect();
  const shiftBack = to && (from.x !== to.x || from.y !== to.y)
    ? override(element, { translate: `${from.x - to.x}px ${from.y - to.y}px`, composite: 'add' }) : null;
  return () => {
    shiftBack?.();

    // `hidePopover` would hide the element for a moment, which restarts its animations.
    element.removeAttribute('popover');
    element.removeAttribute('data-tactus-raised');
  };
}

/** Elements that stay where they are in the document, and so keep their styles and events, but are shown above the page. */
export class TopLayer {
  /** From the lowest up. @type {{ element: Styled, lower: () => void, isPopover: boolean }[]} */
  #raised = [];

  /** Raises some elements in an order, and lowers all others. Those that are in order already are left alone.
   * @param {Styled[]} wanted From the lowest up. */
  arrange(wanted) {
    let kept = 0;
    this.#raised = this.#raised.filter(({ element, lower, isPopover }) => {
      // A render that moves an element takes it out of the top layer.
      const stays = element === wanted[kept] && (!isPopover || isOnTop(element));
      if (stays) kept++;
      else lower();
      return stays;
    });
    for (const element of wanted.slice(kept)) {
      this.#raised.push({ element, lower: raise(element, this.#raised.length), isPopover: isOnTop(element) });
    }
  }
}
