import fc from 'fast-check';
import { SmallMap } from './small-map';

it('answers as a Map does, whatever is set and deleted', () => {
  const KEYS = ['', 'A', 'B'];
  const seen = (map) => [map.size, [...map], [...map.values()], KEYS.map((key) => [map.has(key), map.get(key)])];
  const change = fc.tuple(fc.constantFrom('set', 'delete'), fc.constantFrom(...KEYS), fc.nat());
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      const [small, plain] = [new SmallMap(), new Map()];
      for (const [method, key, value] of changes) {
        for (const map of [small, plain]) map[method](key, value);
        expect(seen(small)).toEqual(seen(plain));
      }
    }),
    { seed: 1 },
  );
});
