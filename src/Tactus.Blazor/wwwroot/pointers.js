// Reports fingers, pens and the mouse, and keeps those that a gesture has won from the browser.

import { controlAt, isOnChrome, isOnText } from './controls.js';
import { lineageWithin, listener, originOf } from './dom.js';
import { areasUnder } from './hits.js';
import { indexPressed } from './items.js';
import { buttons, isHeld, kindOf, sampleOf } from './samples.js';
import { isOnIdleField } from './sheets.js';
import { guardTouches } from './touch.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

/**
 * @typedef {object} Contact A pointer that went down on an area.
 * @property {Area[]} path
 * @property {Element} node What it landed on.
 * @property {string} control
 * @property {PointerEvent} down
 * @property {PointerEvent} latest
 * @property {AbortController} listening
 * @property {string} [over] The areas under it, as .NET last heard of them.
 * @property {boolean} [isWanted] Whether the browser must not scroll with it, once it has shown its heading.
 * @property {boolean} drags Whether a recognizer may take it for a drag.
 * @property {boolean} leavesMenus Whether holding it still is left to the browser, though it may drag.
 * @property {string} habit Its kind and its button, as an area's `drags` has them.
 * @property {string} chains The axes along which .NET scrolls in the browser's place.
 * @property {boolean} [hasStarted] Whether it has been seen to pass slop.
 * @property {boolean} [hasDragged]
 * @property {Element} [captor] Set once a gesture has won it.
 */

const dragPx = 10;

/** @param {Contact} contact */
const hasMoved = ({ down, latest }) => Math.hypot(latest.clientX - down.clientX, latest.clientY - down.clientY) > dragPx;

/** Whether a pointer is kept from opening a menu or selecting a word. @param {Contact} contact */
const isKept = contact => contact.drags
  && Boolean(!contact.leavesMenus || kindOf(contact.down) === 'mouse' || contact.captor || contact.hasDragged);

export class Pointers {
  /** By pointer id. @type {Map<number, Contact>} */
  contacts = new Map();

