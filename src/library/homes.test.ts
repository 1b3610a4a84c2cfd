import { expect, test } from 'vitest';
import { withGuessesFollowing } from '../furnish/follow';
import { changeItems, changeSettings } from '../plan/edits/change';
import { newPlan } from '../plan/edits/presets';
import { addOutdoorArea, setMattersMost } from '../plan/edits/room-uses';
import { roomAt } from '../plan/testing/plans';
import { assess, explain, furnish, solve } from '.';

const named = (name, ...box) => ({ ...roomAt(name, ...box), name, nameGiven: true });
const ROOMS = [
  named('Living', 0, 0, 6, 4.5),
  named('Kitchen', 6, 0, 4, 4.5),
  named('Bed 1', 0, 4.5, 4, 3.4),
  named('Bath', 4, 4.5, 2.5, 3.4),
  named('Bed 2', 6.5, 4.5, 3.5, 3.4),
];
const flatIn = async (country) =>
  (
    await furnish(
      { ...newPlan(undefined, undefined, 'home', country), rooms: ROOMS },
      { people: 4, devices: 25, router: { x: 5, y: 4 } },
    )
  ).plan;
const answerFor = async (plan) => {
  const solved = await solve(plan);
  return explain(solved, await assess(solved));
};
const socketsIn = ({ points }, [[left, top], , [right, bottom]]) =>
  points.filter(({ battery, x, y }) => battery && x > left && x < right && y > top && y < bottom);

test.each(['US', 'DE', 'GB'])(
  'a flat of 79 m² in %s, with 25 gadgets, needs one or two APs',
  async (country) => {
    const { headline, works, onePerson } = await answerFor(await flatIn(country));
    expect([works, onePerson.comesFirst]).toEqual([true, true]);
    expect(headline).toMatch(/^[12] access point/);
  },
);

test('nobody is promised more than the line gives', async () => {
  const { onePerson, speed } = await answerFor(changeSettings(await flatIn('US'), { lineMbps: 40 }));
  expect([onePerson.typical, speed.each]).toEqual(['40 Mbit/s', '10 Mbit/s']);
});

test('a room that matters most is covered whole, though the coverage rule would let it go', async () => {
  const flat = changeSettings(await flatIn('DE'), { coverage: 0 });
  const { works, keyRooms } = await answerFor(
    setMattersMost(flat, [flat.rooms.find(({ id }) => id === 'Bed 2')], true),
  );
  expect(works).toBe(true);
  expect(keyRooms).toMatchObject([{ name: 'Bed 2', verdict: expect.stringContaining('Mbit/s') }]);
});

test('assumed sockets leave a room that becomes a bathroom, come to one that stops being one, and stay indoors', async () => {
  const flat = await flatIn('US');
  const renamed = (id, name) =>
    withGuessesFollowing(
      flat,
      changeItems(flat, 'rooms', [{ id }], (room) => ({ ...room, name })),
    );
  const [, , bed, bath] = ROOMS.map(({ polygon }) => polygon);
  expect([socketsIn(flat, bed).length > 0, socketsIn(flat, bath)]).toEqual([true, []]);
  expect(socketsIn(renamed('Bed 1', 'Bathroom'), bed)).toEqual([]);
  expect(socketsIn(renamed('Bath', 'Study'), bath)).not.toEqual([]);
  const patio = roomAt('', 0, -5, 8, 5).polygon;
  expect(socketsIn(withGuessesFollowing(flat, addOutdoorArea(flat, patio)), patio)).toEqual([]);
});
