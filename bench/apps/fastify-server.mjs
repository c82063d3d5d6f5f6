import Fastify from 'fastify';
import { hasPermission, NO_SNIFF } from './permissions.mjs';

const schema = {
  response: { 200: { type: 'object', properties: { section: { type: 'integer' }, id: { type: 'string' } } } },
};

function onRequest(request, reply, done) {
  reply.header(...NO_SNIFF);
  if (hasPermission(request.headers, 'access content')) done();
  else reply.code(403).send();
}

const app = Fastify();
for (let section = 0; section < 500; section++) {
  app.get(`/section-${section}/:id`, { schema, onRequest }, ({ params }) => ({ section, id: params.id }));
}
await app.listen({ port: Number(process.env.PORT), host: '127.0.0.1' });
