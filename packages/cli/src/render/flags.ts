export type Format = 'svg' | 'png' | 'pdf' | 'txt'

export interface RenderFlags {
  input?: string[]
  output?: string
  outputFormat?: Format
  artefacts?: string
  theme?: string
  backgroundColor?: string
  configFile?: string
  cssFile?: string
  svgId?: string
  scale?: number
  width?: number
  fit?: boolean
  height?: number
  size?: number
  iconPacks?: string[]
  iconPacksNamesAndUrls?: string[]
  config?: string
  watch?: boolean
  quiet?: boolean
}
