// The default look. No rule has any specificity, so each of the app's wins.

import { trackStyles } from './track-styles.js';

const styles = `
  :where([data-tactus-item]) { transition: translate .2s }
  :where(.tactus-ghost) { position: fixed; inset: 0 auto auto 0; margin: 0; border: 0; padding: 0; overflow: visible; display: block;
    color: inherit; background: none; pointer-events: none; filter: drop-shadow(0 8px 12px #0005) }
  :where(.tactus-ghost[data-count], .tactus-ghost[data-copy])::after { content: attr(data-count); position: absolute; top: -10px;
    inset-inline-end: -10px; box-sizing: border-box; min-width: 22px; padding: 0 6px; border-radius: 11px; background: #5b50e6; color: #fff;
    font: 600 12px/22px system-ui; text-align: center }
  :where(.tactus-ghost[data-copy])::after { content: '+' attr(data-count); background: #0e8a6b }
  :where([data-dragged]) { opacity: .4 }
  :where([data-drop]) { --mark: var(--tactus-drop-color, #5b50e6); isolation: isolate }
  :where([data-drop=into]) { outline: 2px solid var(--mark); outline-offset: -2px }
  :where([data-drop=above]) { box-shadow: 0 -2px var(--mark) }
  :where([data-drop=below]) { box-shadow: 0 2px var(--mark) }
  :where([data-drop=left]) { box-shadow: -2px 0 var(--mark) }
  :where([data-drop=right]) { box-shadow: 2px 0 var(--mark) }
  :where([contenteditable]:not([contenteditable=false])) { -webkit-user-select: text }
  :where(.tactus-announcer) { position: fixed; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
  :where(.tactus-pan-zoom) { overflow: hidden }
  :where(.tactus-pan-zoom-content) { width: 100%; height: 100%; transform-origin: 0 0 }
  :where(.tactus-marquee) { position: relative }
  :where(.tactus-marquee-box) { position: absolute; z-index: 1; box-sizing: border-box; pointer-events: none;
    background: #3b82f633; border: 1px solid #3b82f6 }
  :where(.tactus-slide) { --handle: 48px; --reach: calc(var(--tactus-progress, 0) * (100% - var(--handle) - 8px));
    position: relative; display: grid; place-items: center; height: 56px; border-radius: 28px; background: #8080982a }
  :where(.tactus-slide[aria-disabled=true]:not([data-completed])) { opacity: .45 }
  :where(.tactus-slide-fill) { position: absolute; inset: 0; inset-inline-end: auto; width: calc(var(--reach) + var(--handle) + 8px);
    border-radius: inherit; background: #5b50e6 }
  :where(.tactus-slide-label) { opacity: calc(1 - var(--tactus-progress, 0) * 1.6) }
  :where(.tactus-slide-handle) { position: absolute; inset-block: 4px; inset-inline-start: calc(var(--reach) + 4px); width: var(--handle);
    display: grid; place-items: center; border-radius: inherit; background: #fff; color: #5b50e6; font-size: 22px; cursor: grab }
  :where(.tactus-slide-handle)::before { content: '›' }
  :where([data-completed] > .tactus-slide-handle)::before { content: '✓' }
  :where(.tactus-grid) { position: relative; height: 300px; overflow: clip }
  :where(.tactus-grid-cells) { position: absolute; top: 0; inset-inline-start: 0 }
  :where(.tactus-grid-cells > *) { display: flex; height: var(--tactus-cell-height) }
  :where(.tactus-grid-cell) { flex: none; box-sizing: border-box; width: var(--tactus-cell-width); display: grid; place-items: center;
    overflow: clip; border: 0 solid #80809840; border-block-end-width: 1px; border-inline-end-width: 1px }
  :where(.tactus-grid-loading) { width: calc(100% - 24px); height: 10px; border-radius: 5px; background: #80809830 }
  :where(.tactus-grid-retry) { place-self: stretch; padding: 0; border: 0; background: none; color: #d6455d; font: 18px system-ui }
  :where(.tactus-grid-retry)::before { content: '↻' }
  @media (prefers-reduced-motion) { :where([data-tactus-item]) { transition: none } }`;

/** Gives the page the default look, until a signal ends it. @param {AbortSignal} signal */
export function adoptStyles(signal) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles + trackStyles);
  document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
  signal.addEventListener('abort', () => document.adoptedStyleSheets = document.adoptedStyleSheets.filter(other => other !== sheet));
}
