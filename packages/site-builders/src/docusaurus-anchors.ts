/** What is read of a node in MDX's syntax tree. */
interface MdxNode {
  type: string;
  name?: string | null;
  attributes?: { name?: string; value?: unknown }[];
  children?: MdxNode[];
  data?: object;
}

function declare(node: MdxNode): void {
  node.children?.forEach(declare);
  const [attribute, ...others] = node.attributes ?? [];
  if (node.name !== 'a' || attribute?.name !== 'id' || others.length > 0) return;
  node.type = 'docweaveAnchor';
  node.data = { hName: 'a', hProperties: { id: attribute.value } };
}

/**
 * A remark plugin. Docusaurus's check of links knows only the anchors that its own components render, and MDX passes
 * those by for a written `<a id>`. As a node of Markdown, the anchor goes through them.
 */
export const declareAnchors = (): ((tree: MdxNode) => void) => declare;
