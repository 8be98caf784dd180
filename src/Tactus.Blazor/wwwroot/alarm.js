// Tells .NET when a deadline has come by the clock of the page's own events, in line with them.

/** @import { Session } from './tactus.js' */

export class Alarm {
  /** How far the page's clock was past the latest event's stamp as that was handled. What follows it may be as late. */
  #lateness = 0;
  #timer = 0;
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    session.signal.addEventListener('abort', () => this.set(null));
  }

  /** @param {Event} e One that is being reported. */
  note(e) {
    this.#lateness = performance.now() - e.timeStamp;
  }

  /** @param {number | null} time */
  set(time) {
    clearTimeout(this.#timer);
    if (time === null) return;
    const left = () => time + this.#lateness - performance.now();
    this.#timer = setTimeout(() => left() > 0 ? this.set(time) : this.#session.outbox.send({ type: 'time', time }), Math.min(left(), 1e9));
  }
}
