import type { Grade } from '../plan/signal-grades';

/** Maps let the picture beneath show through. */
export const MAP_OPACITY = 0.6;

export interface Palette {
  paper: string;
  grid: string;
  room: string;
  ink: string;
  muted: string;
  accent: string;
  /** Unlike any wall. */
  link: string;
  cable: string;
  battery: string;
  danger: string;
  /** Pictures are mostly white, which would drown light lines. */
  pictureOpacity: number;
  /** Told apart at a glance; neighbouring APs never share one while others are free. */
  aps: string[];
  /** The stronger the signal, the further its lightness from the floor's, so that no hue needs telling apart. */
  grades: Record<Grade, string>;
  /** Text that can be read on every grade. */
  onGrades: string;
}

export const LIGHT: Palette = {
  paper: '#fbfbfa',
  grid: '#efeff1',
  room: '#ffffff',
  ink: '#23232e',
  muted: '#686877',
  accent: '#5b54d6',
  link: '#3b32b8',
  cable: '#a3124f',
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
  grades: {
    excellent: '#0a7fc2',
    good: '#2fbfa8',
    fair: '#b0d688',
    marginal: '#ffe873',
    'too weak': '#ffffff',
  },
  onGrades: '#23232e',
};

export const DARK: Palette = {
  paper: '#17171c',
  grid: '#222229',
  room: '#202028',
  ink: '#e4e4ec',
  muted: '#a2a2b2',
  accent: '#aaa5ff',
  link: '#c4c0ff',
  cable: '#ff9cc2',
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
  grades: {
    excellent: '#5cb4ff',
    good: '#009c7c',
    fair: '#566400',
    marginal: '#5c2400',
    'too weak': '#140008',
  },
  onGrades: '#ffffff',
};
