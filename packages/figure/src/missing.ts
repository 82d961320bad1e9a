export const missingIconWarning = (pack: string): string =>
  `The icon pack "${pack}" is not there. Install @iconify-json/${pack} and add it to iconPacks.`
