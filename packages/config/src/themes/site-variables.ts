const firstOf = (names: string, fallback: string): string =>
  names.split(' ').reduceRight((rest, name) => `var(--${name},${rest})`, fallback)

// After ours come those of Starlight, Docusaurus, VitePress, Material for MkDocs and Fumadocs.
const ACCENT =
  'mermaid-press-accent sl-color-accent ifm-color-primary vp-c-brand-1 md-primary-fg-color color-fd-primary'
const BACKGROUND =
  'mermaid-press-background sl-color-bg ifm-background-color vp-c-bg md-default-bg-color color-fd-background'
const TEXT = 'mermaid-press-text sl-color-text ifm-font-color-base vp-c-text-1 md-default-fg-color color-fd-foreground'

export const NEUTRAL_ACCENT = '#5472a6'
const TEXT_FOR_PAGE = 'oklch(from var(--_page) clamp(.3,(.6 - l)*99,.92) .02 260)'

/** What the `site` theme derives its colours from. A drawing defines those that it uses. */
export const SITE_VARIABLES: Record<string, string> = {
  '--_accent': firstOf(ACCENT, NEUTRAL_ACCENT),
  // Docusaurus has a transparent background in light mode. Mixed with that, a colour stays as it is.
  '--_page': `rgb(from color-mix(in srgb,${firstOf(BACKGROUND, '#0000')},light-dark(#fff,#1b1b1d) 1%) r g b/1)`,
  // Body text is often a soft grey, which is too weak on a coloured fill.
  '--_ink': `oklch(from ${firstOf(TEXT, TEXT_FOR_PAGE)} clamp(min(l,.3),(l - .55)*99,max(l,.92)) c h/1)`,
  '--_tint': 'oklch(from var(--_accent) clamp(.55,l,.8) c h/1)',
  '--_border':
    'light-dark(oklch(from var(--_accent) min(l,.62) c h/1),oklch(from var(--_accent) max(l,.66) min(c,.19) h/1))',
}

export const mixCss = (from: string, to: string, share: number): string =>
  `color-mix(in srgb,${from},${to} ${Math.round(share * 100)}%)`

/** Neighbours in a series lie far apart on the colour wheel. */
const TURNS = [180, 60, 240, 120, 300]

/** The colours of a series, from the accent's on. Their lightness is set, so a label reads on them with any accent. */
export const siteHues = (lightness: number): string[] => [
  `oklch(from var(--_accent) ${lightness} min(c,.19) h/1)`,
  ...TURNS.map((turn) => `oklch(from var(--_accent) ${lightness} .13 calc(h + ${turn})/1)`),
]
