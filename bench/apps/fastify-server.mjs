import Fastify from 'fastify';

const schema = {
  response: { 200: { type: 'object', properties: { section: { type: 'integer' }, id: { type: 'string' } } } },
};

function onRequest(request, reply, done) {
  if (request.headers['x-key'] === 'open') done();
  else reply.code(403).send();
}

const app = Fastify();
for (let section = 0; section < 500; section++) {
  app.get(`/section-${section}/:id`, { schema, onRequest }, ({ params }) => ({ section, id: params.id }));
}
await app.listen({ port: Number(process.env.PORT), host: '127.0.0.1' });
