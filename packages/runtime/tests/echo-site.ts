import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import type { SiteOptions } from '@mortise/core';
import { openRoute } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';

const echo = {
  routing: ['who', 'json', 'form', 'page', 'own', 'order', 'fail', 'large']
    .map((name) => openRoute(`echo.${name}`, `/${name}/{word}`, `./src/Echo.ts::${name}`).replace(' }', ", word: '' }"))
    .join(''),
  'src/Echo.ts': `import { html, Mortise, Response, Url } from '@mortise/core';
    export class Echo {
      who({ word }, request) { return { word, ip: request.clientIp, link: Url.fromRoute('echo.page', {}, { absolute: true }).toString() }; }
      async json(_, request) { return { keys: Object.keys(await request.json()), query: [...request.query.keys()], cookies: [...request.cookies.keys()] }; }
      async form(_, request) { return [...(await request.formData()).keys()]; }
      page() { return html\`<p>Hello</p>\`; }
      own() { return new Response('<svg/>', { headers: { 'content-type': 'image/svg+xml', 'content-security-policy': 'sandbox' } }); }
      large() { return new Response(new Uint8Array(64_000_000)); }
      fail() { throw new Error('no'); }
      async order({ word }) {
        Mortise.logger('echo').info('Ordered @word', { word });
        return Mortise.service('queue').get('echo').createItem(word);
      }
    }`,
  'src/Plugin/QueueWorker/EchoWorker.ts': `import { Mortise, QueueWorkerBase } from '@mortise/core';
    export class EchoWorker extends QueueWorkerBase {
      static definition = { id: 'echo', concurrency: 4 };
      async processItem(word) {
        await new Promise(setImmediate);
        if (word === 'bad') throw new Error('Spoilt');
        Mortise.logger('echo').info('Made @word', { word });
        if (word === 'tea') await Mortise.service('queue').get('echo').createItem('milk');
      }
    }`,
};

export { echo };

/** `send` writes its path and headers as they are given, which fetch() would not. */
export async function echoSite(settings: NonNullable<SiteOptions['settings']> = {}) {
  const site = await testSite({ inlineModules: { echo }, settings });
  const origin = await site.listen();
  const send = (path: string, headers: Record<string, string> = {}, body?: string) =>
    new Promise<{ status: number | undefined; headers: Record<string, unknown>; text: string }>((resolve, reject) => {
      const method = body === undefined ? 'GET' : 'POST';
      request(origin, { path, headers, method, agent: false }, (response) =>
        resolve(
          text(response).then((read) => ({ status: response.statusCode, headers: response.headers, text: read })),
        ),
      )
        .on('error', reject)
        .end(body);
    });
  const json = async (...args: Parameters<typeof send>) => JSON.parse((await send(...args)).text);
  return { site, origin, send, json };
}
