import { buildingActions } from './building-actions';
import { editActions } from './edit-actions';
import { fileActions } from './file-actions';
import { floorActions } from './floor-actions';
import { layoutActions } from './layout-actions';
import { viewActions } from './view-actions';

export { exampleActions } from './file-actions';
export { toolActions } from './view-actions';

export const actions = {
  ...fileActions,
  ...editActions,
  ...floorActions,
  ...buildingActions,
  ...viewActions,
  ...layoutActions,
};
