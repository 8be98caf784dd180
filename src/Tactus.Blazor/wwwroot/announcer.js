// Speaks to screen readers.

import { lineage } from './dom.js';

// A screen reader hears changes only in a region that it already knew of.
const introductionMs = 100;

export class Announcer {
  #region = Object.assign(document.createElement('div'), { className: 'tactus-announcer' });
  #text = '';
  #timer = 0;

  /** @param {AbortSignal} signal */
  constructor(signal) {
    this.#region.setAttribute('aria-live', 'assertive');
    this.#region.setAttribute('aria-atomic', 'true');
    document.body.append(this.#region);
    signal.addEventListener('abort', () => {
      clearTimeout(this.#timer);
      this.#region.remove();
    });
  }

  /** Goes where what happens at an element can be heard: all that is outside a modal dialog is mute. @param {EventTarget | null} element */
  attend(element) {
    const home = lineage(element).find(each => each.matches(':modal, [aria-modal=true]')) ?? document.body;
    if (this.#region.parentElement === home) return;
    this.#region.textContent = this.#text = '';
    home.append(this.#region);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = 0;
      this.#region.textContent = this.#text;
    }, introductionMs);
  }

  /** Comes back from a dialog that has left the page. */
  notice() {
    if (!this.#region.isConnected) this.attend(null);
  }

  /** @param {string} text */
  say(text) {
    if (!this.#region.checkVisibility?.()) this.attend(document.activeElement);

    // The same words again would be no change.
    this.#text = text === this.#text ? `${text}\u00a0` : text;
    if (!this.#timer) this.#region.textContent = this.#text;
  }
}
