// Blazor runs this file by its name, before it starts. It links the stylesheets, so that nothing is rendered without them.
// Prerendered markup has links of its own: see Hosting/StyleLinks.cs.

/** @param {string} name */
const linkTo = name => Object.assign(document.createElement('link'), {
  rel: 'stylesheet',
  href: new URL(name, import.meta.url).href,
  nonce: /** @type {HTMLElement | null} */ (document.querySelector('link[nonce], style[nonce]'))?.nonce ?? '',
});

// One comes before all of the app's stylesheets, and the others after them, where the layers that they name keep the app's order.
const [first, ...last] = ['order.css', 'tactus.css', 'sheet.css'].map(linkTo);

/** The text of each link that has loaded. @type {Map<HTMLLinkElement, string>} */
const texts = new Map();

/** @type {Promise<unknown> | undefined} */
let linked;

/** @param {HTMLLinkElement} link */
async function load(link) {
  await new Promise(resolve => ['load', 'error'].forEach(type => link.addEventListener(type, resolve, { once: true })));
  try {
    texts.set(link, [...link.sheet?.cssRules ?? []].map(rule => rule.cssText).join('\n'));
  } catch {
    // The rules of another origin cannot be read, and then nothing stands in for them.
  }
}

/** Keeps a link's rules in force while it loads again. @param {HTMLLinkElement} link @param {Promise<void>} loading */
async function standIn(link, loading) {
  if (!texts.has(link) || !document.adoptedStyleSheets) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(texts.get(link) ?? '');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  await loading;
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter(other => other !== sheet);
}

function addMissing() {
  return Promise.all([first, ...last].filter(link => !link.isConnected).map(link => {
    const loading = load(link);
    if (link === first) document.head.prepend(link);
    else document.documentElement.append(link);
    standIn(link, loading);
    return loading;
  }));
}

/** Resolves once the styles apply, or have failed to load. */
function linkStyles() {
  if (linked) return linked;

  // Enhanced navigation removes whatever the server did not send.
  const observer = new MutationObserver(addMissing);
  [document.documentElement, document.head].forEach(parent => observer.observe(parent, { childList: true }));
  return linked = addMissing();
}

export { linkStyles as beforeStart, linkStyles as beforeServerStart, linkStyles as beforeWebAssemblyStart };

/** A static page has nothing to wait for. */
export const beforeWebStart = () => void linkStyles();
