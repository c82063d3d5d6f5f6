/** `owner` says in words who has the encoded path, as in `the alias of /node/1`. It also tells owners apart. */
export type AddressClaim = Readonly<{ path: string; owner: string }>;

/** Two claims to one address. `owner` is the one that requests reach unless it gives way. */
export type AddressClash = AddressClaim &
  Readonly<{
    rival: string;
    /** The rival has no page there yet, so the owner need not give way. */
    harmless?: boolean;
  }>;

/** A service tagged `address_claimant`. It gives pages addresses that are not the paths of routes. */
export interface AddressClaimant {
  /** Who has a page at the encoded path. Requests ask, so it has to be quick. */
  findOwner(path: string): string | undefined;
  findClashes(): AddressClash[];
  /** The owners that come with code or settings, whose arrival is recorded. Any other counts as having come first. */
  listOwners?(): string[];
  /** The single addresses whose first segment is this one. */
  findUnder?(segment: string): AddressClaim[];
}
