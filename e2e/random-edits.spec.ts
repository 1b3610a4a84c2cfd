import { validate } from '../src/allocate/validate';
import { Random } from '../src/base/random';
import { isSoundRoom, isSoundWall } from '../src/plan/edits/add';
import { parsePlan } from '../src/plan/schema';
import { expect, test } from './editor';

const EDITS = 10;

const withoutAllocation = ({ allocation: _, apLabels: __, ...plan }) => plan;

async function checkedPlan(editor) {
  await editor.status(/Ready|Falls short|No layout yet/);
  const json = await editor.plan();
  const plan = parsePlan(json);
  expect(plan.walls.every(isSoundWall) && plan.rooms.every((room) => isSoundRoom(room.polygon))).toBe(true);
  if (plan.allocation) expect(validate(plan, plan.allocation)).toEqual([]);
  return withoutAllocation(json);
}

test('random edits, undos and reloads keep the plan valid', async ({ editor, page }) => {
  test.slow();
  const random = new Random(2);
  const place = () => [2 + random.fraction() * 32, 1 + random.fraction() * 17];
  const edits = [
    ...['r', 'w', 'v', 'v', 'v', 'f', 'l'].map(
      (key) => () => editor.keys(key).then(() => editor.drag(...place(), ...place())),
    ),
    ...['u', 'b', 'g', 'l', 'a'].map((key) => () => editor.keys(key).then(() => editor.click(...place()))),
    () => editor.keys('d').then(() => editor.click(place()[0], 8)),
    ...['Delete', 'Control+d', 'Shift+ArrowLeft'].map((key) => async () => {
      await editor.keys('v');
      await editor.click(...place());
      await editor.keys(key);
    }),
    async () => {
      await editor.keys('p');
      for (let corner = 0; corner < 4; corner++) await editor.click(...place());
      await editor.keys('Enter');
    },
    () => editor.keys('Control+z'),
    () => editor.keys('Control+z', 'Control+y'),
  ];
  const start = await checkedPlan(editor);
  let end = start;
  for (let i = 0; i < EDITS; i++) {
    await random.pick(edits)();
    end = await checkedPlan(editor);
  }
  expect(end).not.toEqual(start);
  let undone = 0;
  for (; await editor.button('Undo').isEnabled(); undone++) await editor.keys('Control+z');
  expect(await checkedPlan(editor)).toEqual(start);
  for (; undone > 0; undone--) await editor.keys('Control+y');
  expect(await checkedPlan(editor)).toEqual(end);
  await page.reload();
  expect(await checkedPlan(editor)).toEqual(end);
});
