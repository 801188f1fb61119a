/* global withBreaks, translate, element */
{
  // A list is drawn only when opened, and a long one in stretches, so the size of the site does not matter.
  const STRETCH = 200;
  const sidebar = document.querySelector('.sidebar');
  const tree = window.docweaveNavigation ?? [];
  const pageOf = (url) => decodeURIComponent(url.split('#')[0].split('/').pop() || 'index.html').replace(/\.html$/, '');
  const here = pageOf(location.pathname);

  /** The nodes from the root down to the first that `matches`. */
  const trailTo = (nodes, matches) => {
    for (const node of nodes) {
      const below = matches(node) ? [] : node[3] && trailTo(node[3], matches);
      if (below) return [node, ...below];
    }
  };
  const isOnPage = ([, url]) => url && pageOf(url) === here;
  // A source module's page is best shown where an entry point exports its symbol.
  const trail =
    (location.hash && trailTo(tree, (node) => isOnPage(node) && node[1].endsWith(location.hash))) ||
    trailTo(
      tree.filter(([label]) => label !== translate('Source modules')),
      (node) => isOnPage(node) && !node[1].includes('#'),
    ) ||
    trailTo(tree, isOnPage) ||
    [];

  const drawNode = (node, depth, siblings) => {
    const [label, url, marks, children] = node;
    const [kind, deprecated] = marks.split(/ (?=deprecated$)/);
    const title = deprecated ? `${label} (deprecated)` : label;
    const row = element('div', {});
    const item = element('li', {}, row);
    const current = node === trail.at(-1) ? 'page' : undefined;
    if (url)
      row.append(
        element(
          'a',
          { href: url, title, class: deprecated, 'data-kind': kind || undefined, 'aria-current': current },
          ...withBreaks(label),
        ),
      );
    if (!children) return item;

    const toggle = element(
      'button',
      {
        type: 'button',
        'aria-expanded': 'false',
        'aria-label': url ? translate('Contents of {name}', { name: label }) : undefined,
      },
      url ? '' : label,
    );
    let list;
    toggle.addEventListener('click', () => {
      const open = toggle.getAttribute('aria-expanded') === 'false';
      toggle.setAttribute('aria-expanded', open);
      list ??= item.appendChild(drawList(children, depth + 1));
      list.hidden = !open;
    });
    row.append(toggle);
    const opensByDefault =
      depth === 0
        ? label !== translate('Source modules') && (children.length <= 40 || trail.length === 0)
        : depth === 1 && siblings === 1;
    if (trail.includes(node) || opensByDefault) toggle.click();
    return item;
  };

  const drawList = (nodes, depth) => {
    const stretch = (from, to) => nodes.slice(from, to).map((node) => drawNode(node, depth, nodes.length));
    const gap = (from, to, backwards) => {
      if (from >= to) return [];
      const button = element(
        'button',
        { type: 'button', class: 'more' },
        `${to - from} ${backwards ? 'earlier' : 'more'}…`,
      );
      const item = element('li', {}, button);
      button.addEventListener('click', () => {
        const cut = backwards ? Math.max(from, to - STRETCH) : Math.min(to, from + STRETCH);
        const drawn = backwards ? stretch(cut, to) : stretch(from, cut);
        item.replaceWith(...(backwards ? [...gap(from, cut, true), ...drawn] : [...drawn, ...gap(cut, to, false)]));
        drawn
          .at(backwards ? -1 : 0)
          .querySelector('a, button')
          .focus();
      });
      return [item];
    };
    const start = Math.max(0, nodes.indexOf(trail[depth]) - STRETCH / 2);
    return element(
      'ul',
      { class: depth ? undefined : 'tree' },
      ...gap(0, start, true),
      ...stretch(start, start + STRETCH),
      ...gap(start + STRETCH, nodes.length, false),
    );
  };

  const revealCurrent = () => {
    const current = sidebar.querySelector('.tree [aria-current]');
    if (current?.offsetTop > sidebar.clientHeight * 0.8)
      sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
  };
  for (const link of sidebar.querySelectorAll('a'))
    if (link.origin === location.origin && pageOf(link.pathname) === here) link.setAttribute('aria-current', 'page');
  sidebar.append(drawList(tree, 0));
  revealCurrent();

  const menu = document.querySelector('.top .menu');
  const setMenu = (open) => {
    menu.setAttribute('aria-expanded', document.body.classList.toggle('menu-open', open));
    if (open) revealCurrent();
  };
  menu.addEventListener('click', () => setMenu(menu.getAttribute('aria-expanded') === 'false'));
  sidebar.addEventListener('click', ({ target }) => target.closest('a') && setMenu(false));
  addEventListener('keydown', ({ key }) => key === 'Escape' && setMenu(false));
}
