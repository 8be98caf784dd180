// Speaks to screen readers.

export class Announcer {
  #region = Object.assign(document.createElement('div'), { className: 'tactus-announcer', ariaLive: 'assertive' });

  /** @param {AbortSignal} signal */
  constructor(signal) {
    document.body.append(this.#region);
    signal.addEventListener('abort', () => this.#region.remove());
  }

  /** @param {string} text */
  say(text) {
    this.#region.textContent = text;
  }
}
