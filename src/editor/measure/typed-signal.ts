import { parseNumber, type Typed } from '../../plan/typed-number';

const [WEAKEST, STRONGEST] = [-120, -10];

/** A phone's number pad may have no minus, so "67" means −67 too. */
export function parseSignal(text: string): Typed<number> {
  if (text.includes('%'))
    return {
      problem:
        'That is a percentage, and each phone works those out its own way. Enter dBm, such as −67; a Wi-Fi analyser app shows it.',
    };
  const strength = parseNumber(text.replace(/dbm?\s*$/i, ''), {
    wanted: 'Enter the signal in dBm, such as −67.',
  });
  if ('problem' in strength) return strength;
  const value = -Math.abs(strength.value);
  return value < WEAKEST || value > STRONGEST
    ? { problem: `A Wi-Fi signal is between −${-STRONGEST} and −${-WEAKEST} dBm.` }
    : { value };
}
