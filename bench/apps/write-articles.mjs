const PARAGRAPH =
  'The council met on Monday to talk about the *old bridge*, and agreed on [a plan](/plan) that keeps it open. ';

export default async function writeArticles({ container }, [count]) {
  const [users, nodes] = ['user', 'node'].map((type) => container.get('entity_type.manager').getStorage(type));
  const database = container.get('database');
  for (let number = 1; number <= 20; number++) await users.create({ name: `author${number}` }).save();
  // The example module would log and queue each one.
  const dispatcher = container.get('event_dispatcher');
  dispatcher.addListener('ArticleCreatedEvent', (event) => event.stopPropagation(), 100);
  for (let first = 1; first <= count; first += 1000) {
    await database.transaction(async () => {
      for (let number = first; number < first + 1000 && number <= count; number++) {
        const body = `${PARAGRAPH.repeat(3)}\n\n## Part ${number}\n\n${PARAGRAPH.repeat(4)}\n\n- One\n- Two`;
        await nodes
          .create({
            type: 'article',
            title: `Article ${number}`,
            body,
            uid: (number % 20) + 1,
            path: `/articles/${number}`,
            status: number % 10 !== 3,
          })
          .save();
      }
    });
  }
  await container.get('cron').run();
}
