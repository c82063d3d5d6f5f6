// Prints the median milliseconds that a visitor's first 20 stories take, for each kind of list.
const ROUNDS = 41;

export default async function queryLibrary({ container }) {
  const indexedAfter = performance.now() / 1000;
  const [database, nodes] = [container.get('database'), container.get('entity_type.manager').getStorage('node')];
  // Autovacuum would, within a minute.
  if (database.system === 'postgres') await database.query('vacuum analyze');
  const stories = () => nodes.getQuery().condition('type', 'story');
  const member = { id: 7, team: 3, isAuthenticated: () => true, hasPermission: (name) => name === 'access content' };
  const total = await stories().count();
  const deep = (
    await stories()
      .sort('title')
      .range(Math.min(4999 * 20, total - 40) - 1)
      .page(1)
  ).next;
  const lists = {
    title: () => stories().sort('title'),
    date: () => stories().sort('day', 'DESC'),
    commonValue: () => stories().condition('section', 'section 2').sort('title'),
    rareValue: () => stories().condition('code', 'rare').sort('title'),
    reference: () => stories().condition('uid.name', 'author1', 'STARTS_WITH').sort('created', 'DESC'),
    oneAuthor: () => stories().condition('uid.name', 'author7').sort('created', 'DESC'),
    language: () => stories().language('es').sort('title'),
    accessRule: () => stories().accessCheck(member).sort('title'),
    twoSorts: () => stories().sort('section').sort('day', 'DESC'),
    deepPage: () => stories().sort('title').after(deep),
  };
  const figures = {};
  for (const [name, list] of Object.entries(lists)) {
    const times = [];
    for (let round = -ROUNDS; round < ROUNDS; round++) {
      const started = performance.now();
      const { entities } = await list().page(20);
      if (round >= 0) times.push(performance.now() - started);
      if (entities.length < (name === 'oneAuthor' ? 1 : 20))
        throw new Error(`"${name}" found only ${entities.length}.`);
    }
    figures[name] = times.toSorted((a, b) => a - b)[ROUNDS >> 1];
  }
  const once = async (work) => {
    const started = performance.now();
    await work();
    return performance.now() - started;
  };
  figures.byAuthorName = await once(() => stories().sort('uid.name').page(20));
  figures.count = await once(() => stories().count());
  console.log(
    JSON.stringify({ ...figures, indexSeconds: indexedAfter, peakMegabytes: process.resourceUsage().maxRSS / 1000 }),
  );
}
