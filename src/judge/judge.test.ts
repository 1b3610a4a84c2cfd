import { expect, test } from 'vitest';
import { assess, explain, speed } from '../library';
import { addOwnedLayout, setNodeKind } from '../plan/edits/owned';
import { newPlan } from '../plan/edits/presets';
import { requiredDbmOf } from '../plan/signal';
import { gateway, host, socket } from '../plan/testing/plans';

const home = newPlan(undefined, undefined, 'home', 'GB');
const range = Math.max(...home.settings.ranges);

/** Open ground, where distance alone sets the signal. Distances are in ranges. */
const ground = (nodeAt, hostAt) =>
  addOwnedLayout(
    {
      ...home,
      settings: { ...home.settings, coverage: undefined },
      points: [
        gateway('router', 0, 0),
        host('near', 1, 0),
        ...(nodeAt ? [socket('node', nodeAt * range, 0)] : []),
        host('far', hostAt * range, 1),
      ],
    },
    ['router', ...(nodeAt ? ['node'] : [])].map((point) => ({ point, range })),
  );

const kindsOf = ({ findings }) => findings.map(({ kind }) => kind);

test('a link that is a decibel short is slow, and not dead', async () => {
  const [sound, short] = await Promise.all([0.97, 1.1].map((at) => assess(ground(at, at))));
  expect(kindsOf(sound)).not.toContain('weak-nodes');
  const [link] = short.findings.find(({ kind }) => kind === 'weak-nodes').links;
  expect(requiredDbmOf(home.settings.radio) - link.dbm).toBeGreaterThan(0);
  expect(requiredDbmOf(home.settings.radio) - link.dbm).toBeLessThan(3);
  expect(short.people).toMatchObject({ served: 2, total: 2 });
  expect(short.speed.perHostMbps).toBeLessThanOrEqual(sound.speed.perHostMbps);
  expect(short.speed.perHostMbps).toBeGreaterThan(0.6 * sound.speed.perHostMbps);
});

test('with distance a device slows, falls back to 2.4 GHz, and only then is left out', async () => {
  const states = [];
  let before = Infinity;
  for (let at = 0.5; at < 60; at *= 1.3) {
    const { findings, people, speed: facts } = await assess(ground(0, at));
    const weak = findings.find(({ kind }) => kind === 'weak-hosts');
    const state = people.served < 2 ? 'out' : weak?.at2400 ? '2.4' : weak ? 'weak' : 'good';
    if (state !== states.at(-1)) states.push(state);
    if (state === 'good' || state === 'weak') expect(facts.perHostMbps).toBeLessThanOrEqual(before + 1e-9);
    before = facts.perHostMbps;
  }
  expect(states).toEqual(['good', 'weak', '2.4', 'out']);
});

test('who is left out is said first, and nothing that they own is to be bought', async () => {
  const plan = ground(50, 50);
  const assessment = await assess(plan);
  expect(kindsOf(assessment).slice(0, 2)).toEqual(['no-signal', 'dead-node']);
  expect(assessment.shopping.purchases).toEqual([]);
  expect(explain(plan, assessment).headline).toBe('1 of 2 people has no Wi-Fi');
});

test('a link runs at what both ends can', async () => {
  const mbpsWith = async (router, node) =>
    (await speed(setNodeKind(setNodeKind(ground(0.3, 0.35), 'router', router), 'node', node))).perHostMbps;
  const [both, oldRouter, oldNode] = [
    await mbpsWith('router6', 'router6'),
    await mbpsWith('router5', 'router6'),
    await mbpsWith('router6', 'router5'),
  ];
  expect(oldRouter).toBeLessThan(both);
  expect(oldNode).toBeLessThan(both);
  expect(Math.min(oldRouter, oldNode)).toBeGreaterThanOrEqual(await mbpsWith('router5', 'router5'));
});
