// The picture of what is in the air.

import { findAll } from './dom.js';

export class Ghost {
  /** @type {HTMLElement | null} */
  #element = null;

  get isShown() {
    return this.#element !== null;
  }

  /** @param {HTMLElement} source */
  lift(source) {
    const copy = /** @type {HTMLElement} */ (source.cloneNode(true));
    [copy, ...findAll(copy, '[id]')].forEach(each => each.removeAttribute('id'));
    copy.style.margin = '0';
    this.#element = Object.assign(document.createElement('div'), { className: 'tactus-ghost', popover: 'manual', inert: true });
    this.#element.append(copy);

    // Beside the original for its styles, and in the top layer, where nothing clips it.
    source.parentElement?.append(this.#element);
    this.#element.showPopover();
  }

  /** @param {number[] | null} box In the root's space, or null once it has landed. */
  show(box) {
    if (box && this.#element) {
      Object.assign(this.#element.style, { translate: `${box[0]}px ${box[1]}px`, width: `${box[2]}px`, height: `${box[3]}px` });
    } else {
      this.#element?.remove();
      this.#element = null;
    }
  }
}
