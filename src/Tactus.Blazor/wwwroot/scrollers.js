// What scrolls around an element, and how far it can.

import { lineage } from './dom.js';

/** How far it can still scroll left, up, right and down. @param {Element} element */
export function roomOf(element) {
  const [across, down] = [element.scrollWidth - element.clientWidth, element.scrollHeight - element.clientHeight];
  const left = element.scrollLeft + (getComputedStyle(element).direction === 'rtl' ? across : 0);
  return [left, element.scrollTop, across - left, down - element.scrollTop];
}

/** The innermost first, and the page last. @param {Element} element */
export const scrollersOf = element => lineage(element).filter(each => each === document.scrollingElement
  || (/auto|scroll/.test(getComputedStyle(each).overflow) && roomOf(each).some(room => room >= 1)));

/** Its box in the root's space, and then its room. @param {Element} element */
export function describeScroller(element) {
  const { x, y, width, height } = element === document.scrollingElement
    ? new DOMRect(0, 0, innerWidth, innerHeight) : element.getBoundingClientRect();
  return [x, y, width, height, ...roomOf(element)];
}
