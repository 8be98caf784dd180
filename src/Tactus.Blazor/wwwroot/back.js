// Hears Android's Back, and whatever else a browser counts as a request to close something.

import { listener } from './dom.js';

/** @typedef {EventTarget & { destroy(): void }} CloseWatcher */

export class Back {
  /** @type {CloseWatcher | undefined} */
  #watcher;
  #isEscapeDown = false;
  #onBack;

  /** @param {AbortSignal} signal @param {() => void} onBack */
  constructor(signal, onBack) {
    this.#onBack = onBack;

    // Escape is such a request too, but one that reaches the page's elements is dealt with as a key.
    document.documentElement
      .addEventListener('keydown', e => this.#isEscapeDown = e.isTrusted && e.key === 'Escape', { capture: true, signal });
    const on = listener(window, signal);
    on('keyup', () => this.#isEscapeDown = false);
    on('blur', e => this.#isEscapeDown &&= e.target !== window);
  }

  /** Takes requests until `stop`, ahead of all that the page has opened so far. */
  listen() {
    this.stop();
    const Watcher = /** @type {{ CloseWatcher?: new () => CloseWatcher }} */ (window).CloseWatcher;
    const watcher = this.#watcher = Watcher && new Watcher();
    watcher?.addEventListener('close', () => {
      // A watcher serves once, and the app may veto.
      setTimeout(() => this.#watcher === watcher && this.listen());
      if (!this.#isEscapeDown) this.#onBack();
    });
  }

  stop() {
    this.#watcher?.destroy();
    this.#watcher = undefined;
  }
}
