import { parentPort, workerData } from 'node:worker_threads';
import { problemOf } from '../allocate/state/problem';
import { finish } from '../base/job';
import type { Chain } from '../options/chain';
import { followChain } from '../options/chain';
import type { ReachTable } from '../radio/reach';
import type { Errand } from './errands';
import { outcomeFor } from './errands';

const problem = problemOf(workerData as ReachTable);

parentPort?.on('message', (work: Errand | Chain) =>
  parentPort?.postMessage(
    'cables' in work ? finish(followChain(problem, work)) : finish(outcomeFor(problem, work)),
  ),
);
