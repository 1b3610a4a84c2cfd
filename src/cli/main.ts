#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { version } from '../../package.json';
import { InputError } from '../plan/input-error';
import { EXIT_BAD_INPUT, EXIT_DONE, UsageError } from './args';
import { isBoundThread, serveBound } from './bound-thread';
import { compareCommand } from './compare';
import { importCommand } from './import';
import { serveSearchRounds } from './search-threads';
import { serveCommand } from './serve';
import { simulateCommand } from './simulate';
import { solveCommand } from './solve';
import { speedCommand } from './speed';
import { surveyCommand } from './survey';

const USAGE = `Usage:
  meshplan [--port N]
      Serves the editor on this computer and prints its address.
  meshplan solve PLAN [--algorithm greedy|paper|search|exact] [--seed N] [--time-limit S]
      Prints the plan with its allocation. With a time limit, search goes on that long on every core.
  meshplan speed SOLVED [--cable]
      Prints the speed for each host, the bottleneck and the channels as JSON. Missing channels are planned.
      With --cable, also where one more cable would help most.
  meshplan simulate SOLVED [--nics N] [--runs N] [--seed N]
      Plans the channels and prints the throughput as JSON. --nics counts the gateway's backhaul radios.
      Also: --ap-nics N, --host-channels 1,6,11, --backhaul-channels 36,40.
  meshplan compare [PLAN] [--sweep] [--csv]
      Sets the plan's manual layouts and allocation beside each method's; with no plan, both of the
      paper's fields, weights swept. Takes the flags of simulate, apart from --nics.
  meshplan survey PLAN READINGS.csv [--band 2.4|5|6] [--fit]
      Prints how far the predicted signal is from the readings (columns ap, x, y, dbm), and where to
      measure next. With --fit, prints the plan with its radio fitted to them.
  meshplan import FILE [--layers A,B] [--unit mm|cm|m|in|ft] [--into PLAN] [--preset home|office|school|warehouse]
                       [--country XX]
      Prints a plan made from a DXF, CSV, Ekahau or OpenIntent file. A preset gives it the radio figures
      and rules of such a building, and a floor area. Its powers are those that the country allows.
      Also: --layers A=brick, --crop x1,y1,x2,y2|none, --thickest-wall METRES, --encoding NAME.
      --rooms finds a DXF's rooms and names them by its labels.
      Floors of the file: --floor NAME|N|all, and for a DXF --split layers|height|side|none.
      Floors of the plan, with --into: --into-floor NAME|N, or --new-floor NAME to add one on top.
  meshplan import PICTURE --metres-per-px S
      Prints a plan with the PNG or JPEG under it and the walls found in it. Without the scale, suggests one
      from the widths of doors. Takes --preset, --country, --into, --into-floor and --new-floor.

Results go to standard output and messages to standard error.
Exit 0: done. 1: no valid allocation was found. 2: bad input or usage.`;

const COMMANDS = new Map([
  ['serve', serveCommand],
  ['solve', solveCommand],
  ['speed', speedCommand],
  ['simulate', simulateCommand],
  ['compare', compareCommand],
  ['import', importCommand],
  ['survey', surveyCommand],
]);

async function run(argv: string[]): Promise<number> {
  if (argv.includes('--help') || argv.includes('-h') || argv[0] === 'help') console.log(USAGE);
  else if (argv[0] === '--version') console.log(version);
  else return COMMANDS.get(argv[0])?.(argv.slice(1)) ?? serveCommand(argv);
  return EXIT_DONE;
}

// A reader such as `head` may close the pipe early, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  if (isMainThread) process.exitCode = await run(process.argv.slice(2));
  else if (isBoundThread()) serveBound();
  else serveSearchRounds();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`meshplan: ${error.message}${error instanceof UsageError ? `\n\n${USAGE}` : ''}`);
  process.exitCode = EXIT_BAD_INPUT;
}
