// Search by name, symbol or address, and by the words of a description where none of those match.

class Search {
  constructor(entries) {
    const byAnchor = new Map(entries.map(entry => [entry.anchor, entry]));
    const lower = node => node.textContent.toLowerCase();
    this.items = [...document.querySelectorAll('.findable')].map(node => ({
      node,
      entry: byAnchor.get(node.id),
      titles: [...node.querySelectorAll(node.id ? 'h3 .name, h3 .symbol' : '.name, .symbol')].map(lower),
      names: [...node.querySelectorAll('.name, .symbol')].map(lower),
      text: lower(node),
    }));
  }

  /** How well an item matches: 0 for not at all. */
  static rank({ entry, titles, names }, query) {
    const tokens = hexTokens(query.replace(/^r(?=[0-9a-f]+h?$)/, ''));
    const isAt = entry && tokens && (entry.kind === 'Command'
      ? !query.startsWith('r') && opensWith(entry, wordsOf(tokens)) && wordsOf(tokens).length * chip.wordBits <= entry.width
      : tokens.length === 1 && indexAt(entry, numberOf(tokens[0])) !== undefined);
    const holdsEvery = texts => query.split(/\s+/).every(term => texts.some(text => text.includes(term)));
    return [titles.includes(query), names.includes(query), isAt, holdsEvery(titles), holdsEvery(names)]
      .reduce((best, matches, n, tests) => best || (matches ? tests.length - n : 0), 0);
  }

  /** Shows only what matches, and returns it, best first. An empty query shows everything. */
  filter(text) {
    const query = text.trim().toLowerCase();
    const ranked = this.items.map(item => ({ item, rank: Search.rank(item, query) })).filter(({ rank }) => rank > 0);
    const found = ranked.length > 0
      ? ranked.sort((a, b) => b.rank - a.rank).map(({ item }) => item)
      : this.items.filter(item => query.split(/\s+/).every(term => item.text.includes(term)));

    const shown = new Set(found);
    for (const item of this.items) {
      item.node.hidden = Boolean(query) && !shown.has(item);
      item.node.querySelectorAll('[data-field]').forEach(row => row.classList.toggle('found',
        Boolean(query) && [...row.querySelectorAll('.name, .symbol')].some(name => name.textContent.toLowerCase().includes(query))));
    }
    document.querySelector('.overview').hidden = Boolean(query);
    for (const section of document.querySelectorAll('section')) {
      section.hidden = Boolean(query) && !section.querySelector('.findable:not([hidden])');
    }
    for (const link of document.querySelectorAll('nav a')) {
      link.hidden = document.getElementById(link.getAttribute('href').slice(1)).hidden;
    }
    return found;
  }
}
