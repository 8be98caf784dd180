// What a browser does for ordinary content, and would not do for a pager's pages.

import { offerToKeys } from './controls.js';
import { findAll, watchLayout } from './dom.js';

/** @import { Area } from './areas.js' */

/** A browser never loads a lazy image that is clipped away. This loads those that a turn to the page would show. @param {Element} page */
function loadAhead(page) {
  const { right, bottom } = page.getBoundingClientRect();
  for (const image of /** @type {HTMLImageElement[]} */ (findAll(page, 'img[loading=lazy]'))) {
    const [box] = image.complete ? [] : image.getClientRects();
    if (!box || box.left > right || box.top > bottom) continue;
    image.loading = 'eager';
    image.decode().catch(() => {}).then(() => image.loading = 'lazy');
  }
}

/** @param {Area} area */
export function watchPages({ owner, listening: { signal } }) {
  let isNear = false;

  function look() {
    for (const page of findAll(owner, ':scope > .tactus-page')) {
      if (!page.hasAttribute('inert')) offerToKeys(page);
      else if (isNear) loadAhead(page);
    }
  }

  const observer = new IntersectionObserver(entries => {
    isNear = entries[entries.length - 1].isIntersecting;
    look();
  }, { rootMargin: '50%' });
  observer.observe(owner);
  signal.addEventListener('abort', () => observer.disconnect());
  watchLayout(owner, signal, look);
}
