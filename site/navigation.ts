/** A line of the sidebar. One with no address is a heading over its children. */
export interface NavigationNode {
  label: string;
  address?: string;
  deprecated?: true;
  children?: NavigationNode[];
}

/** The nodes from the top down to the page's own, or none if it is not listed. */
export function pathTo(nodes: NavigationNode[], address: string): NavigationNode[] {
  for (const node of nodes) {
    if (node.address === address) return [node];
    const below = pathTo(node.children ?? [], address);
    if (below.length > 0) return [node, ...below];
  }
  return [];
}
