import * as z from 'zod/mini';
import type { ImportedFloor, Skipped } from '../imported';
import { attenuatingArea, excludedArea, soundAreas } from './obstacles';
import { coordinate, list, material, type PlacesOf } from './openintent-shapes';

const flag = z.nullish(z.boolean());
const AREA = z.object({
  area: z.object({ coordinates: list(coordinate) }),
  area_material: z.nullish(material),
  exclusion: flag,
  inverted: flag,
});

type Lists = Record<'attenuation_areas' | 'coverage_areas' | 'holes_in_floor', unknown[]>;

/** Each is read by itself, so that a flaw in one keeps nothing else out. */
export function areasOn(
  floor: Lists,
  placesOf: PlacesOf,
  skipped: Skipped,
): Pick<ImportedFloor, 'areas' | 'voids'> {
  const read = (name: keyof Lists): (z.infer<typeof AREA> & { corners: ReturnType<PlacesOf> })[] =>
    floor[name].flatMap((given) => {
      const { data } = AREA.safeParse(given);
      if (!data) skipped.add('area that cannot be read');
      return data ? [{ ...data, corners: data.area.coordinates.flatMap(placesOf) }] : [];
    });
  const [coverage, holes] = [read('coverage_areas'), read('holes_in_floor')];
  const excluded = coverage.filter(({ exclusion }) => exclusion);
  const voids = holes.filter(({ inverted }) => !inverted);
  skipped.add('area to cover, as all the floor is', coverage.length - excluded.length);
  skipped.add('inverted hole, as a floor ends at its walls', holes.length - voids.length);
  const obstacles = read('attenuation_areas').flatMap(({ corners, area_material: of }) =>
    attenuatingArea(
      corners,
      {
        name: of?.name,
        dbPerMetre: of?.rf_properties?.attenuation_per_m,
        bottom: of?.bottom_height,
        top: of?.top_height,
      },
      skipped,
    ),
  );
  return {
    areas: soundAreas([...obstacles, ...excluded.map(({ corners }) => excludedArea(corners))], skipped),
    voids: soundAreas(voids, skipped).map(({ corners }) => corners),
  };
}
