// What a sheet does to the page that it lies over, and for the fields in it.

import { offerToKeys } from './controls.js';
import { lineage, lineageWithin, listener, originOf, roles, watchLayout } from './dom.js';
import { Ruler } from './geometry.js';
import { roomsWithin, wayOf } from './scrollers.js';
import { darkSurfaceOf } from './surface.js';

/** @import { Area } from './areas.js' */
/** @import { Change } from './changes.js' */
/** @import { Styled } from './dom.js' */
/** @import { Session } from './tactus.js' */

const pageShare = 0.875;

const fields = `textarea, [contenteditable]:not([contenteditable=false]), ${roles('textbox searchbox spinbutton')},
  input:not([type=range], [type=checkbox], [type=radio], [type=button], [type=submit], [type=reset])`;

/** @param {Element} sheet @param {string} name */
const partOf = (sheet, name) => /** @type {Styled | null} */ (sheet.querySelector(`:scope > .tactus-sheet-${name}`));

/** The element that has the focus, even within a shadow root. */
function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/**
 * Whether a finger or a pen lands on a field in a sheet that is not being edited. A form may be nothing but fields, so there a
 * stroke moves the sheet, and only a tap is the field's. A mouse selects text.
 * @param {Element} node @param {PointerEvent} e
 */
export function isOnIdleField(node, e) {
  const sheet = e.pointerType === 'mouse' ? undefined : lineage(node).find(each => each.matches('.tactus-sheet'));
  const field = sheet && lineageWithin(node, sheet).find(each => each.matches(fields));
  return field !== undefined && !lineage(focused()).includes(field);
}

