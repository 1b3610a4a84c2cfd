import { type ReactElement, useEffect } from 'react';
import {
  askForProtection,
  checkProtection,
  type Protection,
  useProtection,
} from '../../editor/storage/protection';

const AT_RISK =
  'The browser may delete these plans when it is short of space, so download a copy of any that you need.';

const NOTES: Record<Protection, string> = {
  granted: 'Protected: only you can clear them.',
  'not asked': AT_RISK,
  refused: `${AT_RISK} It would not promise to keep them; installing or bookmarking Meshplan can help.`,
  unavailable: AT_RISK,
};

export function ProtectionNote(): ReactElement {
  const { protection } = useProtection();
  useEffect(() => void checkProtection(), []);
  return (
    <p className="hint" role="status" data-testid="protection">
      These are kept in this browser only. {NOTES[protection]}{' '}
      {(protection === 'not asked' || protection === 'refused') && (
        <button type="button" className="link" onClick={askForProtection}>
          {protection === 'refused' ? 'Ask again' : 'Protect them'}
        </button>
      )}
    </p>
  );
}
