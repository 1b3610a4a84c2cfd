import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** Each page's text, without the day on which it was made. */
export async function pagesOf(bytes) {
  const pdf = await getDocument({ data: Uint8Array.from(bytes), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const text = items.map(({ str }) => str).join(' ');
    pages.push(text.replace(/\s+/g, ' ').replace(/\d+ [A-Z][a-z]+ 2\d{3}/g, ''));
  }
  return pages;
}
