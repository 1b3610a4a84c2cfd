import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { currentPlan } from '../../editor/document/document';
import { type Incoming, refuseFile } from '../../editor/files/opening';
import { WorkerLink } from '../../editor/workers/worker-link';
import type { DxfFloors } from '../../formats/dxf/import-floors';
import { type Control, hasWalls, type Imported, type ImportOptions } from '../../formats/imported';
import type { Importer } from '../../library/sessions/importer';
import { PRESETS } from '../../plan/catalogues/presets';
import { LENGTH_UNITS } from '../../plan/units';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';
import { useAsync } from '../use-async';
import { Checks } from './Checks';
import { DxfChoices } from './DxfChoices';
import { DxfFloorList } from './DxfFloorList';
import { DxfPreview } from './DxfPreview';
import { ImportFooter, ImportReport, useDestination } from './ImportFooter';

const DXF_CONTROLS: Control[] = ['layers', 'floor', 'unit', 'thickest', 'crop'];

const isDxf = (imported?: Imported): imported is DxfFloors => imported !== undefined && 'choices' in imported;

/** DXF, CSV and other planners' projects. They are read in a worker, which closing the dialog ends. */
export function DataImport({ file }: { file: Incoming }): ReactElement {
  const [link] = useState(
    () =>
      new WorkerLink<Importer>(
        () => new Worker(new URL('../../worker/import.worker.ts', import.meta.url), { type: 'module' }),
      ),
  );
  useEffect(() => () => link.stop(), [link]);
  const [options, setOptions] = useState<ImportOptions>({ floor: 'all' });
  const [hasOnlyPoints, setHasOnlyPoints] = useState(false);
  const destination = useDestination(file.kind === 'csv' && hasOnlyPoints);
  // Only a project has losses by band, so no other file is read again for it.
  const { band } = destination.preset ? PRESETS[destination.preset].radio : currentPlan().settings.radio;
  const change = (changed: ImportOptions): void => {
    // Other lines fall into other parts.
    const outdated = ('layers' in changed || 'crop' in changed || 'drawingUnit' in changed) && {
      split: options.split === 'none' ? options.split : undefined,
      parts: undefined,
    };
    setOptions({ ...options, ...outdated, ...changed });
  };
  const opened = useAsync(
    useMemo(() => () => link.call((importer) => importer.open(file.name, file.bytes)), [link, file]),
  );
  const { layers, floors = [] } = opened.value ?? {};
  const bandToRead = floors.length > 0 ? band : undefined;
  const isOpen = opened.value !== undefined;
  const { value, problem, pending } = useAsync<Imported>(
    useMemo(
      () =>
        isOpen ? () => link.call((importer) => importer.convert({ ...options, band: bandToRead })) : null,
      [link, isOpen, options, bandToRead],
    ),
  );
  const hopeless = opened.problem ?? (layers || floors.length > 1 || value ? undefined : problem);
  useEffect(() => {
    if (hopeless) refuseFile(file.name, hopeless);
  }, [hopeless, file]);
  const imported = problem ? undefined : value;
  if (imported && hasOnlyPoints === hasWalls(imported)) setHasOnlyPoints(!hasOnlyPoints);
  const dxf = isDxf(imported) ? imported : undefined;
  const outcome = (
    <>
      {problem && (
        <p className="callout bad" role="alert">
          {problem}
        </p>
      )}
      {pending && !imported && <progress aria-label="Reading" />}
      {imported && (
        <ImportReport
          imported={imported}
          destination={destination}
          isDrawing={layers !== undefined}
          controls={layers ? DXF_CONTROLS : ['floor', 'unit']}
        />
      )}
    </>
  );
  return (
    <Dialog title={`Import ${file.name}`} width={file.kind === 'dxf' ? 980 : 560}>
      {layers ? (
        <div className="dxf-import">
          <div className="stack">
            <DxfPreview layers={layers} result={dxf} onCrop={(crop) => change({ crop })} />
            <p className="hint">
              Drag a box to take only part of the drawing.{' '}
              {(options.crop ?? dxf?.choices.crop) && (
                <button type="button" className="link" onClick={() => change({ crop: null })}>
                  Take everything
                </button>
              )}
            </p>
            <Checks imported={dxf} control="crop" />
            {outcome}
          </div>
          <DxfChoices layers={layers} options={options} result={dxf} change={change}>
            {dxf && <DxfFloorList result={dxf} change={change} />}
            <Checks imported={dxf} control="floor" />
          </DxfChoices>
        </div>
      ) : (
        <div className="stack settings">
          {floors.length > 1 && (
            <SelectField
              label="Floor"
              value={String(options.floor)}
              options={[['all', 'All floors'], ...floors.map((name, i) => [String(i), name] as const)]}
              onChange={(floor) => change({ floor: floor === 'all' ? floor : Number(floor) })}
            />
          )}
          <Checks imported={imported} control="floor" />
          {file.kind === 'csv' && (
            <SelectField
              label="Positions are in"
              value={options.unit ?? ''}
              options={[['', 'm, or as headed'], ...LENGTH_UNITS.map((unit) => [unit, unit] as const)]}
              onChange={(unit) => change({ unit: unit || undefined })}
            />
          )}
          <Checks imported={imported} control="unit" />
          {outcome}
        </div>
      )}
      <ImportFooter imported={pending ? undefined : imported} destination={destination} />
    </Dialog>
  );
}
