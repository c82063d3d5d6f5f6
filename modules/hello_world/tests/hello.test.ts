import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

describe('hello_world', () => {
  it('greets with what a listener has made of the message, and turns the non grata away', async () => {
    const subscriber =
      "export class Loud { static getSubscribedEvents() { return { SalutationEvent: 'on' }; } on(event) { event.message += ' <3'; } }";
    const site = await testSite({
      modules: ['hello_world'],
      inlineModules: {
        loud: {
          services: 'services: { loud: { class: ./src/Loud.js, tags: [event_subscriber] } }',
          'src/Loud.js': subscriber,
        },
      },
    });

    expect((await site.visitor().get('/hello')).html).toContain('Hello, world! &lt;3');
    const eve = await site.logIn('eve', ['non_grata']);
    expect(await eve.get('/hello')).toMatchObject({ path: '/', status: 200 });
    await site.container.get('config.factory').getEditable('system.site').set('page.front', '/hello').save();
    expect(await eve.get('/hello')).toMatchObject({ path: '/', status: 403 });
    await site.container.get('config.factory').getEditable('user.role.anonymous').set('permissions', []).save();
    expect((await site.fetch('/hello')).status).toBe(403);
  });
});
