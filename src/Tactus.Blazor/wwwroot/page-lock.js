// Keeps the page behind a modal sheet from scrolling. The page keeps its offset and its width, so nothing in it moves.

import { override } from './dom.js';

/** Returns what frees the page again. */
export function lockPage() {
  const root = document.documentElement;
  const { overflow, scrollbarGutter } = getComputedStyle(root);
  const hasScrollbar = innerWidth > root.clientWidth;

  // Without a gutter the page would widen as its scrollbar goes.
  if (hasScrollbar && !scrollbarGutter) return () => {};

  // The window takes the body's overflow unless the root has one. A body that kept its own would unstick what is sticky in it.
  const undos = [override(overflow === 'visible' ? document.body : root, { overflow: 'hidden' })];
  if (hasScrollbar && scrollbarGutter === 'auto') undos.push(override(root, { scrollbarGutter: 'stable' }));
  return () => undos.forEach(undo => undo());
}
