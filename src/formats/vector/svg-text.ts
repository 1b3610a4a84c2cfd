import { decodeLegacy, decodeText, decodeUnicode } from '../bytes/text';

function asDeclared(bytes: Uint8Array): string | null {
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(decodeLegacy(bytes.subarray(0, 200)))?.[1];
  try {
    return label && !/^utf/i.test(label) ? decodeLegacy(bytes, label) : null;
  } catch {
    return null;
  }
}

/** Without the XML declaration, which a text editor leaves as it was when it saves in another encoding. */
export const svgText = (bytes: Uint8Array): string =>
  (decodeUnicode(bytes) ?? asDeclared(bytes) ?? decodeText(bytes)).replace(/^\s*<\?xml\s[^>]*>/, '');
