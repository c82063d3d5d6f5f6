import { siteFolder } from '@mortise/testing/vitest';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { expect, it, onTestFinished } from 'vitest';
import { echo, echoSite } from './echo-site.ts';

it('answers probes at the path that site.yml names, or nowhere', async () => {
  const statuses = async (path: string | false) => {
    const { send } = await echoSite({ server: { health_path: path } });
    return Promise.all(['/up/live', '/up/ready', '/health/live'].map(async (each) => (await send(each)).status));
  };
  expect([await statuses('/up'), await statuses(false)]).toEqual([
    [200, 200, 404],
    [404, 404, 404],
  ]);
});

it('is live but not ready once it is closing', async () => {
  const { site } = await echoSite();
  const closing = site.close();
  const answers = await Promise.all([site.fetch('/health/live'), site.fetch('/health/ready'), closing]);
  expect([answers[0].status, answers[1].status]).toEqual([200, 503]);
});

it("gives a request's id to its logs, to its items' logs in another process, and to the items that those add", async () => {
  const site = siteFolder({ inlineModules: { echo }, files: { 'config/core.extension.yml': 'module: { echo: 0 }' } });
  const server = await site.serve('--no-worker');
  const order = async (word: string, id?: string) =>
    (await fetch(`${server.origin}/order/${word}`, { headers: id ? { 'x-request-id': id } : {} })).headers.get(
      'x-request-id',
    );
  const [tea, cake, bad] = [
    await order('tea'),
    await order('cake', 'from-the-proxy'),
    await order('bad', 'not "plain"'),
  ];
  await site.ok('queue:add', 'echo', '"soup"');

  const logs = (await site.run('queue:run', 'echo')).stderr + (await server.stop()).stderr;

  const records = logs
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([tea, cake, bad]).toEqual([
    expect.stringMatching(/^[\da-f-]{36}$/),
    'from-the-proxy',
    expect.stringMatching(/^[\da-f-]{36}$/),
  ]);
  expect(
    Object.fromEntries(records.map(({ msg, request_id: id }) => [/Spoilt/.exec(msg)?.[0] ?? msg, id])),
  ).toStrictEqual({
    'Ordered tea': tea,
    'Made tea': tea,
    'Made milk': tea,
    'Ordered cake': cake,
    'Made cake': cake,
    'Ordered bad': bad,
    Spoilt: bad,
    'Made soup': undefined,
  });
});

it("continues the caller's trace through a request and into its worker, once an SDK is registered", async () => {
  const { site, send } = await echoSite();
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  await send('/page');
  provider.register();
  onTestFinished(() => provider.shutdown());
  const [traceId, callerId] = ['1'.repeat(32), '2'.repeat(16)];

  await send('/order/bad', { traceparent: `00-${traceId}-${callerId}-01` });
  await site.runQueue('echo');
  await send('/fail');

  await expect.poll(() => exporter.getFinishedSpans()).toHaveLength(3);
  const [request, job, failed] = exporter.getFinishedSpans();
  expect(request).toMatchObject({
    name: 'GET /order/{word}',
    parentSpanContext: { traceId, spanId: callerId },
    attributes: { 'http.response.status_code': 200, 'url.path': '/order/bad' },
  });
  expect(job).toMatchObject({
    name: 'process echo',
    parentSpanContext: { traceId, spanId: request!.spanContext().spanId },
    status: { code: 2 },
  });
  expect(failed).toMatchObject({ parentSpanContext: undefined, status: { code: 2 } });
});
