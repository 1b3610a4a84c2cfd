import { type ReactElement, useState } from 'react';
import { edit } from '../../editor/document/document';
import { currentFloor } from '../../editor/document/floor';
import { DEFAULT_PRESET, PRESETS } from '../../plan/catalogues/presets';
import { changeSettings } from '../../plan/edits/change';
import { changeWifi } from '../../plan/edits/kits';
import { MAX_ELEMENTS } from '../../plan/limits';
import { promisedMinOf, ruleForPromised } from '../../plan/mbps';
import type { Plan, Settings } from '../../plan/plan';
import { buildingKindOf } from '../../plan/plan';
import { CheckField, NumberField } from '../kit/fields';
import { FloorAreaOffer } from '../panels/Offers';

export const setRule = (change: Partial<Settings>): void => edit((plan) => changeSettings(plan, change));

/** A first guess at how many APs the user owns: mesh kits are mostly sold in threes. */
const USUAL_KIT = 3;

/** Enough for a video call or a film in high definition. */
const USUAL_MBPS = 10;

function SpeedRule({ plan }: { plan: Plan }): ReactElement {
  const mbps = promisedMinOf(plan.settings.wifi?.minMbps);
  const [wasRefused, setRefused] = useState(false);
  const countsWalls = plan.settings.radio.model !== 'multi-wall';
  const need = (real?: number): void => {
    const isRefused = countsWalls && real !== undefined;
    setRefused(isRefused);
    const minMbps = real && ruleForPromised(real);
    if (!isRefused) edit((now) => changeWifi(now, { minMbps }));
  };
  return (
    <>
      <CheckField
        label={`Each person needs at least ${mbps ?? USUAL_MBPS} Mbit/s`}
        hint="In real use, with everyone downloading at once."
        value={mbps !== undefined}
        onChange={(on) => need(on ? USUAL_MBPS : undefined)}
      />
      {wasRefused && countsWalls && (
        <p className="problem" role="alert">
          This plan only counts walls, so it has no speed. Choose a kind of building first.
        </p>
      )}
      {mbps !== undefined && (
        <div className="under-check">
          <NumberField label="Speed (Mbit/s)" value={mbps} min={0.1} max={10_000} isCoarse onChange={need} />
        </div>
      )}
    </>
  );
}

export function RuleSettings({ plan }: { plan: Plan }): ReactElement {
  const { coverage, surviveFault = false, apCount } = plan.settings;
  const percent = Number(
    ((coverage ?? PRESETS[buildingKindOf(plan) ?? DEFAULT_PRESET].coverage) * 100).toFixed(4),
  );
  return (
    <>
      <h3>What you need</h3>
      <CheckField
        label={`Cover at least ${percent}% of the floor`}
        hint="Every room counts, apart from those that need no signal."
        value={coverage !== undefined}
        onChange={(on) => setRule({ coverage: on ? percent / 100 : undefined })}
      />
      {coverage !== undefined && (
        <div className="stack under-check">
          <NumberField
            label="Share of floor (%)"
            value={percent}
            min={0}
            max={100}
            onChange={(share) => setRule({ coverage: Number((share / 100).toFixed(6)) })}
          />
          <FloorAreaOffer plan={currentFloor()} />
        </div>
      )}
      <SpeedRule plan={plan} />
      <CheckField
        label="Keep working if one AP or link fails"
        hint="Takes more APs. A wired AP's own failure is not covered."
        value={surviveFault}
        onChange={(on) => setRule({ surviveFault: on || undefined })}
      />
      <CheckField
        label={`I have exactly ${apCount ?? USUAL_KIT} ${apCount === 1 ? 'AP' : 'APs'}`}
        hint="They go where they serve the most people, then the most floor."
        value={apCount !== undefined}
        onChange={(on) => setRule({ apCount: on ? USUAL_KIT : undefined })}
      />
      {apCount !== undefined && (
        <div className="under-check">
          <NumberField
            label="Number of APs"
            value={apCount}
            min={1}
            max={MAX_ELEMENTS}
            whole
            onChange={(count) => setRule({ apCount: count })}
          />
        </div>
      )}
    </>
  );
}
