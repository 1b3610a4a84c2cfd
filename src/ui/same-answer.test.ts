import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { solve } from '../allocate/solve';
import { problemOf } from '../allocate/state/problem';
import { reportSheets } from '../export/report/report';
import { openIntentOf } from '../formats/projects/openintent-write';
import { assess, explain, schedule, speed } from '../library';
import { LIGHT } from '../paint/palette';
import { paintScene } from '../paint/scene';
import { changeSettings } from '../plan/edits/change';
import { changeWifi, setCountry, setKit, setTuning } from '../plan/edits/kits';
import { applyPreset } from '../plan/edits/presets';
import { boundsOf, KIT_NAMES } from '../plan/plan';
import { gateway, host, planWith, roomAt, socket } from '../plan/testing/plans';
import { buildReach } from '../radio/reach';
import { NO_OVERLAYS } from '../scene/overlays';
import { sceneOf } from '../scene/scene';
import { ApDetails } from './panels/ApDetails';
import { SpeedHeadline } from './speed/SpeedHeadline';

const terrace = planWith({
  rooms: [0, 1, 2, 3].map((i) => roomAt(`r${i}`, 8 * i, 0, 8, 5)),
  points: [
    gateway('g', 2, 2),
    ...[7, 12, 17, 22, 27].map((x) => socket(`s${x}`, x, 4)),
    socket('shed', 90, 2),
    ...[4, 13, 21, 30].map((x) => host(`h${x}`, x, 1, 7)),
  ],
});

const searched = (plan) => {
  const { allocation, faults } = solve(problemOf(buildReach(plan)), {
    algorithm: 'search',
    seed: 1,
    effort: 0.02,
  });
  return [
    { ...plan, allocation },
    { aps: allocation.aps, faults },
  ];
};

const LAYOUTS = {
  valid: searched,
  'partial, with someone out of reach': (plan) =>
    searched({ ...plan, points: [...plan.points, host('far', 0, 300, 2)] }),
  'partial, with no cable': (plan) =>
    searched({ ...plan, points: [socket('g', 2, 2), ...plan.points.slice(1)] }),
  'by hand, with an AP that has no route': (plan) => [
    { ...plan, points: [...plan.points, host('gardener', 91, 2, 9)] },
    // The lowest power at one end, so that a link's two directions differ.
    {
      aps: ['g', 's7', 's17', 'shed'].map((point) => ({
        point,
        range: plan.settings.ranges.at(point === 'g' ? 0 : -1),
      })),
    },
  ],
};

const plain = (text) => text.replaceAll('−', '-').replace(/\s+/g, ' ');
const rendered = (component, props) =>
  plain(renderToStaticMarkup(createElement(component, props)).replace(/<[^>]+>/g, ' '));

function written(paint) {
  const texts = [];
  const own = {
    globalAlpha: 1,
    measureText: (text) => ({ width: 6 * text.length }),
    fillText: (text) => texts.push(plain(text)),
  };
  paint(new Proxy(own, { get: (target, key) => target[key] ?? (() => {}) }));
  return texts;
}

async function outputsOf(plan, layout) {
  const assessment = await assess(plan, { layout });
  const scene = sceneOf(plan, undefined, assessment);
  const [header, ...rows] = schedule(plan, assessment);
  const camera = { pxPerMetre: 60, left: -5, top: -5, widthPx: 9000, heightPx: 2000 };
  const mapWith = (overlays) =>
    written((pen) =>
      paintScene({ pen, camera, palette: LIGHT }, { ...scene, overlays: { ...NO_OVERLAYS, ...overlays } }),
    );
  return {
    assessment,
    answer: explain(plan, assessment),
    csv: rows.map((row) => Object.fromEntries(header.map((title, i) => [title, row[i]]))),
    pdf: reportSheets({ plan, assessment, scenes: [scene] }, 'A4')
      .flatMap(({ paint }) => written(paint))
      .join(' '),
    panels: [...scene.aps.values()].map((ap) => rendered(ApDetails, { scene, ap })),
    labels: mapWith({ aps: true }),
    channelLabels: mapWith({ aps: true, planned: true }),
    openIntent: openIntentOf(plan, assessment.aps, { box: boundsOf(plan), pxPerMetre: 1 }).accesspoints,
  };
}

const MONEY = { US: ['$', 'USD'], DE: ['€', 'EUR'], GB: ['£', 'GBP'], JP: ['US$', 'USD'] };

