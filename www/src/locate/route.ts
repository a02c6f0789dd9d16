// The way from the root of a tree to the node that a path selects, which another parser's tree can then follow.
import { evaluate, type TreeNode } from 'domeq/slim';

/** Properties of a plain tree, and indexes into its lists. */
export type Route = (string | number)[];

/** The last step of a path that leads to a node with no `parentNode`. */
const INNER_STEP = /^(.*)\/(template-content|shadow-root|entity|notation)\(/s;
const INNER_PROPERTIES: Record<string, string> = {
  'template-content': 'content',
  'shadow-root': 'shadowRoot',
  entity: 'entities',
  notation: 'notations',
};

export class Routes {
  private readonly nodes = new Map<string, TreeNode | undefined>();
  private readonly indexes = new Map<TreeNode, number>();

  constructor(readonly root: TreeNode) {}

  remember(path: string, node: TreeNode): void {
    this.nodes.set(path, node);
  }

  nodeAt(path: string): TreeNode | undefined {
    if (!this.nodes.has(path)) this.nodes.set(path, (evaluate(this.root, path) as TreeNode[])[0]);
    return this.nodes.get(path);
  }

  private indexIn(list: Iterable<TreeNode>, node: TreeNode): number {
    if (!this.indexes.has(node)) for (const [index, each] of [...list].entries()) this.indexes.set(each, index);
    return this.indexes.get(node) ?? -1;
  }

  to(path: string): Route | undefined {
    const backwards: Route = [];
    let [node, rest] = [this.nodeAt(path), path];
    while (node && node !== this.root) {
      const owner = node.nodeType === 2 ? node.ownerElement : node.parentNode;
      if (owner) {
        const list = node.nodeType === 2 ? 'attributes' : 'childNodes';
        backwards.push(this.indexIn(owner[list] ?? [], node), list);
        node = owner;
        continue;
      }
      const [, hostPath, step] = INNER_STEP.exec(rest) ?? [];
      if (!step) return undefined;
      const host = this.nodeAt(hostPath || '/');
      if (host?.nodeType === 10) backwards.push(this.indexIn(step === 'entity' ? host.entities : host.notations, node));
      backwards.push(INNER_PROPERTIES[step]);
      [node, rest] = [host, hostPath];
    }
    return node && backwards.reverse();
  }
}
