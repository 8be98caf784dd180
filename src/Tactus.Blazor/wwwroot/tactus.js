// The browser's side of Tactus: it reports input and geometry to .NET in batches, and draws what it is told to.
// It decides nothing about gestures. Hosting/Messages.cs describes what goes out; `commands` below is what comes in.

const largestBatchChars = 12000; // Escaped once more, this stays under Blazor Server's limit of 32 kB for a message.
const longestQueue = 4000;
const itemsPerMessage = 150;
const beatMs = 1000;
const patienceMs = 5000;
const dragPx = 10;
const pixelsPerLine = 16;

const kinds = { touch: 'touch', pen: 'pen', mouse: 'mouse' };
const buttons = ['primary', 'middle', 'secondary'];
const keyNames = { ' ': 'Space', '+': 'Plus', '=': 'Plus', '-': 'Minus' };
const draggers = 'textarea, [contenteditable=""], [contenteditable=true], input:not([type=button], [type=submit], [type=checkbox], [type=radio])';
const clickers = 'button, a[href], input, select, label, summary';

const styles = `
  :where([data-tactus-item]) { transition: translate .2s }
  :where(.tactus-ghost) { position: fixed; inset: 0 auto auto 0; margin: 0; border: 0; padding: 0; overflow: visible; display: grid;
    color: inherit; background: none; pointer-events: none; filter: drop-shadow(0 8px 12px #0005) }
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
  @media (prefers-reduced-motion) { :where([data-tactus-item]) { transition: none } }`;

// Geometry. The root's space is the viewport's.

const round = number => Math.round(number * 1000) / 1000;
const numbers = m => [m.a, m.b, m.c, m.d, m.e, m.f];
const lineage = node => node instanceof Element ? [node, ...lineage(node.parentElement ?? node.getRootNode().host)] : [];
const itemsOf = element => [...element.querySelectorAll(':scope > [data-tactus-item]')];
const centreOf = rect => new DOMPoint(rect.x + rect.width / 2, rect.y + rect.height / 2);

// The browser gives only an upright box around a transformed element. Its centre is true, and the styles give the rest.
function matrixOf(element) {
  let turn = new DOMMatrix();
  for (const { rotate, scale, transform } of lineage(element).map(each => getComputedStyle(each))) {
    const own = new DOMMatrix(/^[-\d]\S*$/.test(rotate) ? `rotate(${rotate})` : '');
    const [x = 1, y = x] = scale === 'none' ? [] : scale.split(' ').map(Number);
    turn = own.scale(x, y).multiply(new DOMMatrix(transform)).multiply(turn);
  }
  const matrix = new DOMMatrix([turn.a, turn.b, turn.c, turn.d, 0, 0]).scale(element.currentCSSZoom ?? 1);
  const rect = element.getBoundingClientRect();
  const size = matrix.b || matrix.c ? [element.offsetWidth, element.offsetHeight]
    : [Math.abs(rect.width / matrix.a) || 0, Math.abs(rect.height / matrix.d) || 0];
  const centre = centreOf(rect);
  return [new DOMMatrix().translate(centre.x, centre.y).multiply(matrix).translate(-size[0] / 2, -size[1] / 2), size];
}

