// Starts the page: calculators, search, links, theme, copying and keys.

const calculators = chip.entries
  .map(entry => ({ entry, card: document.getElementById(entry.anchor) }))
  .filter(({ card }) => card.querySelector('.hex'))
  .map(({ entry, card }) => new Calculator(entry, card, markRulesAcross));
const calculatorOf = card => calculators.find(calculator => calculator.card === card);

function markRulesAcross() {
  const faults = chip.rules.map(rule => faultAcross(rule, owner => calculators.find(({ entry }) => entry.isKept && entry.name === owner)));
  for (const item of document.querySelectorAll('.rules.across li')) {
    const fault = faults[item.dataset.rule];
    item.classList.toggle('broken', Boolean(fault));
    item.querySelector('.verdict')?.remove();
    item.append(...fault ? [element('span', { className: 'verdict' }, fault.message)] : []);
  }
}

const search = new Search(chip.entries);
const searchBox = document.getElementById('page-search');

function runSearch() {
  const found = search.filter(searchBox.value);
  const count = found.length === 0 ? 'No match' : found.length === 1 ? '1 match' : `${found.length} matches`;
  document.getElementById('page-matches').textContent = searchBox.value.trim() && count;
  return found;
}

function clearSearch() {
  searchBox.value = '';
  runSearch();
}

function visit(node) {
  if (node.closest('[hidden]')) {
    clearSearch();
  }
  node.scrollIntoView();
  node.focus({ preventScroll: true });
}

/** Follows "#Name", in any letter case, and "#Name=0x0305", which also loads that value. */
function followLink() {
  const [fragment, value] = location.hash.slice(1).toLowerCase().split('=');
  const node = [...document.querySelectorAll('main [id]')].find(({ id }) => encodeURIComponent(id).toLowerCase() === fragment)
    ?? document.querySelector('main :target');
  const calculator = calculatorOf(node);
  if (value) {
    calculator?.set(readHex(calculator.entry, value));
  }
  if (node) {
    visit(node);
  }
}

function openBestMatch() {
  const [best] = searchBox.value.trim() ? runSearch() : [];
  const calculator = calculatorOf(best?.node);
  const typed = calculator?.entry.kind === 'Command' ? readHex(calculator.entry, searchBox.value) : {};
  if (typed.word !== undefined) {
    calculator.set(typed);
  }
  if (best) {
    visit(best.node);
  }
}

function goToNeighbour(direction) {
  const cards = [...document.querySelectorAll('article:not([hidden])')];
  const line = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
  const distance = card => (card.getBoundingClientRect().top - line) * direction;
  const focused = cards.findIndex(card => card.contains(document.activeElement) && Math.abs(distance(card)) < innerHeight);
  const next = focused >= 0 ? cards[focused + direction] : (direction > 0 ? cards : cards.reverse()).find(card => distance(card) > 1);
  if (next) {
    visit(next);
  }
}

async function copy(button) {
  const code = button.parentElement.querySelector('code');
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
  } catch {
    // The browser keeps the clipboard from this page, so leave the text ready for the keyboard.
    getSelection().selectAllChildren(code);
    button.textContent = 'Selected';
  }
  setTimeout(() => { button.textContent = 'Copy'; }, 1500);
}

/** Reads or writes the stored theme. A browser may refuse storage to a page on disk, and the choice then lasts until it closes. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

const themeButton = document.getElementById('page-theme');
const systemDark = matchMedia('(prefers-color-scheme: dark)');
const otherTheme = () => (document.documentElement.dataset.theme || (systemDark.matches ? 'dark' : 'light')) === 'dark' ? 'light' : 'dark';

function showTheme(theme) {
  document.documentElement.dataset.theme = theme ?? '';
  themeButton.textContent = otherTheme() === 'dark' ? 'Dark' : 'Light';
  themeButton.setAttribute('aria-label', `Switch to the ${otherTheme()} theme`);
}

themeButton.addEventListener('click', () => {
  const theme = otherTheme();
  withStorage(storage => storage.setItem('lcdreg-theme', theme));
  showTheme(theme);
});
systemDark.addEventListener('change', () => showTheme(document.documentElement.dataset.theme));

// The contents mark the card that crosses a line a fifth of the way down the window.
const contents = new Map([...document.querySelectorAll('nav a')].map(link => [link.getAttribute('href').slice(1), link]));
const reading = new IntersectionObserver(
  changes => changes.forEach(({ target, isIntersecting }) => contents.get(target.id)?.setAttribute('aria-current', isIntersecting)),
  { rootMargin: '-20% 0px -80% 0px' });
document.querySelectorAll('article').forEach(card => reading.observe(card));

searchBox.addEventListener('input', () => {
  runSearch();
  scrollTo(0, 0);
});
addEventListener('hashchange', followLink);
addEventListener('beforeprint', () => document.querySelectorAll('details').forEach(details => { details.open = true; }));

document.addEventListener('click', ({ target }) => {
  if (target.matches('.copy')) {
    copy(target);
  } else if (target.closest('a')?.hash === location.hash) {
    followLink();
  }
});

function keysFor(target) {
  if (target === searchBox) {
    return { Enter: openBestMatch, Escape: clearSearch };
  }
  if (target.matches('input:not([type=checkbox]), select')) {
    return { Escape: () => target.closest('article').focus({ preventScroll: true }) };
  }
  const startSearch = () => {
    searchBox.focus();
    searchBox.select();
  };
  return { '/': startSearch, j: () => goToNeighbour(1), k: () => goToNeighbour(-1), Escape: clearSearch };
}

document.addEventListener('keydown', event => {
  const { target, key } = event;
  const action = keysFor(target)[key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});

document.documentElement.classList.add('scripted');
showTheme(withStorage(storage => storage.getItem('lcdreg-theme')));
markRulesAcross();
followLink();
