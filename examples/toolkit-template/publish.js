/* global JsPlate, JsHilite, IO */
/* exported publish */
// A template for version 1 of JsDoc Toolkit: one page for each source file.
require('app/JsHilite.js');

function publish(fileGroup, context) {
  const page = new JsPlate(context.t + 'file.tmpl');
  for (const file of fileGroup.files) {
    IO.saveFile(context.d, file.filename + '.html', page.process(file, true));
    IO.saveFile(context.d, file.filename + '.src.html', new JsHilite(IO.readFile(file.path)).hilite());
  }
}
