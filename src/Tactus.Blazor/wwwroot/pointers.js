// Reports fingers, pens and the mouse, and keeps those that a gesture has won from the browser.

import { controlAt, isOnScrollbar } from './controls.js';
import { listener, originOf } from './dom.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

/**
 * @typedef {object} Contact A pointer that went down on an area.
 * @property {Area[]} path
 * @property {PointerEvent} down
 * @property {boolean} drags Whether a recognizer may take it for a drag.
 * @property {boolean} [hasDragged]
 * @property {Element} [captor] Set once a gesture has won it.
 */

const dragPx = 10;
const kinds = ['touch', 'pen', 'mouse'];
const buttons = ['primary', 'middle', 'secondary'];

/** The message for a pointer's or a wheel's event. @param {string} phase @param {MouseEvent & Partial<PointerEvent>} e */
export const sampleOf = (phase, e) => ({
  type: 'pointer', phase, time: e.timeStamp, id: e.pointerId ?? -1, x: e.clientX, y: e.clientY,
  kind: kinds.find(kind => kind === e.pointerType) ?? 'mouse',
  modifiers: +e.shiftKey | +e.ctrlKey << 1 | +e.altKey << 2 | +e.metaKey << 3,
  pressure: e.pointerType === 'pen' || (e.pressure && e.pressure !== 0.5) ? e.pressure : undefined,
});

export class Pointers {
  /** By pointer id. @type {Map<number, Contact>} */
  contacts = new Map();
  #session;
  #isHovering = false;
  #swallowsClick = false;
  #lastLift = NaN;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const on = listener(window, session.signal);
    on('pointerdown', e => this.#down(e));
    on('pointermove', e => this.#move(e));
    on('pointerup', e => this.#up(e));
    on('pointercancel', e => this.#cancel(e));
    on('lostpointercapture', e => e.target === this.contacts.get(e.pointerId)?.captor && this.#cancel(e));
    on('pointerout', e => e.relatedTarget || e.pointerType === 'touch' || this.contacts.has(e.pointerId) || this.#hover(e, null));
    on('click', e => this.#click(e));
    on('blur', e => {
      if (e.target !== window) return;
      this.contacts.clear();
      session.outbox.send({ type: 'reset' });
    });
    for (const type of /** @type {const} */ (['dragstart', 'selectstart', 'contextmenu'])) {
      on(type, e => {
        const isWanted = (/** @type {Contact} */ { drags, down }) => drags && (type !== 'contextmenu' || down.pointerType !== 'mouse');
        if ([...this.contacts.values()].some(isWanted)) e.preventDefault();
      });
    }
  }

  /** A gesture has won a pointer, which may have lifted meanwhile. @param {number} pointerId */
  take(pointerId) {
    const contact = this.contacts.get(pointerId);
    this.#swallowsClick ||= !contact && pointerId === this.#lastLift;
    if (!contact) return;
    contact.captor = contact.path[contact.path.length - 1].element;
    if (contact.captor.isConnected) contact.captor.setPointerCapture(pointerId);
  }

  /** @param {string} phase @param {PointerEvent} e @param {object} [more] */
  #report(phase, e, more) {
    this.#session.outbox.add({ ...sampleOf(phase, e), ...more });
    this.#session.outbox.flushSoon();
  }

  /** @param {PointerEvent} e */
  #zonesUnder(e) {
    const { areas, survey } = this.#session;
    if (![...survey.engaged].some(area => area.config.isZone)) return undefined;
    const under = document.elementsFromPoint(e.clientX, e.clientY).flatMap(element => areas.pathOf(element));
    return [...new Set(under)].slice(0, 64).map(area => area.id);
  }

  /** @param {PointerEvent} e @param {Element | null} node */
  #hover(e, node) {
    const watchers = this.#session.areas.pathOf(node).filter(area => area.config.hovers);
    watchers.forEach(area => this.#session.survey.place(area, false));
    if (watchers.length || this.#isHovering) this.#report('hover', e, { target: watchers[0]?.id });
    this.#isHovering = watchers.length > 0;
  }

  /** @param {PointerEvent} e */
  #down(e) {
    const { areas, outbox, survey } = this.#session;
    const node = originOf(e);
    const path = areas.pathOf(node);
    this.#swallowsClick = false;
    if (path.length && buttons[e.button] && !isOnScrollbar(node, e)) {
      const control = controlAt(node, path[0].element);
      survey.engage(path);
      this.contacts.set(e.pointerId, { path, down: e, drags: path.some(area => area.config.drags) && control !== 'drag' });
      this.#report('down', e, { button: buttons[e.button], target: path[0].id, control, over: this.#zonesUnder(e) });
    }
    outbox.flush();
  }

  /** @param {PointerEvent} e */
  #move(e) {
    const contact = this.contacts.get(e.pointerId);
    if (!contact) return e.pointerType === 'touch' || this.#hover(e, originOf(e));
    if (!e.buttons) return this.#cancel(e);
    const points = e.getCoalescedEvents?.() ?? [];
    points.slice(0, -1).forEach(point => this.#report('move', point, { id: e.pointerId }));
    this.#report('move', e, { time: points.at(-1)?.timeStamp ?? e.timeStamp, over: this.#zonesUnder(e) });

    // Under Blazor Server the verdict may come after the click.
    contact.hasDragged ||= contact.drags && Math.hypot(e.clientX - contact.down.clientX, e.clientY - contact.down.clientY) > dragPx;
  }

  /** @param {PointerEvent} e */
  #up(e) {
    const contact = this.contacts.get(e.pointerId);
    if (!contact) return;
    this.contacts.delete(e.pointerId);
    this.#lastLift = e.pointerId;
    this.#swallowsClick = Boolean(contact.captor || contact.hasDragged);
    this.#report('up', e, { over: this.#zonesUnder(e) });
    if (e.pointerType !== 'touch') this.#hover(e, document.elementFromPoint(e.clientX, e.clientY));
    this.#session.outbox.flush();
  }

  /** @param {PointerEvent} e */
  #cancel(e) {
    if (this.contacts.delete(e.pointerId)) this.#session.outbox.send(sampleOf('cancel', e));
  }

  /** @param {MouseEvent} e */
  #click(e) {
    if (!this.#swallowsClick || !e.detail) return;
    this.#swallowsClick = false;
    e.preventDefault();
    e.stopImmediatePropagation();
  }
}
