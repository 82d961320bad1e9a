const POWERS = Array.from({ length: 12 }, (_, exponent) => 10 ** exponent)

export function round(value: number, decimals: number): number {
  const scale = POWERS[decimals] ?? 10 ** decimals
  return Math.round(value * scale) / scale || 0
}

/** As short as it can be written. */
export function numeral(value: number, decimals: number): string {
  const rounded = round(value, decimals)
  const text = String(rounded)
  return Math.abs(rounded) < 1 ? text.replace('0.', '.') : text
}
