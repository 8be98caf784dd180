// Shows how a list makes room, and brings its items into view.

import { finishTransition } from './dom.js';
import { firstOf, itemAt, itemsOf } from './items.js';
import { scrollersOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Change } from './changes.js' */
/** @import { Styled } from './dom.js' */

/**
 * @typedef {object} Arrangement What Interactions/BrowserList.cs sends.
 * @property {number | null} hidden
 * @property {number[]} faded
 * @property {[from: number, translate: string][]} shifts Each holds until the next.
 * @property {[index: number, side: string] | null} mark Where an item would land in a tree.
 * @property {Styled[]} [beforeDrop] The items' elements, while a drop is about to change them.
 */

export class Arranger {
  /** Of the lists that are not at rest. @type {Map<Area, Arrangement>} */
  #arrangements = new Map();

  /** By item, the inline values that those of an arrangement have replaced. @type {WeakMap<Styled, Record<string, string>>} */
  #replaced = new WeakMap();

  /** An item of a virtualized list that is wanted before it is rendered. @type {{ area: Area, index: number, focus: boolean } | null} */
  #sought = null;

  /** @type {WeakRef<Element> | null} */
  #focused = null;

  /** @param {Area} area @param {Arrangement} arrangement */
  arrange(area, arrangement) {
    const { hidden, shifts, mark } = arrangement;
    const [items, faded, starts] = [itemsOf(area.element), new Set(arrangement.faded), [...shifts].reverse()];
    if (hidden === null && !shifts.length && !faded.size && !mark) this.#arrangements.delete(area);
    else this.#arrangements.set(area, arrangement);
    items.forEach((item, at) => {
      const index = firstOf(items) + at;
      this.#style(item, 'translate', starts.find(([from]) => index >= from)?.[1] ?? '');
      this.#style(item, 'opacity', index === hidden ? '0' : '');
      item.toggleAttribute('data-dragged', faded.has(index));
      if (index === mark?.[0]) item.dataset.drop = mark[1];
      else delete item.dataset.drop;
    });
  }

  /** @param {Area} area */
  expectDrop(area) {
    const arrangement = this.#arrangements.get(area);
    if (arrangement) arrangement.beforeDrop = itemsOf(area.element);
  }

  /** @param {Area} area */
  settle(area) {
    itemsOf(area.element).forEach(item => finishTransition(item, 'translate'));
  }

  /** A render that moves an element takes the focus from it. */
  noteFocus() {
    const { activeElement, body } = document;
    this.#focused = activeElement && activeElement !== body ? new WeakRef(activeElement) : null;
  }

  /** @param {Area} area @param {number} index @param {boolean} focus */
  reveal(area, index, focus) {
    const item = itemAt(area.element, index);
    this.#sought = item ? null : { area, index, focus };
    if (!item) return this.#scrollTowards(area, index);
    item.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const lost = document.activeElement === document.body ? this.#focused?.deref() : null;
    if (focus || lost) (lost instanceof HTMLElement && lost.isConnected && !focus ? lost : item).focus({ preventScroll: true });
  }

  /** @param {Change} change */
  notice(change) {
    for (const [area, arrangement] of this.#arrangements) {
      if (!change.elements.has(area.element)) continue;
      const [items, { beforeDrop }] = [itemsOf(area.element), arrangement];
      if (!beforeDrop) {
        this.arrange(area, arrangement);
      } else if (items.length !== beforeDrop.length || items.some((item, at) => item !== beforeDrop[at])) {
        items.forEach(item => this.#style(item, 'translate', ''));
        this.settle(area);
      }
    }
    const sought = this.#sought;
    if (sought && itemAt(sought.area.element, sought.index)) this.reveal(sought.area, sought.index, sought.focus);
  }

  /** @param {Area} area */
  forget(area) {
    this.#arrangements.delete(area);
    if (this.#sought?.area === area) this.#sought = null;
  }

  /** @param {Area} area @param {number} index */
  #scrollTowards({ element }, index) {
    const items = itemsOf(element);
    if (!items[0]?.getAttribute('data-tactus-item')) return;
    scrollersOf(element)[0]?.scrollBy({ top: (index - firstOf(items) - items.length / 2) * items[0].clientHeight, behavior: 'instant' });
  }

  /** @param {Styled} item @param {string} name @param {string} value */
  #style(item, name, value) {
    const replaced = this.#replaced.get(item) ?? {};
    if (value) {
      replaced[name] ??= item.style.getPropertyValue(name);
      this.#replaced.set(item, replaced);
      item.style.setProperty(name, value);
    } else if (name in replaced) {
      item.style.setProperty(name, replaced[name]);
      delete replaced[name];
    }
  }
}
