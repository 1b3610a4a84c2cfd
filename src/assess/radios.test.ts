import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyImport } from '../formats/merging/apply-import';
import { openIntentOf, writeOpenIntent } from '../formats/projects/openintent-write';
import { openSource } from '../formats/source';
import { setBand, setCountry, setKit } from '../plan/edits/kits';
import { newPlan } from '../plan/edits/presets';
import { kitNameOf } from '../plan/kit-facts';
import { boundsOf } from '../plan/plan';
import { example } from '../plan/testing/plans';
import { drafted, numbered } from './testing/layouts';

const office = setCountry(example('office'), 'DE');

function exported(plan) {
  const placed = numbered(
    plan,
    drafted(
      plan,
      plan.allocation.aps.map(({ hostChannel, linkChannel, ...ap }) => ap),
    ).aps,
  );
  const pictures = { pngs: [readFileSync('docs/screenshot.png')], box: boundsOf(plan), pxPerMetre: 40 };
  const source = openSource('a.zip', writeOpenIntent(plan, placed, pictures));
  return {
    radios: openIntentOf(plan, placed, pictures).accesspoints.map((ap) => ap.dot11_radios),
    back: applyImport(newPlan(undefined, undefined, 'office', 'DE'), source.convert({})),
  };
}

test('6 GHz goes out and comes back as 6 GHz, for hosts or for links', () => {
  const hosts = exported(setBand(office, '6'));
  for (const radio of hosts.radios.flat())
    expect(radio).toMatchObject({ band: 'FREQ_6GHZ', channel_width: '40_MHz' });
  expect(hosts.back.settings.radio.band).toBe('6');
  const links = exported(setKit(office, 'sixE'));
  for (const radios of links.radios)
    expect(radios.map(({ band }) => band)).toEqual(['FREQ_5GHZ', 'FREQ_6GHZ']);
  expect(kitNameOf(links.back)).toBe('sixE');
});

test('a dual-band kit is exported with its one radio', () => {
  for (const radios of exported(setKit(office, 'dualBand')).radios) expect(radios).toHaveLength(1);
});
