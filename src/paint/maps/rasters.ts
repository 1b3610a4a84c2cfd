import { heightOf, widthOf } from '../../geometry/box';
import { shownPixels, type Underlay } from '../../plan/underlay';
import { screenX, screenY } from '../../scene/camera';
import type { Surface } from '../surface';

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
