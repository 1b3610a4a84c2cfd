import { screenX, screenY, toScreen } from '../../editor/view/camera';
import type { Scene } from '../../editor/view/scene';
import { heightOf, widthOf } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';
import { shownPixels, type Underlay } from '../../plan/underlay';
import { counted, listed } from '../../plan/words';
import { probe } from '../../radio/heat';
import { nameFromHere } from '../building/storeys';
import { type Surface, stroke, traceLine, writeTag } from '../surface';
import { shortfallText } from '../words/signal-words';

export function paintUnderlay(
  { pen, camera, palette }: Surface,
  underlay: Underlay,
  picture: ImageBitmap,
): void {
  const shown = shownPixels(underlay);
  const scale = underlay.metresPerPx * camera.pxPerMetre;
  const across = picture.width / underlay.widthPx;
  const down = picture.height / underlay.heightPx;
  const [x, y, width, height] = [shown.minX, shown.minY, widthOf(shown), heightOf(shown)];
  pen.save();
  pen.translate(screenX(camera, underlay.x), screenY(camera, underlay.y));
  pen.rotate((underlay.rotationDeg * Math.PI) / 180);
  pen.globalAlpha = underlay.opacity * palette.pictureOpacity;
  // Thin lines vanish from a picture that is shrunk the quick way.
  pen.imageSmoothingQuality = 'medium';
  pen.drawImage(
    picture,
    x * across,
    y * down,
    width * across,
    height * down,
    x * scale,
    y * scale,
    width * scale,
    height * scale,
  );
  pen.restore();
}

/** The AP that serves this place (a host point's own, otherwise the strongest), its signal, and the walls between. */
export function readingAt(scene: Scene, at: Vec & { id?: string }): { text: string; from?: Vec } {
  const { building: plan, aps, floor } = scene;
  const all = [...aps.values()];
  const own = all.filter((ap) => at.id !== undefined && ap.serves.includes(at.id));
  const reading = probe(
    plan,
    (own.length > 0 ? own : all).map((ap) => ({ ...ap.place, range: ap.range, view: ap })),
    { x: at.x, y: at.y, floor: floor?.id },
  );
  if (!reading) return { text: 'No signal' };
  const { ap, dbm, inReach, walls, slabs } = reading;
  const through = walls.length > 0 ? `${counted(walls.length, 'wall')}: ${listed(walls, 3)}` : 'no walls';
  const floors = slabs.length > 0 ? ` · ${counted(slabs.length, 'slab')}: ${listed(slabs, 3)}` : '';
  const weak = inReach ? '' : `, ${shortfallText(plan.settings.radio, dbm)}`;
  const level = `${Math.round(dbm)} dBm${weak}`;
  return {
    text: `${nameFromHere(scene, ap.view)} · ${level.replace(/-(?=\d)/g, '−')}${floors} · ${through}`,
    from: ap,
  };
}

export function paintProbe(surface: Surface, at: Vec, { text, from }: ReturnType<typeof readingAt>): void {
  const { pen, camera, palette } = surface;
  const { x, y } = toScreen(camera, at);
  pen.beginPath();
  if (from) traceLine(surface, from, at);
  stroke(pen, palette.ink, 1.2, [3, 3]);
  writeTag(pen, text, x, from && from.y < at.y ? y + 32 : y - 24, palette.ink, {
    colour: palette.room,
    size: 12,
    weight: 500,
  });
}
