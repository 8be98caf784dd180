// Tells the areas that ask for it of scrolling around them.

import { offerToKeys } from './controls.js';
import { lineage, listener } from './dom.js';
import { roomOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Change } from './changes.js' */
/** @import { Session } from './tactus.js' */

const pageOf = () => document.scrollingElement ?? document.documentElement;

/** The nearest that scrolls upright, or would with more in it. @param {Area} area */
const viewOf = ({ element }) => lineage(element).find(each =>
  each !== document.body && each !== pageOf() && /auto|scroll/.test(getComputedStyle(each).overflowY)) ?? pageOf();

/** A browser counts what is too short to scroll as filling its view. @param {Element} view */
function filledOf(view) {
  if (view.scrollHeight > view.clientHeight) return view.scrollHeight;
  const content = new Range();
  content.selectNodeContents(view === pageOf() ? document.body : view);
  return Math.min(view.clientHeight, Math.round(content.getBoundingClientRect().height));
}

export class Scrolling {
  /** With what watches its size, and what it was last told. @type {Map<Area, { observer: ResizeObserver, told?: string }>} */
  #hearers = new Map();

  /** @type {Set<Area>} */
  #due = new Set();

  /** The number of .NET's latest request for each area's geometry. @type {WeakMap<Area, number>} */
  #requests = new WeakMap();
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const on = listener(window, session.signal);
    on('resize', () => this.#doubt(area => area.config.hears === 'Nearest'));
    on('scroll', ({ target }) => this.#doubt(area => target === document || lineage(area.element).some(each => each === target)));
  }

  /** @param {Area} area */
  configure(area) {
    this.forget(area);
    if (!area.config.hears) return;
    const observer = new ResizeObserver(() => this.#doubt(each => each === area));
    this.#hearers.set(area, { observer });
    if (area.config.hears === 'Nearest') [area.element, viewOf(area)].forEach(each => observer.observe(each));
  }

  /** @param {Area} area */
  forget(area) {
    this.#hearers.get(area)?.observer.disconnect();
    [this.#hearers, this.#due].forEach(each => each.delete(area));
  }

  /** Reports an area's view even if nothing has changed. @param {Area} area @param {number} request */
  measure(area, request) {
    this.#requests.set(area, request);
    this.#doubt(each => each === area);
  }

  /** @param {Change} change */
  notice(change) {
    this.#doubt(area => area.config.hears === 'Nearest' && change.isWithin(viewOf(area)));
  }

  catchUp() {
    for (const area of this.#due) {
      const [view, hearer] = [viewOf(area), this.#hearers.get(area)];
      const height = area.element.getClientRects().length ? view.clientHeight : 0;
      if (view === area.element) offerToKeys(view);
      const request = this.#requests.get(area);
      const message = { type: 'scrolled', id: area.id, top: roomOf(view)[1], height, contentHeight: filledOf(view), request };
      if (hearer && hearer.told !== (hearer.told = JSON.stringify(message))) this.#session.outbox.add(message);
    }
    this.#due.clear();
  }

  /** @param {(area: Area) => boolean} isConcerned */
  #doubt(isConcerned) {
    [...this.#hearers.keys()].filter(isConcerned).forEach(area => this.#due.add(area));
    if (this.#due.size) this.#session.outbox.flushSoon();
  }
}
