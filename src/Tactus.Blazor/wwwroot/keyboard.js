// Keeps a sheet that has the focus above an on-screen keyboard which covers the page instead of resizing it.

import { lineage, listener, override } from './dom.js';

// A scrollbar or a browser's toolbar takes less than this from the visual viewport.
const leastKeyboardPx = 60;

/** @param {AbortSignal} signal */
export function avoidKeyboard(signal) {
  const view = window.visualViewport;
  if (!view) return;

  /** @type {(() => void)[]} */
  let undos = [];
  const fit = () => {
    undos.forEach(undo => undo());
    const sheets = lineage(document.activeElement).filter(each => each.matches('.tactus-sheet[data-tactus-window]'));

    // A pinch shrinks the visual viewport too, but by its scale.
    const height = sheets.length && document.documentElement.clientHeight;
    const [top, bottom] = [view.offsetTop, height - view.offsetTop - view.height];
    undos = height - view.height * view.scale < leastKeyboardPx ? []
      : sheets.map(sheet => override(sheet, { top: `${top}px`, bottom: `${bottom}px`, composite: 'add' }));
  };
  listener(view, signal)('resize', fit);
  listener(view, signal)('scroll', fit);
  listener(window, signal)('focusin', fit);
}
