import { expect, test } from './editor';

const PEN = 'fill="none" stroke="black" stroke-width="6"';
const HOUSE = `<path d="M50 50H550V350H50ZM300 50V350" ${PEN}/>`;
const SPUR = `<path d="M550 200H700" ${PEN}/>`;
const svg = (body, size = 'viewBox="0 0 800 500"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${body}</svg>`;

const pdf = (entries) => {
  const content =
    '4 w 100 100 400 200 re 300 100 m 300 300 l 100 200 m 300 200 l S BT /F 9 Tf 100 60 Td (1:100) Tj ET';
  return `%PDF-1.6\n${[
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 800 600]${entries}/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>`,
    `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
  ]
    .map((body, i) => `${i + 1} 0 obj\n${body}\nendobj\n`)
    .join('')}trailer<</Root 1 0 R>>\n%%EOF\n`;
};

async function sizeOf(editor, name, content) {
  await editor.drop(name, content);
  const side = async (label) => Number.parseFloat(await editor.page.getByLabel(label).inputValue());
  const size = [await side(/^Width/), await side(/^Depth/)];
  await editor.keys('Escape');
  return size;
}

test('one house has one shape, however its SVG is written', async ({ editor }) => {
  for (const [name, content] of Object.entries({
    unsized: svg(HOUSE, 'width="100%"'),
    illustrator: svg(
      `<defs><rect id="a" width="551" height="500"/></defs><clipPath id="b"><use href="#a"/></clipPath>
       <switch><foreignObject requiredExtensions="urn:other"/><g clip-path="url(#b)">${HOUSE}${SPUR}</g>${SPUR}</switch>`,
    ),
    undeclared: Buffer.from(svg(`<title>Küche</title>${HOUSE}`), 'latin1'),
  })) {
    const [width, depth] = await sizeOf(editor, `${name}.svg`, content);
    expect(width / depth, name).toBeCloseTo(5 / 3, 1);
  }
});

test("a PDF's rotation, crop box and unit are honoured", async ({ editor }) => {
  const [width, depth] = await sizeOf(editor, 'a.pdf', pdf('/Rotate 90/CropBox[50 20 350 500]/UserUnit 2'));
  const metresPerUnit = (2 * 100 * 0.0254) / 72;
  expect(width / metresPerUnit).toBeCloseTo(200, -1);
  expect(depth / metresPerUnit).toBeCloseTo(250, -1);
});