export class Sheets {
  /** Those of which something shows, each with what ends the watch on it. @type {Map<Area, AbortController>} */
  #inSight = new Map();
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const recolour = () => this.#inSight.forEach((_, area) => this.#dress(area));
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', recolour, { signal: session.signal });
    listener(window, session.signal)('transitionend', e => /color$/.test(e.propertyName) && recolour());
  }

  /** @param {Area} area A sheet, or its panel. */
  attach(area) {
    const on = listener(area.owner, area.listening.signal);

    // The panel is attached last, and its recognizers must hear the wheel first.
    if (area.isPart) return on('wheel', e => holdWheel(area.owner, e));
    let isPopupsPress = false;
    on('pointerdown', e => isPopupsPress = originOf(e) === partOf(area.owner, 'scrim') && this.#session.modals.leavesDismissal());
    on('click', e => {
      if (originOf(e) === partOf(area.owner, 'scrim') && !isPopupsPress) this.#dismiss(area);
      if (originOf(e) === partOf(area.owner, 'edge')) passClick(area.owner, e);
      isPopupsPress = false;
    });
    on('keydown', e => e.key === 'Escape' ? this.#keepEscape(area, e) : scrollByKey(area.owner, e));

    // A frame later, once the browser has scrolled to it.
    on('focusin', () => requestAnimationFrame(() => focused()?.matches(':focus-visible') && this.#reveal(area)));
  }

  /** @param {Area} area @param {boolean} isInSight */
  show(area, isInSight) {
    // A sheet that leaves the page under a finger is drawn once more.
    isInSight &&= !area.listening.signal.aborted;
    this.#session.modals.show(area, isInSight && partOf(area.owner, 'scrim') !== null);
    if (isInSight === this.#inSight.has(area)) return;
    this.#inSight.get(area)?.abort();
    this.#inSight.delete(area);
    if (!isInSight) return;
    const [watch, view] = [new AbortController(), partOf(area.owner, 'panel')?.firstElementChild];
    this.#inSight.set(area, watch);
    this.#dress(area);
    this.#watchRoom(area, watch.signal);
    if (view) watchLayout(view, watch.signal, () => offerToKeys(view));
  }

  /** The page may have changed its theme, by a class or by a style sheet. @param {Change} change */
  notice(change) {
    if (!this.#inSight.size) return;
    const isRestyled = [...change.elements].some(each => each.matches('head, style, link'));
    this.#inSight.forEach((_, area) => (isRestyled || change.isAround(area.owner)) && this.#dress(area));
  }

  /** Tells the style sheet what it cannot find out for itself. @param {Area} area */
  #dress({ owner }) {
    owner.toggleAttribute('data-tactus-window', getComputedStyle(owner).position === 'fixed');
    const panel = partOf(owner, 'panel');
    panel?.style.setProperty('--tactus-dark-surface', darkSurfaceOf(panel) ?? 'Canvas');
  }

  /** Keeps the field that is being edited in sight as a keyboard takes the room: first the sheet's, and then the panel's.
   * @param {Area} area @param {AbortSignal} signal */
  #watchRoom(area, signal) {
    /** @type {Map<Element, number>} */
    const heights = new Map();
    const observer = new ResizeObserver(entries => {
      const hasShrunk = entries.some(({ target, contentRect }) => contentRect.height < (heights.get(target) ?? Infinity));
      entries.forEach(({ target, contentRect }) => heights.set(target, contentRect.height));
      const field = focused();
      if (!hasShrunk || !field?.matches(fields) || !this.#isFocused(area)) return;
      if (area.owner.hasAttribute('data-tactus-window')) field.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      this.#reveal(area);
    });
    [area.owner, partOf(area.owner, 'panel')].forEach(each => each && observer.observe(each));
    signal.addEventListener('abort', () => observer.disconnect());
  }

  /** Whether the focus is in a sheet's own content, and not in a sheet within that. @param {Area} area */
  #isFocused({ owner }) {
    return focused() !== owner && lineage(focused()).find(each => each.matches('.tactus-sheet')) === owner;
  }

  /** Asks for a detent at which what has the focus shows. @param {Area} area */
  #reveal(area) {
    const [{ outbox, survey }, ruler, panel, element] = [this.#session, new Ruler(), partOf(area.owner, 'panel'), focused()];
    if (!panel || !element || !this.#isFocused(area)) return;
    survey.place([area]);
    outbox.send({ type: 'reveal', id: area.id, box: ruler.boxIn(ruler.matrixOf(panel)[0].inverse(), element) });
  }

  /** @param {Area} area */
  #dismiss({ id }) {
    this.#session.outbox.send({ type: 'key', key: 'Escape', id });
  }

  /** The dialog that a modal sheet is written in lies behind it, and must not close with it. @param {Area} area @param {KeyboardEvent} e */
  #keepEscape(area, e) {
    const { modals } = this.#session;
    const dialog = area.owner.parentElement?.closest(`:is([aria-modal=true], ${roles('dialog alertdialog')}):not(.tactus-sheet)`);
    if (!dialog || modals.top !== area.owner || e.isComposing) return;
    e.stopPropagation();
    if (e.defaultPrevented || modals.isForPopup(e, area)) return;
    e.preventDefault();
    this.#dismiss(area);
  }
}

/** The strip that waits for an edge pan lies over whatever the page has there, such as the button that opens the drawer.
 * @param {Element} sheet @param {MouseEvent} e */
function passClick(sheet, e) {
  e.stopPropagation();
  document.elementsFromPoint(e.clientX, e.clientY).find(each => !sheet.contains(each))?.dispatchEvent(new MouseEvent('click', e));
}

/** While the focus is on the sheet itself, a browser would scroll what is around it. @param {Element} sheet @param {KeyboardEvent} e */
function scrollByKey(sheet, e) {
  const pages = { PageUp: -1, PageDown: 1, ' ': e.shiftKey ? -1 : 1, Home: -1e6, End: 1e6 }[e.key];
  const view = sheet.querySelector('.tactus-sheet-view');
  if (e.target !== sheet || !pages || !view) return;
  e.preventDefault();
  view.scrollBy({ top: pages * pageShare * view.clientHeight });
}

/** Keeps the wheel from what lies behind a modal sheet, also where the page is not locked. @param {Element} sheet @param {WheelEvent} e */
function holdWheel(sheet, e) {
  const way = e.shiftKey && !e.deltaX ? wayOf(-e.deltaY, 0) : wayOf(-e.deltaX, -e.deltaY);
  if (sheet.hasAttribute('aria-modal') && !e.ctrlKey && !roomsWithin(originOf(e), sheet).some(room => room[way] >= 1)) e.preventDefault();
}
