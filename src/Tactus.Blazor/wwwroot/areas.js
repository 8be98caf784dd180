// The elements that .NET has recognizers on.

import { findAll, lineage, lineageInReach } from './dom.js';

/** @import { Change } from './changes.js' */
/** @import { Styled } from './dom.js' */
/** @import { Layer } from './layer.js' */

/**
 * @typedef {object} Config What Hosting/AreaOptions.cs sends.
 * @property {string} [touchAction]
 * @property {string} [wheel] The letters x and y for the axes that it scrolls along, and z if it zooms.
 * @property {string} [chains] The letters of the axes along which a stroke can be handed over here, or is followed.
 * @property {number[] | null} [ways] If it hands over, the directions in which it has a use for a drag, and for a wheel.
 * @property {boolean} [hovers]
 * @property {string[]} [drags] Each kind of pointer and button that drags here, such as "mouse middle".
 * @property {boolean} [leavesMenus]
 * @property {boolean} [leavesText]
 * @property {string[]} [keys]
 * @property {string[]} [keysWithin]
 * @property {string[]} [measures] Selectors, from its children down, for the parts whose sizes go with its own.
 * @property {boolean} [followsScrolling]
 * @property {string | null} [hears] Which scrolling it is told of.
 * @property {boolean} [hasItems]
 * @property {boolean} [isButton]
 * @property {boolean} [isZone]
 * @property {boolean} [isViewport]
 * @property {boolean} [isWatched]
 * @property {boolean} [isTree]
 * @property {boolean} [moves]
 * @property {string | null} [space]
 * @property {string | null} [bounds]
 * @property {string | null} [part] A selector: it is then whatever matches that in its owner, at any moment.
 */

/** A component's element, or a part of it such as a handle. */
export class Area {
  /** @type {Config} */
  config = {};
  listening = new AbortController();

  /** @type {Styled[]} */
  elements = [];

  /** @param {number} id @param {Styled} owner @param {boolean} isPart */
  constructor(id, owner, isPart) {
    this.id = id;
    this.owner = owner;
    this.isPart = isPart;

    /** Of its elements, the one that is measured. */
    this.element = owner;
  }
}

export class Areas {
  /** @type {Map<number, Area>} */
  byId = new Map();

  /** @type {WeakMap<EventTarget, Area>} */
  #wholes = new WeakMap();

  /** By their owners. @type {Map<Element, Area>} */
  #parts = new Map();
  #layer;

  /** @param {Layer} layer */
  constructor(layer) {
    this.#layer = layer;
  }

  /** @param {Area} area */
  add(area) {
    this.byId.set(area.id, area);
    (area.isPart ? this.#parts : this.#wholes).set(area.owner, area);
  }

  /** @param {Area} area */
  remove(area) {
    area.listening.abort();
    this.byId.delete(area.id);
    (area.isPart ? this.#parts : this.#wholes).delete(area.owner);
    area.elements.splice(0).forEach(element => this.#dress(element));
  }

  /** @param {Area} area @param {Config} config */
  configure(area, config) {
    const isNew = config.part !== area.config.part;
    for (const selector of [config.bounds, config.space].filter(each => each !== area.config.bounds && each !== area.config.space)) {
      if (selector && !area.owner.parentElement?.closest(selector)) console.warn(`Tactus: no ancestor matches '${selector}'.`);
    }
    area.config = config;
    this.#bind(area, true);
    if (isNew && config.part && !area.elements.length && !this.at(area.owner)?.config.isZone) {
      console.warn(`Tactus: nothing matches the handle '${config.part}' yet.`);
    }
  }

  /** @param {Change} change */
  notice(change) {
    this.#parts.forEach(part => change.isWithin(part.owner) && this.#bind(part, false));
  }

  /** The area of a component's own element. @param {EventTarget | null} element */
  at(element) {
    return element ? this.#wholes.get(element) : undefined;
  }

  /** The areas that a node is in, the innermost first. @param {EventTarget | null} node */
  pathOf(node) {
    const elements = lineageInReach(node);
    return elements.flatMap(element => {
      const [part, whole] = [this.#parts.get(element), this.at(element)];
      const isInPart = part?.elements.some(each => elements.includes(each));
      return [isInPart ? part : undefined, whole].filter(area => area !== undefined);
    });
  }

  /** @param {Area} area @param {boolean} isRestyled */
  #bind(area, isRestyled) {
    const [before, { part }] = [new Set(area.elements), area.config];
    area.elements = part ? findAll(area.owner, part).filter(element => this.#partAround(element) === area) : [area.owner];
    area.element = area.elements[0] ?? area.owner;
    area.elements.filter(element => !before.delete(element) || isRestyled).concat(...before).forEach(element => this.#dress(element));
  }

  /** A handle is that of the nearest owner that it fits. @param {Element} element */
  #partAround(element) {
    return lineage(element).slice(1).map(each => this.#parts.get(each))
      .find(part => part?.config.part && element.matches(part.config.part));
  }

  /** @param {Styled} element */
  #dress(element) {
    const configs = [this.at(element), this.#parts.get(element), this.#partAround(element)]
      .flatMap(area => area?.elements.includes(element) ? [area.config] : []);
    const draggers = configs.filter(each => each.drags?.length);
    const blocks = { blocksSelection: draggers.some(each => !each.leavesText), blocksMenus: draggers.some(each => !each.leavesMenus) };
    if (configs.length) this.#layer.claim(element, { touchActions: configs.map(each => each.touchAction ?? ''), ...blocks });
    else this.#layer.clear(element);
  }
}
