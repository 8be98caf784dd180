// Reports the wheel, and a trackpad's pinch, where a recognizer takes them.

import { listener, originOf } from './dom.js';
import { sampleOf } from './samples.js';
import { roomsAhead, wayBits, wayOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

/** @typedef {MouseEvent & { scale: number }} GestureEvent Its scale counts from the gesture's start. */

const pixelsPerLine = 16;

// A browser reports a pinch as a wheel with Control, of this many pixels times the logarithm of its scale.
const pinchPx = -100;
const leastNotchPx = 40;
const largestPinch = 256;
const pauseMs = 300;

export class Wheel {
  #isControlDown = false;
  #gestureScale = 1;
  #scrolledAt = -Infinity;
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const on = listener(window, session.signal);
    for (const type of /** @type {const} */ (['keydown', 'keyup', 'pointermove'])) on(type, e => this.#isControlDown = e.ctrlKey);
    on('blur', e => this.#isControlDown &&= e.target !== window);
  }

  /** Not on the window, so that the rest of the page scrolls without waiting for a script. @param {Area} area */
  listenIn(area) {
    const { owner, listening: { signal } } = area;
    listener(owner, signal)('wheel', e => this.#turn(area, e));
    for (const type of ['gesturestart', 'gesturechange', 'gestureend']) {
      owner.addEventListener(type, e => this.#gesture(area, /** @type {GestureEvent} */ (e)), { passive: false, signal });
    }
  }

  /** Safari reports a trackpad's pinch this way, and fingers on its screen both this way and as pointers.
   * @param {Area} area @param {GestureEvent} e */
  #gesture(area, e) {
    const { alarm, areas, outbox, pointers, survey } = this.#session;
    const path = areas.pathOf(originOf(e));
    if (e.defaultPrevented || !area.config.wheel?.includes('z') || !path.includes(area)) return;
    e.preventDefault();
    const scale = e.scale / this.#gestureScale;
    this.#gestureScale = e.type === 'gesturechange' ? e.scale : 1;
    if (e.type !== 'gesturechange' || pointers.contacts.size || !(scale > 1 / largestPinch && scale < largestPinch)) return;
    survey.engage(path);
    alarm.note(e);
    outbox.add({ ...sampleOf('magnify', e), target: path[0].id, scale, modifiers: 0 });
    outbox.flushSoon();
  }

  /** @param {Area} area @param {WheelEvent} e */
  #turn(area, e) {
    const { areas, outbox, survey } = this.#session;
    const [node, takes] = [originOf(e), area.config.wheel ?? ''];
    const unit = [1, pixelsPerLine, innerHeight][e.deltaMode];
    const [dx, dy] = (e.shiftKey && !e.deltaX ? [e.deltaY, 0] : [e.deltaX, e.deltaY]).map(delta => -delta * unit);
    const [way, path] = [wayOf(dx, dy), areas.pathOf(node)];
    if (e.defaultPrevented || !takes.includes(e.ctrlKey ? 'z' : 'xy'[way % 2]) || !path.includes(area)) return;
    if (!e.ctrlKey && !((area.config.ways?.[1] ?? ~0) & wayBits[way])) return;
    const rooms = e.ctrlKey ? [] : roomsAhead(node, area);
    const scrolls = rooms.some(room => room[way] >= 1);

    // A wheel that overshoots the top of a list is not meant to refresh it.
    if (area.config.followsScrolling && (scrolls || e.timeStamp - this.#scrolledAt < pauseMs)) return void (this.#scrolledAt = e.timeStamp);
    if (scrolls) return;
    e.preventDefault();

    // Scrolling a list to its end must not go on as a zoom of all around it.
    if (takes.includes('z') && rooms.some(room => room[(way + 2) % 4] >= 1)) return;
    survey.engage(path);
    this.#session.alarm.note(e);
    outbox.add(this.#isPinch(e)
      ? { ...sampleOf('magnify', e), target: path[0].id, scale: Math.exp(e.deltaY / pinchPx), modifiers: 0 }
      : { ...sampleOf('scroll', e), target: path[0].id, dx, dy });
    outbox.flushSoon();
  }

  /** Control may have gone down while another window had the keys, so what looks like a notch counts as one. @param {WheelEvent} e */
  #isPinch({ ctrlKey, deltaMode, deltaY }) {
    const size = Math.abs(deltaY);
    return ctrlKey && !this.#isControlDown && !deltaMode && size < (Number.isInteger(size) ? leastNotchPx : -2 * pinchPx);
  }
}
