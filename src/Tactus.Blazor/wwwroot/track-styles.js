// The layout and the default look of the pager, the sheet, the swipe row and pull to refresh. Painters.js moves their parts.

const pager = `
  :where(.tactus-pager) { position: relative; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); overflow: clip }
  :where(.tactus-page) { grid-area: 2 / 1; overflow: auto; margin: 0 var(--tactus-inset) }
  :where(.tactus-pager[data-axis=y] > .tactus-page) { margin: var(--tactus-inset) 0 }
  :where(.tactus-pager > :not(.tactus-page)) { z-index: 1 }
  :where(.tactus-page, .tactus-sheet-content) > :where(.tactus-pager, .tactus-pan-zoom):where(:only-child) { height: 100% }
  :where(.tactus-page, .tactus-sheet-content) > :where(.tactus-pull:only-child) { min-height: 100% }`;

/** @param {string} edge @param {string} away The side that is away from it. @param {string} corners Those on that side. */
const sheetAt = (edge, away, corners) => `
  :where(.tactus-sheet[data-edge=${edge}] > :is(.tactus-sheet-panel, .tactus-sheet-edge)) { inset-${away}: auto }
  :where(.tactus-sheet[data-edge=${edge}] > .tactus-sheet-panel) {
    ${corners.split(' ').map(corner => `border-${corner}-radius: 16px`).join(';')} }
  :where(.tactus-sheet[data-edge=${edge}][data-grip] > .tactus-sheet-panel) { padding-${away}: 20px }
  :where(.tactus-sheet[data-edge=${edge}] > .tactus-sheet-panel)::before { margin-${away}: 8px }`;

const sheet = `
  :where(.tactus-sheet) { position: fixed; inset: 0; z-index: 1000; overflow: clip; outline: 0; pointer-events: none }
  :where(.tactus-sheet > *) { position: absolute; inset: 0 }
  :where(.tactus-sheet-scrim) { background: #00000073; opacity: 0; touch-action: none }
  :where(.tactus-sheet[data-open] > *, .tactus-sheet-panel, .tactus-sheet-edge) { pointer-events: auto }
  :where(.tactus-sheet-edge) { min-width: 20px; min-height: 20px }
  :where(.tactus-sheet-panel) { box-sizing: border-box; display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); overflow: clip;
    background: Canvas; box-shadow: 0 0 24px #0003 }
  :where(.tactus-sheet[data-grip] > .tactus-sheet-panel)::before { content: ''; position: absolute; inset: 0; width: 36px; height: 4px;
    border-radius: 2px; background: #80809880 }
  :where(.tactus-sheet > .tactus-sheet-panel)::before { margin: auto }
  :where(.tactus-sheet:is([data-edge=left], [data-edge=right]) > .tactus-sheet-panel)::before { width: 4px; height: 36px }
  :where(.tactus-sheet:focus-visible > .tactus-sheet-panel)::before { outline: 2px solid #5b50e6; outline-offset: 2px }
  :where(.tactus-sheet-view) { overflow: auto }
  :where(.tactus-sheet-content) { display: flow-root; height: 100% }
  :where(.tactus-sheet[data-fits]:is([data-edge=top], [data-edge=bottom]) > * > * > .tactus-sheet-content) { height: auto }
  :where(.tactus-sheet[data-fits]:is([data-edge=left], [data-edge=right]) > * > * > .tactus-sheet-content) {
    width: max-content; max-width: 80vw }
  ${sheetAt('bottom', 'block-start', 'start-start start-end')} ${sheetAt('top', 'block-end', 'end-start end-end')}
  ${sheetAt('left', 'inline-end', 'start-end end-end')} ${sheetAt('right', 'inline-start', 'start-start end-start')}`;

// The actions keep their widths, which is what is measured. The first one's colour fills whatever more the row uncovers.
const row = `
  :where(.tactus-swipe) { position: relative; overflow: clip; outline-offset: -2px }
  :where(.tactus-swipe[data-open] > .tactus-swipe-content) { pointer-events: none }
  :where(.tactus-swipe-side) { position: absolute; inset: 0; width: 0; display: flex; justify-content: flex-end; overflow: clip;
    isolation: isolate }
  :where(.tactus-swipe-side[data-side=end]) { inset-inline-start: auto; flex-direction: row-reverse }
  :where(.tactus-swipe-side > *) { flex: none; display: flex; flex-direction: inherit; width: max-content }
  :where(.tactus-swipe-action) { position: relative; margin: 0; padding: 0 18px; border: 0; border-radius: 0; background: #5b50e6;
    color: #fff; font: inherit; white-space: nowrap; outline-offset: -4px; cursor: pointer }
  :where(.tactus-swipe-action:not(:first-child)) { background: #626980 }
  :where(.tactus-swipe-action:disabled) { color: #fff8; cursor: default }
  :where(.tactus-swipe-action:first-child)::before { content: ''; position: absolute; inset: 0 -200vw; z-index: -1; background: inherit }
  :where(.tactus-swipe[data-armed] > * > * > .tactus-swipe-action:not(:first-child)) { visibility: hidden }`;

// A full ring says that letting go refreshes.
const pull = `
  :where(.tactus-pull) { position: relative; display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); overflow: clip }
  :where(.tactus-pull-indicator) { position: absolute; inset: 0 0 auto; height: 0; display: grid; place-content: center; overflow: clip;
    color: #5b50e6; opacity: var(--tactus-pull) }
  :where(.tactus-pull-indicator)::before { content: ''; width: 24px; height: 24px; border-radius: 50%;
    background: conic-gradient(currentColor calc(var(--tactus-pull) * 1turn), #0000 0);
    mask: radial-gradient(closest-side, #0000 8.5px, #000 9.5px) }
  :where(.tactus-pull[aria-busy] > .tactus-pull-indicator)::before { --tactus-pull: .75; animation: tactus-spin .9s linear infinite }
  :where(.tactus-pull-button) { position: absolute; top: 8px; left: 50%; z-index: 1; translate: -50% }
  :where(.tactus-pull-button:not(:focus)) { clip-path: inset(50%) }
  @keyframes tactus-spin { to { rotate: 1turn } }
  @media (prefers-reduced-motion) { :where(.tactus-pull[aria-busy] > .tactus-pull-indicator)::before { animation: none } }`;

export const trackStyles = pager + sheet + row + pull;
