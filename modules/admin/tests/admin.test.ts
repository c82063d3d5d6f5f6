import { writeFiles, type TestSiteOptions } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

async function adminSite(options?: TestSiteOptions) {
  const site = await testSite({
    modules: ['admin', 'article_intelligence', 'dblog', 'hello_world', 'node', 'page_cache', 'path_alias'],
    ...options,
  });
  return { site, admin: await site.logIn('root', ['administrator']) };
}

it('adds a role, gives it a permission and an account, and takes it away again', async () => {
  const { site, admin } = await adminSite();
  const stale = await admin.get('/admin/people/permissions');

  await admin.submit('/admin/people/roles', { label: 'Log Réaders' });
  expect((await admin.submit(stale)).status).toBe(409);
  await admin.submit('/admin/people/permissions', { role_log_readers: 'access log' });
  await admin.submit('/admin/people/create', { name: 'ada', pass: 'correct horse', roles: 'log_readers' });
  const ada = site.visitor();
  await ada.submit('/user/login', { name: 'ada', pass: 'correct horse' });
  expect((await ada.get('/admin/reports/dblog')).text).toContain('ada has logged in.');
  expect((await admin.get('/admin/people?role=log_readers')).text).toMatch(
    /Operations ada Log Réaders Active [\d :-]+ Edit ada Delete ada Built/,
  );
  expect(site.container.get('user.roles').all().get('editor')!.permissions.size).toBe(11);

  await admin.submit('/admin/people/roles/log_readers/delete');
  expect([(await ada.get('/admin/reports/dblog')).status, (await site.storage('user').load(2))!.roles]).toEqual([
    403,
    [],
  ]);
  expect((await admin.submit('/user/1/edit', { roles: undefined })).text).toContain('cannot take away your own right');
});

it('enables, disables and uninstalls modules, and says why one cannot be', async () => {
  const { site, admin } = await adminSite({ inlineModules: {} });
  writeFiles(site.inlineFolder!, {
    'bad/bad.info.yml': 'name: Bad\ntype: module',
    'bad/bad.services.yml': 'services: { bad: { class: ./src/Gone.ts } }',
  });

  expect((await admin.get('/admin/modules')).text).toMatch(
    /Node node .*? Needs: Entity, Form, System, User Needed by: Article Intelligence Enabled/,
  );
  expect(await admin.submit('/admin/modules', { op: 'enable_bad' })).toMatchObject({
    status: 422,
    text: expect.stringContaining('bad.services.yml:1'),
  });
  expect((await admin.submit('/admin/modules', { op: 'disable_node' })).text).toContain('no longer available');
  await admin.submit('/admin/modules', { op: 'disable_hello_world' });
  expect((await site.fetch('/hello')).status).toBe(404);
  await admin.submit('/admin/modules/hello_world/uninstall');
  expect(site.container.get('config.factory').listAll('hello_world.')).toEqual([]);
  expect((await admin.submit('/admin/modules', { op: 'enable_hello_world' })).text).toContain('Enabled: Hello World.');
});

it('shows dead letters with their errors, and retries them', async () => {
  const worker =
    "export class Fail { static definition = { id: 'jobs', maxAttempts: 1 }; processItem(data) { throw new Error('No ' + data); } }";
  const { site, admin } = await adminSite({ inlineModules: { probe: { 'src/Plugin/QueueWorker/Fail.js': worker } } });
  const queue = site.container.get('queue').get('jobs');
  const id = await queue.createItem('cake');
  await queue.createItem('tea');
  await site.runQueue('jobs');

  expect((await admin.get('/admin/queues')).text).toMatch(/jobs 0 0 0 2 .*No cake.*No tea/);
  expect((await admin.get('/admin/reports/status')).text).toContain('0 ready, 2 failed.');
  await admin.submit('/admin/queues', { op: `retry ${id} jobs` });
  expect(await queue.countItems()).toMatchObject({ ready: 1, failed: 1 });
});

it('saves the site settings, runs cron, and shows who changed the wiring', async () => {
  const links = 'probe.link: { title: Probe link, route_name: hello_world.hello, parent: admin.reports }';
  const { site, admin } = await adminSite({
    inlineModules: { probe: { info: 'dependencies: [inline_form_errors]', 'probe.links.menu.yml': links } },
  });
  const about = await site.addNode('About us', { path: '/about' });

  await admin.submit('/admin/config/system/site-information', { name: 'Gazette', front: '/about' });
  await about.set('path', '/who').save();

  expect((await admin.get('/admin/config/system/site-information')).html).toContain('value="/who"');
  expect((await site.visitor().get('/')).html).toContain('<title>About us | Gazette</title>');
  expect((await admin.submit('/admin/reports/status')).text).toContain('Cron has run.');
  expect((await admin.get('/admin/reports')).text).toContain('Probe link');
  expect((await admin.get('/admin/reports/wiring?search=form_error_handler')).text).toMatch(
    /altered class inline_form_errors \(InlineFormErrorsServiceProvider/,
  );
  expect((await admin.get('/admin/reports/wiring/events?search=kernel.request')).text).toMatch(
    /1 300 user.authentication.* 32 router.route_provider/,
  );
  expect((await admin.get('/admin/reports/wiring/routes?search=/hello')).text).toContain(
    '_permission: access content hello_world (hello_world.routing.yml:1)',
  );
});
