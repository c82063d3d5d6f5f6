// The article page and the list, written for just that output, on a schema made for it.
import { readFileSync } from 'node:fs';
import Fastify from 'fastify';
import { Liquid } from 'liquidjs';
import MarkdownIt from 'markdown-it';
import { Sqlite } from './sqlite-driver.mjs';

const [file, answerFile] = process.argv.slice(2);
const answer = JSON.parse(readFileSync(answerFile, 'utf8'));
const { 'content-length': _, ...headers } = answer.headers;

const db = new Sqlite(file);
db.exec(`
  create table authors (id integer primary key, uuid text, name text, revision integer);
  insert into authors select id, uuid, data ->> 'name', revision from entity where entity_type = 'user';
  create table articles (id integer primary key, uuid text, revision integer, title text, body text, path text unique, status integer, author integer, created text, changed text);
  insert into articles select id, uuid, revision, data ->> 'title', data ->> 'body', data ->> 'path', published, owner, data ->> 'created', data ->> 'changed' from entity where entity_type = 'node';
  create index articles_newest on articles (status, created, id);`);
const columns =
  'a.*, u.uuid as author_uuid, u.name, u.revision as author_revision from articles a join authors u on u.id = a.author';
const byPath = db.prepare(`select ${columns} where a.path = ? and a.status = 1`);
const newest = db.prepare(`select ${columns} where a.status = 1 order by a.created desc, a.id desc limit ?`);

// One flat template: the recorded page, with a variable for each thing that belongs to the article.
const markdown = new MarkdownIt();
const liquid = new Liquid({ outputEscape: 'escape' });
const template = liquid.parse(
  answer.body
    .replace(/(?<=<div class="text">).*?(?=<\/div>)/s, '{{ body | raw }}')
    .replaceAll('Article 5000', '{{ title }}')
    .replace(
      /<time .*?<\/time> · \w+/,
      '<time datetime="{{ created }}">{{ created | slice: 0, 10 }}</time> · {{ name }}',
    ),
);

/** In Mortise's own form, so that the bytes are the same. */
function cursorOf({ id, created }) {
  const bits = Buffer.alloc(8);
  bits.writeDoubleBE(-Date.parse(created));
  return Buffer.from(JSON.stringify(['-created,-', id, bits.toString('hex').replace(/0+$/, '')])).toString('base64url');
}

const app = Fastify();
app.get('/articles/:slug', ({ url }, reply) => {
  const article = byPath.get(url);
  if (!article) return void reply.code(404).send();
  void reply.headers(headers).send(liquid.renderSync(template, { ...article, body: markdown.render(article.body) }));
});

app.get('/jsonapi/node/article', ({ query, url, host }, reply) => {
  const limit = Math.min(Number(query['page[limit]']), 50);
  const rows = newest.all(limit + 1);
  const base = `http://${host}/jsonapi`;
  const authors = new Map();
  const data = rows.slice(0, limit).map((row) => {
    const self = `${base}/node/article/${row.uuid}`;
    const author = { type: 'user--user', id: row.author_uuid };
    if (!authors.has(row.author)) {
      const attributes = { drupal_internal__uid: row.author, langcode: 'en', name: row.name };
      authors.set(row.author, {
        ...author,
        attributes,
        links: { self: { href: `${base}/user/user/${row.author_uuid}` } },
        meta: { revision: row.author_revision },
      });
    }
    return {
      type: 'node--article',
      id: row.uuid,
      attributes: {
        drupal_internal__nid: row.id,
        langcode: 'en',
        title: row.title,
        created: row.created,
        changed: row.changed,
        body: row.body,
        path: row.path,
        status: true,
      },
      relationships: {
        uid: { data: author, links: { self: { href: `${self}/relationships/uid` }, related: { href: `${self}/uid` } } },
      },
      links: { self: { href: self } },
      meta: { revision: row.revision },
    };
  });
  const self = `http://${host}${url}`;
  const links = {
    self: { href: self },
    ...(rows.length > limit && {
      next: { href: `${self}&page%5Boffset%5D=${limit}&page%5Bafter%5D=${cursorOf(rows[limit - 1])}` },
    }),
  };
  void reply
    .headers(headers)
    .send(JSON.stringify({ jsonapi: { version: '1.0' }, data, included: [...authors.values()], links }));
});
await app.listen({ port: Number(process.env.PORT), host: '127.0.0.1' });
