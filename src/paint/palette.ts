export interface Palette {
  paper: string;
  grid: string;
  room: string;
  ink: string;
  muted: string;
  accent: string;
  /** Unlike any wall. */
  link: string;
  battery: string;
  danger: string;
  /** Pictures are mostly white, which would drown light lines. */
  pictureOpacity: number;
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
  link: '#3b32b8',
  battery: '#a86a00',
  danger: '#d0202e',
  pictureOpacity: 1,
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

export const DARK: Palette = {
  paper: '#17171c',
  grid: '#222229',
  room: '#202028',
  ink: '#e4e4ec',
  muted: '#a2a2b2',
  accent: '#aaa5ff',
  link: '#c4c0ff',
  battery: '#dfa640',
  danger: '#ff7b82',
  pictureOpacity: 0.5,
  aps: [
    '#56b4e9',
    '#ff9a52',
    '#3fcf9c',
    '#ee8fc8',
    '#b09cff',
    '#e0c341',
    '#4fd0de',
    '#d9a088',
    '#a2cf58',
    '#9fb0d8',
  ],
};
