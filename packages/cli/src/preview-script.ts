export const EVENTS = '/.docweave-events';

/** Runs in the browser: it loads the page again in the same place, and shows a build's errors over it. */
export const PREVIEW_SCRIPT = `<script>{
const place = sessionStorage.getItem('docweave-place');
sessionStorage.removeItem('docweave-place');
if (place) addEventListener('load', () => scrollTo({ top: Number(place), behavior: 'instant' }));
const events = new EventSource('${EVENTS}');
events.onmessage = () => { sessionStorage.setItem('docweave-place', scrollY); location.reload(); };
const box = document.createElement('pre');
box.role = 'alert';
box.style = 'position:fixed;inset:auto 1rem 1rem;z-index:99;max-height:50vh;overflow:auto;margin:0;padding:1rem;border-radius:.5rem;background:#7f1d1d;color:#fff;white-space:pre-wrap';
events.addEventListener('errors', ({ data }) => (box.textContent = JSON.parse(data)) ? document.body.append(box) : box.remove());
}</script>`;
