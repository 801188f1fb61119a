/* global element */
// Only the browser knows that an image is missing: it may be remote, or be copied to the site after the build.
for (const image of document.querySelectorAll('main img')) {
  image.addEventListener('error', () => {
    const address = image.getAttribute('src') ?? '';
    const text = image.alt || image.title || address.split(/[?#]/)[0].split('/').pop().slice(0, 80);
    const attributes = { class: 'missing-image', id: image.id || undefined, title: 'This image could not be loaded' };
    image.replaceWith(element('span', attributes, text || 'Image'));
  });
  // One that failed before this script ran has to fail again.
  if (image.complete && image.naturalWidth === 0 && image.src) image.setAttribute('src', image.getAttribute('src'));
}
