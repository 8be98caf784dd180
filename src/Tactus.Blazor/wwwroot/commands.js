// Does what .NET says. A command is a list: its name, the id of its area or 0 for the page, and its values.

import { Change } from './changes.js';
import { findAll } from './dom.js';
import { itemAt, itemsOf, shownPartOf } from './items.js';

/** @import { Area } from './areas.js' */
/** @import { Styled } from './dom.js' */
/** @import { Session } from './tactus.js' */

/**
 * What one batch gathers, to deal with once.
 * @typedef {{ owners: (Styled | null)[], flagged: Set<Element>, items: Map<Area, Styled[]>, after: (() => void)[] }} Batch
 */

/** @param {Session} session @param {Batch} batch @returns {Record<string, (area: Area, ...values: any[]) => unknown>} */
const commandsOf = (session, { owners, flagged, items, after }) => ({
  attach: (_, id, which, isPart) => session.attach(id, owners[which], isPart),
  configure(area, config) {
    session.areas.configure(area, config);
    after.push(() => area.listening.signal.aborted || [session.survey, session.scrolling].forEach(each => each.configure(area)));
  },
  pose: (area, key, kind, pose, film) => session.player.pose(area, key, kind, pose, film),
  follow: (_, plans) => session.player.follow(plans),
  prepare: (area, plan, ways, slops) => session.player.prepare(area, plan, ways, slops),
  alarm: (_, time) => session.alarm.set(time),
  measureView: (area, request) => after.push(() => session.scrolling.measure(area, request)),
  attribute({ element }, name, value) {
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
    flagged.add(element);
  },
  select(area, index, isSelected) {
    const all = items.get(area) ?? itemsOf(area.element);
    items.set(area, all);
    all[index]?.setAttribute('aria-selected', isSelected);
    if (all[index]) flagged.add(all[index]);
  },
  arrange: (area, arrangement) => session.arranger.arrange(area, arrangement),
  expectDrop: area => session.arranger.expectDrop(area),
  settle: area => after.push(() => session.arranger.settle(area)),

  // The app's handlers of the focus may change the page.
  reveal: (area, index, focus) => after.push(() => session.arranger.reveal(area, index, focus)),
  scroll: (area, which, left, top) => session.survey.scrollerOf(area, which)?.scrollBy({ left, top, behavior: 'instant' }),
  lift({ element, config }, index) {
    const item = index === null ? undefined : itemAt(element, index);
    const branch = item && config.isTree ? findAll(item, '*').find(each => session.areas.at(each)?.config.hasItems) : undefined;
    session.announcer.attend(element);
    session.arranger.noteFocus();
    session.ghost.lift(item && !item.clientHeight ? shownPartOf(session, item) : item ?? element, branch);
    session.survey.follow();
  },
  ghost: (_, size, count, isCopy) => session.ghost.show(size, count, isCopy),
  take: (_, pointerId) => session.pointers.take(pointerId),
  reportPens: (_, isWanted) => session.pointers.reportsPens = isWanted,
  grabKeys: (_, keys) => session.keys.grabbed = keys,
  announce: (_, text) => session.announcer.say(text),
  frame: () => requestAnimationFrame(() => {
    session.survey.catchUp(true);
    session.outbox.send({ type: 'frame' });
  }),
  detach: area => session.detach(area),
});

/** One that fails costs the others nothing. @param {() => unknown} command */
function attempt(command) {
  try {
    command();
  } catch (error) {
    // A pointer may have lifted before it could be captured.
    if (!(error instanceof DOMException && error.name === 'NotFoundError')) reportError(error);
  }
}

/** @param {Session} session @param {[string, number, ...unknown[]][]} list @param {(Styled | null)[]} owners Of what is attached. */
export function obey(session, list, owners) {
  /** @type {Batch} */
  const batch = { owners, flagged: new Set(), items: new Map(), after: [] };
  const [commands, areas] = [commandsOf(session, batch), session.areas.byId];
  session.player.revise(() => session.changes.ignore(() => {
    for (const [name, id, ...values] of list) {
      if (!id || areas.has(id)) attempt(() => commands[name](/** @type {Area} */ (areas.get(id)), ...values));
    }
    if (batch.flagged.size) session.layer.notice(new Change(batch.flagged));
    session.layer.commit();
  }));
  batch.after.forEach(attempt);
}
