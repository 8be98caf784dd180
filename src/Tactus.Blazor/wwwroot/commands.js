// Does what .NET says. A command is a list: its name, the id of its area or 0 for the page, and its values.

import { findAll } from './dom.js';
import { itemCommands, itemsOf } from './items.js';

/** @import { Area, Config } from './areas.js' */
/** @import { Session } from './tactus.js' */

/** @param {Session} session @returns {Record<string, (area: Area, ...values: any[]) => unknown>} */
const commandsOf = session => ({
  ...itemCommands,
  configure(area, /** @type {Config} */ config) {
    area.config = config;
    area.element.style.touchAction = config.touchAction ?? '';
    area.element.style.userSelect = area.element.style.webkitUserSelect = config.drags ? 'none' : '';
  },
  rendered(area) {
    if (!session.isBusy || !session.survey.engaged.has(area)) return;
    session.survey.place(area, true);
    session.outbox.flushSoon();
  },
  style: ({ element }, selector, name, value) =>
    (selector ? findAll(element, `:scope > ${selector}`)[0] : element)?.style.setProperty(name, value ?? ''),
  attribute: ({ element }, name, value) => value === null ? element.removeAttribute(name) : element.setAttribute(name, value),
  scroll: (area, which, left, top) => area.scrollers?.[which]?.scrollBy({ left, top, behavior: 'instant' }),
  lift: ({ element }, index) => session.ghost.lift(index === null ? element : itemsOf(element)[index]),
  ghost: (_, box) => session.ghost.show(box),
  take: (_, pointerId) => session.pointers.take(pointerId),
  grabKeys: (_, keys) => session.keys.grabbed = keys,
  announce: (_, text) => session.announcer.say(text),
  frame: () => requestAnimationFrame(() => session.outbox.send({ type: 'frame' })),
  detach: area => session.detach(area),
});

/** @param {Session} session @param {[string, number, ...unknown[]][]} list */
export function obey(session, list) {
  const [commands, areas] = [commandsOf(session), session.areas.byId];
  list.forEach(([, id]) => delete areas.get(id)?.items);
  for (const [name, id, ...values] of list) {
    try {
      if (!id || areas.has(id)) commands[name](/** @type {Area} */ (areas.get(id)), ...values);
    } catch (error) {
      // A pointer may have lifted before it could be captured.
      if (!(error instanceof DOMException && error.name === 'NotFoundError')) reportError(error);
    }
  }
}
