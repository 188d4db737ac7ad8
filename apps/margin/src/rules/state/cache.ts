/**
 * The key under which a part of the state keeps figures that were worked out from it. It is the only thing that a
 * decision or a query may write. Serialization skips symbols, so no snapshot holds a cache, and every answer is the
 * same with or without one.
 *
 * | on                | it holds                                   | until                                        |
 * |-------------------|--------------------------------------------|----------------------------------------------|
 * | the state         | the accounts in order of id                | an account is opened                         |
 * | a contract        | its margins that need no price             | the next `revision`                          |
 * | a tally           | its margin, which `evolve` keeps current   | the margin method or the multiplier changes  |
 * | a queue of orders | its distance, which `evolve` keeps current | the reference price changes                  |
 * | a holding         | its valuation                              | it changes, its price moves, or a `revision` |
 * | an account        | the sum of its holdings' valuations        | the same, holding by holding                 |
 * | a broker's call   | the sum of its accounts' requirements      | the same, account by account                 |
 *
 * A spread copies symbols too, so a copy that is to differ from its original must set this key to `undefined`.
 */
export const CACHE = Symbol('cache');
