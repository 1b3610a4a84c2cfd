export interface Palette {
  paper: string;
  grid: string;
  room: string;
  ink: string;
  muted: string;
  accent: string;
  battery: string;
  danger: string;
  /** Told apart at a glance; neighbouring APs never share one while others are free. */
  aps: string[];
}

export const LIGHT: Palette = {
  paper: '#fbfbfa',
  grid: '#efeff1',
  room: '#ffffff',
  ink: '#23232e',
  muted: '#686877',
  accent: '#5b54d6',
  battery: '#a86a00',
  danger: '#d0202e',
  aps: [
    '#0072b2',
    '#c85200',
    '#00875f',
    '#b5478f',
    '#6f4fc9',
    '#8c6d00',
    '#007f8f',
    '#8a4b32',
    '#567d14',
    '#4a5a80',
  ],
};
