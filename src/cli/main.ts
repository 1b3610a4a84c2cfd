#!/usr/bin/env node

import { version } from '../../package.json';
import { InputError, NoAllocationError } from '../library';
import { EXIT_BAD_INPUT, EXIT_NO_ALLOCATION, UsageError } from './args';
import type { Command } from './commands';
import {
  improveCommand,
  optionsCommand,
  reportCommand,
  simulateCommand,
  solveCommand,
  speedCommand,
  surveyCommand,
} from './commands';
import { compareCommand } from './compare';
import { importCommand } from './import';
import { serveCommand } from './serve';

const USAGE = `Usage:
  meshplan [--port N]
      Serves the editor on this computer and prints its address.
  meshplan solve PLAN [--algorithm greedy|paper|search|exact] [--seed N] [--time-limit S]
      Prints the plan with its allocation. With a time limit, search goes on that long on every core.
  meshplan options PLAN [--same-kit] [--budget N] [--seed N]
      Prints, as JSON, the solved plans that no other beats in both price and speed, cheapest first. New
      cables are run as settings.cabling allows. With --same-kit, only they and the layout vary.
  meshplan improve PLAN
      Judges the nodes of the plan's activeLayout as they are. Prints, as JSON, the best node to move,
      to take away, to wire and to add, free steps first, each with the plan after it.
  meshplan report SOLVED [--paper A4|A3|A1|Letter|Tabloid] [--csv] > report.pdf
                  [--with-options] [--client NAME] [--installer NAME]
      Prints the installer's report as a PDF or, with --csv, the AP schedule. It is of the plan's
      manual layout if one is on show, and says so if the layout is not valid. --with-options makes it a
      quote, with the cheapest, the recommended and the fastest option side by side.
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
  meshplan survey PLAN SCAN --at X,Y[,FLOOR] [--ap POINT] [--band 2.4|5|6] [--fit]
      The same, for what a phone or a laptop heard at one place. Points' heardAs say which BSSIDs are
      yours; --ap names the node of a scan that gives none.
  meshplan import FILE [--layers A,B] [--unit mm|cm|m|in|ft] [--into PLAN] [--preset home|office|school|hotel|warehouse|auto]
                       [--country XX]
      Prints a plan made from a DXF, CSV, Ekahau or OpenIntent file. A preset gives it the radio figures
      and rules of such a building, and a floor area. Its powers are those that the country allows.
      Also: --layers A=brick, --crop x1,y1,x2,y2|none, --thickest-wall METRES, --encoding NAME.
      --rooms finds a DXF's rooms and names them by its labels.
      Floors of the file: --floor NAME|N|all, and for a DXF --split layers|height|side|none.
      Floors of the plan, with --into: --into-floor NAME|N, or --new-floor NAME to add one on top.
  meshplan import FILE --people N --router X,Y[,FLOOR] --preset KIND --country XX
      Also adds what the editor's guided start does, so that the plan can be solved: rooms, people,
      assumed power sockets, and the wired socket at X,Y, in the plan's metres with y down.
      N counts people who are online at once. Also: --devices N for idle ones, --cables N for how
      many new ones "options" may run (2), --line MBPS for the
      internet line, and --outer-walls and --inner-walls timber|block|brick|concrete.
  meshplan import PICTURE --metres-per-px S|auto [--rooms] [--split side]
      Prints a plan with the PNG or JPEG under it and the walls found in it. "auto" takes the scale that its
      printed sizes give; with no scale, one is suggested. --rooms names rooms by their labels, and --split
      takes drawings side by side as floors. Takes --preset, --country, --into, --into-floor and --new-floor.

Results go to standard output and messages to standard error.
Exit 0: done. 1: no valid allocation was found. 2: bad input or usage.`;

/** Only the command's own part, if there is such a command. */
function usageOf(command = ''): string {
  const own = USAGE.split(/\n(?= {2}meshplan |\n)/).filter((part) =>
    part.startsWith(`  meshplan ${command} `),
  );
  return own.length > 0 ? ['Usage:', ...own].join('\n') : USAGE;
}

const COMMANDS = new Map([
  ['serve', serveCommand],
  ['solve', solveCommand],
  ['options', optionsCommand],
  ['improve', improveCommand],
  ['speed', speedCommand],
  ['simulate', simulateCommand],
  ['compare', compareCommand],
  ['import', importCommand],
  ['survey', surveyCommand],
  ['report', reportCommand],
]);

const run: Command = async (argv) => {
  if (argv.includes('--help') || argv.includes('-h') || argv[0] === 'help') return `${USAGE}\n`;
  if (argv[0] === '--version') return `${version}\n`;
  return COMMANDS.get(argv[0])?.(argv.slice(1)) ?? serveCommand(argv);
};

// A reader such as `head` may close the pipe early, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.stdout.write(await run(process.argv.slice(2)));
} catch (error) {
  if (error instanceof NoAllocationError) {
    console.error(error.message);
    process.exitCode = EXIT_NO_ALLOCATION;
  } else if (error instanceof InputError) {
    console.error(
      `meshplan: ${error.message}${error instanceof UsageError ? `\n\n${usageOf(process.argv[2])}` : ''}`,
    );
    process.exitCode = EXIT_BAD_INPUT;
  } else throw error;
}
