import type { Mode } from '@mermaid-press/figure'
import type { MermaidConfig } from '../options.ts'
import { siteTheme } from './site.ts'
import { type Palette, themeCSS, themeVariables } from './variables.ts'

interface Preset extends Record<Mode, Palette> {
  /** Mid-tones for series, sections and branches. They are tinted for light mode and shaded for dark. */
  hues: string
  look?: 'handDrawn'
}

const PRESETS: Record<string, Preset> = {
  matter: {
    hues: '#6643e2 #d946a8 #0ea5c9 #e8930c #16a37a #ef5350',
    light: { background: '#ffffff', node: '#f1edfe', border: '#6643e2', line: '#6b52c4', text: '#1d1340' },
    dark: {
      background: '#0F0923',
      node: '#1a1b26',
      border: '#9C85DF',
      line: '#9C85DF',
      text: '#F9FAFB',
      primary: '#6643e2',
    },
  },
  ocean: {
    hues: '#1583d6 #10a89a #e9a23b #7466e0 #ee6a5a #62ad3c',
    light: { background: '#ffffff', node: '#e3f2fc', border: '#1673b1', line: '#3b6a8a', text: '#0b2a40' },
    dark: { background: '#0b1a26', node: '#12344d', border: '#56b4ee', line: '#86b3d1', text: '#e6f4fd' },
  },
  moss: {
    hues: '#4a9a44 #c9a227 #2a97a0 #c2683a #8670c4 #cc5c82',
    light: { background: '#ffffff', node: '#e9f4e2', border: '#46803a', line: '#566f4e', text: '#1b2d16' },
    dark: { background: '#121a11', node: '#21361e', border: '#86c474', line: '#9db894', text: '#ecf6e7' },
  },
  ember: {
    hues: '#ea6a1e #2b9a9a #d63b52 #dcae1d #8d62c9 #6f9e3a',
    light: { background: '#ffffff', node: '#fff0e2', border: '#c8520f', line: '#8c5a3c', text: '#3a1a08' },
    dark: { background: '#1d130e', node: '#3d2214', border: '#fb9a52', line: '#d0a486', text: '#fff2e6' },
  },
  rose: {
    hues: '#e0457f #8b62dd #e8963a #25a399 #4487e0 #8aa633',
    light: { background: '#ffffff', node: '#fdebf2', border: '#c22f69', line: '#8d546b', text: '#3d0f22' },
    dark: { background: '#1e1118', node: '#3e1b2c', border: '#f586b0', line: '#cf9fb3', text: '#feeef5' },
  },
  slate: {
    hues: '#5b7bb0 #3f9e8f #c79a45 #9470b8 #c4665f #7c9a4c',
    light: { background: '#ffffff', node: '#f0f3f7', border: '#62718a', line: '#59667b', text: '#182131' },
    dark: { background: '#14181f', node: '#252d3a', border: '#8e9db5', line: '#9ba8bc', text: '#edf1f7' },
  },
  ink: {
    hues: '#606060 #b4b4b4 #848484 #505050 #a0a0a0 #727272',
    light: { background: '#ffffff', node: '#ffffff', border: '#111111', line: '#111111', text: '#000000' },
    dark: { background: '#111111', node: '#111111', border: '#f2f2f2', line: '#f2f2f2', text: '#ffffff' },
  },
  sketch: {
    look: 'handDrawn',
    hues: '#d9a520 #3f88c5 #d9594c #4d9e68 #9469bd #e07f35',
    light: { background: '#ffffff', node: '#fbf0cf', border: '#5c4d33', line: '#5c4d33', text: '#2b2315' },
    dark: { background: '#1c1a16', node: '#3b3423', border: '#dccba2', line: '#dccba2', text: '#faf4e4' },
  },
}

export const PRESET_NAMES: readonly string[] = ['site', ...Object.keys(PRESETS)]

/** Both halves share a base theme and a look, so they lay out alike and fold into one SVG. */
export function preset(name: string, mode: Mode, shared: MermaidConfig): MermaidConfig | undefined {
  if (name === 'site') return siteTheme(mode, shared)
  const found = PRESETS[name]
  if (!found) return
  const { hues, look, [mode]: palette } = found
  return {
    theme: 'base',
    // With no seed, each drawing wobbles differently.
    ...(look && { look, handDrawnSeed: 1 }),
    themeVariables: themeVariables(palette, hues.split(' '), mode),
    onlyIn12: { look: look ?? 'classic', themeCSS: themeCSS(palette, mode) },
  }
}
