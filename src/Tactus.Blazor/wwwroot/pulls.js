// What pull to refresh must know of its content: whether that needs scrolling, and whether it is scrolled.

import { findAll, listener, setAttribute, watchLayout } from './dom.js';
import { scrollersOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

// Glyphs may reach a little beyond their line.
const slackPx = 3;

/** Where a node ends, if it takes room in its parent. @param {Node} node */
function bottomOf(node) {
  if (node instanceof Element && /absolute|fixed/.test(getComputedStyle(node).position)) return undefined;
  const range = new Range();
  range.selectNode(node);
  const { height, bottom } = (node instanceof Element && node.getClientRects().length ? node : range).getBoundingClientRect();
  return height ? bottom : undefined;
}

/** A menu that hangs out of the content does not count. @param {Element} content */
function overflows(content) {
  if (content.scrollHeight <= content.clientHeight + slackPx) return false;
  for (let node = content.lastChild; node; node = node.previousSibling) {
    const bottom = bottomOf(node);
    if (bottom !== undefined) return bottom > content.getBoundingClientRect().bottom + slackPx;
  }
  return false;
}

/** Whether a view around an element has scrolled its top out of sight. @param {Element} element */
const isTopHidden = element => scrollersOf(element).some(view => view !== element && view.scrollTop >= 1
  && element.getBoundingClientRect().top < (view === document.scrollingElement ? 0 : view.getBoundingClientRect().top) - 1);

/** @param {Session} session @param {Area} area */
export function watchPull({ outbox }, { id, owner, listening: { signal } }) {
  const [content] = findAll(owner, ':scope > .tactus-pull-content');

  /** It, and the views in it, as far as they are away from their tops. @type {Set<Element>} */
  const scrolled = new Set();
  let wasScrolled = false;

  function tell() {
    scrolled.forEach(view => (view.isConnected && view.scrollTop >= 1) || scrolled.delete(view));
    const isScrolled = scrolled.size > 0 || isTopHidden(owner);
    if (isScrolled !== wasScrolled) outbox.send({ type: 'top', id, isScrolled });
    wasScrolled = isScrolled;
  }

  listener(window, signal)('scroll', ({ target }) => {
    if (target instanceof Element && owner.contains(target)) scrolled.add(target);
    if (target instanceof Node && (owner.contains(target) || target.contains(owner))) tell();
  });

  // It scrolls only if it must, since what is sticky in a scroller no longer sticks to the page.
  watchLayout(owner, signal, () => {
    setAttribute(owner, 'data-tactus-content', overflows(content) ? 'overflows' : 'fits');
    tell();
  });
}
