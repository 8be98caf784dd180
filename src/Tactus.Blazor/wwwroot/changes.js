// Notices what the app changes in the page, by a render or by a script of its own.

import { lineage } from './dom.js';

/** Some elements whose attributes or children have changed. */
export class Change {
  /** They, and all that they are in. @type {Set<Element>} */
  holders = new Set();

  /** @param {Set<Element>} elements */
  constructor(elements) {
    this.elements = elements;
    elements.forEach(element => lineage(element).forEach(each => this.holders.add(each)));
  }

  /** Whether it is at an element or inside it. @param {Element} element */
  isWithin(element) {
    return this.holders.has(element);
  }

  /** Whether it is at an element or at something that the element is in. @param {Element} element */
  isAround(element) {
    return lineage(element).some(each => this.elements.has(each));
  }
}

export class Changes {
  #observer = new MutationObserver(records => this.#tell(records));
  #onChange;

  /** @param {AbortSignal} signal @param {(change: Change) => void} onChange Called before the change is painted. */
  constructor(signal, onChange) {
    this.#onChange = onChange;
    this.#observer.observe(document, { subtree: true, attributes: true, childList: true });
    signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** Tells of what has changed in this very task. */
  catchUp() {
    this.#tell(this.#observer.takeRecords());
  }

  /** Does some drawing, which is no change of the app's. @param {() => void} draw */
  ignore(draw) {
    this.catchUp();
    try {
      draw();
    } finally {
      this.#observer.takeRecords();
    }
  }

  /** @param {MutationRecord[]} records */
  #tell(records) {
    if (!records.length) return;
    this.#onChange(new Change(new Set(records.map(record => record.target).filter(target => target instanceof Element))));
    this.#observer.takeRecords();
  }
}
