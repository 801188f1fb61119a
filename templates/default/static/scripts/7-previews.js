/* global element */
{
  // Data comes as scripts, because a page opened from disk may not fetch. Nothing loads until a link is pointed at.
  const [SHOW_DELAY, HIDE_DELAY, MARGIN] = [250, 150, 8];
  const pages = (window.docweavePreviews = new Map());
  const loads = new Map();
  const card = element('div', { class: 'preview', id: 'page:preview', role: 'tooltip', hidden: '' });
  const folder = location.href.split(/[?#]/)[0].replace(/[^/]*$/, '');
  let current;
  let timer;
  /** The link whose preview the keyboard asked for. A resting pointer does not take that away. */
  let focused;

  const load = (src) => {
    if (!loads.has(src)) {
      const script = document.head.appendChild(element('script', { src }));
      loads.set(src, new Promise((resolve) => (script.onload = script.onerror = resolve)));
    }
    return loads.get(src);
  };

  const decoded = (text) => {
    try {
      return decodeURIComponent(text);
    } catch {
      return text;
    }
  };

  const previewsOn = async (page) => {
    await load('assets/previews.js');
    for (const [number, urls] of (window.docweavePreviewFiles ?? []).entries()) {
      const url = urls.find((each) => decoded(each) === decoded(page));
      if (!url) continue;
      await load(`assets/previews-${number}.js`);
      return pages.get(url);
    }
  };

  /** An inherited member is looked up on the pages of its ancestors. */
  const previewOf = async (link) => {
    const [page, anchor] = [link.pathname.split('/').pop(), decoded(link.hash.slice(1))];
    const [previews = {}, parents = []] = (await previewsOn(page)) ?? [];
    if (Object.hasOwn(previews, anchor)) return previews[anchor];
    for (const parent of parents) {
      const [inherited = {}] = (await previewsOn(parent)) ?? [];
      if (Object.hasOwn(inherited, anchor)) return inherited[anchor];
    }
  };

  const place = () => {
    const box = current.getClientRects()[0];
    if (!box || box.bottom < 0 || box.top > innerHeight) return hide();
    const { clientWidth, clientHeight } = document.documentElement;
    card.style.left = '0';
    const isAbove = box.bottom + card.offsetHeight + MARGIN > clientHeight && box.top > clientHeight - box.bottom;
    card.style.left = `${Math.max(MARGIN, Math.min(box.left, clientWidth - card.offsetWidth - MARGIN))}px`;
    card.style.top = `${isAbove ? box.top - card.offsetHeight - 4 : box.bottom + 4}px`;
  };

  const hide = () => {
    clearTimeout(timer);
    current?.removeAttribute('aria-describedby');
    current = undefined;
    card.hidden = true;
  };

  const show = async (link) => {
    hide();
    current = link;
    const [signature, summary, note] = (await previewOf(link)) ?? [];
    if (current !== link || signature === undefined) return;
    // The build made this HTML, from the same text as the pages.
    card.innerHTML = `<pre class="signature"><code>${signature}</code></pre>${summary && `<p>${summary}</p>`}`;
    if (note) card.append(element('small', {}, note));
    document.querySelector('main').append(card);
    card.hidden = false;
    link.setAttribute('aria-describedby', card.id);
    place();
  };

  const later = (action, delay) => {
    clearTimeout(timer);
    timer = setTimeout(action, delay);
  };

  /** Links that stand beside their own signature or summary need no preview. */
  const linkAt = (target) => {
    const link = target.closest?.('main a[href]');
    const isPlain = link?.matches(
      '.title a, .permalink, .term a:has(> b), .breadcrumb a, .inherited code > a, .options span > a',
    );
    return link && !isPlain && link.href.startsWith(folder) ? link : undefined;
  };

  document.addEventListener('pointerover', ({ target, pointerType }) => {
    if (pointerType === 'touch') return;
    const link = linkAt(target);
    if (card.contains(target) || (link && link === current)) clearTimeout(timer);
    else if (link) later(() => show(link), SHOW_DELAY);
    else if (!focused || (current && current !== focused)) later(hide, HIDE_DELAY);
  });
  document.addEventListener('focusin', ({ target }) => {
    focused = target.matches(':focus-visible') ? linkAt(target) : undefined;
    if (focused) later(() => show(target), SHOW_DELAY);
  });
  document.addEventListener('focusout', () => {
    focused = undefined;
    if (!card.matches(':hover')) hide();
  });
  document.addEventListener('click', ({ target }) => card.contains(target) || hide());
  document.documentElement.addEventListener('pointerleave', () => later(hide, HIDE_DELAY));
  addEventListener('keydown', ({ key }) => key === 'Escape' && hide());
  addEventListener('scroll', () => card.hidden || place(), { passive: true, capture: true });
  addEventListener('resize', hide);
}
