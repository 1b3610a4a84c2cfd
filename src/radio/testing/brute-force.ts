import { polygonContains } from '../../geometry/polygon';
import { distanceToSegment, lengthOf, sideOf } from '../../geometry/segment';
import { lerp, toMm } from '../../geometry/vec';
import { slabOf } from '../../plan/catalogues/materials';
import { floorViews, storeyOf } from '../../plan/floors';
import { RadioModel } from '../model';
import { segmentsInMm } from '../walls';

const ends = (s) => [
  { x: s.x1, y: s.y1 },
  { x: s.x2, y: s.y2 },
];

const alongLineOf = (s, t) => ends(t).every((end) => Math.abs(sideOf(s, end)) / lengthOf(s) <= 20);

/** One floor's walls that count on a line that is moved a hair to one side. */
function wallsMet(floor, line, hair) {
  const [a, b] = ends(line);
  const met = segmentsInMm(floor).filter((s) => {
    const [p, q] = ends(s).map((end) => sideOf(line, end) - hair);
    return p * q < 0 && sideOf(s, a) * sideOf(s, b) < 0;
  });
  const covers = (s, t) => (lengthOf(s) >= lengthOf(t) ? alongLineOf(s, t) : alongLineOf(t, s));
  return met.filter((s, i) => !met.slice(i + 1).some((t) => covers(s, t)));
}

/** The model with no index and no sign tricks: the line really is moved a hair each way, and heights are worked out. */
export function bruteDistance(plan, from, to) {
  const line = { x1: toMm(from.x), y1: toMm(from.y), x2: toMm(to.x), y2: toMm(to.y) };
  const model = new RadioModel(plan.settings.radio);
  const levels = plan.floors?.map(({ elevation }) => toMm(elevation)) ?? [0];
  const [start, end] = [from, to].map((place) => levels[storeyOf(plan, place)] + 1200);
  const heightAt = (s) => {
    const [p, q] = ends(line).map((each) => Math.abs(sideOf(s, each)));
    return (start * q + end * p) / (p + q);
  };
  const floors = floorViews(plan);
  const wallLoss = (hair) =>
    floors
      .flatMap((floor, k) =>
        wallsMet(floor, line, hair).filter(
          (s) => heightAt(s) >= levels[k] && !(heightAt(s) >= levels[k + 1]),
        ),
      )
      .reduce((sum, s) => sum + model.lossOf(s.material), 0);
  const slabLoss = floors.reduce((sum, floor, k) => {
    const share = (levels[k] - start) / (end - start);
    const isOpen = floor.rooms.some(
      (room) => room.void && polygonContains(room.polygon, lerp(from, to, share)),
    );
    return share > 0 && share < 1 && !isOpen ? sum + model.lossOf(slabOf(plan.floors[k])) : sum;
  }, 0);
  const metres = Math.hypot(lengthOf(line), end - start) / 1000;
  return metres * model.stretch(Math.min(wallLoss(0.5), wallLoss(-0.5)), slabLoss);
}

export const nearAWall = (plan, p, metres) =>
  segmentsInMm(plan).some((s) => distanceToSegment(s, { x: toMm(p.x), y: toMm(p.y) }) <= metres * 1000);
