// Saves articles from so many writers at once, and prints how many a second. The saves go through every bundled hook.
export default async function saveArticles({ container }, [work, writers, each]) {
  const [users, nodes] = ['user', 'node'].map((type) => container.get('entity_type.manager').getStorage(type));
  const uid = ((await users.load(1)) ?? (await users.create({ name: 'author' }).save())).id;
  const create = (path) =>
    nodes.create({ type: 'article', title: 'News', body: 'Text. '.repeat(250), uid, path }).save();
  const actions = {
    create: () => create(),
    aliased: () => create(`/${crypto.randomUUID()}`),
    update: (node, number) => node.set('title', `News ${number}`).save(),
  };
  const run = (own, times) =>
    Promise.all(
      own.map(async (node) => {
        for (let number = 0; number < times; number++) await actions[work](node, number);
      }),
    );
  const own = await Promise.all(Array.from({ length: writers }, () => create()));
  await run(own, 10);
  const started = performance.now();
  await run(own, Number(each));
  console.log(JSON.stringify({ perSecond: (writers * each * 1000) / (performance.now() - started) }));
}
