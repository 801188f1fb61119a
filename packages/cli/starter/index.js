import { fileURLToPath } from 'node:url';

/** @type {import('docweave/template-engine').TemplateDefinition} */
export default {
  apiVersion: 1,
  name: 'TEMPLATE_NAME',
  options: { title: 'string' },
  *render({ project, options, engine }) {
    const links = engine.createLinks(project);
    const view = engine.createViews((name) => fileURLToPath(new URL(`views/${name}.ejs`, import.meta.url)));
    const shared = {
      engine,
      links,
      prose: engine.createProse(links),
      signatures: engine.createSignatures(project.index, links),
      title: options.title ?? project.package?.name ?? 'Documentation',
    };
    yield { path: 'index.html', content: view('page', { ...shared, readme: project.readme }) };
    for (const page of links.pages) yield { path: links.fileOf(page), content: view('page', { ...shared, page }) };
  },
};
