import type pg from 'pg';
import { unsuitable } from '../server/server-url.ts';

/** pg binds the login to the TLS channel where it can. This ends a connection where it cannot, before a password is sent. */
export function requireChannelBinding({ connection }: pg.Client): void {
  let isBound = false;
  const refuse = (): void =>
    void connection.stream.destroy(
      unsuitable(
        'the URL requires channel binding, and the server did not log in with SCRAM-SHA-256-PLUS',
        'Turn on scram-sha-256 for this user, or use ?sslmode=verify-full in place of channel_binding.',
      ),
    );
  connection
    .on('authenticationCleartextPassword', refuse)
    .on('authenticationMD5Password', refuse)
    .on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
      if (!mechanisms.includes('SCRAM-SHA-256-PLUS')) refuse();
    })
    .on('authenticationSASLFinal', () => (isBound = true))
    .on('authenticationOk', () => isBound || refuse());
}
