// Decides when .NET hears where an area is: all the time while it is in use, and otherwise when its layout changes.

import { Change } from './changes.js';
import { listener, originOf } from './dom.js';
import { Ruler, numbers, round } from './geometry.js';
import { isItem, measureItems } from './items.js';
import { isMarqueeShown } from './marquee.js';
import { contentOf, describe, measuredOf, surroundingsOf } from './places.js';

/** @import { Area } from './areas.js' */
/** @import { Message } from './outbox.js' */
/** @import { Extents } from './places.js' */
/** @import { Session } from './tactus.js' */

/**
 * @typedef {object} Told What .NET last heard of an area.
 * @property {string} [place]
 * @property {string} [layout] The part of that which matters at rest, and which scrolling and zooming leave alone.
 * @property {string} [items]
 * @property {string} [extent] Its sizes when its items were measured.
 * @property {unknown} [content]
 * @property {Element[]} [scrollers]
 */

const itemsPerMessage = 150;

/** @param {Message & { matrix: number[] }} message */
function layoutOf({ size, home, around, own, content, measured, isRightToLeft, matrix, view }) {
  const turn = new DOMMatrix(view ? [.../** @type {number[]} */ (view), 0, 0] : undefined).inverse().multiply(new DOMMatrix(matrix));
  return JSON.stringify([size, home, around, own, content, measured, isRightToLeft, numbers(turn).slice(0, 4).map(round)]);
}

export class Survey {
  /** The areas whose geometry a gesture is using. @type {Set<Area>} */
  #engaged = new Set();

  /** Those that must rest within limits, with what watches their sizes. @type {Map<Area, ResizeObserver>} */
  #watched = new Map();

  /** Those in or around which something has changed. @type {Set<Area>} */
  #stale = new Set();

  /** Viewports whose content is measured again once no gesture has to wait for that. @type {Set<Area>} */
  #outgrown = new Set();

  /** @type {WeakMap<Area, Told>} */
  #told = new WeakMap();

