import type { KitName, Wifi } from '../plan';

interface KindOfKit {
  label: string;
  about: string;
  /** A round guess for one AP, in dollars, euros or pounds. */
  price: number;
  /** How many devices one AP can hold, busy or idle: our own round figure. */
  mostDevices: number;
  wifi: Pick<Wifi, 'standard' | 'backhaul' | 'oneLinkRadio' | 'linkBand'>;
}

export const KITS = {
  older: {
    label: 'Older Wi-Fi 5 mesh',
    about: 'One older radio serves devices and links, so each hop costs much speed.',
    price: 50,
    mostDevices: 50,
    wifi: { standard: 'ac', backhaul: 'shared' },
  },
  dualBand: {
    label: 'Dual-band mesh',
    about: 'Wi-Fi 6. One radio serves devices and links, so each hop costs much speed.',
    price: 80,
    mostDevices: 75,
    wifi: { standard: 'ax', backhaul: 'shared' },
  },
  triBand: {
    label: 'Tri-band Wi-Fi 6',
    about: 'A second radio carries the links between APs.',
    price: 140,
    mostDevices: 100,
    wifi: { standard: 'ax', backhaul: 'dedicated', oneLinkRadio: true },
  },
  sixE: {
    label: 'Wi-Fi 6E',
    about: 'The links between APs have the 6 GHz band to themselves.',
    price: 200,
    mostDevices: 100,
    wifi: { standard: 'ax', backhaul: 'dedicated', oneLinkRadio: true, linkBand: '6' },
  },
  seven: {
    label: 'Wi-Fi 7',
    about:
      'Links at 6 GHz, up to 320 MHz wide. Nothing has checked its speeds, and older devices will not reach them.',
    price: 280,
    mostDevices: 150,
    wifi: { standard: 'be', backhaul: 'dedicated', oneLinkRadio: true, linkBand: '6' },
  },
  multiRadio: {
    label: 'Multi-radio Wi-Fi 6',
    about: 'Professional APs, with a radio for each link.',
    price: 400,
    mostDevices: 200,
    wifi: { standard: 'ax', backhaul: 'dedicated' },
  },
} satisfies Record<KitName, KindOfKit>;
