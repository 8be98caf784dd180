// Finds a background on which the text that an element inherits can be read. A page may be dark without telling the browser.

import { lineage } from './dom.js';

const night = '#121212';

/** @type {CanvasRenderingContext2D | null | undefined} */
let pixel;

/** A canvas reads every syntax of colours. Both results go from 0 to 1. @param {string} colour */
function measure(colour) {
  pixel ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pixel) return { lightness: 0, alpha: 0 };
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = colour;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return { lightness: (0.3 * red + 0.59 * green + 0.11 * blue) / 255, alpha: alpha / 255 };
}

/** Under light text, the nearest dark background around an element. Under dark text, none. @param {Element} element */
export function darkSurfaceOf(element) {
  if (measure(getComputedStyle(element).color).lightness < 0.55) return undefined;
  return lineage(element).slice(1).map(each => getComputedStyle(each).backgroundColor).find(colour => {
    const { lightness, alpha } = measure(colour);
    return alpha > 0.99 && lightness < 0.35;
  }) ?? night;
}
