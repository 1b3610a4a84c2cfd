import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonInSlices } from './json-in-slices';

test('it writes what JSON.stringify does', async () => {
  const long = Array.from({ length: 12_001 }, (_, i) => ({ x: i / 3, name: undefined }));
  await fc.assert(
    fc.asyncProperty(fc.jsonValue(), async (value) => {
      expect(await jsonInSlices(value)).toBe(JSON.stringify(value));
    }),
    { examples: [[[undefined, { floors: [{ walls: long, underlay: undefined }] }]]] },
  );
});
