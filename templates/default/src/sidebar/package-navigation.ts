import type { PublicApi, PublicPackage } from '@docweave/template-engine';
import { FEWEST_FOR_FOLDERS, type NavNode, folder, inFolders, node } from './nav-node.js';
import type { Site } from '../site.js';

/** A package's main entry point, and the others by their subpaths where they are many. */
function entryPointsOf(
  { t }: Site,
  { name, entryPoints }: PublicPackage,
  nodeOf: (longname: string) => NavNode[],
): NavNode[] {
  const [main, ...others] = entryPoints.flatMap(nodeOf);
  if (!main) return [];
  if (others.length <= FEWEST_FOR_FOLDERS) return [main, ...others];
  const subpaths = others.map(([label, ...rest]): NavNode => [
    label.startsWith(`${name}/`) ? label.slice(name.length + 1) : label,
    ...rest,
  ]);
  return [main, folder(t('More entry points'), inFolders(subpaths))];
}

/** The part of the sidebar that holds packages and entry points. */
export function packageNavigation(site: Site, api: PublicApi, nodeOf: (longname: string) => NavNode[]): NavNode[] {
  const { links, project, t } = site;
  if (api.workspace.length === 0) {
    const nodes = (project.packages ?? []).flatMap((each) => entryPointsOf(site, each, nodeOf));
    return nodes.length === 1 && nodes[0]?.[3] ? nodes : [folder(t('Entry points'), nodes)];
  }
  const packageNode = (each: PublicPackage): NavNode => {
    const nodes = entryPointsOf(site, each, nodeOf);
    const [label, url, , children = []] = nodes[0] ?? [];
    // A package's one entry point would only repeat its name.
    const inside = nodes.length === 1 && label === each.name ? [node(t('All exports'), url, ''), ...children] : nodes;
    return node(each.name, links.urlOfFile(links.fileOf(each)), 'module', inside);
  };
  return [folder(t('Packages'), api.workspace.map(packageNode))];
}
