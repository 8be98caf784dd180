// The browser's side of Tactus: it reports input and geometry to .NET in batches, and draws what it is told to.
// It decides nothing about gestures. Hosting/Messages.cs describes what goes out, and commands.js what comes in.

// Every module is named here, needed or not, so that the browser asks for all of them at once.
import { Alarm } from './alarm.js';
import { Announcer } from './announcer.js';
import { Area, Areas } from './areas.js';
import { Arranger } from './arranger.js';
import './back.js';
import { Changes } from './changes.js';
import { obey } from './commands.js';
import './controls.js';
import './cover.js';
import './dom.js';
import './figure.js';
import './geometry.js';
import { Ghost } from './ghost.js';
import { followFocus } from './grids.js';
import './hits.js';
import './items.js';
import { avoidKeyboard } from './keyboard.js';
import { Keys } from './keys.js';
import { Layer } from './layer.js';
import './likeness.js';
import './marquee.js';
import { Modals } from './modal.js';
import { Outbox } from './outbox.js';
import './page-lock.js';
import { watchPages } from './pagers.js';
import './painters.js';
import './places.js';
import './plans.js';
import { Player } from './player.js';
import { Pointers } from './pointers.js';
import './popups.js';
import { watchPull } from './pulls.js';
import { Rows } from './rows.js';
import './samples.js';
import './scrollers.js';
import { Scrolling } from './scrolling.js';
import { Sheets } from './sheets.js';
import './surface.js';
import { Survey } from './survey.js';
import './top-layer.js';
import { guardTouches } from './touch.js';
import { panInsteadOfScrolling } from './viewport.js';
import { Views } from './views.js';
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

  /** Whether .NET has been silent since the connection was lost. */
  #isInDoubt = false;

  /** @param {DotNet} host @param {boolean} isRemote */
  constructor(host, isRemote) {
    this.outbox = new Outbox(host, isRemote, this.signal);
    this.announcer = new Announcer(this.signal);
    this.survey = new Survey(this);
    this.modals = new Modals(this);
    this.sheets = new Sheets(this);
    this.keys = new Keys(this);
    this.rows = new Rows(this);
    this.pointers = new Pointers(this);
    this.wheel = new Wheel(this);
    this.player = new Player(this);
    this.views = new Views(this);
    this.scrolling = new Scrolling(this);
    this.alarm = new Alarm(this);
    this.outbox.onFlush = () => [this.survey, this.views, this.scrolling].forEach(each => each.catchUp());
    this.outbox.onLoss = () => {
      [this.pointers, this.survey, this.views].forEach(each => each.forgetAll());
      this.player.forgetPlans();
      this.#isInDoubt = isRemote;
    };
    avoidKeyboard(this.signal);
    this.#tellSettings();
    this.#beat();
  }

  /** @returns {boolean} */
  get isBusy() {
    return this.pointers.contacts.size > 0 || this.ghost.isShown;
  }

  /** A circuit that has ended cannot say so, but its components leave the page as another begins. @returns {boolean} */
  get #isAbandoned() {
    return this.#isInDoubt && this.areas.byId.size > 0 && ![...this.areas.byId.values()].some(area => area.owner.isConnected);
  }

  /** @param {number} id @param {Styled | null} owner @param {boolean} isPart */
  attach(id, owner, isPart) {
    if (!(owner instanceof Element)) return; // It has left the page meanwhile.
    const area = new Area(id, owner, isPart);
    this.areas.add(area);
    this.wheel.listenIn(area);
    guardTouches(this, owner, area.listening.signal);
    if (owner.matches('.tactus-grid')) followFocus(this, area);
    if (owner.matches('.tactus-pager')) watchPages(area);
    if (owner.matches('.tactus-pull')) watchPull(this, area);
    if (owner.matches('.tactus-pan-zoom')) panInsteadOfScrolling(this, area);
    if (owner.matches('.tactus-sheet')) this.sheets.attach(area);
  }

  /** @param {Area} area */
  detach(area) {
    this.areas.remove(area);
    this.survey.forget(area);
    this.arranger.forget(area);
    this.scrolling.forget(area);
    this.player.forget(area.id);
    if (!area.isPart) this.sheets.show(area, false);
  }

  /** @param {string} json @param {(Styled | null)[]} owners */
  apply(json, owners) {
    this.#isInDoubt = false;
    obey(this, JSON.parse(json), owners);
  }

  dispose() {
    this.areas.byId.forEach(area => this.detach(area));
    [this.pointers, this.views].forEach(each => each.forgetAll());
    this.ghost.show(null);
    this.#life.abort();
  }

  /** @param {Change} change */
  #notice(change) {
    [this.areas, this.layer, this.player, this.arranger, this.survey, this.scrolling, this.modals, this.sheets]
      .forEach(each => each.notice(change));
    [this.views, this.announcer, this.keys, this.outbox].forEach(each => each.notice());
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
      if (this.#isAbandoned) return this.dispose();
      if (this.isBusy && this.outbox.isEmpty) this.outbox.add({ type: 'beat' });
      this.outbox.flush();
    }, beatMs);
    this.signal.addEventListener('abort', () => clearInterval(timer));
  }
}

/** A page has one circuit at a time, so a new one, as after a pause, ends the session of the last. @type {Session | undefined} */
let remote;

/** @param {DotNet} host @param {boolean} isRemote Whether it is at the far end of a circuit. */
export function connect(host, isRemote) {
  if (!isRemote) return new Session(host, false);
  remote?.dispose();
  return remote = new Session(host, true);
}
