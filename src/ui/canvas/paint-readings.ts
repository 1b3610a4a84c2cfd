import { readingsCompared } from '../../editor/derived/readings';
import { useMeasuring } from '../../editor/measure/measuring';
import { shownReadings, shownSuggestions } from '../../editor/measure/shown-readings';
import { fill, type Surface, stroke, traceCircle, writeTag, writeText } from '../../paint/surface';
import { toScreen } from '../../scene/camera';
import { levelText, signedText } from '../../words/signal-words';

/** Within this many dB, a reading agrees with the prediction. */
export const AGREES_DB = 5;

function paintSuggestions({ pen, camera, palette }: Surface): void {
  const { suggestions } = readingsCompared();
  for (const place of shownSuggestions()) {
    const { x, y: atY } = toScreen(camera, place);
    // A link is measured at an AP, whose number must stay readable.
    const y = place.kind === 'link' ? atY - 26 : atY;
    pen.beginPath();
    traceCircle(pen, x, y, 11);
    fill(pen, palette.room);
    stroke(pen, palette.accent, 2, [4, 3]);
    writeText(pen, suggestionLetter(suggestions.indexOf(place)), x, y + 0.5, {
      colour: palette.accent,
      size: 12,
      weight: 700,
    });
  }
}

/** Letters, since numbers are for APs. */
export const suggestionLetter = (index: number): string => String.fromCharCode(65 + index);

/** Each reading with its value, and how far above or below the prediction it is. */
export function paintReadings(surface: Surface): void {
  const { pen, camera, palette } = surface;
  for (const { reading, errorDb } of shownReadings(camera)) {
    const { x, y } = toScreen(camera, reading);
    const agrees = errorDb === undefined || Math.abs(errorDb) <= AGREES_DB;
    const colour = agrees ? palette.ink : errorDb < 0 ? palette.danger : palette.aps[2];
    pen.beginPath();
    traceCircle(pen, x, y, 3.5);
    fill(pen, colour);
    stroke(pen, palette.room, 1);
    const miss = errorDb === undefined ? '' : ` (${signedText(errorDb)})`;
    writeTag(pen, levelText(Math.round(reading.dbm)) + miss, x, y - 12, colour, {
      colour: palette.room,
      size: 10,
      weight: 600,
    });
  }
  paintSuggestions(surface);
  const { entry } = useMeasuring.getState();
  if (!entry) return;
  const { x, y } = toScreen(camera, entry);
  pen.beginPath();
  traceCircle(pen, x, y, 6);
  stroke(pen, palette.accent, 3);
}
