import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

test('survey gives the error, and a fitted plan that has less', () => {
  const csv = test.info().outputPath('readings.csv');
  const survey = (input, ...flags) =>
    spawnSync(process.execPath, ['dist/cli/meshplan.js', 'survey', '-', csv, ...flags], {
      input,
      encoding: 'utf8',
    });
  const plan = JSON.stringify({
    format: 'meshplan',
    version: 1,
    settings: { ranges: [10], radio: { model: 'multi-wall' } },
    points: [{ id: 'a', x: 0, y: 0, battery: {} }],
  });
  const rows = ['ap,x,y,band,RSSI', ...['10,0', '0,10', '-10,0', '6,8', '8,-6'].map((at) => `a,${at},5,-75`)];
  writeFileSync(csv, [...rows, 'a,10,0,2.4,-60'].join('\n'));
  const before = survey(plan);
  expect(JSON.parse(before.stdout)).toEqual({ rmseDb: 8, meanErrorDb: -8, spreadDb: 0, count: 5, band: '5' });
  expect(before.stderr).toMatch(/^Check: .*--band/);
  expect(JSON.parse(survey(plan, '--band', '2.4').stdout).rmseDb).toBeCloseTo(0.42, 1);
  const fitted = survey(plan, '--fit').stdout;
  expect(JSON.parse(survey(fitted).stdout).rmseDb).toBeLessThan(0.5);
  expect(JSON.parse(survey(fitted, '--fit').stdout).signalReadings).toHaveLength(6);
  writeFileSync(csv, [...rows, 'a,1,1,5,80%'].join('\n'));
  expect(survey(plan)).toMatchObject({ status: 2, stderr: expect.stringContaining('Row 7') });
});
