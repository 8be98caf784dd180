// The elements that .NET has recognizers on.

import { lineage } from './dom.js';

/**
 * @typedef {object} Config What Hosting/AreaOptions.cs sends.
 * @property {string} [touchAction]
 * @property {string} [wheel] The letters x and y for the axes that it scrolls along, and z if it zooms.
 * @property {boolean} [hovers]
 * @property {boolean} [drags]
 * @property {string[]} [keys]
 * @property {boolean} [hasItems]
 * @property {boolean} [isButton]
 * @property {boolean} [isZone]
 * @property {boolean} [moves]
 * @property {string | null} [bounds]
 */

/**
 * @typedef {object} Area
 * @property {number} id
 * @property {HTMLElement} element
 * @property {Config} config
 * @property {AbortController} listening
 * @property {Element[]} [scrollers] As .NET last heard of them.
 * @property {Element[]} [items] Kept for the length of one batch of commands.
 */

export class Areas {
  /** @type {Map<number, Area>} */
  byId = new Map();

  /** @type {WeakMap<EventTarget, Area>} */
  #byElement = new WeakMap();

  /** @param {number} id @param {HTMLElement} element */
  add(id, element) {
    const area = { id, element, config: {}, listening: new AbortController() };
    this.byId.set(id, area);
    this.#byElement.set(element, area);
    return area;
  }

  /** @param {Area} area */
  remove(area) {
    area.listening.abort();
    this.byId.delete(area.id);
    this.#byElement.delete(area.element);
  }

  /** @param {EventTarget} element */
  at(element) {
    return this.#byElement.get(element);
  }

  /** The areas that a node is in, the innermost first. @param {EventTarget | null} node */
  pathOf(node) {
    return lineage(node).flatMap(element => this.at(element) ?? []);
  }
}
