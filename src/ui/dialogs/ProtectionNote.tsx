import { type ReactElement, useEffect } from 'react';
import {
  askForProtection,
  checkProtection,
  type Protection,
  useProtection,
} from '../../editor/library/protection';

const NOTES: Record<Protection, string> = {
  granted: 'Protected: only you can clear them.',
  'not asked': 'Not protected: it may clear them when short of space.',
  refused:
    'Not protected: it declined, and may clear them when short of space. Installing or bookmarking Meshplan can help.',
  unavailable: 'Not protected: it offers no protection here, and may clear them when short of space.',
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
