/* exported element, translate, withBreaks */
// The files of this folder are joined into one script, in the order of their names.
'use strict';

/** A label in the site's language. Each `{name}` in it takes a value. */
function translate(label, values = {}) {
  return (window.docweaveLabels?.[label] ?? label).replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** Makes an element. Children are nodes or text, never markup. */
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** A name that is too long for one line breaks between its words. */
const withBreaks = (label) =>
  label.split(/(?<=[/._])|(?<=[a-z])(?=[A-Z])/).flatMap((word, i) => (i ? [element('wbr', {}), word] : word));