  /** @type {Extents} */
  #extents = new Map();
  #frame = 0;
  #isDue = false;
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    session.signal.addEventListener('abort', () => cancelAnimationFrame(this.#frame));

    // What was measured while the app animated it is somewhere else by the end.
    for (const type of /** @type {const} */ (['animationend', 'transitionend'])) {
      listener(window, session.signal)(type, e => isItem(originOf(e)) || this.notice(new Change(new Set([originOf(e)]))));
    }
  }

  /** Whether the latest gesture may be a drag and drop. */
  get hasZones() {
    return [...this.#engaged].some(area => area.config.isZone);
  }

  /** Reports the areas that some input may act on, and goes on doing so while it lasts. @param {Area[]} path */
  engage(path) {
    const { areas, isBusy } = this.#session;
    if (!isBusy) [this.#engaged, this.#extents].forEach(each => each.clear());
    const zones = path.some(area => area.config.isZone) ? [...areas.byId.values()].filter(area => area.config.isZone) : [];
    const ruler = new Ruler();
    for (const area of new Set([...path, ...zones])) {
      this.#engaged.add(area);
      this.#place(area, ruler, area.config.hasItems);
    }
    this.follow();
  }

  /** @param {Area[]} areas */
  place(areas) {
    const ruler = new Ruler();
    areas.forEach(area => this.#place(area, ruler));
  }

  /** No event tells of an ancestor's transform or of a shift in layout, so what is in use is looked at in each frame. */
  follow() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (!this.#session.isBusy) return;
      this.#isDue = true;
      this.#session.outbox.flush();
      this.follow();
    });
  }

  /** Reports what has changed since it last did. */
  catchUp(isDue = this.#isDue) {
    const [ruler, inUse] = [new Ruler(), this.#session.isBusy ? this.#engaged : new Set()];
    if (this.#stale.size) this.#extents.clear();
    if (!this.#session.isBusy) this.#outgrown.forEach(area => this.#outgrown.delete(area) && this.#stale.add(area));
    this.#stale.forEach(area => this.#place(area, ruler, true, !inUse.has(area)));
    if (isDue) inUse.forEach(area => this.#stale.has(area) || this.#place(area, ruler));
    if (isDue) this.#session.pointers.catchUp();
    this.#stale.clear();
    this.#isDue = false;
  }

  /** An area's options are new. @param {Area} area */
  configure(area) {
    const { config, element } = area;
    if (config.isZone && this.#session.isBusy && this.hasZones) {
      this.#engaged.add(area);
      this.doubt(area);
    }
    if (!config.isWatched) return;
    const observer = this.#watched.get(area) ?? new ResizeObserver(() => this.doubt(area));
    this.#watched.set(area, observer);
    observer.disconnect();
    const others = config.isViewport ? contentOf(area).children : config.moves ? Object.values(surroundingsOf(area)) : [];
    [element, ...others, ...measuredOf(area)].forEach(each => each && observer.observe(each));
  }

  /** @param {Change} change */
  notice(change) {
    for (const area of this.#watched.keys()) {
      if (area.config.isViewport && change.elements.has(contentOf(area))) this.configure(area);
      if (change.isAround(area.element) || (area.config.isViewport && change.isWithin(area.element))) this.doubt(area);
    }
    if (this.#session.isBusy) this.#engaged.forEach(area => area.config.hasItems && change.isWithin(area.element) && this.doubt(area));
  }

  /** Movers have moved, and with them the extent of a viewport's content and a marquee's items. @param {Change} change */
  noticeMoves(change) {
    const { areas, isBusy } = this.#session;
    change.holders.forEach(element => {
      const area = areas.at(element);
      if (area?.config.isViewport) this.#outgrown.add(area);
      if (area && isBusy && area.config.hasItems && isMarqueeShown(element)) this.doubt(area);
    });
    if (this.#outgrown.size) this.#session.outbox.flushSoon();
  }

  /** Has an area and what is in it measured again. @param {Area} area */
  doubt(area) {
    this.#stale.add(area);
    this.#session.outbox.flushSoon();
  }

  /** A batch is lost, and with it perhaps a report. */
  forgetAll() {
    this.#told = new WeakMap();
    this.#watched.forEach((_, area) => this.#stale.add(area));
  }

  /** @param {Area} area */
  forget(area) {
    this.#watched.get(area)?.disconnect();
    [this.#engaged, this.#watched, this.#stale, this.#outgrown].forEach(each => each.delete(area));
    this.#extents.forEach((_, element) => element.isConnected || this.#extents.delete(element));
  }

  /** @param {Area} area @param {number} index As .NET last heard of them. */
  scrollerOf(area, index) {
    return this.#told.get(area)?.scrollers?.[index];
  }

  /** @param {Area} area @param {Ruler} ruler */
  #place(area, ruler, isDeep = false, isAtRest = false) {
    const told = this.#told.get(area) ?? {};
    const { message, scrollers } = describe(this.#session, area, ruler, this.#extents, isDeep) ?? {};
    if (!message) return;
    this.#told.set(area, told);
    told.content = message.content = isDeep ? message.content : told.content;
    const [place, layout] = [JSON.stringify(message), layoutOf(message)];
    if (isAtRest ? layout !== told.layout : place !== told.place) {
      Object.assign(told, { place, layout, scrollers });
      this.#session.outbox.add(message);
    }
    const extent = `${message.size} ${area.element.scrollWidth} ${area.element.scrollHeight}`;
    if (area.config.hasItems && (isDeep || extent !== told.extent)) this.#placeItems(area, ruler, Object.assign(told, { extent }));
  }

  /** @param {Area} area @param {Ruler} ruler @param {Told} told */
  #placeItems(area, ruler, told) {
    const { first, boxes } = measureItems(this.#session, area, ruler);
    const items = `${first} ${boxes}`;
    for (let from = 0; items !== told.items && (from === 0 || from < boxes.length); from += itemsPerMessage) {
      const part = boxes.slice(from, from + itemsPerMessage);
      this.#session.outbox.add({ type: 'items', id: area.id, first, from, boxes: part, hasMore: from + part.length < boxes.length });
    }
    told.items = items;
  }
}
