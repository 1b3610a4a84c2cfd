import type { ReactNode } from 'react';
import type { SheetFloors } from '../../formats/pictures/sheet-floors';
import { CheckField } from '../kit/fields';

interface Props {
  floors?: SheetFloors | null;
  value: boolean;
  onChange: (splits: boolean) => void;
}

export const FloorsChoice = ({ floors, ...choice }: Props): ReactNode =>
  floors && (
    <CheckField
      {...choice}
      label={`These are ${floors.floors.length} floors of one building`}
      hint={`From the bottom up${floors.isSure ? '' : ', as a guess'}: ${floors.floors.map(({ name }) => name).join(', ')}.`}
    />
  );
