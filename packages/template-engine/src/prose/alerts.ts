const ALERT = /<blockquote>\n<p>\[!(note|tip|important|warning|caution)\](<\/p>\n|(?:<br>)?\n)/gi;

/** Turns the quotations that are GitHub's alerts, such as `> [!NOTE]`, into notices with a title. */
export function withAlerts(html: string): string {
  return html.replace(ALERT, (_, written: string, end: string) => {
    const kind = written.toLowerCase();
    const title = kind.charAt(0).toUpperCase() + kind.slice(1);
    return `<blockquote class="alert ${kind}">\n<p class="alert-title">${title}</p>\n${end.startsWith('</p>') ? '' : '<p>'}`;
  });
}
