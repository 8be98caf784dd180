// Reports the wheel, and a trackpad's pinch, where a recognizer takes them.

import { listener, originOf } from './dom.js';
import { sampleOf } from './samples.js';
import { roomsWithin, wayOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

const pixelsPerLine = 16;

// A browser reports a pinch as a wheel with Control, of this many pixels times the logarithm of its scale.
const pinchPx = -100;
const leastNotchPx = 40;

export class Wheel {
  #isControlDown = false;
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
    listener(area.owner, area.listening.signal)('wheel', e => this.#turn(area, e));
  }

  /** @param {Area} area @param {WheelEvent} e */
  #turn(area, e) {
    const { areas, outbox, survey } = this.#session;
    const [node, takes] = [originOf(e), area.config.wheel ?? ''];
    const unit = [1, pixelsPerLine, innerHeight][e.deltaMode];
    const [dx, dy] = (e.shiftKey && !e.deltaX ? [e.deltaY, 0] : [e.deltaX, e.deltaY]).map(delta => -delta * unit);
    const [way, path] = [wayOf(dx, dy), areas.pathOf(node)];
    if (e.defaultPrevented || !takes.includes(e.ctrlKey ? 'z' : 'xy'[way % 2]) || !path.includes(area)) return;
    const rooms = e.ctrlKey ? [] : roomsWithin(node, area.owner);
    if (rooms.some(room => room[way] >= 1)) return;
    e.preventDefault();

    // Scrolling a list to its end must not go on as a zoom of all around it.
    if (takes.includes('z') && rooms.some(room => room[(way + 2) % 4] >= 1)) return;
    survey.engage(path);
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
