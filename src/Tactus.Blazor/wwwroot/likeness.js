// Copies an element as it looks now, and so that the copy takes no part in the page.

/** @import { Styled } from './dom.js' */

// Beyond so many elements, the rest of a copy has only the rules that reach it anyway.
const mostRestyled = 300;

const looks = new RegExp('^(?!.*-(inline|block|start|end)\\b)(align|background|border|box|color$|column-gap|display|fill|flex|font'
  + '|grid|height|justify|letter|line-height|list|margin|object|opacity|overflow-[xy]|padding|row-gap|stroke'
  + '|text-(align|decoration|overflow|transform|wrap)|vertical|visibility|white-space|width)');

// With these a copy would answer for its original, uncheck its radio button, be sent with its form, or load and play again.
const ties = ['id', 'name', 'for', 'form', 'required', 'autofocus', 'autoplay', 'aria-live', 'data-dragged', 'data-drop'];

/** Each element of a tree with its copy, those in open shadow roots too. @param {Element} from @param {Element} to @returns {Styled[][]} */
function pair(from, to) {
  /** @param {ParentNode | null} one @param {ParentNode | null} other */
  const inside = (one, other) => [...one?.children ?? []].flatMap((each, at) => other?.children[at] ? pair(each, other.children[at]) : []);
  return [/** @type {Styled[]} */ ([from, to]), ...inside(from, to), ...inside(from.shadowRoot, to.shadowRoot)];
}

/** What the user has done to an element is not in its attributes. @param {Element} from @param {Element} to */
function copyState(from, to) {
  if (from instanceof HTMLSelectElement && to instanceof HTMLSelectElement) {
    [...to.options].forEach((option, index) => option.selected = from.options[index].selected);
  } else if (from instanceof HTMLInputElement && to instanceof HTMLInputElement) {
    Object.assign(to, { checked: from.checked, indeterminate: from.indeterminate }, from.type === 'file' ? {} : { value: from.value });
  } else if (from instanceof HTMLTextAreaElement && to instanceof HTMLTextAreaElement) {
    to.value = from.value;
  } else if (from instanceof HTMLCanvasElement && to instanceof HTMLCanvasElement && from.width && from.height) {
    to.getContext('2d')?.drawImage(from, 0, 0);
  } else if (from instanceof HTMLMediaElement && to instanceof HTMLMediaElement) {
    to.currentTime = from.currentTime;
  }
}

/** A copy that is safe to put in the page. @param {Styled} source */
export function copyOf(source) {
  const copy = /** @type {Styled} */ (source.cloneNode(true));
  for (const [, each] of pair(source, copy)) {
    const shed = each.matches('iframe, embed, object') ? [...ties, 'src', 'srcdoc', 'data'] : ties;
    shed.filter(name => name !== 'name' || each.localName !== 'slot').forEach(name => each.removeAttribute(name));
  }
  return copy;
}

/**
 * Gives a copy that is now in the page the state of its original, and each style that a rule gave only to that, by its id or its place.
 * @param {Styled} source @param {Styled} copy
 */
export function liken(source, copy) {
  const pairs = pair(source, copy);
  const names = [...getComputedStyle(source)].filter(name => looks.test(name));
  pairs.forEach(([from, to]) => {
    copyState(from, to);
    if (to.style) to.style.animation = to.style.transition = 'none';
  });
  const scrolled = pairs.map(([from]) => [from.scrollLeft, from.scrollTop]);
  const missing = pairs.slice(0, mostRestyled).map(([from, to]) => {
    const [wanted, got] = [getComputedStyle(from), getComputedStyle(to)];

    // A cell's width is its column's, which the copy has left behind.
    const isCell = from instanceof HTMLTableCellElement;
    return names.map(name => [name, wanted.getPropertyValue(name)])
      .filter(([name, value]) => value !== got.getPropertyValue(name) || (isCell && name === 'width'));
  });
  missing.forEach((styles, index) => styles.forEach(([name, value]) => pairs[index][1].style?.setProperty(name, value)));
  return () => scrolled.forEach(([left, top], index) => (left || top) && pairs[index][1].scrollTo({ left, top, behavior: 'instant' }));
}
