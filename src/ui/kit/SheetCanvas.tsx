import { type ReactElement, useEffect, useRef } from 'react';
import type { Sheet } from '../../export/sheet';

const SHARPNESS = 2;

/** Shows a sheet. Without a label it is decoration. */
export function SheetCanvas({
  sheet,
  label,
  className,
}: {
  sheet: Sheet;
  label?: string;
  className: string;
}): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen) return;
    pen.setTransform(SHARPNESS, 0, 0, SHARPNESS, 0, 0);
    pen.clearRect(0, 0, sheet.width, sheet.height);
    sheet.paint(pen);
  }, [sheet]);
  return (
    <canvas
      ref={canvas}
      className={className}
      width={sheet.width * SHARPNESS}
      height={sheet.height * SHARPNESS}
      role={label && 'img'}
      aria-label={label}
    />
  );
}
