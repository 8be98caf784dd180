// Where elements are. The root's space is the viewport's.

import { parentOf } from './dom.js';
import { isOnTop } from './top-layer.js';

/** @param {number} number */
export const round = number => Math.round(number * 1000) / 1000 || 0;

/** A browser lays out in steps of 1/64 px, so anything finer is the noise of a transform. @param {number} number */
export const snapped = number => Math.round(number * 64) / 64 || 0;

/** As .NET takes it, and without the noise that would make it seem to have changed. @param {DOMMatrix} m */
export const numbers = m => [...[m.a, m.b, m.c, m.d].map(number => Math.round(number * 1e7) / 1e7), round(m.e), round(m.f)];

/** @param {DOMRect} rect */
export const centreOf = rect => new DOMPoint(rect.x + rect.width / 2, rect.y + rect.height / 2);

/** The upright box around some boxes, each x, y, width and height. @param {number[][]} boxes */
export function boxAround(boxes) {
  const [left, top] = [0, 1].map(axis => boxes.reduce((least, box) => Math.min(least, box[axis]), Infinity));
  const [right, bottom] = [0, 1].map(axis => boxes.reduce((most, box) => Math.max(most, box[axis] + box[axis + 2]), -Infinity));
  return [left, top, right - left, bottom - top].map(round);
}

/** The upright box around a box that is transformed. @param {DOMMatrix} matrix @param {number[]} box */
export const mapBox = (matrix, [left, top, width, height]) => boxAround([[0, 0], [width, 0], [0, height], [width, height]]
  .map(([x, y]) => matrix.transformPoint({ x: left + x, y: top + y })).map(({ x, y }) => [x, y, 0, 0]));

/** @param {DOMMatrix} m */
const linear = m => new DOMMatrix([m.a, m.b, m.c, m.d, 0, 0]);

/** @type {boolean | undefined} */
let rectsLackZoom;

/** Under CSS `zoom`, WebKit and older versions of Chromium give an element's box in its own pixels, and not in the viewport's. */
function measuresWithoutZoom() {
  const sample = document.createElement('div');
  Object.assign(sample.style, { all: 'initial', position: 'fixed', width: '100px', zoom: '2' });
  document.documentElement.append(sample);
  const { width } = sample.getBoundingClientRect();
  sample.remove();
  return Math.abs(width - 100) < 1;
}

/** What an element is transformed along with. @param {Element} element */
const carrierOf = element => isOnTop(element) ? undefined : parentOf(element);

/** Measures elements, and remembers what their ancestors have in common. It is good until the page changes. */
export class Ruler {
  /** @type {Map<Element, DOMMatrix>} */
  #turns = new Map();

  /** @type {Map<Element, number>} */
  #zooms = new Map();

  /** The CSS `zoom` of an element and of all that it is in. @param {Element | undefined} element @returns {number} */
  zoomOf(element) {
    if (!element) return 1;
    const zoom = element.currentCSSZoom ?? this.#zooms.get(element)
      ?? this.zoomOf(parentOf(element)) * (Number(getComputedStyle(element).zoom) || 1);
    this.#zooms.set(element, zoom);
    return zoom;
  }

  /** The upright box around an element, in the root's space. @param {Element} element */
  rectOf(element) {
    const [rect, zoom] = [element.getBoundingClientRect(), this.zoomOf(element)];
    return zoom !== 1 && (rectsLackZoom ??= measuresWithoutZoom())
      ? new DOMRect(rect.x * zoom, rect.y * zoom, rect.width * zoom, rect.height * zoom) : rect;
  }

  /** How an element's surroundings turn and scale it. @param {Element} element */
  turnAround(element) {
    return this.#turnWithin(carrierOf(element)).scale(this.zoomOf(element));
  }

  /** How an element is turned and scaled in all. @param {Element} element */
  turnOf(element) {
    return element instanceof SVGElement && element.ownerSVGElement
      ? this.#turnWithin(element) : this.turnAround(element).multiply(ownTurnOf(element));
  }

  /**
   * What leads from an element's own space to the root's, and its size.
   * The browser gives only an upright box around a transformed element. Its centre is true, and the styles give the rest.
   * @param {Element} element @returns {[DOMMatrix, number[]]}
   */
  matrixOf(element) {
    const [turn, rect] = [this.turnOf(element), this.rectOf(element)];
    const size = turn.b || turn.c ? layoutSizeOf(element) : [Math.abs(rect.width / turn.a) || 0, Math.abs(rect.height / turn.d) || 0];
    return [centredAt(centreOf(rect), turn, size), size];
  }

  /** The upright box around an element, in the space that a matrix leads to. @param {DOMMatrix} inverse @param {Element} element */
  boxIn(inverse, element) {
    const [matrix, size] = this.matrixOf(element);
    return mapBox(inverse.multiply(matrix), [0, 0, ...size]);
  }

  /** @param {Element | undefined} element @returns {DOMMatrix} */
  #turnWithin(element) {
    if (!element) return new DOMMatrix();
    let turn = this.#turns.get(element);
    if (!turn) {
      // In SVG, view boxes and attributes take part too, and there the browser does tell.
      const screen = element instanceof SVGGraphicsElement && element.getScreenCTM();
      turn = screen ? linear(screen).scale(1 / this.zoomOf(element))
        : this.#turnWithin(carrierOf(element)).multiply(ownTurnOf(element));
      this.#turns.set(element, turn);
    }
    return turn;
  }
}

/** The space of a box that has its centre at a point. @param {DOMPoint} centre @param {DOMMatrix} turn @param {number[]} size */
export const centredAt = (centre, turn, size) =>
  new DOMMatrix().translate(centre.x, centre.y).multiply(turn).translate(-size[0] / 2, -size[1] / 2);

/** @param {Element} element */
function ownTurnOf(element) {
  const { rotate, scale, transform } = getComputedStyle(element);
  const turn = new DOMMatrix(/^[-\d]\S*$/.test(rotate) ? `rotate(${rotate})` : '');
  const [x = 1, y = x] = scale && scale !== 'none' ? scale.split(' ').map(Number) : [];

  // What is not laid out has percentages left in its transform.
  return transform.startsWith('matrix') ? turn.scale(x, y).multiply(linear(new DOMMatrix(transform))) : turn.scale(x, y);
}

/** @param {Element} element */
function layoutSizeOf(element) {
  if (element instanceof HTMLElement) return [element.offsetWidth, element.offsetHeight];
  const box = element instanceof SVGGraphicsElement && element.ownerSVGElement ? element.getBBox() : null;
  return box ? [box.width, box.height] : [element.clientWidth, element.clientHeight];
}
