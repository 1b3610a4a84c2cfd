import { type ReactElement, useEffect, useRef } from 'react';
import type { Sheet } from '../../export/sheet';

/** Shows a sheet. Without a label it is decoration. */
export function SheetCanvas({
  sheet,
  label,
  className,
  sharpness = 2,
}: {
  sheet: Sheet;
  label?: string;
  className: string;
  /** Canvas pixels for each of the sheet's. */
  sharpness?: number;
}): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen) return;
    pen.setTransform(sharpness, 0, 0, sharpness, 0, 0);
    pen.clearRect(0, 0, sheet.width, sheet.height);
    sheet.paint(pen);
  }, [sheet, sharpness]);
  return (
    <canvas
      ref={canvas}
      className={className}
      width={Math.round(sheet.width * sharpness)}
      height={Math.round(sheet.height * sharpness)}
      role={label && 'img'}
      aria-label={label}
    />
  );
}
