import { distanceToSegment, lengthOf, sideOf } from '../../geometry/segment';
import { toMm } from '../../geometry/vec';
import { RadioModel } from '../model';
import { segmentsInMm } from '../walls';

/** The model with no index and no sign tricks: the line really is moved a hair each way. */
export function bruteDistance(plan, from, to) {
  const a = { x: toMm(from.x), y: toMm(from.y) };
  const b = { x: toMm(to.x), y: toMm(to.y) };
  const line = { x1: a.x, y1: a.y, x2: b.x, y2: b.y };
  const model = new RadioModel(plan.settings.radio);
  const ends = (s) => [
    { x: s.x1, y: s.y1 },
    { x: s.x2, y: s.y2 },
  ];
  const alongLineOf = (s, t) => ends(t).every((end) => Math.abs(sideOf(s, end)) / lengthOf(s) <= 20);
  const losses = [0.5, -0.5].map((hair) => {
    const met = segmentsInMm(plan).filter((s) => {
      const [p, q] = ends(s).map((end) => sideOf(line, end) - hair);
      return p * q < 0 && sideOf(s, a) * sideOf(s, b) < 0;
    });
    let loss = 0;
    while (met.length > 0) {
      const s = met.shift();
      const covered = met.some((t) => (lengthOf(s) >= lengthOf(t) ? alongLineOf(s, t) : alongLineOf(t, s)));
      if (!covered) loss += model.lossOf(s.material);
    }
    return loss;
  });
  return (lengthOf(line) / 1000) * model.stretch(Math.min(...losses));
}

export const nearAWall = (plan, p, metres) =>
  segmentsInMm(plan).some((s) => distanceToSegment(s, { x: toMm(p.x), y: toMm(p.y) }) <= metres * 1000);
