// Where elements are. The root's space is the viewport's.

import { lineage } from './dom.js';

/** @param {number} number */
export const round = number => Math.round(number * 1000) / 1000;

/** @param {DOMMatrix} m */
export const numbers = m => [m.a, m.b, m.c, m.d, m.e, m.f];

/** @param {DOMRect} rect */
export const centreOf = rect => new DOMPoint(rect.x + rect.width / 2, rect.y + rect.height / 2);

/**
 * What leads from an element's own space to the root's, and its size.
 * The browser gives only an upright box around a transformed element. Its centre is true, and the styles give the rest.
 * @param {HTMLElement} element @returns {[DOMMatrix, number[]]}
 */
export function matrixOf(element) {
  let turn = new DOMMatrix();
  for (const { rotate, scale, transform } of lineage(element).map(each => getComputedStyle(each))) {
    const own = new DOMMatrix(/^[-\d]\S*$/.test(rotate) ? `rotate(${rotate})` : '');
    const [x = 1, y = x] = scale === 'none' ? [] : scale.split(' ').map(Number);
    turn = own.scale(x, y).multiply(new DOMMatrix(transform)).multiply(turn);
  }
  const matrix = new DOMMatrix([turn.a, turn.b, turn.c, turn.d, 0, 0]).scale(element.currentCSSZoom ?? 1);
  const rect = element.getBoundingClientRect();
  const size = matrix.b || matrix.c ? [element.offsetWidth, element.offsetHeight]
    : [Math.abs(rect.width / matrix.a) || 0, Math.abs(rect.height / matrix.d) || 0];
  const centre = centreOf(rect);
  return [new DOMMatrix().translate(centre.x, centre.y).multiply(matrix).translate(-size[0] / 2, -size[1] / 2), size];
}

/** The upright box around an element, in the space that a matrix leads to. @param {DOMMatrix} inverse @param {HTMLElement} element */
export function boxIn(inverse, element) {
  const [matrix, [width, height]] = matrixOf(element);
  const corners = [[0, 0], [width, 0], [0, height], [width, height]]
    .map(([x, y]) => inverse.multiply(matrix).transformPoint({ x, y }));
  const [xs, ys] = [corners.map(corner => corner.x), corners.map(corner => corner.y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return [left, top, Math.max(...xs) - left, Math.max(...ys) - top].map(number => round(number) || 0);
}
