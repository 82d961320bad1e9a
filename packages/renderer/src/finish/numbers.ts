export const round = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals) / 10 ** decimals || 0

/** As short as it can be written. */
export const numeral = (value: number, decimals: number): string =>
  String(round(value, decimals)).replace(/^(-?)0\./, '$1.')
