import type { ReactElement } from 'react';
import { switchOverlay } from '../../editor/view/preferences';
import type { EditorScene } from '../../editor/view/scene';
import { OVERLAY_ENTRIES, overlayEntries, symbolEntries } from '../../paint/legend';
import { requirementText } from '../../paint/maps/scales';
import { mapOf } from '../../scene/overlays';
import { CheckField } from '../kit/fields';
import { Swatch } from './Swatch';

/** The APs and their tree are always drawn, and contours are in the list of maps. */
const NOT_SWITCHED = ['aps', 'tree', 'contours'];

/** What folds out of the legend: the switches, and the symbols that are on the plan. */
export default function LegendKey({ scene }: { scene: EditorScene }): ReactElement {
  const { plan, overlays } = scene;
  return (
    <>
      <h3>Show</h3>
      {overlayEntries(scene)
        .filter(([name]) => !NOT_SWITCHED.includes(name))
        .map(([name, entry]) => (
          <CheckField
            key={name}
            label={
              <>
                <Swatch entry={entry} />
                {name === 'planned' || name === 'channels' ? (
                  <span title={entry.label}>Channels</span>
                ) : (
                  entry.label
                )}
              </>
            }
            value={overlays[name]}
            onChange={(on) => switchOverlay(plan, name, on)}
          />
        ))}
      {(mapOf(overlays) || overlays.contours) && (
        <CheckField
          label={<span className="unpictured">Map outside the building too</span>}
          value={overlays.outdoors}
          onChange={(on) => switchOverlay(plan, 'outdoors', on)}
        />
      )}
      <h3>On this plan</h3>
      <ul className="symbols">
        {[
          ...(scene.aps.size > 0 ? [OVERLAY_ENTRIES.aps, OVERLAY_ENTRIES.tree] : []),
          ...symbolEntries(scene),
        ].map((entry) => (
          <li key={entry.label}>
            <Swatch entry={entry} />
            {entry.label}
          </li>
        ))}
      </ul>
      <p className="hint">{requirementText(plan.settings.radio)}. Hatched floor gets less.</p>
    </>
  );
}
