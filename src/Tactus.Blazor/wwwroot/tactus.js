// The browser's side of Tactus: it reports input and geometry to .NET in batches, and draws what it is told to.
// It decides nothing about gestures. Hosting/Messages.cs describes what goes out, and commands.js what comes in.

// Every module is named here, needed or not, so that the browser asks for all of them at once.
import { Announcer } from './announcer.js';
import { Area, Areas } from './areas.js';
import { Arranger } from './arranger.js';
import { Changes } from './changes.js';
import { obey } from './commands.js';
import './controls.js';
import './dom.js';
import './geometry.js';
import { Ghost } from './ghost.js';
import './hits.js';
import './items.js';
import { Keys } from './keys.js';
import { Layer } from './layer.js';
import './likeness.js';
import './marquee.js';
import { Outbox } from './outbox.js';
import './places.js';
import { Pointers } from './pointers.js';
import './samples.js';
import './scrollers.js';
import { adoptStyles } from './styles.js';
import { Survey } from './survey.js';
import { guardTouches } from './touch.js';
import { panInsteadOfScrolling } from './viewport.js';
import { Wheel } from './wheel.js';

/** @import { Change } from './changes.js' */
/** @import { Styled } from './dom.js' */
/** @import { DotNet } from './outbox.js' */

const beatMs = 1000;

/** One page's or one circuit's. .NET calls apply and dispose. */
export class Session {
  #life = new AbortController();
  signal = this.#life.signal;
  changes = new Changes(this.signal, change => this.#notice(change));
  layer = new Layer(this.signal, this.changes);
  areas = new Areas(this.layer);
  arranger = new Arranger();
  ghost = new Ghost();

  /** @param {DotNet} host */
  constructor(host) {
    adoptStyles(this.signal);
    this.outbox = new Outbox(host, this.signal);
    this.announcer = new Announcer(this.signal);
    this.survey = new Survey(this);
    this.keys = new Keys(this);
    this.pointers = new Pointers(this);
    this.wheel = new Wheel(this);
    this.outbox.onFlush = () => this.survey.catchUp();
    this.outbox.onLoss = () => {
      this.pointers.forgetAll();
      this.survey.forgetAll();
    };
    this.#tellSettings();
    this.#beat();
  }

  /** @returns {boolean} */
  get isBusy() {
    return this.pointers.contacts.size > 0 || this.ghost.isShown;
  }

  /** @param {number} id @param {Styled | null} owner @param {boolean} isPart */
  attach(id, owner, isPart) {
    if (!(owner instanceof Element)) return; // It has left the page meanwhile.
    const area = new Area(id, owner, isPart);
    this.areas.add(area);
    this.wheel.listenIn(area);
    guardTouches(this, owner, area.listening.signal);
    if (owner.matches('.tactus-pan-zoom')) panInsteadOfScrolling(this, area);
  }

  /** @param {Area} area */
  detach(area) {
    this.areas.remove(area);
    this.survey.forget(area);
    this.arranger.forget(area);
  }

  /** @param {string} json @param {(Styled | null)[]} owners */
  apply(json, owners) {
    obey(this, JSON.parse(json), owners);
  }

  dispose() {
    this.areas.byId.forEach(area => this.detach(area));
    this.pointers.forgetAll();
    this.ghost.show(null);
    this.#life.abort();
  }

  /** @param {Change} change */
  #notice(change) {
    [this.areas, this.layer, this.arranger, this.survey].forEach(each => each.notice(change));
    this.layer.commit();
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
