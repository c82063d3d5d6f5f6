import { inspect } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createGate, open, systems } from './databases.ts';

describe.each(systems.slice(1))('the URL of a $name server', ({ createUrl }) => {
  const withQuery = async (query: string) => {
    const url = await createUrl();
    return `${url}${url.includes('?') ? '&' : '?'}${query}`;
  };
  function captureWarnings() {
    const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => spy.mockRestore());
    return () => spy.mock.calls.map(([warning]) => String(warning));
  }

  it('may have options for other clients, each of which gets a warning', async () => {
    const warnings = captureWarnings();
    await open(await withQuery('schema=public&connect_timeout=5&pol=2'));
    expect(warnings()).toEqual([expect.stringContaining('"schema"'), expect.stringContaining('"pol"')]);
  });

  it.each([
    ['sslmode=mandatory', 'ssl'],
    ['ssl=perhaps', '"ssl"'],
    ['ssl={"rejectUnauthorised":true}', '"ssl"'],
    ['sslmod=require', '"sslmod"'],
    ['encrypt=true', '"encrypt"'],
    ['gssencmode=require', '"gssencmode"'],
    ['sslrootcert=/no/such/ca.crt', 'ENOENT'],
    ['connect_timeout=soon', '"connect_timeout"'],
  ])('is refused with %s', async (query, named) => {
    await expect(open(await withQuery(query))).rejects.toMatchObject({
      code: 'DATABASE_INVALID_URL',
      message: expect.stringContaining(named),
    });
  });

  // Where a password is cut short, what is then read as the host is still the tests' own server.
  it.each([
    'nobody:hunter2@HOST/missing',
    'nobody:hunter2%@HOST/missing',
    'nobody:hunter2%FF@HOST/missing',
    'HOST/hunter2@HOST/missing',
    'HOST/hunter2@HOST',
    'HOST/x?hunter2@HOST/missing',
    'HOST/x?a=hunter2@HOST/missing',
    'HOST/hunter2#x@HOST/missing',
    'nobody:x@HOST/hunter2@HOST/missing',
    'HOST/missing?user=nobody&password=hunter2&hunter2',
    'HOST/missing?sslkey=hunter2',
    'HOST/missing?ssl={"passphrase":"hunter2"',
  ])('shows no password when it is %s', async (rest) => {
    const [{ protocol, host }, warnings] = [new URL(await createUrl()), captureWarnings()];
    const error = await open(`${protocol}//${rest.replaceAll('HOST', host)}`).catch((thrown: unknown) => thrown);
    expect(error).toMatchObject({ name: 'DatabaseError' });
    expect(inspect([error, warnings()], { depth: 9, showHidden: true })).not.toContain('hunter2');
  });

  it('may allow one connection, which a transaction waits for however long the one before it takes', async () => {
    const db = await open(await withQuery('pool=1'));
    const [begun, ending] = [createGate(), createGate()];
    const slow = db.transaction(() => (begun.open(), ending.opened), { concurrent: true });
    await begun.opened;
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const waiting = db.transaction(() => 'ran', { concurrent: true });
    await vi.advanceTimersByTimeAsync(12_000);
    ending.open();
    expect(await Promise.all([slow, waiting])).toEqual([undefined, 'ran']);
  });
});
