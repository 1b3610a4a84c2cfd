import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['granted', { persist: async () => true, persisted: async () => true }],
  ['refused', { persist: async () => false, persisted: async () => false }],
  ['unavailable', { persist: () => Promise.reject(new TypeError()) }],
  ['unavailable', undefined],
])('protection is reported as %s, and stays so when checked', async (protection, storage) => {
  vi.resetModules();
  vi.stubGlobal('navigator', { storage });
  const { askForProtection, checkProtection, useProtection } = await import('./protection');
  await askForProtection();
  expect(useProtection.getState()).toEqual({ protection });
  await checkProtection();
  expect(useProtection.getState()).toEqual({ protection });
});
