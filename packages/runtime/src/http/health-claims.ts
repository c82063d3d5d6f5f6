import type { Container } from '@mortise/container';
import type { AddressClaim, AddressClaimant, AddressClash } from '../routing/address-claimant.ts';
import type { Addresses } from '../routing/addresses.ts';
import type { Settings } from '../config/settings.ts';

/** The health checks are answered before any route or alias, so they claim their addresses. */
export class HealthClaims implements AddressClaimant {
  readonly #claims: readonly AddressClaim[];
  readonly #addresses: Addresses;

  constructor({ server: { health_path: base } }: Settings, addresses: Addresses) {
    const paths = base === false ? [] : ['live', 'ready'].map((probe) => `${base.replace(/\/$/, '')}/${probe}`);
    this.#claims = paths.map((path) => ({ path, owner: describeHealthCheck(path) }));
    this.#addresses = addresses;
  }

  findOwner(path: string): string | undefined {
    return this.#claims.find((claim) => claim.path === path)?.owner;
  }

  listOwners(): string[] {
    return this.#claims.map(({ owner }) => owner);
  }

  findClashes(): AddressClash[] {
    return this.#claims.flatMap((claim) => {
      const rival = this.#addresses.findOwner(claim.path, this);
      return rival === undefined ? [] : [{ ...claim, rival }];
    });
  }
}

/** Whether a page had the address before `health_path` came to name it. */
export function hasHealthCheckYielded(path: string, container: Container | undefined): boolean {
  return container?.get('router.addresses').hasYielded(describeHealthCheck(path)) ?? false;
}

function describeHealthCheck(path: string): string {
  return `the health check ${path}`;
}
