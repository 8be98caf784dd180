// The elements that scroll around a press which can be handed over. A browser does not share a scroll that it has started, so along
// those axes .NET moves them in its place.

import { lineage } from './dom.js';
import { Ruler, numbers, round } from './geometry.js';
import { roomOf, scrollersOf, viewAhead } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

/** With the range that it was last seen to have, and the offset that it was last sent to.
 * @typedef {{ element: Element, axes: string, range: number[], aim: string }} View */

const mostViews = 8;

// A browser rounds what it is given.
const roundingPx = 2;

/** How far it has scrolled on each axis, and how far it can. Other axes count as none. @param {Element} element @param {string} axes */
function rangeOf(element, axes) {
  const [left, top, right, down] = roomOf(element);
  return [left, top, left + right, top + down].map((each, index) => axes.includes('xy'[index % 2]) ? round(each) : 0);
}

/** The outermost area that comes before a view in a chain. @param {Element} view @param {Element} node @param {Area[]} path */
function heldBy(view, node, path) {
  const inside = path.filter(area => lineage(area.element).slice(1).some(each => each === view));
  const waiting = inside.findIndex(area => viewAhead(node, area) === view);
  return inside[(waiting < 0 ? inside.length : waiting) - 1];
}

export class Views {
  /** @type {WeakMap<Element, number>} */
  #ids = new WeakMap();

  /** Those that .NET may scroll, by their ids, which are negative. @type {Map<number, View>} */
  #driven = new Map();
  #count = 0;
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  /** The axes that are taken from the browser under a press, and the views for its message. @param {Element} node @param {Area[]} path */
  engage(node, path) {
    const axes = path.map(area => area.config.chains ?? '').join('');
    const around = axes ? lineage(node) : [];
    const modal = around.findIndex(each => each.matches(':modal, [aria-modal=true]'));
    const scrollers = (axes ? scrollersOf(node) : []).slice(0, mostViews)
      .filter(each => (modal < 0 || around.slice(0, modal + 1).some(inner => inner === each)) && Math.max(...rangeOf(each, axes)) >= 1);

    // A browser snaps after each step that a script scrolls, so such a view stays its own.
    if (scrollers.some(each => getComputedStyle(each).scrollSnapType !== 'none')) return { axes: '', views: [] };
    return { axes, views: scrollers.map(element => this.#describe(element, axes, heldBy(element, node, path))) };
  }

  /** @param {number} id @param {number[]} offset */
  scrollTo(id, [x, y]) {
    const view = this.#driven.get(id);
    if (!view || view.aim === (view.aim = `${[x, y]}`)) return;
    const { element, axes, range } = view;
    const now = rangeOf(element, axes);
    if (!this.#session.pointers.contacts.size && Math.hypot(now[0] - range[0], now[1] - range[1]) > roundingPx) {
      this.#release(id);
      return this.#session.outbox.send({ type: 'view', id, range: now, isInterrupted: true });
    }
    element.scrollBy({ left: now[2] ? x - now[0] : 0, top: now[3] ? y - now[1] : 0, behavior: 'instant' });
    this.#measure(id, view);
  }

  /** Reports the views whose content has grown or shrunk under a pointer. */
  catchUp() {
    if (this.#session.pointers.contacts.size) this.#driven.forEach((view, id) => this.#measure(id, view));
  }

  /** Lets go of those that have left the page. */
  notice() {
    this.#driven.forEach(({ element }, id) => element.isConnected || this.#release(id));
  }

  forgetAll() {
    this.#driven.forEach((_, id) => this.#release(id));
  }

  /** @param {number} id @param {View} view */
  #measure(id, view) {
    const [before, range] = [view.range, view.range = rangeOf(view.element, view.axes)];
    if (Math.hypot(range[2] - before[2], range[3] - before[3]) < 1) return;
    this.#session.outbox.add({ type: 'view', id, range });
    this.#session.outbox.flushSoon();
  }

  /** @param {number} id */
  #release(id) {
    this.#driven.delete(id);
    this.#session.player.forget(id);
  }

  /** @param {Element} element @param {string} axes @param {Area | undefined} held */
  #describe(element, axes, held) {
    const [id, range] = [this.#ids.get(element) ?? -++this.#count, rangeOf(element, axes)];
    const [matrix, size] = new Ruler().matrixOf(element);
    const { overscrollBehaviorX, overscrollBehaviorY } = getComputedStyle(element);
    this.#ids.set(element, id);
    this.#driven.set(id, { element, axes, range, aim: `${range.slice(0, 2)}` });
    this.#session.player.findView(id, range.slice(0, 2));
    return {
      id, range,
      holds: held?.id,
      place: { id, size: size.map(round), scroll: [0, 0], matrix: numbers(matrix), rest: numbers(matrix), scrollers: [] },
      isContained: /contain|none/.test(range[3] ? overscrollBehaviorY : overscrollBehaviorX),
    };
  }
}
