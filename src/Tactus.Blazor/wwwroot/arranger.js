// Shows how a list makes room, and brings its items into view.

import { finishTransition } from './dom.js';
import { firstOf, itemAt, itemsOf } from './items.js';

/** @import { Area } from './areas.js' */
/** @import { Change } from './changes.js' */

/** @typedef {{ hidden: number | null, shifts: [from: number, to: number, translate: string][] }} Arrangement */

export class Arranger {
  /** Of the lists that are not at rest. @type {Map<Area, Arrangement>} */
  #arrangements = new Map();

  /** @param {Area} area @param {Arrangement} arrangement */
  arrange(area, arrangement) {
    const { hidden, shifts } = arrangement;
    if (hidden === null && !shifts.length) this.#arrangements.delete(area);
    else this.#arrangements.set(area, arrangement);
    const items = itemsOf(area.element);
    items.forEach(({ style }, at) => {
      const index = firstOf(items) + at;
      style.translate = shifts.find(([from, to]) => index >= from && index < to)?.[2] ?? '';
      style.opacity = index === hidden ? '0' : '';
    });
  }

  /** @param {Area} area */
  settle(area) {
    itemsOf(area.element).forEach(item => finishTransition(item, 'translate'));
  }

  /** @param {Area} area @param {number} index @param {boolean} focus */
  reveal(area, index, focus) {
    const item = itemAt(area.element, index);
    item?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (focus) item?.focus();
  }

  /** @param {Change} change */
  notice(change) {
    this.#arrangements.forEach((arrangement, area) => change.elements.has(area.element) && this.arrange(area, arrangement));
  }

  /** @param {Area} area */
  forget(area) {
    this.#arrangements.delete(area);
  }
}
