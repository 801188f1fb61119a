/* global withBreaks, translate, element */
{
  // "On this page" gains each section's members, and follows the reader.
  const outline = document.querySelector('.outline');
  const stops = [];
  // A deep hierarchy would bury a class's own members.
  const MOST_INHERITED = 100;
  let inherited = 0;
  for (const link of outline?.querySelectorAll('a') ?? []) {
    const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    const list = element('ul', {});
    stops.push([heading, link]);
    for (
      let next = heading.nextElementSibling;
      next && !next.matches('h2:not(.minor)');
      next = next.nextElementSibling
    ) {
      for (const member of next.matches('.inherited') ? next.querySelectorAll('li[id]') : []) {
        const link = element('a', { href: `#${encodeURIComponent(member.id)}` }, member.id.replace(/^[.~]/, ''));
        if (inherited++ < MOST_INHERITED) list.append(element('li', {}, link));
      }
      const name = next.matches('.entry') && next.querySelector('h3 a');
      if (!name) continue;
      const item = element('li', {}, name.cloneNode(true));
      item.classList.toggle('deprecated', next.querySelector('.title > .danger') !== null);
      stops.push([next, list.appendChild(item).firstChild]);
    }
    if (list.firstChild) link.after(list);
  }

  let marked;
  const follow = () => {
    let [low, high] = [0, stops.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (stops[middle][0].getBoundingClientRect().top < 120) low = middle + 1;
      else high = middle;
    }
    marked?.removeAttribute('aria-current');
    marked = stops[low - 1]?.[1];
    marked?.setAttribute('aria-current', 'location');
    if (
      marked &&
      Math.abs(marked.offsetTop - outline.scrollTop - outline.clientHeight / 2) > outline.clientHeight * 0.4
    )
      outline.scrollTop = marked.offsetTop - outline.clientHeight / 2;
  };
  addEventListener('scroll', follow, { passive: true });
  follow();
}

for (const block of document.querySelectorAll('pre.code')) {
  const button = element('button', { type: 'button', class: 'copy' }, translate('Copy'));
  const holder = element('div', { class: 'copyable' });
  block.replaceWith(holder);
  holder.append(block, button);
  button.addEventListener('click', async () => {
    const code = block.querySelector('code') ?? block;
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = translate('Copied');
    } catch {
      // Plain HTTP has no clipboard.
      getSelection().selectAllChildren(code);
      button.textContent = translate('Selected');
    }
    setTimeout(() => (button.textContent = translate('Copy')), 1500);
  });
}

document.querySelector('.gutter')?.addEventListener('click', ({ target }) => {
  if (target.id) location.hash = target.id;
});

{
  const unfold = () => {
    document.querySelector('.entry:target > details')?.setAttribute('open', '');
    const inherited = document.querySelector('details:not([open]) :target');
    inherited?.closest('details').setAttribute('open', '');
    inherited?.scrollIntoView();
  };
  addEventListener('hashchange', unfold);
  addEventListener('load', unfold);
}

{
  // A symbol's former anchor leads on to its current one, which may be on another page.
  const forward = () => {
    const entry = document.querySelector('.former:target')?.parentElement.closest('main [id]');
    const link = document.querySelector('main > .moved:target a');
    if (entry) location.replace(`#${encodeURIComponent(entry.id)}`);
    else if (link?.protocol === location.protocol && link.host === location.host) location.replace(link.href);
  };
  addEventListener('hashchange', forward);
  addEventListener('load', forward);
}

for (const name of document.querySelectorAll('.title h1, .title h3 a, .listing dt a, .outline a')) {
  const text = name.lastChild;
  if (text?.nodeType === Node.TEXT_NODE && text.length > 16) text.replaceWith(...withBreaks(text.data));
}
