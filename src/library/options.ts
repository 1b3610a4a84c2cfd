import { ALGORITHMS } from '../allocate/solve';
import { PAPERS } from '../export/report/paper';
import { encodingNamed } from '../formats/dxf/code-pages';
import { SPLIT_KINDS } from '../formats/imported';
import { COUNTRIES } from '../plan/catalogues/channels';
import { InputError } from '../plan/input-error';
import { MAX_COORDINATE, MAX_FIGURE, MAX_HOSTS } from '../plan/limits';
import { BUILDING_KINDS, WALL_KINDS } from '../plan/plan';
import { BAND_MHZ } from '../plan/signal';
import { SIMULATION_LIMITS } from '../plan/simulation';
import { LENGTH_UNITS } from '../plan/units';
import { isRecord } from '../plan/versions';

export interface RunOptions {
  /** Stops the work; the promise is then rejected with the signal's reason. */
  signal?: AbortSignal;
  /** Hears how far the step in hand is, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Hears each line that the command would write to standard error. */
  onMessage?: (line: string) => void;
}

/** An option that has a value it cannot have. */
export class OptionError extends InputError {
  override name = 'OptionError';

  constructor(
    readonly option: string,
    readonly expected: string,
    value: unknown,
  ) {
    super(`${option} must be ${expected}, not ${JSON.stringify(value)}.`);
  }
}

type Rule = [expected: string, fits: (value: unknown) => boolean];

const oneOf = (choices: readonly string[]): Rule => [
  `one of ${choices.join(', ')}`,
  (value) => choices.some((choice) => choice === value),
];

const whole = (least: number, most: number): Rule => [
  `a whole number from ${least} to ${most}`,
  (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
];

const POSITIVE: Rule = ['a number above 0', (value) => Number.isFinite(value) && Number(value) > 0];

const isNumbers = (value: unknown): value is number[] => Array.isArray(value) && value.every(Number.isFinite);
const isCoordinate = (value: unknown): boolean =>
  Number.isFinite(value) && Math.abs(Number(value)) <= MAX_COORDINATE;

function isEncoding(value: unknown): boolean {
  try {
    return value === '' || encodingNamed(String(value)) !== '';
  } catch {
    return false;
  }
}

/** An option means the same to every function that takes it. */
const RULES: Record<string, Rule> = {
  algorithm: oneOf([...ALGORITHMS, 'exact']),
  seed: ['a whole number', Number.isSafeInteger],
  timeLimit: POSITIVE,
  nics: whole(...SIMULATION_LIMITS.gatewayNics),
  apNics: whole(...SIMULATION_LIMITS.apNics),
  runs: whole(...SIMULATION_LIMITS.runs),
  hostChannels: ['numbers with commas between', isNumbers],
  backhaulChannels: ['numbers with commas between', isNumbers],
  band: oneOf(Object.keys(BAND_MHZ).sort()),
  paper: oneOf(Object.keys(PAPERS)),
  preset: oneOf([...BUILDING_KINDS, 'auto']),
  country: [
    'a two-letter ISO 3166 code, such as DE, GB or US',
    (value) => COUNTRIES.includes(String(value).toUpperCase()),
  ],
  unit: oneOf(LENGTH_UNITS),
  crop: ['"none" or x1,y1,x2,y2', (value) => value === 'none' || (isNumbers(value) && value.length === 4)],
  split: oneOf([...SPLIT_KINDS, 'none']),
  thickestWall: POSITIVE,
  encoding: ['such as windows-1251, cp850 or shift_jis', isEncoding],
  metresPerPx: ['a number above 0, or auto', (value) => value === 'auto' || POSITIVE[1](value)],
  people: whole(1, MAX_HOSTS),
  budget: ['a number from 0', (value) => Number.isFinite(value) && Number(value) >= 0],
  devices: whole(0, MAX_HOSTS),
  cables: whole(0, MAX_HOSTS),
  line: [
    `a speed above 0 and up to ${MAX_FIGURE}`,
    (value) => Number.isFinite(value) && Number(value) > 0 && Number(value) <= MAX_FIGURE,
  ],
  outerWalls: oneOf(WALL_KINDS),
  innerWalls: oneOf(WALL_KINDS),
  router: [
    'an x and a y in metres',
    (value) => isRecord(value) && isCoordinate(value.x) && isCoordinate(value.y),
  ],
  at: [
    'an x and a y in metres',
    (value) => isRecord(value) && isCoordinate(value.x) && isCoordinate(value.y),
  ],
};

/** These are checked where they are used. */
const FREE_FORM =
  'signal onProgress onMessage layout cable sameKit withOptions ap client installer sweep name layers floor rooms into intoFloor newFloor'.split(
    ' ',
  );

/** Every function checks its own options. This lets a caller do so before it has the plan. */
export function checkOptions(options: object): void {
  if (!isRecord(options)) throw new OptionError('options', 'an object', options);
  const unknown = Object.keys(options).find(
    (option) => !Object.hasOwn(RULES, option) && !FREE_FORM.includes(option),
  );
  if (unknown !== undefined) throw new InputError(`There is no option "${unknown}".`);
  for (const [option, [expected, fits]] of Object.entries(RULES)) {
    const value = Reflect.get(options, option);
    if (value !== undefined && !fits(value)) throw new OptionError(option, expected, value);
  }
}