  /** Whether .NET wants to hear of a pen wherever it hovers, to tell a palm from a finger. */
  reportsPens = false;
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
    on('pointercancel', e => this.#cancel(e, kindOf(e) === 'mouse' || this.contacts.get(e.pointerId)?.captor ? undefined : 'scrolled'));
    on('lostpointercapture', e => e.target === this.contacts.get(e.pointerId)?.captor && this.#cancel(e));
    on('pointerout', e => e.relatedTarget || e.pointerType === 'touch' || this.contacts.has(e.pointerId) || this.#hover(e, null));
    on('gotpointercapture', e => this.#yield(e));
    on('click', e => this.#click(e));
    on('auxclick', e => this.#click(e));
    on('contextmenu', e => this.#menu(e));
    on('blur', e => {
      if (e.target !== window) return;
      this.forgetAll();
      session.outbox.send({ type: 'reset' });
    });
    on('dragstart', e => [...this.contacts.values()].some(contact => contact.drags) && e.preventDefault());
    on('selectstart', e => [...this.contacts.values()].some(isKept) && e.preventDefault());

    // The middle button would start the browser's own scrolling.
    on('mousedown', e => e.button === 1 && [...this.contacts.values()].some(contact => contact.drags) && e.preventDefault());
  }

  forgetAll() {
    this.contacts.forEach((_, id) => this.#forget(id));
  }

  /** Reports what has come to be under a pointer that is still, as when the page scrolls. */
  catchUp() {
    for (const [id, contact] of this.contacts) {
      const over = this.#newlyUnder(contact);
      if (over) this.#session.outbox.add({ type: 'over', id, over });
    }
  }

  /** A gesture has won a pointer, which may have lifted meanwhile. @param {number} pointerId */
  take(pointerId) {
    const contact = this.contacts.get(pointerId);
    this.#swallowsClick ||= !contact && pointerId === this.#lastLift;
    if (!contact) return;
    contact.captor = contact.path[contact.path.length - 1].owner;
    if (contact.captor.isConnected) contact.captor.setPointerCapture(pointerId);
  }

  /** @param {string} phase @param {PointerEvent} e @param {object} [more] */
  #report(phase, e, more) {
    this.#session.alarm.note(e);
    this.#session.outbox.add({ ...sampleOf(phase, e), ...more });
    this.#session.outbox.flushSoon();
  }

  /** The areas under a pointer, if they are news. @param {Contact} contact */
  #newlyUnder(contact) {
    const { areas, survey } = this.#session;
    if (!survey.hasZones) return undefined;
    const over = areasUnder(areas, contact.latest.clientX, contact.latest.clientY).slice(0, 64).map(area => area.id);
    const isNews = `${over}` !== contact.over;
    contact.over = `${over}`;
    return isNews ? over : undefined;
  }

  /** @param {number} pointerId */
  #forget(pointerId) {
    this.contacts.get(pointerId)?.listening.abort();
    return this.contacts.delete(pointerId);
  }

  /** @param {PointerEvent} e @param {Element | null} node */
  #hover(e, node) {
    const watchers = this.#session.areas.pathOf(node).filter(area => area.config.hovers);
    this.#session.survey.place(watchers);
    if (watchers.length || this.#isHovering || (this.reportsPens && e.pointerType === 'pen')) {
      this.#report('hover', e, { target: watchers[0]?.id });
    }
    this.#isHovering = watchers.length > 0;
  }

  /** @param {PointerEvent} e */
  #down(e) {
    const { areas, outbox, player, survey } = this.#session;
    const node = originOf(e);
    const [path, button] = [areas.pathOf(node), buttons[e.button]];
    this.#swallowsClick = false;
    this.#forget(e.pointerId);
    if (path.length && button && !isOnChrome(node, e)) {
      const control = isOnIdleField(node, e) ? 'click' : controlAt(node, path[0].owner);
      const [habit, { axes, views }] = [`${kindOf(e)} ${button}`, this.#session.views.engage(node, path)];
      const draggers = path.map(area => area.config).filter(config => control !== 'drag' && config.drags?.includes(habit));
      const maySelect = habit === 'mouse primary' && control === 'none' && draggers.length > 0 && draggers.every(each => each.leavesText);
      const selects = maySelect && isOnText(node, e);
      const [drags, leavesMenus] = [draggers.length > 0 && !selects, draggers.every(each => each.leavesMenus)];
      const listening = new AbortController();
      const contact = { path, node, control, habit, drags, leavesMenus, chains: axes, down: e, latest: e, listening };

      // A press beside the text would have cleared the selection, had it been allowed to start another.
      if (maySelect && !selects) getSelection()?.removeAllRanges();
      if (drags || views.length) player.press(contact, [...path, ...views].map(each => each.id));
      survey.engage(path);
      this.contacts.set(e.pointerId, contact);
      for (const area of path.filter(each => each.config.hasItems)) {
        outbox.add({ type: 'hit', id: area.id, x: e.clientX, y: e.clientY, index: indexPressed(this.#session, area, node) });
      }

      // A finger's events stay with what it landed on, even once a render has taken that out of its area.
      guardTouches(this.#session, node, contact.listening.signal);
      this.#report('down', e, { button, target: path[0].id, control, selects, views, over: this.#newlyUnder(contact) });
    }
    outbox.flush();
  }

  /** @param {PointerEvent} e */
  #move(e) {
    const contact = this.contacts.get(e.pointerId);
    if (!contact) return e.pointerType === 'touch' || this.#hover(e, originOf(e));
    if (!e.buttons) return this.#cancel(e, 'inputLost');

    // While another button is held, the browser reports a release as a move.
    if (kindOf(e) === 'mouse' && !isHeld(contact.down.button, e)) {
      this.#up(e);
      return contact.captor?.releasePointerCapture(e.pointerId);
    }
    contact.latest = e;
    const points = e.getCoalescedEvents?.() ?? [];
    points.slice(0, -1).forEach(point => this.#report('move', point, { id: e.pointerId }));
    this.#report('move', e, { time: points.at(-1)?.timeStamp ?? e.timeStamp, over: this.#newlyUnder(contact) });
    this.#session.player.move(contact);

    // Under Blazor Server the verdict may come after the click.
    contact.hasDragged ||= contact.drags && hasMoved(contact);
  }

  /** @param {PointerEvent} e */
  #up(e) {
    const contact = this.contacts.get(e.pointerId);
    if (!contact) return;
    contact.latest = e;

    // A tap that has closed a row elsewhere is no gesture either.
    const { closing } = this.#session.rows;
    if (closing && !contact.path.includes(closing) && !contact.captor && !hasMoved(contact)) return this.#cancel(e);
    this.#session.survey.catchUp(true);
    this.#forget(e.pointerId);
    this.#lastLift = e.pointerId;
    this.#swallowsClick = Boolean(contact.captor || contact.hasDragged);
    this.#report('up', e);
    this.#session.player.move(contact);
    if (e.pointerType !== 'touch') this.#hover(e, document.elementFromPoint(e.clientX, e.clientY));
    this.#session.outbox.flush();
  }

  /** @param {PointerEvent} e @param {string} [cancelReason] */
  #cancel(e, cancelReason) {
    if (this.#forget(e.pointerId)) this.#session.outbox.send({ ...sampleOf('cancel', e), cancelReason });
  }

  /** A control that captures a pointer has a drag of its own. The browser itself captures a finger where it lands.
   * @param {PointerEvent} e */
  #yield(e) {
    const [contact, captor] = [this.contacts.get(e.pointerId), originOf(e)];
    if (!contact?.drags || contact.captor || contact.control === 'click' || (captor === contact.node && e.pointerType !== 'mouse')) return;
    if (lineageWithin(captor, contact.path[0].owner).length) this.#cancel(e);
  }

  /** A hold either drags or opens a menu, and after a menu it is no tap. @param {MouseEvent} e */
  #menu(e) {
    const held = [...this.contacts.values()].filter(({ down }) => down.pointerType !== 'mouse' || down.button === 2);
    if (held.some(isKept) || (this.#swallowsClick && e.button === 2)) e.preventDefault();
    else held.filter(({ down }) => down.button === 0).forEach(({ latest }) => this.#cancel(latest));
  }

  /** @param {MouseEvent} e */
  #click(e) {
    if (!this.#swallowsClick || !e.detail) return;
    this.#swallowsClick = false;
    e.preventDefault();
    e.stopImmediatePropagation();
  }
}
