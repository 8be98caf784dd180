// Draws figures. Under Blazor Server it does so ahead of .NET, by the plans that .NET has sent, and glides wherever they turn out wrong.

import { Change } from './changes.js';
import { Figure } from './figure.js';
import { painters } from './painters.js';
import { play } from './plans.js';
import { kindOf } from './samples.js';
import { roomsAhead, wayBits, wayOf } from './scrollers.js';

/** @import { Area } from './areas.js' */
/** @import { Film } from './figure.js' */
/** @import { Plan } from './plans.js' */
/** @import { Contact } from './pointers.js' */
/** @import { Session } from './tactus.js' */

/** How a drag would start: its plan, the ways in which it does, and the slop for a finger, a mouse and a pen.
 * @typedef {{ plan: Plan, ways: number, slops: number[] }} Start */

/** All that plans need of a contact, which holds on to elements. @typedef {{ id: number, time: number, at: number[] }} Press */

// A plan may name a pointer that has lifted since.
const mostPresses = 32;

export class Player {
  /** @type {Map<number, Figure>} */
  #figures = new Map();

  /** Those that are to be drawn at the next chance. @type {Set<Figure>} */
  #due = new Set();

  /** @type {Plan[]} */
  #plans = [];

  /** @type {WeakMap<Area, Start | undefined>} */
  #starts = new WeakMap();

  /** A drag that .NET has yet to hear of. @type {{ plan: Plan, poses: Map<number, number[]> } | undefined} */
  #early;