function boxIn(inverse, element, [dx, dy] = [0, 0]) {
  const [matrix, [width, height]] = matrixOf(element);
  const corners = [[0, 0], [width, 0], [0, height], [width, height]]
    .map(([x, y]) => inverse.multiply(matrix).transformPoint({ x, y }));
  const [xs, ys] = [corners.map(corner => corner.x), corners.map(corner => corner.y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return [left + dx, top + dy, Math.max(...xs) - left, Math.max(...ys) - top].map(number => round(number) || 0);
}

function roomOf(element) {
  const [across, down] = [element.scrollWidth - element.clientWidth, element.scrollHeight - element.clientHeight];
  const left = element.scrollLeft + (getComputedStyle(element).direction === 'rtl' ? across : 0);
  return [left, element.scrollTop, across - left, down - element.scrollTop];
}

const scrollersOf = element => lineage(element).filter(each => each === document.scrollingElement
  || (/auto|scroll/.test(getComputedStyle(each).overflow) && roomOf(each).some(room => room >= 1)));

function describeScroller(element) {
  const { x, y, width, height } = element === document.scrollingElement
    ? new DOMRect(0, 0, innerWidth, innerHeight) : element.getBoundingClientRect();
  return [x, y, width, height, ...roomOf(element)];
}

export function connect(host) {
  const areas = new Map(); // by id
  const areaAt = new WeakMap(); // by element
  const contacts = new Map(); // by pointer id
  const engaged = new Set(); // the areas whose geometry .NET is using
  const listening = new AbortController();
  const reducedMotion = matchMedia('(prefers-reduced-motion)');
  const sheet = new CSSStyleSheet();
  const announcer = Object.assign(document.createElement('div'), { className: 'tactus-announcer', ariaLive: 'assertive' });
  let queue = [], isSending = false, frame = 0, hasMoved = false, isHovering = false;
  let lastLift = null, swallowsClick = false, grabbedKeys = [], ghost = null;

  const on = (target, type, handler, signal = listening.signal) =>
    target.addEventListener(type, handler, { capture: target === window, passive: false, signal });
  const pathOf = node => lineage(node).map(element => areaAt.get(element)).filter(Boolean);
  const isBusy = () => contacts.size > 0 || ghost !== null;

  // Sending

  function flushSoon() {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      flush();
    });
  }

  // One batch is in flight at a time, so a slow connection gets fewer and larger ones.
  async function flush() {
    if (hasMoved && isBusy()) engaged.forEach(area => place(area, false));
    hasMoved = false;
    if (isSending || !queue.length || listening.signal.aborted) return;
    const batch = [];
    for (let chars = 0; queue.length && chars < largestBatchChars * 0.6; chars += batch.at(-1).length) {
      batch.push(JSON.stringify(queue.shift()));
    }
    let timer;
    try {
      isSending = true;
      await Promise.race([
        host.invokeMethodAsync('Receive', `[${batch}]`),
        new Promise((_, reject) => timer = setTimeout(reject, patienceMs))]);
    } catch (error) {
      if (error) console.error(error);
      contacts.clear();
      queue = [{ type: 'reset' }]; // The next beat sends it, until the connection is back.
      return;
    } finally {
      clearTimeout(timer);
      isSending = false;
    }
    flush();
  }

  function place(area, withItems) {
    const { id, element, config } = area;
    const [matrix, size] = matrixOf(element);
    const rest = matrix.multiply(new DOMMatrix(getComputedStyle(element).transform).inverse());
    if (![...numbers(matrix.inverse()), ...numbers(rest)].every(Number.isFinite)) return;
    const scroll = [element.scrollLeft - element.clientLeft, element.scrollTop - element.clientTop];
    const around = config.bounds ? element.parentElement.closest(config.bounds) : element.parentElement;
    queue.push({
      type: 'place', id, size, isRightToLeft: getComputedStyle(element).direction === 'rtl', scroll, matrix: numbers(matrix), rest: numbers(rest),
      around: around && config.moves ? boxIn(rest.inverse(), around) : undefined,
      scrollers: config.hasItems || config.isZone ? (area.scrollers = scrollersOf(element).slice(0, 8)).map(describeScroller) : [],
    });
    if (!withItems || !config.hasItems) return;
    const inverse = matrix.inverse();
    const boxes = itemsOf(element).map(item => {
      const [dx = 0, dy = 0] = getComputedStyle(item).translate.split(' ').map(length => parseFloat(length) || 0);
      const { x, y } = inverse.transformPoint(centreOf(item.getBoundingClientRect()));
      const [width, height] = [item.offsetWidth, item.offsetHeight];
      return [x - width / 2 + scroll[0] - dx, y - height / 2 + scroll[1] - dy, width, height].map(round);
    });
    for (let from = 0; from === 0 || from < boxes.length; from += itemsPerMessage) {
      queue.push({ type: 'items', id, from, boxes: boxes.slice(from, from + itemsPerMessage) });
    }
  }

  function engage(path) {
    if (!isBusy()) engaged.clear();
    const zones = path.some(area => area.config.isZone) ? [...areas.values()].filter(area => area.config.isZone) : [];
    for (const area of new Set([...path, ...zones].filter(each => each.element))) {
      engaged.add(area);
      place(area, true);
    }
  }

  function report(phase, e, more) {
    const isMove = phase === 'move';
    if (isMove && queue.length > longestQueue) return;
    const message = {
      type: 'pointer', phase, time: e.timeStamp, id: e.pointerId ?? -1, x: e.clientX, y: e.clientY, kind: kinds[e.pointerType] ?? 'mouse',
      modifiers: e.shiftKey | e.ctrlKey << 1 | e.altKey << 2 | e.metaKey << 3,
      pressure: e.pointerType === 'pen' || (e.pressure > 0 && e.pressure !== 0.5) ? e.pressure : undefined,
      ...more,
    };

    // Each finger brings its coalesced points in a run. Fingers that moved together must arrive together.
    let at = queue.length;
    while (isMove && queue[at - 1]?.phase === 'move' && queue[at - 1].time > message.time) at--;
    queue.splice(at, 0, message);
    flushSoon();
  }

  // Input

  function zonesUnder(e) {
    if (![...engaged].some(area => area.config.isZone)) return undefined;
    const under = document.elementsFromPoint(e.clientX, e.clientY).flatMap(pathOf);
    return [...new Set(under)].slice(0, 64).map(area => area.id);
  }

  function hover(e, node) {
    const path = pathOf(node);
    const watcher = path.find(area => area.config.hovers);
    if (watcher) path.filter(area => area.config.hovers).forEach(area => place(area, false));
    if (watcher || isHovering) report('hover', e, { target: watcher?.id });
    isHovering = Boolean(watcher);
  }

  function cancel(e) {
    if (contacts.delete(e.pointerId)) {
      report('cancel', e);
      flush();
    }
  }

  on(window, 'pointerdown', e => {
    const node = e.composedPath()[0];
    const path = pathOf(node);
    const isOnScrollbar = node.clientWidth > 0 && (e.offsetX > node.clientWidth || e.offsetY > node.clientHeight)
      && /auto|scroll/.test(getComputedStyle(node).overflow);
    swallowsClick = false;
    if (grabbedKeys.includes('Tab')) queue.push({ type: 'key', key: 'Tab' }); // A press elsewhere ends a keyboard drag, as Tab does.
    if (path.length && buttons[e.button] && !isOnScrollbar) {
      const isInside = selector => path[0].element.contains(node.closest(selector)?.parentElement);
      engage(path);
      contacts.set(e.pointerId, { path, down: e, drags: path.some(area => area.config.drags) && !isInside(draggers) });
      const control = isInside(draggers) ? 'drag' : isInside(clickers) ? 'click' : 'none';
      report('down', e, { button: buttons[e.button], target: path[0].id, control, over: zonesUnder(e) });
    }
    flush();
  });

  on(window, 'pointermove', e => {
    const contact = contacts.get(e.pointerId);
    if (!contact) return e.pointerType === 'touch' || hover(e, e.composedPath()[0]);
    if (!e.buttons) return cancel(e);
    const points = e.getCoalescedEvents?.() ?? [];
    points.slice(0, -1).forEach(point => report('move', point, { id: e.pointerId }));
    report('move', e, { time: points.at(-1)?.timeStamp ?? e.timeStamp, over: zonesUnder(e) });

    // Under Blazor Server the verdict may come after the click.
    contact.hasDragged ||= contact.drags && Math.hypot(e.clientX - contact.down.clientX, e.clientY - contact.down.clientY) > dragPx;
  });

  on(window, 'pointerup', e => {
    const contact = contacts.get(e.pointerId);
    if (!contacts.delete(e.pointerId)) return;
    [lastLift, swallowsClick] = [e.pointerId, Boolean(contact.captor || contact.hasDragged)];
    report('up', e, { over: zonesUnder(e) });
    if (e.pointerType !== 'touch') hover(e, document.elementFromPoint(e.clientX, e.clientY));
    flush();
  });

  on(window, 'pointercancel', cancel);
  on(window, 'lostpointercapture', e => e.target === contacts.get(e.pointerId)?.captor && cancel(e));
  on(window, 'pointerout', e => e.relatedTarget || e.pointerType === 'touch' || contacts.has(e.pointerId) || hover(e, null));
  on(window, 'blur', e => {
    if (e.target !== window) return;
    contacts.clear();
    queue.push({ type: 'reset' });
    flush();
  });

  on(window, 'click', e => {
    const button = e.detail ? null : pathOf(e.target).find(area => area.config.isButton);
    if (button) {
      queue.push({ type: 'key', key: 'Enter', id: button.id });
      flush();
    }
    if (!swallowsClick || !e.detail) return;
    swallowsClick = false;
    e.preventDefault();
    e.stopImmediatePropagation();
  });

  for (const type of ['dragstart', 'selectstart', 'contextmenu']) {
    on(window, type, e => {
      const isWanted = ({ drags, down }) => drags && (type !== 'contextmenu' || down.pointerType !== 'mouse');
      if ([...contacts.values()].some(isWanted)) e.preventDefault();
    });
  }

  for (const type of ['scroll', 'resize']) {
    on(window, type, () => {
      hasMoved = true;
      if (isBusy()) flushSoon();
    });
  }

  on(window, 'keydown', e => {
    const key = keyNames[e.key] ?? e.key.replace('Arrow', '');
    const item = e.target.matches?.('[data-tactus-item]') ? e.target : null;
    const area = areaAt.get(item?.parentElement ?? e.target);
    if ((e.ctrlKey || e.metaKey || e.altKey) && key !== 'Escape') return;
    if (grabbedKeys.includes(key)) {
      queue.push({ type: 'key', key });
    } else if (area?.config.keys?.includes(key)) {
      engage(pathOf(e.target));
      queue.push({ type: 'key', key, id: area.id, index: item ? itemsOf(area.element).indexOf(item) : undefined });
    } else {
      return;
    }
    e.preventDefault();
    e.stopPropagation();
    flush();
  });

  // On the areas and not the window, so that the rest of the page scrolls without waiting for a script.
  function listenWithin(area) {
    on(area.element, 'touchmove', e => {
      if (e.cancelable && [...contacts.values()].some(contact => contact.captor)) e.preventDefault();
    }, area.listening.signal);
    on(area.element, 'wheel', e => {
      const node = e.composedPath()[0];
      const unit = [1, pixelsPerLine, innerHeight][e.deltaMode];
      const [dx, dy] = (e.shiftKey && !e.deltaX ? [e.deltaY, 0] : [e.deltaX, e.deltaY]).map(delta => -delta * unit);
      const way = Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 0 : 2) : (dy > 0 ? 1 : 3);
      const scrollsInside = scrollersOf(node).some(each => area.element.contains(each.parentElement) && roomOf(each)[way] >= 1);
      if (e.defaultPrevented || !area.config.wheel?.includes(e.ctrlKey ? 'z' : 'xy'[way % 2]) || (scrollsInside && !e.ctrlKey)) return;
      e.preventDefault();
      engage(pathOf(node));
      report('scroll', e, { target: pathOf(node)[0].id, dx, dy });
    }, area.listening.signal);
  }

  // Drawing

  const partOf = (area, selector) => selector ? area.element.querySelector(`:scope > ${selector}`) : area.element;

  function lift(area, index) {
    const source = index === null ? area.element : itemsOf(area.element)[index];
    const copy = source.cloneNode(true);
    [copy, ...copy.querySelectorAll('[id]')].forEach(each => each.removeAttribute('id'));
    copy.style.margin = 0;
    ghost = Object.assign(document.createElement('div'), { className: 'tactus-ghost', popover: 'manual', inert: true });
    ghost.append(copy);

    // Beside the original for its styles, and in the top layer, where nothing clips it.
    source.parentElement.append(ghost);
    ghost.showPopover();
  }

  const commands = {
    configure(area, config) {
      area.config = config;
      area.element.style.touchAction = config.touchAction;
      area.element.style.userSelect = area.element.style.webkitUserSelect = config.drags ? 'none' : '';
    },
    rendered: area => isBusy() && engaged.has(area) && (place(area, true), flushSoon()),
    style: (area, selector, name, value) => partOf(area, selector)?.style.setProperty(name, value ?? ''),
    attribute: (area, name, value) => value === null ? area.element.removeAttribute(name) : area.element.setAttribute(name, value),
    select: (area, index, isSelected) => (area.items ??= itemsOf(area.element))[index]?.setAttribute('aria-selected', isSelected),
    arrange: (area, hidden, shifts) => itemsOf(area.element).forEach(({ style }, index) => {
      style.translate = shifts.find(([from, to]) => index >= from && index < to)?.[2] ?? '';
      style.opacity = index === hidden ? 0 : '';
    }),
    settle(area) {
      itemsOf(area.element).forEach(item => item.style.translate = '');
      itemsOf(area.element).flatMap(item => item.getAnimations())
        .filter(animation => animation.transitionProperty === 'translate').forEach(animation => animation.finish());
    },
    reveal: (area, index, focus) => {
      const item = itemsOf(area.element)[index];
      item?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      if (focus) item?.focus();
    },
    scroll: (area, which, left, top) => area.scrollers?.[which]?.scrollBy({ left, top, behavior: 'instant' }),
    lift,
    ghost(_, box) {
      if (box && ghost) {
        Object.assign(ghost.style, { translate: `${box[0]}px ${box[1]}px`, width: `${box[2]}px`, height: `${box[3]}px` });
      } else {
        ghost?.remove();
        ghost = null;
      }
    },
    take(_, pointerId) {
      const contact = contacts.get(pointerId);
      swallowsClick ||= !contact && pointerId === lastLift;
      if (!contact) return;
      contact.captor = contact.path.at(-1).element;
      if (contact.captor.isConnected) contact.captor.setPointerCapture(pointerId);
    },
    grabKeys: (_, keys) => grabbedKeys = keys,
    announce: (_, text) => announcer.textContent = text,
    frame() {
      requestAnimationFrame(() => {
        queue.push({ type: 'frame' });
        flush();
      });
    },
    detach(area) {
      area.listening.abort();
      areas.delete(area.id);
      engaged.delete(area);
      areaAt.delete(area.element);
    },
  };

  const tellSettings = () => queue.push({ type: 'settings', reducedMotion: reducedMotion.matches });
  const beat = setInterval(() => {
    if (isBusy() && !queue.length) queue.push({ type: 'beat' });
    flush();
  }, beatMs);
  on(reducedMotion, 'change', tellSettings);
  tellSettings();
  sheet.replaceSync(styles);
  document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
  document.body.append(announcer);

  return {
    attach(id, owner, selector) {
      const element = selector ? owner?.querySelector(selector) : owner;
      if (selector && owner && !element) throw new Error(`Tactus: nothing matches the handle '${selector}'.`);
      if (!(element instanceof Element)) return; // It has left the page meanwhile.
      const area = { id, element, config: {}, listening: new AbortController() };
      areas.set(id, area);
      areaAt.set(element, area);
      listenWithin(area);
    },
    apply(json) {
      const list = JSON.parse(json);
      list.forEach(([, id]) => delete areas.get(id)?.items);
      for (const [name, id, ...values] of list) {
        try {
          if (!id || areas.has(id)) commands[name](areas.get(id), ...values);
        } catch (error) {
          if (error.name !== 'NotFoundError') reportError(error); // A pointer may have lifted before it could be captured.
        }
      }
    },
    dispose() {
      areas.forEach(commands.detach);
      commands.ghost();
      listening.abort();
      clearInterval(beat);
      cancelAnimationFrame(frame);
      announcer.remove();
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter(other => other !== sheet);
    },
  };
}
