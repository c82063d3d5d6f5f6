type Verdict = 'allowed' | 'neutral' | 'forbidden';

/**
 * The result of an access check: allowed, neutral or forbidden. Only allowed grants access, and forbidden wins in an
 * OR.
 */
export class AccessResult {
  static readonly #ALLOWED = new AccessResult('allowed', undefined);

  readonly verdict: Verdict;
  /** For logs and debugging. Visitors never see it in production. */
  readonly reason: string | undefined;

  private constructor(verdict: Verdict, reason: string | undefined) {
    this.verdict = verdict;
    this.reason = reason;
  }

  static allowed(): AccessResult {
    return AccessResult.#ALLOWED;
  }

  static neutral(reason?: string): AccessResult {
    return new AccessResult('neutral', reason);
  }

  static forbidden(reason?: string): AccessResult {
    return new AccessResult('forbidden', reason);
  }

  static allowedIf(condition: boolean, reason?: string): AccessResult {
    return condition ? AccessResult.allowed() : AccessResult.neutral(reason);
  }

  static forbiddenIf(condition: boolean, reason?: string): AccessResult {
    return condition ? AccessResult.forbidden(reason) : AccessResult.neutral();
  }

  isAllowed(): boolean {
    return this.verdict === 'allowed';
  }

  isNeutral(): boolean {
    return this.verdict === 'neutral';
  }

  isForbidden(): boolean {
    return this.verdict === 'forbidden';
  }

  andIf(other: AccessResult): AccessResult {
    return this.isForbidden() || (this.isNeutral() && !other.isForbidden()) ? this : other;
  }

  orIf(other: AccessResult): AccessResult {
    return this.isForbidden() || (!other.isForbidden() && !other.isAllowed()) ? this : other;
  }
}
