export { loaderCode } from './code.ts'
export { loaderElements, loaderScript } from './elements.ts'
export { addLoader, default } from './plugin.ts'
export { LOADER_CSS } from './styles.ts'
