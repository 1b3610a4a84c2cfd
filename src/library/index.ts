// The package's exports. Whatever is named here is a promise to every later release: see docs/library.md.

export type { Fault } from '../allocate/fault';
export type { GivenLayout } from '../assess/assess';
export type {
  ApRadio,
  Assessment,
  Coverage,
  Link,
  PlacedAp,
  Purchase,
  ShoppingList,
} from '../assess/assessment';
export type { Finding } from '../assess/findings';
export { checkFileSize } from '../formats/bytes/limits';
export { writeCsv } from '../formats/csv/write-csv';
export { layOutJson as writeJson } from '../formats/plan-files/plan-json';
export { InputError } from '../plan/input-error';
export type { Allocation, Ap, Floor, Plan, PlanPoint, Room, Settings, Wall } from '../plan/plan';
export type { Traffic } from '../simulate/simulate';
export type { PlainAnswer } from '../words/answer';
export { type AssessOptions, assess, explain, schedule } from './assess';
export { type Bytes, readPlan, writePlan } from './files';
export { type FrontOptions, options, type PricedOption } from './front';
export { type FurnishOptions, furnish, type MadePlan } from './furnish';
export { type ImportedPlan, type ImportPlanOptions, importPlan } from './import-plan';
export { type ImproveResult, improve, type LayoutFigures, type Step } from './improve';
export { checkOptions, OptionError, type RunOptions } from './options';
export { type ReportOptions, report } from './report';
export { type CompareOptions, compare, type SimulateOptions, simulate, type Table } from './simulate';
export { NoAllocationError, type SolvedPlan, type SolveOptions, solve } from './solve';
export { type SpeedOptions, type SpeedResult, speed } from './speed';
export { fitSurvey, type SurveyOptions, type SurveyResult, survey } from './survey';
