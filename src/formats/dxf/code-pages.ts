import { decodeAny, decodeLegacy, decodeUnicode } from '../bytes/text';

/** Bytes from 0x80 on, in the DOS code pages that TextDecoder lacks. */
const DOS_HIGH: Record<string, string> = {
  437: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  737: 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρσςτυφχψ░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ωάέήϊίόύϋώΆΈΉΊΌΎΏ±≥≤ΪΫ÷≈°∙·√ⁿ²■\u00a0',
  850: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  852: 'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0',
  855: 'ђЂѓЃёЁєЄѕЅіІїЇјЈљЉњЊћЋќЌўЎџЏюЮъЪаАбБцЦдДеЕфФгГ«»░▒▓│┤хХиИ╣║╗╝йЙ┐└┴┬├─┼кК╚╔╩╦╠═╬¤лЛмМнНоОп┘┌█▄Пя▀ЯрРсСтТуУжЖвВьЬ№\u00adыЫзЗшШэЭщЩчЧ§■\u00a0',
  857: 'ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ\ufffdÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµ\ufffd×ÚÛÙìÿ¯´\u00ad±\ufffd¾¶§÷¸°¨·¹³²■\u00a0',
  860: 'ÇüéâãàÁçêÊèÍÔìÃÂÉÀÈôõòÚùÌÕÜ¢£Ù₧ÓáíóúñÑªº¿Ò¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  861: 'ÇüéâäàåçêëèÐðÞÄÅÉæÆôöþûÝýÖÜø£Ø₧ƒáíóúÁÍÓÚ¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  863: 'ÇüéâÂà¶çêëèïî‗À§ÉÈÊôËÏûù¤ÔÜ¢£ÙÛƒ¦´óú¨¸³¯Î⌐¬½¼¾«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  865: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø₧ƒáíóúñÑªº¿⌐¬½¼¡«¤░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  869: '\ufffd\ufffd\ufffd\ufffd\ufffd\ufffdΆ\ufffd·¬¦‘’Έ―ΉΊΪΌ\ufffd\ufffdΎΫ©Ώ²³ά£έήίϊΐόύΑΒΓΔΕΖΗ½ΘΙ«»░▒▓│┤ΚΛΜΝ╣║╗╝ΞΟ┐└┴┬├─┼ΠΡ╚╔╩╦╠═╬ΣΤΥΦΧΨΩαβγ┘┌█▄δε▀ζηθικλμνξοπρσςτ΄\u00ad±υφχ§ψ΅°¨ωϋΰώ■\u00a0',
};

/** By the name in `$DWGCODEPAGE`, less its ANSI_ or DOS. */
const DOUBLE_BYTE: Record<string, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  GB2312: 'gbk',
  KSC5601: 'euc-kr',
  BIG5: 'big5',
};

function labelOf(page: string): string | undefined {
  if (/^(125[0-8]|874)$/.test(page)) return `windows-${page}`;
  if (/^ISO.?8859.[1-9]$/.test(page)) return `iso-8859-${page.at(-1)}`;
  if (/^MAC(INTOSH|.ROMAN)$/.test(page)) return 'macintosh';
  return page === '866' ? 'ibm866' : DOUBLE_BYTE[page];
}

/** Decodes as UTF-16 code units, which is far quicker than a string built by the character. */
function decodeDos(bytes: Uint8Array, high: string): string {
  const units = new Uint16Array(bytes);
  for (let i = 0; i < units.length; i++) if (units[i] >= 0x80) units[i] = high.charCodeAt(units[i] - 0x80);
  return new TextDecoder('utf-16le').decode(units);
}

const pageIn = (encoding: string): string => encoding.toUpperCase().replace(/^(CP|DOS|IBM|ANSI)[-_]?/, '');

/** The usual name of an encoding, which may also be written as a code page: `cp850`, `DOS850`, `ANSI_932`. Throws if unknown. */
export function encodingNamed(name: string): string {
  const page = pageIn(name);
  return page in DOS_HIGH ? `cp${page}` : new TextDecoder(labelOf(page) ?? name).encoding;
}

/** The text as UTF-8, if `encoding` is a DOS code page that TextDecoder lacks. */
export function dosAsUtf8(bytes: Uint8Array, encoding = ''): Uint8Array | undefined {
  const high = DOS_HIGH[pageIn(encoding)];
  return high ? new TextEncoder().encode(decodeDos(bytes, high)) : undefined;
}

/**
 * From 2007 on a DXF is UTF-8; before that it is in the code page that its header names, though many programs write
 * UTF-8 regardless. The whole file is decoded before it is cut up, as a Shift-JIS trail byte may look like ASCII.
 */
export function decodeDxf(bytes: Uint8Array, encoding?: string): string {
  if (encoding) return decodeLegacy(bytes, encoding);
  const head = decodeLegacy(bytes.subarray(0, 20_000));
  const page = /\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)?(\S+)/i.exec(head)?.[1].toUpperCase() ?? '';
  const isOld = Number(/\$ACADVER\s+1\s+AC(\d+)/.exec(head)?.[1] ?? 0) < 1021;
  const unicode = decodeUnicode(bytes);
  // A few Asian characters can be sound UTF-8 by chance, but then spell no Asian character.
  const isByChance = unicode !== null && isOld && page in DOUBLE_BYTE && !/[\u3000-\uffff]/.test(unicode);
  if (unicode !== null && !isByChance) return unicode;
  if (page in DOS_HIGH) return decodeDos(bytes, DOS_HIGH[page]);
  const label = labelOf(page);
  return label ? decodeLegacy(bytes, label) : decodeAny(bytes).text;
}

/** The code pages of `\M+1` to `\M+5`. The fourth, Johab, has no decoder. */
const MULTIBYTE_ESCAPES = ['shift_jis', 'big5', 'euc-kr', undefined, 'gbk'];

export const withoutEscapes = (name: string): string =>
  name
    .replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\\M\+([1-5])([\da-f]{4})/gi, (whole, page: string, hex: string) => {
      const label = MULTIBYTE_ESCAPES[Number(page) - 1];
      const code = Number.parseInt(hex, 16);
      return label ? decodeLegacy(Uint8Array.from(code > 0xff ? [code >> 8, code] : [code]), label) : whole;
    });
