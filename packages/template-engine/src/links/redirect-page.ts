import { escapeHtml } from '../html.js';

const KEEP_ANCHOR =
  "const to=new URL(document.querySelector('link').href);if(location.hash)to.hash=location.hash;location.replace(to)";

/** A script that sends the readers of some anchors to places of their own. */
function byAnchor(anchors: readonly { id: string; url: string }[]): string {
  const pairs = JSON.stringify(anchors.map(({ id, url }) => [id, url])).replaceAll('<', '\\u003c');
  const lookUp = `let id=location.hash.slice(1);try{id=decodeURIComponent(id)}catch{}const own=new Map(${pairs}).get(id)`;
  return `${lookUp};if(own)location.replace(own);else{${KEEP_ANCHOR}}`;
}

/**
 * A page that sends its reader on to a relative URL. The script keeps the anchor, which a refresh would drop.
 * @param anchors - Those that lead elsewhere.
 */
export function redirectPage(url: string, anchors: readonly { id: string; url: string }[] = []): string {
  const href = escapeHtml(url);
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>Moved</title>
<link rel="canonical" href="${href}">
<script>{${anchors.length ? byAnchor(anchors) : KEEP_ANCHOR}}</script>
<meta http-equiv="refresh" content="0; url=${href}">
</head>
<body><p>This page has <a href="${href}">moved</a>.</p></body>
</html>
`;
}
