export { default, loaderScript } from '@mermaid-press/client-loader'
