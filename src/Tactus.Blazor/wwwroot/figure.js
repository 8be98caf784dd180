// One thing that is drawn from a pose: where .NET has it, the flight that it is on, and what it has yet to make up for.

/** @import { Area } from './areas.js' */

/** A flight: its number, the time between its frames, whether a press stops it, and its poses.
 * @typedef {[number, number, boolean, number[][]]} Film */

const glideMs = 120;

// A smaller difference is rounding.
const leastGap = 1e-4;

export class Figure {
  /** What .NET last said; or in flight, where that ends. @type {number[]} */
  truth = [];

  /** Where it was last to be shown, before any glide. @type {number[]} */
  aim = [];

  /** Whether it was stopped by a press, and has since heard how things go on. */
  isResumed = false;

  /** @type {{ film: Film, start: number, stoppedAfter?: number } | undefined} */
  #flight;

  /** @type {{ by: number[], start: number } | undefined} */
  #gap;

  /** @param {number} key @param {string} kind @param {Area} area */
  constructor(key, kind, area) {
    this.key = key;
    this.kind = kind;
    this.area = area;

    /** The offset that the latest render came with. */
    this.stamp = area?.owner.getAttribute('data-tactus-offset');
  }

  get isFlying() {
    return this.#flight !== undefined;
  }

  /** Whether it changes with time alone. */
  get needsFrames() {
    return this.#gap !== undefined || (this.isFlying && this.#flight?.stoppedAfter === undefined);
  }

  /** @param {number[]} pose @param {Film | undefined} film @param {number} now */
  take(pose, film, now) {
    this.isResumed = this.#flight?.stoppedAfter !== undefined;

    // The word that a flight is over may come a moment before its last frame.
    const playsOn = !film && !this.isResumed && this.truth.every((each, index) => Math.abs(each - pose[index]) < leastGap);
    if (!playsOn) this.#flight = film && { film, start: now };
    if (pose.length !== this.truth.length) this.rest(pose);
    this.#flight ??= film && { film, start: now };
    this.truth = pose;
  }

  /** Is there at once. @param {number[]} pose */
  rest(pose) {
    this.truth = this.aim = pose;
    this.#flight = this.#gap = undefined;
  }

  /** Stops its flight where it was last drawn, if a press catches it, and says where that is. @param {number} drawnAt */
  stop(drawnAt) {
    const flight = this.#flight;
    if (!flight?.film[2] || flight.stoppedAfter !== undefined) return undefined;
    flight.stoppedAfter = Math.max(0, drawnAt - flight.start);
    return { film: flight.film[0], played: flight.stoppedAfter };
  }

  /** Its pose when no pointer pulls it. @param {number} now */
  poseAt(now) {
    if (!this.#flight) return this.truth;
    const { film: [, stepMs, , frames], start, stoppedAfter } = this.#flight;
    const at = (stoppedAfter ?? Math.max(0, now - start)) / stepMs;
    const [from, to] = [frames[Math.floor(at)], frames[Math.floor(at) + 1]];
    if (to) return from.map((each, index) => each + (to[index] - each) * (at % 1));
    this.#flight = undefined;
    return this.truth;
  }

  /** Its aim has leapt, which is not to be seen. @param {number[]} from @param {number[]} to @param {number} now */
  glide(from, to, now) {
    if (from.length !== to.length || from.every((each, index) => Math.abs(each - to[index]) < leastGap)) return;
    this.#gap = { by: this.shownAt(from, now).map((each, index) => each - to[index]), start: now };
  }

  /** @param {number[]} aim @param {number} now */
  shownAt(aim, now) {
    if (this.#gap && now - this.#gap.start >= glideMs) this.#gap = undefined;
    const gap = this.#gap;
    return gap ? aim.map((each, index) => each + gap.by[index] * (1 - (now - gap.start) / glideMs) ** 2) : aim;
  }
}
