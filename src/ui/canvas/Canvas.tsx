import { useDocument } from '../../editor/document/document';
import { downloadPlan } from '../../editor/files/files';
import { notify } from '../../editor/view/notices';
import { messageOf } from '../../plan/input-error';
import { currentPalette, usePalette } from '../theme';
import { forgetPainted, usePainted } from './background-painter';
import { linkAt } from './following-links';
import 'konva/lib/shapes/Rect';
import type { Context } from 'konva/lib/Context';
import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import { type ReactElement, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { Layer, Rect, Shape, Stage } from 'react-konva/es/ReactKonvaCore';
import { handlesOf } from '../../editor/tools/handles';
import { resizeView } from '../../editor/view/navigation';
import { selected, useView } from '../../editor/view/view';
import { toScreen } from '../../scene/camera';
import { subscribeToEditor, useEditor } from '../use-editor';
import { type PaintedLayer, planLayer, pointerLayer } from './layers';
import { listenToPointer } from './pointer-input';

function Painted({ source, children }: { source: PaintedLayer; children?: ReactNode }): ReactElement {
  const layer = useRef<KonvaLayer>(null);
  useEffect(() => {
    let painted: unknown[] = [];
    const check = (): void => {
      const inputs = source.inputs();
      if (inputs.some((input, i) => input !== painted[i])) layer.current?.batchDraw();
      painted = inputs;
    };
    const stops = [subscribeToEditor(check), usePainted.subscribe(check)];
    return () => {
      for (const stop of stops) stop();
    };
  }, [source]);
  const paint = (context: Context): void => {
    try {
      source.paint({ pen: context._context, camera: useView.getState().camera, palette: currentPalette() });
    } catch (error) {
      // This runs outside React, where no error boundary would see it.
      notify('error', `The plan could not be drawn: ${messageOf(error)}`, {
        label: 'Download it',
        perform: downloadPlan,
      });
    }
  };
  return (
    <Layer ref={layer} listening={false}>
      <Shape sceneFunc={paint} />
      {children}
    </Layer>
  );
}

function Handles(): ReactNode {
  const contents = useEditor(selected);
  const camera = useView((view) => view.camera);
  const tool = useView((view) => view.tool);
  const palette = usePalette();
  if (tool !== 'select') return null;
  return handlesOf(contents, camera.pxPerMetre).map(({ at, shape }, i) => (
    <Rect
      // biome-ignore lint/suspicious/noArrayIndexKey: handles have no identity but their order
      key={i}
      {...toScreen(camera, at)}
      width={9}
      height={9}
      offsetX={4.5}
      offsetY={4.5}
      cornerRadius={shape === 'edge' ? 4.5 : 2}
      fill={palette.room}
      stroke={palette.accent}
      strokeWidth={1.5}
    />
  ));
}

function cursorOf(): string {
  const { tool, hovered, pointer } = useView.getState();
  if (linkAt(pointer)) return 'pointer';
  if (tool === 'select') return hovered ? 'move' : 'default';
  return tool === 'hand' ? 'grab' : 'crosshair';
}

export function Canvas(): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const width = useView((view) => view.camera.widthPx);
  const height = useView((view) => view.camera.heightPx);
  const cursor = useEditor(cursorOf);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const resize = (): void => resizeView(element.clientWidth || 1, element.clientHeight || 1);
    const observer = new ResizeObserver(resize);
    observer.observe(element);
    // Browser tests aim the pointer by this.
    const stopPublishing = useView.subscribe(({ camera }, before) => {
      if (camera !== before.camera) element.dataset.camera = JSON.stringify(camera);
    });
    const stopForgetting = useDocument.subscribe(
      (now, before) => now.opened !== before.opened && forgetPainted(),
    );
    const stopListening = listenToPointer(element);
    resize();
    return () => {
      observer.disconnect();
      stopPublishing();
      stopForgetting();
      stopListening();
    };
  }, []);
  return (
    <div
      ref={frame}
      className="canvas"
      role="application"
      aria-label="Floor plan. Arrow keys move a cursor and Space clicks; press ? for all keys."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the drawing surface takes keys
      tabIndex={0}
      style={{ cursor }}
    >
      <Stage width={width} height={height} listening={false}>
        <Painted source={planLayer} />
        <Painted source={pointerLayer}>
          <Handles />
        </Painted>
      </Stage>
    </div>
  );
}
