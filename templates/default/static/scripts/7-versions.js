/* global translate, element */
{
  // The list lies above the releases' folders and each build writes it anew, so an old site knows of newer ones.
  const menu = document.querySelector('select.versions');
  const { versions = [], latest } = window.docweaveVersions ?? {};
  const own = menu?.value;
  const folderOf = (version) => `../${encodeURIComponent(version)}/`;

  /** This page in another release, or that release's home. A page opened from disk can learn that only from a script. */
  const counterpartIn = (version) =>
    new Promise((resolve) => {
      const file = location.pathname.split('/').at(-1);
      const script = element('script', { src: `${folderOf(version)}assets/pages.js` });
      window.docweavePages = [];
      script.onload = script.onerror = () => {
        const name = decodeURIComponent(file);
        // Some hosts serve pages without their ending.
        const isThere = window.docweavePages.some((page) => page === name || page === `${name}.html`);
        resolve(folderOf(version) + (isThere ? file + location.hash : 'index.html'));
      };
      document.head.append(script);
    });
  const switchTo = async (version) => location.assign(await counterpartIn(version));

  if (menu && versions.includes(own)) {
    const labelOf = (version) => (version === latest ? `${version} (latest)` : version);
    menu.replaceChildren(...versions.map((version) => new Option(labelOf(version), version, false, version === own)));
    menu.disabled = false;
    menu.addEventListener('change', () => switchTo(menu.value));
    // The Back button restores a menu as it was left.
    addEventListener('pageshow', () => (menu.value = own));

    if (latest && latest !== own) {
      const link = element(
        'a',
        { href: `${folderOf(latest)}index.html` },
        translate('Go to {version}', { version: latest }),
      );
      link.addEventListener('click', (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        switchTo(latest);
      });
      const what = /^[^+]*-/.test(own)
        ? 'This is {version}, a prerelease, and not the latest.'
        : 'This is {version}, an earlier release, and not the latest.';
      const text = `${translate(what, { version: own })} `;
      document.querySelector('main').prepend(element('p', { class: 'not-latest', role: 'note' }, text, link));
    }
  }
}
