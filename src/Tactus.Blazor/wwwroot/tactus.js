// The browser's side of Tactus: it reports input and geometry to .NET in batches, and draws what it is told to.
// It decides nothing about gestures. Hosting/Messages.cs describes what goes out, and commands.js what comes in.

// Every module is named here, needed or not, so that the browser asks for all of them at once.
import { Announcer } from './announcer.js';
import { Areas } from './areas.js';
import { obey } from './commands.js';
import './controls.js';
import './dom.js';
import './geometry.js';
import { Ghost } from './ghost.js';
import './items.js';
import { Keys } from './keys.js';
import { Outbox } from './outbox.js';
import { Pointers } from './pointers.js';
import './scrollers.js';
import { adoptStyles } from './styles.js';
import { Survey } from './survey.js';
import { guardTouches } from './touch.js';
import { reportWheel } from './wheel.js';

/** @import { Area } from './areas.js' */
/** @import { DotNet } from './outbox.js' */

const beatMs = 1000;

/** One page's or one circuit's. .NET calls attach, apply and dispose. */
export class Session {
  #life = new AbortController();
  signal = this.#life.signal;
  areas = new Areas();
  ghost = new Ghost();

  /** @param {DotNet} host */
  constructor(host) {
    adoptStyles(this.signal);
    this.outbox = new Outbox(host, this.signal);
    this.announcer = new Announcer(this.signal);
    this.survey = new Survey(this);
    this.keys = new Keys(this);
    this.pointers = new Pointers(this);
    this.outbox.onLoss = () => this.pointers.contacts.clear();
    this.#tellSettings();
    this.#beat();
  }

  /** @returns {boolean} */
  get isBusy() {
    return this.pointers.contacts.size > 0 || this.ghost.isShown;
  }

  /** @param {number} id @param {HTMLElement | null} owner @param {string | null} selector */
  attach(id, owner, selector) {
    const element = selector ? owner?.querySelector(selector) : owner;
    if (selector && owner && !element) throw new Error(`Tactus: nothing matches the handle '${selector}'.`);
    if (!(element instanceof Element)) return; // It has left the page meanwhile.
    const area = this.areas.add(id, /** @type {HTMLElement} */ (element));
    guardTouches(this, area);
    reportWheel(this, area);
  }

  /** @param {Area} area */
  detach(area) {
    this.areas.remove(area);
    this.survey.engaged.delete(area);
  }

  /** @param {string} json */
  apply(json) {
    obey(this, JSON.parse(json));
  }

  dispose() {
    this.areas.byId.forEach(area => this.detach(area));
    this.ghost.show(null);
    this.#life.abort();
  }

  #tellSettings() {
    const reducedMotion = matchMedia('(prefers-reduced-motion)');
    const tell = () => this.outbox.add({ type: 'settings', reducedMotion: reducedMotion.matches });
    reducedMotion.addEventListener('change', tell, { signal: this.signal });
    tell();
  }

  #beat() {
    const timer = setInterval(() => {
      if (this.isBusy && this.outbox.isEmpty) this.outbox.add({ type: 'beat' });
      this.outbox.flush();
    }, beatMs);
    this.signal.addEventListener('abort', () => clearInterval(timer));
  }
}

/** @param {DotNet} host */
export const connect = host => new Session(host);
