// The items of a list or a marquee: where they are, and how they make room.

import { findAll } from './dom.js';
import { centreOf, round } from './geometry.js';

/** @import { Area } from './areas.js' */

/** @param {Element} element */
export const itemsOf = element => /** @type {HTMLElement[]} */ (findAll(element, ':scope > [data-tactus-item]'));

/** In the content's space, without any shift. @param {Element} element @param {DOMMatrix} inverse @param {number[]} scroll */
export const boxesOfItems = (element, inverse, scroll) => itemsOf(element).map(item => {
  const [dx = 0, dy = 0] = getComputedStyle(item).translate.split(' ').map(length => parseFloat(length) || 0);
  const { x, y } = inverse.transformPoint(centreOf(item.getBoundingClientRect()));
  const [width, height] = [item.offsetWidth, item.offsetHeight];
  return [x - width / 2 + scroll[0] - dx, y - height / 2 + scroll[1] - dy, width, height].map(round);
});

export const itemCommands = {
  /** @param {Area} area @param {number} index @param {boolean} isSelected */
  select: (area, index, isSelected) => (area.items ??= itemsOf(area.element))[index]?.setAttribute('aria-selected', `${isSelected}`),

  /** @param {Area} area @param {number | null} hidden @param {[number, number, string][]} shifts */
  arrange: (area, hidden, shifts) => itemsOf(area.element).forEach(({ style }, index) => {
    style.translate = shifts.find(([from, to]) => index >= from && index < to)?.[2] ?? '';
    style.opacity = index === hidden ? '0' : '';
  }),

  /** @param {Area} area */
  settle(area) {
    itemsOf(area.element).forEach(item => item.style.translate = '');
    itemsOf(area.element).flatMap(item => item.getAnimations())
      .filter(each => each instanceof CSSTransition && each.transitionProperty === 'translate').forEach(each => each.finish());
  },

  /** @param {Area} area @param {number} index @param {boolean} focus */
  reveal(area, index, focus) {
    const item = itemsOf(area.element)[index];
    item?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (focus) item?.focus();
  },
};
