// The picture of what is in the air.

import { lineage } from './dom.js';
import { Ruler } from './geometry.js';
import { copyOf, liken } from './likeness.js';
import { hasPopovers, isOnTop, topZIndex } from './top-layer.js';

/** @import { Styled } from './dom.js' */

/** A row's cells lie side by side only in a table, and its background is what it lies on. @param {Styled} row @param {Styled} copy */
function tableAround(row, copy) {
  const table = document.createElement('table');
  const { borderCollapse, borderSpacing } = getComputedStyle(row.closest('table') ?? row);
  const backgroundColor = lineage(row).map(each => getComputedStyle(each).backgroundColor).find(colour => colour !== 'rgba(0, 0, 0, 0)');
  Object.assign(table.style, { borderCollapse, borderSpacing, backgroundColor: backgroundColor ?? 'Canvas' });
  table.createTBody().append(copy);
  return table;
}

/** Stands in for the top layer. A dialog with a transform moves the corner that a fixed position counts from.
 * @param {HTMLElement} ghost @param {Element} source */
function float(ghost, source) {
  const { x, y } = ghost.getBoundingClientRect();
  Object.assign(ghost.style, { left: `${-x}px`, top: `${-y}px`, zIndex: 2 * topZIndex, direction: getComputedStyle(source).direction });
}

export class Ghost {
  /** @type {HTMLElement | null} */
  #element = null;
  #corner = '';

  get isShown() {
    return this.#element !== null;
  }

  /** @param {Styled} source @param {Element} [branch] Where it is cut off, since the ghost of a branch is only its row. */
  lift(source, branch) {
    this.show(null);
    const ruler = new Ruler();
    const [matrix, [width, wholeHeight]] = ruler.matrixOf(source);
    const [{ a, b, c, d }, rowHeight] = [matrix, branch ? ruler.boxIn(matrix.inverse(), branch)[1] : 0];
    const height = rowHeight >= 1 ? rowHeight : wholeHeight;
    const [ghost, copy] = [document.createElement('div'), copyOf(source)];
    const isRow = source instanceof HTMLTableRowElement;
    const picture = isRow ? tableAround(source, copy) : copy;
    Object.assign(ghost.style, { position: 'fixed', inset: '0 auto auto 0', margin: '0', width: `${width}px` });
    ghost.inert = true;
    ghost.append(picture);

    // Beside the original for its styles, and in the top layer, where nothing clips it. A browser without popovers needs it outside
    // all that could. It gets its class last, so that the app's rules for a ghost are not taken for faults in the likeness.
    (hasPopovers() ? source.parentElement : source.closest(':modal') ?? document.body)?.append(this.#element = ghost);
    const scrollAlike = liken(source, copy);
    Object.assign(picture.style, {
      position: 'absolute', inset: '50% auto auto 50%', margin: '0', boxSizing: 'border-box', maxWidth: 'none', maxHeight: 'none',
      width: isRow ? 'max-content' : `${width}px`, height: isRow ? '' : `${height}px`, zoom: '1',
      translate: '-50% -50%', rotate: 'none', scale: 'none', transformOrigin: '50% 50%', transform: `matrix(${[a, b, c, d, 0, 0]})`,
    });
    Object.assign(copy.style, { opacity: '', ...height < wholeHeight && { overflow: 'hidden' } });
    ghost.style.zoom = `${1 / ruler.zoomOf(ghost)}`;
    ghost.className = 'tactus-ghost';
    if (hasPopovers()) Object.assign(ghost, { popover: 'manual' }).showPopover();
    else float(ghost, source);
    scrollAlike();
  }

  /** @param {number[]} corner In the root's space. */
  moveTo([x, y]) {
    this.#corner = `${x}px ${y}px`;
    this.#element?.style.setProperty('translate', this.#corner);
  }

  /** @param {number[] | null} size Null once it has landed. */
  show(size, count = 1, isCopy = false) {
    const ghost = this.#element;
    if (!size || !ghost) {
      ghost?.remove();
      this.#element = null;
      return;
    }
    Object.assign(ghost.style, { translate: this.#corner, width: `${size[0]}px`, height: `${size[1]}px` });
    ghost.toggleAttribute('data-copy', isCopy);
    if (count > 1) ghost.dataset.count = `${count}`;

    // A render that moves what it is in takes it out of the top layer.
    if (ghost.isConnected && hasPopovers() && !isOnTop(ghost)) ghost.showPopover();
  }
}
