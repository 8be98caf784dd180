// Keeps the browser from scrolling with a finger that is a gesture's.

import { listener } from './dom.js';
import { actionsOf } from './layer.js';
import { roomsWithin, wayOf } from './scrollers.js';

/** @import { Contact } from './pointers.js' */
/** @import { Session } from './tactus.js' */

// Less than any browser lets a finger drift before it scrolls.
const headingPx = 4;

/**
 * Inside anything that could scroll, a browser forgets the `touch-action` of what is around it. This does what that would have
 * done, for the ways in which nothing in between has room.
 * @param {Contact} contact @param {TouchEvent} e
 */
function isWanted({ down, node, path, control, chains }, e) {
  const touch = [...e.touches].find(each => each.target === e.target) ?? e.touches[0];
  const [dx, dy] = [touch.clientX - down.clientX, touch.clientY - down.clientY];
  if (e.touches.length < 2 && Math.hypot(dx, dy) < headingPx) return undefined;
  const way = wayOf(dx, dy);
  if (control !== 'drag' && e.touches.length < 2 && chains.includes('xy'[way % 2])) return true;
  return control !== 'drag' && path.some(({ element, config }) => {
    const [rooms, left] = [roomsWithin(node, element), actionsOf(config.touchAction ?? '')];

    // What leaves one finger to the page may still want two.
    if (!rooms.length && !(config.ways && e.touches.length > 1)) return false;
    return e.touches.length > 1 ? !left.includes('pinch-zoom')
      : !left.includes(`pan-${'xy'[way % 2]}`) && rooms.every(room => room[way] < 1);
  });
}

/**
 * Not on the window, so that the rest of the page scrolls without waiting for a script.
 * @param {Session} session @param {Element} element @param {AbortSignal} signal
 */
export function guardTouches(session, element, signal) {
  listener(element, signal)('touchmove', e => {
    if (!e.cancelable) return;
    const contacts = [...session.pointers.contacts.values()].filter(contact => contact.down.pointerType !== 'mouse');
    if (contacts.some(contact => contact.captor || (contact.isWanted ??= isWanted(contact, e)))) e.preventDefault();
  });
}
