/** A version 1 file whose `floors` and `floor` look just like version 2's, and would break its allocation if they counted. */
export const ownFloors = (file) => ({
  ...file,
  floors: [
    { id: 'low', elevation: 0 },
    { id: 'high', elevation: 500 },
  ],
  rooms: file.rooms.map((room) => ({ floor: { finish: 'oak' }, ...room })),
  walls: file.walls.map((wall, i) => ({ ...wall, floor: i })),
  points: file.points.map((point, i) => ({ ...point, floor: i % 2 ? 'high' : 'low' })),
});
