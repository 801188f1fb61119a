/* global translate */
{
  const THEMES = ['system', 'light', 'dark'];
  const { dataset } = document.documentElement;
  const button = document.querySelector('.top .theme');
  const show = () => {
    button.title = `${translate('Theme')}: ${dataset.theme ?? 'system'}`;
    button.setAttribute('aria-label', button.title);
  };

  button.addEventListener('click', () => {
    dataset.theme = THEMES[(THEMES.indexOf(dataset.theme ?? 'system') + 1) % THEMES.length];
    show();
    try {
      localStorage.setItem('docweave-theme', dataset.theme);
    } catch {
      // Without storage, the choice lasts for this page.
    }
  });
  show();
}
