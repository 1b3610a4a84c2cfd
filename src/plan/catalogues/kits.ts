import type { KitName, Wifi } from '../plan';

interface KindOfKit {
  label: string;
  about: string;
  /** A round guess for one AP, in dollars, euros or pounds. */
  price: number;
  wifi: Pick<Wifi, 'standard' | 'backhaul' | 'oneLinkRadio' | 'linkBand'>;
}

export const KITS = {
  older: {
    label: 'Older Wi-Fi 5 mesh',
    about: 'One older radio serves devices and links, so each hop costs much speed.',
    price: 50,
    wifi: { standard: 'ac', backhaul: 'shared' },
  },
  dualBand: {
    label: 'Dual-band mesh',
    about: 'Wi-Fi 6. One radio serves devices and links, so each hop costs much speed.',
    price: 80,
    wifi: { standard: 'ax', backhaul: 'shared' },
  },
  triBand: {
    label: 'Tri-band Wi-Fi 6',
    about: 'A second radio carries the links between APs.',
    price: 140,
    wifi: { standard: 'ax', backhaul: 'dedicated', oneLinkRadio: true },
  },
  sixE: {
    label: 'Wi-Fi 6E',
    about: 'The links between APs have the 6 GHz band to themselves.',
    price: 200,
    wifi: { standard: 'ax', backhaul: 'dedicated', oneLinkRadio: true, linkBand: '6' },
  },
  multiRadio: {
    label: 'Multi-radio Wi-Fi 6',
    about: 'Professional APs, with a radio for each link.',
    price: 400,
    wifi: { standard: 'ax', backhaul: 'dedicated' },
  },
} satisfies Record<KitName, KindOfKit>;
