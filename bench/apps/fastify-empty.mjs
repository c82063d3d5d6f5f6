import Fastify from 'fastify';

await Fastify()
  .get('/', () => 'Hello')
  .listen({ port: Number(process.env.PORT), host: '127.0.0.1' });
