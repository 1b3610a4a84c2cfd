import { Menu } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions, exampleActions } from '../../editor/actions';
import { MenuButton } from '../kit/MenuButton';

const GROUPS = [
  [
    actions.newPlan,
    actions.improveMine,
    actions.plans,
    actions.open,
    actions.save,
    actions.copyLink,
    actions.export,
  ],
  [exampleActions.office, exampleActions.house],
  [actions.showGrid, actions.snapping, actions.dark, actions.settings, actions.help],
];

export const MainMenu = (): ReactElement => <MenuButton label="Menu" icon={Menu} groups={GROUPS} />;
