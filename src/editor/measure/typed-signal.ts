const [WEAKEST, STRONGEST] = [-120, -10];

/** A phone's number pad may have no minus, so "67" means −67 too. */
export function parseSignal(text: string): { value: number } | { problem: string } {
  if (text.includes('%'))
    return {
      problem:
        'That is a percentage, and each phone works those out its own way. Enter dBm, such as −67; a Wi-Fi analyser app shows it.',
    };
  const digits = /^[-−–—]?\s*(\d+(?:[.,]\d+)?)\s*(?:dbm?)?$/i.exec(text.trim())?.[1];
  if (!digits) return { problem: 'Enter the signal in dBm, such as −67.' };
  const value = -Number(digits.replace(',', '.'));
  return value < WEAKEST || value > STRONGEST
    ? { problem: `A Wi-Fi signal is between −${-STRONGEST} and −${-WEAKEST} dBm.` }
    : { value };
}
