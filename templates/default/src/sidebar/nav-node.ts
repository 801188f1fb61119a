/** A line of the sidebar: label, URL, kind and children. A tuple, because a large site has thousands. */
export type NavNode = [label: string, url: string, kind: string, children?: NavNode[]];

export const FEWEST_FOR_FOLDERS = 12;

export const node = (label: string, url: string | undefined, kind: string, children: NavNode[] = []): NavNode =>
  children.length ? [label, url ?? '', kind, children] : [label, url ?? '', kind];
export const folder = (label: string, children: NavNode[]): NavNode => node(label, undefined, '', children);

/** Arranges modules by the slashes in their names. */
export function inFolders(modules: readonly NavNode[]): NavNode[] {
  const steps = (label: string): string[] => label.split(/(?<!^@[^/]*)\//);
  const firsts = modules.map(([label]) => steps(label)[0] ?? '');
  return [...new Set(firsts)].sort().map((first) => {
    const inside = modules.filter((_, i) => firsts[i] === first);
    const own = inside.find(([label]) => label === first);
    const deeper = inFolders(
      inside
        .filter((each) => each !== own)
        .map(([label, ...rest]): NavNode => [label.slice(first.length + 1), ...rest]),
    );
    const [only] = deeper;
    if (!own && only && deeper.length === 1)
      return [`${first}/${only[0]}`, only[1], only[2], only[3]].filter((part) => part !== undefined) as NavNode;
    return node(first, own?.[1], own?.[2] ?? '', [...deeper, ...(own?.[3] ?? [])]);
  });
}
