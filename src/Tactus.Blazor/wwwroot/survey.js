// Tells .NET where the areas are that it is using.

import { listener } from './dom.js';
import { boxIn, matrixOf, numbers } from './geometry.js';
import { boxesOfItems } from './items.js';
import { describeScroller, scrollersOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

const itemsPerMessage = 150;

export class Survey {
  /** The areas whose geometry .NET is using. @type {Set<Area>} */
  engaged = new Set();
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    let hasMoved = false;
    for (const type of /** @type {const} */ (['scroll', 'resize'])) {
      listener(window, session.signal)(type, () => {
        hasMoved = true;
        if (session.isBusy) session.outbox.flushSoon();
      });
    }
    session.outbox.onFlush = () => {
      if (hasMoved && session.isBusy) this.engaged.forEach(area => this.place(area, false));
      hasMoved = false;
    };
  }

  /** Reports the areas that some input may act on. @param {Area[]} path */
  engage(path) {
    const { areas, isBusy } = this.#session;
    if (!isBusy) this.engaged.clear();
    const zones = path.some(area => area.config.isZone) ? [...areas.byId.values()].filter(area => area.config.isZone) : [];
    for (const area of new Set([...path, ...zones])) {
      this.engaged.add(area);
      this.place(area, true);
    }
  }

  /** @param {Area} area @param {boolean} withItems */
  place(area, withItems) {
    const [{ id, element, config }, { outbox }] = [area, this.#session];
    const [matrix, size] = matrixOf(element);
    const { transform, direction } = getComputedStyle(element);
    const rest = matrix.multiply(new DOMMatrix(transform).inverse());
    if (![...numbers(matrix.inverse()), ...numbers(rest)].every(Number.isFinite)) return;
    const scroll = [element.scrollLeft - element.clientLeft, element.scrollTop - element.clientTop];
    const around = config.bounds ? element.parentElement?.closest(config.bounds) : element.parentElement;
    outbox.add({
      type: 'place', id, size, isRightToLeft: direction === 'rtl', scroll, matrix: numbers(matrix), rest: numbers(rest),
      around: around && config.moves ? boxIn(rest.inverse(), /** @type {HTMLElement} */ (around)) : undefined,
      scrollers: config.hasItems || config.isZone ? (area.scrollers = scrollersOf(element).slice(0, 8)).map(describeScroller) : [],
    });
    if (!withItems || !config.hasItems) return;
    const boxes = boxesOfItems(element, matrix.inverse(), scroll);
    for (let from = 0; from === 0 || from < boxes.length; from += itemsPerMessage) {
      outbox.add({ type: 'items', id, from, boxes: boxes.slice(from, from + itemsPerMessage) });
    }
  }
}
