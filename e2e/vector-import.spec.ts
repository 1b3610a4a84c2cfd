import { jsPDF } from 'jspdf';
import { expect, test } from './editor';

const HOUSE = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-50 -50 400 200">
  <style>.wall { stroke: #222; stroke-width: 3; fill: none } #gone { display: none }</style>
  <defs><line id="part" y2="50"/></defs>
  <g class="wall" stroke-width="0.1" transform="scale(2)">
    <rect width="100" height="50"/><use href="#part" x="30"/><path d="m60 0v25H100"/>
    <line id="gone" x1="10" x2="10" y2="50"/>
  </g>
  <circle cx="30" cy="30" r="9" style="fill: none; stroke: red"/></svg>`;

test('an SVG and a PDF give their own walls, over their picture, in one undo step', async ({
  editor,
  page,
}) => {
  const before = await editor.plan();
  await editor.open('house.svg', HOUSE);
  await expect(page.getByTestId('building-size')).toContainText('Check:');
  await page.getByLabel('Material of Lines, 6 px').selectOption('brick');
  await editor.enter('Width', '20');
  await expect(page.getByTestId('building-size')).toContainText('The building is 20 m × 10 m');
  const floor = page.getByTestId('floor-found');
  await expect(floor).toContainText(/19\d(\.\d)? m²/);
  const preview = await page.getByRole('img', { name: /^Preview/ }).boundingBox();
  await page.mouse.click(preview.x + 0.2 * preview.width, preview.y + 0.5 * preview.height);
  await expect(floor).toContainText(/13\d(\.\d)? m²/);
  await editor.keys('Control+z');
  await expect(floor).toContainText(/19\d(\.\d)? m²/);
  await page.getByLabel('As a new floor').check();
  await editor.button('Import').click();
  const { walls, floors } = await editor.plan();
  const upstairs = walls.filter((wall) => wall.floor === floors[1].id);
  expect(upstairs.map((wall) => wall.material)).toEqual(Array(7).fill('brick'));
  const { x, metresPerPx } = floors[1].underlay;
  expect(Math.min(...upstairs.map((wall) => wall.x1))).toBeCloseTo(x + 500 * metresPerPx, 2);
  await page.keyboard.press('Control+z');
  expect(await editor.plan()).toEqual(before);

  const pdf = new jsPDF().text('Scale 1:100', 20, 250).setLineWidth(1.5).rect(20, 20, 120, 80);
  pdf.line(60, 20, 60, 100).line(60, 60, 140, 60);
  await editor.open('house.pdf', `Content-Type: application/pdf\r\n\r\n${pdf.output()}`);
  await expect(page.getByTestId('building-size')).toContainText("12 m × 8 m, at the page's 1:100");
});
