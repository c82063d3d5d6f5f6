import { Visitor } from '@mortise/testing';
import { expect, it } from 'vitest';

/** A visitor to a site that has these answers, and otherwise repeats the request. */
function visit(answers: Record<string, string | ResponseInit>) {
  return new Visitor(async (path, { method = 'GET', headers, body }) => {
    const answer = answers[path];
    if (typeof answer === 'object') return new Response(null, answer);
    if (answer !== undefined && method === 'GET') return new Response(answer);
    const sent = body instanceof URLSearchParams ? [...body] : [];
    return Response.json({ method, path, cookie: new Headers(headers).get('cookie'), sent });
  });
}

const redirect = (location: string, status = 303) => ({ status, headers: { location } });

it('reads the words of a page as a person would see them', async () => {
  const html =
    '<head><title>No</title></head><h1>Fish &amp; chips</h1><p>\n  &lt;b&gt; caf&eacute;<script>no()</script>';

  expect((await visit({ '/': html }).get('/')).text).toBe('Fish & chips <b> café');
});

it('keeps cookies until the site ends them', async () => {
  const set = (...lines: string[]) => ({ headers: lines.map((line): [string, string] => ['set-cookie', line]) });
  const visitor = visit({
    '/in': set('a=1; HttpOnly', 'b=x%20y=; Max-Age=60', 'c=3', 'd=4'),
    '/out': set('c=gone; Max-Age=0', 'd=gone; Expires=Thu, 01 Jan 1970 00:00:00 GMT'),
  });

  await visitor.get('/in');
  await visitor.get('/out');

  expect(await (await visitor.send('/echo')).json()).toMatchObject({ cookie: 'a=1; b=x%20y=' });
});

it('follows redirects as a browser does, and gives up on a loop', async () => {
  const visitor = visit({
    '/a/see': redirect('other?x=1'),
    '/keep': redirect('/echo', 307),
    '/made': redirect('/echo', 201),
    '/loop': redirect('/loop'),
  });
  const post = (path: string) => visitor.get(path, { method: 'POST' });

  expect(JSON.parse((await post('/a/see')).html)).toMatchObject({ method: 'GET', path: '/a/other?x=1' });
  expect(JSON.parse((await post('/keep')).html)).toMatchObject({ method: 'POST', path: '/echo' });
  expect((await post('/made')).status).toBe(201);
  await expect(visitor.get('/loop')).rejects.toThrow('/loop still redirects after 20 steps');
});

it('sends what a browser would send of a form, with the changes', async () => {
  const form = `<form method=POST>
    <input value='a &quot;b&quot;' name=title><input name=empty><input name=off value=1 disabled>
    <textarea name=body>\n\n&lt;p&gt;</textarea>
    <input type=checkbox name=box checked><input type=checkbox name=unchecked><input type=checkbox name=dropped checked>
    <input type=radio name=size value=s><input type=radio name=size value=m checked>
    <select name=first><option>One<option>Two</select><select name=none multiple><option>One</select>
    <select name=many multiple><option value=1 selected><option value=2><option value=3 selected></select>
    <input type=submit name=op value=Delete><button name=op value=Save>Save</button></form>`;

  const { html } = await visit({ '/': form }).submit('/', { dropped: undefined, empty: ['x', 'y'], op: 'Save' });

  expect(JSON.parse(html).sent).toEqual([
    ['title', 'a "b"'],
    ['empty', 'x'],
    ['empty', 'y'],
    ['body', '\n<p>'],
    ['box', 'on'],
    ['size', 'm'],
    ['first', 'One'],
    ['many', '1'],
    ['many', '3'],
    ['op', 'Save'],
  ]);
});

it('chooses among forms by the names given, and says so when there is none', async () => {
  const visitor = visit({
    '/': '<form><input name=mail></form><form method=post action=/one><input name=q></form><form method=post action=/two><input name=mail></form>',
    '/plain': '<p>Access denied</p>',
  });

  expect(JSON.parse((await visitor.submit('/', { mail: 'a' })).html)).toMatchObject({
    path: '/two',
    sent: [['mail', 'a']],
  });
  expect((await visitor.submit('/')).path).toBe('/one');
  await expect(visitor.submit('/plain')).rejects.toThrow(
    '/plain has no form to submit. It answered 200: Access denied',
  );
});
