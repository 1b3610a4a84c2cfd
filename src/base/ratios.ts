/** The larger over the smaller. */
export const timesApart = (a: number, b: number): number => Math.max(a / b, b / a);
