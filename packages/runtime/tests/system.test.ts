import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it } from 'vitest';

describe('the process service', () => {
  const node = async (code: string, args: string[] = [], options = {}) =>
    (await testSite()).container.get('process').run(process.execPath, ['-e', code, '--', ...args], options);

  it('passes each argument as it is, with no shell', async () => {
    const args = ['two words', '$(echo no)', '; exit 3', '*', '"', ''];
    const { stdout } = await node('console.log(JSON.stringify(process.argv.slice(1)))', args);
    expect(JSON.parse(stdout)).toEqual(args);
  });

  it('gives it input and variables', async () => {
    const code = 'console.log(process.env.WHO, require("fs").readFileSync(0, "utf8"))';
    expect(await node(code, [], { input: 'läuft', env: { WHO: 'es' } })).toEqual({
      exitCode: 0,
      stdout: 'es läuft\n',
      stderr: '',
    });
  });

  it('throws on a failure with its last words and without its arguments, unless told not to check', async () => {
    const code = 'console.error("no luck"); process.exit(3)';
    await expect(node(code, ['secret'])).rejects.toMatchObject({
      code: 'PROCESS_FAILED',
      message: `${process.execPath} exited with 3: no luck`,
      result: { exitCode: 3 },
    });
    expect(await node(code, [], { check: false })).toMatchObject({ exitCode: 3, stderr: 'no luck\n' });
  });

  it('ends a program that takes too long, or is no longer wanted', async () => {
    const forEver = 'setInterval(() => {}, 1000)';
    await expect(node(forEver, [], { timeout: 0.2 })).rejects.toMatchObject({ code: 'PROCESS_TIMEOUT' });
    await expect(node(forEver, [], { signal: AbortSignal.timeout(200) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });

  it('names a program that does not exist', async () => {
    const run = (await testSite()).container.get('process').run('no-such-program', [], { check: false });
    await expect(run).rejects.toMatchObject({
      code: 'PROCESS_NOT_STARTED',
      message: expect.stringMatching(/^no-such-program could not be started: .*ENOENT/),
    });
  });
});

it('guesses a MIME type from a name, and an ending from a type', async () => {
  const guesser = (await testSite()).container.get('file.mime_type.guesser');
  expect(['a/b.PNG', 'x.tar.gz', 'json', 'x.unheard'].map((name) => guesser.guessMimeType(name))).toEqual([
    'image/png',
    'application/gzip',
    'application/octet-stream',
    'application/octet-stream',
  ]);
  expect(['text/html; charset=utf-8', 'no/such'].map((type) => guesser.guessExtension(type))).toEqual([
    'html',
    undefined,
  ]);
});
