// What Tactus adds to elements of the app's: an offset, and what the browser may do with a press.
// It composes with the app's own styles, outlasts a render that rewrites them, and leaves them as it found them.

import { finishTransition, lineage, listener } from './dom.js';

/** @import { Change, Changes } from './changes.js' */
/** @import { Styled } from './dom.js' */

/** The touch actions that a value of `touch-action` allows. @param {string} value */
export const actionsOf = value => /^(|auto|manipulation)$/.test(value) ? ['pan-x', 'pan-y', 'pinch-zoom'] : value.split(' ');

/** @param {string} one @param {string} other */
const leftByBoth = (one, other) => !other ? one : one === 'auto' ? other
  : actionsOf(one).filter(action => actionsOf(other).includes(action)).join(' ') || 'none';

/** What is added to one element. */
class Coat {
  offset = [0, 0];

  /** @type {string[]} */
  touchActions = [];
  blocksSelection = false;
  blocksMenus = false;

  /** Set for good once the app is seen to have a use for the element's transform. */
  isShared = false;

  /** By property, the inline value that was found and the one that was left. @type {Map<string, { theirs: string[], ours: string }>} */
  #written = new Map();

  /** @type {Animation | undefined} */
  #addition;
  #ownTouchAction = 'auto';
  #element;

  /** @param {Styled} element */
  constructor(element) {
    this.#element = element;
  }

  get isMoved() {
    return this.offset.some(Boolean);
  }

  get holdsTransform() {
    return this.#written.has('transform');
  }

  /** Takes off what is inline, unless the app has replaced it. */
  strip() {
    [...this.#written.keys()].forEach(name => this.#write(name, ''));
  }

  /** Reads the app's styles, with nothing in their way. @param {boolean} heldTransform */
  read(heldTransform) {
    const style = getComputedStyle(this.#element);
    const glides = /all|transform/.test(style.transitionProperty) && /[1-9]/.test(style.transitionDuration);
    this.#ownTouchAction = style.touchAction;
    this.isShared ||= glides || style.animationName !== 'none' || this.#element.hasAttribute('transform')
      || [style.transform, style.scale, style.rotate].some(value => value && value !== 'none');
    if (glides && heldTransform) finishTransition(this.#element, 'transform');
  }

  paint() {
    this.#write('touch-action', this.touchActions.some(Boolean) ? [this.#ownTouchAction, ...this.touchActions].reduce(leftByBoth) : '');
    if (CSS.supports('-webkit-touch-callout', 'none')) this.#write('-webkit-touch-callout', this.blocksMenus ? 'none' : '');
    this.#write('userSelect' in this.#element.style ? 'user-select' : '-webkit-user-select', this.blocksSelection ? 'none' : '');
    this.paintOffset();
  }

  // An animation that adds to `translate` is the one way to move something on top of whatever else transforms it.
  paintOffset() {
    const [x, y] = this.offset;
    this.#write('transform', this.isMoved && !this.isShared ? `translate(${x}px, ${y}px)` : '');
    if (this.isMoved && this.isShared) {
      this.#addition ??= this.#element.animate(null, { composite: 'add', fill: 'forwards' });
      this.#addition.persist();
      /** @type {KeyframeEffect} */ (this.#addition.effect).setKeyframes({ translate: `${x}px ${y}px` });
    } else {
      this.#addition?.cancel();
      this.#addition = undefined;
    }
  }

  /** @param {string} name @param {string} value */
  #write(name, value) {
    const [{ style }, written] = [this.#element, this.#written.get(name)];
    if (!written && !value) return;
    const found = [style.getPropertyValue(name), style.getPropertyPriority(name)];
    const theirs = written?.ours === found[0] ? written.theirs : found;
    style.setProperty(name, value || theirs[0], value ? '' : theirs[1]);
    if (value) this.#written.set(name, { theirs, ours: style.getPropertyValue(name) });
    else this.#written.delete(name);
  }
}

export class Layer {
  /** @type {Map<Styled, Coat>} */
  #coats = new Map();

  /** Those under which the app's styles may have changed. @type {Set<Coat>} */
  #doubtful = new Set();

  /** @param {AbortSignal} signal @param {Changes} changes */
  constructor(signal, changes) {
    // With these, other rules apply though nothing in the page has changed.
    const on = listener(window, signal);
    for (const type of /** @type {const} */ (['pointerover', 'pointerdown', 'focusin', 'animationstart', 'resize'])) {
      on(type, e => changes.ignore(() => {
        const coats = type === 'resize' ? [...this.#coats.values()] : lineage(e.target).flatMap(each => this.#coats.get(each) ?? []);
        coats.filter(coat => coat.holdsTransform).forEach(coat => this.#doubtful.add(coat));
        this.commit();
      }));
    }
  }

  /** @param {Styled} element */
  offsetOf(element) {
    return this.#coats.get(element)?.offset ?? [0, 0];
  }

  /** Moves an element, in the space that it is laid out in. @param {Styled} element @param {number[]} offset */
  move(element, offset) {
    const coat = this.#coatOf(element);
    if (`${offset}` === `${coat.offset}`) return;
    coat.offset = offset;
    if (coat.holdsTransform || coat.isShared) coat.paintOffset();
    else this.#doubtful.add(coat);
  }

  /** @param {Styled} element @param {Pick<Coat, 'touchActions' | 'blocksSelection' | 'blocksMenus'>} claims */
  claim(element, claims) {
    this.#doubtful.add(Object.assign(this.#coatOf(element), claims));
  }

  /** @param {Styled} element */
  clear(element) {
    const coat = this.#coats.get(element);
    if (!coat) return;
    Object.assign(coat, { offset: [0, 0], touchActions: [], blocksSelection: false, blocksMenus: false }).paint();
    this.#coats.delete(element);
    this.#doubtful.delete(coat);
  }

  /** @param {Change} change */
  notice(change) {
    for (const [element, coat] of this.#coats) {
      if (change.elements.has(element) || (coat.holdsTransform && change.isAround(element))) this.#doubtful.add(coat);
    }
  }

  /** All reading comes between all writing, so that the browser works styles out once. */
  commit() {
    const coats = [...this.#doubtful];
    const held = coats.map(coat => coat.holdsTransform);
    this.#doubtful.clear();
    coats.forEach(coat => coat.strip());
    coats.forEach((coat, index) => coat.read(held[index]));
    coats.forEach(coat => coat.paint());
  }

  /** @param {Styled} element */
  #coatOf(element) {
    const coat = this.#coats.get(element) ?? new Coat(element);
    this.#coats.set(element, coat);
    return coat;
  }
}
