export type Rejection = Readonly<{ recipient: string; reply: string; isPermanent: boolean }>;

/** The server rejected these recipients. All others received the message, and must not get it again. */
export class UndeliveredError extends Error {
  override readonly name = 'UndeliveredError';

  constructor(readonly rejections: readonly Rejection[]) {
    super(rejections.map(({ recipient, reply }) => `${recipient}: ${reply}`).join('; '));
  }
}