  /** @type {Press[]} */
  #presses = [];
  #reducedMotion = matchMedia('(prefers-reduced-motion)');
  #drawnAt = 0;
  #frame = 0;
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    session.signal.addEventListener('abort', () => cancelAnimationFrame(this.#frame));
  }

  /** @param {Area} area @param {number} key @param {string} kind @param {number[]} pose @param {Film} [film] */
  pose(area, key, kind, pose, film) {
    const figure = this.#figures.get(key) ?? new Figure(key, kind, area);
    this.#figures.set(key, figure);
    figure.take(pose, film, performance.now());
    this.#due.add(figure);
  }

  /** A view is where the user has scrolled it, unless it is being moved from here. @param {number} key @param {number[]} offset */
  findView(key, offset) {
    const figure = this.#figures.get(key);
    if (figure && !figure.isFlying && !this.#followed().has(figure)) figure.rest(offset);
  }

  /** @param {Plan[]} plans */
  follow(plans) {
    this.#plans = plans;
  }

  /** @param {Area} area @param {Plan} [plan] @param {number} ways @param {number[]} slops */
  prepare(area, plan, ways = 0, slops = []) {
    this.#starts.set(area, plan && { plan, ways, slops });
  }

  /** Makes a change to poses or plans, and draws what comes of it. @param {() => void} change */
  revise(change) {
    this.#session.changes.catchUp();
    const before = this.#followed();
    change();
    const [after, now] = [this.#followed(), performance.now()];
    for (const figure of new Set([...before.keys(), ...after.keys(), ...[...this.#due].filter(each => each.isResumed)])) {
      if (!this.#reducedMotion.matches) figure.glide(before.get(figure) ?? figure.aim, after.get(figure) ?? figure.poseAt(now), now);
      figure.isResumed = false;
      this.#due.add(figure);
    }
    this.#draw(after);
  }

  /** The connection is lost, so nothing follows any longer. */
  forgetPlans() {
    this.revise(() => [this.#plans, this.#early] = [[], undefined]);
  }

  /** @param {number} key */
  forget(key) {
    const figure = this.#figures.get(key);
    if (figure) this.#due.delete(figure);
    this.#figures.delete(key);
  }

  /** Stops what a press lands on, and has .NET take it back to there. @param {Contact} contact @param {number[]} keys */
  press({ down }, keys) {
    this.#presses.unshift({ id: down.pointerId, time: down.timeStamp, at: [down.clientX, down.clientY] });
    this.#presses.splice(mostPresses);
    for (const key of keys) {
      const caught = this.#figures.get(key)?.stop(this.#drawnAt);
      if (caught) this.#session.outbox.add({ type: 'caught', key, ...caught });
    }
  }

  /** @param {Contact} contact One that has moved or lifted, and been reported. */
  move(contact) {
    const { down, latest, hasStarted, listening } = contact;
    Object.assign(this.#pressOf([down.pointerId, down.timeStamp]) ?? {}, { at: [latest.clientX, latest.clientY] });
    if (!hasStarted && !listening.signal.aborted) this.#start(contact);
    if (this.#plans.length || this.#early) this.#draw();
  }

  /** Draws again what a render may have wiped or added to. @param {Change} change */
  notice(change) {
    for (const figure of [...change.holders].flatMap(element => this.#figures.get(this.#session.areas.at(element)?.id ?? NaN) ?? [])) {
      const stamp = figure.area.owner.getAttribute('data-tactus-offset');

      // An offset that comes with a render is shown in the same frame as the rest of it.
      if (stamp && stamp !== figure.stamp) {
        this.#plans = this.#plans.filter(plan => !keysOf(plan).includes(figure.key) || this.#isHeld(plan));
        if (!this.#followed().has(figure)) figure.rest(stamp.split(' ', 2).map(Number));
      } else if (figure.kind === 'offset') {
        continue;
      }
      figure.stamp = stamp;
      if (figure.kind !== 'marquee') this.#paint(figure, this.#followed(), this.#drawnAt);
    }
  }

  /** @param {Contact} contact */
  #start(contact) {
    const { down, latest, node, path, habit } = contact;
    const [dx, dy] = [latest.clientX - down.clientX, latest.clientY - down.clientY];
    const [way, { outbox, pointers }] = [wayOf(dx, dy), this.#session];
    const area = path.find(each => each.config.drags?.includes(habit) && (each.config.ways?.[0] ?? ~0) & wayBits[way]);
    const start = area && this.#starts.get(area);
    if (!start || Math.hypot(dx, dy) <= start.slops[['touch', 'mouse', 'pen'].indexOf(kindOf(down))]) return;
    contact.hasStarted = true;
    const figures = keysOf(start.plan).flatMap(key => this.#figures.get(key) ?? []);
    if (!contact.drags || pointers.contacts.size > 1 || !(start.ways & wayBits[way]) || this.#plans.length
      || figures.some(figure => figure.isFlying) || roomsAhead(node, area).some(room => room[way] >= 1)) return;
    const early = this.#early = {
      plan: { ...start.plan, pointers: [[down.pointerId, down.timeStamp, down.clientX, down.clientY]] },
      poses: new Map(figures.map(figure => [figure.key, figure.truth])),
    };

    // By then a plan has taken its place, or the engine has decided otherwise.
    outbox.whenHeard(() => this.#early === early && this.revise(() => this.#early = undefined));
  }

  /** @param {number[]} pointer As a plan names it. */
  #pressOf([id, time]) {
    return this.#presses.find(press => press.id === id && press.time === time);
  }

  /** @param {Plan} plan */
  #isHeld({ pointers }) {
    return pointers.some(([id, time]) => this.#session.pointers.contacts.get(id)?.down.timeStamp === time);
  }

  /** The poses of all that pointers pull. */
  #followed() {
    /** @type {Map<Figure, number[]>} */
    const poses = new Map();
    const early = this.#early;
    for (const plan of early ? [early.plan, ...this.#plans] : this.#plans) {
      const from = plan.pointers.map(pointer => pointer.slice(2));
      const to = plan.pointers.map((pointer, index) => this.#pressOf(pointer)?.at ?? from[index]);
      play(plan, from, to, key => plan === early?.plan ? early.poses.get(key) : this.#figures.get(key)?.truth).forEach((pose, key) => {
        const figure = this.#figures.get(key);
        if (figure && (plan === early?.plan || !figure.isFlying)) poses.set(figure, pose);
      });
    }
    return poses;
  }

  #draw(followed = this.#followed()) {
    const { changes, layer, survey } = this.#session;
    const figures = [...new Set([...this.#due, ...followed.keys()])];
    if (!figures.length) return;
    const now = this.#drawnAt = performance.now();
    changes.ignore(() => {
      figures.forEach(figure => this.#paint(figure, followed, now));
      layer.commit();
    });
    const moved = figures.filter(figure => figure.kind === 'offset').map(figure => figure.area.element);
    if (moved.length) survey.noticeMoves(new Change(new Set(moved)));
    this.#due = new Set(figures.filter(figure => figure.needsFrames && this.#figures.get(figure.key) === figure));
    if (!this.#due.size) return;
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  /** @param {Figure} figure @param {Map<Figure, number[]>} followed @param {number} now */
  #paint(figure, followed, now) {
    const own = figure.poseAt(now);
    figure.aim = followed.get(figure) ?? own;
    painters[figure.kind](this.#session, figure, figure.shownAt(figure.aim, now));
  }
}

/** @param {Plan} plan */
const keysOf = plan => plan.followers.flatMap(follower => follower.moves.map(([key]) => key));
