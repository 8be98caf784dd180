// The keyboard's focus in a virtual grid, which a browser cannot scroll.

import { lineageWithin, listener, originOf, watchLayout } from './dom.js';

/** @import { Area } from './areas.js' */
/** @import { Session } from './tactus.js' */

/** @param {Element} element */
const indexOf = element => [...element.parentElement?.children ?? []].indexOf(element);

/** @param {Session} session @param {Area} area */
export function followFocus({ outbox }, { id, owner, listening: { signal } }) {
  const on = listener(owner, signal);

  /** What has the focus in a cell. It keeps the focus while the window is away, and is not sought anew. @type {Element | null} */
  let focused = null;

  on('focusin', e => {
    const [cells, row, cell] = lineageWithin(originOf(e), owner).reverse();
    const isNew = e.target !== focused;
    focused = cell && cells.matches('.tactus-grid-cells') ? /** @type {Element} */ (e.target) : null;
    if (!focused || !isNew || !originOf(e).matches(':focus-visible')) return;
    outbox.send({ type: 'cell', id, row: Number(cells.dataset.row) + indexOf(row), column: Number(cells.dataset.column) + indexOf(cell) });
  });

  // Some browsers also raise this for an element that they are about to remove.
  on('focusout', () => queueMicrotask(() => {
    if (focused?.isConnected && focused !== document.activeElement) focused = null;
  }));

  // A cell that is scrolled away is discarded. The grid takes its focus, so the keys go on working.
  watchLayout(owner, signal, () => {
    if (!focused || focused.isConnected) return;
    focused = null;
    if (document.activeElement === document.body) owner.focus({ preventScroll: true });
  });
}
