// Shows a pose, for each kind of figure. Layout is left to the stylesheets, through custom properties.

import { findAll } from './dom.js';
import { drawMarquee } from './marquee.js';
import { contentOf } from './places.js';
import { clamp } from './plans.js';

/** @import { Styled } from './dom.js' */
/** @import { Figure } from './figure.js' */
/** @import { Session } from './tactus.js' */

/** @param {Styled | undefined} element @param {Record<string, string | number>} properties */
const set = (element, properties) => Object.entries(properties).forEach(([name, value]) => element?.style.setProperty(name, `${value}`));

/** @param {Figure} figure @param {string} name */
const partsOf = ({ area }, name) => findAll(area.owner, `:scope > .tactus-${name}`);

/** The focus must not be lost with a part that goes out of reach. @param {Figure} figure @param {Element} part */
const takeFocus = ({ area }, part) => part.contains(document.activeElement) && area.owner.focus({ preventScroll: true });

/** No transform at rest, so that what is fixed inside stays so. @param {number} x @param {number} y */
const shift = (x, y) => x || y ? `${x}px ${y}px` : '';

/** Some parts are hidden in the markup, until their first pose. @param {Element} owner */
const unveil = owner => findAll(owner, ':scope > [hidden]:is(.tactus-page, .tactus-sheet-panel, .tactus-swipe-side, .tactus-pull-button)')
  .forEach(part => part.removeAttribute('hidden'));

/** In the poses, `way` is -1 where text runs from the right.
 * @type {Record<string, (session: Session, figure: Figure, pose: number[]) => unknown>} */
export const painters = {
  offset: ({ layer }, { area }, pose) => layer.move(area.element, pose),
  view: (_, { area }, [x, y, scale, degrees]) =>
    set(contentOf(area), { transform: `translate(${x}px, ${y}px) rotate(${degrees}deg) scale(${scale})` }),
  slide: (_, { area }, [progress]) => set(area.element, { '--tactus-progress': clamp(progress, 0, 1) }),
  ghost: ({ ghost }, _, pose) => pose.length && ghost.moveTo(pose),
  scroll: ({ views }, { key }, pose) => views.scrollTo(key, pose),
  marquee(_, { area }, pose) {
    const [x, y, otherX, otherY] = pose;
    drawMarquee(area.element, pose.length ? [Math.min(x, otherX), Math.min(y, otherY), Math.abs(x - otherX), Math.abs(y - otherY)] : null);
  },
  pager(_, figure, [slot, way, inset, length, spacing, count, loops, lead]) {
    const { element } = figure.area;
    unveil(element);
    const position = loops && count ? ((slot - lead) % count + count) % count : clamp(slot - lead, 0, Math.max(0, count - 1));
    set(element, { '--tactus-position': position, '--tactus-inset': `${inset}px` });
    for (const page of partsOf(figure, 'page')) {
      // A page that has grown since .NET measured it must not reach over its neighbour.
      const pages = (Number(page.dataset.slot) - slot) * way;
      const along = `calc(${pages} * (max(100%, ${length}px) + ${spacing}px))`;
      set(page, { translate: !pages ? 'none' : element.dataset.axis === 'y' ? `0 ${along}` : along });
      if (page.hasAttribute('inert')) takeFocus(figure, page);
    }
  },
  sheet({ sheets }, figure, [extent, length, lowest, outX, outY]) {
    unveil(figure.area.element);
    const [hidden, isShown] = [length - clamp(extent, 0, length), extent > 0 || figure.area.element.hasAttribute('data-open')];
    set(partsOf(figure, 'sheet-panel')[0], {
      [outX ? 'width' : 'height']: `${length}px`, [outX ? 'height' : 'width']: '',
      translate: shift(hidden * outX, hidden * outY), visibility: isShown ? 'inherit' : 'hidden',
    });
    set(partsOf(figure, 'sheet-scrim')[0], { opacity: lowest ? clamp(extent / lowest, 0, 1) : 0 });
    sheets.show(figure.area, isShown);
  },
  row(_, figure, [offset, way]) {
    unveil(figure.area.element);
    figure.area.element.toggleAttribute('data-tactus-shifted', offset !== 0);
    set(partsOf(figure, 'swipe-content')[0], { translate: shift(offset * way, 0) });
    partsOf(figure, 'swipe-side').forEach((side, index) => {
      const width = Math.max(0, index ? -offset : offset);
      if (!width && parseFloat(side.style.width)) takeFocus(figure, side);
      set(side, { width: `${width}px` });
    });
  },
  pull(_, figure, [distance, threshold]) {
    unveil(figure.area.element);
    const [{ element }, gap] = [figure.area, Math.max(0, distance)];
    element.toggleAttribute('data-tactus-shifted', gap > 0);

    // A transform would take along what is fixed in the content.
    set(partsOf(figure, 'pull-content')[0], { position: gap ? 'relative' : '', top: gap ? `${gap}px` : '' });
    set(partsOf(figure, 'pull-indicator')[0], {
      height: `${Math.max(gap, element.hasAttribute('aria-busy') ? threshold : 0)}px`, '--tactus-pull': clamp(gap / threshold, 0, 1),
    });
  },
  grid(_, figure, [x, y, way, width, height]) {
    const [cells] = partsOf(figure, 'grid-cells');
    const [left, top] = [Number(cells.dataset.column) * width - x, Number(cells.dataset.row) * height - y];
    set(cells, { translate: shift(left * way, top), '--tactus-cell-width': `${width}px`, '--tactus-cell-height': `${height}px` });
  },
};
