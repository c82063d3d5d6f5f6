// Writes stories straight into the tables, as a million saves would take too long. The next start indexes them.
import { randomUUID } from 'node:crypto';

const COLUMNS =
  'entity_type, id, langcode, is_default_language, translated, uuid, bundle, revision, published, owner, data';
const AUTHORS = 1000;

/** Each story has an alias. One in five has a Spanish translation, one in ten is unpublished, and 25 have the rare code. */
export default async function fillLibrary({ container }, [written]) {
  const [database, count] = [container.get('database'), Number(written)];
  const users = container.get('entity_type.manager').getStorage('user');
  const insert = (table, columns, rows) =>
    database.query(
      `insert into ${table} (${columns}) values ${rows.map((row) => `(${row.map(() => '?').join(', ')})`).join(', ')}`,
      rows.flat(),
    );
  await database.transaction(async () => {
    for (let number = 1; number <= AUTHORS; number++) await users.create({ name: `author${number}` }).save();
    for (let first = 1; first <= count; first += 500) {
      const ids = Array.from({ length: 500 }, (_, at) => first + at);
      await insert(
        'entity',
        COLUMNS,
        ids.flatMap((id) => toRows(id, count)),
      );
      await insert(
        'path_alias',
        'path, langcode, alias, alias_key, stamp',
        ids.map((id) => [`/node/${id}`, 'und', `/stories/${id}`, `/stories/${id}`, 0]),
      );
    }
    await insert('entity_sequence', 'entity_type, last_id', [['node', count]]);
    await database.query("delete from entity_model where entity_type = 'node'");
  });
  console.log('{}');
}

function toRows(id, count) {
  const spread = (salt, below) => Math.floor((Math.abs(Math.sin(id * salt) * 1e6) % 1) * below);
  const time = new Date(1.6e12 + id * 60_000).toISOString();
  const values = {
    title: `${spread(1, 36 ** 5).toString(36)} story ${id}`,
    status: id % 10 !== 3,
    uid: spread(2, AUTHORS) + 1,
    created: time,
    changed: time,
    path: `/stories/${id}`,
    day: new Date(1e12 + spread(3, 9000) * 864e5).toISOString().slice(0, 10),
    section: `section ${spread(4, 5)}`,
    code: id % (count / 25) === 0 ? 'rare' : `code ${id}`,
    team: spread(5, 10),
  };
  const [uuid, isTranslated] = [randomUUID(), id % 5 === 0];
  const row = (langcode, data) => [
    'node',
    id,
    langcode,
    Number(langcode === 'en'),
    Number(isTranslated),
    uuid,
    'story',
    1,
    Number(data.status),
    data.uid,
    JSON.stringify(data),
  ];
  return [
    row('en', values),
    ...(isTranslated
      ? [row('es', { ...values, title: `${spread(6, 36 ** 5).toString(36)} cuento`, path: undefined })]
      : []),
  ];
}
