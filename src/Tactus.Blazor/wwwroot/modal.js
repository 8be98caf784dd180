// Keeps modal sheets above the page in the order that .NET gives, and the focus, Escape and Back with the top one.

import { Back } from './back.js';
import { Change } from './changes.js';
import { Cover } from './cover.js';
import { lineage, listener, originOf } from './dom.js';
import { lockPage } from './page-lock.js';
import { TopLayer } from './top-layer.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

/** @param {Element | null | undefined} element */
const focus = element => (element instanceof HTMLElement || element instanceof SVGElement) && element.focus({ preventScroll: true });

export class Modals {
  /** @type {Map<Element, Cover>} */
  #covers = new Map();

  /** From the lowest up. @type {Cover[]} */
  #open = [];

  /** For each sheet, where the focus last came into it from. @type {WeakMap<Element, Element | null>} */
  #entries = new WeakMap();

  /** Where a popup may have come or gone since the last frame. @type {Set<Element>} */
  #changed = new Set();

  /** Each Escape that was left to a popup. @type {WeakSet<Event>} */
  #left = new WeakSet();

  /** @type {(() => void) | undefined} */
  #unlock;
  #layer = new TopLayer();
  #isSettling = false;
  #back;
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    this.#back = new Back(session.signal, () => this.#goBack());
    const on = listener(window, session.signal);
    on('focusin', e => this.#keepFocus(e));
    on('resize', () => this.#settle());
    on('keydown', e => {
      if (e.key === 'Tab') this.#open.at(-1)?.wrap(e);
      if (e.key === 'Escape' && !this.#left.has(e) && this.leavesDismissal()) this.#left.add(e);
    });
    for (const type of /** @type {const} */ (['animationend', 'transitionend'])) on(type, e => this.#lookAt([originOf(e)]));
  }

  /** The sheet that has the keys. */
  get top() {
    return this.#open.at(-1)?.element;
  }

  /** Whether a dismissal that the user is making now is for a popup above the top sheet. */
  leavesDismissal() {
    return this.#open.at(-1)?.popups.takeDismissal() ?? false;
  }

  /** Whether a key is for a popup, and not for the top sheet. @param {KeyboardEvent} e @param {Area} area */
  isForPopup(e, area) {
    return this.#left.has(e) && area.owner === this.top;
  }

  /** @param {Area} area @param {boolean} isInSight Whether it is a modal sheet of which something shows, or is about to. */
  show(area, isInSight) {
    if (isInSight === this.#covers.has(area.owner)) return;
    if (isInSight) this.#covers.set(area.owner, new Cover(area, element => this.#covers.has(element)));
    else this.#covers.delete(area.owner);

    // Not while drawing, since the app's handlers of the focus may change the page.
    queueMicrotask(() => this.#settle());
  }

  /** @param {Change} change */
  notice(change) {
    if (!this.#covers.size) return;
    const isMoved = [...this.#covers.keys()].some(sheet => !sheet.isConnected || change.isAround(sheet));
    if (isMoved) queueMicrotask(() => this.#settle());
    this.#lookAt(change.elements);
  }

  /** Looks for popups before the next paint. @param {Iterable<Element>} elements */
  #lookAt(elements) {
    if (!this.#open.length) return;
    if (!this.#changed.size) requestAnimationFrame(() => this.#findPopups());
    for (const element of elements) this.#changed.add(element);
  }

  #findPopups() {
    const change = new Change(this.#changed);
    this.#changed = new Set();
    this.#open.at(-1)?.popups.update(change);
    this.#arrange();
  }

  #arrange() {
    const layers = [...this.#covers.values()].sort((a, b) => a.level - b.level).flatMap(cover => cover.layers);
    this.#layer.arrange([...new Set(layers)]);
  }

  /** Brings the layers, the page, Back and the focus in line with the sheets. */
  #settle() {
    if (this.#isSettling) return;
    this.#isSettling = true;
    try {
      const [before, focused] = [this.#open, document.activeElement];
      this.#covers.forEach(cover => cover.read());
      const open = this.#open = [...this.#covers.values()].filter(cover => cover.isOpen).sort((a, b) => a.level - b.level);
      const [opened, closed] = [open.filter(cover => !before.includes(cover)), before.filter(cover => !open.includes(cover))];
      closed.forEach(cover => cover.close());
      opened.forEach(cover => cover.open(cover.element.contains(focused) ? this.#entries.get(cover.element) ?? null : focused));
      if (closed.length) open.at(-1)?.popups.update();
      this.#arrange();
      this.#lock(open.some(cover => cover.isOverWindow));
      if (opened.length) this.#back.listen();
      if (!open.length) this.#back.stop();
      if (opened.length || closed.length) this.#passFocus(closed);
    } finally {
      this.#isSettling = false;
    }
  }

  /** @param {boolean} isLocked */
  #lock(isLocked) {
    if (!isLocked) this.#unlock?.();
    this.#unlock = isLocked ? this.#unlock ?? lockPage() : undefined;
  }

  /** @param {Cover[]} closed From the lowest up. */
  #passFocus(closed) {
    const top = this.#open.at(-1);
    const isLost = () => document.activeElement === document.body || closed.some(cover => cover.element.contains(document.activeElement));
    for (const cover of closed) {
      // A sheet that was opened from one which has closed gives the focus back to where that one would have.
      this.#open.filter(heir => cover.element.contains(heir.opener)).forEach(heir => heir.opener = cover.opener);
      if (isLost() && (!top || top.holds(cover.opener))) focus(cover.opener);
    }
    if (top && (isLost() || !top.holds(document.activeElement))) focus(top.element);
  }

  /** @param {FocusEvent} e */
  #keepFocus({ target, relatedTarget }) {
    if (!(target instanceof Element) || this.#isSettling) return;
    const from = relatedTarget instanceof Element ? relatedTarget : null;
    const sheets = lineage(target).filter(each => each.matches('.tactus-sheet') && !each.contains(from));
    sheets.forEach(sheet => this.#entries.set(sheet, from));

    // An app focuses something in the same task as the render that opens or closes a sheet, before any observer has heard of that.
    const opening = sheets.filter(sheet => sheet.hasAttribute('data-tactus-level')).map(sheet => this.#session.areas.at(sheet));
    if (opening.includes(undefined)) return;
    opening.forEach(area => area && this.show(area, true));
    if (!this.#covers.size) return;
    this.#settle();
    const top = this.#open.at(-1);
    if (!top || top.holds(target)) return;
    this.#changed.add(target);
    this.#findPopups();
    if (top.holds(target)) return;

    // Once only, in case something else holds the focus as firmly.
    this.#isSettling = true;
    focus(top.element);
    this.#isSettling = false;
  }

  /** Few libraries hear Back, so their popups get the Escape that it stands for. */
  #goBack() {
    const top = this.#open.at(-1);
    if (!top) return;
    if (!this.leavesDismissal()) return this.#session.outbox.send({ type: 'key', key: 'Escape', id: top.id });
    const escape = new KeyboardEvent('keydown', { key: 'Escape', code: 'Escape', bubbles: true, cancelable: true, composed: true });
    this.#left.add(escape);
    document.activeElement?.dispatchEvent(escape);
  }
}
