/** @typedef {readonly [from: string, to: string]} Edge */

/**
 * One example of each circle, as the imports that close it. Within each folder, every file counts as one entry and
 * so does every subfolder, with all that is in it.
 * @param {readonly Edge[]} imports
 * @returns {Edge[][]}
 */
export function findCircles(imports) {
  /** @type {Map<string, Map<string, Edge>>} */
  const graph = new Map();
  for (const edge of imports) {
    const [from, to] = entriesOf(edge);
    if (from !== to) graph.set(from, (graph.get(from) ?? new Map()).set(to, edge));
  }
  /** @type {Edge[][]} */
  const circles = [];
  const seen = new Set();
  /** @type {(node: string, path: string[], edges: Edge[]) => void} */
  const visit = (node, path, edges) => {
    if (path.includes(node)) circles.push(edges.slice(path.indexOf(node)));
    if (seen.has(node)) return;
    seen.add(node);
    for (const [next, edge] of graph.get(node) ?? []) visit(next, [...path, node], [...edges, edge]);
  };
  for (const node of graph.keys()) visit(node, [], []);
  return circles;
}

/**
 * The two entries that an import connects, in the folder where their paths part.
 * @param {Edge} edge
 * @returns {Edge}
 */
function entriesOf(edge) {
  const [from = [], to = []] = edge.map((file) => file.split('/'));
  const depth = from.findIndex((part, index) => part !== to[index]) + 1;
  return [from.slice(0, depth).join('/'), to.slice(0, depth).join('/')];
}
