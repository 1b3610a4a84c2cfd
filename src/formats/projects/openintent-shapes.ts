import * as z from 'zod/mini';

export const text = z.nullish(z.string());
export const number = z.nullish(z.number());
export const list = <T>(item: z.ZodMiniType<T>): z.ZodMiniType<T[]> =>
  z.pipe(
    z.nullish(z.array(item)),
    z.transform((items) => items ?? []),
  );
export const unit = z.enum(['pixels', 'meters', 'feet']);
export const xyz = z.object({ x: z.number(), y: z.number(), unit });
export const coordinate = z.object({ coordinate_xyz: z.nullish(xyz) });

export const material = z.object({
  name: text,
  thickness_m: number,
  bottom_height: number,
  top_height: number,
  rf_properties: z.nullish(z.object({ attenuation_flat: number, attenuation_per_m: number })),
});

/** The place on the plan; none if its unit has no scale. */
export type PlacesOf = (given?: z.infer<typeof coordinate> | null) => { x: number; y: number }[];
