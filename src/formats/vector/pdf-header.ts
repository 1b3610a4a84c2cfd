const SEARCHED = 1 << 20;

/** Where the PDF starts, or -1. Mail and web servers leave bytes of their own before it. */
export const pdfStart = (bytes: Uint8Array): number =>
  new TextDecoder('latin1').decode(bytes.subarray(0, SEARCHED)).search(/%PDF-\d/);