describe.each(KIT_NAMES.flatMap((kit) => Object.keys(MONEY).map((country) => [kit, country])))(
  '%s in %s',
  (kit, country) => {
    const home = setKit(setCountry(applyPreset(terrace, 'home'), country), kit);
    const bare = changeSettings(setTuning(home, 'planned'), { hostLimit: 15 });

    test('kit that sets itself up is given no channel or power anywhere', async () => {
      const { answer, csv, pdf, panels, channelLabels, openIntent } = await outputsOf(...searched(home));
      expect(answer.works).toBe(true);
      expect(pdf).toContain(`${answer.onePerson.typical} for one person`);
      expect(pdf).not.toMatch(/Devices: ch|Channels Expect|Set its power/);
      expect([...panels, ...channelLabels].join()).not.toMatch(/Power|Channel|ch \d/);
      expect(csv.filter((row) => row['Host channel'] || row['Backhaul channel'])).toEqual([]);
      expect(openIntent.flatMap((ap) => ap.dot11_radios).filter((radio) => radio.channel)).toEqual([]);
    });

    test.each(Object.keys(LAYOUTS))('every output agrees on a layout that is %s', async (kind) => {
      const [plan, layout] = LAYOUTS[kind](bare);
      const { assessment, answer, csv, pdf, panels, labels, channelLabels, openIntent } = await outputsOf(
        plan,
        layout,
      );
      const total = csv.pop();
      const [sign, currency] = MONEY[country];
      const price = `${sign}${Number(total.Price).toLocaleString('en')}`;

      expect(assessment.isValid).toBe(kind === 'valid');
      expect(pdf.includes('Not ready to install')).toBe(kind !== 'valid');
      expect(csv.filter((row) => row['Link signal (dBm)']).length).toBeGreaterThan(0);
      expect([Number(total.Price), total.Currency]).toEqual([
        csv.length * plan.settings.wifi.price,
        currency,
      ]);
      expect(answer.price.total).toBe(price);
      expect(pdf).toContain(`Total for the access points ${price}`);
      expect(pdf).toContain(answer.wiring);
      expect(pdf).toContain(`${answer.covered} of the floor is covered`);
      expect(pdf).toContain(`${answer.speed.each} each.`);
      expect(rendered(SpeedHeadline, { speed: assessment.speed, answer })).toContain(
        `${answer.speed.each} each, with everyone busy ${price} ${answer.price.isTypical ? 'typical ' : ''}kit price`,
      );
      expect(answer.served ?? total.Load).toMatch(new RegExp(`^${total.Load}( of|$)`));
      expect(pdf).toContain(`${answer.served ?? total.Load} people served`);
      for (const { level, text } of answer.findings)
        if (level === 'fault') expect(pdf).toContain(plain(text));

      const wired = csv.filter((row) => row.Parent === 'Gateway').length;
      expect(wired).toBe(kind.includes('no cable') ? 0 : 1);
      expect(answer.wiring.includes('plugs into')).toBe(wired > 0);
      // Whether or not its place is marked, one AP must be cabled.
      expect(pdf).toContain('Network cable, Cat 5e');
      expect(labels.filter((text) => text.startsWith('Wired'))).toHaveLength(wired);
      expect(openIntent.filter((ap) => ap.connected_switch)).toHaveLength(wired);

      for (const [i, row] of csv.entries()) {
        const [panel, [devices, link = devices]] = [panels[i], openIntent[i].dot11_radios];
        const [power, linkPower, signal] = ['Power', 'Link power', 'Link signal'].map(
          (name) => row[`${name} (dBm)`],
        );
        expect(panel).toContain(`Power ${power} dBm`);
        expect(devices.transmit_power).toBe(Number(power));
        if (row.Parent === 'No route') {
          expect([row.Load, row['Host channel'], devices.channel]).toEqual(['0', '', undefined]);
          expect(panel).toContain('People served none');
          expect(labels).toContain('No route');
          continue;
        }
        expect(panel).toContain(`People served ${row.Load} (limit 15)`);
        expect(panel).toContain(`Channel ${row['Host channel']}, ${row['Width (MHz)']} MHz`);
        expect(devices.channel).toBe(Number.parseInt(row['Host channel'], 10));
        if (row.Parent !== 'No cable marked' && Number(row.Load) <= 15)
          expect(channelLabels.join()).toContain(`ch ${devices.channel}/${row['Width (MHz)']}`);
        expect(link).toMatchObject({
          band: `FREQ_${row['Link band (GHz)']}GHZ`,
          transmit_power: Number(linkPower),
        });
        expect(panel.includes(`Link power ${linkPower} dBm`)).toBe(linkPower !== power);
        const links = row['Backhaul channel'];
        const printed = [
          `${power} dBm`,
          linkPower !== power && `links: ${linkPower} dBm`,
          `Devices: ch ${row['Host channel']}`,
          `${links.includes('+') ? 'Links' : 'Link'}: ch ${links}`,
          signal && `${signal} dBm ${row['Least link signal (dBm)']} dBm`,
        ];
        expect(pdf).toContain(printed.filter(Boolean).join(' '));
        if (signal) expect(panel).toContain(`Links to ${row.Parent} Link signal ${signal} dBm`);
      }

      if (kind !== 'valid') return;
      const command = await speed(plan);
      expect(command.expectedMbps).toBeCloseTo(assessment.speed.eachMbps, 5);
      for (const [i, { point }] of assessment.aps.entries())
        expect(command.aps.find((ap) => ap.point === point).hostChannel).toBe(
          openIntent[i].dot11_radios[0].channel,
        );
    });
  },
);

test('a 6 GHz link is weaker than at 5 GHz by the power that it may not send, and by its frequency', async () => {
  const linkIn = async (kit) => {
    const plan = changeWifi(setKit(setCountry(applyPreset(terrace, 'home'), 'US'), kit), { widthMhz: 20 });
    const aps = ['g', 's7'].map((point) => ({ point, range: plan.settings.ranges.at(-1) }));
    return (await assess(plan, { layout: { aps } })).aps[1].link;
  };
  const dbmOf = (powerDbm, mhz) => Math.round(powerDbm - (20 * Math.log10(mhz * Math.hypot(5, 2)) - 28 + 8));
  const [five, six] = [await linkIn('triBand'), await linkIn('sixE')];
  expect(five).toMatchObject({ radio: { band: '5', powerDbm: 20 }, signal: { dbm: dbmOf(20, 5200) } });
  expect(six).toMatchObject({ radio: { band: '6', powerDbm: 18 }, signal: { dbm: dbmOf(18, 6200) } });
});
