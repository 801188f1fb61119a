/* global translate, element, createSearcher */
{
  const MOST_SHOWN = 40;
  const dialog = document.querySelector('dialog.search');
  const input = element('input', {
    type: 'text',
    role: 'combobox',
    'aria-label': translate('Search'),
    'aria-controls': 'search:results',
    'aria-expanded': 'false',
    placeholder: translate('Search names, descriptions and guides'),
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
  });
  const results = element('div', {
    role: 'listbox',
    id: 'search:results',
    'aria-label': translate('Results'),
    tabindex: '0',
    hidden: '',
  });
  const status = element('p', { role: 'status' });
  dialog.append(input, results, status);
  let search;
  let loading;
  let selected = 0;

  const select = (position) => {
    const options = results.children;
    options[selected]?.setAttribute('aria-selected', 'false');
    selected = options.length ? (position + options.length) % options.length : 0;
    options[selected]?.setAttribute('aria-selected', 'true');
    options[selected]?.scrollIntoView({ block: 'nearest' });
    if (options.length) input.setAttribute('aria-activedescendant', options[selected].id);
    else input.removeAttribute('aria-activedescendant');
  };

  /** The stretch of a long text around what was searched for. */
  const excerpt = ({ text, lowerText }) => {
    const at = lowerText.indexOf(input.value.trim().toLowerCase().split(' ')[0]);
    return at > 70 ? `…${text.slice(at - 30, at + 120)}` : text.slice(0, 150);
  };

  const update = () => {
    const found = search?.(input.value) ?? [];
    const options = found.slice(0, MOST_SHOWN).map((entry, i) => {
      const attributes = {
        role: 'option',
        id: `search:${i}`,
        class: 'result',
        href: entry.url,
        tabindex: '-1',
        'data-kind': entry.kind,
        'aria-selected': 'false',
      };
      return element(
        'a',
        attributes,
        element('b', {}, entry.deprecated ? element('s', { title: translate('Deprecated') }, entry.name) : entry.name),
        element('small', {}, entry.owner === entry.name ? '' : entry.owner),
        element('span', {}, excerpt(entry)),
      );
    });
    results.replaceChildren(...options);
    results.hidden = options.length === 0;
    input.setAttribute('aria-expanded', options.length > 0);
    const count = translate(['No results', '1 result'][found.length] ?? '{count} results', { count: found.length });
    status.textContent = !search
      ? translate('Loading…')
      : input.value.trim()
        ? count
        : translate('↑ ↓ to choose, Enter to open, Esc to close');
    select(0);
  };

  const open = () => {
    if (!loading) {
      loading = document.head.appendChild(element('script', { src: 'assets/search-index.js' }));
      loading.onerror = () => (status.textContent = translate('The search index could not be loaded.'));
      loading.onload = () => {
        search = createSearcher(window.docweaveSearchIndex);
        update();
      };
    }
    if (!dialog.open) dialog.showModal();
    input.select();
    update();
  };

  document.querySelector('.search-open').addEventListener('click', open);
  input.addEventListener('input', update);
  input.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) select(selected + step);
    else results.children[selected]?.click();
  });
  dialog.addEventListener('click', ({ target }) => (target === dialog || target.closest('a')) && dialog.close());
  addEventListener('keydown', (event) => {
    const typing = event.target.closest?.('input, textarea, select, [contenteditable]');
    if ((event.key !== '/' || typing) && !(event.key === 'k' && (event.ctrlKey || event.metaKey))) return;
    event.preventDefault();
    open();
  });
}
