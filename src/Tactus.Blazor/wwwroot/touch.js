// Keeps the browser from scrolling with a finger that is a gesture's.

import { listener } from './dom.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

/** On the area and not the window, so that the rest of the page scrolls without waiting for a script.
 * @param {Session} session @param {Area} area */
export function guardTouches({ pointers }, area) {
  listener(area.element, area.listening.signal)('touchmove', e => {
    if (e.cancelable && [...pointers.contacts.values()].some(contact => contact.captor)) e.preventDefault();
  });
}
