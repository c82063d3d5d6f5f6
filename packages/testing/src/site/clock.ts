import type { ContainerBuilder, Database, Site, Time } from '@mortise/core';

/** Puts one site's time ahead: that of `datetime.time`, and the database's, by which things expire and fall due. */
export class Clock {
  readonly #moved = new WeakSet<object>();
  readonly #site: () => Site;
  #aheadMs = 0;

  constructor(site: () => Site) {
    this.#site = site;
  }

  advance(seconds: number): void {
    if (!Number.isFinite(seconds) || seconds < 0)
      throw new RangeError(`The clock cannot advance by ${seconds}. Give a number of seconds that is 0 or more.`);
    this.#aheadMs += Math.round(seconds * 1000);
    const { container } = this.#site();
    this.#moveService(container.get('datetime.time'));
    this.#moveDatabase(container.get('database'));
  }

  /** Each build has a new `datetime.time`, which has to be as far ahead as the last. */
  carryOver(builder: ContainerBuilder): void {
    if (this.#aheadMs === 0) return;
    const definition = builder.getDefinition('datetime.time');
    definition.setConfigurator((time: Time) => this.#moveService(time));
  }

  #moveService(time: Time): void {
    if (this.#moved.has(time)) return;
    this.#moved.add(time);
    const [current, ofRequest] = [time.getCurrentMicroTime.bind(time), time.getRequestMicroTime.bind(time)];
    time.getCurrentMicroTime = () => current() + this.#aheadMs / 1000;
    // Outside a request, the request time is the current time, which has been moved already.
    time.getRequestMicroTime = () =>
      ofRequest() + (this.#site().container.get('request_stack').getMainRequest() ? this.#aheadMs / 1000 : 0);
  }

  #moveDatabase(database: Database): void {
    if (this.#moved.has(database)) return;
    this.#moved.add(database);
    const [now, query] = [database.now.bind(database), database.query.bind(database)];
    database.now = (plusMilliseconds = 0) => now(plusMilliseconds + this.#aheadMs);
    // Services keep SQL that they made from `nowSql` long ago, so it is changed on its way to the database.
    database.query = (text, parameters) =>
      query(text.replaceAll(database.nowSql, `($& + ${this.#aheadMs})`), parameters);
  }
}
